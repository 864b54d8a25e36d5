"""The columns of a maker's table of motors, under the names that a list of motors has."""

import re
from dataclasses import replace
from statistics import median

from ...inputs.tables.table import Table
from ..layout.heading_rows import Headed, Overrides
from .cells import numbers_in
from .columns import Column, override_for
from .phrases import meaning_in
from .vocabulary import UNUSED, Meaning

OVER_RATED = re.compile(r"\b[tmc]\w{0,5}\s*/\s*[tmc]_?(?:n|rated)\b", re.IGNORECASE)
_RATIOS = ("starting_ratio", "peak_ratio")


def _column(index: int, rows: list[list[str]], overrides: Overrides) -> Column:
    parts = list(dict.fromkeys(cells[index] for cells in rows if cells[index]))
    heading = " ".join(parts)
    # Under "Torque", a ratio of torques is no torque; and J = 1/4 GD² is the inertia itself.
    parts = [part for part in parts if OVER_RATED.search(part)] or parts
    parts = [re.sub(r"GD[²2]", "", part) for part in parts] if re.search("1/4|/4", heading) else parts
    found = meaning_in(tuple(parts), "motors") or Meaning()
    if not found.names and found.unit and not found.strangers:
        found = replace(found, names=(meaning_in((f"{found.unit} -",), "motors") or Meaning()).names)
    if OVER_RATED.search(heading) and not found.names <= {*_RATIOS, UNUSED}:
        found = Meaning()
    if key := override_for(index, (heading, *parts), overrides):
        found = Meaning(overrides[key].names, overrides[key].unit or found.unit)
    name = min(found.names) if len(found.names) == 1 else None
    unit = f"{found.unit} GD2" if name == "inertia" and re.search("GD[²2]", " ".join(parts)) else found.unit
    return Column(index, heading, name, unit, mapped_by=key, strangers=found.strangers)


def motor_columns(headed: Headed, overrides: Overrides) -> list[Column]:
    """Of twins the plainer heading holds. Of two unnamed ratios to the rated torque, the lower is the starting one."""
    columns = [_column(index, headed.headings, overrides) for index in range(len(headed.headings[0]))]
    best: dict[str | None, Column] = {}
    for column in sorted(columns, key=lambda one: (not one.mapped_by, one.strangers)):
        best.setdefault(column.name, column)
    columns = [one if one.name == UNUSED or best[one.name] is one else replace(one, name=None) for one in columns]
    unnamed = [one for one in columns if one.name is None and OVER_RATED.search(one.heading)]
    missing = [name for name in _RATIOS if name not in best]
    if headed.table.is_printed and len(unnamed) == len(missing) > 0:
        unnamed.sort(key=lambda one: median(numbers_in(headed.table, one.index).values() or [0]))
        for column, name in zip(unnamed, missing, strict=True):
            columns[column.index] = replace(column, name=name, unit="", proposed="of its size among the torque ratios")
    return columns


def lists_motors(headed: Headed) -> bool:
    columns = motor_columns(headed, {})
    names = {one.name for one in columns}
    unnamed = (one for one in columns if not one.name and not re.match(r"I ?[Nn]? A", one.heading))
    others = (meaning_in(tuple(filter(None, (cells[one.index] for cells in headed.headings)))) for one in unnamed)
    has_ratio = any(one and one.names == {"ratio"} and one.strangers < 2 for one in others)
    is_keyed = any("ratio" in keys for keys in headed.keys.values())
    return "speed" in names and bool(names & {"power", "rated_torque"}) and not has_ratio and not is_keyed


def tidied(headed: Headed, columns: list[Column]) -> Table:
    """With the list's own headings, and of a cell of two lines the upper."""
    headings = [
        f"{one.name}{f' [{one.unit}]' * bool(one.unit)}" if one.name not in (None, UNUSED) else "" for one in columns
    ]
    rows = [
        (line, [cell.partition("\n")[0] if "\n" in cell else cell for cell in cells])
        for line, cells in headed.table.rows
    ]
    return replace(headed.table, headings=headings, rows=rows)
