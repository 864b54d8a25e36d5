"""Many scenarios that differ in a few keys, or in any, gathered into arrays for the scan."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..base.errors import InputError, coded
from ..scenario.facts import Facts, as_fact, fact_keys, stacked
from ..scenario.loading import Draft
from ..scenario.sweep_values import Variation
from .equipment import Equipment
from .problem import Market, Problem, open_problem
from .scan_many import Choice, best_each, outfitted

MAX_REBUILT = 100_000
"""The most combinations of those keys for which the scenario has to be read again."""

_READ_AGAIN = (
    *(f"motor.{key}" for key in ("frame", "frequency", "forced_cooling", "supply", "count")),
    *("duty.application", "mounting.position", "require.atex", "require.output", "require.output_diameter"),
)
Rows = NDArray[np.int64]


@dataclass(frozen=True)
class Group:
    """Scenarios of one market. `rows` are their places among all the scenarios."""

    problem: Problem
    rows: Rows
    facts: Facts

    @property
    def market(self) -> Market:
        return self.problem.market


def is_direct(key: str) -> bool:
    """Whether rules read the key as it stands, so that its values can be an array."""
    return key in fact_keys() and key not in _READ_AGAIN


def spread(count: int, most: int) -> Rows:
    """At most so many of `count` indices, evenly spaced from the first to the last."""
    return np.unique(np.linspace(0, count - 1, min(count, most)).round().astype(int))


def merged(groups: Sequence[Group]) -> list[Group]:
    """One group for each market, and each answer to whether the motor needs a flange."""
    alike: dict[Hashable, list[Group]] = {}
    for group in groups:
        alike.setdefault((group.market, float(group.facts["motor.has_dimensions"])), []).append(group)
    return [
        Group(
            own[0].problem,
            np.concatenate([group.rows for group in own]),
            stacked([(group.facts, len(group.rows)) for group in own]),
        )
        for own in alike.values()
    ]


def winners(groups: Sequence[Group], count: int) -> tuple[list[tuple[Choice, Equipment]], Rows]:
    """As `best_each`, over several markets and with each winner's equipment. A scenario in no group has no winner."""
    choices: list[tuple[Choice, Equipment]] = []
    found = np.full(count, -1)
    for group in merged(groups):
        own, indices = outfitted(*best_each(group.market, group.facts, len(group.rows)), group.facts)
        found[group.rows] = np.where(indices < 0, -1, indices + len(choices))
        choices += own
    return choices, found


def answered(groups: Sequence[Group], count: int) -> NDArray[np.bool_]:
    """Whether anything passes in each scenario."""
    found = np.zeros(count, dtype=bool)
    for group in merged(groups):
        found[group.rows] = best_each(group.market, group.facts, len(group.rows))[1] >= 0
    return found


class Grid:
    """Every combination of some keys' values, the last key changing fastest.

    A key that rules read as it stands becomes an array. For any other, the scenario is read again at each value.
    """

    def __init__(self, draft: Draft, variations: Sequence[Variation]):
        self.draft, self.variations = draft, variations
        self.shape = tuple(len(one.values) for one in variations)
        self.size = math.prod(self.shape)
        self.errors: dict[tuple[int, ...], InputError] = {}
        self.direct = {axis: _as_facts(one) for axis, one in enumerate(variations) if self._is_direct(one.key)}
        self.rebuilt = [axis for axis in range(len(variations)) if axis not in self.direct]
        if (count := math.prod(self.shape[axis] for axis in self.rebuilt)) > MAX_REBUILT:
            keys = ", ".join(variations[axis].key for axis in self.rebuilt)
            raise InputError(
                coded("too-large", f"{count:,} combinations are more than the limit of {MAX_REBUILT:,} for these"),
                key=keys,
            )

    def _is_direct(self, key: str) -> bool:
        filters_a_list = key == "motor.speed" and self.draft.written("motor", "from") is not None
        return is_direct(key) and not filters_a_list

    def narrowed(self, problem: Problem) -> Problem:
        """A hook for searching less than the scenario chooses."""
        return problem

    def problem(self, place: Sequence[int]) -> Problem:
        changes = {one.key: one.setting(index) for one, index in zip(self.variations, place, strict=True)}
        return self.narrowed(open_problem(self.draft.changed(changes).checked()))

    def groups(self, points: Rows) -> Iterator[Group]:
        """The points' scenarios. One that is impossible, such as a move too short for its ramps, goes to `errors`."""
        places = np.unravel_index(points, self.shape)
        combination = np.zeros(len(points), dtype=int)
        for axis in self.rebuilt:
            combination = combination * self.shape[axis] + places[axis]
        order = np.argsort(combination, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(combination[order])) + 1):
            place = tuple(0 if axis in self.direct else int(own[rows[0]]) for axis, own in enumerate(places))
            varied = {self.variations[axis].key: facts[places[axis][rows]] for axis, facts in self.direct.items()}
            try:
                problem = self.problem(place)
                yield Group(problem, rows, problem.facts_with(varied))
            except InputError as error:
                self.errors[place] = error


def _as_facts(variation: Variation) -> Any:
    values = variation.values
    return values if isinstance(values, np.ndarray) else np.array([as_fact(value) for value in values])
