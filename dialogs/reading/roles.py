"""What each quantity is: a power, a speed, a pulley, the centre distance, or none of ours."""

from collections.abc import Iterator
from itertools import pairwise

from dialogs.reading.quantities import Quantity
from dialogs.reading.reading import Context
from dialogs.reading.speeds import is_motor_speed

VOLTAGES = (110, 115, 120, 127, 208, 220, 230, 240, 380, 400, 415, 440, 460, 480, 660)
USUAL_VOLTAGES = (110, 220, 380, 440)
TOO_LARGE_FOR_A_PART = 700  # «disco 3400» is a speed
LENGTH_TOPICS = ("pulley", "centre", "width", "height", "length", "span")
ROLE_ASKED = {
    "power_kw": "power",
    "driver_rpm": "speed",
    "driven_rpm": "speed",
    "new_driver_rpm": "speed",
    "hours": "hours",
    "driver_pulley": "pulley",
    "driven_pulley": "pulley",
    "max_pulley_mm": "limit",
    "centre_mm": "centre",
    "count": "count",
    "section": "width",
    "outside_length_mm": "length",
    "span_mm": "span",
    "arc_deg": "arc",
    "driver_teeth": "teeth",
    "driven_teeth": "teeth",
    "service_factor": "factor",
}
_BY_DIMENSION = {"power": "power", "speed": "speed", "poles": "poles", "Hz": "hertz", "foreign": "foreign"}


def assign_roles(found: list[Quantity], context: Context) -> None:
    """Sets `role`. It stays None for a figure that cannot be placed."""
    spent = False  # the quantity before took the topic that stands between them
    for quantity in found:
        if quantity.role is None:
            topic, spent = _topic(quantity, spent)
            quantity.role = _role(quantity, topic, context)
    for quantity in found:
        _borrow_from_correction(quantity)
    asked = ROLE_ASKED.get(context.asking or "")
    loose = [one for one in found if one.role in (None, "some_length") and _can_answer(one, asked)]
    if asked and not any(one.role == asked for one in found):
        for quantity in loose:  # with several, all are taken, so that the person is asked which
            if quantity is loose[0] or not (quantity.after and quantity.after[0].is_unknown):
                quantity.role = asked


def _can_answer(quantity: Quantity, asked: str | None) -> bool:
    if quantity.dimension == "length":
        return asked in (*LENGTH_TOPICS, "limit")
    return quantity.unit is None and not any(item.get("owner") for item in quantity.lead if asked == "hours")


def _topic(quantity: Quantity, spent: bool) -> tuple[str | None, bool]:
    """The topic said before a quantity in its clause or, failing that, just after it."""
    topics = [(index, item.get("topic")) for index, item in enumerate(quantity.lead) if item.get("topic")]
    topics = [(index, name) for index, name in topics if name != "hours" or quantity.unit is None]
    if spent and len(quantity.lead) == len(quantity.before):
        topics = topics[1:]
    names = [name for _, name in topics]
    if "centre" in names and names[-1] != "foreign" and not quantity.said_after("owner"):
        last = names[-1] != "pulley" or any(
            item.get("link") in ("between", "to") for item in quantity.lead[topics[0][0] :]
        )
        names = ["centre"] if last else names
    elif names[-2:] in (["pulley", "shaft"], ["pulley", "foreign"]) and quantity.lead[topics[-1][0]].get("owner"):
        names = ["pulley"] if quantity.lead[topics[-1][0] - 1].get("link") in ("of", "in") else names
    if names and (names[-1] == "pulley" or sum(item.is_unknown for item in quantity.lead[topics[-1][0] :]) <= 2):
        trailing = quantity.said_after("topic")
        tied = (
            bool(quantity.after)
            and quantity.after[0].get("link") == "of"
            and trailing in (*LENGTH_TOPICS[1:], "foreign")
        )
        if not (tied and quantity.dimension == "length") and not (
            names[-1] != "pulley" and trailing == "centre" and not quantity.next
        ):
            return names[-1], False
    trailing, following = quantity.said_after("topic"), quantity.next
    if trailing is None or quantity.dimension not in (None, "length"):
        return None, False
    tied = quantity.after[0].get("link") == "of"
    claimed = following and following.dimension in (None, "length") and not following.said_after("topic")
    if not tied and claimed and (quantity.unit is None or (following and following.value < 300 and quantity.link)):
        return None, False
    if quantity.unit is None and not tied and (trailing != "centre" or is_motor_speed(quantity.value)):
        return None, False
    return (None, False) if trailing in ("speed", "shaft", "hours") and not tied else (trailing, True)


def _role(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    dimension = quantity.dimension
    if dimension in _BY_DIMENSION:
        return _BY_DIMENSION[dimension]
    if dimension == "hours":
        passing = topic == "foreign" and quantity.lead and quantity.said_before("owner") is None
        return "foreign" if passing and not any(item.is_unknown for item in quantity.lead[-2:]) else "hours"
    if dimension == "teeth":
        return "foreign" if topic == "foreign" or (context.flow != "timing" and topic != "pulley") else "teeth"
    if dimension == "deg":
        return "arc" if topic == "arc" or context.asking == "arc_deg" else "foreign"
    if dimension in ("times", "%"):
        return "ratio" if quantity.said_before("change") or quantity.said_after("change") else "foreign"
    if dimension == "length":
        return _length_role(quantity, topic, context)
    return _bare_role(quantity, topic, context) if dimension is None else None


def _length_role(quantity: Quantity, topic: str | None, context: Context) -> str:
    measuring = context.flow == "identify"
    if topic in ("width", "height", "length"):
        return topic if measuring or (topic == "width" and context.asking == "section") else "foreign"
    if topic == "pulley":
        return "limit" if quantity.said_before("limit") or quantity.said_after("limit") else "pulley"
    if topic == "shaft":
        if _another_pulley(quantity):
            return "pulley"
        plural = any(item.text in ("ejes", "flechas") for item in (*quantity.lead, *quantity.after))
        return "centre" if plural and quantity.measured() >= 150 else "foreign"
    if topic in ("centre", "span") or (topic == "foreign" and not _another_pulley(quantity)):
        return topic
    if quantity.previous and quantity.previous.role == "foreign" and quantity.link in ("by", "to"):
        return "foreign"
    if measuring:
        return "width" if quantity.measured() <= 50 else "length"
    earlier = [one.role for one in _earlier(quantity)]
    if quantity.said_before("limit") and "pulley" in earlier:
        return "limit"
    if context.flow == "timing" or (earlier.count("pulley") == 2 and quantity.link == "to"):
        return "centre"  # «poleas de 4 y 10 a 60 cm»
    if _another_pulley(quantity):
        return "pulley"
    owner = next((item for item in reversed(quantity.lead) if item.get("owner")), None)
    if owner and ROLE_ASKED.get(context.asking or "") not in LENGTH_TOPICS:
        if quantity.preposition in ("of", None) and (owner.get("owner") == -3 or owner.text in ("entrada", "salida")):
            return "foreign"  # «sierra de 12 pulgadas», «salida de 2"»
        if abs(owner.get("owner")) == 6 and quantity.unit == "in" and quantity.preposition == "with":
            return "pulley"
    return "some_length"


def _earlier(quantity: Quantity) -> Iterator[Quantity]:
    first = quantity.previous
    while first:
        yield first
        first = first.previous


def _another_pulley(quantity: Quantity) -> bool:
    """«… y de 8 en la máquina», «la otra de 12»: a pulley whose noun was said once for both."""
    first = quantity.previous
    while first and first.role != "pulley":
        first = first.previous if first.role in ("speed", "power", "foreign") else None
    words = [item.text for item in quantity.lead]
    elliptic = any(a in ("la", "una", "otra") and b in ("de", "del") for a, b in pairwise(words))
    sized = quantity.said_before("size") or quantity.said_after("size")
    if first is None:
        return bool(sized and quantity.unit) or (
            elliptic and quantity.unit is not None and bool(quantity.said_before("owner"))
        )
    if first is quantity.previous and quantity.link in ("and", "or", "to", "by"):
        return quantity.unit is not None or quantity.value <= 15 * first.value
    owner = quantity.said_before("owner") or quantity.said_after("owner")
    placed = any(item.get("link") in ("in", "with") for item in (*quantity.lead, *quantity.after[:1]))
    in_mm_too = first.value > 60 and (elliptic or sized or (placed and first is quantity.previous))
    if quantity.unit is None and quantity.value > 60 and not in_mm_too:
        return False
    if quantity.unit is None and quantity.preposition == "to":
        return False
    named_size = (
        quantity.said_before("owner") == -3 and quantity.preposition == "of" and not placed and "otra" not in words
    )
    return bool(elliptic or sized or (owner and not named_size and (first is quantity.previous or placed)))


def _bare_role(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    value, previous, following = quantity.value, quantity.previous, quantity.next
    willed = quantity.preposition != "of" and any(item.get("want") for item in quantity.lead[-2:])
    turning = (quantity.preposition == "to" or willed) and quantity.said_before("owner")
    if (
        previous
        and quantity.link in ("to", "by", "or")
        and previous.unit is None
        and previous.role in ("foreign", "ratio")
    ):
        return previous.role
    if (
        previous
        and previous.role == "foreign"
        and previous.unit is None
        and not quantity.before
        and not is_motor_speed(value)
    ):
        return "foreign"  # the rest of a telephone number
    if following and following.link == "by" and topic != "pulley":
        return "foreign"  # a pump's «3x2»
    if (topic == "ratio" and value < 100) or _is_ratio(quantity, topic, context):
        return "ratio"
    if (
        topic == "hours"
        and value <= 24
        and quantity.preposition in (None, "of")
        and not any(i.is_unknown for i in quantity.after[:1])
    ):
        return "hours"
    if value <= 24 and [item.text for item in quantity.after[:2]] in (["diarias"], ["al", "dia"], ["por", "dia"]):
        return "hours"
    if topic in ("factor", "power", "arc"):
        return topic
    if topic == "pulley" and context.flow == "timing":
        return "teeth"
    if previous and previous.role == "speed" and [item.text for item in quantity.lead] == ["volante"] and value > 60:
        return "speed"  # «motor 1440, volante 310»
    if topic in LENGTH_TOPICS and not (turning and topic == "pulley" and value > 60):
        return _length_role(quantity, topic, context)
    noun = next((item for item in reversed(quantity.lead) if not item.is_small_word), None)
    spins = value >= TOO_LARGE_FOR_A_PART and quantity.preposition != "of" and noun and noun.get("owner")
    if topic == "foreign" and not (turning or spins) and not _another_pulley(quantity):
        return "foreign"
    if topic != "speed" and _another_pulley(quantity):
        return "pulley"
    if (
        previous
        and previous.role == "teeth"
        and value <= 400
        and (quantity.link or quantity.said_before("owner") or quantity.said_after("owner"))
    ):
        return "teeth"
    if previous and quantity.link == "or":
        return previous.role
    return _bare_speed_or_power(quantity, topic, context)


def _is_ratio(quantity: Quantity, topic: str | None, context: Context) -> bool:
    """«3:1», «3 a 1»."""
    following = quantity.next
    if quantity.preposition in ("by", "between") and quantity.said_before("change") and 1 < quantity.value <= 30:
        return True  # «multiplicar por 2»
    if topic in (*LENGTH_TOPICS, "foreign") or following is None or following.unit or len(following.before) != 1:
        return False
    sizes = (quantity.value, following.value)
    return following.before[0].text in (":", "a") and 1 in sizes and max(sizes) <= 100 and context.asking != "hours"


def _bare_speed_or_power(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    value, previous, following = quantity.value, quantity.previous, quantity.next
    owner = quantity.said_before("owner") or 0
    counted = bool(quantity.after) and quantity.after[0].is_unknown  # «200 pollos»
    wanted = topic == "speed" or quantity.said_before("change") or (quantity.said_before("want") and not counted)
    asked = ROLE_ASKED.get(context.asking or "")
    after_speed = previous is not None and previous.role in ("speed", "poles", "hertz") and quantity.link == "to"
    if value in VOLTAGES and not wanted and not (asked == "speed" and previous is None):
        if owner > 0 or (following and following.link == "to" and following.value in VOLTAGES):
            return "foreign"
        if value in USUAL_VOLTAGES and not (after_speed and previous and previous.unit is None):
            return "maybe_speed" if quantity.preposition == "to" and (owner or after_speed) else "foreign"
    if asked not in (None, "speed") and previous is None and not (owner or topic or following or quantity.corrects):
        return None
    if 0 < value < 300 and owner > 0 and quantity.preposition != "to" and not wanted and not counted:
        return "power"
    if value < 100 and not (
        topic == "speed" or after_speed or (quantity.preposition == "to" and (wanted or owner < 0))
    ):
        return "speed" if asked == "speed" and previous is None and not counted else None
    if wanted or after_speed or is_motor_speed(value) or (quantity.said_after("owner") and not counted):
        return "speed"
    if following and following.link == "to" and following.dimension in (None, "speed"):
        return "speed"
    if quantity.preposition == "to" or abs(owner) == 6 or (asked == "speed" and not counted):
        return "speed"
    if owner and quantity.preposition == "of":
        return "foreign" if counted else "maybe_speed"  # «compresor de 300» is likelier litres
    beside = (previous is not None and previous.role in ("speed", "power", "hours")) or quantity.corrects
    return "speed" if owner or beside else None


def _borrow_from_correction(quantity: Quantity) -> None:
    """In «no son 8 sino 12 horas» both figures are hours."""
    first = quantity.previous
    if first and first.denied != quantity.denied and (quantity.corrects or quantity.denied or first.denied):
        for lender, borrower in ((first, quantity), (quantity, first)):
            loose = borrower.role in (None, "some_length", "maybe_speed") or (
                borrower.role == "speed" and not borrower.unit
            )
            if loose and lender.role and (lender.unit or borrower.role != "speed"):
                borrower.role = lender.role
            if borrower.role == lender.role:
                borrower.unit = borrower.unit or lender.unit
