"""The columns of one table, settled: its questions asked, its twins told apart and its units checked."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from difflib import get_close_matches
from math import inf
from statistics import median

from ...base.errors import InputError, quoted
from ...base.quantities import plain
from ...base.sentences import by_place, figure_name
from ...base.units import convert
from ...catalogue.figures import figures
from ...inputs.tables.headings import heading_name, heading_readings
from ...inputs.tables.table import Table
from ..doubts import Doubts
from ..questions import Choice, Question
from .adapters import LENGTHS, adapters_in
from .cells import numbers_in
from .columns import Column
from .vocabulary import UNUSED, targets

_TORQUES = ("rated_torque", "peak_torque", "emergency_torque")


def key_of(column: Column, table: Table) -> str:
    """For a mapping: its heading, which holds on every page; or its number, where that does not tell it apart."""
    own = heading_name(column.heading)
    is_distinct = (
        own and [*map(heading_name, table.headings)].count(own) == 1 and not re.search(r'[="$`\\!%]', column.heading)
    )
    is_reworded = column.frame or column.size or column.ratios or len(column.heading) > 40
    return column.heading if is_distinct and not is_reworded else f"column {column.index + 1} of {len(table.headings)}"


def about_column(table: Table, column: Column, text: str, answers: Sequence[str]) -> Question:
    def label(answer: str) -> str:
        name, _, unit = answer.rstrip("]").partition(" [")
        return by_place("of no use") if name == UNUSED else figure_name(name) + f", in {unit}" * bool(unit)

    return Question(
        table, column.index, text, [Choice(label(one), "mapping", one, key_of(column, table)) for one in answers]
    )


def _level(table: Table, column: Column) -> float:
    numbers = list(numbers_in(table, column.index).values()) or [0]
    return (convert(median(numbers), column.unit or "Nm", "torque") or 0) if min(numbers) else float("inf")


def _rank(table: Table, column: Column) -> tuple[float, ...]:
    """First how plainly it is named; then the lower torque, and the coarser size."""
    plainly = not column.mapped_by, str(column.mapped_by).startswith("kept"), bool(column.strangers)
    level = _level(table, column) if str(column.name).endswith("_torque") else 0
    distinct = len({cells[column.index] for _, cells in table.rows}) if column.name == "size" else 0
    return *plainly, level, column.strangers, distinct


def _safest_first(table: Table, twins: Sequence[Column]) -> list[Column]:
    """The lowest rating, and the highest price."""
    way = -1 if twins[0].name == "price" else 1
    return sorted(twins, key=lambda one: way * median(numbers_in(table, one.index).values() or [way * inf]))


def without_twins(table: Table, columns: list[Column], doubts: Doubts, always_asks: bool = False) -> list[Column]:
    """Of two that read alike the plainer heading holds, and of torques that are as plain the lowest in each row."""
    alike: dict[object, list[Column]] = {}
    for column in columns:
        if column.name not in (None, UNUSED) and not column.frame:
            speed = column.speed if all(one.speed for one in columns if one.name == column.name) else None
            alike.setdefault((column.name, speed, column.size, column.ratios, column.stages), []).append(column)
    found = {one.index: one for one in columns}
    for twins in (own for own in alike.values() if own[1:]):
        ranks = {one: _rank(table, one) for one in twins}
        best, *others = sorted(twins, key=ranks.__getitem__)
        equal = [one for one in others if ranks[one][:3] == ranks[best][:3]]
        found |= {one.index: replace(one, name=None) for one in others}
        is_tidy = not (table.is_printed or best.strangers or table.places) and any(
            ranks[one][5] == ranks[best][5] for one in equal
        )
        is_blind = best.name == "rated_torque" and sum(one.heading == best.heading for one in equal) > 1
        differ = {tuple(numbers_in(table, one.index).values()) for one in (best, *equal) if one.unit == best.unit}
        if is_tidy or is_blind or (always_asks and len(differ) > 1):
            at = f" at {plain(best.speed)} rpm" if best.speed and best.speed == equal[0].speed else ""
            text = f"this and column {equal[0].index + 1}, {quoted(equal[0].heading)}, both read as "
            text += figure_name(str(best.name)) + f"{at}, and nothing says what each is for. Which is meant?"
            choices = [
                Choice(f"column {one.index + 1} {quoted(one.heading)}", "mapping", str(best.name), key_of(one, table))
                for one in _safest_first(table, (best, *equal))
            ]
            doubts.questions.append(Question(table, best.index, text, choices))
        elif best.name == "rated_torque" and equal:
            found[best.index] = replace(best, twins=tuple(equal), proposed="it is the lowest of the rated torques")
    return list(found.values())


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


def _as_its_cells_allow(table: Table, column: Column, names: set[str | None]) -> Column:
    """An unclear torque is the one that the table lacks, or else the safer; and a `Motor` may be named, not rated."""
    left = [name for name in _TORQUES if name in column.could_be and name not in names] if not column.name else []
    if left and "rated_torque" not in left and (not left[1:] or table.is_printed or column.strangers):
        why = "it is the safer reading" if left[1:] else "the table has the other torques"
        return replace(column, name=left[-1], question=None, proposed=why)
    cells = [cells[column.index] for _, cells in table.rows[:20]]
    if column.name == "motor_power" and not column.unit and any(re.search(r"[A-Z] ?/?\d", one) for one in cells):
        return replace(column, name="motor_name")
    is_loose = column.strangers and column.name in ("flange", "bore", "method", "series", *LENGTHS)
    return (
        replace(column, name=None)
        if is_loose or (column.name == "frames" and not _lists_frames(table, column))
        else column
    )


def _with_question(table: Table, column: Column, units: set[str]) -> Column:
    """Beside powers in hp, a torque with no unit is unlikely to be in Nm; and an inertia has no usual unit."""
    if (
        column.unit
        or column.question
        or any(re.search(r"\d\D+$|\d \D", cells[column.index]) for _, cells in table.rows[:9])
    ):
        return column
    is_in_hp = column.name == "rated_torque" and table.is_printed and "hp" in units and "kw" not in units
    if is_in_hp or (column.name == "inertia" and not column.strangers):
        own = (
            ("lb-in", "lb-ft", "Nm")
            if is_in_hp
            else ("kg m2", "kg cm2")[:: 1 if _level(table, column) < 0.01 or _level(table, column) > 1e9 else -1]
        )
        return replace(
            column, question="which unit is this in?", answers=(*(f"{column.name} [{one}]" for one in own), UNUSED)
        )
    return column


def settled(table: Table, columns: list[Column], doubts: Doubts) -> list[Column]:
    """In a tidy table an unclear column is a question. On a page it is lost, unless it may be the missing rating."""
    names, units = {column.name for column in columns}, {one.unit.lower() for one in columns}
    close = {heading_name(name): name for name in targets() if name not in (*names, "price", "motor_name") and name[4:]}
    result = []
    for column in columns:
        column = _with_question(table, _as_its_cells_allow(table, column, names), units)
        is_strict = not (table.is_printed or column.strangers)
        try:
            if column.question:
                question = about_column(table, column, column.question, column.answers)
                is_rating = any(one.startswith("rated_torque") for one in column.answers)
                if not (
                    is_strict or (is_rating and all(one.question or one.name != "rated_torque" for one in columns))
                ):
                    raise question.error
                doubts.questions.append(question)
            elif column.name is None and column.heading and is_strict and not table.places:
                for near in get_close_matches(next(heading_readings(column.heading))[0], close, 1, 0.8):
                    text = f"unknown heading; did you mean '{close[near]}'?"
                    doubts.questions.append(about_column(table, column, text, [close[near], UNUSED]))
            result.append(column if column.question else _with_unit(table, column))
        except InputError as error:
            if is_strict:
                raise
            if table.is_printed and column.name != "inertia":
                doubts.add(error, "heading", "warning")
            result.append(replace(column, name=None, question=None))
    return without_twins(table, result, doubts)
