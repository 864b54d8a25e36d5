"""The motor inputs that a row of a maker's table offers."""

import re
from collections.abc import Callable, Mapping

from ...base.errors import hinted, quoted, sentence_of
from ...base.units import convert
from ...catalogue.frames import frame_dimensions, read_frame
from ...catalogue.model import Input
from ...inputs.tables.table import Table
from ...inputs.tables.workbook.cells import Row
from .columns import Column

LENGTHS = ("pilot", "bolt_circle", "max_shaft_length")


def adapter(text: str) -> Input:
    frame, mounting = read_frame(text)
    sizes = frame_dimensions(frame, mounting) if mounting else {}
    dimensions = (sizes.get(name) for name in ("shaft", "pilot", "bolt_circle"))
    return Input(frame + (mounting or ""), *dimensions, frame=frame, mounting=mounting)  # type: ignore[misc,arg-type]


def adapters_in(cell: str) -> list[Input]:
    """`63-56`, `63B5, 71B14` or `63 B5/B14`. Raises ValueError."""
    frames: list[str] = []
    for number, mountings in re.findall(r"(\d+(?:T?C)?)\s*((?:[/ ]?\s*B\s*(?:5|14))*)", cell.upper()):
        frames += [f"{number}B{one}" for one in re.findall(r"5|14", mountings)] or [number]
    return list(map(adapter, frames or [cell]))


def inputs_of(table: Table, row: Row, named: Mapping[str | None, Column], text: Callable[[str], str]) -> list[Input]:
    """From a list of frames, or from a flange with its bores."""

    def length(name: str, cell: str) -> float | None:
        column = named[name]
        value = table.quantity((row[0], [cell] * len(row[1])), column.index, "length", column.unit)
        if value is not None and value <= 0:
            raise table.error(row[0], column.index, hinted("out of range. ", "Allowed: more than 0"))
        return value

    code, bores = text("flange"), text("bore")
    pilot, circle, longest = (length(name, text(name)) if (code or bores) and text(name) else None for name in LENGTHS)
    is_adapter = code and not (bores or pilot) and re.fullmatch(r"\d+ ?B(5|14)", code.upper())
    if key := "frames" if text("frames") else "flange" if is_adapter else None:
        try:
            return adapters_in(text(key))
        except ValueError as error:
            raise table.error(row[0], named[key].index, sentence_of(error)) from None
    if not code and not bores:
        return []
    each: list[float | None] = [None]
    if bores:
        column, commas = named["bore"], "" if table.decimal == "," else ","
        if "/" in bores and (convert(1, column.unit, "length") == 25.4 or bores.endswith(('"', "in"))):
            message = f"is {quoted(bores)} a fraction or a list? Write inches as decimals, with spaces between bores"
            raise table.error(row[0], column.index, message)
        cells = [bores] if type(bores) is not str else re.split(rf"(?:[\s/;|{commas}]|, )+(?=\d)", bores)
        each = [length("bore", cell) for cell in cells]
    return [Input(code or f"{pilot or 0:g}/{circle or 0:g}", bore, pilot, circle, longest) for bore in each]
