"""An Excel 97 workbook. xlrd, unlike calamine, gives each cell's format, and with it the unit that the cell shows."""

import io
from typing import Any

from ...files import File
from .cells import Sheet, shown_text

_LAST_DAY = 2_957_003
"""The end of the year 9999, counted from 1904."""


def _text(book: Any, cell: Any) -> str:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_DATE and not 0 <= cell.value < _LAST_DAY:
        return "#VALUE!"  # as openpyxl reads it; Excel fills such a cell with hashes
    if cell.ctype == xlrd.XL_CELL_DATE:
        moment = xlrd.xldate_as_datetime(cell.value, book.datemode)
        return shown_text(moment if cell.value >= 2 else f"{int(cell.value * 24)}:{moment:%M:%S}")
    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#ERROR"))
    layout = book.format_map.get(book.xf_list[cell.xf_index].format_key) if cell.ctype == xlrd.XL_CELL_NUMBER else None
    return shown_text(
        bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value, layout and layout.format_str
    )


def read_xls(file: File, max_rows: int) -> dict[str, Sheet]:
    import xlrd

    book = xlrd.open_workbook(file_contents=file.content, formatting_info=True, ragged_rows=True, logfile=io.StringIO())
    sheets = {}
    for own in (own for own in book.sheets() if not own.visibility):
        sheets[own.name] = sheet = Sheet(file.name, max_rows)
        sheet.hidden = {line + 1 for line, row in own.rowinfo_map.items() if row.hidden}
        for line in range(own.nrows):
            for column, cell in enumerate(() if sheet.is_full else own.row(line), 1):
                sheet.put(line + 1, column, _text(book, cell))
        for top, bottom, left, right in own.merged_cells:
            sheet.merge(top + 1, left + 1, bottom, right)
    return sheets
