"""What each quantity is: a power, a speed, a pulley, the centre distance, or none of ours."""

from dialogs.reading.bare import AS_A_LENGTH, bare_role
from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.reading import Context
from dialogs.reading.topics import LENGTH_TOPICS, is_another_pulley, topic_of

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
    "profile": "tooth_pitch",
}
_BY_DIMENSION = {"power": "power", "speed": "speed", "poles": "poles", "Hz": "hertz", "foreign": "foreign"}


def assign_roles(found: list[Quantity], context: Context) -> None:
    """Sets `role`. It stays None for a figure that cannot be placed."""
    spent = False  # the quantity before took the topic that stands between them
    for quantity in found:
        if quantity.role is None:
            topic, spent = topic_of(quantity, spent)
            quantity.role = _role(quantity, topic, context)
    for quantity in found:
        _borrow_from_correction(quantity)
        _join_range(quantity)
    asked = ROLE_ASKED.get(context.asking or "")
    loose = [one for one in found if one.role in (None, "some_length") and _can_answer(one, asked)]
    if asked and not any(one.role == asked for one in found):
        for quantity in loose:  # with several, all are taken, so that the person is asked which
            if quantity is loose[0] or not quantity.counts_something:
                quantity.role = asked
                quantity.unsure |= quantity.counts_something and quantity.unit is None  # «dos cuartas»


def _can_answer(quantity: Quantity, asked: str | None) -> bool:
    if quantity.dimension == "length":
        return asked in (*LENGTH_TOPICS, "limit")
    return quantity.unit is None and not any(item.get("owner") for item in quantity.lead if asked == "hours")


def _role(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    dimension = quantity.dimension
    if dimension in _BY_DIMENSION:
        return _BY_DIMENSION[dimension]
    if dimension == "hours":
        return _hours_role(quantity, topic, context)
    if dimension == "teeth":
        return "foreign" if topic == "foreign" or (context.flow != "timing" and topic != "pulley") else "teeth"
    if dimension == "deg":
        return "arc" if topic == "arc" or context.asking == "arc_deg" else "foreign"
    if dimension in ("times", "%"):
        return "ratio" if quantity.said_before("change") or quantity.said_after("change") else "foreign"
    if dimension == "length":
        return _length_role(quantity, topic, context)
    role = bare_role(quantity, topic, context, ROLE_ASKED.get(context.asking or "")) if dimension is None else None
    return _length_role(quantity, topic, context) if role == AS_A_LENGTH else role


def _hours_role(quantity: Quantity, topic: str | None, context: Context) -> str | None:
    if any(item.get("unit") == "h" for item in quantity.after[1:2]):  # «20 minutos cada hora»
        return None
    invited = topic == "hours" or quantity.corrects or context.asking == "hours"
    within = [item.text for item in quantity.lead[-1:]] == ["en"] and not invited
    if quantity.unit == "h" and (within or any(item.get("elapsed") for item in quantity.lead[-2:])):
        return "foreign"  # «llego en 2 horas»
    passing = topic == "foreign" and quantity.said_before("owner") is None
    return "foreign" if passing and not any(item.is_unknown for item in quantity.lead[-2:]) else "hours"


def _length_role(quantity: Quantity, topic: str | None, context: Context) -> str:
    measuring = context.flow == "identify"
    if context.flow == "timing" and topic != "centre" and quantity.measured() < 25:
        return "tooth_pitch"
    if topic == "length" and ROLE_ASKED.get(context.asking or "") == "pulley" and quantity.taken == "around":
        return "pulley"
    if topic in ("width", "height", "length"):
        return topic if measuring or (topic == "width" and context.asking == "section") else "foreign"
    if topic == "pulley":
        return "limit" if quantity.said_before("limit") or quantity.said_after("limit") else "pulley"
    if topic == "shaft":
        if quantity.of_both_shafts and (quantity.unit is None or quantity.measured() >= 150):
            return "centre"
        return "pulley" if is_another_pulley(quantity) else "foreign"
    if topic in ("centre", "span") or (topic == "foreign" and not is_another_pulley(quantity)):
        return topic
    if quantity.previous and quantity.previous.role == "foreign" and quantity.link in ("by", "to"):
        return "foreign"
    if measuring:
        return "width" if quantity.measured() <= 50 else "length"
    earlier = [one.role for one in quantity.earlier]
    if quantity.said_before("limit") and "pulley" in earlier:
        return "limit"
    if context.flow == "timing" or (earlier.count("pulley") == 2 and quantity.link == "to"):
        return "centre"  # «poleas de 4 y 10 a 60 cm»
    if _sits_on_the_motor(quantity) or is_another_pulley(quantity):
        return "pulley"
    owner = next((item for item in reversed(quantity.lead) if item.get("owner")), None)
    if owner and ROLE_ASKED.get(context.asking or "") not in LENGTH_TOPICS:
        if quantity.preposition in ("of", None) and (owner.get("owner") == -3 or owner.text in ("entrada", "salida")):
            return "foreign"  # «sierra de 12 pulgadas», «salida de 2"»
        if abs(owner.get("owner")) == 6 and quantity.unit == "in" and quantity.preposition == "with":
            return "pulley"
    return "some_length"


def _sits_on_the_motor(quantity: Quantity) -> bool:
    """«con 12 cm en el motor», where no other part is named."""
    owners = [item.get("owner") for item in (*quantity.lead, *quantity.after) if item.get("owner")]
    return owners == [6] and bool(quantity.said_after("owner")) and quantity.after[0].get("link") == "in"


def _join_range(second: Quantity) -> None:
    """In «de 50 a 60 cm entre ejes» both figures are the distance."""
    first = second.previous
    if first and (second.link in ("or", "to") or (second.link == "and" and first.preposition == "between")):
        loose = {first.role, second.role} in ({"centre", "some_length"}, {"centre", None})
        if loose and first.unit in (None, second.unit) and first.value < second.value <= 2 * first.value:
            first.role, second.role, first.unit = "centre", "centre", second.unit


def _borrow_from_correction(quantity: Quantity) -> None:
    """In «no son 8 sino 12 horas» both figures are hours."""
    first = quantity.previous
    if first and first.denied != quantity.denied and (quantity.corrects or quantity.denied or first.denied):
        for lender, borrower in ((first, quantity), (quantity, first)):
            loose = borrower.role in (None, "some_length", "maybe_speed") or (
                borrower.role == "speed" and not borrower.unit
            )
            fits = borrower.dimension != "length" or lender.role in (*LENGTH_TOPICS, "limit", "foreign")
            if loose and fits and lender.role and (lender.unit or borrower.role != "speed"):
                borrower.role = lender.role
            if borrower.role == lender.role:
                borrower.unit = borrower.unit or lender.unit
