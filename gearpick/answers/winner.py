"""The answer at one point of a sweep, or for one row of a batch."""

from dataclasses import dataclass
from typing import Any

from ..base.words import lower_first
from ..explain.candidate import names_of, options_dict
from ..rules.checks import json_number
from ..solver.equipment import Equipment
from ..solver.fitted_parts import DrivePart
from ..solver.problem import Problem
from ..solver.scan_many import Choice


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
    maker: str | None
    kind: str | None
    typical: bool
    currency: str | None
    code_mark: str | None
    options: tuple[tuple[str, str], ...]
    supply: str | None
    motor_frame: str | None
    motor_poles: int | None
    brake_torque: float | None
    unchecked: tuple[str, ...]
    caveats: tuple[str, ...]
    parts: tuple[DrivePart, ...]
    total_price: float | None
    verdict: str = "pass"
    conditions: tuple[str, ...] = ()
    """What to ask the maker about."""
    extras: tuple[str, ...] = ()
    """What it is built with, such as forced-cooling."""

    def to_dict(self) -> dict[str, Any]:
        return {
            name: list(value) if isinstance(value, tuple) else value
            for name, value in vars(self).items()
            if name not in ("label", "frame")
        } | {"options": options_dict(self.options), "parts": [one.to_dict() for one in self.parts]}


def winner_of(problem: Problem, choice: Choice, equipment: Equipment) -> Winner:
    offer, unit, inlet, motor = choice
    price = json_number(sum(offer.prices((unit, inlet, motor))) / 100)
    asked = dict.fromkeys([*equipment.referred, *(one.kind.form.title for one in equipment.parts if one.row is None)])
    return Winner(
        **names_of(problem, *choice, equipment),
        unchecked=tuple(rule for rule, _ in equipment.caveats),
        price=price,
        verdict="refer" if equipment.referred else "pass",
        conditions=tuple(f"Ask the maker about the {lower_first(title)}." for title in asked),
        extras=equipment.extras,
        frame=offer.series.units[unit].frame,
    )
