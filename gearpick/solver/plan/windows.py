"""How far an axis may move from its own choice, where no price decides."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ..scan_many import Choice
from ..space import Mask, Numbers, Range

OF_ANOTHER_SERIES = 100
"""As a distance."""


class Own(NamedTuple):
    """An axis's best candidate in one series."""

    choice: Choice
    has_conditions: bool


@lru_cache(maxsize=256)
def _ladders(offer: Range) -> tuple[Numbers, Numbers, Any]:
    """Each unit's size and each motor's power as a step of its range, and each motor's poles."""
    count = len(offer.market.motors.motors) if offer.market.motors and offer.searches_motors else 1
    power, poles, is_induction = (
        np.broadcast_to(offer.motors.get(f"motor.{name}", 0.0), count) for name in ("power", "poles", "looks_induction")
    )
    sizes, powers = (np.unique(own, return_inverse=True)[1] for own in (offer.series.frame_torques, power))
    return sizes, powers, poles * is_induction


def steps_of(choice: Choice) -> tuple[int, int]:
    """Of its gearbox and of its motor."""
    sizes, powers, _ = _ladders(choice[0])
    return int(sizes[choice[1]]), int(powers[choice[3]])


class Window(NamedTuple):
    """The steps of gearbox and of motor that may be taken, and the poles if those must stay."""

    range: Range
    sizes: tuple[int, int]
    powers: tuple[int, int]
    poles: float | None

    def holds(self, units: Numbers, motors: Numbers) -> Mask:
        sizes, powers, poles = _ladders(self.range)
        within = (self.sizes[0] <= sizes) & (sizes <= self.sizes[1])
        allowed = (self.powers[0] <= powers) & (powers <= self.powers[1]) & (self.poles is None or poles == self.poles)
        return np.asarray(within[units] & allowed[motors])


def windows_of(owns: Sequence[Own], most: int) -> Iterator[Window]:
    """For axes that must take one unit, or for one alone: from each one's own to `most` steps above the largest."""
    steps = [steps_of(own.choice) for own in owns]
    top_size, top_power = (max(each) + most for each in zip(*steps, strict=True))
    for own, (size, power) in zip(owns, steps, strict=True):
        poles = None if owns[1:] else float(_ladders(own.choice[0])[2][own.choice[3]])
        yield Window(own.choice[0], (size, top_size), (power - most, top_power), poles)


def distance(own: Choice, taken: Choice) -> int:
    """Any other candidate is further than the axis's own, and each step up further still."""
    if own == taken:
        return 0
    return 1 + 2 * sum(max(new - old, 0) for old, new in zip(steps_of(own), steps_of(taken), strict=True))
