"""Finding the pauses, the ramps and the repeating cycle in a noisy speed."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from ..cycle.peak_points import run_starts
from ..cycle.segments import Floats

STANDSTILL = (0.01, 0.1)
"""The least and the most of the top speed that is taken for noise at standstill."""
STEADY = 0.05
"""Below this share of the highest acceleration, the speed counts as constant."""
RIPPLE = 0.04
"""A change of less than this share of the top speed is ripple, not a ramp."""
SLOPE_NOISE = 0.01
ALIKE = 0.1
"""Moves repeat if their travel and their spacing agree this well."""
MOST_MOVES_IN_A_CYCLE = 50


def largest(values: Floats) -> float:
    return float(max(values.max(), -values.min()))


def noise_of(values: Floats) -> float:
    """The standard deviation of the noise, from second differences, which ramps and plateaus do not have."""
    middle = np.linspace(1, len(values) - 2, min(len(values) - 2, 10_000)).astype(int)
    bends = np.abs(values[middle - 1] - 2 * values[middle] + values[middle + 1])
    return float(np.quantile(bends, 0.75)) / (1.15 * 6**0.5)


def resolution_of(positions: Floats) -> float:
    """An encoder's step, if every change is a multiple of the smallest; else 0."""
    changes = np.abs(np.diff(positions))
    if not len(changes := changes[changes > 0]):
        return 0.0
    counts = changes / changes.min()
    return float(changes.min()) if np.abs(counts - counts.round()).max() < 0.1 else 0.0


def _halved(values: Floats) -> Floats:
    pairs: Floats = values[: len(values) // 2 * 2 : 2] + values[1::2]
    pairs *= 0.5
    return pairs


@dataclass(frozen=True)
class Slopes:
    """The mean time, the mean value and the slope of each `block` samples. `jitter` is the slope's noise."""

    time: Floats
    values: Floats
    slope: Floats
    block: int
    jitter: float


def slopes(time: Floats, values: Floats, noise: float, share: float = SLOPE_NOISE) -> Slopes:
    """Over blocks of samples just large enough that noise is a small share of the steepest slope."""
    block = 1
    while True:
        slope = np.empty(len(values))
        np.subtract(values[2:], values[:-2], out=slope[1:-1])
        slope[1:-1] /= time[2:] - time[:-2]
        slope[0], slope[-1] = ((values[b] - values[a]) / (time[b] - time[a]) for a, b in ((0, 1), (-2, -1)))
        jitter, allowed = noise / (2 * block) ** 0.5 / ((time[-1] - time[0]) / len(time)), share * largest(slope)
        if jitter <= allowed or len(values) < 32:
            return Slopes(time, values, slope, block, jitter)
        while jitter > allowed and len(values) >= 32:
            time, values, block, jitter = _halved(time), _halved(values), block * 2, jitter / 2**1.5


def _sharpened(slope: Floats) -> Floats:
    """Averaging blunts a ramp's edges, which lowers its RMS. A mean with the steepest neighbour restores it."""
    size = np.pad(np.abs(slope), 1)
    return np.asarray(np.copysign(np.sqrt(size[1:-1] * np.maximum(np.maximum(size[:-2], size[2:]), size[1:-1])), slope))


def accelerations(time: Floats, speed: Floats, noise: float) -> Floats:
    """In rad/s², for each sample; exactly 0 well inside a stretch of constant speed."""
    found = slopes(time, speed, noise)
    slope, least = found.slope, max(STEADY * largest(found.slope), 4 * found.jitter, 1e-9)
    way = (slope > least).view(np.int8) - (slope < -least).view(np.int8)
    first = run_starts(way)
    end = np.append(first[1:], len(way))
    change = found.values[np.minimum(end, len(way) - 1)] - found.values[np.maximum(first - 1, 0)]
    is_ramp = np.abs(change) >= RIPPLE * largest(found.values)
    is_ramp[0] = is_ramp[-1] = True  # what an end cuts off may have been large
    ramping = np.repeat(is_ramp & (way[first] != 0), end - first)
    near = ramping.copy()
    near[1:] |= ramping[:-1]
    near[:-1] |= ramping[1:]
    if found.block > 1:
        near[0] = near[-1] = near.any()
        slope = _sharpened(slope)
    slope[slope == 0] = 1e-12
    slope *= near * (np.pi / 30)
    if found.block == 1:
        return slope
    return np.repeat(np.append(slope, slope[-1]), found.block)[: len(speed)]


@dataclass(frozen=True)
class Moves:
    """The samples from `first` to before `end` of each move. `moving` also holds the slow foot of each ramp."""

    first: NDArray[np.int64]
    end: NDArray[np.int64]
    moving: NDArray[np.bool_]


def _foot(outside: Floats, inside: Floats, level: float) -> int:
    """How many samples next to a move belong to its ramp. Both arrays lead away from where it passes standstill.

    A ramp that sets off as t² needs as long to reach standstill as from there to four times that: `level`.
    """
    reach = int((np.abs(inside) >= level).argmax()) + 1
    onward = outside[:reach] * inside[0] > 0
    return len(onward) if onward.all() else int(onward.argmin())


def find_moves(speed: Floats, standstill: float) -> Moves:
    """A move keeps one direction above the standstill speed, and reaches twice that: less is noise."""
    way = (speed > standstill).view(np.int8) - (speed < -standstill).view(np.int8)
    first = run_starts(way)
    end = np.append(first[1:], len(speed))
    fastest = np.maximum(np.maximum.reduceat(speed, first), -np.minimum.reduceat(speed, first))
    real = (way[first] != 0) & (fastest >= min(2 * standstill, fastest.max()))
    moving = np.repeat(real, end - first)
    levels = np.minimum(4 * standstill, fastest[real]).tolist()
    for start, stop, level in zip(first[real].tolist(), end[real].tolist(), levels, strict=True):
        move = speed[start:stop]
        moving[start - _foot(speed[:start][::-1], move, level) : start] = True
        moving[stop : stop + _foot(speed[stop:], move[::-1], level)] = True
    return Moves(first[real], end[real], moving)


@dataclass(frozen=True)
class Repetition:
    """`cycles` whole cycles of `moves` moves each, from sample `first` to before `end`, lasting `time`."""

    first: int
    end: int
    time: float
    cycles: int
    moves: int


def _between_cuts(time: Floats, distances: Floats, moves: Moves) -> Repetition | None:
    """From a move's start to that of the like move which the end cuts off; or so with their ends.

    The whole recording may hold a pause more than it holds moves, so this stands if more of it is motion.
    """
    best, share = None, moves.moving.mean()
    for edges, is_cut in ((moves.first, moves.end[-1] == len(time)), (moves.end, moves.first[0] == 0)):
        first, end = int(edges[0]), int(edges[-1])
        if is_cut and 0 < first < end < len(time) and distances[0] * distances[-1] > 0:
            inside = distances[(moves.first >= first) & (moves.end <= end)]
            cycles = int(max(np.count_nonzero(inside > 0), np.count_nonzero(inside < 0)))
            if (own := moves.moving[first:end].mean()) > share:
                best = Repetition(first, end, time[end] - time[first], cycles, -(-len(inside) // cycles))
                share = own
    return best


def find_repetition(time: Floats, travels: Floats, moves: Moves) -> Repetition | None:
    """The shortest run of moves that repeats. `travels` is each move's. A move cut off by either end is left out."""
    whole = (moves.first > 0) & (moves.end < len(time))
    first, end, distances = moves.first[whole], moves.end[whole], travels[whole]
    if not whole.any() or largest(travels) > (1 + ALIKE) * largest(distances):
        return None
    starts = time[first]
    for count in range(1, min(len(first) // 2, MOST_MOVES_IN_A_CYCLE) + 1):
        periods = starts[count:] - starts[:-count]
        period = float(periods.mean())
        if (
            np.allclose(distances[count:], distances[:-count], rtol=ALIKE, atol=0)
            and np.ptp(periods) <= 2 * ALIKE * period
        ):
            cycles = len(first) // count
            last = int(end[cycles * count - 1])
            stop = max(int(np.searchsorted(time, starts[0] + cycles * period)), last)
            stop = int(min(stop, *moves.first[moves.first >= last][:1], len(time)))
            # The first ramp's foot belongs to the cycles if the next one's does not.
            resting = np.flatnonzero(~moves.moving[: first[0]])
            begin = int(first[0] if moves.moving[stop - 1] or not len(resting) else resting[-1] + 1)
            begin = max(begin, *moves.end[moves.end <= first[0]][-1:], 0)
            return Repetition(int(begin), stop, cycles * period, cycles, count)
    return _between_cuts(time, travels, moves)
