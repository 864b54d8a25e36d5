"""The units that pass, each once, for the user to choose among."""

from collections.abc import Iterator
from itertools import islice

from ..explain.candidate import Candidate, rechecked
from ..solver import scan
from ..solver.blocks import matched, ranked
from ..solver.problem import Problem, unpinned
from ..solver.space import Pick, Range, ranges
from .estimates import estimates_for

MOST_OF_A_SERIES = 12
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
    """Best first, whatever is pinned, each unit with its best input and motor; then the typical classes."""
    problem = unpinned(pinned)
    offers = (offer for offer in ranges(problem.market) if offer.can_pass)
    groups = sorted(filter(None, (list(islice(_different_units(problem, own), MOST_OF_A_SERIES)) for own in offers)))
    found = rechecked(problem, sorted(pick for group in groups[:MOST_SERIES] for pick in group))
    return [*found, *estimates_for(problem, bool(found))]
