"""A table of drives: each row as changes to a base scenario."""

import os
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from typing import Any

from ..base.errors import InputError, hinted, quoted, sentence_of, suggestion
from ..base.quantities import read_flag, typed
from ..base.sentences import by_place
from ..base.units import kind_of
from ..base.words import joined
from ..inputs.files import File, Folder
from ..inputs.schema import Marker, Measure, keys_of
from ..inputs.tables.finding import read_table
from ..inputs.tables.headings import find_column, heading_name
from ..inputs.tables.table import Table, find_columns, is_gap
from ..inputs.tables.workbook.cells import UNSAVED, Row, Unsaved
from .key_names import headings, job_keys
from .loading import names_a_file
from .pinning.offer import OUTPUTS
from .pinning.offer_words import output_in
from .schema import Segment, scenario_keys

MAX_DRIVES = 20_000
_BY_MECHANISM = ("move.speed", "move.distance")
"""Keys whose unit depends on the kind of mechanism, which only the whole scenario knows."""
_AS_ON_A_DRAWING = {
    "installed.shaft": re.compile(r"^[Ø⌀∅]\s*|(?<=[\dm]) ?[HhjkmgJKG]s?[5-9]$"),
    "installed.ratio": re.compile(r"^i ?= ?|^1 ?: ?| ?: ?1$"),
    "installed.price": re.compile(r"^[€$£] ?| ?[€$£]$"),
}
"""What stands around these figures."""
_LABELS = ("installed.maker", "installed.type", "installed.kind", "installed.price", "installed.position")
"""Columns that a sheet of something else may well have."""
OURS = "gearpick: "
"""Begins the heading of each answer that is written beside a list."""
_LISTS = ("choose.series", "catalogues", "rules")


@cache
def _names(is_installed: bool) -> dict[str, str]:
    """The key that each heading stands for: a dotted key, its last word where that is unique, or a trade name."""
    keys = [*job_keys(), *_LISTS, "quantity"]
    tails = [heading_name(key.rpartition(".")[2]) for key in keys]
    names = {
        tail: key for tail, key in zip(tails, keys, strict=True) if tails.count(tail) == 1 or key.startswith("load.")
    }
    names |= {heading_name(key): key for key in (*keys, *scenario_keys())}
    for block in ("keys", "installed")[: 1 + is_installed]:
        names |= {heading_name(alias): key for key, aliases in headings()[block].items() for alias in aliases}
    return names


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
    """One row. `error` is the first of its `faults`, which are by key; `kept` are cells to pass through."""

    name: str
    line: int
    changes: dict[str, Any]
    quantity: int = 1
    error: InputError | None = None
    faults: Mapping[str, InputError] = field(default_factory=dict)
    kept: Mapping[str, str] = field(default_factory=dict)
    on_shelf: int | None = None


@dataclass(frozen=True)
class DriveList:
    """`keys` are those that have a column. `ignored` are the unknown headings, if only some keys are read."""

    file: File
    table: Table
    drives: Sequence[Drive]
    keys: Collection[str]
    is_installed: bool
    ignored: Sequence[str] = ()


class UnknownColumns(InputError):
    """Any of them may hold a requirement."""

    headings: Sequence[str] = ()


def _cell(table: Table, row: Row, key: str, column: int, unit: str, folder: Folder) -> Any:
    marker, cell = _marker(key), row[1][column]
    if key == "shelf" and cell[0].isalpha():
        with suppress(ValueError):
            return int(cell.casefold() == "x" or read_flag(cell))
    if key in ("quantity", "shelf"):
        count, least = table.quantity(row, column, "number"), int(key == "quantity")
        if count is None or count % 1 or not least <= count <= 10_000:
            raise table.error(row[0], column, f"expected a whole number from {least} to 10,000")
        return int(count)
    if key in _AS_ON_A_DRAWING:
        row = row[0], [*row[1][:column], type(cell)(_AS_ON_A_DRAWING[key].sub("", cell)), *row[1][column + 1 :]]
    if key == "installed.output":
        if not (output := output_in(cell)):
            raise table.error(row[0], column, f"{quoted(cell)} is none of {', '.join(OUTPUTS)}")
        return output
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


def _drives(table: Table, columns: dict[str, tuple[int, str]], kept: Sequence[int], folder: Folder) -> Iterator[Drive]:
    for row in table.rows:
        name = (row[1][columns["name"][0]].replace("\u00a0", " ") if "name" in columns else "") or f"line {row[0]}"
        changes, faults = {}, {}
        for key, (column, unit) in columns.items():
            try:
                if key != "name" and not _is_blank(cell := row[1][column]):
                    # "NaN" or "#N/A" is a calculation that went wrong, and must not pass for a load that is not there.
                    if is_gap(cell):
                        raise table.error(row[0], column, f"'{cell}' is not a value; leave the cell empty")
                    changes[key] = _cell(table, row, key, column, unit, folder)
            except InputError as error:
                faults[key] = error
        try:
            table.check_width(row)
        except InputError as error:
            changes, faults = {}, dict.fromkeys(columns, error)
        quantity, on_shelf, first = (
            changes.pop("quantity", 1),
            changes.pop("shelf", None),
            next(iter(faults.values()), None),
        )
        yield Drive(
            name, row[0], changes, quantity, first, faults, {table.headings[n]: row[1][n] for n in kept}, on_shelf
        )


def _is_blank(cell: str) -> bool:
    return not cell.strip("-–—−")


def workbook_and_sheet(name: str) -> tuple[str, str | None]:
    """`drives.xlsx [Line 2]` is one sheet of a workbook. Excel allows no bracket in a sheet's name."""
    found = re.fullmatch(r"(.+\.\w+) ?\[([^][]+)\]", name)
    return (found[1], found[2]) if found else (name, None)


def _is_of_installed(table: Table) -> bool:
    """It has a measurement, or a maker or a type beside the figures of a nameplate."""
    as_jobs, found = (
        {own[0] for one in table.headings if (own := find_column(one, _names(is_installed)))}
        for is_installed in (False, True)
    )
    is_named = bool(found & {"installed.maker", "installed.type"}) and "installed.power" in found
    is_rated = found & {"installed.torque", "installed.service_factor"} or "load.power" not in as_jobs
    if found & {"measured.current", "measured.power"} or any(key.startswith("installed.") for key in as_jobs):
        return True
    if is_named and not is_rated:
        other = by_place("add --installed", page="choose “installed drives”")
        table.warn(table.line, None, "these are taken for jobs, with the power at the output; for nameplates, " + other)
    return is_named and bool(is_rated)


def _unknown(table: Table, names: dict[str, str], keep: Sequence[str]) -> list[str]:
    known = set(map(heading_name, (*headings()["passed_over"], *keep)))
    return [
        heading
        for column, heading in enumerate(table.headings)
        if not (heading_name(heading) in known or heading.startswith(("#", OURS)) or find_column(heading, names))
        and (heading or any(row[1][column] for row in table.rows))
    ]


def _kept(table: Table, unknown: Sequence[str], keep: Sequence[str]) -> list[int]:
    """The columns to pass through. Raises UnknownColumns."""
    wanted, own = {heading_name(one): one for one in keep}, list(map(heading_name, table.headings))
    if absent := [one for name, one in wanted.items() if name not in own]:
        hint = suggestion(absent[0], table.headings, most=20)
        raise table.error(table.line, None, hinted(f"there is no column {quoted(absent[0])} to keep; ", hint))
    if unknown:
        texts, many = unknown, bool(unknown[1:])
        listed = f"unknown headings {joined([*map(quoted, texts)])}" if many else "unknown heading"
        keeping = by_place("or pass it through with --keep", page="or tick it below")
        words = f"{listed}, which may hold a requirement (begin it with # to pass it over, " + keeping + "); "
        message = hinted(words, suggestion(texts[0], job_keys(), most=8))
        plain = table.error(table.line, None if many else table.headings.index(texts[0]), message)
        error = UnknownColumns(plain.sentence, plain.file, plain.line, plain.key)
        error.headings = list(filter(None, texts))
        raise error
    return [column for column, name in enumerate(own) if name in wanted]


def read_drives(
    path: str | os.PathLike[str],
    folder: Folder,
    keep: Sequence[str] = (),
    is_installed: bool | None = None,
    only: Collection[str] | None = None,
) -> DriveList:
    """A list of jobs or of installed drives. With `only`, every column but those keys' is ignored."""
    name, sheet = workbook_and_sheet(os.fspath(path))
    expected = "a `name` column, and scenario keys such as load.torque or headings such as Torque [Nm]"

    def recognised(cell: str) -> bool:
        return bool(find_column(cell, _names(is_installed is not False)) or _segment_names([cell]))

    def is_essential(cell: str) -> bool:
        key = (find_column(cell, _names(True)) or ("",))[0]
        return recognised(cell) and key not in ("name", "quantity", "shelf", *_LABELS)

    file = folder.read(name)
    table = read_table(file, recognised, expected, is_essential, MAX_DRIVES, sheet, True, True).with_unit_row()
    table = replace(table, rows=[row for row in table.rows if not all(map(_is_blank, row[1]))])
    is_installed = _is_of_installed(table) if is_installed is None else is_installed
    names = _names(is_installed) | _segment_names(table.headings)
    unknown = _unknown(table, names, keep)
    names = {heading: key for heading, key in names.items() if only is None or key in only}
    kept = _kept(table, unknown if only is None else (), keep)
    columns = find_columns(table, names)
    for key, (column, unit) in list(columns.items()):
        if isinstance(marker := _marker(key), Measure):
            last = table.headings[column].split()[-1]  # as in a heading of `Motor hp`
            unit = unit or (last if is_installed and kind_of(last) == marker.kind else "")
            columns[key] = column, "" if marker.kind == "money" else unit
            table.check_unit(*columns[key], marker.kind)
    for line, cells in ((table.line, table.headings), *table.rows):
        read = range(len(cells)) if line == table.line else [*kept, *(column for column, _ in columns.values())]
        if (unsaved := next((column for column in read if isinstance(cells[column], Unsaved)), None)) is not None:
            from openpyxl.utils import get_column_letter

            raise table.error(line, None, f"cell {get_column_letter(unsaved + 1)}{line} {UNSAVED}")
    if not table.rows:
        raise table.error(table.line, None, "there are no rows under these headings")
    table = table.measuring(
        dict(own for key, own in columns.items() if key in _BY_MECHANISM or isinstance(_marker(key), Measure))
    )
    return DriveList(
        file,
        table,
        list(_drives(table, columns, kept, folder.beside(name))),
        columns.keys(),
        is_installed,
        list(filter(None, unknown)),
    )
