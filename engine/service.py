"""The service factor: how much harder than its nominal power a machine works its belts."""

from dataclasses import dataclass

from engine.catalog.model import DUTIES, Catalog, Duty
from engine.refusal import Refusal
from engine.request import Request, needed

LIGHT_UP_TO_KW = 7.5  # for the machines classed "light/medium"
IMPACT_FACTOR = 2.0
IDLER_ADDITION = {"inside_slack": 0.0, "outside_slack": 0.1, "inside_tight": 0.1, "outside_tight": 0.2}


@dataclass(frozen=True, slots=True)
class Service:
    factor: float
    design_kw: float
    duty: Duty | None  # None when the factor did not come from the table
    warnings: tuple[str, ...] = ()


def duty_of(catalog: Catalog, machine: str, power_kw: float, maker: str = "rexon") -> Duty:
    """The maker's class for a machine; if it lists none, the heaviest among the others."""
    if machine not in catalog.machines:
        raise Refusal("unknown_machine", machine=machine)
    classes = catalog.machines[machine].classes
    by_power = "light" if power_kw <= LIGHT_UP_TO_KW else "medium"
    listed = [classes[maker]] if maker in classes else classes.values()
    found = {by_power if duty == "light/medium" else duty for duty in listed}
    return next(duty for duty in reversed(DUTIES) if duty in found)


def service(request: Request, catalog: Catalog, maker: str) -> Service:
    power = needed(request.power_kw, "power_kw")
    maker = "rexon" if maker == "rma" else maker
    duty = duty_of(catalog, request.machine, power, maker) if request.machine else request.duty
    if request.service_factor is not None:
        return Service(request.service_factor, power * request.service_factor, None)
    warnings: tuple[str, ...] = ()
    if request.impact:
        factor, duty = IMPACT_FACTOR, None
    else:
        heavy = request.start == "heavy" or (request.start == "direct" and maker == "challenge")
        row = catalog.service_factors[needed(duty, "machine, duty or service_factor"), "heavy" if heavy else "normal"]
        factor = row[day_length(request.hours or 24, maker)]
        warnings = () if request.hours else ("hours_assumed",)
    factor = round(factor + (IDLER_ADDITION[request.idler] if request.idler else 0), 2)
    return Service(factor, power * factor, duty, warnings)


def day_length(hours: float, maker: str) -> int:
    """0, 1 or 2 for a short, middle or long day.

    >>> day_length(16, "rexon"), day_length(16, "dunlop")
    (1, 2)
    """
    if maker == "dunlop":
        return (hours > 7) + (hours >= 16)
    return (hours >= 10) + (hours > 16)
