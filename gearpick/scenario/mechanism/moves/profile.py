"""A move as stretches of constant acceleration."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...derivation import Derivation
from ..schema import Mechanism, Move
from .by_acceleration import by_rates
from .trapezoid import Trapezoid, by_times, enter_speed, stated_speed, way_of

SLICES = 16
"""An S-curve's changing acceleration is followed in this many steps."""


class Stretch(NamedTuple):
    """Speeds are in m/s, or for what turns in rad/s. `shown` marks the one that stands for its phase on the sheet."""

    phase: str
    time: float
    speed: float
    end_speed: float
    shown: bool = True

    @property
    def way(self) -> int:
        """The sign of its speed."""
        return (self.speed + self.end_speed > 0) - (self.speed + self.end_speed < 0)


@dataclass(frozen=True)
class Motion:
    move: Move
    stretches: tuple[Stretch, ...]

    @property
    def top(self) -> float:
        return max(abs(part.end_speed) for part in self.stretches)

    @property
    def ways(self) -> set[int]:
        """The signs of its speeds."""
        return {1 if part.end_speed > 0 else -1 for part in self.stretches if part.end_speed}

    def force(self, mechanism: Mechanism) -> float:
        return mechanism.force if self.move.force is None else self.move.force

    def faster(self, times: float) -> "Motion":
        parts = (one._replace(speed=one.speed * times, end_speed=one.end_speed * times) for one in self.stretches)
        return replace(self, stretches=tuple(parts))


def _ramp(phase: str, time: float, start: float, end: float, share: float) -> Iterator[Stretch]:
    """With a `share` s of the ramp rounded, the acceleration peaks at its mean / (1 − s/2)."""
    if share < 1e-6:
        yield Stretch(phase, time, start, end)
        return
    share = min(share, 1 - 1e-6)  # an instant at the very peak, so that it is not missed
    rising = [(share / 2 / SLICES, (step + 0.5) / SLICES) for step in range(SLICES)]
    slices, speed = (*rising, (1 - share, 1.0), *reversed(rising)), start
    for number, (part, level) in enumerate(slices, 1):
        after = end if number == len(slices) else speed + (end - start) * part * level / (1 - share / 2)
        yield Stretch(phase, time * part, speed, after, level == 1)
        speed = after


def _stretches(move: Move, shape: Trapezoid) -> Iterator[Stretch]:
    for way, speed in (("", shape.speed), ("back, ", -shape.speed))[: 1 + move.out_and_back]:
        yield from _ramp(f"{way}accelerating", shape.accelerate, 0, speed, move.s_curve)
        yield from [Stretch(f"{way}at speed", shape.run, speed, speed)] if shape.run else []
        yield from _ramp(f"{way}braking", shape.decelerate, speed, 0, move.s_curve)
        yield from [Stretch(f"{way}at rest", move.pause, 0, 0)] if move.pause else []


def steady(move: Move, sheet: Derivation) -> Motion:
    speed = way_of(move) * enter_speed(move, stated_speed(move), sheet, "Top speed")
    return Motion(move, (Stretch("steady", 1, speed, speed),))


def ramped(move: Move, sheet: Derivation, name: str) -> Motion:
    """`name` leads the title of its speed. Raises Invalid, naming the figures that contradict each other."""
    solve = by_rates if move.acceleration or move.deceleration else by_times
    shape = solve(move, sheet, f"{name}top speed".capitalize())
    if move.s_curve:
        sheet.let("Rounded share of each ramp", "s", move.s_curve)
    return Motion(move, tuple(_stretches(move, shape)))


def running_on(move: Move, sheet: Derivation) -> Motion:
    """A ramp up and a ramp down, with the steady running last."""
    start = Derivation(lines=sheet.lines)  # it has time at constant speed, whatever the ramps alone assume
    motion = ramped(move, start, "")
    sheet.assumptions.append("steady running after the ramp")
    speed = way_of(move) * motion.top
    return replace(motion, stretches=(*motion.stretches, Stretch("steady", 1, speed, speed)))
