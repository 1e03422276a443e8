"""Does one task of the outbox with Telegram."""

import asyncio
import json
import sys
import time
from asyncio.subprocess import PIPE
from collections.abc import Callable, Sequence

from sqlite_utils import Database
from telegram import Bot
from telegram.error import BadRequest, InvalidToken

from bot.papers.printer import Printer
from bot.post import post
from bot.settings import Settings
from bot.store import access, log, outbox
from bot.store.outbox import Entry
from dialogs.papers import Sketch
from dialogs.turn import Reply
from dialogs.wording import price_list

ROW_CHARACTERS, ROW_BUTTONS = 36, 3  # what a phone shows without cutting labels
REPORT_LINES = 18
NO_PREVIEW = json.dumps({"is_disabled": True})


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
    def __init__(self, bot: Bot, db: Database, settings: Settings) -> None:
        self._bot, self._db, self._printer = bot, db, Printer(settings.logo)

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
        keys = [{"text": label, "callback_data": data} for label, data in reply.buttons]
        keyboard = [[keys[i] for i in row] for row in rows([label for label, _ in reply.buttons])]
        markup = {"reply_markup": json.dumps({"inline_keyboard": keyboard})} if keys else {}
        if reply.paper is None:
            # As raw JSON: building the library's objects, and parsing the echo of them, costs as much as the turn.
            message = {"chat_id": chat_id, "text": reply.text, "link_preview_options": NO_PREVIEW}
            await self._bot.do_api_request("sendMessage", message | markup)
            return
        name, data = await self._printer.render(reply.paper)
        send = self._bot.send_photo if isinstance(reply.paper, Sketch) else self._bot.send_document
        await send(chat_id, data, caption=reply.text, filename=name, api_kwargs=markup)

    async def _download(self, file_id: str) -> bytes:
        file = await self._bot.get_file(file_id)
        try:
            return bytes(await file.download_as_bytearray())
        except InvalidToken:  # how the library reports a 404, which here means that the file is gone
            raise BadRequest("the file is gone") from None

    async def _load_prices(self, entry: Entry, data: bytes) -> Callable[[], None] | None:
        """By the command, in a process of its own: a large list costs the bot neither time nor memory."""
        if access.role_of(self._db, entry.chat_id) != "support":  # revoked while the file was on the way
            return None
        command = (sys.executable, "-P", "-m", "bot", "prices", "import", "-")
        process = await asyncio.create_subprocess_exec(*command, stdin=PIPE, stdout=PIPE, stderr=PIPE)
        report, error = (output.decode() for output in await process.communicate(data))
        _, refused, cause = error.partition(price_list.NOT_LOADED)
        if process.returncode and not refused:
            raise ChildProcessError
        lines = (refused + cause if refused else report).splitlines()

        def tell() -> None:
            now, more = time.time(), [price_list.REST_IN_THE_FILE] * (len(lines) > REPORT_LINES)
            post(self._db, entry.chat_id, entry.conversation, now, Reply("\n".join(lines[:REPORT_LINES] + more)))
            if more:
                outbox.add(
                    self._db, entry.chat_id, entry.conversation, now, outbox.SendText(price_list.FILE_NAME, report)
                )

        return tell
