"""Messages that bring no data for a flow: questions, requests, small talk, and what is not understood."""

import re

from dialogs.conversation import repair, results
from dialogs.conversation.actions import ACTIONS, command
from dialogs.conversation.answering import identify_aside
from dialogs.conversation.asking import acknowledge, help_with
from dialogs.conversation.filling import fill
from dialogs.conversation.talk import Talk
from dialogs.facts import PULLEYS
from dialogs.reading.reading import Reading
from dialogs.sales import drafting, selling
from dialogs.slots import SLOTS
from dialogs.support import people
from dialogs.wording import glossary, phrases, working
from dialogs.wording.facts import describe
from dialogs.wording.warnings import SURROUNDINGS

MISSES_BEFORE_A_PERSON = 3
_TELEPHONE = re.compile(r"(?:\d[ ().-]{0,2}){8}")


def dealt_with(talk: Talk, text: str, reading: Reading, away: bool) -> bool:
    """False if the message is for a flow."""
    if _despite_its_data(talk, text, reading):
        return True
    state, wishes = talk.state, reading.wishes
    if reading.keys:
        return False
    if wishes.get("flow") == "tension" and state.design and not results.is_unsound(state.design):
        talk.say(working.tension_of(state.design), results.buttons(state.design))
    elif wishes.get("quote") and state.design and wishes.get("do") != "quotations":
        drafting.quote(talk, text)
    elif wishes.keys() & {"flow", "symptom"} and not (wishes.get("exactly") and state.flow):
        return False
    else:
        _without_data(talk, reading, away)
    return True


def _despite_its_data(talk: Talk, text: str, reading: Reading) -> bool:
    state, wishes, keys = talk.state, reading.wishes, reading.keys
    only_parts = not keys & {"power_kw", "machine"}
    has_drive = state.design is not None or state.facts.keys() >= {"belt", *PULLEYS}
    if wishes.get("too_long"):
        _miss(talk, phrases.TOO_MANY_FIGURES)
    elif talk.world.line == "waiting" and _TELEPHONE.search(text):
        people.relay(talk)
    elif wishes.get("dismiss") and talk.world.line:
        people.hand_back(talk)
    elif wishes.get("person") and not wishes.get("dismiss"):
        fill(talk, reading.facts)
        people.call_advisor(talk)
    elif wishes.get("price") and state.design and not keys:
        drafting.quote(talk, None)
    elif only_parts and (wishes.get("price") or (wishes.get("quote") and "belt" in keys)):
        selling.price(talk, text)
    elif wishes.get("quote") and state.design and keys <= {"machine", "machine_name"}:  # «cotice a Molinos del Sur»
        drafting.quote(talk, text)
    elif (
        wishes.get("question")
        and keys <= {"section", "machine", "machine_name"}
        and wishes.get("flow") in (None, "tension", "compound")
    ):
        _explain(talk, wishes.get("term"))
    elif wishes.get("flow") == "identify" and "belt" in reading.facts and has_drive:
        identify_aside(talk, reading.facts)
    elif (
        keys
        and keys <= SURROUNDINGS.keys()
        and state.flow in (None, "diagnose")
        and not wishes.keys() & {"flow", "symptom"}
    ):
        repair.remark(talk, "\n".join(SURROUNDINGS[key] for key in sorted(keys)))
    else:
        return False
    return True


def _without_data(talk: Talk, reading: Reading, away: bool) -> None:
    state, wishes, do = talk.state, reading.wishes, reading.wishes.get("do")
    if wishes.get("another"):
        repair.restart(talk)
    elif do == "quotations":
        command(talk, "/cotizaciones")
    elif state.asking and wishes.keys() & {"dont_know", "any"}:
        repair.dont_know(talk)
    elif do == "greet" and away and state.facts:
        talk.say(phrases.picking_up(describe(state.facts, talk.catalog)), [phrases.RESUME, phrases.NEW])
    elif do and not reading.unplaced:
        ACTIONS[do](talk, None)
    elif talk.world.line == "waiting":  # more for the advisor
        people.relay(talk)
    elif wishes.get("quote") and state.asking:
        repair.remark(talk, phrases.NO_DESIGN)
    elif reading.unplaced:
        _miss(talk, phrases.not_understood(reading.unplaced))
    elif wishes.get("belts") and not state.asking and state.flow in ("speed", "motor"):
        repair.begin(talk, "length")
    elif state.flow is None and wishes.keys() & {"quote", "belts"}:
        talk.note(phrases.NO_DESIGN if "quote" in wishes else "")
        repair.begin(talk, "size")
    elif wishes.get("dont_know"):
        repair.dont_know(talk)
    elif reading.foreign:
        repair.remark(talk, phrases.not_needed(reading.foreign))
    elif state.flow == "diagnose" and not state.asking:
        talk.say(phrases.STILL_FAILING, [phrases.CHECK, phrases.ADVISOR])
    elif state.asking == "machine":
        unknown_machine(talk, reading.unknown_machine)
    else:
        _miss(talk, phrases.NOT_UNDERSTOOD)


def _explain(talk: Talk, term: str | None) -> None:
    if term:
        repair.remark(talk, glossary.TERMS[term])
    elif talk.state.asking in SLOTS:
        help_with(talk, talk.state.asking)
    else:
        _miss(talk, phrases.CANNOT_EXPLAIN)


def unknown_machine(talk: Talk, name: str | None) -> None:
    talk.turn.missed, talk.turn.machine_name = "machine", name
    acknowledge(talk)
    talk.note(phrases.unknown_machine(name))
    talk.set(doubts=())
    help_with(talk, "machine")
    _offer_a_person(talk)


def _miss(talk: Talk, text: str) -> None:
    talk.turn.missed = "message"
    repair.remark(talk, text)
    _offer_a_person(talk)


def _offer_a_person(talk: Talk) -> None:
    if talk.before.misses + 1 >= MISSES_BEFORE_A_PERSON:
        talk.say(phrases.OFFER_A_PERSON, [phrases.ADVISOR])
