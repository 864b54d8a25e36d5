"""The page's plots: the motion, and where the unit that is shown works against its limits."""

import gearpick

from ...answers.selection import problem_of
from ...base.words import joined, lower_first
from ...explain.candidate import can_be_chosen
from ...render.html.environment import style
from ...render.plots.motion import motion_plots, motor_speed_hint
from ...render.plots.report import operating_plots
from ..rendering import piece
from ..server.jobs import Job


def plots_view(job: Job) -> dict[str, str]:
    result = gearpick.select(job.data, "scan", files=job.files)
    problem, pinned = problem_of(result), result.pinned
    shown = pinned or result.choice or next((one.candidate for one in result.reasons.nearest), None)
    plots = [*motion_plots(problem), *(operating_plots(shown) if shown else ())]
    miss = None
    if shown and not can_be_chosen(shown):
        against = joined([lower_first(check.title) for check in shown.objections if check.status == shown.verdict])
        miss = f"{shown.label}, {'which you chose,' if pinned else 'the nearest miss,'} does not pass: {against}."
    title = "The motion and the limits" if problem.demand.cycle else "The load and the limits"
    hint = motor_speed_hint(problem)
    return {
        "html": piece("drive/plots.html", title=title, plots=plots, miss=miss, hint=hint, style=style("drawing.css"))
    }
