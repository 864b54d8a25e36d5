"""Makers' files as a catalogue, or a list of motors or parts, with how they were read."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from ...base.errors import InputError, hinted, quoted, sentence_of, suggestion
from ...base.quantities import show
from ...base.sentences import Sentence, by_place, figure_name, joined_by, worded
from ...base.units import KINDS
from ...catalogue.built_in import check_listing, method_alias, method_name, over_built_in
from ...catalogue.figures import declaring
from ...catalogue.file.derived_figures import by_point, implied_efficiency, subject
from ...catalogue.finding import Finding
from ...catalogue.lint.motors import lint_motors
from ...catalogue.lint.parts import lint_parts
from ...catalogue.motors import MotorList
from ...catalogue.parts.model import PartList
from ...catalogue.parts.yaml_lists import form_named, parts_text
from ...catalogue.series import Series
from ...importing.layout.sources import Corrections
from ...importing.meaning.columns import Column, read_overrides
from ...importing.meaning.vocabulary import kind_for
from ...importing.readers.file_kinds import is_yaml, kind_of_tables, tables_of
from ...importing.readers.gearbox_rows import Options
from ...importing.readers.gearbox_tables import Reading, read_gearboxes
from ...importing.readers.motor_file import motors_text, read_motor_tables
from ...importing.readers.part_table import lists_parts, read_parts
from ...importing.readers.yaml_writer import catalogue_text
from ...inputs.files import File
from ...inputs.tables.table import Place
from ...rules.book import RuleBook
from ...rules.loading.layer import rule_id
from .lint import findings_of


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
    files: tuple[File, ...]
    findings: list[Finding]
    units: dict[str, int]
    methods: dict[str, str]
    motors: MotorList | None = None
    derived: int = 0
    unusable: int = 0
    fixes: Corrections = field(default_factory=Corrections)
    parts: PartList | None = None

    @property
    def kind(self) -> str:
        return "parts" if self.parts else "motors" if self.motors else "catalogue"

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
        for table in self.reading.tables:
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
    with declaring(book.declared):
        return _imported(files, options, book)


def _without_tables(options: Options, taken: Sequence[Mapping[str, Place]]) -> Iterator[str]:
    """Of the pages and pictures that gave nothing."""
    used, pages = {place[:2] for own in taken for place in own.values()}, dict[str, list[int | None]]()
    for file, page in (one for one in options.pages.read if one not in used):
        pages.setdefault(file, []).append(page)
    for file, own in pages.items():
        some = ", ".join(map(str, own[:12])) + ", ..." * (len(own) > 12)
        which = f"page{'s' * bool(own[1:])} {some}" if own[0] else "this picture"
        yield f"{file}: no table was taken from {which}."


def is_of_parts(files: Sequence[File], options: Options, book: RuleBook) -> bool:
    is_told = options.motors or options.series or options.method or options.input_speed
    return bool(options.part) or (not (files[1:] or is_told) and lists_parts(files[0], book.part_forms))


def _of_parts(files: Sequence[File], options: Options, book: RuleBook) -> Import:
    if files[1:] or options.cells:
        raise InputError(
            "parts are read from one table at a time, and corrected in it or in the library", files[0].name
        )
    try:
        form = form_named(options.part, {one.name: one for one in book.part_forms}) if options.part else None
    except ValueError as error:
        raise InputError(sentence_of(error), key="--part") from None
    listed = replace(read_parts(files[0], book.part_forms, form, (*options.mapping.items(),)), maker=options.maker)
    units = {name: KINDS[one.kind].unit for name, one in listed.form.figures.items() if not one.choices}
    columns = [
        Column(n, heading, name, unit or (f"{units[name]}, assumed" if name and units.get(name) else ""))
        for n, (heading, (name, unit)) in enumerate(listed.columns.items())
    ]
    reading = Reading([], {files[0].name: columns}, list(listed.warnings))
    return Import(parts_text(listed), reading, tuple(files), lint_parts(listed), {}, {}, parts=listed)


def _imported(files: Sequence[File], options: Options, book: RuleBook) -> Import:
    for file in filter(is_yaml, files):
        usual = hinted("this is YAML already: ", "name it under `catalogues` as it is")
        in_dialog = hinted("", "add this file on its own") + ": it cannot be read together with others"
        raise InputError(by_place(usual, dialog=in_dialog), file.name)
    if is_of_parts(files, options, book):
        return _of_parts(files, options, book)
    options, name = _checked_method(options, book), ", ".join(file.name for file in files)
    tables = tables_of(files, options, fixes := Corrections(options.cells))
    if options.motors or kind_of_tables(tables) == "motors":
        motors, reading = read_motor_tables(tables, options, name)
        reading.remarks += (f"{own}: " + why for own, why in options.pages.left_out)
        reading.remarks += _without_tables(options, [one.places for one in motors.motors])
        findings = [*findings_of(reading), *lint_motors(motors)]
        return Import(motors_text(motors, fixes), reading, tuple(files), findings, {}, {}, motors, fixes=fixes)
    try:
        reading = read_gearboxes(tables, options, read_overrides(options.mapping), name)
    except InputError as error:
        message = joined_by([error.sentence, *(why for _, why in options.pages.left_out)], "; ")
        raise InputError(message, error.file, error.line, error.key) from None
    reading.remarks += (f"{own}: " + why for own, why in options.pages.left_out)
    reading.remarks += _without_tables(options, [own.places or {} for one in reading.listings for own in one.records])
    for listing in reading.listings:
        check_listing(listing)
    points = [point for listing in reading.listings for own in by_point(listing).values() for point in own.values()]
    implied = [value for point in points if "efficiency" not in point and (value := implied_efficiency(point))]
    return Import(
        catalogue_text(reading.listings, fixes),
        reading,
        tuple(files),
        findings_of(reading),
        units={listing.heading.code: len(Series([listing]).units) for listing in reading.listings},
        methods={one.heading.code: method_name(over_built_in(one)) for one in reading.listings},
        derived=sum(value <= 1 for value in implied),
        unusable=sum(value > 1 for value in implied),
    )
