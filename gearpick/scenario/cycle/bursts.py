"""What a cycle asks of an inverter and its resistor: its worst short stretches, and its hardest braking."""

from collections.abc import Sequence

import numpy as np

from ...base.units import RPM_NM_PER_KW
from .peak_points import harshest
from .segments import Cycle, Floats

MOST_BLOCKS = 4000
"""A recording is summed in at most so many."""


def _worst_means(cycle: Cycle, integrals: Floats, lengths: Floats) -> Floats:
    """For each length, the highest mean over so long a stretch of the repeating cycle."""
    firsts = np.arange(0, len(integrals), len(integrals) // MOST_BLOCKS + 1 if cycle.measured else 1)
    times, sums = (np.append(0, np.cumsum(np.add.reduceat(own, firsts))) for own in (cycle.time, integrals))

    def up_to(time: Floats) -> Floats:
        repeats, rest = np.divmod(time, times[-1])
        return np.asarray(repeats * sums[-1] + np.interp(rest, times, sums))

    after, before = up_to(times + lengths[:, None]) - sums, sums - up_to(times - lengths[:, None])
    return np.asarray(np.maximum(np.maximum(after, before).max(axis=1), 0) / lengths)


def bursts(cases: Sequence[Cycle], lengths: Sequence[float]) -> dict[str, Floats]:
    """The highest RMS torque and RMS acceleration over stretches of each length."""
    times = np.array(lengths)

    def rms(name: str) -> Floats:
        means = [_worst_means(one, getattr(one, name) ** 2 * one.time, times) for one in cases]
        return np.asarray(np.sqrt(np.max(means, axis=0)))

    return {"time": times, "torque": rms("torque"), "acceleration": rms("acceleration")}


def _returned(cycle: Cycle, length: float) -> tuple[float, float]:
    work = np.where(cycle.way < 0, np.abs(cycle.torque) * cycle.travel / RPM_NM_PER_KW, 0)
    # Of a speed's square, ω² / 2 is shed at the rate α·ω.
    shed = np.maximum(-cycle.acceleration * cycle.signed_speed, 0) * cycle.time * (60 / np.pi)
    power, squares = (float(_worst_means(cycle, own, np.array([length]))[0]) for own in (work, shed))
    return power, squares * length / cycle.figures["top_speed"] ** 2


def returned(cases: Sequence[Cycle], length: float) -> dict[str, float]:
    """In the worst stretch so long: the mean power given back, and the slowing as stops from top speed."""
    power, stops = np.max([_returned(one, length) for one in cases], axis=0)
    return {"worst_returned_power": float(power), "worst_stops": float(stops)}


def braking_points(cases: Sequence[Cycle]) -> dict[str, Floats]:
    """Those at which most power can come back: where the load drives, or the speed falls."""
    points = []
    for cycle in cases:
        way = np.sign(cycle.signed_speed)
        torque, slowing = -cycle.torque * way, -cycle.acceleration * way
        returns = (torque > 0) | (slowing > 0)
        points += [harshest(torque[returns], slowing[returns], cycle.top_speeds[returns])] if returns.any() else []
    rows = np.concatenate(points) if points else np.zeros((1, 3))
    return dict(zip(("torque", "deceleration", "speed"), rows.T, strict=True))
