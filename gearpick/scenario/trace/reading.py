"""Reading a recording's samples. NumPy reads a regular file; any other is read row by row, which names a bad cell."""

import codecs
import io
import re
import warnings
from array import array
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice
from statistics import mode

import numpy as np

from ...base.errors import InputError, coded, hinted, missing, quoted, sentence_of
from ...base.units import normalise
from ...inputs.files import MEGABYTE, File
from ...inputs.schema import Invalid
from ...inputs.tables.finding import SEPARATORS, sniff, split_rows
from ...inputs.tables.table import Table
from ...inputs.tables.workbook import is_workbook, read_sheets
from ...inputs.tables.workbook.cells import Row
from ..cycle.segments import Floats
from .layout import Channel, find_channel, is_channel, scope_channels, table_channels
from .schema import Trace

MAX_TRACE_BYTES = 200 * MEGABYTE
MAX_SAMPLES = 5_000_000
_HEAD_BYTES, _HEAD_ROWS = 400_000, 400
_NEGATIVE = re.compile(r"\(\s*([\d.,][^()]*?)\s*\)|([\d.,].*?)\s*[-−]")
_HINT_ROWS = 20
"""These usually settle the decimal mark."""


@dataclass(frozen=True)
class Signal:
    """One channel's samples, as recorded."""

    channel: Channel
    time: Floats
    values: Floats


@dataclass(frozen=True)
class Recording:
    time_heading: str
    time_unit: str
    motion: Signal
    is_position: bool
    torque: Signal
    warnings: list[str]


def _plain_bytes(file: File) -> bytes:
    """The content with one byte to a digit, and with line feeds."""
    content = file.content
    if (
        0 in content[:400]
        or (b"\r" in content[:_HEAD_BYTES] and b"\n" not in content[:_HEAD_BYTES])
        or b"\r\r" in content[:_HEAD_BYTES]
    ):
        return file.text.encode()
    return content.removeprefix(codecs.BOM_UTF8)


def _after_lines(content: bytes, count: int) -> int:
    """The offset after so many lines."""
    offset = 0
    for _ in range(count):
        offset = content.find(b"\n", offset) + 1 or len(content)
    return offset


def _text_layout(text: str, name: str, trace: Trace) -> tuple[str, list[Row], list[Channel], int]:
    for separator in SEPARATORS[:-1] if re.search(r"^(SymbolComment|Data-Type|SampleTime)", text, re.M | re.I) else ():
        rows = list(islice(split_rows(text, separator, name), _HEAD_ROWS))
        if found := scope_channels(rows):
            return separator, rows, *found
    separator, heading, _ = sniff(text, name, lambda cell: is_channel(cell, trace))
    rows = list(islice(split_rows(text, separator, name), _HEAD_ROWS))
    if not rows:
        raise InputError("the file is empty", name)
    return separator, rows, *table_channels(rows, heading)


def _sheet_layout(file: File, trace: Trace) -> tuple[list[Row], list[Channel], int]:
    def score(row: Row) -> int:
        return sum(is_channel(cell, trace) for cell in set(row[1]) if cell)

    sheets = [
        (sheet.rows, sheet.fault or sheet.unsaved) for sheet in read_sheets(file, 1 << 20).values() if sheet.cells
    ]
    if not sheets:
        raise InputError("the workbook is empty", file.name)
    rows, fault = max(sheets, key=lambda own: max(map(score, own[0][:40])))
    if fault:
        raise fault
    heading = max(range(min(40, len(rows))), key=lambda number: score(rows[number]))
    return rows, *(scope_channels(rows[:_HEAD_ROWS]) or table_channels(rows, heading))


def _is_regular(content: bytes, start: int, separator: str) -> bool:
    """Whether every row has as many cells as the first. NumPy does not look beyond the columns that it reads."""
    others = bytes(set(range(256)) - set(f"{separator}\n".encode()))
    marks = content.translate(None, others)[len(content[:start].translate(None, others)) :].rstrip(b"\n") + b"\n"
    first = marks[: marks.index(b"\n") + 1]
    return separator == " " or marks == first * (len(marks) // len(first))


def _quickly(content: bytes, table: Table, columns: Sequence[int]) -> dict[int, Floats] | None:
    """None unless every row is plain numbers, with a decimal mark that the first rows leave in no doubt."""
    start, width = _after_lines(content, table.rows[0][0] - 1), len(table.headings)
    if (end := content.rfind(b"\nEOF", -20)) > 0:
        content = content[:end]
    decimal = replace(table, rows=table.rows[:_HINT_ROWS]).decimal or table.decimal
    if (decimal != "." and content.find(b".", start) >= 0) or not _is_regular(content, start, table.separator or ""):
        return None
    if decimal == "," and table.separator != ",":
        content = content.replace(b",", b".")
    if table.separator == "," and any(any(cells[width:]) for _, cells in table.rows):
        return None
    stream = io.BytesIO(content)
    stream.seek(start)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            data = np.loadtxt(
                stream,
                delimiter=None if table.separator == " " else table.separator,
                usecols=None if table.separator == " " else columns,
                ndmin=2,
                encoding="latin-1",
                comments=None,
            )
    except (ValueError, UserWarning):
        return None
    data = data[:, columns] if table.separator == " " and data.shape[1] > max(columns) else data
    return (
        dict(zip(columns, data.T, strict=False))
        if data.shape[1] == len(columns) and -1e19 < data.min() <= data.max() < 1e19
        else None
    )


def _signed(cell: str) -> str:
    """A spreadsheet may show -2 as (2), and a logger as 2-. In a list, those could mean something else."""
    found = _NEGATIVE.fullmatch(cell) if cell.endswith((")", "-", "−")) else None
    return f"-{found[1] or found[2]}" if found else cell


def _row_by_row(
    table: Table, rows: Iterable[Row], pairs: Sequence[tuple[int, int]], width: int | None
) -> list[tuple[Floats, Floats]]:
    """Each pair of a time column and a value column. An empty cell is a channel with no sample in that row.

    With a `width`, a row of any other has lost or gained a cell. Only the last may be cut short.
    """
    found, short = [(array("d"), array("d")) for _ in pairs], None
    for count, row in enumerate(rows):
        line, cells = row
        if cells[0] == "EOF" and not any(cells[1:]):
            break
        if count >= MAX_SAMPLES:
            raise InputError(coded("too-large", f"more than the limit of {MAX_SAMPLES:,} samples"), table.name)
        if short:
            raise short
        if width and len(cells) != width:
            hint = "; a decimal comma cannot stand between commas" * (table.separator == "," and len(cells) > width)
            short = table.error(line, None, f"{len(cells)} cells, where the other rows have {width}{hint}")
            if any(cells[width - 1 :]) and len(cells) > width and (any(cells[width:]) or not table.rows[0][1][-1]):
                raise short
            if len(cells) < width:
                continue
            short = None
        if table.separator == "," and any(cells[len(table.headings) :]):
            table.check_width(row)
        for (times, values), (clock, column) in zip(found, pairs, strict=True):
            for target, place in ((times, clock), (values, column)) if column < len(cells) and cells[column] else ():
                try:
                    number, unit = table.number(_signed(cells[place]) if place < len(cells) else "", line, place)
                    if (unit and normalise(unit) != normalise((table.units or {})[place])) or not abs(number) < 1e19:
                        raise ValueError(f"'{cells[place][:40]}' is not a plain number")
                except ValueError as error:
                    raise table.error(line, place, sentence_of(error)) from None
                target.append(number)
    return [(np.array(times), np.array(values)) for times, values in found]


def _needed(role: str, channels: Sequence[Channel], found: Channel | None) -> Channel:
    if found is None:
        headings = ", ".join(one.heading for one in channels[:30])
        raise Invalid(missing(f"no heading says which column is the {role}. Allowed: {headings}"), "trace", role)
    return found


def _layout(file: File, trace: Trace) -> tuple[bytes, str | None, list[Row], list[Channel], int]:
    """A text's content and separator, the first rows, the channels, and the index of the first samples."""
    if is_workbook(file):
        return b"", None, *_sheet_layout(file, trace)
    content = _plain_bytes(file)
    head = content[: _after_lines(content, 2 * _HEAD_ROWS)]
    head = head if len(head) <= _HEAD_BYTES else head[: head.rfind(b"\n", 0, _HEAD_BYTES)]
    return content, *_text_layout(File(file.name, head).text, file.name, trace)


def first_samples(file: File, trace: Trace, count: int) -> list[tuple[Channel, list[str]]]:
    """Each channel with its first cells, as they are written."""
    *_, rows, channels, first = _layout(file, trace)
    samples = [cells for _, cells in rows[first : first + count]]
    return [(one, ["".join(cells[one.column : one.column + 1]) for cells in samples]) for one in channels]


def _refuse_twice(roles: dict[str, Channel | None], trace: Trace) -> None:
    for (role, one), (other_role, other) in combinations(roles.items(), 2):
        if one and other and one.column == other.column:
            message = f"{quoted(one.heading)} cannot be both the {role} and the {other_role}; "
            blamed = other_role if getattr(trace, other_role) else role
            raise Invalid(hinted(message, "name another column"), "trace", blamed)


def read_recording(file: File, trace: Trace) -> Recording:
    """Raises InputError for the file's faults, and Invalid for the scenario's."""
    content, separator, rows, channels, first = _layout(file, trace)
    speed = None if trace.position else find_channel("speed", channels, trace.speed)
    motion = _needed("speed", channels, speed or find_channel("position", channels, trace.position))
    torque = _needed("torque", channels, find_channel("torque", channels, trace.torque))
    time = None if motion.clock is not None else _needed("time", channels, find_channel("time", channels, trace.time))
    _refuse_twice({"time": time, "speed" if speed else "position": motion, "torque": torque}, trace)
    pairs = [(time.column if time else one.clock or 0, one.column) for one in (motion, torque)]
    named = {one.column: one.heading for one in channels}
    headings = [named.get(column, "") for column in range(max(named) + 1)]
    if not rows[first:]:
        raise InputError("there are no samples under the headings", file.name)
    units = {column: "" for pair in pairs for column in pair} | {
        one.column: one.unit for one in (time, motion, torque) if one
    }
    table = Table(file.name, rows[first][0], headings, rows[first:], [], separator, units=units)
    if separator is None:
        samples = _row_by_row(table, table.rows, pairs, None)
    elif quick := _quickly(content, table, sorted({column for pair in pairs for column in pair})):
        samples = [(quick[clock], quick[column]) for clock, column in pairs]
    else:
        text = File(file.name, content).text
        width = mode(len(cells) for _, cells in table.rows) if time else None  # a scope's channels end one by one
        if table.decimal is None:  # the first rows gave no hint; rows from all through the file may
            table = replace(table, rows=list(islice(split_rows(text, separator, file.name), first, None, 7))[:50_000])
        samples = _row_by_row(table, islice(split_rows(text, separator, file.name), first, None), pairs, width)
    if max(len(values) for _, values in samples) > MAX_SAMPLES:
        raise InputError(coded("too-large", f"more than the limit of {MAX_SAMPLES:,} samples"), file.name)
    for times, _ in samples[: 1 if time else 2]:
        if len(back := np.flatnonzero(times[1:] < times[:-1])):
            message = f"the time runs backwards, from {times[back[0]]:g} to {times[back[0] + 1]:g}"
            raise InputError(message, file.name, table.line + int(back[0]) + 1)
    return Recording(
        time.heading if time else "",
        time.unit if time else "ms",
        Signal(motion, *samples[0]),
        speed is None,
        Signal(torque, *samples[1]),
        table.warnings,
    )
