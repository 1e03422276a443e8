"""Logged messages as cases of the reader's corpus."""

import logging
from collections.abc import Iterator, Mapping
from typing import Any

from sqlite_utils import Database

from bot.store import readings, taught
from bot.store.readings import Said
from dialogs.reading import labels
from dialogs.reading.message import read
from dialogs.reading.reading import Context, Goal, Reading
from dialogs.step import MAX_TEXT
from dialogs.turn import Heard
from engine.catalog.model import Catalog

logger = logging.getLogger(__name__)


def meant(said: Said, machines: Mapping[str, str], catalog: Catalog) -> Heard:
    """As corrected, else as read. With no reading in the log, it is read now, on its own."""
    if known := said.correction or said.heard:
        return known
    text = said.text[:MAX_TEXT].strip()
    try:
        reading = read(text, Context(taught=machines), catalog)
    except Exception:  # a message that breaks the reader is one worth labelling
        logger.exception("Message %d cannot be read", said.id)
        reading = Reading()
    return Heard(reading.labelled or labels.write(text, ()), reading.intent.goal, reading.intent.symptoms, None, False)


def export(db: Database, catalog: Catalog) -> Iterator[dict[str, Any]]:
    """A case for each message that was corrected or whose reading was rejected, with what led up to it."""
    machines = taught.names(db)
    for last in readings.marked(db):
        so_far = readings.between(db, last.conversation, 0, last.id)
        say = [_entry(said, meant(said, machines, catalog)) for said in so_far if said.was_read or said.correction]
        yield {"kind": "corrected" if last.correction else "rejected", "say": say}


def _entry(said: Said, heard: Heard) -> dict[str, Any]:
    optional = {
        "goal": heard.goal != Goal.NONE and heard.goal,
        "symptoms": heard.symptoms,
        "asked": heard.asked,
        "another": heard.another,
        "rejected": said.correction is None and said.rejected,
    }
    return {"text": heard.text} | {key: value for key, value in optional.items() if value}
