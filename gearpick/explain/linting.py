"""Linting any file that holds figures, and importing a table."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..catalogue.columns import Column
from ..catalogue.completion import by_point, implied_efficiency
from ..catalogue.findings import Finding
from ..catalogue.library import built_in, check_listing, method_alias, over_built_in
from ..catalogue.lint_gearboxes import lint_listing
from ..catalogue.lint_motors import lint_motors
from ..catalogue.model import Listing, code_key
from ..catalogue.motor_table import motor_headings, read_motors
from ..catalogue.motors import built_in_list, built_in_lists
from ..catalogue.prices import read_prices
from ..catalogue.series import Series
from ..catalogue.table_rows import Options
from ..catalogue.user_files import MAX_CATALOGUE_VALUES, is_yaml, read_catalogue
from ..catalogue.vocabulary import meaning_of
from ..catalogue.yaml_writer import catalogue_text
from ..inputs.document import key_name, read_document
from ..inputs.errors import InputError, quoted, suggestion
from ..inputs.files import File
from ..inputs.tables import find_column, heading_name, read_tables
from ..rules.book import RuleBook, built_in_files, rule_book
from ..rules.factor_table import FactorTable
from ..rules.layer import read_layer, rule_id

_NEEDED = ("rated_torque", "efficiency")


def _table_gaps(table: FactorTable) -> Iterator[Finding]:
    for place in np.argwhere(np.isnan(table.values))[:50]:
        cell = ", ".join(f"{axis.name}: {axis.entry(index)}" for axis, index in zip(table.axes, place, strict=True))
        line = table.values[tuple(place[:-1])]
        known = np.flatnonzero(~np.isnan(line))
        last = table.axes[-1]
        at = np.arange(len(line)) if last.kind == "text" else last.at
        expected = float(np.interp(at[place[-1]], at[known], line[known])) if len(known) else None
        hint = "" if expected is None else f"; expected about {expected:.3g} from its neighbours"
        message = f"a gap at {cell}, so every check that reads it is unknown{hint}"
        yield Finding("error", "gap", table.file or "", table.line, f"table {table.name}", message, None, expected)


def _lint_rules(files: Iterable[File]) -> list[Finding]:
    return [gap for file in files for table in read_layer(file).tables.values() for gap in _table_gaps(table)]


def _missing(listing: Listing) -> Iterator[Finding]:
    """Units of a user's file that could never pass, for want of a figure."""
    series = over_built_in(listing)
    own = {
        unit: record for record in reversed(listing.records) if record.ratio for unit in series.matching(*record[:4])
    }
    for name in _NEEDED:
        others = ("output_torque",) if name == "rated_torque" else ("output_torque", "rated_power")
        lacking = [unit for unit in sorted(own) if not any(series.points(one)[unit] for one in (name, *others))]
        if lacking:
            record, more = own[lacking[0]], f" and {len(lacking) - 1} more" if lacking[1:] else ""
            message = f"no {name}; expected one, since the checks that need it are unknown"
            yield Finding(
                "warning", "gap", record.origin.file, record.line, series.units[lacking[0]].label + more, message
            )


def _lint_listings(listings: Sequence[Listing]) -> list[Finding]:
    return [finding for listing in listings for finding in (*lint_listing(listing), *_missing(listing))]


def _kind_of_table(file: File) -> str:
    def recognised(cell: str) -> bool:
        meaning = meaning_of(cell)
        return bool((meaning and meaning.names) or find_column(cell, motor_headings()))

    table = read_tables(file, recognised, "a catalogue or a list of motors")[0]
    cells = [*table.headings, *(cell for _, row in (*table.above[-1:], *table.rows[:1]) for cell in row)]
    names = {min(meaning.names) for cell in cells if (meaning := meaning_of(cell)) and len(meaning.names) == 1}
    if (
        any(heading_name(cell).startswith(("price", "preis", "prezzo")) for cell in cells)
        and "rated_torque" not in names
    ):
        return "prices"
    own = {found[0] for cell in table.headings if (found := find_column(cell, motor_headings()))}
    return "motors" if "ratio" not in names and "speed" in own and own & {"power", "rated_torque"} else "catalogue"


def lint_file(file: File) -> list[Finding]:
    """A catalogue, a list of motors, a rule file or a price list, recognised by its content."""
    if is_yaml(file):
        data = read_document(file, MAX_CATALOGUE_VALUES).data
        keys = {key_name(key): value for key, value in data.items()} if isinstance(data, dict) else {}
        if not isinstance(keys.get("series"), list) or not any(isinstance(one, dict) for one in keys["series"]):
            rule_book((file,))
            return _lint_rules([file])
    elif (kind := _kind_of_table(file)) == "motors":
        return lint_motors(read_motors(file))
    elif kind == "prices":
        read_prices(file)
        return []
    return _lint_listings(read_catalogue(file).listings)


def lint_built_in(codes: Sequence[str] = ()) -> list[Finding]:
    """Some series, or everything that is built in."""
    series = [built_in()[code_key(code)] for code in codes] or built_in().values()
    findings = [finding for one in series for listing in one.listings for finding in lint_listing(listing)]
    if not codes:
        findings += [finding for name in built_in_lists() for finding in lint_motors(built_in_list(name))]
        findings += _lint_rules(built_in_files().values())
    return list(dict.fromkeys(findings))


@dataclass(frozen=True)
class Import:
    """A table as catalogue YAML, with how it was read. `derived` and `unusable` count efficiencies from P1."""

    text: str
    columns: dict[str, list[Column]]
    units: dict[str, int]
    derived: int
    unusable: int
    findings: list[Finding]

    def to_dict(self) -> dict[str, Any]:
        mapping = [
            {"table": table, "heading": one.heading, "name": one.name, "unit": one.unit, "input_speed": one.speed}
            for table, own in self.columns.items()
            for one in own
        ]
        counts = {"units": self.units, "derived_efficiencies": self.derived, "unusable_powers": self.unusable}
        return {"mapping": mapping, **counts, "findings": [finding.to_dict() for finding in self.findings]}


def import_table(file: File, options: Options, book: RuleBook) -> Import:
    if is_yaml(file):
        raise InputError("this is YAML already: name it under `catalogues` as it is", file.name)
    if options.method:
        options = replace(options, method=rule_id(method_alias(options.method)))
        if options.method not in book.names:
            hint = suggestion(options.method or "", ["servo", *book.names])
            raise InputError(
                f"{quoted(options.method)} is not a method (add your own with --rules); {hint}", key="--method"
            )
    reading = read_catalogue(file, options)
    for listing in reading.listings:
        check_listing(listing)
    points = [point for listing in reading.listings for own in by_point(listing).values() for point in own.values()]
    implied = [value for point in points if "efficiency" not in point and (value := implied_efficiency(point))]
    return Import(
        text=catalogue_text(reading.listings),
        columns=reading.columns,
        units={listing.heading.code: len(Series([listing]).units) for listing in reading.listings},
        derived=sum(value <= 1 for value in implied),
        unusable=sum(value > 1 for value in implied),
        findings=_lint_listings(reading.listings),
    )
