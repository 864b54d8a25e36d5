"""A unit as an audit shows it, with what would make it pass or how much reserve it has."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Any

from ..base import rule_names
from ..rules.model import Status
from ..solver import scan
from ..solver.blocks import matched, ranked
from ..solver.problem import Problem
from ..solver.space import ranges
from .candidate import Candidate, basis, can_be_chosen, evaluate, worst_status
from .fixes import Fix, fixes_for, good_for
from .headroom import Headroom, headroom_of
from .nearest import with_stronger_motor


@dataclass(frozen=True)
class ExplainedUnit:
    """A unit with its best input and motor, or else those nearest to passing. Only a `named` one is explained."""

    candidate: Candidate
    named: bool
    distance: float = field(default=0.0, repr=False)

    @cached_property
    def _alone(self) -> Problem:
        """An input that an order code has named stays, so that a fix holds for that code."""
        problem, pick, *_ = basis(self.candidate)
        return problem.only(pick.range.series, (pick.unit,), problem.market.inlet)

    @cached_property
    def _remedies(self) -> tuple[list[Fix], list[Fix]]:
        return fixes_for(self._alone) if self.named and not can_be_chosen(self.candidate) else ([], [])

    @property
    def fixes(self) -> list[Fix]:
        """Changes of which each suffices alone."""
        return self._remedies[0]

    @property
    def combined_fix(self) -> list[Fix]:
        """Where no single change is enough, a few that work together, of which none can be spared."""
        return self._remedies[1]

    @cached_property
    def _conditional(self) -> list[list[Fix]]:
        if not self.named or can_be_chosen(self.candidate):
            return []
        if not (self.candidate.conditions or basis(self.candidate).working.number(rule_names.ACCEPTS_CONDITIONS) == 1):
            return []
        singles, together = fixes_for(self._alone, Status.CONDITION)
        outright = {fix.key for fix in self.fixes}
        return [[fix] for fix in singles if fix.key not in outright] or (
            [together] if together and not outright else []
        )

    @cached_property
    def good_for(self) -> Fix | None:
        """The load that it does carry, if that is too far from the job to be among the fixes."""
        found = good_for(self._alone) if self.named and not can_be_chosen(self.candidate) else None
        return None if found and found.key in (fix.key for fix in self.fixes) else found

    @cached_property
    def headroom(self) -> list[Headroom]:
        """For a unit with conditions, as far as it has nothing worse."""
        has_room = self.named and can_be_chosen(self.candidate)
        return headroom_of(self._alone, worst_status(self.candidate)) if has_room else []

    @cached_property
    def stronger(self) -> Candidate | None:
        """If only its searched motor fails the unit: the unit with a motor that is up to the job, which fails too."""
        failed = [check for check in self.candidate.objections if check.status == "fail"]
        if not failed or any(check.part != "motor" for check in failed):
            return None
        return with_stronger_motor(self._alone) if basis(self.candidate).pick.range.searches_motors else None

    @cached_property
    def passed_over(self) -> Candidate | None:
        """A typical unit that is shown with a usual motor: the same with another, if it then passes."""
        offer = basis(self.candidate).pick.range
        if len(offer.usual_motors) == len(offer.motor_numbers) or self.named or can_be_chosen(self.candidate):
            return None
        size = offer.series.units[basis(self.candidate).pick.unit].size
        units = tuple(number for number, unit in enumerate(offer.series.units) if unit.size == size)
        problem = basis(self.candidate).problem.only(offer.series, units)
        picks = ranked(matched(ranges(problem.market)[0], problem.facts), scan.ranked, 1)
        return next(iter(evaluate(problem, list(islice(picks, 1)))), None)

    def to_dict(self) -> dict[str, Any]:
        candidate = self.candidate
        return candidate.to_dict() | {
            "eliminated_by": candidate.eliminated_by,
            "good_for": self.good_for and self.good_for.to_dict(),
            "deciding": candidate.deciding,
            "steps": [step.to_dict() for step in candidate.steps] if self.named else [],
            **{name: [one.to_dict() for one in getattr(self, name)] for name in ("fixes", "combined_fix", "headroom")},
        }


def conditional_fixes(entry: ExplainedUnit) -> list[list[Fix]]:
    """For a rejected unit that also has conditions: each set of changes that leaves it with only those."""
    return entry._conditional
