"""The state machine, as data. A flow is its slots in order and the job that it runs; the next question is the first
slot still needed. A new flow is a declaration here, a route to it, a job in the engine and its wording.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from dialogs import slots
from dialogs.drive import Json, as_json, former
from dialogs.facts import Fact, Facts
from dialogs.slots import PULLEYS, Slot, slot_of
from dialogs.state import Button
from engine.catalog.model import Catalog
from engine.request import Request


@dataclass(frozen=True, slots=True)
class Need:
    slot: Slot[Any]
    unless: tuple[tuple[Fact[Any], ...], ...] = ()  # any one of these groups of facts makes it needless
    when: Fact[Any] | None = None  # needed only once this fact is known
    waiver: str | None = None  # the label of the button that passes it over
    question: str | None = None  # in place of the slot's own
    detours: tuple[Button, ...] = ()  # to another flow

    def is_open(self, have: set[Fact[Any]]) -> bool:
        met = self.slot in have or any(have.issuperset(group) for group in self.unless)
        return not met and (self.when is None or self.when in have)


@dataclass(frozen=True)
class Flow:
    name: str
    job: str
    required: tuple[Need, ...]
    optional: tuple[Need, ...] = ()  # asked only of someone who goes step by step
    extras: tuple[Slot[Any], ...] = ()  # never asked, but offered under «Cambiar un dato»
    also: tuple[Fact[Any], ...] = ()  # other facts that it passes on
    recalls: tuple[Fact[Any], ...] = ()  # it takes their former values, if they have no other

    @cached_property
    def slots(self) -> tuple[Slot[Any], ...]:
        return tuple(dict.fromkeys((*(need.slot for need in (*self.required, *self.optional)), *self.extras)))

    @cached_property
    def uses(self) -> frozenset[Fact[Any]]:
        return frozenset(
            (*self.also, *(fact for slot in self.slots for fact in (slot, *slot.stand_ins, *slot.details)))
        )

    def request(self, facts: Facts, catalog: Catalog) -> Json:
        keys = {fact.key for fact in (*self.slots, *self.also)} & Request.model_fields.keys() - {self._solved(facts)}
        said = as_json(self.sees(facts), catalog)
        return {"job": self.job} | {key: value for key, value in said.items() if key in keys}

    def sees(self, facts: Facts) -> Facts:
        return former(facts).only(*self.recalls) | facts if self.recalls else facts

    def need(self, slot: Slot[Any], facts: Facts) -> Need | None:
        needs = [need for need in (*self.required, *self.optional) if need.slot is slot]
        return next((need for need in needs if need.is_open(_have(facts) - {slot})), next(iter(needs), None))

    def next_need(self, facts: Facts, waived: tuple[str, ...], stepwise: bool) -> Need | None:
        have, solved = _have(self.sees(facts)), self._solved(facts)
        for need in (*self.required, *(self.optional if stepwise else ())):
            passed_over = need.slot.key == solved or (need.waiver is not None and need.slot.key in waived)
            if need.is_open(have) and not passed_over:
                return need
        return None

    def _solved(self, facts: Facts) -> str | None:
        return facts.get(slots.SOLVE_FOR) if slots.SOLVE_FOR in self.uses else None


def _have(facts: Facts) -> set[Fact[Any]]:
    return {slot_of(fact) if _stands_in(fact) else fact for fact in facts}


def _stands_in(fact: Fact[Any]) -> bool:
    slot = slot_of(fact)
    return isinstance(slot, Slot) and fact in slot.stand_ins


MACHINE = Need(slots.MACHINE, unless=((slots.FACTOR,),))
HOURS = Need(slots.HOURS, unless=((slots.FACTOR,),))
POWER, DRIVER_RPM, COUNT = Need(slots.POWER), Need(slots.DRIVER_RPM), Need(slots.COUNT)
DRIVER_PULLEY, DRIVEN_PULLEY = Need(slots.DRIVER_PULLEY), Need(slots.DRIVEN_PULLEY)
SECTION, CENTRE = Need(slots.SECTION, unless=((slots.BELT,),)), Need(slots.CENTRE, unless=((slots.BELT,),))
BELT = Need(slots.BELT, unless=((slots.SECTION, slots.CENTRE),), waiver="No se lee")
POWER_IF_KNOWN = Need(slots.POWER, waiver="No la sé")
IF_POWER_KNOWN = tuple(replace(need, when=slots.POWER) for need in (DRIVER_RPM, MACHINE, HOURS))
SERVICE = (slots.DUTY, slots.FACTOR, slots.START, slots.IDLER, slots.IMPACT)
LOAD = (*SERVICE, slots.MOTOR_POWER, slots.CATALOG)
DRIVE = (*LOAD, slots.METHOD, slots.GROOVES, slots.BANDED, slots.FLAT_PULLEY, slots.FIXED_CENTRES, slots.BELT)
FOUR: tuple[Slot[Any], ...] = (slots.DRIVER_RPM, slots.DRIVER_PULLEY, slots.DRIVEN_PULLEY, slots.DRIVEN_RPM)

ANY_THREE = tuple(tuple(slot for slot in FOUR if slot is not left_out) for left_out in FOUR)  # give the fourth

SIZE = Flow(
    name="size",
    job="size",
    required=(
        MACHINE,
        POWER,
        DRIVER_RPM,
        Need(slots.DRIVEN_RPM, unless=(PULLEYS,), waiver=""),  # waived only from its help, to measure the pulleys
        Need(slots.DRIVER_PULLEY, unless=((slots.DRIVEN_RPM,),)),
        Need(slots.DRIVEN_PULLEY, unless=((slots.DRIVEN_RPM,),)),
        HOURS,
    ),
    optional=(
        Need(slots.DRIVER_PULLEY, unless=((slots.DRIVEN_PULLEY,),), waiver="Elíjala por mí"),
        replace(CENTRE, waiver="Elíjala por mí"),
    ),
    extras=(slots.SECTION, slots.START, slots.MAX_PULLEY, slots.IDLER, slots.FACTOR),
    also=(*DRIVE, slots.COUNT),
)
COMPOUND = Flow(
    name="compound",
    job="compound",
    required=(MACHINE, POWER, DRIVER_RPM, Need(slots.DRIVEN_RPM), HOURS),
    extras=(*PULLEYS, slots.CENTRE, *SIZE.extras),
    also=(*LOAD, slots.FLAT_PULLEY, slots.FIXED_CENTRES),
)
CHECK = Flow(
    name="check",
    job="check",
    required=(BELT, SECTION, COUNT, DRIVER_PULLEY, DRIVEN_PULLEY, CENTRE, POWER, DRIVER_RPM, MACHINE, HOURS),
    extras=(slots.START, slots.IDLER, slots.FACTOR),
    also=(*DRIVE, slots.DRIVEN_RPM),
)
SPEED = Flow(
    name="speed",
    job="speed",
    required=(
        Need(slots.SOLVE_FOR, ANY_THREE, detours=(Button("Voy a cambiar el motor", "begin", "motor"),)),
        *(Need(slot, when=slots.SOLVE_FOR) for slot in FOUR),
    ),
    extras=(slots.SECTION,),
    also=(slots.BELT, slots.FLAT_PULLEY),
)
MOTOR = Flow(
    name="motor",
    job="speed",
    required=(
        Need(slots.DRIVER_RPM, question="¿A cuántas rpm gira el motor actual?"),
        Need(slots.NEW_DRIVER_RPM),
        DRIVER_PULLEY,
    ),
    extras=(slots.SECTION,),
    also=(slots.BELT, slots.DRIVEN_PULLEY, slots.DRIVEN_RPM),
    recalls=PULLEYS,
)
LENGTH = Flow(
    name="length",
    job="length",
    required=(DRIVER_PULLEY, DRIVEN_PULLEY, CENTRE, SECTION),
    extras=(slots.BELT,),
    also=(slots.METHOD, slots.FLAT_PULLEY),
)
TENSION = Flow(
    name="tension",
    job="tension",
    required=(
        BELT,
        SECTION,
        DRIVER_PULLEY,
        DRIVEN_PULLEY,
        CENTRE,
        POWER_IF_KNOWN,
        replace(COUNT, when=slots.POWER),
        *IF_POWER_KNOWN,
    ),
    also=(*LOAD, slots.FLAT_PULLEY),
)
TENSION_MULTI = Flow(
    name="tension_multi",
    job="tension",
    required=(
        SECTION,
        DRIVER_PULLEY,
        Need(slots.SPAN),
        replace(POWER_IF_KNOWN, question="¿Qué potencia consume cada máquina? Por ejemplo: 3,7 kW y 2,2 kW."),
        replace(COUNT, when=slots.POWER),
        Need(slots.ARC, when=slots.POWER),
        *IF_POWER_KNOWN,
    ),
    also=(*LOAD, slots.BELT),
)
IDENTIFY = Flow(
    name="identify",
    job="identify",
    required=(
        Need(slots.BELT, unless=((slots.SECTION,), (slots.OUTSIDE_LENGTH,)), waiver="No se lee"),
        SECTION,
        Need(slots.OUTSIDE_LENGTH, unless=((slots.BELT,),)),
    ),
    also=(slots.INSIDE_LENGTH,),
)
TIMING = Flow(
    name="timing",
    job="timing",
    required=(
        Need(slots.PROFILE),
        Need(slots.DRIVER_TEETH),
        Need(slots.DRIVEN_TEETH),
        Need(slots.CENTRE),
        *IF_POWER_KNOWN,
    ),
    extras=(slots.POWER,),
    also=SERVICE,
)
DIAGNOSE = Flow(
    name="diagnose",
    job="diagnose",
    required=(Need(slots.SYMPTOM, detours=(Button("Revisar la transmisión", "begin", "check"),)),),
)

FLOWS = {
    flow.name: flow
    for flow in (SIZE, COMPOUND, CHECK, SPEED, MOTOR, LENGTH, TENSION, TENSION_MULTI, IDENTIFY, TIMING, DIAGNOSE)
}
