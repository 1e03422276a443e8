"""Prices and stock as they are written: «$ 38.500», «38,500.00», «1'250.000»."""

import re
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from bot.store.database import fold

CENT = Decimal("0.01")
MOST = Decimal(10) ** 12
_MONEY = r"(?:[A-Z]{1,3} ?)?\$|S/\.?|€|£|Bs\.?|Q|COP|MXN|MN|PEN|CLP|ARS|USD|EUR|pesos|soles|euros"
_PRICE = re.compile(
    rf"(?P<before>{_MONEY})?\s*(?P<figure>\d[\d.,'’´\s]*?)(?:[.,]-)?\s*(?P<after>{_MONEY})?(?:\s*c/u)?", re.IGNORECASE
)
_GROUPED = re.compile(
    r"(?P<whole>[1-9]\d{0,2}(?:'\d{3})?(?P<mark>[.,' ])\d{3}(?:(?P=mark)\d{3})*)"
    r"(?:(?!(?P=mark))(?P<point>[.,])(?P<cents>\d{1,6}))?"
)
_PLAIN = re.compile(r"(?P<whole>\d+)(?:(?P<point>[.,])(?P<cents>\d{1,12}))?")
_SCIENTIFIC = re.compile(r"\d([.,]\d{1,15})?[eE][+-]?\d\d?")
_NONE_LEFT = ("agotado", "agotada", "no", "sin stock", "sin existencias", "sin existencia", "-", "no hay")


class Amount(NamedTuple):
    value: Decimal
    currency: str = ""
    point: str = ""  # the mark that this figure shows to be the decimal one
    unsure: str = ""  # in «38.500», the mark that was taken for thousands and might not be


def read_amount(cell: str | Decimal) -> Amount | None:
    """
    >>> [str(read_amount(text).value) for text in ("$ 38.500", "38,500.00", "1'250.000", "12,5 €")]
    ['38500', '38500', '1250000', '12.50']
    """
    if isinstance(cell, str) and _SCIENTIFIC.fullmatch(cell):
        cell = Decimal(cell.replace(",", "."))
    if isinstance(cell, Decimal):
        return Amount(_cents(cell)) if cell.is_finite() and abs(cell) < MOST else None
    price = _PRICE.fullmatch(cell.lstrip("'")) if len(cell) < 40 else None
    figure = re.sub(r"\s+", " ", re.sub("[’´]", "'", price["figure"])).strip() if price else ""
    match = _GROUPED.fullmatch(figure) or _PLAIN.fullmatch(figure)
    if price is None or match is None:
        return None
    value = Decimal(re.sub(r"\D", "", match["whole"]) + "." + (match["cents"] or "0"))
    unsure = match["mark"] if match.re is _GROUPED and not match["point"] and len(figure) <= 7 else ""
    currency = (price["before"] or price["after"] or "").upper().replace(" ", "").rstrip(".")
    return Amount(_cents(value), currency, match["point"] or "", unsure) if value < MOST else None


def _cents(value: Decimal) -> Decimal:
    rounded = value.quantize(CENT, ROUND_HALF_UP)
    return rounded.quantize(Decimal(1)) if rounded % 1 == 0 else rounded


def read_stock(cell: str | Decimal) -> int | None:
    """None where the list does not say."""
    if isinstance(cell, str):
        text = fold(cell)
        if text in _NONE_LEFT or re.match(r"[-−(]\s*\d", text):
            return 0
        cell = re.sub(r"\s*(u|un|und|unds|uds?|unid|unidad(es)?|pzas?|piezas?)\.?$", "", text)
    amount = read_amount(cell)
    return max(0, int(amount.value)) if amount else None
