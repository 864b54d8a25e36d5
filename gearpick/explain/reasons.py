"""Why nothing smaller, what came nearest, and with no answer the rules that conflict."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..base import rule_names
from ..rules.model import Status
from ..solver.problem import Problem
from ..solver.space import Range, ranges
from ..solver.standings import Standings, may_suit
from . import rivals
from .candidate import Candidate, basis, can_be_chosen, evaluate, is_direct, worst_status
from .conflict import Clause, conflict_dict, find_conflict
from .explained_unit import ExplainedUnit

SHOWN = 5
"""How many rejected sizes an answer explains."""
EXPLAINED = 3
"""How many of the nearest misses get fixes."""
MOST_SUPPLIERS = 8
"""Of the user's own series that have no unit for the job, so many are named."""
Misses = tuple[tuple[ExplainedUnit, ...], tuple[ExplainedUnit, ...]]


def smaller_than(problem: Problem, chosen: Candidate | None, most: int) -> tuple[ExplainedUnit, ...]:
    found = evaluate(problem, rivals.smaller(problem, basis(chosen).pick, most)) if chosen else []
    return tuple(ExplainedUnit(one, False) for one in found if chosen and worst_status(one) > worst_status(chosen))


def misses_of(problem: Problem) -> Misses:
    """The nearest failures, and each size's first unit that is only `refer` or `unknown`."""
    groups = rivals.misses(problem, SHOWN, lambda offer: offer.suits)
    near, unconfirmed = (enumerate(evaluate(problem, group)) for group in groups)
    return (
        tuple(ExplainedUnit(one, number < EXPLAINED) for number, one in near),
        tuple(ExplainedUnit(one, number == 0 and rivals.is_rated(basis(one).pick)) for number, one in unconfirmed),
    )


def nearest_among(problem: Problem, offers: Iterable[Range]) -> list[Candidate]:
    """Each series' first rated unit that nothing fails; then the nearest failures; then units with no rating."""
    if not (series := [offer.series for offer in offers]):
        return []
    among = problem.among(series)
    failed, doubted = rivals.misses(among, SHOWN, lambda offer: may_suit(offer, problem.facts), True)
    first = list({pick.range: pick for pick in reversed(doubted)}.values())[::-1]
    rated = sorted(filter(rivals.is_rated, first), key=lambda pick: not may_suit(pick.range, problem.facts))
    return evaluate(among, [*rated[:EXPLAINED], *failed] or first[:1])


def _belts_first(problem: Problem, offers: Sequence[Range]) -> list[Candidate]:
    """The nearest misses. Where the ratio is a belt's job, that is no gearbox at all."""
    direct = nearest_among(problem, (one for one in offers if one.series.is_direct))
    belted = [one for one in direct if basis(one).working.number(rule_names.SUITS_BELTS) == 1]
    found = nearest_among(problem, (one for one in offers if not (belted and one.series.is_direct)))
    return belted + [one for one in found if not belted or rivals.is_near(one)]


def near_misses(problem: Problem, is_wanted: Callable[[Range], bool]) -> list[Candidate]:
    """The makers' units that nearly pass, or need only the maker's word."""
    makers = (one for one in ranges(problem.market) if not one.series.is_typical and is_wanted(one))
    found = nearest_among(problem, (one for one in makers if rivals.is_within_reach(one, problem)))
    near = (one for one in found if one.objections and rivals.is_rated(basis(one).pick) and rivals.is_near(one))
    return list(near)[:EXPLAINED]


@dataclass(frozen=True, eq=False)
class Reasons:
    """The reasons for a selection's `choice`. Each is worked out when it is first read."""

    _problem: Problem = field(repr=False)
    _standings: Standings = field(repr=False)
    _choice: Candidate | None
    _most_smaller: int = field(repr=False)

    @cached_property
    def smaller(self) -> tuple[ExplainedUnit, ...]:
        """The nearest unit of each size that would have ranked ahead: in its typical class, or in its family."""
        if self._choice is None or is_direct(self._choice):
            return ()
        own = basis(self._choice).pick.range
        alike = [
            one.series
            for one in ranges(self._problem.market)
            if one is own
            or not (one.series.is_typical or own.series.is_typical or one.method.family != own.method.family)
        ]
        return smaller_than(self._problem.among(alike), self._choice, self._most_smaller)

    @cached_property
    def nearest(self) -> tuple[ExplainedUnit, ...]:
        """With no choice, the nearest misses. Else the makers' near misses, and the user's series that fail."""
        problem, offers = self._problem, ranges(self._problem.market)
        if self._choice is None:
            found = _belts_first(problem, offers)[:SHOWN]
        elif is_direct(self._choice):
            found = []
        elif self._choice.typical or not may_suit(basis(self._choice).pick.range, problem.facts):
            found = near_misses(problem, lambda one: may_suit(one, problem.facts) and self._has_none(one))
        else:
            found = []
        named = {one.series for one in found}
        own = [one for one in offers if not one.series.is_built_in and one.series.code not in named]
        left_out = [one for one in own if self._has_none(one)][:MOST_SUPPLIERS]
        suppliers = [one for offer in left_out for one in nearest_among(problem, [offer])[:1]]
        most = 1 if self._choice else EXPLAINED
        explained = enumerate(one for one in (*found, *suppliers) if not can_be_chosen(one))
        return tuple(ExplainedUnit(one, n < most and rivals.is_rated(basis(one).pick)) for n, one in explained)

    def _has_none(self, offer: Range) -> bool:
        return not self._standings.entrants([offer])

    @cached_property
    def conflict(self) -> tuple[Clause, ...]:
        """With no choice: the fewest rules that together reject all that was searched."""
        if self._choice:
            return ()
        series = self._problem.market.series
        is_geared = not any(is_direct(one.candidate) for one in self.nearest[:1])  # then it speaks of gearboxes only
        searched = [one for one in series if not (is_geared and one.is_direct)] or series
        return find_conflict(self._problem.among(searched), Status.CONDITION)

    def to_dict(self) -> dict[str, Any]:
        lists = {name: [one.to_dict() for one in getattr(self, name)] for name in ("smaller", "nearest")}
        return lists | conflict_dict(self.conflict)
