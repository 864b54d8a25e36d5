"""Finding the table in a file: any separator, with titles and empty rows, or among the sheets of a workbook."""

import csv
import io
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from ...base.errors import InputError, coded, hinted, quoted, suggestion
from ...base.notation import narrow
from ...base.sentences import by_place
from ..files import File
from .guarding import unguarded
from .table import Table
from .totals import without_totals
from .workbook import is_workbook, read_sheets
from .workbook.cells import MAX_CELLS, MAX_COLUMNS, Row

MAX_ROWS = 100_000
HEADING_WITHIN = 40
"""The heading row is looked for among this many rows that are not empty."""
SEPARATORS = ("\t", ";", ",", "|", " ")
_FIGURE = re.compile(r"[-+]?\d[\d.,]*(?: ?\S{1,8})?")
_FENCE = re.compile(r"(?:```|~~~)[\w`~ ]*")
"""Around a table that was copied from Markdown."""


class SeveralSheets(InputError):
    """A workbook has more than one sheet that could be meant."""

    titles: Sequence[str] = ()


def _holds_rows(cell: str, separator: str) -> bool:
    """Whether a cell of several lines is really rows of the table, taken in by a stray quotation mark."""
    lines = [line.split(separator) for line in cell.split("\n") if separator in line]
    return any(_FIGURE.fullmatch(part) for line in lines for part in line[1:])


def split_rows(text: str, separator: str, name: str) -> Iterator[Row]:
    """The rows of a text that are neither empty nor a fence."""
    if separator == " ":
        for number, line in enumerate(io.StringIO(text), 1):
            # A unit in brackets stays with its heading.
            if (cells := re.findall(r"\S+(?: [\[(][^\])]{1,20}[\])])?", line)) and not _FENCE.fullmatch(cells[0]):
                yield number, cells
        return
    reader = csv.reader(io.StringIO(text + "\n"), delimiter=separator, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            if reader.line_num > start or "\n" in "".join(cells[-1:]):
                if any("\n" in cell and _holds_rows(cell, separator) for cell in cells):
                    message = (
                        'a quotation mark opens on this line and does not close; remove it, or write "" inside quotes'
                    )
                    raise InputError(message, name, start)
            if any(cells := [cell.strip() for cell in cells]) and (cells[1:] or not _FENCE.fullmatch(cells[0])):
                yield start, cells
            start = reader.line_num + 1
    except csv.Error as error:
        raise InputError(f"cannot read the row: {error}", name, start) from None


def _heading_at(rows: Sequence[Row], recognised: Callable[[str], bool]) -> tuple[int, int]:
    """How many headings the best row has, and its index."""
    scores = [sum(map(recognised, set(cells[:MAX_COLUMNS]) - {""})) for _, cells in rows[:HEADING_WITHIN]]
    best = max(range(len(scores)), key=lambda n: (scores[n], len(set(rows[n][1]) - {""}) > 1), default=0)
    return (scores[best], best) if scores else (0, 0)


def sniff(text: str, name: str, recognised: Callable[[str], bool]) -> tuple[str, int, list[Row]]:
    """The separator under which most headings are recognised, the heading row's index, and the first rows."""
    trials = []
    for separator in SEPARATORS:
        rows: list[Row] = []
        with suppress(InputError):  # reported when the rows are read with the separator that wins
            rows.extend(islice(split_rows(text[:500_000], separator, name), HEADING_WITHIN))
        score, index = _heading_at(rows, recognised)
        # Spaces also stand inside headings and titles, so they separate only where nothing else does.
        is_even = len(below := rows[index + 1 :]) > 0 and all(
            len(cells) == len(rows[index][1]) > 1 for _, cells in below
        )
        rank = min(score, 1.5) if separator == " " else score + 0.75 * bool(score and is_even)
        trials.append((rank, separator, index, rows))
    _, separator, index, rows = max(trials, key=lambda trial: trial[0])
    return separator, index, rows


def rows_by_figures(file: File) -> dict[str, list[Row]]:
    """Of each sheet; or of a text, under the separator that gives most rows of figures. Spaces are none."""
    if is_workbook(file):
        sheets = read_sheets(file, MAX_ROWS + HEADING_WITHIN)
        own = {file.name if len(sheets) == 1 else f"{file.name} [{title}]": one for title, one in sheets.items()}
        return {name: one.rows for name, one in own.items() if one.rows and not (one.fault or one.unsaved)}

    def figures(separator: str) -> int:
        rows: list[Row] = []
        with suppress(InputError):
            rows.extend(islice(split_rows(narrow(file.text[:100_000]), separator, file.name), 400))
        least = 2 if separator == "," else 1  # a decimal comma makes two cells of one
        counts = (sum(bool(_FIGURE.fullmatch(cell)) and " " not in cell for cell in cells) for _, cells in rows)
        found = [count for count in counts if count > least]
        return len(found) if 4 * len(found) > len(rows) else 0

    if not figures(separator := max(SEPARATORS[:-1], key=figures)):
        return {}
    return {file.name: list(islice(split_rows(narrow(file.text), separator, file.name), MAX_ROWS))}


def read_tables(
    file: File,
    recognised: Callable[[str], bool],
    expected: str,
    max_rows: int = MAX_ROWS,
    is_essential: Callable[[str], bool] | None = None,
    takes_unsaved: bool = False,
) -> list[Table]:
    """The table of a text file, or one for each sheet of a workbook that has headings which are `recognised`.

    Where some sheets have a heading that `is_essential`, the others are unrelated, and nothing in them matters.
    A formula with no saved result is refused, unless the caller `takes_unsaved` cells.
    """
    separator, faults = None, {}
    warnings: dict[str, Sequence[str]]
    if is_workbook(file):
        sheets = read_sheets(file, max_rows + HEADING_WITHIN)
        titled = {file.name if len(sheets) == 1 else f"{file.name} [{title}]": one for title, one in sheets.items()}
        named, faults = (
            {name: one.rows for name, one in titled.items()},
            {name: one.fault or (None if takes_unsaved else one.unsaved) for name, one in titled.items()},
        )
        warnings = {name: one.warnings for name, one in titled.items()}
    else:
        text, warnings = narrow(file.text), {file.name: file.warnings}
        if not text.strip():
            raise InputError(coded("no-headings", "the file is empty, with no heading row"), file.name)
        separator = sniff(text, file.name, recognised)[0]
        named = {file.name: list(islice(split_rows(text, separator, file.name), max_rows + HEADING_WITHIN + 1))}
    found = {name: _heading_at(rows, recognised) for name, rows in named.items()}
    related = [
        name for name, (score, at) in found.items() if score and any(map(is_essential or bool, named[name][at][1]))
    ]
    found = {name: found[name] for name in related} or found
    enough = min(2, max((score for score, _ in found.values()), default=0))
    used = {name: index for name, (score, index) in found.items() if score >= enough}
    if fault := next(filter(None, map(faults.get, used)), None):
        raise fault
    if not enough:
        usual = hinted("found no heading row; ", "expected " + expected)
        in_dialog = "found no heading that gearpick knows, such as size, ratio or torque"
        raise InputError(coded("no-headings", by_place(usual, dialog=in_dialog)), file.name)
    tables = [_table(name, named[name], index, separator, max_rows, warnings[name]) for name, index in used.items()]
    return [replace(table, guess=file.guess) for table in tables] if separator else tables


def _table(
    name: str, rows: list[Row], index: int, separator: str | None, max_rows: int, warnings: Sequence[str]
) -> Table:
    line, headings = rows[index]
    if len(rows) - index - 1 > max_rows:
        raise InputError(coded("too-large", f"more than the limit of {max_rows:,} rows"), name)
    if len(headings) > MAX_COLUMNS:
        raise InputError(coded("too-large", f"more than the limit of {MAX_COLUMNS} columns"), name, line)
    if len(rows) * len(headings) > MAX_CELLS:
        raise InputError(coded("too-large", f"more than the limit of {MAX_CELLS:,} cells, with the empty ones"), name)
    body = [
        (number, [*map(unguarded, cells)] + [""] * (len(headings) - len(cells)))
        for number, cells in rows[index + 1 :]
        if cells != headings and not all(re.fullmatch(r"[-=:_]{3,}|", cell) for cell in cells)
    ]
    lengths = {number: len(cells) for number, cells in rows[index + 1 :] if len(cells) != len(headings)}
    return Table(name, line, headings, body, rows[:index], separator, lengths, list(warnings))


def read_table(
    file: File,
    recognised: Callable[[str], bool],
    expected: str,
    is_essential: Callable[[str], bool],
    max_rows: int = MAX_ROWS,
    sheet: str | None = None,
    may_name_sheet: bool = False,
    takes_unsaved: bool = False,
) -> Table:
    tables = read_tables(file, recognised, expected, max_rows, is_essential, takes_unsaved)
    titled = {one.name.removeprefix(file.name)[2:-1]: one for one in tables}
    named = [one for title, one in titled.items() if sheet is None or title.casefold() == sheet.casefold()]
    if not named:
        hint = suggestion(sheet or "", titled) if any(titled) else "leave the sheet's name out"
        raise InputError(hinted(f"no sheet {quoted(sheet)} holds such a table; ", hint), file.name)
    first, *others = named
    if others:
        remedy = f"keep one, or name it as '{first.name}'" if may_name_sheet else "keep one"
        error = SeveralSheets(
            hinted(f"two sheets hold such a table ({first.name} and {others[0].name}): ", remedy), file.name
        )
        error.titles = list(titled)
        raise error
    score, index = _heading_at(first.above, recognised)
    below = [cells for _, cells in first.above[index + 1 :] if score > 1 and len(cells) > 1]
    if any(_FIGURE.fullmatch(cell) for cells in below for cell in cells):
        second = f"a second table begins here, under that of line {first.above[index][0]}: "
        raise InputError(coded("two-tables", hinted(second, "give them one heading row")), first.name, first.line)
    return without_totals(first)
