"""A message's one road: `step`, then the new state, the log and the outbox, inside the caller's transaction."""

import logging
import re
from dataclasses import asdict, replace
from functools import partial

from sqlite_utils import Database

from bot import rejections
from bot.effects.carry import carry_out
from bot.effects.scene import Scene
from bot.post import post
from bot.settings import Settings
from bot.store import access, chats, handoffs, log, outbox, quotations, taught
from bot.store.chats import TERMINAL, Chat, Person
from bot.store.database import is_outage
from bot.store.prices import PriceList
from dialogs.conversation.hearing import AWAY_AFTER_S
from dialogs.step import step
from dialogs.turn import Reply, Turn
from dialogs.wording import support
from dialogs.world import INVITE, Event, Role, World
from engine.catalog.model import Catalog

MAX_PICTURE_BYTES = 10_000_000
PICTURES = (".jpg", ".jpeg", ".png", ".webp", ".gif", ".pdf")
_INVITATION = re.compile(rf"(?<![\w-]){INVITE}[\w-]{{20,}}")
logger = logging.getLogger(__name__)


class Turns:
    def __init__(self, db: Database, settings: Settings, catalog: Catalog) -> None:
        self.db, self.settings, self.catalog = db, settings, catalog
        self._fixed = World(
            catalog, seller=settings.seller, prices=PriceList(db), design=partial(quotations.design, db)
        )

    def world(self, chat_id: int, role: Role | None = None) -> World:
        handoff = handoffs.of(self.db, chat_id)
        return replace(
            self._fixed,
            role=role or access.role_of(self.db, chat_id),
            taught=taught.names(self.db),
            line=handoff.line(chat_id) if handoff else None,
        )

    def take(self, who: Person | Chat, event: Event, role: Role | None = None) -> tuple[Chat, Turn]:
        """A turn that fails leaves the state as it was, apologises and is flagged. Only an outage of storage raises."""
        try:
            with self.db.atomic():
                chat = replace(who) if isinstance(who, Chat) else chats.load(self.db, who)
                return chat, self._take(chat, event, self.world(chat.person.chat_id, role))
        except Exception as error:
            if is_outage(error):
                raise
            chat = who if isinstance(who, Chat) else Chat(who, conversation=log.latest(self.db, who.chat_id))
            logger.exception("A turn failed in conversation %s", self._apologise(chat, event))
            return chat, Turn(chat.state, [Reply(support.APOLOGY)])

    def _take(self, chat: Chat, event: Event, world: World) -> Turn:
        db, chat_id, before = self.db, chat.person.chat_id, chat.state
        turn = step(before, event, world)
        if not (turn.replies or turn.effects):  # the echo of a tap
            return turn
        away = event.at - before.at > AWAY_AFTER_S and world.line is None
        opens = turn.opens_conversation or away or not log.exists(db, chat.conversation)
        conversation = log.open_conversation(db, chat_id, event.at) if opens else chat.conversation
        assert conversation
        chat.state, chat.conversation = turn.state, conversation
        chats.save(db, chat)
        handoff = handoffs.of(db, chat_id) if world.line == "attending" else None
        details = {
            "event": {
                key: value for key, value in asdict(event).items() if value and key not in ("text", "at", "file_id")
            },
            "role": world.role if world.is_staff else None,
            "line": world.line,
            "opening": before.to_json() if opens and (before.facts or before.buttons) else None,
            "pressed": bool(turn.pressed and event.kind == "tap"),
            "understood": turn.understood,
            **_reading(event, turn),
            "machine": turn.machine_name,
            "request": turn.request,
            "result": turn.result,
        }
        text = _as_logged(event, turn.pressed)
        about = handoff.chat_id if handoff else None
        message = log.write(
            db, conversation, event.at, "person", text, about=about, missed=turn.missed, details=details
        )
        if turn.rejected:
            rejections.record(db, chat_id, conversation, message, turn.rejected)
        preview = text if event.kind == "text" and not text.startswith("/") and not about else None
        log.count_turn(db, conversation, event.at, turn, preview)
        for reply in turn.replies:  # questions and menus are not searchable: their examples would match everything
            post(db, chat_id, conversation, event.at, reply, "dialog", searchable=turn.answered)
        if chat_id != TERMINAL and _is_picture(event) and not about:
            outbox.add(db, chat_id, conversation, event.at, outbox.Fetch(event.file_id, message))
        scene = Scene(db, self.settings, world, chat, event, turn.replies)
        for effect in turn.effects:
            carry_out(effect, scene)
        return turn

    def _apologise(self, chat: Chat, event: Event) -> int:
        db, chat_id = self.db, chat.person.chat_id
        conversation = chat.conversation if log.exists(db, chat.conversation) else None
        conversation = conversation or log.open_conversation(db, chat_id, event.at)
        log.write(
            db,
            conversation,
            event.at,
            "person",
            _as_logged(event, None),
            details={"event": {"kind": event.kind}, "failed": True},
        )
        log.flag(db, conversation)
        post(db, chat_id, conversation, event.at, Reply(support.APOLOGY))
        return conversation


def _as_logged(event: Event, pressed: str | None) -> str:
    if event.kind == "tap":
        return pressed or event.text
    text = _INVITATION.sub(f"{INVITE}…", event.text)
    return text if event.kind in ("text", "edit") else f"{support.KINDS[event.kind]} {text}".strip()


def _reading(event: Event, turn: Turn) -> dict[str, object]:
    """«unread» tells a message that the reader passed over from one of format 1, which logged no readings."""
    heard = turn.heard if turn.heard and turn.heard.text else None  # one with too many figures has no text
    return {
        "heard": None if _INVITATION.search(event.text) else heard,  # its text would hold the code
        "unread": heard is None and event.kind in ("text", "edit"),
        "rejected": turn.rejected,
    }


def _is_picture(event: Event) -> bool:
    named = event.kind == "document" and event.file_name.lower().endswith(PICTURES)
    return (event.kind == "photo" or named) and bool(event.file_id) and event.file_size <= MAX_PICTURE_BYTES
