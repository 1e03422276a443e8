"""Belt markings, sections, timing profiles and counts. What is found is taken out of the items."""

import re

from dialogs.reading.entities.items import Item, at
from dialogs.reading.reading import Context, Reading
from engine.catalog.model import Catalog
from engine.marking import SECTION_NAMES, TIMING_PROFILES, Marking, read_marking
from engine.refusal import Refusal

LONGEST = 7  # items in a marking: «HTD 960 - 8 M - 20»
_SHAPE = re.compile(
    rf"(?P<section>{SECTION_NAMES}) ?-? ?\d+([.,]\d)?"
    r"|(?P<metric>(AVX? ?)?\d\d? ?X ?\d{3,5})"
    r"|(HTD ?)?(\d{2,4}[ -]+([358]|14)M|([358]|14)M[ -]?\d{3,4})( ?- ?\d{1,3})?"
    r"|\d{2,4} ?(XL|XH)([ -]?\d{3})?|(XL|XH)[ -]?\d{2,4}|(?P<lone>\d{3,4} ?[LH])(?P<width>[ -]?\d{3})?"
)
_OPENS = re.compile(rf"{SECTION_NAMES}|AVX?|HTD|XL|XH")
_NEVER_IN_A_MARKING = ("HP", "CV", "kW", "rpm", "in", "cm")
SHORTEST_TIMING_CODE = 50
_ALSO_WORDS = "ACDEMYZ"  # letters that Spanish also uses as a word, an abbreviation or a unit
_MAX_NUMBER = {"Z": 100, "M": 100, "A": 220, "B": 360, "C": 440, "D": 660, "E": 660, "Y": 600}
_ABOUT_BELTS = ("identify", "length", "check", "tension", "tension_multi")


def read_belts(items: list[Item], context: Context, catalog: Catalog, reading: Reading) -> list[Item]:
    rest: list[Item] = []
    belts: list[Marking] = []
    sections: list[str] = []
    i = 0
    while i < len(items):
        if found := _marking(items, i, context, catalog):
            marking, end = found
            if not _denied(rest):
                belts.append(marking)
                _count_before(rest, context, reading)
            rest.append(Item(marking.name, {"belt": True}))
        elif named := _profile(items, i, context):
            reading.facts["profile"], end = named
        elif named := _section(items, i, context, catalog):
            section, end = named
            if _denied(rest):
                reading.wishes.setdefault("do", "options")
            else:
                sections.append(section)
            _grooves_before(rest, items[i], at(items, end), reading)
        else:
            end = i + _count(items, i, rest, reading)
            if end == i:
                rest.append(items[i])
                end += 1
        i = end
    if belts:
        belts = list({belt.name: belt for belt in sorted(belts, key=lambda belt: bool(belt.caveat))}.values())
        readings = [{"belt": belt.name} | ({"belt_caveat": belt.caveat} if belt.caveat else {}) for belt in belts]
        reading.offer(" o ".join(belt.name for belt in belts[:3]), readings)
    if sections := [name for name in sections if name not in {belt.section for belt in belts}]:
        reading.offer(" o ".join(sections[:3]), [{"section": name} for name in sections])
    return rest


def _spelling(items: list[Item], start: int, end: int) -> str:
    return "".join(("" if item.glued else " ") + item.text for item in items[start:end]).strip().upper()


def _denied(before: list[Item]) -> bool:
    words = [
        item
        for item in before[-4:]
        if not (item.is_small_word or item.get("section") or item.get("belt") or item.get("want"))
    ]
    return bool(words and words[-1].get("no"))


def _introduced(items: list[Item], i: int, by: str) -> bool:
    """Whether «correa» or «tipo» comes just before: «correa en V A-32», «sección: A»."""
    for item in reversed(items[max(0, i - 4) : i]):
        if item.get(by):
            return True
        if item.text not in (
            "en",
            "v",
            "de",
            ":",
            "es",
            "son",
            "la",
            "una",
            "dentada",
            "dentadas",
            "trapezoidal",
            "dice",
        ):
            break
    return False


def _marking(items: list[Item], i: int, context: Context, catalog: Catalog) -> tuple[Marking, int] | None:
    first = items[i]
    if len(first.text) > 5 or (first.glued and at(items, i - 1).number and not first.number and first.text != "b"):
        return None
    if (
        not (first.number or _OPENS.fullmatch(first.text.upper()))
        or at(items, i + 1).get("unit") in _NEVER_IN_A_MARKING
    ):
        return None
    for end in range(min(len(items), i + LONGEST), i + 1, -1):
        if items[end - 1].number is None and items[end - 1].text not in ("xl", "xh", "l", "h", "m"):
            continue
        shape = _SHAPE.fullmatch(_spelling(items, i, end))
        unit = at(items, end).get("unit")
        if shape is None or (unit and at(items, end).text not in ("l", "grados") and not shape["metric"]):
            continue
        try:
            marking = read_marking(shape[0], catalog)
        except Refusal:
            continue
        return (marking, end) if _is_meant(shape, marking, items, i, context) else None
    return None


def _is_meant(shape: re.Match[str], marking: Marking, items: list[Item], i: int, context: Context) -> bool:
    """«B52» is always a belt. «a 62», «13x1250» and «300 L» are one only where the talk is of belts."""
    first, letter = items[i], shape["section"] or ""
    alone = len(shape[0]) + 2 >= len(_spelling(items, 0, min(len(items), 12)))
    asked = context.asking == "belt" or (alone and context.asking is None)
    spoken_of = _introduced(items, i, "belt") or asked
    about = context.flow in _ABOUT_BELTS and (at(items, i - 1).get("article") or first.capital)
    if marking.is_timing and marking.number < SHORTEST_TIMING_CODE:  # «XL 15 y 30 dientes»
        return False
    if shape["lone"]:
        return spoken_of or bool(shape["width"] and " " not in shape[0])
    if shape["metric"]:
        return (
            spoken_of
            or shape[0].startswith("AV")
            or not any(item.get("named") or item.get("topic") == "foreign" for item in items)
        )
    if at(items, i - 1).get("topic") == "foreign" or (letter[:1].isdigit() and not at(items, i + 1).glued):
        return False
    if len(letter) != 1:
        return True
    spaced = " " in shape[0]
    if marking.caveat or marking.number > _MAX_NUMBER[letter]:
        return asked or (spoken_of and not spaced)
    counted = 1 <= at(items, i - 1).value <= 12 and at(items, i - 2).get("link") in ("with", None) and not spaced
    if not spaced:
        return letter in "ABC" or spoken_of or counted or first.capital or context.flow in _ABOUT_BELTS
    if letter not in _ALSO_WORDS:
        return not at(items, i - 1).number or spoken_of or context.flow in _ABOUT_BELTS
    conveyor = letter == "A" and not first.capital and at(items, i - 1).text in ("banda", "faja")
    if conveyor and context.flow not in _ABOUT_BELTS:  # «la banda a 90» is a conveyor's speed
        return False
    return spoken_of or bool(about) or _introduced(items, i, "section") or (first.capital and i > 0 and letter != "Y")


def _profile(items: list[Item], i: int, context: Context) -> tuple[str, int] | None:
    if not (items[i].number or items[i].text in ("xl", "l", "h", "xh")) or len(items[i].text) > 2:
        return None
    timing = context.flow == "timing" or any(item.get("unit") == "teeth" for item in items[max(0, i - 25) : i + 25])
    for end in (i + 2, i + 1):
        if end <= len(items) and (name := _spelling(items, i, end).replace(" ", "")) in TIMING_PROFILES:
            introduced = at(items, i - 1).text in ("htd", "paso", "perfil", "tipo") or context.asking == "profile"
            after_figure = at(items, i - 1).number is not None and not items[i].number
            if not after_figure and (
                introduced or name in ("XL", "XH") or (timing and items[end - 1].glued == (end > i + 1))
            ):
                return (name, end) if timing or name in ("XL", "XH") else None
    return None


def _section(items: list[Item], i: int, context: Context, catalog: Catalog) -> tuple[str, int] | None:
    item, before = items[i], at(items, i - 1)
    end = i + 2 if item.number and at(items, i + 1).glued else i + 1
    name = catalog.aliases.get(_spelling(items, i, end)) if len(item.text) <= 4 else None
    if name is None:
        return None
    after, word = at(items, end), _spelling(items, i, end)
    asked = context.asking in ("section", "belt") and len(items) <= 5
    if item.number:  # «5V» and «4L» could be volts and litres
        meant = word.endswith(("V", "VX")) or asked or _introduced(items, i, "belt") or _introduced(items, i, "section")
    elif len(word) > 1 or word == "B":
        meant = before.get("topic") != "foreign" and before.text not in ("clase", "plan", "opcion", "aislamiento")
    elif before.text in ("tipo", "seccion", "perfil") or (
        before.text in (":", '"') and at(items, i - 2).get("section")
    ):
        meant = word != "Y" or item.capital
    else:
        closes = (
            bool(after.get("break")) or after.get("link") in ("and", "with", "of", "for", "or") or after.text == '"'
        )
        stands_out = (item.capital and i > 0) or closes
        sized = before.get("unit") in ("in", "mm", "cm") or (before.number is not None and _near_pulley(items, i))
        named = _introduced(items, i, "belt") or _introduced(items, i, "section") or before.get("topic") == "pulley"
        placed = asked or named or before.text in ("en", "con") or (sized and word != "M")
        meant = word != "Y" and placed and (stands_out or (word in "CZ" and named) or (item.glued and sized))
        meant = (
            meant
            and not (word == "M" and before.number)
            and not (word in "DE" and not (item.capital or after.get("break")))
        )
    return (name, end) if meant else None


def _near_pulley(items: list[Item], i: int) -> bool:
    for item in reversed(items[max(0, i - 8) : i - 1]):
        if item.get("topic") or item.get("break") or item.get("unit") not in (None, "in", "mm", "cm"):
            return bool(item.get("topic") == "pulley")
    return False


def _grooves_before(rest: list[Item], letter: Item, after: Item, reading: Reading) -> None:
    """«6x2B», «6" 2B» and «polea 2B de 6»: the figure on the letter counts grooves when another gives the size."""
    last = len(rest) - 1
    if at(rest, last).text.isdigit() and 1 <= rest[last].value <= 12:
        before = at(rest, last - 1)
        sized = before.number or before.get("unit") in ("in", "mm", "cm")
        if before.text == "x" or (
            letter.glued and (sized or after.text == "x" or (after.text == "de" and rest[last].value < 4))
        ):
            reading.facts["grooves"] = int(rest.pop().value)
            del rest[last - (before.text == "x") :]


def _count_before(rest: list[Item], context: Context, reading: Reading) -> None:
    """«3 B52», «2 x A40»; and «una banda A55», when the drive is being checked."""
    if context.flow == "check" and "una" in [item.text for item in rest[-2:]] and "count" not in reading.facts:
        reading.facts["count"] = 1
    last = len(rest) - 1 - (at(rest, len(rest) - 1).text == "x")
    figure = at(rest, last)
    sizes = at(rest, last - 1).get("link") == "of" and not at(rest, last - 2).is_unknown  # «motor de 2, A50»
    owned = sizes or _near_pulley(rest, last + 1)
    if figure.number and figure.value in range(1, 21) and not owned:
        reading.facts["count"] = int(figure.value)
        del rest[last:]


def _count(items: list[Item], i: int, rest: list[Item], reading: Reading) -> int:
    """«3 correas», «una sola banda», «2 canales». Returns how many items that takes."""
    figure, skip = items[i], bool(at(items, i + 1).get("only"))
    noun = at(items, i + 1 + skip)
    if figure.number is None or figure.value % 1 or figure.value > 60:
        return 0
    sized = _near_pulley(items, i + 1) and at(items, i - 1).get("link") != "with"
    if noun.get("unit") == "grooves" and (noun.text.endswith("s") or figure.value == 1 or not sized):
        reading.facts["grooves"] = int(figure.value)
        return 1 + skip if at(items, i + 2 + skip).text in ("a", "b", "c", "z") else 2 + skip
    if noun.get("belt") and (noun.text.endswith("s") or figure.value == 1):
        if sized and at(items, i - 1).get("link") in ("of", "and"):  # «polea de 8 correas B» has lost a comma
            return 0
        if not _denied(rest):
            reading.facts["count"] = int(figure.value)
        return 1 + skip
    return 0
