"""The state machine, as data. A flow is its slots in order and the job that it runs; the next question is the first
slot still needed. A new flow is a declaration here, a job in the engine and its wording.
"""

from dataclasses import dataclass, replace

from dialogs import slots
from dialogs.facts import PULLEYS, Facts, as_request
from dialogs.slots import Slot
from engine.catalog.model import Catalog


@dataclass(frozen=True, slots=True)
class Need:
    slot: Slot
    unless: tuple[tuple[str, ...], ...] = ()  # any one of these groups of facts makes it needless
    when: str | None = None  # needed only once this fact is known
    waiver: str | None = None  # the label of the button that passes it over

    def is_open(self, have: set[str]) -> bool:
        met = self.slot.key in have or any(have.issuperset(group) for group in self.unless)
        return not met and (self.when is None or self.when in have)


@dataclass(frozen=True, slots=True)
class Flow:
    name: str
    job: str
    required: tuple[Need, ...]
    optional: tuple[Need, ...] = ()  # asked only of someone who goes step by step
    extras: tuple[Slot, ...] = ()  # never asked, but offered under «Cambiar un dato»
    also: tuple[str, ...] = ()  # other request keys that it passes on

    @property
    def slots(self) -> tuple[Slot, ...]:
        every = (*(need.slot for need in (*self.required, *self.optional)), *self.extras)
        return tuple({slot.key: slot for slot in every}.values())

    @property
    def keys(self) -> set[str]:
        return {*(slot.key for slot in self.slots), *self.also}

    def request(self, facts: Facts, catalog: Catalog) -> Facts:
        keys = self.keys - ({facts.get("solve_for")} if self.name == "speed" else set())
        return {"job": self.job} | {key: value for key, value in as_request(facts, catalog).items() if key in keys}

    def need(self, key: str | None, facts: Facts) -> Need | None:
        needs = [need for need in (*self.required, *self.optional) if need.slot.key == key]
        return next((need for need in needs if need.is_open(_have(facts) - {key})), next(iter(needs), None))

    def next_need(self, facts: Facts, waived: tuple[str, ...], stepwise: bool) -> Need | None:
        have = _have(facts)
        for need in (*self.required, *(self.optional if stepwise else ())):
            if need.is_open(have) and not (need.waiver is not None and need.slot.key in waived):
                return need
        return None


def _have(facts: Facts) -> set[str]:
    return {*facts, f"solve:{facts.get('solve_for')}", *(("driven_rpm",) if "ratio" in facts else ())}


def _any_three(*four: Slot) -> tuple[Need, ...]:
    trios = tuple(tuple(slot.key for slot in four if slot is not left_out) for left_out in four)
    return Need(slots.SOLVE_FOR, trios), *(
        Need(slot, ((f"solve:{slot.key}",), ("solve:None", *trio))) for slot, trio in zip(four, trios, strict=True)
    )


MACHINE = Need(slots.MACHINE, unless=(("duty",), ("service_factor",)))
HOURS = Need(slots.HOURS, unless=(("service_factor",),))
POWER, DRIVER_RPM, COUNT = Need(slots.POWER), Need(slots.DRIVER_RPM), Need(slots.COUNT)
DRIVER_PULLEY, DRIVEN_PULLEY = Need(slots.DRIVER_PULLEY), Need(slots.DRIVEN_PULLEY)
SECTION, CENTRE = Need(slots.SECTION, unless=(("belt",),)), Need(slots.CENTRE, unless=(("belt",),))
BELT = Need(slots.BELT, unless=(("section", "centre_mm"),), waiver="No se lee")
LOAD_KEYS = ("duty", "motor_kw", "service_factor", "start", "idler", "impact", "catalog")
DRIVE_KEYS = (*LOAD_KEYS, "method", "grooves", "banded", "flat_pulley", "fixed_centres", "belt")
IF_POWER_KNOWN = tuple(replace(need, when="power_kw") for need in (DRIVER_RPM, MACHINE, HOURS))

SIZE = Flow(
    name="size",
    job="size",
    required=(
        MACHINE,
        POWER,
        DRIVER_RPM,
        Need(slots.DRIVEN_RPM, unless=(PULLEYS,), waiver=""),  # waived only from its help, to measure the pulleys
        Need(slots.DRIVER_PULLEY, unless=(("driven_rpm",),)),
        Need(slots.DRIVEN_PULLEY, unless=(("driven_rpm",),)),
        HOURS,
    ),
    optional=(
        Need(slots.DRIVER_PULLEY, unless=(("driven_pulley",),), waiver="Elíjala por mí"),
        Need(slots.CENTRE, unless=(("belt",),), waiver="Elíjala por mí"),
    ),
    extras=(slots.SECTION, slots.START, slots.MAX_PULLEY, slots.IDLER, slots.FACTOR),
    also=(*DRIVE_KEYS, "count"),
)
COMPOUND = Flow(
    name="compound",
    job="compound",
    required=(MACHINE, POWER, DRIVER_RPM, Need(slots.DRIVEN_RPM), HOURS),
    extras=(slots.DRIVER_PULLEY, slots.DRIVEN_PULLEY, slots.CENTRE, *SIZE.extras),
    also=(*LOAD_KEYS, "flat_pulley", "fixed_centres"),
)
CHECK = Flow(
    name="check",
    job="check",
    required=(BELT, SECTION, COUNT, DRIVER_PULLEY, DRIVEN_PULLEY, CENTRE, POWER, DRIVER_RPM, MACHINE, HOURS),
    extras=(slots.START, slots.IDLER, slots.FACTOR),
    also=(*DRIVE_KEYS, "driven_rpm"),
)
SPEED = Flow(
    name="speed",
    job="speed",
    required=_any_three(slots.DRIVER_RPM, slots.DRIVER_PULLEY, slots.DRIVEN_PULLEY, slots.DRIVEN_RPM),
    extras=(slots.SECTION,),
    also=("belt", "flat_pulley"),
)
MOTOR = Flow(
    name="motor",
    job="speed",
    required=(
        Need(replace(slots.DRIVER_RPM, question="¿A cuántas rpm gira el motor actual?")),
        Need(slots.NEW_DRIVER_RPM),
        DRIVER_PULLEY,
    ),
    extras=(slots.SECTION,),
    also=("belt", "driven_pulley", "driven_rpm"),
)
LENGTH = Flow(
    name="length",
    job="length",
    required=(DRIVER_PULLEY, DRIVEN_PULLEY, CENTRE, SECTION),
    extras=(slots.BELT,),
    also=("method", "flat_pulley"),
)
POWER_IF_KNOWN = Need(slots.POWER, waiver="No la sé")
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
        replace(COUNT, when="power_kw"),
        *IF_POWER_KNOWN,
    ),
    also=(*LOAD_KEYS, "flat_pulley"),
)
TENSION_MULTI = Flow(
    name="tension_multi",
    job="tension",
    required=(
        SECTION,
        DRIVER_PULLEY,
        Need(slots.SPAN),
        replace(
            POWER_IF_KNOWN,
            slot=replace(slots.POWER, question="¿Qué potencia consume cada máquina? Por ejemplo: 3,7 kW y 2,2 kW."),
        ),
        replace(COUNT, when="power_kw"),
        Need(slots.ARC, when="power_kw"),
        *IF_POWER_KNOWN,
    ),
    also=(*LOAD_KEYS, "belt"),
)
MEASURED = (("outside_length_mm",), ("inside_length_mm",))
IDENTIFY = Flow(
    name="identify",
    job="identify",
    required=(
        Need(slots.BELT, unless=(("section",), *MEASURED), waiver="No se lee"),
        SECTION,
        Need(slots.OUTSIDE_LENGTH, unless=(("belt",), *MEASURED)),
    ),
    also=("inside_length_mm",),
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
    also=("duty", "service_factor", "start", "idler", "impact"),
)
DIAGNOSE = Flow(name="diagnose", job="diagnose", required=(Need(slots.SYMPTOM),))

FLOWS = {
    flow.name: flow
    for flow in (SIZE, COMPOUND, CHECK, SPEED, MOTOR, LENGTH, TENSION, TENSION_MULTI, IDENTIFY, TIMING, DIAGNOSE)
}
