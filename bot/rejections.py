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
        by_figure = (said for said in earlier if _has_the_figure(said, words))
        by_text = (said for said in earlier if _has_the_words(said, words))
        if source := next(by_figure, None) or next(by_text, None):
            readings.reject(db, source.id, words)


def _has_the_figure(said: Said, words: str) -> bool:
    """The words are a figure or list several, so «5» is not taken from a later «5 horas»."""
    text, found = labels.parse(heard.text) if (heard := said.heard) else ("", [])
    figures = [text[label.start : label.end] for label in found]
    return any(words == figure or words.startswith((f"{figure}, ", f"{figure} y ")) for figure in figures)


def _has_the_words(said: Said, words: str) -> bool:
    """For a message of format 1, and for a doubt about words that are no figure."""
    return all(fold(word.rstrip(",")) in fold(said.text) for word in words.split() if word != "y")
