"""Timing belts: the stock belt for two toothed pulleys and, from XL to XH, its width."""

import math
from dataclasses import dataclass

from engine import geometry
from engine.catalog.model import Catalog, TimingBelt, TimingProfile, TimingRating
from engine.design.layout import CENTRE_LOST, CENTRE_OFF
from engine.marking import timing_name
from engine.refusal import Refusal
from engine.request import Request, needed
from engine.service import service
from engine.units import INCH

MESH_FACTORS = {4: 0.6, 5: 0.8}  # by teeth in mesh; 1 from FULL_MESH on
FULL_MESH = 6


@dataclass(frozen=True, slots=True)
class Width:
    code: str
    kw: float
    design_kw: float
    service_factor: float


@dataclass(frozen=True, slots=True)
class Timing:
    belt: str
    profile: str
    teeth: int
    pitch_length_mm: float
    centre_mm: float
    teeth_in_mesh: int
    driver_pitch_mm: float
    driven_pitch_mm: float
    driven_rpm: float | None
    stock_widths_mm: tuple[float, ...]
    width_mm: float | None
    width: Width | None
    warnings: tuple[str, ...]


def timing_kw(rating: TimingRating, width_mm: float, speed_m_s: float, teeth_in_mesh: int) -> float:
    """Power of a belt of that width, after GB/T 11362.

    >>> round(timing_kw(TimingRating(25.4, 244.46, 0.095, 50), 25.4, 10, 6), 2)  # L, 1 inch wide
    2.35
    """
    share = width_mm / rating.reference_width_mm
    pull: float = MESH_FACTORS.get(teeth_in_mesh, 1.0) * rating.allowable_tension_n * share**1.14
    return (pull - rating.mass_kg_m * share * speed_m_s**2) * speed_m_s / 1000


def timing(request: Request, catalog: Catalog) -> Timing:
    name = needed(request.profile, "profile").upper().removeprefix("HTD").strip(" -")
    if (profile := catalog.timing.get(name)) is None:
        raise Refusal("unknown_section", section=name)
    z1, z2 = needed(request.driver_teeth, "driver_teeth"), needed(request.driven_teeth, "driven_teeth")
    d1, d2 = z1 * profile.pitch_mm / math.pi, z2 * profile.pitch_mm / math.pi
    wanted = needed(request.centre_mm, "centre_mm")
    belt, centre = _stock_belt(profile, d1, d2, wanted)
    mesh = int(min(z1, z2) * geometry.arc_of_contact(d1, d2, centre) / 360 + 1e-9)
    widths = {code: int(code) * (INCH / 100 if profile.rating else 1) for code in belt.width_codes}
    width = None
    if profile.rating and request.power_kw:
        speed = geometry.belt_speed(d1, needed(request.driver_rpm, "driver_rpm"))
        width = _width(request, catalog, profile.rating, widths, speed, mesh)
    found = {
        "centre_off": abs(centre / wanted - 1) > CENTRE_OFF,
        "few_teeth_in_mesh": mesh < FULL_MESH,
        "power_not_rated": profile.rating is None,
        "hours_assumed": width is not None and not (request.hours or request.service_factor or request.impact),
    }
    return Timing(
        belt=timing_name(name, belt.length_code, width.code if width else ""),
        profile=name,
        teeth=belt.teeth,
        pitch_length_mm=belt.teeth * profile.pitch_mm,
        centre_mm=centre,
        teeth_in_mesh=mesh,
        driver_pitch_mm=d1,
        driven_pitch_mm=d2,
        driven_rpm=request.driver_rpm and request.driver_rpm * z1 / z2,
        stock_widths_mm=tuple(widths.values()),
        width_mm=widths[width.code] if width else None,
        width=width,
        warnings=tuple(code for code, is_found in found.items() if is_found),
    )


def _stock_belt(profile: TimingProfile, d1: float, d2: float, wanted_mm: float) -> tuple[TimingBelt, float]:
    if wanted_mm <= (d1 + d2) / 2:
        raise Refusal("pulleys_touch", min_centre_mm=(d1 + d2) / 2)
    fits = [(belt, geometry.centre_distance(d1, d2, belt.teeth * profile.pitch_mm)) for belt in profile.belts]
    fits = [(belt, centre) for belt, centre in fits if centre > (d1 + d2) / 2]
    if not fits:
        raise Refusal("no_stock", section=profile.name)
    belt, centre = min(fits, key=lambda fit: abs(fit[1] - wanted_mm))
    if abs(centre / wanted_mm - 1) > CENTRE_LOST:
        raise Refusal("no_belt", belt=timing_name(profile.name, belt.length_code), centre_mm=centre)
    return belt, centre


def _width(
    request: Request, catalog: Catalog, rating: TimingRating, widths: dict[str, float], speed: float, mesh: int
) -> Width:
    """The narrowest stock width that carries the design power."""
    duty = service(request, catalog, "rexon")
    if speed > rating.max_speed_m_s:
        raise Refusal("timing_too_fast", belt_speed_m_s=speed, limit=rating.max_speed_m_s)
    if mesh < min(MESH_FACTORS):
        raise Refusal("timing_few_teeth", teeth_in_mesh=mesh)
    carried = {code: timing_kw(rating, mm, speed, mesh) for code, mm in widths.items()}
    for code, kw in carried.items():
        if kw >= duty.design_kw:
            return Width(code, kw, duty.design_kw, duty.factor)
    raise Refusal("timing_overloaded", profile=request.profile, kw=max(0, *carried.values()), design_kw=duty.design_kw)
