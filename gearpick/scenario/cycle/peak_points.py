"""The few points of a cycle at which a motor's torque can peak, whatever the ratio and the inertias."""

from typing import Any

import numpy as np

EXACT_UP_TO = 400
SPEED_BANDS, ACCELERATION_BANDS = 8, 25


def run_starts(values: Any) -> Any:
    """The index at which each run of equal values starts."""
    return np.append(0, np.flatnonzero(values[1:] != values[:-1]) + 1)


def _binned(way: Any, torque: Any, acceleration: Any, speed: Any, both_signs: bool = True) -> Any:
    """For each band of speed and acceleration, the corners that hold all its samples: a little on the safe side."""
    half = ACCELERATION_BANDS // 2
    band, step = way.astype(np.int16) + 1, np.empty(len(way), np.int16)
    band *= SPEED_BANDS
    band += np.multiply(speed, (SPEED_BANDS - 0.001) / speed.max(), out=step, casting="unsafe")
    band *= ACCELERATION_BANDS
    scale = (half + 0.999) / (max(acceleration.max(), -acceleration.min()) or 1)
    band += np.multiply(acceleration, scale, out=step, casting="unsafe")
    runs = run_starts(band)
    band = band[runs] + half
    count = 3 * SPEED_BANDS * ACCELERATION_BANDS
    highs, lows = np.full((3, count), -np.inf), np.full((2, count), np.inf)
    for extremes, extreme in ((highs, np.maximum), (lows, np.minimum)):
        for own, values in zip(extremes, (torque, acceleration, speed), strict=False):
            extreme.at(own, band, extreme.reduceat(values, runs))
    ways = np.arange(count) // (SPEED_BANDS * ACCELERATION_BANDS) - 1
    corners = [np.column_stack([ways, *highs]), np.column_stack([ways, *-lows, highs[2]])]
    points = np.concatenate(corners[: 1 + both_signs])
    return points[np.isfinite(points).all(axis=1)]


def envelope(way: Any, torque: Any, acceleration: Any, speed: Any) -> Any:
    """Rows of way, torque, acceleration and speed that no other row of the same way exceeds in all three.

    The motor's torque is |a·T + b·α| with a and b positive, so each point also counts with both signs turned.
    """
    if len(way) > EXACT_UP_TO:
        points = _binned(way, torque, acceleration, speed)
    else:
        points = np.concatenate([np.column_stack([way, sign * torque, sign * acceleration, speed]) for sign in (1, -1)])
    positive = (points[:, 1] > 0) | (points[:, 2] > 0)
    return _uncovered(points[positive] if positive.any() else points[:1])


def harshest(torque: Any, acceleration: Any, speed: Any) -> Any:
    """Rows of these three that no other row exceeds in all of them, with the signs that they have."""
    columns = np.zeros(len(torque)), torque, acceleration, speed
    return _uncovered(_binned(*columns, False) if len(torque) > EXACT_UP_TO else np.column_stack(columns))[:, 1:]


def _uncovered(points: Any) -> Any:
    points = np.unique(points, axis=0)
    covered = (points[:, None, 0] == points[:, 0]) & (points[:, None, 1:] <= points[:, 1:]).all(axis=2)
    return points[covered.sum(axis=1) == 1] + 0.0
