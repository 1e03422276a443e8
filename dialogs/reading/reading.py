"""What the reader is given, and what it makes of a message."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from dialogs.facts import Facts
from dialogs.state import Doubt


@dataclass(frozen=True)
class Context:
    asking: str | None = None
    flow: str | None = None
    facts: Facts = field(default_factory=dict)
    taught: Mapping[str, str] = field(default_factory=dict)  # machine names that staff classed
    correcting: bool = False
    latest: frozenset[str] = frozenset()  # the facts that the last message gave


@dataclass
class Reading:
    facts: Facts = field(default_factory=dict)  # None withdraws a fact
    doubts: list[Doubt] = field(default_factory=list)
    unplaced: list[str] = field(default_factory=list)  # figures that might be ours and filled nothing
    foreign: list[str] = field(default_factory=list)  # figures that are none of ours
    unknown_machine: str | None = None
    wishes: dict[str, Any] = field(default_factory=dict)  # the tags of `vocabulary.intents`

    def offer(self, said: str, readings: Sequence[Facts], sure: bool = True) -> None:
        """Takes the one reading that there is; several, or one that is not sure, become a question."""
        distinct = [facts for index, facts in enumerate(readings) if facts not in readings[:index]]
        if len(distinct) == 1 and sure:
            self.facts |= distinct[0]
        elif distinct:
            self.doubts.append(Doubt(said, tuple(distinct[:6])))
        else:
            self.unplaced.append(said)

    @property
    def keys(self) -> set[str]:
        """Every fact that the message speaks of, surely or not."""
        return {*self.facts, *(key for doubt in self.doubts for facts in doubt.readings for key in facts)}
