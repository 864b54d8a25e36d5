"""Checking a method when it loads: every name is known, and only like dimensions are compared or added."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ...base import rule_names
from ...base.errors import InputError, quoted, suggestion
from ...base.units import KINDS, NUMBER
from ...inputs.schema import Words
from ...scenario.facts import SEGMENT, fact_keys
from ..language.expression import FUNCTIONS, Node
from ..language.factor_table import FactorTable
from ..model import Method, Place, Rule, Value
from .part_kinds import refuse_unpickable

MAX_DEPTH = 200
"""How deep an expression may be, with the values that it names written out. The built-in rules take about half.

A level takes up to four of Python's 1,000 frames.
"""
PLACEHOLDER = re.compile(r"\{([\w.]+)\}")


@dataclass(frozen=True)
class Type:
    """`sort` is number, flag, text or any. A bare number has no dimension yet: it takes that of its neighbour."""

    sort: str
    dimension: tuple[float, ...] | None = None
    kind: str | None = None

    def __str__(self) -> str:
        if self.sort != "number":
            return {"flag": "true or false", "text": "a word"}.get(self.sort, "anything")
        kind = self.kind or _kind_with(self.dimension or NUMBER)
        if kind is None:
            powers = zip(("kg", "m", "s", "K", "rad"), self.dimension or NUMBER, strict=True)
            return "a quantity in " + "·".join(f"{base}^{power:g}" for base, power in powers if power)
        return KINDS[kind].noun + (f" ({KINDS[kind].unit})" if KINDS[kind].unit else "")


_FLAG, _BARE = Type("flag", kind="flag"), Type("number")


@lru_cache(maxsize=256)
def _kind_with(dimension: tuple[float, ...]) -> str | None:
    return "number" if dimension == NUMBER else next((n for n, k in KINDS.items() if k.dimension == dimension), None)


@cache
def _of_kind(kind: str) -> Type:
    return Type("number", KINDS[kind].dimension, kind) if kind in KINDS else Type(kind, kind=kind)


def _alike(types: Sequence[Type], verb: str) -> Type:
    """The one type that all of these can be."""
    result = Type("any")
    for other in types:
        if other.sort == "any":
            continue
        sized = result.dimension is not None and other.dimension is not None
        # Seconds and hours share a dimension, but a figure in one is wrong in the other.
        scaled = sized and result.kind and other.kind and result.kind != other.kind and other.dimension != NUMBER
        if result.sort not in ("any", other.sort) or (sized and result.dimension != other.dimension) or scaled:
            raise ValueError(f"this {verb} unlike dimensions: {result} and {other}")
        if result.sort == "any" or (other.dimension is not None and result.kind is None):
            result = other
    return result


def _power(base: Type, exponent: float) -> Type:
    if base.dimension is None:
        return _BARE
    return Type("number", tuple(round(power * exponent, 6) + 0.0 for power in base.dimension))


def _refuse_impossible_words(comparison: Node) -> None:
    """A misspelt word never matches, and would switch its rule off unseen."""
    words = [arg.text for arg in comparison.args if arg.op == "text"]
    for name in (arg.text for arg in comparison.args if arg.op == "name"):
        marker = fact_keys().get(name)
        choices = marker.choices if isinstance(marker, Words) else ()
        for word in words if choices else ():
            if word.casefold() not in map(str.casefold, choices):
                raise ValueError(f"{name} is never {quoted(word)}; {suggestion(word, choices)}")


class _Checker:
    def __init__(self, method: Method, foreign: Mapping[str, Method], foreign_tables: Mapping[str, FactorTable]):
        self.method, self.terms, self.foreign = method, method.terms, foreign
        self.tables = {**foreign_tables, **method.tables}
        self.known: dict[str, tuple[Type, int]] = {}
        self.kinds: dict[str | Node, str] = {}
        self.open: list[str] = []
        self.depth = self.deepest = 0

    def at(self, node: Node, place: Place, key: str, wanted: Type | None = None, of_a_value: bool = False) -> Type:
        try:
            found = self.type(node)
            if not of_a_value and (loose := self.method.rows_under(node)):
                raise ValueError(f"{quoted(min(loose))} has a value only inside highest()")
            if wanted is _FLAG and found.sort not in ("flag", "any"):
                raise ValueError(f"this is {found}; expected a comparison, such as DEMAND <= LIMIT")
            return found if wanted is None else _alike([wanted, found], "declares and computes")
        except ValueError as error:
            raise place.error(key, str(error)) from None

    def value(self, value: Value) -> Type:
        wanted = _of_kind(value.kind) if value.kind else None
        key, state = "cases" if value.cases[0].when else "formula", (self.depth, list(self.open))
        try:
            return self.at(value.formula, value.place, key, wanted, of_a_value=True)
        except InputError as error:
            self.depth, self.open = state
            is_own = key == "cases" and error.key == value.place.error(key, "").key
            for case in value.cases if is_own else ():  # for the line of the row, if the fault is in one
                if case.when:
                    self.at(case.when, case.place, "when", _FLAG, of_a_value=True)
                self.at(case.formula, case.place, "formula", wanted, of_a_value=True)
            raise

    def name(self, name: str) -> Type:
        if name in self.open:
            raise ValueError(f"{quoted(name)} is defined by itself, through {' → '.join(self.open)}")
        if name not in self.known:
            outer, self.deepest = self.deepest, self.depth
            if value := self.method.values.get(name):
                self.open.append(name)
                found = self.value(value)
                found = _of_kind(value.replaced_kind) if value.replaced_kind and found == _BARE else found
                self.open.pop()
            elif function := self.method.functions.get(name):
                raise ValueError(f"{name} takes arguments: write {name}({', '.join(function.arguments)})")
            elif name in self.terms:
                found = _of_kind(self.terms[name].kind)
            elif name in self.foreign:
                found = _of_kind(self.foreign[name].kinds[name])
            else:
                hint = suggestion(name, [*self.method.values, *self.foreign, *self.terms], most=0).partition("Allowed")[
                    0
                ]
                raise ValueError(f"unknown name {quoted(name)}; {hint}`gearpick rules show` lists the names")
            if own := self.method.ranges.get(name):
                self.open.append(name)
                for end in own.ends:
                    self.at(end, own.place, "from", found)
                self.open.pop()
            self.known[name] = found, self.deepest - self.depth
            self.deepest = outer
            self.kinds[name] = _display_kind(found)
        found, height = self.known[name]
        self.reach(self.depth + height)
        return found

    def reach(self, depth: int) -> None:
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise ValueError(f"with its values written out, this is deeper than the limit of {MAX_DEPTH} levels")

    def type(self, node: Node) -> Type:
        self.depth += 1
        self.reach(self.depth)
        found = self.name(node.text) if node.op == "name" else self.combine(node, [self.type(arg) for arg in node.args])
        for kind in node.declared:
            found = _alike([_of_kind(kind), found], "declares and passes")
        self.depth -= 1
        self.kinds[node] = _display_kind(found)
        return found

    def combine(self, node: Node, args: list[Type]) -> Type:
        match node.op:
            case "number":
                return _BARE
            case "unknown":
                return Type("any")
            case "text" | "flag":
                return _of_kind(node.op)
            case "highest":
                owners = {name.partition(".")[0] for name in self.method.rows_under(node.args[0])}
                if len(owners) > 1 or any(inner.op == "highest" for inner in node.args[0].walk()):
                    raise ValueError(
                        "highest() goes over the segments or over the windows, and not within a second one"
                    )
                return _alike([_BARE, *args], "takes the highest of")
            case "peak_curve" | "rated_curve":
                _alike([_of_kind("speed"), *args], "reads a curve with")
                return _of_kind("torque")
            case "given" | "is_estimated":
                return _FLAG
            case "and" | "or" | "not":
                return _alike([_FLAG, *args], "joins")
            case "if":
                _alike([_FLAG, args[0]], "takes as a condition")
                return _alike(args[1:], "chooses between")
            case "first_given":
                return _alike(args, "chooses between")
            case "compare":
                return self.compare(node, args)
            case "table":
                return self.table(node, args)
        if wrong := [arg for arg in args if arg.sort not in ("number", "any")]:
            raise ValueError(f"this does arithmetic with {wrong[0]}")
        return self.arithmetic(node, args)

    def arithmetic(self, node: Node, args: list[Type]) -> Type:
        if node.op in ("*", "/"):
            left, right = args[0], _power(args[1], 1 if node.op == "*" else -1)
            if left.dimension is None and right.dimension is None:
                return _BARE
            pairs = zip(left.dimension or NUMBER, right.dimension or NUMBER, strict=True)
            scaled = args[1].dimension == NUMBER and left.dimension != NUMBER  # a torque times a factor is a torque
            return Type("number", tuple(round(a + b, 6) + 0.0 for a, b in pairs), left.kind if scaled else None)
        if node.op in ("sqrt", "cbrt"):
            return _power(args[0], 1 / 2 if node.op == "sqrt" else 1 / 3)
        if node.op == "**":
            _alike([_of_kind("number"), args[1]], "takes as an exponent")
            exponent = node.args[1]
            number = -exponent.args[0].number if exponent.op == "negate" else exponent.number
            if number != number and args[0].dimension not in (None, NUMBER):
                raise ValueError(f"{args[0]} can be raised only to a plain number")
            return _power(args[0], number if number == number else 0)
        return _alike(args, "adds" if node.op in "+-" else "compares")

    def compare(self, node: Node, args: list[Type]) -> Type:
        shared = _alike(args, "compares")
        if shared.sort in ("flag", "text") and set(node.signs) - {"==", "!="}:
            raise ValueError(f"{shared} can be compared only with == and !=")
        _refuse_impossible_words(node)
        for arg, own in zip(node.args, args, strict=True):
            if own.dimension is None or (own.kind is None and shared.kind):
                self.kinds[arg] = _display_kind(shared)
        return _FLAG

    def table(self, node: Node, args: list[Type]) -> Type:
        if self.method.is_mean(node):
            rows = self.method.rows_under(node.args[0]) if len(args) == 2 else None
            if rows is None or not rows <= SEGMENT.keys() or self.method.rows_under(node.args[1]):
                raise ValueError("mean takes an expression that names segment.*, and a power: mean(segment.torque, 3)")
            _alike([_of_kind("number"), args[1]], "takes as a power")
            return _alike([_BARE, args[0]], "takes the mean of")
        if node.text not in self.tables:
            if node.text in self.method.values:
                raise ValueError(f"{quoted(node.text)} is a value that takes no arguments")
            allowed = [*FUNCTIONS, *self.tables, *self.method.functions]
            raise ValueError(f"unknown function {quoted(node.text)}; {suggestion(node.text, allowed)}")
        table = self.tables[node.text]
        if len(args) != len(table.axes):
            raise ValueError(f"{table.name} is read by {', '.join(axis.name for axis in table.axes)}")
        for axis, arg in zip(table.axes, args, strict=True):
            _alike([_BARE if axis.kind == "number" else _of_kind(axis.kind), arg], f"reads {table.name} with")
        return _of_kind(table.kind)

    def text(self, text: str | None, place: Place, key: str) -> None:
        for name in PLACEHOLDER.findall(text or ""):
            if key.startswith("comparison") and name in ("demand", "limit"):
                continue
            self.at(Node("name", text=name), place, key)

    def rule(self, rule: Rule) -> None:
        self.at(rule.when, rule.place, "when", _FLAG)
        self.at(rule.check, rule.place, "check", _FLAG)
        self.at(rule.advice_when, rule.place, "advice_when", _FLAG)
        if rule.kind and rule.check.op == "compare":
            for side in rule.check.args:
                self.at(side, rule.place, "unit", _of_kind(rule.kind))
                self.kinds[side] = rule.kind
        for case in rule.unless:
            self.at(case.condition, rule.place, "unless", _FLAG)
            self.text(case.because, rule.place, "unless")
        for estimate in rule.estimates:
            self.at(estimate.when, rule.place, "estimate", _FLAG)
        for ask in rule.asks:
            self.at(ask.when, rule.place, "condition", _FLAG)
            self.text(ask.text, rule.place, "condition")
        for key in ("advice", "holds", "fails", "comparison", "comparison_below"):
            self.text(getattr(rule, key), rule.place, key)


def _display_kind(found: Any) -> str:
    return str(found.kind or _kind_with(found.dimension or NUMBER) or "number")


def check_method(
    method: Method, foreign: Mapping[str, Method], foreign_tables: Mapping[str, FactorTable]
) -> dict[str | Node, str]:
    """The method's `kinds`, or raise InputError. A `foreign` name, from another method, is allowed and unknown."""
    checker = _Checker(method, foreign, foreign_tables)
    for function in method.functions.values():
        checker.value(function)
    for value in method.values.values():
        found = checker.at(Node("name", text=value.name), value.place, "formula", of_a_value=True)
        if (wanted := rule_names.VALUES.get(value.name)) and found.sort not in (wanted.sort, "any"):
            raise value.place.error("formula", f"this is {found}; expected {Type(wanted.sort)}")
    for rule in method.rules.values():
        checker.rule(rule)
    for own in method.ranges.values():
        checker.text(f"{{{own.name}}} {own.says or ''}", own.place, "says")
    for stated in method.stated.values():
        checker.at(stated.harsher, stated.place, "harsher", _FLAG)
    for cover in method.covers:
        checker.at(cover.when, cover.place, "when", _FLAG)
    phrases = (one for kind in method.parts.values() for one in (*kind.shows, *kind.asks))
    for remark in (*method.results, *method.notes, *method.assumptions, *method.fitting, *phrases):
        checker.at(remark.when, remark.place, "when", _FLAG)
        checker.text(remark.text, remark.place, "text")
    for kind in method.parts.values():
        checker.text(kind.label, kind.place, "label")
        for node in kind.gives.values():
            checker.at(node, kind.place, "gives", _BARE)
    refuse_unpickable(method)
    return checker.kinds
