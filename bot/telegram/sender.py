"""Empties the outbox: chats side by side and in turn, each chat in order, within Telegram's rates."""

import asyncio
import logging
import time
from collections.abc import Awaitable, Callable
from functools import partial

from telegram.error import BadRequest, Forbidden, InvalidToken, NetworkError, RetryAfter, TimedOut

from bot.post import post
from bot.store import log, outbox
from bot.store.outbox import Entry
from bot.telegram.api import seconds
from bot.telegram.pace import Pace
from bot.telegram.storage import Storage
from dialogs.turn import Reply
from dialogs.wording.support import UNDELIVERED

IN_FLIGHT = 8  # and so the most that a crash can repeat
CHAT_RATE, CHAT_BURST = 1, 3
RATE_MARGIN = 0.96  # requests do not arrive as evenly as they leave
BACKOFF_S = (0.5, 1, 2, 4, 8, 15)
TIMEOUT_BACKOFF_S = (2, 10, 60)  # it may have arrived, and Telegram cannot tell a repeat
GIVE_UP_AFTER_S = 24 * 3600
GIVE_UP_AFTER_TRIES = 100
BACKLOG = 32  # chats ready to send, past which new turns wait
logger = logging.getLogger(__name__)

# Does a task and returns what to commit along with its completion.
Perform = Callable[[Entry], Awaitable[Callable[[], None] | None]]


class Sender:
    def __init__(self, storage: Storage, perform: Perform, rate: float) -> None:
        self._storage, self._db, self._perform = storage, storage.db, perform
        self._overall, self._each = Pace(rate * RATE_MARGIN), Pace(CHAT_RATE * bool(rate), CHAT_BURST)
        self._ready: asyncio.Queue[int] = asyncio.Queue()
        self._failures: dict[int, int] = {}  # has every chat that is ready, being served or waiting
        self._seen = 0
        self._turnstile, self._progress = asyncio.Lock(), asyncio.Event()
        self._completed: list[Callable[[], None]] = []
        self._committing = asyncio.Lock()
        self._in_flight = 0
        self._stopping = False

    async def wake(self) -> None:
        """Notices entries added since the last call."""
        for entry, chat_id in await self._storage.patiently(lambda: outbox.chats_after(self._db, self._seen)):
            self._seen = entry
            if chat_id not in self._failures:
                self._failures[chat_id] = 0
                self._ready.put_nowait(chat_id)

    async def keeping_up(self) -> None:
        await asyncio.sleep(0.001)  # a send takes many rounds of the loop; 0 would give it one for each batch
        while self._ready.qsize() > BACKLOG:
            self._progress.clear()
            await self._progress.wait()

    async def finish(self) -> None:
        """Starts no more sends and waits for those in flight, so that a clean stop repeats nothing."""
        self._stopping = True
        while self._in_flight:
            await asyncio.sleep(0.01)

    async def serve(self) -> None:
        """Run IN_FLIGHT of these. A chat that must wait goes to the back of the queue and holds none of them."""
        while True:
            chat_id = await self._ready.get()
            self._progress.set()
            wait = await self._next(chat_id)
            if wait is None:
                del self._failures[chat_id]
            elif wait:
                asyncio.get_running_loop().call_later(wait, self._ready.put_nowait, chat_id)
            else:
                self._ready.put_nowait(chat_id)

    async def _next(self, chat_id: int) -> float | None:
        """How long until the chat's next turn; None if it has nothing left."""
        entry = await self._storage.patiently(lambda: outbox.first(self._db, chat_id))
        if entry is None:
            return None
        if not isinstance(entry.task, outbox.Fetch | outbox.LoadPrices):
            if wait := self._each.take(chat_id, time.monotonic()):
                return wait
            async with self._turnstile:
                while wait := self._overall.take(None, time.monotonic()):
                    await asyncio.sleep(wait)
        if self._stopping:
            return None
        self._in_flight += 1
        try:
            return await self._attempt(entry)
        finally:
            self._in_flight -= 1

    async def _attempt(self, entry: Entry) -> float:
        chat_id, then = entry.chat_id, None
        try:
            then = await self._perform(entry)
        except InvalidToken:
            raise
        except RetryAfter as error:
            return max(seconds(error), 0.1)
        except Forbidden:
            logger.info("Chat %d has blocked the bot", chat_id)
            then = partial(self._blocked, chat_id)
        except Exception as error:
            failures = self._failures[chat_id] = self._failures[chat_id] + 1
            hopeless = failures > GIVE_UP_AFTER_TRIES and time.time() - entry.at > GIVE_UP_AFTER_S
            if isinstance(error, NetworkError) and not isinstance(error, BadRequest) and not hopeless:
                if failures == 1:
                    logger.warning(
                        "Sending to chat %d failed (%s); it will be tried again", chat_id, type(error).__name__
                    )
                waits = TIMEOUT_BACKOFF_S if isinstance(error, TimedOut) else BACKOFF_S
                return waits[min(failures, len(waits)) - 1]
            logger.exception("A reply to chat %d was rejected and is dropped", chat_id)
            then = partial(self._own_up, entry)

        def complete() -> None:
            outbox.done(self._db, entry.id)
            if then:
                then()

        await self._commit(complete)
        self._failures[chat_id] = 0
        return 0

    async def _commit(self, complete: Callable[[], None]) -> None:
        """Sends that end together share one wait for the disk."""
        self._completed.append(complete)
        await asyncio.sleep(0)
        async with self._committing:
            batch, self._completed = self._completed, []
            if batch:
                await self._storage.write(lambda: [one() for one in batch])

    def _blocked(self, chat_id: int) -> None:
        from bot.effects.support import end_for_a_block  # loads the conversation, so not at start

        end_for_a_block(self._db, chat_id, time.time())

    def _own_up(self, entry: Entry) -> None:
        log.flag(self._db, entry.conversation)
        if not isinstance(entry.task, outbox.Fetch) and entry.task != outbox.Send(Reply(UNDELIVERED)):
            post(self._db, entry.chat_id, entry.conversation, time.time(), Reply(UNDELIVERED))
