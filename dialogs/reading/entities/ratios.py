"""The machine's speed given by comparison: «3:1», «a la mitad», «un 20 % más lento»."""

from dialogs.facts import Facts, present_rpm
from dialogs.reading.entities.items import Item, at
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.reading import Context, Reading


def read_ratio(found: list[Quantity], items: list[Item], context: Context, reading: Reading) -> bool:
    """Whether there was one. A ratio is motor speed over machine speed."""
    figures = [one for one in found if one.role == "ratio"]
    place = next((i for i, item in enumerate(items) if item.get("ratio")), None)
    if context.flow == "motor" or sum(one.role == "speed" for one in found) >= 2 or not (figures or place is not None):
        return False
    than = _compared_with(items)
    turned = -1 if than < 0 else 1  # «el motor gira el doble que la máquina» is said from the other side
    direction = turned * next((item.get("change") for item in items if item.get("change")), 0)
    if figures and figures[0].unit not in ("%", "times"):
        _written_ratio(figures, direction, reading)
        return True
    if figures:
        said, size = figures[0].said, figures[0].values[-1]
        times = 1 - direction * size / 100 if figures[0].unit == "%" else size**-direction if size > 0 else 0
    else:
        assert place is not None
        said, times = items[place].text, items[place].get("ratio") ** -turned
        if at(items, place + 1).get("link") == "of" and _is_not_speed(
            at(items, place + 2 + bool(at(items, place + 2).get("article")))
        ):
            reading.unplaced.append(said)  # «el doble de potencia»
            return False
    # Of the motor's speed; or, for a machine that already has one, perhaps of that.
    present = None if than or times == 1 or context.asking == "driven_rpm" else present_rpm(context.facts)
    readings: list[Facts] = [{"driven_rpm": round(present * times, 1)}] if present else []
    if times > 0 and not (present and figures):
        readings.append({"ratio": 1 / times})
    reading.offer(said, readings)
    return True


def _is_not_speed(item: Item) -> bool:
    return item.get("topic") not in (None, "speed") or item.get("unit") not in (None, "rpm") or bool(item.get("belt"))


def _compared_with(items: list[Item]) -> int:
    """Whose speed the comparison names: 1 for the motor's, −1 for the machine's, 0 for neither."""
    for i, item in enumerate(items):
        if item.text in ("que", "del") and (at(items, i - 1).get("change") or at(items, i - 1).get("ratio")):
            owner = next((word.get("owner") for word in items[i : i + 3] if word.get("owner")), 0)
            return (owner > 0) - (owner < 0)
    return 0


def _written_ratio(figures: list[Quantity], direction: int, reading: Reading) -> None:
    """«1:3» is written for both directions, so without a verb it is asked about."""
    a, b = figures[0].values[-1], figures[1].values[-1] if figures[1:] else 1
    big = max(a / b, b / a) if a > 0 and b > 0 else 0
    ratios = [] if not big else [big**direction] if direction else [big] if a >= b else [big, 1 / big]
    reading.offer(f"{a:g}:{b:g}", [{"ratio": ratio} for ratio in ratios])
