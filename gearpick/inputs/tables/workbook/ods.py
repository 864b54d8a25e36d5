"""An OpenDocument spreadsheet. Each cell holds its value and the text that it shows; libraries give only the first."""

import re
import zipfile
from xml.etree.ElementTree import Element, iterparse

from ....base.errors import InputError, coded
from ....base.notation import Exact
from ...files import File
from .cells import MAX_CELLS, MAX_COLUMNS, Dated, Sheet, shown_text

_TABLE, _OFFICE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("table", "office", "text", "style")
)
_AROUND = re.compile(r"(\D*?)[-−(]*(\d[\d.,'\s]*(?:E[-+]\d+)?)\)?(.*)", re.DOTALL)


def _text(cell: Element) -> str:
    for space in cell.iter(f"{_TEXT}s"):
        space.text = " "
    for mark, sign in (("line-break", "\n"), ("tab", "\t")):
        for own in cell.iter(f"{_TEXT}{mark}"):
            own.text = sign
    shown, kind = (
        "\n".join("".join(one.itertext()) for one in cell.findall(f"{_TEXT}p")),
        cell.get(f"{_OFFICE}value-type"),
    )
    if kind == "date":
        return Dated(cell.get(f"{_OFFICE}date-value", shown))
    if kind not in ("float", "percentage", "currency") or shown.startswith(("#", "Err:")):
        return shown_text(shown or cell.get(f"{_OFFICE}string-value") or cell.get(f"{_OFFICE}boolean-value"))
    value = float(cell.get(f"{_OFFICE}value", "nan"))
    if kind == "percentage":
        return shown_text(value, "0%")
    if not (around := _AROUND.fullmatch(shown)) or re.match(r"\s*[/:]\s*\d", around[3]):
        return shown_text(value)
    digits = re.sub(r"\D", "", around[2].partition("E")[0])
    if around[3].strip() and "E" not in around[2]:  # a format can show thousands, as 1.2 kNm for 1249
        fitting = (
            k for k in range(3) for places in range(7) if abs(abs(value) / 1000**k * 10**places - int(digits)) <= 0.501
        )
        value /= 1000 ** next(fitting, 0)
    padded = around[2].strip() if around[2].strip().isdigit() and int(digits) == value else f"{value:.15g}"
    return Exact(f"{around[1].strip()}{padded} {around[3].strip().removesuffix('-')}".strip())


def _put_row(sheet: Sheet, row: Element, line: int, merges: list[tuple[int, int, int, int]]) -> None:
    column = 1
    for cell in row:
        text, count = _text(cell), int(cell.get(f"{_TABLE}number-columns-repeated", 1))
        if cell.get(f"{_TABLE}formula") and not len(cell) and cell.get(f"{_OFFICE}value") in (None, "0"):
            text = ""
            sheet.put_unsaved(line, column, f"{column} of this row")
        for own in range(column, min(column + count, max(column, MAX_COLUMNS) + 2)) if text else ():
            sheet.put(line, own, text)
        down, across = (int(cell.get(f"{_TABLE}number-{way}-spanned", 1)) for way in ("rows", "columns"))
        merges += [(line, column, line + down - 1, column + across - 1)] if text and down * across > 1 else []
        column += count


def read_ods(file: File, archive: zipfile.ZipFile, max_rows: int) -> dict[str, Sheet]:
    sheets, hidden, merges = dict[str, Sheet](), set(), list[tuple[int, int, int, int]]()
    sheet, line = Sheet(file.name, max_rows), 1
    for _, element in iterparse(archive.open("content.xml")):
        if element.tag == f"{_STYLE}style" and any(one.get(f"{_TABLE}display") == "false" for one in element):
            hidden.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table-row":
            count = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            _put_row(sheet, element, line, merges)
            lines = range(line, line + count if line in sheet.cells else line)
            if (
                sum(one.count for one in (sheet, *sheets.values())) + len(lines) * len(sheet.cells.get(line, ()))
                > MAX_CELLS
            ):
                raise InputError(
                    coded("too-large", f"the workbook has more than the limit of {MAX_CELLS:,} cells"), file.name
                )
            for own in lines[1:]:
                if sheet.is_full:
                    break
                _put_row(sheet, element, own, merges)
            sheet.hidden.update(lines if element.get(f"{_TABLE}visibility") in ("collapse", "filter") else ())
            line += count
            element.clear()
        elif element.tag == f"{_TABLE}table":
            for merge in merges:
                sheet.merge(*merge)
            if element.get(f"{_TABLE}style-name") not in hidden:
                sheets[element.get(f"{_TABLE}name", "")] = sheet
            sheet, line, merges = Sheet(file.name, max_rows), 1, []
    return sheets
