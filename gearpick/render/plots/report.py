"""The plots of one drive, which the report and the page both show."""

import math

import numpy as np

from ...base.quantities import show
from ...base.unit_systems import shown, shown_unit
from ...base.words import joined, lower_first, upper_first
from ...explain.candidate import Candidate
from ..view.amounts import percent
from ..view.candidate import motor_words
from .drawing import Key, Panel, Plot, axis, highest
from .limits import Chart, Limit, gearbox_chart, motor_chart

_RATINGS = ("continuous", "peak", "emergency")
_TONES = 6
_FAR = 3
"""A speed limit of more than so many times the top speed is named, and not drawn."""


def _tones(limits: list[Limit]) -> list[int]:
    """The first limit of each rating always looks the same."""
    tones: list[int] = []
    for limit in limits:
        own = _RATINGS.index(limit.check.rating) if limit.check.rating in _RATINGS else None
        spare = len(_RATINGS) + sum(tone >= len(_RATINGS) for tone in tones) % (_TONES - len(_RATINGS))
        tones.append(spare if own is None or own in tones else own)
    return tones


def _figures(limit: Limit) -> str:
    share = percent(limit.check.utilisation)
    return f"{show(limit.demand, 'torque', unit=False)} of {show(limit.allowed, 'torque')}, {share}"


def _words(limit: Limit) -> str:
    title = limit.check.title.removeprefix("Motor ")
    return upper_first(title) + (", as torque" if limit.check.unit == "kW" else "")


def _remark(chart: Chart) -> str:
    """A rating that cannot be drawn is named if it matters more than those that are."""
    tightest = max(limit.check.utilisation or 0 for limit in chart.limits)
    left_out = [
        lower_first(check.title)
        for check in chart.left_out
        if check.status != "pass" or (check.utilisation or 0) > tightest + 0.005
    ]
    said = [] if any(limit.curve for limit in chart.limits) else ["Its torque is known only at the speeds marked."]
    return " ".join([*said, *([f"Not drawn: {joined(left_out)}."] if left_out else [])])


def _plot(chart: Chart, name: str, title: str, shaft: str) -> Plot:
    curves = [limit.curve for limit in chart.limits if limit.curve]
    fastest = highest([chart.load[0], *(limit.speed for limit in chart.limits), *(speeds for speeds, _ in curves)])
    has_wall = chart.top_speed <= _FAR * fastest
    fastest = max(fastest, chart.top_speed) if has_wall else fastest
    strongest = highest(
        [chart.load[1], *((one.demand, one.allowed) for one in chart.limits), *(torques for _, torques in curves)]
    )
    panel = Panel(
        axis(f"{shaft} speed [rpm]", 0, 1.08 * fastest, 6, exact=True),
        axis(f"torque [{shown_unit('Nm')}]", 0, 1.1 * shown(strongest, "Nm"), 6, exact=True),
    )
    keys = []
    for limit, tone in zip(chart.limits, _tones(chart.limits), strict=True):
        style = f"tone{tone}"
        if limit.curve:
            if tone == 0:
                panel.area(style, limit.curve[0], shown(limit.curve[1], "Nm"))
            panel.line(f"limit {style}", limit.curve[0], shown(limit.curve[1], "Nm"))
        else:
            panel.mark(f"level {style}", limit.speed, shown(limit.allowed, "Nm"))
        panel.mark(f"demand {style}", limit.speed, shown(limit.demand, "Nm"))
        keys.append(Key(f"limit {style}", _words(limit), _figures(limit), limit.check.status))
    if has_wall:
        panel.line("wall", [chart.top_speed] * 2, [0, panel.y.high])
    if not math.isnan(chart.top_speed):
        top = highest([chart.load[0]])
        figures = f"{show(top, 'speed', unit=False)} of {show(chart.top_speed, 'speed')}"
        status = "fail" if top > chart.top_speed * (1 + 1e-9) else None
        keys.append(Key("wall", "Top speed" + ("" if has_wall else ", off the plot"), figures, status))
    speeds, torques = chart.load[0], shown(chart.load[1], "Nm")
    if not chart.scattered:
        jumps = 2 * np.flatnonzero(speeds[1:-1:2] != speeds[2::2]) + 2  # a line across one would look like a ramp
        for run in np.split(np.arange(len(speeds)), jumps):
            panel.line("load", speeds[run], torques[run])
    panel.dots("load scattered" if chart.scattered else "load", speeds, torques)
    keys.append(Key("load", "The load, at the motor" if name == "motor" else "The load, before factors"))
    said = "; ".join(f"{lower_first(_words(limit))} {_figures(limit)}" for limit in chart.limits)
    label = f"The operating points against the {name}'s limits, as torque over speed: {said}."
    return Plot(name, title, label, [panel], keys, _remark(chart))


def operating_plots(candidate: Candidate) -> list[Plot]:
    """The motor's and the gearbox's, where there is a limit to draw."""
    plots = []
    if motor := motor_chart(candidate):
        name = "as given" if candidate.motor == "as described" else motor_words(candidate)
        title = f"Motor: {name}" + (" on the mains" if candidate.supply == "mains" else "")
        plots.append(_plot(motor, "motor", title, "motor"))
    if (gearbox := gearbox_chart(candidate)).limits:
        plots.append(_plot(gearbox, "gearbox", f"Gearbox: {candidate.label}", "output"))
    return plots
