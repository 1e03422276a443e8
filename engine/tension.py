"""Static tension and the ways of checking it, after González Rey (1998), with the makers' tables beside them."""

import math
from dataclasses import dataclass

from engine.catalog.model import Section
from engine.refusal import Refusal

DEFLECTION = 0.016  # of the span
NEW_BELT = 1.3  # times the static tension, until run in
MAX_FIXED_FORCE_DEFLECTION = 0.06  # of the span
MAX_DEFLECTION_WIDTH_MM = 22
BS3790_SHORT_SPAN_MM = 500


@dataclass(frozen=True, slots=True)
class TableSetting:
    """A maker's force for a fully loaded belt, at that maker's own deflection."""

    source: str
    deflection_mm: float
    min_n: float
    max_n: float
    new_n: float


@dataclass(frozen=True, slots=True)
class Tension:
    """Forces are per belt. Without the power, the force is a maker's and the rest is None."""

    span_mm: float
    deflection_mm: float
    force_n: float
    force_new_n: float
    tables: tuple[TableSetting, ...]  # the one that fits this pulley best comes first
    warnings: tuple[str, ...]
    static_n: float | None = None
    frequency_hz: float | None = None
    shaft_load_n: float | None = None
    fixed_force_n: float | None = None
    fixed_force_deflection_mm: float | None = None


def static_tension(kw_per_belt: float, speed_m_s: float, arc_deg: float, mass_kg_m: float, factor: float) -> float:
    """Static tension of one belt in N, from its share of the design power (eq. 8 and 9).

    >>> round(static_tension(5.94 * 1.1 / 2, 12.41, 158, 0.12, 2.5))  # the paper's example
    235
    """
    arc_factor = 1.25 * (1 - math.exp(-0.5123 * math.radians(arc_deg)))
    return 500 * (factor - arc_factor) / arc_factor * kw_per_belt / speed_m_s + mass_kg_m * speed_m_s**2


def by_load(
    section: Section,
    *,
    design_kw: float,
    count: int,
    small_pitch_mm: float,
    speed_m_s: float,
    arc_deg: float,
    span_mm: float,
    factor: float,
) -> Tension:
    static = static_tension(design_kw / count, speed_m_s, arc_deg, section.mass_kg_m, factor)
    force = 4 * (static + section.test_stiffening_n) * DEFLECTION
    tables = _table_settings(section, small_pitch_mm, speed_m_s, span_mm)
    light = any(table.source == "challenge" and force < table.min_n / 2 for table in tables)
    fixed_force = section.test_force_n
    if fixed_force and fixed_force / (4 * static) > MAX_FIXED_FORCE_DEFLECTION:
        fixed_force = None
    return Tension(
        span_mm=span_mm,
        deflection_mm=DEFLECTION * span_mm,
        force_n=force,
        force_new_n=4 * (NEW_BELT * static + section.test_stiffening_n) * DEFLECTION,
        tables=tables,
        warnings=("lightly_loaded",) * light + _width_warning(section),
        static_n=static,
        frequency_hz=math.sqrt(static / section.mass_kg_m) / (2 * span_mm / 1000),
        shaft_load_n=2 * static * count * math.sin(math.radians(arc_deg) / 2),
        fixed_force_n=fixed_force,
        fixed_force_deflection_mm=fixed_force * span_mm / (4 * static) if fixed_force else None,
    )


def by_table(section: Section, small_pitch_mm: float, speed_m_s: float | None, span_mm: float) -> Tension:
    """The middle of the maker's range, for when the power is unknown."""
    tables = _table_settings(section, small_pitch_mm, speed_m_s, span_mm)
    if not tables:
        raise Refusal("no_tension_table", section=section.name)
    best = tables[0]
    warnings = ("power_unknown", *_width_warning(section))
    return Tension(span_mm, best.deflection_mm, (best.min_n + best.max_n) / 2, best.new_n, tables, warnings)


def _width_warning(section: Section) -> tuple[str, ...]:
    return ("check_by_stretch",) * (section.top_width_mm > MAX_DEFLECTION_WIDTH_MM)


def _table_settings(section: Section, pitch_mm: float, speed: float | None, span_mm: float) -> tuple[TableSetting, ...]:
    """A pulley outside a table's diameters takes its nearest row."""
    settings = []
    if section.bs3790 and speed is not None:
        start = max(
            (row.from_mm for row in section.bs3790 if row.from_mm <= pitch_mm), default=section.bs3790[0].from_mm
        )
        for row in section.bs3790:
            if row.from_mm == start and speed <= row.speed_to_m_s:
                short = span_mm <= BS3790_SHORT_SPAN_MM
                low, high = row.short_span_n if short else row.long_span_n
                settings.append(TableSetting("bs3790", span_mm * (0.02 if short else 0.01), low, high, high))
                break
    if rows := section.challenge:
        found = next((row for row in reversed(rows) if row.from_mm <= pitch_mm), rows[0])
        setting = TableSetting("challenge", DEFLECTION * span_mm, found.min_n, found.max_n, NEW_BELT * found.max_n)
        settings.insert(0 if pitch_mm <= rows[-1].to_mm else len(settings), setting)
    return tuple(settings)
