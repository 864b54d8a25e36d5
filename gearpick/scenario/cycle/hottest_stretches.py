"""The few stretches of a cycle in which a motor can run hottest, whatever the ratio and the inertias."""

from typing import Any

import numpy as np

from .segments import FAST, Cycle, Floats

MOST_WINDOWS = 6
CLOSE_ENOUGH = 0.002
BLOCKS = 60
"""A recording is summed in this many blocks to a window."""
_SQUARES = 4 + len(FAST)
"""Of a window's figures, so many are mean squares; then come two products of torque and acceleration, and the speed."""


def _running_sums(cycle: Cycle, length: float, weakens: bool) -> tuple[Floats, list[Floats]]:
    """The times at which segments or blocks meet, and each integral up to there."""
    ends = np.cumsum(cycle.time)
    firsts: Any = np.arange(len(ends))
    if cycle.measured:
        firsts = np.unique(
            np.searchsorted(ends, np.linspace(0, ends[-1], int(min(ends[-1] / length * BLOCKS, 1e5)) + 2)[:-1])
        )
    impulse, way = cycle.torque * cycle.time, cycle.way

    def summed(term: Floats) -> Floats:
        return np.append(0, np.cumsum(np.add.reduceat(term, firsts)))

    square, product = impulse * cycle.torque, impulse * cycle.acceleration
    sums = [summed(square * (way == one)) for one in (1, -1, 0)] + [summed(cycle.acceleration**2 * cycle.time)]
    sums += map(summed, cycle.fast_squares()) if weakens else [sums[0] * 0] * len(FAST)
    sums += [summed(product * (way == one)) for one in (1, -1)]
    return summed(cycle.time), [*sums, summed(cycle.travel), summed(cycle.time * (cycle.travel > 0))]


def _every_window(cycle: Cycle, length: float, rest_counts: float, self_cooled: bool) -> Floats:
    """One that starts or ends where two segments meet is the worst of its neighbours. Higher is harsher throughout."""
    times, sums = _running_sums(cycle, length, self_cooled)
    starts = np.concatenate([times, times - length])

    def up_to(time: Floats, own: Floats) -> Floats:
        repeats, rest = np.divmod(time, times[-1])
        return np.asarray(repeats * own[-1] + np.interp(rest, times, own))

    *moments, travel, running = (up_to(starts + length, own) - up_to(starts, own) for own in sums)
    speed = -np.where(running > 1e-6, travel / np.maximum(running, 1e-6), 0) if self_cooled else travel / length
    windows = np.column_stack([*(moment / (running + (length - running) * rest_counts) for moment in moments), speed])
    heat = windows[:, :_SQUARES]
    return windows[(heat > 1e-9 * heat.max(axis=0)).any(axis=1)] if heat.any() else windows[:1]


def _harshest(windows: Floats) -> Floats:
    """Windows that no other exceeds in every figure. Beyond a few, like ones are merged, to the safe side."""
    scale = np.abs(windows).max(axis=0)
    scale[:3] = scale[4:_SQUARES] = scale[:3].max()
    scale[_SQUARES:-1] = np.sqrt(scale[0] * scale[3])
    shares = windows / np.where(scale > 0, scale, 1)
    kept = np.ones(len(windows), dtype=bool)
    for rival in np.argsort(-shares.sum(axis=1))[:64]:
        if kept[rival]:
            kept &= ~(shares <= shares[rival] + 1e-9).all(axis=1)
            kept[rival] = True
    groups = [np.flatnonzero(kept)]
    while len(groups) < MOST_WINDOWS:
        spreads = [np.ptp(shares[group], axis=0) * np.abs(shares[group, :_SQUARES]).max() for group in groups]
        number, figure = np.unravel_index(np.argmax(spreads), np.shape(spreads))
        if spreads[number][figure] < CLOSE_ENOUGH:
            break
        group = groups.pop(number)
        high = shares[group, figure] > (shares[group, figure].max() + shares[group, figure].min()) / 2
        groups += [group[high], group[~high]]
    return np.array([windows[group].max(axis=0) for group in groups])


def worst_windows(cycle: Cycle, length: float, rest_counts: float, self_cooled: bool) -> dict[str, Floats]:
    """RMS figures as the whole cycle has them, over windows of `length` seconds.

    A `self_cooled` motor suffers from a low speed while it runs, any other from a high mean speed.
    """
    windows = _harshest(_every_window(cycle, length, rest_counts, self_cooled))
    driving, braking, holding, acceleration, *fast = np.sqrt(np.maximum(windows[:, :_SQUARES], 0)).T
    aligned = windows[:, _SQUARES:-1].T / np.where(acceleration > 0, acceleration, np.inf)
    return {
        **{"driving_torque": driving, "braking_torque": braking, "holding_torque": holding},
        **dict(zip(FAST, fast, strict=True)),
        **{"driving_aligned_torque": aligned[0], "braking_aligned_torque": aligned[1]},
        **{"rms_acceleration": acceleration, "speed": np.abs(windows[:, -1]), "time": np.full(len(windows), length)},
    }
