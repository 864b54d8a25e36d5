"""A cycle at the gearbox output, and the figures that it reduces to."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.units import RPM_NM_PER_KW
from ..schema import Segment
from .peak_points import envelope, run_starts
from .period import one_period

Floats = NDArray[np.float64]
NOISE = 0.02
"""Below this share of its top speed, a recording is taken to stand still."""
FAST = {"fast_torque": 0, "faster_torque": 0.25, "fastest_torque": 0.55}
"""Squares of the speed over the top speed. Between them, the heat of a weakened field is interpolated from above."""
MOST_TURNING = 256
PIECE = 1 << 14
"""So many segments are worked on at a time: their arrays stay in the processor's cache."""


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
        power = self.torque * self.signed_speed
        return np.sign(power, out=power)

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

    def _pieces(self) -> Iterator["Cycle"]:
        if not self.measured:
            yield self
            return
        columns = self.time, self.speed, self.end_speed, self.torque, self.radial, self.axial
        for first in range(0, len(self.time), PIECE):
            part = slice(first, first + PIECE)
            time, speed, end_speed, torque, radial, axial = (column[part] for column in columns)
            yield Cycle(time, speed, end_speed, torque, radial, axial, measured=(self.measured[0][part], 0))

    def _totals(self) -> tuple[list[float], list[float], Floats]:
        """Sums, highest values, and sums for braking, rest and driving: all that `figures` needs of the segments."""
        size, moving, impulse = np.abs(self.torque), self.travel > 0, self.torque * self.time
        even, work = (self.acceleration == 0) & moving, size * self.travel
        sums = [
            self.time.sum(),
            self.time[moving].sum(),
            self.travel.sum(),
            np.einsum("i,i", work, size * size),
            np.einsum("i,i", self.time * self.acceleration, self.acceleration),
        ]
        highest = [self.top_speeds.max(), size.max(), size[even].max(initial=-1)]
        runs = run_starts(self.way)
        way = self.way[runs].astype(np.intp) + 1
        terms = impulse * self.torque, impulse * self.acceleration, work
        return sums, highest, np.array([np.bincount(way, np.add.reduceat(term, runs), 3) for term in terms], float)

    @cached_property
    def figures(self) -> dict[str, float]:
        """With the means by which way the power flows, from which any motor's RMS torque follows exactly."""
        sums, highest, by_way = zip(*(piece._totals() for piece in self._pieces()), strict=True)
        time, running, travel, cubes, accelerations = np.sum(sums, axis=0)
        top_speed, peak, steady = np.max(highest, axis=0)
        squares, crossed, work = np.sum(by_way, axis=0) / time
        mean_torque, acceleration = np.cbrt(cubes / travel), math.sqrt(accelerations / time)
        found = {
            "time": time / self.repeats,
            "running_time": running / self.repeats,
            "top_speed": top_speed,
            "mean_speed": travel / time,
            "peak_torque": peak,
            "mean_torque": mean_torque,
            "steady_torque": steady if steady >= 0 else mean_torque,
            "rms_torque": math.sqrt(squares.sum()),
            "rms_acceleration": acceleration,
            "holding_torque": math.sqrt(squares[1]),
        }
        for name, place in (("driving", 2), ("braking", 0)):
            found[f"{name}_torque"] = math.sqrt(squares[place])
            found[f"{name}_aligned_torque"] = crossed[place] / acceleration if acceleration else 0.0
            found[f"{name}_power"] = work[place] / RPM_NM_PER_KW
        return {"starts": self.starts} | {name: float(value) for name, value in found.items()}

    def fast_squares(self) -> Iterator[Floats]:
        """For each of `FAST`: each segment's integral of T² times what the square of its speed exceeds that by."""
        top, square = self.figures["top_speed"], self.torque**2 * self.time
        first, last = (np.abs(own) / top for own in (self.speed, self.speed if self.measured else self.end_speed))
        for knot in FAST.values():
            low, high = np.maximum(first, knot**0.5), np.maximum(last, knot**0.5)
            if self.measured:
                yield square * (low * low - knot)
            else:
                share = np.divide(high - low, last - first, out=np.ones(len(low)), where=last != first)
                yield square * share * np.maximum((low * low + low * high + high * high) / 3 - knot, 0)

    def fast_figures(self) -> dict[str, float]:
        squares = zip(FAST, self.fast_squares(), strict=True)
        return {name: math.sqrt(max(own.sum(), 0) / self.time.sum()) for name, own in squares}

    @cached_property
    def hardest(self) -> dict[str, Floats]:
        """The segments at which a motor's torque can peak."""
        rows = envelope(self.way, self.torque, self.acceleration, self.top_speeds)
        return dict(zip(("way", "torque", "acceleration", "speed"), rows.T, strict=True))

    def turning(self) -> dict[str, Floats]:
        """The segments that move, each with its share of the revolutions, and a last row that has none.

        Many are gathered into classes of torque, each at the highest torque of its class.
        """
        speed, size = np.abs(self.signed_speed), np.abs(self.torque)
        rows = {"torque": self.torque, "speed": speed, "acceleration": self.acceleration, "way": self.way}
        share, moving = self.travel / self.travel.sum(), self.travel > 0
        if np.count_nonzero(moving) > MOST_TURNING:
            step = size.max() / MOST_TURNING or 1
            place, weights = np.ceil(size / step).astype(np.intp), share
            share = np.bincount(place, weights)
            rows = {name: np.bincount(place, weights * own) / np.maximum(share, 1e-300) for name, own in rows.items()}
            rows["torque"], moving = np.arange(len(share)) * step, share > 0
        padded = {name: np.append(own[moving], own[moving][-1]) for name, own in rows.items()}
        return padded | {"share": np.append(share[moving], 0)}

    def slow_running(self, seconds: float, share: float) -> dict[str, float]:
        """The lowest speed that is kept up for so long, the lowest that is held at all, and whether it turns round."""
        some = slice(None, None, len(self.time) // PIECE + 1)
        signed, top = self.signed_speed[some], self.figures["top_speed"]
        moving = np.abs(signed) > (NOISE * top if self.measured else 0)
        speed, time = np.abs(signed[moving]), self.time[some][moving] * some.step / self.repeats
        order = np.argsort(speed)
        elapsed = np.cumsum(time[order])
        place = np.searchsorted(elapsed, min(seconds, share * time.sum()) * (1 + 1e-9))
        return {
            "sustained_speed": float(speed[order[place]]) if len(speed) else top,
            "lowest_steady_speed": float(speed[self.acceleration[some][moving] == 0].min(initial=top)),
            "reverses": float((signed[moving] > 0).any() and (signed[moving] < 0).any()),
        }

    def drives_both_ways(self, share: float) -> bool:
        """Whether the motor drives in each direction, with at least this share of its highest driving torque."""
        driving = self.torque[self.way > 0]
        forward, back = driving.max(initial=0), -driving.min(initial=0)
        return bool(min(forward, back) > share * max(forward, back))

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
    """A cycle of (time, speed, end speed, torque, radial, axial) rows."""
    return Cycle(*np.array(one_period(rows), dtype=float).T)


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


def through_a_stage(cycle: Cycle, ratio: float, efficiency: float) -> Cycle:
    """As the gearbox has it. The efficiency divides where the motor drives, and multiplies where the load does."""
    torque = cycle.torque / ratio / efficiency**cycle.way
    return replace(cycle, speed=cycle.speed * ratio, end_speed=cycle.end_speed * ratio, torque=torque)
