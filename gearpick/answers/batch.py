"""One answer for each row of a table of drives."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.errors import InputError, sentence_of
from ..base.sentences import worded
from ..inputs.schema import FORMAT
from ..scenario.drive_list import Drive
from ..scenario.loading import Draft
from ..solver.problem import Problem, open_problem
from ..solver.scenario_groups import Group, winners
from .answer import pin_warnings, summary_of, warnings_of
from .estimates import first_estimates
from .winner import Winner, winner_of

CHUNK = 500


@dataclass(frozen=True)
class Outcome:
    """`best` is None if nothing passes, or if the row has an `error`. `estimate` is the first typical class."""

    name: str
    line: int
    best: Winner | None
    error: str | None
    load: str | None = None
    """As it was read."""
    estimate: Winner | None = None
    estimate_leads: bool = False
    """`best`, if there is one, is a precision gear."""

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
        choices, found = winners([Group(one, np.array([row]), one.facts) for row, one in problems.items()], len(drives))
        best = {row: winner_of(problems[row], *choices[index]) for row, index in enumerate(found) if index >= 0}
        estimates = first_estimates(problems, (found >= 0).tolist())
        loads = {row: summary_of(problem) for row, problem in problems.items()}
        leads = {row for row in estimates if row not in best or choices[found[row]][0][0].method.family != "industrial"}
        return [
            Outcome(
                drive.name, drive.line, best.get(row), errors.get(row), loads.get(row), estimates.get(row), row in leads
            )
            for row, drive in enumerate(drives)
        ]

    def to_dict(self) -> dict[str, Any]:
        rows = [row.to_dict() for row in self]
        return {
            "schema": FORMAT,
            "warnings": self.warnings,
            "rows": rows,
            "rule_changes": self.rule_changes,
            "library": self.library,
        }
