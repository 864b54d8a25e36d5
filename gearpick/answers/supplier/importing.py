"""Makers' files as a catalogue, or a list of motors or parts, with how they were read."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product
from typing import Any, NamedTuple

from ...base.errors import InputError, hinted, quoted, sentence_of, suggestion
from ...base.quantities import show
from ...base.sentences import Sentence, by_place, figure_name, joined_by, worded
from ...base.words import counted
from ...catalogue.built_in import check_listing, method_alias, method_name, over_built_in
from ...catalogue.figures import declaring
from ...catalogue.file.derived_figures import by_point, implied_efficiency, subject
from ...catalogue.finding import Finding
from ...catalogue.lint.motors import lint_motors
from ...catalogue.lint.parts import lint_parts
from ...catalogue.motors import MotorList
from ...catalogue.parts.model import PartForm, PartList
from ...catalogue.parts.yaml_lists import form_named, parts_text
from ...catalogue.series import Series
from ...importing.layout.sources import Corrections
from ...importing.meaning.columns import Column
from ...importing.meaning.vocabulary import UNUSED, Section, kind_for
from ...importing.options import READ_AS, Learnt, Options
from ...importing.physics.kinds import kinds_of_table
from ...importing.physics.understanding import Understood
from ...importing.questions import Question, Unclear, distinct, unclear
from ...importing.readers.file_kinds import is_yaml, kind_of_tables, tables_of
from ...importing.readers.gearbox_tables import about_speed, read_gearboxes
from ...importing.readers.motor_file import motors_text, read_motor_tables
from ...importing.readers.part_table import read_part_tables
from ...importing.readers.printed_prices import prices_text, read_printed_prices
from ...importing.readers.reading import Reading
from ...importing.readers.yaml_writer import catalogue_text
from ...inputs.files import File
from ...inputs.pages.files import Wanted
from ...inputs.tables.table import Place
from ...rules.book import RuleBook
from ...rules.loading.layer import rule_id
from .lint import findings_of
from .recipes import learnt_from


class Cell(NamedTuple):
    """`status` is taken, doubted or passed; `says` is what it was taken for, or why it is doubted."""

    place: Place
    text: str
    status: str
    says: str


def _figure_words(owner: str, name: str, value: str) -> str:
    return Sentence(f"{owner}: ", figure_name(name), value and f" {value}")


@dataclass(frozen=True)
class Import:
    """Tables as YAML, with how they were read. `derived` and `unusable` count efficiencies from P1."""

    text: str
    reading: Reading
    findings: list[Finding]
    files: tuple[File, ...] = ()
    units: dict[str, int] = field(default_factory=dict)
    methods: dict[str, str] = field(default_factory=dict)
    motors: MotorList | None = None
    derived: int = 0
    unusable: int = 0
    fixes: Corrections = field(default_factory=Corrections)
    parts: PartList | None = None
    skipped: int = 0
    """Pages with no table."""
    options: Options = field(default_factory=Options)
    """With any answers that were asked for."""
    learnt: Sequence[Learnt] = ()

    @property
    def questions(self) -> list[Question]:
        """Of the tables that are left out until they are answered."""
        return distinct(self.reading.doubts.questions)

    @property
    def prices(self) -> str | None:
        """Those that are printed beside a catalogue's ratings, as a price list."""
        return prices_text(self.reading.prices) if self.units and self.reading.prices else None

    @property
    def kind(self) -> str:
        return (
            "parts" if self.parts else "motors" if self.motors else "catalogue" if self.reading.listings else "prices"
        )

    @property
    def section(self) -> Section:
        return self.parts.form if self.parts else "gearboxes" if self.kind == "catalogue" else self.kind

    @property
    def columns(self) -> dict[str, list[Column]]:
        return self.reading.columns

    def _taken(self) -> Iterator[tuple[Place, str, tuple[str, int | None, str]]]:
        for listing in self.reading.listings:
            for record in listing.records:
                unit = subject(record, listing.heading.code)
                for name, place in (record.places or {}).items():
                    if name in record.figures or name == "ratio":
                        value = show(record.figures[name], listing.figures[name].kind, 6) if name != "ratio" else ""
                        yield place, _figure_words(unit, name, value), (record.origin.file, record.line, name)
        for motor in self.motors.motors if self.motors else ():
            for name, place in motor.places.items():
                if (key := f"motor.{name}") in motor.figures or name == "name":
                    value = show(motor.figures[key], kind_for(name, "motors") or "number", 6) if name != "name" else ""
                    yield place, _figure_words(motor.name, name, value), (motor.source, motor.line, name)
        for table, columns in self.reading.tables if self.kind in ("parts", "prices") else ():
            for (line, _), one in product(table.rows, (one for one in columns if one.name not in (None, UNUSED))):
                yield table.place(line, one.index), figure_name(str(one.name)), (table.name, line, str(one.name))

    @cached_property
    def cells(self) -> list[Cell]:
        """Every cell of every table that was read."""
        linted = {(one.file, one.line, one.figure): one.message for one in self.findings}
        marks = {
            place[:4]: ("doubted", linted[key]) if key in linted else ("taken", says)
            for place, says, key in self._taken()
        }
        marks |= {one.place[:4]: ("doubted", one.message) for one in self.reading.doubts.found if one.place}
        found: dict[object, Cell] = {}
        for table, _ in self.reading.tables:
            for line, cells in table.rows:
                is_used = any(table.place(line, n)[:4] in marks for n in range(len(cells)))
                for column, text in enumerate(cells):
                    place, role = table.place(line, column), table.roles.get(column)
                    mark = marks.get(place[:4]) or (
                        ("taken", figure_name(role)) if role and is_used else ("passed", "")
                    )
                    if text and (place[:4] not in found or mark[0] != "passed"):
                        found[place[:4]] = Cell(place, text, *mark)
        return list(found.values())

    def to_dict(self) -> dict[str, Any]:
        mapping = [
            {"table": table, "heading": one.heading, "name": one.name, "unit": one.unit, "input_speed": one.speed}
            | {"column": one.index + 1, "proposed": one.proposed}
            for table, own in self.columns.items()
            for one in own
        ]
        cells = [
            {key: getattr(one.place, key) for key in ("file", "page", "row", "column", "box", "id")}
            | {"text": one.text, "status": one.status, "says": worded(one.says)}
            for one in self.cells
            if one.place.box or one.status == "doubted"
        ]
        counts = {"units": self.units, "derived_efficiencies": self.derived, "unusable_powers": self.unusable}
        return {
            "mapping": mapping,
            **counts,
            "findings": [finding.to_dict() for finding in self.findings],
            "kind": self.kind,
            "part": self.parts and self.parts.form.name,
            "parts": len(self.parts.rows) if self.parts else 0,
            "motors": len(self.motors.motors) if self.motors else 0,
            "methods": self.methods,
            "remarks": list(map(worded, self.remarks)),
            "cells": cells,
            "prices": len(self.reading.prices),
            "skipped_pages": self.skipped,
            "questions": [one.to_dict() for one in self.questions],
        }

    @property
    def remarks(self) -> list[str]:
        return list(dict.fromkeys([*self.reading.warnings, *self.reading.remarks]))


def _checked_method(options: Options, book: RuleBook) -> Options:
    if options.method:
        options = replace(options, method=rule_id(method_alias(options.method)))
        if options.method not in book.names:
            hint = suggestion(options.method or "", ["servo", *book.names])
            message = f"{quoted(options.method)} is not a method" + by_place(" (add your own with --rules)", dialog="")
            raise InputError(hinted(message + "; ", hint), key="--method")
    return options


def import_files(files: Sequence[File], options: Options, book: RuleBook) -> Import:
    """Raises Unclear where nothing can be read without answers, and `options.ask` gets none."""
    with declaring(book.declared):
        try:
            questions = (result := _imported(files, options, book)).questions
        except Unclear as error:
            if not (own := error.questions and options.ask and options.ask(options, error.questions)):
                raise
            return import_files(files, own, book)
    own = questions and options.ask and options.ask(options, questions)
    return import_files(files, own, book) if own else result


def _without_tables(options: Options, reading: Reading) -> dict[str, list[int | None]]:
    """By file, the pages that gave nothing."""
    used = {next((one[:2] for one in table.places.values() if one.box), None) for table, _ in reading.tables}
    pages: dict[str, list[int | None]] = {}
    for file, page in (one for one in options.pages.read if one not in used):
        pages.setdefault(file, []).append(page)
    for file, own in pages.items():
        some = ", ".join(map(str, own[:12])) + ", ..." * (len(own) > 12)
        which = f"{counted(len(own), 'page')} ({some})" if own[0] else "this picture"
        reading.remarks.append(f"{file}: no table was taken from {which}.")
    return pages


def _checked_kind(options: Options, book: RuleBook) -> Options:
    try:
        forms = {one.name: one for one in book.part_forms}
        options = replace(options, part=form_named(options.part, forms).name) if options.part else options
    except ValueError as error:
        raise InputError(sentence_of(error), key="--part") from None
    if options.read_as and (kind := options.read_as.strip().lower()) not in READ_AS:
        raise InputError(hinted(f"{quoted(kind)} is no kind of table; ", suggestion(kind, READ_AS)), key="--as")
    return replace(options, read_as=options.read_as and options.read_as.strip().lower())


def _of_gearboxes(tables: Sequence[Understood], options: Options, name: str, fixes: Corrections) -> Import:
    reading = read_gearboxes(tables, options, name, needs_rating=True)
    try:
        for listing in reading.listings:
            check_listing(listing)
    except InputError as error:
        if error.key != "input_speed":
            raise
        table = next((one for one, _ in reading.tables if one.name == error.file), tables[0].table)
        raise unclear([about_speed(table), *reading.doubts.questions]) from None
    points = [point for listing in reading.listings for own in by_point(listing).values() for point in own.values()]
    implied = [value for point in points if "efficiency" not in point and (value := implied_efficiency(point))]
    return Import(
        catalogue_text(reading.listings, fixes),
        reading,
        findings_of(reading),
        units={listing.heading.code: len(Series([listing]).units) for listing in reading.listings},
        methods={one.heading.code: method_name(over_built_in(one)) for one in reading.listings},
        derived=sum(value <= 1 for value in implied),
        unusable=sum(value > 1 for value in implied),
    )


def _of_tables(tables: Sequence[Understood], options: Options, name: str, fixes: Corrections, book: RuleBook) -> Import:
    kind = tables[0].kind if tables else kinds_of_table(book.part_forms)[options.kind or "gearboxes"]
    if isinstance(kind.section, PartForm):
        parts, reading = read_part_tables(tables, kind.section, name)
        parts = replace(parts, maker=options.maker)
        return Import(parts_text(parts), reading, [*findings_of(reading), *lint_parts(parts)], parts=parts)
    if kind.name == "motors":
        motors, reading = read_motor_tables(tables, name)
        return Import(motors_text(motors, fixes), reading, [*findings_of(reading), *lint_motors(motors)], motors=motors)
    if kind.name == "prices":
        return Import(prices_text((reading := read_printed_prices(tables, name)).prices), reading, findings_of(reading))
    return _of_gearboxes(tables, options, name, fixes)


def _imported(files: Sequence[File], options: Options, book: RuleBook) -> Import:
    for file in filter(is_yaml, files):
        usual = hinted("this is YAML already: ", "name it under `catalogues` as it is")
        in_dialog = hinted("", "add this file on its own") + ": it cannot be read together with others"
        raise InputError(by_place(usual, dialog=in_dialog), file.name)
    options, name = _checked_kind(_checked_method(options, book), book), ", ".join(file.name for file in files)
    options = replace(options, pages=Wanted(options.pages.ranges, options.pages.progress))
    tables = tables_of(files, options, kinds_of_table(book.part_forms), fixes := Corrections(options.cells))
    try:
        result = _of_tables(tables, options, name, fixes, book)
    except InputError as error:
        message = joined_by([error.sentence, *(why for _, why in options.pages.left_out)], "; ")
        refusal = Unclear(message, error.file, error.line, error.key)
        refusal.questions, refusal.tables = (
            getattr(error, "questions", ()),
            [(one.table, one.columns) for one in tables],
        )
        refusal.kind, refusal.section = kind_of_tables(tables), tables[0].kind.section if tables else "gearboxes"
        raise refusal from None
    result.reading.remarks += (f"{own}: " + why for own, why in options.pages.left_out)
    if any(one.learnt for one in tables):
        result.reading.remarks.append(
            "Your earlier answers for this supplier are used" + by_place("; --map changes one.", dialog=".")
        )
    skipped = sum(map(len, _without_tables(options, result.reading).values()))
    learnt = list(learnt_from(tables, options))
    return replace(result, files=tuple(files), fixes=fixes, skipped=skipped, options=options, learnt=learnt)
