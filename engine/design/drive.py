"""A layout under its load: rating, count, tension and warnings."""

import math
from dataclasses import dataclass

from engine import geometry, tension
from engine.catalog.model import Catalog, Duty, Section
from engine.design import pulleys
from engine.design.layout import Layout
from engine.design.pulleys import Pulley
from engine.marking import number_of
from engine.rating import Rating, RatingTable
from engine.refusal import Refusal
from engine.request import Request, needed
from engine.service import Service, service
from engine.tension import Tension

MAX_SPEED_M_S = 30
BALANCE_OVER_M_S = 25
SPEED_TOLERANCE = 0.02
MARGINAL_UP_TO = 1.1  # times the belts' rating
USUAL_MAX_BELTS = 6
BANDED_OVER_CENTRE_MM = 2000


@dataclass(frozen=True, slots=True)
class Drive:
    belt: str
    section: str
    count: int
    catalog: str
    pitch_length_mm: float
    driver_pulley: Pulley
    driven_pulley: Pulley
    centre_mm: float
    driver_rpm: float
    driven_rpm: float
    belt_speed_m_s: float
    arc_deg: float
    duty: Duty | None
    service_factor: float
    design_kw: float
    kw_per_belt: float
    rating: Rating
    count_full: int
    count_quick: int | None  # by Rexon's quick method, on Rexon's ratings
    exact_outside_mm: float | None  # of a pulley made to order, when the speed is off: see `pulley_to_make`
    tension: Tension
    warnings: tuple[str, ...]

    @property
    def pulley_to_make(self) -> str:
        return "driver_pulley" if _makes_driver(self.driver_pulley, self.driven_pulley) else "driven_pulley"


def _makes_driver(driver: Pulley, driven: Pulley) -> bool:
    return driven.own and not driver.own


def speed_warnings(speed_m_s: float) -> tuple[str, ...]:
    return ("belt_too_fast",) * (speed_m_s > MAX_SPEED_M_S) + ("balance_dynamically",) * (speed_m_s > BALANCE_OVER_M_S)


def belts_for(design_kw: float, kw_per_belt: float) -> int:
    """
    >>> belts_for(6.79, 1.81)  # Rexon's saw
    4
    """
    return math.ceil(design_kw / kw_per_belt)


@dataclass(frozen=True, slots=True)
class Load:
    """A request as one section sees it: that section's maker, rating table and service factor."""

    request: Request
    catalog: Catalog
    section: Section
    maker: str
    table: RatingTable
    service: Service
    driver_rpm: float
    motor_minimum_mm: float

    @classmethod
    def of(cls, request: Request, catalog: Catalog, section: Section) -> "Load":
        default = next(iter(section.ratings))
        maker = request.catalog or default
        if maker not in section.ratings:
            raise Refusal("no_catalog", catalog=maker, section=section.name)
        if request.flat_pulley and not section.is_classical:
            raise Refusal("not_for_section", feature="flat_pulley", section=section.name)
        if request.method == "quick" and not section.is_classical:
            raise Refusal("not_for_section", feature="quick", section=section.name)
        duty, rpm = service(request, catalog, maker), needed(request.driver_rpm, "driver_rpm")
        minimum = pulleys.motor_minimum(catalog, request.motor_kw or needed(request.power_kw, "power_kw"), rpm)
        return cls(request, catalog, section, maker, section.ratings[maker], duty, rpm, minimum)

    def on_small_pulley(self, driver: Pulley, driven: Pulley) -> tuple[float, float, float]:
        """Pitch diameter and rpm of the small pulley, and the ratio: what a rating table is read by."""
        d1, d2 = driver.pitch_mm, driven.pitch_mm
        return (d1, self.driver_rpm, d2 / d1) if d1 <= d2 else (d2, self.driver_rpm * d1 / d2, d1 / d2)

    def full_rating(self, layout: Layout) -> Rating:
        section, driver, driven, belt, _ = layout
        if driven.flat and driven.pitch_mm < driver.pitch_mm:
            raise Refusal("flat_pulley_small")
        pitch, rpm, ratio = self.on_small_pulley(driver, driven)
        base = self.table.base(pitch, rpm)
        if base is None:
            raise Refusal(
                "no_rating",
                section=section.name,
                pitch_mm=pitch,
                rpm=rpm,
                min_pitch_mm=max(section.min_pitch_mm, self.table.diameters[0]),
                warnings=speed_warnings(geometry.belt_speed(pitch, rpm)),
                belt=belt.name,
                centre_mm=layout.centre_mm,
                driven_rpm=self.driver_rpm * driver.pitch_mm / driven.pitch_mm,
            )
        arcs = self.catalog.flat_arc_factors if driven.flat else section.arc_factors
        length_factor = section.length_factors.at(belt.pitch_length_mm)
        return Rating(base, self.table.addition(ratio, rpm), length_factor, arcs.at(layout.arc_deg))

    def quick_rating(self, layout: Layout) -> Rating:
        return self.table.nearest_cell(*self.on_small_pulley(layout.driver, layout.driven))

    def belts_exactly(self, layout: Layout) -> float:
        """The design power in belts, before rounding up."""
        rating = self.full_rating(layout)  # refuses what is off the table, whichever the method
        return self.service.design_kw / (self.quick_rating(layout) if self.request.method == "quick" else rating).kw

    def whole(self, belts: float) -> int:
        return max(math.ceil(belts), 2 if self.request.banded else 1)

    def count(self, layout: Layout) -> int:
        return self.whole(self.belts_exactly(layout))

    def speed_error(self, driver: Pulley, driven: Pulley) -> float:
        wanted = self.request.driven_rpm
        return abs(self.driver_rpm * driver.pitch_mm / driven.pitch_mm / wanted - 1) if wanted else 0.0

    def drive(self, layout: Layout, count: int) -> Drive:
        request, design_kw = self.request, self.service.design_kw
        section, driver, driven, belt, centre = layout
        full, quick = self.full_rating(layout), self.quick_rating(layout)
        rating = quick if request.method == "quick" else full
        speed, arc = geometry.belt_speed(driver.pitch_mm, self.driver_rpm), layout.arc_deg
        setting = tension.by_load(
            section,
            design_kw=design_kw,
            count=count,
            small_pitch_mm=layout.small_mm,
            speed_m_s=speed,
            arc_deg=arc,
            span_mm=layout.span_mm,
            factor=request.tension_factor,
        )
        warnings = (
            *("overloaded",) * (count * rating.kw * MARGINAL_UP_TO < design_kw),
            *layout.warnings(request.centre_mm),
            *speed_warnings(speed),
            *self._warnings(layout, count),
            *setting.warnings,
        )
        return Drive(
            belt=belt.name,
            section=section.name,
            count=count,
            catalog=self.maker,
            pitch_length_mm=belt.pitch_length_mm,
            driver_pulley=driver,
            driven_pulley=driven,
            centre_mm=centre,
            driver_rpm=self.driver_rpm,
            driven_rpm=self.driver_rpm * driver.pitch_mm / driven.pitch_mm,
            belt_speed_m_s=speed,
            arc_deg=arc,
            duty=self.service.duty,
            service_factor=self.service.factor,
            design_kw=design_kw,
            kw_per_belt=rating.kw,
            rating=rating,
            count_full=belts_for(design_kw, full.kw),
            count_quick=belts_for(design_kw, quick.kw) if self.maker == "rexon" and not driven.flat else None,
            exact_outside_mm=self._exact_outside(driver, driven) if "speed_off" in warnings else None,
            tension=setting,
            warnings=warnings,
        )

    def _exact_outside(self, driver: Pulley, driven: Pulley) -> float:
        ratio = self.driver_rpm / needed(self.request.driven_rpm, "driven_rpm")
        if _makes_driver(driver, driven):
            return driven.pitch_mm / ratio + pulleys.offset(self.section)
        return driver.pitch_mm * ratio + pulleys.offset(self.section, driven.flat)

    def _warnings(self, layout: Layout, count: int) -> list[str]:
        request = self.request
        found = {
            "rating_estimated": layout.small_mm < self.table.diameters[0],
            "speed_off": self.speed_error(layout.driver, layout.driven) > SPEED_TOLERANCE,
            "motor_pulley_small": layout.driver.outside_mm < self.motor_minimum_mm - 0.01,
            "many_belts": count > USUAL_MAX_BELTS,
            "too_few_grooves": count > (request.grooves or count),
            "idler_needed": request.fixed_centres and request.idler is None,
            "banded_suits": not request.banded and self._banded_suits(layout, count),
        }
        return [code for code, is_found in found.items() if is_found] + list(self.service.warnings)

    def _banded_suits(self, layout: Layout, count: int) -> bool:
        made, machine = (
            self.catalog.banded.get(self.section.name),
            self.catalog.machines.get(self.request.machine or ""),
        )
        return (
            made is not None
            and (self.request.impact or bool(machine and machine.pulsing) or layout.centre_mm > BANDED_OVER_CENTRE_MM)
            and made.number_from <= number_of(self.section, layout.belt) <= made.number_to
            and layout.small_mm >= made.min_pitch_mm
            and 2 <= count <= made.max_ribs
        )
