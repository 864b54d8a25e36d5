"""Evaluating a method with NumPy, for any arrangement of scenarios, units, inputs and motors.

Indices and facts are arrays that broadcast together, so a value has only the dimensions that its formula mentions.
NaN is a missing figure, and spreads. A condition is a boolean array, or 0, 1 and NaN where part of it is unknown.
"""

import math
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from ..catalogue.motors import CURVE
from ..catalogue.series import Series
from ..inputs.deadline import check_time
from ..scenario.facts import SEGMENT, as_fact, word_code
from .expression import Node
from .factor_table import TOLERANCE
from .model import Method, Rule, Status


class Varies(Exception):
    """A fact was read that is marked as `VARIES`."""


VARIES = object()
"""Stands for a fact that differs between scenarios, to find out what can be settled without it."""


def _divide(above: Any, below: Any) -> Any:
    return above / np.where(below == 0, np.nan, below)  # unknown, where infinity could pass as a limit


def _power(base: Any, exponent: Any) -> Any:
    result = np.power(base, exponent, dtype=float)
    return np.where(np.isfinite(result) & ~np.isnan(base + exponent), result, np.nan)


_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": np.add,
    "-": np.subtract,
    "*": np.multiply,
    "/": _divide,
    "**": _power,
    "negate": np.negative,
    "abs": np.abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "round": lambda value: np.floor(value + 0.5 + TOLERANCE),
    "floor": lambda value: np.floor(value + TOLERANCE),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "given": lambda value: ~np.isnan(value),
}


def holds(sign: str, left: Any, right: Any, exact: bool = False) -> Any:
    """A comparison within the tolerance, so that a load equal to its rating passes. False where a side is missing."""
    if sign in (">", ">="):
        sign, left, right = sign.replace(">", "<"), right, left
    slack = 0.0 if exact else TOLERANCE * np.abs(right)
    if sign in ("==", "!="):
        apart = np.abs(np.subtract(left, right, dtype=float))
        return apart <= slack if sign == "==" else apart > slack
    return np.less_equal(left, right + slack) if sign == "<=" else np.less(left, right - slack)


def _is_sure(condition: Any) -> bool:
    return bool(np.result_type(condition) == np.bool_)


def _settled(condition: Any) -> Any:
    """A condition as booleans, unless part of it is unknown."""
    if _is_sure(condition):
        return condition
    return condition if np.isnan(condition).any() else np.not_equal(condition, 0)


def _join(word: str, left: Any, right: Any) -> Any:
    """`and` or `or`, where false and unknown is false, and true or unknown is true."""
    if _is_sure(left) and _is_sure(right):
        return left & right if word == "and" else left | right
    decisive = float(word == "or")
    either_unknown = np.isnan(left) | np.isnan(right)
    return np.where((left == decisive) | (right == decisive), decisive, np.where(either_unknown, np.nan, 1 - decisive))


class Evaluation:
    """`motors` holds the facts of a motor list, which `motor` indexes; a single motor's are among the `facts`."""

    def __init__(
        self,
        method: Method,
        series: Series,
        facts: Mapping[str, Any],
        motors: Mapping[str, Any],
        indices: tuple[Any, Any, Any],
    ):
        check_time()
        self.method, self.series, self.facts, self.motors = method, series, facts, motors
        self.unit, self.inlet, self.motor = indices
        self._names: dict[str, Any] = {}

    def name(self, name: str) -> Any:
        if name not in self._names:
            with np.errstate(all="ignore"):
                self._names[name] = self._look_up(name)
        return self._names[name]

    def _look_up(self, name: str) -> Any:
        if value := self.method.values.get(name):
            return self.value(value.formula)
        if name in self.motors:
            return self.motors[name][self.motor] if np.ndim(self.motors[name]) else self.motors[name]
        if name in self.facts:
            if self.facts[name] is VARIES:
                raise Varies(name)
            return self.facts[name]
        owner, _, figure = name.partition(".")
        if owner == "input":
            each = np.array([as_fact(one and getattr(one, figure)) for one in self.series.inputs])
            return each[self.inlet]
        if name == "unit.ratio":
            return self.series.ratios[self.unit]
        if name in ("unit.series", "unit.size"):
            return np.array([word_code(getattr(unit, figure)) for unit in self.series.units])[self.unit]
        if owner == "unit":
            return self.series.read(figure, self.unit, self.inlet, self.name)
        return math.nan  # a value of some other method

    def value(self, node: Node) -> Any:
        op, args = node.op, node.args
        if op == "name":
            return self.name(node.text)
        if op in _ARITHMETIC:
            return _ARITHMETIC[op](*map(self.value, args))
        match op:
            case "text":
                return word_code(node.text)
            case "compare":
                return self._compare(node)
            case "and" | "or":
                return self._connect(op, args)
            case "not":
                condition = self.condition(args[0])
                return ~condition if _is_sure(condition) else 1 - condition
            case "if":
                return self._choose(*args)
            case "first_given":
                return self._first_given(args)
            case "highest":
                return reduce(np.maximum, self.by_segment(args[0]))
            case "peak_curve" | "rated_curve":
                return self._curve(op.removesuffix("_curve"), self.value(args[0]))
            case "table":
                table = self.method.tables.get(node.text)
                return math.nan if table is None else table.read(*map(self.value, args))
        return node.number

    def by_segment(self, node: Node) -> Iterator[Any]:
        columns = [self.name(name) for name in SEGMENT]
        for index in range(max(map(len, columns))):
            own = {name: column[min(index, len(column) - 1)] for name, column in zip(SEGMENT, columns, strict=True)}
            yield _AtSegment(self, own).value(node)

    def _curve(self, part: str, speed: Any) -> Any:
        """The least torque from rest up to `speed`, since a motor passes through every lower speed to get there.

        Level below the curve's first point, and unknown beyond its last. A point without a torque has the rated.
        """
        speeds = [self.name(name) for name in CURVE["speed"]]
        torques = [
            np.where(np.isnan(own := self.name(name)), self.name("motor.rated_torque"), own) for name in CURVE[part]
        ]
        torque = least = torques[0]
        for (start, end), (first, last) in zip(pairwise(speeds), pairwise(torques), strict=True):
            if np.any(end > start):
                torque = torque + (last - first) * np.clip(
                    (speed - start) / np.where(end > start, end - start, 1), 0, 1
                )
                least = np.minimum(least, torque)
        return np.where(holds("<=", speed, speeds[-1]), least, np.nan)

    def condition(self, node: Node) -> Any:
        return _settled(self.value(node))

    def _compare(self, node: Node, unknown_is_false: bool = False) -> Any:
        sides = [self.value(arg) for arg in node.args]
        exact = self.method.kinds.get(node.args[0]) == "text"
        results = []
        for sign, left, right in zip(node.signs, sides, sides[1:], strict=False):
            result = holds(sign, left, right, exact)
            if not unknown_is_false and (np.isnan(left).any() or np.isnan(right).any()):
                result = np.where(np.isnan(left) | np.isnan(right), np.nan, result)
            results.append(result)
        return reduce(lambda left, right: _join("and", left, right), results)

    def _connect(self, word: str, args: tuple[Node, ...]) -> Any:
        result = self.condition(args[0])
        for arg in args[1:]:
            if np.all(result == (word == "or")):
                return np.bool_(word == "or")
            result = _join(word, result, self.condition(arg))
        return result

    def _choose(self, test: Node, then: Node, otherwise: Node) -> Any:
        condition = self.condition(test)
        if not _is_sure(condition):
            chosen = np.where(condition == 1, self.value(then), self.value(otherwise))
            return np.where(np.isnan(condition), np.nan, chosen)
        if condition.all():
            return self.value(then)
        if not condition.any():
            return self.value(otherwise)
        return np.where(condition, self.value(then), self.value(otherwise))

    def _first_given(self, args: tuple[Node, ...]) -> Any:
        result = self.value(args[0])
        for arg in args[1:]:
            missing = np.isnan(result)
            if missing.any():
                result = self.value(arg) if missing.all() else np.where(missing, self.value(arg), result)
        return result

    @np.errstate(all="ignore")
    def status(self, rule: Rule) -> Any:
        """The rule's `Status` for every candidate."""
        when = self.condition(rule.when)
        if not np.any(when != 0):
            return np.int8(Status.SKIPPED)
        cases = []
        for case in rule.unless:
            condition = self.condition(case.condition)
            if np.any(condition != 0):
                cases.append((condition, case.status))
            if np.all(condition == 1):
                status: Any = np.int8(case.status)
                break
        else:
            status = _where(self.condition(rule.check), Status.PASS, np.int8(rule.otherwise))
        for condition, outcome in reversed(cases):
            status = _where(condition, outcome, status)
        return status if np.all(when == 1) else _where(~when if _is_sure(when) else 1 - when, Status.SKIPPED, status)

    @np.errstate(all="ignore")
    def utilisation(self, rule: Rule) -> Any:
        """Demand over limit, for a rule that is one comparison of figures; else NaN."""
        check = rule.check
        if check.op != "compare" or check.signs[0] in ("==", "!=") or check.signs[1:] or rule.kind == "temperature":
            return math.nan
        left, right = map(self.value, check.args)
        return _divide(left, right) if "<" in check.signs[0] else _divide(right, left)

    @np.errstate(all="ignore")
    def passes(self, rule: Rule) -> Any:
        """Whether the rule lets each candidate through; quicker than `status` for a plain comparison."""
        if rule.check.op == "compare" and not rule.unless and np.all(self.condition(rule.when) == 1):
            return self._compare(rule.check, unknown_is_false=True)
        return self.status(rule) <= Status.PASS


class _AtSegment(Evaluation):
    """An evaluation at one segment of the cycle. Every other name has the value that it has outside."""

    def __init__(self, outer: Evaluation, segment: Mapping[str, Any]):
        self.method, self.outer, self.segment = outer.method, outer, segment

    def name(self, name: str) -> Any:
        return self.segment[name] if name in self.segment else self.outer.name(name)


def _where(condition: Any, then: Status, otherwise: Any) -> Any:
    status = np.where(condition == 1, np.int8(then), otherwise)
    return status if _is_sure(condition) else np.where(np.isnan(condition), np.int8(Status.UNKNOWN), status)
