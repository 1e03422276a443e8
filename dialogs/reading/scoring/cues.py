"""The cues to a figure's meaning. A cue only says what it sees; what that is worth is fitted.

In each example, which is also the cue's test, the figure is in braces and `sees` is one thing that the cue reports.
"""

import math
from collections.abc import Callable, Iterable, Iterator
from itertools import combinations
from typing import Generic, NamedTuple, TypeVar

from dialogs.reading.data import words
from dialogs.reading.entities.items import Item, at
from dialogs.reading.scoring.meanings import measured
from dialogs.reading.scoring.spot import STANDINGS, Spot, compare, kind, shape, sides, word
from dialogs.reading.text.numbers import motor_speed

Seen = TypeVar("Seen")
OWNERS = frozenset((*words.OWNERS, "named"))
SIDES, TOPICS, MANNERS = frozenset(words.SIDES), frozenset(words.TOPICS), frozenset(words.MANNERS)


class Cue(NamedTuple, Generic[Seen]):
    name: str
    look: Callable[[Seen], Iterable[str]]
    example: str
    sees: str


def fired(cues: Iterable[Cue[Seen]], seen: Seen) -> list[str]:
    return list(dict.fromkeys([f"{cue.name}: {detail}" for cue in cues for detail in cue.look(seen)]))


def _size(spot: Spot) -> Iterator[str]:
    figure, value = spot.figure, measured(spot.figure, spot.figure.unit)
    yield from (spot.shape, f"{figure.unit} {figure.form}", f"{spot.shape} {figure.form}")
    if value > 0 and not figure.name:
        yield from (f"{figure.dimension} {steps}/{round(math.log2(value) * steps)}" for steps in (1, 3))
        roundness = next((step for step in (100, 50, 10, 5, 1) if spot.item.value % step == 0), 0)
        yield f"{spot.shape} round {roundness} {motor_speed(value)}"
        yield f"{figure.unit} = {spot.item.value:g}"
    if figure.name:
        yield f"{spot.shape} {figure.name.rstrip('0123456789.')}"


def _next_words(spot: Spot) -> Iterator[str]:
    for name in (word, kind):
        a, b, c, _, d, e, f = (name(at(spot.scene.items, spot.place + offset)) for offset in range(-3, 4))
        yield from (f"{c} _", f"{b} {c} _", f"{a} {b} {c} _", f"{b} * _", f"_ {d}", f"_ {d} {e}", f"_ * {e}")
        yield from (f"{c} _ {d}", f"_ {d} {e} {f}", f"{c} {spot.shape}", f"{spot.shape} {d}")
    yield f"glued {spot.item.glued} {at(spot.after, 0).glued} {kind(at(spot.before, 0))}"


def _telling(run: list[Item]) -> list[Item]:
    return [item for item in run if not item.is_small_word]


def _head_before(spot: Spot) -> Iterator[str]:
    """The last telling words of its clause, and the small word that ties the figure to them."""
    heads = _telling(spot.lead)
    for name in (word, kind):
        head, earlier = (name(at(heads, i)) for i in range(2))
        yield from (head, f"{head} {spot.preposition}", f"{earlier} {head}", f"{head} {spot.preposition} {spot.shape}")


def _head_after(spot: Spot) -> Iterator[str]:
    heads = _telling(spot.trail)
    link = kind(spot.trail[0]) if heads and spot.trail[0].is_small_word else "|"
    claimed = len(spot.trail) == len(spot.gap_after) and spot.following.figure and shape(spot.following)
    for name in (word, kind):
        head, later = (name(at(heads, i)) for i in range(2))
        yield from (f"{link} {head}", f"{head} {later}", f"{link} {head} then {claimed}")


def _bag(run: list[Item]) -> Iterator[str]:
    for item in run[:10]:
        yield word(item)
        yield from (f"[{tag}]" for tag in item.tags)


def _setting(spot: Spot) -> Iterator[str]:
    """Its main traits, two at a time: «motor» before a figure means one thing for 5 and another for 1750."""
    traits = (
        f"is {spot.shape}",
        f"by {spot.preposition}",
        f"head {kind(at(_telling(spot.lead), 0))}",
        f"tail {kind(at(spot.after, 0))} {kind(at(_telling(spot.trail), 0))}",
        f"owner {spot.first(spot.before, OWNERS)}",
        f"topic {spot.first(spot.before, TOPICS)}",
        f"then {spot.first(spot.trail, OWNERS | TOPICS)}",
        f"after {kind(spot.previous)}",
        f"rank {spot.rank}",
        f"marked {spot.marker}",
    )
    yield from (f"{one}, {other}" for one, other in combinations(traits, 2))
    yield from (f"{traits[0]}, {traits[1]}, {other}" for other in traits[4:6])
    yield " ".join(spot.nearest(spot.before, SIDES, 2))
    yield " ".join(spot.nearest(spot.lead, TOPICS, 3))


def _sides(spot: Spot) -> Iterator[str]:
    """Which side's words stand around it, around its rivals, and earlier in the message."""
    before, after, earlier = spot.side_before, spot.side_after, (*sides(spot.before[len(spot.lead) :]), "-")[0]
    around = f"{before} _ {after}"
    yield from (f"{before} _", f"_ {after}", around, f"{before} _ {spot.preposition}", f"{around} {spot.shape}")
    yield from (f"{earlier}, {before} _ {spot.rank}", f"{earlier}, {around}")
    for order, other in spot.nearest_rivals:
        yield from (f"{order} {other.side_before} _", f"{order} _ {other.side_after}", f"{before}, {other.side_before}")
        yield f"{around}, {order} {other.side_before} _ {other.side_after}"


def _both_ways(spot: Spot, classes: frozenset[str], count: int) -> Iterator[str]:
    yield from (f"{one} _" for one in spot.nearest(spot.before, classes, count))
    yield from (f"_ {one}" for one in spot.nearest(spot.after, classes, count))


def _markers(spot: Spot) -> Iterator[str]:
    before, after = spot.first(spot.before, STANDINGS), spot.first(spot.after, STANDINGS)
    yield from (f"{before} _ {spot.rank}", f"_ {after} {spot.rank}", f"{before} _ {after}", f"{before} {spot.shape}")
    yield from (spot.marker, *_both_ways(spot, STANDINGS, 3))


def _neighbours(spot: Spot) -> Iterator[str]:
    for where, other, gap in (("after", spot.previous, spot.gap_before), ("before", spot.following, spot.gap_after)):
        if other.figure is None:
            yield f"{where} none {spot.shape}"
            continue
        link = " ".join(map(kind, gap)) if len(gap) <= 3 else "far"
        yield from (f"{where} {shape(other)} {spot.shape}", f"{where} {shape(other)} by {link} {spot.shape}")
        yield from (f"{where} {other.figure.unit} by {link}", f"{where} {other.figure.unit} {spot.figure.unit}")


def _rivals(spot: Spot) -> Iterator[str]:
    yield f"{spot.rank} {spot.shape} of {min(len(spot.rivals), 3)}"
    for i in spot.rivals[:4]:
        other, theirs, order = spot.scene.items[i], spot.scene.figures[i], "after" if i < spot.place else "before"
        size = f"{compare(other.value, spot.item.value)} {'larger' if other.value > spot.item.value else 'smaller'}"
        same = math.isclose(measured(theirs, theirs.unit), measured(spot.figure, spot.figure.unit), rel_tol=0.06)
        yield from [f"{order} the same in another unit"] * (same and theirs.unit != spot.figure.unit)
        yield from (f"{order} {size} {spot.shape}", f"{spot.shape} with {shape(other)} {motor_speed(other.value)}")


def _rivals_words(spot: Spot) -> Iterator[str]:
    """What is said of the nearest rival on each side tells against this figure."""
    for order, other in spot.nearest_rivals:
        yield from (f"{order} {one}" for one in other.nearest(other.gap_before, STANDINGS, 2))
        yield from (f"{order} {word(item)}" for item in other.lead[:5] if not item.is_small_word)
        yield f"{order} {other.first(other.lead, TOPICS)} {spot.shape}"
        yield from (f"{order} {other.marker}", f"{spot.marker}, {order} {other.marker}")
        yield f"{spot.marker} against {other.marker}"


def _question(spot: Spot) -> Iterator[str]:
    context, alone = spot.scene.context, len(spot.scene.figures) == 1
    named = any(item.has(*OWNERS, *TOPICS) for item in spot.lead + spot.trail)
    opens = spot.previous.figure is None
    yield from (f"{context.asking} {spot.shape}", f"{context.asking} {named=} {opens=}", f"in {context.flow}")
    if context.asking and context.asking.measure:
        fits = spot.figure.dimension in (None, context.asking.measure.dimension)
        yield f"{context.asking} {fits=} {named=} {alone=} corrects={spot.scene.corrects}"


def _known(spot: Spot) -> Iterator[str]:
    """How it compares with each fact that it could replace."""
    for key, known in spot.scene.known.items():
        if spot.figure.dimension in (None, known.measure.dimension):
            how = compare(measured(spot.figure, spot.figure.unit or known.unit), known.value)
            yield from (f"{how} {key}", f"{how} {spot.marker}") if how != "far" else ()
            yield from [f"{key} {spot.shape}"] * bool(spot.figure.dimension or how != "far" or key.endswith("rpm"))
    yield f"{bool(spot.scene.known)} corrects={spot.scene.corrects} of {min(len(spot.scene.figures), 2)}"


def _stems(spot: Spot) -> Iterator[str]:
    """The start and end of each word before it: «compr-» and «-aba» say much of verbs that were never seen."""
    for item in _telling(spot.gap_before)[:5]:
        if len(item.text) > 3 and item.text.isalpha():
            yield from (f"{item.word[:4]}-", f"-{item.text[-3:]}", f"-{item.text[-1]}")


def _message(spot: Spot) -> Iterator[str]:
    scene = spot.scene
    yield f"plate={scene.is_plate} {spot.shape}"
    yield f"{min(len(scene.figures), 4)} figures {spot.shape}"
    yield from (f"[{tag}] {spot.shape}" for tag in sorted(scene.tags & {"pulley", "belt", "motor", "named", "speed"}))
    yield from (f"[{tag}] {spot.rank}" for tag in sorted(scene.tags & STANDINGS))
    yield from scene.hints
    units = {other.unit for i, other in scene.figures.items() if i != spot.place}
    yield from (f"{unit} {spot.shape}" for unit in sorted(filter(None, units)))


FIGURE_CUES: tuple[Cue[Spot], ...] = (
    Cue("size", _size, "motor a {1750}", "<motor>"),
    Cue("next words", _next_words, "modelo {320}", "identifier _"),
    Cue("head before", _head_before, "la polea es de {4}", "pulley of"),
    Cue("head after", _head_after, "{900 rpm} en la máquina", "in machine"),
    Cue("in its lead", lambda spot: _bag(spot.lead), "antes trabajaba {8 horas}", "[past]"),
    Cue("in its trail", lambda spot: _bag(spot.trail), "{50 cm} entre ejes", "[centre]"),
    Cue("stems", _stems, "molía {8 horas}", "-lia"),
    Cue("since the last figure", lambda spot: _bag(spot.gap_before[len(spot.lead) :]), "perdón, {5}", "[correction]"),
    Cue("until the next figure", lambda spot: _bag(spot.gap_after[len(spot.trail) :]), "{5}, digo 7", "[correction]"),
    Cue("owner", lambda spot: _both_ways(spot, OWNERS, 2), "motor de 5 hp {1750}", "motor past-figure _"),
    Cue("topic", lambda spot: _both_ways(spot, TOPICS, 2), "{13 mm} de ancho", "_ width own"),
    Cue("setting", _setting, "el motor a {1750}", "is <motor>, owner motor own"),
    Cue("sides", _sides, "{1750} el motor y 900 la máquina", "- _ next M end"),
    Cue("standing", _markers, "mi vecino tiene {10 hp} y yo 5 hp", "others own _ .>"),
    Cue("manner", lambda spot: _both_ways(spot, MANNERS, 1), "radios de 5 cm y {15 cm}", "radius past-rival _"),
    Cue("neighbours", _neighbours, "{4} y 8 pulgadas", "before in by and"),
    Cue("rivals", _rivals, "1750 a {900}", "after far larger <large>"),
    Cue("rival's words", _rivals_words, "{3 hp}, ahora 5 hp", "later today own"),
    Cue("question", _question, "/calcular >> torno >> {2}", "power_kw <small>"),
    Cue("known", _known, "torno de 5 hp >> mejor {7,5}", "near power_kw"),
    Cue("message", _message, "V 220 Hz 60 rpm {1750}", "plate=True <speed>"),
)
