"""Reading a catalogue YAML into listings."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import product
from typing import Any

from ...base.errors import coded, hinted, quoted, sentence_of, suggestion
from ...base.notation import read_number, split_fraction, split_quantity
from ...base.quantities import in_unit, read_flag
from ...base.sentences import figure_name
from ...base.units import KINDS
from ...inputs.document import Document, KeyPath, key_name
from ...inputs.tables.table import Place, is_gap
from ...inputs.validation import validate
from ..figures import figures
from ..frames import read_frame
from ..model import AXES, BY_INPUT, Fit, Heading, Input, Listing, Origin, Record, code_key
from .schema import AdapterEntry, CatalogueFile, FlangeEntry, TableEntry

MAX_RECORDS = 500_000
_KEY_KINDS = {"ratio": "number", "stages": "number", "input_speed": "speed", "output_speed": "speed", "bore": "length"}
_KEY_KINDS["frame"] = "number"
_PLAIN = re.compile(r"\d{1,9}(?:\.\d{1,2})?", re.ASCII)
_TEXT_KEYS = ("series", "size", "version", "option")
CORRECTED = "corrected"
"""A cell that the user has corrected is written `{corrected: 84, was: 8O4}`."""


@lru_cache(maxsize=256)
def split_column(column: str) -> tuple[str, str]:
    """The name and the unit of `inertia [kg cm2]`."""
    name, _, unit = column.partition("[")
    return key_name(name), unit.rstrip("] ").strip()


def is_key_column(column: str) -> bool:
    """Whether it says what a row is about, and holds no figure."""
    return split_column(column)[0] in (*_TEXT_KEYS, *_KEY_KINDS, "figure")


def _as_corrected(cell: Any) -> tuple[Any, str | None]:
    """A cell's value, and what stood there before the user corrected it."""
    if not isinstance(cell, dict):
        return cell, None
    own = {key_name(key): one for key, one in cell.items()}
    if own.keys() - {"was"} != {CORRECTED}:
        raise ValueError(
            hinted("expected one value in this cell. ", "A correction is written {corrected: 84, was: 48}")
        )
    return own[CORRECTED], _text(own.get("was") or "")


def read_cell(cell: str, kind: str, unit: str) -> float:
    if kind == "flag":
        return float(read_flag(cell))
    if not unit and _PLAIN.fullmatch(cell) and not KINDS[kind].needs_unit:
        return float(cell)
    if fraction := split_fraction(cell, unit):
        return in_unit(*fraction, kind, cell)
    parts = split_quantity(re.sub(r"\s*:\s*1$", "", cell))
    if parts is None:
        raise ValueError(f"{quoted(cell)} is not a number")
    return in_unit(read_number(cell, parts[0]), parts[1] or unit, kind, cell)


def _text(cell: Any) -> str:
    if not isinstance(cell, str):
        raise ValueError("expected one value in this cell")
    return cell.strip()


def _key_values(column: str, cell: Any) -> tuple[str, list[Any]]:
    """A key, and the values that a cell gives it: one, or a list."""
    name, unit = split_column(column)
    texts = [_text(one) for one in (cell if isinstance(cell, list) else [cell]) if one is not None]
    if name in _TEXT_KEYS:
        return name, texts or [None]
    if name not in _KEY_KINDS:
        raise ValueError(hinted(f"{quoted(name)} is not a key; ", suggestion(name, [*_TEXT_KEYS, *_KEY_KINDS])))
    values = [read_cell(text, _KEY_KINDS[name], unit) for text in texts]
    if any(value <= 0 for value in values):
        raise ValueError(figure_name(name) + hinted(" is out of range. ", "Allowed: more than 0"))
    return name, values or [None]


def _figure_value(column: str, cell: Any) -> dict[str, float] | None:
    """The figure in a cell; None for a gap, and nothing for `unknown`."""
    name, unit = split_column(column)
    if name not in figures():
        raise ValueError(hinted(f"{quoted(name)} is not a figure; ", suggestion(name, figures(), most=60)))
    if cell is None or is_gap(text := _text(cell)):
        return None
    figure = figures()[name]
    try:
        return (
            {}
            if text.casefold() == "unknown"
            else {name: figure.bounded(read_cell(text, figure.kind, unit or figure.unit))}
        )
    except ValueError as error:
        raise ValueError(figure_name(name) + ": " + sentence_of(error)) from None


@dataclass
class _Reader:
    document: Document
    built_in: bool
    listings: dict[str, Listing]
    count: int = 0

    def listing(self, code: str | None) -> Listing:
        if code is None and len(self.listings) == 1:
            return next(iter(self.listings.values()))
        if code is None or code_key(code) not in self.listings:
            codes = [listing.heading.code for listing in self.listings.values()]
            raise ValueError(hinted("name a series that this file declares; ", suggestion(code or "", codes)))
        return self.listings[code_key(code)]

    def table(self, entry: TableEntry, path: KeyPath) -> None:
        name = self.document.name or ""
        origin = Origin(entry.source, name, self.built_in, entry.note, entry.note if entry.warn else None, entry.shared)
        at = path
        try:
            if len(entry.across) > 1:
                raise ValueError("`across` takes one key")
            keys = dict(_key_values(key, cell) for key, cell in entry.keys.items())
            across = [_key_values(key, cell) for key, cells in entry.across.items() for cell in cells]
            for number, row in enumerate(entry.rows):
                at = (*path, "rows", number)
                line = self.document.line(at)
                for own, values, was in _row_cells(entry, row, keys, across):
                    source = origin if was is None else replace(origin, corrected_from=was)
                    self.add(own, values, source, line, _places(entry, row, name))
        except ValueError as error:
            raise self.document.error(at, sentence_of(error)) from None

    def add(
        self, keys: dict[str, list[Any]], values: dict[str, float], origin: Origin, line: int | None, places: Any
    ) -> None:
        axes = [axis for axis in AXES if keys.get(axis, [None]) != [None]]
        if len(axes) > 1:
            raise ValueError(f"a figure varies with only one of {' and '.join(axes)}")
        axis = axes[0] if axes else None
        if axis in BY_INPUT and set(values) - {BY_INPUT[axis]}:
            raise ValueError(f"only {BY_INPUT[axis]} varies with the {axis}")
        names = ("series", "size", "ratio", "version", "stages", axis or "")
        for code, size, ratio, version, stages, at in product(*(keys.get(name, [None]) for name in names)):
            own = values
            if stages is not None and size is not None and ratio is not None:
                own, stages = values | {"stages": stages}, None
            self.count += 1
            if self.count > MAX_RECORDS:
                raise ValueError(coded("too-large", f"more than the limit of {MAX_RECORDS:,} entries in one file"))
            record = Record(size, ratio, version, stages, axis, at or 0.0, own, origin, line, places)
            listing = self.listing(code)
            for option in keys.get("option", [None]):
                if option is None:
                    listing.records.extend(split_by_axis(record))
                    continue
                codes = [one.code for entry in listing.heading.options.values() for one in entry.choices]
                if code_key(option) not in map(code_key, codes):
                    raise ValueError(
                        hinted(f"{quoted(option)} is no option that this file declares; ", suggestion(option, codes))
                    )
                listing.by_option += [(option, one) for one in split_by_axis(record)]

    def adapters(self, entry: AdapterEntry, path: KeyPath) -> None:
        origin = Origin(entry.source, self.document.name or "", self.built_in, entry.note)
        at = path
        try:
            inputs: dict[str, list[Input]] = {}
            for number, flange in enumerate(entry.flanges):
                at = (*path, "flanges", number)
                inputs.setdefault(code_key(flange.code), []).extend(inputs_of(flange))
            for number, fit in enumerate(entry.fit):
                at = (*path, "fit", number)
                if unknown := [code for code in fit.flanges if code_key(code) not in inputs]:
                    codes = dict.fromkeys(flange.code for flange in entry.flanges)
                    raise ValueError(
                        hinted(f"{quoted(unknown[0])} is not among the flanges; ", suggestion(unknown[0], codes))
                    )
                named = [one for code in fit.flanges for one in inputs[code_key(code)]]
                taken = tuple(one for one in named if not fit.bores or one.bore in fit.bores)
                self.listing(fit.series).fits.append(Fit(fit.size, fit.ratio, fit.stages, fit.max_ratio, taken, origin))
        except ValueError as error:
            raise self.document.error(at, sentence_of(error)) from None


def split_by_axis(record: Record) -> list[Record]:
    """A mass printed in a row for 1400 rpm holds at every speed."""
    if record.axis in (None, *BY_INPUT):
        return [record]
    varying = {name: value for name, value in record.figures.items() if figures()[name].by_speed}
    if len(varying) == len(record.figures):
        return [record]
    fixed = {name: value for name, value in record.figures.items() if name not in varying}
    return [record._replace(figures=varying), record._replace(axis=None, at=0.0, figures=fixed)]


def inputs_of(flange: FlangeEntry) -> list[Input]:
    frame, mounting = read_frame(flange.frame) if flange.frame else (None, None)
    dimensions = (flange.pilot, flange.bolt_circle, flange.max_shaft_length)
    return [
        Input(flange.code, bore, *dimensions, frame, mounting, flange.thread, flange.gap)
        for bore in flange.bores or [None]
    ]


def _places(entry: TableEntry, row: list[Any], file: str) -> dict[str, Place] | None:
    """A last column `cells` says where each figure of the row is printed in the source: r7c3 r7c2 -."""
    if entry.columns[-1:] != ("cells",):
        return None
    names = [name for name, _ in map(split_column, entry.columns[:-1]) if name not in (*_TEXT_KEYS, *_KEY_KINDS)]
    cells = (re.fullmatch(r"r(\d{1,9})c(\d{1,9})", one) for one in str(row[-1]).split())
    return {name: Place(file, None, int(one[1]), int(one[2])) for name, one in zip(names, cells, strict=False) if one}


def _row_cells(
    entry: TableEntry, row: list[Any], keys: dict[str, list[Any]], across: list[tuple[str, list[Any]]]
) -> Iterator[tuple[dict[str, list[Any]], dict[str, float], str | None]]:
    """The keys and figures of a row's own columns, then of each of its cells across.

    A corrected figure comes apart from the others, with what it was. A corrected key marks the whole row.
    """
    if len(row) != len(entry.columns) + len(across):
        raise ValueError(f"{len(row)} cells, where the table has {len(entry.columns) + len(across)} columns")
    keys, figure, row_was = dict(keys), entry.figure, None
    values: dict[str, float] = {}
    corrections: list[tuple[dict[str, float], str]] = []
    for column, (cell, was) in zip(entry.columns, map(_as_corrected, row), strict=False):
        name = split_column(column)[0]
        if name == "figure":
            figure = _text(cell)
        elif name in _TEXT_KEYS or name in _KEY_KINDS:
            keys.update([_key_values(column, cell)])
            row_was = row_was if was is None else f"{name.replace('_', ' ')} {was}"
        elif name != "cells" and was is None:
            values |= _figure_value(column, cell) or {}
        elif name != "cells" and was is not None and (own := _figure_value(column, cell)):
            corrections.append((own, was))
    if values or not (across or corrections):
        yield keys, values, row_was
    yield from ((keys, *one) for one in corrections)
    if across and figure is None:
        raise ValueError("say which figure the cells across hold, with `figure`")
    for (name, at), (cell, was) in zip(across, map(_as_corrected, row[len(entry.columns) :]), strict=True):
        if (value := _figure_value(figure or "", cell)) is not None:
            yield keys | {name: at}, value, row_was if was is None else was


def read_listings(document: Document, built_in: bool = False) -> list[Listing]:
    file = validate(CatalogueFile, document)
    listings = {}
    for number, entry in enumerate(file.series):
        if code_key(entry.code) in listings:
            raise document.error(("series", number, "code"), "this series is declared twice")
        place: dict[str, Any] = {"file": document.name, "line": document.line(("series", number))}
        place["options"] = {key_name(name): own for name, own in entry.options.items()}
        listings[code_key(entry.code)] = Listing(Heading(**dict(entry) | place))
    reader = _Reader(document, built_in, listings)
    for number, table in enumerate(file.tables):
        reader.table(table, ("tables", number))
    for number, adapters in enumerate(file.adapters):
        reader.adapters(adapters, ("adapters", number))
    return list(listings.values())
