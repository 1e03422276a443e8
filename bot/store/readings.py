"""People's messages with how each was read, what its writer rejected of that, and what support corrected."""

import json
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from pydantic import TypeAdapter
from sqlite_utils import Database

from dialogs.turn import Heard

RECENT = 50  # messages within which a doubt is settled
_HEARD = TypeAdapter(Heard)
_SAID = """SELECT m.id, m.conversation, m.at, m.text, m.details, c.reading,
    (SELECT json_group_array(words) FROM rejections WHERE message = m.id) AS rejected
    FROM messages m LEFT JOIN corrections c ON c.message = m.id WHERE m.author = 'person'"""


@dataclass(frozen=True, slots=True)
class Said:
    id: int
    conversation: int
    at: float
    text: str
    details: dict[str, Any]
    correction: Heard | None
    rejected: list[str]  # words of this message, not those that its own turn rejected

    @property
    def heard(self) -> Heard | None:
        """Format 1 logged none."""
        return _HEARD.validate_python(self.details["heard"]) if "heard" in self.details else None

    @property
    def is_text(self) -> bool:
        """The person's own wording, or a caption that was read: not a tap, a command or a bare file."""
        is_command = self.text.lstrip()[:1] == "/" and self.text.lstrip()[1:2].isalpha()
        typed = self.details.get("event", {}).get("kind") in ("text", "edit") and not is_command
        return bool(self.text.strip()) and (typed or "heard" in self.details)

    @property
    def was_read(self) -> bool:
        """As far as the log tells, not a customer's name, a typed button, words for an advisor or a failed turn."""
        relayed = self.details.get("line") in ("attended", "attending")
        return self.is_text and not (relayed or self.details.get("unread") or self.details.get("failed"))


def _where(db: Database, condition: str, *values: object) -> Iterator[Said]:
    for row in db.execute(f"{_SAID} AND {condition}", values):
        yield Said(
            row["id"],
            row["conversation"],
            row["at"],
            row["text"],
            json.loads(row["details"] or "{}"),
            _HEARD.validate_json(row["reading"]) if row["reading"] else None,
            json.loads(row["rejected"]),
        )


def numbered(db: Database, message: int) -> Said | None:
    return next(_where(db, "m.id = ?", message), None)


def between(db: Database, conversation: int, first: int, last: int) -> Iterator[Said]:
    return _where(db, "m.conversation = ? AND m.id BETWEEN ? AND ? ORDER BY m.id", conversation, first, last)


def recent(db: Database, chat_id: int, conversation: int, before: int) -> Iterator[Said]:
    """Newest first, from the previous conversation too: a doubt outlasts the silence that ends one."""
    latest = "SELECT id FROM conversations WHERE chat_id = ? AND id <= ? ORDER BY id DESC LIMIT 2"
    condition = f"m.conversation IN ({latest}) AND +m.id < ? ORDER BY +m.id DESC LIMIT ?"
    return _where(db, condition, chat_id, conversation, before, RECENT)


def marked(db: Database) -> Iterator[Said]:
    """The corrected and the rejected, oldest first. No other message is visited."""
    return _where(db, "m.id IN (SELECT message FROM corrections UNION SELECT message FROM rejections) ORDER BY m.id")


def correct(db: Database, message: int, at: float, reading: Heard) -> None:
    sql = "REPLACE INTO corrections (message, at, reading) VALUES (?, ?, ?)"
    db.execute(sql, (message, at, _HEARD.dump_json(reading).decode()))


def withdraw(db: Database, message: int) -> None:
    db.execute("DELETE FROM corrections WHERE message = ?", (message,))


def reject(db: Database, message: int, words: str) -> None:
    db.execute("INSERT OR IGNORE INTO rejections (message, words) VALUES (?, ?)", (message, words))
