"""A price list with the user's corrections in its cells."""

import csv
import io
from collections.abc import Mapping
from pathlib import PurePosixPath

from ...base.errors import InputError, hinted, quoted
from ...catalogue.built_in import Library
from ...inputs.files import File
from ...inputs.tables.workbook import is_workbook
from .price_table import open_price_table, read_price_table


def with_prices_corrected(file: File, texts: Mapping[str, str], known: Library) -> File:
    """As CSV, with each row on the line that it had. `texts` are by `r7c2` or `FILE:r7c2`."""
    if not texts:
        return file
    table = open_price_table(file)[0]
    rows = {line: list(cells) for line, cells in (*table.above, (table.line, table.headings), *table.rows)}
    places = {table.place(line, n).id: (line, n) for line, cells in table.rows for n in range(len(cells))}
    if is_workbook(file):  # its text must not turn into formulas
        rows = {line: ["'" * one.startswith(("=", "+", "@")) + one for one in cells] for line, cells in rows.items()}
    changed = set()
    for key, text in texts.items():
        if not (place := places.get(key.rpartition(":")[2].lower())):
            absent = f"no table has the cell {quoted(key)}; "
            raise InputError(hinted(absent, "name it by row and column, as r7c2", "undo that change"), key="--cell")
        rows[place[0]][place[1]] = text
        changed.add(place[0])
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=table.separator if table.separator in (";", "\t") else ",")
    writer.writerows([" ".join(one.splitlines()) for one in rows.get(line, ())] for line in range(1, max(rows) + 1))
    corrected = File(
        str(PurePosixPath(file.name).with_suffix(".csv")), stream.getvalue().encode("utf-8-sig", "replace")
    )
    _refuse_other_changes(file, corrected, changed, known)
    return corrected


def _refuse_other_changes(old: File, new: File, changed: set[int], known: Library) -> None:
    """A decimal mark is judged by the whole table, so one cell might change how the others are read."""
    try:
        before = read_price_table(old, known).offers.values()
    except InputError:
        return
    after = {one.line: one.cents for one in read_price_table(new, known).offers.values()}
    for one in before:
        if one.line not in changed and after.get(one.line, one.cents) != one.cents:
            message = hinted("the correction would change how this price is read; ", "write it as the others are")
            raise InputError(message, old.name, one.line)
