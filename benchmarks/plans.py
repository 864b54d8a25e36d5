"""Whole `plan` commands on generated plants: time against a cold `select`, cost against a greedy plan."""

import json
import random
import tempfile
from pathlib import Path

from gearpick.answers.machine.instance import planning_of
from gearpick.catalogue.built_in import built_in
from gearpick.catalogue.motors import built_in_list
from gearpick.inputs.files import Folder
from gearpick.scenario.machine import open_machine
from gearpick.solver.plan.search import alone, greedy

from .measure import cold_select, command, report

SPEEDS = (18, 23, 28, 35, 47, 56, 70, 93, 140, 187, 280)
SEARCH_SECONDS, VARIANT_COST = 35, 400


def write_plant(folder: Path, count: int) -> Path:
    """Conveyors of 2 to 40 Nm near eleven speeds; prices invented."""
    chance = random.Random(count)
    rows = ["series,size,ratio,motor,price"]
    for code, base in (("cl", 40), ("mta", 150), ("hta", 220)):
        series = built_in()[code]
        for unit, torque in zip(series.units, series.frame_torques, strict=True):
            rows.append(
                f"{unit.series},{unit.size},{unit.ratio},,{base + 9 * torque**0.6 * chance.uniform(0.95, 1.05):.2f}"
            )
    rows += [f",,,{one.name},{45 + 110 * one.figures['motor.power'] ** 0.8:.2f}" for one in built_in_list("iec").motors]
    (folder / "prices.csv").write_text("\n".join(rows))
    axes: list[dict[str, object]] = []
    while len(axes) < count:
        speed = round(chance.choice(SPEEDS) * chance.uniform(0.93, 1.07), 1)
        load = {
            "torque": round(2 * 20 ** chance.random(), 1),
            "speed": speed,
            "speed_tolerance": f"{chance.choice((15, 20, 30))} %",
        }
        duty = {"load_class": chance.choice("AAB"), "hours_per_day": chance.choice((8, 16))}
        scenario = {"load": load, "duty": duty}
        axes.append({"name": f"axis {len(axes)}", "quantity": chance.choice((1, 1, 1, 2, 4)), "scenario": scenario})
    (path := folder / "plant.json").write_text(
        json.dumps({"axes": axes, "prices": "prices.csv", "variant_cost": VARIANT_COST})
    )
    return path


def main() -> None:
    for count in (200, 2000):
        with tempfile.TemporaryDirectory() as folder:
            plant, answer = write_plant(Path(folder), count), Path(folder, "plan.json")
            cost = command("plan", plant, "--json", "--time-limit", SEARCH_SECONDS, repeats=1, output=str(answer))
            plan, instance = json.loads(answer.read_text()), planning_of(open_machine(plant, None, Folder())).instance
        options, cold = sum(len(need.options) for need in instance.needs), cold_select().seconds
        print(f"  {count:,} axes with {options:,} options: {plan['status']}, {cost}")
        print(f"  {plan['variants']} variants; {len(plan['unpriced'])} axes have no priced unit")
        total = plan["priced_cost"] + plan["variants"] * VARIANT_COST
        print(f"  cost / greedy: {100 * total / greedy(instance).total:.4f}", end="; ")
        print(f"cost / each axis alone: {100 * total / alone(instance).total:.4f}")
        report("plans not proven optimal", int(plan["status"] != "optimal"), 0)
        report("time / cold select", cost.seconds / cold, 10)
        report("memory", cost.megabytes, 500, "MB")
