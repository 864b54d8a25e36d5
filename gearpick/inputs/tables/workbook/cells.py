"""A sheet's cells as the text that they show, within the limits of size."""

import datetime
import re
import unicodedata
from dataclasses import dataclass, field
from functools import lru_cache

from ....base.errors import InputError, coded
from ....base.notation import Exact, narrow

MAX_COLUMNS = 500
MAX_CELLS = 5_000_000
MAX_LETTERS = 20_000_000
"""In the cells that are no numbers. A workbook may hold a long text once, and show it in every cell."""
MOST_NAMED = 8

Row = tuple[int, list[str]]
"""A row's number in the file, and its cells."""
_FORMAT_PART = re.compile(
    r'"([^"]*)"|\\(.)|\[\$([^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].'
    r"|((?i:General)|(?:[0#?]+\\? )?[0#?]+/[\d#?]+|[0#?][0#?.,]*(?:[Ee][-+]0+)?)|(.)"
)


class Dated(str):
    """A cell that holds a date. A spreadsheet makes one of a 7.5 or a 1/2 that is typed into it."""

    __slots__ = ()


UNSAVED = "is a formula with no saved result: open the file in a spreadsheet, and save it"


class Unsaved(str):
    """A cell that holds a formula with no saved result."""

    __slots__ = ()


@lru_cache(maxsize=1024)
def _layout(number_format: str, is_negative: bool) -> tuple[str, str, float, int]:
    """The text before and after the number, the factor on it, and the digits that it is padded to."""
    sections = re.findall(r'(?:"[^"]*"|\\.|[^;])+', number_format) or [""]
    texts, side, factor, scale, width = ["", ""], 0, 1.0, 1.0, 0
    for quoted, escaped, currency, digits, other in _FORMAT_PART.findall(sections[is_negative and len(sections) > 1]):
        if digits:
            side, texts[1], width = 1, "", len(digits) if re.fullmatch("00+", digits) else 0
            scale = 1000.0 ** (len(digits) - len(digits.rstrip(",")))
        factor *= 100 if other == "%" else 1
        texts[side] += quoted + escaped + currency + other.strip("@-+()")
    # Thousands count only with their unit beside them, as in 1.2 kNm.
    return texts[0].strip(), texts[1].strip(), factor / scale if texts[1].strip() else factor, width


def shown_text(value: object, number_format: str | None = None) -> str:
    """A number keeps all its digits, and takes the unit or the percentage that its format shows."""
    if value is None:
        return ""
    if isinstance(value, datetime.date):
        return Dated(str(value).removesuffix(" 00:00:00"))
    if isinstance(value, bool) or not isinstance(value, int | float):
        return narrow(unicodedata.normalize("NFC", str(value).strip()))
    before, after, factor, width = _layout(number_format or "", value < 0)
    digits = f"{value:.15g}" if factor == 1 else f"{value * factor:.14g}"
    return Exact(f"{before}{digits.zfill(width if digits.isdigit() else 0)} {after}".strip())


@dataclass
class Sheet:
    """`fault` is what is wrong with it, which matters only if the sheet is used."""

    file: str
    max_rows: int
    cells: dict[int, list[str]] = field(default_factory=dict)
    fault: InputError | None = None
    unsaved: InputError | None = None
    """Of its first formula with no saved result."""
    count: int = 0
    letters: int = 0
    hidden: set[int] = field(default_factory=set)
    """The lines of its hidden rows."""

    @property
    def rows(self) -> list[Row]:
        return sorted(self.cells.items())

    @property
    def warnings(self) -> list[str]:
        lines = sorted(self.hidden & self.cells.keys())
        named = ", ".join(map(str, lines[:MOST_NAMED])) + (" and more" if lines[MOST_NAMED:] else "")
        return [f"{self.file}: hidden rows are read like the others, here on line {named}"] if lines else []

    @property
    def is_full(self) -> bool:
        return len(self.cells) > self.max_rows or self.count > MAX_CELLS or self.letters > MAX_LETTERS

    def refuse(self, message: str, line: int | None = None) -> None:
        self.fault = self.fault or InputError(message, self.file, line)

    def put_unsaved(self, line: int, column: int, cell: str) -> None:
        message = f"cell {cell} {UNSAVED}"
        self.unsaved = self.unsaved or InputError(message, self.file, line)
        self.put(line, column, Unsaved("=?"))

    def put(self, line: int, column: int, text: str) -> None:
        """Both count from 1."""
        if column > MAX_COLUMNS and text:
            self.refuse(coded("too-large", f"more than the limit of {MAX_COLUMNS} columns"), line)
        elif text:
            row = self.cells.setdefault(line, [])
            self.count += max(column - len(row), 1)
            self.letters += 0 if isinstance(text, Exact) and len(text) < 30 else len(text)
            row += [""] * (column - len(row))
            row[column - 1] = text
        if self.is_full:
            limits = f"{self.max_rows:,} rows, {MAX_CELLS:,} cells or {MAX_LETTERS:,} letters"
            self.refuse(coded("too-large", f"more than the limits of {limits}"))

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """A merged cell's value fills all the cells that it covers, in the rows that hold anything."""
        text = "".join(self.cells.get(top, [])[left - 1 : left]) and self.cells[top][left - 1]
        lines = range(top, bottom + 1) if bottom - top < 100 else [one for one in self.cells if top <= one <= bottom]
        for line in (line for line in lines if text and line in self.cells):
            for column in range(left, min(right, MAX_COLUMNS) + 1):
                if self.is_full:
                    return
                self.put(line, column, text)
