"""The cost of a scenario in a sweep, against the other engines and against NumPy written for one series."""

import itertools
import json
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

import gearpick
from gearpick.scenario.loading import open_draft
from gearpick.solver.blocks import spaces
from gearpick.solver.engines import load_engine
from gearpick.solver.opening import open_problem

from .direct_cl import DirectCL
from .measure import cold_select, command, report, timed

SCENARIO = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "CL"}}
VARY = {
    "load.torque": [round(1 + 0.5 * step, 1) for step in range(100)],
    "load.speed": list(range(14, 214, 2)),
    "duty.hours_per_day": [4, 8, 16, 24],
}
SAMPLE = 101
"""The engines that take one scenario at a time get every hundred-and-first point."""


def one_by_one(engine: str, points: list[tuple[Any, ...]]) -> tuple[float, list[Any]]:
    """The time for each scenario, and the answers. Reading the scenarios is not timed."""
    search, draft = load_engine(engine), open_draft(SCENARIO)
    problems = [open_problem(draft.changed(dict(zip(VARY, point, strict=True))).checked()) for point in points]
    seconds, picks = timed(lambda: [next(search(*spaces(one.market, one.facts)), None) for one in problems], 1)
    motors = problems[0].market.motors.motors  # type: ignore[union-attr]
    units = problems[0].market.series[0].units
    return seconds / len(points), [p and (units[p.unit].size, units[p.unit].ratio, motors[p.motor].name) for p in picks]


def per_scenario() -> None:
    points = list(itertools.product(*VARY.values()))
    direct, columns = DirectCL(), np.array(points, dtype=float).T
    calls = (lambda: gearpick.sweep(SCENARIO, VARY), lambda: direct.choose(*columns))
    result, indices = gearpick.sweep(SCENARIO, VARY), direct.choose(*columns)
    # In turn, so that a busy spell of the machine falls on both alike.
    swept, written = np.median([[timed(call, 1)[0] for call in calls] for _ in range(15)], axis=0)
    answers = [best and (best.size, best.ratio, best.motor) for _, best in result.points()]
    times = {"sweep": swept / len(points), "NumPy for CL": written / len(points)}
    if answers != [direct.names[index] if index >= 0 else None for index in indices]:
        raise SystemExit("The sweep and the NumPy function disagree.")
    for engine in ("scan", "csp", "cpsat"):
        times[engine], own = one_by_one(engine, points[::SAMPLE])
        if own != answers[::SAMPLE]:
            raise SystemExit(f"The sweep and {engine} disagree.")
    print(f"  {len(points):,} scenarios, {sum(map(bool, answers)):,} with an answer; all five agree")
    print("  each: " + "; ".join(f"{name} {seconds * 1e6:,.2f} µs" for name, seconds in times.items()))
    report("sweep / python-constraint", times["sweep"] / times["csp"], 1 / 50)
    report("sweep / NumPy for CL", times["sweep"] / times["NumPy for CL"], 1.5)


def whole_commands(folder: Path) -> None:
    (folder / "cl.json").write_text(json.dumps(SCENARIO))
    (folder / "all.json").write_text(json.dumps({"load": SCENARIO["load"]}))
    small = command(
        "sweep", folder / "cl.json", "--vary", "load.torque=0.5:50:0.5", "--vary", "load.speed=11:110:1", "--json"
    )
    print(f"  10,000 points over CL, as JSON: {small}; a cold select: {cold_select()}")
    report("10,000 points / cold select", small.seconds / cold_select().seconds, 3)
    costs = {}
    for points, step in ((250_000, 4), (1_000_000, 1)):
        vary = ("--vary", f"load.torque={step}:1000:{step}", "--vary", "load.speed=10.5:510:0.5")
        costs[points] = command("sweep", folder / "all.json", *vary, "--csv", repeats=1)
        print(f"  {points:,} points over all catalogues, as CSV: {costs[points]}")
    report("memory at a million points", costs[1_000_000].megabytes, 1000, "MB")
    report("time for 4 × the points", costs[1_000_000].seconds / costs[250_000].seconds, 4.4)


def main() -> None:
    per_scenario()
    with tempfile.TemporaryDirectory() as folder:
        whole_commands(Path(folder))
