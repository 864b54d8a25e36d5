"""A method: named values, tables and rules."""

from dataclasses import dataclass, field
from enum import IntEnum
from functools import cache

from ..catalogue.figures import figures
from ..catalogue.motors import MOTOR_TERMS
from ..inputs.document import Document, KeyPath
from ..inputs.errors import InputError
from ..scenario.facts import Term, scenario_terms
from .expression import Node
from .factor_table import FactorTable


class Status(IntEnum):
    """In rising order of severity, so that a verdict is the highest status of its checks."""

    SKIPPED = 0
    PASS = 1
    REFER = 2
    UNKNOWN = 3
    FAIL = 4

    @property
    def word(self) -> str:
        return self.name.lower()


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
class Value:
    name: str
    formula: Node
    title: str | None
    symbol: str | None
    kind: str | None
    source: str
    place: Place


@dataclass(frozen=True)
class Unless:
    condition: Node
    status: Status
    because: str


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


@dataclass(frozen=True)
class Remark:
    when: Node
    text: str
    place: Place


@dataclass(frozen=True, eq=False)
class Method:
    """`kinds` has the kind of quantity of every name and every node, as far as that is known."""

    name: str
    title: str
    family: str
    own_motor: bool
    symbols: dict[str, str]
    tables: dict[str, FactorTable]
    values: dict[str, Value]
    rules: dict[str, Rule]
    notes: tuple[Remark, ...]
    assumptions: tuple[Remark, ...]
    kinds: dict[str | Node, str] = field(default_factory=dict)

    def symbol(self, name: str) -> str:
        return self.symbols.get(name) or (name in self.values and self.values[name].symbol) or name

    def names_read(self, rule: Rule) -> set[str]:
        """Every name that a rule could come to read, along any branch."""
        names: set[str] = set()
        pending = [rule.when, rule.check, *(case.condition for case in rule.unless)]
        while pending:
            found = {node.text for node in pending.pop().walk() if node.op == "name"} - names
            names |= found
            pending += [self.values[name].formula for name in found if name in self.values]
        return names

    def about(self, name: str) -> str:
        if name in self.values:
            return self.values[name].title or name
        return terms()[name].about if name in terms() else name


_UNIT_TERMS = {
    "unit.series": Term("text", "The series' code"),
    "unit.size": Term("text", "The size"),
    "unit.ratio": Term("number", "Ratio"),
    "input.flange": Term("text", "The input flange"),
    "input.frame": Term("text", "The IEC frame of an adapter"),
    "input.bore": Term("length", "Bore of the input"),
    "input.pilot": Term("length", "Pilot of the input flange"),
    "input.bolt_circle": Term("length", "Bolt circle of the input flange"),
    "input.max_shaft_length": Term("length", "Longest motor shaft that the input takes"),
}


@cache
def terms() -> dict[str, Term]:
    """Every name that comes from a scenario, a motor or a catalogue."""
    printed = {f"unit.{name}": Term(figure.kind, figure.about) for name, figure in figures().items()}
    return scenario_terms() | MOTOR_TERMS | _UNIT_TERMS | printed
