"""A table with each size, ratio and speed that is printed once for a block in the first row of that block."""

from itertools import permutations

from ...inputs.tables.table import Table
from ..meaning.cells import numbers_in
from ..meaning.columns import Column
from ..meaning.titles import size_in
from ..meaning.vocabulary import speed_label
from .size_blocks import at_block_tops

_LONGEST_SIZE = 15
"""A longer text in a row with no ratio is a title, unless it names a size."""


def _with_speeds_and_ratios_on_top(table: Table, columns: list[Column], starts: frozenset[int]) -> Table:
    """A ratio that stands in the middle of its speeds, or a speed in the middle of its ratios, moved up."""
    keys = [one.index for one in columns if one.name in ("ratio", "input_speed")]
    for once, running in permutations(keys, 2):
        if all(cells[once] for _, cells in table.rows):
            continue
        numbers = numbers_in(table, running)
        rows = [row for row in table.rows if row[0] in numbers]
        labels = [cells[once] for _, cells in rows]
        if any(labels) and not labels[0] and len(set(numbers.values())) > 1:
            breaks = [n for n, (line, _) in enumerate(rows) if line in starts]
            tops = at_block_tops(labels, [numbers[line] for line, _ in rows], (), breaks)
            return table.with_cells(once, {line: top for (line, _), top in zip(rows, tops, strict=True)})
    return table


def _with_sizes_on_top(table: Table, columns: list[Column], starts: frozenset[int]) -> Table:
    size, ratio, torque = (
        next((one.index for one in columns if one.name == name), None) for name in ("size", "ratio", "rated_torque")
    )
    if size is None or ratio is None or all(cells[size] for _, cells in table.rows):
        return table
    ratios, torques = numbers_in(table, ratio), {} if torque is None else numbers_in(table, torque)
    rows = [row for row in table.rows if row[0] in ratios or (row[1][size] and not speed_label(row[1][size]))]
    if table.is_printed:
        rows = [(n, own) for n, own in rows if n in ratios or len(own[size]) <= _LONGEST_SIZE or size_in(own[size])]
    labels = [cells[size] if cells[size][:1].isalnum() else "" for _, cells in rows]
    if any(line not in ratios for line, _ in rows) and not table.is_printed:
        return table  # sizes on lines of their own, or notes
    breaks = [n for n, (line, _) in enumerate(rows) if line in starts]
    tops = at_block_tops(labels, [ratios.get(n) for n, _ in rows], [torques.get(n) for n, _ in rows], breaks)
    new = {line: top for (line, _), label, top in zip(rows, labels, tops, strict=True) if top != label}
    return table.with_cells(size, new)


def with_keys_on_top(table: Table, columns: list[Column], starts: frozenset[int]) -> Table:
    return _with_sizes_on_top(_with_speeds_and_ratios_on_top(table, columns, starts), columns, starts)
