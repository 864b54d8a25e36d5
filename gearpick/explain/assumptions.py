"""Which of a choice's assumptions could change it."""

from collections.abc import Sequence

import numpy as np

from ..scenario.facts import harsh_ends
from .candidate import Candidate, assumed_for, basis, worst_status


def _overturning(choice: Candidate, keys: Sequence[str]) -> set[str]:
    """The defaults at whose harsh end the choice would fare worse."""
    problem, (_, offer, *indices), *_ = basis(choice)
    rows = np.arange(len(keys))
    varied = {key: np.where(rows == row, harsh_ends()[key], problem.facts[key]) for row, key in enumerate(keys)}
    unit, inlet, motor = (np.array([index]) for index in indices)
    worst = offer.evaluation(problem.facts_with(varied), (unit, inlet, motor)).worst(len(keys))
    return {key for key, status in zip(keys, worst, strict=True) if status > worst_status(choice)}


def _behind_rejection(rival: Candidate) -> set[str]:
    working = basis(rival).working
    rules = [working.method.rules[check.rule] for check in rival.objections]
    return {node.text for rule in rules for node in working.deciding(rule).reads(rule.check, set())}


def weighty_assumptions(choice: Candidate, smaller: Candidate | None) -> list[str]:
    """Those that could fail it if they were harsher, or that the next smaller unit is rejected on."""
    assumed = assumed_for(choice)
    keys = [one.name for one in assumed if one.name and one.name in harsh_ends()]
    names = (_overturning(choice, keys) if keys else set()) | (_behind_rejection(smaller) if smaller else set())
    return [one.text for one in assumed if one.weighs or one.name in names]
