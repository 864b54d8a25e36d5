"""A list of parts from a supplier's tidy table, or from YAML."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import PureWindowsPath

from ...base.errors import InputError, hinted, quoted, sentence_of, suggestion
from ...base.words import joined
from ...catalogue.parts.model import MAX_PARTS, PartForm, PartList, PartRow
from ...catalogue.parts.yaml_lists import list_in, refuse_twins
from ...inputs.document import read_document
from ...inputs.files import File
from ...inputs.pages.files import has_pages
from ...inputs.tables.finding import read_table
from ...inputs.tables.headings import find_column, heading_name, heading_readings
from ...inputs.tables.table import Table, find_columns, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.vocabulary import vocabulary
from .file_kinds import is_yaml, kind_of_file
from .price_table import currency_of, price_in

Forms = tuple[PartForm, ...]
Renamed = tuple[tuple[str, str], ...]
"""Headings, each with what its column holds."""
Columns = Mapping[str, tuple[int, str]]


@lru_cache(maxsize=64)
def _headings(form: PartForm) -> dict[str, str]:
    words = {name: list(own) for name, own in vocabulary()["parts"].items() if name != "not_a_part"}
    words |= {"price": vocabulary()["prices"]["price"]}
    words |= {name: [figure.title, *figure.headings] for name, figure in form.figures.items()}
    return {heading_name(word): name for name, own in words.items() for word in (name, *own)}


def _needed(form: PartForm) -> list[str]:
    return [name for name, figure in form.figures.items() if figure.needed]


def _table(file: File, forms: Forms, mapping: Renamed = ()) -> Table:
    names = {word: name for form in forms for word, name in _headings(form).items()}
    names |= {heading_name(heading): "" for heading, _ in mapping}
    expected = f"columns such as code, {', '.join(_needed(forms[0]))}"
    figures = {word: name for word, name in names.items() if name not in ("code", "name", "price")}
    table = read_table(
        file, lambda cell: bool(find_column(cell, names)), expected, lambda c: bool(find_column(c, figures)), MAX_PARTS
    )
    table = table.with_unit_row()
    headings = list(table.headings)
    for heading, name in mapping:
        readings = [(heading_name(one), *next(heading_readings(one))) for one in table.headings]
        if not (places := [n for n, own in enumerate(readings) if heading_name(heading) in own[:2]]):
            hint = suggestion(heading, table.headings)
            raise InputError(hinted(f"no column is headed {quoted(heading)}; ", hint), file.name, key="--map")
        unit = readings[places[0]][2]
        headings[places[0]] = "" if name == "-" else f"{name} [{unit}]" if unit and "[" not in name else name
    return replace(table, headings=headings)


def _fitting(table: Table, forms: Forms) -> list[PartForm]:
    """The kinds that have all their needed figures in it, and of those the ones that know most of its headings."""
    others = dict.fromkeys(map(heading_name, vocabulary()["parts"]["not_a_part"]), "")
    counts = {}
    for form in forms:
        known = [find_column(heading, _headings(form)) for heading in table.headings]
        strange = (heading for heading, own in zip(table.headings, known, strict=True) if not own)
        names = {own[0] for own in known if own}
        if _needed(form) and names >= set(_needed(form)) and not any(find_column(one, others) for one in strange):
            counts[form] = len(names)
    return [form for form, count in counts.items() if count == max(counts.values())]


def lists_parts(file: File, forms: Forms) -> bool:
    with suppress(InputError):
        if is_yaml(file):
            return kind_of_file(file) == "parts"
        return not has_pages(file) and bool(_fitting(_table(file, forms), forms))
    return False


def _least_voltages(row: Row, form: PartForm, columns: Columns) -> Row:
    """A class of mains, such as 380-480 V, is read as its lower end."""
    places = {columns[name][0] for name, figure in form.figures.items() if name in columns and figure.kind == "voltage"}
    lower = (
        re.sub(r"^(\d+) ?(?:[-–…]|\.\.+|to) ?\d+", r"\1", cell) if place in places else cell
        for place, cell in enumerate(row[1])
    )
    return row[0], list(lower)


def _row(table: Table, row: Row, form: PartForm, columns: Columns) -> PartRow:
    table.check_width(row)
    line, cells = row = _least_voltages(row, form, columns)
    named = columns.get("code") or columns["name"]
    if is_gap(cells[named[0]]):
        raise table.error(line, named[0], "this row has no code")
    figures: dict[str, float | str] = {}
    for name, figure in ((name, figure) for name, figure in form.figures.items() if name in columns):
        column, unit = columns[name]
        try:
            if figure.choices and not is_gap(cells[column]):
                figures[name] = figure.word(cells[column])
            elif not figure.choices and (value := table.quantity(row, column, figure.kind, unit)) is not None:
                figures[name] = figure.checked(value, cells[column])
        except InputError:
            raise
        except ValueError as error:
            raise table.error(line, column, sentence_of(error)) from None
    cents = price_in(table, row, columns["price"][0]) if "price" in columns else None
    return PartRow(str(cells[named[0]]), figures, table.name, line, cents=cents)


def _listed(table: Table, form: PartForm, source: str) -> PartList:
    names = _headings(form)
    table.refuse_misspelt({word: name for word, name in names.items() if name in form.figures})
    columns = find_columns(table, names)
    for name in ("code" if "name" not in columns else "name", *_needed(form)[:1]):
        if name not in columns:
            expected = f"expected {joined(['code', *_needed(form)])}, as in a list of the kind {form.name}"
            raise table.error(table.line, None, hinted(f"no column {name}; ", expected))
    measured = {name: own for name, own in columns.items() if name in form.figures and not form.figures[name].choices}
    for name, (column, unit) in measured.items():
        table.check_unit(column, unit, form.figures[name].kind)
    table = table.measuring(dict(measured.values()) | ({columns["price"][0]: ""} if "price" in columns else {}))
    if not (rows := tuple(_row(table, row, form, columns) for row in table.rows)):
        raise table.error(table.line, None, "there are no parts under these headings")
    refuse_twins(rows, f"column {quoted(table.headings[(columns.get('code') or columns['name'])[0]])}")
    read = {heading: find_column(heading, names) or (None, "") for heading in table.headings if heading}
    unused = [quoted(heading) for heading, (name, _) in read.items() if not name]
    warnings = [f"{table.name}: not understood, and not used: column {', '.join(unused)}"] if unused else []
    currency = currency_of(table, columns["price"][0]) if "price" in columns else None
    return PartList(form, rows, source, None, currency, (*table.warnings, *warnings), read)


@lru_cache(maxsize=32)
def read_parts(file: File, forms: Forms, wanted: PartForm | None = None, mapping: Renamed = ()) -> PartList:
    """Unless a kind is `wanted`, the file tells it."""
    if is_yaml(file):
        listed = list_in(document := read_document(file), {form.name: form for form in forms})
        if wanted not in (None, listed.form):
            raise document.error(("part",), f"this is a list of the kind {listed.form.name}, which is not wanted here")
        return listed
    if has_pages(file):
        raise InputError("parts are read from a workbook, a CSV file or YAML, and not from pages", file.name)
    table = _table(file, (wanted,) if wanted else forms, mapping)
    if len(fitting := [wanted] if wanted else _fitting(table, forms)) != 1:
        kinds = joined([form.name for form in fitting or forms], "or")
        raise table.error(table.line, None, hinted("what kind of part is this? ", f"Give --part {kinds}"))
    return _listed(table, fitting[0], PureWindowsPath(file.name).name)
