"""The search of stock pulleys and belts for the drives that a good salesperson would offer."""

import math
from bisect import bisect_left
from collections.abc import Iterator
from typing import NamedTuple

from engine import geometry
from engine.catalog.model import Belt
from engine.curve import nearest
from engine.design import cost, layout, pulleys
from engine.design.cost import Prices
from engine.design.drive import BALANCE_OVER_M_S, MAX_SPEED_M_S, SPEED_TOLERANCE, USUAL_MAX_BELTS, Load
from engine.design.layout import Layout
from engine.design.pulleys import Pulley
from engine.refusal import Refusal

MAX_OPTIONS = 3
MAX_BELTS, MAX_BELTS_ON_OWN_PULLEYS = 12, 20
SPEED_FAR_OFF, SPEED_LOST = 0.05, 0.10
COST_SPREAD = 2.4  # no option's estimate is over this many times the first's
PLAINLY = 1.7  # wedge belts lead when classical ones are this many times dearer
FAR_CHEAPER = 0.7
BALANCING = 1.2  # what dynamic balancing adds to the estimate
OUTGROWN = 1.5  # and a small pulley past the end of its section's table, where the next section belongs
IDLE = 0.35  # an alternative loaded under this, and well under the first option, is oversized


class Faults(NamedTuple):
    """What counts against a drive, worst first. Any one outweighs any saving."""

    own_pulley_unfit: bool = False
    speed_far_off: bool = False
    wedge_on_inch_pulley: bool = False
    too_few_grooves: bool = False
    many_belts: bool = False
    speed_off: bool = False
    motor_pulley_small: bool = False
    awkward: bool = False


class Candidate(NamedTuple):
    faults: Faults
    estimate: float
    load: Load
    layout: Layout
    belts: int
    loaded: float  # design power over what the belts carry

    @property
    def weight(self) -> float:
        return self.estimate * (PLAINLY if self.layout.section.is_wedge else 1)


class Search:
    """One request's search. `refusals` keeps why each pair of pulleys that was tried failed."""

    def __init__(self, loads: list[Load], belt: Belt | None, prices: Prices) -> None:
        self.loads, self.belt, self.prices = loads, belt, prices
        self.request = loads[0].request
        self.has_own = bool(self.request.driver_pulley or self.request.driven_pulley)
        self.refusals: list[Refusal] = []

    def options(self) -> list[Candidate]:
        """The drive to lead with, then the best of other sections."""
        found = ([] if self.has_own else self._faultless()) or self._all()
        if not found:
            return []
        usual = min(found, key=lambda one: (one.faults, one.weight))
        fit = sorted((one for one in found if _stands_beside(one, usual)), key=lambda one: one.weight)
        lead = usual
        if self.prices:
            fit = sorted((other for one in fit for other in self._with_shop_belts(one)), key=self._standing)
            lead = min((one for one in fit if one.faults == usual.faults), key=self._standing)
            if self._standing(lead)[:-1] == self._standing(usual)[:-1] and not self._priced(lead):
                lead = usual  # the list tells them apart in nothing
        best = {lead.layout.section.name: lead}
        for candidate in fit:
            best.setdefault(candidate.layout.section.name, candidate)
        return list(best.values())[:MAX_OPTIONS]

    def _all(self) -> list[Candidate]:
        tried = (self._try(load, driver, driven) for load in self.loads for driver, driven in self._pairs(load))
        return [candidate for candidate in tried if candidate]

    def _faultless(self) -> list[Candidate]:
        """The usual outcome, found quickly by skipping pairs that cannot be offered. Empty if none is faultless."""
        found, least = [], math.inf
        for load in self.loads:
            ceiling = least * COST_SPREAD
            for driver, driven in self._pairs(load):
                error = load.speed_error(driver, driven)
                if error > SPEED_FAR_OFF or driver.outside_mm < load.motor_minimum_mm - 0.01:
                    continue
                fewest, cheapest = self._at_best(load, driver, driven)
                if fewest == 1 and cheapest > ceiling:  # larger pulleys can only cost more
                    break
                if fewest > USUAL_MAX_BELTS or cheapest > (
                    ceiling if error <= SPEED_TOLERANCE else least * FAR_CHEAPER
                ):
                    continue
                candidate = self._try(load, driver, driven)
                found += [candidate] if candidate else []
                if candidate and not any(candidate.faults):
                    least = min(least, candidate.weight)
                    if not self.prices and candidate.loaded >= IDLE:  # only a section's cheapest can be offered
                        ceiling = min(ceiling, candidate.estimate)
        return found if least < math.inf else []

    def _at_best(self, load: Load, driver: Pulley, driven: Pulley) -> tuple[int, float]:
        """Least count and estimate of a faultless drive, from the longest and shortest belt that it could have."""
        section, both = load.section, driver.pitch_mm + driven.pitch_mm
        pitch, rpm, ratio = load.on_small_pulley(driver, driven)
        base = load.table.base(pitch, rpm)
        if base is None or not section.lengths:
            return MAX_BELTS, math.inf
        centre = self.request.centre_mm
        if self.belt or self.request.method == "quick":
            factor = 2.0
        else:
            longest = geometry.belt_length(driver.pitch_mm, driven.pitch_mm, 1.1 * centre if centre else 2.2 * both)
            factor = section.length_factors.at(max(longest, section.lengths[0]))
        fewest = math.ceil(load.service.design_kw / ((base + load.table.addition(ratio, rpm)) * factor))
        return fewest, cost.estimate(section, driver, driven, (2 * layout.CENTRE_SHORT + math.pi / 2) * both, fewest)

    def _pairs(self, load: Load) -> Iterator[tuple[Pulley, Pulley]]:
        """(driver, driven), smallest first. A new pulley keeps to the section's minimum and to the user's space."""
        request, section = self.request, load.section
        driver = pulleys.own(request.driver_pulley, section) if request.driver_pulley else None
        driven = pulleys.own(request.driven_pulley, section, request.flat_pulley) if request.driven_pulley else None
        if driver and driven:
            yield driver, driven
            return
        assert request.driven_rpm
        ratio = load.driver_rpm / request.driven_rpm
        smallest, largest = max(section.min_pitch_mm, load.table.diameters[0]), request.max_pulley_mm or math.inf
        drivers = pulleys.stock(load.catalog, section, driven)
        drivens = pulleys.stock(load.catalog, section, driver, request.flat_pulley)
        from_driver = driver is not None or (driven is None and ratio >= 1)
        firsts, partners = (drivers, drivens) if from_driver else (drivens, drivers)
        mine = driver or driven
        if not partners.pulleys:
            return
        for first in [mine] if mine else firsts.pulleys[bisect_left(firsts.pitches, smallest) :]:
            exact = first.pitch_mm * ratio if from_driver else first.pitch_mm / ratio
            partner = partners.pulleys[nearest(partners.pitches, max(exact, smallest))]
            if partner.pitch_mm < smallest or partner.outside_mm > largest:
                allowed = [p for p in partners.pulleys if p.pitch_mm >= smallest and p.outside_mm <= largest]
                if not allowed:
                    return
                partner = min(allowed, key=lambda pulley: abs(pulley.pitch_mm - exact))
            pair = (first, partner) if from_driver else (partner, first)
            too_fast = geometry.belt_speed(pair[0].pitch_mm, load.driver_rpm) > MAX_SPEED_M_S
            if not mine and (too_fast or first.outside_mm > largest):
                return
            miss = partner.pitch_mm / exact
            if abs((1 / miss if from_driver else miss) - 1) <= SPEED_LOST:
                yield pair

    def _try(self, load: Load, driver: Pulley, driven: Pulley) -> Candidate | None:
        request, section = self.request, load.section
        try:
            if self.belt:
                laid = layout.with_belt(section, driver, driven, self.belt)
            elif request.centre_mm:
                laid = layout.at_centre(section, driver, driven, request.centre_mm, request.method == "quick")
            else:
                laid = layout.at_free_centre(section, driver, driven)
            return self._judge(load, laid)
        except Refusal as refusal:
            self.refusals.append(refusal)
            return None

    def _judge(self, load: Load, laid: Layout) -> Candidate:
        request, exactly = self.request, load.belts_exactly(laid)
        count = load.whole(exactly)
        section, driver, driven, belt, centre = laid
        if count > (MAX_BELTS_ON_OWN_PULLEYS if self.has_own and not request.banded else MAX_BELTS):
            raise Refusal("too_many_belts", count=count, section=section.name)
        speed = geometry.belt_speed(driver.pitch_mm, load.driver_rpm)
        error = 0.0 if driver.own and driven.own else load.speed_error(driver, driven)
        faults = Faults(
            own_pulley_unfit=laid.small_mm < section.min_pitch_mm or speed > MAX_SPEED_M_S,
            speed_far_off=error > SPEED_FAR_OFF,
            too_few_grooves=count > (request.grooves or count),
            many_belts=count > USUAL_MAX_BELTS,
            wedge_on_inch_pulley=section.is_wedge and (driver.is_inch_size or driven.is_inch_size),
            speed_off=error > SPEED_TOLERANCE
            and not self.has_own,  # an own pulley decides the section, not 1 % of speed
            motor_pulley_small=not driver.own and driver.outside_mm < load.motor_minimum_mm - 0.01,
            awkward=not self.has_own
            and (
                centre < layout.CENTRE_SHORT * (driver.pitch_mm + driven.pitch_mm)
                or abs(centre / (request.centre_mm or centre) - 1) > layout.CENTRE_OFF
                or laid.arc_deg < layout.MIN_ARC_DEG
            ),
        )
        estimate = cost.estimate(section, driver, driven, belt.pitch_length_mm, count)
        if speed > BALANCE_OVER_M_S:
            estimate *= BALANCING
        if laid.small_mm > load.table.diameters[-1] and not self.has_own:
            estimate *= OUTGROWN
        return Candidate(faults, estimate, load, laid, count, exactly / count)

    def _with_shop_belts(self, candidate: Candidate) -> Iterator[Candidate]:
        """The candidate and, if the shop lacks its belt, the same with the closest belt that the shop has."""
        yield candidate
        laid, wanted = candidate.layout, self.request.centre_mm

        def has(belt: Belt, count: int) -> bool:
            return (offer := self.prices.get(belt.name)) is not None and offer.covers(count)

        if self.belt or self.request.method == "quick" or has(laid.belt, candidate.belts):
            return
        both = laid.driver.pitch_mm + laid.driven.pitch_mm
        low, high = (
            (wanted * (1 - layout.CENTRE_OFF) / both, wanted * (1 + layout.CENTRE_OFF) / both) if wanted else (1, 2)
        )
        for other in layout.neighbours(laid, low, high):
            count = candidate.load.count(other)
            if count <= candidate.belts and has(other.belt, count):
                yield self._judge(candidate.load, other)
                return

    def _standing(self, candidate: Candidate) -> tuple[float, ...]:
        return cost.standing(cost.parts(candidate.layout, candidate.belts), self.prices, candidate.estimate)

    def _priced(self, candidate: Candidate) -> bool:
        return all(part.item in self.prices for part in cost.parts(candidate.layout, candidate.belts))


def _stands_beside(other: Candidate, lead: Candidate) -> bool:
    """Whether a salesperson would show both. Only a far cheaper drive may have one fault more: its speed."""
    cheaper_off_speed = other.weight < FAR_CHEAPER * lead.weight and other.faults == lead.faults._replace(
        speed_off=True
    )
    return (
        (other.faults == lead.faults or cheaper_off_speed)
        and other.belts <= max(lead.belts, USUAL_MAX_BELTS)
        and other.loaded >= min(IDLE, 0.7 * lead.loaded)
        and other.estimate <= COST_SPREAD * lead.estimate
    )
