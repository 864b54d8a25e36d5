"""A supplier who fills in an enquiry."""

import io
from pathlib import Path

import openpyxl

from gearpick.answers.enquiry import enquiry
from gearpick.render.spreadsheets import ordering
from gearpick.scenario.loading import open_draft


def enquiry_rows(job):
    """Each by its headings."""
    headings, *rows = ordering.enquiry_rows(enquiry(open_draft(job)))
    return [dict(zip(headings, row, strict=True)) for row in rows]


def rows_of(book):
    content = book.read_bytes() if isinstance(book, Path) else book
    headings, *rows = openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values
    return [dict(zip(headings, row, strict=True)) for row in rows]


def filled(row, **cells):
    """`rated_torque` stands for the column `Offer: rated torque`."""
    names = {"code": "maker and order code", "radial_load": "permitted radial load"}
    return row | {f"Offer: {names.get(key, key.replace('_', ' '))}": value for key, value in cells.items()}


def workbook(rows, headings=None, above=()):
    book, headings = openpyxl.Workbook(), headings or list(dict.fromkeys(key for row in rows for key in row))
    for line in (*above, headings, *([row.get(key) for key in headings] for row in rows)):
        book.active.append(line)
    for cell in (cell for row in book.active for cell in row if cell.data_type == "f"):
        cell.data_type = "s"
    book.save(stream := io.BytesIO())
    return stream.getvalue()
