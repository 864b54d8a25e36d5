"""The heading rows of a maker's table, as one meaning for each column."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from ..inputs.errors import InputError, quoted, suggestion
from ..inputs.quantities import plain
from ..inputs.tables import Table, heading_name, heading_readings, is_gap
from ..inputs.units import kind_of
from ..inputs.workbook import Row
from .figures import figures
from .vocabulary import UNUSED, Meaning, meaning_of, speed_label, speeds_in_title, targets, why_ambiguous

Overrides = Mapping[str, Meaning]
"""Meanings that the user gives, by `heading_name`."""


@dataclass(frozen=True)
class Column:
    """`name` is a key, a figure, UNUSED, or None for a heading that is not understood."""

    index: int
    heading: str
    name: str | None
    unit: str = ""
    speed: float | None = None
    inherited: bool = False
    """Its speed is that of a label to its left, or of the title."""


def read_overrides(pairs: Mapping[str, str]) -> dict[str, Meaning]:
    """From HEADING=NAME. NAME=HEADING is taken too, where only that way round makes sense."""

    def target(text: str) -> Meaning | None:
        if text.strip().lower() in ("", UNUSED, "ignore", "skip", "none"):
            return Meaning(frozenset([UNUSED]))
        if text.strip().lower() in targets():
            return Meaning(frozenset([text.strip().lower()]))
        found = meaning_of(text.strip())
        return found if found and len(found.names) == 1 else None

    overrides = {}
    for left, right in pairs.items():
        reversed_ = left.strip().lower() in targets() and right.strip().lower() not in (
            *targets(),
            "",
            UNUSED,
            "ignore",
        )
        heading, name = (right, left) if reversed_ else (left, right)
        if (meaning := target(name)) is None:
            raise InputError(f"{quoted(name)} is not a figure; {suggestion(name, targets(), most=28)}", key="--map")
        overrides[heading_name(heading)] = meaning
    return overrides


def _understood(cell: str, overrides: Overrides) -> bool:
    return bool(cell) and (heading_name(cell) in overrides or meaning_of(cell) is not None)


def names_a_column(cell: str, overrides: Overrides) -> bool:
    """Whether a cell marks its row as the heading row. A bare unit does not, though `kg` or `rpm` can be a heading."""
    meaning = meaning_of(cell)
    return heading_name(cell) in overrides or bool(meaning and meaning.names and not (len(cell) > 1 and kind_of(cell)))


def _continues_heading(table: Table, cells: list[str], overrides: Overrides) -> bool:
    """A row under the headings belongs to them if it has names, units or speeds, and no key of a unit."""
    own = [
        (above, cell)
        for above, cell in zip([*table.headings, *[""] * len(cells)], cells, strict=False)
        if cell != above
    ]
    for above, cell in own:
        meaning = overrides.get(heading_name(above)) or meaning_of(above)
        is_key = meaning and meaning.names & {"series", "size", "ratio", "input_speed"} and len(meaning.names) == 1
        if not is_gap(cell) and not kind_of(cell.strip("[]() ")):
            if (is_key and any(map(str.isdigit, cell)) and not names_a_column(cell, overrides)) or (
                cell[0].isdigit() and not speed_label(cell, bare=True)
            ):
                return False
    filled = {cell for _, cell in own if cell}
    return any(_understood(cell, overrides) for cell in filled) and not (len(filled) == 1 and speed_label(min(filled)))


def heading_rows(table: Table, overrides: Overrides) -> tuple[list[list[str]], list[Row]]:
    """Up to two rows above the heading row and two below that belong to it, and the rows that are left."""
    rows, body = [table.headings], table.rows
    for _, cells in reversed(table.above[-2:]):
        filled = {cell for cell in cells if cell}
        is_title = len(filled) == 1 and bool(cells[0])
        if is_title or not any(_understood(cell, overrides) for cell in filled):
            break
        rows.insert(0, cells)
    for _ in range(2):
        if body and _continues_heading(table, body[0][1], overrides):
            rows.append(body[0][1])
            body = body[1:]
    width = max(map(len, rows))
    rows = [cells + [""] * (width - len(cells)) for cells in rows]
    padded = ((line, cells + [""] * (width - len(cells))) for line, cells in body)
    return rows, [row for row in padded if row[1] not in rows]


def _column(index: int, rows: list[list[str]], overrides: Overrides) -> tuple[Column, frozenset[str]]:
    """A column from the cells above it, and what it could be. An empty cell takes the label to its left."""
    parts = list(dict.fromkeys(cells[index] for cells in rows if cells[index]))
    heading = " ".join(parts)
    meanings = [found for part in parts if (found := meaning_of(part))]
    speed = next((one.speed for one in meanings if one.speed), None)
    lefts = [next((cell for cell in reversed(cells[:index]) if cell), "") for cells in rows[:-1] if not cells[index]]
    spans = [found for cell in lefts if parts and (found := meaning_of(cell))]
    named = [one for one in meanings if one.names]
    if speed and not named:  # one figure's name over a group of speeds
        meanings += spans
        named = [one for one in spans if one.names][-1:]
    unit = next((one.unit for one in meanings if one.unit), "")
    for part in parts[1:]:  # under a name, `Nm` or `kg` is its unit and not a heading
        if kind_of(bare := part.strip("[]() ")) and named and named[0] != meaning_of(part):
            unit, named = bare, [one for one in named if one != meaning_of(part)]
    names = frozenset.intersection(*(one.names for one in named)) if named else frozenset()
    if (whole := meaning_of(heading)) and whole.names and len(names) != 1:
        names, unit = whole.names, whole.unit or unit
    names = names or frozenset().union(*(one.names for one in named))
    if len(parts) > 1 and parts[-1] and not meaning_of(parts[-1]) and not is_gap(parts[-1]) and len(names) == 1:
        unit = unit or (parts[-1].strip("[]() ") if parts[-1][0] in "[(" else "")
    keys = (heading_name(text) for text in (heading, *parts, f"column {index + 1}"))
    if given := next((overrides[key] for key in keys if key in overrides), None):
        names, unit, speed = given.names, given.unit or unit or _bracketed(heading), given.speed or speed
    label = next((one.speed for one in spans if one.speed and not one.names), None)
    name = min(names) if len(names) == 1 else None
    return Column(index, heading, name, unit, speed or label, inherited=not speed), names


def _bracketed(heading: str) -> str:
    """The unit of a heading whose name is not understood."""
    return next((unit for _, unit in heading_readings(heading) if unit and kind_of(unit)), "")


def read_columns(table: Table, overrides: Overrides) -> tuple[list[Column], Table]:
    """The columns, and the table with its whole headings and only its figures' rows."""
    rows, body = heading_rows(table, overrides)
    found = [_column(index, rows, overrides) for index in range(len(rows[0]))]
    table = replace(table, headings=[column.heading for column, _ in found], rows=body)
    for column, names in found:
        if len(names) > 1:
            options = " or ".join("of no use (-)" if name == UNUSED else name for name in sorted(names, reverse=True))
            why = f" It matters: {reason}." if (reason := why_ambiguous(names)) else ""
            answer = f'--map "{column.heading}={max(names)}"'
            raise table.error(table.line, column.index, f"is this {options}?{why} Rename it, or import with {answer}")
    columns = _with_speeds([column for column, _ in found], table)
    _refuse_twins(columns, table)
    return columns, table


def _by_speed(column: Column) -> bool:
    return column.name in figures() and figures()[column.name].by_speed


def _with_speeds(columns: Sequence[Column], table: Table) -> list[Column]:
    """A label's speed reaches only the ratings of its group. With no label and no column, the title may give one."""
    groups = {column.speed for column in columns if _by_speed(column)} - {None}
    counts = Counter(column.name for column in columns)
    has_column = "input_speed" in counts
    titled = {speed for _, cells in table.above for cell in set(cells) for speed in speeds_in_title(cell)}
    result = []
    for column in columns:
        strays = column.inherited and (
            (len(groups) > 1 and counts[column.name] == 1) or (has_column and len(groups) == 1)
        )
        if not _by_speed(column) or strays:
            column = replace(column, speed=None)
        elif not groups and not has_column and len(titled) == 1:
            column = replace(column, speed=min(titled), inherited=True)
        result.append(column)
    return result


def _refuse_twins(columns: Sequence[Column], table: Table) -> None:
    seen: dict[tuple[str, float | None], Column] = {}
    for column in columns:
        if column.name not in (None, UNUSED) and column.name:
            first = seen.setdefault((column.name, column.speed), column)
            unlabelled = column.speed and seen.get((column.name, None))
            if first is not column or unlabelled:
                other = unlabelled or first
                at = f" at {plain(column.speed)} rpm" if column.speed and not unlabelled else ""
                raise table.error(
                    table.line,
                    column.index,
                    f"this and column {other.index + 1}, {quoted(other.heading)}, both read as {column.name}{at}. Which "
                    f'is meant? Put each speed over its first column, or import with --map "column N=-"',
                )
