"""A table of drives: each row as changes to a base scenario."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

from ..base.errors import InputError, hinted, sentence_of, suggestion
from ..base.quantities import typed
from ..inputs.files import Folder
from ..inputs.schema import Marker, Measure, keys_of
from ..inputs.tables.finding import read_table
from ..inputs.tables.headings import find_column, heading_name
from ..inputs.tables.table import Table, find_columns, is_gap
from ..inputs.tables.workbook.cells import Row
from .key_names import headings
from .loading import names_a_file
from .schema import Segment, scenario_keys

MAX_DRIVES = 20_000
_BY_MECHANISM = ("move.speed", "move.distance")
"""Keys whose unit depends on the kind of mechanism, which only the whole scenario knows."""
_LISTS = ("choose.series", "catalogues", "rules")


@cache
def _names() -> dict[str, str]:
    """The key that each heading stands for: a dotted key, its last word where that is unique, or a trade name."""
    keys = [*scenario_keys(), *_LISTS, "quantity"]
    tails = [heading_name(key.rpartition(".")[2]) for key in keys]
    names = {
        tail: key for tail, key in zip(tails, keys, strict=True) if tails.count(tail) == 1 or key.startswith("load.")
    }
    names |= {heading_name(key): key for key in keys}
    return names | {heading_name(alias): key for key, aliases in headings()["keys"].items() for alias in aliases}


def _segment_names(cells: list[str]) -> dict[str, str]:
    """As `_names`, for the headings that name a key of the base scenario's cycle, such as cycle.0.torque."""
    numbers = {int(found[1]) for one in cells if (found := re.match(r"cycle[.\[](\d{1,4})\b", one.lower()))}
    keys = [f"cycle.{number}.{key}" for number in numbers for key in keys_of(Segment)]
    return {heading_name(key): key for key in keys}


def _marker(key: str) -> Marker | None:
    if key in _BY_MECHANISM:
        return None
    return keys_of(Segment)[key.rpartition(".")[2]] if key.startswith("cycle.") else scenario_keys().get(key)


@dataclass(frozen=True)
class Drive:
    """One row. If its cells cannot be read, it has an `error` in place of changes."""

    name: str
    line: int
    changes: dict[str, Any]
    quantity: int = 1
    error: InputError | None = None


def _cell(table: Table, row: Row, key: str, column: int, unit: str, folder: Folder) -> Any:
    marker, cell = _marker(key), row[1][column]
    if key == "quantity":
        count = table.quantity(row, column, "number")
        if count is None or count % 1 or not 1 <= count <= 10_000:
            raise table.error(row[0], column, "expected a whole number from 1 to 10,000")
        return int(count)
    if key in _BY_MECHANISM:
        try:
            number, own = table.number(cell, row[0], column, unit)
        except ValueError as error:
            raise table.error(row[0], column, sentence_of(error)) from None
        return f"{number:.12e} {own or unit}"
    if isinstance(marker, Measure):
        value = table.quantity(row, column, marker.kind, unit)
        try:
            return typed(marker.bounded(value or 0.0, cell), marker.kind)
        except ValueError as error:
            raise table.error(row[0], column, sentence_of(error)) from None
    if names_a_file(key) and folder.uploads is None and os.path.isfile(folder.path / cell):
        return os.path.abspath(folder.path / cell)
    return cell


def _drives(table: Table, columns: dict[str, tuple[int, str]], folder: Folder) -> Iterator[Drive]:
    for row in table.rows:
        name = (row[1][columns["name"][0]].replace("\u00a0", " ") if "name" in columns else "") or f"line {row[0]}"
        try:
            table.check_width(row)
            # "NaN" or "#N/A" is a calculation that went wrong, and must not pass for a load that is not there.
            given = {key: place for key, place in columns.items() if key != "name" and not _is_blank(row[1][place[0]])}
            for column, _ in given.values():
                if is_gap(row[1][column]):
                    raise table.error(row[0], column, f"'{row[1][column]}' is not a value; leave the cell empty")
            changes = {key: _cell(table, row, key, column, unit, folder) for key, (column, unit) in given.items()}
            quantity = changes.pop("quantity", 1)
            yield Drive(name, row[0], changes, quantity)
        except InputError as error:
            yield Drive(name, row[0], {}, error=error)


def _is_blank(cell: str) -> bool:
    return not cell.strip("-–—−")


def workbook_and_sheet(name: str) -> tuple[str, str | None]:
    """`drives.xlsx [Line 2]` is one sheet of a workbook. Excel allows no bracket in a sheet's name."""
    found = re.fullmatch(r"(.+\.\w+) ?\[([^][]+)\]", name)
    return (found[1], found[2]) if found else (name, None)


def read_drives(path: str | os.PathLike[str], folder: Folder) -> tuple[str, list[Drive], list[str]]:
    """The table's name, its rows and its warnings."""
    names, (name, sheet) = _names(), workbook_and_sheet(os.fspath(path))
    expected = "a `name` column, and scenario keys such as load.torque or headings such as Torque [Nm]"

    def recognised(cell: str) -> bool:
        return bool(find_column(cell, names) or _segment_names([cell]))

    def is_essential(cell: str) -> bool:
        return recognised(cell) and (find_column(cell, names) or ("",))[0] not in ("name", "quantity")

    table = read_table(folder.read(name), recognised, expected, is_essential, MAX_DRIVES, sheet, True).with_unit_row()
    table = replace(table, rows=[row for row in table.rows if not all(map(_is_blank, row[1]))])
    names = names | _segment_names(table.headings)
    remarks = set(map(heading_name, headings()["passed_over"]))
    for column, heading in enumerate(table.headings):
        understood = find_column(heading, names) or heading_name(heading) in remarks or heading.startswith("#")
        if not understood and (heading or any(row[1][column] for row in table.rows)):
            hint = suggestion(heading, scenario_keys(), most=8)
            raise table.error(table.line, column, hinted("unknown heading (begin it with # to pass it over); ", hint))
    columns = find_columns(table, names)
    for key, (column, unit) in columns.items():
        if isinstance(marker := _marker(key), Measure):
            table.check_unit(column, unit, marker.kind)
    if not table.rows:
        raise table.error(table.line, None, "there are no rows under these headings")
    table = table.measuring(
        dict(own for key, own in columns.items() if key in _BY_MECHANISM or isinstance(_marker(key), Measure))
    )
    return table.name, list(_drives(table, columns, folder.beside(name))), table.warnings
