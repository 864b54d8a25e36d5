"""A copy of the user's own workbook, with the answers to the right of their list."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from copy import copy
from typing import Any

from ...answers.batch import Batch, Outcome, list_of
from ...base.words import joined
from ...inputs.tables.table import Table
from ...scenario.drive_list import OURS, DriveList
from ..view.plant import drive_words, verdict_words
from .rows import of_plant
from .writing import put

_FORMATS = {"Utilisation": "0%", "Service factor": "0.00", "Efficiency": "0%", "Payback [years]": "0.0"}
_PARTS = {
    "charts": (r"xl/charts/chart", b""),
    "pictures": (r"xl/media/", b""),
    "shapes and text boxes": (r"xl/drawings/drawing", b":sp "),
    "pivot tables": (r"xl/pivotTables/", b""),
    "slicers": (r"xl/slicers/", b""),
    "threaded comments": (r"xl/threadedComments/", b""),
    "macros": (r"xl/vbaProject", b""),
    "controls and embedded objects": (r"xl/(?:ctrlProps|activeX|embeddings)/", b""),
    "data connections": (r"xl/connections", b""),
    "sparklines": (r"xl/worksheets/sheet", b"sparklineGroup"),
    "some conditional formats": (r"xl/worksheets/sheet", b"x14:conditionalFormatting"),
    "some drop-down lists": (r"xl/worksheets/sheet", b"x14:dataValidation"),
}
"""What a workbook may hold: in which of its parts, and by which mark."""


def _answer(row: Outcome, has_installed: bool) -> dict[str, Any]:
    own, usage = of_plant(row), row.installed or row.usage
    verdict = verdict_words(row.installed) if row.installed else row.choice.verdict if row.choice else "nothing passes"
    choice = row.instead if row.installed and row.installed.verdict != "pass" else row.choice
    cells = {
        "Choice": choice and drive_words(choice),
        "Verdict": "error" if row.error else verdict,
        "Utilisation": own["utilisation"],
        "Limiting rule": usage and usage.limiting_rule,
        "Service factor": own["service_factor"],
        "Efficiency": own["efficiency"],
        "Energy [kWh a year]": own["yearly_energy"],
        "Energy cost a year": own["yearly_cost"],
    }
    if has_installed:
        cells |= {"Better drive": own["better"], "Saving [kWh a year]": own["saved_energy"]}
        cells |= {"Saving a year": own["saved_cost"], "Payback [years]": own["payback"]}
    notes = row.error, own["reason"], *(choice.conditions if choice else ()), own["notes"]
    return cells | {"Notes": "; ".join(filter(None, notes)) or None}


def _held(content: bytes) -> set[str]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {
            what
            for what, (part, mark) in _PARTS.items()
            if any(re.match(part, name) and (not mark or mark in archive.read(name)) for name in archive.namelist())
        }


def _from_cells(table: Table) -> Any:
    """Each row keeps its number. A figure with a leading zero is a code."""
    from openpyxl import Workbook

    book = Workbook()
    for line, cells in (*table.above, (table.line, table.headings), *table.rows):
        for column, text in enumerate(cells):
            value: Any = str(text) or None
            if line > table.line and column in (table.units or ()) and re.fullmatch(r"-?(?!0\d)[\d.,]+", text):
                with suppress(ValueError):
                    value = table.number(text, line, column)[0]
            put(book.active, line, column + 1, value)
    return book


def _opened(listed: DriveList, has_macros: bool) -> tuple[Any, Any] | None:
    """The workbook and the list's sheet, if it is one that can be written back."""
    import openpyxl

    if not listed.file.content.startswith(b"PK"):
        return None
    with warnings.catch_warnings(), suppress(Exception):  # the library lets through whatever its readers raise
        warnings.simplefilter("ignore")
        book = openpyxl.load_workbook(io.BytesIO(listed.file.content), keep_vba=has_macros, rich_text=True)
        title = listed.table.name.removeprefix(listed.file.name)[2:-1]
        return book, book[title] if title else next(one for one in book.worksheets if one.sheet_state == "visible")
    return None


def _first_free(sheet: Any, line: int) -> int:
    """Answers that were written before are written over."""
    ours = [cell.column for cell in sheet[line] if str(cell.value).startswith(OURS)]
    for column in ours:
        for (cell,) in sheet.iter_rows(line, None, column, column):
            cell.value = None
    filled = [cell.column for row in sheet.iter_rows() for cell in row if cell.value is not None]
    return 1 + int(max([*filled, *(one.max_col for one in sheet.merged_cells.ranges)]))


def _not_carried(listed: DriveList, written: bytes, book: Any, is_copy: bool) -> Iterator[str]:
    if not is_copy:
        is_text = listed.table.separator is not None
        yield from (
            () if is_text else ["only the list's cells are carried over; for its formats and formulas, save it as XLSX"]
        )
        return
    before, after = _held(listed.file.content), _held(written)
    yield from [f"these could not be carried over: {joined(sorted(lost))}"] if (lost := before - after) else ()
    yield from ["its charts are carried over, but may have lost some of their formatting"] * ("charts" in after)
    if any(cell.data_type == "f" for sheet in book.worksheets for row in sheet.iter_rows() for cell in row):
        yield "its formulas are kept, and show their results once a spreadsheet has opened it"


def beside(result: Batch, has_macros: bool = False) -> tuple[bytes, list[str]]:
    """The workbook, and what could not be carried over."""
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    listed, rows = list_of(result), list(result)
    opened, line = _opened(listed, has_macros), listed.table.line
    book, sheet = opened or (own := _from_cells(listed.table), own.active)
    first, has_installed = _first_free(sheet, line), any(row.installed for row in rows)
    answers = [_answer(row, has_installed) for row in rows]
    for column, title in enumerate(answers[0], first):
        heading, model = put(sheet, line, column, OURS + title), sheet.cell(line, first - 1)
        heading.font, heading.fill, heading.border = (
            copy(model.font) if opened else Font(bold=True),
            copy(model.fill),
            copy(model.border),
        )
        for row, answer in zip(rows, answers, strict=True):
            put(sheet, row.line, column, answer[title]).number_format = _FORMATS.get(title, "#,##0")
        longest = max((len(one[title]) for one in answers if isinstance(one[title], str)), default=0)
        sheet.column_dimensions[get_column_letter(column)].width = min(max(len(OURS + title), longest) + 2, 60)
    book.save(stream := io.BytesIO())
    return stream.getvalue(), list(_not_carried(listed, stream.getvalue(), book, bool(opened)))
