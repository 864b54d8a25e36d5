"""The keys that explanations may move, and the values that they try.

Tables step, and some are not monotonic, so every value is tried in turn. Nothing is bisected.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..base.packaged import data_beside
from ..base.quantities import read_flag
from ..base.unit_systems import from_shown, shown
from ..base.units import KINDS
from ..inputs.schema import Measure, Switch
from ..rules.evaluation import Evaluation
from ..rules.language.expression import parse
from ..rules.model import Status
from ..scenario.facts import Facts, as_fact, defaults, fact_keys
from ..scenario.sweep_values import Variation, marker_of
from ..solver.blocks import spaces
from ..solver.problem import Problem
from ..solver.scenario_groups import Grid, answered, is_direct

STRIDE = 20
REACH = 1000
"""How many times larger or smaller a key is tried, where its entry sets no end."""


@dataclass(frozen=True)
class Lever(Variation):
    """A key with its values to try, the nearest to `now` first."""

    now: Any
    words: str
    is_tuned: bool = False
    """Going further can do harm."""
    picks_middle: bool = False
    easiest: int = 0
    """The place of the value that helps most."""
    is_aimed: bool = False
    """Its first value is the one to take, and not just the nearest to `now`."""

    def at(self, indices: Any) -> "Lever":
        return replace(self, values=[self.values[index] for index in indices])


def _entries() -> dict[str, list[dict[str, str]]]:
    return data_beside(__file__, "levers.yaml")


def three_figures(low: float, high: float, every: int = 1) -> NDArray[np.float64]:
    """The numbers of three significant figures from `low` to `high`; with `every`, fewer of them above 200."""
    digits = np.array(
        [n for n in range(100, 1000) if n % (every if n >= 500 else min(every, 2) if n >= 200 else 1) == 0]
    )
    powers = range(math.floor(math.log10(low)) - 2, math.floor(math.log10(high)) - 1)
    values = np.concatenate([digits * 10.0**power if power >= 0 else digits / 10.0**-power for power in powers])
    return values[(values >= low) & (values <= high)]


def _numbers(entry: dict[str, str], marker: Measure, now: float) -> NDArray[np.float64]:
    """They are round in the units shown."""
    unit = KINDS[marker.kind].unit
    upward = entry["go"] == "up"
    far = (
        float(entry["to"])
        if "to" in entry
        else (now or 1) * REACH
        if upward
        else now * float(entry.get("least", 1 / REACH))
    )
    far = min(far, marker.most or 1e11)
    low, high = (now, far) if upward else (far, now)
    if high <= max(low, 0 if "step" not in entry else low):
        return np.zeros(0)
    if "among" in entry:
        values = np.array(entry["among"], dtype=float)
    elif "step" in entry:
        step = 10.0 ** math.floor(math.log10(shown(float(entry["step"]), unit) - shown(0, unit)) + 1e-9)
        low, high = shown(low, unit), min(shown(high, unit), shown(low, unit) + step * 20_000)
        values = from_shown(np.round(np.arange(math.ceil(low / step), math.floor(high / step) + 1) * step, 6), unit)
    else:  # a key that needs the scenario read again at each value is tried in steps of up to 1 %
        low, high = shown(low or min(1, high / REACH), unit), shown(high, unit)
        values = from_shown(three_figures(low, high, 1 if entry["key"] in fact_keys() else 5), unit)
    differs = ~np.isclose(values, now, rtol=1e-12, atol=0)
    return values[differs & (values > now)] if upward else values[differs & (values < now)][::-1]


def _lever(entry: dict[str, str], problem: Problem, evaluation: Evaluation) -> Lever | None:
    key, marker = marker_of(entry["key"])
    if problem.scenario.value(entry.get("not_with", "-")) or not np.any(
        evaluation.condition(parse(entry.get("when", "true"))) == 1
    ):
        return None
    now = problem.scenario.value(key)
    if not isinstance(marker, Measure):
        value = read_flag(entry["set"]) if isinstance(marker, Switch) else entry["set"]
        return (
            Lever(key, marker, [value], now, entry["words"], "tuned" in entry)
            if problem.facts[key] != as_fact(value)
            else None
        )
    if now is None and "default" in entry:
        now = defaults()[key][0]
    if "in_force" in entry:
        now = float(problem.facts[key])
    if (now is None and "from" not in entry) or (now == 0 and key not in fact_keys()):
        return None
    start = float(entry["from"]) * 1.0001 if now is None else now
    values = _numbers(entry, marker, start)
    if "aim" in entry:
        aim = np.ravel(evaluation.value(parse(entry["aim"])))[0]
        values = values[np.argsort(np.abs(values - aim), kind="stable")]
    easiest = (
        int(np.abs(values - float(entry["easiest"])).argmin())
        if "easiest" in entry and len(values)
        else len(values) - 1
    )
    tuned = "tuned" in entry or (
        "easiest" in entry and (start - float(entry["easiest"])) * (1 if entry["go"] == "down" else -1) <= 0
    )
    return Lever(key, marker, values, now, entry["words"], tuned, "pick" in entry, easiest, "aim" in entry)  # type: ignore[arg-type]


def levers(problem: Problem, purpose: str) -> list[Lever]:
    """Those of `fixes`, `good_for` or `headroom` that this scenario, narrowed to one unit, has."""
    (space,) = spaces(problem.market, problem.facts)
    return [lever for entry in _entries()[purpose] if (lever := _lever(entry, problem, space.evaluation))]


class UnitGrid(Grid):
    """Variations of a problem that has been narrowed to one unit."""

    def __init__(self, base: Problem, variations: Sequence[Variation]):
        super().__init__(base.scenario, variations)
        self.base = base

    def outgrown(self, problem: Problem, facts: Facts, count: int) -> NDArray[np.bool_]:
        return np.full(count, self.base.market.is_outgrown)

    def narrowed(self, problem: Problem) -> Problem:
        base = self.base.market
        problem = problem.only(base.series[0], base.units, base.inlet)
        others = base.other_motors if problem.market.is_unasked else ()
        return problem.with_market(replace(problem.market, other_motors=others))

    def passes(self, worst: Status = Status.PASS) -> NDArray[np.bool_]:
        """Whether the unit has no status beyond `worst`, with some input and motor, at each point."""
        points = np.arange(self.size)
        return answered(list(self.groups(points)), self.size, worst).reshape(self.shape)


def _first(places: range, step: int, holds: Callable[[range], NDArray[np.bool_]]) -> int | None:
    for start in range(0, len(places), step):
        if len(found := np.flatnonzero(holds(part := places[start : start + step]))):
            return part[int(found[0])]
    return None


def first_where(
    problem: Problem, lever: Lever, passing: bool, others: Sequence[Lever] = (), worst: Status = Status.PASS
) -> int | None:
    """The first of a lever's values at which the unit passes, or at which it does not. `others` have one value each.

    Where each value needs the scenario read again, a pass is first looked for in strides. A failure never is.
    """

    def holds(part: range) -> NDArray[np.bool_]:
        return np.asarray(UnitGrid(problem, [lever.at(part), *others]).passes(worst).ravel() == passing)

    places, step = range(len(lever.values)), 20_000 if is_direct(lever.key) else 24
    if passing and not is_direct(lever.key):
        if (end := _first(places[::-STRIDE][::-1], step, holds)) is None:
            return None
        places = range(max(0, end - STRIDE + 1), end + 1)
    return _first(places, step, holds)
