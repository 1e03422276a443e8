"""Quantities with roles become facts, or doubts when they can be read in more than one way."""

import math
from collections.abc import Callable

from dialogs.facts import Facts
from dialogs.reading import corrections, lengths
from dialogs.reading.entities.hours import read_hours
from dialogs.reading.entities.items import Item
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.reading import Context, Reading
from dialogs.reading.speeds import read_speeds
from engine.catalog.model import Catalog
from engine.service import day_length

SAME = 0.04  # «10 HP (7,5 kW)» is one power said twice
Stated = list[tuple[Quantity, list[Facts]]]


def read_values(found: list[Quantity], items: list[Item], context: Context, catalog: Catalog, reading: Reading) -> None:
    if context.facts and found:
        found = corrections.replace_known(corrections.shift(found, context, reading), context, reading)
    elif context.facts:
        corrections.replace_unit(items, context, reading)

    def each(role: str, readings: Callable[[Quantity], list[Facts]]) -> None:
        _settle([(one, readings(one)) for one in found if one.role == role], reading)

    _powers([one for one in found if one.role == "power"], context, reading)
    _hours(read_hours(found, items, reading), reading)
    read_speeds(found, items, context, reading)
    lengths.read_pulleys(found, items, context, reading)
    lengths.read_width(found, catalog, context, reading)
    each("centre", lambda one: lengths.distances(one, "centre_mm", context.asking == "centre_mm"))
    each("span", lambda one: lengths.distances(one, "span_mm", context.asking == "span_mm"))
    each("length", lambda one: lengths.belt_lengths(one, context))
    each("limit", lambda one: [{"max_pulley_mm": size["mm"]} for size in lengths.pulley_sizes(one, [])])
    each("tooth_pitch", lambda one: lengths.profiles(one, catalog))
    each("arc", lambda one: [{"arc_deg": one.value}])
    each("count", lambda one: [{"count": one.value}])
    each("factor", lambda one: [{"service_factor": one.values[-1]}])
    reading.foreign = [one.said for one in found if one.role == "foreign"]
    for one in found:
        if one.role not in (None, "some_length") or (len(found) == 1 and corrections.mend(one, context, reading)):
            continue
        if one.role is None:
            reading.unplaced.append(one.said)
        else:
            pulley = lengths.pulley_sizes(one, [])[0]
            guesses: list[Facts] = [{"centre_mm": one.measured()}, {"driver_pulley": pulley}, {"driven_pulley": pulley}]
            reading.offer(one.said, [facts for facts in guesses if reading.keys.isdisjoint(facts)], sure=False)


def _settle(stated: Stated, reading: Reading) -> None:
    """Several figures for one fact: a correction wins, a repetition counts once, and the rest are asked about."""
    if not stated:
        return
    stated = [pair for pair in stated if not pair[0].denied] or stated
    if stated[-1][0].corrects:
        stated = stated[-1:]
    stated = [stated[0], *(other for other in stated[1:] if not _repeats(stated[0], other))]
    said = " o ".join(one.said for one, _ in stated[:3])
    sure = not any(one.unsure or one.denied for one, _ in stated)
    reading.offer(said, [facts for _, readings in stated for facts in readings], sure)


def _hours(stated: list[tuple[Quantity, float]], reading: Reading) -> None:
    """«5 o 6 horas» is not worth a question: every maker gives both the same factor."""
    alike = len({(day_length(hours, "rexon"), day_length(hours, "dunlop")) for _, hours in stated}) == 1
    if alike and len(stated) == 2 and stated[1][0].link and not stated[1][0].denied:
        stated = [max(stated, key=lambda pair: pair[1])]
    daily = [pair for pair in stated if pair[0].unit != "h/week"]
    for weekly, _ in stated:
        weekly.unsure |= not daily  # its days are not known
    _settle([(one, [{"hours": hours}]) for one, hours in daily or stated], reading)


def _repeats(first: tuple[Quantity, list[Facts]], second: tuple[Quantity, list[Facts]]) -> bool:
    return first[0].unit != second[0].unit and math.isclose(first[0].measured(), second[0].measured(), rel_tol=SAME)


def _power(quantity: Quantity, context: Context) -> list[Facts]:
    """A bare figure may be HP or kW, unless it corrects a power whose unit is known."""
    before = context.facts.get("power_unit") if quantity.corrects or context.correcting else None
    units = [unit] if (unit := quantity.unit or before) else ["W"] if quantity.value > 500 else ["HP", "kW"]
    if quantity.fraction and len(units) > 1:
        units = ["HP"]  # only horsepower is sold in fractions
    return [{"power_kw": quantity.measured(unit), "power_unit": unit} for unit in units]


def _powers(powers: list[Quantity], context: Context, reading: Reading) -> None:
    powers = [one for one in powers if one.unit] or powers
    if context.flow == "tension_multi" and len(powers) > 1 and powers[0].unit:  # the driven machines' powers add
        reading.facts |= {"power_kw": round(sum(one.measured() for one in powers), 4), "power_unit": powers[0].unit}
        return
    if len(powers) == 2 and powers[1].said_before("future") and not powers[0].said_before("absorbed"):
        powers = powers[1:]  # «era de 3 HP y le puse uno de 5»
    absorbed = [one for one in powers if one.said_before("absorbed") or _absorbed_after(one)]
    motors = [one for one in powers if not any(one is other for other in absorbed)]
    if absorbed and motors:
        _settle([(one, _power(one, context)) for one in absorbed], reading)
        reading.facts["motor_kw"] = motors[0].measured(motors[0].unit or "HP")
    else:
        if len(powers) == 2 and powers[0].lean * powers[1].lean < 0:  # a machine's own rating, and its motor's
            rated, motor = sorted(powers, key=lambda one: one.lean)
            powers = [motor] if motor.owned and motor.measured() >= rated.measured() else powers
        _settle([(one, _power(one, context)) for one in powers], reading)
        if (
            absorbed
            and "power_kw" in reading.facts
            and (motor_kw := context.facts.get("motor_kw") or context.facts.get("power_kw"))
        ):
            reading.facts["motor_kw"] = motor_kw


def _absorbed_after(power: Quantity) -> bool:
    claimed = power.next is not None and power.next.role == "power"
    adjective = bool(power.after) and power.after[0].text.endswith(("dos", "das", "les", "eje", "freno"))
    return bool(power.said_after("absorbed")) and (adjective or not claimed)
