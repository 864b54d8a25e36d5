"""A method: named values, tables and rules."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum
from functools import cached_property, lru_cache

import numpy as np

from ..base.errors import InputError
from ..catalogue.figures import Figure, built_in_figures, declared
from ..catalogue.model import BY_INPUT
from ..catalogue.motors import MOTOR_TERMS
from ..catalogue.parts.model import PartForm
from ..catalogue.summaries import SUMMARIES
from ..inputs.document import Document, KeyPath
from ..scenario.facts import BY_ROW, EVERY, RENAMED, Term, scenario_terms
from .language.expression import MEAN, Node, called, parse
from .language.factor_table import FactorTable
from .parts.stock import FLAGS, OF_THE_ROW, Stock


class Status(IntEnum):
    """In rising order of severity, so that a verdict is the highest status of its checks."""

    SKIPPED = 0
    PASS = 1
    CONDITION = 2
    """A referral that no larger size would cure."""
    REFER = 3
    UNKNOWN = 4
    FAIL = 5

    def __init__(self, number: int):
        self.code = np.int8(number)
        """For arrays: NumPy is slow to take an enum."""

    @property
    def word(self) -> str:
        return "refer" if self is Status.CONDITION else self.name.lower()


BROKEN = (Status.CONDITION, Status.REFER, Status.FAIL)
"""The statuses of a check that has its figures, and does not hold."""


@dataclass(frozen=True)
class Place:
    """Where something was written."""

    document: Document
    path: KeyPath

    def error(self, key: str | None, message: str) -> InputError:
        return self.document.error((*self.path, key) if key else self.path, message)

    def __str__(self) -> str:
        return f"{self.document.name}, line {self.document.line(self.path)}"


@dataclass(frozen=True)
class Case:
    """A row of a value. A plain formula is one row with no `when`."""

    when: Node | None
    formula: Node
    source: str
    place: Place


@dataclass(frozen=True)
class Value:
    """`arguments` are names, each with its kind of quantity if it declares one."""

    name: str
    cases: tuple[Case, ...]
    arguments: dict[str, str | None]
    title: str | None
    symbol: str | None
    kind: str | None
    source: str
    replaced_by: str | None
    place: Place
    replaced_kind: str | None = None
    """That of the value which it replaces. A bare number takes it."""

    @cached_property
    def formula(self) -> Node:
        """Its rows as one choice. Where none applies, the value is unknown."""
        node = parse("unknown")
        for case in reversed(self.cases):
            own = replace(case.formula, source=case.source) if case.source else case.formula
            if case.when:
                words = (f"({one.written})" if one.op == "if" else one.written for one in (own, case.when))
                own = Node("if", (case.when, own, node), written=f"{' if '.join(words)} else {node.written}")
            node = own
        return node

    @cached_property
    def mentions(self) -> tuple[str, ...]:
        nodes = (node for case in self.cases for node in (case.when, case.formula) if node)
        return tuple({name: None for node in nodes for name in node.mentions if name not in self.arguments})


@dataclass(frozen=True)
class Unless:
    condition: Node
    status: Status
    because: str
    not_called_for: bool = False


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    title: str
    when: Node
    check: Node
    kind: str | None
    otherwise: Status
    unless: tuple[Unless, ...]
    source: str
    advice: str | None
    advice_when: Node
    part: str
    rating: str | None
    weight: float
    holds: str | None
    fails: str | None
    place: Place
    estimates: tuple["Remark", ...] = ()
    comparison: str | None = None
    comparison_below: str | None = None
    asks: tuple["Remark", ...] = ()
    """Where its referral is only a condition, and what to ask the maker then."""
    about: str = ""

    @property
    def conditions(self) -> list[Node]:
        return [self.when, self.check, *(case.condition for case in self.unless)]

    @cached_property
    def mentions(self) -> tuple[str, ...]:
        nodes = [*self.conditions, self.advice_when, *(one.when for one in (*self.estimates, *self.asks))]
        return tuple(name for node in nodes for name in node.mentions)


@dataclass(frozen=True)
class Remark:
    when: Node
    text: str
    place: Place
    label: str | None = None
    part: str | None = None
    weighs: bool = False
    """A note that needs attention, or an assumption that is shown unasked."""


@dataclass(frozen=True)
class Range:
    """What a missing figure may be. `kind` is typical, bound or limit."""

    name: str
    ends: tuple[Node, ...]
    kind: str
    says: str | None
    source: str
    place: Place


@dataclass(frozen=True)
class Stated:
    """A scenario key that a rule on `part` must read when it is `harsher`."""

    key: str
    harsher: Node
    part: str | None
    place: Place

    @property
    def fact(self) -> str:
        return RENAMED.get(self.key, self.key)


@dataclass(frozen=True)
class Cover:
    keys: tuple[str, ...]
    when: Node
    because: str
    place: Place


@dataclass(frozen=True, eq=False)
class PartKind:
    """A kind of part. Its rules are those of a method with its name as their `part`."""

    form: PartForm
    label: str
    is_advisory: bool
    symbols: dict[str, str]
    gives: dict[str, Node]
    shows: tuple[Remark, ...]
    asks: tuple[Remark, ...]
    usual_stock: Stock
    place: Place

    @property
    def name(self) -> str:
        return self.form.name

    @property
    def used(self) -> str:
        """The value that says whether a drive has one."""
        return f"{self.name}.is_used"

    @property
    def needed(self) -> str:
        """The same, whether or not the scenario leaves it out."""
        return f"{self.name}.is_called_for"

    @cached_property
    def row_names(self) -> frozenset[str]:
        """What rules read of the row that is picked."""
        return frozenset(f"{self.name}.{name}" for name in (*self.form.figures, *OF_THE_ROW))

    @cached_property
    def terms(self) -> dict[str, Term]:
        own = {name: Term(figure.kind, figure.title) for name, figure in self.form.figures.items()}
        own |= {name: Term("flag", about) for name, about in (FLAGS | OF_THE_ROW).items()}
        return {f"{self.name}.{name}": term for name, term in own.items()}


@lru_cache(maxsize=8192)
def _shared(names: frozenset[str]) -> frozenset[str]:
    """One copy of equal sets, since methods have most of their formulas in common."""
    return names


@dataclass(frozen=True, eq=False)
class Method:
    """`waived` are the rules that a user's file has switched off, and with them the keys that they read.

    `functions` are the values with arguments. Every other expression has its calls to them written out.
    """

    name: str
    title: str
    family: str
    own_motor: bool
    symbols: dict[str, str]
    tables: dict[str, FactorTable]
    values: dict[str, Value]
    functions: dict[str, Value]
    rules: dict[str, Rule]
    ranges: dict[str, Range]
    stated: dict[str, Stated]
    covers: tuple[Cover, ...]
    waived: tuple[Rule, ...]
    results: tuple[Remark, ...]
    notes: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]
    fitting: tuple[Remark, ...]
    checker: Callable[["Method"], dict[str | Node, str]]
    parts: dict[str, PartKind]
    terms: dict[str, Term]
    _under: dict[Node, frozenset[str]] = field(default_factory=dict)
    _rows: dict[Node, frozenset[str]] = field(default_factory=dict)

    @cached_property
    def kinds(self) -> dict[str | Node, str]:
        """The kind of quantity of every name and node. Finding them checks the method, and raises InputError."""
        return self.checker(self)

    @cached_property
    def definitions(self) -> dict[str, Value | FactorTable]:
        """By the name that a formula mentions each as."""
        return definitions(self.values, self.functions, self.tables)

    @cached_property
    def part_names(self) -> dict[str, PartKind]:
        return {name: kind for kind in self.parts.values() for name in kind.terms}

    @cached_property
    def rules_of(self) -> dict[str, list[Rule]]:
        """By the kind of part that they pick."""
        return {name: [rule for rule in self.rules.values() if rule.part == name] for name in self.parts}

    def symbol(self, name: str) -> str:
        name = as_unit_figure(name)
        return self.symbols.get(name) or (name in self.values and self.values[name].symbol) or name

    def is_mean(self, node: Node) -> bool:
        """A method's own table may have that name too."""
        if node.op != "table" or node.text != MEAN:
            return False
        return MEAN not in self.tables or (len(node.args) == 2 and node.args[0].text in BY_ROW)

    @cached_property
    def has_means(self) -> bool:
        nodes = [
            *(one.formula for one in self.values.values()),
            *(n for one in self.rules.values() for n in one.conditions),
        ]
        return any(self.is_mean(part) for node in nodes for part in node.walk())

    def names_under(self, node: Node) -> frozenset[str]:
        """Every name that an expression could come to read, along any branch."""
        if node not in self._under:
            nodes = list(node.walk())
            own = frozenset(one.text for one in nodes if one.op == "name")
            inner = [self.values[name].formula for name in own if name in self.values]
            inner += [end for name in own if name in self.ranges for end in self.ranges[name].ends]
            meant = EVERY if any(map(self.is_mean, nodes)) else ()
            self._under[node] = _shared(own.union(meant, *map(self.names_under, inner)))
        return self._under[node]

    def names_read(self, rule: Rule) -> frozenset[str]:
        names = frozenset().union(*map(self.names_under, rule.conditions))
        if READS_ALL in names:
            names = names.union(*(self.names_under(one.harsher) for one in self.stated.values()))
            names = names.union(*(self.names_under(one.when) for one in self.covers))
        if UTILISATION in names:
            names = names.union(*(self.names_under(one.check) for one in self.rules.values()))
        return names.union(*map(self.read_in_picking, self._kinds_among(names)))

    def _kinds_among(self, names: frozenset[str]) -> list[PartKind]:
        return [kind for kind in self.parts.values() if not kind.row_names.isdisjoint(names)]

    @cached_property
    def _picking(self) -> dict[PartKind, frozenset[str]]:
        return {}

    def read_in_picking(self, kind: PartKind) -> frozenset[str]:
        """Every name that its rules could come to read, also through the other parts that they read."""
        if kind not in self._picking:
            nodes = [node for rule in self.rules_of[kind.name] for node in rule.conditions]
            own = self._picking[kind] = frozenset().union(*map(self.names_under, nodes))
            self._picking[kind] = own.union(*map(self.read_in_picking, self._kinds_among(own)))
        return self._picking[kind]

    @cached_property
    def reading_inputs(self) -> set[Rule]:
        """The rules that can tell two inputs of one bore apart."""
        return {
            rule
            for rule in self.rules.values()
            if any(name.startswith("input.") or name.endswith(BY_INPUT["frame"]) for name in self.names_read(rule))
        }

    @cached_property
    def reading_parts(self) -> list[Rule]:
        """The rules that can need a part to be picked."""
        rules = self.rules.values()
        return [rule for rule in rules if rule.part in self.parts or self._kinds_among(self.names_read(rule))]

    def rows_under(self, node: Node) -> frozenset[str]:
        """The names of a segment or a window that an expression reads outside highest()."""
        if node not in self._rows:
            inner = [] if node.op == "highest" or self.is_mean(node) else list(node.args)
            inner += [self.values[node.text].formula] if node.op == "name" and node.text in self.values else []
            own = [node.text] if node.op == "name" and node.text in BY_ROW else []
            self._rows[node] = _shared(frozenset(own).union(*map(self.rows_under, inner)))
        return self._rows[node]

    def about(self, name: str) -> str:
        if name in self.values:
            return self.values[name].title or name
        return self.terms[name].about if name in self.terms else name


def definitions(
    values: Mapping[str, Value], functions: Mapping[str, Value], tables: Mapping[str, FactorTable]
) -> dict[str, Value | FactorTable]:
    callees: dict[str, Value | FactorTable] = {**functions, **tables}
    return {**values, **{called(name): one for name, one in callees.items()}}


def behind(names: Iterable[str], defined: Mapping[str, Value | FactorTable]) -> list[str]:
    """These names and all that they are worked out from, the nearest first."""
    found = list(seen := dict.fromkeys(names))
    for name in found:
        new = dict.fromkeys(one for one in getattr(defined.get(name), "mentions", ()) if one not in seen)
        seen |= new
        found += new
    return found


READS_ALL, UNREAD, UTILISATION = "method.reads_all", "method.unread", "method.utilisation"
_OWN_TERMS = {
    "unit.series": Term("text", "The series' code"),
    "unit.size": Term("text", "The size"),
    "unit.ratio": Term("number", "Ratio"),
    "unit.is_typical": Term("flag", "It is of a typical class, and nobody's product"),
    "unit.is_servo_gear": Term("flag", "Its method is of the servo family"),
    "unit.lacks": Term("text", "What the job orders that this unit is not offered with"),
    "unit.lists_position": Term("flag", "The series' options list the job's mounting position"),
    "input.is_blank": Term("flag", "It has no flange, and the user makes one"),
    "input.flange": Term("text", "The input flange"),
    "input.frame": Term("text", "The IEC frame of an adapter"),
    "input.mounting": Term("text", "B5 or B14, for an adapter"),
    "input.bore": Term("length", "Bore of the input"),
    "input.pilot": Term("length", "Pilot of the input flange"),
    "input.bolt_circle": Term("length", "Bolt circle of the input flange"),
    "input.max_shaft_length": Term("length", "Longest motor shaft that the input takes"),
    "input.thread": Term("text", "Thread of the flange's holes, if they are tapped"),
    "input.gap": Term("length", "From the flange's face to the clamp"),
    "motor.is_unasked": Term("flag", "A cycle or a servo's job names no motor; one may be searched for it even so"),
    "motor.is_outgrown": Term("flag", "No listed motor is up to the job, so the gearbox is sized bare"),
    "choice.has_conditions": Term("flag", "In comparing series: the unit has conditions to ask the maker about"),
    "choice.figure": Term("number", "In comparing series: its mass or its cost, if that is what is minimised"),
    "choice.least_gear": Term("torque", "In comparing series: the least choice.gear_to_beat of those still level"),
    "choice.least_motor": Term("power", "In comparing series: the least choice.motor_to_beat of those still level"),
    READS_ALL: Term("flag", "Every key that makes the job harsher is read by an applied rule, or covered"),
    UNREAD: Term("text", "In a rule's words: the keys that are not"),
    UTILISATION: Term("percent", "Highest utilisation of any torque, power or force check"),
}


def as_unit_figure(name: str) -> str:
    """`printed.NAME` is `unit.NAME` as the catalogue has it, before a method adjusts it or fills a gap."""
    return f"unit.{name.removeprefix('printed.')}" if name.startswith("printed.") else name


def terms() -> dict[str, Term]:
    """Every name that comes from a scenario, a motor or a catalogue."""
    return _terms(declared())


@lru_cache(maxsize=8)
def _terms(own: tuple[Figure, ...]) -> dict[str, Term]:
    printed = {one.name: Term(one.kind, one.about) for one in (*built_in_figures().values(), *own)}
    printed |= {name: Term(kind, about) for name, (kind, about, _) in SUMMARIES.items()}
    figured = {f"{owner}.{name}": term for owner in ("unit", "printed") for name, term in printed.items()}
    return scenario_terms() | MOTOR_TERMS | _OWN_TERMS | figured
