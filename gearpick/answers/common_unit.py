"""The one unit, with one input and one searched motor, that holds for a scenario and for all its cases."""

from collections.abc import Hashable, Iterator, Sequence

from ..explain.candidate import Candidate, rechecked
from ..solver import scan
from ..solver.blocks import matched, ranked
from ..solver.problem import Problem
from ..solver.scan_many import Firsts
from ..solver.search import firsts_of
from ..solver.space import Pick, Range, ranges
from ..solver.standings import Standings
from . import released

_Bought = tuple[Hashable, Hashable]
"""An input and a searched motor. None is whatever the scenario leaves open."""
_Judged = tuple[Problem, Pick]
"""A candidate under the scenario that sets it a condition, if any does."""


def _candidates(problem: Problem, code: str) -> Iterator[tuple[str, _Bought, Pick]]:
    for offer in (one for one in ranges(problem.market) if one.series.code == code):
        beyond = "none that is listed" if offer.market.is_outgrown else None
        for pick in ranked(matched(offer, problem.facts), scan.ranked):
            motor = offer.motor_name(problem, pick.unit, pick.motor) if offer.searches_motors else beyond
            yield offer.series.units[pick.unit].label, (offer.series.inputs[pick.inlet], motor), pick


def _agreeing(problems: Sequence[Problem], code: str) -> Iterator[tuple[Pick, _Judged]]:
    """The first problem's candidates of one series that all the others admit too, best first."""
    cases: list[tuple[Problem, dict[str, list[tuple[_Bought, Pick]]]]] = [(one, {}) for one in problems[1:]]
    for problem, by_label in cases:
        for label, bought, pick in _candidates(problem, code):
            by_label.setdefault(label, []).append((bought, pick))
    for label, own, pick in _candidates(problems[0], code):
        agreed: list[tuple[tuple[Hashable, ...], _Judged]] = [(own, (problems[0], pick))]
        for problem, by_label in cases:
            each = (
                (tuple(mine or theirs for mine, theirs in zip(parts, bought, strict=True)), judged, other)
                for parts, judged in agreed
                for bought, other in by_label.get(label, ())
                if all(None in pair or pair[0] == pair[1] for pair in zip(parts, bought, strict=True))
            )
            agreed = [(parts, (problem, other) if other.has_conditions else judged) for parts, judged, other in each]
            agreed = list(dict(sorted(agreed, key=lambda one: not one[1][1].has_conditions)).items())
        if agreed:
            yield pick, min((judged for _, judged in agreed), key=lambda judged: judged[1].has_conditions)


def common_unit(problems: Sequence[Problem], is_choice: bool) -> Candidate | None:
    """Ranked as the first problem ranks its choice, or else its `best`."""
    shown: dict[Range, _Judged] = {}

    def search(offer: Range) -> Firsts:
        first = None
        for pick, judged in _agreeing(problems, offer.series.code):
            if first is None or not judged[1].has_conditions:
                first, shown[offer] = pick._replace(rank=judged[1].rank), judged
            if not judged[1].has_conditions:
                break
        return firsts_of(first)

    standings = Standings(problems[0].market, problems[0].facts, 1, search)
    offer = (standings.choice if is_choice else released.best(standings)).range
    return rechecked(shown[offer][0], [shown[offer][1]])[0] if offer else None
