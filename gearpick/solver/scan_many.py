"""The scan engine across many scenarios at once.

What does not vary between the scenarios is settled once, over the grid. Only the candidates that survive are
evaluated for each scenario, in order of rank, and a scenario drops out as soon as nothing left can beat its answer.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..rules.evaluation import VARIES, Varies
from ..rules.model import Rule
from ..scenario.facts import Facts, per_scenario, taking
from .blocks import matched, whole
from .equipment import Equipment, equipment_of
from .problem import Market
from .scan import satisfying
from .space import Indices, Range, Space, in_three, never_known, ranges, total

ROWS, COLUMNS = 2048, 256
"""Scenarios and candidates in one step: few enough that the arrays stay in the processor's cache."""

Choice = tuple[Range, int, int, int]
"""A candidate: its range, unit, input and motor."""


@dataclass(frozen=True)
class _Survivors:
    """The candidates of one range that pass all that does not vary, and the rules that are left."""

    range: Range
    indices: Indices
    rules: list[Rule]
    closeness: NDArray[np.float64] | None
    """None if it differs between scenarios."""


def _surviving(space: Space, varying: set[Rule]) -> Indices:
    """Notes in `varying` the rules that cannot be settled here."""
    grid, tables = space.evaluation, [space.offered]
    for rule in space.range.method.rules.values():
        try:
            masks = [grid.passes(rule)]
        except Varies:
            varying.add(rule)
            masks = list(never_known(grid, rule))
        tables += [in_three(mask) for mask in masks if not np.all(mask)]
        if not all(np.any(mask) for mask in masks):
            break
    units, inputs, motors = satisfying(tables, space.shape)
    return space.units[units], inputs, space.motors[motors]


def _survivors(offer: Range, fixed: Mapping[str, Any]) -> _Survivors | None:
    if not offer.can_pass:
        return None
    try:
        blocks = matched(offer, fixed)
    except Varies:
        blocks = whole(offer, fixed)
    varying: set[Rule] = set()
    if not (found := [_surviving(space, varying) for space in blocks]):
        return None
    units, inputs, motors = map(np.concatenate, zip(*found, strict=True))
    order = np.lexsort((motors, inputs, units)) if found[1:] else slice(None)
    indices = units[order], inputs[order], motors[order]
    rules = [rule for rule in offer.method.rules.values() if rule in varying]
    closeness = None
    with suppress(Varies):
        closeness = np.broadcast_to(total(offer.speed_key(offer.evaluation(fixed, indices))), units.shape)
    return _Survivors(offer, indices, rules, closeness) if len(units) else None


def _tiers(survivors: Sequence[_Survivors]) -> list[NDArray[np.int64]]:
    """Each survivor's rank among all of them, by the criteria that no load can change."""
    rows = []
    for one in survivors:
        keys = [*one.range.size_keys(one.indices), one.range.power_key(one.indices)]
        rows.append(np.column_stack([np.broadcast_to(total(key), one.indices[0].shape) for key in keys]))
    tiers = np.unique(np.concatenate(rows), axis=0, return_inverse=True)[1].ravel()
    return np.split(tiers, np.cumsum([len(own) for own in rows])[:-1])


class _Best:
    """For each scenario, the rank of the best candidate so far: lifetime cost, tier, closeness and catalogue order."""

    def __init__(self, count: int):
        self.ranks = np.full((4, count), np.inf)

    def offer(self, rows: Any, *rank: Any) -> None:
        new, old = np.array(np.broadcast_arrays(*rank), dtype=float), self.ranks[:, rows]
        wins = np.zeros(len(rows), dtype=bool)
        for ours, theirs in zip(new[::-1], old[::-1], strict=True):
            wins = (ours < theirs) | ((ours == theirs) & wins)
        self.ranks[:, rows[wins]] = new[:, wins]


class _Matcher:
    """The rules on speed and flange read few facts, so they are evaluated once for each distinct set of those."""

    def __init__(self, facts: Facts, fixed: Mapping[str, Any], count: int):
        self.facts, self.fixed = facts, dict(fixed)
        self.names: list[str] = []
        self.kinds = np.zeros(count, dtype=int)
        """For each scenario, the number of its set. Scenarios of like speed have neighbouring numbers."""

    def _tell_apart_by(self, name: str) -> None:
        self.names.append(name)
        own = np.unique(self.facts[name], return_inverse=True)[1]
        _, first, self.kinds = np.unique(self.kinds * (own.max() + 1) + own, return_index=True, return_inverse=True)
        self.fixed |= taking({name: self.facts[name] for name in self.names}, first, column=True)

    def table(self, one: _Survivors, columns: Any) -> Any:
        """Whether each set of facts passes on each column."""
        while True:
            evaluation = one.range.evaluation(self.fixed, tuple(index[columns] for index in one.indices))
            try:
                masks = [evaluation.passes(rule) for rule in one.rules if rule.part == "match"]
                return reduce(np.logical_and, masks, np.ones((self.kinds.max() + 1, len(columns)), dtype=bool))
            except Varies as varies:
                self._tell_apart_by(varies.args[0])


def _scan(
    one: _Survivors, columns: Any, allowed: Any, tiers: Any, first: int, facts: Facts, rows: Any, best: _Best
) -> None:
    """Offer each row's best passing column. `allowed` is what the rules on speed and flange let through."""
    alive = allowed.any(axis=0)
    # The scenarios run along the last axis here: NumPy is quickest along the longer one.
    columns, allowed = columns[alive], allowed.T[alive]
    evaluation = one.range.evaluation(taking(facts, rows), tuple(index[columns, None] for index in one.indices))
    for rule in one.rules:
        if rule.part != "match":
            allowed &= evaluation.passes(rule)
            if not allowed.any():
                return
    passes, lifetime = allowed.any(axis=0), np.zeros(len(rows))
    for key in one.range.lifetime_keys(evaluation):
        costs = np.where(allowed, total(key), np.inf)
        lifetime = costs.min(axis=0)
        allowed &= costs == lifetime
    rows, allowed, tier = rows[passes], allowed.T[passes], tiers[columns]
    winner = allowed.argmax(axis=1)
    if one.closeness is None:  # the speed settles it, among the few that pass in the best tier
        row, column = np.nonzero(allowed & (tier == tier[winner][:, None]))
        pairs = one.range.evaluation(taking(facts, rows[row]), tuple(index[columns[column]] for index in one.indices))
        each = np.broadcast_to(total(one.range.speed_key(pairs)), row.shape)
        nearest = np.flatnonzero(each == np.minimum.reduceat(each, np.flatnonzero(np.diff(row, prepend=-1)))[row])
        nearest = nearest[np.diff(row[nearest], prepend=-1) > 0]
        winner, closeness = column[nearest], each[nearest]
    else:
        closeness = one.closeness[columns][winner]
    best.offer(rows, lifetime[passes], tier[winner], closeness, first + columns[winner])


def _fixed(facts: Facts) -> Facts:
    return {name: VARIES if per_scenario(name, value) else value for name, value in facts.items()}


def passing_each(
    market: Market, facts: Facts, count: int
) -> Iterator[tuple[int, Choice, Equipment, tuple[float, ...], float]]:
    """For every pass: the scenario, the candidate, its equipment, its rank and its energy cost."""
    fixed = _fixed(facts)
    for one in filter(None, (_survivors(offer, fixed) for offer in ranges(market))):
        offer, step = one.range, max(1, ROWS * COLUMNS // len(one.indices[0]))
        for start in range(0, count, step):
            rows = np.arange(start, min(start + step, count))
            evaluation = offer.evaluation(taking(facts, rows, column=True), one.indices)
            everything = np.ones((len(rows), len(one.indices[0])), dtype=bool)
            row, column = np.nonzero(reduce(np.logical_and, map(evaluation.passes, one.rules), everything))
            indices = [index[column] for index in one.indices]
            pairs = offer.evaluation(taking(facts, rows[row]), (indices[0], indices[1], indices[2]))
            energy = offer.energy_cost(pairs) if offer.lifetime_keys(pairs) else 0.0
            figures = np.broadcast_arrays(energy, *map(total, offer.keys(pairs)), offer.position, *indices)
            found, kinds = equipment_of(pairs) if len(row) else ([], row)
            for scenario, kind, (cost, *rank) in zip(
                rows[row].tolist(), kinds, np.array(figures).T.tolist(), strict=True
            ):
                yield scenario, (offer, int(rank[-3]), int(rank[-2]), int(rank[-1])), found[kind], tuple(rank), cost


def outfitted(
    choices: Sequence[Choice], found: NDArray[np.int64], facts: Facts
) -> tuple[list[tuple[Choice, Equipment]], NDArray[np.int64]]:
    """The answer of `best_each`, with a winner told apart wherever its equipment differs."""
    told: dict[tuple[Choice, Equipment], int] = {}
    result, indices = np.full(len(found), -1), np.array([choice[1:] for choice in choices])
    for offer in dict.fromkeys(choice[0] for choice in choices):
        own = np.array([choice[0] is offer for choice in choices])
        rows = np.flatnonzero(np.append(own, False)[found])
        try:  # the equipment mostly follows from the winner alone
            numbers, place = np.flatnonzero(own), (np.cumsum(own) - 1)[found[rows]]
            distinct, kinds = equipment_of(offer.evaluation(_fixed(facts), tuple(indices[numbers].T)))
        except Varies:
            numbers, place = found[rows], np.arange(len(rows))
            distinct, kinds = equipment_of(offer.evaluation(taking(facts, rows), tuple(indices[numbers].T)))
        pairs, inverse = np.unique(numbers * len(distinct) + kinds, return_inverse=True)
        new = [
            told.setdefault((choices[pair // len(distinct)], distinct[pair % len(distinct)]), len(told))
            for pair in pairs
        ]
        result[rows] = np.array(new)[inverse][place]
    return list(told), result


def best_each(market: Market, facts: Facts, count: int) -> tuple[list[Choice], NDArray[np.int64]]:
    """The winners, and for each of `count` scenarios the index of its own, or -1.

    A fact that varies is an array with one entry for each scenario.
    """
    fixed = _fixed(facts)
    survivors = [one for offer in ranges(market) if (one := _survivors(offer, fixed))]
    if not survivors:
        return [], np.full(count, -1)
    firsts = np.cumsum([0, *(len(one.indices[0]) for one in survivors)])
    slices = []
    for one, tiers, first in zip(survivors, _tiers(survivors), firsts, strict=False):
        order = np.argsort(tiers, kind="stable") if one.closeness is None else np.lexsort((one.closeness, tiers))
        slices += [(one, order[start : start + COLUMNS], tiers, first) for start in range(0, len(order), COLUMNS)]
    slices.sort(key=lambda part: part[2][part[1][0]])
    best, matcher = _Best(count), _Matcher(facts, fixed, count)
    for one, columns, tiers, first in slices:
        beatable = (best.ranks[1] >= tiers[columns[0]]) | (market.minimise == "lifetime-cost")
        if not len(rows := np.flatnonzero(beatable)):
            break
        table = matcher.table(one, columns)
        rows = rows[table.any(axis=1)[matcher.kinds[rows]]]
        rows = rows[
            np.argsort(matcher.kinds[rows], kind="stable")
        ]  # so that most columns are ruled out for a whole step
        for start in range(0, len(rows), ROWS):
            step = rows[start : start + ROWS]
            _scan(one, columns, table[matcher.kinds[step]], tiers, first, facts, step, best)
    numbers, winners = np.unique(np.nan_to_num(best.ranks[3], posinf=-1).astype(int), return_inverse=True)
    choices: list[Choice] = []
    for number in numbers[numbers >= 0].tolist():
        owner = int(np.searchsorted(firsts, number, side="right")) - 1
        unit, inlet, motor = (int(index[number - firsts[owner]]) for index in survivors[owner].indices)
        choices.append((survivors[owner].range, unit, inlet, motor))
    return choices, winners - int(numbers[0] < 0)
