"""The yardstick for the scan: Transtecno's method for CL and the IEC motors, written straight in NumPy.

It has no rule engine and explains nothing. It knows only load class A at 2 starts an hour, with no shaft load.
"""

from typing import Any

import numpy as np

from gearpick.catalogue.library import built_in
from gearpick.catalogue.motors import built_in_list

BLOCK = 512


class DirectCL:
    def __init__(self) -> None:
        series, rows = built_in()["cl"], []
        self.names: list[tuple[str, float | None, str]] = []
        rated, static = (series.curves(name).values[:, 0] for name in ("rated_torque", "static_efficiency"))
        for index, unit in enumerate(series.units):
            frames = {
                one.frame for one, takes in zip(series.inputs, series.offered[index], strict=True) if one and takes
            }
            efficiency = series.points("efficiency")[index][1400].figures["efficiency"]
            for motor in built_in_list("iec").motors:
                if motor.figures["motor.speed"] == 1400 and motor.frame in frames:  # CL is rated at 1400 rpm only
                    speed, power = 1400 / series.ratios[index], motor.figures["motor.power"]
                    driven = 9550 * power * efficiency / speed
                    starting = 2 * 9550 * power / 1400 * series.ratios[index] * static[index]
                    tier = series.frame_torques[index] * 1000 + power * 100
                    rows.append((speed, rated[index], min(driven, starting), rated[index] / driven, tier))
                    self.names.append((unit.size, unit.ratio, motor.name))
        self.speed, self.rated, self.most, self.offered, self.tier = np.array(rows).T

    def choose(self, torque: Any, speed: Any, hours: Any) -> Any:
        """For each scenario the index of its answer in `names`, or -1."""
        factor = np.array([0.8, 1.0, 1.3, 1.5])[np.searchsorted([4, 8, 16, 24], hours)]
        answers = []
        for start in range(0, len(torque), BLOCK):
            t, n, sf = (one[start : start + BLOCK, None] for one in (torque, speed, factor))
            error = np.abs(self.speed - n) / n
            passes = (error <= 0.1 + 1e-10) & (t * sf <= self.rated + 1e-8) & (t <= self.most) & (sf <= self.offered)
            best = np.where(passes, self.tier + error.round(9), np.inf).argmin(axis=1)
            answers.append(np.where(passes.any(axis=1), best, -1))
        return np.concatenate(answers)
