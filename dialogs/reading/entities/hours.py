"""Hours a day: as hours, shifts, clock times or a fixed expression."""

from dialogs.reading.entities.items import Item, at
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.reading import Context, Reading

_UNTIL = ("a", "hasta", "-")


def read_clock(items: list[Item], context: Context, reading: Reading) -> list[Item]:
    """Takes «de 7 am a 5 pm» out of the items. Two stretches of a day add up."""
    rest: list[Item] = []
    totals: list[float] = []
    said = []
    i = 0
    while i < len(items):
        if stretch := _stretch(items, i, context, bool(totals)):
            lengths, end = stretch
            totals = [(totals[0] if totals else 0) + length for length in lengths]
            said += [item.text for item in items[i:end]]
            rest.append(Item("", {"break": True}))
            i = end
        else:
            rest.append(items[i])
            i += 1
    if totals:
        reading.offer(" ".join(said)[:40], [{"hours": total} for total in totals])
    return rest


def _time(items: list[Item], i: int) -> tuple[float, int | None, bool, int] | None:
    """The hour, its half of the day if said, whether it is plainly a time, and where it ends."""
    plain = at(items, i).text == "las"
    i += plain
    if at(items, i).text in ("mediodia", "medianoche"):
        return 12, 12 * (items[i].text == "mediodia"), True, i + 1
    if not 0 <= (hour := at(items, i).value) <= 24:
        return None
    i += 1
    if at(items, i).text == ":" and len(at(items, i + 1).text) == 2 and at(items, i + 1).value < 60:
        hour, plain, i = hour + items[i + 1].value / 60, True, i + 2
    i += at(items, i).get("unit") == "h" and at(items, i + 1).get("link") == "to" and plain
    half = at(items, i).get("clock")
    return hour, half, plain or half is not None, i + (half is not None)


def _is_a_guess(low: float, high: float) -> bool:
    return 0 < high - low <= 6 or (low, high) in ((8, 16), (16, 24))


def _is_about_a_figure(items: list[Item], i: int) -> bool:
    """After «polea», «motor» or «cambiar», «de 8 a 12» is no time of day."""
    word = at(items, i)
    return word.get("topic") not in (None, "hours", "speed") or any(
        word.get(tag) for tag in ("owner", "change", "correction")
    )


def _stretch(items: list[Item], i: int, context: Context, second: bool) -> tuple[list[float], int] | None:
    start = _time(items, i)
    if start is None:
        return None
    # «entramos a las 7 y salimos a las 4»: between two plain times, a few words may come before the «a».
    joint = next((j for j in range(start[3], start[3] + (4 if start[2] else 1)) if at(items, j).text in _UNTIL), None)
    stop = None if joint is None else _time(items, joint + 1)
    if stop is None or (joint != start[3] and not stop[2]):
        return None
    (first, first_half, plain, _), (last, last_half, also_plain, end) = start, stop
    unit = at(items, end).get("unit")
    if unit not in (None, "h"):
        return None
    if not (plain or also_plain):
        opens = at(items, i - 1).text in ("de", "desde") and not _is_about_a_figure(items, i - 2)
        working = second or context.asking == "hours" or opens
        if not (working or unit) or first < 4 - 3 * second or (unit and first < last <= 12):  # «de 8 a 10 horas»
            return None
    first = first if first_half is None else first % 12 + first_half
    if last_half is not None:
        last = last % 12 + last_half
    elif last <= first and last <= 12 and last + 12 > first:
        last += 12
    length = (last - first) % 24 or 24
    # With no am or pm, «de 8 a 10» and «de 8 a 16 horas» may also be a guess at how many hours.
    vague = not (plain or also_plain or second) and _is_a_guess(start[0], stop[0]) and (unit or stop[0] <= 12)
    guess = [stop[0]] if vague else []
    return [length, *guess], end + (unit == "h")


def _in_a_part_of_the_day(quantity: Quantity) -> bool:
    return bool(quantity.said_after("daypart")) and quantity.role in ("hours", None) and quantity.value <= 12


def _repeats(hours: Quantity, found: list[Quantity]) -> Quantity | None:
    """How many times a day: «2 turnos de 10 horas», «2 ordeños de 3 horas», «1 hora, 3 veces al día»."""
    first = hours.previous
    if first and first.role in ("hours", None) and first.unit in ("shift", None) and 1 <= first.value <= 6:
        words = [
            item for item in hours.before if not item.is_small_word and item.text not in ("dia", "diarios", "diarias")
        ]
        counts = len(words) == (first.unit is None) and all(item.is_unknown for item in words)
        if counts and hours.preposition in ("of", "by"):
            return first
    each = any(item.text.startswith("cada") or item.text in ("c", "por", "c/") for item in hours.after[:1])
    daily = (one for one in found if one.unit == "times" and any(item.text.startswith("dia") for item in one.after[:2]))
    return next(daily, None) or next((one for one in found if each and one.unit == "shift"), None)


def read_hours(found: list[Quantity], items: list[Item], reading: Reading) -> list[tuple[Quantity, float]]:
    """The hours that each quantity states. A fixed expression counts only when no figure does."""
    for one in found:
        if one.previous and one.previous.unit == "shift" and one.unit is None and one.link == "of" and one.value <= 12:
            one.role = "hours"
    parts = [one for one in found if _in_a_part_of_the_day(one)]
    if len(parts) > 1 and any(one.role == "hours" for one in parts):  # «4 en la mañana y 3 en la tarde»
        for one in parts:
            one.role = "hours"
        return [(parts[0], sum(one.measured(one.unit or "h") for one in parts))]
    stated = []
    for one in [one for one in found if one.role == "hours" and one.unit != "shift"]:
        times = _repeats(one, found)
        stated.append((one, one.measured(one.unit or "h") * (times.value if times else 1)))
        if times:
            times.role = "hours"
    stated = stated or [(one, one.measured()) for one in found if one.unit == "shift" and one.role == "hours"]
    if not stated and "hours" not in reading.keys:
        phrases = [item for item in items if item.get("hours")]
        if phrases:
            surest = min(phrases, key=lambda item: len(item.get("hours")))
            reading.offer(surest.text, [{"hours": float(hours)} for hours in surest.get("hours")])
    return stated
