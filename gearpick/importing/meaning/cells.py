"""Cells that makers' tables and price lists write in their own ways."""

import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cache

from ...base.errors import InputError, hinted, quoted, sentence_of
from ...base.quantities import in_unit, read_flag
from ...catalogue.figures import Figure
from ...inputs.tables.table import Table, is_gap, without_footnote
from ...inputs.tables.workbook.cells import Dated, Row
from .vocabulary import meaning_of

_AROUND = re.compile(r"^i\s*=\s*|^1\s*[:/]\s*(?=\d)|\s*[:/]\s*1$", re.IGNORECASE)
_SERIAL_DATES = range(36526, 55153)
"""A spreadsheet's numbers for the years 2000 to 2050."""
_TEETH = re.compile(r"(\d{2,6}) ?/ ?(\d{1,4})")
_SPAN = re.compile(r"(\d[\d.,]*) ?%? ?(?:[~～…÷–-]|\.\.+|to) ?(\d[\d.,]*.*)")
_TIMES = re.compile(r"(\d[\d.,]*) ?(?:[x×*·]|times(?: of)?|倍) ?(\D.*)")


def _is_large(cell: str) -> bool:
    """A ratio that makes one of 40,000 plausible beside it."""
    return cell.isascii() and cell.isdigit() and 5000 <= float(cell) < _SERIAL_DATES.start


def ratio_in(table: Table, text: str, line: int, column: int) -> float:
    """A ratio written 7.5, 7,5:1, 1:7.5, 1/30, i=30 or 57/11. Raises ValueError."""
    cell = text
    if not cell.replace(".", "").isdigit() and not isinstance(cell, Dated):
        cell = type(cell)(_AROUND.sub("", without_footnote(cell), count=1))
    if re.search(r"\d:\d\d:00$|^\d+:01$", text):
        raise ValueError(f"{quoted(text)} is a ratio that a spreadsheet took for a time: write 30, not 30:1")
    if (teeth := _TEETH.fullmatch(cell)) and int(teeth[1]) > int(teeth[2]) > 0:
        return round(int(teeth[1]) / int(teeth[2]), 3)
    ratio, unit = table.number(cell, line, column)
    if unit or not 0 < ratio < 1e9:
        raise ValueError(hinted(f"{quoted(text)} is not a ratio. ", "Allowed: a number above 0, such as 7.5 or 7.5:1"))
    if ratio > 1e4 and ratio.is_integer() and int(ratio) in _SERIAL_DATES:
        if not any(_is_large(cells[column]) for _, cells in table.rows):
            raise ValueError(
                f"{quoted(cell)} is the number of a date, which a spreadsheet makes of a 7.5: type it again"
            )
    return ratio


def read_ratio(table: Table, row: Row, column: int) -> float | None:
    try:
        return None if is_gap(row[1][column]) else ratio_in(table, row[1][column], row[0], column)
    except ValueError as error:
        raise table.error(row[0], column, sentence_of(error)) from None


def ratio_spans(text: str) -> list[tuple[float, float]]:
    """The ratios that a heading is for, each from and to: `5`, `5~10` or `3, 4, 5`. None at all if it names none."""
    bare = Table("", 0, [], [], [], ",")
    text = _AROUND.sub("", text.strip())
    parts = re.split(r"[,;] +|\n| +(?=\d)(?<=\d )|(?:/)(?=.*/)", text) if text.count(",") < 2 else text.split(",")
    spans = []
    with suppress(ValueError):
        for part in parts:
            ends = found.groups() if (found := _SPAN.fullmatch(part.strip())) else (part.strip(), part.strip())
            spans.append((ratio_in(bare, ends[0], 0, 0), ratio_in(bare, ends[1], 0, 0)))
        return spans
    return []


def read_figure(table: Table, row: Row, column: int, figure: Figure, unit: str, known: Mapping[str, float]) -> float:
    """A cell that is no gap. Of a range or of two lines, the safe side; `3 × T2N` reads the `known` figures.

    Raises ValueError.
    """

    def plainly(text: str) -> float:
        number, own = table.number(text, row[0], column, unit)
        return figure.bounded(in_unit(number, own or unit, figure.kind, text))

    cell = row[1][column]
    if cell.isdigit() and figure.kind != "flag":
        return plainly(cell)
    if figure.kind == "flag":
        return float(read_flag(cell))
    if "\n" in cell:
        return figure.safe(plainly(one) for one in cell.split("\n") if not is_gap(one))
    if cell[0] in "<≤≦>≥≧":
        is_upper = cell[0] in "<≤≦"
        if is_upper != figure.higher_is_worse and not (is_upper and figure.kind in ("force", "speed")):
            raise ValueError(f"{quoted(cell)} is a bound on the side that promises nothing")
        return plainly(cell[1:].lstrip("= "))
    if (times := _TIMES.fullmatch(cell)) and (other := meaning_of(times[2])) and len(other.names) == 1:
        if min(other.names) not in known:
            raise ValueError(f"{quoted(cell)} is a multiple of a figure that this row lacks")
        return table.number(times[1], row[0], column)[0] * known[min(other.names)]
    if not isinstance(cell, Dated) and (span := _SPAN.fullmatch(cell)):
        own = table.number(span[2], row[0], column)[1]
        ends = plainly(f"{span[1]} {own}".strip()), plainly(span[2])
        if ends[0] < ends[1]:
            return figure.safe(ends)
    return plainly(cell)


def numbers_in(table: Table, column: int) -> dict[int, float]:
    """By line, whatever in a column is a positive number, without its unit: for telling what the column is."""
    quiet = Table(table.name, 0, [], [], [], ",")

    @cache
    def number_of(cell: str) -> float:
        if (cell := cell.lstrip("<>≤≥≦≧= ").partition("\n")[0])[:1].isdigit():
            with suppress(ValueError, InputError):
                cell = re.sub(r"^(\d{1,3})[.,](\d{3})$", lambda one: _settled(one, table), cell)
                return quiet.number(_AROUND.sub("", cell), 0, 0)[0]
        return 0

    numbers = ((line, number_of(cells[column]), cells) for line, cells in table.rows)
    return {line: number for line, number, cells in numbers if number > 0 and len(set(cells) - {""}) > 1}


def _settled(found: re.Match[str], table: Table) -> str:
    mark = found[0][len(found[1])]
    is_decimal = found[1] == "0" or mark == (table.decimal or ".")
    return f"{found[1]}.{found[2]}0" if is_decimal else found[1] + found[2]
