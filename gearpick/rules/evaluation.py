"""Evaluating a method with NumPy, for any arrangement of scenarios, units, inputs and motors.

Indices and facts are arrays that broadcast together, so a value has only the dimensions that its formula mentions.
NaN is a missing figure, and spreads.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import lru_cache, reduce
from itertools import pairwise
from typing import Any, Self

import numpy as np

from ..base.deadline import check_time
from ..catalogue.frames import frame_words
from ..catalogue.motors import CURVE
from ..catalogue.series import Series
from ..catalogue.summaries import SUMMARIES, summary
from ..scenario.facts import as_fact, spellings_of
from ..scenario.word_codes import word_code
from .language.expression import Node
from .language.operators import ARITHMETIC, anywhere, everywhere, holds, is_missing, is_sure, join, settled
from .model import Method


class Varies(Exception):
    """A fact was read that is marked as `VARIES`."""


VARIES = object()
"""Stands for a fact that differs between scenarios, to find out what can be settled without it."""


@lru_cache(maxsize=1024)
def _of_inputs(series: Series, figure: str) -> Any:
    each = np.array([as_fact(one and getattr(one, figure)) for one in series.inputs])
    return math.nan if np.isnan(each).all() else each


@lru_cache(maxsize=256)
def _sizes(series: Series) -> Any:
    return np.array([word_code(unit.size) for unit in series.units])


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
        self.ends: Mapping[str, Any] = {}
        """For a figure that its range stands in for: 0 for the first end, the default, and 1 for the second."""
        self._is_quiet = False
        self.base: Evaluation | None = None
        self.ranged: set[str] = set()
        """The figures with a range of two ends that what is being evaluated has read."""
        self._names: dict[str, Any] = {}
        self._unfilled: dict[str, Any] = {}
        self._rests_on: dict[str, set[str]] = {}

    def at_ends(self, ends: Mapping[str, Any]) -> Self:
        """The same, with missing figures at other ends of their ranges. What does not rest on them is shared."""
        other = type(self)(self.method, self.series, self.facts, self.motors, (self.unit, self.inlet, self.motor))
        other.ends, other.base = ends, self
        return other

    def name(self, name: str) -> Any:
        if name not in self._names:
            if self.base and name in self.base._names and self.base._rests_on[name].isdisjoint(self.ends):
                self.ranged |= self.base._rests_on[name]
                return self.base._names[name]
            if not self._is_quiet:
                return self.quietly(self.name, name)
            outer, self.ranged = self.ranged, set()
            try:
                value = self._work_out(name)
                self._names[name] = value[()] if type(value) is np.ndarray else value
                self._rests_on[name] = self.ranged
            finally:
                self.ranged = outer
        if rests_on := self._rests_on[name]:
            self.ranged |= rests_on
        return self._names[name]

    def names_so_far(self) -> list[str]:
        """The names that it has worked out or looked up."""
        return list(self._names)

    def quietly(self, work: Callable[[Any], Any], argument: Any) -> Any:
        """Without NumPy's warnings of missing figures. Switching them off is slow, so only the outermost call does."""
        if self._is_quiet:
            return work(argument)
        self._is_quiet = True
        try:
            with np.errstate(all="ignore"):
                return work(argument)
        finally:
            self._is_quiet = False

    def _work_out(self, name: str) -> Any:
        if self.base:
            value = self.base.name(name)
            if self.base._rests_on[name].isdisjoint(self.ends):
                self.ranged |= self.base._rests_on[name]
                return value
        defined = self.method.values.get(name)
        value = self._unfilled[name] = self.value(defined.formula) if defined else self._look_up(name)
        if (own := self.method.ranges.get(name)) is None or not anywhere(missing := is_missing(value)):
            return value
        ends = list(map(self.value, own.ends))
        if len(ends) > 1 and np.any(missing & (ends[0] < ends[1]) | missing & (ends[0] > ends[1])):
            self.ranged.add(name)
        if own.kind == "limit" and name not in self.ends:
            return value
        chosen = self.ends.get(name, 0)
        filling = np.where(chosen == 1, ends[-1], ends[0]) if np.ndim(chosen) else ends[-chosen]
        filling = np.where(chosen < 0, np.nan, filling) if np.ndim(chosen) else filling
        return np.where(missing, filling, value) if np.ndim(missing) else filling

    def unfilled(self, name: str) -> Any:
        """A figure without what its range puts in its gaps."""
        if self.base:
            return self.base.unfilled(name)
        outer, self.ranged = self.ranged, set()
        try:
            self.name(name)
        finally:
            self.ranged = outer
        return self._unfilled[name]

    def _look_up(self, name: str) -> Any:
        if name in self.motors:
            return self.motors[name][self.motor] if type(self.motors[name]) is np.ndarray else self.motors[name]
        if name in self.facts:
            if self.facts[name] is VARIES:
                raise Varies(name)
            return self.facts[name]
        owner, _, figure = name.partition(".")
        if owner == "input":
            each = _of_inputs(self.series, figure)
            return each[self.inlet] if np.ndim(each) else each
        if name == "unit.ratio":
            return self.series.ratios[self.unit]
        if name == "unit.lacks":
            lacks = self.series.lacks
            return np.array([as_fact(one or None) for one in lacks])[self.unit] if any(lacks) else math.nan
        if name == "unit.is_typical":
            return np.bool_(self.series.is_typical)
        if name == "unit.is_servo_gear":
            return np.bool_(self.method.family == "servo")
        if name == "unit.lists_position":
            return float(self.series.is_placed)
        if name in ("unit.series", "unit.size"):
            return word_code(self.series.code) if figure == "series" else _sizes(self.series)[self.unit]
        if owner in ("unit", "printed") and figure in SUMMARIES:
            return summary(self.series, figure)[self.unit]
        if owner in ("unit", "printed"):
            return self.series.read(figure, self.unit, self.inlet, self.name)
        return math.nan  # a value of some other method

    def spellings(self, part: Node | str) -> Iterator[str]:
        """The words that a name or an expression may stand for, each as it is spelt where it comes from."""
        if isinstance(part, Node):
            yield from [part.text] if part.op == "text" else self.spellings(part.text) if part.op == "name" else ()
            for arg in part.args[part.op == "if" :]:
                yield from self.spellings(arg)
        elif value := self.method.values.get(part):
            yield from self.spellings(value.formula)
        else:
            yield from self._printed_words(part)
            yield from spellings_of(self.facts, part)
            for end in self.method.ranges[part].ends if part in self.method.ranges else ():
                yield from self.spellings(end)

    def _printed_words(self, name: str) -> Iterable[str]:
        series = self.series
        match name.split("."):
            case ["unit", "series"]:
                return [series.code]
            case ["unit", "size"]:
                return (unit.size for unit in series.units)
            case ["unit", "lacks"]:
                return series.lacks
            case ["input", figure]:
                return (word for one in series.inputs if isinstance(word := getattr(one, figure, None), str))
            case ["motor", "frame" | "mounting"]:
                return frame_words()
        return ()

    def value(self, node: Node) -> Any:
        op, args = node.op, node.args
        if op == "name":
            return self.name(node.text)
        if op == "number":
            return node.number
        if op == "if":
            return self._choose(*args)
        if op == "and" or op == "or":
            return self._connect(op, args)
        if op == "compare":
            return self.compare(node)
        if function := ARITHMETIC.get(op):
            return (
                function(self.value(args[0]), self.value(args[1]))
                if len(args) == 2
                else function(*map(self.value, args))
            )
        match op:
            case "text":
                return word_code(node.text)
            case "not":
                condition = self.condition(args[0])
                return ~condition if is_sure(condition) else 1 - condition
            case "first_given":
                return self._first_given(args)
            case "is_estimated":
                return is_missing(self.unfilled(args[0].text))
            case "low_end":
                value, own = self.unfilled(args[0].text), self.method.ranges.get(args[0].text)
                return np.where(is_missing(value), self.value(own.ends[0]), value)[()] if own else value
            case "highest":
                return reduce(np.maximum, self.by_row(args[0]))
            case "peak_curve" | "rated_curve":
                return self._curve(op.removesuffix("_curve"), self.value(args[0]))
            case "table" if self.method.is_mean(node):
                return self._mean(args[0], self.value(args[1]))
            case "table":
                table = self.method.tables.get(node.text)
                return math.nan if table is None else table.read(*map(self.value, args))
        return node.number

    def by_row(self, node: Node) -> Iterator[Any]:
        columns = {name: self.name(name) for name in self.method.rows_under(node)}
        for index in range(max(map(len, columns.values()), default=1)):
            yield AtRow(self, {name: own[min(index, len(own) - 1)] for name, own in columns.items()}).value(node)

    def _mean(self, node: Node, power: Any) -> Any:
        columns = {name: self.name(name.replace("segment", "every")) for name in self.method.rows_under(node)}
        total = 0.0
        for index, share in enumerate(self.name("every.share")):
            value = AtRow(self, {name: own[index] for name, own in columns.items()}).value(node)
            total = total + share * ARITHMETIC["**"](abs(value), power)
        return ARITHMETIC["**"](total, ARITHMETIC["/"](1.0, power))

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
        value = self.name(node.text) if node.op == "name" else self.value(node)
        return value if type(value) is np.bool_ else settled(value)

    def compare(self, node: Node, unknown_is_false: bool = False) -> Any:
        sides = list(map(self.value, node.args))
        whole = None
        for sign, left, right in zip(node.signs, sides, sides[1:], strict=False):
            result = holds(sign, left, right)
            if not unknown_is_false and (anywhere(is_missing(left)) or anywhere(is_missing(right))):
                result = np.where(is_missing(left) | is_missing(right), np.nan, result)[()]
            whole = result if whole is None else join("and", whole, result)
        return whole

    def _connect(self, word: str, args: tuple[Node, ...]) -> Any:
        result, decisive = self.condition(args[0]), np.True_ if word == "or" else np.False_
        for arg in args[1:]:
            if result is decisive or (type(result) is np.ndarray and everywhere(result == decisive)):
                return decisive
            result = self.condition(arg) if type(result) is np.bool_ else join(word, result, self.condition(arg))
        return result

    def _choose(self, test: Node, then: Node, otherwise: Node) -> Any:
        condition = self.condition(test)
        if type(condition) is np.bool_:
            return self.value(then if condition else otherwise)
        if not is_sure(condition):
            chosen = np.where(condition == 1, self.value(then), self.value(otherwise))
            return np.where(is_missing(condition), np.nan, chosen)[()]
        if everywhere(condition):
            return self.value(then)
        if not anywhere(condition):
            return self.value(otherwise)
        return np.where(condition, self.value(then), self.value(otherwise))

    def _first_given(self, args: tuple[Node, ...]) -> Any:
        result = self.value(args[0])
        for arg in args[1:]:
            if not anywhere(missing := is_missing(result)):
                break
            result = self.value(arg) if everywhere(missing) else np.where(missing, self.value(arg), result)
        return result


class AtRow(Evaluation):
    """An evaluation at one segment or window of the cycle. What does not depend on that keeps its outer value."""

    def __init__(self, outer: Evaluation, row: Mapping[str, Any]):
        self.method, self.outer, self._names = outer.method, outer, dict(row)

    def name(self, name: str) -> Any:
        if name not in self._names:
            value = self.method.values.get(name)
            if not (value and self.method.rows_under(value.formula)):
                return self.outer.name(name)
            self._names[name] = self.value(value.formula)
        return self._names[name]

    def unfilled(self, name: str) -> Any:
        return self.outer.unfilled(name)
