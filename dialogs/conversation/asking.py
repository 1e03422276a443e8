"""The move that ends most turns: settle the doubts, ask the first thing missing, or answer."""

from typing import Any

from dialogs.conversation.answering import answer
from dialogs.conversation.talk import Talk
from dialogs.drive import subjects
from dialogs.flows import Need
from dialogs.measures import Dimension
from dialogs.slots import MACHINE, SLOTS, SOLVE_FOR, SYMPTOM, Slot
from dialogs.state import Button, Doubt
from dialogs.wording import doubts as worded
from dialogs.wording import phrases

CARD_VARIANTS = 2  # buttons that take the card but for one reading


def advance(talk: Talk) -> None:
    state, flow = talk.state, talk.flow
    if flow is None:
        talk.wait_for(None)
        talk.say(phrases.WHAT_NEXT, phrases.MENU)
    elif state.focus:
        ask(talk, SLOTS[state.focus])
    elif doubts := pending(talk):
        (_show_card if len(doubts) > 1 else ask_which)(talk, doubts)
    elif need := next_need(talk):
        talk.wait_for(need.slot, stepwise=True)
        ask(talk, need.slot)
    else:
        talk.wait_for(None)
        answer(talk, flow)


def next_need(talk: Talk) -> Need | None:
    return talk.flow.next_need(talk.facts, talk.state.waived, talk.state.stepwise) if talk.flow else None


def pending(talk: Talk) -> list[Doubt]:
    """The doubts to put to the person now. Those that the flow has no use for wait.

    Which kind of pump it is, or which pulley to change, is a question of its own and comes after the figures.
    """
    uses, need = talk.flow.uses if talk.flow else frozenset(), next_need(talk)
    held = [(doubt, subjects(*doubt.readings)) for doubt in talk.state.doubts]
    figures = [doubt for doubt, slots in held if slots & uses and not slots & {MACHINE, SOLVE_FOR}]
    due = {
        SOLVE_FOR,
        *[MACHINE] * (talk.facts.has_any(MACHINE, *MACHINE.stand_ins) or bool(need and need.slot is MACHINE)),
    }
    return figures or [doubt for doubt, slots in held if slots & uses & due][:1]


def waiver(talk: Talk, slot: Slot[Any]) -> Button | None:
    """The button that lets the flow go on without this slot, if it can."""
    if talk.flow is None:
        return None
    need = talk.flow.need(slot, talk.facts)
    if need and need.waiver:
        return Button(need.waiver, "waive", slot.key)
    blocking = talk.flow.next_need(talk.facts.without(slot), talk.state.waived, stepwise=False)
    if talk.state.focus == slot.key and not (blocking and blocking.slot is slot):
        return Button(phrases.REMOVE_FACT if slot in talk.facts else phrases.GO_ON_WITHOUT, "waive", slot.key)
    return None


def _usual(slot: Slot[Any]) -> list[Button]:
    return [Button(label, "fill", slot.answer(value)) for label, value in slot.usual.items()]


def ask(talk: Talk, slot: Slot[Any]) -> None:
    need = talk.flow.need(slot, talk.facts) if talk.flow else None
    talk.wait_for(slot)
    acknowledge(talk)
    detours = need.detours if need and slot is not SYMPTOM else ()
    buttons = [*_usual(slot), *detours, waiver(talk, slot) or phrases.DONT_KNOW]
    if talk.state.focus == slot.key and slot in talk.facts:
        buttons.append(phrases.LEAVE_AS_IS)
    elif talk.state.history or talk.before.flow:
        buttons.append(phrases.BACK)
    talk.say((need and need.question) or slot.question, buttons)


def help_with(talk: Talk, slot: Slot[Any]) -> None:
    need, skip = talk.flow.need(slot, talk.facts) if talk.flow else None, waiver(talk, slot)
    ways = [one for one in slot.ways_out if one.do != "waive" or (need and need.waiver is not None)]
    ways += [Button(phrases.suppose(label), "assume", slot.answer(value)) for label, value in slot.guesses.items()]
    measured = slot.measure and slot.measure.dimension is Dimension.LENGTH  # a length is measured, not picked
    buttons = [*(ways or ([] if measured else _usual(slot))), *(need.detours if need else ()), *filter(None, [skip])]
    talk.wait_for(slot)
    talk.say(slot.help, [*buttons, phrases.BACK, phrases.ADVISOR])


def ask_which(talk: Talk, doubts: list[Doubt]) -> None:
    """About the first of them. Only a choice among one slot's values counts as asking for that slot."""
    doubt = doubts[0]
    slots = [slot for slot in subjects(*doubt.readings) if isinstance(slot, Slot)]
    talk.hold((doubt, *(other for other in talk.state.doubts if other is not doubt)))
    talk.withhold()
    talk.wait_for(slots[0] if len(slots) == 1 < len(doubt.readings) else None)
    acknowledge(talk)
    labels = worded.labels(doubt, talk.catalog)
    buttons = [Button(label, "choose", index) for index, label in enumerate(labels)]
    talk.say(worded.question(doubt, labels), [*buttons, Button(worded.none_of(labels), "choose", None)])


def _show_card(talk: Talk, doubts: list[Doubt]) -> None:
    """The likeliest reading of each doubt, to be taken with one tap."""
    talk.withhold()
    talk.wait_for(None)
    acknowledge(talk)
    rivals = [(rank, place) for rank in (1, 2) for place, doubt in enumerate(doubts) if rank < len(doubt.readings)]
    variants = [
        Button(worded.yes_but(doubts[place].readings[rank], talk.catalog), "card", [place, rank])
        for rank, place in rivals[:CARD_VARIANTS]
    ]
    buttons = [Button(worded.ALL_RIGHT, "card"), *variants, Button(worded.ONE_BY_ONE, "one_by_one")]
    talk.say(worded.card(doubts, talk.catalog), buttons)


def acknowledge(talk: Talk) -> None:
    if talk.heard and talk.event.kind != "tap":
        talk.notes.insert(0, phrases.noted(talk.heard))
    talk.heard = []
