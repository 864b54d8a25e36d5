"""The answer at every point of a grid, and where it changes."""

from collections import deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..base.errors import InputError
from ..explain.candidate import can_be_chosen, evaluate
from ..explain.doubts import doubts_of
from ..explain.explained_unit import ExplainedUnit
from ..explain.nearest import shown_for
from ..inputs.schema import FORMAT, Words
from ..rules.checks import Check
from ..rules.model import Status
from ..scenario.facts import taking
from ..solver.equipment import Equipment
from ..solver.problem import Problem
from ..solver.scan_many import Choice
from ..solver.scenario_groups import Grid, Group, merged
from ..solver.space import Pick, ranges
from ..solver.standings import Lead
from . import released
from .answer import pin_warnings, warnings_of
from .winner import Winner, winner_of

CHUNK = 1 << 16
CHUNK_REBUILT = 500
"""Points between two reports of progress, where each needs the scenario read again."""
Point = tuple[tuple[Any, ...], int, int]


@dataclass(frozen=True)
class Stretch:
    """Neighbouring points with one answer. `stopped_by` is the check that it fails at the next point, if any."""

    first: int
    last: int
    choice: Winner | None
    stopped_by: Check | None


class SweepRun:
    """A sweep that is solved as it is read. `found` has each point's choice as a place in `winners`, or -1.

    `found_best` has the same of `best`, unless `with_best` is switched off before it is run.
    """

    def __init__(self, grid: Grid, warnings: Sequence[str] = ()):
        self.grid, self._warnings = grid, warnings
        self.with_best = True
        self.found_best = np.full(grid.size, -1, dtype=np.int32)
        self.found = np.full(grid.size, -1, dtype=np.int32)
        self._done = 0
        self._numbers: dict[tuple[Choice, Equipment, str | None], int] = {}
        self._places: dict[Winner, int] = {}
        self.choices: list[Choice] = []
        self.winners: list[Winner] = []
        self._problem = self._any_problem()
        self.keys = [one.key for one in grid.variations]
        self.name = self._problem.scenario.file.name
        self.rule_changes = tuple(map(str, self._problem.market.book.changes))
        self.library = self._problem.from_library

    def _any_problem(self) -> Problem:
        """The scenario at a point where it is valid. If neither end nor the middle is, it is at fault as a whole."""
        errors = []
        for axis, one in enumerate(self.grid.variations):  # a wrong word is a slip, not an impossible point
            for index in range(len(one.values)) if axis in self.grid.rebuilt and isinstance(one.marker, Words) else ():
                self.grid.problem([index if other == axis else 0 for other in range(len(self.grid.shape))]).facts_with(
                    {}
                )
        for share in (0, 1, 0.5):
            try:
                return self.grid.problem([int((length - 1) * share) for length in self.grid.shape])
            except InputError as error:
                errors.append(error)
        raise errors[0]

    def __len__(self) -> int:
        return self.grid.size

    @property
    def warnings(self) -> list[str]:
        errors = list(self.grid.errors.values())
        impossible = [f"no answer for {len(errors)} of the scenarios, such as: {errors[0]}"] if errors else []
        units = dict.fromkeys((offer.series, unit) for offer, unit, *_ in self.choices)
        doubts = dict.fromkeys(doubt for one in units for doubt in doubts_of(*one))
        return [*self._warnings, *warnings_of(self._problem), *pin_warnings(self._problem), *impossible, *doubts]

    def run(self) -> Iterator[range]:
        """The points in chunks, each solved when it is first reached."""
        rebuilt = np.prod([self.grid.shape[axis] for axis in self.grid.rebuilt])
        step = CHUNK if rebuilt <= CHUNK_REBUILT else CHUNK_REBUILT * len(self) // int(rebuilt)
        for start in range(0, len(self), min(step, CHUNK * 16)):
            chunk = range(start, min(start + min(step, CHUNK * 16), len(self)))
            if chunk.stop > self._done:
                self._solve(chunk)
            yield chunk

    def _solve(self, chunk: range) -> None:
        groups = merged(list(self.grid.groups(np.arange(chunk.start, chunk.stop))))
        standings = [(group, group.standings()) for group in groups]
        chosen = [(group, own.choice) for group, own in standings]
        self.found[chunk.start : chunk.stop] = found = self._numbered(chosen, len(chunk))
        if self.with_best:
            best = [(group, released.best(own)) for group, own in standings]
            is_same = all(one.is_same(other) for (_, one), (_, other) in zip(chosen, best, strict=True))
            self.found_best[chunk.start : chunk.stop] = found if is_same else self._numbered(best, len(chunk))
        self._done = chunk.stop

    def _numbered(self, leads: Sequence[tuple[Group, Lead]], count: int) -> NDArray[np.int32]:
        # A described motor is named by figures that may be the very ones varied.
        motor_varies = any(key.startswith("motor.") and key != "motor.torque_limit" for key in self.keys)
        found = np.full(count, -1, dtype=np.int32)
        for group, lead in leads:
            choices, places = lead.outfitted()
            numbers = [self._number(group.problem, choice, equipment, motor_varies) for choice, equipment in choices]
            found[group.rows] = np.array([*numbers, -1])[places]
        return found

    def _number(self, problem: Problem, choice: Choice, equipment: Equipment, motor_varies: bool) -> int:
        if (key := (choice, equipment, problem.motor_name)) not in self._numbers:
            winner = winner_of(problem, choice, equipment)
            if motor_varies and winner.motor and not choice[0].market.motors and not choice[0].method.own_motor:
                winner = replace(winner, motor=problem.scenario.file.motor.name or "as described")
            if winner not in self._places:
                self._places[winner] = len(self.winners)
                self.choices.append(choice)
                self.winners.append(winner)
            self._numbers[key] = self._places[winner]
        return self._numbers[key]

    def rows(self) -> Iterator[Point]:
        """Each point's values, and the numbers of its best and of its choice, solving as it goes."""
        values = product(*(np.asarray(one.values).tolist() for one in self.grid.variations))
        for chunk in self.run():
            numbers = (own[chunk.start : chunk.stop].tolist() for own in (self.found_best, self.found))
            yield from zip(islice(values, len(chunk)), *numbers, strict=True)

    def winner(self, number: int) -> Winner | None:
        return self.winners[number] if number >= 0 else None

    def line(self, axis: int, place: tuple[int, ...]) -> NDArray[np.int64]:
        """The points along one key, with the others at `place`."""
        indices: list[Any] = list(place)
        indices[axis] = np.arange(self.grid.shape[axis])
        return np.asarray(np.ravel_multi_index(indices, self.grid.shape))

    def stretches(self, points: NDArray[np.int64], by_frame: bool = False) -> Iterator[Stretch]:
        """A line's stretches, by their places along it. With `by_frame`, ratios and motors of one size count as one."""
        found = self.found[points]
        names = np.array([one.frame for one in self.winners] + [""])[found] if by_frame else found
        ends = np.flatnonzero(names[1:] != names[:-1]).tolist()
        for first, last in zip([0, *(end + 1 for end in ends)], [*ends, len(points) - 1], strict=True):
            choice = self.winner(found[last])
            stop = self._stop(int(found[last]), int(points[last + 1])) if choice and last + 1 < len(points) else None
            yield Stretch(first, last, choice, stop)

    def _stop(self, number: int, point: int) -> Check | None:
        """Why a winner does not pass at a point: its unit's reason or, if the unit still wins, its motor's."""
        offer, unit, inlet, motor = self.choices[number]
        try:
            problem = self.grid.problem([int(index) for index in np.unravel_index(point, self.grid.shape)])
        except InputError:
            return None
        if offer not in ranges(problem.market):
            return None
        successor = self.choices[self.found[point]] if self.found[point] >= 0 else None
        if successor and successor[:2] == (offer, unit):
            candidate = evaluate(problem, [Pick((), offer, unit, inlet, motor)])[0]
        else:
            candidate = shown_for(problem.only(offer.series, (unit,)))
            candidate = ExplainedUnit(candidate, named=False).stronger or candidate
        had_conditions = self.winners[number].verdict == "refer"
        return None if had_conditions and can_be_chosen(candidate) else next(iter(candidate.objections), None)

    def utilisations(self, points: NDArray[np.int64]) -> dict[str, NDArray[np.float64]]:
        """For each rule by its title, the utilisation of the winner at each of these points."""
        curves: dict[str, NDArray[np.float64]] = {}
        for group in merged(list(self.grid.groups(points))):
            found = self.found[points[group.rows]]
            for number in np.unique(found[found >= 0]).tolist():
                offer, *indices = self.choices[number]
                rows = np.flatnonzero(found == number)
                evaluation = offer.evaluation(taking(group.facts, rows), tuple(np.array([n]) for n in indices), True)
                for rule in offer.method.rules.values():
                    shares = np.where(evaluation.status(rule) == Status.PASS, evaluation.utilisation(rule), np.nan)
                    curves.setdefault(rule.title, np.full(len(points), np.nan))[group.rows[rows]] = shares
        return {title: curve for title, curve in curves.items() if not np.isnan(curve).all()}

    def head(self) -> dict[str, Any]:
        return {
            "schema": FORMAT,
            "keys": self.keys,
            "rule_changes": list(self.rule_changes),
            "warnings": self.warnings,
            "library": self.library,
        }


class Sweep:
    """The answer of `sweep`. Points are in the order of the keys, the last changing fastest."""

    def __init__(self, run: SweepRun):
        deque(run.run(), 0)
        self._run = run
        self.keys, self.name, self.rule_changes = run.keys, run.name, run.rule_changes
        self.library = run.library

    def __len__(self) -> int:
        return len(self._run)

    @property
    def warnings(self) -> list[str]:
        return self._run.warnings

    def points(self) -> Iterator[tuple[dict[str, Any], Winner | None]]:
        """Each point's values by key, and its `best`."""
        for values, best, _ in self._run.rows():
            yield dict(zip(self.keys, values, strict=True)), self._run.winner(best)

    def choices(self) -> Iterator[tuple[dict[str, Any], Winner | None]]:
        """Each point's values by key, and its choice."""
        for values, _, choice in self._run.rows():
            yield dict(zip(self.keys, values, strict=True)), self._run.winner(choice)

    def to_dict(self) -> dict[str, Any]:
        points = [
            {"values": values, "best": best and best.to_dict(), "choice": choice and choice.to_dict()}
            for (values, best), (_, choice) in zip(self.points(), self.choices(), strict=True)
        ]
        return self._run.head() | {"points": points}
