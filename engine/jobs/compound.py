"""Two stages through a countershaft."""

import math
from dataclasses import dataclass

from engine.catalog.model import Catalog
from engine.design.cost import Prices
from engine.design.drive import Drive
from engine.design.layout import named
from engine.design.search import Candidate
from engine.jobs.size import CONSTRAINTS, MAX_RATIO, best, loads
from engine.refusal import Refusal
from engine.request import Request, needed

# The first stage's share of the ratio, as an exponent. It turns faster, so it can usually take more.
SPLITS = (0.5, 0.55, 0.6, 0.45, 0.65, 0.4)


@dataclass(frozen=True, slots=True)
class Compound:
    stages: tuple[Drive, Drive]


def compound(request: Request, catalog: Catalog, prices: Prices) -> Compound:
    """A given centre distance and motor pulley belong to the first stage; a given machine pulley to the second."""
    request = request.but(count=None, grooves=None)
    loads(request, catalog, named(request, catalog)[0])  # refuses an incomplete request in its own words
    if stages := _cheapest(request, catalog, prices):
        first, second = (stage.load.drive(stage.layout, stage.belts) for stage in stages)
        return Compound((first, second))
    given = [key for key in CONSTRAINTS if getattr(request, key) is not None]
    for keys in [*([key] for key in given), given]:
        if keys and _cheapest(request.but(**dict.fromkeys(keys)), catalog, {}):
            raise Refusal("no_option", blocking=keys)
    raise Refusal("beyond_tables")


def _cheapest(request: Request, catalog: Catalog, prices: Prices) -> tuple[Candidate, Candidate] | None:
    rpm = needed(request.driver_rpm, "driver_rpm")
    ratio = rpm / needed(request.driven_rpm, "driven_rpm")
    spread = abs(math.log(ratio))
    most = math.log(MAX_RATIO * 0.999) / spread if spread else 1
    found = []
    for split in dict.fromkeys(min(max(split, 1 - most), most) for split in SPLITS):
        first = best(request.but(driven_rpm=rpm / ratio**split, driven_pulley=None, flat_pulley=False), catalog, prices)
        if first is None:
            continue
        onward = request.but(
            driver_rpm=rpm * first.layout.driver.pitch_mm / first.layout.driven.pitch_mm,
            service_factor=first.load.service.factor,
            motor_kw=0.01,  # no motor's bearings carry this stage
            **dict.fromkeys(("driver_pulley", "centre_mm", "belt")),
        )
        if second := best(onward, catalog, prices):
            # Only the machine's speed was asked for: the countershaft turns at whatever the stock pulleys give.
            load = first.load.of(first.load.request.but(driven_rpm=None), catalog, first.load.section)
            found.append((first._replace(load=load, faults=first.faults._replace(speed_off=False)), second))
    return min(found, key=_merit, default=None)


def _merit(stages: tuple[Candidate, Candidate]) -> tuple[list[int], float]:
    first, second = stages
    return [a + b for a, b in zip(first.faults, second.faults, strict=True)], first.estimate + second.estimate
