"""A quotation's terms: the customer's name, which is kept as typed, and a discount."""

import re
from decimal import Decimal
from typing import NamedTuple

_FIGURE = r"(-?\d{1,4}(?:[.,]\d{1,2})?)"
_WORD, _PERCENT = r"(?:descuento|dto|dcto|desc|rebaja)\b\.?", r" ?(?:%|por ?ciento)"
_JOIN = r"(?:^|[, ]+)(?:(?:y|con|un|el|dale|hazle|hágale|ponle|póngale) )*"
_DISCOUNT = re.compile(
    rf"{_JOIN}(?:{_WORD} ?(?:del? )?{_FIGURE}(?:{_PERCENT})?"
    rf"|{_FIGURE}(?:{_PERCENT}(?: (?:de )?{_WORD})?| (?:de )?{_WORD}))\.?$",
    re.IGNORECASE,
)
_NAMED = re.compile(r"(?:(?:el )?cliente(?: es|:)|a nombre de|es para|para) +(.+)", re.IGNORECASE)
_IN_A_REQUEST = re.compile(r"\b(?:a nombre de|para|a) +([A-ZÁÉÍÓÚÑ].+)")


class Terms(NamedTuple):
    discount: Decimal | None
    named: str | None  # a name that the words say is one: «el cliente es…»
    rest: str  # all but the discount


def read_terms(text: str, in_a_request: bool = False) -> Terms:
    """
    >>> read_terms("Pedro Ruiz con 10% de descuento")
    Terms(discount=Decimal('10'), named=None, rest='Pedro Ruiz')
    >>> read_terms("cotízame eso a Ferretería El Tornillo", in_a_request=True).named
    'Ferretería El Tornillo'
    """
    rest = " ".join("".join(char if char.isprintable() or char == "\u200d" else " " for char in text).split())
    discount = None
    if found := _DISCOUNT.search(rest[-60:]):
        discount, rest = Decimal((found[1] or found[2]).replace(",", ".")), rest[: -len(found[0])]
    named = _IN_A_REQUEST.search(rest) if in_a_request else _NAMED.fullmatch(rest)
    return Terms(discount, named[1] if named else None, rest)
