"""A price list to fill in."""

import codecs
import io
from collections.abc import Iterable

from ...catalogue.motors import Motor
from ...catalogue.series import Series
from ...render.spreadsheets.writing import write_csv

_HEADINGS = ("series", "size", "motor", "price", "currency", "lead time [days]", "stock")


def price_template(series: Iterable[Series], motors: Iterable[Motor]) -> bytes:
    """A size has its series before it, or a spreadsheet would make a number of 040 and a date of 10/2."""
    sizes = (
        (one.code, f"{one.code} {unit.size}" if unit.size[:1].isdigit() else unit.size, "")
        for one in series
        for unit in one.units
    )
    rows = dict.fromkeys([*sizes, *(("", "", motor.name) for motor in motors)])
    stream = io.BytesIO()
    stream.write(codecs.BOM_UTF8)  # even before plain ASCII: the file is to be filled in, with any letters
    write_csv(stream, [_HEADINGS, *((*row, "", "", "", "") for row in rows)])
    return stream.getvalue()
