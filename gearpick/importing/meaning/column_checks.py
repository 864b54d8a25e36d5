"""The columns of one table, settled: its questions asked, its twins told apart and its units checked."""

import math
import re
from contextlib import suppress
from dataclasses import replace
from statistics import median

from ...base.errors import InputError, quoted
from ...base.quantities import plain
from ...base.sentences import figure_name
from ...base.units import convert
from ...catalogue.figures import figures
from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import Table
from ..doubts import Doubts, ask_to_map
from .adapters import LENGTHS, adapters_in
from .cells import numbers_in
from .columns import Column
from .vocabulary import UNUSED, targets


def _passed_over(table: Table, column: Column, error: InputError, doubts: Doubts) -> Column:
    """A tidy table is refused. On a page, or under a heading half understood, the column is lost."""
    if error.code == "unclear-rating" or not (table.is_printed or column.strangers):
        raise error
    if table.is_printed:
        doubts.add(error, "heading", "warning")
    return replace(column, name=None, question=None)


def _without_twins(table: Table, columns: list[Column], doubts: Doubts) -> list[Column]:
    """Of two that read alike the plainer heading holds; of two sizes the coarser, and of two ratings the lower."""
    alike: dict[object, list[Column]] = {}
    for column in columns:
        if column.name not in (None, UNUSED) and not column.frame:
            speed = column.speed if all(one.speed for one in columns if one.name == column.name) else None
            alike.setdefault((column.name, speed, column.size, column.ratios, column.stages), []).append(column)
    lost = []
    for first, *others in (own for own in alike.values() if len(own) > 1):

        def rank(column: Column) -> tuple[float, ...]:
            numbers = list(numbers_in(table, column.index).values()) or [0]
            distinct = len({cells[column.index] for _, cells in table.rows}) if column.name == "size" else 0
            is_rating = str(column.name).endswith("_torque") and (column.strangers or table.places) and min(numbers)
            safe = round(4 * math.log(convert(median(numbers), column.unit or "Nm", "torque") or 1)) if is_rating else 0
            return not column.mapped_by, bool(column.strangers), safe, column.strangers, distinct

        best, second, *_ = ranked = sorted([first, *others], key=rank)
        if rank(best) == rank(second) and not (table.is_printed or best.strangers or table.places):
            at = f" at {plain(best.speed)} rpm" if best.speed and best.speed == second.speed else ""
            both = f"this and column {best.index + 1}, {quoted(best.heading)}, both read as "
            asked = both + figure_name(str(best.name)) + f"{at}. Which is meant? "
            either = "Put each speed over its first column, or"
            question = ask_to_map(asked, f"{either} import with", '"column N=-"', f"{either} click the heading")
            raise table.error(table.line, second.index, question)
        if (
            best.name == "rated_torque"
            and sum(one.unit == best.unit for one in ranked) > 2
            and best.heading == second.heading
        ):
            message = "several columns read as the rated torque, and nothing says what each is for"
            doubts.lose(table.error(table.line, best.index, message), "column")
            lost += ranked
            continue
        lost += ranked[1:]
        if best.name == "rated_torque" and best.unit == second.unit:
            message = "this and another column both read as the rated torque, and only one is used"
            doubts.add(table.error(table.line, second.index, message), "heading", "warning")
    return [replace(one, name=None) if one in lost else one for one in columns]


def _in_percent(table: Table, column: Column) -> Column:
    """An efficiency column is in percent if most of its figures are above 1, whatever its heading says."""
    plain_rows = [row for row in table.rows if "%" not in row[1][column.index]]
    numbers = numbers_in(replace(table, rows=plain_rows), column.index)
    if not numbers or column.unit not in ("", "%", "pct", "percent"):
        return column
    in_percent = median(numbers.values()) > 1.5
    for line, number in numbers.items() if in_percent and not table.is_printed else ():
        if 0 < number <= 1:
            message = f"{plain(number)} stands among percentages: write them all as percentages, or all as fractions"
            raise table.error(line, column.index, message)
    return replace(column, unit="%" if in_percent else "")


def _with_unit(table: Table, column: Column) -> Column:
    kinds = {"input_speed": "speed", "bore": "length", **dict.fromkeys(LENGTHS, "length")}
    kind = figures()[column.name].kind if column.name in figures() else kinds.get(column.name or "")
    if kind not in (None, "flag"):
        table.check_unit(column.index, column.unit, kind or "")
    return _in_percent(table, column) if column.name in figures() and figures()[column.name].most else column


def _lists_frames(table: Table, column: Column) -> bool:
    """Makers number their own motor frames too."""
    for _, cells in table.rows[:20]:
        with suppress(ValueError):
            if cells[column.index] and adapters_in(cells[column.index]):
                return True
    return not any(cells[column.index][:1].isdigit() for _, cells in table.rows[:20])


def _names_motors(table: Table, column: Column) -> bool:
    return any(re.search(r"[A-Z] ?/?\d", cells[column.index]) for _, cells in table.rows[:20])


def _is_in_hp(columns: list[Column]) -> bool:
    """Beside powers in hp, a torque with no unit is unlikely to be in Nm."""
    units = {one.unit.lower() for one in columns}
    return "hp" in units and "kw" not in units


def settled(table: Table, columns: list[Column], doubts: Doubts) -> list[Column]:
    names = {column.name for column in columns}
    close = {heading_name(name): name for name in targets() if name not in names and len(name) > 4}
    result = []
    for column in columns:
        try:
            if column.question:
                raise table.error(table.line, column.index, column.question)
            if column.name is None and column.heading and not (table.is_printed or table.places):
                replace(table, headings=[""] * column.index + [column.heading]).refuse_misspelt(close)
            if column.name == "rated_torque" and not column.unit and table.is_printed and _is_in_hp(columns):
                mapping = f'"{column.heading}=rated_torque [UNIT]"'
                message = ask_to_map("which unit is this in? ", "Import with", mapping, "Click its heading")
                raise table.error(table.line, column.index, message)
            if column.name == "frames" and not _lists_frames(table, column):
                column = replace(column, name=None)
            if column.name == "motor_power" and not column.unit and table.is_printed and _names_motors(table, column):
                column = replace(column, name=None)
            if column.strangers and column.name in ("flange", "bore", "method", "series", *LENGTHS):
                column = replace(column, name=None)
            result.append(_with_unit(table, column))
        except InputError as error:
            result.append(_passed_over(table, column, error, doubts))
    return _without_twins(table, result, doubts)
