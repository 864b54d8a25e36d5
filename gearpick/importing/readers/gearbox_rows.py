"""The rows of a maker's table, as records of its series."""

import math
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from pathlib import PureWindowsPath
from statistics import median

from ...base.errors import InputError, code_of, hinted, quoted, sentence_of
from ...base.notation import TwoReadings
from ...base.quantities import plain
from ...catalogue.figures import figures
from ...catalogue.model import Fit, Heading, Input, Listing, Origin, Record, code_key
from ...inputs.tables.table import Place, Table, is_gap
from ...inputs.tables.workbook.cells import Row
from ..doubts import Doubts
from ..layout.size_blocks import NO_SIZE
from ..layout.subheadings import DITTO, Context
from ..meaning.adapters import adapter, adapters_in, inputs_of
from ..meaning.cells import numbers_in, ratio_in, ratio_spans, read_figure
from ..meaning.columns import Column
from ..options import Options
from ..physics.kinds import usual_speed
from .cautions import Cautions
from .gearmotors import MOTOR_SPEED
from .price_table import currency_of, price_in

_TOTALS = {"total", "totals", "grand total", "sum", "summe", "gesamt", "totale"}
_GROUPED_SPEED = re.compile(r"\d[.,]\d00")
_SAME_PROPORTION = 0.02
AT_LEAST = "The rating is at least M2 × fs of a gearmotor, whose fs is printed only as a bound."
Values = dict[float | None, dict[str, float]]
"""A row's figures, by the input speed that they are for."""


class RowReader:
    """Reads a table's rows in order. A key that is left empty is the one above it."""

    def __init__(
        self, table: Table, columns: list[Column], options: Options, listings: dict[str, Listing], doubts: Doubts
    ):
        self.table, self.options, self.listings, self.doubts = table, options, listings, doubts
        self.named = {column.name: column for column in columns if column.name not in figures()}
        self.adapters = [column for column in columns if column.frame]
        self.figures = [(one, figures()[one.name]) for one in columns if one.name in figures() and not one.frame]
        self.figures.sort(key=lambda pair: pair[0].name != "rated_torque")  # others may be multiples of it
        self.is_gearmotors = {"service_factor", "rated_torque"} <= {column.name for column in columns}
        self.origin = Origin("", table.name, built_in=False, row_word="row")
        self.cautions = Cautions(table, (one.index for one, _ in self.figures))
        self.speeds = {column.speed for column, _ in self.figures} - {None}
        self.at = Context(table, self.named, len(self.speeds) > 1)
        self.fixed_ratio: float | None = None
        self.lacks_ratio = False
        self.version: str | None = None
        self.prices: list[dict[str, str]] = []
        self.seen: set[object] = set()
        """Each size and ratio, with every speed and input that has had a row."""
        self.spans: list[tuple[list[tuple[float, float]], Listing, str, Row]] = []
        """Rows for a range of ratios, which wait until the ratios are known."""
        self.places: dict[float | None, dict[str, Place]] = {}

    def text(self, row: Row, name: str) -> str:
        cell = row[1][self.named[name].index] if name in self.named else ""
        return "" if is_gap(cell) or cell in DITTO else cell

    def lost(self, row: Row, column: int, error: ValueError, what: str) -> None:
        self.doubts.lose(self.table.error(row[0], column, sentence_of(error)), what, self.table.place(row[0], column))

    def read_speed(self, row: Row) -> None:
        """The input speed of this row and of those below it."""
        column, at = self.named.get("input_speed"), self.at
        speed = None
        if column and self.text(row, "input_speed"):
            if (speed := self.table.quantity(row, column.index, "speed", column.unit) or 0) <= 0:
                raise self.table.error(row[0], column.index, hinted("out of range. ", "Allowed: more than 0"))
        if speed is None and at.maybe_speed and len(self.speeds) < 2:
            raise at.maybe_speed
        at.speed, at.maybe_speed = speed or at.speed, None
        if column is None:
            return
        cell = row[1][column.index]
        if speed and speed < 10 and _GROUPED_SPEED.fullmatch(cell):
            message = f"{quoted(cell)} could be {plain(speed * 1000)} or {plain(speed)}: write one of those"
            raise self.table.error(row[0], column.index, message)
        if (speed and len(self.speeds) == 1 and speed not in self.speeds) or (cell and is_gap(cell)):
            for one, figure in self.figures:
                if figure.name == "rated_torque" and not is_gap(row[1][one.index]):
                    if speed and one.speed:
                        message = f"this differs from the {plain(one.speed)} rpm of {quoted(one.heading)}: keep one"
                        raise self.table.error(row[0], column.index, message)
                    if not speed and not one.speed and at.speed:
                        message = "a rating with no input speed; give it, or leave the cell empty for the one above"
                        raise self.table.error(row[0], column.index, message)

    def figure(self, row: Row, column: Column, known: Mapping[str, float]) -> float | None:
        """None for a gap, and for a cell that cannot be used."""
        if is_gap(row[1][column.index]):
            return None
        try:
            own = (one for one in (column, *column.twins) if not is_gap(row[1][one.index]))
            figure = figures()[str(column.name)]
            return figure.safe([read_figure(self.table, row, one.index, figure, one.unit, known) for one in own])
        except ValueError as error:
            if isinstance(error, TwoReadings) and not self.table.is_printed:
                raise self.table.error(row[0], column.index, sentence_of(error)) from None
            self.lost(row, column.index, error, "cell")
            return None

    def values(self, row: Row) -> Values:
        """A speed with only gaps is kept, to mark them."""
        groups: Values = {}
        self.places = {}
        for column, figure in self.figures:
            speed = None
            if figure.by_speed:
                overruled = self.at.speed and column.inherited and len(self.speeds) == 1
                speed = self.at.speed if overruled else column.speed or self.at.speed or self.options.input_speed
            own = groups.setdefault(speed, {})
            known = own if len(groups) == 1 else {name: one[name] for one in groups.values() for name in one}
            if (value := self.figure(row, column, known)) is not None:
                own[figure.name] = value
                self.places.setdefault(speed, {})[figure.name] = self._place(row, column)
        return groups

    def _place(self, row: Row, column: Column) -> Place:
        """A torque from a picture is confirmed by its twin, if they have the same proportion as in the other rows."""
        place = self.table.place(row[0], column.index)
        if place.is_picture and column.twins:
            own, other = (numbers_in(self.table, one.index) for one in (column, column.twins[0]))
            shares = {line: other[line] / one for line, one in own.items() if line in other}
            if len(shares) > 2 and abs(shares.get(row[0], 0) / median(shares.values()) - 1) < _SAME_PROPORTION:
                return place._replace(is_picture=False)
        return place

    def rating_of_gearmotor(self, row: Row, groups: Values, ratio: float | None) -> Values:
        """M2 is what the motor gives, and the gearbox carries M2 × fs. The mass is with the motor, and so of no use."""
        flat = {name: value for own in groups.values() for name, value in own.items()}
        places = {name: place for own in self.places.values() for name, place in own.items()}
        if "rated_torque" not in flat or "service_factor" not in flat:
            return {}
        speed = next((one for one, own in groups.items() if "rated_torque" in own), None)
        implied = flat.get("printed_speed", 0) * (ratio or 0)
        if speed and implied and abs(implied / speed - 1) > 0.15 + 0.5 / flat["printed_speed"]:
            speed = usual_speed(implied, 0.1) or speed  # a motor with other poles
        rating, power = flat["rated_torque"] * flat["service_factor"], flat.get("motor_power", flat.get("rated_power"))
        digits = max(0, 2 - math.floor(math.log10(rating)))
        own = {"rated_torque": math.floor(rating * 10**digits + 1e-6) / 10**digits}
        own |= {name: flat[name] for name in ("radial_load", "axial_load", "efficiency") if name in flat}
        if power and "efficiency" not in own:
            own["rated_power"] = float(f"{power * flat['service_factor']:.4g}")
        sure = places["rated_torque"].sure and places["service_factor"].sure
        places["rated_torque"] = places["rated_torque"]._replace(sure=sure)
        self.places = {speed: {name: places[name] for name in own if name in places and name != "rated_power"}}
        is_bound = any(row[1][one.index][:1] in ">≥" for one, _ in self.figures if one.name == "service_factor")
        self.origin = replace(
            self.origin, note=AT_LEAST if is_bound else "The rating is M2 × fs of a gearmotor, rounded down."
        )
        return {speed: own}

    def read(self, row: Row) -> None:
        try:
            self._read(row)
        except InputError as error:
            if not self.table.is_printed:
                raise
            self.doubts.lose(error, "row")

    def _read(self, row: Row) -> None:
        at = self.at
        if row[1][0].rstrip(":").lower() in _TOTALS or at.takes(row):
            return
        self.table.check_width(row)
        size = at.enter(self.text(row, "series").rstrip("."), self.text(row, "size"))
        if at.size in ("", NO_SIZE):
            message = "no size here or above it; give each block's size in its first row"
            raise self.table.error(row[0], self.named["size"].index if "size" in self.named else None, message)
        self.read_speed(row)
        groups, ratio, column = self.values(row), self.fixed_ratio, self.named.get("ratio")
        inputs = inputs_of(self.table, row, self.named, lambda name: self.text(row, name))
        if column and (cell := self.text(row, "ratio")):
            try:
                ratio = ratio_in(self.table, cell, row[0], column.index)
            except ValueError as error:
                if spans := ratio_spans(cell) if not isinstance(error, TwoReadings) and type(cell) is str else None:
                    return self.spans.append((spans, self.listing(row), at.size, row))
                if code_of(error) in ("ambiguous-number", "date-for-number"):
                    raise self.table.error(row[0], column.index, sentence_of(error)) from None
                at.ratio = None
                return self.lost(row, column.index, error, "row")
            for own in self.places.values():
                own["ratio"] = self.table.place(row[0], column.index)
        rated = any("rated_torque" in own for own in groups.values())
        if self.lacks_ratio:
            return self._gearmotor(row, groups)
        if ratio is None and column and (rated or not size):
            repeats = "input_speed" in self.named or self.is_gearmotors or inputs or not self.table.is_printed
            if (ratio := at.ratio) is None or row[1][column.index] not in ("", *DITTO) or not repeats:
                raise self.table.error(row[0], column.index, "this row has no ratio")
            if rated and not self._is_another_speed(ratio, groups, inputs):
                return self.lost(row, column.index, ValueError("this row has no ratio"), "row")
        self.seen.add((at.size, ratio, at.speed, *inputs))
        at.ratio = ratio
        if self.fixed_ratio and not rated and any(one.name == "rated_torque" for one, _ in self.figures):
            return
        groups = self.rating_of_gearmotor(row, groups, ratio) if self.is_gearmotors else groups
        self.add(self.listing(row), row, groups, inputs)

    def _is_another_speed(self, ratio: float, groups: Values, inputs: list[Input]) -> bool:
        """A row with no ratio has the one above only if it is for another speed, input or motor, and its n2 agrees."""
        speeds = [(speed, own["printed_speed"]) for speed, own in groups.items() if speed and "printed_speed" in own]
        if self.is_gearmotors:
            return all(usual_speed(ratio * printed, 0.06 + 0.5 / printed) for _, printed in speeds)
        agrees = all(abs(speed / ratio - printed) < 0.1 * printed + 0.5 for speed, printed in speeds)
        return agrees and (self.at.size, ratio, self.at.speed, *inputs) not in self.seen

    def _gearmotor(self, row: Row, groups: Values) -> None:
        own = {name: value for group in groups.values() for name, value in group.items()}
        own |= {"rated_power": own.pop("motor_power")} if "motor_power" in own else {}
        if not own.keys() >= {"printed_speed", "rated_torque", "rated_power"}:
            message = "a gearmotor with no ratio needs its speed, its torque and its motor's power"
            return self.doubts.lose(self.table.error(row[0], None, message), "row")
        places = {name: place for group in self.places.values() for name, place in group.items()}
        motor = self.text(row, "motor_name") or f"{plain(round(own['rated_power'], 3))} kW"
        self.version, self.at.ratio = f"{plain(own['printed_speed'])} rpm {motor}", MOTOR_SPEED / own["printed_speed"]
        self.places = {MOTOR_SPEED: places | {"rated_power": places.get("motor_power") or places["rated_power"]}}
        self.add(self.listing(row), row, {MOTOR_SPEED: own}, [])

    def _price(self, listing: Listing, row: Row) -> None:
        column = self.named["price"].index
        try:
            if (cents := price_in(self.table, row, column)) is not None:
                own = {"series": listing.heading.code, "size": " ".join(filter(None, (self.at.size, self.version)))}
                own |= {"ratio": plain(self.at.ratio) if self.at.ratio and not self.version else ""}
                self.prices.append(own | {"price": f"{cents / 100:.2f}", "currency": self.currency or ""})
        except InputError as error:
            self.doubts.lose(error, "cell", self.table.place(row[0], column))

    @cached_property
    def currency(self) -> str | None:
        return currency_of(self.table, self.named["price"].index)

    def finish(self) -> None:
        for spans, listing, size, row in self.spans:
            self.at.size = size
            own = {one.ratio for one in listing.records if one.size == self.at.size and one.ratio}
            listed = {low for low, high in spans if low == high}
            for self.at.ratio in sorted(listed | {one for one in own if any(a <= one <= b for a, b in spans)}):
                self.add(listing, row, self.values(row), [])

    def add(self, listing: Listing, row: Row, groups: Values, inputs: list[Input]) -> None:
        size, ratio, origin = self.at.size, self.at.ratio, self.cautions.put_on(self.origin, row[0])
        places = [place for own in self.places.values() for place in own.values()]
        line = places[0].row if places else row[0]
        if "price" in self.named:
            self._price(listing, row)

        def record(axis: str | None, at: float, own: dict[str, float], cells: Mapping[str, Place] | None) -> None:
            listing.records.append(Record(size, ratio, self.version, None, axis, at, own, origin, line, cells))

        if len(inputs) == 1 and inputs[0].bore and "inertia" in groups.get(None, {}):
            record("bore", inputs[0].bore, {"inertia": groups[None].pop("inertia")}, self.places[None])
        lowest: dict[float, tuple[float, Place]] = {}
        for column in self.adapters if any(groups.values()) else ():
            cell, one = row[1][column.index], adapter(str(column.frame))
            if not is_gap(cell) and not cell[0].isdigit():
                inputs = [*inputs, *(adapters_in(f"{one.frame} {cell}") if re.match("B(5|14)", cell) else [one])]
            elif (torque := self.figure(row, column, {})) is not None:
                inputs, frame = [*inputs, one], float(str(one.frame))
                if frame not in lowest or torque < lowest[frame][0]:
                    lowest[frame] = torque, self.table.place(row[0], column.index)
        for frame, (torque, place) in lowest.items():
            record("frame", frame, {"adapter_torque": torque}, {"adapter_torque": place})
        if inputs:
            listing.fits.append(Fit(size, ratio, None, None, tuple(dict.fromkeys(inputs)), origin))
        if not any(groups.values()) and not inputs:
            return  # a row of dashes: the maker does not build this ratio
        for speed, own in (groups or {None: {}}).items():
            if own or speed or len(groups) < 2:
                record("input_speed" if speed else None, speed or 0.0, own, self.places.get(speed))

    def listing(self, row: Row) -> Listing:
        """The row's series: by its column, or as told, or the letters before its size, or else the file's name."""
        at = self.at
        if "series" in self.named and not at.series:
            raise self.table.error(row[0], self.named["series"].index, "no series here or above it")
        letters = None if at.series or self.options.series else re.match(r"[^\W\d_]+(?=[\s_-]?\d)", at.size)
        code = at.series or self.options.series or (letters and letters[0])
        code = code or self.options.unnamed or PureWindowsPath(re.split(r" \[|, page ", self.table.name)[0]).stem
        if (key := code_key(code)) not in self.listings:
            self.listings[key] = Listing(Heading(code, file=self.table.name, line=row[0]))
        listing, method = self.listings[key], self.options.method or self.text(row, "method").lower()
        if method and listing.heading.method != method:
            if listing.heading.method:
                message = f"{code} has the method {listing.heading.method} above; it takes one"
                raise self.table.error(row[0], None, message)
            listing.heading = replace(listing.heading, method=method)
        return listing
