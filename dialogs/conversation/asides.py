"""Messages that are for no flow: questions, requests, small talk, and what is not understood."""

import re

from dialogs import flows
from dialogs.conversation import repair, results
from dialogs.conversation.actions import ACTIONS, command
from dialogs.conversation.answering import identify_aside
from dialogs.conversation.asking import acknowledge, help_with, pending
from dialogs.conversation.filling import doubt, fill
from dialogs.conversation.routing import ROUTES
from dialogs.conversation.talk import Talk
from dialogs.drive import subjects
from dialogs.reading.reading import Goal, Reading
from dialogs.sales import drafting, selling
from dialogs.sales.articles import find_articles
from dialogs.slots import BELT, DRIVEN_RPM, DRIVER_RPM, HOURS, MACHINE, OUTSIDE_LENGTH, POWER, PULLEYS, SECTION
from dialogs.support import people
from dialogs.wording import glossary, phrases, working
from dialogs.wording.facts import describe
from dialogs.wording.warnings import SURROUNDINGS

MISSES_BEFORE_A_PERSON = 3
BUYING = (Goal.PRICE, Goal.ORDER, Goal.QUOTE)
FOR_A_FLOW = {goal for route in ROUTES for goal in route.goals}
_TELEPHONE = re.compile(r"(?:\d[ ().-]{0,2}){8}")


def dealt_with(talk: Talk, text: str, reading: Reading, away: bool) -> bool:
    """False if the message is for a flow."""
    remarks, goal = reading.remarks, reading.intent.goal
    if reading.too_long:
        _miss(talk, phrases.TOO_MANY_FIGURES)
    elif talk.world.line == "waiting" and _TELEPHONE.search(text):
        people.relay(talk)
    elif remarks.dismisses_advisor and talk.world.line:
        people.hand_back(talk)
    elif remarks.exactly and not reading.said:
        _without_data(talk, reading, away)
    elif _for_its_goal(talk, text, reading):
        pass
    elif reading.said or reading.intent.symptoms or (goal in FOR_A_FLOW and not _about_the_question(talk, reading)):
        return False
    else:
        _without_data(talk, reading, away)
    return True


def _about_the_question(talk: Talk, reading: Reading) -> bool:
    unsure = reading.remarks.dont_know or reading.remarks.any_will_do
    return bool(talk.state.asking and unsure) or bool(
        talk.state.design and reading.remarks.do in ("options", "working")
    )


def _for_its_goal(talk: Talk, text: str, reading: Reading) -> bool:
    """Goals that are met outside the flows."""
    state, said, goal = talk.state, reading.said, reading.intent.goal
    design = state.design if state.design and not results.is_unsound(state.design) else None
    to_work_out = bool(said & {POWER, MACHINE, DRIVER_RPM, DRIVEN_RPM, OUTSIDE_LENGTH})
    if goal is Goal.PERSON and not reading.remarks.dismisses_advisor:
        _keep(talk, reading)
        people.call_advisor(talk)
    elif goal in (*BUYING, Goal.SALE) and state.design and said <= {MACHINE} and not find_articles(text, talk.catalog):
        drafting.quote(talk, text if goal in (Goal.QUOTE, Goal.SALE) else None)  # «cotice a Molinos del Sur»
    elif goal in BUYING and (
        find_articles(text, talk.catalog) or not (to_work_out or state.flow or goal is Goal.QUOTE)
    ):
        if talk.flow in (None, flows.IDENTIFY, flows.DIAGNOSE):  # a drive in hand keeps its own belt
            fill(talk, reading.facts)
            doubt(talk, reading.doubts)
        selling.price(talk, text)
    elif goal is Goal.EXPLAIN and said <= {SECTION, MACHINE} and not _about_the_question(talk, reading):
        _explain(talk, reading.remarks.term)
    elif goal is Goal.TENSION and design and not said:
        talk.say(working.tension_of(design), results.buttons(design))
    elif goal is Goal.HOWTO and state.design and not said:
        results.fitting_advice(talk, None)
    elif goal in phrases.FOR_A_PERSON and not (said - {HOURS} and state.asking):
        if said != {HOURS}:  # «¿atienden de 8 a 5?»
            _keep(talk, reading)
        talk.turn.missed = "message"
        talk.say(phrases.FOR_A_PERSON[goal], [phrases.ADVISOR, phrases.RESUME if state.flow else phrases.NEW])
    elif goal is Goal.IDENTIFY and BELT in reading.facts and (state.design or state.facts.has_all(BELT, *PULLEYS)):
        identify_aside(talk, reading.facts)
    elif said and said <= SURROUNDINGS.keys() and talk.flow in (None, flows.DIAGNOSE) and goal is Goal.NONE:
        repair.remark(talk, "\n".join(advice for fact, advice in SURROUNDINGS.items() if fact in said))
    else:
        return False
    return True


def _keep(talk: Talk, reading: Reading) -> None:
    if reading.said:
        fill(talk, reading.facts)
        doubt(talk, reading.doubts)
        acknowledge(talk)


def _without_data(talk: Talk, reading: Reading, away: bool) -> None:
    state, remarks, intent = talk.state, reading.remarks, reading.intent
    if remarks.do == "quotations":
        command(talk, "/cotizaciones")
    elif (state.asking or pending(talk)) and (remarks.dont_know or remarks.any_will_do):
        repair.dont_know(talk)
    elif remarks.do == "greet" and away and state.facts:
        talk.say(phrases.picking_up(describe(state.facts, talk.catalog)), [phrases.RESUME, phrases.NEW])
    elif remarks.do and not reading.unplaced and (remarks.exactly or not intent.rivals):
        ACTIONS[remarks.do](talk, None)
    elif intent.another:
        repair.restart(talk)
    elif talk.world.line == "waiting":  # more for the advisor
        people.relay(talk)
    elif intent.goal in BUYING:
        talk.note(phrases.NO_DESIGN)
        repair.repeat(talk) if state.flow else repair.begin(talk, flows.SIZE.name)
    elif reading.unplaced:
        _miss(talk, phrases.not_understood(reading.unplaced))
    elif remarks.dont_know:
        repair.dont_know(talk)
    elif choices := [phrases.GOALS[goal] for goal in intent.rivals if goal in phrases.GOALS and not state.asking]:
        talk.turn.missed = "message"
        talk.say(phrases.WHICH_GOAL, [*dict.fromkeys(choices), phrases.OTHER_GOAL])
    elif reading.foreign:
        _miss(talk, phrases.not_needed(reading.foreign))
    elif talk.flow is flows.DIAGNOSE and not state.asking:
        talk.say(phrases.STILL_FAILING, [phrases.CHECK, phrases.ADVISOR])
    elif talk.asking is MACHINE:
        unknown_machine(talk, reading.unknown_machine)
    else:
        _miss(talk, phrases.NOT_UNDERSTOOD)


def _explain(talk: Talk, term: str | None) -> None:
    if term:
        repair.remark(talk, glossary.TERMS[term])
    elif talk.asking:
        help_with(talk, talk.asking)
    else:
        _miss(talk, phrases.CANNOT_EXPLAIN)


def unknown_machine(talk: Talk, name: str | None) -> None:
    talk.turn.missed, talk.turn.machine_name = "machine", name
    acknowledge(talk)
    talk.note(phrases.unknown_machine(name))
    talk.hold(one for one in talk.state.doubts if MACHINE not in subjects(*one.readings))
    help_with(talk, MACHINE)
    _offer_a_person(talk)


def _miss(talk: Talk, text: str) -> None:
    talk.turn.missed = "message"
    repair.remark(talk, text)
    _offer_a_person(talk)


def _offer_a_person(talk: Talk) -> None:
    if talk.before.misses + 1 >= MISSES_BEFORE_A_PERSON:
        talk.say(phrases.OFFER_A_PERSON, [phrases.ADVISOR])
