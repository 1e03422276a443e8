"""Size a drive."""

from dataclasses import dataclass, replace

from engine.catalog.model import Catalog, Section
from engine.design.cost import Prices
from engine.design.drive import Drive, Load
from engine.design.layout import named
from engine.design.search import Candidate, Search
from engine.marking import belt_numbered
from engine.refusal import Refusal
from engine.request import Request, needed

MAX_RATIO = 8
Z_UP_TO_KW = 1.1
# What a user can give up when nothing fits, the cheapest first.
CONSTRAINTS = ("max_pulley_mm", "centre_mm", "belt", "section", "catalog", "driver_pulley", "driven_pulley")


@dataclass(frozen=True, slots=True)
class Sizing:
    options: tuple[Drive, ...]


def size(request: Request, catalog: Catalog, prices: Prices) -> Sizing:
    if request.count and not request.grooves:
        request = request.but(grooves=request.count)
    search = _search(request, catalog, prices)
    found = search.options()
    if not found:
        raise _why_not(request, catalog, search.refusals)
    return Sizing(tuple(option.load.drive(option.layout, option.belts) for option in found))


def best(request: Request, catalog: Catalog, prices: Prices) -> Candidate | None:
    """The first option, or None, for jobs that try many variations of a request."""
    try:
        return next(iter(_search(request, catalog, prices).options()), None)
    except Refusal:
        return None


def loads(request: Request, catalog: Catalog, section: Section | None) -> list[Load]:
    """The request on each section that may be offered for it."""
    own = bool(request.driver_pulley or request.driven_pulley)
    if section:
        sections = [section]
    else:
        families = ("classical",) if request.flat_pulley or request.method == "quick" else ("classical", "wedge")
        small = needed(request.power_kw, "power_kw") <= Z_UP_TO_KW
        sections = [
            one
            for one in catalog.sections.values()
            if (one.family in families or request.catalog == "rma")
            and (request.catalog is None or request.catalog in one.ratings)
            and (one.name != "Z" or small)
            and (one.name in catalog.banded or not request.banded)
        ]
    if not sections:
        raise Refusal("no_option", blocking=["catalog"])
    if request.banded:
        sections = [_banded(one, catalog) for one in sections]
    found = [Load.of(request, catalog, one) for one in sections]
    if own and request.grooves and not request.belt and not request.banded:
        found += _cogged(request, catalog, sections)
    return found


def _search(request: Request, catalog: Catalog, prices: Prices) -> Search:
    section, belt = named(request, catalog)
    found = loads(request, catalog, section)
    own = [pulley for pulley in (request.driver_pulley, request.driven_pulley) if pulley]
    for pulley in own:
        if (mm := pulley.outside_mm or pulley.pitch_mm or 0) > (request.max_pulley_mm or mm):
            raise Refusal("pulley_over_limit", outside_mm=mm)
    if len(own) < 2:
        ratio = found[0].driver_rpm / needed(request.driven_rpm, "driven_rpm, or both pulleys")
        if max(ratio, 1 / ratio) > MAX_RATIO:
            raise Refusal("ratio_too_high", ratio=max(ratio, 1 / ratio))
        if request.flat_pulley and ratio < 1:
            raise Refusal("flat_pulley_small")
    return Search(found, belt, prices)


def _cogged(request: Request, catalog: Catalog, sections: list[Section]) -> list[Load]:
    """The cogged belts that run in the same grooves and have ratings of their own."""
    plain = {section.name: section for section in sections}
    return [
        Load.of(request.but(catalog=None), catalog, twin)
        for twin in catalog.sections.values()
        if twin.plain_twin in plain and twin.name not in plain and twin.ratings != plain[twin.plain_twin].ratings
    ]


def _banded(section: Section, catalog: Catalog) -> Section:
    """The section as banded belts allow it: every whole inch of their range, on larger pulleys."""
    if (made := catalog.banded.get(section.name)) is None:
        raise Refusal("not_for_section", feature="banded", section=section.name)
    belts = [belt_numbered(section, number) for number in range(int(made.number_from), int(made.number_to) + 1)]
    belts = sorted((belt._replace(in_stock_list=False) for belt in belts), key=lambda belt: belt.pitch_length_mm)
    lengths = tuple(belt.pitch_length_mm for belt in belts)
    return replace(section, min_pitch_mm=made.min_pitch_mm, belts=tuple(belts), lengths=lengths)


def _why_not(request: Request, catalog: Catalog, refusals: list[Refusal]) -> Refusal:
    """With the user's own pulleys, what is wrong with them; else the constraints whose removal would give a drive."""
    if refusals and (request.driver_pulley or request.driven_pulley):
        return min(
            refusals,
            key=lambda one: (one.code != "too_many_belts", one.details.get("count", 0), one.code == "no_stock"),
        )
    given = [key for key in CONSTRAINTS if getattr(request, key) is not None]
    for keys in [*([key] for key in given), given]:
        if keys and best(request.but(**dict.fromkeys(keys)), catalog, {}):
            return Refusal("no_option", blocking=keys)
    return Refusal("beyond_tables")
