"""The units that pass or have only conditions, each once, for the user to choose among."""

from collections.abc import Iterator
from itertools import islice

from ..explain.candidate import Candidate, rechecked
from ..solver import scan
from ..solver.blocks import matched, ranked
from ..solver.opening import unpinned
from ..solver.problem import Problem
from ..solver.search import Search
from ..solver.space import Pick, Range

MOST_OF_A_SERIES = 12
MOST_OF_A_CLASS = 3
MOST_SERIES = 40
MOST_PICKS = 2000
"""Of one series, to look through for different units."""


def _different_units(problem: Problem, offer: Range) -> Iterator[Pick]:
    seen = set()
    for pick in islice(ranked(matched(offer, problem.facts), scan.ranked, MOST_PICKS), MOST_PICKS):
        if pick.unit not in seen:
            seen.add(pick.unit)
            yield pick


def choices(pinned: Problem) -> list[Candidate]:
    """Whatever is pinned, series by series in the order of the ranking; each unit with its best input and motor."""
    problem = unpinned(pinned)
    picks: list[Pick] = []
    for offer in islice(Search(problem, scan.ranked).standings.in_order(), MOST_SERIES):
        picks += islice(
            _different_units(problem, offer), MOST_OF_A_CLASS if offer.series.is_typical else MOST_OF_A_SERIES
        )
    return rechecked(problem, picks)
