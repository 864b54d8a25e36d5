"""A list of parts from a supplier's tables, or from YAML."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import PureWindowsPath

from ...base.errors import InputError, coded, hinted, quoted, sentence_of
from ...base.words import joined
from ...catalogue.parts.model import MAX_PARTS, PartForm, PartList, PartRow
from ...catalogue.parts.yaml_lists import list_in, refuse_twins
from ...inputs.document import read_document
from ...inputs.files import File
from ...inputs.tables.headings import find_column
from ...inputs.tables.table import Table, find_columns, is_gap
from ...inputs.tables.workbook.cells import Row
from ..doubts import Doubts
from ..meaning.vocabulary import words_of
from ..options import Options
from ..physics.kinds import kinds_of_table
from ..physics.understanding import Understood
from .file_kinds import is_yaml, tables_of
from .price_table import currency_of, price_in
from .reading import Reading, lacks_of, tidy_tables

Columns = Mapping[str, tuple[int, str]]


def _headings(form: PartForm) -> dict[str, str]:
    return {word: min(names) for word, names in words_of(form).items()}


def _needed(form: PartForm) -> list[str]:
    return [name for name, figure in form.figures.items() if figure.needed]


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


def _rows(table: Table, form: PartForm, doubts: Doubts) -> Iterator[PartRow]:
    """On a page a bad row costs only itself, as does one with a figure that was hard to read."""
    columns = find_columns(table, _headings(form))
    if not columns.keys() & {"code", "name"}:
        if table.is_printed:
            return
        expected = f"expected {joined(['code', *_needed(form)])}, as in a list of the kind {form.name}"
        raise table.error(table.line, None, hinted("no column code; ", expected))
    measured = {name: own for name, own in columns.items() if name in form.figures and not form.figures[name].choices}
    for name, (column, unit) in measured.items():
        table.check_unit(column, unit, form.figures[name].kind)
    table = table.measuring(dict(measured.values()) | ({columns["price"][0]: ""} if "price" in columns else {}))
    for row in (
        row for row in table.rows if not table.is_printed or any(row[1][n][:1].isdigit() for n, _ in measured.values())
    ):
        place = next((own for n, _ in measured.values() if not (own := table.place(row[0], n)).sure), None)
        try:
            if place:
                raise table.error(row[0], None, "a figure was hard to read")
            yield _row(table, row, form, columns)
        except InputError as error:
            if not table.is_printed:
                raise
            doubts.lose(error, "row", place)


def _with_own_headings(table: Table, one: Understood, form: PartForm) -> Table:
    """So that a fault is named under the supplier's heading, where that says the same."""
    names, pairs = _headings(form), zip(one.table.headings, table.headings, strict=True)
    return replace(
        table,
        headings=[own if new and find_column(own, names) == find_column(new, names) else new for own, new in pairs],
    )


def read_part_tables(tables: Sequence[Understood], form: PartForm, source: str) -> tuple[PartList, Reading]:
    """A tidy table may lack any figure but the first that its kind needs."""
    reading, rows, warnings, currency = Reading([]), list[PartRow](), list[str](), None
    for one in tables:
        names = {column.name for column in one.columns}
        if not one.table.is_printed:
            unknown = [column.heading if not column.name else "" for column in one.columns]
            missing = {
                word: name for word, name in _headings(form).items() if name in form.figures and name not in names
            }
            replace(one.table, headings=unknown).refuse_misspelt(missing)
            one = replace(one, is_sound=_needed(form)[0] in names)
            unused = ", ".join(map(quoted, filter(None, unknown)))
            warnings += [f"{one.table.name}: not understood, and not used: column {unused}"] * bool(unused)
        for table in tidy_tables([one], reading):
            rows += _rows(table := _with_own_headings(table, one, form), form, reading.doubts)
            prices = [column.index for column in one.columns if column.name == "price"]
            currency, warnings = currency_of(table, prices[0]) if prices else currency, [*table.warnings, *warnings]
    if len(rows) > MAX_PARTS:
        raise InputError(coded("too-large", f"more than the limit of {MAX_PARTS:,} rows"), source)
    if not rows:
        reading.refuse_if_asking(lacks_of(tables))
        expected = f"expected {joined(['code', *_needed(form)])}, as in a list of the kind {form.name}"
        found = "there are no parts under these headings; " if reading.tables else f"no column {_needed(form)[0]}; "
        raise InputError(hinted(found, expected), source, tables[0].table.line if tables else None)
    coded_by = next(one.heading for own in reading.columns.values() for one in own if one.name in ("code", "name"))
    refuse_twins(rows, f"column {quoted(coded_by)}")
    reading.warnings += warnings
    return PartList(form, tuple(rows), PureWindowsPath(source).name, None, currency, tuple(warnings)), reading


@lru_cache(maxsize=32)
def read_parts(file: File, forms: tuple[PartForm, ...], wanted: PartForm | None = None) -> PartList:
    """Unless a kind is `wanted`, the file tells it."""
    if is_yaml(file):
        listed = list_in(document := read_document(file), {form.name: form for form in forms})
        if wanted not in (None, listed.form):
            raise document.error(("part",), f"this is a list of the kind {listed.form.name}, which is not wanted here")
        return listed
    tables = tables_of([file], Options(part=wanted.name if wanted else None), kinds_of_table(forms))
    if not isinstance(form := wanted or (tables and tables[0].kind.section), PartForm):
        kinds = joined([form.name for form in forms], "or")
        raise InputError(hinted("what kind of part is this? ", f"Give --part {kinds}"), file.name)
    listed, reading = read_part_tables(tables, form, file.name)
    return replace(listed, warnings=(*listed.warnings, *reading.doubts.in_brief()))
