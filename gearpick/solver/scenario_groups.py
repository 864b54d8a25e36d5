"""Many scenarios that differ in a few keys, or in any, gathered into arrays for the scan."""

import math
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..base.errors import InputError, coded
from ..rules.model import Status
from ..scenario.facts import Facts, as_fact, fact_keys, stacked
from ..scenario.loading import Draft, Scenario
from ..scenario.sweep_values import Variation
from .opening import with_listed_motors
from .opening.outgrown import is_outgrown
from .problem import Market, Problem
from .scan_many import Firsts, best_each
from .space import Range, ranges
from .standings import Standings

MAX_REBUILT = 100_000
"""The most combinations of those keys for which the scenario has to be read again."""

_READ_AGAIN = (
    *(f"motor.{key}" for key in ("frame", "frequency", "forced_cooling", "supply", "count")),
    *("motor.max_frequency", "motor.base_frequency", "duty.mechanism_group"),
    *("motor.phases", "motor.stage.ratio", "motor.stage.efficiency", "require.protection"),
    *("require.food_grade_oil", "require.stainless", "require.wash_down"),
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

    def standings(self) -> Standings:
        return standings_of([self])[0]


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


def standings_of(groups: Sequence[Group]) -> list[Standings]:
    """A series that several of their markets offer alike is searched once, for all their scenarios."""

    def kind(group: Group) -> float:
        return float(group.facts["motor.has_dimensions"])

    @cache
    def facts_of(members: tuple[int, ...]) -> Facts:
        return stacked([(groups[n].facts, len(groups[n].rows)) for n in members])

    @cache
    def offering(offer: Range, alike: float) -> tuple[int, ...]:
        return tuple(n for n, one in enumerate(groups) if kind(one) == alike and offer in ranges(one.market))

    @cache
    def searched(offer: Range, members: tuple[int, ...]) -> dict[int, Firsts]:
        ends = np.cumsum([len(groups[n].rows) for n in members])
        whole = best_each(offer, facts_of(members), int(ends[-1]))
        own = (np.split(one, ends[:-1]) for one in (whole.places, whole.has_conditions))
        return {n: Firsts(whole.indices, *rest) for n, *rest in zip(members, *own, strict=True)}

    def search(number: int, offer: Range) -> Firsts:
        members = offering(offer, kind(groups[number]))
        return searched(offer, members if number in members else (number,))[number]

    return [Standings(one.market, one.facts, len(one.rows), partial(search, n)) for n, one in enumerate(groups)]


def answered(groups: Sequence[Group], count: int, worst: Status) -> NDArray[np.bool_]:
    """Whether each scenario has a candidate with no status beyond `worst`."""
    found = np.zeros(count, dtype=bool)
    for group in merged(groups):
        for offer in ranges(group.market):
            found[group.rows] |= best_each(offer, group.facts, len(group.rows), worst).found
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

    def outgrown(self, problem: Problem, facts: Facts, count: int) -> NDArray[np.bool_]:
        """A hook for where the gearbox is sized bare."""
        return is_outgrown(problem, facts, count)

    def scenario(self, place: Sequence[int]) -> Scenario:
        changes = {one.key: one.setting(index) for one, index in zip(self.variations, place, strict=True)}
        return self.draft.changed(changes).checked()

    def problem(self, place: Sequence[int]) -> Problem:
        problem = self.narrowed(with_listed_motors(self.scenario(place)))
        return problem.outgrown(bool(self.outgrown(problem, problem.facts, 1)[0]))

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
                problem = self.narrowed(with_listed_motors(self.scenario(place)))
                facts = problem.facts_with(varied)
            except InputError as error:
                self.errors[place] = error
                continue
            if not (outgrown := self.outgrown(problem, facts, len(rows))).any():
                yield Group(problem, rows, facts)
                continue
            for is_bare in np.unique(outgrown).tolist():
                own, part = problem.outgrown(is_bare), outgrown == is_bare
                yield Group(own, rows[part], own.facts_with({key: values[part] for key, values in varied.items()}))


def _as_facts(variation: Variation) -> Any:
    values = variation.values
    return values if isinstance(values, np.ndarray) else np.array([as_fact(value) for value in values])
