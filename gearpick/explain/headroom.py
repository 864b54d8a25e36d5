"""How far each figure of a scenario can rise before a passing unit stops passing."""

from dataclasses import dataclass
from typing import Any

from ..base.units import KINDS
from ..inputs.schema import Measure
from ..rules.model import Status
from ..solver.problem import Problem
from .candidate import Candidate
from .levers import Lever, UnitGrid, first_where, levers
from .nearest import shown_for


@dataclass(frozen=True)
class Headroom:
    """The unit passes from `now` up to `value`, at last with `motor`. `rule` stops it; None if nothing does.

    `status` is what that rule gives just beyond: fail, refer or unknown.
    """

    key: str
    value: float
    rule: str | None
    status: str | None
    now: float
    unit: str | None
    words: str
    motor: str | None

    def to_dict(self) -> dict[str, Any]:
        return dict(vars(self))


def _at(problem: Problem, lever: Lever, place: int) -> Candidate:
    return shown_for(problem if place < 0 else UnitGrid(problem, [lever]).problem([place]))


def headroom_of(problem: Problem, worst: Status) -> list[Headroom]:
    """For a problem narrowed to one unit. A key that no rule stops is listed only if it has an end, as hours do."""
    found = []
    for lever in levers(problem, "headroom"):
        assert isinstance(lever.marker, Measure)
        stop = first_where(problem, lever, False, worst=worst)
        last = (len(lever.values) if stop is None else stop) - 1
        now = lever.now or 0.0
        value = now if last < 0 else float(lever.values[last])
        if stop is not None or value == lever.marker.most:
            check = None if stop is None else _at(problem, lever, stop).objections[0]
            rule, status = (check.rule, check.status) if check else (None, None)
            unit, motor = KINDS[lever.marker.kind].unit or None, _at(problem, lever, last).motor
            found.append(Headroom(lever.key, value, rule, status, now, unit, lever.words, motor))
    return found
