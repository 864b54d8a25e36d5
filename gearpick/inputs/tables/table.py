"""A table with its headings found, and reading its cells as quantities."""

import difflib
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ...base.errors import InputError, coded, hinted, quoted, sentence_of
from ...base.notation import (
    Evidence,
    Exact,
    decimal_mark,
    doubt_words,
    evidence_of,
    is_ambiguous,
    narrow,
    read_digits,
    split_fraction,
    split_quantity,
)
from ...base.quantities import in_unit
from ...base.sentences import figure_name
from ...base.units import KINDS, kind_of, looks_like_a_unit, normalise
from .headings import find_column, heading_readings
from .workbook.cells import Dated, Row

MOST_WARNINGS = 10
_GAPS = {"", "-", "--", "---", "–", "—", "−", "/", "n/a", "n.a.", "na", "null", "none", "nan", "一", "－"}
_FOOTNOTE = re.compile(
    r"(?<=[\d%\s])(?:\s*(?:[*†‡#]+|\(\*+\)|[¹²³⁴⁵⁶⁷⁸⁹⁽⁾]+\)?|\([1-9a-z]\)|\[[1-9a-z]\])|\s+[1-9a-z]\))+$"
)
_AROUND_RATIO = re.compile(r"^i\s*=\s*|^1\s*:\s*|\s*:\s*1$")
_SIMPLE = re.compile(r"\d{1,9}(?:\.\d{1,2})?", re.ASCII)


def is_gap(cell: str) -> bool:
    return cell.casefold() in _GAPS


def without_footnote(cell: str) -> str:
    return _FOOTNOTE.sub("", cell).strip()


class Place(NamedTuple):
    """Where a cell is printed. Row and column count from 1; `box` is in shares of the page, once turned by `turn`."""

    file: str
    page: int | None
    row: int
    column: int
    box: tuple[float, float, float, float] | None = None
    turn: float = 0
    is_picture: bool = False
    sure: bool = True

    @property
    def cell(self) -> str:
        return f"r{self.row}c{self.column}"

    @property
    def id(self) -> str:
        """What the user calls it, within its file."""
        return f"p{self.page}{self.cell}" if self.page else self.cell


@dataclass(eq=False)
class Grid:
    """Rows of cells as they are printed. A cell that spans others is written into each of them."""

    name: str
    rows: list[Row] = field(default_factory=list)
    body_from: int = 0
    """The index of the first row that holds figures."""
    places: dict[tuple[int, int], Place] = field(default_factory=dict)
    """By the row's number and the column's index."""
    starts: set[int] = field(default_factory=set)
    """The rows that a ruled line or a gap marks as the first of a block."""
    titles: list[str] = field(default_factory=list)
    follows: "Grid | None" = None
    """The grid whose headings it goes on under."""
    is_printed: bool = True
    beside: list[str] = field(default_factory=list)
    """Its table's `beside`."""


@dataclass(frozen=True)
class Table:
    """A heading row and the rows under it, each as long as the heading or longer."""

    name: str
    line: int
    headings: list[str]
    rows: list[Row]
    above: list[Row]
    separator: str | None
    lengths: Mapping[int, int] = field(default_factory=dict)
    """By line, how many cells were written in each row that has not as many as the heading."""
    warnings: list[str] = field(default_factory=list)
    units: Mapping[int, str] | None = None
    """The columns that hold quantities, each with its heading's unit."""
    places: Mapping[tuple[int, int], Place] = field(default_factory=dict)
    """By line and column, where that is not simply where the cell stands."""
    roles: Mapping[int, str] = field(default_factory=dict)
    """The columns that say which unit a row is for, once they are known."""
    is_printed: bool = False
    """It was found on a page, among whatever else is printed there."""
    beside: tuple[str, ...] = ()
    """The text under it, or elsewhere on its page, that is in none of its rows."""
    guess: str | None = None
    """The encoding that its file was taken to have."""

    def place(self, line: int, column: int) -> Place:
        return self.places.get((line, column)) or Place(self.name, None, line, column + 1)

    def with_cells(self, column: int, new: Mapping[int, str]) -> "Table":
        """With other texts in one column, by line."""
        rows = [(n, [*cells[:column], new[n], *cells[column + 1 :]] if n in new else cells) for n, cells in self.rows]
        return replace(self, rows=rows)

    def measuring(self, units: Mapping[int, str]) -> "Table":
        """Only these columns give evidence of the decimal mark."""
        return replace(self, units=units)

    def _evidence(self, units: Mapping[int, str] | None) -> Evidence:
        rows = (row if units is None else [row[n] for n in units if n < len(row)] for _, row in self.rows)
        cells = {cell for row in rows for cell in row if type(cell) is str and not cell.isdigit()}
        return evidence_of(
            [*filter(None, map(_number_and_unit, cells)), *(("", unit) for unit in (units or {}).values())]
        )

    @cached_property
    def decimal(self) -> str | None:
        """The decimal mark, if the file's quantities agree on one or an imperial unit implies it."""
        marks, imperial = self._evidence(self.units)
        if self.is_printed and len(marks) > 1:  # a misprint or a speck does not outvote a page
            cells = [row[n] for _, row in self.rows for n in self.units or () if n < len(row)]
            votes = Counter(filter(None, (decimal_mark(one[0]) for one in map(_number_and_unit, cells) if one)))
            marks = frozenset(mark for mark, count in votes.items() if count > 0.9 * votes.total())
        return min(marks) if len(marks) == 1 else "." if imperial and not marks and self.separator != ";" else None

    @cached_property
    def _leans_to_points(self) -> bool:
        """With no evidence from its quantities: whether the rest of the file suggests decimal points."""
        marks = self._evidence(None).marks
        return self.separator != ";" and (marks == {"."} or (not marks and self.separator == ","))

    def error(self, line: int, column: int | None, message: str) -> InputError:
        named = column is not None and column < len(self.headings) and self.headings[column]
        line = line if column is None else self.place(line, column).row
        if self.guess and not f"{named}{message}".isascii():
            message += f" (the file was read as {self.guess}; if that looks wrong, save it as UTF-8)"
        return InputError(message, self.name, line, f"column {quoted(named)}" if named else None)

    def warn(self, line: int, column: int | None, message: str) -> None:
        if len(self.warnings) < MOST_WARNINGS and (text := str(self.error(line, column, message))) not in self.warnings:
            self.warnings.append(text + "; there may be more like it" * (len(self.warnings) == MOST_WARNINGS - 1))

    def with_unit_row(self) -> "Table":
        """If the first row holds units, the table with those in its headings. One that is not known goes there too."""
        cells = [cell.strip("[]() ") for cell in self.rows[0][1]] if self.rows else []
        filled = [cell for cell in cells if not is_gap(cell)]
        has_figures = any(cell[0].isdigit() and not kind_of(cell) for cell in filled)
        is_marked = bool(filled) and (is_gap(cells[0]) or any(cell[:1] in ("[", "(") for cell in self.rows[0][1]))
        known = list(map(looks_like_a_unit, filled))
        if has_figures or not (any(known[1:]) or known == [True] or (is_marked and max(map(len, filled)) < 12)):
            return self
        if any(not looks_like_a_unit(cell) and not is_gap(cell) for cell in cells[:1]):  # a label, such as Unit
            cells[0] = ""
        headings = list(self.headings)
        for column, (heading, unit) in enumerate(zip(self.headings, cells, strict=False)):
            own = next((own for _, own in heading_readings(heading) if own), None)
            if own and not is_gap(unit) and normalise(own) != normalise(unit):
                raise self.error(self.rows[0][0], column, f"is this in {own} or in {unit}? Keep one")
            headings[column] = heading if own or is_gap(unit) else f"{heading} [{unit}]"
        return replace(self, headings=headings, rows=self.rows[1:])

    @cached_property
    def _longest_usual(self) -> int:
        """The cells in a row, with any separators that every row ends in."""
        return max(len(self.headings), min(self.lengths.get(line, 0) for line, _ in self.rows))

    def check_width(self, row: Row) -> None:
        line, cells = row
        is_split = (  # by a decimal comma, with an empty cell pushed off its end
            self.separator == ","
            and self.lengths.get(line, 0) > self._longest_usual
            and re.search(r"(?:^|,)\d+,\d{1,3}(?:,|$)", ",".join(cells))
            and any(not own[len(self.headings) - 1] for _, own in self.rows)
        )
        if is_split or any(cells[len(self.headings) :]):
            hint = "; a decimal comma needs quotes, or semicolons between cells" if self.separator == "," else ""
            raise self.error(line, None, f"{len(cells)} cells under {len(self.headings)} headings{hint}")
        if self.separator == " " and any(cells[1:]) and not all(cells[: len(self.headings)]):
            raise self.error(line, None, "fewer cells than headings; between spaces, mark each gap with a dash")

    def number(self, cell: str, line: int, column: int, unit: str = "") -> tuple[float, str]:
        """A cell's number, and the unit written after it. `unit` is the heading's. Raises ValueError."""
        if _SIMPLE.fullmatch(cell):
            return float(cell), ""
        if isinstance(cell, Dated):
            why = f"{quoted(cell)} is a date, which a spreadsheet makes of a 7.5 or a 1/2: "
            raise ValueError(coded("date-for-number", hinted(why, "type it again")))
        if fraction := split_fraction(cell, unit):
            return fraction
        parts = split_quantity(cell)
        if parts is None or not _is_unit(parts[1]):
            parts = split_quantity(without_footnote(narrow(cell)))
        if parts is None:
            raise ValueError(f"{quoted(cell)} is not a number")
        digits, own = parts
        if isinstance(cell, Exact) or not is_ambiguous(digits):
            return read_digits(digits, "."), own
        if self.decimal is None and "." in digits and self._leans_to_points:
            self.warn(line, column, doubt_words(cell, digits))
            return read_digits(digits, "."), own
        return read_digits(digits, self.decimal), own

    def quantity(self, row: Row, column: int, kind: str, unit: str = "") -> float | None:
        """A cell's quantity, or None for a gap. The cell's own unit goes before the heading's."""
        cell = row[1][column]
        if is_gap(cell):
            return None
        try:
            number, own = self.number(cell, row[0], column, unit)
            return in_unit(number, own or unit, kind, cell)
        except ValueError as error:
            raise self.error(row[0], column, sentence_of(error)) from None

    def refuse_misspelt(self, names: dict[str, str]) -> None:
        """Other columns are passed over, but not one that looks like a slip for a missing column of `names`."""
        found = {known[0] for heading in self.headings if (known := find_column(heading, names))}
        missing = [spelling for spelling, name in names.items() if name not in found and len(spelling) > 3]
        for column, heading in enumerate(self.headings):
            near = difflib.get_close_matches(next(heading_readings(heading))[0], missing, n=1, cutoff=0.8)
            if near and not find_column(heading, names):
                message = hinted("unknown heading; ", f"did you mean '{names[near[0]]}'?")
                raise self.error(self.line, column, coded("unclear-column", message))

    def check_unit(self, column: int, unit: str, kind: str) -> None:
        try:
            if unit:
                in_unit(1, unit, kind, unit)
        except ValueError:
            message = f"the unit {quoted(unit)} is not that of {KINDS[kind].noun}. Allowed: {KINDS[kind].allowed}"
            raise self.error(self.line, column, message) from None


def _is_unit(text: str) -> bool:
    return not text or text in "€$£" or kind_of(text) is not None


def _number_and_unit(cell: str) -> tuple[str, str] | None:
    """Of a quantity or a ratio, with or without a footnote mark; None for any other text."""
    if not ((parts := split_quantity(cell)) and _is_unit(parts[1])):
        parts = split_quantity(_AROUND_RATIO.sub("", without_footnote(cell)))
    return parts if parts and _is_unit(parts[1]) else None


def find_columns(table: Table, names: dict[str, str]) -> dict[str, tuple[int, str]]:
    """The column and the unit of each name that the table has."""
    columns: dict[str, tuple[int, str]] = {}
    for column, heading in enumerate(table.headings):
        if found := find_column(heading, names):
            name, unit = found
            if name in columns:
                first = quoted(table.headings[columns[name][0]])
                message = hinted(f"this column and {first} both give " + figure_name(name) + ": ", "keep one")
                raise table.error(table.line, column, coded("unclear-column", message))
            columns[name] = column, unit
    return columns
