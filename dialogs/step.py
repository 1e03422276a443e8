"""The conversation's one entry: `step(state, event, world)`, a pure function."""

from dialogs.conversation import repair
from dialogs.conversation.actions import ACTIONS, command
from dialogs.conversation.hearing import hear
from dialogs.conversation.talk import Talk
from dialogs.flows import FLOWS
from dialogs.reading.data.goals import ORDINALS
from dialogs.reading.text.normalise import normalise
from dialogs.sales import drafting
from dialogs.slots import SLOTS
from dialogs.state import Button, State
from dialogs.support import people
from dialogs.turn import EndHandoff, ImportPrices, Turn
from dialogs.wording import phrases
from dialogs.world import Event, World

MAX_TEXT = 4096
CHOICES_WITHIN = 8  # the newest buttons
DOUBLE_TAP_S = 3
ECHO_OF_A_TAP_S = 150  # as long as Telegram keeps a tap


def step(state: State, event: Event, world: World) -> Turn:
    talk = Talk(state, event, world)
    text = event.text[:MAX_TEXT].strip()
    if state.draft and not world.is_staff:  # the role was revoked half-way
        talk.close_draft(keep_terms=True)
    if event.kind == "tap":
        _tap(talk, text)
    elif event.kind == "text" and text.startswith("/") and text[1:2].isalpha():
        _command(talk, text)
    elif world.line in ("attended", "attending"):
        people.relay(talk)
    elif event.kind == "text":
        _text(talk, text)
    elif event.kind == "edit":
        talk.note(phrases.EDITED)
        hear(talk, text, SLOTS.get(dict(state.answered).get(event.message_id) or ""), edited=True)
    else:
        _attachment(talk, text)
    turn = talk.finish()
    if turn.flow is None and turn.state.flow:
        turn.flow = "quote" if turn.state.draft else FLOWS[turn.state.flow].job
    return turn


def _command(talk: Talk, text: str) -> None:
    leaving = text.lower().startswith(("/cancelar", "/nuevo", "/start")) and talk.world.line is not None
    if leaving:
        talk.do(EndHandoff())
    if not (leaving and text.lower().startswith("/cancelar")):
        command(talk, text)


def _press(talk: Talk, button: Button) -> None:
    talk.turn.pressed = button.label
    if button.do.startswith("/"):
        _command(talk, button.do)
    else:
        ACTIONS[button.do](talk, button.arg)


def _tap(talk: Talk, data: str) -> None:
    """A button's data is only a serial number, so a forged one can do nothing that was not on offer."""
    state = talk.state
    button = next((one for serial, one in state.buttons if data == (str(serial) if serial else one.do)), None)
    since = talk.event.at - state.at if data == state.last_tap else float("inf")
    if since < (DOUBLE_TAP_S if button or data.startswith("/") else ECHO_OF_A_TAP_S):
        return
    if button:
        _press(talk, button)
    elif data.startswith("/"):
        _command(talk, data)
    else:
        talk.note(phrases.STALE_BUTTON)
        repair.repeat(talk)


def _text(talk: Talk, text: str) -> None:
    typed = _folded(text) if len(text) <= 64 else None
    labelled = (one for _, one in reversed(talk.state.buttons) if typed and _folded(one.label) == typed)
    if button := next(labelled, None) or _nth_choice(talk.state, typed):
        _press(talk, button)
    elif not (talk.state.draft and drafting.hear(talk, text)):
        hear(talk, text, talk.asking)


def _nth_choice(state: State, typed: str | None) -> Button | None:
    """«la segunda», among the options or readings in the last reply."""
    place = next((index for index, ways in enumerate(ORDINALS) if typed in ways.split("|")), None)
    last_reply = [one for _, one in state.buttons[-CHOICES_WITHIN:] if one.do in ("option", "free_option", "choose")]
    return last_reply[place] if place is not None and place < len(last_reply) else None


def _folded(text: str) -> str:
    """Without its case, accents and closing marks. The comma of «,5 hp» is part of the figure."""
    return " ".join(normalise(text.strip("¿¡")).lower().rstrip(" ,?!.").split())


def _attachment(talk: Talk, caption: str) -> None:
    kind = talk.event.kind
    if kind == "document" and talk.world.role == "support":
        talk.do(ImportPrices())
    elif talk.world.line == "waiting":
        people.relay(talk)
    elif caption and kind != "contact":
        talk.note(phrases.CANNOT_READ[kind])
        hear(talk, caption, talk.asking)
    else:
        repair.remark(talk, phrases.CANNOT_READ[kind])
