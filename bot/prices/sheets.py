"""A CSV or xlsx file as numbered rows."""

import csv
import io
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from itertools import islice
from typing import NamedTuple

from bot.prices.columns import find_heading
from dialogs.wording.price_list import refused
from engine.catalog.rows import decode

MAX_BYTES = 20_000_000
MAX_UNPACKED_BYTES = 100_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 60
HEADING_WITHIN = 50  # rows

Cell = str | Decimal
Rows = list[tuple[int, list[Cell]]]


class PriceListError(Exception):
    """The file cannot be used at all. Its text, in Spanish, names the cause."""

    def __init__(self, cause: str, **details: object) -> None:
        super().__init__(refused(cause, **details))


class Sheet(NamedTuple):
    name: str
    rows: Rows  # without the blank ones
    comma_separated: bool = False
    cut_short: bool = False  # the text does not end with a line's end


def read_sheets(data: bytes) -> list[Sheet]:
    if len(data) > MAX_BYTES:
        raise PriceListError("too_big")
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise PriceListError("old_excel")
    sheets = _workbook(data) if data.startswith(b"PK") else [_text(data)]
    if sum(len(sheet.rows) for sheet in sheets) > MAX_ROWS:
        raise PriceListError("too_many_rows", most=MAX_ROWS)
    return sheets


def _text(data: bytes) -> Sheet:
    try:
        text = decode(data).rstrip("\x1a")
    except UnicodeError:
        raise PriceListError("not_a_table") from None
    if "\0" in text or data.startswith(b"%PDF"):
        raise PriceListError("not_a_table")

    def rows(separator: str, strict: bool) -> Iterator[tuple[int, list[Cell]]]:
        reader = csv.reader(io.StringIO(text, newline=None), delimiter=separator, skipinitialspace=True, strict=strict)
        last = 0
        try:
            for cells in reader:
                first, last = last + 1, reader.line_num
                if any(cell.count("\n") and cell.count(separator) > 2 for cell in cells) and strict:
                    raise csv.Error  # a stray quote has swallowed whole rows
                if "".join(cells).strip():
                    yield first, [cell.strip() for cell in cells]
        except csv.Error:
            raise PriceListError("bad_quotes", line=last + 1) from None

    def width(separator: str) -> int:
        found = find_heading([cells for _, cells in islice(rows(separator, False), HEADING_WITHIN)])
        return found.width if found else 0

    separator = max(";\t|,", key=width)
    if not width(separator):
        return Sheet("", list(islice(rows(separator, False), HEADING_WITHIN)))
    return Sheet(
        "", list(islice(rows(separator, True), MAX_ROWS + 1)), separator == ",", not text.endswith(("\n", "\r"))
    )


def _workbook(data: bytes) -> list[Sheet]:
    from openpyxl import load_workbook

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise PriceListError("too_big")
        with warnings.catch_warnings(action="ignore"):  # about styles and extensions, which are not read
            book = load_workbook(io.BytesIO(data), read_only=True, data_only=True)
            sheets = []
            for sheet in (one for one in book.worksheets if one.sheet_state == "visible"):
                sheet.reset_dimensions()  # some programs declare a wrong size
                rows = enumerate(islice(sheet.iter_rows(max_col=MAX_COLUMNS, values_only=True), 2**20), 1)
                filled = ((line, _cells(row)) for line, row in rows if any(value is not None for value in row))
                sheets.append(Sheet(sheet.title, list(islice(filled, MAX_ROWS + 1))))
            book.close()
    except PriceListError:
        raise
    except Exception:  # openpyxl raises whatever its zip and XML readers do
        raise PriceListError("broken") from None
    return sheets


def _cells(row: tuple[object, ...]) -> list[Cell]:
    last = max(index for index, value in enumerate(row) if value is not None)
    return [
        Decimal(str(value)) if type(value) in (int, float) else "" if value is None else str(value).strip()
        for value in row[: last + 1]
    ]
