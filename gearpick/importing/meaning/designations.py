"""The size within a unit's whole designation, such as `C 32 2_7.1` or `AB060-010`."""

import re
from dataclasses import replace

from ...inputs.tables.table import Table
from .cells import numbers_in
from .columns import Column
from .titles import size_in

_LAST_NUMBER = re.compile(r"(.*\d.*?)[ _/-]+(?:[Ri]=?)?(\d+(?:[.,]\d+)?)(?::1)?")


def _without_ratio(cell: str, ratio: float) -> str | None:
    found = _LAST_NUMBER.fullmatch(cell)
    return found[1] if found and abs(float(found[2].replace(",", ".")) / ratio - 1) < 0.03 else None


def _with_size(columns: list[Column], column: Column, why: str) -> list[Column]:
    return [replace(one, name="size", proposed=why) if one is column else one for one in columns]


def with_plain_sizes(table: Table, columns: list[Column]) -> tuple[Table, list[Column]]:
    """Designations that end in their row's ratio lose it. With no heading over them, they still give the size."""
    named = {one.name: one for one in columns}
    ratios = numbers_in(table, named["ratio"].index) if "ratio" in named else {}
    if len(ratios) < 3 or any(one.size for one in columns):
        return table, columns
    for column in [named["size"]] if "size" in named else [one for one in columns if not one.name]:
        index = column.index
        texts = {line: cells[index] for line, cells in table.rows if line in ratios}
        sizes = {line: _without_ratio(text, ratios[line]) for line, text in texts.items()}
        if sum(map(bool, sizes.values())) < 0.7 * len(sizes):
            continue
        if not column.name:
            sizes = {line: size_in(size) if size else None for line, size in sizes.items()}
            if not any(sizes.values()):
                continue
            columns = _with_size(columns, column, "it holds each unit's designation")
        known = set(filter(None, sizes.values()))
        for line in (line for line, size in sizes.items() if not size):
            sizes[line] = max((one for one in known if texts[line].startswith(one)), key=len, default=texts[line])
        return table.with_cells(index, {line: size for line, size in sizes.items() if size}), columns
    return table, columns
