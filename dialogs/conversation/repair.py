"""Going back, starting over, changing a value, «no sé» and small talk: written once, for every flow."""

from dialogs.conversation import results
from dialogs.conversation.asking import advance, help_with, waiver
from dialogs.conversation.filling import fill, subject
from dialogs.conversation.routing import enter
from dialogs.conversation.talk import Talk
from dialogs.facts import Facts
from dialogs.flows import FLOWS
from dialogs.sales import drafting
from dialogs.slots import SLOTS
from dialogs.state import Button
from dialogs.wording import phrases
from dialogs.wording.facts import describe


def resume(talk: Talk, _: object = None) -> None:
    """Shows again wherever the conversation stands."""
    talk.set(focus=None)
    repeat(talk)


def repeat(talk: Talk) -> None:
    if talk.state.draft:
        drafting.present(talk)
    elif talk.state.design and not (talk.state.focus or talk.state.doubts or results.is_unsound(talk.state.design)):
        results.show(talk, talk.state.design)
    else:
        advance(talk)


def remark(talk: Talk, text: str) -> None:
    """Says something aside. A pending question is asked again; a result is not repeated."""
    if talk.state.asking or talk.state.draft:
        talk.note(text)
        repeat(talk)
    elif talk.state.design:
        talk.say(text, [*results.buttons(talk.state.design), phrases.NEW])
    else:
        talk.say(text, [Button("Cambiar un dato", "revise"), phrases.NEW] if talk.state.flow else phrases.MENU)


def restart(talk: Talk, _: object = None) -> None:
    talk.clear()
    talk.say(phrases.FRESH, phrases.MENU)


def cancel(talk: Talk, _: object = None) -> None:
    if talk.state.draft:
        drafting.drop_draft(talk, None)
        return
    talk.set(
        flow=None, paused=None, facts={}, waived=(), asking=None, focus=None, doubts=(), design=None, stepwise=False
    )
    talk.say(phrases.CANCELLED, phrases.MENU)


def back(talk: Talk, _: object = None) -> None:
    state = talk.state
    if state.draft:
        drafting.drop_draft(talk, None)
    elif state.focus and state.focus in state.facts:
        resume(talk)
    elif state.history:
        place = state.history[-1]
        talk.going_back = True
        talk.set(flow=place.flow, facts=place.facts, waived=place.waived, history=state.history[:-1])
        talk.set(doubts=(), focus=None, design=None)
        advance(talk)
    else:
        talk.set(flow=None, doubts=(), focus=None, design=None, facts={})
        advance(talk)


def begin(talk: Talk, name: str) -> None:
    if name == talk.state.flow and name in ("identify", "diagnose"):
        talk.learn(dict.fromkeys(FLOWS[name].keys & talk.facts.keys()))
    enter(talk, name)
    talk.set(doubts=(), focus=None)
    advance(talk)


def with_pulleys(talk: Talk, pulleys: Facts) -> None:
    talk.learn(pulleys)
    talk.learn({"belt": None})
    begin(talk, "length")


def redesign(talk: Talk, driven_rpm: float) -> None:
    """Sizes anew, for the same speed, a drive whose pulleys will not do."""
    talk.learn(phrases.choose_pulleys(driven_rpm, talk.facts).arg)
    begin(talk, "size")


def fill_in(talk: Talk, facts: Facts) -> None:
    fill(talk, facts)
    advance(talk)


def assume(talk: Talk, facts: Facts) -> None:
    fill(talk, facts, assumed=True)
    advance(talk)


def waive(talk: Talk, key: str) -> None:
    talk.learn({key: None} | ({"ratio": None} if key == "driven_rpm" else {}))
    talk.set(waived=(*talk.state.waived, key), focus=None)
    advance(talk)


def choose(talk: Talk, index: int | None) -> None:
    """Settles the first doubt with one of its readings, or with none."""
    doubt, *rest = talk.state.doubts
    talk.set(doubts=tuple(rest))
    if index is not None:
        fill_in(talk, doubt.readings[index])
    elif subject(doubt) == "machine":
        talk.learn({"machine": None, "duty": None, "machine_name": None})
        help_with(talk, "machine")
    else:
        advance(talk)


def dont_know(talk: Talk, _: object = None) -> None:
    state = talk.state
    key = state.asking
    if state.doubts and key != "machine":
        choose(talk, None)
    elif key not in SLOTS:
        remark(talk, phrases.TELL_ME_WHAT_YOU_KNOW)
    elif state.doubts:
        choose(talk, None)
    elif waiver(talk, key) and key not in state.facts:
        waive(talk, key)
    else:
        help_with(talk, key)


def revise(talk: Talk, _: object = None) -> None:
    if talk.state.flow is None:
        advance(talk)
        return
    buttons = [Button(slot.name, "focus", slot.key) for slot in FLOWS[talk.state.flow].slots]
    talk.say(phrases.which_to_change(describe(talk.facts, talk.catalog)), buttons)


def focus(talk: Talk, key: str) -> None:
    talk.set(focus=key, doubts=(), draft=None)
    advance(talk)


def agree(talk: Talk, _: object = None) -> None:
    state = talk.state
    if state.doubts and len(state.doubts[0].readings) == 1:
        choose(talk, 0)
    elif state.draft and state.draft.customer:
        drafting.issue(talk, next((one.arg for _, one in reversed(state.buttons) if one.do == "issue"), None))
    else:
        remark(talk, phrases.AT_YOUR_SERVICE if not state.asking else "")


def deny(talk: Talk, _: object = None) -> None:
    state = talk.state
    if state.doubts or (state.asking in SLOTS and waiver(talk, str(state.asking))):
        dont_know(talk)
    elif state.asking or state.draft or state.flow is None:
        repeat(talk)
    else:
        revise(talk)


def greet(talk: Talk, _: object = None) -> None:
    remark(talk, phrases.HELLO if talk.state.flow else phrases.WELCOME)
