"""Before and after a change, and a scenario's named cases."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..explain.candidate import Candidate, basis, evaluate, worst_status
from ..explain.nearest import shown_for
from ..inputs.schema import FORMAT
from ..rules.checks import Check
from ..rules.model import Status
from ..solver.opening import open_problem
from ..solver.problem import Problem
from . import released
from .answer import pin_warnings, warnings_of
from .common_unit import common_unit
from .selection import Selection, problem_of, select


@dataclass(frozen=True)
class Moved:
    """A check of the choice before and of the choice after. Either is None if that method has no such rule."""

    rule: str
    before: Check | None
    after: Check | None

    def to_dict(self) -> dict[str, Any]:
        return {"rule": self.rule, **{side: check and check.to_dict() for side, check in self.sides.items()}}

    @property
    def sides(self) -> dict[str, Check | None]:
        return {"before": self.before, "after": self.after}


@dataclass(frozen=True)
class Change:
    """How an answer moves.

    `displaced` is the old unit under the new scenario, if it fares worse than the new one; `freed` is the new unit
    under the old scenario, if it fared worse then. `common` holds for the scenario and all its `cases`.
    """

    changed: tuple[Moved, ...]
    displaced: Candidate | None
    freed: Candidate | None
    common: Candidate | None

    @property
    def forced_by(self) -> list[str]:
        """The rules that now reject the old unit, the deciding one first."""
        return [check.rule for check in self.displaced.objections] if self.displaced else []

    @property
    def freed_from(self) -> list[str]:
        return [check.rule for check in self.freed.objections] if self.freed else []

    def to_dict(self) -> dict[str, Any]:
        return {
            "changed": [one.to_dict() for one in self.changed],
            **{"forced_by": self.forced_by, "freed_from": self.freed_from},
            "common": self.common and self.common.to_dict(),
        }


@dataclass(frozen=True)
class WhatIf:
    """The answer of `whatif`. `of_choice` is how the choice moves; the members of a `Change` here describe `best`."""

    before: Selection
    after: Selection
    changes: dict[str, Any]
    cases: dict[str, Selection]

    def _change(self, name: str, narrowed: Callable[[Problem], Problem]) -> Change:
        old, new = (narrowed(problem_of(one)) for one in (self.before, self.after))
        before, after = getattr(self.before, name), getattr(self.after, name)
        displaced, freed = _carried_over(before, new, after), _carried_over(after, old, before)
        cases = [narrowed(problem_of(one)) for one in self.cases.values()]
        return Change(
            changed=tuple(_moved(before or freed, after or displaced)),
            displaced=displaced if _fares_worse(displaced, after) else None,
            freed=freed if _fares_worse(freed, before) else None,
            common=common_unit([new, *cases], is_choice=name == "choice") if cases else None,
        )

    @cached_property
    def of_choice(self) -> Change:
        return self._change("choice", lambda problem: problem)

    @cached_property
    def _of_best(self) -> Change:
        return self._change("best", released.to_order)

    @property
    def changed(self) -> tuple[Moved, ...]:
        return self._of_best.changed

    @property
    def displaced(self) -> Candidate | None:
        return self._of_best.displaced

    @property
    def freed(self) -> Candidate | None:
        return self._of_best.freed

    @property
    def common(self) -> Candidate | None:
        return self._of_best.common

    @property
    def forced_by(self) -> list[str]:
        return self._of_best.forced_by

    @property
    def warnings(self) -> tuple[str, ...]:
        selections = self.before, self.after, *self.cases.values()
        said = [text for one in map(problem_of, selections) for text in (*warnings_of(one), *pin_warnings(one))]
        units = filter(None, (unit for one in selections for unit in (one.choice, one.best)))
        return tuple(dict.fromkeys([*said, *(doubt for unit in units for doubt in unit.doubts)]))

    def to_dict(self) -> dict[str, Any]:
        return {
            **{"schema": FORMAT, "warnings": list(self.warnings)},
            **{"before": self.before.to_dict(), "after": self.after.to_dict(), "of_choice": self.of_choice.to_dict()},
            "cases": [selection.to_dict() | {"name": name} for name, selection in self.cases.items()],
            **self._of_best.to_dict(),
        }


def _fares_worse(unit: Candidate | None, answer: Candidate | None) -> bool:
    return unit is not None and worst_status(unit) > (worst_status(answer) if answer else Status.PASS)


def _moved(before: Candidate | None, after: Candidate | None) -> Iterator[Moved]:
    old, new = (
        {check.rule: check for check in (one.checks if one else ()) if check.status != "skipped"}
        for one in (before, after)
    )
    for rule in old | new:
        first, second = old.get(rule), new.get(rule)
        if not first or not second or _figures(first) != _figures(second):
            yield Moved(rule, first, second)


def _figures(check: Check) -> tuple[Any, ...]:
    return check.status, *(None if side is None else f"{side:.9g}" for side in (check.demand, check.limit))


def _carried_over(candidate: Candidate | None, problem: Problem, rival: Candidate | None) -> Candidate | None:
    """A choice under another scenario: its unit at its best or, if the rival is the same unit, with its own motor."""
    series = next((one for one in problem.market.series if candidate and one.code == candidate.series), None)
    labels = [unit.label for unit in series.units] if series else []
    if not candidate or not series or candidate.label not in labels:
        return None
    alone = problem.only(series, (labels.index(candidate.label),))
    shown = shown_for(alone)
    offer = basis(shown).pick.range
    names = (
        [motor.name for motor in offer.market.motors.motors] if offer.market.motors and offer.searches_motors else []
    )
    same_input = basis(candidate).pick.range.series.inputs == series.inputs and basis(candidate).pick.inlet
    if rival and rival.label == candidate.label and candidate.motor in names:
        inlet = basis(candidate).pick.inlet if same_input else basis(shown).pick.inlet
        return evaluate(alone, [basis(shown).pick._replace(inlet=inlet, motor=names.index(candidate.motor))])[0]
    return shown


def whatif(old: Problem, new: Problem, changes: dict[str, Any]) -> WhatIf:
    before = select(old, "scan", None)
    cases = {name: select(open_problem(draft.checked()), "scan", None) for name, draft in new.scenario.cases().items()}
    return WhatIf(before, select(new, "scan", None) if changes else before, changes, cases)
