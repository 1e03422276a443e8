"""The real process, under faults."""

import os
import random
import sqlite3
import time
from contextlib import closing
from itertools import count, groupby

import pytest

from tests.bot.process import correabot, json_lines
from tests.bot.telegram_server import HANG_UP, TOKEN, ApiError
from tests.dialogs.conversation import PUMP

OUTAGE_S = float(os.environ.get("CORREABOT_TEST_OUTAGE_S", 2))  # CI makes it minutes
IMPATIENT = "import bot.telegram.api as api; api.TIMEOUT_S = 1"


def fail(telegram, method, *errors, chat_id=None):
    """The next calls of that method fail, one for each error."""
    left = list(errors)

    def fault(called, params):
        if called == method and left and chat_id in (None, int(params.get("chat_id", 0))):
            if isinstance(error := left.pop(0), ApiError):
                raise error
            return error
        return None

    telegram.fault = fault


def load(telegram, chats, messages):
    """Each message gets a reply of its own, which names it."""
    for rpm in range(500, 500 + messages):
        for chat_id in range(1, chats + 1):
            telegram.say(chat_id, f"máquina a {rpm} rpm")
    return [f"Anoté: máquina a {rpm} rpm." for rpm in range(500, 500 + messages)]


def first_lines(telegram, chat_id):
    return [text.partition("\n")[0] for text in telegram.texts(chat_id)]


def assert_sound(path):
    with closing(sqlite3.connect(path)) as db:
        assert db.execute("PRAGMA integrity_check").fetchall() == [("ok",)]


def test_kill_9_under_load_loses_nothing_and_repeats_only_what_was_in_flight(telegram, start, tmp_path):
    chats, kills, dice = range(1, 31), 6, random.Random(7)
    telegram.latency_s = 0.01
    wanted = load(telegram, len(chats), 30)

    def repeats():
        return sum(len(lines := first_lines(telegram, chat_id)) - len(set(lines)) for chat_id in chats)

    for _ in range(kills):
        bot, before, goal = start(), repeats(), telegram.total_sent + dice.randint(10, 100)
        telegram.wait(lambda goal=goal: telegram.total_sent >= goal)
        time.sleep(dice.random() / 20)
        bot.kill()
        assert repeats() - before <= 8
    start()
    telegram.wait(lambda: all(wanted[-1] in first_lines(telegram, chat_id) for chat_id in chats))
    assert repeats() <= 8 * kills
    log = json_lines("export")
    for chat_id in chats:
        assert [line for line, _ in groupby(first_lines(telegram, chat_id))] == wanted
        assert [row["direction"] for row in log if row["chat_id"] == chat_id] == ["in", "out"] * len(wanted)
    assert_sound(tmp_path / "bot.db")


def test_sigterm_under_load_repeats_nothing(telegram, start):
    telegram.latency_s = 0.02
    wanted, bot = load(telegram, 20, 10), start()
    telegram.wait(lambda: telegram.total_sent > 30)
    assert bot.stop() == 0
    assert "Traceback" not in bot.log
    start()
    telegram.wait(lambda: all(wanted[-1] in first_lines(telegram, chat_id) for chat_id in range(1, 21)))
    assert all(first_lines(telegram, chat_id) == wanted for chat_id in range(1, 21))


@pytest.mark.parametrize("method", ["getMe", "getUpdates", "sendMessage"])
def test_failures_are_waited_out_in_order(telegram, start, method):
    fail(telegram, method, ApiError(429, retry_after=1), ApiError(502), HANG_UP)
    wanted = load(telegram, 1, 3)
    start()
    telegram.heard(1, wanted[-1])
    assert first_lines(telegram, 1) == wanted


def test_429_is_obeyed(telegram, start):
    fail(telegram, "sendMessage", ApiError(429, retry_after=2))
    start()
    telegram.wait(lambda: telegram.calls["getUpdates"])
    asked = time.monotonic()
    assert telegram.ask(1, "hola").at - asked >= 2


def test_a_timeout_repeats_a_reply_once_and_holds_up_no_other_chat(telegram, start):
    def deliver_and_hang(method, params):
        if method == "sendMessage" and params["chat_id"] == "1" and not telegram.sent[1]:
            telegram.deliver(method, params)
            time.sleep(2)
            return HANG_UP
        return None

    telegram.fault = deliver_and_hang
    start(prelude=IMPATIENT)
    wanted = load(telegram, 2, 2)
    telegram.heard(1, wanted[1])
    assert first_lines(telegram, 1) == [wanted[0], *wanted]
    assert telegram.sent[2][-1].at < telegram.sent[1][1].at


def test_stuck_chats_delay_no_other(telegram, start):
    def stuck(method, params):
        if method == "sendMessage" and params["chat_id"] != "99":
            raise ApiError(429, retry_after=600)

    telegram.fault = stuck
    start()
    load(telegram, 50, 2)
    assert telegram.ask(99, PUMP).text.startswith("4 correas B58")


def test_an_outage_loses_nothing(telegram, start):
    def down(method, params):
        if telegram.total_sent >= 5:
            return HANG_UP
        return None

    telegram.fault = down
    bot, wanted = start(), load(telegram, 5, 4)
    telegram.wait(lambda: telegram.total_sent >= 5)
    time.sleep(OUTAGE_S)
    telegram.say(9, PUMP)
    telegram.fault = lambda *_: None
    telegram.heard(9, "4 correas B58")
    telegram.wait(lambda: all(first_lines(telegram, chat_id) == wanted for chat_id in range(1, 6)))
    assert "Telegram answers again" in bot.log


def test_a_blocked_chat_is_not_retried(telegram, start):
    fail(telegram, "sendMessage", ApiError(403, "Forbidden: bot was blocked by the user"))
    start()
    wanted = load(telegram, 1, 2)
    telegram.heard(1, wanted[1])
    assert first_lines(telegram, 1) == wanted[1:]


def test_409_is_explained_and_outlasted(telegram, start):
    fail(telegram, "getUpdates", ApiError(409, "Conflict"), ApiError(409, "Conflict"))
    bot = start()
    assert telegram.ask(1, PUMP)
    assert "another program is polling" in bot.log


def test_a_bad_token_ends_with_a_clear_message(start):
    bot = start(token="999999:WRONG-token_that_must_not_be_logged")
    assert bot.ended() == 1
    assert "rejects CORREABOT_TOKEN" in bot.log
    assert "WRONG" not in bot.log
    assert "Traceback" not in bot.log


def test_a_rejected_reply_is_owned_up_to_and_flagged(telegram, start, tmp_path):
    fail(telegram, "sendMessage", ApiError(400, "Bad Request: who knows"))
    start()
    assert "no pude enviarle" in telegram.ask(1, PUMP).text
    assert telegram.ask(1, "gracias").text == "Con gusto."
    with closing(sqlite3.connect(tmp_path / "bot.db")) as db:
        assert db.execute("SELECT review FROM conversations").fetchall() == [("flagged",)]


def test_an_exception_apologises_flags_and_keeps_the_state(telegram, start, tmp_path):
    plant = "from dialogs.conversation import repair as r\n"
    plant += "def boom(talk, text): raise ValueError(talk.event.text)\nr.remark = boom"
    bot = start(prelude=plant)
    telegram.ask(1, "ventilador de 5 hp")
    assert "Disculpe" in telegram.ask(1, "mi secreto").text
    assert "debe girar la máquina" in telegram.ask(1, "1750").text
    assert bot.stop() == 0
    assert bot.log.count("ValueError\n") == 1
    assert "secreto" not in bot.log
    with closing(sqlite3.connect(tmp_path / "bot.db")) as db:
        assert db.execute("SELECT review FROM conversations").fetchall() == [("flagged",)]


def test_repeated_updates_count_once_and_ids_may_restart_lower(telegram, start):
    start()
    update = telegram.say(1, "hola")
    telegram.wait(lambda: telegram.sent[1] and not telegram.updates)
    telegram.push(update)
    telegram.wait(lambda: not telegram.updates)
    telegram.update_ids = count(5)
    assert telegram.ask(1, PUMP).text.startswith("4 correas B58")
    assert len(telegram.sent[1]) == 2


def test_double_old_and_forged_taps(telegram, start):
    start()
    telegram.ask(1, "ventilador de 5 hp")
    old = telegram.button(1, "1750 rpm")
    for data in (old, old, "999", "x" * 64):
        telegram.tap(1, data)
    telegram.say(1, "900")
    telegram.tap(1, old)
    telegram.wait(lambda: len(telegram.calls["answerCallbackQuery"]) == 5 and len(telegram.sent[1]) == 6)
    assert ["ya no vale" in text for text in telegram.texts(1)] == [False, False, True, True, False, True]
    assert "¿Cuántas horas" in telegram.texts(1)[-1]


def test_groups_and_other_updates_are_ignored(telegram, start):
    start()
    telegram.say(-5, PUMP, chat_type="group")
    telegram.push(telegram.update(channel_post=telegram.message(-6, chat_type="channel", text=PUMP)))
    telegram.push(telegram.update(message=telegram.message(1, delete_chat_photo=True)))
    for odd in ({"kind_from_the_future": {}}, {"message": {"text": 5}}, {"poll": {}}, {"callback_query": 7}):
        telegram.push({"update_id": next(telegram.update_ids)} | odd)
    voice = {"file_id": "v", "file_unique_id": "v", "duration": 2}
    telegram.push(telegram.update(message=telegram.message(1, voice=voice)))
    telegram.heard(1, "audios")
    assert telegram.total_sent == 1


def test_a_locked_database_is_waited_for_without_acknowledging(telegram, start, tmp_path):
    bot = start()
    telegram.ask(1, "hola")
    with closing(sqlite3.connect(tmp_path / "bot.db", isolation_level=None)) as other:
        other.execute("BEGIN IMMEDIATE")
        telegram.say(1, PUMP)
        telegram.wait(lambda: "locked by another program" in bot.log)
        assert telegram.updates
    assert telegram.heard(1, "4 correas B58")


def test_a_full_disk_is_waited_out(telegram, start, tmp_path):
    resource = pytest.importorskip("resource")
    if not hasattr(resource, "prlimit"):
        pytest.skip("needs Linux, to limit the size of the bot's files")
    bot = start()
    telegram.ask(1, "hola")
    _, most = resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE)
    resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, ((tmp_path / "bot.db-wal").stat().st_size + 60_000, most))
    wanted = load(telegram, 1, 20)
    telegram.wait(lambda: "the disk is full" in bot.log)
    resource.prlimit(bot.process.pid, resource.RLIMIT_FSIZE, (most, most))
    telegram.heard(1, wanted[-1])
    assert first_lines(telegram, 1)[1:] == wanted
    assert_sound(tmp_path / "bot.db")


def test_a_second_bot_on_the_same_file_is_refused(telegram, start):
    start()
    telegram.ask(1, "hola")
    assert "already running" in correabot("run", ok=False, token=TOKEN, api_url=telegram.url)
    assert correabot("health") == "ok\n"
    assert telegram.ask(1, PUMP)


def test_sending_keeps_to_the_overall_and_per_chat_rates(telegram, start):
    load(telegram, 1, 5)
    load(telegram, 70, 1)
    start(send_rate=30)
    telegram.wait(lambda: telegram.total_sent == 75)
    times = sorted(sent.at for chat in telegram.sent.values() for sent in chat)
    assert min(late - early for early, late in zip(times, times[45:], strict=False)) > 1  # 30 a second, and jitter
    assert telegram.sent[1][-1].at - telegram.sent[1][0].at > 2.5


def test_a_flood_is_refused_early_and_starves_nobody(telegram, start):
    for _ in range(500):
        telegram.say(1, "hola")
    telegram.say(2, PUMP)
    start(send_rate=30)
    telegram.heard(2, "4 correas B58")
    log = [row for row in json_lines("export") if row["chat_id"] == 1]
    assert 20 <= sum(row["direction"] == "in" for row in log) <= 22
    assert "más rápido de lo que puedo" in telegram.heard(1, "más rápido").text


def test_a_backlog_is_not_a_flood(telegram, start):
    for minutes in range(30, 0, -1):
        telegram.say(1, "hola", date=int(time.time()) - 60 * minutes)
    telegram.say(2, "hola")
    start(send_rate=30)
    telegram.heard(2, "Hola")
    assert sum(row["direction"] == "in" for row in json_lines("export")) == 31
