"""One motion under several loads, such as a lift full and empty: each figure is that of its worst case."""

from collections.abc import Sequence

import numpy as np

from ...base.packaged import data_beside
from .segments import Cycle, Floats

_EACH_AT_ITS_WORST = ("peak_torque", "mean_torque", "steady_torque", "rms_torque")


def heating(cycle: Cycle) -> float:
    """The mean square of the torque in motion, behind a gearbox of a usual efficiency."""
    efficiency = float(data_beside(__file__, "../figures.yaml")["gear_efficiency"])
    return (cycle.figures["driving_torque"] / efficiency) ** 2 + (cycle.figures["braking_torque"] * efficiency) ** 2


def worst_figures(cases: Sequence[Cycle]) -> dict[str, float]:
    """The parts of the RMS torque belong together, and are the first case's. The windows judge the others' heat."""
    worst = {name: max(one.figures[name] for one in cases) for name in _EACH_AT_ITS_WORST}
    return cases[0].figures | worst | {"returned_power": max(one.figures["braking_power"] for one in cases)}


def together(rows: Sequence[dict[str, Floats]]) -> dict[str, Floats]:
    """The hardest segments or the hottest windows of every case."""
    return {name: np.concatenate([one[name] for one in rows]) for name in rows[0]}
