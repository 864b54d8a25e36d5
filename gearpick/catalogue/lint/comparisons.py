"""The limits and the arithmetic that lint's checks share."""

import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

from ...base.packaged import data_beside


def limits() -> dict[str, Any]:
    return data_beside(__file__, "limits.yaml")


def rounding(number: float) -> float:
    """Half a unit of a printed figure's last digit."""
    return 0.5 * 10.0 ** min(0, int(Decimal(f"{number:.12g}").as_tuple().exponent))


def disagrees(found: float, expected: float, tolerance: float) -> bool:
    return abs(found - expected) > tolerance * expected + rounding(found) + 1e-12


def outliers(values: Sequence[float], factor: float) -> Iterator[tuple[int, float, float]]:
    """The place, the expected value and how many times off, of each value beyond both its neighbours by `factor`.

    At an end the next two stand in, and the factor is larger, since a run of values may well rise towards it.
    """
    for place, value in enumerate(values if len(values) > 2 else ()):
        at_end = place in (0, len(values) - 1)
        near = values[1:3] if place == 0 else values[-3:-1] if at_end else (values[place - 1], values[place + 1])
        low, high = min(near), max(near)
        if low > 0 and value > 0 and (times := max(value / high, low / value)) > factor * (1.5 if at_end else 1):
            if not at_end or high / low < factor:
                yield place, math.sqrt(low * high), times
