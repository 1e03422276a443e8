"""A reply is logged and queued together, in pieces that Telegram accepts."""

from dataclasses import replace

from sqlite_utils import Database

from bot.store import log, outbox
from bot.store.chats import TERMINAL
from dialogs.turn import Reply

MAX_TEXT, MAX_CAPTION = 4096, 1024  # in UTF-16 units, as Telegram counts


def post(
    db: Database,
    chat_id: int,
    conversation: int | None,
    at: float,
    reply: Reply,
    author: log.Author = "system",
    *,
    about: int | None = None,
    logged_as: str | None = None,
    quotation: int | None = None,
    searchable: bool = True,
) -> None:
    """With no conversation, as after an erasure, the reply is sent and not logged."""
    if conversation is not None and log.exists(db, conversation):
        paper = reply.paper and reply.paper.file_name
        details = {"buttons": [label for label, _ in reply.buttons], "paper": paper, "quotation": quotation}
        log.write(
            db, conversation, at, author, logged_as or reply.text, about=about, searchable=searchable, details=details
        )
    if chat_id != TERMINAL:
        *first, last = pieces(reply.text, MAX_CAPTION if reply.paper else MAX_TEXT)
        for piece in (*map(Reply, first), replace(reply, text=last)):
            outbox.add(db, chat_id, conversation, at, outbox.Send(piece), about)


def pieces(text: str, limit: int) -> list[str]:
    """Cut at a line's end where there is one.

    >>> pieces("uno\\ndos\\ntres", 8), pieces("😀😀😀", 4)
    (['uno\\ndos', 'tres'], ['😀😀', '😀'])
    """
    found = []
    while len(encoded := text.encode("utf-16-le")) > 2 * limit:
        fits = encoded[: 2 * limit].decode("utf-16-le", errors="ignore")
        cut = fits.rfind("\n") if fits.rfind("\n") > limit // 2 else len(fits)
        found.append(text[:cut])
        text = text[cut:].removeprefix("\n")
    return [piece for piece in (*found, text) if piece.strip()] or [text]
