"""A message in free text: read it, route it, keep its facts, and move on."""

from dialogs.conversation import asides, repair
from dialogs.conversation.asking import advance
from dialogs.conversation.doubts import settled_by
from dialogs.conversation.filling import doubt, fill
from dialogs.conversation.routing import enter, flow_for, is_another_drive, settle_flow_facts
from dialogs.conversation.talk import Talk
from dialogs.flows import FLOWS
from dialogs.reading.message import read
from dialogs.reading.reading import Context, Reading
from dialogs.wording import phrases
from dialogs.wording.facts import describe

AWAY_AFTER_S = 6 * 3600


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
    if asides.dealt_with(talk, text, reading, away):
        return
    if is_another_drive(state, reading, away):
        talk.clear()
        talk.note(phrases.ANOTHER_DRIVE)
        reading = read(text, Context(taught=talk.world.taught), talk.catalog)
    elif away and state.facts:
        talk.note(phrases.picking_up(describe(state.facts, talk.catalog)))
    _keep(talk, reading)
    need = FLOWS[str(talk.state.flow)].next_need(talk.facts, talk.state.waived, talk.state.stepwise)
    if reading.wishes.get("dont_know") and need and need.slot.key == asking and not talk.state.doubts:
        repair.dont_know(talk)
    elif reading.unknown_machine and need and need.slot.key == "machine" and not talk.state.doubts:
        asides.unknown_machine(talk, reading.unknown_machine)
    else:
        advance(talk)


def _keep(talk: Talk, reading: Reading) -> None:
    before, flow = talk.state, flow_for(talk.state, reading)
    if flow == "diagnose" and "symptom" in reading.wishes:
        reading.facts["symptom"] = reading.wishes["symptom"]
    enter(talk, flow, frozenset(reading.keys))
    if reading.unplaced:
        talk.note(phrases.unplaced(reading.unplaced))
    if talk.state.doubts and len(talk.state.doubts[0].readings) == 1:  # a guess that was not confirmed
        talk.set(doubts=talk.state.doubts[1:])
    fill(talk, reading.facts)
    doubt(talk, reading.doubts)
    settle_flow_facts(talk, reading)
    if before.design and flow == before.flow and not (talk.state.doubts or talk.state.focus):
        if FLOWS[flow].request(before.facts, talk.catalog) == FLOWS[flow].request(talk.facts, talk.catalog):
            talk.note(phrases.NOTHING_CHANGES)
        elif before.facts.get("machine") != talk.facts.get("machine"):
            talk.note(phrases.SAME_DRIVE)
