"""The tension of belts already fitted."""

from dataclasses import dataclass

from engine import geometry
from engine.catalog.model import Catalog
from engine.design import layout, pulleys
from engine.design.drive import MARGINAL_UP_TO, Load, speed_warnings
from engine.refusal import Refusal
from engine.request import Request, needed
from engine.tension import Tension, by_load, by_table


@dataclass(frozen=True, slots=True)
class Tensioning:
    tension: Tension
    service_factor: float | None
    warnings: tuple[str, ...]


def tension(request: Request, catalog: Catalog) -> Tensioning:
    """On two pulleys; or, with several driven ones, from the driver's arc and the span that the user measured."""
    if request.span_mm or request.arc_deg:
        laid, section = None, needed(layout.named(request, catalog)[0], "belt or section")
        driver = pulleys.own(needed(request.driver_pulley, "driver_pulley"), section)
        small, arc, span = driver.pitch_mm, request.arc_deg, needed(request.span_mm, "span_mm")
    else:
        laid = layout.existing(request, catalog)
        section, driver, small, arc, span = laid.section, laid.driver, laid.small_mm, laid.arc_deg, laid.span_mm
    speed = request.driver_rpm and geometry.belt_speed(driver.pitch_mm, request.driver_rpm)
    limits = (*("pulley_below_minimum",) * (small < section.min_pitch_mm), *speed_warnings(speed or 0))
    if request.power_kw is None:
        setting = by_table(section, small, speed, span)
        return Tensioning(setting, None, (*limits, *setting.warnings))
    load, count = Load.of(request, catalog, section), needed(request.count, "count")
    setting = by_load(
        section,
        design_kw=load.service.design_kw,
        count=count,
        small_pitch_mm=small,
        speed_m_s=geometry.belt_speed(driver.pitch_mm, load.driver_rpm),
        arc_deg=needed(arc, "arc_deg"),
        span_mm=span,
        factor=request.tension_factor,
    )
    strain = _strain(load, laid, small, count)
    return Tensioning(setting, load.service.factor, (*strain, *limits, *setting.warnings, *load.service.warnings))


def _strain(load: Load, laid: layout.Layout | None, driver_mm: float, count: int) -> tuple[str, ...]:
    """The formula asks whatever tension the load needs, even one that the belts cannot stand."""
    try:
        kw = load.full_rating(laid).kw if laid else load.table.base(driver_mm, load.driver_rpm)
    except Refusal:
        kw = None
    return ("no_rating",) if kw is None else ("overloaded",) * (load.service.design_kw > MARGINAL_UP_TO * count * kw)
