"""What the words beside a quantity say it is: «polea de 4», «50 cm entre ejes»."""

from itertools import pairwise

from dialogs.reading.entities.quantities import Quantity
from dialogs.reading.speeds import is_motor_speed

LENGTH_TOPICS = ("pulley", "centre", "width", "height", "length", "span")


def topic_of(quantity: Quantity, spent: bool) -> tuple[str | None, bool]:
    """Its topic, and whether that stood after it. `spent` is that answer for the quantity before."""
    leading, trailing = _leading(quantity, spent), quantity.said_after("topic")
    tied = bool(quantity.after) and quantity.after[0].get("link") == "of"  # «24 pulgadas de ancho»
    if leading == "pulley" and quantity.taken == "around":
        return leading, False
    if leading:
        renamed = tied and quantity.dimension == "length" and trailing in (*LENGTH_TOPICS[1:], "foreign")
        ends_in_centre = leading != "pulley" and trailing == "centre" and not quantity.next
        if not (renamed or ends_in_centre):
            return leading, False
    if trailing and quantity.dimension in (None, "length") and (tied or _keeps(quantity, trailing)):
        return trailing, True
    return None, False


def _leading(quantity: Quantity, spent: bool) -> str | None:
    lead = quantity.lead
    places = [
        i for i, item in enumerate(lead) if item.get("topic") and not (item.get("topic") == "hours" and quantity.unit)
    ]
    if spent and len(lead) == len(quantity.before):
        places = places[1:]
    names = [lead[i].get("topic") for i in places]
    if not names:
        return None
    last: str = names[-1]
    if "centre" in names and last != "foreign" and not quantity.said_after("owner"):
        spans = any(item.get("link") in ("between", "to") for item in lead[places[0] :])  # «distancia de polea a eje»
        last = "centre" if last != "pulley" or spans else last
    elif names[-2:-1] == ["pulley"] and lead[places[-1]].get("owner") and last in ("shaft", "foreign"):
        last = "pulley" if lead[places[-1] - 1].get("link") in ("of", "in") else last  # «la polea del disco»
    elif "pulley" in names and quantity.taken == "around":
        last = "pulley"
    far = sum(item.is_unknown for item in lead[places[-1] :]) > 2
    return None if far and last != "pulley" else last


def _keeps(quantity: Quantity, trailing: str) -> bool:
    """Whether a topic just after a quantity is its own, and not the next one's."""
    following = quantity.next
    claimed = following and following.dimension in (None, "length") and not following.said_after("topic")
    if following and claimed and (quantity.unit is None or (following.value < 300 and quantity.link)):
        return False
    if quantity.unit is None:
        return trailing == "centre" and not is_motor_speed(quantity.value)
    return trailing not in ("speed", "shaft", "hours")


def is_another_pulley(quantity: Quantity) -> bool:
    """«… y de 8 en la máquina», «la otra de 12»: a pulley whose noun was said once for both."""
    first = quantity.previous
    while first and first.role != "pulley":
        first = first.previous if first.role in ("speed", "power", "foreign") else None
    words = [item.text for item in quantity.lead]
    elliptic = any(a in ("la", "una", "otra") and b in ("de", "del") for a, b in pairwise(words))
    sized = quantity.said_before("size") or quantity.said_after("size")
    owner = quantity.said_before("owner") or quantity.said_after("owner")
    if first is None:
        return bool(quantity.unit and (sized or (elliptic and owner)))
    named_after = quantity.said_after("topic") == "pulley" and quantity.next is None  # «250 motriz y 800 conducida»
    if first is quantity.previous and (named_after or quantity.link in ("and", "or", "to", "by")):
        return quantity.unit is not None or quantity.value <= 15 * first.value
    placed = any(item.get("link") in ("in", "with") for item in (*quantity.lead, *quantity.after[:1]))
    in_mm_too = first.value > 60 and (elliptic or sized or (placed and first is quantity.previous))
    if quantity.unit is None and ((quantity.value > 60 and not in_mm_too) or quantity.preposition == "to"):
        return False
    sizes_a_part = (
        quantity.said_before("owner") == -3 and quantity.preposition == "of" and not placed and "otra" not in words
    )
    return bool(elliptic or sized or (owner and not sizes_a_part and (first is quantity.previous or placed)))
