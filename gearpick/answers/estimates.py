"""The best of each typical class, for a plant job that names no series."""

from collections.abc import Mapping, Sequence
from itertools import islice

import numpy as np

from ..base import rule_names
from ..catalogue.typical import TypicalClass
from ..explain.candidate import Candidate, basis, rechecked
from ..scenario.facts import taking
from ..solver import scan
from ..solver.blocks import matched, ranked
from ..solver.problem import Problem, typical_problem
from ..solver.scan_many import best_each, outfitted
from ..solver.scenario_groups import Group, merged
from ..solver.space import ranges
from .winner import Winner, winner_of


def estimates_for(problem: Problem, is_answered: bool) -> list[Candidate]:
    if (own := typical_problem(problem, is_answered)) is None:
        return []
    streams = (ranked(matched(offer, own.facts), scan.ranked, 1) for offer in ranges(own.market))
    found = rechecked(own, [pick for stream in streams for pick in islice(stream, 1)])
    return sorted(found, key=lambda one: basis(one).working.number(rule_names.PREFERENCE))


def worth_showing(estimates: Sequence[Candidate]) -> list[Candidate]:
    """Without a class whose smallest size is far beyond the job."""
    return [one for one in estimates if basis(one).working.number(rule_names.IS_OVERSIZE) != 1] or list(estimates)


def is_worm(estimate: Candidate) -> bool:
    return basis(estimate).working.number(rule_names.IS_WORM) == 1


def merit_of(estimate: Candidate) -> str:
    series = basis(estimate).pick.range.series
    assert isinstance(series, TypicalClass)
    return series.merit


def first_estimates(problems: Mapping[int, Problem], answered: Sequence[bool]) -> dict[int, Winner]:
    """The estimate that `estimates_for` puts first, for many scenarios by their numbers."""
    typical = {row: own for row, problem in problems.items() if (own := typical_problem(problem, answered[row]))}
    found: dict[int, tuple[float, Winner]] = {}
    for group in merged([Group(own, np.array([row]), own.facts) for row, own in typical.items()]):
        for series in group.market.series:
            market = group.problem.only(series, None).market
            choices, places = outfitted(*best_each(market, group.facts, len(group.rows)), group.facts)
            if not len(rows := np.flatnonzero(places >= 0)):
                continue
            units, inputs, motors = np.array([choice[1:] for choice, _ in choices])[places[rows]].T
            evaluation = choices[0][0][0].evaluation(taking(group.facts, rows), (units, inputs, motors))
            preferences = np.broadcast_to(evaluation.name(rule_names.PREFERENCE), rows.shape)
            for row, place, preference in zip(group.rows[rows].tolist(), places[rows], preferences, strict=True):
                if row not in found or preference < found[row][0]:
                    found[row] = preference, winner_of(typical[row], *choices[place])
    return {row: winner for row, (_, winner) in found.items()}
