"""Normalised text as words, figures and marks."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from dialogs.reading.text.normalise import normalise

_TOKEN = re.compile(r"\d+(?:[.,']\d+)*|(?<!\S)\.\d+|[A-Za-z]+|\n|\S")
_ONE_FIGURE = re.compile(r"\d{1,3}([.,'])\d{3}(\1\d{3})*((?!\1)[.,]\d{1,2})?|\d*[.,']\d{1,2}|0[.,']\d+|\d+")
_SOUNDS = (
    *(("ch", "#"), ("h", ""), ("#", "ch"), ("qu", "k"), ("q", "k"), ("ce", "se"), ("ci", "si"), ("ge", "je")),
    *(("gi", "ji"), ("c", "k"), ("z", "s"), ("v", "b"), ("ll", "y"), ("nb", "mb"), ("np", "mp"), ("ex", "es")),
)


class Token(NamedTuple):
    text: str  # in lower case
    key: str  # what the vocabulary is searched by
    glued: bool  # no space before it
    capital: bool

    @property
    def is_figure(self) -> bool:
        return self.text[-1].isdigit()


@lru_cache(maxsize=8192)
def sound(word: str) -> str:
    """A word as it sounds, in the singular.

    >>> sound("martiyos") == sound("martillo"), sound("nesesito") == sound("necesito")
    (True, True)
    """
    if len(word) <= 2 or not word.isalpha() or not set(word) & set("aeiou"):
        return word
    for written, said in _SOUNDS:
        word = word.replace(written, said)
    word = re.sub(r"(.)\1+", r"\1", word)
    word = word.removesuffix("s") if len(word) > 3 else word
    return word.removesuffix("e") if len(word) > 4 else word


def tokenise(text: str) -> list[Token]:
    """
    >>> [token.text for token in tokenise("7,5HP 1750,800rpm")]
    ['7,5', 'hp', '1750', ',', '800', 'rpm']
    """
    text = normalise(text)
    shouting = text.isupper()
    found = []
    for match in _TOKEN.finditer(text):
        glued = match.start() > 0 and not text[match.start() - 1].isspace()
        for piece in _pieces(match[0]):
            word = piece.lower()
            found.append(Token(word, sound(word), glued, piece.isupper() and not shouting))
            glued = True
    return found


def _pieces(text: str) -> Iterator[str]:
    """Figures listed with no space after the comma come apart."""
    if not text[-1].isdigit() or _ONE_FIGURE.fullmatch(text):
        yield text
        return
    for mark in ",.'":
        if mark in text:
            for index, piece in enumerate(filter(None, text.split(mark))):
                yield from (",", *_pieces(piece)) if index else _pieces(piece)
            return
