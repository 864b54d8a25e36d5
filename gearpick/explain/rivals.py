"""The rejected units that a selection shows: those that would have ranked ahead, or that came nearest."""

import math
from collections.abc import Callable, Hashable, Iterable

import numpy as np

from ..base.units import torque_of
from ..rules.model import Status
from ..solver.problem import Problem
from ..solver.space import Numbers, Pick, Range, ranges
from .candidate import Candidate
from .nearest import nearest_by_size

OPEN_CASES = 60
OTHER_FAMILY = 1
"""A unit of the other family counts as one more failure away."""
NEAR = 1.5
"""A unit that is overloaded by more than this is no near miss."""
MANY_SIZES = 40
"""Of a series with more, only so many sizes near the choice are looked at."""


def _frame(pick: Pick) -> Hashable:
    return pick.range.series, pick.range.series.units[pick.unit].size


def _first_of_each(picks: Iterable[Pick], group: Callable[[Pick], Hashable]) -> list[Pick]:
    first: dict[Hashable, Pick] = {}
    for pick in picks:
        first.setdefault(group(pick), pick)
    return list(first.values())


def is_rated(pick: Pick) -> bool:
    return pick.range.series.is_direct or not math.isnan(pick.range.series.own_torques[pick.unit])


def is_within_reach(offer: Range, problem: Problem) -> bool:
    """Whether it has a size that is not far too small for the load."""
    torque = np.fmax(
        problem.facts["stated.torque"], torque_of(problem.facts["load.power"], problem.facts["load.speed"])
    )
    largest = np.fmax.reduce(offer.series.own_torques)
    return bool(largest * NEAR >= np.nan_to_num(torque))


def is_near(candidate: Candidate) -> bool:
    failed = (check for check in candidate.objections if check.status == "fail")
    return all(check.part != "match" and (check.utilisation or math.inf) <= NEAR for check in failed)


def _contenders(offer: Range, best: Pick) -> Numbers:
    """The rated units whose size could rank ahead."""
    units = offer.units[~np.isnan(offer.series.own_torques[offer.units])]
    sizes, chosen = offer.series.frame_torques[units], best.range.series.frame_torques[best.unit]
    if offer.market.minimise == "size" and offer.suits <= best.range.suits:
        units, sizes = (own[(sizes <= chosen) & (offer.suits == best.range.suits)] for own in (units, sizes))
    distinct = np.unique(sizes)
    return units[np.isin(sizes, distinct[np.argsort(np.abs(np.log(distinct / chosen)))[:MANY_SIZES]])]


def smaller(problem: Problem, best: Pick, most: int) -> list[Pick]:
    """The nearest unit of each size that would have ranked ahead. A typical one has a motor as usual as the best's."""
    own = slice(1, len(best.rank) - 6)  # but for its conditions, the motor's power, the speed and its place
    motors = best.range.usual_motors if best.motor in best.range.usual_motors else None

    def is_own(offer: Range) -> bool:
        return offer.series is best.range.series

    found = [
        one
        for offer in ranges(problem.market)
        for one in nearest_by_size(offer, problem.facts, _contenders(offer, best), motors if is_own(offer) else None)
        if _frame(one[1]) != _frame(best)
    ]
    frames = _first_of_each((pick for _, pick in sorted(found)), _frame)
    ahead = [pick for pick in frames if pick.rank[own] < best.rank[own]]
    return sorted(ahead, key=lambda pick: (is_own(pick.range), pick.rank[1:]), reverse=True)[:most]


def _verdicts(offer: Range, problem: Problem, picks: list[Pick]) -> list[int]:
    units, inputs, motors = np.array([pick[2:] for pick in picks]).T
    return offer.evaluation(problem.facts, (units, inputs, motors)).worst(len(picks))


def misses(
    problem: Problem, most: int, suits: Callable[[Range], bool], by_distance: bool = False
) -> tuple[list[Pick], list[Pick]]:
    """The nearest failures, and the units that only need the maker's word; of either, one to a size.

    The latter come by their verdicts, unless `by_distance`.
    """
    failed: list[tuple[bool, float, Pick]] = []
    open_cases: list[tuple[bool, float, Pick]] = []
    for offer in ranges(problem.market):
        found, misfit = nearest_by_size(offer, problem.facts, offer.units), not suits(offer)
        for (far, pick), worst in zip(found, _verdicts(offer, problem, [pick for _, pick in found]), strict=True):
            if worst == Status.FAIL:
                failed.append((not is_rated(pick), far + OTHER_FAMILY * misfit, pick))
            else:
                open_cases.append((not is_rated(pick), far if by_distance else max(worst, Status.REFER), pick))
    in_doubt = {_frame(pick) for unrated, _, pick in open_cases if not unrated}
    failed = [one for one in failed if _frame(one[2]) not in in_doubt] or failed
    rated_only = any(not unrated for unrated, _, _ in failed)
    near = _first_of_each((pick for unrated, _, pick in sorted(failed) if not (unrated and rated_only)), _frame)
    return near[:most], _first_of_each((pick for _, _, pick in sorted(open_cases)), _frame)[:OPEN_CASES]
