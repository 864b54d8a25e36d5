"""Tables, saved in each of the ways that people save them."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

import openpyxl
import xlwt


def as_text(rows, separator=",", encoding="utf-8", end="\n"):
    def cell(text):
        return f'"{text.replace(chr(34), chr(34) * 2)}"' if set(text) & {separator, '"', "\n"} else text

    return (end.join(separator.join(cell(str(one)) for one in row) for row in rows) + end).encode(encoding)


def _parts(cell):
    return cell if isinstance(cell, tuple) else (cell, "General")


def as_xlsx(*sheets):
    """A cell is a value, or a value with its number format."""
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for rows in sheets:
        sheet = book.create_sheet()
        for line, row in enumerate(rows, 1):
            for column, (value, layout) in enumerate(map(_parts, row), 1):
                sheet.cell(line, column, value).number_format = layout
    book.save(stream)
    return stream.getvalue()


def as_xls(rows):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("a")
    for line, row in enumerate(rows):
        for column, (value, layout) in enumerate(map(_parts, row)):
            sheet.write(line, column, value, xlwt.easyxf(num_format_str=layout))
    book.save(stream)
    return stream.getvalue()


def as_ods(rows):
    """A cell is a value, or a value with the text that it shows."""

    def cell(one):
        value, shown = one if isinstance(one, tuple) else (one, one)
        kind = "percentage" if str(shown).endswith("%") else "float"
        typed = (
            'office:value-type="string"'
            if isinstance(value, str)
            else f'office:value-type="{kind}" office:value="{value}"'
        )
        return f"<table:table-cell {typed}><text:p>{escape(str(shown))}</text:p></table:table-cell>"

    rest = '<table:table-cell table:number-columns-repeated="16000"/>'
    body = "".join(f"<table:table-row>{''.join(map(cell, row))}{rest}</table:table-row>" for row in rows)
    body += f'<table:table-row table:number-rows-repeated="1048000">{rest}</table:table-row>'
    spaces = " ".join(
        f'xmlns:{one}="urn:oasis:names:tc:opendocument:xmlns:{one}:1.0"' for one in ("office", "table", "text")
    )
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(
            "content.xml", f'<office:body {spaces}><table:table table:name="a">{body}</table:table></office:body>'
        )
    return stream.getvalue()


def edited(content, *changes):
    """A workbook with each pattern replaced in every part."""
    with (
        zipfile.ZipFile(io.BytesIO(content)) as old,
        zipfile.ZipFile(stream := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            part = old.read(name)
            for pattern, replacement in changes:
                part = re.sub(pattern, replacement, part)
            new.writestr(name, part)
    assert stream.getvalue() != content
    return stream.getvalue()
