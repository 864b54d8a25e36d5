"""A list of motors from any file: a tidy table, YAML, or a maker's pages."""

import json
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import PureWindowsPath
from statistics import median

from ...base.errors import InputError, coded, hinted, quoted
from ...base.notation import unambiguous
from ...base.quantities import measured
from ...base.sentences import figure_name, said
from ...base.units import KINDS, torque_of
from ...catalogue.file.schema import MotorFile
from ...catalogue.frames import frame_in
from ...catalogue.model import code_key
from ...catalogue.motors import CURVE, Motor, MotorList
from ...inputs.document import read_document
from ...inputs.files import File, printable
from ...inputs.pages.files import has_pages
from ...inputs.schema import FORMAT
from ...inputs.tables.finding import read_table
from ...inputs.tables.headings import find_column
from ...inputs.tables.table import Table, find_columns
from ...inputs.tables.totals import without_totals
from ...inputs.validation import validate
from ..doubts import Doubts
from ..layout.sources import Corrections
from ..meaning.vocabulary import kind_for, targets
from ..options import Options
from ..physics.evidence import rounding
from ..physics.kinds import kinds_of_table
from ..physics.understanding import Understood
from .figure_checks import fits_among
from .file_kinds import is_yaml, tables_of
from .motor_rows import motor_headings, motors_in, named_apart, read_tidy_list, winding_cells
from .reading import Reading, lacks_of, tidy_tables

MAX_MOTORS = 2000
_EXPECTED = said("columns such as name, power, speed and frame, or {#rated_torque} and {#peak_torque}")
_AGREES, _LIKE_THE_REST = 0.04, 1.7


def _rated(motor: Motor) -> float:
    own = motor.figures
    torque = own.get("motor.rated_torque") or torque_of(own.get("motor.power", 0), own["motor.speed"])
    return float(torque or own["motor.standstill_torque"])


def _unconfirmed(motors: list[Motor], place: int) -> Iterator[tuple[str, str]]:
    """Each figure from a picture that cannot be relied on, and why. Power, speed and torque vouch for each other."""
    motor = motors[place]
    own = {name.removeprefix("motor."): value for name, value in motor.figures.items()}
    pictured = {name: one for name, one in motor.places.items() if one.is_picture and name in own}
    if {"power", "rated_torque"} <= own.keys():
        off = abs(own["rated_torque"] / torque_of(own["power"], own["speed"]) - 1)
        if off <= _AGREES + rounding(own["rated_torque"]):
            pictured = {name: one for name, one in pictured.items() if name not in ("power", "speed", "rated_torque")}
    for name, cell in pictured.items():
        if name == "rated_torque" and ("power" in own or not fits_among(list(map(_rated, motors)), place)):
            yield name, "its power and speed do not confirm it"
        elif name in ("peak_torque", "starting_torque") or (name == "standstill_torque" and "power" in own):
            times = [one.figures[f"motor.{name}"] / _rated(one) for one in motors if f"motor.{name}" in one.figures]
            share = own[name] / _rated(motor) / median(times)
            if len(times) < 2 or not cell.sure or not 1 / _LIKE_THE_REST < share < _LIKE_THE_REST:
                yield name, "the other motors do not confirm it"
        elif not cell.sure:
            yield name, "it was hard to read"


def _confirmed(motors: list[Motor], doubts: Doubts) -> Iterator[Motor]:
    for place, motor in enumerate(motors):
        lost = dict(_unconfirmed(motors, place))
        is_lost = bool(lost.keys() & {"power", "speed", "rated_torque", "standstill_torque"})
        for name, why in lost.items():
            value = measured(motor.figures[f"motor.{name}"], kind_for(name, "motors") or "number", 6)
            outcome = "the motor is left out" if is_lost else "it is unknown"
            message = figure_name(name) + " reads " + value + f", but {why}, so {outcome}"
            doubts.add(
                InputError(message, motor.source, motor.line, motor.name), "picture", "warning", motor.places[name]
            )
        if not is_lost:
            yield replace(motor, figures={key: one for key, one in motor.figures.items() if key[6:] not in lost})


def _with_sure_names(motors: list[Motor], doubts: Doubts) -> Iterator[Motor]:
    """From a picture, a name loses what is read into the marks after it. One that is unlike the rest is doubted."""
    names = [re.sub(r"\s*-(?:[\W_].*|$)", "", one.name) or one.name for one in motors]
    usual = median(map(len, names)) if names else 0
    for motor, name in zip(motors, names, strict=True):
        if (place := motor.places.get("name")) and place.is_picture:
            if not place.sure or abs(len(name) - usual) > 4 or any(map(str.isalnum, motor.name[len(name) :])):
                message = f"its name was hard to read, and is taken as {quoted(name)}"
                doubts.add(InputError(message, motor.source, motor.line, motor.name), "picture", "warning", place)
            motor = replace(motor, name=name)
        yield motor


def _joined(tables: list[list[Motor]]) -> list[Motor]:
    """A motor that stands in two tables, with the same rating, has the figures of both."""
    motors: list[Motor] = []
    for own in tables:
        earlier = {(code_key(one.name), round(_rated(one), 3)): n for n, one in enumerate(motors)}
        for motor in own:
            if (n := earlier.get((code_key(motor.name), round(_rated(motor), 3)))) is None:
                motors.append(motor)
            else:
                first = motors[n]
                places = {
                    **motor.places,
                    **{k: one for k, one in first.places.items() if f"motor.{k}" in first.figures},
                }
                motors[n] = replace(first, figures={**motor.figures, **first.figures}, places=places)
    return motors


def _with_names(table: Table) -> Table:
    """A name that is printed once for its windings goes on for each, with its speed."""
    columns, above, names = find_columns(table, motor_headings()), "", {}
    if "name" not in columns:
        return table
    for line, cells in table.rows:
        own, speed = cells[columns["name"][0]], cells[columns["speed"][0]]
        names[line], above = own or (f"{above} {speed} rpm" if above and speed.isdigit() else ""), own or above
    return table.with_cells(columns["name"][0], names)


def read_motor_tables(tables: Sequence[Understood], name: str) -> tuple[MotorList, Reading]:
    reading, found = Reading([]), []
    for table in map(without_totals, tidy_tables(tables, reading)):
        found.append(motors_in(_with_names(table) if table.is_printed else table, reading.doubts))
        reading.warnings += table.warnings
    if not (every := list(_confirmed([*_with_sure_names(_joined(found), reading.doubts)], reading.doubts))):
        reading.refuse_if_asking(lacks_of(tables))
        raise InputError(hinted("found no motors; ", "expected " + _EXPECTED), name)
    if any(one.figures.keys().isdisjoint(("motor.power", "motor.rated_torque")) for one in every):
        reading.remarks.append("A standstill torque is no rated torque: that is lower, and each check allows for it.")
    if len(every) > MAX_MOTORS:
        raise InputError(coded("too-large", f"more than the limit of {MAX_MOTORS:,} motors"), name)
    if not any("frame" in one.places or "motor.max_speed" in one.figures for one in every):
        if all(frames := [frame_in(one.name) for one in every]):
            every = [replace(one, frame=frame) for one, frame in zip(every, frames, strict=True)]
            reading.remarks.append("Each motor's IEC frame is taken from its name.")
    return MotorList(named_apart(every), warnings=tuple(reading.warnings)), reading


def _from_yaml(file: File) -> MotorList:
    document = read_document(file)
    entries = validate(MotorFile, document).motors
    headings = list(dict.fromkeys(key for entry in entries for key in entry if key != "source"))
    rows = [
        (document.line(("motors", n)) or 0, [str(entry.get(key) or "") for key in headings])
        for n, entry in enumerate(entries)
    ]
    listed = read_tidy_list(Table(file.name, rows[0][0], headings, rows, [], ","))
    sources = {line: entry.get("source") for (line, _), entry in zip(rows, entries, strict=True)}
    motors = (
        replace(one, source=f"{own}, in {file.name}") if (own := sources[one.line or 0]) else one
        for one in listed.motors
    )
    return replace(listed, motors=tuple(motors))


@lru_cache(maxsize=8)
def read_motors(file: File) -> MotorList:
    def holds(cell: str) -> str:
        return (find_column(cell, motor_headings()) or ("",))[0]

    if is_yaml(file):
        return _from_yaml(file)
    if not has_pages(file):
        try:
            table = read_table(
                file, lambda cell: bool(holds(cell)), _EXPECTED, lambda c: holds(c) == "speed", MAX_MOTORS
            )
            names = set(map(holds, table.headings))
            is_rated = names & {"power", "rated_torque", "standstill_torque"} or "" not in names
            if "speed" in names and is_rated and not any(holds(cells[0]) for _, cells in table.rows[1:3]):
                return read_tidy_list(table)
        except InputError as error:
            if error.code not in ("no-headings", "two-tables"):
                raise
    listed, reading = read_motor_tables(tables_of([file], Options(motors=True), kinds_of_table()), file.name)
    return replace(listed, warnings=(*listed.warnings, *reading.doubts.in_brief()))


def as_corrected(source: str, names: Sequence[str]) -> str:
    """A motor's source, once the user has corrected these figures."""
    mine = f"your correction of its {' and '.join(name.replace('_', ' ') for name in names)}"
    return source if not names or mine in source else f"{source}, with {mine}" if source else mine


def motor_rows(listed: MotorList, fixes: Corrections) -> list[dict[str, str]]:
    """Each motor under a list's own headings, with the file and the cell that it came from."""
    rows = []
    for motor in listed.motors:
        own = {key.removeprefix("motor."): value for key, value in motor.figures.items()}
        if CURVE["speed"][0] in motor.figures:
            speeds, peaks, rated = ([motor.figures[name] for name in names] for names in CURVE.values())
            corner = max(speed for speed, peak in zip(speeds, peaks, strict=True) if peak == peaks[0])
            own |= {
                "corner_speed": corner,
                "peak_torque_at_max_speed": peaks[-1],
                "rated_torque_at_max_speed": rated[-1],
            }
        row = {"name": printable(motor.name), **({"frame": motor.frame} if motor.frame else {})}
        for name in targets("motors"):
            if name in own and (kind := kind_for(name, "motors")):
                row[name] = f"{unambiguous(f'{own[name]:.10g}')} {KINDS[kind].unit}".strip()
        row |= winding_cells(motor)
        cell = motor.places.get("speed")
        source = f"{PureWindowsPath(motor.source).name}{f', {cell.cell}' if cell else ''}"
        corrected = [name for name, place in motor.places.items() if fixes.before(place) is not None]
        rows.append(row | {"source": as_corrected(source, corrected)})
    return rows


def motors_text(listed: MotorList, fixes: Corrections) -> str:
    def entry(row: dict[str, str]) -> str:
        texts = ("name", "frame", "source")
        return ", ".join(
            f"{key}: {json.dumps(one, ensure_ascii=False) if key in texts else one}" for key, one in row.items()
        )

    lines = ["# Written by `gearpick catalogue import`.", f"schema: {FORMAT}", "motors:"]
    return "\n".join([*lines, *(f"  - {{{entry(row)}}}" for row in motor_rows(listed, fixes))]) + "\n"
