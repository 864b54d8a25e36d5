"""Nothing stated is ignored: which keys make the job harsher, and are read by no rule that applies.

A rule reads a key along the branches that each candidate takes. Masks are plain booleans.
"""

from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any

import numpy as np

from .evaluation import Evaluation
from .language.expression import Node
from .language.operators import anywhere, everywhere
from .model import Rule, Stated, Status


def _any(masks: Iterator[Any]) -> Any:
    """Stops at the first that holds everywhere, as most do."""
    found: Any = np.False_
    for mask in masks:
        if everywhere(found := found | mask):
            return np.True_
    return found


class _Reading:
    """Where one fact is read. Values name each other many times over, so each node is followed once."""

    def __init__(self, evaluation: Evaluation, fact: str):
        self.evaluation, self.fact = evaluation, fact
        self._found: dict[Node, Any] = {}

    def by(self, rule: Rule) -> Any:
        """A case that can only excuse a unit does not count."""
        nodes = [rule.when, rule.check, *(case.condition for case in rule.unless if case.status > Status.PASS)]
        return _any(map(self._under, nodes))

    def _under(self, node: Node) -> Any:
        method = self.evaluation.method
        if self.fact not in method.names_under(node):
            return np.False_
        if node.op == "highest" or method.is_mean(node) or (node.op == "name" and node.text == self.fact):
            return np.True_
        if node.op == "name":
            return self._under(value.formula) if (value := method.values.get(node.text)) else np.False_
        if node not in self._found:
            self._found[node] = _any(
                self._under(arg) & reached
                for place, arg in enumerate(node.args)
                if self.fact in method.names_under(arg) and anywhere(reached := _reached(self.evaluation, node, place))
            )
        return self._found[node]


def _reached(evaluation: Evaluation, node: Node, place: int) -> Any:
    """Where a node's value can rest on this argument."""
    if node.op == "if" and place:
        return evaluation.condition(node.args[0]) != place - 1
    if node.op == "first_given":
        return reduce(np.logical_and, (np.isnan(evaluation.value(arg)) for arg in node.args[:place]), np.True_)
    return np.True_


def _is_seen_to(evaluation: Evaluation, stated: Stated, applies: Callable[[Rule], Any]) -> Iterator[Any]:
    method, reading = evaluation.method, _Reading(evaluation, stated.fact)
    yield from (evaluation.condition(cover.when) == 1 for cover in method.covers if stated.key in cover.keys)
    for rule in (one for one in (*method.rules.values(), *method.waived) if one.part not in method.parts):
        if stated.part in (None, rule.part) and any(stated.fact in method.names_under(one) for one in rule.conditions):
            if anywhere(applied := applies(rule)):
                yield applied & reading.by(rule)


def unread_keys(evaluation: Evaluation, applies: Callable[[Rule], Any]) -> dict[str, Any]:
    """For each such key, the candidates on which it goes unread."""
    found = {}
    for stated in evaluation.method.stated.values():
        if anywhere(harsher := evaluation.condition(stated.harsher) == 1):
            if anywhere(unread := harsher & ~_any(_is_seen_to(evaluation, stated, applies))):
                found[stated.key] = unread
    return found
