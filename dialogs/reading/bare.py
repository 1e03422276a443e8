"""The role of a figure that came with no unit."""

from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.reading import Context
from dialogs.reading.speeds import is_motor_speed
from dialogs.reading.topics import LENGTH_TOPICS, is_another_pulley

VOLTAGES = (110, 115, 120, 127, 208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 660)
USUAL_VOLTAGES = (110, 220, 380, 440)
LARGEST_INCHES = 60
TOO_LARGE_FOR_A_PART = 700  # «disco 3400» is a speed
AS_A_LENGTH = "length?"  # to be decided as if it had a length's unit


def bare_role(quantity: Quantity, topic: str | None, context: Context, asked: str | None) -> str | None:
    return (
        _by_neighbour(quantity, topic, context)
        or _by_topic(quantity, topic, context)
        or _by_voltage(quantity, topic, asked)
        or _by_size(quantity, topic, asked)
    )


def _by_neighbour(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    previous, following = quantity.previous, quantity.next
    if previous and previous.unit is None and previous.role in ("foreign", "ratio"):
        third_group = previous.previous is not None and not previous.before
        telephone = (
            previous.role == "foreign" and not quantity.before and (third_group or not is_motor_speed(quantity.value))
        )
        if telephone or quantity.link in ("to", "by", "or"):
            return previous.role
    if following and following.link == "by" and topic != "pulley":
        return "foreign"  # a pump's «3x2»
    if quantity.said_before("future") and quantity.value < 300 and topic is None:  # «… por uno de 10»
        power = next((one for one in quantity.earlier if one.role == "power"), None)
        if unit := power.unit if power else context.facts.get("power_unit"):
            quantity.unit = unit
            return "power"
    return "ratio" if _is_ratio(quantity, topic, context) else None


def _is_ratio(quantity: Quantity, topic: str | None, context: Context) -> bool:
    """«relación 3», «multiplicar por 2», «3:1», «3 a 1»."""
    following, value = quantity.next, quantity.value
    if topic == "ratio" and value < 100:
        return True
    if quantity.preposition in ("by", "between") and quantity.said_before("change") and 1 < value <= 30:
        return True
    if topic in (*LENGTH_TOPICS, "foreign") or following is None or following.unit or len(following.before) != 1:
        return False
    sizes = (value, following.value)
    return following.before[0].text in (":", "a") and 1 in sizes and max(sizes) <= 100 and context.asking != "hours"


def _by_topic(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    value, previous, lead = quantity.value, quantity.previous, quantity.lead
    if value <= 24 and (_is_a_days_work(quantity, topic) or _is_a_longer_day(quantity)):
        return "hours"
    if topic in ("factor", "power", "arc"):
        return topic
    if topic == "pulley" and context.flow == "timing":
        return "teeth"
    willed = quantity.preposition != "of" and any(item.get("want") for item in lead[-2:])
    turning = (quantity.preposition == "to" or willed) and quantity.said_before("owner")
    if topic == "pulley" and value > LARGEST_INCHES:
        flywheel = previous and previous.role == "speed" and [item.text for item in lead] == ["volante"]
        changed = quantity.said_before("change") and is_motor_speed(value)  # «qué polea para bajar de 1750»
        if turning or flywheel or changed or quantity.preposition == "for":  # «qué polea para 700»
            return "speed"
    if topic in LENGTH_TOPICS or (topic == "shaft" and quantity.of_both_shafts and quantity.preposition == "to"):
        return AS_A_LENGTH
    if topic != "speed" and is_another_pulley(quantity):
        return "pulley"
    noun = next((item for item in reversed(lead) if not item.is_small_word), None)
    spins = value >= TOO_LARGE_FOR_A_PART and quantity.preposition != "of" and noun and noun.get("owner")
    a_motor = noun and noun.get("owner") == 6 and is_motor_speed(value)  # «el disco con motor de 3450»
    if (topic == "foreign" or (topic == "shaft" and value <= LARGEST_INCHES)) and not (turning or spins or a_motor):
        return "foreign"
    owned = quantity.said_before("owner") or quantity.said_after("owner")
    if previous and previous.role == "teeth" and value <= 400 and (quantity.link or owned):
        return "teeth"
    return previous.role if previous and quantity.link == "or" else None


def _is_a_days_work(quantity: Quantity, topic: str | None) -> bool:
    """«trabaja 8», «turno de 12», «10 diarias», «4 en la mañana»."""
    works = topic == "hours" and quantity.preposition in (None, "of") and not quantity.counts_something
    shift = [item.text for item in quantity.lead[-2:]] == ["turno", "de"] and quantity.next is None
    daily = [item.text for item in quantity.after[:2]] in (["diarias"], ["al", "dia"], ["por", "dia"])
    return bool(works or shift or daily or (quantity.said_after("daypart") and topic is None))


def _is_a_longer_day(quantity: Quantity) -> bool:
    """«8 horas en verano y 16 en invierno», «8 horas, a veces 20»."""
    previous = quantity.previous
    if previous is None or previous.role != "hours":
        return False
    seasons = all(one.after and one.after[0].get("link") == "in" for one in (previous, quantity))
    return seasons or any(item.text in ("hasta", "veces") for item in quantity.lead)


def _is_wanted(quantity: Quantity, topic: str | None) -> bool:
    wished = quantity.said_before("want") and not quantity.counts_something
    return bool(topic == "speed" or quantity.said_before("change") or wished)


def _follows_a_speed(quantity: Quantity) -> bool:
    previous = quantity.previous
    return previous is not None and previous.role in ("speed", "poles", "hertz") and quantity.link == "to"


def _by_voltage(quantity: Quantity, topic: str | None, asked: str | None) -> str | None:
    """«motor a 220», «220/380»."""
    previous, following, owner = quantity.previous, quantity.next, quantity.said_before("owner") or 0
    if quantity.value not in VOLTAGES or _is_wanted(quantity, topic) or (asked == "speed" and previous is None):
        return None
    if owner > 0 or (following and following.link == "to" and following.value in VOLTAGES):
        return "foreign"
    follows = _follows_a_speed(quantity)
    if quantity.value in USUAL_VOLTAGES and not (follows and previous and previous.unit is None):
        return "maybe_speed" if quantity.preposition == "to" and (owner or follows) else "foreign"
    return None


def _by_size(quantity: Quantity, topic: str | None, asked: str | None) -> str | None:
    """A speed or a power, by how large it is and whose."""
    value, previous, following = quantity.value, quantity.previous, quantity.next
    owner, counts, at = quantity.said_before("owner") or 0, quantity.counts_something, quantity.preposition == "to"
    wanted, follows = _is_wanted(quantity, topic), _follows_a_speed(quantity)
    if asked not in (None, "speed") and previous is None and not (owner or topic or following or quantity.corrects):
        return None  # the answer to the question, whatever that was
    if 0 < value < 300 and owner > 0 and not (at or wanted or counts):
        return "power"
    if value < 100 and not (topic == "speed" or follows or (at and (wanted or owner < 0))):
        return None
    leads_a_speed = following and following.link == "to" and following.dimension in (None, "speed")
    if wanted or follows or leads_a_speed or at or is_motor_speed(value) or abs(owner) == 6:
        return "speed"
    if not counts and (asked == "speed" or quantity.said_after("owner")):
        return "speed"
    if owner and quantity.preposition == "of":
        return "foreign" if counts else "maybe_speed"  # «compresor de 300» is likelier litres
    beside = previous is not None and previous.role in ("speed", "power", "hours")
    return "speed" if owner or beside or quantity.corrects else None
