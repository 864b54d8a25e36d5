"""Linting any file that holds figures."""

import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from ...base.sentences import figure_name
from ...catalogue.built_in import built_in, index, method_name, over_built_in
from ...catalogue.figures import declaring
from ...catalogue.file.derived_figures import completed
from ...catalogue.file.own_figures import declared_in, sharing_figures
from ...catalogue.finding import Finding
from ...catalogue.lint.gearboxes import lint_listing
from ...catalogue.lint.motors import lint_motors
from ...catalogue.lint.parts import lint_parts
from ...catalogue.model import Listing, code_key
from ...catalogue.motors import built_in_list, built_in_lists
from ...importing.readers.file_kinds import is_yaml, kind_of_file, read_catalogue
from ...importing.readers.motor_file import read_motors
from ...importing.readers.part_table import read_parts
from ...importing.readers.reading import Reading
from ...inputs.files import File
from ...library.overlay import read_prices
from ...rules.book import built_in_layer, built_in_names, rule_book
from ...rules.language.factor_table import FactorTable
from ...rules.loading.layer import Layer, read_layer
from ...rules.loading.overrides import unread_overrides
from ...rules.loading.slips import slips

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


def _lint_rules(layers: Iterable[Layer]) -> list[Finding]:
    return [gap for layer in layers for table in layer.tables.values() for gap in _table_gaps(table)]


def _missing(listing: Listing) -> Iterator[Finding]:
    """Units of a user's file that lack a rating, or the efficiency of what may be a worm."""
    series = over_built_in(completed(listing))
    own = {
        unit: record for record in reversed(listing.records) if record.ratio for unit in series.matching(*record[:4])
    }
    has_range = not series.curves("worm").values.all() or method_name(series) in index()["with_a_usual_efficiency"]
    for name in _NEEDED[: 1 if has_range else 2]:
        lacking = [unit for unit in sorted(own) if not any(series.points(one)[unit] for one in (name, "output_torque"))]
        if lacking:
            record, more = own[lacking[0]], f" and {len(lacking) - 1} more" if lacking[1:] else ""
            has_power = name == "efficiency" and series.points("rated_power")[lacking[0]]
            why = ", and P1 gives none: it implies more than 100 %, so it may be only a limit" if has_power else ""
            outcome = "take the harsh end for its kind" if name == "efficiency" else "are unknown"
            message = "no " + figure_name(name) + f"{why}; expected one, since the checks that need it {outcome}"
            yield Finding(
                "warning", "gap", record.origin.file, record.line, series.units[lacking[0]].label + more, message
            )


def findings_of(reading: Reading) -> list[Finding]:
    """What the importer lost or doubted, and what lint finds in the rest."""
    lost = list(reading.doubts.found)
    settled = any(one.check == "duplicate" for one in lost)
    found = [finding for listing in reading.listings for finding in (*lint_listing(listing), *_missing(listing))]
    said = {(one.file, one.line) for one in (*lost, *found) if one.check != "gap"}
    return lost + [
        one
        for one in found
        if not (one.check == "duplicate" and settled) and not (one.check == "gap" and (one.file, one.line) in said)
    ]


def lint_file(file: File, others: Sequence[File] = ()) -> list[Finding]:
    """Any file of figures, told by its content. `others` may declare figures, and kinds of part."""
    with declaring(declared_in([file, *others])):
        return _lint_file(file, others)


def _lint_file(file: File, others: Sequence[File]) -> list[Finding]:
    rules = [one for one in others if one is not file and is_yaml(one) and re.search(r"(?im)^parts\s*:", one.text)]
    forms = rule_book(sharing_figures(rules, ())[0]).part_forms
    match kind_of_file(file, forms):
        case "parts":
            return lint_parts(read_parts(file, forms))
        case "rules":
            book = rule_book(sharing_figures([file], others)[0])
            # A name of the file's own may be for another file to read.
            standing = {own.name for name in built_in_names() for own in built_in_layer(name).definitions.values()}
            known = tuple(built_in().values())
            unread = (one for one in unread_overrides(book, known) if one.subject in standing)
            return [*_lint_rules([read_layer(file)]), *unread, *slips(book, known)]
        case "motors":
            return lint_motors(read_motors(file))
        case "prices":
            read_prices(file)
            return []
    return findings_of(read_catalogue(file))


def lint_built_in(codes: Sequence[str] = ()) -> list[Finding]:
    """Some series, or everything that is built in."""
    series = [built_in()[code_key(code)] for code in codes] or built_in().values()
    findings = [finding for one in series for listing in one.listings for finding in lint_listing(listing)]
    if not codes:
        findings += [finding for name in built_in_lists() for finding in lint_motors(built_in_list(name))]
        typical = (kind.usual_stock.typical for kind in rule_book().part_kinds.values())
        findings += [finding for listed in filter(None, typical) for finding in lint_parts(listed())]
        findings += _lint_rules(map(built_in_layer, built_in_names()))
    return list(dict.fromkeys(findings))
