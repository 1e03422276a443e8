"""What a released version stored. `data/v1.db` was written by the bot in format 1 and is never regenerated."""

import shutil

import pytest

from tests.bot.pages import fields, links, serve, signed_in, submit
from tests.bot.process import DATA, correabot, json_lines
from tests.bot.test_telegram import pdf_text
from tests.corpus import cases

SELLER, HALF_WAY, IN_DOUBT, UNHANDLED, UNANSWERED, NEWCOMER = 1, 3, 4, 5, 6, 7
# The data of buttons that are still on those people's screens, and of a link that was shared.
ISSUE, A_THIRD, PISTON = "179765093727", "179765093903", "179765094001"
SHARED = "d_CmiwEt6GSKsbRtSjTyc7COVe"


@pytest.fixture(autouse=True)
def stored(tmp_path):
    shutil.copy(DATA / "v1.db", tmp_path / "bot.db")


def test_the_log_and_the_staff_are_whole():
    assert len(json_lines("export")) == 30
    assert len(correabot("roles", "list").splitlines()) == 2


def test_queued_work_is_finished(telegram, start):
    start()
    assert telegram.heard(UNHANDLED, "4 correas B59")
    assert telegram.heard(UNANSWERED, "Respuesta sin enviar.")


def test_conversations_left_half_way_carry_on(telegram, start):
    start()
    telegram.tap(HALF_WAY, A_THIRD)
    telegram.heard(HALF_WAY, "¿")
    telegram.press(HALF_WAY, "Elíjala por mí")
    assert "5 HP a 1750 rpm, ventilador, 8 h al día" in telegram.press(HALF_WAY, "50 cm").text
    telegram.tap(IN_DOUBT, PISTON)
    assert telegram.heard(IN_DOUBT, "10 o 15 hp")


def test_quotations_prices_and_links_still_work(telegram, start):
    start(tax_percent=19)
    telegram.tap(SELLER, ISSUE)
    assert "4 Correa B59 $ 38.500" in pdf_text(telegram.heard(SELLER, "Cotización n.º 2 para Cliente dos"))
    telegram.say(SELLER, "/cotizaciones uno")
    telegram.wait(lambda: "N.º 1" in telegram.sent[SELLER][-1].buttons)
    first = pdf_text(telegram.press(SELLER, "N.º 1"))
    assert all(words in first for words in ("Tienda de prueba", "Cliente uno", "$ 674.135"))
    assert "4 correas B59" in telegram.ask(NEWCOMER, f"/start {SHARED}").text
    assert "pesad" in telegram.ask(NEWCOMER, "chancadora de prueba de 5 hp").text


def test_it_migrates_and_its_messages_are_read_afresh_and_corrected(telegram, start):
    assert json_lines("export", "--cases") == []
    with signed_in(serve(telegram, start)) as desk:
        page = desk.get(*links(desk, 4))
        assert "No hay una lectura guardada" in page.text
        assert [fields(page)[name] for name in ("words0", "role0", "value0")] == ["5 hp", "power_kw", "5"]
        assert "Corregido" in submit(desk, page, unit0="CV").text
    (case,) = json_lines("export", "--cases")
    assert case["say"][0]["text"].startswith("ventilador de {5 hp|power_kw 5 CV}, motor a {1750 rpm|")
    assert cases.examples(cases.parse(case))


def test_a_reading_from_before_the_upgrade_can_be_rejected(telegram, start):
    start()
    telegram.tap(IN_DOUBT, PISTON)
    telegram.heard(IN_DOUBT, "10 o 15 hp")
    telegram.press(IN_DOUBT, "Ninguna")
    (case,) = json_lines("export", "--cases")
    assert (cases.parse(case).say[-1].text, case["say"][-1]["rejected"]) == ("compresor de 10 o 15 hp", ["10 o 15 hp"])
