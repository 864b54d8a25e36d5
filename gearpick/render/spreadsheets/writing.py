"""Rows as CSV or XLSX, in which a user's text stays text."""

import codecs
import csv
import io
import shutil
import tempfile
from collections.abc import Iterable, Sequence
from typing import Any, BinaryIO

from ...base.errors import InputError
from ...base.quantities import plain
from ...inputs.files import printable
from ...inputs.tables.guarding import guarded

MAX_SHEET_ROWS = 1 << 20


def csv_cell(value: Any) -> Any:
    """An apostrophe keeps a spreadsheet from taking text for a formula."""
    if isinstance(value, str):
        return guarded(printable(value))
    return str(value).lower() if isinstance(value, bool) else plain(value) if isinstance(value, float) else value


def write_csv(stream: BinaryIO, rows: Iterable[Sequence[Any]]) -> None:
    text = io.TextIOWrapper(stream, encoding="utf-8", newline="")
    try:
        csv.writer(text, lineterminator="\n").writerows(map(csv_cell, row) for row in rows)
    finally:
        text.detach()


def write_csv_file(stream: BinaryIO, rows: Iterable[Sequence[Any]]) -> None:
    """Text that is not ASCII gets the byte-order mark without which Excel misreads it."""
    with tempfile.TemporaryFile() as draft:
        write_csv(draft, rows)
        draft.seek(0)
        stream.write(b"" if all(line.isascii() for line in draft) else codecs.BOM_UTF8)
        draft.seek(0)
        shutil.copyfileobj(draft, stream)


def put(sheet: Any, line: int, column: int, value: Any) -> Any:
    cell = sheet.cell(line, column)
    if isinstance(value, str):  # a workbook has a mark of its own, in place of the apostrophe
        cell.value = csv_cell(value) if value.startswith("'") else printable(value)
        cell.data_type, cell.quotePrefix = "s", value.startswith(("=", "+", "-", "@"))
    else:
        cell.value = value
    return cell


def write_xlsx(stream: BinaryIO, sheets: dict[str, Iterable[Sequence[Any]]]) -> None:
    """Each sheet's first row is its heading."""
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        widths: dict[int, int] = {}
        for line, row in enumerate(rows, 1):
            if line > MAX_SHEET_ROWS:
                raise InputError(f"a sheet holds at most {MAX_SHEET_ROWS:,} rows: write CSV")
            for column, value in enumerate(row, 1):
                cell = put(sheet, line, column, value)
                if line == 1:
                    cell.font = Font(bold=True)
                widths[column] = max(widths.get(column, 0), len(str(value or "")))
        for column, width in widths.items():
            sheet.column_dimensions[get_column_letter(column)].width = min(width + 3, 60)
        sheet.freeze_panes = "A2"
    book.save(stream)
