"""A whole price list: the offers, and each row left out with its reason."""

from collections.abc import Iterator
from statistics import median
from typing import NamedTuple

from bot.prices.amounts import Amount, read_amount, read_stock
from bot.prices.columns import Heading, find_heading
from bot.prices.sheets import HEADING_WITHIN, Cell, PriceListError, Sheet, read_sheets
from bot.store.database import fold
from dialogs.reading.articles import NotAnArticle, read_article
from dialogs.wording.price_list import LeftOut, Report
from engine.catalog.model import Catalog
from engine.design.cost import Offer

MAX_DESCRIPTION = 120


class Listing(NamedTuple):
    offers: dict[str, Offer]
    report: Report


class _Priced(NamedTuple):
    place: str
    item: str
    amount: Amount
    written: str
    offer: Offer
    stock_unread: bool


def read_price_list(data: bytes, catalog: Catalog) -> Listing:
    sheets = [sheet for sheet in read_sheets(data) if sheet.rows]
    headed = [(sheet, find_heading([cells for _, cells in sheet.rows[:HEADING_WITHIN]])) for sheet in sheets]
    if not any(heading for _, heading in headed):
        raise PriceListError("no_heading" if sheets else "empty")
    kept: dict[str, _Priced] = {}
    left_out, titles = [], []
    for sheet, heading in headed:
        prefix = f"{sheet.name}, " if len(sheets) > 1 else ""
        if heading is None:
            left_out.append(LeftOut(sheet.name, "", "sheet"))
            continue
        titles.append(_price_title(sheet, heading))
        for row in _rows(sheet, heading, prefix, catalog):
            if isinstance(row, LeftOut):
                left_out.append(row)
            elif (first := kept.setdefault(row.item, row)) is not row:
                left_out.append(
                    LeftOut(
                        row.place,
                        row.offer.description,
                        "repeated" if first.amount.value == row.amount.value else "conflict",
                        first.place,
                    )
                )
    if not kept:
        raise PriceListError("nothing", first=left_out[:3])
    _refuse_if_ambiguous(list(kept.values()))
    sample = next((row for row in kept.values() if row.amount.unsure), next(iter(kept.values())))
    pulleys = sum(item.startswith("polea") for item in kept)
    with_tax = any(
        words in fold(title) for title in titles for words in ("con iva", "con igv", "iva inc", "igv inc", "c/iva")
    )
    unread = [row.place for row in kept.values() if row.stock_unread]
    report = Report(len(kept) - pulleys, pulleys, left_out, sample.written, sample.amount.value, with_tax, unread)
    return Listing({item: row.offer for item, row in kept.items()}, report)


def _price_title(sheet: Sheet, heading: Heading) -> str:
    titles = sheet.rows[heading.row][1]
    for cause, columns in (("two_prices", heading.prices), ("two_stocks", heading.stocks)):
        if len(columns) > 1:
            raise PriceListError(cause, titles=[str(titles[column]) for column in columns])
    return str(titles[heading.prices[0]])


def _rows(sheet: Sheet, heading: Heading, prefix: str, catalog: Catalog) -> Iterator[_Priced | LeftOut]:
    for line, cells in sheet.rows[heading.row + 1 :]:
        place = f"{prefix}fila {line}"
        padded: list[Cell] = [*cells, *[""] * (heading.width - len(cells))]
        names = [" ".join(str(padded[column]).split()) for column in heading.names if padded[column] != ""]
        description, written = (names[0] if names else "")[:MAX_DESCRIPTION], padded[heading.prices[0]]
        amount = read_amount(written)
        try:
            item = _item(names, catalog)
        except NotAnArticle as reason:
            yield LeftOut(place, description, str(reason))
            continue
        if sheet.comma_separated and any(cells[heading.width :]):
            yield LeftOut(place, description, "extra_cells")
        elif (
            sheet.cut_short
            and line == sheet.rows[-1][0]
            and len(cells) < heading.width
            and len(sheet.rows[-2][1]) >= heading.width
        ):
            yield LeftOut(place, description, "cut_short")
        elif amount is None or amount.value <= 0:
            yield LeftOut(place, description, "no_price" if written == "" else "bad_price", str(written)[:40])
        else:
            counted = padded[heading.stocks[0]] if heading.stocks else ""
            offer = Offer(amount.value, read_stock(counted), description)
            yield _Priced(place, item, amount, str(written), offer, offer.stock is None and counted != "")


def _item(names: list[str], catalog: Catalog) -> str:
    """By the description; if that says «correa» or «polea» and no more, with the other columns' help."""
    try:
        return read_article(names[0][:300] if names else "", catalog).item
    except NotAnArticle as reason:
        if str(reason) not in ("belt", "pulley") or len(names) < 2:
            raise
    return read_article(" ".join(names)[:300], catalog).item


def _refuse_if_ambiguous(rows: list[_Priced]) -> None:
    currencies = {row.amount.currency for row in rows} - {""}
    if len(currencies) > 1:
        raise PriceListError("two_currencies", titles=sorted(currencies))
    # «38.500» is thousands, unless other prices use that mark for cents and are themselves small.
    for mark in ".,":
        with_cents = [row for row in rows if row.amount.point == mark]
        unsure = next((row for row in rows if row.amount.unsure == mark), None)
        if unsure and with_cents and median(row.amount.value for row in with_cents) < 1000:
            raise PriceListError(
                "ambiguous_price", place=unsure.place, written=unsure.written, other=with_cents[0].written
            )
