"""One motion has one set of rows, whether they were typed repeated, split or from another point in the cycle."""

import math
from collections.abc import Sequence

import numpy as np

Row = Sequence[float]
"""Time, speed and end speed, then the loads."""
_CLOSE = 1e-6


def _same(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=_CLOSE) or (math.isnan(first) and math.isnan(second))


def _split_at_rest(row: Row) -> list[Row]:
    time, speed, end_speed, *loads = row
    if speed * end_speed >= 0:
        return [row]
    share = speed / (speed - end_speed)
    return [(time * share, speed, 0, *loads), (time * (1 - share), 0, end_speed, *loads)]


def _joined(first: Row, second: Row) -> Row | None:
    """The two as one, if the second only carries on the first in the same direction."""
    if not (_same(first[2], second[1]) and all(map(_same, first[3:], second[3:]))):
        return None
    slopes = ((row[2] - row[1]) / row[0] for row in (first, second))
    carries_on = _same(*slopes) and first[1] * second[2] >= 0
    return (first[0] + second[0], first[1], second[2], *first[3:]) if carries_on else None


def one_period(rows: Sequence[Row]) -> list[Row]:
    """The fewest rows that repeat to give the same motion. None changes direction."""
    whole: list[Row] = []
    for row in (part for typed in rows for part in _split_at_rest(typed)):
        if whole and (longer := _joined(whole[-1], row)):
            whole[-1] = longer
        else:
            whole.append(row)
    if whole[1:] and (longer := _joined(whole[-1], whole[0])):
        whole = [*whole[1:-1], longer]
    table = np.array(whole, dtype=float)
    for count in (count for count in range(1, len(whole)) if len(whole) % count == 0):
        if np.allclose(table.reshape(-1, count, table.shape[1]), table[:count], _CLOSE, 0, equal_nan=True):
            return whole[:count]
    return whole
