"""Figures for fitting a set of belts, from Dunlop's tables."""

from dataclasses import dataclass

from engine.catalog.model import Catalog, Groove, Section


@dataclass(frozen=True, slots=True)
class Fitting:
    fit_mm: float | None  # how far the centres must close to put the belts on by hand
    tighten_mm: float
    travel_as: str  # the classical section whose travel this is
    groove: Groove | None
    face_mm: float | None
    module_spread: float | None  # allowed within a set; None where all belts of the length match


def fitting(catalog: Catalog, section: Section, pitch_length_mm: float, count: int) -> Fitting:
    classical = [one for one in catalog.sections.values() if one.family == "classical"]
    like = min(classical, key=lambda one: abs(one.top_width_mm - section.top_width_mm)).name
    row = next((row for row in catalog.take_up if pitch_length_mm <= row.length_to_mm), catalog.take_up[-1])
    column = [other for other in catalog.take_up if like in other.fit_mm]
    fit = next((other for other in column if pitch_length_mm <= other.length_to_mm), column[-1]) if column else None
    groove = catalog.grooves.get(section.plain_twin)
    return Fitting(
        fit_mm=fit.fit_mm[like] if fit else None,
        tighten_mm=row.tighten_mm + row.tighten_share * pitch_length_mm,
        travel_as=like,
        groove=groove,
        face_mm=groove.groove_spacing_mm * (count - 1) + 2 * groove.edge_mm if groove else None,
        module_spread=next((spread for up_to, spread in catalog.matched_sets if pitch_length_mm <= up_to), None),
    )
