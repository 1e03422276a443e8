"""What an effect has to work with."""

from dataclasses import dataclass

from sqlite_utils import Database

from bot.post import post
from bot.settings import Settings
from bot.store import log
from bot.store.chats import Chat, Person
from bot.store.database import recall
from dialogs.turn import Reply
from dialogs.wording import support
from dialogs.world import Event, World

UNKNOWN_BOT = "<usuario_del_bot>"  # not a valid name, so the link can never reach someone else's bot


@dataclass(slots=True)
class Scene:
    db: Database
    settings: Settings
    world: World
    chat: Chat
    event: Event
    replies: list[Reply]  # all that this person is told in the turn

    @property
    def chat_id(self) -> int:
        return self.chat.person.chat_id

    def say(
        self,
        reply: Reply | str,
        *,
        about: int | None = None,
        logged_as: str | None = None,
        quotation: int | None = None,
    ) -> None:
        reply = Reply(reply) if isinstance(reply, str) else reply
        self.replies.append(reply)
        post(
            self.db,
            self.chat_id,
            self.chat.conversation,
            self.event.at,
            reply,
            about=about,
            logged_as=logged_as,
            quotation=quotation,
        )


def contact(person: Person) -> str:
    return support.person(person.name, person.username, person.phone, person.chat_id)


def tell(
    db: Database, chat_id: int, at: float, reply: Reply, about: int | None = None, author: log.Author = "system"
) -> None:
    """To someone other than the person whose turn it is."""
    conversation = log.latest(db, chat_id) or log.open_conversation(db, chat_id, at)
    post(db, chat_id, conversation, at, reply, author, about=about)


def deep_link(db: Database, settings: Settings, code: str) -> str:
    username = (settings.username or recall(db, "username") or UNKNOWN_BOT).lstrip("@")
    return f"https://t.me/{username}?start={code}"
