"""The move that ends most turns: ask the first thing missing, or answer."""

from dialogs.conversation.answering import answer
from dialogs.conversation.filling import subject
from dialogs.conversation.talk import Talk
from dialogs.flows import FLOWS
from dialogs.slots import SLOTS, Slot
from dialogs.state import Button, Doubt
from dialogs.wording import phrases
from dialogs.wording.facts import doubt_question, reading_labels

BACK = Button("Atrás", "back")


def advance(talk: Talk) -> None:
    state = talk.state
    if state.flow is None:
        talk.set(asking=None)
        talk.say(phrases.WHAT_NEXT, phrases.MENU)
        return
    flow = FLOWS[state.flow]
    need = flow.next_need(state.facts, state.waived, state.stepwise)
    if state.doubts:
        _ask_which(talk, state.doubts[0])
    elif state.focus:
        ask(talk, state.focus)
    elif need:
        talk.set(stepwise=True)
        ask(talk, need.slot.key)
    else:
        talk.set(asking=None)
        answer(talk, flow)


def slot_named(talk: Talk, key: str) -> Slot:
    need = FLOWS[talk.state.flow].need(key, talk.facts) if talk.state.flow else None
    return need.slot if need else SLOTS[key]


def waiver(talk: Talk, key: str) -> Button | None:
    """The button that lets the flow go on without this slot, if it can."""
    if talk.state.flow is None:
        return None
    flow = FLOWS[talk.state.flow]
    need = flow.need(key, talk.facts)
    if need and need.waiver:
        return Button(need.waiver, "waive", key)
    without = {name: value for name, value in talk.facts.items() if name != key}
    blocking = flow.next_need(without, talk.state.waived, stepwise=False)
    if talk.state.focus == key and not (blocking and blocking.slot.key == key):
        return Button("Quitar este dato" if key in talk.facts else "Seguir sin este dato", "waive", key)
    return None


def ask(talk: Talk, key: str) -> None:
    slot, skip = slot_named(talk, key), waiver(talk, key)
    talk.set(asking=key)
    acknowledge(talk)
    buttons = [*slot.usual, skip or Button("No sé", "dont_know")]
    if talk.state.focus == key and key in talk.facts:
        buttons.append(Button("Dejarlo igual", "resume"))
    elif talk.state.history or talk.before.flow:
        buttons.append(BACK)
    talk.say(slot.question, buttons)


def help_with(talk: Talk, key: str) -> None:
    slot, skip = slot_named(talk, key), waiver(talk, key)
    flow = FLOWS.get(talk.state.flow or "")
    need = flow.need(key, talk.facts) if flow else None
    offered = slot.usual + slot.fallbacks if key == "symptom" else slot.fallbacks or slot.usual
    buttons = [one for one in offered if one.do != "waive" or (need and need.waiver is not None)]
    if slot.key.endswith(("_pulley", "centre_mm")):  # a measurement is measured, not picked
        buttons = []
    talk.set(asking=key)
    talk.say(slot.help, [*buttons, *([skip] if skip else []), BACK, phrases.ADVISOR])


def _ask_which(talk: Talk, doubt: Doubt) -> None:
    talk.set(asking=subject(doubt))
    acknowledge(talk)
    labels = reading_labels(doubt, talk.catalog)
    buttons = [Button(label, "choose", index) for index, label in enumerate(labels)]
    talk.say(doubt_question(doubt, labels), [*buttons, Button("No" if len(labels) == 1 else "Ninguna", "choose", None)])


def acknowledge(talk: Talk) -> None:
    heard = [text for text in talk.turn.understood if not text.startswith("Rechazado")]
    if heard and talk.event.kind != "tap":
        talk.notes.insert(0, phrases.noted(heard))
