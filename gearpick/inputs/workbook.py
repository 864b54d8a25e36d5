"""The cells of an XLSX workbook, as text."""

import io
import re
import unicodedata
import warnings
import zipfile
from typing import Any

from .errors import InputError
from .files import MEGABYTE, File

MAX_UNPACKED_BYTES = 100 * MEGABYTE
MAX_COLUMNS = 500
MAX_CELLS = 5_000_000

Row = tuple[int, list[str]]
"""A row's number in the file, and its cells."""


class Exact(str):
    """A cell that the workbook holds as a number, so that its point is surely a decimal point."""

    __slots__ = ()


def is_workbook(file: File) -> bool:
    if file.content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("this is an old or password-protected Excel file: save it as plain XLSX or CSV", file.name)
    return file.content.startswith(b"PK\x03\x04")


def read_sheets(file: File, max_rows: int) -> dict[str, list[Row]]:
    """The rows of each visible sheet. A merged cell's value fills all the cells that it covers."""
    import openpyxl

    try:
        with zipfile.ZipFile(io.BytesIO(file.content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                limit = MAX_UNPACKED_BYTES // MEGABYTE
                raise InputError(f"the workbook unpacks to more than the limit of {limit} MB", file.name)
            book = openpyxl.load_workbook(io.BytesIO(file.content), read_only=True, data_only=True)
            return {
                sheet.title: _rows(sheet, archive.read(sheet._worksheet_path), file.name, max_rows)
                for sheet in book.worksheets
                if sheet.sheet_state == "visible"
            }
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever its XML and ZIP readers raise
        raise InputError(f"not a readable XLSX workbook ({type(error).__name__})", file.name) from None


def _rows(sheet: Any, xml: bytes, name: str, max_rows: int) -> list[Row]:
    from openpyxl.utils import range_boundaries

    if unsaved := re.search(
        rb'<c r="([A-Z]+)(\d+)"(?![^>]*t="str")[^>]*><f[^>]*>[^<]*</f>(?:<v ?/>|<v></v>)?</c>', xml
    ):
        message = f"cell {unsaved[1].decode()}{unsaved[2].decode()} is a formula with no saved result: save it in Excel"
        raise InputError(message, name, int(unsaved[2]))
    too_large = InputError(f"more than the limits of {max_rows:,} rows or {MAX_CELLS:,} cells", name)
    sheet.reset_dimensions()  # some programs write a wrong extent, and openpyxl would stop there
    rows: dict[int, list[str]] = {}
    count = 0
    for number, cells in enumerate(sheet.iter_rows(), 1):
        if any(cell.value is not None for cell in cells[MAX_COLUMNS:]):
            raise InputError(f"more than the limit of {MAX_COLUMNS} columns", name, number)
        texts = [_text(cell) for cell in cells[:MAX_COLUMNS]]
        if any(texts):
            rows[number] = texts
        count += len(texts)
        if len(rows) > max_rows or count > MAX_CELLS or number > 1 << 20:
            raise too_large
    last = max(rows, default=0)
    for extent in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        left, top, right, bottom = range_boundaries(extent.decode())
        if top not in rows or left > len(rows[top]):
            continue
        right, bottom = min(right, MAX_COLUMNS), min(bottom, last)
        count += right * (bottom - top + 1)
        if count > MAX_CELLS:
            raise too_large
        for number in range(top, bottom + 1):
            if (texts := rows.get(number, [])) != []:
                texts += [""] * (right - len(texts))
                texts[left - 1 : right] = [rows[top][left - 1]] * (right - left + 1)
    return list(rows.items())


def _text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return unicodedata.normalize("NFC", str(value).strip())
    layout = cell.number_format or ""
    if re.fullmatch(r"[0#.,]+ ?%", layout):
        return Exact(f"{value * 100:.14g} %")
    if re.fullmatch("00+", layout) and value == int(value):
        return Exact(str(int(value)).zfill(len(layout)))
    return Exact(f"{value:.15g}")
