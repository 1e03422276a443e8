"""`correabot run`: starts the parts, and stops them cleanly."""

import asyncio
import logging
import signal
from collections.abc import Coroutine
from contextlib import closing, suppress
from functools import partial
from typing import Any

from telegram import Bot
from telegram.error import InvalidToken

from bot import health
from bot.errors import FatalError
from bot.logs import start_logging
from bot.settings import Settings
from bot.store.database import open_database, remember
from bot.telegram.api import HOW_TO_GET_A_TOKEN, make_bot
from bot.telegram.courier import Courier
from bot.telegram.intake import TAP_ANSWERERS, Intake
from bot.telegram.polling import insist, poll
from bot.telegram.sender import IN_FLIGHT, Sender
from bot.telegram.storage import Storage
from bot.telegram.upkeep import keep_up
from bot.telegram.worker import work
from bot.turns import Turns
from dialogs.actions import COMMANDS
from engine import load_catalog

STOP_WITHIN_S = 8  # Docker waits 10
logger = logging.getLogger(__name__)


def serve(settings: Settings) -> None:
    bot = make_bot(settings)
    start_logging(bot.token)
    catalog = load_catalog(settings.tables)
    with health.sole_bot(settings.db), closing(open_database(settings.db)) as db:
        try:
            asyncio.run(_until_stopped(bot, Turns(db, settings, catalog)))
        except ExceptionGroup as group:
            raise _cause(group) from None
    logger.info("Stopped")


def _cause(error: Exception) -> Exception:
    while isinstance(error, ExceptionGroup):
        error = error.exceptions[0]
    if isinstance(error, InvalidToken):
        return FatalError(f"Telegram rejects CORREABOT_TOKEN. {HOW_TO_GET_A_TOKEN}")
    return error


async def _until_stopped(bot: Bot, turns: Turns) -> None:
    stop, settings, storage = asyncio.Event(), turns.settings, Storage(turns.db)
    for number in (signal.SIGTERM, signal.SIGINT):
        with suppress(NotImplementedError):  # Windows
            asyncio.get_running_loop().add_signal_handler(number, stop.set)
    sender = Sender(storage, Courier(bot, turns.db, settings, turns.catalog).perform, settings.send_rate)
    try:
        async with asyncio.TaskGroup() as tasks:
            running = tasks.create_task(_run(bot, turns, storage, sender))
            await stop.wait()
            with suppress(TimeoutError):
                await asyncio.wait_for(sender.finish(), STOP_WITHIN_S)
            running.cancel()
    finally:
        await bot.shutdown()


async def _run(bot: Bot, turns: Turns, storage: Storage, sender: Sender) -> None:
    settings, arrived = turns.settings, asyncio.Event()
    await insist(bot.initialize)
    await storage.write(lambda: remember(turns.db, "username", bot.username))
    logger.info("Running as @%s", bot.username)
    intake = Intake(bot, storage, bool(settings.send_rate), arrived.set)
    menu = [(name, command.description) for name, command in COMMANDS.items() if command.description]
    parts = [
        _listen(bot, intake, storage, settings),
        work(turns, storage, sender, arrived),
        keep_up(storage, sender, settings.retention_days),
        insist(partial(bot.set_my_commands, menu)),
        *(sender.serve() for _ in range(IN_FLIGHT)),
        *(intake.answer_taps() for _ in range(TAP_ANSWERERS)),
    ]
    await _together(parts)


async def _together(parts: list[Coroutine[Any, Any, Any]]) -> None:
    async with asyncio.TaskGroup() as tasks:
        for part in parts:
            tasks.create_task(part)


async def _listen(bot: Bot, intake: Intake, storage: Storage, settings: Settings) -> None:
    def heard() -> None:
        if not storage.failing:
            health.beat(settings.db)

    if settings.webhook_url:
        from bot.telegram.webhook import serve_webhook

        await serve_webhook(bot, intake, heard, settings)
    else:
        await insist(bot.delete_webhook)
        await poll(bot, intake, heard)
