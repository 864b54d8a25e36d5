"""What each axis may take: the units to order that pass and have a price, or else what is near its own choice."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...base.deadline import counting
from ...rules.model import Status
from ..equipment import equipment_of
from ..problem import Problem
from ..scan_many import Passes, passing_each
from ..scenario_groups import Group, merged
from ..space import Range, ranges, total
from ..standings import Entrant, Standings
from .instance import Option
from .variants import Stated, Store, stated_by
from .windows import OF_ANOTHER_SERIES, Own, Window, distance, windows_of


@dataclass(frozen=True)
class Sources:
    """An axis's problems: as it ranks by itself, as it is ordered by cost, and with each of its offers taken."""

    own: Problem
    to_order: Problem | None
    offers: tuple[Problem, ...] = ()

    @property
    def problems(self) -> tuple[Problem | None, ...]:
        return self.own, self.to_order, *self.offers

    @cached_property
    def stated(self) -> Stated:
        return stated_by(self.own.scenario)


class _Found(NamedTuple):
    rank: tuple[float, ...]
    option: Option
    has_conditions: bool


def _groups(problems: Mapping[int, Problem]) -> list[Group]:
    return merged([Group(problem, np.array([number]), problem.facts) for number, problem in problems.items()])


def _own(entrant: Entrant, row: int) -> Own:
    unit, inlet, motor = entrant.firsts.indices[:, entrant.firsts.places[row]].tolist()
    return Own((entrant.range, unit, inlet, motor), bool(entrant.firsts.has_conditions[row]))


def _together(same: Sequence[Sequence[int]], count: int) -> list[list[int]]:
    """Every axis once, with those that must take its unit."""
    each = [[axis] for axis in range(count)]
    for group in same:
        joined = sorted({axis for member in group for axis in each[member]})
        for axis in joined:
            each[axis] = joined
    return [own for axis, own in enumerate(each) if own[0] == axis]


class _Gathering:
    def __init__(self, axes: Sequence[Sources], store: Store):
        self.axes, self.store = axes, store
        self.groups = _groups({axis: one.own for axis, one in enumerate(axes)})
        self.places: dict[int, tuple[Standings, int]] = {}
        self.choices: list[Own | None] = [None] * len(axes)
        for group in counting("Sizing each axis", self.groups):
            standings = group.standings()
            for row, (axis, place) in enumerate(zip(group.rows.tolist(), standings.choice.places, strict=True)):
                self.places[axis] = standings, row
                self.choices[axis] = _own(standings.choice.entrants[place], row) if place >= 0 else None

    def _found(self, offer: Range, passes: Passes, whose: Sequence[tuple[int, int]]) -> Iterator[tuple[int, _Found]]:
        """`whose` has the axis and the source of each scenario."""
        pairs, market = passes.evaluation, offer.market
        energy = offer.energy_cost(pairs) if market.minimise == "lifetime-cost" else 0.0
        parts = pairs.parts_cost() if market.prices else 0.0
        keys = (*map(total, offer.keys(pairs)), offer.position, pairs.unit, pairs.inlet, pairs.motor)
        figures = np.array(np.broadcast_arrays(energy, parts, *keys)).T.tolist()
        equipment, kinds = equipment_of(pairs, with_parts=False)
        for row, kind, conditional, (lost, others, *rank) in zip(
            passes.rows.tolist(), kinds.tolist(), passes.has_conditions.tolist(), figures, strict=True
        ):
            axis, source = whose[row]
            choice = offer, int(rank[-3]), int(rank[-2]), int(rank[-1])
            kit = self.store.kit(choice, equipment[kind], self.axes[axis].stated)
            is_priced = kit.is_priced and not math.isnan(lost + others)
            costs = (int(lost), int(others)) if is_priced else (0, 0)
            yield axis, _Found((kit.cents + sum(costs), *rank), Option(kit, *costs, is_priced, 0, source), conditional)

    def priced(self) -> list[list[_Found]]:
        """An offer with conditions counts only where nothing that has a price passes outright."""
        found: list[list[_Found]] = [[] for _ in self.axes]
        every = [
            (axis, source, problem)
            for axis, one in enumerate(self.axes)
            for source, problem in enumerate(one.problems)
            if source and problem
        ]
        for group in counting("Finding the units that pass", _groups(dict(enumerate(one[2] for one in every)))):
            whose, rows = [every[number][:2] for number in group.rows], np.arange(len(group.rows))
            worst = Status.CONDITION if whose[0][1] > 1 else Status.PASS
            for offer in (one for one in ranges(group.market) if one.has_prices):
                for passes in passing_each(offer, group.facts, [(rows, None)], worst):
                    for axis, one in self._found(offer, passes, whose):
                        found[axis] += [one] * one.option.is_priced
        return [[one for one in own if not one.has_conditions] or own for own in found]

    def _bests(self, axis: int) -> dict[str, Own]:
        standings, row = self.places[axis]
        entrants = standings.entrants(ranges(standings.market))
        return {one.range.series.code: _own(one, row) for one in entrants if one.found[row]}

    def _owns(self, tied: Sequence[int]) -> Iterator[list[Own]]:
        """For each series that these axes may take together, each one's best in it."""
        chosen = [own for axis in tied if (own := self.choices[axis])]
        if len(tied) == 1 or len(chosen) < len(tied):
            yield from [chosen] if chosen else []
            return
        bests = [self._bests(axis) for axis in tied]
        common = [code for code in bests[0] if all(code in own for own in bests)]
        wanted = [code for code in common if any(own.choice[0].series.code == code for own in chosen)]
        yield from ([own[code] for own in bests] for code in wanted or common) if common else [chosen]

    def near_their_own(self, ties: Sequence[Sequence[int]], most: int) -> list[list[_Found]]:
        """Where some of an axis's have a price, only those."""
        searches: dict[Range, dict[Window, dict[int, Own]]] = defaultdict(lambda: defaultdict(dict))
        for tied in ties:
            driven = [axis for axis in tied if self.choices[axis]]
            for owns in self._owns(tied):
                for axis, own, window in zip(driven, owns, windows_of(owns, most), strict=True):
                    searches[window.range][window][axis] = own
        found: list[list[_Found]] = [[] for _ in self.axes]
        for group in counting("Finding the units that could be shared", self.groups):
            rows, whose = {axis: row for row, axis in enumerate(group.rows.tolist())}, [(n, 0) for n in group.rows]
            for offer in (one for one in ranges(group.market) if one in searches):
                owns_by_axis = {axis: own for each in searches[offer].values() for axis, own in each.items()}
                each = [([rows[n] for n in own if n in rows], window) for window, own in searches[offer].items()]
                wanted = [(np.array(own), window.holds) for own, window in each if own]
                for passes in passing_each(offer, group.facts, wanted, Status.CONDITION) if wanted else ():
                    for axis, one in self._found(offer, passes, whose):
                        found[axis] += self._placed(axis, one, owns_by_axis[axis])
        for tied in ties:
            if all(any(one.option.is_priced for one in found[axis]) for axis in tied):
                for axis in tied:
                    found[axis] = [one for one in found[axis] if one.option.is_priced]
        return found

    def _placed(self, axis: int, one: _Found, own: Own) -> Iterator[_Found]:
        """No axis takes on a condition to share a part."""
        if own.has_conditions or not one.has_conditions:
            far = distance(own.choice, one.option.kit.choice) + OF_ANOTHER_SERIES * (own != self.choices[axis])
            rank = (one.rank[0] * one.option.is_priced, far, *one.rank[1:])
            yield one._replace(rank=rank, option=one.option._replace(distance=far))


def gather(
    axes: Sequence[Sources], store: Store, same: Sequence[Sequence[int]], most: int
) -> tuple[list[tuple[Option, ...]], list[Own | None]]:
    """Each axis's options, the one that it would take alone first; and its own choice. `most` is `max_oversize`."""
    gathering = _Gathering(axes, store)
    priced = gathering.priced()
    unpriced = [tied for tied in _together(same, len(axes)) if not all(priced[axis] for axis in tied)]
    near = gathering.near_their_own(unpriced, most)
    found = (sorted(own or other, key=lambda one: one.rank) for own, other in zip(near, priced, strict=True))
    return [tuple(one.option for one in own) for own in found], gathering.choices
