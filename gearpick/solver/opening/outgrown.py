"""Whether a job is beyond the usual motors, so that its gearbox is sized bare."""

from dataclasses import replace

import numpy as np

from ...base.units import RPM_NM_PER_KW
from ...catalogue.built_in import chosen_series, index
from ...scenario.facts import Facts, taking
from ..problem import Problem
from ..scan_many import best_each
from ..space import Mask, ranges


def is_outgrown(problem: Problem, facts: Facts, count: int) -> Mask:
    """For each of `count` scenarios. It is asked of the whole library, so that it holds whichever series is named."""
    if not (problem.may_outgrow and (market := problem.market).motors):
        return np.zeros(count, dtype=bool)
    at_output = facts["stated.torque"] * facts["load.speed"] / RPM_NM_PER_KW
    power = np.fmax(np.fmax(at_output, facts["load.power"]), facts["load.input_power"])
    least = float(index()["outgrown_from"]) * market.motors.largest_usual["motor.power"]
    outgrown = np.array(np.broadcast_to(power > least, count))
    if not outgrown.any():
        return outgrown
    typical = [one for one in problem.library.values() if one.is_industrial_class or one.is_direct]
    series = dict.fromkeys([*reversed(typical), *market.series, *chosen_series(problem.library, None)])
    for offer in ranges(replace(market, series=tuple(series), units=None, inlet=None)):
        if len(rows := np.flatnonzero(outgrown)):
            outgrown[rows] = ~best_each(offer, taking(facts, rows), len(rows)).found
    return outgrown
