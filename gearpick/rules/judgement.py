"""A rule's status for every candidate, with missing figures tried at each end of their ranges.

A rule takes the harsh end of a typical figure. With a bounded one it passes or fails only if it does so at both ends.
"""

import math
import weakref
from collections.abc import Callable, Iterator
from functools import cached_property, reduce
from itertools import product
from typing import Any

import numpy as np

from ..base.sentences import said, worded
from ..base.words import lower_first
from .evaluation import Evaluation
from .language.expression import Node
from .language.operators import anywhere, divide, everywhere, is_sure
from .model import BROKEN, READS_ALL, UTILISATION, Rule, Status
from .unread_keys import unread_keys

Ends = dict[str, int]
Trial = tuple[Ends, Any]
_LOADS = ("torque", "power", "force")


def _where(condition: Any, then: Status, otherwise: Any) -> Any:
    if type(condition) is np.bool_:
        return then.code if condition else otherwise
    status = np.where(condition == 1, then.code, otherwise)
    return status if is_sure(condition) else np.where(np.isnan(condition), Status.UNKNOWN.code, status)


class Judgement(Evaluation):
    @cached_property
    def _others(self) -> dict[frozenset[tuple[str, int]], "Judgement"]:
        return {}

    @cached_property
    def _found(self) -> dict[Rule, tuple[Any, set[str]]]:
        """Each rule's status, and the ranges that it rests on."""
        return {}

    @cached_property
    def unread(self) -> dict[str, Any]:
        return unread_keys(self, self.applies)

    def _look_up(self, name: str) -> Any:
        if name not in (READS_ALL, UTILISATION):
            return super()._look_up(name)
        if name == READS_ALL:
            value: Any = ~reduce(np.logical_or, self.unread.values(), np.False_)
        else:
            loads = [rule for rule in self.method.rules.values() if self.is_load(rule)]
            value = 0.0
            for rule in loads:
                value = np.fmax(value, np.where(self.applies(rule), self.utilisation(rule), 0))
        self.ranged = set()
        return value

    def is_load(self, rule: Rule) -> bool:
        check = rule.check
        while check.op == "if":
            check = check.args[1]
        compared = check.args[0] if check.op == "compare" else None
        if rule.part in self.method.parts:  # a part is picked with its reserve
            return False
        return bool(rule.rating) or (compared is not None and self.method.kinds[compared] in _LOADS)

    def applies(self, rule: Rule) -> Any:
        """Where the rule is not skipped."""
        applied = self.condition(rule.when) != 0
        for case in rule.unless:
            if case.status == Status.SKIPPED and anywhere(applied):
                applied = applied & (self.condition(case.condition) != 1)
        return applied

    def _plain_status(self, rule: Rule) -> Any:
        """With each missing figure at the one end that this evaluation has."""
        when = self.condition(rule.when)
        if not anywhere(when != 0):
            return Status.SKIPPED.code
        cases = []
        for case in rule.unless:
            condition = self.condition(case.condition)
            if anywhere(condition != 0):
                cases.append((condition, case.status))
            if everywhere(condition == 1):
                status: Any = case.status.code
                break
        else:
            status = _where(self.condition(rule.check), Status.PASS, rule.otherwise.code)
        for condition, outcome in reversed(cases):
            status = _where(condition, outcome, status)
        return status if everywhere(when == 1) else _where(~when if is_sure(when) else 1 - when, Status.SKIPPED, status)

    def _share(self, check: Node) -> Any:
        if check.op == "if":
            return np.where(self.condition(check.args[0]) == 1, *map(self._share, check.args[1:]))
        if check.op != "compare" or check.signs[0] in ("==", "!=") or check.signs[1:]:
            return math.nan
        left, right = map(self.value, check.args)
        return divide(left, right) if "<" in check.signs[0] else divide(right, left)

    def at(self, ends: Ends) -> "Judgement":
        if not ends:
            return self
        if (key := frozenset(ends.items())) not in self._others:
            self._others[key] = self.at_ends(ends)
            self._others[key].base = weakref.proxy(self)  # without a cycle, the arrays go as soon as this does
        return self._others[key]

    def _choices(self, names: set[str], limits: bool) -> Iterator[Ends]:
        """A first end is the default, but for a limit, which is unknown by default."""
        if not names:
            yield {}
            return
        is_limit = {name: self.method.ranges[name].kind == "limit" for name in sorted(names)}
        used = [name for name in is_limit if limits or not is_limit[name]]
        for ends in product((0, 1), repeat=len(used)):
            yield {name: end for name, end in zip(used, ends, strict=True) if end or is_limit[name]}

    def _trials(self, work: Callable[["Judgement"], Any], limits: bool = False) -> tuple[list[Trial], set[str]]:
        """`work` at every combination of the ends of the ranges that it reads, and their names."""
        outer, self.ranged = self.ranged, set()
        try:
            first: Trial = {}, self.quietly(work, self)
            names = self.ranged
        finally:
            self.ranged = outer
        if not names:
            return [first], names
        done: dict[frozenset[tuple[str, int]], Trial] = {frozenset(): first}
        while True:
            known = set(names)
            for ends in (choices := list(self._choices(known, limits))):
                if (key := frozenset(ends.items())) not in done:
                    other = self.at(ends)
                    outer, other.ranged = other.ranged, set()
                    try:
                        done[key] = ends, other.quietly(work, other)
                        names |= other.ranged
                    finally:
                        other.ranged = outer
            if names == known:
                return [done[frozenset(ends.items())] for ends in choices], names

    def _by_bound(self, trials: list[Trial]) -> list[list[Trial]]:
        """The trials that differ only in typical figures, together."""
        groups: dict[frozenset[tuple[str, int]], list[Trial]] = {}
        for trial in trials:
            bounds = frozenset(one for one in trial[0].items() if self.method.ranges[one[0]].kind != "typical")
            groups.setdefault(bounds, []).append(trial)
        return list(groups.values())

    def _kindest_and_harshest(self, trials: list[Trial]) -> tuple[Any, Any]:
        worst = [reduce(np.maximum, (result for _, result in group)) for group in self._by_bound(trials)]
        return reduce(np.minimum, worst), reduce(np.maximum, worst)

    def _has_limit(self, names: set[str]) -> bool:
        return any(self.method.ranges[name].kind == "limit" for name in names)

    def status(self, rule: Rule) -> Any:
        """The rule's `Status` for every candidate."""
        if rule not in self._found:
            self._found[rule] = self.quietly(self._status, rule)
        return self._found[rule][0]

    def worst(self, count: int) -> list[int]:
        """The highest status of any rule, for each of so many candidates in a row."""
        statuses = map(self.status, self.method.rules.values())
        return list(reduce(np.maximum, statuses, np.zeros(count, dtype=int)).tolist())

    def _status(self, rule: Rule) -> tuple[Any, set[str]]:
        if rule.when.op != "flag" and self.method.ranges.keys().isdisjoint(self.method.names_under(rule.when)):
            if self.condition(rule.when) is np.False_:  # as for half of the rules
                return Status.SKIPPED.code, set()
        trials, names = self._trials(lambda one: one._plain_status(rule))
        status = trials[0][1]
        if trials[1:]:
            kindest, harshest = self._kindest_and_harshest(trials)
            status = np.where((kindest == harshest) | (harshest <= Status.PASS.code), harshest, Status.UNKNOWN.code)
        if self._has_limit(names) and anywhere(status == Status.UNKNOWN.code):
            kindest, _ = self._kindest_and_harshest(self._trials(lambda one: one._plain_status(rule), limits=True)[0])
            status = np.where(kindest == Status.FAIL.code, Status.FAIL.code, status)
        if rule.asks and anywhere(referred := status == Status.REFER.code):
            is_condition = reduce(np.logical_and, (mask for _, mask in self._trials(lambda one: one._asks(rule))[0]))
            status = np.where(referred & is_condition, Status.CONDITION.code, status)
        return status, names

    def _asks(self, rule: Rule) -> Any:
        """Where a referral is a condition. A case that refers ahead of the check never hides that check's failure."""
        asks = reduce(np.logical_or, (self.condition(one.when) == 1 for one in rule.asks))
        return asks if rule.otherwise == Status.REFER else asks & (self.condition(rule.check) == 1)

    def _plainly_passes(self, rule: Rule) -> Any:
        if rule.check.op == "compare" and not rule.unless and everywhere(self.condition(rule.when) == 1):
            return self.compare(rule.check, unknown_is_false=True)
        return self._plain_status(rule) <= Status.PASS.code

    @np.errstate(all="ignore")
    def passes(self, rule: Rule) -> Any:
        """Whether the rule lets each candidate through; quicker than `status`."""
        return reduce(np.logical_and, (mask for _, mask in self._trials(lambda one: one._plainly_passes(rule))[0]))

    @np.errstate(all="ignore")
    def utilisation(self, rule: Rule) -> Any:
        """Demand over limit at its highest, for a rule that is one comparison of figures; else NaN."""
        if rule.kind == "temperature":
            return math.nan
        return reduce(np.maximum, (share for _, share in self._trials(lambda one: one._share(rule.check))[0]))

    @np.errstate(all="ignore")
    def deciding(self, rule: Rule) -> "Judgement":
        """The evaluation whose figures show why: the kindest where the rule is broken even so, else the harshest."""

        def severity(one: Judgement) -> Any:
            share = np.nan_to_num(one._share(rule.check), nan=0, posinf=1e9)
            return np.broadcast_to(one._plain_status(rule) + np.arctan(share) / 4, self.unit.shape)

        status = np.broadcast_to(self.status(rule), self.unit.shape)
        if not self._found[rule][1]:
            return self
        trials, names = self._trials(severity)
        ends = self._ends_of(trials, names, np.isin(status, BROKEN))
        if (
            self._has_limit(names)
            and (by_limit := (status == Status.FAIL.code) & (trials[0][1] < Status.FAIL - 0.5)).any()
        ):
            limited = self._ends_of(*self._trials(severity, limits=True), by_limit)
            ends = {name: np.where(by_limit, own, ends.get(name, -1)) for name, own in limited.items()}
        return self.at_ends(ends)

    def _ends_of(self, trials: list[Trial], names: set[str], kindest: Any) -> dict[str, Any]:
        """Each candidate's own end of each range; -1 leaves a figure missing."""
        groups = self._by_bound(trials)
        scores = np.array([[result for _, result in group] for group in groups])
        worst = scores.max(axis=1)
        group = np.where(kindest, worst.argmin(axis=0), worst.argmax(axis=0))
        within = np.take_along_axis(scores.argmax(axis=1), group[None], 0)[0]
        unset = {name: -(self.method.ranges[name].kind == "limit") for name in names}
        return {
            name: np.array([[ends.get(name, unset[name]) for ends, _ in own] for own in groups])[group, within]
            for name in names
        }

    @np.errstate(all="ignore")
    def caveats(self) -> Iterator[tuple[str, str, Any]]:
        """Each rule that may pass on an estimate or go unchecked, the words for that, and where it does."""
        for rule in self.method.rules.values():
            for estimate in rule.estimates:
                if anywhere(estimated := self.condition(estimate.when) == 1):
                    yield rule.id, worded(said(estimate.text)), estimated & self.applies(rule)
            if any(case.status == Status.SKIPPED and not case.not_called_for for case in rule.unless):
                open_so_far = self.condition(rule.when) == 1
                for case in rule.unless if anywhere(open_so_far) else ():
                    met = self.condition(case.condition) == 1
                    if case.status == Status.SKIPPED and not case.not_called_for:
                        yield rule.id, f"{lower_first(rule.title)} is not checked", open_so_far & met
                    if not anywhere(open_so_far := open_so_far & ~met):
                        break
