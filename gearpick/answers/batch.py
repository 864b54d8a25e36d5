"""One answer for each row of a table of drives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..base.errors import InputError, sentence_of
from ..base.sentences import worded
from ..explain.candidate import evaluate
from ..explain.doubts import doubts_of
from ..inputs.schema import FORMAT
from ..scenario.drive_list import Drive
from ..scenario.loading import Draft
from ..solver.equipment import Equipment
from ..solver.opening import open_problem
from ..solver.problem import Problem
from ..solver.scan_many import Choice
from ..solver.scenario_groups import Group, merged
from ..solver.space import Pick
from ..solver.standings import Lead
from . import released
from .answer import pin_warnings, summary_of, warnings_of
from .winner import Winner, winner_of

CHUNK = 500


@dataclass(frozen=True)
class Outcome:
    """`choice` and `best` are as in a selection; a row with an `error` has neither. `estimate` is the first class."""

    name: str
    line: int
    best: Winner | None
    error: str | None
    load: str | None = None
    """As it was read."""
    estimate: Winner | None = None
    estimate_leads: bool = False
    """`best`, if there is one, is a precision gear."""
    choice: Winner | None = None

    @property
    def leading(self) -> Winner | None:
        return self.estimate if self.estimate_leads else self.best

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {name: one.to_dict() for name, one in vars(self).items() if isinstance(one, Winner)}


def _row_problem(drive: Drive, table: str, base: Draft) -> Problem:
    """Raises InputError at the row's line."""
    if drive.error:
        raise drive.error
    try:
        problem = open_problem(base.changed(drive.changes | {"name": drive.name[:1000]}).checked())
        problem.facts  # noqa: B018 - a wrong motor frame shows only here
    except InputError as error:
        own = error.file and error.code != "missing"
        message = sentence_of(error) if own else error.sentence
        raise InputError(message, table, drive.line, None if own else error.key) from None
    return problem


def _by_row(group: Group, lead: Lead) -> dict[int, tuple[Choice, Equipment]]:
    found, places = lead.outfitted()
    return {row: found[place] for row, place in zip(group.rows.tolist(), places.tolist(), strict=True) if place >= 0}


def _with_conditions(problem: Problem, choice: Choice, equipment: Equipment) -> Winner:
    """A row is one job, so its conditions are worded in full."""
    winner = winner_of(problem, choice, equipment)
    return (
        replace(winner, conditions=evaluate(problem, [Pick((), *choice)])[0].conditions)
        if winner.conditions
        else winner
    )


class Batch:
    """The answer of `batch`."""

    def __init__(self, table: str, drives: Sequence[Drive], warnings: list[str], base: Draft):
        self._table, self._drives, self._base = table, drives, base
        self._rows: list[Outcome] = []
        self._warnings: dict[Any, list[str]] = {None: warnings}
        self._changes: dict[str, None] = {}
        self._kept: dict[str, None] = {}

    def __len__(self) -> int:
        return len(self._drives)

    def __iter__(self) -> Iterator[Outcome]:
        for start in range(0, len(self), CHUNK):
            if start >= len(self._rows):
                self._rows += self._solve(self._drives[start : start + CHUNK])
            yield from self._rows[start : start + CHUNK]

    @property
    def names(self) -> list[str]:
        return [drive.name for drive in self._drives]

    @property
    def rows(self) -> list[Outcome]:
        return list(self)

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(warning for own in self._warnings.values() for warning in own))

    @property
    def rule_changes(self) -> list[str]:
        return list(self._changes)

    @property
    def library(self) -> list[str]:
        return list(self._kept)

    def _solve(self, drives: Sequence[Drive]) -> list[Outcome]:
        problems: dict[int, Problem] = {}
        errors: dict[int, str] = {}
        for row, drive in enumerate(drives):
            try:
                problems[row] = problem = _row_problem(drive, self._table, self._base)
            except InputError as error:
                errors[row] = str(error)
                continue
            if own := [*map(worded, problem.scenario.warnings), *problem.demand.derivation.warnings]:
                self._warnings.setdefault(own[0], own)
            if problem.market not in self._warnings:
                self._warnings[problem.market] = [*warnings_of(problem), *pin_warnings(problem)]
                self._changes |= dict.fromkeys(map(str, problem.market.book.changes))
                self._kept |= dict.fromkeys(problem.from_library)
        choices, best, estimates = (dict[int, tuple[Choice, Equipment]]() for _ in range(3))
        for group in merged([Group(one, np.array([row]), one.facts) for row, one in problems.items()]):
            standings = group.standings()
            choices |= _by_row(group, standings.choice)
            best |= _by_row(group, released.best(standings))
            estimates |= _by_row(group, released.first_estimate(standings))

        for (offer, unit, *_), _ in (*best.values(), *choices.values()):
            if (offer.series, unit) not in self._warnings:
                self._warnings[offer.series, unit] = doubts_of(offer.series, unit)

        def outcome(row: int, drive: Drive) -> Outcome:
            if row in errors:
                return Outcome(drive.name, drive.line, None, errors[row])
            own = problems[row]
            first, estimate = (winner_of(own, *found[row]) if row in found else None for found in (best, estimates))
            leads = row in estimates and (row not in best or best[row][0][0].method.family != "industrial")
            choice = _with_conditions(own, *choices[row]) if row in choices else None
            return Outcome(drive.name, drive.line, first, None, summary_of(own), estimate, leads, choice)

        return [outcome(row, drive) for row, drive in enumerate(drives)]

    def to_dict(self) -> dict[str, Any]:
        rows = [row.to_dict() for row in self]
        return {
            "schema": FORMAT,
            "warnings": self.warnings,
            "rows": rows,
            "rule_changes": self.rule_changes,
            "library": self.library,
        }
