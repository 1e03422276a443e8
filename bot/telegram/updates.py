"""An update's JSON as an event. Only what a person sends in a private chat is one."""

from typing import Any, NamedTuple

from bot.logs import redact
from bot.store.chats import Person
from bot.store.inbox import Incoming
from dialogs.world import Event

KINDS = ["message", "edited_message", "callback_query"]
_SAID_BY_A_PERSON = ("sticker", "animation", "video", "location", "venue", "poll", "dice", "story")


class Parsed(NamedTuple):
    identity: str  # the same only for a repeat of this very update
    incoming: Incoming
    sent_at: float


def tap_id(update: dict[str, Any]) -> str | None:
    query = update.get("callback_query")
    return str(query["id"]) if isinstance(query, dict) and "id" in query else None


def parse(update: dict[str, Any], now: float) -> Parsed | None:
    try:
        return _parse(update, now)
    except (KeyError, IndexError, TypeError, ValueError, AttributeError):  # not an update as the API describes it
        return None


def _text(value: object) -> str:
    return redact(str(value or "").encode(errors="replace").decode())


def _parse(update: dict[str, Any], now: float) -> Parsed | None:
    query = update.get("callback_query")
    message = (query or update).get("message") or update.get("edited_message") or {}
    sender = (query or message).get("from", {})
    chat = message.get("chat") or {"id": sender["id"], "type": "private"}  # a tap on a very old message has no chat
    event = Event("tap", _text(query.get("data")), now) if query else _event(message, "edited_message" in update, now)
    if chat["type"] != "private" or sender.get("is_bot") or event is None or not 0 < int(chat["id"]) < 2**62:
        return None
    contact = message.get("contact", {})
    person = Person(
        int(chat["id"]),
        _text(f"{sender.get('first_name', '')} {sender.get('last_name', '')}").strip(),
        _text(sender.get("username")),
        _text(contact.get("phone_number")) if contact.get("user_id") == chat["id"] else "",
    )
    identity = f"{update['update_id']}:{person.chat_id}:{query['id'] if query else event.message_id}"
    return Parsed(
        identity,
        Incoming(person, event),
        now if query else float(message.get("edit_date") or message.get("date") or now),
    )


def _event(message: dict[str, Any], edited: bool, now: float) -> Event | None:
    text, number = _text(message.get("text") or message.get("caption")), int(message.get("message_id", 0))
    if edited:
        return Event("edit", text, now, number) if text else None
    if "text" in message:
        return Event("text", text, now, number)
    if any(kind in message for kind in _SAID_BY_A_PERSON):
        return Event("other", text, now, number)
    if file := message.get("document") or (message["photo"][-1] if "photo" in message else None):
        about = str(file["file_id"]), _text(file.get("file_name")), int(file.get("file_size", 0))
        return Event("document" if "document" in message else "photo", text, now, number, *about)
    if "contact" in message:
        return Event("contact", _text(message["contact"].get("phone_number")), now, number)
    return Event("voice", text, now, number) if message.keys() & {"voice", "audio", "video_note"} else None
