"""Which flow a message belongs to, and what carries over when the flow changes."""

from dialogs.conversation.filling import subjects
from dialogs.conversation.talk import Talk
from dialogs.facts import PULLEYS, Facts, driven_rpm, section_of
from dialogs.flows import FLOWS
from dialogs.reading.reading import Reading
from dialogs.state import Doubt, State

CORE = ("machine", "power_kw", "driver_rpm", "driven_rpm", "hours")
FOUR = ("driver_rpm", "driven_rpm", *PULLEYS)
LOADED_FLOWS = ("size", "compound", "check", "tension", "tension_multi", "timing")


def is_another_drive(state: State, reading: Reading, away: bool) -> bool:
    """A new description must not inherit the last one's pulleys and distances."""
    given = [key for key in CORE if key in reading.keys]
    differs = [key for key in given if key in state.facts and reading.facts.get(key) != state.facts[key]]
    settled = away or state.asking is None
    if reading.wishes.get("another"):
        return bool(state.facts)
    if "machine" in given and differs:
        its_own = bool(reading.keys & {"power_kw", "belt"}) or ("flow" in reading.wishes and len(differs) >= 2)
        return len(given) >= 4 or (settled and "machine" in differs and its_own)
    if settled and reading.keys.issuperset(PULLEYS) and len(reading.keys & {*CORE, "centre_mm", "belt"}) >= 1:
        return any(key in state.facts and reading.facts.get(key) != state.facts[key] for key in PULLEYS)
    return away and len(differs) >= 2


def flow_for(state: State, reading: Reading) -> str:
    """`state` holds the facts known before the message."""
    said, wish = reading.keys, reading.wishes.get("flow")
    have = said | set(state.facts)
    both_pulleys = have.issuperset(PULLEYS)
    sizing = (
        {"power_kw", "machine"} <= said
        and bool(said & {"driven_rpm", "ratio"})
        and "belt" not in said
        and not both_pulleys
    )
    if wish == "compound" and str(reading.facts.get("machine")).endswith(("compressor", "pump")):
        wish = None  # its stages are the compressor's own
    if sizing and wish not in ("compound", "timing") and "profile" not in said:
        return "size"
    if wish == "timing" and "belt" in said and "driver_teeth" not in said:
        return "identify"
    if "symptom" in reading.wishes and wish in (None, "diagnose", "identify") and not (state.asking and said):
        return "diagnose"
    if wish == "identify" and "belt" not in said and said.issuperset(PULLEYS):
        return "length"
    if wish == "size" and {"belt", "count"} <= said:
        return "check"
    if (
        wish in ("speed", "pulley")
        and state.flow in ("size", "compound")
        and state.asking
        and not both_pulleys
        and len(said) < 2
    ):
        return state.flow  # «¿qué polea pongo?» is what this flow is about to answer
    if wish == "check" and state.design and said == {"count"}:
        return str(state.flow)  # «¿se puede con una sola?» asks for another design
    if wish and (wish, state.flow) != ("tension", "tension_multi"):
        return "speed" if wish == "pulley" else str(wish)
    if state.flow and state.asking and state.flow != "diagnose":
        return state.flow
    return _implied(state, reading, have)


def _implied(state: State, reading: Reading, have: set[str]) -> str:
    said = reading.keys
    loaded = bool(said & {"machine", "duty", "power_kw", "hours"})
    if said & {"profile", "driver_teeth", "driven_teeth"}:
        return "timing"
    if "belt" in said and not said - {"belt", "belt_caveat"}:
        shown = state.design and reading.facts.get("belt", "").rstrip("0123456789.") == state.design.chosen[0].section
        return state.flow if state.flow and (shown or state.flow in ("check", "length", "tension")) else "identify"
    if (
        {"belt", "count"} <= said
        and (loaded or said.issuperset(PULLEYS))
        and state.flow not in ("tension", "tension_multi")
    ):
        return "check"
    if state.flow == "check" and said <= {"driven_rpm", "ratio"}:
        return "speed"  # a new speed for a drive that exists takes another pulley
    if state.flow in LOADED_FLOWS or (
        state.flow in ("speed", "motor", "length") and not loaded and "centre_mm" not in said
    ):
        return str(state.flow)
    if state.flow == "diagnose" and not have & {"driven_rpm"}:
        return "check"
    if not loaded or ("power_kw" not in have and have.issuperset(PULLEYS)):
        if have.issuperset(PULLEYS) and said & {"centre_mm", "belt"}:
            return "length"
        if said & {"belt", "outside_length_mm", "inside_length_mm"} or (state.flow == "identify" and "section" in said):
            return "identify"
        if len(have.intersection(FOUR)) + ("ratio" in have) >= 3:
            return "speed"
    return "size"


def enter(talk: Talk, name: str, said: frozenset[str] = frozenset()) -> None:
    """Switches flow. The facts stay, but for those that would now mean something else."""
    state, dropped = talk.state, []
    if name == state.flow:
        return
    if name in ("size", "compound"):
        dropped = [key for key in ("belt", "belt_caveat", "count") if key not in said]
    elif name == "diagnose" and "symptom" not in said:
        dropped = ["symptom"]
    elif name in ("speed", "motor"):
        dropped = [key for key in ("solve_for", "new_driver_rpm") if key not in said]
    changes: Facts = {key: None for key in dropped if key in state.facts}
    if "belt" in changes and any(key in state.facts for key in PULLEYS):  # their pulleys have that belt's grooves
        changes["section"] = section_of(state.facts, talk.catalog)
    if changes:
        talk.learn(changes)
    paused = state.flow if state.asking and state.flow != "diagnose" else state.paused
    talk.set(
        flow=name,
        paused=None if paused == name else paused,
        doubts=tuple(one for one in state.doubts if subjects(one) & FLOWS[name].keys),
        waived=(),
        focus=None,
        draft=None,
        design=None,
        stepwise=False,
    )


def settle_flow_facts(talk: Talk, reading: Reading) -> None:
    """In flows that solve for one of several facts, the newest facts decide which."""
    facts, said, wish = talk.facts, reading.keys, reading.wishes.get("flow")
    if talk.state.flow == "length" and "belt" in facts and "belt" not in said and "centre_mm" in said:
        talk.learn({"belt": None, "section": section_of(facts, talk.catalog)})
    if talk.state.flow != "speed":
        return
    missing = [
        key for key in FOUR if key not in facts and key not in said and not (key == "driven_rpm" and driven_rpm(facts))
    ]
    target = facts.get("solve_for")
    if len(missing) == 1 and (wish is None or (missing[0] in PULLEYS) == (wish == "pulley")):
        talk.learn({"solve_for": missing[0]})
    elif wish == "speed" or (not missing and wish is None and (target in PULLEYS and target in said)):
        talk.learn({"solve_for": "driven_rpm"})
    elif wish == "pulley" and missing:
        lacking = [key for key in reversed(PULLEYS) if key in missing]
        talk.learn({"solve_for": (*lacking, "driven_pulley")[0]})
    elif not missing and (
        wish == "pulley"
        or (target in (None, "driven_rpm") and said <= {"driven_rpm", "ratio"})
        or (target == "driven_rpm" and said & {"driven_rpm", "ratio"})
    ):
        talk.set(doubts=(*talk.state.doubts, Doubt("", tuple({"solve_for": key} for key in reversed(PULLEYS)))))
