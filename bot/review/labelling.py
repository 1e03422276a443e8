"""A figure's label as support sees and types it, and back again."""

import re
from dataclasses import dataclass
from decimal import Decimal

from bot.store.database import fold
from dialogs.measures import UNITS, Dimension
from dialogs.reading.labels import NOTHING, Label
from dialogs.reading.scoring.meanings import LATER_STAGE, MANNERS, ROLES, Standing
from dialogs.wording import desk

AROUND = 14  # characters shown on each side, to tell repeated words apart
_IMPLIED = {Dimension.SPEED: "rpm", Dimension.TIME: "h"}  # shown, and left out of the label
_NEED_A_UNIT = {Dimension.POWER, Dimension.LENGTH}
_NAMED = {Dimension.MARKING, Dimension.SECTION}
_NAME = re.compile(r"[A-Z0-9][A-Z0-9./-]{0,29}")
_NUMBER = r"(?:\d{1,6} )?\d{1,3}/[1-9]\d{0,2}|\d{0,12}[.,]\d{1,12}|\d{1,12}"
_VALUE = re.compile(rf"([+-]?) ?({_NUMBER})|({_NUMBER}) ?(?:\.\.|[ao-]) ?({_NUMBER})", re.ASCII)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_RUN_TO_THOUSANDS = ("rpm", "mm", "W")


class LabelError(Exception):
    """Its message is for support, in Spanish."""


@dataclass(frozen=True)
class Figure:
    """The fields of one figure on the page, as text."""

    words: str = ""
    start: str = ""  # where they are in the message, once that is known
    role: str = ""
    value: str = ""
    unit: str = ""
    manner: str = ""
    standing: str = Standing.CURRENT
    removed: str = ""

    @property
    def is_blank(self) -> bool:
        return not (self.words.strip() or self.role or self.value.strip())


def shown(text: str, label: Label) -> Figure:
    dimensions = _dimensions(label.role)
    unit = label.unit or (_IMPLIED.get(dimensions[0], "") if len(dimensions) == 1 else "")
    value = label.value if _NAMED.intersection(dimensions) else label.value.replace("..", " a ").replace(".", ",")
    if exponent := re.fullmatch(r"([+-]?)([\d.]+e[+-]\d+)", label.value):
        value = f"{exponent[1]}{Decimal(exponent[2]):f}".replace(".", ",")
    words = " ".join(text[label.start : label.end].split())  # a field holds one line
    return Figure(words, str(label.start), label.role, value, unit, label.manner, label.standing)


def labelled(text: str, figure: Figure) -> Label:
    """Raises LabelError."""
    start, end = _place(text, figure)
    if figure.role == NOTHING:
        return Label(start, end)
    if figure.role not in desk.ROLES or figure.standing not in desk.STANDINGS:
        raise LabelError(desk.no_role(figure.words))
    manners = [manner for role in ROLES if role.name == figure.role for manner in MANNERS.get(role.part, ())]
    if figure.manner and figure.manner not in manners:
        raise LabelError(desk.wrong_manner(figure.manner, figure.role, manners))
    unit, value = _unit(figure), _value(figure)
    return Label(start, end, figure.role, value, unit if value else "", figure.manner, Standing(figure.standing))


def places(text: str, figure: Figure) -> dict[str, tuple[int, int]]:
    """Where its words are, by their start, whatever their case, accents and spacing. «5» is not in «1750» or «7.5»."""
    if not (words := _plain(figure.words).split()):
        return {}
    plain, pattern = _plain(text), re.compile(r"\s+".join(map(re.escape, words)))
    found = {}
    for match in filter(None, (pattern.match(plain, start) for start in range(len(plain)))):
        start, end = match.span()
        if str(start) == figure.start or not (_cuts(plain, start) or _cuts(plain, end)):
            found[str(start)] = (start, end)
    return found


def in_context(text: str, start: int, end: int) -> str:
    """
    >>> in_context("una bomba con una correa", 14, 17)
    'una bomba con «una» correa'
    """
    return f"{text[max(0, start - AROUND) : start]}«{text[start:end]}»{text[end : end + AROUND]}"


def _plain(text: str) -> str:
    """Folded a character for a character, so that places in it are places in the text."""
    return "".join(folded if len(folded := fold(char)) == 1 else char for char in text)


def _cuts(text: str, place: int) -> bool:
    """Whether the place is inside a word or a number."""
    inside = re.compile(r"(?<=[^\W\d_])[^\W\d_]|(?<=\d)[.,]?\d|(?<=\d[.,])\d")
    return inside.match(text, place) is not None


def _place(text: str, figure: Figure) -> tuple[int, int]:
    found = places(text, figure)
    if figure.start in found:
        return found[figure.start]
    if len(found) == 1:
        return found.popitem()[1]
    if found:
        raise LabelError(desk.repeated(figure.words, len(found)))
    raise LabelError(desk.not_in_message(figure.words) if figure.words.strip() else desk.NO_WORDS)


def _dimensions(name: str) -> list[Dimension]:
    return [role.measure.dimension for role in ROLES if role.name == name]


def _unit(figure: Figure) -> str:
    dimensions = _dimensions(figure.role)
    suitable = [unit for unit in desk.UNITS if UNITS[unit][0] in dimensions]
    if figure.unit and figure.unit not in suitable:
        raise LabelError(desk.wrong_unit(figure.unit, figure.role, suitable))
    if not figure.unit and _NEED_A_UNIT.issuperset(dimensions):
        raise LabelError(desk.no_unit(figure.role, suitable))
    return "" if figure.unit in _IMPLIED.values() else figure.unit


def _value(figure: Figure) -> str:
    """
    >>> [_value(Figure(role="hours", value=value)) for value in ("7,50", "1 1/2", "3 a 4", "+ 2")]
    ['7.5', '1.5', '3..4', '+2']
    """
    typed, dimensions = " ".join(figure.value.split()), _dimensions(figure.role)
    if not typed:
        if figure.role == LATER_STAGE:
            return ""
        raise LabelError(desk.no_value(figure.role))
    if _NAMED.intersection(dimensions):
        if not _NAME.fullmatch(name := typed.replace(" ", "").replace(",", ".").upper()):
            raise LabelError(desk.not_a_name(typed))
        return name
    if not (match := _VALUE.fullmatch(typed)):
        raise LabelError(desk.not_a_number(typed))
    sign, *ends = match.groups("")
    unit = figure.unit or _IMPLIED.get(dimensions[0])
    if unit in _RUN_TO_THOUSANDS and (unclear := next(filter(_THOUSANDS.fullmatch, ends), None)):
        raise LabelError(desk.thousands(unclear))
    return sign + "..".join(f"{end.normalize():f}" for end in sorted(_number(end) for end in ends if end))


def _number(typed: str) -> Decimal:
    if "/" not in typed:
        return Decimal(typed.replace(",", "."))
    *whole, above, below = map(Decimal, re.split("[ /]", typed))
    return round(sum(whole) + above / below, 5)
