"""Cutting a search into spaces that fit in memory, and leaving out the pairs of unit and motor that miss the speed."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np

from ..rules.model import Rule, Status
from .problem import Market
from .space import Mask, Numbers, Pick, Range, Space, lowest, ranges, total

MOST_PAIRS = 150_000
"""Of unit and motor, in one space."""
MOST_UNITS = 500
"""In one space of a search, as CP-SAT's time grows faster than their number."""
FEW_UNITS = 48
"""The same where each candidate is tried on lists of parts, so that the larger sizes seldom are."""
FEW_PAIRS = 20_000
"""So few are screened as they are."""
SCREENS = 3
"""A rule of this weight or more, if it reads no input, is applied before the others."""


class Blocks:
    """Spaces to go through, any number of times. In a large search, each forgets its arrays after its turn."""

    def __init__(self, spaces: Iterable[Space], most_units: int = MOST_UNITS):
        self._spaces = list(spaces)
        self.is_large = sum(len(one.units) * len(one.motors) for one in self._spaces) > 3 * MOST_PAIRS
        self.has_many_units = sum(len(one.units) for one in self._spaces) > most_units

    def __iter__(self) -> Iterator[Space]:
        return map(replace, self._spaces) if self.is_large else iter(self._spaces)

    def __len__(self) -> int:
        return len(self._spaces)


def _cut(
    offer: Range, facts: Mapping[str, Any], units: Numbers, motors: Numbers, most: int = MOST_PAIRS
) -> list[Space]:
    step = max(1, min(most, MOST_PAIRS // len(motors) // math.ceil(len(offer.series.inputs) / 16)))
    return [Space(offer, facts, units[start : start + step], motors) for start in range(0, len(units), step)]


def whole(offer: Range, facts: Mapping[str, Any]) -> Blocks:
    return Blocks(_cut(offer, facts, offer.units, offer.motor_numbers))


def spaces(market: Market, facts: Mapping[str, Any]) -> Blocks:
    """Every candidate, in catalogue order. A space has all the motors for each of its units."""
    return Blocks(space for one in ranges(market) for space in _cut(one, facts, one.units, one.motor_numbers))


def screening(offer: Range) -> list[Rule]:
    """A part's rules are left out: their weight only says which row is the nearest."""
    method = offer.method
    own = (rule for rule in method.rules.values() if rule.part not in method.parts)
    return [rule for rule in own if rule.weight >= SCREENS and rule not in method.reading_inputs]


def _motor_kinds(offer: Range, facts: Mapping[str, Any], units: Numbers) -> tuple[Numbers, Numbers]:
    """One motor of each kind that the screening rules can tell apart, slowest first, and each motor's kind."""
    if len(units) * len(offer.motor_numbers) <= FEW_PAIRS or len(offer.motor_numbers) == 1:
        return offer.motor_numbers, np.arange(len(offer.motor_numbers))
    trial = offer.evaluation(facts, (units[:1, None], 0, offer.motor_numbers))
    for rule in screening(offer):
        trial.status(rule)
    read = dict.fromkeys(["motor.speed", *trial.names_so_far()])
    columns = [np.nan_to_num(own) for name in read if np.ndim(own := offer.motors.get(name, 0))]
    rows = np.column_stack([*columns, np.zeros(len(offer.motor_numbers))])
    _, firsts, kinds = np.unique(rows, axis=0, return_index=True, return_inverse=True)
    return firsts, kinds.ravel()


def _screened(offer: Range, facts: Mapping[str, Any], units: Numbers, motors: Numbers) -> Mask:
    """For each unit and motor, whether no screening rule fails."""
    alive = np.ones((len(units), len(motors)), dtype=bool)
    step = max(1, MOST_PAIRS // len(motors))
    for start in range(0, len(units), step):
        evaluation = offer.evaluation(facts, (units[start : start + step, None], 0, motors))
        for rule in screening(offer):
            alive[start : start + step] &= evaluation.status(rule) != Status.FAIL.code
    return alive


def _groups(alive: Mask, kinds: Numbers, first: int, end: int) -> Iterator[tuple[Mask, Numbers]]:
    """The units that suit motors of these kinds, and those motors. Halved while that leaves much out."""
    part = alive[:, first:end]
    units, used = np.asarray(part.any(axis=1)), np.flatnonzero(part.any(axis=0)) + first
    motors = np.flatnonzero(np.isin(kinds, used))
    if np.count_nonzero(units) * len(motors) > MOST_PAIRS and end - first > 1 and part[units].mean() < 0.6:
        middle = (first + end) // 2
        yield from _groups(alive, kinds, first, middle)
        yield from _groups(alive, kinds, middle, end)
    elif len(motors):
        yield units, motors


def matched(offer: Range, facts: Mapping[str, Any], units: Numbers | None = None) -> Blocks:
    """At least the candidates that no screening rule fails. The smallest sizes come first."""
    units = offer.units if units is None else units
    if not len(units):
        return Blocks(())
    firsts, kinds = _motor_kinds(offer, facts, units)
    places = _groups(_screened(offer, facts, units, firsts), kinds, 0, len(firsts))
    groups = [(suited, offer.motor_numbers[motors]) for suited, motors in places]
    most = FEW_UNITS if offer.picks_parts else MOST_UNITS
    if len(groups) == 1 and len(found := _cut(offer, facts, units[groups[0][0]], groups[0][1], most)) == 1:
        return Blocks(found)
    sizes = offer.series.frame_torques
    found = []
    for suited, motors in groups:
        own = units[suited]
        found += _cut(offer, facts, own[np.argsort(sizes[own], kind="stable")], motors, most)
    found = [replace(space, units=np.sort(space.units)) for space in found]
    return Blocks(sorted(found, key=lambda space: float(total((sizes[space.units],)).min())), most)


def _may_beat(space: Space, rank: tuple[float, ...]) -> bool:
    """Its conditions take longest to work out, and so come last."""
    return (0, *lowest(space.own_keys)) <= rank and lowest(space.keys) <= rank


def ranked(blocks: Blocks, engine: Callable[[Space], Iterator[Pick]], most: float = math.inf) -> Iterator[Pick]:
    """The passing candidates, best first; at least `most` of them. A space that cannot beat those is passed over."""
    if not (blocks.is_large or blocks.has_many_units):
        return heapq.merge(*map(engine, blocks))
    count = None if math.isinf(most) else int(most)
    found: list[Pick] = []
    for space in blocks:
        if len(found) < most or _may_beat(space, found[-1].rank):
            found += islice(engine(space), count)
            found = found if count is None else sorted(found)[:count]
    return iter(sorted(found))
