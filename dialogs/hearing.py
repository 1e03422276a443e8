"""What to do with a message in free text."""

import re

from dialogs import people, repair, results, selling
from dialogs.actions import ACTIONS, command
from dialogs.asking import advance, help_with
from dialogs.doubts import settled_by
from dialogs.filling import doubt, fill
from dialogs.flows import FLOWS
from dialogs.reading.message import read
from dialogs.reading.reading import Context, Reading
from dialogs.routing import enter, flow_for, is_another_drive, settle_flow_facts
from dialogs.slots import SLOTS
from dialogs.talk import Talk
from dialogs.wording import glossary, phrases, working
from dialogs.wording.facts import describe

MISSES_BEFORE_A_PERSON = 3
AWAY_AFTER_S = 6 * 3600
_TELEPHONE = re.compile(r"(?:\d[ ().-]{0,2}){8}")


def hear(talk: Talk, text: str, asking: str | None, edited: bool = False) -> None:
    state = talk.state
    earlier = state.history[-1].facts if state.history else {}
    latest = frozenset(key for key, value in state.facts.items() if earlier.get(key) != value)
    reading = read(text, Context(asking, state.flow, state.facts, talk.world.taught, edited, latest), talk.catalog)
    if state.doubts and not edited and (facts := settled_by(text, reading, state.doubts[0], talk.catalog)):
        talk.set(doubts=state.doubts[1:])
        repair.fill_in(talk, facts)
        return
    away = bool(state.flow and state.at) and talk.event.at - state.at > AWAY_AFTER_S
    if _aside(talk, text, reading, away):
        return
    if is_another_drive(state, reading, away):
        talk.clear()
        talk.note(phrases.ANOTHER_DRIVE)
        reading = read(text, Context(taught=talk.world.taught), talk.catalog)
    elif away and state.facts:
        talk.note(phrases.picking_up(describe(state.facts, talk.catalog)))
    if "symptom" in reading.wishes and (flow := flow_for(talk.state, reading)) == "diagnose":
        reading.facts["symptom"] = reading.wishes["symptom"]
    else:
        flow = flow_for(talk.state, reading)
    enter(talk, flow, frozenset(reading.keys))
    if reading.unplaced:
        talk.note(phrases.unplaced(reading.unplaced))
    fill(talk, reading.facts)
    doubt(talk, reading.doubts)
    settle_flow_facts(talk, reading)
    need = FLOWS[flow].next_need(talk.facts, talk.state.waived, talk.state.stepwise)
    if reading.wishes.get("dont_know") and need and need.slot.key == asking and not talk.state.doubts:
        repair.dont_know(talk)
    else:
        advance(talk)


def _aside(talk: Talk, text: str, reading: Reading, away: bool) -> bool:
    """Deals with a message that is not data for a flow. False if it is."""
    state, wishes, keys = talk.state, reading.wishes, reading.keys
    do = wishes.get("do")
    if wishes.get("too_long"):
        _miss(talk, phrases.TOO_MANY_FIGURES)
    elif talk.world.line == "waiting" and _TELEPHONE.search(text):
        people.relay(talk)
    elif wishes.get("person"):
        fill(talk, reading.facts)
        people.call_advisor(talk)
    elif (
        (wishes.get("price") or (wishes.get("quote") and "belt" in keys))
        and "power_kw" not in keys
        and "machine" not in keys
    ):
        if state.design and not keys:
            selling.quote(talk, None)
        else:
            selling.price(talk, text)
    elif wishes.get("question") and not _has_figures(reading) and wishes.get("flow") in (None, "tension", "compound"):
        _explain(talk, wishes.get("term"))
    elif keys:
        return False
    elif do == "quotations":
        command(talk, "/cotizaciones")
    elif wishes.get("quote") and state.design:
        selling.quote(talk, None)
    elif wishes.get("flow") == "tension" and state.design and not results.is_unsound(state.design):
        talk.say(working.tension_of(state.design), results.buttons(state.design))
    elif (wishes.get("flow") or wishes.get("symptom")) and not (do == "agree" and state.flow):
        return False
    elif state.asking and (wishes.get("dont_know") or wishes.get("any")):
        repair.dont_know(talk)
    elif do == "greet" and away and state.facts:
        talk.say(phrases.picking_up(describe(state.facts, talk.catalog)), [phrases.RESUME, phrases.NEW])
    elif do and not reading.unplaced:
        ACTIONS[do](talk, None)
    elif talk.world.line == "waiting":  # more for the advisor
        people.relay(talk)
    elif state.flow is None and wishes.keys() & {"quote", "belts"}:
        repair.begin(talk, "size")
    elif wishes.get("dont_know"):
        repair.dont_know(talk)
    else:
        _miss(talk, phrases.not_understood(reading.unplaced))
    return True


def _has_figures(reading: Reading) -> bool:
    return bool(reading.keys - {"section", "machine", "machine_name"})


def _explain(talk: Talk, term: str | None) -> None:
    asking = talk.state.asking
    if term:
        repair.remark(talk, glossary.TERMS[term])
    elif asking in SLOTS:
        help_with(talk, asking)
    else:
        _miss(talk, phrases.CANNOT_EXPLAIN)


def _miss(talk: Talk, text: str) -> None:
    state = talk.state
    naming = state.asking == "machine" and text == phrases.not_understood([])
    talk.turn.missed = "machine" if naming else "message"
    if naming:
        talk.note(phrases.UNKNOWN_MACHINE)
        talk.set(doubts=())
        help_with(talk, "machine")
    else:
        repair.remark(talk, text)
    if state.misses + 1 >= MISSES_BEFORE_A_PERSON:
        talk.say(phrases.OFFER_A_PERSON, [phrases.ADVISOR])
