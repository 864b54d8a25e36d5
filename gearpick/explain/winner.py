"""The answer at one point of a sweep, or for one row of a batch."""

from dataclasses import dataclass
from typing import Any

from ..rules.checks import json_number
from ..solver.problem import Problem
from ..solver.scan_many import Choice
from .candidate import motor_name


@dataclass(frozen=True)
class Winner:
    series: str
    size: str
    ratio: float | None
    flange: str | None
    bore: float | None
    motor: str | None
    designation: str
    price: float | None
    label: str
    frame: str

    def to_dict(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name not in ("label", "frame")}


def winner_of(problem: Problem, choice: Choice) -> Winner:
    offer, unit, inlet, motor = choice
    named, one = offer.series.units[unit], offer.series.inputs[inlet]
    return Winner(
        series=named.series,
        size=named.size,
        ratio=named.ratio,
        flange=one.flange if one else None,
        bore=one.bore if one else None,
        motor=motor_name(problem, offer, unit, motor),
        designation=offer.series.designation(unit, inlet),
        price=json_number(sum(offer.prices((unit, inlet, motor))) / 100),
        label=named.label,
        frame=named.frame,
    )
