"""Which speed is the motor's and which the machine's, and speeds given as poles and hertz."""

import math

from dialogs.facts import Facts, driven_rpm
from dialogs.reading.entities.items import Item
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.entities.ratios import read_ratio
from dialogs.reading.owners import SURE
from dialogs.reading.reading import Context, Reading

# Full-load speeds of induction motors, by hertz and poles.
NAMEPLATE_RPM = {60: {2: 3500, 4: 1750, 6: 1160, 8: 870}, 50: {2: 2900, 4: 1450, 6: 960, 8: 720}}
SLOWEST_BARE_RPM = (100, 10)  # of a motor and of a machine: under these, a figure without «rpm» is confirmed
_TWO_AND_FOUR_POLES = ((1380, 1500), (1680, 1800), (2780, 3000), (3350, 3600))
_SIX_AND_EIGHT_POLES = ((700, 750), (860, 890), (920, 1000), (1130, 1200))


def is_motor_speed(rpm: float) -> bool:
    return any(low <= rpm <= high for low, high in _TWO_AND_FOUR_POLES)


def read_speeds(found: list[Quantity], items: list[Item], context: Context, reading: Reading) -> None:
    speeds = [one for one in found if one.role == "speed"]
    by_poles = _by_poles(found, context, reading)
    ratio = read_ratio(found, items, context, reading)
    if not (len(speeds) + bool(by_poles) + ratio >= 2 or driven_rpm(context.facts)):
        for maybe in (one for one in found if one.role == "maybe_speed"):
            reading.offer(maybe.said, [{"driven_rpm": maybe.value}], sure=False)
            break
    motor_said = bool(by_poles) or "driver_rpm" in context.facts
    groups = _alternatives(speeds, context, motor_said)
    if context.flow == "motor" and _motor_change(groups, context, reading):
        return
    leans = [_lean(group, context, len(groups) == 1, bool(by_poles), ratio) for group in groups]
    if len(groups) == 1:
        sides = ["driver_rpm"] * (leans[0] > -SURE) + ["driven_rpm"] * (leans[0] < SURE)
        _offer(reading, groups[0], *sides)
    elif groups:
        _two_or_more(groups, leans, reading)
    if by_poles and "driver_rpm" not in reading.facts:
        reading.offer(*by_poles)


def _offer(reading: Reading, group: list[Quantity], *keys: str) -> None:
    said = " o ".join(one.said for one in group)
    readings: list[Facts] = [{key: one.value} for key in keys for one in group]
    slowest = SLOWEST_BARE_RPM["driven_rpm" in keys]
    odd = any(one.denied or one.unsure or (one.unit is None and 0 < one.value < slowest) for one in group)
    reading.offer(said, readings, sure=not odd)


def _alternatives(speeds: list[Quantity], context: Context, motor_said: bool) -> list[list[Quantity]]:
    """Groups the figures that stand for one speed: «800 o 900», «entre 800 y 900», a repetition, a correction."""
    groups: list[list[Quantity]] = []
    for one in speeds:
        first = groups[-1][-1] if groups else None
        adjacent = first is not None and one.previous is first
        if first and adjacent and one.corrects and not one.owned and not _is_known(first, context):
            one.lean, one.owned = first.lean, first.owned
            groups[-1] = [one]
        elif first and adjacent and (one.link == "or" or _is_range(first, one, len(speeds) > 2 or motor_said, context)):
            groups[-1].append(one)
        else:
            groups.append([one])
    return groups


def _is_known(speed: Quantity, context: Context) -> bool:
    return speed.value in (context.facts.get("driver_rpm"), driven_rpm(context.facts))


def _is_range(first: Quantity, second: Quantity, motor_elsewhere: bool, context: Context) -> bool:
    if second.link == "and" and first.preposition == "between":
        return True
    close = second.link == "to" and 1 < second.value / max(first.value, 1) <= 1.3 and not _is_known(first, context)
    the_motors = (first.owned and first.lean == 6) or context.asking == "driver_rpm"
    both_on_the_plate = second.link == "to" and second.before[0].text == "/" and the_motors
    return (close and motor_elsewhere) or (both_on_the_plate and is_motor_speed(second.value))


def _wanted(speed: Quantity) -> bool:
    """«que gire a», «bajar a»; but not «necesito correas para 1750 rpm» nor «bajar de 1750»."""
    for item in reversed(speed.lead):
        if item.get("belt") or item.get("topic") == "pulley" or (item.get("owner") or 0) > 0:
            return False
        if item.get("want") or item.get("change"):
            return not (speed.next and speed.next.link == "to" and speed.next.role == "speed") and (
                speed.preposition != "of" or not item.get("change")
            )
    return any(item.text in ("final", "finales", "deseadas", "requeridas") for item in speed.after[:1])


def _lean(group: list[Quantity], context: Context, alone: bool, by_poles: bool, ratio: bool) -> float:
    speed, facts = group[0], context.facts
    rpm, driver, driven = speed.value, facts.get("driver_rpm"), driven_rpm(facts)
    wanted = _wanted(speed)
    cued = (speed.owned and speed.lean != 3) or wanted  # «entrada» may be the machine's, too
    correcting = context.correcting or speed.corrects
    if (
        alone
        and not cued
        and not speed.corrects
        and speed.previous is None
        and context.asking in ("driver_rpm", "driven_rpm")
    ):
        return 9 if context.asking == "driver_rpm" else -9
    lean = min(speed.lean, 0) - 5 if wanted else speed.lean
    if speed.owned and speed.lean < 0 and (speed.preposition == "to" or any(i.get("article") for i in speed.lead)):
        lean -= 1
    slow_motor = any(low <= rpm <= high for low, high in _SIX_AND_EIGHT_POLES)
    off_a_plate = 1 if rpm % 50 else -0.5  # 980 was read somewhere; 1000 was wished for
    lean += (
        2 if is_motor_speed(rpm) else off_a_plate if slow_motor else -1.5 if rpm > 850 else -2.5 if rpm > 650 else -4
    )
    if not alone:
        return lean
    if by_poles:
        return lean - (0 if is_motor_speed(rpm) and lean > SURE else 4)
    if ratio:
        return lean + 3
    if driver and driven and rpm > 0:
        return lean + (1.5 if abs(math.log(rpm / driver)) < abs(math.log(rpm / driven)) else -1.5)
    if driver and not correcting:
        return lean + (4 if rpm == driver and not cued else -2)
    return lean + (2 if driven and not correcting else 0)


def _two_or_more(groups: list[list[Quantity]], leans: list[float], reading: Reading) -> None:
    scores = [lean - 0.5 * index for index, lean in enumerate(leans)]  # the motor is usually said first
    for index, group in enumerate(groups[1:]):
        if group[0].link == "to" and group[0].previous is groups[index][-1]:  # «de 1750 a 900»
            scores[index], scores[index + 1] = scores[index] + 3, scores[index + 1] - 3
    for key, side in (("driver_rpm", 1), ("driven_rpm", -1)):
        if all(
            side * score >= 4 and (group[0].owned or _wanted(group[0]))
            for group, score in zip(groups, scores, strict=True)
        ):
            _offer(reading, _latest([one for group in groups for one in group]), key)
            return
    order = sorted(range(len(groups)), key=lambda index: -scores[index])
    motor, machine = order[0], order[-1]
    if scores[motor] - scores[machine] < SURE:
        a, b = groups[motor][0], groups[machine][0]
        pairs = [{"driver_rpm": x.value, "driven_rpm": y.value} for x, y in ((a, b), (b, a))]
        reading.offer(f"{a.said} y {b.said}", pairs)
        return
    for key, chosen in (("driver_rpm", motor), ("driven_rpm", machine)):
        other = machine if chosen == motor else motor
        rivals = [i for i in order[1:-1] if abs(scores[i] - scores[chosen]) <= abs(scores[i] - scores[other])]
        _offer(reading, _latest([one for i in sorted((chosen, *rivals)) for one in groups[i]]), key)


def _latest(speeds: list[Quantity]) -> list[Quantity]:
    """Of several figures for one shaft, the corrected or wanted one; else all of them, to be asked about."""
    if speeds[-1].corrects:
        return speeds[-1:]
    wanted = [one for one in speeds if _wanted(one) or one.link == "or"]
    return wanted if wanted and not any(one.link in ("or", "to", "and") for one in speeds[1:]) else speeds


def _motor_change(groups: list[list[Quantity]], context: Context, reading: Reading) -> bool:
    """The old motor's speed and the new one's."""
    motors = [group for group in groups if not (group[0].owned and group[0].lean < 0)]
    for group in groups:
        if group not in motors:
            _offer(reading, group, "driven_rpm")
    if len(motors) == 2:
        first, second = motors[0][0], motors[1][0]
        swapped = second.said_before("present") and not second.said_before("future") and first.said_before("future")
        _offer(reading, motors[bool(swapped)], "driver_rpm")
        _offer(reading, motors[not swapped], "new_driver_rpm")
    elif len(motors) == 1:
        speed = motors[0][0]
        new = speed.said_before("future") or (context.asking != "driver_rpm" and "driver_rpm" in context.facts)
        _offer(reading, motors[0], "new_driver_rpm" if new and not speed.said_before("present") else "driver_rpm")
    else:
        reading.unplaced += [group[0].said for group in motors]
    return True


def _by_poles(found: list[Quantity], context: Context, reading: Reading) -> tuple[str, list[Facts]] | None:
    mains = [one.value for one in found if one.role == "hertz" and one.value in NAMEPLATE_RPM]
    reading.unplaced += [one.said for one in found if one.role == "hertz" and one.value not in NAMEPLATE_RPM]
    if len(set(mains)) == 1:
        reading.facts["hertz"] = mains[0]
    poles = next((one for one in reversed(found) if one.role == "poles"), None)
    count = poles.value if poles else context.facts.get("poles") if mains else None
    if count is None:
        return None
    hertz = reading.facts.get("hertz") or context.facts.get("hertz")
    key = "new_driver_rpm" if context.asking == "new_driver_rpm" else "driver_rpm"
    readings: list[Facts] = [
        {key: float(speeds[int(count)]), "poles": count, "hertz": mains_hz}
        for mains_hz, speeds in NAMEPLATE_RPM.items()
        if count in speeds and hertz in (None, mains_hz)
    ]
    return f"{count:g} polos", readings
