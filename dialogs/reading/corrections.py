"""Corrections that do not say what they correct: the facts already known have to tell."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from dialogs.facts import PULLEYS, Facts, driven_rpm, pulley_fact
from dialogs.reading import lengths
from dialogs.reading.entities.items import Item
from dialogs.reading.entities.quantities import UNITS, Quantity
from dialogs.reading.reading import Context, Reading
from engine.units import INCH

LENGTHS = (*PULLEYS, "centre_mm")
FIGURES = ("power_kw", "driver_rpm", "driven_rpm", "hours", *LENGTHS)
_BY_ROLE = {
    "power": FIGURES[:1],
    "speed": FIGURES[1:3],
    "hours": FIGURES[3:4],
    "pulley": PULLEYS,
    "centre": ("centre_mm",),
}
NEAR = 1.6  # a corrected figure is within this factor of the one that it replaces


def mend(quantity: Quantity, context: Context, reading: Reading) -> bool:
    """«mejor 45», «medí mal, son 58 cm»: replaces the one known figure that it is near, or asks which."""
    facts, correcting = context.facts, quantity.corrects or context.correcting
    if context.asking and not correcting:
        return False
    bare = replace(quantity, unit=None)
    same = [key for key in LENGTHS if _unit_of(key, bare, facts)]
    if quantity.dimension == "length" and len(same) == 1:  # «eran 50 pulgadas, no cm»
        sure = correcting or any(item.get("no") for item in quantity.after)
        reading.offer(quantity.said, [_restated(same[0], quantity, quantity.unit)], sure)
        return True
    near: dict[str, Facts] = {}
    for key in FIGURES:
        known = _known(key, facts)
        for unit in _units_meant(key, quantity, facts) if known else ():
            if 1 / NEAR <= quantity.measured(unit) / known <= NEAR:
                near.setdefault(key, _restated(key, quantity, unit))
    if quantity.counts_something:
        return False
    if "count" in facts and quantity.unit is None and quantity.value in range(1, 13):
        near["count"] = {"count": quantity.value}
    just_said = [key for key in FIGURES if key in context.latest]
    if correcting and len(just_said) == 1 and just_said[0] in near:
        reading.facts |= near[just_said[0]]
    elif near:
        reading.offer(quantity.said, list(near.values()), sure=quantity.unit is not None)
    return bool(near)


def shift(found: list[Quantity], context: Context, reading: Reading) -> list[Quantity]:
    """«100 rpm más», «súbele 2 horas»: a change to a known figure, never the figure itself. Returns the rest."""
    for one in found:
        after = next(
            (item for item in one.after[:1] if item.text.startswith(("mas", "menos")) and not item.is_small_word), None
        )
        if after and (one.next is None or one.next.link is None) and one.unit not in ("%", "times"):
            slower = after.get("change") == 1 or (one.after[1:2] and one.after[1].get("size") == 1)
            sign = -1 if slower else 1
        elif one.lead and one.lead[-1].get("change") and one.unit in UNITS and not one.next:
            sign = -one.lead[-1].get("change")
        else:
            continue
        keys = [key for key in _BY_ROLE.get(one.role or "", ()) if _known(key, context.facts) and one.unit in UNITS]
        keys = keys[:1] if one.lean > 0 else keys[-1:] if one.lean < 0 or one.role == "speed" else keys
        reading.offer(one.said, [_moved(key, sign * one.measured(), context.facts) for key in keys])
        return [other for other in found if other is not one]
    return found


def _moved(key: str, by: float, facts: Facts) -> Facts:
    value = round(_known(key, facts) + by, 4)
    if key == "power_kw":
        return {key: value, "power_unit": facts.get("power_unit", "kW")}
    return {key: facts[key] | {"mm": value} if key in PULLEYS else value}


def _units_meant(key: str, quantity: Quantity, facts: Facts) -> Sequence[str | None]:
    """A bare figure is in the unit that the fact was given in."""
    if quantity.unit:
        return [unit for unit in _candidates(key, facts) if unit == quantity.unit]
    if key == "centre_mm":
        return ["in"] if round(facts[key] * 10) % 127 == 0 else ["cm", "m", "mm"]  # a whole number of half inches
    return [facts[key]["unit"]] if key in PULLEYS else _candidates(key, facts)[:1]


def _restated(key: str, quantity: Quantity, unit: str | None) -> Facts:
    quantity = replace(quantity, unit=unit)
    if key in PULLEYS:
        return {key: lengths.pulley_sizes(quantity, [])[0]}
    return {key: quantity.measured()} | ({"power_unit": unit} if key == "power_kw" else {})


def replace_known(found: list[Quantity], context: Context, reading: Reading) -> list[Quantity]:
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
        reading.facts |= _restated(key, new, new.unit or old.unit or _unit_of(key, old, context.facts))
        return [one for one in found if one is not old and one is not new]
    return found


def replace_unit(items: list[Item], context: Context, reading: Reading) -> None:
    """«son kW, no HP»: the same figure in another unit. For a length, which one is meant is confirmed."""
    words = [item for item in items if not item.is_small_word]
    units = [
        item.get("unit")
        for i, item in enumerate(words)
        if item.get("unit") in UNITS and not (i and words[i - 1].get("no"))
    ]
    facts = context.facts
    if len(words) > 6 or reading.wishes.keys() & {"question", "dont_know", "flow"}:
        return
    taken = next((item.get("taken") for item in words if item.get("taken") in ("pitch", "radius")), None)
    if (
        taken
        and (given := {key: facts[key] for key in PULLEYS if key in facts})
        and not any(item.get("no") for item in words)
    ):
        again = {
            key: pulley_fact(one["mm"] * (2 if taken == "radius" else 1), one["unit"], taken)
            for key, one in given.items()
        }
        reading.offer(words[-1].text, [again, *({key: one} for key, one in again.items())])
    if len(units) != 1:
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


def confirm_stray_hours(items: list[Item], context: Context, reading: Reading) -> None:
    """«llevo 3 horas esperando»: among words that are not ours, hours replace the known ones only if confirmed."""
    replaces = reading.keys == {"hours"} == reading.facts.keys() and "hours" in context.facts
    invited = context.asking == "hours" or context.correcting or "correction" in reading.wishes
    of_work = any(item.get("topic") == "hours" or item.get("owner") or item.get("unit") == "shift" for item in items)
    strange = any(item.is_unknown and not item.text.startswith("dia") for item in items)
    if replaces and strange and not (invited or of_work):
        hours = reading.facts.pop("hours")
        reading.offer(f"{hours:g} horas", [{"hours": hours}], sure=False)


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
    holding = [key for key in FIGURES if _unit_of(key, quantity, facts)]
    return holding[0] if len(holding) == 1 else None
