"""Quantities with roles become facts, or doubts when they can be read in more than one way."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from dialogs.facts import PULLEYS, Facts, driven_rpm, pulley_fact
from dialogs.reading import lengths
from dialogs.reading.hours import read_hours
from dialogs.reading.items import Item
from dialogs.reading.quantities import UNITS, Quantity
from dialogs.reading.reading import Context, Reading
from dialogs.reading.speeds import read_speeds
from engine.catalog.model import Catalog
from engine.units import INCH

SAME = 0.04  # «10 HP (7,5 kW)» is one power said twice
Stated = list[tuple[Quantity, list[Facts]]]


def read_values(found: list[Quantity], items: list[Item], context: Context, catalog: Catalog, reading: Reading) -> None:
    if not found and context.facts:
        _replace_unit(items, context, reading)
    found = _replace_known(found, context, reading)

    def each(role: str, readings: Callable[[Quantity], list[Facts]]) -> None:
        _settle([(one, readings(one)) for one in found if one.role == role], reading)

    _powers([one for one in found if one.role == "power"], context, reading)
    _settle([(one, [{"hours": hours}]) for one, hours in read_hours(found, items, reading)], reading)
    read_speeds(found, items, context, reading)
    lengths.read_pulleys(found, items, context, reading)
    lengths.read_width(found, catalog, context, reading)
    each("centre", lambda one: lengths.distances(one, "centre_mm", context.asking == "centre_mm"))
    each("span", lambda one: lengths.distances(one, "span_mm", context.asking == "span_mm"))
    each("length", lambda one: lengths.belt_lengths(one, context))
    each("limit", lambda one: [{"max_pulley_mm": size["mm"]} for size in lengths.pulley_sizes(one, [])])
    each("arc", lambda one: [{"arc_deg": one.value}])
    each("count", lambda one: [{"count": one.value}])
    each("factor", lambda one: [{"service_factor": one.values[-1]}])
    for one in found:
        if one.role == "some_length":
            pulley = lengths.pulley_sizes(one, [])[0]
            guesses: list[Facts] = [{"centre_mm": one.measured()}, {"driver_pulley": pulley}, {"driven_pulley": pulley}]
            guesses = [facts for facts in guesses if reading.keys.isdisjoint(facts)]
            near = [
                facts
                for facts in guesses
                if 0.7 < one.measured() / (_known(next(iter(facts)), context.facts) or math.inf) < 1.4
            ]
            mends = (one.corrects or context.correcting) and len(near) == 1  # «medí mal, son 58 cm»
            reading.offer(one.said, near if mends else guesses, sure=mends)
        elif one.role is None:
            reading.unplaced.append(one.said)


def _settle(stated: Stated, reading: Reading) -> None:
    """Several figures for one fact: a correction wins, a repetition counts once, and the rest are asked about."""
    if not stated:
        return
    stated = [pair for pair in stated if not pair[0].denied] or stated
    if stated[-1][0].corrects or (len(stated) > 1 and any(_repeats(stated[0], other) for other in stated[1:])):
        stated = (
            stated[-1:]
            if stated[-1][0].corrects
            else [stated[0], *(x for x in stated[1:] if not _repeats(stated[0], x))]
        )
    said = " o ".join(one.said for one, _ in stated[:3])
    sure = not any(one.unsure or one.denied for one, _ in stated)
    reading.offer(said, [facts for _, readings in stated for facts in readings], sure)


def _repeats(first: tuple[Quantity, list[Facts]], second: tuple[Quantity, list[Facts]]) -> bool:
    a, b = (next(iter(readings[0].values())) for _, readings in (first, second))
    return first[0].unit != second[0].unit and math.isclose(a, b, rel_tol=SAME)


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
    absorbed = [one for one in powers if one.said_before("absorbed") or _absorbed_after(one)]
    motors = [one for one in powers if not any(one is other for other in absorbed)]
    if absorbed and motors:
        _settle([(one, _power(one, context)) for one in absorbed], reading)
        reading.facts["motor_kw"] = motors[0].measured(motors[0].unit or "HP")
    else:
        _settle([(one, _power(one, context)) for one in powers], reading)
        if (
            absorbed
            and "power_kw" in reading.facts
            and (motor := context.facts.get("motor_kw") or context.facts.get("power_kw"))
        ):
            reading.facts["motor_kw"] = motor


def _absorbed_after(power: Quantity) -> bool:
    claimed = power.next is not None and power.next.role == "power"
    adjective = bool(power.after) and power.after[0].text.endswith(("dos", "das", "les", "eje", "freno"))
    return bool(power.said_after("absorbed")) and (adjective or not claimed)


def _replace_known(found: list[Quantity], context: Context, reading: Reading) -> list[Quantity]:
    """«no son 800 sino 900», «de 8 a 12 horas»: the old figure says which fact the new one replaces."""
    for old in found:
        key = _fact_holding(old, context.facts)
        others = [one for one in found if one is not old and (one.previous is old or old.previous is one)]
        others = [one for one in others if not (one.denied and old.denied)]
        new = next((one for one in reversed(others) if one.role in (old.role, None) or not one.unit), None)
        changed = new is not None and new.previous is old and new.link in ("to", "by") and key != "driver_rpm"
        denied = old.denied or (
            new is not None and new.previous is old and any(item.get("no") for item in old.after[:1])
        )
        if key is None or not (denied or (changed and (old.corrects or key == "driven_rpm"))):
            continue
        if new is None:
            reading.facts[key] = None
            return [one for one in found if one is not old]
        unit = new.unit or old.unit or _unit_of(key, old, context.facts)
        new.unit = unit
        if key.endswith("_pulley"):
            reading.facts[key] = lengths.pulley_sizes(new, [])[0]
        else:
            reading.facts |= {key: new.measured()} | ({"power_unit": unit} if key == "power_kw" else {})
        return [one for one in found if one is not old and one is not new]
    return found


def _replace_unit(items: list[Item], context: Context, reading: Reading) -> None:
    """«son kW, no HP»: the same figure in another unit. For a length, which one is meant is confirmed."""
    words = [item for item in items if not item.is_small_word]
    units = [
        item.get("unit")
        for i, item in enumerate(words)
        if item.get("unit") in UNITS and not (i and words[i - 1].get("no"))
    ]
    facts = context.facts
    if len(units) != 1 or len(words) > 6 or reading.wishes.keys() & {"question", "dont_know", "flow"}:
        return
    dimension, size = UNITS[units[0]]
    if dimension == "power" and "power_kw" in facts and facts.get("power_unit") not in (None, units[0]):
        figure = facts["power_kw"] / UNITS[facts["power_unit"]][1]
        reading.facts |= {"power_kw": round(figure * size, 4), "power_unit": units[0]}
    elif dimension == "length":
        given = {key: facts[key] for key in PULLEYS if key in facts and facts[key]["unit"] != units[0]}
        again = {
            key: pulley_fact(one["mm"] / UNITS[one["unit"]][1] * size, units[0], one["taken"])
            for key, one in given.items()
        }
        if again:
            reading.offer(words[-1].text, [again, *({key: one} for key, one in again.items())], sure=False)


def _candidates(key: str, facts: Facts) -> Sequence[str | None]:
    by_key: dict[str, Sequence[str | None]] = {
        "power_kw": (facts.get("power_unit"), "HP", "kW", "CV", "W"),
        "driver_rpm": ("rpm",),
        "driven_rpm": ("rpm",),
        "hours": ("h", "shift"),
    }
    return by_key.get(key, ("in", "cm", "mm", "m"))


def _known(key: str, facts: Facts) -> Any:
    value = driven_rpm(facts) if key == "driven_rpm" else facts.get(key)
    return value["mm"] if isinstance(value, dict) else value


def _unit_of(key: str, quantity: Quantity, facts: Facts) -> str | None:
    """The unit in which a figure equals the known fact, if there is one."""
    known = _known(key, facts)
    units = [unit for unit in _candidates(key, facts) if unit in UNITS and quantity.unit in (None, unit)]
    return next(
        (unit for unit in units if known and abs(quantity.measured(unit) - known) < min(0.002 * known, INCH)), None
    )


def _fact_holding(quantity: Quantity, facts: Facts) -> str | None:
    keys = ("power_kw", "driver_rpm", "driven_rpm", "hours", "driver_pulley", "driven_pulley", "centre_mm")
    holding = [key for key in keys if _unit_of(key, quantity, facts)]
    return holding[0] if len(holding) == 1 else None
