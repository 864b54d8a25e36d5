"""One rule file, parsed: a layer to lay over others."""

import math
import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...base.errors import InputError, quoted, suggestion
from ...base.quantities import read_quantity
from ...catalogue.built_in import method_alias
from ...inputs.document import MAX_DOCUMENT_BYTES, Document, key_name, read_document
from ...inputs.files import MEGABYTE, File
from ...inputs.validation import figures_of, validate
from ...scenario.facts import fact_keys
from ...scenario.word_codes import word_code
from ..language.conversions import conversions
from ..language.expression import FUNCTIONS, MEAN
from ..language.factor_table import Axis, FactorTable
from ..model import Case, Cover, PartKind, Place, Range, Remark, Rule, Stated, Status, Unless, Value, definitions, terms
from .entries import blaming, kind_of_unit, parsed
from .part_kinds import read_kind
from .schema import (
    AssumptionEntry,
    AxisEntry,
    CaseEntry,
    CoverEntry,
    NoteEntry,
    RangeEntry,
    RemarkEntry,
    ResultEntry,
    RuleEntry,
    RuleFile,
    StatedEntry,
    TableEntry,
    ValueEntry,
)

_WORKED_OUT = ("load.torque", "load.radial")
_NAME = re.compile(r"[a-z][a-z0-9_]*(\.[a-z][a-z0-9_]*)?")


@dataclass(frozen=True, eq=False)
class Layer:
    document: Document
    file: RuleFile
    tables: dict[str, FactorTable]
    values: dict[str, Value]
    functions: dict[str, Value]
    rules: dict[str, Rule]
    ranges: dict[str, Range]
    stated: dict[str, Stated]
    covers: tuple[Cover, ...]
    disable: tuple[str, ...]
    results: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]
    fitting: tuple[Remark, ...]
    parts: dict[str, PartKind]
    is_built_in: bool = False

    def holds(self, place: Place) -> bool:
        return place.document.data is self.document.data

    @property
    def definitions(self) -> dict[str, Value | FactorTable]:
        """By the name that a formula mentions each as."""
        return definitions(self.values, self.functions, self.tables)


def _own_name(name: str, place: Place) -> str:
    name = name.lower()
    taken = (name in FUNCTIONS and name != MEAN) or name in terms() or name in ("true", "false", "unknown")
    adjusts = name in _WORKED_OUT or (name.startswith("unit.") and f"printed.{name[5:]}" in terms())
    if not adjusts and name in terms():
        raise place.error(
            None, "this name is taken by a figure of the scenario or the catalogue, which no value replaces"
        )
    if not adjusts and (taken or not _NAME.fullmatch(name) or name.startswith(("unit.", "printed.", "input."))):
        raise place.error(None, "this name is taken or malformed. Allowed: letters, digits and _, from a letter")
    return name


def _axis(entry: AxisEntry, place: Place) -> Axis:
    kind = kind_of_unit(entry.unit, place)
    with blaming(place, "at"):
        if entry.read == "exact":
            if kind is not None:
                raise ValueError("say how these numbers are read, with `read: step` or `read: linear`")
            kind, at = "text", np.array([word_code(str(word)) for word in entry.at])
            if len(set(at)) < len(at):
                raise ValueError("an entry is given twice")
        else:
            kind = kind or "number"
            at = np.array([read_quantity(cell, kind) for cell in entry.at])
            if (np.diff(at) <= 0).any():
                raise ValueError("the entries must rise")
    return Axis(
        entry.name, kind, at, entry.read, entry.harsh == "low", entry.past_end == "hold", tuple(map(str, entry.at))
    )


def _cells(values: Any, axes: tuple[Axis, ...], kind: str, place: Place) -> Any:
    if not axes:
        with blaming(place):
            return math.nan if values in (None, "-") else read_quantity(values, kind)
    if not isinstance(values, list) or len(values) != len(axes[0].at):
        raise place.error(None, f"expected a list of {len(axes[0].at)}, one for each entry of {quoted(axes[0].name)}")
    return [_cells(row, axes[1:], kind, Place(place.document, (*place.path, n))) for n, row in enumerate(values)]


def _table(name: str, entry: TableEntry, place: Place) -> FactorTable:
    document, path = place.document, place.path
    axes = tuple(_axis(axis, Place(document, (*path, "axes", n))) for n, axis in enumerate(entry.axes))
    kind = kind_of_unit(entry.unit, place) or "number"
    values = np.array(_cells(entry.values, axes, kind, Place(document, (*path, "values"))))
    source = entry.source or str(place)
    return FactorTable(
        _own_name(name, place), entry.title or name, kind, axes, values, source, document.name, document.line(path)
    )


def _arguments(entry: ValueEntry, place: Place) -> dict[str, str | None]:
    kinds: dict[str, str | None] = {}
    for name, unit in entry.arguments.items():
        own = Place(place.document, (*place.path, "arguments", name))
        if (
            not re.fullmatch(r"[a-z]\w*", name, re.I | re.A)
            or parsed(name, own, "").op != "name"
            or name.lower() in kinds
        ):
            raise own.error(None, "this name is taken or malformed. Allowed: letters, digits and _, from a letter")
        kinds[name.lower()] = kind_of_unit(unit, own)
    return kinds


def _case(entry: CaseEntry, place: Place) -> Case:
    when = None if entry.when is None else parsed(entry.when, place, "when")
    return Case(when, parsed(entry.formula, place, "formula"), entry.source, place)


def _value(name: str, entry: ValueEntry, place: Place) -> Value:
    cases = tuple(_case(one, Place(place.document, (*place.path, "cases", n))) for n, one in enumerate(entry.cases))
    cases = cases or (Case(None, parsed(entry.formula or "", place, "formula"), "", place),)
    if (fixed := conversions().get(name.lower())) and [one.formula.number for one in cases] != [fixed.value]:
        raise place.error(None, f"this is the name of the conversion {fixed.value:g}; choose another")
    if entry.arguments and (name.lower() in (*terms(), *_WORKED_OUT, MEAN) or name.lower().startswith("order.")):
        raise place.error("arguments", "this value is read without arguments, so it can take none")
    arguments, kind = _arguments(entry, place), kind_of_unit(entry.unit, place)
    own = _own_name(name, place)
    return Value(own, cases, arguments, entry.title, entry.symbol, kind, entry.source, entry.replaced_by, place)


def rule_id(text: str) -> str:
    return re.sub(r"[\s_]+", "-", text.strip().lower())


def method_id(text: str) -> str:
    return rule_id(method_alias(text))


def _rule(entry: RuleEntry, place: Place) -> Rule:
    unless = tuple(
        Unless(parsed(case.condition, place, "unless"), Status[case.status.upper()], case.because, case.not_called_for)
        for case in entry.unless
    )
    if not entry.id:
        raise place.error("id", "is empty; expected the rule's name")
    return Rule(
        id=rule_id(entry.id),
        title=entry.title or entry.id,
        when=parsed(entry.when, place, "when"),
        check=parsed(entry.check, place, "check"),
        kind=kind_of_unit(entry.unit, place),
        otherwise=Status[entry.otherwise.upper()],
        unless=unless,
        source=entry.source or str(place),
        advice=entry.advice,
        advice_when=parsed(entry.advice_when, place, "advice_when"),
        part=key_name(entry.part),
        rating=entry.rating,
        weight=entry.weight,
        holds=entry.holds,
        fails=entry.fails,
        place=place,
        estimates=tuple(Remark(parsed(one.condition, place, "estimate"), one.says, place) for one in entry.estimate),
        comparison=entry.comparison,
        comparison_below=entry.comparison_below,
        asks=tuple(Remark(parsed(one.condition, place, "condition"), one.ask, place) for one in entry.condition),
        about=entry.about or "",
    )


def _remark(entry: RemarkEntry, place: Place) -> Remark:
    remark = Remark(parsed(entry.when, place, "when"), entry.text, place)
    match entry:
        case ResultEntry():
            return replace(remark, label=entry.label, part=entry.part and key_name(entry.part))
        case NoteEntry():
            return replace(remark, weighs=entry.watch)
        case AssumptionEntry():
            return replace(remark, weighs=not entry.minor)
    return remark


def _remarks(entries: tuple[RemarkEntry, ...], document: Document, key: str) -> tuple[Remark, ...]:
    return tuple(_remark(one, Place(document, (key, number))) for number, one in enumerate(entries))


def _known(name: str, allowed: Collection[str], place: Place) -> str:
    if name.lower() not in allowed:
        raise place.error(None, f"{quoted(name)} is not known; {suggestion(name, allowed, most=12)}")
    return name.lower()


def _range(name: str, entry: RangeEntry, place: Place) -> Range:
    ends = tuple(parsed(text, place, key) for key, text in (("from", entry.start), ("to", entry.end)) if text)
    return Range(_known(name, terms(), place), ends, entry.kind, entry.says, entry.source or str(place), place)


def _stated(key: str, entry: StatedEntry, place: Place) -> Stated:
    return Stated(_known(key, fact_keys(), place), parsed(entry.harsher, place, "harsher"), entry.part, place)


def _cover(entry: CoverEntry, place: Place) -> Cover:
    keys = tuple(_known(key, fact_keys(), place) for key in entry.keys)
    return Cover(keys, parsed(entry.when, place, "when"), entry.because, place)


def read_layer(source: File) -> Layer:
    if len(source.content) > MAX_DOCUMENT_BYTES:
        raise InputError(f"the file is larger than the limit of {MAX_DOCUMENT_BYTES // MEGABYTE} MB", source.name)
    document = read_document(source)
    file = validate(RuleFile, document)
    rules: dict[str, Rule] = {}
    for number, entry in enumerate(file.rules):
        rule = _rule(entry, Place(document, ("rules", number)))
        if rules.setdefault(rule.id, rule) is not rule:
            raise rule.place.error("id", f"this rule is given twice, first in {rules[rule.id].place}")
    with figures_of(document, tables=True) as warnings:
        tables = [_table(name, entry, Place(document, ("tables", name))) for name, entry in file.tables.items()]
    values = [_value(name, entry, Place(document, ("values", name))) for name, entry in file.values.items()]
    for key, entries in (("tables", file.tables), ("values", file.values)):
        seen: dict[str, str] = {}
        for name in entries:
            if seen.setdefault(name.lower(), name) != name:
                raise document.error((key, name), f"this name is given twice, first as {quoted(seen[name.lower()])}")
    for value in (one for one in values if one.arguments and one.name in {table.name for table in tables}):
        raise value.place.error(None, "a table of this file has the same name")
    if file.parts and (file.series or file.method):
        raise document.error(("parts",), "a kind of part is for every series: its file has no `series` or `method`")
    kinds = [read_kind(name, entry, Place(document, ("parts", name))) for name, entry in file.parts.items()]
    values += [value for _, own in kinds for value in own]
    return Layer(
        replace(document, warnings=tuple(warnings)),
        file,
        {table.name: table for table in tables},
        {value.name: value for value in values if not value.arguments},
        {value.name: value for value in values if value.arguments},
        rules,
        {name.lower(): _range(name, one, Place(document, ("ranges", name))) for name, one in file.ranges.items()},
        {key.lower(): _stated(key, one, Place(document, ("stated", key))) for key, one in file.stated.items()},
        tuple(_cover(one, Place(document, ("covers", number))) for number, one in enumerate(file.covers)),
        tuple(map(rule_id, file.disable)),
        _remarks(file.results, document, "results"),
        _remarks(file.notes, document, "notes"),
        _remarks(file.assumptions, document, "assumptions"),
        _remarks(file.fitting, document, "fitting"),
        {kind.name: kind for kind, _ in kinds},
    )
