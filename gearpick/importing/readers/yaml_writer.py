"""Writing listings that were read from a table as a catalogue YAML."""

import json
import re
from collections.abc import Iterator, Sequence
from pathlib import PureWindowsPath
from typing import Any

from ...base.notation import unambiguous
from ...base.quantities import plain
from ...base.units import KINDS
from ...catalogue.figures import figures
from ...catalogue.file.derived_figures import by_point, implied_efficiency
from ...catalogue.file.reading import CORRECTED
from ...catalogue.model import Input, Listing, Origin, Record
from ...inputs.files import printable
from ...inputs.schema import FORMAT
from ..layout.sources import Corrections


def _cell(value: Any) -> str:
    if value is None:
        return "~"
    if isinstance(value, list):
        return f"[{', '.join(map(_cell, value))}]"
    if isinstance(value, dict):
        return f"{{{', '.join(f'{key}: {_cell(one)}' for key, one in value.items() if one is not None)}}}"
    if not isinstance(value, str):
        return unambiguous(plain(value))
    is_plain = re.fullmatch(r"[A-Za-z][\w-]*", value, re.ASCII) and value.lower() not in (
        "null",
        "yes",
        "no",
        "on",
        "off",
    )
    return value if is_plain else json.dumps(printable(value), ensure_ascii=False)


def text_cell(text: str) -> str:
    """What a user typed, as a cell; nothing is a gap."""
    return text if re.fullmatch(r"[0-9][0-9.]*", text) else _cell(text or None)


def corrected_cell(cell: str, was: str) -> str:
    return f"{{{CORRECTED}: {cell}, was: {json.dumps(printable(was), ensure_ascii=False)}}}"


def _column(name: str) -> str:
    has_unit = name == "inertia" or (name in figures() and figures()[name].unit)
    return f"{name} [{KINDS[figures()[name].kind].unit}]" if has_unit else name


def _cells(record: Record, names: Sequence[str]) -> str:
    places = record.places or {}
    return " ".join(places[name].cell if name in places and name in record.figures else "-" for name in names)


def _table(code: str, records: Sequence[Record], has_derived: bool, fixes: Corrections) -> Iterator[str]:
    """The rows of one sheet that vary with the same thing, each marked with the row that it came from."""
    axis, names = records[0].axis, [name for name in figures() if any(name in one.figures for one in records)]
    has_cells = any(place.box or place.row != one.line for one in records for place in (one.places or {}).values())
    has_versions = any(one.version for one in records)
    columns = [
        "size",
        "version" if has_versions else "ratio",
        *([axis] if axis else []),
        *names,
        *["cells"] * has_cells,
    ]
    notes = [records[0].origin.note, caution := records[0].origin.caution]
    yield f"  - source: {_cell(PureWindowsPath(records[0].origin.file).name)}"
    if has_derived and axis == "input_speed" and not caution:
        notes.append("A missing efficiency is derived from rated_power, unless that implies more than 100 %.")
    if any(notes):
        yield f"    note: {_cell(' '.join(filter(None, notes)))}"
    if caution:
        yield "    warn: true"
    yield f"    for: {_cell({'series': code})}"
    yield f"    columns: {_cell([_column(name) for name in columns])}"
    yield "    rows:"

    def cell(record: Record, name: str, value: float | None) -> str:
        was = fixes.before((record.places or {}).get(name))
        return _cell(value) if was is None or value is None else corrected_cell(_cell(value), was)

    rows = [
        [_cell(one.size), _cell(one.version) if has_versions else cell(one, "ratio", one.ratio)]
        + [_cell(one.at)] * bool(axis)
        + [cell(one, name, one.figures.get(name)) for name in names]
        + [_cell(_cells(one, names))] * has_cells
        for one in records
    ]
    widths = [max((len(one) for one in column if one[0] != "{"), default=0) for column in zip(*rows, strict=True)]
    for record, row in zip(records, rows, strict=True):
        cells = ", ".join(cell.rjust(width) for cell, width in zip(row, widths, strict=True))
        yield f"      - [{cells}]" + f"   # row {record.line}" * bool(record.line and not has_cells)


def _adapters(listing: Listing) -> Iterator[str]:
    """One block for each distinct input, since two rows may give one code different bores or lengths."""
    takers: dict[Input, list[dict[str, Any]]] = {}
    for fit in listing.fits:
        for one in fit.inputs:
            entry = {"series": listing.heading.code, "size": fit.size, "ratio": fit.ratio, "flanges": [one.flange]}
            if entry not in takers.setdefault(one, [])[-1:]:
                takers[one].append(entry)
    for one, entries in takers.items():
        flange = {"code": one.flange, "frame": one.frame and one.frame + (one.mounting or ""), "bores": one.bore}
        flange |= {name: getattr(one, name) for name in ("pilot", "bolt_circle", "max_shaft_length")}
        yield from (f"  - flanges: [{_cell(flange)}]", "    fit:", *(f"      - {_cell(entry)}" for entry in entries))


def catalogue_text(listings: Sequence[Listing], fixes: Corrections) -> str:
    lines = ["# Written by `gearpick catalogue import`. Figures are in Nm, rpm, kW, N, mm, kg and arcmin; ~ is a gap."]
    lines += [f"schema: {FORMAT}", "series:"]
    lines += [
        f"  - {_cell({key: getattr(one.heading, key) for key in ('code', 'maker', 'method', 'kind')})}"
        for one in listings
    ]
    tables: list[str] = []
    for listing in listings:
        points = (point for own in by_point(listing).values() for point in own.values())
        derived = any("efficiency" not in point and implied_efficiency(point) for point in points)
        groups: dict[tuple[Origin, str | None], list[Record]] = {}
        for record in listing.records:
            groups.setdefault((record.origin, record.axis), []).append(record)
        tables += [
            line for records in groups.values() for line in _table(listing.heading.code, records, derived, fixes)
        ]
    adapters = [line for listing in listings for line in _adapters(listing)]
    lines += [*(["", "tables:", *tables] if tables else []), *(["", "adapters:", *adapters] if adapters else [])]
    return "\n".join(lines) + "\n"
