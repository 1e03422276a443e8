"""Corrections with no figure: «son kW, no HP», «eso es el radio». The known figures are read again."""

from dialogs.facts import Facts
from dialogs.measures import UNITS, Dimension, pulley
from dialogs.reading.reading import Offer
from dialogs.reading.scene import Scene
from dialogs.slots import POWER, POWER_UNIT, PULLEYS

LONGEST = 6  # telling words


def restated(scene: Scene) -> Offer | None:
    """For pulleys, which of them is meant is asked."""
    words = [item for item in scene.items if not item.is_small_word]
    if scene.figures or len(words) > LONGEST:
        return None
    meant = [item for i, item in enumerate(words) if not (i and words[i - 1].has("no"))]
    units, facts = [item.unit for item in meant if item.unit], scene.context.facts
    dimension, size = UNITS[units[0]] if len(units) == 1 else (None, 1)
    if dimension is Dimension.POWER and facts.has_all(POWER, POWER_UNIT) and facts[POWER_UNIT] != units[0]:
        figure = facts[POWER] / UNITS[facts[POWER_UNIT]][1]
        return Offer(units[0], [POWER.of(round(figure * size, 4)) | POWER_UNIT.of(units[0])])
    taken = next((tag for item in meant for tag in item.tags if tag in ("pitch", "radius")), None)
    again: list[Facts] = []
    for slot, old in ((slot, facts[slot]) for slot in PULLEYS if slot in facts):
        if taken:
            again.append(slot.of(pulley(old["mm"] * (2 if taken == "radius" else 1), old["unit"], taken)))
        elif dimension is Dimension.LENGTH and old["unit"] != units[0]:
            again.append(slot.of(pulley(old["mm"] / UNITS[old["unit"]][1] * size, units[0], old["taken"])))
    return Offer(scene.text[:40], [again[0] | again[-1], *again], sure=bool(taken)) if again else None
