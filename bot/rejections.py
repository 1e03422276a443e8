"""A reading is rejected in a later turn than its own. This finds the message that the words came from."""

from sqlite_utils import Database

from bot.store import readings
from bot.store.database import fold
from bot.store.readings import Said
from dialogs.reading import labels


def record(db: Database, chat_id: int, conversation: int, message: int, rejected: list[str]) -> None:
    """`message` is the one that rejected those words."""
    earlier = [said for said in readings.recent(db, chat_id, conversation, message) if said.was_read]
    for words in rejected:
        sources = [said for said in earlier if _has_the_words(said, words)]
        if sources:
            source = next((said for said in sources if _has_the_figure(said, words)), sources[0])
            readings.reject(db, source.id, words)


def _has_the_figure(said: Said, words: str) -> bool:
    """The words begin with a whole figure of the message, so «5» is not taken from a later «5 horas»."""
    text, found = labels.parse(heard.text) if (heard := said.heard) else ("", [])
    return any(words.startswith(" ".join(text[label.start : label.end].split())) for label in found)


def _has_the_words(said: Said, words: str) -> bool:
    """A doubt quotes a stretch of the message, or lists figures with «…» or, in format 1, with commas and «y»."""
    return all(fold(word.rstrip(",")) in fold(said.text) for word in words.split() if word not in ("…", "y"))
