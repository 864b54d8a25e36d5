"""The smallest changes to a scenario that make a rejected unit pass every rule."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any

import numpy as np

from ..base.quantities import as_typed, plain, typed
from ..base.unit_systems import is_imperial
from ..base.units import KINDS
from ..inputs.schema import Measure
from ..rules.model import Status
from ..scenario.facts import SPELLINGS
from ..solver.blocks import spaces
from ..solver.opening import open_problem
from ..solver.problem import Problem
from ..solver.scenario_groups import is_direct, spread
from .candidate import worst_status
from .conflict import obstacles
from .levers import Lever, UnitGrid, first_where, levers
from .nearest import shown_for

MOST_TOGETHER = 5
TUNED_VALUES, REREAD_VALUES = 300, 8
"""How many values of a tuned key are tried together with others; the second if the scenario must be read again."""


@dataclass(frozen=True)
class Fix:
    """`value` works with `--set`. `motor` is the motor that the unit then passes with."""

    key: str
    value: float | str | bool
    unit: str | None
    words: str
    motor: str | None

    @property
    def setting(self) -> str:
        """The argument of `--set`."""
        text = str(self.value)
        if isinstance(self.value, float):
            text = as_typed(self.value, self.unit or "") if is_imperial() else plain(self.value)
        return f"{self.key}={text.lower() if isinstance(self.value, bool) else text.replace(' ', '')}"

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def _verified(problem: Problem, chosen: Sequence[Lever], worst: Status = Status.PASS) -> list[Fix]:
    """Levers of one value each as fixes, after reading the changed scenario and evaluating it from the start."""
    grid = UnitGrid(problem, chosen)
    changed = grid.narrowed(open_problem(grid.scenario([0] * len(chosen))))
    candidate = shown_for(changed)
    if worst_status(candidate) > worst and changed.market.is_outgrown != problem.market.is_outgrown:
        return []
    if worst_status(candidate) > worst:
        raise RuntimeError(f"a fix for {candidate.label} does not pass when evaluated again")
    fixes = []
    for lever in chosen:
        kind = lever.marker.kind if isinstance(lever.marker, Measure) else None
        value = typed(float(lever.values[0]), kind) if kind else lever.values[0]
        unit = KINDS[kind].unit if kind and isinstance(value, float) else None
        fixes.append(Fix(lever.key, value, unit or None, lever.words, candidate.motor))
    return fixes


class _Search:
    """A set of keys is worth trying only if, for some input and motor, each rule that objects reads one of them."""

    def __init__(self, problem: Problem, worst: Status):
        self.problem, self.worst = problem, worst
        (space,) = spaces(problem.market, problem.facts)
        self.obstacles = obstacles([space], worst)
        method = space.range.method
        reads = {key: method.names_read(method.rules[key]) for key in set().union(*self.obstacles)}
        self.levers: list[Lever] = []
        self.moves: list[set[str]] = []
        for lever in levers(problem, "fixes"):
            facts = self._facts_moved(lever) if len(lever.values) else set()
            if rules := {key for key, names in reads.items() if names & facts}:
                self.levers.append(lever)
                self.moves.append(rules)

    def _facts_moved(self, lever: Lever) -> set[str]:
        before, moved = self.problem.facts, set[str]()
        for group in UnitGrid(self.problem, [lever.at([0, -1])]).groups(np.arange(2)):
            moved |= {
                name for name, value in group.facts.items() if name != SPELLINGS and not _same(value, before[name])
            }
        return moved

    def singles(self) -> list[Lever]:
        return [
            lever
            for lever, moved in zip(self.levers, self.moves, strict=True)
            if any(rules <= moved for rules in self.obstacles)
        ]

    def _passing(self, eased: list[Lever], tuned: Lever | None) -> list[int] | None:
        """The places at which the unit passes: each of `eased` at its easiest, and then `tuned` at its nearest."""
        tried = spread(len(tuned.values), TUNED_VALUES if is_direct(tuned.key) else REREAD_VALUES) if tuned else [0]
        grid = [*(lever.at([lever.easiest]) for lever in eased), *([tuned.at(tried)] if tuned else [])]
        found = np.flatnonzero(UnitGrid(self.problem, grid).passes(self.worst) if grid else False)
        return [*(lever.easiest for lever in eased), *([int(tried[found[0]])] if tuned else [])] if len(found) else None

    def together(self) -> list[Lever]:
        """Values with which the unit passes, none of which can be dropped or moved back alone.

        Every lever that can only help is taken to its end, with at most one that has to be tuned. Then each that can
        be spared is dropped, the loads first.
        """
        every = list({lever.key: lever for lever in self.levers if not lever.is_tuned}.values())
        best: list[Lever] = []
        places: list[int] = []
        for tuned in (None, *(lever for lever in self.levers if lever.is_tuned)):
            if len(best) == 2 or (found := self._passing(eased := every, tuned)) is None:
                continue
            for lever in every:
                if fewer := self._passing(rest := [one for one in eased if one is not lever], tuned):
                    eased, found = rest, fewer
            if len(found) <= min(MOST_TOGETHER, len(best or [*found, 0]) - 1):
                best, places = [*eased, *([tuned] if tuned else [])], found
        return self._least(best, places) if best else []

    def _least(self, chosen: list[Lever], places: list[int]) -> list[Lever]:
        """The coarse search can miss a narrow range of values, so a set that passes may have a lever to spare."""
        while True:
            before = list(places)
            for number, lever in enumerate(chosen):
                others = [one.at([place]) for one, place in zip(chosen, places, strict=True) if one is not lever]
                nearer = first_where(self.problem, lever.at(range(places[number])), True, others, self.worst)
                places[number] = places[number] if nearer is None else nearer
            if places == before:
                break
        found = [lever.at([place]) for lever, place in zip(chosen, places, strict=True)]
        for kept in combinations(range(len(found)), len(found) - 1):
            if kept and UnitGrid(self.problem, [found[number] for number in kept]).passes(self.worst).all():
                return self._least([chosen[number] for number in kept], [places[number] for number in kept])
        return found


def _same(one: Any, other: Any) -> bool:
    if np.ndim(other):
        return bool(np.array_equal(one, other, equal_nan=True))
    return bool(np.shape(one)[:1] != (0,) and np.all((one == other) | ((one != one) & (other != other))))


def fixes_for(problem: Problem, worst: Status = Status.PASS) -> tuple[list[Fix], list[Fix]]:
    """For a problem narrowed to one unit: the changes that suffice alone; if none does, a few that do together.

    With them the unit has no status beyond `worst`.
    """
    search = _Search(problem, worst)
    singles = []
    for lever in search.singles():
        if (place := first_where(problem, lever, True, worst=worst)) is not None:
            if (
                place == 0
                and lever.now is None
                and len(lever.values) > 1
                and not (lever.picks_middle or lever.is_aimed)
            ):
                continue  # any value would do: it helps by what it implies, such as an inverter, which is a fix itself
            if lever.picks_middle:
                count = first_where(problem, lever.at(range(place, len(lever.values))), False, worst=worst)
                place += ((count or len(lever.values) - place) - 1) // 2
            singles += _verified(problem, [lever.at([place])], worst)
    together = [] if singles else search.together()
    return singles, _verified(problem, together, worst) if together else []


def good_for(problem: Problem) -> Fix | None:
    """The most of some load with which the unit passes, however far that is from the job."""
    for lever in levers(problem, "good_for"):
        if (place := first_where(problem, lever, True)) is not None:
            return next(iter(_verified(problem, [lever.at([place])])), None)
    return None
