"""Numbers with their units, and the words around each."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from dialogs.reading.entities.items import Item, at
from engine.request import LIMITS
from engine.units import CV, HP, INCH

# Each unit's dimension, and its size in the engine's unit.
UNITS: dict[str, tuple[str, float]] = {
    "HP": ("power", HP),
    "CV": ("power", CV),
    "kW": ("power", 1),
    "W": ("power", 0.001),
    "rpm": ("speed", 1),
    "in": ("length", INCH),
    "mm": ("length", 1),
    "cm": ("length", 10),
    "m": ("length", 1000),
    "ft": ("length", 12 * INCH),
    "h": ("hours", 1),
    "min": ("hours", 1 / 60),
    "shift": ("hours", 8),
    "h/week": ("hours", 1 / 5),
}
_SMALL_UNITS = ("HP", "CV", "kW", "in", "m", "h", "cm")  # with these, «1.500» is one and a half
_COPULAS = ("es", "son", "mide", "miden")
_POWERS = ("HP", "CV", "kW")
_LABEL_RANGES = {"power": (0, 500), "speed": (10, LIMITS["rpm"][1]), "hours": (0, 24)}


@dataclass
class Quantity:
    values: tuple[float, ...]
    unit: str | None
    said: str
    fraction: bool = False
    unsure: bool = False
    before: list[Item] = field(default_factory=list)  # back to the last quantity, across pauses
    after: list[Item] = field(default_factory=list)  # up to the next quantity or pause
    previous: "Quantity | None" = None
    next: "Quantity | None" = None  # only if no pause comes between
    role: str | None = None
    lean: float = 0.0  # toward the motor's side if positive, toward the machine's if negative
    owned: bool = False  # the lean comes from this quantity's own words

    @property
    def dimension(self) -> str | None:
        return UNITS[self.unit][0] if self.unit in UNITS else self.unit

    @property
    def value(self) -> float:
        return self.as_written(self.unit)

    def as_written(self, unit: str | None) -> float:
        return self.values[-1] if unit in _SMALL_UNITS else self.values[0]

    def measured(self, unit: str | None = None) -> float:
        """In the engine's unit."""
        unit = unit or self.unit
        return round(self.as_written(unit) * (UNITS[unit][1] if unit in UNITS else 1), 4)

    @cached_property
    def lead(self) -> list[Item]:
        """The words before it in its own clause."""
        starts = [0, *(i + 1 for i, item in enumerate(self.before) if _pauses(item))]
        clause = self.before[starts[-1] :]
        # «la polea ya la tengo, es de 80 mm»: a clause that is only its verb speaks of the one before.
        with_last = self.before[starts[-2] :] if len(starts) > 1 else clause
        sizes = self.dimension == "length" and any(item.get("topic") == "pulley" for item in with_last)
        resumes = any(item.text in _COPULAS or (sizes and item.text == "de") for item in clause)
        return with_last if resumes and all(item.is_small_word for item in clause) else clause

    def said_before(self, tag: str) -> Any:
        """The nearest such tag before it in its clause."""
        return next((item.tags[tag] for item in reversed(self.lead) if tag in item.tags), None)

    def said_after(self, tag: str) -> Any:
        """Such a tag just after it, past small words only."""
        for item in self.after[:4]:
            if tag in item.tags:
                return item.tags[tag]
            another_thing = item.text == "que" or (tag == "owner" and item.get("link") == "with")
            if another_thing or not (item.is_small_word or item.get("taken")):
                break
        return None

    @property
    def earlier(self) -> list["Quantity"]:
        return [self.previous, *self.previous.earlier] if self.previous else []

    @property
    def counts_something(self) -> bool:
        """«200 pollos»."""
        return bool(self.after) and self.after[0].is_unknown

    @property
    def of_both_shafts(self) -> bool:
        return any(item.text in ("ejes", "flechas") for item in (*self.lead, *self.after))

    @property
    def taken(self) -> str | None:
        """How a length was measured: as a radius, around the rim, on the pitch line, outside or inside."""
        found: str | None = self.said_after("taken") or self.said_before("taken")
        return found

    @property
    def link(self) -> str | None:
        """The small word that ties it to the quantity before, if only small words stand between."""
        if self.previous is None or len(self.before) > 3 or not all(item.is_small_word for item in self.before):
            return None
        return next((item.get("link") for item in self.before if item.get("link")), "")

    @property
    def preposition(self) -> str | None:
        return next((item.get("link") for item in reversed(self.lead[-3:]) if not item.get("filler")), None)

    @property
    def denied(self) -> bool:
        """«no son 800», «en vez de 5 HP»."""
        words = [item for item in self.lead if not item.is_small_word]
        return bool(words and words[-1].get("no"))

    @property
    def corrects(self) -> bool:
        return any(item.get("correction") or item.get("no") for item in self.before) and not self.denied


def _pauses(item: Item) -> bool:
    return bool(item.get("break")) or item.get("link") == "and"


def quantities(items: list[Item]) -> list[Quantity]:
    found: list[Quantity] = []
    gap: list[Item] = []
    dashes = sum(_is_minus(items, i) for i in range(len(items)))
    i = 0
    while i < len(items):
        if not (read := _quantity_at(items, i, gap)):
            gap.append(items[i])
            i += 1
            continue
        quantity, end = read
        if dashes == 1 and _is_minus(items, i - 1):  # several are a list's bullets
            quantity.values, quantity.said = tuple(-value for value in quantity.values), "-" + quantity.said
            gap.pop()
        quantity.before = gap
        _close(found, gap, quantity)
        found.append(quantity)
        gap, i = [], end
    _close(found, gap, None)
    for quantity in found:
        _share_unit(quantity)
    return found


def _is_minus(items: list[Item], i: int) -> bool:
    dash, figure = at(items, i), at(items, i + 1)
    return dash.text == "-" and not dash.glued and figure.glued and bool(figure.number) and not at(items, i - 1).number


def _close(found: list[Quantity], gap: list[Item], following: Quantity | None) -> None:
    if found:
        end = next((i for i, item in enumerate(gap) if _pauses(item)), len(gap))
        found[-1].after = gap[:end]
        if following:
            following.previous = found[-1]
            found[-1].next = following if end == len(gap) else None


def _quantity_at(items: list[Item], i: int, gap: list[Item]) -> tuple[Quantity, int] | None:
    item = items[i]
    if item.number is None:  # «caballo y medio»
        if item.get("unit") in ("HP", "m", "in", "h", "shift") and (part := _and_a_half(items, i + 1)):
            return Quantity((1 + part[0],), item.get("unit"), _said(items, i, part[1]), True), part[1]
        return None
    values, end = item.number.values, i + 1
    skip = at(items, end).text in ("solo", "de") and (item.number.fraction or at(items, end).text == "solo")
    unit = at(items, end + skip).get("unit")
    if unit == "foreign" and at(items, end).get("owner") and values[0] >= 100:
        unit = None  # «24 martillos» are counted; in «3450 cabezal 4500» the next figure's owner has begun
    if _is_amperes(items, end):
        unit = "foreign"
    elif unit is None and _is_in_a_code(items, i):
        return Quantity(values, "foreign", item.text), end
    label = _label(gap, values)
    if label and (unit is None or (_figure_follows(items, end + 1) and not at(items, end).glued and unit != "foreign")):
        unit = label
    elif unit:
        end += 1 + skip
        if unit in UNITS and values[-1] % 1 == 0 and (part := _and_a_half(items, end) or _remainder(items, end, unit)):
            values, end = (values[-1] + part[0],), part[1]
    return Quantity(values, unit, _said(items, i, end), item.number.fraction, item.number.unsure), end


def _is_in_a_code(items: list[Item], i: int) -> bool:
    """«W22», «IE3», «6PK1200»."""
    before, after = at(items, i - 1), at(items, i + 1)
    return (items[i].glued and before.is_unknown) or (
        after.glued and after.is_unknown and at(items, i + 2).glued and bool(at(items, i + 2).number)
    )


def _is_amperes(items: list[Item], i: int) -> bool:
    """«13A», but not «1750a900» nor «de 1750 A 900»."""
    letter = at(items, i)
    joins = _figure_follows(items, i) and (at(items, i + 1).glued or at(items, i - 1).value >= 300 or not letter.glued)
    return (
        letter.text == "a"
        and (letter.glued or letter.capital)
        and not (joins and at(items, i + 2).get("unit") not in _POWERS)
    )


def _said(items: list[Item], start: int, end: int) -> str:
    return "".join(("" if item.glued else " ") + item.text for item in items[start:end]).strip()[:40]


def _figure_follows(items: list[Item], i: int) -> bool:
    for item in items[i : i + 5]:
        if item.number:
            return True
        if not (item.is_small_word or item.get("owner")):
            break
    return False


def _label(gap: list[Item], values: tuple[float, ...]) -> str | None:
    """A unit written before its figure: «rpm del motor: 1750», «horas 8»."""
    for back, item in enumerate(reversed(gap[-6:]), 2):
        unit = item.get("unit")
        if unit and (
            at(gap, len(gap) - back).text in ("por", "x", "la") or (item.glued and at(gap, len(gap) - back).text == "/")
        ):  # «m3/h»
            break
        if unit in ("HP", "CV", "kW", "rpm", "h"):
            low, high = _LABEL_RANGES[UNITS[unit][0]]
            return str(unit) if low <= values[-1 if unit != "rpm" else 0] <= high else None
        if unit in ("poles", "teeth") or item.text in ("volts", "voltios", "amperios", "amp"):
            return str(unit)
        skippable = item.is_small_word or item.get("owner") or item.text in ("dia", "diarias", "trabajo", "uso")
        if not skippable or item.get("link") in ("with", "and") or item.get("topic") == "pulley":
            break
    return None


def _and_a_half(items: list[Item], i: int) -> tuple[float, int] | None:
    """«y medio» or «1/2» after the unit."""
    i += at(items, i).text == "y"
    part = at(items, i)
    if at(items, i + 1).get("unit") in UNITS and at(items, i + 1).get("unit") != "in":
        return None
    if part.text in ("medio", "media", "cuarto") and at(items, i - 1).text == "y":
        return 0.25 if part.text == "cuarto" else 0.5, i + 1
    return (part.value, i + 1) if part.number and part.number.fraction and part.value < 1 else None


def _remainder(items: list[Item], i: int, unit: str) -> tuple[float, int] | None:
    """«un metro veinte», «1 m con 20 cm», «8h30», «2 horas y 15 minutos»."""
    glued = at(items, i).glued
    i += at(items, i).text in ("con", "y")
    value, following = at(items, i).value, at(items, i + 1).get("unit")
    if unit == "m" and 10 <= value < 100 and following in (None, "cm"):
        return value / 100, i + 1 + bool(following)
    if unit == "h" and value < 60 and (following == "min" or (glued and following is None)):
        return value / 60, i + 1 + bool(following)
    return None


def _are_two_pulleys(first: Quantity, second: Quantity) -> bool:
    """Not «4 y 50 cm entre ejes», nor the end of «4 y 10 a 50 cm»."""
    if second.link == "to":
        return first.link != "and" and second.value <= 8 * first.value
    return second.link != "and" or not second.said_after("topic")


def _share_unit(quantity: Quantity) -> None:
    """«4 y 8 pulgadas», «3/4 o 1 HP», «220/380 V»: the second's unit is the first's too, if they are of a size."""
    first = quantity.previous
    if first and first.unit in _POWERS and quantity.unit is None and quantity.link == "or":  # «3 HP o de 5»
        quantity.unit = first.unit
    if first and first.unit is None and quantity.unit and quantity.link in ("and", "or", "to", "by"):
        a, b = first.as_written(quantity.unit), quantity.value
        near = {
            "speed": a >= 100,
            "teeth": a >= 8,
            "length": _are_two_pulleys(first, quantity),
        }
        alike = 0 < a <= 3 * b and b <= 3 * a and (quantity.link != "and" or first.preposition == "between")
        if near.get(quantity.dimension or "", alike) and (quantity.unit != "foreign" or a < 700):
            first.unit = quantity.unit
