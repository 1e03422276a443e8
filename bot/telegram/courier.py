"""Does one task of the outbox with Telegram."""

import asyncio
import time
from collections.abc import Callable, Sequence

from sqlite_utils import Database
from telegram import Bot, InlineKeyboardButton, InlineKeyboardMarkup, LinkPreviewOptions
from telegram.error import BadRequest, InvalidToken

from bot.post import post
from bot.settings import Settings
from bot.store import access, log, outbox, prices
from bot.store.outbox import Entry
from dialogs.papers import Sketch
from dialogs.turn import Reply
from dialogs.wording import price_list
from engine.catalog.model import Catalog

ROW_CHARACTERS, ROW_BUTTONS = 36, 3  # what a phone shows without cutting labels
LEFT_OUT_IN_CHAT = 15
NO_PREVIEW = LinkPreviewOptions(is_disabled=True)


def rows(labels: Sequence[str]) -> list[list[int]]:
    """Buttons in a row share its width equally, so the longest label decides how many fit.

    >>> rows(["4 horas", "8 horas", "16 horas", "24 horas", "Cambiar la polea de la máquina"])
    [[0, 1, 2], [3], [4]]
    """
    found: list[list[int]] = []
    for index, label in enumerate(labels):
        last = found[-1] if found else []
        if (
            0 < len(last) < ROW_BUTTONS
            and (len(last) + 1) * max(len(label), *(len(labels[i]) for i in last)) <= ROW_CHARACTERS
        ):
            last.append(index)
        else:
            found.append([index])
    return found


class Courier:
    def __init__(self, bot: Bot, db: Database, settings: Settings, catalog: Catalog) -> None:
        self._bot, self._db, self._settings, self._catalog = bot, db, settings, catalog
        self._rendering = asyncio.Lock()  # one at a time bounds the memory

    async def perform(self, entry: Entry) -> Callable[[], None] | None:
        match task := entry.task:
            case outbox.Send():
                await self._send(entry.chat_id, task.reply)
            case outbox.PassOn():
                await (self._bot.send_photo if task.is_photo else self._bot.send_document)(entry.chat_id, task.file_id)
            case outbox.SendText():
                await self._bot.send_document(entry.chat_id, task.text.encode("utf-8-sig"), filename=task.file_name)
            case outbox.Fetch():
                data = await self._download(task.file_id)
                return lambda: log.attach(self._db, task.message, entry.conversation, data)
            case outbox.LoadPrices():
                return await self._load_prices(entry, await self._download(task.file_id))
        return None

    async def _send(self, chat_id: int, reply: Reply) -> None:
        """Always as plain text: no character of a user's can be taken for markup."""
        keys = [InlineKeyboardButton(label, callback_data=data) for label, data in reply.buttons]
        markup = (
            InlineKeyboardMarkup([[keys[i] for i in row] for row in rows([key.text for key in keys])]) if keys else None
        )
        if reply.paper is None:
            await self._bot.send_message(chat_id, reply.text, reply_markup=markup, link_preview_options=NO_PREVIEW)
            return
        async with self._rendering:
            name, data = await asyncio.to_thread(self._render, reply)
        send = self._bot.send_photo if isinstance(reply.paper, Sketch) else self._bot.send_document
        await send(chat_id, data, caption=reply.text, reply_markup=markup, filename=name)

    def _render(self, reply: Reply) -> tuple[str, bytes]:
        from bot.papers.render import render

        assert reply.paper
        return render(reply.paper, self._settings.logo)

    async def _download(self, file_id: str) -> bytes:
        file = await self._bot.get_file(file_id)
        try:
            return bytes(await file.download_as_bytearray())
        except InvalidToken:  # how the library reports a 404, which here means that the file is gone
            raise BadRequest("the file is gone") from None

    async def _load_prices(self, entry: Entry, data: bytes) -> Callable[[], None]:
        from bot.prices.listing import read_price_list
        from bot.prices.sheets import PriceListError

        def say(text: str) -> None:
            post(self._db, entry.chat_id, entry.conversation, time.time(), Reply(text))

        try:
            listing = await asyncio.to_thread(read_price_list, data, self._catalog)
        except PriceListError as error:
            cause = str(error)
            return lambda: say(cause)

        def commit() -> None:
            if access.role_of(self._db, entry.chat_id) != "support":  # revoked while the file was on the way
                return
            prices.replace(self._db, listing.offers)
            left_out = price_list.left_out(listing.report)
            more = [price_list.REST_IN_THE_FILE] * (len(left_out) > LEFT_OUT_IN_CHAT)
            say(
                "\n".join(
                    (price_list.loaded(listing.report, self._settings.seller), *left_out[:LEFT_OUT_IN_CHAT], *more)
                )
            )
            if more:
                outbox.add(
                    self._db,
                    entry.chat_id,
                    entry.conversation,
                    time.time(),
                    outbox.SendText(price_list.FILE_NAME, "\n".join(left_out)),
                )

        return commit
