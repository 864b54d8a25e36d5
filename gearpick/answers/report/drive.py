"""All that a report says about one drive."""

from dataclasses import dataclass

from ...explain.candidate import Candidate, basis
from ...explain.explained_unit import ExplainedUnit
from ...explain.unit_map import UnitMap, unit_map
from ...scenario.as_written import as_written
from ...solver.problem import Problem
from ..answer import Answer, describe
from ..selection import Selection, select

MOST_MAPS = 3
MOST_SMALLER = 40


@dataclass(frozen=True)
class DriveReport:
    """`entry` is the choice. An axis of a large plan has no `selection` and no maps."""

    answer: Answer
    inputs: list[tuple[str, str]]
    entry: ExplainedUnit | None
    selection: Selection | None
    maps: list[UnitMap]


def drive_report(problem: Problem, engine: str, choice: Candidate | None = None, full: bool = True) -> DriveReport:
    """`choice` is what a plan has chosen, in place of the drive's own best."""
    selection = select(problem, engine, None, MOST_SMALLER) if full or choice is None else None
    shown = choice or (selection.choice if selection else None)
    answer = selection if selection and not choice else Answer(**describe(problem, shown, [shown] if shown else []))
    rivals = (*selection.reasons.smaller, *selection.reasons.nearest) if selection and full else ()
    near = [one.candidate for one in rivals]
    units = filter(None, (shown, *near))
    series = list(dict.fromkeys(basis(one).pick.range.series for one in units)) or list(problem.market.series)
    series = [one for one in series if not one.is_direct]
    maps = [unit_map(problem, one, shown, *near) for one in series[: 1 if choice else MOST_MAPS]] if full else []
    return DriveReport(
        answer,
        [(one.key, one.text) for one in as_written(problem.scenario) if not one.key.startswith(("offers.", "pin."))],
        ExplainedUnit(shown, named=full) if shown else None,
        selection,
        maps,
    )
