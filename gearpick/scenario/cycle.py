"""A cycle at the gearbox output, and the figures that it reduces to."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..inputs.units import RPM_NM_PER_KW
from .envelope import envelope
from .schema import Segment

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Cycle:
    """Segments of constant torque and linear speed, none of which changes direction.

    Times are in s, speeds in rpm, torques in Nm and forces in N. A force of NaN stands for the load's own.
    """

    time: Floats
    speed: Floats
    end_speed: Floats
    torque: Floats
    radial: Floats
    axial: Floats
    adds_load: bool = False
    """The scenario's own radial and axial load come on top of these forces."""
    repeats: int = 1
    """How many cycles the segments cover."""
    measured: tuple[Floats, int] | None = None
    """For a recording, whose segments are its samples: the acceleration of each, and the starts in a cycle."""

    @cached_property
    def signed_speed(self) -> Floats:
        return self.speed if self.measured else (self.speed + self.end_speed) / 2

    @cached_property
    def travel(self) -> Floats:
        """n·t of each segment, with n its mean absolute speed."""
        return np.abs(self.signed_speed) * self.time

    @cached_property
    def acceleration(self) -> Floats:
        """In rad/s². A jump in speed from one segment to the next has none that could be known."""
        return self.measured[0] if self.measured else (self.end_speed - self.speed) / self.time * (math.pi / 30)

    @cached_property
    def way(self) -> Floats:
        """1 where the motor drives, −1 where the load does, 0 at rest or without torque."""
        return np.sign(self.torque * self.signed_speed)

    @cached_property
    def starts(self) -> int:
        """How often in a cycle the output sets off from rest or turns round."""
        if self.measured:
            return self.measured[1]
        way = np.sign(self.signed_speed)
        from_rest = (self.speed == 0) | (np.roll(self.end_speed, 1) == 0) | (way != np.roll(way, 1))
        return int(np.count_nonzero(from_rest & (way != 0)))

    def cubic_mean(self, values: Floats) -> float:
        """cbrt(Σ n·t·|x|³ / Σ n·t), the mean that fatigue follows (Tramec MTA catalogue, 1.4)."""
        return float(np.cbrt(np.einsum("i,i,i,i", self.travel, np.abs(values), values, values) / self.travel.sum()))

    @cached_property
    def top_speeds(self) -> Floats:
        return np.abs(self.speed) if self.measured else np.maximum(np.abs(self.speed), np.abs(self.end_speed))

    @cached_property
    def figures(self) -> dict[str, float]:
        time, mean_torque, size = float(self.time.sum()), self.cubic_mean(self.torque), np.abs(self.torque)
        moving = self.travel > 0
        even = (self.acceleration == 0) & moving
        return {
            "time": time / self.repeats,
            "running_time": float(np.einsum("i,i", self.time, moving)) / self.repeats,
            "starts": self.starts,
            "top_speed": float(self.top_speeds.max()),
            "mean_speed": float(self.travel.sum() / time),
            "peak_torque": float(size.max()),
            "mean_torque": mean_torque,
            "steady_torque": float((size * even).max()) if even.any() else mean_torque,
        } | self._by_way(time, size)

    def _by_way(self, time: float, size: Floats) -> dict[str, float]:
        """Means over the cycle, by which way the power flows. Any motor's RMS torque follows from them exactly."""
        way, impulse = self.way.astype(np.intp) + 1, self.torque * self.time
        squares, crossed, work = (
            np.bincount(way, terms, 3) / time
            for terms in (impulse * self.torque, impulse * self.acceleration, size * self.travel)
        )
        acceleration = math.sqrt(np.einsum("i,i,i", self.time, self.acceleration, self.acceleration) / time)
        found = {
            "rms_torque": math.sqrt(squares.sum()),
            "rms_acceleration": acceleration,
            "holding_torque": math.sqrt(squares[1]),
        }
        for name, place in (("driving", 2), ("braking", 0)):
            found[f"{name}_torque"] = math.sqrt(squares[place])
            found[f"{name}_aligned_torque"] = float(crossed[place] / acceleration) if acceleration else 0.0
            found[f"{name}_power"] = float(work[place] / RPM_NM_PER_KW)
        return found

    @cached_property
    def hardest(self) -> dict[str, Floats]:
        """The segments at which a motor's torque can peak."""
        rows = envelope(self.way, self.torque, self.acceleration, self.top_speeds)
        return dict(zip(("way", "torque", "acceleration", "speed"), rows.T, strict=True))

    def shaft_load(self, forces: Floats, default: Any) -> tuple[Any, Any]:
        """The highest force and its cubic mean. `default` is the scenario's own, perhaps as an array."""
        if self.measured:
            return default, default
        gaps = np.isnan(forces)
        own = np.where(gaps, 0, np.abs(forces))
        if self.adds_load:
            return own.max() + default, self.cubic_mean(own) + default
        share = self.travel[gaps].sum() / self.travel.sum()
        return np.maximum(own.max(), default * gaps.any()), np.cbrt(self.cubic_mean(own) ** 3 + share * default**3)


def from_rows(rows: Sequence[Sequence[float]]) -> Cycle:
    """A cycle of (time, speed, end speed, torque, radial, axial) rows, split where the speed passes through zero."""
    split: list[Sequence[float]] = []
    for time, speed, end_speed, *loads in rows:
        if speed * end_speed < 0:
            share = speed / (speed - end_speed)
            split += [(time * share, speed, 0, *loads), (time * (1 - share), 0, end_speed, *loads)]
        else:
            split.append((time, speed, end_speed, *loads))
    return Cycle(*np.array(split, dtype=float).T)


def from_segments(segments: Sequence[Segment]) -> Cycle:
    return from_rows(
        [
            (
                segment.time,
                segment.speed,
                segment.speed if segment.end_speed is None else segment.end_speed,
                segment.torque or 0,
                np.nan if segment.radial is None else segment.radial,
                np.nan if segment.axial is None else segment.axial,
            )
            for segment in segments
        ]
    )
