"""Joins the tables that describe a belt section: its ratings, factors, stock and tension."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from engine.catalog.model import Belt, Bs3790Row, ChallengeRow, Section
from engine.catalog.rows import Row
from engine.curve import Curve
from engine.rating import RatingTable
from engine.units import INCH, KGF

Read = Callable[[str, str], list[Row]]
FAMILIES = ("classical", "classical_cogged", "wedge", "wedge_cogged", "narrow_inch", "light_duty")
CATALOGS = ("rexon", "challenge", "rma", "dunlop")  # a section's default is the first that rates it
LIGHT_DUTY_INCHES = range(15, 101)  # no stock list is known for L belts


def load_sections(read: Read, arcs: Mapping[str, Curve]) -> tuple[dict[str, Section], dict[str, str]]:
    """The sections by name, and the section that each name or alias means."""
    rows = {row.text("section"): row for row in read("sections", "section")}
    ratings = _ratings(read)
    length_factors = curves(read("length_factors", "factor"), "section", "pitch_length_mm", "factor", high=2)
    belts = _belts(read, rows)
    pulleys = _grouped(read("pulleys_metric", "pitch_mm"), "section", (*rows, "classical"))
    challenge = _grouped(read("deflection_challenge", "section"), "section", rows)
    bs3790 = _grouped(read("deflection_bs3790", "section"), "section", rows)
    sections: dict[str, Section] = {}
    aliases: dict[str, str] = {}
    for name, row in rows.items():
        family, twin = row.text("family", FAMILIES), row.text("plain_twin", rows)
        rated_as, deflection_as = row.text("rated_as", ratings), row.text("deflection_as", rows)
        factors = length_factors.get(rated_as) or length_factors.get(twin)
        if factors is None and family != "light_duty":
            raise row.error(f"length_factors.csv has no rows for {name}")
        stock = sorted(belts[name] or _unlisted(row, belts[twin]), key=lambda belt: belt.pitch_length_mm)
        series = pulleys["classical" if family.startswith("classical") else twin]
        sections[name] = Section(
            name=name,
            family=family,
            plain_twin=twin,
            top_width_mm=row.number("top_width_mm"),
            height_mm=row.number("height_mm"),
            outside_minus_pitch_mm=row.number("outside_minus_pitch_mm", high=19.9),
            min_pitch_mm=row.number("min_pitch_mm"),
            pitch_minus_inside_length_mm=row.number("pitch_minus_inside_length_mm"),
            outside_minus_inside_length_mm=row.number("outside_minus_inside_length_mm"),
            mass_kg_m=row.number("mass_kg_m", high=5),
            test_stiffening_n=row.number_or_none("test_stiffening_n") or 0.0,
            test_force_n=row.number_or_none("test_force_n"),
            ratings={maker: ratings[rated_as][maker] for maker in CATALOGS if maker in ratings[rated_as]},
            length_factors=factors or Curve((0,), (1.0,)),
            arc_factors=arcs["wedge" if "challenge" in ratings[rated_as] else "classical"],
            belts=tuple(stock),
            lengths=tuple(belt.pitch_length_mm for belt in stock),
            metric_pulleys=tuple(sorted({pulley.number("pitch_mm", 20, 5000) for pulley in series})),
            challenge=tuple(sorted(map(_challenge, challenge[deflection_as]))),
            bs3790=tuple(sorted(map(_bs3790, bs3790[deflection_as]))),
        )
        aliases |= dict.fromkeys((name, *row.optional("also_called").split()), name)
    return sections, aliases


def curves(rows: list[Row], key: str, x: str, y: str, *, high: float, from_zero: bool = False) -> dict[str, Curve]:
    """A curve of `y` against `x` for each value of the column `key`."""
    return {name: _curve(group, x, y, high, from_zero) for name, group in _grouped(rows, key).items()}


def _curve(rows: list[Row], x: str, y: str, high: float, from_zero: bool, low: float = 0.001) -> Curve:
    points = {0.0: 0.0} if from_zero else {}
    for row in rows:
        at = row.number(x, 20)
        if at in points:
            raise row.error(f"{x} {at:g} is given twice")
        points[at] = row.number(y, low, high)
    return Curve.through(points.items())


def _grouped(rows: list[Row], column: str, among: Iterable[str] | None = None) -> defaultdict[str, list[Row]]:
    allowed = None if among is None else dict.fromkeys(among)
    groups = defaultdict(list)
    for row in rows:
        groups[row.text(column, allowed)].append(row)
    return groups


def _ratings(read: Read) -> dict[str, dict[str, RatingTable]]:
    def by_table(rows: list[Row], column: str, low: float) -> dict[tuple[str, str], dict[float, list[Row]]]:
        tables: dict[tuple[str, str], dict[float, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for row in rows:
            tables[row.text("section"), row.text("catalog", CATALOGS)][row.number(column, low)].append(row)
        return tables

    additions = by_table(read("ratio_additions", "ratio_from"), "ratio_from", 1)
    found: dict[str, dict[str, RatingTable]] = defaultdict(dict)
    for (section, maker), rows in by_table(read("ratings", "pitch_mm"), "pitch_mm", 20).items():
        diameters, bands = sorted(rows), additions[section, maker]
        if len(diameters) < 2:
            raise rows[diameters[0]][0].error("a rating table needs two diameters or more")
        found[section][maker] = RatingTable(
            tuple(diameters),
            tuple(_curve(rows[diameter], "rpm", "kw", 300, from_zero=True) for diameter in diameters),
            tuple(sorted(bands)),
            tuple(_curve(bands[ratio], "rpm", "kw", 30, from_zero=True, low=0) for ratio in sorted(bands)),
        )
    return found


def _belts(read: Read, sections: Mapping[str, Row]) -> defaultdict[str, list[Belt]]:
    belts = defaultdict(list)
    for table in ("belts", "belts_narrow_inch"):
        for row in read(table, "designation"):
            section, name = row.text("section", sections), row.text("designation")
            if not (name.startswith(section) and re.fullmatch(r"\d+(\.\d+)?", name.removeprefix(section))):
                raise row.error(f"designation {name!r} must be {section} and a number, with nothing between")
            if table == "belts":
                length = row.number("pitch_length_mm", 200)
            else:
                length = _pitch_length(sections[section], row.number("effective_outside_length_in", 10))
            belts[section].append(Belt(name, length))
    return belts


def _pitch_length(section: Row, outside_in: float) -> float:
    """Pitch length from an outside length. On pitch diameters it gives the centres that the outside figures give."""
    return outside_in * INCH - math.pi * section.number("outside_minus_pitch_mm")


def _unlisted(section: Row, twins: list[Belt]) -> list[Belt]:
    name, twin = section.text("section"), section.text("plain_twin")
    if section.text("family") == "light_duty":
        return [Belt(f"{name}{inches}0", _pitch_length(section, inches), False) for inches in LIGHT_DUTY_INCHES]
    return [Belt(name + belt.name.removeprefix(twin), belt.pitch_length_mm, False) for belt in twins]


def _challenge(row: Row) -> ChallengeRow:
    to_mm = row.number_or_none("small_pulley_to_mm") or math.inf
    return ChallengeRow(
        row.number("small_pulley_from_mm"), to_mm, row.number("min_kgf") * KGF, row.number("max_kgf") * KGF
    )


def _bs3790(row: Row) -> Bs3790Row:
    return Bs3790Row(
        row.number("small_pulley_from_mm"),
        row.number("belt_speed_to_m_s"),
        (row.number("short_span_min_n"), row.number("short_span_max_n")),
        (row.number("long_span_min_n"), row.number("long_span_max_n")),
    )
