"""What to do with a message in free text."""

from dialogs import people, repair, results, selling
from dialogs.actions import ACTIONS, command
from dialogs.asking import advance, help_with
from dialogs.filling import doubt, fill
from dialogs.reading.items import CUES
from dialogs.reading.lexicon import Lexicon
from dialogs.reading.message import read, words_of
from dialogs.reading.reading import Context, Reading
from dialogs.reading.tokens import Token
from dialogs.routing import enter, flow_for, is_another_drive, settle_flow_facts
from dialogs.slots import SLOTS
from dialogs.talk import Talk
from dialogs.turn import Relay
from dialogs.wording import glossary, phrases, working
from dialogs.wording.facts import describe, reading_labels

MISSES_BEFORE_A_PERSON = 3
AWAY_AFTER_S = 6 * 3600


def hear(talk: Talk, text: str, asking: str | None, edited: bool = False) -> None:
    state = talk.state
    reading = read(text, Context(asking, state.flow, state.facts, talk.world.taught, edited), talk.catalog)
    if state.doubts and not edited and (index := _reading_meant(talk, text, reading)) is not None:
        repair.choose(talk, index)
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
    if reading.wishes.get("dont_know") and asking in SLOTS and asking not in reading.keys and flow == state.flow:
        repair.dont_know(talk)
    else:
        advance(talk)


def _aside(talk: Talk, text: str, reading: Reading, away: bool) -> bool:
    """Deals with a message that is not data for a flow. False if it is."""
    state, wishes, keys = talk.state, reading.wishes, reading.keys
    do = wishes.get("do")
    if wishes.get("too_long"):
        _miss(talk, phrases.TOO_MANY_FIGURES)
    elif wishes.get("person"):
        fill(talk, reading.facts if state.flow else {})
        people.call_advisor(talk)
    elif wishes.get("price") and "power_kw" not in keys and "machine" not in keys:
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
    elif talk.world.line == "waiting":  # their telephone, or more for the advisor
        talk.turn.flow = "handoff"
        talk.do(Relay())
    elif state.flow is None and (wishes.get("quote") or any(CUES_ABOUT_BELTS.find(words_of(text)))):
        repair.begin(talk, "size")
    elif wishes.get("dont_know"):
        repair.dont_know(talk)
    else:
        _miss(talk, phrases.not_understood(reading.unplaced))
    return True


CUES_ABOUT_BELTS = Lexicon({"ours": "correa|banda|faja|polea|transmision|calcular|calculo"})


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


def _reading_meant(talk: Talk, text: str, reading: Reading) -> int | None:
    """«caballos», «la del motor», «de pistón» or «50 Hz», in answer to a doubt, picks the one reading that it fits."""
    tokens, readings = words_of(text), talk.state.doubts[0].readings
    agreeing = [index for index, facts in enumerate(readings) if reading.facts.items() <= facts.items()]
    if reading.facts and not reading.doubts and len(agreeing) == 1:
        return agreeing[0]
    brings_figures = any(token.is_figure for token in tokens) and reading.keys
    if (
        len(tokens) > 12
        or brings_figures
        or any(token.text == "no" for token in tokens)
        or reading.wishes.get("question")
    ):
        return None
    said = _meanings(tokens)
    labels = [_meanings(words_of(label)) for label in reading_labels(talk.state.doubts[0], talk.catalog)]
    shared = set.intersection(*labels) if len(labels) > 1 else set()
    fitting = [index for index, label in enumerate(labels) if said & (label - shared)]
    return fitting[0] if len(fitting) == 1 else None


def _meanings(tokens: list[Token]) -> set[object]:
    """Its telling words, with units and owners by what they mean."""
    found: set[object] = {
        token.key
        for token in tokens
        if len(token.text) > 3
        or (token.text in ("a", "b", "c", "z", "spa", "spb", "spc", "spz") and token is tokens[-1])
    }
    for match in CUES.find(tokens):
        if (unit := match.tags.get("unit")) not in (None, "foreign"):
            found.add(unit)
        if abs(match.tags.get("owner", 0)) == 6:
            found.add(match.tags["owner"])
    return found
