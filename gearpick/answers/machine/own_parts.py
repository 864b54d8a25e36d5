"""A machine's parts if each axis takes its own choice. This needs no prices, and holds none of the machine's limits."""

from collections import defaultdict
from dataclasses import dataclass

from ...base.deadline import counting
from ...base.sentences import worded
from ...explain.candidate import Candidate, basis, is_direct
from ...rules.model import Status
from ...scenario.machine import Machine
from ...solver.problem import Problem
from ..selection import select
from .axes import axis_problem, drives_of
from .bill import LIMIT_LABELS
from .plan import Planned, why_none

_LIMITS = ("max_variants", "max_makers", "budget", "max_mass", "deadline")


@dataclass(frozen=True)
class OwnPart:
    """`choice` is that of the first of its axes."""

    kind: str
    choice: Candidate
    quantity: int
    axes: tuple[str, ...]


@dataclass(frozen=True)
class OwnParts:
    axes: tuple[Planned, ...]
    problems: tuple[Problem, ...]
    parts: tuple[OwnPart, ...]
    unheld: tuple[str, ...]
    """The machine's keys that only a plan holds."""
    warnings: tuple[str, ...]

    @property
    def unheld_labels(self) -> list[str]:
        return [LIMIT_LABELS[key] for key in self.unheld]

    @property
    def unanswered(self) -> list[str]:
        return [axis.name for axis in self.axes if axis.choice is None]


def own_parts(machine: Machine) -> OwnParts:
    users = defaultdict[tuple[object, ...], list[tuple[Candidate, int, str]]](list)
    axes, problems, warnings = [], [], list(map(worded, machine.warnings))
    for axis in counting("Sizing each axis", machine.axes):
        problem = axis_problem(machine, axis)
        answer = select(problem, "scan", None)
        warnings += (f"{axis.name}: {text}" for text in answer.warnings)
        unit = answer.choice
        problems.append(problem)
        axes.append(
            Planned(
                axis.name,
                drives_of(axis, problem),
                unit,
                None if unit else why_none(problem, 0, True, Status.CONDITION),
            )
        )
        if unit is None:
            continue
        use = unit, drives_of(axis, problem), axis.name
        if not is_direct(unit):
            users["gearbox", unit.designation, unit.caveats, unit.conditions].append(use)
        if unit.motor and basis(unit).pick.range.searches_motors:
            users["motor", unit.motor, unit.motor_frame, unit.brake_torque].append(use)
    parts = [
        OwnPart(str(key[0]), own[0][0], sum(count for _, count, _ in own), tuple(name for *_, name in own))
        for key, own in users.items()
    ]
    unheld = [key for key in _LIMITS if getattr(machine.file, key) is not None] + ["same"] * bool(machine.same)
    parts.sort(key=lambda one: one.kind)
    return OwnParts(tuple(axes), tuple(problems), tuple(parts), tuple(unheld), tuple(warnings))
