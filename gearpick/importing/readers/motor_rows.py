"""The rows of a table of motors."""

import math
import re
from collections import defaultdict
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import replace
from functools import cache

from ...base.errors import InputError, coded, hinted, quoted, sentence_of
from ...base.quantities import label
from ...base.sentences import said
from ...base.units import kind_of, torque_of
from ...catalogue.frames import read_frame
from ...catalogue.model import code_key
from ...catalogue.motors import DIMENSIONS, Motor, MotorList, falling_curve
from ...inputs.schema import Efficiency
from ...inputs.tables.headings import find_column, heading_name
from ...inputs.tables.table import Table, find_columns, is_gap, without_footnote
from ...inputs.tables.workbook.cells import Row
from ...scenario.winding import MAINS_FREQUENCIES, class_in
from ..doubts import Doubts
from ..meaning.vocabulary import OF_A_MOTOR_IN_WORDS, UNUSED, kind_for, vocabulary

_TIMES_RATED = {"peak_ratio": "peak_torque", "starting_ratio": "starting_torque"}
_OVER_RATED = re.compile(r"\b[tmc]\w{1,5}\s*/\s*[tmc]_?n\b", re.IGNORECASE)
_SUMS = re.compile(r"(grand |sub)?totals?|totale|sum|summe|gesamt|average|mean|mittelwert|media", re.IGNORECASE)
Columns = dict[str, tuple[int, str]]


@cache
def motor_headings() -> dict[str, str]:
    own = ((name, words) for name, words in vocabulary()["motors"].items() if name != UNUSED)
    return {heading_name(word): name for name, words in own for word in (name, *words)}


def _kind(name: str) -> str:
    return kind_for(name, "motors") or "number"


def _figures(table: Table, row: Row, columns: Columns, doubts: Doubts | None) -> dict[str, float]:
    own = {}
    for name, (column, unit) in columns.items():
        if name == "efficiency":  # it only prices the losses, so a class such as IE3 in its place is passed over
            with suppress(ValueError):
                own[name] = Efficiency("percent", "", above=0, most=1).read(
                    f"{table.number(row[1][column], row[0], column)[0]:g}"
                )
        elif name not in OF_A_MOTOR_IN_WORDS:
            try:
                if (value := table.quantity(row, column, _kind(name), unit)) is not None:
                    if value <= 0:
                        raise table.error(
                            row[0], column, hinted("out of range. ", "Allowed: more than 0; mark a gap with a dash")
                        )
                    own[name] = value
            except InputError as error:
                if doubts is None or (error.code == "ambiguous-number" and not table.is_printed):
                    raise
                if re.search(r"\d(?!\))", row[1][column]):  # else a footnote's mark, or a word, in place of a figure
                    doubts.lose(error, "cell", table.place(row[0], column))
    own |= {"poles": 2 * own.pop("pole_pairs")} if "pole_pairs" in own else {}
    if "speed" not in own or not {"power", "rated_torque", "standstill_torque"} & set(own):
        message = "a motor needs its rated speed, and its power or its rated torque"
        raise table.error(row[0], None, coded("incomplete-row", message))
    rated = own.get("rated_torque") or torque_of(own.get("power", math.nan), own["speed"])
    for ratio, name in _TIMES_RATED.items():
        if ratio in own and rated > 0:
            own.setdefault(name, own.pop(ratio) * rated)
    return {name: value for name, value in own.items() if name not in _TIMES_RATED}


def _winding(row: Row, columns: Columns) -> dict[str, float]:
    """A cell that names no voltage, no one frequency or no class says nothing of it."""
    cells = defaultdict(str, {name: row[1][column] for name, (column, _) in columns.items()})
    volts, hertz = (set(map(float, re.findall(r"(?<![\d.])[1-9]\d+", cells[one]))) for one in ("voltage", "frequency"))
    volts, hertz = volts - MAINS_FREQUENCIES, (hertz | volts) & MAINS_FREQUENCIES  # as in 400/3/50
    own = {"lowest_voltage": min(volts, default=None), "highest_voltage": max(volts, default=None)}
    own["frequency"] = hertz.pop() if len(hertz) == 1 else None
    own["listed_class"] = class_in(f"IE{cells['efficiency_class']} {cells['efficiency_class']} {cells['efficiency']}")
    return {name: value for name, value in own.items() if value}


def winding_cells(motor: Motor) -> dict[str, str]:
    """As `_winding` reads them back."""
    names = ("lowest_voltage", "highest_voltage", "frequency", "listed_class")
    low, high, hertz, grade = (f"{own:g}" if (own := motor.figures.get(f"motor.{one}")) else "" for one in names)
    cells = {"voltage": low and "/".join(dict.fromkeys((low, high))) + " V", "frequency": hertz and f"{hertz} Hz"}
    return {name: text for name, text in (cells | {"efficiency_class": grade and f"IE{grade}"}).items() if text}


def _motor(table: Table, row: Row, columns: Columns, doubts: Doubts | None) -> Motor:
    table.check_width(row)
    own = _figures(table, row, columns, doubts)
    name, frame = (row[1][columns[key][0]] if key in columns else "" for key in ("name", "frame"))
    try:
        frame = "" if is_gap(frame) else "".join(filter(None, read_frame(frame)))
    except ValueError as error:
        if not all(dimension in own for dimension in DIMENSIONS):  # with these, it is some maker's own frame size
            fault = table.error(row[0], columns["frame"][0], sentence_of(error))
            if doubts is None:
                raise fault from None
            doubts.lose(fault, "cell", table.place(row[0], columns["frame"][0]))
        frame = ""
    torque = own.get("rated_torque") or own.get("standstill_torque", 0)
    rating = label(own["power"], "power") if "power" in own else label(torque, "torque")
    curve = [own.pop(key, None) for key in ("corner_speed", "peak_torque_at_max_speed", "rated_torque_at_max_speed")]
    figures = {f"motor.{key}": value for key, value in (own | _winding(row, columns)).items()}
    if any(curve):
        if not (curve[1] and {"peak_torque", "max_speed"} <= set(own) and {"power", "rated_torque"} & set(own)):
            message = said("a curve needs a rating, {#peak_torque}, {#max_speed} and {#peak_torque_at_max_speed}")
            raise table.error(row[0], None, coded("incomplete-row", message))
        figures |= falling_curve(figures, curve[0] or own["speed"], curve[1], curve[2])
    name = " ".join((without_footnote(name).rstrip("*") if table.is_printed else name).split())
    places = {_TIMES_RATED.get(key, key): table.place(row[0], column) for key, (column, _) in columns.items()}
    name = name or f"{rating} {label(own['speed'], 'speed')}"
    return Motor(name, frame or None, figures, table.name, places["speed"].row, places)


def _is_motor(row: Row) -> bool:
    """Not a subheading or a footnote, which is one text, nor a spreadsheet's row of sums."""
    cells = [cell for cell in row[1] if cell]
    return len(set(cells)) > 1 and not _SUMS.fullmatch(cells[0].rstrip(": "))


def _is_figure(cell: str) -> bool:
    return cell[:1].isdigit() and (" " not in cell or bool(kind_of(cell.partition(" ")[2])))


def _ask_about_ratios(table: Table, columns: Columns) -> None:
    """Passing over the starting torque would skip its rule; and Ms/Mn is that for some makers, pull-up for others."""
    if not {"starting_ratio", "starting_torque"} & set(columns):
        known = {column for column, _ in columns.values()}
        for column, heading in enumerate(table.headings):
            if column not in known and _OVER_RATED.search(heading):
                hint = said("Head it {#starting_ratio} or {#peak_ratio}, or remove the column")
                raise table.error(table.line, column, coded("unclear-column", hinted("which torque is this? ", hint)))


def motors_in(table: Table, doubts: Doubts | None = None) -> list[Motor]:
    """From a table with a list's own headings. With `doubts`, a bad cell or row is noted there, and is no error."""
    columns = find_columns(table, motor_headings())
    table = table.measuring(dict(own for name, own in columns.items() if name not in OF_A_MOTOR_IN_WORDS))
    for name, (column, unit) in columns.items():
        if name not in (*OF_A_MOTOR_IN_WORDS, "efficiency"):
            table.check_unit(column, unit, _kind(name))
    motors = []
    for row in filter(_is_motor, table.rows):
        try:
            if not table.is_printed or sum(map(_is_figure, set(row[1]))) > 1:
                motors.append(_motor(table, row, columns, doubts))
        except InputError as error:
            if doubts is None or (not table.is_printed and error.code != "incomplete-row"):
                raise
            doubts.lose(error, "row")
    return motors


def named_apart(motors: Iterable[Motor]) -> tuple[Motor, ...]:
    found: dict[str, Motor] = {}
    for motor in motors:
        if code_key(motor.name) in found:
            motor = replace(motor, name=f"{motor.name} (row {motor.line})")
        found[code_key(motor.name)] = motor
    return tuple(found.values())


def read_tidy_list(table: Table) -> MotorList:
    names = motor_headings()
    table = table.with_unit_row()
    table.refuse_misspelt(names)
    _ask_about_ratios(table, find_columns(table, names))
    if not (motors := motors_in(table)):
        raise table.error(table.line, None, "there are no motors under these headings")
    known = names | dict.fromkeys(map(heading_name, vocabulary()["motors"][UNUSED]), "")
    unused = [quoted(one) for one in table.headings if one and one[0] != "#" and not find_column(one, known)]
    warnings = (f"{table.name}: not understood, and not used: column {', '.join(unused)}",) if unused else ()
    return MotorList(named_apart(motors), warnings=(*table.warnings, *warnings))
