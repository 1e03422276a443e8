"""The joint choice: the figures' meanings are chosen together, since a drive has one of each and obeys physics."""

import math
from collections.abc import Iterator, Mapping, Sequence
from heapq import nlargest
from operator import itemgetter
from typing import NamedTuple

from dialogs.flows import FOUR
from dialogs.measures import Dimension
from dialogs.reading.scene import Scene
from dialogs.reading.scoring.cues import FIGURE_CUES, SIDES, Cue, fired
from dialogs.reading.scoring.meanings import Sense, Standing, measured, senses
from dialogs.reading.scoring.spot import STANDINGS, Spot, kind, spots
from dialogs.reading.scoring.weights import Weights, log_shares
from dialogs.slots import CENTRE, POLES
from engine.geometry import belt_speed

BEAM = 10  # joint choices kept
MEANINGS = 5  # of each figure
MARGIN = 5.5  # a meaning this far under a figure's best, in log-probability, is not tried
WITHIN = 5  # figures apart, for two to bear on each other
OWN_SCORE = "own score"  # the cue whose weight scales what each figure scored alone
_SCORE = itemgetter(0)
_TO_DIAMETER = {"radius": 2, "around": 1 / math.pi}


class Placed(NamedTuple):
    """A figure with a meaning."""

    place: int
    sense: Sense
    standing: Standing
    value: float  # in the engine's unit
    score: float  # the log-probability of that meaning, taken alone

    @property
    def name(self) -> str:
        return self.sense.role.name if self.sense.role else "nothing"


Choice = tuple[Placed, ...]
Ranked = list[tuple[float, Choice]]  # best first, each with its probability


class Pair(NamedTuple):
    scene: Scene
    first: Placed
    second: Placed


class Whole(NamedTuple):
    scene: Scene
    choice: Choice


def placed(spot: Spot, sense: Sense, standing: Standing = Standing.CURRENT, score: float = 0.0) -> Placed:
    value = measured(spot.figure, sense.unit) * _TO_DIAMETER.get(sense.manner or "", 1)
    return Placed(spot.place, sense, standing, value, score)


def current(choice: Choice) -> list[Placed]:
    return [one for one in choice if one.standing is Standing.CURRENT]


def alone(spot: Spot, cues: list[str], weights: Mapping[str, Weights]) -> list[Placed]:
    """A figure's meanings, best first, with no regard for the other figures'."""
    options, scores = senses(spot.figure, spot.scene.manners), weights["sense"].scores(cues)
    by_sense = log_shares([sum([scores[name] for name in spot.aspects(one)]) for one in options])
    scores = weights["standing"].scores(cues)
    by_standing = list(zip(Standing, log_shares([scores[one] for one in Standing]), strict=True))
    found = [
        (share + own, sense, standing)
        for share, sense in nlargest(MEANINGS, zip(by_sense, options, strict=True), key=_SCORE)
        for standing, own in (by_standing if sense.role else [(Standing.CURRENT, 0.0)])
    ]
    best = nlargest(MEANINGS, found, key=_SCORE)
    return [placed(spot, sense, standing, score) for score, sense, standing in best if score > best[0][0] - MARGIN]


def choose(scene: Scene, weights: Mapping[str, Weights]) -> Ranked:
    return rank(scene, [alone(spot, fired(FIGURE_CUES, spot), weights) for spot in spots(scene)], weights["joint"])


def rank(scene: Scene, options: Sequence[Sequence[Placed]], joint: Weights, width: int = BEAM) -> Ranked:
    scale = joint.total([OWN_SCORE])
    beam: Ranked = [(0.0, ())]
    for meanings in options:
        grown: Ranked = []
        earlier = {one for _, choice in beam for one in choice[-WITHIN:]} if len(beam) * len(meanings) > 1 else set()
        for new in meanings:
            fits = {old: joint.total(fired(PAIR_CUES, Pair(scene, old, new))) for old in earlier}
            for score, choice in beam:
                together = sum([fits.get(old, 0) for old in choice[-WITHIN:]])
                grown.append((score + scale * new.score + together, (*choice, new)))
        grown = nlargest(width, grown, key=_SCORE)
        beam = [pair for pair in grown if pair[0] > grown[0][0] - 1.5 * MARGIN]
    scores = [score + joint.total(fired(WHOLE_CUES, Whole(scene, choice))) for score, choice in beam]
    ranked = zip(map(math.exp, log_shares(scores)), (choice for _, choice in beam), strict=True)
    return sorted(ranked, key=_SCORE, reverse=True)


def _gap(pair: Pair) -> str | None:
    """What stands between two neighbouring figures; None if they are not neighbours."""
    between = pair.scene.items[pair.first.place + 1 : pair.second.place]
    if any(item.figure for item in between):
        return None
    return " ".join(map(kind, between)) if len(between) <= 2 else "pause" if any(i.is_pause for i in between) else "far"


def _same_role(pair: Pair) -> Iterator[str]:
    _, first, second = pair
    if first.sense.role and first.name == second.name:
        standings = f"{first.standing} {second.standing}"
        equal = math.isclose(first.value, second.value, rel_tol=0.06)
        converted = equal and first.sense.unit != second.sense.unit
        yield from (f"{standings} {equal=}", f"{standings} {equal=} {converted=} {first.sense.role.part}")
        yield from (f"{standings} by {_gap(pair)}", f"{standings} in {pair.scene.context.flow}")


def _sequence(pair: Pair) -> Iterator[str]:
    scene, first, second = pair
    if (gap := _gap(pair)) is None:
        return
    a, b = first.sense.role, second.sense.role
    yield from (f"{first.name} {second.name}", f"{a and a.part} by {gap} {b and b.part}")
    if a and b:
        tags = {tag for item in scene.items[first.place + 1 : second.place] for tag in item.tags}
        paused = not tags.isdisjoint(("stop", "comma"))
        yield f"{first.standing} {second.standing} marked={not tags.isdisjoint(STANDINGS)} {paused=}"
        yield f"{a.measure.side} {b.measure.side} twins={a.part == b.part} owned={not tags.isdisjoint(SIDES)}"


def _twins(pair: Pair) -> Iterator[str]:
    scene, first, second = pair
    a, b = first.sense, second.sense
    if not (a.role and b.role):
        return
    if a.role.measure.dimension is b.role.measure.dimension is Dimension.LENGTH:
        if scene.items[first.place].is_bare or scene.items[second.place].is_bare:
            yield f"{a.role.part} {b.role.part} same unit={a.unit == b.unit}"
        yield f"{a.role.part} {b.role.part} same manner={a.manner == b.manner}"
    if a.role.measure.dimension is b.role.measure.dimension is Dimension.TIME:
        yield f"{a.unit} {b.unit}"
    if a.role.part == b.role.part and a.role is not b.role:
        yield f"{first.name} {second.name} {first.standing is second.standing}"
        if first.value > 0 and second.value > 0:
            yield f"{first.name} {second.name} times {round(math.log2(second.value / first.value))}"


def _unreplaced(whole: Whole) -> Iterator[str]:
    replaced = {one.name for one in current(whole.choice)}
    for one in whole.choice:
        yield from (f"{one.standing}", f"{one.standing} {one.name}") if one.name not in replaced else ()


def _physics(whole: Whole) -> Iterator[str]:
    values = {key: known.value for key, known in whole.scene.known.items()}
    values |= {one.name: one.value for one in current(whole.choice) if one.value > 0}
    (n1, d1, d2, n2), centre = (values.get(slot.key) for slot in FOUR), values.get(CENTRE.key)
    if n1 and (poles := values.get(POLES.key)):
        yield f"speed suits the poles={5400 <= n1 * poles <= 7200}"
    if n1 and n2 and d1 and d2:
        yield f"speeds and pulleys differ by {min(3, round(abs(math.log2(n1 * d1 / (n2 * d2))) * 2))}"
    if n1 and n2 and (d1 or d2):
        yield f"smaller pulley {round(math.log2((d1 or (d2 or 0) * n2 / n1) * min(1, n1 / n2)))}"
    yield from (f"belt speed {round(math.log2(belt_speed(d, n)))}" for n, d in ((n1, d1), (n2, d2)) if n and d)
    if centre and (d1 or d2):
        yield f"centre in pulleys {round(math.log2(centre / max(d1 or 0, d2 or 0)))}"


PAIR_CUES: tuple[Cue[Pair], ...] = (
    Cue("same role", _same_role, "tenía 3 hp, ahora 5 hp", "former current equal=False"),
    Cue("sequence", _sequence, "de 1750 a 900 rpm", "speed by to speed"),
    Cue("twins", _twins, "poleas de 4 y 8 pulgadas", "pulley pulley same unit=True"),
)
WHOLE_CUES: tuple[Cue[Whole], ...] = (
    Cue("unreplaced", _unreplaced, "mi vecino tiene 10 hp y yo un torno", "other power_kw"),
    Cue("physics", _physics, "motor a 1750 rpm con polea de 10 cm", "belt speed 3"),
)
