"""Reading a maker's table, CSV or XLSX, into listings."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import PureWindowsPath
from statistics import median

from ..inputs.errors import InputError, quoted
from ..inputs.files import File
from ..inputs.quantities import read_flag
from ..inputs.tables import Table, heading_name, is_gap, read_tables, without_footnote
from ..inputs.workbook import Row
from .cells import read_ratio
from .columns import Column, names_a_column, read_columns, read_overrides
from .figures import figures
from .frames import frame_dimensions, read_frame
from .model import Fit, Heading, Input, Listing, Origin, Record, code_key
from .vocabulary import UNUSED, speed_label, targets

_EXPECTED = "columns such as series, size, ratio, input_speed and rated_torque"
_LENGTHS = ("pilot", "bolt_circle", "max_shaft_length")


@dataclass(frozen=True)
class Options:
    """What `catalogue import` can be told that the table itself does not say."""

    series: str | None = None
    method: str | None = None
    input_speed: float | None = None
    mapping: Mapping[str, str] = field(default_factory=dict)


@dataclass
class Reading:
    listings: list[Listing]
    columns: dict[str, list[Column]]
    """By table: a workbook has one for each sheet."""


def _in_percent(table: Table, column: Column) -> Column:
    """An efficiency column is in percent if most of its figures are above 1, whatever its heading says."""
    numbers = []
    for row in table.rows:
        if row[1][column.index][:1].isdigit() and not row[1][column.index].endswith("%"):
            numbers.append(table.quantity(row, column.index, "number") or 0)
    if not numbers or column.unit not in ("", "%", "pct", "percent"):
        return column
    return replace(column, unit="%" if median(numbers) > 1.5 else "")


class _Rows:
    """Reads a table's rows in order. A key that is left empty is the one above it."""

    def __init__(self, table: Table, columns: list[Column], options: Options, listings: dict[str, Listing]):
        self.table, self.options, self.listings = table, options, listings
        self.named = {column.name: column for column in columns if column.name not in figures()}
        self.figures = [(column, figures()[column.name]) for column in columns if column.name in figures()]
        self.origin = Origin("", table.name, built_in=False, row_word="row")
        self.speeds = {column.speed for column, _ in self.figures} - {None}
        self.series = self.size = ""
        self.ratio: float | None = None
        self.speed: float | None = None

    def text(self, row: Row, name: str) -> str:
        cell = row[1][self.named[name].index] if name in self.named else ""
        return "" if is_gap(cell) else cell

    def quantity(self, row: Row, name: str, kind: str) -> float | None:
        column = self.named.get(name)
        value = self.table.quantity(row, column.index, kind, column.unit) if column else None
        if column and value is not None and value <= 0:
            raise self.table.error(row[0], column.index, "out of range. Allowed: more than 0")
        return value

    def lone_cell(self, row: Row) -> bool:
        """A row of one text: an input speed or a size for the rows below, or a footnote."""
        filled = set(row[1]) - {""}
        text = min(filled)
        if len(filled) > 1 or (text[0].isdigit() and text != self.text(row, "size") and not speed_label(text)):
            return False
        if speed := speed_label(text):
            if len(self.speeds) > 1:
                raise self.table.error(row[0], None, f"{quoted(text)} stands in a table that has its speeds across")
            self.speed = speed
        elif len(text) <= 24 and len(text.split()) <= 3 and re.match(r"(?!\d\)|notes?\b|total)\w", text, re.IGNORECASE):
            if text == self.text(row, "series"):
                self.series, self.size = text, ""
            elif text == self.text(row, "size") or (any(map(str.isdigit, text)) and "size" in self.named and row[1][0]):
                self.size, self.ratio = _size(text), None
            else:
                return False
        return True

    def values(self, row: Row) -> dict[float | None, dict[str, float]]:
        """The row's figures, by the input speed that they are for. A speed with only gaps is kept, to mark them."""
        groups: dict[float | None, dict[str, float]] = {}
        for column, figure in self.figures:
            speed = None
            if figure.by_speed:
                overruled = self.speed and column.inherited and len(self.speeds) == 1
                speed = self.speed if overruled else column.speed or self.speed or self.options.input_speed
            own = groups.setdefault(speed, {})
            try:
                if figure.kind == "flag":
                    own |= {} if is_gap(row[1][column.index]) else {figure.name: float(read_flag(row[1][column.index]))}
                elif (value := self.table.quantity(row, column.index, figure.kind, column.unit)) is not None:
                    own[figure.name] = figure.bounded(value)
            except ValueError as error:
                raise self.table.error(row[0], column.index, str(error)) from None
        return groups

    def read(self, row: Row) -> None:
        if self.lone_cell(row):
            return
        self.table.check_width(row)
        series, size = self.text(row, "series"), _size(self.text(row, "size"))
        if (series and series != self.series) or (size and size != self.size):
            self.size, self.ratio = "", None
        self.series, self.size = series or self.series, size or self.size
        if not self.size:
            message = "no size here or above it; give each block's size in its first row"
            raise self.table.error(row[0], self.named["size"].index, message)
        self.speed = self.quantity(row, "input_speed", "speed") or self.speed
        groups, inputs = self.values(row), self.inputs(row)
        ratio = read_ratio(self.table, row, self.named["ratio"].index) if "ratio" in self.named else None
        rated = any("rated_torque" in own for own in groups.values())
        if ratio is None and "ratio" in self.named and (rated or not size):
            if (ratio := self.ratio) is None or row[1][self.named["ratio"].index]:
                raise self.table.error(row[0], self.named["ratio"].index, "this row has no ratio")
        self.ratio = ratio
        if listing := self.listing(row):
            self.add(listing, row[0], groups, inputs)

    def add(
        self, listing: Listing, line: int, groups: dict[float | None, dict[str, float]], inputs: list[Input]
    ) -> None:
        size, ratio, origin = self.size, self.ratio, self.origin
        if inputs:
            listing.fits.append(Fit(size, ratio, None, None, tuple(inputs), origin))
        if len(inputs) == 1 and inputs[0].bore and "inertia" in groups.get(None, {}):
            inertia = {"inertia": groups[None].pop("inertia")}
            listing.records.append(Record(size, ratio, None, None, "bore", inputs[0].bore, inertia, origin, line))
        if not any(groups.values()) and not inputs:
            return  # a row of dashes: the maker does not build this ratio
        for speed, own in (groups or {None: {}}).items():
            if own or speed or len(groups) < 2:
                axis = "input_speed" if speed else None
                listing.records.append(Record(size, ratio, None, None, axis, speed or 0.0, own, origin, line))

    def listing(self, row: Row) -> Listing | None:
        """The row's series: by its column, or as told, or the letters before its size, or else the file's name."""
        if "series" in self.named and not self.series:
            raise self.table.error(row[0], self.named["series"].index, "no series here or above it")
        letters = None if self.series or self.options.series else re.match(r"[^\W\d_]+(?=[\s_-]?\d)", self.size)
        stem = PureWindowsPath(self.table.name.partition(" [")[0]).stem
        code = self.series or self.options.series or (letters[0] if letters else stem)
        if (key := code_key(code)) not in self.listings:
            self.listings[key] = Listing(Heading(code, file=self.table.name, line=row[0]))
        listing, method = self.listings[key], self.options.method or self.text(row, "method").lower()
        if method and listing.heading.method != method:
            if listing.heading.method:
                raise self.table.error(
                    row[0], None, f"{code} has the method {listing.heading.method} above; it takes one"
                )
            listing.heading = replace(listing.heading, method=method)
        return listing

    def inputs(self, row: Row) -> list[Input]:
        if frames := self.text(row, "frames"):
            try:
                return [_adapter(text) for text in _frames(frames)]
            except ValueError as error:
                raise self.table.error(row[0], self.named["frames"].index, str(error)) from None
        code, bores = self.text(row, "flange"), self.text(row, "bore")
        if not code and not bores:
            return []
        pilot, circle, length = (self.quantity(row, name, "length") for name in _LENGTHS)
        if code and not (bores or pilot) and re.fullmatch(r"\d+ ?B(5|14)", code.upper()):
            try:
                return [_adapter(code)]
            except ValueError as error:
                raise self.table.error(row[0], self.named["flange"].index, str(error)) from None
        each: list[float | None] = [None]
        if bores:
            column, commas = self.named["bore"], "" if self.table.decimal == "," else ","
            cells = [bores] if type(bores) is not str else re.split(rf"(?:[\s/;|{commas}]|, )+(?=\d)", bores)
            each = [
                self.table.quantity((row[0], [cell] * len(row[1])), column.index, "length", column.unit)
                for cell in cells
            ]
        return [Input(code or f"{pilot or 0:g}/{circle or 0:g}", bore, pilot, circle, length) for bore in each]


def _size(cell: str) -> str:
    return re.sub(r"^(\d+)[.,]0$", r"\1", without_footnote(cell).rstrip("*†‡")) if cell else ""


def _frames(cell: str) -> list[str]:
    """`63-56`, `63B5, 71B14` or `63 B5/B14`."""
    frames: list[str] = []
    for number, mountings in re.findall(r"(\d+)\s*((?:[/ ]?\s*B\s*(?:5|14))*)", cell.upper()):
        frames += [f"{number}B{one}" for one in re.findall(r"5|14", mountings)] or [number]
    return frames or [cell]


def _adapter(text: str) -> Input:
    frame, mounting = read_frame(text)
    sizes = frame_dimensions(frame, mounting) if mounting else {}
    return Input(
        frame + (mounting or ""),
        sizes.get("shaft"),
        sizes.get("pilot"),
        sizes.get("bolt_circle"),
        None,
        frame,
        mounting,
    )


def _checked(table: Table, columns: list[Column]) -> list[Column]:
    names = {column.name for column in columns}
    for column in columns:
        if column.name is None and column.heading:
            close = [name for name in targets() if name not in names and len(name) > 4]
            replace(table, headings=[""] * column.index + [column.heading]).refuse_misspelt(
                {heading_name(n): n for n in close}
            )
    if "size" not in names:
        raise table.error(table.line, None, f'no size column; expected {_EXPECTED}. Name it with --map "HEADING=size"')
    kinds = {"input_speed": "speed", "ratio": "number", "bore": "length", **dict.fromkeys(_LENGTHS, "length")}
    for column in columns:
        kind = figures()[column.name].kind if column.name in figures() else kinds.get(column.name or "")
        if kind not in (None, "flag") and column.name != "ratio":
            table.check_unit(column.index, column.unit, kind or "")
    return [_in_percent(table, one) if one.name in figures() and figures()[one.name].most else one for one in columns]


def _one_series(listings: dict[str, Listing], code: str, name: str) -> list[Listing]:
    if code_key(code) in listings:
        return [listings[code_key(code)]]
    if len(listings) > 1:
        found = ", ".join(listing.heading.code for listing in listings.values())
        raise InputError(
            f"the table has several series, and {quoted(code)} is none of them. Allowed: {found}", name, key="--series"
        )
    (listing,) = listings.values()
    return [replace(listing, heading=replace(listing.heading, code=code))]


def read_table_file(file: File, options: Options) -> Reading:
    overrides = read_overrides(options.mapping)
    listings: dict[str, Listing] = {}
    reading = Reading([], {})
    for whole in read_tables(file, lambda cell: names_a_column(cell, overrides), _EXPECTED):
        columns, table = read_columns(whole, overrides)
        reading.columns[table.name] = columns = _checked(table, columns)
        rows = _Rows(table, [column for column in columns if column.name not in (None, UNUSED)], options, listings)
        for row in table.rows:
            rows.read(row)
    mapped = {
        heading_name(text)
        for own in reading.columns.values()
        for one in own
        for text in (one.heading, f"column {one.index + 1}")
    }
    if lost := [key for key in overrides if not any(key in heading for heading in mapped)]:
        headings = ", ".join(one.heading for own in reading.columns.values() for one in own)
        raise InputError(f"no column is headed {quoted(lost[0])}. Allowed: {headings}", file.name, key="--map")
    if not any(listing.records or listing.fits for listing in listings.values()):
        raise InputError("there are no figures under the headings", file.name)
    reading.listings = _one_series(listings, options.series, file.name) if options.series else list(listings.values())
    return reading
