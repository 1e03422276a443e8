"""Pulleys, teeth, the centre distance and a belt's own measurements."""

import math
from collections.abc import Callable

from dialogs.facts import Facts, driven_rpm, pulley_fact
from dialogs.reading.entities.items import Item
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.owners import SURE
from dialogs.reading.reading import Context, Reading
from engine.catalog.model import Catalog
from engine.geometry import belt_speed
from engine.jobs.identify import sections_of_size

TO_DIAMETER = {"radius": 2, "around": 1 / math.pi}
LARGEST_BARE_MM = 1250  # a larger figure with no unit is more likely a speed, and is confirmed
PITCH_TOLERANCE = 0.04
SMALLEST_PULLEY_MM, FASTEST_BELT_M_S = 50, 35  # past these, a reading is implausible


def _pulley_units(quantity: Quantity, others: list[Quantity]) -> list[str]:
    """A bare diameter is in inches, as pulleys are sold, until it is too large to be sure."""
    if quantity.unit:
        return [quantity.unit]
    value = quantity.values[-1]
    shared = [one.unit for one in others if one.unit and (one.unit == "mm") == (value > 60)]
    if shared and not quantity.fraction:
        return shared[:1]
    return ["in"] if value <= 30 or quantity.fraction else ["in", "cm", "mm"] if value <= 60 else ["mm"]


def pulley_sizes(quantity: Quantity, others: list[Quantity]) -> list[Facts]:
    taken = quantity.taken
    return [
        pulley_fact(quantity.measured(unit) * TO_DIAMETER.get(taken or "", 1), unit, taken)
        for unit in _pulley_units(quantity, others)
    ]


def read_pulleys(found: list[Quantity], items: list[Item], context: Context, reading: Reading) -> None:
    pulleys = [one for one in found if one.role == "pulley"]
    for one in pulleys:
        one.unsure |= one.unit is None and one.value > LARGEST_BARE_MM
    facts = context.facts | reading.facts
    driver, driven = facts.get("driver_rpm"), driven_rpm(facts)
    ratio = driver / driven if driver and driven and driver > 0 and driven > 0 else None

    def lean(quantity: Quantity) -> float:
        mm = pulley_sizes(quantity, pulleys)[0]["mm"]
        # Were this the machine's pulley, the motor's would be too small; were it the motor's, the belt too fast.
        too_small = ratio is not None and mm / ratio < SMALLEST_PULLEY_MM
        too_fast = bool(driver) and belt_speed(mm, driver or 0) > FASTEST_BELT_M_S
        return 0 if quantity.owned and abs(quantity.lean) == 6 else 2 * too_small - 2 * too_fast

    if facts.get("machine") == "woodworking":  # a band saw's «volantes» carry its blade
        pulleys = [
            one
            for one in pulleys
            if not any(item.text.startswith("volante") for item in one.lead[-3:]) or len(pulleys) > 1
        ]
    both = any(item.get("both") for item in items)
    _sides(pulleys, "pulley", lambda one: pulley_sizes(one, pulleys), lean, ratio, both, context, reading)
    teeth = [one for one in found if one.role == "teeth"]
    _sides(teeth, "teeth", lambda one: [one.value], lambda _: 0, ratio, both, context, reading)


def _sides(
    found: list[Quantity],
    noun: str,
    values: Callable[[Quantity], list[Facts] | list[float]],
    plausibility: Callable[[Quantity], float],
    ratio: float | None,
    both: bool,
    context: Context,
    reading: Reading,
) -> None:
    """Gives each pulley, or each count of teeth, to the motor or to the machine."""
    driver, driven = f"driver_{noun}", f"driven_{noun}"
    small_drives = 0 if ratio == 1 else -1 if ratio and ratio < 1 else 1
    groups: list[list[Quantity]] = []
    for one in found:
        if groups and one.previous is groups[-1][-1] and not one.owned and (one.link == "or" or one.corrects):
            groups[-1] = [*groups[-1], one] if one.link == "or" else [one]
            one.lean, one.owned = one.previous.lean, one.previous.owned
        else:
            groups.append([one])

    def lean(quantity: Quantity) -> float:
        size = quantity.said_before("size") or quantity.said_after("size") or 0
        return quantity.lean + 4 * size * small_drives + plausibility(quantity)

    def offer(group: list[Quantity], *keys: str) -> None:
        readings = [{key: value} for key in keys for one in group for value in values(one)]
        reading.offer(
            " o ".join(one.said for one in group), readings, not any(one.unsure or one.denied for one in group)
        )

    if len(groups) == 1:
        first, facts = groups[0][0], context.facts
        score = lean(first)
        if both and not first.owned:
            reading.offer(first.said, [{driver: value, driven: value} for value in values(first)])
            return
        if not first.owned and not first.said_before("size"):
            if context.asking in (driver, driven) and not first.corrects:
                score = 9 if context.asking == driver else -9
            elif (driver in facts) != (driven in facts) and (first.corrects or context.correcting):
                score += 3 if driver in facts else -3
        offer(groups[0], *[driver] * (score > -SURE), *[driven] * (score < SURE))
    elif len(groups) == 2:
        first, second = groups[0][0], groups[1][0]
        sizes = [value["mm"] if isinstance(value := values(one)[0], dict) else value for one in (first, second)]
        by_size = small_drives * ((sizes[0] < sizes[1]) - (sizes[0] > sizes[1])) * (4 if ratio else 1.5)
        paired = second.link is not None and not second.owned  # «poleas de 4 y 8» says nothing of whose they are
        margin = (first.lean * first.owned if paired else lean(first) - lean(second)) + by_size + 0.5
        if first.owned and second.owned and first.lean * second.lean > 0:
            offer([*groups[0], *groups[1]], driver if first.lean > 0 else driven)
        elif abs(margin) >= SURE or sizes[0] == sizes[1]:
            offer(groups[margin < 0], driver)
            offer(groups[margin >= 0], driven)
        else:
            a, b = values(first)[0], values(second)[0]
            reading.offer(f"{first.said} y {second.said}", [{driver: a, driven: b}, {driver: b, driven: a}])
    else:
        reading.unplaced += [one.said for one in found]


def distances(quantity: Quantity, key: str, asked: bool) -> list[Facts]:
    """A bare distance is in metres if tiny and in mm if large. Between, it is cm only if the question said so."""
    value = quantity.values[0]
    if quantity.unit:
        units = [quantity.unit]
    elif value < 4:
        units = ["m"]
    elif value >= 300:
        units = ["mm"]
    else:
        units = ["cm", "mm"] if value >= 150 else ["cm"] if asked and value >= 30 else ["cm", "in"]
    return [{key: quantity.measured(unit)} for unit in units]


def belt_lengths(quantity: Quantity, context: Context) -> list[Facts]:
    asked, taken = context.asking == "outside_length_mm", quantity.taken
    sides = [taken] if taken in ("outside", "inside") else ["outside"] if asked else ["outside", "inside"]
    return [facts for side in sides for facts in distances(quantity, f"{side}_length_mm", asked)]


def read_width(found: list[Quantity], catalog: Catalog, context: Context, reading: Reading) -> None:
    """A belt's width names its section, or the two that it may be."""
    width, height = (next((one for one in found if one.role == role), None) for role in ("width", "height"))
    if width and "section" not in reading.keys and "belt" not in reading.keys:
        if height is None and width.next and width.next.link == "by" and width.next.role == "width":
            height = width.next
        sections = sections_of_size(
            catalog, width.measured(width.unit or "mm"), height.measured(height.unit or "mm") if height else None
        )
        reading.offer(width.said, [{"section": section.name} for section in sections])


def profiles(quantity: Quantity, catalog: Catalog) -> list[Facts]:
    """The timing profiles whose teeth are that far apart."""
    pitch = quantity.measured(quantity.unit or "mm")
    return [
        {"profile": name} for name, one in catalog.timing.items() if abs(pitch / one.pitch_mm - 1) <= PITCH_TOLERANCE
    ]
