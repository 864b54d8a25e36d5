"""A row of totals, which a spreadsheet's user puts under a list, and which is no entry of it."""

import math
import re
from contextlib import suppress
from dataclasses import replace

from .headings import heading_name
from .table import Table
from .workbook.cells import Row

_LABEL = re.compile(
    r"(?:grand|sub)?totals?|sum|(?:gesamt|zwischen|end)?summe|gesamt(?:ergebnis)?|ergebnis|totale|totaal|somm[ae]|suma"
    r"|razem|celkem|toplam|итого|合[计計]|总计"
)


def _is_labelled(row: Row) -> bool:
    first = next(filter(None, row[1]), "")
    return first[:1].isalpha() and _LABEL.fullmatch(heading_name(first[:40].partition("(")[0])) is not None


def _adds_up(table: Table) -> bool:
    """Whether the last row lacks the first cell that the others have, and holds nothing but their sums."""
    if len(table.rows) < 3 or table.rows[-1][1][0] or not all(cells[0] for _, cells in table.rows[1:-1]):
        return False
    quiet, (*above, last) = replace(table, warnings=[]), table.rows

    def number(row: Row, column: int) -> float | None:
        with suppress(ValueError, IndexError):
            return quiet.number(re.sub(r"^[^\d.,+-]{1,4}", "", row[1][column]), row[0], column)[0]
        return None

    def is_sum(column: int) -> bool:
        parts, total = [one for row in above if (one := number(row, column))], number(last, column)
        return len(parts) > 1 and total is not None and math.isclose(sum(parts), total, rel_tol=1e-4)

    return all(is_sum(column) for column, cell in enumerate(last[1]) if cell)


def without_totals(table: Table) -> Table:
    """Each is named in a warning, since an entry could have such a name."""
    lines = [row[0] for row in table.rows if _is_labelled(row)] + [row[0] for row in table.rows[-1:] if _adds_up(table)]
    for line in lines:
        table.warn(line, None, "this row is taken for a total, and left out")
    left_out = set(lines)
    return replace(table, rows=[row for row in table.rows if row[0] not in left_out]) if lines else table
