"""Updates into the inbox. Telegram is told that they arrived only after this has committed."""

import asyncio
import logging
import time
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from telegram import Bot
from telegram.error import TelegramError

from bot.post import post
from bot.store import inbox, log
from bot.telegram import updates
from bot.telegram.pace import Pace
from bot.telegram.storage import Storage
from dialogs.turn import Reply
from dialogs.wording.support import SLOW_DOWN

FLOOD_RATE, FLOOD_BURST = 0.5, 20  # messages a second from one person, and at once
TAP_ANSWERERS, WAITING_TAPS = 4, 1000
logger = logging.getLogger(__name__)


class Intake:
    def __init__(self, bot: Bot, storage: Storage, limited: bool, stored: Callable[[], None]) -> None:
        self._bot, self._storage, self._stored = bot, storage, stored
        self._flood, self._notices = Pace(FLOOD_RATE * limited, FLOOD_BURST), Pace(1 / 60)
        self._taps: asyncio.Queue[str] = asyncio.Queue(WAITING_TAPS)

    async def receive(self, batch: list[dict[str, Any]]) -> None:
        now = time.time()
        for tap in filter(None, map(updates.tap_id, batch)):
            with suppress(asyncio.QueueFull):
                self._taps.put_nowait(tap)
        if parsed := [one for update in batch if (one := updates.parse(update, now))]:
            verdicts: dict[str, bool] = {}  # kept across retries, which must not count as more messages
            await self._storage.write(lambda: self._store(parsed, verdicts, now))
            self._stored()

    def _store(self, batch: list[updates.Parsed], verdicts: dict[str, bool], now: float) -> None:
        db = self._storage.db
        for identity, incoming, sent_at in batch:
            chat_id = incoming.person.chat_id
            if not inbox.is_new(db, f"{self._bot.id}:{identity}", now):
                continue
            if identity not in verdicts:  # by when it was sent, so that a backlog after an outage is no flood
                verdicts[identity] = not self._flood.take(chat_id, sent_at)
            if verdicts[identity]:
                inbox.add(db, incoming)
            elif not self._notices.take(chat_id, now):
                logger.warning("Refusing a flood from chat %d", chat_id)
                post(db, chat_id, log.latest(db, chat_id), now, Reply(SLOW_DOWN))

    async def answer_taps(self) -> None:
        """Stops the spinner on a tapped button. A late answer fails, and nothing depends on it."""
        while True:
            tap = await self._taps.get()
            with suppress(TelegramError):
                await self._bot.answer_callback_query(tap)
