"""Which unit, why nothing smaller, and what came nearest."""

import math
from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..explain.candidate import Candidate, basis, is_worth_naming, rechecked
from ..explain.conflict import Clause, conflict_dict, find_conflict
from ..explain.explained_unit import ExplainedUnit
from ..explain.nearest import count_where, shown_for
from ..explain.reasons import SHOWN, Misses, Reasons, misses_of, near_misses, smaller_than
from ..solver.blocks import spaces
from ..solver.engines import ENGINES, load_engine
from ..solver.opening import open_problem, unpinned
from ..solver.problem import Problem
from ..solver.search import Search
from ..solver.space import Range, ranges
from ..solver.standings import comparison
from . import released
from .answer import Answer, describe

if TYPE_CHECKING:
    from .plant.installed import InstalledDrive


class _Found:
    """What a search has found, as candidates. Each part is worked out only when it is asked for."""

    def __init__(self, problem: Problem, engine: str, top: float | None, most_smaller: int):
        self.problem, self.to_order, self.top = problem, released.to_order(problem), top
        self.search, self.most_smaller = Search(problem, load_engine(engine), top or 1), most_smaller
        self.standings = self.search.standings
        self._candidates: dict[Range, Candidate] = {}

    def firsts(self, offers: Iterable[Range | None]) -> tuple[Candidate, ...]:
        """The best of each of these series."""
        for offer in (wanted := list(filter(None, offers))):
            if offer not in self._candidates:
                problem = self.problem if offer in ranges(self.problem.market) else self.to_order
                (self._candidates[offer],) = rechecked(problem, [self.search.firsts[offer]])
        return tuple(self._candidates[offer] for offer in wanted)

    @cached_property
    def other_choices(self) -> tuple[Candidate, ...]:
        return self.firsts(list(self.standings.in_order())[1:])

    @cached_property
    def best(self) -> Candidate | None:
        return next(iter(self.firsts([released.best(self.standings).range])), None)

    @cached_property
    def alternatives(self) -> tuple[Candidate, ...]:
        offers = released.offers_to_order(self.standings)
        if self.top is not None:
            return tuple(rechecked(self.to_order, self.search.passing(offers)[1:]))
        picks = sorted(self.search.firsts[one.range] for one in self.standings.entrants(offers) if one.passes[0])
        return self.firsts(pick.range for pick in picks[1:])

    @cached_property
    def estimates(self) -> tuple[Candidate, ...]:
        return self.firsts(released.estimates(self.standings))

    @cached_property
    def searched(self) -> int:
        return sum(count_where(space, space.offered) for space in spaces(self.problem.market, self.problem.facts))

    @cached_property
    def smaller(self) -> tuple[ExplainedUnit, ...]:
        return smaller_than(self.to_order, self.best, self.most_smaller)

    @cached_property
    def misses(self) -> Misses:
        return ((), ()) if self.best else misses_of(self.to_order)

    @cached_property
    def near_misses(self) -> tuple[ExplainedUnit, ...]:
        near = near_misses(self.to_order, lambda offer: offer.method.family == "industrial")
        return tuple(ExplainedUnit(one, number == 0) for number, one in enumerate(near))

    @cached_property
    def conflict(self) -> tuple[Clause, ...]:
        return () if self.best else find_conflict(self.to_order)

    @cached_property
    def installed(self) -> "InstalledDrive | None":
        if self.problem.installed is None:
            return None
        from .plant.installed import installed_of  # only here, to keep the start short

        return installed_of(self.problem)

    @cached_property
    def without_pin(self) -> Candidate | None:
        return select(unpinned(self.problem), "scan", None).choice if self.problem.scenario.file.pin else None

    @cached_property
    def without_built(self) -> Candidate | None:
        job = self.problem.scenario.stated or self.problem.scenario
        with suppress(InputError):
            result = select(open_problem(job.changed({"pin.built": None}).checked()), "scan", None)
            return result.choice or result.pinned
        return None


@dataclass(frozen=True)
class Selection(Answer):
    """The answer of `select`. `choice` is the first of one ranking over every series in use, typical ones included.

    Its verdict is pass, or refer with `conditions`. `best` is the first unit to order that passes outright: of a
    maker's catalogue or a named series. `alternatives`, `smaller`, `nearest`, `unconfirmed` and `conflict` describe it.
    """

    choice: Candidate | None
    reasons: Reasons = field(repr=False, compare=False)
    minimise: str
    runners_up: bool
    engine: str = field(compare=False)
    _found: _Found = field(repr=False, compare=False)

    @property
    def other_choices(self) -> tuple[Candidate, ...]:
        """Each other series' best, in order."""
        return self._found.other_choices

    @property
    def best(self) -> Candidate | None:
        return self._found.best

    @property
    def estimates_lead(self) -> bool:
        """There are `estimates`, and no industrial unit to order passes."""
        return not released.has_industrial(self._found.standings) and bool(self.estimates)

    @property
    def alternatives(self) -> tuple[Candidate, ...]:
        """The runners-up to `best` if they were asked for, else each other series' best."""
        return self._found.alternatives

    @property
    def searched(self) -> int:
        return self._found.searched

    @property
    def estimates(self) -> tuple[Candidate, ...]:
        """For a plant job that names no series, the best of each typical class, the preferred first."""
        return self._found.estimates

    @property
    def smaller(self) -> tuple[ExplainedUnit, ...]:
        """The nearest unit of each frame that would have ranked ahead."""
        return self._found.smaller

    @property
    def nearest(self) -> tuple[ExplainedUnit, ...]:
        """When nothing passes: the nearest misses."""
        return self._found.misses[0]

    @property
    def unconfirmed(self) -> tuple[ExplainedUnit, ...]:
        """When nothing passes: each frame's first unit that is only `refer` or `unknown`."""
        return self._found.misses[1]

    @property
    def near_misses(self) -> tuple[ExplainedUnit, ...]:
        """Beside estimates: the catalogues' industrial units that nearly pass, or need only the maker's word."""
        return self._found.near_misses

    @property
    def conflict(self) -> tuple[Clause, ...]:
        return self._found.conflict

    @property
    def pinned(self) -> Candidate | None:
        """The unit that the scenario's `pin` names, whether or not it passes. No other is then searched."""
        if not self._found.problem.scenario.file.pin:
            return None
        near = (entry.candidate for entry in self.reasons.nearest)
        if self.best and not (self.choice and self.choice.verdict == "pass"):  # it passes only bare
            return self.best
        return self.choice or next(near, None) or shown_for(self._found.problem)

    @property
    def without_pin(self) -> Candidate | None:
        """With a `pin`: the choice without it."""
        return self._found.without_pin

    @property
    def installed(self) -> "InstalledDrive | None":
        """How the scenario's `installed` drive does in this job."""
        return self._found.installed

    @property
    def leading(self) -> Candidate | None:
        """The first estimate if they lead, and else `best`."""
        return self.estimates[0] if self.estimates_lead else self.best

    def to_dict(self) -> dict[str, Any]:
        lists = ("other_choices", "alternatives", "estimates", "smaller", "nearest", "unconfirmed")
        units = {
            name: (one := getattr(self, name)) and one.to_dict() for name in ("choice", "best", "pinned", "installed")
        }
        return (
            super().to_dict()
            | units
            | {"reasons": self.reasons.to_dict(), "estimates_lead": self.estimates_lead}
            | {name: [one.to_dict() for one in getattr(self, name)] for name in lists}
            | conflict_dict(self.conflict)
        )


def problem_of(selection: Selection) -> Problem:
    return selection._found.problem


def without_built(selection: Selection) -> Candidate | None:
    """The pinned drive, if it were built for this job."""
    return selection._found.without_built


def suited_others(selection: Selection) -> list[Candidate]:
    """Its `other_choices` without the kinds that do not suit the job, unless the choice is one too, and without the
    classes whose motor is far larger than the choice's."""
    found, choice = selection._found, selection.choice
    others = found.firsts(list(found.standings.in_order(with_misfits=False))[1:])
    suited = (one for one in others if is_worth_naming(one) or not (choice and is_worth_naming(choice)))
    most = float(comparison()["others_motor_at_most"]) * ((choice and choice.motor_power) or math.inf)
    return [one for one in suited if not (one.typical and (one.motor_power or 0) > most)]


def why_not_chosen(selection: Selection, other: Candidate) -> str:
    """For another series' best; nothing where the figures speak for themselves."""
    return selection._found.standings.lost_on(basis(other).pick.range)


def select(problem: Problem, engine: str, top: float | None, most_smaller: int = SHOWN) -> Selection:
    """`top` is how many candidates to rank, and may be infinite."""
    found = _Found(problem, engine, top, most_smaller)
    choice = next(iter(found.firsts([found.standings.choice.range])), None)
    reasons = Reasons(problem, found.standings, choice, most_smaller)
    ranked = (found.best, *found.alternatives[: SHOWN * 10]) if top is not None else ()
    relied_on = list(filter(None, (choice, *ranked))) or [entry.candidate for entry in reasons.nearest]
    return Selection(
        **describe(problem, next(iter(relied_on), None), relied_on),
        choice=choice,
        reasons=reasons,
        minimise=problem.market.minimise,
        runners_up=top is not None,
        engine=ENGINES[engine],
        _found=found,
    )
