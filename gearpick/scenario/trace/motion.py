"""Finding the pauses, the ramps and the repeating cycle in a noisy speed."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..cycle import Floats

STANDSTILL = (0.01, 0.1)
"""The least and the most of the top speed that is taken for noise at standstill."""
STEADY = 0.05
"""Below this share of the highest acceleration, the speed counts as constant."""
SLOPE_NOISE = 0.01
ALIKE = 0.1
"""Moves repeat if their travel and their spacing agree this well."""
MOST_MOVES_IN_A_CYCLE = 50


def noise_of(values: Floats) -> float:
    """The standard deviation of the noise, from second differences, which ramps and plateaus do not have."""
    middle = np.linspace(1, len(values) - 2, min(len(values) - 2, 20_000)).astype(int)
    bends = np.abs(values[middle - 1] - 2 * values[middle] + values[middle + 1])
    return float(np.quantile(bends, 0.75)) / (1.15 * 6**0.5)


def _halved(values: Floats) -> Floats:
    return np.asarray((values[: len(values) // 2 * 2 : 2] + values[1::2]) / 2)


def slopes(time: Floats, values: Floats, noise: float) -> tuple[Floats, int]:
    """The slope over blocks of samples, just large enough that noise is a small share of it; and their size."""
    block = 1
    while True:
        slope = np.empty_like(values)
        slope[1:-1] = (values[2:] - values[:-2]) / (time[2:] - time[:-2])
        slope[0], slope[-1] = ((values[b] - values[a]) / (time[b] - time[a]) for a, b in ((0, 1), (-2, -1)))
        jitter = noise / (2 * block) ** 0.5 / ((time[-1] - time[0]) / len(time))
        if jitter <= SLOPE_NOISE * max(slope.max(), -slope.min()) or len(values) < 32:
            return slope, block
        time, values, block = _halved(time), _halved(values), block * 2


def spread(blocks: Floats, block: int, count: int) -> Floats:
    """One value for each sample again."""
    return blocks if block == 1 else np.pad(np.repeat(blocks, block), (0, count - len(blocks) * block), mode="edge")


def accelerations(time: Floats, speed: Floats, noise: float) -> Floats:
    """In rpm/s; exactly 0 well inside a stretch of constant speed."""
    slope, block = slopes(time, speed, noise)
    ramping = np.abs(slope) > max(STEADY * np.abs(slope).max(), 1e-9)
    near = ramping.copy()
    near[1:] |= ramping[:-1]
    near[:-1] |= ramping[1:]
    return spread(np.where(near, np.where(slope == 0, 1e-12, slope), 0), block, len(speed))


@dataclass(frozen=True)
class Moves:
    """The samples from `first` to before `end` of each move."""

    first: NDArray[np.int64]
    end: NDArray[np.int64]
    moving: NDArray[np.bool_]


def find_moves(speed: Floats, standstill: float) -> Moves:
    """A move keeps one direction above the standstill speed, and reaches twice that: less is noise."""
    way = (speed > standstill).view(np.int8) - (speed < -standstill).view(np.int8)
    first = np.flatnonzero(np.diff(way, prepend=np.int8(2)))
    end = np.append(first[1:], len(speed))
    fastest = np.maximum.reduceat(np.abs(speed), first)
    real = (way[first] != 0) & (fastest >= min(2 * standstill, fastest.max()))
    return Moves(first[real], end[real], np.repeat(real, end - first))


@dataclass(frozen=True)
class Repetition:
    """`cycles` whole cycles of `moves` moves each, from sample `first` to before `end`, lasting `time`."""

    first: int
    end: int
    time: float
    cycles: int
    moves: int


def find_repetition(time: Floats, travel: Floats, moves: Moves) -> Repetition | None:
    """The shortest run of moves that repeats. `travel` is cumulative. A move cut off by either end is left out."""
    whole = (moves.first > 1) | (np.abs(travel[1] - travel[0]) == 0)
    whole &= moves.end < len(time)
    first, end = moves.first[whole], moves.end[whole]
    starts, distances = time[first], travel[end] - travel[first]
    for count in range(1, min(len(first) // 2, MOST_MOVES_IN_A_CYCLE) + 1):
        periods = starts[count:] - starts[:-count]
        period = float(periods.mean())
        if (
            np.allclose(distances[count:], distances[:-count], rtol=ALIKE, atol=0)
            and np.ptp(periods) <= 2 * ALIKE * period
        ):
            cycles = len(first) // count
            stop = max(int(np.searchsorted(time, starts[0] + cycles * period)), int(end[cycles * count - 1]))
            following = moves.first[moves.first >= end[cycles * count - 1]]
            return Repetition(int(first[0]), min(stop, *following[:1], len(time)), cycles * period, cycles, count)
    return None
