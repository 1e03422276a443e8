"""The tension of belts already fitted."""

from dataclasses import dataclass

from engine import geometry
from engine.catalog.model import Catalog
from engine.design import layout, pulleys
from engine.design.drive import Load
from engine.jobs.check import MARGINAL_UP_TO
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
    if request.power_kw is None:
        speed = request.driver_rpm and geometry.belt_speed(driver.pitch_mm, request.driver_rpm)
        setting = by_table(section, small, speed, span)
        return Tensioning(setting, None, setting.warnings)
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
    overloaded = ("overloaded",) * _overloaded(load, laid, small, count)
    return Tensioning(setting, load.service.factor, (*overloaded, *setting.warnings, *load.service.warnings))


def _overloaded(load: Load, laid: layout.Layout | None, driver_mm: float, count: int) -> bool:
    """The formula asks whatever tension the load needs, even one that the belts cannot stand."""
    try:
        kw = load.full_rating(laid).kw if laid else load.table.base(driver_mm, load.driver_rpm)
    except Refusal:
        kw = None
    return kw is None or load.service.design_kw > MARGINAL_UP_TO * count * kw
