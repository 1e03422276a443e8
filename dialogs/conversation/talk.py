"""One turn in the making: the scratch pad that `step` hands to its parts."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from dialogs.facts import Facts, merged
from dialogs.papers import Sheet, Sketch
from dialogs.state import Button, Place, State
from dialogs.turn import Effect, Reply, Turn
from dialogs.world import Event, World

HISTORY = 10  # steps that «atrás» can undo
LIVE_BUTTONS = 40


class Talk:
    def __init__(self, state: State, event: Event, world: World) -> None:
        self.before = self.state = state
        self.event, self.world, self.catalog = event, world, world.catalog
        self.turn = Turn(state)
        self.notes: list[str] = []  # lines that open the next reply
        self.going_back = False
        # Serial numbers start at the clock, so that a chat whose state has expired cannot reuse an old button's.
        self._serial = state.serial or int(event.at) * 100
        self._offered: list[tuple[int, Button]] = []

    @property
    def facts(self) -> Facts:
        return self.state.facts

    def set(self, **changes: Any) -> None:
        self.state = replace(self.state, **changes)

    def learn(self, new: Facts, assumed: bool = False) -> None:
        facts = merged(self.facts, new, self.catalog, assumed)
        self.set(facts=facts, waived=tuple(key for key in self.state.waived if key not in facts), draft=None)
        if facts != self.before.facts:
            self.set(design=None)

    def clear(self) -> None:
        """Forgets the drive and opens a new conversation. «Atrás» can still bring it back."""
        self.state = State(history=self.state.history)
        self.turn.opens_conversation = True

    def note(self, text: str) -> None:
        self.notes += [text] * bool(text)

    def say(self, text: str, buttons: Iterable[Button] = (), paper: Sketch | Sheet | None = None) -> None:
        keys = tuple((button.label, self._data(button)) for button in buttons)
        self.turn.replies.append(Reply("\n\n".join(filter(None, ("\n".join(self.notes), text))), keys, paper))
        self.notes = []

    def do(self, effect: Effect) -> None:
        self.turn.effects.append(effect)

    def _data(self, button: Button) -> str:
        if button.do.startswith("/"):
            self._offered.append((0, button))  # kept only so that its label can be typed
            return button.do
        self._serial += 1
        self._offered.append((self._serial, button))
        return str(self._serial)

    def finish(self) -> Turn:
        if self.notes:
            self.say("")
        old, new, event = self.before, self.state, self.event
        moved = (old.facts, old.waived) != (new.facts, new.waived)
        if moved and not self.going_back and (old.flow or old.facts):
            self.set(history=(*new.history, Place(old.flow, old.facts, old.waived))[-HISTORY:])
        same = {
            "question": not moved
            and all(getattr(old, key) == getattr(new, key) for key in ("flow", "asking", "doubts", "draft")),
            "result": new.design is not None and old.design == new.design,
        }
        alive = [pair for pair in old.buttons if same[pair[1].lasts] and pair not in self._offered]
        answered = ((event.message_id, old.asking),) if event.kind == "text" and event.message_id else ()
        self.set(
            buttons=(*alive, *self._offered)[-LIVE_BUTTONS:],
            answered=(*new.answered, *answered)[-HISTORY:],
            serial=self._serial,
            last_tap=event.text if event.kind == "tap" else None,
            misses=old.misses + 1 if self.turn.missed else 0,
            at=event.at,
        )
        self.turn.state = self.state
        return self.turn
