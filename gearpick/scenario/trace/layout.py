"""Where a recording's channels stand, and which is which."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...base.errors import hinted, quoted, suggestion
from ...base.units import convert, kind_of, looks_like_a_unit
from ...inputs.schema import Invalid
from ...inputs.tables.headings import heading_name, heading_readings
from ...inputs.tables.workbook.cells import Row
from .schema import Trace

_WORDS = {
    "time": re.compile(r"time|zeit|tempo|^t$|^x$"),
    "speed": re.compile(r"speed|velo|drehzahl|geschwindigkeit|rpm|^[nvω]\d?$|^n(ist|act)$"),
    "position": re.compile(r"pos|angle|winkel|lage|angolo"),
    "torque": re.compile(r"torque|trq|moment|coppia|^[tm]\d$|^m(ist|act)?$"),
}
ROLE_KINDS = {
    "time": ("time",),
    "speed": ("speed", "travel_speed"),
    "position": ("angle", "length"),
    "torque": ("torque", "percent"),
}
_ACTUAL = re.compile(r"act|ist|feedback|meas")
_NUMBER = re.compile(r"[-+−]?[\d.,]*\d[\d.,\s]*(?:[eE][-+]?\d+)?")


@dataclass(frozen=True)
class Channel:
    """`clock` is the column of its own time in ms, in a TwinCAT export."""

    heading: str
    name: str
    unit: str
    column: int
    clock: int | None = None


def _channel(heading: str, column: int) -> Channel:
    if siemens := re.match(r"X\((\w+)\)", heading):  # X(ms) [date]
        return Channel(heading, "x", siemens[1], column)
    readings = list(heading_readings(heading))
    name, unit = next((reading for reading in readings if reading[1]), readings[0])
    return Channel(heading, name, unit, column)


def with_unit(heading: str, unit: str) -> str:
    """How a scenario names this column, to give it a unit."""
    bare = re.sub(r" *[(\[][^(\[]*$", "", heading)
    return f"{bare or heading} [{unit}]"


def roles_of(channel: Channel) -> list[str]:
    if channel.name == "t" and kind_of(channel.unit) in ("torque", "percent"):
        return ["torque"]
    return [role for role, words in _WORDS.items() if words.search(channel.name)]


def is_channel(cell: str, trace: Trace) -> bool:
    """Whether a cell marks its row as the heading row."""
    if _NUMBER.fullmatch(cell) or len(cell) > 200:
        return False
    given = {_channel(name, 0).name for name in (trace.time, trace.speed, trace.position, trace.torque) if name}
    return _channel(cell, 0).name in given or bool(roles_of(_channel(cell, 0)))


def _is_data(cells: Sequence[str]) -> bool:
    return sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) * 2 > sum(map(bool, cells))


def scope_channels(rows: Sequence[Row]) -> tuple[list[Channel], int] | None:
    """A TwinCAT Scope export's channels, and the index of its first row of samples. `Name` heads each time column."""
    keys = [cells[0].casefold() for _, cells in rows]
    start = next((n for n, key in enumerate(keys) if key in ("symbolcomment", "data-type", "sampletime[ms]")), None)
    if not start or keys[start - 1] != "name":
        return None
    names = rows[start - 1][1]
    first = next((n for n in range(start, len(rows)) if not rows[n][1][0][:1].isalpha()), len(rows))
    units = next((cells for _, cells in rows[start:first] if cells[0].casefold() == "unit"), [])
    channels, clock = [], 0
    for column, name in enumerate(names):
        if name.casefold() == "name":
            clock = column
        elif name:
            unit = units[column].partition("(")[0].strip() if column < len(units) else ""  # "V (Voltage)", "(None)"
            channels.append(Channel(name, heading_name(name), unit, column, clock))
    return channels, first


def table_channels(rows: Sequence[Row], heading: int) -> tuple[list[Channel], int]:
    """A plain table's channels, with a row of units if it has one, and the index of its first row of samples."""
    channels = [_channel(cell, column) for column, cell in enumerate(rows[heading][1]) if cell]
    first = heading + 1
    if (
        first < len(rows)
        and not _is_data(cells := rows[first][1])
        and any(looks_like_a_unit(cell.strip("[]()")) or cell[0] in "[(" for cell in cells if cell)
    ):
        units = [cell.strip("[]() -") for cell in cells] + [""] * len(rows[heading][1])
        channels, first = [replace(one, unit=one.unit or units[one.column]) for one in channels], first + 1
    return channels, first


def _refuse_other_unit(role: str, channel: Channel, unit: str) -> None:
    """The scenario may supply a unit that the recording lacks or spells in its own way, but not overrule one."""
    kind = next((one for one in ROLE_KINDS[role] if channel.unit and convert(1, channel.unit, one)), None)
    if unit and kind and not math.isclose(convert(1, unit, kind) or 0, convert(1, channel.unit, kind) or 0):
        message = f"the recording gives {quoted(channel.heading)} in {channel.unit}, not in {unit}; "
        raise Invalid(hinted(message, "leave the unit out, or correct the recording's heading"), "trace", role)


def find_channel(role: str, channels: Sequence[Channel], given: str | None) -> Channel | None:
    """The channel that the scenario names, or the only one whose heading says so. Raises Invalid."""
    headings = [one.heading for one in channels]
    if given:
        wanted = _channel(given, 0)
        found = [one for one in channels if one.heading.casefold() == given.casefold()]
        if not found:
            found = [one for one in channels if wanted.name in (one.name, heading_name(one.heading))]
            found = found or [one for one in channels if one.name.endswith(wanted.name) and "." in one.heading]
            for one in found:
                _refuse_other_unit(role, one, wanted.unit)
            found = [replace(one, unit=wanted.unit or one.unit) for one in found]
        if not found:
            raise Invalid(
                hinted(f"the recording has no column {quoted(given)}; ", suggestion(given, headings)), "trace", role
            )
    else:
        found = [one for one in channels if roles_of(one) == [role]]
        found = [one for one in found if _ACTUAL.search(one.name)] or found
    if found[1:]:
        choices = ", ".join(one.heading for one in found)
        raise Invalid(hinted(f"several columns could be the {role}; name one. ", f"Allowed: {choices}"), "trace", role)
    return found[0] if found else None
