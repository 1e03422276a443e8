"""Pulleys: the user's own, and those in stock."""

from dataclasses import dataclass
from functools import lru_cache

from engine.catalog.model import Catalog, Section
from engine.request import GivenPulley
from engine.units import HP, INCH

SLOWEST_MOTOR_RPM = 600  # a slower shaft is a countershaft or a gearbox's, which the motor table does not cover


@dataclass(frozen=True, slots=True)
class Pulley:
    outside_mm: float
    pitch_mm: float
    by_pitch: bool = False  # named by its pitch diameter in mm, not by its outside diameter
    own: bool = False  # the user already has it
    flat: bool = False

    @property
    def is_inch_size(self) -> bool:
        quarters = self.outside_mm / INCH * 4
        return not self.by_pitch and abs(quarters - round(quarters)) < 0.005


@dataclass(frozen=True, slots=True)
class Stock:
    pulleys: tuple[Pulley, ...]  # smallest first
    pitches: tuple[float, ...]


def offset(section: Section | None, flat: bool = False) -> float:
    """Outside minus pitch diameter. A belt rides on top of a flat pulley, so there the pitch line is outside."""
    if section is None:
        return 0.0
    return section.outside_minus_pitch_mm - (2 * section.height_mm if flat else 0)


def own(given: GivenPulley, section: Section | None, flat: bool = False) -> Pulley:
    """The user's pulley. Given both ways, as a result returns it, the diameter that its section is sold by counts."""
    gap = offset(section, flat)
    if given.outside_mm is not None and (given.pitch_mm is None or not (section and section.is_wedge)):
        return Pulley(given.outside_mm, given.outside_mm - gap, own=True, flat=flat)
    assert given.pitch_mm is not None
    return Pulley(given.pitch_mm + gap, given.pitch_mm, by_pitch=True, own=True, flat=flat)


def stock(catalog: Catalog, section: Section | None, partner: Pulley | None = None, flat: bool = False) -> Stock:
    """Wedge pulleys go by pitch in mm, as does the partner of a pulley given that way; the rest by inches outside."""
    series = section or catalog.sections.get("A")
    metric = (section and section.is_wedge) or (partner and partner.by_pitch and series and series.is_classical)
    if series and metric and not flat:
        return _stock(series.metric_pulleys, offset(section), True, False)
    return _stock(catalog.inch_pulleys_mm, offset(section, flat), False, flat)


@lru_cache(maxsize=256)
def _stock(sizes: tuple[float, ...], gap: float, by_pitch: bool, flat: bool) -> Stock:
    pulleys = tuple(
        Pulley(size + gap, size, by_pitch=True) if by_pitch else Pulley(size, size - gap, flat=flat) for size in sizes
    )
    return Stock(pulleys, tuple(pulley.pitch_mm for pulley in pulleys))


def motor_minimum(catalog: Catalog, motor_kw: float, rpm: float) -> float:
    """The smallest outside diameter that spares a motor's bearings, in mm; 0 for a shaft too slow to be a motor's."""
    if rpm < SLOWEST_MOTOR_RPM:
        return 0.0
    hp = motor_kw / HP / 1.03  # 7.5 kW is the 10 HP motor
    for size, by_rpm in catalog.motor_min_pulley:
        if hp <= size:
            return by_rpm.at(rpm)
    return catalog.motor_min_pulley[-1][1].at(rpm)
