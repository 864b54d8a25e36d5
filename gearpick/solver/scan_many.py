"""The scan engine across many scenarios at once, for one series.

What does not vary between the scenarios is settled once, over the grid. Only the candidates that survive are
evaluated for each scenario, in order of rank, and a scenario drops out as soon as nothing left can beat its answer.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..rules.evaluation import VARIES, Varies
from ..rules.judgement import Judgement
from ..rules.model import Rule, Status
from ..rules.parts.picking import DriveJudgement
from ..scenario.facts import Facts, per_scenario, taking
from .blocks import matched, whole
from .equipment import Equipment, equipment_of
from .scan import satisfying
from .space import Indices, Mask, Numbers, Range, Space, at, in_three, never_known, total

ROWS, COLUMNS = 2048, 256
"""Scenarios and candidates in one step: few enough that the arrays stay in the processor's cache."""
PAIRS = 16384
"""The same, of a list of pairs."""

Choice = tuple[Range, int, int, int]
"""A candidate: its range, unit, input and motor."""


class Firsts(NamedTuple):
    """The best candidate of one series in each scenario. `places` has its column of `indices`, or -1 for none."""

    indices: Numbers
    """Rows of units, inputs and motors."""
    places: Numbers
    has_conditions: Mask

    @property
    def found(self) -> Mask:
        return self.places >= 0


@dataclass(frozen=True)
class _Survivors:
    """The candidates of one range that nothing fixed rejects, and the rules that are left."""

    range: Range
    indices: Indices
    has_conditions: Mask
    rules: list[Rule]
    closeness: NDArray[np.float64] | None
    """None if it differs between scenarios."""
    worst: Status

    @property
    def matching(self) -> list[Rule]:
        return [rule for rule in self.rules if rule.part == "match" and not rule.asks]


def _admitted(evaluation: Judgement, rule: Rule, worst: Status) -> tuple[Any, Any]:
    """Where the rule lets a candidate through, and where it does so with a condition."""
    passes = evaluation.passes(rule)
    if worst == Status.PASS or not rule.asks or np.all(passes):
        return passes, np.False_
    conditional = evaluation.status(rule) == Status.CONDITION
    return passes | conditional, conditional


def _surviving(space: Space, varying: set[Rule], worst: Status) -> tuple[Any, ...]:
    """Their units, inputs and motors, and which have conditions. Notes in `varying` the rules that are not settled."""
    grid, tables = space.evaluation, [space.offered]
    conditional: Any = np.False_
    for rule in space.range.method.rules.values():
        try:
            admitted, own = _admitted(grid, rule, worst)
            masks, conditional = [admitted], conditional | own
        except Varies:
            varying.add(rule)
            masks = list(never_known(grid, rule))
        tables += [in_three(mask) for mask in masks if not np.all(mask)]
        if not all(np.any(mask) for mask in masks):
            break
    units, inputs, motors = found = satisfying(tables, space.shape)
    return space.units[units], inputs, space.motors[motors], at(conditional, found)


def _survivors(offer: Range, fixed: Mapping[str, Any], worst: Status) -> _Survivors | None:
    if not offer.can_pass:
        return None
    try:
        blocks = matched(offer, fixed)
    except Varies:
        blocks = whole(offer, fixed)
    varying: set[Rule] = set()
    if not (found := [_surviving(space, varying, worst) for space in blocks]):
        return None
    units, inputs, motors, conditional = map(np.concatenate, zip(*found, strict=True))
    order = np.lexsort((motors, inputs, units)) if found[1:] else slice(None)
    indices = units[order], inputs[order], motors[order]
    rules = [rule for rule in offer.method.rules.values() if rule in varying]
    closeness = None
    with suppress(Varies):
        closeness = np.broadcast_to(total(offer.speed_key(offer.evaluation(fixed, indices))), units.shape)
    return _Survivors(offer, indices, conditional[order], rules, closeness, worst) if len(units) else None


def _tiers(one: _Survivors) -> Numbers:
    """Each survivor's rank by the criteria that no load can change."""
    keys = [*one.range.size_keys(one.indices), one.range.power_key(one.indices)]
    columns = np.array([np.broadcast_to(total(key), one.indices[0].shape) for key in keys])
    order, tiers = np.lexsort(columns[::-1]), np.zeros(columns.shape[1], dtype=np.int64)
    tiers[order[1:]] = np.cumsum((columns[:, order[1:]] != columns[:, order[:-1]]).any(axis=0))
    return tiers


def precedes(ranks: Any, others: Any) -> Mask:
    """Whether each column of ranks sorts before that of the others."""
    ahead = np.zeros(np.shape(ranks)[1:], dtype=bool)
    for ours, theirs in zip(ranks[::-1], others[::-1], strict=True):
        ahead = (ours < theirs) | ((ours == theirs) & ahead)
    return ahead


class _Best:
    """For each scenario, the best rank so far: conditions, lifetime cost, tier, closeness and catalogue order."""

    def __init__(self, count: int):
        self.ranks = np.full((5, count), np.inf)

    def offer(self, rows: Any, *rank: Any) -> None:
        new = np.array(np.broadcast_arrays(*rank), dtype=float)
        wins = precedes(new, self.ranks[:, rows])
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
                masks = [evaluation.passes(rule) for rule in one.matching]
                return reduce(np.logical_and, masks, np.ones((self.kinds.max() + 1, len(columns)), dtype=bool))
            except Varies as varies:
                self._tell_apart_by(varies.args[0])


def _scan(one: _Survivors, columns: Any, allowed: Any, tiers: Any, facts: Facts, rows: Any, best: _Best) -> None:
    """Offer each row's best column. `allowed` is what the rules on speed and flange let through."""
    alive = allowed.any(axis=0)
    # The scenarios run along the last axis here: NumPy is quickest along the longer one.
    columns, allowed = columns[alive], allowed.T[alive]
    evaluation = one.range.evaluation(taking(facts, rows), tuple(index[columns, None] for index in one.indices))
    conditional, matching = one.has_conditions[columns, None], one.matching
    for rule in (rule for rule in one.rules if rule not in matching):
        admitted, own = _admitted(evaluation, rule, one.worst)
        conditional = conditional if own is np.False_ else conditional | own
        if admitted is not np.True_:
            allowed &= admitted
            if not allowed.any():
                return
    passes, has_conditions, lifetime = allowed.any(axis=0), np.zeros(len(rows)), np.zeros(len(rows))
    if conditional.any():
        has_conditions = ~(allowed & ~conditional).any(axis=0)
        allowed &= conditional == has_conditions
    for key in one.range.cost_keys(evaluation):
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
    best.offer(rows, has_conditions[passes], lifetime[passes], tier[winner], closeness, columns[winner])


def _fixed(facts: Facts) -> Facts:
    return {name: VARIES if per_scenario(name, value) else value for name, value in facts.items()}


class Passes(NamedTuple):
    """Pairs of a scenario and a candidate that it admits. `evaluation` is of those pairs."""

    rows: Numbers
    evaluation: DriveJudgement
    has_conditions: Mask


Window = Callable[[Numbers, Numbers], Mask]
"""Which of these units, each with this motor, are to be tried."""


def passing_each(
    offer: Range, facts: Facts, searches: Iterable[tuple[Numbers, Window | None]], worst: Status
) -> Iterator[Passes]:
    """Every candidate with no status beyond `worst`, for each set of scenarios within its own window."""
    if not (one := _survivors(offer, _fixed(facts), worst)):
        return
    matching = one.matching
    for every, window in searches:
        columns = np.flatnonzero(window(one.indices[0], one.indices[2]) if window else one.indices[0] >= 0)
        step = max(1, ROWS * COLUMNS // max(1, len(columns)))
        for rows in np.split(every, range(step, len(every), step)):
            grid = offer.evaluation(taking(facts, rows, column=True), tuple(own[columns] for own in one.indices))
            everything = np.ones((len(rows), len(columns)), dtype=bool)
            row, column = np.nonzero(reduce(np.logical_and, map(grid.passes, matching), everything))
            rest = [rule for rule in one.rules if rule not in matching]
            for start in range(0, len(row), PAIRS):
                part = slice(start, start + PAIRS)
                yield from _admitting(one, rest, facts, rows[row[part]], columns[column[part]])


def _admitting(one: _Survivors, rules: list[Rule], facts: Facts, rows: Numbers, columns: Numbers) -> Iterator[Passes]:
    """Whenever most of the pairs have dropped out, the further rules are spared those."""
    alive, conditional = np.ones(len(rows), dtype=bool), one.has_conditions[columns]
    pairs = None
    for rule in (*rules, None):
        if pairs is None or rule is None or alive.mean() < 0.5:
            rows, columns, conditional, alive = rows[alive], columns[alive], conditional[alive], alive[alive]
            if not len(rows):
                return
            pairs = one.range.evaluation(taking(facts, rows), tuple(own[columns] for own in one.indices))
        if rule:
            admitted, own = _admitted(pairs, rule, one.worst)
            alive, conditional = alive & admitted, conditional | own
    assert pairs
    yield Passes(rows, pairs, conditional)


def outfitted(
    choices: Sequence[Choice], found: NDArray[np.int64], facts: Facts
) -> tuple[list[tuple[Choice, Equipment]], NDArray[np.int64]]:
    """Winners and each scenario's place among them, with a winner told apart wherever its equipment differs."""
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


def best_each(offer: Range, facts: Facts, count: int, worst: Status = Status.CONDITION) -> Firsts:
    """A fact that varies is an array with one entry for each of `count` scenarios."""
    fixed = _fixed(facts)
    if not (one := _survivors(offer, fixed, worst)):
        return Firsts(np.zeros((3, 0), dtype=int), np.full(count, -1), np.zeros(count, dtype=bool))
    tiers, best, matcher = _tiers(one), _Best(count), _Matcher(facts, fixed, count)
    order = np.argsort(tiers, kind="stable") if one.closeness is None else np.lexsort((one.closeness, tiers))
    for columns in np.split(order, range(COLUMNS, len(order), COLUMNS)):
        beatable = (best.ranks[0] > one.has_conditions.min()) | (best.ranks[2] >= tiers[columns[0]])
        if not len(rows := np.flatnonzero(beatable | offer.market.cost_follows_load)):
            break
        table = matcher.table(one, columns)
        rows = rows[table.any(axis=1)[matcher.kinds[rows]]]
        rows = rows[np.argsort(matcher.kinds[rows], kind="stable")]  # so most columns are ruled out for a whole step
        for start in range(0, len(rows), ROWS):
            step = rows[start : start + ROWS]
            _scan(one, columns, table[matcher.kinds[step]], tiers, facts, step, best)
    return Firsts(np.array(one.indices), np.nan_to_num(best.ranks[4], posinf=-1).astype(int), best.ranks[0] == 1)
