"""What eliminated each unit, and the calculation sheet of a named one."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..explain.candidate import Candidate, basis, can_be_chosen, evaluate
from ..explain.conflict import Clause, conflict_dict, find_conflict
from ..explain.explained_unit import ExplainedUnit
from ..explain.nearest import combinations, count_where, nearest, tally
from ..solver.blocks import Blocks, spaces
from ..solver.opening import narrowed_to
from ..solver.problem import Problem
from ..solver.scan import satisfying
from ..solver.space import ranges
from ..solver.standings import Standings
from .answer import Answer, describe
from .released import to_order
from .selection import Selection, select


@dataclass(frozen=True)
class Audit(Answer):
    """The answer of `audit`. The counts are of candidates, each counted under every rule that objects to it.

    Unless a unit is named, `units` and the counts are of the makers' catalogues or the named series.
    """

    units: tuple[ExplainedUnit, ...]
    eliminated: dict[str, int]
    referred: dict[str, int]
    unknown: dict[str, int]
    candidates: int
    passing: int
    conflict: tuple[Clause, ...]
    _problem: Problem = field(repr=False, compare=False)
    _spaces: Blocks = field(repr=False, compare=False)
    _whole: Problem = field(repr=False, compare=False)

    @cached_property
    def _selection(self) -> Selection:
        return select(self._whole, "scan", None)

    @property
    def choice(self) -> Candidate | None:
        """As `select` has it."""
        return self._selection.choice

    @property
    def shown(self) -> ExplainedUnit:
        """Of `units`, the best, or else the nearest to passing."""
        return min(self.units, key=lambda entry: (entry.distance, basis(entry.candidate).pick.rank))

    def combinations(self) -> Iterator[dict[str, Any]]:
        """Every single candidate, with its verdict and the rules that give it."""
        for space in self._spaces:
            series = space.range.series
            for unit, inlet, motor, verdict, rules in combinations(space):
                named, one = series.units[unit], series.inputs[inlet]
                yield {
                    **{"series": series.code, "size": named.size, "ratio": named.ratio, "label": named.label},
                    **{"flange": one and one.flange, "bore": one and one.bore},
                    "motor": space.range.motor_name(self._problem, unit, motor),
                    **{"verdict": verdict.word, "rules": rules},
                }

    def to_dict(self) -> dict[str, Any]:
        counts = {name: getattr(self, name) for name in ("eliminated", "referred", "unknown", "candidates", "passing")}
        return super().to_dict() | {
            "choice": self.choice and self.choice.to_dict(),
            "units": [entry.to_dict() for entry in self.units],
            **counts,
            **conflict_dict(self.conflict),
        }


def selection_of(result: Audit) -> Selection:
    return result._selection


def typical_units(result: Audit) -> list[Candidate]:
    """Each unit of the choice's class at its best, where that class is not among `units`."""
    if not (choice := result.choice) or any(entry.candidate.series == choice.series for entry in result.units):
        return []
    problem = result._whole.among([basis(choice).pick.range.series])
    return evaluate(problem, [pick for space in spaces(problem.market, problem.facts) for _, pick in nearest(space)])


def _has_choice(problem: Problem) -> bool:
    return bool(Standings(problem.market, problem.facts, 1).entrants(ranges(problem.market)))


def _with_motor_or_bare(problem: Problem) -> Problem:
    """A unit that is named for a cycle with no motor is checked bare, if it passes only so."""
    bare = to_order(problem)
    return bare if bare.market != problem.market and not _has_choice(problem) and _has_choice(bare) else problem


def audit(whole: Problem, unit: str | None) -> Audit:
    named = whole.among(to_order(whole).market.series) if whole.market.added else whole
    asked = named if unit is None else narrowed_to(whole, unit)
    problem = _with_motor_or_bare(asked) if unit or whole.scenario.file.pin else asked
    searched = spaces(problem.market, problem.facts)
    counts = {word: Counter[str]() for word in ("fail", "refer", "unknown")}
    found, offered, passing = [], 0, 0
    for space in searched:
        found += nearest(space)
        offered += count_where(space, space.offered)
        passing += len(satisfying([*space.tables, ~space.has_conditions], space.shape)[0])
        for word, count in counts.items():
            count += tally(space, word)
    candidates = evaluate(problem, [pick for _, pick in found])
    best_first = sorted(candidates, key=lambda one: (not can_be_chosen(one), basis(one).pick.rank))
    described = describe(problem, best_first[0], {one.series: one for one in reversed(best_first)}.values())
    if problem is not asked:
        described["warnings"] += ("it passes only bare: none of the usual motors suits it. Describe yours",)
    return Audit(
        **described,
        units=tuple(ExplainedUnit(one, unit is not None, far) for one, (far, _) in zip(candidates, found, strict=True)),
        eliminated=dict(counts["fail"].most_common()),
        referred=dict(counts["refer"].most_common()),
        unknown=dict(counts["unknown"].most_common()),
        candidates=offered,
        passing=passing,
        conflict=()
        if passing and problem.market.series[0].base in [one.base for one in named.market.series]
        else find_conflict(named),
        _problem=problem,
        _spaces=searched,
        _whole=whole,
    )
