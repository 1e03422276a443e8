"""Which column is which, by its Spanish heading."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from bot.store.database import fold

NAMES = "descrip[a-z]*|desc|producto|articulo|nombre|detalle|concepto|denominacion|designacion|material|correa|item"
CODES = "codigo|cod|referencia|ref|modelo|medida|sku|clave|parte|tipo"
PRICES = (
    "precio|precios|valor|pvp|p v p|vr|vlr|tarifa|importe|p unit|p unitario|p u|p venta|p lista|venta|unitario|neto"
)
NOT_PRICES = "costo|coste|compra|total|fecha|anterior|descuento|inventario|unidad de"
STOCKS = (
    "existencia|existencias|exist|stock|inventario|inv|cantidad|cant|disponible|disponibles|disponibilidad|saldo"
    "|unidades"
)
NOT_STOCKS = "minim[oa]|maxim[oa]|min|max|valor|costo|por|pedid[oa]s?|vendid[oa]s?|canales"
UNITS = "unidad|unidad de medida|u m|um|presentacion|empaque"
CURRENCIES = "moneda|divisa"
LONGEST_HEADING = 40


class Heading(NamedTuple):
    row: int
    width: int
    names: list[int]  # descriptions first, then codes
    prices: list[int]
    stocks: list[int]
    units: list[int]
    currencies: list[int]


def _has(words: str, heading: str) -> bool:
    return re.search(rf"\b(?:{words})s?\b", heading) is not None


def find_heading(rows: Sequence[Sequence[object]]) -> Heading | None:
    """The first row that names a product and a price in different columns."""
    for index, cells in enumerate(rows):
        titles = [
            " ".join(re.findall(r"[a-z]+", fold(str(cell)))) if len(str(cell)) <= LONGEST_HEADING else ""
            for cell in cells
        ]
        prices = [i for i, title in enumerate(titles) if _has(PRICES, title) and not _has(NOT_PRICES, title)]
        rest = {i: title for i, title in enumerate(titles) if i not in prices}
        stocks = [i for i, title in rest.items() if _has(STOCKS, title) and not _has(NOT_STOCKS, title)]
        codes = [i for i, title in rest.items() if i not in stocks and (_has(CODES, title) or title == "item")]
        names = [i for i, title in rest.items() if i not in (*stocks, *codes) and _has(NAMES, title)]
        if prices and (names or codes):
            width = max(i for i, cell in enumerate(cells) if cell != "") + 1
            units, currencies = (
                [i for i, title in rest.items() if re.fullmatch(words, title)] for words in (UNITS, CURRENCIES)
            )
            return Heading(
                index, width, names + [i for i in codes if i not in units], prices, stocks, units, currencies
            )
    return None
