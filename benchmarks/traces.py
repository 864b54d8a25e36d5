"""Reducing a recording of a million samples, against reading it with numpy.loadtxt."""

import json
import tempfile
from pathlib import Path

import numpy as np

from gearpick.scenario.facts import demand_of
from gearpick.scenario.loading import open_draft
from gearpick.scenario.trace.reduction import derive_trace

from .measure import command, report, timed

SAMPLES = 1_000_000


def write_recording(path: Path) -> None:
    """500 cycles of 2 s at about 1 kHz, unevenly sampled, with noise on speed and torque."""
    chance = np.random.default_rng(1)
    time = np.cumsum(chance.uniform(0.0008, 0.0012, SAMPLES))
    phase = time % 2
    speed = np.interp(phase, [0, 0.2, 0.8, 1, 2], [0, 300, 300, 0, 0]) + chance.normal(0, 0.5, SAMPLES)
    torque = np.select([phase < 0.2, phase < 0.8, phase < 1], [60, 20, -35]) + chance.normal(0, 0.3, SAMPLES)
    heading = "Time [s],Speed [rpm],Torque [Nm]"
    np.savetxt(path, np.column_stack([time, speed, torque]), "%.5f,%.3f,%.3f", header=heading, comments="")


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        write_recording(recording := Path(folder, "recording.csv"))
        (scenario := Path(folder, "axis.json")).write_text(json.dumps({"trace": {"file": recording.name}}))

        def reduce() -> dict[str, float]:
            derive_trace.cache_clear()
            return demand_of(open_draft(scenario).checked()).facts()

        baseline, _ = timed(lambda: np.loadtxt(recording, delimiter=",", skiprows=1), 7)
        seconds, facts = timed(reduce, 7)
        whole = command("select", scenario, repeats=1)
    print(
        f"  numpy.loadtxt {baseline:.2f} s; read and reduced {seconds:.2f} s, to a cycle of {facts['cycle.time']:.3f} s"
    )
    print(f"  the whole select: {whole}")
    report("reading and reducing / numpy.loadtxt", seconds / baseline, 2)
    report("memory of the whole select", whole.megabytes, 500, "MB")
