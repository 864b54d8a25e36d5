"""Speed and torque over time: of a cycle, and of the recording that it was found in."""

from functools import cache, lru_cache
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...base.packaged import data_beside
from ...base.quantities import show
from ...base.unit_systems import shown, shown_unit
from ...base.words import counted
from ...inputs.files import File
from ...scenario.cycle.segments import Floats
from ...scenario.derivation import Derivation
from ...scenario.trace.reading import MAX_TRACE_BYTES, read_recording
from ...scenario.trace.reduction import INSTANT, clean_samples, derive_trace
from ...scenario.trace.schema import Trace
from ...solver.problem import Problem
from .drawing import Key, Panel, Plot, axis

STRETCHES = 600
"""A longer line is cut into so many stretches of time, and keeps the lowest and the highest point of each."""
MOST_BANDS = 40
MOST_NUMBERED = 12


class Course(NamedTuple):
    """The times and values of the speed, and of the torque."""

    speed: tuple[Floats, Floats]
    torque: tuple[Floats, Floats]


def _thinned(time: Floats, values: Floats) -> tuple[Floats, Floats]:
    if len(time) <= 2 * STRETCHES:
        return time.copy(), values.copy()
    edges = np.unique([*np.searchsorted(time, np.linspace(time[0], time[-1], STRETCHES, endpoint=False)), len(time)])
    kept = {0, len(time) - 1}
    for first, end in pairwise(edges.tolist()):
        kept |= {first + int(values[first:end].argmin()), first + int(values[first:end].argmax())}
    return time[places := sorted(kept)], values[places]


def _course(time: Floats, speed: Floats, torque: Floats) -> Course:
    return Course(_thinned(time, speed), _thinned(time, torque))


def _panels(course: Course, scale: float) -> list[Panel]:
    clock = axis("time [s]", course.speed[0][0], course.speed[0][-1], 6, exact=True)
    curves = {
        "speed": ("speed [rpm]", *course.speed),
        "torque": (f"torque [{shown_unit('Nm')}]", course.torque[0], shown(course.torque[1] * scale, "Nm")),
    }
    panels = []
    for style, (title, time, values) in curves.items():
        low, high = min(values.min(), 0), max(values.max(), 0)
        steps = axis(title, low, high, 4)
        margin = 0.08 * (high - low or 1)
        panel = Panel(clock, steps._replace(low=low - margin * (low < 0), high=high + margin))
        panel.area(style, time, values)
        panel.line(style, time, values)
        panels.append(panel)
    return panels


@lru_cache(maxsize=2)
def _recorded(file: File, trace: Trace) -> tuple[Course, Floats, Course | None]:
    """The whole recording, the times between which its repeating cycles lie, and the first of them."""
    cycle = derive_trace(file, trace).cycle
    assert cycle
    time, speed, *_ = clean_samples(read_recording(file, trace), trace, file.name, Derivation())
    whole = _course(time, speed, cycle.torque)
    counts = cycle.time > 2 * INSTANT * cycle.time.mean()
    if counts.all():
        return whole, np.empty(0), None
    first = int(counts.argmax())
    edges = time[first] + np.linspace(0, cycle.time.sum(), cycle.repeats + 1)
    one = slice(first, max(int(np.searchsorted(time, edges[1] - cycle.time[first] / 2)), first + 2))
    return whole, edges, _course(time[one] - time[first], speed[one], cycle.torque[one])


def _extremes(problem: Problem) -> str:
    speed, torque = problem.facts["cycle.top_speed"], problem.facts["cycle.peak_torque"]
    return f"up to {show(speed, 'speed')} and {show(torque, 'torque')}"


def _cycle_plot(problem: Problem, course: Course, title: str) -> Plot:
    time = show(problem.facts["cycle.time"], "time")
    label = f"Speed and torque at the gearbox output over time: a cycle of {time}, {_extremes(problem)}."
    return Plot("motion", title, label, _panels(course, problem.facts["load.torque_scale"]))


def _recording_plots(problem: Problem, trace: Trace, repeats: int) -> list[Plot]:
    whole, edges, first = _recorded(problem.scenario.read(trace.file, "trace", "file", limit=MAX_TRACE_BYTES), trace)
    panels = _panels(whole, problem.facts["load.torque_scale"])
    cycles = f"{counted(repeats, 'cycle')} of {show(problem.facts['cycle.time'], 'time')}"
    label = f"The recording's speed and torque at the gearbox output over time: {cycles}, {_extremes(problem)}."
    title = "The recording, at the output"
    if first is None:
        return [Plot("recording", title, label, panels, remark=f"All of it, with its pauses, is taken as {cycles}.")]
    spans = list(pairwise(edges if repeats <= MOST_BANDS else edges[[0, -1]]))
    for panel in panels:
        for number, (start, end) in enumerate(spans, 1):
            panel.band(start, end, str(number) if panel is panels[0] and repeats <= MOST_NUMBERED else "")
    keys = [Key("band", f"{cycles}, from {show(edges[0], 'time')} on")]
    remark = "Means are taken over these cycles, and peaks over the whole recording."
    recording = Plot("recording", title, label, panels, keys, remark)
    return [recording, *([_cycle_plot(problem, first, "Its first cycle")] if repeats > 1 else [])]


def motion_plots(problem: Problem) -> list[Plot]:
    """None for a steady load."""
    if (cycle := problem.demand.cycle) is None:
        return []
    if trace := problem.scenario.file.trace:
        return _recording_plots(problem, trace, cycle.repeats)
    ends = np.cumsum(cycle.time)
    time, speed = (
        np.column_stack(pair).ravel() for pair in ((ends - cycle.time, ends), (cycle.speed, cycle.end_speed))
    )
    return [_cycle_plot(problem, _course(time, speed, np.repeat(cycle.torque, 2)), "The motion, at the output")]


@cache
def _motor_speed_from() -> float:
    return float(data_beside(__file__, "recording.yaml")["motor_speed_from"])


def motor_speed_hint(problem: Problem) -> str | None:
    """For a recording that is taken to be the output's, but is as fast as a motor."""
    trace, top = problem.scenario.file.trace, problem.facts["cycle.top_speed"]
    if trace is None or trace.ratio is not None or trace.lead is not None or top < _motor_speed_from():
        return None
    return (
        f"The recording reaches {show(top, 'speed')}, which looks like a motor's speed, but it is taken as the "
        "gearbox output's. If it was made at the motor, give the ratio of the gearbox that was fitted."
    )
