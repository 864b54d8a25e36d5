"""What eliminated each unit, and the calculation sheet of a named one."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ..catalogue.lookup import find_units
from ..inputs.errors import InputError
from ..rules.model import Status
from ..solver.problem import Problem, open_problem
from ..solver.scan import satisfying
from ..solver.space import Space, spaces
from .candidate import Candidate, evaluate, motor_name
from .context import Answer, describe
from .survey import combinations, count_where, nearest, tally


@dataclass(frozen=True)
class Entry:
    """A unit, shown with its best input and motor or else those nearest to passing."""

    candidate: Candidate
    distance: float = field(repr=False)
    named: bool

    def to_dict(self) -> dict[str, Any]:
        candidate = self.candidate
        return candidate.to_dict() | {
            "eliminated_by": candidate.eliminated_by,
            "deciding": candidate.objections[0].rule if candidate.objections else None,
            "steps": [step.to_dict() for step in candidate.steps] if self.named else [],
            "fixes": [],
            "headroom": [],
        }


@dataclass(frozen=True)
class Audit(Answer):
    """The answer of `audit`. The counts are of candidates, each counted under every rule that objects to it."""

    units: tuple[Entry, ...]
    eliminated: dict[str, int]
    referred: dict[str, int]
    unknown: dict[str, int]
    candidates: int
    passing: int
    _problem: Problem = field(repr=False, compare=False)
    _spaces: Sequence[Space] = field(repr=False, compare=False)
    _named: Sequence[int] | None = field(repr=False, compare=False)

    def combinations(self) -> Iterator[dict[str, Any]]:
        """Every single candidate, with its verdict and the rules that give it."""
        for space in self._spaces:
            series = space.range.series
            for unit, inlet, motor, verdict, rules in combinations(space, self._named):
                named, one = series.units[unit], series.inputs[inlet]
                yield {
                    **{"series": series.code, "size": named.size, "ratio": named.ratio, "label": named.label},
                    **{"flange": one and one.flange, "bore": one and one.bore},
                    "motor": motor_name(self._problem, space.range, unit, motor),
                    **{"verdict": verdict.word, "rules": rules},
                }

    def to_dict(self) -> dict[str, Any]:
        counts = {name: getattr(self, name) for name in ("eliminated", "referred", "unknown", "candidates", "passing")}
        return super().to_dict() | {"units": [entry.to_dict() for entry in self.units], **counts, "conflict": []}


def narrowed_to(problem: Problem, unit: str) -> tuple[Problem, list[int]]:
    """The problem with only the series of a named unit, whether or not the scenario chose it; and the units named."""
    try:
        series, units = find_units(problem.library, unit)
    except ValueError as error:
        raise InputError(str(error), key="unit") from None
    if series not in problem.market.series:
        problem = open_problem(problem.scenario.changed({"choose.series": [series.code]}).checked())
    return replace(problem, market=replace(problem.market, series=(series,))), units


def _counts(searched: Sequence[Space], status: Status, units: Sequence[int] | None) -> dict[str, int]:
    return dict(sum((tally(space, status, units) for space in searched), Counter[str]()).most_common())


def audit(problem: Problem, unit: str | None) -> Audit:
    named: list[int] | None = None
    if unit is not None:
        problem, named = narrowed_to(problem, unit)
    searched = spaces(problem.market, problem.facts)
    found = [(far, pick) for space in searched for far, pick in nearest(space) if named is None or pick.unit in named]
    candidates = evaluate(problem, [pick for _, pick in found])
    passing = [unit for space in searched for unit in satisfying(space.tables, space.range.shape)[0].tolist()]
    best_first = sorted(candidates, key=lambda one: (one.verdict != "pass", one._pick.rank))
    return Audit(
        **describe(problem, best_first[0], {one.series: one for one in reversed(best_first)}.values()),
        units=tuple(Entry(one, far, named is not None) for one, (far, _) in zip(candidates, found, strict=True)),
        eliminated=_counts(searched, Status.FAIL, named),
        referred=_counts(searched, Status.REFER, named),
        unknown=_counts(searched, Status.UNKNOWN, named),
        candidates=sum(count_where(space, space.offered, named) for space in searched),
        passing=sum(named is None or unit in named for unit in passing),
        _problem=problem,
        _spaces=searched,
        _named=named,
    )
