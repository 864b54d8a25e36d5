"""A cycle at the gearbox output, and the figures that it reduces to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..inputs.units import RPM_NM_PER_KW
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

    @cached_property
    def travel(self) -> Floats:
        """n·t of each segment, with n its mean absolute speed."""
        return np.abs(self.speed + self.end_speed) / 2 * self.time

    @cached_property
    def starts(self) -> int:
        """How often in a cycle the output sets off from rest or turns round."""
        way = np.sign(self.speed + self.end_speed)
        from_rest = (self.speed == 0) | (np.roll(self.end_speed, 1) == 0) | (way != np.roll(way, 1))
        return int(np.count_nonzero(from_rest & (way != 0)))

    def cubic_mean(self, values: Floats) -> float:
        """cbrt(Σ n·t·|x|³ / Σ n·t), the mean that fatigue follows (Tramec MTA catalogue, 1.4)."""
        return float(np.cbrt(np.dot(self.travel, np.abs(values) ** 3) / self.travel.sum()))

    @cached_property
    def figures(self) -> dict[str, float]:
        time, mean_torque = float(self.time.sum()), self.cubic_mean(self.torque)
        even = (self.speed == self.end_speed) & (self.travel > 0)
        work = self.torque * (self.speed + self.end_speed) / 2 * self.time / RPM_NM_PER_KW
        return {
            "driving_power": float(work[work > 0].sum() / time),
            "braking_power": float(abs(work[work < 0].sum()) / time),
            "time": time,
            "running_time": float(self.time[self.travel > 0].sum()),
            "starts": self.starts,
            "top_speed": float(max(np.abs(self.speed).max(), np.abs(self.end_speed).max())),
            "mean_speed": float(self.travel.sum() / time),
            "peak_torque": float(np.abs(self.torque).max()),
            "mean_torque": mean_torque,
            "steady_torque": float(np.abs(self.torque[even]).max()) if even.any() else mean_torque,
            "rms_torque": float(np.sqrt(np.dot(self.time, self.torque**2) / time)),
        }

    def shaft_load(self, forces: Floats, default: Any) -> tuple[Any, Any]:
        """The highest force and its cubic mean. `default` fills the gaps, and may be an array of alternatives."""
        gaps = np.isnan(forces)
        own = np.where(gaps, 0, np.abs(forces))
        share = self.travel[gaps].sum() / self.travel.sum()
        top = np.maximum(own.max(), default * gaps.any())
        return top, np.cbrt(self.cubic_mean(own) ** 3 + share * default**3)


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
