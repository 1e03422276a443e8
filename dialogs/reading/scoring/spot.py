"""A figure in its place: the words and figures around it, and the traits that several cues use."""

import math
from collections.abc import Container, Iterator
from itertools import islice, takewhile

from dialogs.measures import Dimension
from dialogs.reading.data import words
from dialogs.reading.entities.items import NOTHING, Figure, Item, at
from dialogs.reading.scene import Scene
from dialogs.reading.scoring.meanings import NO_SENSE, Sense, aspects, measured, senses
from dialogs.reading.text.numbers import motor_speed

STANDINGS = frozenset(words.STANDINGS)
NEAR = 1.7  # a corrected figure is usually within this factor of the one that it replaces
REACH = 24  # items each way
_SIZES = ((1, "tiny"), (30, "small"), (99, "tens"), (299, "hundreds"), (9999, "large"), (math.inf, "huge"))


def shape(item: Item) -> str:
    """A figure's dimension or, with no unit, its size."""
    size = "motor" if motor_speed(item.value) == "common" else next(s for top, s in _SIZES if item.value <= top)
    return f"<{item.dimension or size}>"


def word(item: Item) -> str:
    return shape(item) if item.figure else "¶" if item.text == "\n" else item.word or "|"


def kind(item: Item) -> str:
    """An item's first class, which many words share."""
    return word(item) if item.figure or item is NOTHING else item.tags[0] if item.tags else item.unit or "word"


def sides(run: list[Item]) -> list[str]:
    return [side for item in run for side in [words.SIDES[tag] for tag in item.tags if tag in words.SIDES][:1]]


def compare(value: float, other: float) -> str:
    times = value / other if value > 0 and other > 0 else 0
    return "equal" if abs(times - 1) < 0.003 else "near" if 1 / NEAR < times < NEAR else "far"


def are_rivals(one: Item, other: Item) -> bool:
    """Whether two figures could be two values of the same thing."""
    dimensions, low, high = {one.dimension, other.dimension}, min(one.value, other.value), max(one.value, other.value)
    if None not in dimensions:
        return len(dimensions) == 1
    speeds = dimensions <= {None, Dimension.SPEED} and low >= 100
    return speeds or (high <= 5 * low and not dimensions & {Dimension.FOREIGN, Dimension.MARKING, Dimension.SECTION})


class Spot:
    """Each run of items is nearest first. The lead and trail end at a pause or a figure; the gaps only at a figure."""

    def __init__(self, scene: Scene, place: int, figure: Figure) -> None:
        self.scene, self.place, self.figure, self.item = scene, place, figure, scene.items[place]
        self.before, self.after = scene.items[max(0, place - REACH) : place][::-1], scene.items[place + 1 :][:REACH]
        self.gap_before = list(takewhile(lambda item: not item.figure, self.before))
        self.gap_after = list(takewhile(lambda item: not item.figure, self.after))
        self.lead = list(takewhile(lambda item: not item.is_pause, self.gap_before))
        self.trail = list(takewhile(lambda item: not item.is_pause, self.gap_after))
        self.previous, self.following = at(self.before, len(self.gap_before)), at(self.after, len(self.gap_after))
        self.rivals = [i for i in scene.figures if i != place and are_rivals(self.item, scene.items[i])]
        self.rank = "<" * any(i < place for i in self.rivals) + "." + ">" * any(i > place for i in self.rivals)
        self.preposition = next((kind(one) for one in self.lead[:3] if not one.has("hedge", "filler", "bracket")), "|")
        self.shape, self.marker, self.side_after = shape(self.item), self._marker(), self._side_after()
        self.side_before = "".join(dict.fromkeys(sides(self.lead)[:3])) or "-"
        self.nearest_rivals: list[tuple[str, Spot]] = []
        runs = ((one.figure for one in run if one.figure and one.figure.unit) for run in (self.before, self.after))
        self._beside = [one for run in runs for one in islice(run, 1)]  # the nearest figure with a unit on each side

    def _marker(self) -> str:
        """The words of standing that govern it: those of its clause before it; else after it; else of its sentence."""
        clause = takewhile(lambda one: not (one.is_pause or (one.figure and are_rivals(self.item, one))), self.before)
        for where, run in (("", clause), ("then ", self.trail), ("earlier ", self.gap_before)):
            if found := [tag for item in run for tag in item.tags if tag in STANDINGS]:
                return where + "+".join(sorted(set(found[:2])))
        return "unmarked"

    def _side_after(self) -> str:
        """The side named just after it, how that word is tied to it, and whether another figure claims the word."""
        place = next((i for i, item in enumerate(self.trail[:6]) if sides([item])), None)
        if place is None:
            return "-"
        tie = next((kind(item) for item in self.trail[:place] if item.has(*words.LINKS, "bracket", "is")), "next")
        rest = self.gap_after[place + 1 :]
        claimed = self.following.figure and len(rest) <= 3 and not any(one.has("and", *words.PAUSES) for one in rest)
        then = "rival" if claimed and are_rivals(self.item, self.following) else "figure" if claimed else "end"
        return f"{tie} {sides(self.trail)[0]} {then}"

    def aspects(self, sense: Sense) -> tuple[str, ...]:
        """A sense's own aspects, and how it sits with the question, the known facts and the figures beside it."""
        (role, unit, _), figure, asking = sense, self.figure, self.scene.context.asking
        found = [*aspects(sense, figure.dimension), *["asked"] * bool(role and asking and role.name == asking.key)]
        if role and (known := self.scene.known.get(role.name)):
            how = "shifted" if figure.shift else compare(measured(figure, unit or known.unit), known.value)
            same_digits = unit != known.unit and compare(measured(figure, known.unit), known.value) == "equal"
            found += [f"known/{how}", *["known/latest"] * known.latest, *["known/digits"] * same_digits]
        if role and figure.unit is None:
            beside = [one.unit for one in self._beside if one.dimension is role.measure.dimension]
            kept = [one.unit for one in self.scene.known.values() if one.measure.part == role.part == "pulley"]
            found += [f"{name}/{unit in units}" for name, units in (("beside", beside), ("kept", kept)) if units]
        return tuple(found)

    def nearest(self, run: list[Item], classes: Container[str], count: int = 1) -> Iterator[str]:
        """The first few words of those classes along a run, each with the most that stands in its way."""
        way = "own"
        for item in run:
            if item.figure:
                way = "past-rival" if way == "past-rival" or are_rivals(self.item, item) else "past-figure"
            elif found := [tag for tag in item.tags if tag in classes]:
                yield f"{'+'.join(found)} {way}"
                if not (count := count - 1):
                    return
            if way in ("own", "past-comma") and item.is_pause:
                way = "past-stop" if item.has("stop") else "past-comma"

    def first(self, run: list[Item], classes: Container[str]) -> str:
        return next(self.nearest(run, classes), "none")


def spots(scene: Scene) -> list[Spot]:
    """Of the figures that could mean something."""
    every = {i: Spot(scene, i, figure) for i, figure in scene.figures.items() if senses(figure) != (NO_SENSE,)}
    for spot in every.values():
        earlier = [("earlier", every[i]) for i in spot.rivals if i in every and i < spot.place]
        later = [("later", every[i]) for i in spot.rivals if i in every and i > spot.place]
        spot.nearest_rivals = earlier[-1:] + later[:1]
    return list(every.values())
