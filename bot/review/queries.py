"""Finding conversations, and counting them."""

import re
import time
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from datetime import date, datetime, timedelta, tzinfo
from sqlite3 import Row
from statistics import median
from typing import Any

from sqlite_utils import Database

from bot.store.database import fold

PAGE = 25
MESSAGES_A_PAGE = 300
TOP = 15
ABANDONED_AFTER_S = 30 * 60
SEARCH_WORDS = 8
OUTCOMES = {
    "person": "c.person",
    "quoted": "c.quoted",
    "answered": "c.answered_after IS NOT NULL",
    "missed": "c.missed",
    "abandoned": "c.answered_after IS NULL AND NOT c.person AND c.last_at < :idle",
}
REVIEWS = {"pending": "c.review IS NULL", "reviewed": "c.review = 'reviewed'", "flagged": "c.review = 'flagged'"}
_SUMMARY = f"""SELECT c.*, coalesce(chats.name, '') AS name, coalesce(username, '') AS username,
    coalesce(phone, '') AS phone,
    {", ".join(f"({condition}) AS is_{outcome}" for outcome, condition in OUTCOMES.items())}
    FROM conversations c LEFT JOIN chats ON chats.id = c.chat_id"""


@dataclass(frozen=True)
class Filter:
    where: str
    values: dict[str, Any]

    @classmethod
    def of(cls, query: Mapping[str, str], zone: tzinfo | None) -> "Filter":
        """From a page's query string. What cannot be read filters nothing."""
        conditions, values = ["1"], dict[str, Any](idle=time.time() - ABANDONED_AFTER_S)
        for key, days, condition in (("desde", 0, "+c.last_at >= :desde"), ("hasta", 1, "c.started < :hasta")):
            with suppress(ValueError, OverflowError):
                day = date.fromisoformat(query.get(key, "")) + timedelta(days)
                values[key] = datetime(day.year, day.month, day.day, tzinfo=zone).timestamp()
                conditions.append(condition)
        if person := fold(query.get("persona", "").strip()):
            values["person"] = person
            conditions.append(
                "+c.chat_id IN (SELECT id FROM chats WHERE instr(folded, :person) OR CAST(id AS TEXT) = :person)"
            )
        if flow := query.get("flujo"):
            values["flow"] = f",{flow},"
            conditions.append("instr(c.flows, :flow)")
        conditions += filter(None, (OUTCOMES.get(query.get("resultado", "")), REVIEWS.get(query.get("revision", ""))))
        if query.get("q", "").strip():
            values["match"] = _match(query["q"])
        return cls(" AND ".join(conditions), values)


def _match(text: str) -> str:
    """Every word, in the singular or the plural. Only letters and digits get through, so nothing is FTS syntax.

    >>> _match('Pistón "B59"')
    '("piston" OR "pistons" OR "pistones") AND ("b59" OR "b 59")'
    """
    groups = []
    joined = re.sub(r"\b([bcz]|sp[zabc]|[ab]x)[ -](?=\d)|\b(a)-(?=\d)", r"\1\2", fold(text))  # «B-59» is «B59»
    for word in re.findall(r"[^\W_]+", joined)[:SEARCH_WORDS] or [""]:
        forms = [word]
        if belt := re.fullmatch(r"([a-z]{1,4})(\d+)", word):
            forms.append(" ".join(belt.groups()))
        elif word.isalpha() and len(word) > 3:
            forms += [word[:-1], word.removesuffix("es")] if word.endswith("s") else [f"{word}s", f"{word}es"]
        groups.append("(" + " OR ".join(f'"{form}"' for form in dict.fromkeys(forms)) + ")")
    return " AND ".join(groups)


def conversations(db: Database, chosen: Filter, before: int | None, limit: int) -> list[Row]:
    """Newest first, from just under the id `before`."""
    values = chosen.values | {"before": min(before or 2**28, 2**28), "limit": limit}
    if "match" in values:
        found = f"""SELECT DISTINCT c.id FROM search CROSS JOIN conversations c ON c.id = search.rowid >> 34
            WHERE search MATCH :match AND search.rowid < :before << 34 AND {chosen.where}
            ORDER BY search.rowid DESC LIMIT :limit"""
    else:
        found = (
            f"SELECT c.id FROM conversations c WHERE c.id < :before AND {chosen.where} ORDER BY c.id DESC LIMIT :limit"
        )
    return db.execute(f"{_SUMMARY} WHERE c.id IN ({found}) ORDER BY c.id DESC", values).fetchall()


def conversation(db: Database, number: int) -> Row | None:
    found: Row | None = db.execute(
        f"{_SUMMARY} WHERE c.id = :id", {"id": number, "idle": time.time() - ABANDONED_AFTER_S}
    ).fetchone()
    return found


def messages(db: Database, number: int, after: int = 0, limit: int = -1) -> list[Row]:
    sql = """SELECT messages.*, substr(files.data, 1, 12) AS magic FROM messages LEFT JOIN files ON message = id
        WHERE conversation = ? AND id > ? ORDER BY id LIMIT ?"""
    return db.execute(sql, (number, after, limit)).fetchall()


def page_start(db: Database, number: int, message: int) -> int:
    """The message after which the conversation's page that holds this one starts; 0 for its first page."""
    sql = "SELECT id FROM messages WHERE conversation = ? AND id < ? ORDER BY id"
    earlier = [0, *(row[0] for row in db.execute(sql, (number, message)))]
    return int(earlier[::MESSAGES_A_PAGE][-1])


def figures(db: Database, chosen: Filter) -> dict[str, Any]:
    def top(column: str, condition: str) -> list[Row]:
        sql = f"""SELECT {column} AS name, count(*) AS times FROM conversations c
            WHERE {chosen.where} AND {condition} GROUP BY 1 ORDER BY 2 DESC, 1 LIMIT {TOP}"""
        return db.execute(sql, chosen.values).fetchall()

    def misses(kind: str) -> list[Row]:
        sql = f"""SELECT coalesce(json_extract(details, '$.machine'), substr(trim(m.text), 1, 80)) AS name,
            count(*) AS times, max(c.id) AS conversation
            FROM messages m CROSS JOIN conversations c ON c.id = m.conversation
            WHERE m.missed = '{kind}' AND {chosen.where}
            GROUP BY fold(name) ORDER BY 2 DESC, 3 DESC LIMIT {2 * TOP}"""
        return db.execute(sql, chosen.values).fetchall()

    db.conn.create_function("fold", 1, fold, deterministic=True)
    steps = [
        row[0]
        for row in db.execute(
            f"SELECT answered_after FROM conversations c WHERE {chosen.where} AND received", chosen.values
        )
    ]
    answered = [count for count in steps if count]
    return {
        "total": len(steps),
        "answered": len(answered),
        "steps": median(answered) if answered else None,
        "exits": top("asking", f"{OUTCOMES['abandoned']} AND asking IS NOT NULL"),
        "belts": top("belt", "belt IS NOT NULL"),
        "messages": misses("message")[:TOP],
        "machines": misses("machine"),
    }
