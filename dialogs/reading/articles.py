"""Belts and pulleys as shops name them: «CORREA EN V A-32», «POLEA B 10 1/2 X 4 CANALES»."""

import re
from contextlib import suppress
from typing import NamedTuple

from dialogs.reading.normalise import normalise
from dialogs.reading.numbers import spelt
from dialogs.wording.figures import inches, number
from engine.catalog.model import Catalog
from engine.design.cost import pulley_item
from engine.marking import read_marking
from engine.refusal import Refusal
from engine.units import INCH

MAX_ASKED = 12
LARGEST_INCHES = 60  # a bare diameter over this is in mm

_BELT = re.compile(r"(CORREA|BANDA|FAJA)S?\b|(CORR?|BAN)\b")
_PULLEY = re.compile(r"POLEAS?\b|POL\b")
_NOT_ONE_PLAIN_PART = re.compile(
    r"\b(JUEGO|JGO|KIT|SET|PAR|PAQUETE|CAJA|MULTI\w*|POWER ?BAND|UNIDAS?|HEXAGONAL|TRANSPORTADORA"
    r"|TENSORA?|PLANA|VARIABLE|ESCALONADA|AA|BB)\b|\d ?/ ?(?:[A-E]|SP[ZABC]) ?\d|\bX ?\d+ ?U"
)
_HOW_MANY = re.compile(r"(?<!\S)([1-9]\d?) (?:X )?(?=CORREA|BANDA|FAJA|POLEA|[A-Z]{1,4}[ -]?\d\d|\d[LV])")
_COGGED = re.compile(r"\b(DENTADA|RANURADA|DENT)\b")
_SECTION = re.compile(
    r"(?:(?<![\d./])(?P<grooves>\d{1,2}) ?X? ?)?(?<![A-Z])(?P<section>SP[ZABC]|(?<!\d)[358]V|[ZMABCDE])(?![A-Z/])"
)
_GROOVES = re.compile(r"(?<![\d./])(\d{1,2}|UNA?) ?(?:CANAL(?:ES)?|RANURAS?|GARGANTAS?|CAN|CH|RAN)\b")
_BORE = re.compile(r"\b(?:EJE|HUECO|BUJE|BARRENO|AGUJERO|ORIFICIO|TAPER|TB)\b.*?\d[\d./ ]*(?:\"|MM)?")
_SIZE = re.compile(
    r"(?<![\dA-WYZ])(?:(?P<whole>\d{1,2})[ .\-](?P<over>\d)/(?P<under>[248])"
    r"|(?P<plain>\d{1,4}(?:[.,]\d{1,3})?))(?![\d/])"
    r" ?(?P<unit>\"|PULG\w*|PLG|IN\b|MM|CM)?"
)


class Article(NamedTuple):
    item: str  # its key in the price list
    name: str


class NotAnArticle(Exception):
    """The reason is a key of `wording.price_list.REASONS`."""


def read_article(text: str, catalog: Catalog) -> Article:
    """The name must open with what it is, so that «Tensor para correa B59» is never priced as the belt."""
    name = normalise(text).upper().strip(" ,-")
    if _PULLEY.match(name):
        read = _pulley
    elif _BELT.match(name) or (
        len(name.split(maxsplit=1)[0] if name else "") <= 3 or name.split(maxsplit=1)[0][-1].isdigit()
    ):
        read = _belt
    else:
        raise NotAnArticle("other")
    if _NOT_ONE_PLAIN_PART.search(name):
        raise NotAnArticle("special")
    return read(name, catalog)


def find_articles(text: str, catalog: Catalog) -> list[tuple[int, Article]]:
    """The belts and pulleys that a question lists, each with how many: «precio de 4 B58 y 2 A48»."""
    found = []
    for name in re.split(r" Y |, |\n", normalise(text).upper())[:MAX_ASKED]:
        pulley, count = _PULLEY.search(name), _HOW_MANY.search(name)
        with suppress(NotAnArticle):
            article = _pulley(name[pulley.start() :], catalog) if pulley else _belt(f"CORREA {name}", catalog)
            counted = count and (not pulley or count.start() < pulley.start())
            found.append((int(count[1]) if count and counted else 1, article))
    return found


def _belt(name: str, catalog: Catalog) -> Article:
    called_so = _BELT.match(name)
    try:
        marking = read_marking(name, catalog)
    except Refusal:
        raise NotAnArticle("belt" if called_so else "other") from None
    if not called_so and not re.sub(r"[\s\-]", "", name).startswith((marking.name.replace("-", ""), "XP", "HTD")):
        raise NotAnArticle("other")
    if marking.caveat:
        raise NotAnArticle("metric")
    if _COGGED.search(name) and marking.section + "X" in catalog.sections:
        marking = marking._replace(section=marking.section + "X")
    return Article(marking.name, f"Correa {marking.name}")


def _pulley(name: str, catalog: Catalog) -> Article:
    rest = _BORE.sub(" ", name)
    grooves = None
    if counted := _GROOVES.search(rest):
        grooves, rest = (1 if counted[1].startswith("U") else int(counted[1])), _without(rest, counted)
    letters = list(_SECTION.finditer(rest))
    if len(letters) != 1:
        raise NotAnArticle("pulley")
    letter = letters[0]
    section = catalog.sections.get(catalog.aliases.get(letter["section"], ""))
    if grooves is None and letter["grooves"]:
        grooves, rest = int(letter["grooves"]), _without(rest, letter)
    else:
        rest = f"{rest[: letter.start('section')]} {rest[letter.end('section') :]}"
    sizes = list(_SIZE.finditer(rest))
    if grooves is None and len(sizes) == 2 and re.fullmatch(r" ?[X\-/] ?", rest[sizes[0].end() : sizes[1].start()]):
        last = sizes.pop()  # «SPB 280 x 5»
        grooves = int(last[0]) if last[0].strip().isdigit() else None
    if section is None or not grooves or grooves > 20 or len(sizes) != 1:
        raise NotAnArticle("pulley")
    mm, in_inches = _diameter(sizes[0])
    if not 20 <= mm <= 5000:
        raise NotAnArticle("pulley")
    shown = inches(mm) if in_inches else f"{number(mm, 1)} mm"
    return Article(
        pulley_item(section.plain_twin, grooves, mm, not in_inches),
        f"Polea {shown} {section.name} de {grooves} canal{'es' * (grooves > 1)}",
    )


def _diameter(size: re.Match[str]) -> tuple[float, bool]:
    if size["whole"]:
        return (int(size["whole"]) + int(size["over"]) / int(size["under"])) * INCH, True
    values = spelt(size["plain"])
    if size["unit"] == "CM":
        return values[-1] * 10, False
    if size["unit"] == "MM" or (size["unit"] is None and values[0] > LARGEST_INCHES):
        return values[0], False
    return values[-1] * INCH, True


def _without(text: str, match: re.Match[str]) -> str:
    return f"{text[: match.start()]} {text[match.end() :]}"
