"""`correabot run`: starts the parts, and stops them cleanly."""

import asyncio
import gc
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
from engine import load_catalog

LISTEN_FIRST_S = 1
STOP_WITHIN_S = 8  # Docker waits 10
logger = logging.getLogger(__name__)


def serve(settings: Settings) -> None:
    bot = make_bot(settings)
    start_logging(bot.token)
    with health.sole_bot(settings.db), closing(open_database(settings.db)) as db:
        try:
            asyncio.run(_Service(bot, Storage(db), settings).until_stopped())
        except ExceptionGroup as group:
            raise _cause(group) from None
    logger.info("Stopped")


def _cause(error: Exception) -> Exception:
    while isinstance(error, ExceptionGroup):
        error = error.exceptions[0]
    if isinstance(error, InvalidToken):
        return FatalError(f"Telegram rejects CORREABOT_TOKEN. {HOW_TO_GET_A_TOKEN}")
    return error


class _Service:
    def __init__(self, bot: Bot, storage: Storage, settings: Settings) -> None:
        self._bot, self._storage, self._settings = bot, storage, settings
        self._sender = Sender(storage, Courier(bot, storage.db, settings).perform, settings.send_rate)
        self._arrived, self._listening = asyncio.Event(), asyncio.Event()
        self._intake = Intake(bot, storage, bool(settings.send_rate), self._arrived.set)

    async def until_stopped(self) -> None:
        stop = asyncio.Event()
        for number in (signal.SIGTERM, signal.SIGINT):
            with suppress(NotImplementedError):  # Windows
                asyncio.get_running_loop().add_signal_handler(number, stop.set)
        try:
            async with asyncio.TaskGroup() as tasks:
                running = tasks.create_task(self._run())
                await stop.wait()
                with suppress(TimeoutError):
                    await asyncio.wait_for(self._sender.finish(), STOP_WITHIN_S)
                running.cancel()
        finally:
            await self._bot.shutdown()

    async def _run(self) -> None:
        bot, storage = self._bot, self._storage
        await insist(bot.initialize)
        await storage.write(lambda: remember(storage.db, "username", bot.username))
        logger.info("Running as @%s", bot.username)
        async with asyncio.TaskGroup() as tasks:
            tasks.create_task(self._listen())
            # Listening comes first: what arrives while the conversation loads is safe in the inbox.
            with suppress(TimeoutError):
                await asyncio.wait_for(self._listening.wait(), LISTEN_FIRST_S)
            for part in self._conversation():
                tasks.create_task(part)

    def _conversation(self) -> list[Coroutine[Any, Any, Any]]:
        from bot.telegram.upkeep import keep_up
        from bot.telegram.worker import work
        from bot.turns import Turns
        from dialogs.conversation.actions import COMMANDS

        settings, storage, sender = self._settings, self._storage, self._sender
        turns = Turns(storage.db, settings, load_catalog(settings.tables))
        menu = [(name, command.description) for name, command in COMMANDS.items() if command.description]
        gc.freeze()  # the code and tables stay for good; the collector need not walk them
        return [
            work(turns, storage, sender, self._arrived),
            keep_up(storage, sender, settings),
            insist(partial(self._bot.set_my_commands, menu)),
            *(sender.serve() for _ in range(IN_FLIGHT)),
            *(self._intake.answer_taps() for _ in range(TAP_ANSWERERS)),
        ]

    async def _listen(self) -> None:
        if self._settings.webhook_url:
            from bot.telegram.webhook import serve_webhook

            await serve_webhook(self._bot, self._intake, self._heard, self._settings)
        else:
            await insist(self._bot.delete_webhook)
            await poll(self._bot, self._intake, self._heard)

    def _heard(self) -> None:
        self._listening.set()
        if not self._storage.failing:
            health.beat(self._settings.db)
