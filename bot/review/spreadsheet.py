"""Conversations as a CSV that a Spanish Excel opens by a double click."""

import csv
import io
from collections.abc import Iterator
from contextlib import closing

from bot.review import queries
from bot.settings import Settings
from bot.store.database import connect
from dialogs.wording import desk

BATCH = 200


def inert(text: str) -> str:
    """A leading apostrophe keeps a spreadsheet from running the text.

    >>> inert("=1+1"), inert(" @SUMA(A1)"), inert("5 HP")
    ("'=1+1", "' @SUMA(A1)", '5 HP')
    """
    first = next((char for char in text if char.isprintable() and not char.isspace()), "")
    return "'" + text if text[:1] in ("\t", "\r", "\n") or first in tuple("=+-@＝＋－＠") else text


def csv_chunks(settings: Settings, chosen: queries.Filter) -> Iterator[str]:
    """A batch at a time, each on a connection of its own, so that a slow download pins no snapshot."""
    yield "\ufeff" + ";".join(desk.CSV_HEADING) + "\r\n"
    before = None
    while True:
        out = io.StringIO()
        writer = csv.writer(out, delimiter=";", quoting=csv.QUOTE_ALL)
        with closing(connect(settings.db)) as db:
            batch = queries.conversations(db, chosen, before, BATCH)
            for one in batch:
                about = (
                    one["name"],
                    one["username"],
                    ", ".join(desk.outcomes(dict(one))),
                    desk.REVIEWS[one["review"] or "pending"],
                    one["note"],
                )
                for message in queries.messages(db, one["id"]):
                    when = settings.local(message["at"]).strftime("%d/%m/%Y %H:%M:%S")
                    writer.writerow(
                        (one["id"], when, *map(inert, (desk.AUTHORS[message["author"]], message["text"], *about)))
                    )
        if not batch:
            return
        before = batch[-1]["id"]
        yield out.getvalue()
