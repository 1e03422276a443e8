"""`data/v2.db` was written by the bot in format 2 and is never regenerated."""

import shutil

import pytest

from bot.store.database import open_database
from dialogs.slots import FORMER
from dialogs.state import State
from tests.bot.pages import fields, links, serve, signed_in
from tests.bot.process import DATA, json_lines
from tests.corpus import cases

# Each is a chat and its conversation.
CORRECTED = 1  # «ventilador de 5 hp, gira a 1450 rpm»
CHANGED = 2  # «antes tenia un motor de 3 hp ahora le puse uno de 5 hp»
IN_DOUBT = 3  # «motor de 7.5, tengo una polea de 6 pulgadas, máquina a 900 rpm»
AT_A_CARD = 4  # «motor de 7.5, polea de 12, 900 rpm»
# The data of buttons that are still on those people's screens.
A_FAN, IN_HP, ALL_RIGHT, BUT_IN_KW = "179774838601", "179774838601", "179774838601", "179774838602"


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copy(DATA / "v2.db", tmp_path / "bot.db")


@pytest.fixture
def state_after(telegram, start, tmp_path):
    def state_after(chat_id, tapped):
        start()
        assert "¿" in telegram.reply_to(chat_id, lambda: telegram.tap(chat_id, tapped)).text
        with open_database(tmp_path / "bot.db") as db:
            return State.from_json(db.table("states").get(chat_id)["state"])

    return state_after


def test_its_correction_and_rejection_are_exported():
    corrected, rejected = json_lines("export", "--cases")
    text = "ventilador de {5 hp|power_kw 5 HP}, gira a {1450 rpm|driven_rpm 1450}"
    assert corrected == {"kind": "corrected", "say": [{"text": text, "goal": "size"}]}
    assert rejected == {"kind": "rejected", "say": [{"text": "motor de {10|power_kw 10}", "rejected": ["10"]}]}
    assert all(cases.examples(cases.parse(case)) for case in (corrected, rejected))


def test_its_readings_open_and_its_correction_can_be_withdrawn(telegram, start):
    with signed_in(serve(telegram, start)) as desk:
        assert fields(desk.get(*links(desk, CHANGED)))["standing0"] == "former"
        page = desk.get(*links(desk, CORRECTED))
        assert fields(page)["goal"] == "size"
        assert fields(desk.post(f"{page.url.path}/retirar", data=fields(page)))["goal"] == "-"


def test_a_former_value_is_kept(state_after):
    facts = state_after(CHANGED, A_FAN).facts
    assert (facts.stored["machine"], facts.stored["power_kw"], facts[FORMER]["power_kw"]) == ("fan", 3.73, 2.238)


def test_a_doubt_is_settled(state_after):
    state = state_after(IN_DOUBT, IN_HP)
    assert (state.facts.stored["power_kw"], state.facts.stored["driven_rpm"], state.doubts) == (5.595, 900, ())


@pytest.mark.parametrize(("tapped", "kw", "rejected"), [(ALL_RIGHT, 5.595, []), (BUT_IN_KW, 7.5, [["7.5"]])])
def test_a_card_is_taken(state_after, tapped, kw, rejected):
    state = state_after(AT_A_CARD, tapped)
    assert (state.facts.stored["power_kw"], state.facts.stored["driver_pulley"]["mm"], state.doubts) == (kw, 304.8, ())
    assert [case["say"][-1]["rejected"] for case in json_lines("export", "--cases")[1:-1]] == rejected
