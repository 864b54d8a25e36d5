"""Each unit at its best: with the input and motor that pass, or else with those nearest to passing."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import reduce
from typing import Any

import numpy as np

from ..rules.judgement import Judgement
from ..rules.model import Rule, Status
from ..solver.blocks import matched, spaces
from ..solver.problem import Problem
from ..solver.scenario_groups import spread
from ..solver.space import Numbers, Pick, Range, Space, at, total
from .candidate import Candidate, evaluate

_DOUBT = 0.1
"""A rule that refers or is unknown is this far from passing, where one that fails is its weight: 1 or more."""
_CONDITIONS = 0.05
"""And all its conditions together."""
_CURABLE = 0.5
_MOST_MOTORS = 100
"""A size that misses the speed with every motor is shown with one of so many."""
_WEAKEST = 3
"""Past this, failures of strength add less than 1 together, so that a weak unit comes before one of the wrong speed."""
_OUT_OF_RANGE = 2.5
"""Added to a candidate that refers and also fails, so that a failure is shown at a rated speed if it can be."""


def _excess(evaluation: Judgement, rule: Rule) -> Any:
    """From 0 to 0.01, rising with how far the rule is broken: it orders candidates that fail the same rules."""
    share = evaluation.utilisation(rule)
    return 0.01 * np.nan_to_num(np.abs(share - 1) / np.maximum(np.abs(share), 1), nan=0.5)


def _eased(space: Space, rule: Rule) -> Any:
    """A failure counts for less where the rule knows its cure, or names a cause that is short of the whole check."""
    if rule.part == "gearbox" and rule.advice_when.op != "flag":
        return np.where(space.evaluation.condition(rule.advice_when) == 1, _CURABLE, 1)
    causes = [space.evaluation.condition(case.condition) == 1 for case in rule.unless if case.status == Status.FAIL]
    return np.where(reduce(np.logical_or, causes), 0.99, 1) if causes and rule.part == "match" else 1


@np.errstate(all="ignore")
def distances(space: Space, motor_weight: float = 1) -> Any:
    """How far every candidate is from passing: 0 if it passes, infinite if there is no such combination."""
    failures: dict[bool, list[Any]] = {True: [], False: []}
    doubts, referrals = [np.where(space.offered, 0.0, np.inf), _CONDITIONS * space.has_conditions], []
    for key, status in space.statuses.items():
        rule = space.range.method.rules[key]
        if (failed := status == Status.FAIL).any():
            weight = rule.weight * (motor_weight if rule.part == "motor" else 1)
            far = weight * _eased(space, rule) + space.across_inputs(rule, _excess)
            failures[rule.part == "match"].append(np.where(failed, far, 0.0))
        if (open_case := (status > Status.CONDITION) & ~failed).any():
            doubts.append(_DOUBT * open_case)
            referrals.append(_OUT_OF_RANGE * (status == Status.REFER))
    weak = _sum(failures[False])
    failing = np.where(weak > _WEAKEST, _WEAKEST + 0.9 * (1 - _WEAKEST / weak), weak) + _sum(failures[True])
    return np.broadcast_to(
        failing + (failing > 0) * np.minimum(_sum(referrals), _OUT_OF_RANGE) + _sum(doubts), space.shape
    )


def _sum(arrays: list[Any]) -> Any:
    """Small arrays are added up before they are spread over the whole grid."""
    return reduce(np.add, sorted(arrays, key=np.size), np.zeros((1, 1, 1)))


def nearest(space: Space, motor_weight: float = 1) -> list[tuple[float, Pick]]:
    """For each unit, in catalogue order, its best candidate and that one's distance from passing."""
    distance = distances(space, motor_weight)
    least = distance.min(axis=(1, 2), keepdims=True)
    tied = np.nonzero(distance <= least + 1e-12)
    indices = tied[0], tied[1], tied[2]
    order = np.lexsort([*(total(tuple(at(term, indices) for term in key)) for key in reversed(space.keys)), tied[0]])
    first = order[np.unique(tied[0][order], return_index=True)[1]]
    picks = sorted(space.picks((tied[0][first], tied[1][first], tied[2][first])), key=lambda pick: pick.unit)
    return list(zip(least.ravel().tolist(), picks, strict=True))


def nearest_by_size(
    offer: Range, facts: Mapping[str, Any], units: Numbers, motors: Numbers | None = None
) -> list[tuple[float, Pick]]:
    """As `nearest`, for the units that come near the speed; of a size that has none, for all its units."""
    motors = offer.motor_numbers if motors is None else motors
    near = (replace(space, motors=np.intersect1d(space.motors, motors)) for space in matched(offer, facts, units))
    found = [one for space in near if len(space.motors) for one in nearest(space)]
    named = offer.series.units
    met = {named[pick.unit].size for _, pick in found}
    rest = np.array([unit for unit in units.tolist() if named[unit].size not in met], dtype=int)
    motors = motors[spread(len(motors), _MOST_MOTORS)]
    for start in range(0, len(rest), 1000):
        found += nearest(Space(offer, facts, rest[start : start + 1000], motors))
    return found


def shown_for(problem: Problem, motor_weight: float = 1) -> Candidate:
    """The one unit of a narrowed problem, at its best."""
    (space,) = spaces(problem.market, problem.facts)
    return evaluate(problem, [nearest(space, motor_weight)[0][1]])[0]


def with_stronger_motor(problem: Problem) -> Candidate | None:
    """The one unit with a motor that is itself up to the job, if such a motor suits its speed and flange."""
    candidate = shown_for(problem, motor_weight=3)
    failed = {check.part for check in candidate.objections if check.status == "fail"}
    return candidate if failed == {"gearbox"} else None


def count_where(space: Space, mask: Any) -> int:
    """How many of the combinations that exist a mask holds for."""
    offered = space.offered
    each = offered.sum(axis=1, keepdims=True) * mask if mask.shape[1] == 1 else (offered & mask).sum(1, keepdims=True)
    return int(np.broadcast_to(each, (space.shape[0], 1, space.shape[2])).sum())


def tally(space: Space, word: str) -> Counter[str]:
    """How many candidates each rule gives a status of this word. A candidate counts under every rule that does."""
    masks = {
        key: np.isin(statuses, [one for one in Status if one.word == word]) for key, statuses in space.statuses.items()
    }
    return +Counter({key: count_where(space, mask) for key, mask in masks.items() if mask.any()})


def combinations(space: Space) -> Iterator[tuple[int, int, int, Status, list[str]]]:
    """Every combination with its verdict, and the rules that give it."""
    offered = np.broadcast_to(space.offered, space.shape)
    keys = list(space.statuses)
    for place, unit in enumerate(space.units.tolist()):
        inputs, motors = np.nonzero(offered[place])
        statuses = np.array(
            [at(each, (np.full_like(inputs, place), inputs, motors)) for each in space.statuses.values()]
        )
        for inlet, motor, row in zip(inputs.tolist(), space.motors[motors].tolist(), statuses.T.tolist(), strict=True):
            verdict = Status(max(Status.PASS, *row))
            against = [
                key
                for key, own in zip(keys, row, strict=True)
                if own > Status.PASS and Status(own).word == verdict.word
            ]
            yield unit, inlet, motor, verdict, against
