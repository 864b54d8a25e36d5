"""An XLSX workbook."""

import io
import re
import warnings
import zipfile
from typing import Any

from ...files import File
from .cells import Sheet, shown_text

_STRICT = re.compile(rb"http://purl\.oclc\.org/ooxml/(\w+)/")
_FORMULA = re.compile(
    rb"<(?:\w+:)?c ([^>]*+)><(?:\w+:)?f\b(?:[^>]*/>|[^>]*+>[^<]*+</(?:\w+:)?f>)"
    rb"(?:<(?:\w+:)?v ?/>|<(?:\w+:)?v>([^<]*+))?"
)


def _mark_formulas(sheet: Sheet, xml: bytes, is_uncalculated: bool) -> None:
    """A program that cannot calculate writes no result, or a 0 with the request to calculate on opening."""
    from openpyxl.utils import column_index_from_string

    for attributes, result in (found.groups(b"") for found in _FORMULA.finditer(xml)):
        is_text = b't="str"' in attributes
        if (not result and not is_text) or (is_uncalculated and result in (b"0", b"")):
            place = re.search(rb'r="([A-Z]+)(\d+)"', attributes)
            if place is None or sheet.is_full:
                return sheet.refuse(
                    "a cell is a formula with no saved result: open the file in a spreadsheet, and save it"
                )
            column = column_index_from_string(place[1].decode())
            sheet.put_unsaved(int(place[2]), column, b"".join(place.groups()).decode())


def _fill(sheet: Sheet, book: Any, own: Any, xml: bytes) -> None:
    """With openpyxl's parser itself, since its rows are padded out to the last cell that has so much as a style."""
    from openpyxl.cell.read_only import ReadOnlyCell
    from openpyxl.utils import range_boundaries
    from openpyxl.utils.escape import unescape
    from openpyxl.worksheet._reader import WorkSheetParser

    dates = {"date_formats": book._date_formats, "timedelta_formats": book._timedelta_formats}
    formats: dict[int, str] = {}
    parser = WorkSheetParser(io.BytesIO(xml), own._shared_strings, True, book.epoch, **dates)
    for line, cells in parser.parse():
        if parser.row_dimensions.pop(str(line), {}).get("hidden") in ("1", "true"):
            sheet.hidden.add(line)
        for cell in (cell for cell in cells if cell["value"] is not None):
            if (style := cell["style_id"]) not in formats:
                formats[style] = ReadOnlyCell(own, **cell).number_format
            value = unescape(cell["value"]) if isinstance(cell["value"], str) else cell["value"]
            sheet.put(line, cell["column"], shown_text(value, formats[style]))
        if sheet.is_full:
            return
    for extent in re.findall(rb'mergeCell ref="([A-Z]+\d+:[A-Z]+\d+)"', xml):
        left, top, right, bottom = range_boundaries(extent.decode())
        sheet.merge(top, left, bottom, right)


def _as_openpyxl_reads_it(archive: zipfile.ZipFile) -> zipfile.ZipFile:
    """A copy with the usual namespaces in place of Strict Open XML's, and no empty fill."""
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as copy:
        for name in dict.fromkeys(archive.namelist()):
            part = archive.read(name)
            if name.lower().endswith((".xml", ".rels")):
                part = _STRICT.sub(rb"http://schemas.openxmlformats.org/\1/2006/", part)
                part = re.sub(rb"<fill ?/>", b"<fill><patternFill/></fill>", part)
            copy.writestr(name, part)
    return zipfile.ZipFile(stream)


def read_xlsx(file: File, archive: zipfile.ZipFile, max_rows: int) -> dict[str, Sheet]:
    import openpyxl

    archive = _as_openpyxl_reads_it(archive)
    settings = b"".join(archive.read(name) for name in archive.namelist() if name.lower().endswith("workbook.xml"))
    is_uncalculated = re.search(rb'fullCalcOnLoad="(1|true)"', settings) is not None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        book, sheets = openpyxl.load_workbook(archive.fp, read_only=True, data_only=True, keep_links=False), {}
        for own in (own for own in book.worksheets if own.sheet_state == "visible"):
            sheets[own.title] = sheet = Sheet(file.name, max_rows)
            xml = archive.read(own._worksheet_path)
            _fill(sheet, book, own, xml)
            _mark_formulas(sheet, xml, is_uncalculated)
    return sheets
