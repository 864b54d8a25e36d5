"""Whole `batch` and `spares` commands on a generated plant of installed drives, against a cold `select`."""

import json
import random
import tempfile
from pathlib import Path

from .measure import cold_select, command, report

COUNT = 5000
POWERS = (0.25, 0.37, 0.55, 0.75, 1.1, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15)
SHAFTS = {25: 200, 30: 400, 35: 700, 40: 1100, 50: 2000, 60: 3500, 70: 6000, 90: 1e9}
"""Each with the most that it is rated for."""
WORMS = {0.25: "050", 0.37: "063", 0.55: "063", 0.75: "075", 1.1: "090", 1.5: "090"}


def write_list(path: Path, count: int) -> Path:
    """Of 20 to 200 rpm. Four in five have a measured current, and a quarter of the small ones are worms."""
    chance = random.Random(count)
    rows = [
        "Tag,Maker,Type,Motor power,Speed,Torque,Service factor,Output,Shaft,Position,Current,Rated current,IE,Hours"
    ]
    for number in range(count):
        power, factor = chance.choice(POWERS), round(chance.uniform(1, 2.4), 1)
        speed, name, efficiency = round(20 * 10 ** chance.random(), 1), "", 0.95
        if power in WORMS and chance.random() < 0.25:
            ratio = chance.choice((15, 20, 30, 40, 50))
            speed, name, efficiency = round(1400 / ratio, 1), f"NMRV {WORMS[power]} {ratio}", 0.9 - ratio / 220
        torque, rated = round(9550 * power * efficiency / speed), round(0.3 + 2 * power, 2)
        shaft = next(size for size, most in SHAFTS.items() if torque * factor <= most)
        output, position = chance.choice(("solid", "hollow")), chance.choice(("M1",) * 8 + ("M3", "M4"))
        current = round(rated * chance.uniform(0.65, 1.08), 2) if chance.random() < 0.8 else ""
        plate = "Acme", name or f"G{shaft}", power, speed, torque, factor, output, shaft, position
        duty = current, rated, chance.choice(("IE1", "IE2", "IE3")), chance.choice((8, 16, 24))
        rows.append(",".join(map(str, (f"M{number}", *plate, *duty))))
    path.write_text("\n".join(rows))
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        plant, answer = write_list(Path(folder, "plant.csv"), COUNT), Path(folder, "answer.json")
        for name in ("batch", "spares"):
            cost = command(name, plant, "--json", repeats=1, output=str(answer))
            found = json.loads(answer.read_text())
            if name == "batch":
                failing = sum(row["installed"]["verdict"] == "fail" for row in found["rows"])
                print(f"  {COUNT:,} drives checked, {failing} of them overloaded: {cost}")
            else:
                print(f"  {len(found['spares'])} spares, {found['status']}: {cost}")
                report("not proven optimal", int(found["status"] != "optimal"), 0)
            report(f"{name}: time / cold select", cost.seconds / cold_select().seconds, 10)
            report(f"{name}: memory", cost.megabytes, 500, "MB")
