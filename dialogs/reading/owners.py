"""Whose each quantity is, the motor's or the machine's, as far as the words around it say."""

from dialogs.reading.entities.items import NAMED_MACHINE, Item
from dialogs.reading.entities.quantities import Quantity

SURE = 2.0  # a lean, or a gap between two, under this is asked about


def assign_owners(found: list[Quantity]) -> None:
    """Sets `lean` and `owned`. An owner between two quantities goes to one of them only."""
    carried, explicit = 0.0, False  # the owner last spoken of
    interrupted = 0.0  # the owner before a power turned the talk to the motor
    two_powers = any(one.role == "power" and (one.said_before("owner") or 0) > 0 for one in found[1:])
    spent: Item | None = None
    for quantity in found:
        before = _owners(quantity.before, spent)
        own = next((item for item in reversed(before) if any(item is near for near in quantity.lead)), None)
        spent = _owner_after(quantity, own)
        loosely = spent is not None and spent.get("named") and not _tied(quantity, spent)
        if before:
            carried, explicit = before[-1].get("owner"), True
        if owner := spent or own:
            quantity.lean, quantity.owned = owner.get("owner"), True
            if spent and spent.get("owner") == NAMED_MACHINE and quantity.after[0].get("link") == "in":
                quantity.lean = -5  # «3600 rpm en el disco»
            elif loosely:
                quantity.lean, quantity.owned = (
                    (_carried_lean(quantity, carried, explicit) if carried else 0) - 1,
                    False,
                )
            carried, explicit = owner.get("owner"), True
        elif quantity.role == "speed" and quantity.link == "to" and _sized_a_part(quantity.previous):
            quantity.lean, quantity.owned = NAMED_MACHINE, True
        elif quantity.role == "speed" and _some_part_turns(quantity):
            quantity.lean = -2
        elif (
            quantity.role == "speed"
            and not explicit
            and interrupted
            and any(item.text == "que" for item in quantity.lead)
        ):
            quantity.lean = -3  # «un ventilador de 15 HP que gira a 980»
        elif two_powers and carried < 0 and quantity.link == "to":
            quantity.lean = -4  # «generador de 3 kW a 3000, motor de 5 HP a 2400»
        elif carried:
            quantity.lean = _carried_lean(quantity, carried, explicit)
        if quantity.role == "power" and carried <= 0 and not (quantity.said_before("absorbed") or two_powers):
            carried, explicit, interrupted = 6, False, carried  # «ventilador de 5 HP» has come to speak of its motor
        elif quantity.role == "hours":
            carried, explicit = carried if explicit else interrupted, False


def _sized_a_part(quantity: Quantity | None) -> bool:
    """«disco de 40 cm a 2800 rpm»."""
    return quantity is not None and quantity.role == "foreign" and quantity.dimension == "length" and quantity.lean < 0


def _some_part_turns(quantity: Quantity) -> bool:
    """«…, la canasta a 950»: a clause about some unknown thing is more likely about the machine than its motor."""
    words = [item for item in quantity.lead if not item.is_small_word and item.get("topic") not in ("speed", "hours")]
    opens = len(quantity.lead) < len(quantity.before) or any(item.get("article") for item in quantity.lead)
    return (
        opens
        and len(words) == 1
        and (words[0].is_unknown or bool(words[0].get("size")))
        and quantity.preposition == "to"
    )


def _owners(words: list[Item], spent: Item | None) -> list[Item]:
    """In «el motor del ventilador» and «el eje del motor» only the motor owns."""
    owners: list[Item] = []
    for index, item in enumerate(words):
        if item.get("owner") and item is not spent:
            since = words[max(0, index - 3) : index]
            of_motor = owners and owners[-1].get("owner") == 6 and any(word is owners[-1] for word in since)
            tied = any(word.get("link") in ("of", "for") or word.get("named") for word in since[-2:])
            if not (of_motor and tied and item.get("owner") < 0):
                owners.append(item)
    return owners


def _first_owner_after(quantity: Quantity) -> Item | None:
    for item in quantity.after[:6]:
        if item.get("owner"):
            return item
        passes = item.is_small_word or item.get("taken") or item.get("topic") in ("speed", "pulley") or item.get("want")
        if not passes or item.get("link") == "with":
            break
    return None


def _tied(quantity: Quantity, owner: Item) -> bool:
    """«900 rpm en el molino», «900 rpm el molino», as against «1750 rpm para un molino»."""
    words = quantity.after[: next(i for i, item in enumerate(quantity.after) if item is owner)]
    return any(item.get("link") in ("in", "of") or item.text in ("el", "la") for item in words) and not any(
        item.get("link") in ("for", "to") for item in words
    )


def _owner_after(quantity: Quantity, own: Item | None) -> Item | None:
    owner = _first_owner_after(quantity)
    if owner is None or quantity.role not in ("speed", "pulley", "teeth", "power"):
        return None
    words = quantity.after[: next(i for i, item in enumerate(quantity.after) if item is owner)]
    following = quantity.next
    contested = following is not None and following.role in ("speed", "pulley", "teeth", "power")
    if any(item.get("topic") == "pulley" for item in (*words, owner)) and (contested or quantity.role != "pulley"):
        return None
    if words and words[0].get("link") in ("in", "of") and quantity.role != "power":
        return owner if own is None or own.get("owner") == NAMED_MACHINE or words[0].get("link") == "in" else None
    if following and following.preposition == "of" and not contested:  # «2850 rpm, disco de 305 mm»
        return None
    if own is not None and not (own.get("named") and owner.get("owner") > 0 and not contested):
        return None
    if following and contested:  # it goes back only in a message that puts every owner after its figure
        trailing = _first_owner_after(following)
        alone = following.next is None or following.next.role != following.role or _first_owner_after(following.next)
        opposite = trailing is not None and trailing.get("owner") * owner.get("owner") < 0 and not trailing.get("topic")
        return owner if following.role == quantity.role and opposite and alone else None
    return None if quantity.role == "power" else owner


def _carried_lean(quantity: Quantity, carried: float, explicit: bool) -> float:
    same_clause = len(quantity.lead) == len(quantity.before)
    side = 1 if carried > 0 else -1
    if quantity.role == "speed":
        earlier = quantity.previous
        while earlier and earlier.role != "speed" and not earlier.owned:
            earlier = earlier.previous
        if earlier and earlier.role == "speed" and not any(item.get("owner") for item in quantity.before):
            return 0  # that owner already has its speed
        return (4 if explicit and same_clause else 2) if side > 0 else -1.5
    tied = any(item.get("link") == "with" for item in quantity.before) or (side > 0 and explicit and same_clause)
    return side * (3 if tied else 1.5)
