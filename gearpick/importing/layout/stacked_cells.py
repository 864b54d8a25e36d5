"""A matrix whose cells each hold two figures, one over the other, as its heading names them."""

from dataclasses import replace

from ...catalogue.figures import figures
from ...inputs.tables.workbook.cells import Row
from ..meaning.phrases import meaning_in
from .heading_rows import Headed


def _named_rows(headings: list[list[str]], column: int) -> list[int]:
    """The heading rows that each name another figure, with its unit."""
    found = {}
    for row, cells in enumerate(headings):
        meaning = meaning_in((cells[column],)) if cells[column] else None
        if meaning and meaning.unit and len(meaning.names) == 1 and min(meaning.names) in figures():
            found[meaning.names] = row
    return list(found.values())


def _pairs(rows: list[Row], columns: list[int]) -> list[tuple[Row, Row]] | None:
    """Each row's upper and lower half. The keys stand in either, or in both."""
    if all("\n" in cells[n] for _, cells in rows for n in columns if cells[n][:1].isdigit()):
        return [
            ((line, [cell.partition("\n")[0] for cell in cells]), (line, [cell.partition("\n")[2] for cell in cells]))
            for line, cells in rows
        ]
    pairs = list(zip(rows[::2], rows[1::2], strict=False))
    keys = [(upper[n], lower[n]) for (_, upper), (_, lower) in pairs for n in range(min(columns))]
    return pairs if len(rows) % 2 == 0 and all(a == b or not (a and b) for a, b in keys) else None


def unstacked(headed: Headed) -> Headed:
    """With the lower figures in columns of their own."""
    table, headings = headed.table, headed.headings
    named = {n: two for n in headed.keys if not headed.is_turned and len(two := _named_rows(headings, n)) == 2}
    if not named or not (pairs := _pairs(table.rows, list(named))):
        return headed
    added = dict(enumerate(named, len(headings[0])))
    headings = [
        [
            *("" if n in named and row == named[n][1] else cell for n, cell in enumerate(cells)),
            *("" if row == named[n][0] else cells[n] for n in named),
        ]
        for row, cells in enumerate(headings)
    ]
    rows, places = [], dict(table.places)
    for (line, upper), (below, lower) in pairs:
        own = [cell if n in named else cell or lower[n] for n, cell in enumerate(upper)]
        rows.append((line, [*own, *(lower[n] for n in named)]))
        places |= {(line, new): table.place(below, n) for new, n in added.items()}
    keys = {**headed.keys, **{new: headed.keys[n] for new, n in added.items()}}
    return replace(headed, table=replace(table, rows=rows, places=places), headings=headings, keys=keys)
