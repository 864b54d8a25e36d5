"""A part is a function of the candidate: the first row of its stock that passes its kind's rules, or else the nearest.

The rows exist only along a further axis within one pick, so the engines search what they would without parts.
"""

import math
from collections.abc import Mapping
from functools import cached_property, reduce
from typing import Any, NamedTuple, Self

import numpy as np

from ...scenario.facts import BY_ROW, per_scenario
from ..judgement import Judgement
from ..language.expression import Node
from ..language.operators import anywhere, everywhere
from ..model import PartKind, Rule, Status
from .stock import FLAGS, Stock

MOST_AT_ONCE = 1 << 18
"""Rows times candidates."""


class Picked(NamedTuple):
    """For each candidate. Where no row `is_found`, `fault` is the place of a broken rule among its kind's."""

    is_used: Any
    row: Any
    is_found: Any
    fault: Any


def _narrowed(value: Any) -> Any:
    """Of length 1 along each axis that it is constant on, so that rows are not tried on copies of one figure."""
    for axis in range(np.ndim(value)):
        if value.shape[axis] > 1 and ((first := value.take([0], axis)) == value).all():
            value = first
    return value


class _OnRows(Judgement):
    """Some rows of a stock, along a first axis. What does not rest on them is the `outer` evaluation's."""

    def __init__(self, outer: Judgement, kind: PartKind, columns: Mapping[str, Any]):
        super().__init__(outer.method, outer.series, outer.facts, outer.motors, (outer.unit, outer.inlet, outer.motor))
        self.outer, self.kind, self.columns = outer, kind, columns

    def at_ends(self, ends: Mapping[str, Any]) -> Self:
        other = type(self)(self.outer.at(dict(ends)), self.kind, self.columns)
        other.ends, other.base = ends, self
        return other

    def _work_out(self, name: str) -> Any:
        if name in self.columns:
            return self.columns[name]
        value = self.method.values.get(name)
        if value and not self.kind.row_names.isdisjoint(self.method.names_under(value.formula)):
            return super()._work_out(name)
        before, self.outer.ranged = self.outer.ranged, self.ranged
        try:
            return self.outer.name(name) if name in BY_ROW else _narrowed(self.outer.name(name))
        finally:
            self.outer.ranged = before

    def unfilled(self, name: str) -> Any:
        if name in self.method.ranges:
            return self.outer.unfilled(name)
        return self.name(name)


class DriveJudgement(Judgement):
    """With parts. `stocks` are those that differ from their kind's usual one.

    A part that cannot change a verdict has statuses only if it `shows_parts`, so that a search never picks it.
    """

    stocks: Mapping[str, Stock] = {}
    shows_parts = False

    def with_parts(self, stocks: Mapping[str, Stock], shows_parts: bool = False) -> Self:
        self.stocks, self.shows_parts = stocks, shows_parts
        return self

    def at_ends(self, ends: Mapping[str, Any]) -> Self:
        return super().at_ends(ends).with_parts(self.stocks, self.shows_parts)

    def stock(self, kind: PartKind) -> Stock:
        return self.stocks.get(kind.name) or kind.usual_stock

    def counts(self, kind: PartKind) -> bool:
        """Whether it can change a verdict."""
        return not kind.is_advisory or self.stock(kind).is_asked

    def _look_up(self, name: str) -> Any:
        if (kind := self.method.part_names.get(name)) is None:
            return super()._look_up(name)
        own = name.partition(".")[2]
        if own in FLAGS:
            return np.bool_(getattr(self.stock(kind), own))
        picked = self.picked(kind)
        if own == "is_found":
            return picked.is_found
        if not anywhere(picked.is_used):
            return math.nan
        figures = self.stock(kind).columns[name][picked.row]
        return figures if everywhere(picked.is_used) else np.where(picked.is_used, figures, np.nan)

    def spellings(self, part: Node | str) -> Any:
        if isinstance(part, str) and (kind := self.method.part_names.get(part)):
            return getattr(kind.form.figures.get(part.partition(".")[2]), "choices", ())
        return super().spellings(part)

    @cached_property
    def _picks(self) -> dict[str, Picked]:
        return {}

    def picked(self, kind: PartKind) -> Picked:
        """It is picked once, for every end of the ranges that its rules read."""
        if kind.name not in self._picks:
            before, self.ranged = self.ranged, set()
            try:
                self._picks[kind.name] = self.quietly(self._pick, kind)
            finally:
                self.ranged = before
        return self._picks[kind.name]

    @cached_property
    def _shape(self) -> tuple[int, ...]:
        varied = ((name, value) for name, value in self.facts.items() if per_scenario(name, value))
        shapes = [value.shape[name in BY_ROW :] for name, value in varied]
        return np.broadcast_shapes(*map(np.shape, (self.unit, self.inlet, self.motor)), *shapes)

    def on_rows(self, kind: PartKind, rows: slice) -> list[Any]:
        """For each of the kind's rules, whether each of these rows passes it."""
        spread = (rows, *[None] * len(self._shape))
        columns = {name: column[spread] for name, column in self.stock(kind).columns.items()}
        count = np.ones(len(self.stock(kind).rows), dtype=bool)[spread]
        trial = _OnRows(self, kind, columns | {f"{kind.name}.is_found": np.True_})
        return [count & trial.passes(rule) for rule in self.method.rules_of[kind.name]] or [count]

    def _pick(self, kind: PartKind) -> Picked:
        trials, _ = self._trials(lambda one: one.name(kind.used) == 1)
        is_used = reduce(np.logical_or, (mask for _, mask in trials))
        if not anywhere(is_used):
            return Picked(np.False_, 0, np.False_, -1)
        weights = [rule.weight for rule in self.method.rules_of[kind.name]]
        step = max(1, MOST_AT_ONCE // math.prod(self._shape))
        so_far: tuple[Any, Any, Any] = np.intp(0), np.float64(np.inf), np.intp(-1)
        row, distance, fault = so_far
        for start in range(0, len(self.stock(kind).rows), step):
            own, far, broken = _first_or_nearest(self.on_rows(kind, slice(start, start + step)), weights)
            is_better = (distance > 0) & (far <= distance)
            pairs = (own + start, row), (far, distance), (broken, fault)
            row, distance, fault = (np.where(is_better, new, old)[()] for new, old in pairs)
            if everywhere(distance == 0):
                break
        return Picked(is_used, row, is_used & (distance == 0), fault)

    def _status(self, rule: Rule) -> tuple[Any, set[str]]:
        """Where no row passes, the gearbox and the motor stand. Only a pinned part fails."""
        if (kind := self.method.parts.get(rule.part)) is None:
            return super()._status(rule)
        if not (self.shows_parts or self.counts(kind)) or not anywhere((picked := self.picked(kind)).is_used):
            return Status.SKIPPED.code, set()
        if self.stock(kind).is_pinned:
            return super()._status(rule)
        is_missed = picked.is_used & ~picked.is_found
        is_fault = is_missed & (picked.fault == self.method.rules_of[kind.name].index(rule))
        if not self.shows_parts:  # a search asks only whether there is a condition
            return np.where(is_fault, Status.CONDITION.code, Status.PASS.code)[()], set()
        status, names = super()._status(rule)
        if not self.counts(kind):
            return np.where(is_missed, Status.SKIPPED.code, status)[()], names
        return np.where(is_fault, Status.CONDITION.code, np.minimum(status, Status.CONDITION.code))[()], names

    def passes(self, rule: Rule) -> Any:
        return self.status(rule) <= Status.PASS.code if rule.part in self.method.parts else super().passes(rule)

    def parts_cost(self) -> Any:
        """In cents, of the kinds that have prices. It is unknown where one that is needed has none."""
        total: Any = 0.0
        for kind in (self.method.parts[name] for name, stock in self.stocks.items() if stock.is_priced):
            if anywhere((picked := self.picked(kind)).is_used):
                stock = self.stock(kind)
                cents = np.where(picked.is_found | stock.is_pinned, stock.cents[picked.row], np.nan)
                total = total + np.where(picked.is_used, cents, 0)[()]
        return total


def _first_or_nearest(passing: list[Any], weights: list[float]) -> tuple[Any, Any, Any]:
    """Along the first axis: the row, the weight of the rules that it breaks, and the first of those."""
    every = reduce(np.logical_and, sorted(passing, key=np.size))
    first, is_found = every.argmax(axis=0), every.any(axis=0)
    if everywhere(is_found):
        return first, 0.0, -1
    broken = [np.broadcast_to(~mask, every.shape)[:, ~is_found] for mask in passing]
    far = sum(np.float32(weight) * mask for weight, mask in zip(weights, broken, strict=True))
    last = len(every) - 1 - np.argmin(np.flip(far, 0), axis=0)
    places = last, np.arange(len(last))
    row, distance, fault = np.array(first), np.zeros(is_found.shape), np.full(is_found.shape, -1)
    row[~is_found], distance[~is_found] = last, np.asarray(far)[places]
    fault[~is_found] = np.argmax([mask[places] for mask in broken], axis=0)
    return row, distance, fault
