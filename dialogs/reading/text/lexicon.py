"""Finding the vocabulary's phrases among tokens."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from dialogs.reading.text.tokens import Token, tokenise

Tags = dict[str, Any]


class Match(NamedTuple):
    start: int
    end: int
    tags: Tags


def keys(phrase: str) -> tuple[str, ...]:
    return tuple(token.key for token in tokenise(phrase))


class Lexicon:
    """Built from `{tag: "phrase|phrase"}`, where a tag is a name or (name, value). A phrase may have several."""

    def __init__(self, entries: Mapping[Any, str]) -> None:
        self._tags: dict[tuple[str, ...], Tags] = defaultdict(dict)
        self._longest: dict[str, int] = {}
        for tag, phrases in entries.items():
            name, value = tag if isinstance(tag, tuple) else (tag, True)
            for phrase in map(keys, phrases.split("|")):
                self._tags[phrase][name] = value
                self._longest[phrase[0]] = max(len(phrase), self._longest.get(phrase[0], 0))
        self.words = {key for phrase in self._tags for key in phrase}

    def at(self, tokens: Sequence[Token], start: int) -> Match | None:
        """The longest phrase that begins there."""
        if tokens[start].key not in self._longest:
            return None
        words = tuple([token.key for token in tokens[start : start + self._longest[tokens[start].key]]])
        for length in range(len(words), 0, -1):
            if tags := self._tags.get(words[:length]):
                return Match(start, start + length, tags)
        return None

    def find(self, tokens: Sequence[Token]) -> Iterator[Match]:
        start = 0
        while start < len(tokens):
            match = self.at(tokens, start)
            start = match.end if match else start + 1
            if match:
                yield match
