"""A series: its units, their inputs, and their figures gathered from every file that speaks of it."""

import math
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache, cached_property
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..base import rule_names
from ..base.quantities import plain, show
from .curves import Curves, Floats, Points, build_curves
from .editions import safest, standing
from .figures import figures
from .file.schema import CodeNoteEntry
from .model import BY_INPUT, Heading, Input, Listing, Record, Unit, code_key, size_key
from .ordering.options import Options

_NO_TEMPLATE = CodeNoteEntry.model_construct(
    mark="incomplete", says="The catalogue gives no order code, so this names only the size and the ratio."
)
_RATING = "rated_torque"
_RATED_RANGE = {"lowest_rated_speed": 0, "highest_rated_speed": -1}


class Series:
    """Later listings complete or replace the figures of earlier ones, but the library's have no order among them.

    Input 0 is always "no flange".
    """

    noun = "catalogue"
    """What its figures are from."""
    is_typical = False
    is_industrial_class = False
    is_precision_class = False
    """It is one of the typical classes that give `estimates`."""
    is_direct = False
    """It stands for no gearbox."""
    lacks: Sequence[str] = ()
    """For each unit, what the job orders that it is not offered with."""
    is_placed = False
    other_names: Sequence[str] = ()
    """Of makers' types that it stands for."""

    def __init__(self, listings: Sequence[Listing]):
        self.listings = tuple(listings)
        self.heading: Heading = listings[0].heading
        for listing in listings[1:]:
            given = {key: value for key, value in vars(listing.heading).items() if value and key != "code"}
            given["options"] = {**self.heading.options, **listing.heading.options}
            self.heading = replace(self.heading, **given)
        self.code, self.base = self.heading.code, self
        self.figures = dict(figures()) | {
            name: figure for listing in listings for name, figure in listing.figures.items()
        }
        self.records = [record for listing in listings for record in listing.records]
        self.units: list[Unit] = []
        self.sizes: dict[str, list[int]] = {}
        self._index: dict[tuple[str, float | None, str | None], int] = {}
        self._points: dict[str, list[Points]] = {}
        self._curves: dict[str, Curves] = {}
        self._by_input: dict[str, Floats] = {}
        for record in self.records:
            if record.size is not None and (record.ratio is not None or record.version) and not record.origin.shared:
                self._add_unit(record.size, record.ratio, record.version)

    def _add_unit(self, size: str, ratio: float | None, version: str | None) -> None:
        key = size_key(size, self.code)
        if (key, ratio, version) not in self._index:
            others = self.sizes.setdefault(key, [])
            self._index[key, ratio, version] = len(self.units)
            self.units.append(Unit(self.code, self.units[others[0]].size if others else size, ratio, version))
            others.append(len(self.units) - 1)

    def matching(self, size: str | None, ratio: float | None, version: str | None, stages: float | None) -> list[int]:
        """The units that have all the keys given."""
        if size is not None and (ratio is not None or version):
            index = self._index.get((size_key(size, self.code), ratio, version))
            return [] if index is None else [index]
        found = range(len(self.units)) if size is None else self.sizes.get(size_key(size, self.code), [])
        counts = None if stages is None else self.curves("stages").values[:, 0]
        return [n for n in found if ratio in (None, self.units[n].ratio) and (counts is None or counts[n] == stages)]

    @cached_property
    def _by_figure(self) -> dict[str, list[Record]]:
        records = defaultdict(list)
        for record in self.records:
            for name in record.figures:
                records[name].append(record)
        return dict(records)

    @property
    def given(self) -> list[str]:
        """The figures that any unit has."""
        return [name for name in self.figures if self.has(name)]

    def has(self, name: str) -> bool:
        return name in self._by_figure

    def points(self, name: str) -> list[Points]:
        if name not in self._points:
            if len(self._yields_to) < 2:
                points = self._laid(name, self._by_figure.get(name, ()), [{} for _ in self.units])
            else:
                below, editions = self._editions(name)
                held = [self._holding(name, own) if own else one for one, own in zip(below, editions, strict=True)]
                points = self._laid(name, self._outside_the_library[1], held)
            self._points[name] = points
        return self._points[name]

    def _laid(self, name: str, records: Iterable[Record], below: Sequence[Points]) -> list[Points]:
        """A unit that no record speaks of keeps the very points that it had."""
        points = list(below)
        for record in (one for one in records if name in one.figures):
            for unit in self.matching(record.size, record.ratio, record.version, record.stages):
                own = points[unit]
                if own and next(iter(own.values())).axis != record.axis:
                    own = points[unit] = {}
                elif own is below[unit]:
                    own = points[unit] = dict(own)
                own[record.at] = record
        return points

    @cached_property
    def _yields_to(self) -> dict[str, frozenset[str]]:
        return {one.entry: one.yields_to for one in self.listings if one.entry}

    @cached_property
    def _outside_the_library(self) -> tuple[list[Record], list[Record]]:
        """The records that come before those of the library, and those that come after."""
        first = next(number for number, one in enumerate(self.listings) if one.entry)
        before, after = self.listings[:first], [one for one in self.listings[first:] if not one.entry]
        return [own for one in before for own in one.records], [own for one in after for own in one.records]

    def _editions(self, name: str) -> tuple[list[Points], list[dict[str, Points]]]:
        """Each unit's points without the library, and with each entry alone that gives it this figure."""
        below = self._laid(name, self._outside_the_library[0], [{} for _ in self.units])
        editions: list[dict[str, Points]] = [{} for _ in self.units]
        for listing in self.listings:
            for unit, own in enumerate(self._laid(name, listing.records, below) if listing.entry else ()):
                editions[unit] |= {} if own is below[unit] else {str(listing.entry): own}
            for unit in self._with_a_row(listing) if listing.entry and name == _RATING else ():
                editions[unit].setdefault(str(listing.entry), {})
        return below, editions

    def _with_a_row(self, listing: Listing) -> list[int]:
        """The units that a table of ratings has a row for. Where it prints a dash, another edition does not fill it."""
        rows = [one for one in listing.records if one.ratio is not None]
        rates = any(_RATING in one.figures for one in rows)
        return [unit for one in rows if rates for unit in self.matching(one.size, one.ratio, one.version, one.stages)]

    def _holding(self, name: str, editions: Mapping[str, Points]) -> Points:
        held = [editions[one] for one in standing(editions, self._yields_to)]
        return safest(self.figures[name], held) if all(held) else {}

    def with_option(self, name: str, unit: int, records: Sequence[Record]) -> Points:
        """A unit's points where an option's `records` give the figure. The last table holds, or else the editions."""
        last = {one.origin.file: one.origin for one in records}
        own = {file: {one.at: one for one in records if one.origin is origin} for file, origin in last.items()}
        if len(self._yields_to) < 2 or records[-1].origin.file not in self._yields_to:
            return own[records[-1].origin.file]
        editions = self._plain_editions(name)[unit] | {file: own[file] for file in own if file in self._yields_to}
        return self._holding(name, editions)

    @cached_property
    def _plain_editions(self) -> Callable[[str], list[dict[str, Points]]]:
        return cache(lambda name: self._editions(name)[1])

    def is_disputed(self, name: str) -> NDArray[np.bool_]:
        """For each unit, whether editions that both hold give it this figure otherwise."""
        base, disputed = self.base, np.zeros(len(self.units), dtype=bool)
        if len(base._yields_to) > 1:

            def differ(editions: Mapping[str, Points]) -> bool:
                held = (editions[one] for one in standing(editions, base._yields_to))
                return len({frozenset((at, one.figures[name]) for at, one in own.items()) for own in held}) > 1

            disputed[self.standing_for([n for n, own in enumerate(base._plain_editions(name)) if differ(own)])] = True
        return disputed

    @cached_property
    def rivals(self) -> dict[tuple[str, str], bool]:
        """Each two entries of the library that give one unit the same figure, and whether both still hold."""
        found: dict[tuple[str, str], bool] = {}
        names = self._by_figure if len(self._yields_to) > 1 else ()
        for entries in {tuple(sorted(own)) for name in names for own in self._plain_editions(name)}:
            held = set(standing(entries, self._yields_to))
            for pair in combinations(entries, 2):
                found[pair] = found.get(pair, False) or held >= set(pair)
        return dict(sorted(found.items()))

    def points_of(self, name: str, unit: int) -> Points:
        return self.points(name)[unit]

    def _build(self, name: str) -> Curves:
        return build_curves(name, self.points(name))

    def curves(self, name: str) -> Curves:
        if name not in self._curves:
            curves = self._build(name)
            if name in _RATED_RANGE:  # where there are ratings, they give the range
                rated = self.curves("rated_torque")
                stated = np.where(np.isnan(rated.values[:, 0]), curves.values[:, 0], np.nan)
                ends = np.where(rated.by_input, rated.at[:, _RATED_RANGE[name]], stated)
                curves = replace(curves, values=ends[:, None])
            self._curves[name] = curves
        return self._curves[name]

    @property
    def kind(self) -> str | None:
        """What kind of gearbox it is, in a few words."""
        return self.heading.kind or self.heading.title

    @cached_property
    def options(self) -> Options:
        return Options(self.code, self.heading.options)

    def standing_for(self, numbers: list[int]) -> list[int]:
        """Its units for those of its `base`."""
        return numbers

    @cached_property
    def is_built_in(self) -> bool:
        return all(record.origin.built_in for record in self.records)

    @cached_property
    def listings_by_size(self) -> dict[str, list[Listing]]:
        sizes: dict[str, list[Listing]] = defaultdict(list)
        for listing in self.listings:
            own: dict[str, Listing] = {}
            for record in listing.records:
                if (key := size_key(record.size or "", self.code)) not in own:
                    own[key] = replace(listing, records=[])
                    sizes[key].append(own[key])
                own[key].records.append(record)
        return dict(sizes)

    @cached_property
    def ratios(self) -> Floats:
        return np.array([unit.ratio for unit in self.units], dtype=float)

    @cached_property
    def own_torques(self) -> Floats:
        """Each unit's highest rated torque, or a gearmotor's output torque."""
        rated, output = (np.fmax.reduce(self.curves(name).values, axis=1) for name in ("rated_torque", "output_torque"))
        return np.asarray(np.where(np.isnan(rated), output, rated))

    @cached_property
    def frame_torques(self) -> Floats:
        """For each unit, the highest rated torque of its size: the measure of how large it is."""
        own = self.own_torques
        highest = np.empty_like(own)
        for units in self.sizes.values():
            highest[units] = np.fmax.reduce(own[units])
        return highest

    @cached_property
    def _fitting(self) -> list[tuple[list[int], tuple[Input, ...]]]:
        fitting = []
        for fit in (fit for listing in self.listings for fit in listing.fits):
            units = self.matching(fit.size, fit.ratio, None, fit.stages)
            within = [unit for unit in units if fit.max_ratio is None or self.ratios[unit] <= fit.max_ratio]
            fitting.append((within, fit.inputs))
        return fitting

    @cached_property
    def inputs(self) -> list[Input | None]:
        """Of two that take a motor, the one with the shorter gap grips more of its shaft, and so comes first."""
        listed = dict.fromkeys(one for _, inputs in self._fitting for one in inputs)
        return [None, *sorted(listed, key=lambda one: one.gap or 0)]

    @cached_property
    def offered(self) -> NDArray[np.bool_]:
        """Which unit takes which input."""
        return self._offered()

    def _offered(self) -> NDArray[np.bool_]:
        place = {one: index for index, one in enumerate(self.inputs)}
        offered = np.zeros((len(self.units), len(place)), dtype=bool)
        for units, inputs in self._fitting:
            offered[np.ix_(units, [place[one] for one in inputs])] = True
        return offered

    def varies_with_input(self, name: str) -> bool:
        return name in BY_INPUT.values() and any(one.axis in BY_INPUT for one in self._by_figure.get(name, ()))

    def by_input(self, name: str) -> Floats:
        """A figure for each unit and input. Without a flange, one by bore is the largest of any."""
        if name not in self._by_input:
            keys = {axis: np.array([_key(one, axis) for one in self.inputs]) for axis in BY_INPUT}
            table = np.full((len(self.units), len(self.inputs)), np.nan)
            for unit, own in enumerate(self.points(name)):
                for at, record in own.items():
                    table[unit, keys[record.axis] == at if record.axis else slice(None)] = record.figures[name]
                if name == BY_INPUT["bore"]:
                    table[unit, 0] = max((record.figures[name] for record in own.values()), default=np.nan)
            self._by_input[name] = table
        return self._by_input[name]

    def read(self, name: str, unit: Any, inlet: Any, value_of: Callable[[str], Any]) -> Any:
        """A figure for arrays of unit and input indices. `value_of` gives the method's speeds and margin.

        Beyond the rated input speeds a figure holds its end value, since a rule refers that case. Within them, a
        figure that is not printed near the speed is unknown, and so is one by output speed above its table.
        """
        if not self.has(name) and name not in _RATED_RANGE:
            return math.nan
        if self.varies_with_input(name):
            return self.by_input(name)[unit, inlet]
        curves = self.curves(name)
        if (shared := curves.shared) is not None:
            return shared
        value = curves.values[unit, 0]
        if curves.by_input.any():
            speed = value_of(rule_names.INPUT_SPEED)
            value = np.where(curves.by_input[unit], curves.read(unit, speed), value) if curves.slopes.size else value
            lowest, highest = self._reach(curves, float(np.max(value_of(rule_names.SPEED_MARGIN))))
            if np.isfinite(lowest).any() or np.isfinite(highest).any():
                value = np.where((speed < lowest[unit]) | (speed > highest[unit]), np.nan, value)
        if curves.by_output.any():
            speed = value_of(rule_names.TABLE_SPEED)
            within = np.where(speed <= curves.at[unit, -1], curves.read(unit, speed), np.nan)
            value = np.where(curves.by_output[unit], within, value)
        return value

    def _reach(self, curves: Curves, margin: float) -> tuple[Floats, Floats]:
        """The input speeds between which each unit's curve may be read."""
        rated_from, rated_to = (self.curves(name).values[:, 0] for name in _RATED_RANGE)
        first, last = curves.at[:, 0], curves.at[:, -1]
        return (
            np.where(curves.by_input & ~(first <= rated_from), first * (1 - margin) - 1e-6, -np.inf),
            np.where(curves.by_input & ~(last >= rated_to), last * (1 + margin) + 1e-6, np.inf),
        )

    @cached_property
    def has_cautions(self) -> bool:
        """Whether some figure's source has a note for whoever relies on it."""
        return any(record.origin.caution for listing in self.listings for record in listing.records)

    def records_read(self, name: str, unit: int, inlet: int, value_of: Callable[[str], float]) -> list[Record]:
        """The one record that a figure was read from, or the two that it lies between."""
        own = self.points_of(name, unit)
        if name in _RATED_RANGE and self.curves("rated_torque").by_input[unit]:
            rated = self.points_of("rated_torque", unit)
            return [rated[sorted(rated)[_RATED_RANGE[name]]]]
        axis = next(iter(own.values())).axis if own else None
        if axis is None:
            return list(own.values())
        if axis in BY_INPUT:
            one = self.inputs[inlet]
            if one is None and axis == "bore":
                return [max(own.values(), key=lambda record: record.figures[name])]
            return [own[at]] if (at := _key(one, axis)) in own else []
        speed = value_of(rule_names.INPUT_SPEED if axis == "input_speed" else rule_names.TABLE_SPEED)
        below = max((at for at in own if at <= speed + 1e-6), default=min(own))
        above = min((at for at in own if at >= speed - 1e-6), default=max(own))
        return [own[at] for at in sorted({below, above})]

    def cite(self, unit: int, records: Sequence[Record]) -> str:
        """Where in the catalogue the records stand."""
        cells = [
            show(record.at, {"bore": "length", "frame": "number"}.get(record.axis, "speed"))
            for record in records
            if record.axis
        ]
        first, named = records[0], self.units[unit]
        row = named.label if first.ratio is not None else named.frame if first.size else self.code
        side = "n2 " if first.axis == "output_speed" else f"{first.axis} " if first.axis in BY_INPUT else "n1 "
        at = f", {side}{'between ' * (len(cells) > 1)}{' and '.join(cells)}" if cells else ""
        return f"{' and '.join(dict.fromkeys(record.origin.cite(record.line) for record in records))}: {row}{at}"

    def designation(self, unit: int, inlet: int, options: Mapping[str, str]) -> str:
        """The maker's order code, as far as it is settled. `options` fill fields of it, in place of the unit's own."""
        named, one = self.units[unit], self.inputs[inlet]
        template = self.heading.bare_designation if one is None else self.heading.designation
        template = template or (self.heading.designation if self.inputs == [None] else None)
        if template is None:
            words = " ".join([replace(named, told_by="").label, *([one.flange] if one else [])]) + _bore_suffix(one)
            template = words.replace("{", "(")
        printed = self.options.printed(named.options)
        # An option that the template has no field for comes last, unless only the code with a motor input has it.
        for name in (name for name in printed if f"{{{name}}}" not in template + (self.heading.designation or "")):
            template += "" if one and self.options.entries[name].replaces_flange else f" {{{name}}}"
        fields = vars(named) | (vars(one) if one else {}) | printed | dict(options)

        def field(found: re.Match[str]) -> str:
            is_figure = found[1] in self.figures and found[1] not in printed
            value = self.curves(found[1]).values[unit, 0] if is_figure else fields.get(found[1])
            return "?" if value is None or value != value else value if isinstance(value, str) else plain(value)

        return " ".join(re.sub(r"\{(\w+)\}", field, template).split())

    def code_notes(self, unit: int, inlet: int) -> list[CodeNoteEntry]:
        """Why the maker might not accept this code as it stands."""
        named, one = self.units[unit], self.inputs[inlet]
        if not (self.heading.designation or self.heading.bare_designation or self.heading.code_notes):
            return [_NO_TEMPLATE]
        codes = {code_key(code) for _, code in self.options.with_defaults(named.options)}
        return [
            note
            for note in self.heading.code_notes
            if (not note.sizes or size_key(named.size, self.code) in (size_key(own, self.code) for own in note.sizes))
            and (not note.flanges or (one and code_key(one.flange) in map(code_key, note.flanges)))
            and (not note.codes or codes & set(map(code_key, note.codes)))
            and not (note.bare and one)
            and not codes & set(map(code_key, note.without))
        ]

    def code_mark(self, unit: int, inlet: int) -> str | None:
        return " and ".join(sorted({note.mark for note in self.code_notes(unit, inlet)})) or None


def _key(one: Input | None, axis: str) -> float:
    """An input's bore, or the number of its IEC frame."""
    value = getattr(one, axis, None)
    return float(value) if value and not str(value).endswith("C") else math.nan


def _bore_suffix(one: Input | None) -> str:
    return f" ø{plain(one.bore)}" if one and one.bore and not one.frame else ""
