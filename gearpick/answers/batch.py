"""One answer for each row of a table of drives."""

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..base.deadline import counting
from ..base.errors import InputError, sentence_of
from ..base.sentences import worded
from ..explain.candidate import basis, evaluate_each
from ..explain.doubts import doubts_of
from ..explain.nearest import shown_for
from ..inputs.library_folder import in_use, using_library
from ..inputs.schema import FORMAT
from ..scenario.drive_list import Drive, DriveList
from ..scenario.loading import Draft
from ..solver.equipment import Equipment
from ..solver.opening import open_like, open_problem, unpinned
from ..solver.problem import Problem
from ..solver.scan_many import Choice
from ..solver.scenario_groups import Group, merged, standings_of
from ..solver.space import Pick
from ..solver.standings import Lead, Standings
from . import released
from .answer import pin_warnings, summary_of, warnings_of
from .plant.installed import InstalledDrive, installed_in
from .plant.usage import Usage, usages_of
from .winner import Winner, winner_of

CHUNK = 500
CHUNK_OF_A_PLANT = 5000
"""Nothing of it is shown until all is ranked."""
_OF_THE_LOAD = re.compile(
    r"load\.(torque|speed|power)|duty\.(hours_per_day|load_class)|energy\..*|measured\..*|installed\.(?!output|shaft|position).*"
)
_VERDICTS = ("fail", "refer", "unknown", "pass")
RANKINGS: dict[str, Callable[["InstalledDrive"], tuple[float, ...]]] = {
    "utilisation": lambda one: (one.verdict != "fail", -(one.utilisation or math.inf), _VERDICTS.index(one.verdict)),
    "saving": lambda one: (-(one.better.saved_cost or 0), -one.better.saved_energy) if one.better else (0, 0),
}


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
    usage: Usage | None = None
    """Of the choice."""
    installed: InstalledDrive | None = None
    """The drive that the row's nameplate or its pin names, whether or not it passes."""
    instead: Winner | None = None
    """What to fit in place of that, if it does not pass."""
    kept: Mapping[str, str] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    """What an installed drive's answer rests on, and what is doubtful of its row."""

    @property
    def leading(self) -> Winner | None:
        return self.estimate if self.estimate_leads else self.best

    def to_dict(self) -> dict[str, Any]:
        return (
            vars(self)
            | {name: one.to_dict() for name, one in vars(self).items() if isinstance(one, Winner | Usage)}
            | {"notes": list(self.notes)}
        )


def _row_problem(drive: Drive, table: str, base: Draft, opened: dict[Any, Problem]) -> Problem:
    """Raises InputError at the row's line. `opened` has the earlier rows, by what settles their market."""
    if drive.error:
        raise drive.error
    try:
        scenario = base.changed(drive.changes | {"name": drive.name[:1000]}).checked()
        like = opened.get(key := tuple(one for one in drive.changes.items() if not _OF_THE_LOAD.fullmatch(one[0])))
        problem = open_like(like, scenario) if like else open_problem(scenario)
        if not (like or scenario.file.pin or problem.market.for_cycle):
            opened[key] = problem
        problem.facts  # noqa: B018 - a wrong motor frame shows only here
    except InputError as error:
        own = error.file and error.code != "missing"
        message = sentence_of(error) if own else error.sentence
        raise InputError(message, table, drive.line, None if own else error.key) from None
    return problem


Chosen = dict[int, tuple[Choice, Equipment]]


def _by_place(lead: Lead) -> Chosen:
    found, places = lead.outfitted()
    return {place: found[number] for place, number in enumerate(places.tolist()) if number >= 0}


def _winners(chosen: Chosen, problems: Sequence[Problem], is_worded: bool = False) -> dict[int, Winner]:
    """A row is one job, so if it `is_worded` its conditions are given in full."""
    made: dict[Any, Winner] = {}
    found = {
        place: made.get(key := (own, problems[place].motor_name))
        or made.setdefault(key, winner_of(problems[place], *own))
        for place, own in chosen.items()
    }
    asking = [place for place, one in found.items() if is_worded and one.conditions]
    candidates = evaluate_each([(problems[place], Pick((), *chosen[place][0])) for place in asking])
    return found | {n: replace(found[n], conditions=one.conditions) for n, one in zip(asking, candidates, strict=True)}


def _groups(problems: Mapping[int, Problem]) -> list[Group]:
    return merged([Group(one, np.array([row]), one.facts) for row, one in problems.items()])


def _each(groups: Sequence[Group], problems: Mapping[int, Problem]) -> Iterator[tuple[Group, Standings, list[Problem]]]:
    for group, standings in counting("Sizing the drives", list(zip(groups, standings_of(groups), strict=True))):
        yield group, standings, [problems[row] for row in group.rows.tolist()]


def _pinned(group: Group, problems: Sequence[Problem], chosen: Chosen) -> dict[int, InstalledDrive]:
    """Where it does not pass, as it comes nearest."""
    picks: dict[int, Choice] = {}
    for place, problem in enumerate(problems):
        if problem.scenario.file.pin and not problem.installed:
            picks[place] = chosen[place][0] if place in chosen else basis(shown_for(problem)).pick[1:]
    names = {place: str(problems[place].scenario.file.pin) for place in picks}
    return {
        n: InstalledDrive(**vars(usage), name=names[n], load="stated", typical=picks[n][0].series.is_typical)
        for n, usage in usages_of(picks, group.facts, is_worded=True).items()
    }


def _free_choices(problems: Mapping[int, Problem]) -> dict[int, Winner]:
    found: dict[int, Winner] = {}
    free = {row: unpinned(one) for row, one in problems.items()}
    for group, standings, own in _each(_groups(free), free):
        winners = _winners(_by_place(standings.choice), own, is_worded=True)
        found |= {int(group.rows[place]): one for place, one in winners.items()}
    return found


def _notes(problem: Problem) -> tuple[str, ...]:
    if not problem.installed:
        return ()
    own = problem.demand.derivation
    assumed = dict.fromkeys((*problem.installed.plate.assumptions, *own.assumptions))
    return tuple(map(worded, (*problem.scenario.warnings, *own.warnings, *(f"assumed: {one}" for one in assumed))))


def list_of(result: "Batch") -> DriveList:
    return result._list


class Batch:
    """The answer of `batch`. It is solved as it is read, in the table's order; `rows` are ranked, if it is so."""

    def __init__(self, listed: DriveList, base: Draft, rank: str | None = None):
        self._list, self._table, self._drives, self._base = listed, listed.table.name, listed.drives, base
        self._rows: list[Outcome] = []
        self._warnings: dict[Any, list[str]] = {None: list(map(worded, listed.table.warnings))}
        self._changes: dict[str, None] = {}
        self._kept: dict[str, None] = {}
        self._opened: dict[Any, Problem] = {}
        self.is_installed = listed.is_installed or bool(base.written("installed"))
        self.rank = rank or ("utilisation" if self.is_installed else None)

    def __len__(self) -> int:
        return len(self._drives)

    def __iter__(self) -> Iterator[Outcome]:
        step = CHUNK_OF_A_PLANT if self.is_installed else CHUNK
        for start in range(0, len(self), step):
            if start >= len(self._rows):
                self._rows += self._solve(self._drives[start : start + step], start)
            yield from self._rows[start : start + step]

    def ranked_by(self, rank: str | None) -> list[Outcome]:
        """Rows in error come first, and those with no installed drive last."""
        if (key := RANKINGS.get(rank or "")) is None:
            return list(self)
        return sorted(self, key=lambda row: (1, *key(row.installed)) if row.installed else (0 if row.error else 2,))

    @property
    def names(self) -> list[str]:
        return [drive.name for drive in self._drives]

    @property
    def rows(self) -> list[Outcome]:
        return self.ranked_by(self.rank)

    @property
    def warnings(self) -> list[str]:
        return list(dict.fromkeys(warning for own in self._warnings.values() for warning in own))

    @property
    def rule_changes(self) -> list[str]:
        return list(self._changes)

    @property
    def library(self) -> list[str]:
        return list(self._kept)

    def _solve(self, drives: Sequence[Drive], start: int) -> list[Outcome]:
        problems: dict[int, Problem] = {}
        errors: dict[int, str] = {}
        entries = in_use(self._base.folder.uploads is None)
        for row, drive in enumerate(counting("Reading the drives", drives, start, len(self))):
            try:
                with using_library(entries):
                    problems[row] = problem = _row_problem(drive, self._table, self._base, self._opened)
            except InputError as error:
                errors[row] = str(error)
                continue
            own = [*map(worded, problem.scenario.warnings), *problem.demand.derivation.warnings]
            if own and not problem.installed:
                self._warnings.setdefault(own[0], own)
            if problem.market not in self._warnings:
                self._warnings[problem.market] = [*warnings_of(problem), *pin_warnings(problem)]
                self._changes |= dict.fromkeys(map(str, problem.market.book.changes))
                self._kept |= dict.fromkeys(problem.from_library)
        found = {row: Outcome(drives[row].name, drives[row].line, None, text) for row, text in errors.items()}
        for group, standings, alike in _each(groups := _groups(problems), problems):
            rows = group.rows.tolist()
            found |= zip(rows, self._answered(group, standings, alike, [drives[n] for n in rows]), strict=True)
        found |= {row: replace(found[row], installed=one) for row, one in installed_in(groups, problems).items()}
        failing = (row for row, one in found.items() if one.installed and one.installed.verdict != "pass")
        instead = {row: found[row].choice for row in failing}
        instead |= _free_choices({row: problems[row] for row in instead if problems[row].scenario.file.pin})
        return [replace(found[row], instead=instead.get(row), kept=one.kept) for row, one in enumerate(drives)]

    def _answered(
        self, group: Group, standings: Standings, problems: Sequence[Problem], drives: Sequence[Drive]
    ) -> Iterator[Outcome]:
        chosen, best, estimated = map(
            _by_place, (standings.choice, released.best(standings), released.first_estimate(standings))
        )
        for (offer, unit, *_), _ in (*best.values(), *chosen.values()):
            if (offer.series, unit) not in self._warnings:
                self._warnings[offer.series, unit] = doubts_of(offer.series, unit)
        firsts, estimates, choices = (
            _winners(best, problems),
            _winners(estimated, problems),
            _winners(chosen, problems, True),
        )
        usages = usages_of({place: own[0] for place, own in chosen.items()}, group.facts)
        installed = _pinned(group, problems, chosen)
        for n, (problem, drive) in enumerate(zip(problems, drives, strict=True)):
            leads = n in estimated and (n not in best or best[n][0][0].method.family != "industrial")
            own = estimates.get(n), leads, choices.get(n), usages.get(n), installed.get(n)
            yield Outcome(drive.name, drive.line, firsts.get(n), None, summary_of(problem), *own, notes=_notes(problem))

    def to_dict(self) -> dict[str, Any]:
        rows = [row.to_dict() for row in self.rows]
        return {
            "schema": FORMAT,
            "warnings": self.warnings,
            "is_installed": self.is_installed,
            "rank": self.rank,
            "rows": rows,
            "rule_changes": self.rule_changes,
            "library": self.library,
        }
