"""Facts enter the state here, each held to what a belt drive can be."""

from dialogs.conversation.talk import Talk
from dialogs.facts import Facts
from dialogs.slots import SLOTS
from dialogs.state import Doubt
from dialogs.wording.facts import describe, out_of_range
from engine.request import LIMITS

RANGES = {
    key: LIMITS[limit]
    for limit, keys in {
        "kw": ("power_kw", "motor_kw"),
        "rpm": ("driver_rpm", "driven_rpm", "new_driver_rpm"),
        "hours": ("hours",),
        "pulley_mm": ("driver_pulley", "driven_pulley", "max_pulley_mm"),
        "centre_mm": ("centre_mm", "span_mm"),
        "length_mm": ("outside_length_mm", "inside_length_mm"),
        "count": ("count", "grooves"),
        "teeth": ("driver_teeth", "driven_teeth"),
        "service_factor": ("service_factor",),
        "arc_deg": ("arc_deg",),
    }.items()
    for key in keys
} | {"ratio": (1 / 64, 1000)}
WHOLE = ("count", "grooves", "driver_teeth", "driven_teeth")
COMPANIONS = {"power_kw": ("power_unit", "motor_kw"), "driver_rpm": ("poles",)}
ASKED_AS = {"ratio": "driven_rpm", "inside_length_mm": "outside_length_mm", "motor_kw": "power_kw", "duty": "machine"}


def impossible(facts: Facts) -> list[str]:
    def is_wrong(key: str) -> bool:
        value = facts[key]["mm"] if isinstance(facts[key], dict) else facts[key]
        return not RANGES[key][0] <= value <= RANGES[key][1] or (key in WHOLE and value % 1 != 0)

    return [key for key in facts if key in RANGES and facts[key] is not None and is_wrong(key)]


def fill(talk: Talk, facts: Facts, assumed: bool = False) -> None:
    """Keeps what is possible. The rest is refused by name and asked for again."""
    wrong = impossible(facts)
    for key in wrong:
        talk.note(out_of_range(key, facts, RANGES[key], talk.catalog))
        talk.turn.understood.append(f"Rechazado: {key}")
    dropped = {*wrong, *(other for key in wrong for other in COMPANIONS.get(key, ()))}
    kept = {key: int(value) if key in WHOLE and value else value for key, value in facts.items() if key not in dropped}
    again = next((slot for key in wrong if (slot := ASKED_AS.get(key, key)) in SLOTS), None)
    for one in talk.state.doubts:  # «700 rpm» was the motor's or the machine's; the motor's is now known
        if len(one.readings) == 2 and (left := _still_open(one, kept)) and len(left.readings) == 1:
            kept = left.readings[0] | kept
    talk.learn(kept, assumed)
    talk.set(
        focus=again or (None if kept else talk.state.focus),
        doubts=tuple(left for one in talk.state.doubts if (left := _still_open(one, kept))),
    )
    talk.turn.understood += describe({key: value for key, value in kept.items() if value is not None}, talk.catalog)


def _still_open(one: Doubt, new: Facts) -> Doubt | None:
    """A doubt without the readings that new facts rule out; None if they settle it."""
    given = {ASKED_AS.get(key, key) for key in new}
    left = tuple(facts for facts in one.readings if _slot(facts) not in given)
    settled = any(facts.items() <= new.items() for facts in one.readings)
    return Doubt(one.said, left) if left and not settled else None


def doubt(talk: Talk, doubts: list[Doubt]) -> None:
    """Queues questions, without their impossible readings. If none is possible, says why."""
    queue = []
    for one in doubts:
        if possible := tuple(facts for facts in one.readings if not impossible(facts)):
            queue.append(Doubt(one.said, possible))
        else:
            fill(talk, one.readings[0])
    subjects = {subject(one) for one in queue}
    talk.set(doubts=(*queue, *(one for one in talk.state.doubts if subject(one) not in subjects))[:4])


def subject(one: Doubt) -> str:
    return _slot(one.readings[0])


def subjects(one: Doubt) -> set[str]:
    return {_slot(facts) for facts in one.readings}


def _slot(facts: Facts) -> str:
    key = next(iter(facts))
    return ASKED_AS.get(key, key)
