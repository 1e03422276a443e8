import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.bot.process import DATA, correabot, json_lines
from tests.dialogs.conversation import FAN, PUMP


def test_calc_answers_each_line_and_goes_on_past_bad_ones(tmp_path):
    lines = [
        '{"job": "identify", "belt": "B52"}',
        "{",
        "[]",
        '{"job": "size", "power_kw": NaN}',
        "[" * 9000,
        '{"job": "identify", "belt": "A40"}',
    ]
    results = json_lines("calc", lines=lines)
    assert [result.get("belt") or result["error"]["code"] for result in results] == [
        *("B52", "invalid_json", "invalid_request", "invalid_request", "invalid_json", "A40")
    ]
    (tmp_path / "in.jsonl").write_text("\r\n".join(lines), "utf-16")
    assert json_lines("calc", "in.jsonl") == results


def test_chat_json_prints_a_line_for_each_line_and_is_logged():
    turns = json_lines(
        "chat", "--json", lines=["ventilador de 5 hp", "", "1750 rpm", "/nuevo", PUMP, "Dibujo", "a\u2028b"]
    )
    assert [turn["asking"] for turn in turns] == ["driver_rpm", "driver_rpm", "driven_rpm", None, None, None, None]
    assert turns[0]["known"] == {"machine": "fan", "duty": "light", "power_kw": 3.73}
    assert turns[4]["result"] == json_lines("calc", lines=[json.dumps({"job": "size"} | turns[4]["known"])])[0]
    assert Path(turns[5]["replies"][0]["files"][0]).read_bytes().startswith(b"\x89PNG")
    log = json_lines("export")
    assert [(row["conversation"], row["direction"]) for row in log[4:8]] == [
        (1, "in"),
        (1, "out"),
        (2, "in"),
        (2, "out"),
    ]
    assert "10 HP" in log[8]["understood"]
    assert log[8]["result"] == turns[4]["result"]


def test_each_run_of_chat_is_a_new_conversation():
    assert "Hola, soy Correabot" in correabot("chat", lines=["ventilador de 5 hp"])
    assert json_lines("chat", "--json", lines=["hola"])[0]["known"] == {}


@pytest.mark.parametrize(
    ("arguments", "settings", "message"),
    [
        (["run"], {}, "@BotFather"),
        (["calc", "nothing.jsonl"], {}, "nothing.jsonl"),
        (["calc"], {"send_rate": "fast"}, "CORREABOT_SEND_RATE"),
        (["calc"], {"tables": "nowhere"}, "not a folder"),
        (["backup", "copy.db"], {}, "no database"),
        (["replay", "7"], {}, "no conversation 7"),
        (["roles", "revoke", "7"], {}, "has no role"),
        (["health"], {}, "no bot is running"),
        (["export"], {"db": DATA / "prices.csv"}, "not a database"),
    ],
)
def test_errors_name_their_cause(arguments, settings, message):
    assert message in correabot(*arguments, ok=False, **settings)


def test_settings_come_from_a_dot_env_file(tmp_path):
    (tmp_path / ".env").write_text("CORREABOT_SELLER_CONTACT=300 000 0000\n", "utf-8-sig")
    assert "300 000 0000" in correabot("chat", lines=["quiero hablar con un asesor"])


def test_a_database_from_a_newer_version_is_left_untouched(tmp_path):
    correabot("export")
    with closing(sqlite3.connect(tmp_path / "bot.db")) as db, db:
        db.execute("INSERT INTO _sqlite_migrations (migration_set, name) VALUES ('correabot', 'm999_future')")
    before = (tmp_path / "bot.db").read_bytes()
    assert "newer version" in correabot("chat", ok=False)
    assert (tmp_path / "bot.db").read_bytes() == before


def test_replay_shows_where_the_replies_differ(tmp_path):
    correabot("chat", "--json", lines=[FAN, "Ver cálculo", "gracias", PUMP, "son 7,5 hp"])
    assert correabot("replay", 1) == "0 of 3 turns differ\n"
    assert correabot("replay", 2) == "0 of 2 turns differ\n"
    (tmp_path / "stock").mkdir()
    (tmp_path / "stock" / "belts.csv").write_text("designation,section,pitch_length_mm\nB59,B,1540\n")
    report = correabot("replay", 2, ok=False, tables="stock")
    assert "- 4 correas B58\n+ 4 correas B59" in report
