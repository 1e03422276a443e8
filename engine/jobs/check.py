"""Check an existing drive."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Literal

from engine.catalog.model import Catalog
from engine.design import layout
from engine.design.drive import MARGINAL_UP_TO, Drive, Load, belts_for
from engine.design.layout import Layout
from engine.design.search import MAX_BELTS
from engine.jobs.size import best
from engine.marking import belt_numbered, number_of
from engine.refusal import Refusal
from engine.request import Request, needed

PULLEY_FAULTS = {"pulley_below_minimum", "belt_too_fast"}


@dataclass(frozen=True, slots=True)
class Remedy:
    kind: Literal["cogged", "more_belts", "other_pulleys", "new_drive"]
    drive: Drive


@dataclass(frozen=True, slots=True)
class Check:
    drive: Drive
    load: float
    verdict: Literal["ok", "marginal", "overloaded"]
    belts_needed: int
    remedies: tuple[Remedy, ...]  # the cheapest first


def check(request: Request, catalog: Catalog) -> Check:
    laid, count = layout.existing(request, catalog), needed(request.count, "count")
    duty = Load.of(request, catalog, laid.section)
    drive = duty.drive(laid, count)
    load = drive.design_kw / (count * drive.kw_per_belt)
    sound = load <= 1 and not PULLEY_FAULTS & set(drive.warnings)
    return Check(
        drive=drive,
        load=load,
        verdict="ok" if load <= 1 else "marginal" if load <= MARGINAL_UP_TO else "overloaded",
        belts_needed=belts_for(drive.design_kw, drive.kw_per_belt),
        remedies=() if sound else tuple(_remedies(duty, laid, drive)),
    )


def _remedies(duty: Load, laid: Layout, drive: Drive) -> Iterator[Remedy]:
    grooves = max(drive.count, duty.request.grooves or 0)
    request, catalog = duty.request.but(grooves=grooves, driven_rpm=None), duty.catalog
    needs = duty.count(laid)
    more = Load.of(request, catalog, laid.section).drive(laid, needs) if drive.count < needs <= MAX_BELTS else None
    if more and needs <= grooves:
        yield Remedy("more_belts", more)
    if (cogged := _cogged(request, catalog, laid)) and cogged.count <= grooves:
        yield Remedy("cogged", cogged)
    if cogged and grooves < cogged.count < min(needs, MAX_BELTS):
        yield Remedy("cogged", cogged)
    if more and needs > grooves:
        yield Remedy("more_belts", more)
    dropped = dict.fromkeys(("driver_pulley", "driven_pulley", "belt", "grooves"))
    anew = request.but(driven_rpm=drive.driven_rpm, banded=False, **dropped)
    tries: list[tuple[Literal["other_pulleys", "new_drive"], Request]] = [
        ("other_pulleys", anew.but(section=drive.section, grooves=drive.count, centre_mm=drive.centre_mm)),
        ("new_drive", anew.but(section=None, centre_mm=drive.centre_mm)),
        ("new_drive", anew.but(section=None, centre_mm=None)),
    ]
    for kind, other in tries:
        found = best(other, catalog, {})
        if found and not (found.faults.too_few_grooves or found.faults.speed_far_off):
            yield Remedy(kind, found.load.drive(found.layout, found.belts))
            return


def _cogged(request: Request, catalog: Catalog, laid: Layout) -> Drive | None:
    """The cogged belt of the same number, where it has a rating of its own."""
    twin = catalog.sections.get(laid.section.name + "X")
    if twin and twin.ratings != laid.section.ratings:
        with suppress(Refusal):
            belt = belt_numbered(twin, number_of(laid.section, laid.belt))
            load = Load.of(request.but(catalog=None), catalog, twin)
            cogged = layout.with_belt(twin, laid.driver, laid.driven, belt)
            return load.drive(cogged, load.count(cogged))
    return None
