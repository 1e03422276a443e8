"""Takes turns from the inbox, in order of arrival."""

import asyncio

from bot.store import inbox
from bot.telegram.sender import Sender
from bot.telegram.storage import Storage
from bot.turns import Turns

BATCH = 6  # turns to a commit: fewer waits for the disk, and still a short pause for the loop


async def work(turns: Turns, storage: Storage, sender: Sender, arrived: asyncio.Event) -> None:
    def take_batch() -> int:
        batch = inbox.oldest(turns.db, BATCH)
        for row, incoming in batch:
            turns.take(incoming.person, incoming.event)
            inbox.done(turns.db, row)
        return len(batch)

    while True:
        arrived.clear()
        taken = await storage.write(take_batch)
        await sender.wake()
        await (sender.keeping_up() if taken == BATCH else arrived.wait())
