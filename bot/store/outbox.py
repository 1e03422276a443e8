"""What is still to be done with Telegram, in order for each chat."""

from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, TypeAdapter
from sqlite_utils import Database

from dialogs.turn import Reply


@dataclass(frozen=True, slots=True)
class Send:
    reply: Reply
    kind: Literal["send"] = "send"


@dataclass(frozen=True, slots=True)
class PassOn:
    """A photo or file that Telegram already holds."""

    file_id: str
    is_photo: bool
    kind: Literal["pass_on"] = "pass_on"


@dataclass(frozen=True, slots=True)
class SendText:
    """A long report, as a file."""

    file_name: str
    text: str
    kind: Literal["text_file"] = "text_file"


@dataclass(frozen=True, slots=True)
class Fetch:
    """Download a customer's picture into the log."""

    file_id: str
    message: int
    kind: Literal["fetch"] = "fetch"


@dataclass(frozen=True, slots=True)
class LoadPrices:
    file_id: str
    kind: Literal["prices"] = "prices"


Task = Send | PassOn | SendText | Fetch | LoadPrices
_JSON: TypeAdapter[Task] = TypeAdapter(Annotated[Task, Field(discriminator="kind")])


class Entry(NamedTuple):
    id: int
    chat_id: int
    conversation: int | None
    at: float
    task: Task


def add(db: Database, chat_id: int, conversation: int | None, at: float, task: Task, about: int | None = None) -> None:
    db.execute(
        "INSERT INTO outbox (chat_id, conversation, about, at, payload) VALUES (?, ?, ?, ?, ?)",
        (chat_id, conversation, about, at, _JSON.dump_json(task).decode()),
    )


def chats_after(db: Database, after: int) -> list[tuple[int, int]]:
    """(entry, chat) for each entry added since that one."""
    return [(row[0], row[1]) for row in db.execute("SELECT id, chat_id FROM outbox WHERE id > ? ORDER BY id", (after,))]


def first(db: Database, chat_id: int) -> Entry | None:
    sql = "SELECT id, conversation, at, payload FROM outbox WHERE chat_id = ? ORDER BY id LIMIT 1"
    row = db.execute(sql, (chat_id,)).fetchone()
    return Entry(row[0], chat_id, row[1], row[2], _JSON.validate_json(row[3])) if row else None


def done(db: Database, entry: int) -> None:
    db.execute("DELETE FROM outbox WHERE id = ?", (entry,))
