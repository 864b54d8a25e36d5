"""The yardstick for the scan: the checks of CL with the IEC motors on the mains, written straight in NumPy.

It has no rule engine and explains nothing. It knows only load class A at 2 starts an hour and 30 °C, with no shaft
load. What does not depend on the load is worked out beforehand.
"""

from typing import Any

import numpy as np

from gearpick.catalogue.built_in import built_in
from gearpick.catalogue.motors import built_in_list

BLOCK = 512
HOUSINGS = [0, 5, 10, 20, 50], [0.01, 0.0389, 0.0565, 0.0822, 0.135]


class DirectCL:
    def __init__(self) -> None:
        series, rows = built_in()["cl"], []
        self.names: list[tuple[str, float | None, str]] = []
        rated, static = (series.curves(name).values[:, 0] for name in ("rated_torque", "static_efficiency"))
        for index, unit in enumerate(series.units):
            inputs = zip(series.inputs, series.offered[index], strict=True)
            frames, size = {one.frame for one, takes in inputs if one and takes}, series.frame_torques[index]
            for motor in built_in_list("iec").motors:
                speed, power, rotor = (motor.figures[f"motor.{name}"] for name in ("speed", "power", "inertia"))
                if speed <= 1800 and motor.frame in frames:
                    efficiency = series.points("efficiency")[index][speed].figures["efficiency"]
                    tier = size * 1e6 + (speed != 1400) * 1e4 + power * 1000
                    rows.append((speed, unit.ratio, rated[index], efficiency, static[index], power, rotor, size, tier))
                    self.names.append((unit.size, unit.ratio, motor.name))
        input_speed, ratio, self.rated, efficiency, static, self.power, rotor, size, self.tier = np.array(rows).T
        torque = 9550 * self.power / input_speed
        starting = np.where(torque <= 4, 1.9, 1.6) * torque
        self.speed, self.gain, self.loss = input_speed / ratio, ratio * efficiency, 1 - efficiency
        self.kw_per_nm = self.speed / (9550 * efficiency)
        self.offered, self.breakaway = self.rated / (torque * self.gain), starting * ratio * static
        self.run_up_torque = 0.45 * (starting + 1.9 * torque)
        self.momentum = rotor * (2 + 0.3 / efficiency) * input_speed * 0.10472
        self.sheds = np.interp(size, *HOUSINGS)

    def choose(self, torque: Any, speed: Any, hours: Any) -> Any:
        """For each scenario the index of its answer in `names`, or -1."""
        factor = np.array([0.8, 1.0, 1.3, 1.5])[np.searchsorted([4, 8, 16, 24], hours)]
        answers = []
        for start in range(0, len(torque), BLOCK):
            t, n, sf = (one[start : start + BLOCK, None] for one in (torque, speed, factor))
            error, power = np.abs(self.speed - n) / n, t * self.kw_per_nm
            passes = (error <= 0.1 + 1e-10) & (t * sf <= self.rated + 1e-8) & (sf <= self.offered)
            passes &= (power <= self.power) & (power * self.loss <= self.sheds) & (t <= self.breakaway)
            passes &= self.momentum / np.maximum(self.run_up_torque - t / self.gain, 1e-9) <= 10
            best = np.where(passes, self.tier + error.round(9), np.inf).argmin(axis=1)
            answers.append(np.where(passes.any(axis=1), best, -1))
        return np.concatenate(answers)
