"""Tokens as items: numbers, tagged phrases and other words."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from dialogs.reading.entities.machines import Mention
from dialogs.reading.text.lexicon import Lexicon, Tags
from dialogs.reading.text.numbers import Number, number_at
from dialogs.reading.text.tokens import Token
from dialogs.reading.vocabulary.cues import GRAMMAR, OWNERS, PHRASES, TOPICS, UNITS

CUES = Lexicon(UNITS | OWNERS | TOPICS | GRAMMAR | PHRASES)
NAMED_MACHINE = -3  # weaker than «la máquina»: «compresor a 1750» may well be its motor's speed


@dataclass(slots=True)
class Item:
    text: str
    tags: Tags = field(default_factory=dict)
    number: Number | None = None
    glued: bool = False
    capital: bool = False

    def get(self, tag: str) -> Any:
        return self.tags.get(tag)

    @property
    def value(self) -> float:
        return self.number.values[0] if self.number else float("nan")

    @property
    def is_small_word(self) -> bool:
        return not {"link", "article", "filler"}.isdisjoint(self.tags)

    @property
    def is_unknown(self) -> bool:
        return not self.tags and self.number is None and self.text.isalpha()


NOTHING = Item("", {"break": True})


def at(items: Sequence[Item], i: int) -> Item:
    return items[i] if 0 <= i < len(items) else NOTHING


def itemise(tokens: Sequence[Token], machines: list[Mention]) -> list[Item]:
    named = {place for mention in machines for place in mention.places}
    items: list[Item] = []
    i = 0
    while i < len(tokens):
        token, phrase = tokens[i], CUES.at(tokens, i)
        if phrase and len(token.text) == 1 and tokens[phrase.end - 1].is_figure and not tokens[phrase.end - 1].glued:
            phrase = CUES.at(tokens[: i + 1], i)  # «d 1 HP» is not «d1»
        in_a_code = token.glued and at(items, len(items) - 1).is_unknown
        spaced = not (in_a_code or _awaits_small_figure(items))
        number = None if phrase and phrase.end > i + 1 else number_at(tokens, i, spaced)
        if number and number.article and not _counts(tokens, number.end):
            number = None
        end = number.end if number else phrase.end if phrase else i + 1
        tags = {} if number or not phrase else phrase.tags
        if i in named and not number:
            kept = {"unit": "foreign"} if tags.get("unit") == "foreign" and at(items, len(items) - 1).number else {}
            tags, end = {"owner": NAMED_MACHINE, "named": True} | kept, i + 1
        text = "".join(("" if one.glued else " ") + one.text for one in tokens[i:end]).strip()
        items.append(Item(text, tags, number, token.glued, token.capital))
        i = end
    return items


def _awaits_small_figure(items: list[Item]) -> bool:
    """After «polea de» or «HP:», «4 900» is two figures."""
    for item in reversed(items[-4:]):
        if item.get("topic") in ("pulley", "power") or item.get("unit") in ("poles", "grooves") or item.get("belt"):
            return True
        if item.number or item.get("break") or item.get("unit"):
            break
    return False


def _counts(tokens: Sequence[Token], i: int) -> bool:
    """Whether «un» or «medio», ending at `i`, is a number: before one of our units, or as the whole message."""
    if i == len(tokens):
        return i <= 2
    while i < len(tokens) - 1 and tokens[i].text in ("de", "solo", "sola"):
        if tokens[i].text == "sola":
            return True
        i += 1
    unit = CUES.at(tokens, i)
    return bool(unit and unit.tags.get("unit") in ("HP", "CV", "kW", "in", "m", "h", "shift", "grooves"))
