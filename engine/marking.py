"""Belt markings, as printed on a belt or typed by a shop."""

import re
from typing import NamedTuple

from engine.catalog.model import Belt, Catalog, Section
from engine.refusal import Refusal
from engine.request import LIMITS
from engine.units import INCH

SECTION_NAMES = "SP[ZABC]X?|SPP|XP[ZABC]|[358]VX?|[2-5]L|(?:9|10|13|15|16|22|25)N|[ZABC]X|[ZMABCDEY]"
TIMING_PROFILES = ("XL", "L", "H", "XH", "3M", "5M", "8M", "14M")
METRIC_WIDTHS = {"6": "Y", "10": "Z", "13": "A", "17": "B", "22": "C", "32": "D", "38": "E", "40": "E"}
LONGEST_INCH_NUMBER = 660  # a classical belt's number over this is a length in mm

_START, _END, _GAP = r"(?<![A-Z0-9])(?<!\d[.,])", r"(?![.,]?\d)", r"[\s\-_#]*"
_HTD, _INCH_PITCH = "[358]M|14M", "XL|XH|L|H"
_WIDTH = rf"(?:{_GAP}(?P<width>\d{{1,3}}))?"
_TIMING = [
    re.compile(rf"{_START}(?:HTD)?(?P<code>\d{{2,4}})[\s\-]+(?P<profile>{_HTD})(?![A-Z]){_WIDTH}{_END}"),
    re.compile(rf"{_START}(?:HTD)?(?P<profile>{_HTD}){_GAP}(?P<code>\d{{2,4}})(?!\d){_WIDTH}{_END}"),
    re.compile(rf"{_START}(?P<code>\d{{2,4}}){_GAP}(?P<profile>{_INCH_PITCH})(?![A-Z]){_WIDTH}{_END}"),
    re.compile(rf"{_START}(?P<profile>XL|XH){_GAP}(?P<code>\d{{2,4}})(?!\d){_WIDTH}{_END}"),
]
_METRIC = re.compile(
    rf"{_START}(?P<automotive>AVX?{_GAP})?(?P<width>\d\d?)\s*[X×*]\s*(?:\d\d?\s*[X×*]\s*)?(?P<length>\d{{3,5}}){_END}"
)
_V_BELT = re.compile(
    rf"{_START}(?P<section>{SECTION_NAMES}){_GAP}(?:N[O°º]\.?\s*)?(?P<number>\d{{2,5}}(?:[.,]\d)?){_END}"
)


class Marking(NamedTuple):
    section: str  # a V-belt section or a timing profile
    number: float
    width_code: str = ""
    caveat: str = ""  # set when the number was converted from a length in mm

    @property
    def is_timing(self) -> bool:
        return self.section in TIMING_PROFILES

    @property
    def name(self) -> str:
        if self.is_timing:
            return timing_name(self.section, f"{self.number:g}", self.width_code)
        return f"{self.section}{self.number:g}"


def timing_name(profile: str, length_code: str, width_code: str = "") -> str:
    """
    >>> timing_name("8M", "960", "20"), timing_name("XL", "240", "037")
    ('960-8M-20', '240XL037')
    """
    return ("-" if profile.endswith("M") else "").join(filter(None, (length_code, profile, width_code)))


def read_marking(text: str, catalog: Catalog) -> Marking:
    """The one belt that a text names, whatever words are around it."""
    upper = text.upper()
    found = {_from_v_belt(match, catalog) for match in _V_BELT.finditer(upper)} - {None}
    found = found or {_from_metric(match, catalog) for match in _METRIC.finditer(upper)} - {None}
    for pattern in _TIMING:
        found = found or {_from_timing(match) for match in pattern.finditer(upper)}
    if len(found) != 1 or (marking := found.pop()) is None:
        raise Refusal("unknown_belt", belt=text)
    return marking


def _from_timing(match: re.Match[str]) -> Marking:
    profile, width = match["profile"], match["width"] or ""
    return Marking(profile, float(match["code"]), width if profile.endswith("M") or not width else width.zfill(3))


def _from_v_belt(match: re.Match[str], catalog: Catalog) -> Marking | None:
    name, number = catalog.aliases.get(match["section"], ""), float(match["number"].replace(",", "."))
    if name not in catalog.sections:
        return Marking(name, number) if name else None
    section, marking = catalog.sections[name], Marking(name, number)
    if section.is_classical and number > LONGEST_INCH_NUMBER:
        marking = Marking(name, round(number / INCH), caveat="length_in_mm")
    elif section.family == "narrow_inch" and match["section"].endswith("N"):  # 9N and its kin: outside length in mm
        marking = Marking(name, round(number / INCH) * 10, caveat="length_in_mm")
    low, high = LIMITS["length_mm"]
    return marking if low <= pitch_length(section, marking.number) <= high else None


def _from_metric(match: re.Match[str], catalog: Catalog) -> Marking | None:
    """Width × length: an inside length on an industrial belt, an outside one on an automotive (AVX) belt."""
    name, length = METRIC_WIDTHS.get(match["width"]), float(match["length"])
    if name is None or not LIMITS["length_mm"][0] <= length <= LIMITS["length_mm"][1]:
        return None
    if match["automotive"] and name in catalog.sections:
        inside = length - catalog.sections[name].outside_minus_inside_length_mm
        return Marking(name, round(inside / INCH), caveat="automotive")
    return Marking(name, round(length / INCH), caveat="length_in_mm")


def pitch_length(section: Section, number: float) -> float:
    """The length that a belt's number stands for: inside inches, pitch mm or outside tenths of an inch."""
    if section.is_wedge:
        return number
    if section.is_classical:
        return number * INCH + section.pitch_minus_inside_length_mm
    return number * INCH / 10 - section.outside_minus_inside_length_mm + section.pitch_minus_inside_length_mm


def number_for(section: Section, pitch_length_mm: float) -> int:
    """The inverse of `pitch_length`, to the nearest whole inch or mm."""
    inside = pitch_length_mm - section.pitch_minus_inside_length_mm
    if section.is_wedge:
        return round(pitch_length_mm)
    if section.is_classical:
        return round(inside / INCH)
    return round((inside + section.outside_minus_inside_length_mm) / INCH) * 10


def belt_numbered(section: Section, number: float) -> Belt:
    """The stock belt of that number, or the belt as its number defines it."""
    name = f"{section.name}{number:g}"
    for belt in section.belts:
        if belt.name == name:
            return belt
    return Belt(name, pitch_length(section, number), in_stock_list=False)


def number_of(section: Section, belt: Belt) -> float:
    return float(belt.name.removeprefix(section.name))
