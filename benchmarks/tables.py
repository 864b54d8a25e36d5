"""A cold `select` over a user's large table and the IEC motors, against one over the built-in catalogues."""

import tempfile
from pathlib import Path

from .measure import cold_select, command, report

RATIOS = [round(3 * 1.1**step, 2) for step in range(50)]


def write_table(path: Path, rows: int) -> None:
    """One unit to a row, in one series, at three rated speeds in turn. The figures are invented."""
    lines = ["series,size,ratio,input_speed,rated_torque,efficiency,static_efficiency,radial_load,mass"]
    for row in range(rows):
        size, ratio = divmod(row, len(RATIOS))
        torque = round((10 + size * 2.5) * (1 + ratio * 7 % 10 / 100), 1)
        efficiency = round(0.95 - ratio * 0.004 - size % 5 * 0.003, 3)
        speed = (1400, 900, 2800)[size % 3]
        lines.append(
            f"BIG,{size + 1:04},{RATIOS[ratio]},{speed},{torque},{efficiency},0.6,{900 + size * 20},{1 + size / 5}"
        )
    path.write_text("\n".join(lines))


def main() -> None:
    costs = {}
    with tempfile.TemporaryDirectory() as folder:
        for rows in (5_000, 20_000, 40_000):
            write_table(table := Path(folder, f"{rows}.csv"), rows)
            costs[rows] = command("select", "--torque", 120, "--speed", 47, "--set", f"catalogues={table}", repeats=3)
            print(f"  {rows:,} rows: {costs[rows]}")
    print(f"  a cold select: {cold_select()}")
    report("20,000 rows / cold select", costs[20_000].seconds / cold_select().seconds, 5)
    report("memory at 20,000 rows", costs[20_000].megabytes, 1000, "MB")
    report("time for 8 × the rows", costs[40_000].seconds / costs[5_000].seconds, 8)
