"""A warm `select` of a hoist with every part against one with none, and the memory that long lists of parts take."""

import json
import statistics
import tempfile
from pathlib import Path

import gearpick

from .measure import command, report, timed

ROWS = 2000
HOIST = {
    "mechanism": {"kind": "hoist", "mass": 2050, "diameter": 160, "reeving": 2, "efficiency": 0.94, "supported": True},
    "move": {"speed": "8 m/min"},
    "duty": {"mechanism_group": "M5"},
    "motor": {"supply": "inverter"},
}
STAGE = {"kind": "chain", "ratio": 2}
EVERY = HOIST | {"parts": {"coupling": True, "stage": STAGE}}
# A hoist always has a brake, and the stage keeps its ratio and its pull, so that both searches are for one load.
NONE = HOIST | {"parts": {"inverter": False, "resistor": False, "stage": False}}
NONE["mechanism"] = HOIST["mechanism"] | {"stage": STAGE}
LISTS = {
    "inverter": ("rated_current,overload [%]", lambda step: f"{0.5 * step**7:.4f},150"),
    "resistor": ("rated_power,resistance", lambda step: f"{0.05 * step**7:.4f},{10 + step * 1e5 % 400:.0f}"),
    "brake": ("rated_torque,friction_work", lambda step: f"{step**7:.4f},{2 * step**4:.4f}"),
    "coupling": ("rated_torque,max_bore", lambda step: f"{10 * step**9:.4f},{20 * step**3:.4f}"),
    "stage": ("pitch,breaking_load", lambda step: f"{8 * step**2:.4f},{6000 * step**4:.0f}"),
}
"""Invented figures, rising with a step from 1 to about 2.7."""


def warm() -> None:
    kinds = [[part.kind for part in gearpick.select(job, "scan").choice.parts] for job in (EVERY, NONE)]
    if kinds != [["inverter", "resistor", "brake", "coupling", "stage"], ["brake"]]:
        raise SystemExit(f"The hoists have other parts than they should: {kinds}")
    rounds = [[timed(lambda job=job: gearpick.select(job, "scan"), 1)[0] for job in (EVERY, NONE)] for _ in range(21)]
    every, none = map(statistics.median, zip(*rounds, strict=True))
    print(f"  with every part {every * 1000:.0f} ms; with only its brake {none * 1000:.0f} ms")
    report("with / without", every / none, 1.5)


def long_lists() -> None:
    with tempfile.TemporaryDirectory() as folder:
        parts = {kind: {"from": f"{kind}.csv"} for kind in LISTS}
        for kind, (headings, cells) in LISTS.items():
            rows = (f"{kind}-{n},{cells(1.0005**n)}" for n in range(ROWS))
            Path(folder, f"{kind}.csv").write_text("\n".join([f"code,{headings}", *rows]))
        job = Path(folder, "hoist.json")
        job.write_text(json.dumps(HOIST | {"parts": parts | {"stage": parts["stage"] | STAGE}}))
        choice = gearpick.select(job, "scan").choice
        if [part.typical for part in choice.parts] != [False] * len(LISTS):
            raise SystemExit("Not every part came from its list.")
        cost = command("select", job, "--set", "choose.series=typical", repeats=1)
    print(f"  a cold select with five lists of {ROWS:,} rows: {cost}")
    report("its memory", cost.megabytes, 300, "MB")


def main() -> None:
    warm()
    long_lists()
