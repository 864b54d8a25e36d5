"""The pieces of the page that are about one drive."""

import io
import json
from collections import deque
from typing import Any

import gearpick

from ...answers.passing_units import MOST_OF_A_SERIES, choices
from ...answers.selection import Selection, problem_of
from ...base.errors import InputError
from ...base.quantities import show
from ...base.unit_systems import shown, shown_unit
from ...explain.unit_map import unit_map
from ...inputs.document import from_data
from ...render.html.environment import as_text
from ...render.terminal.sweep import sweep_lines
from ...render.view.amounts import percent
from ...render.view.candidate import marked, motor_words
from ...render.view.selection import tightest_checks
from ...render.view.whatif import comparison_rows, comparison_verdict
from ...scenario.as_written import flattened
from ...solver.opening import unpinned
from ..rendering import piece
from ..server.api import limited_sweep, replacements_for
from ..server.jobs import Job


def _select(job: Job) -> Selection:
    return gearpick.select(job.data, "scan", files=job.files)


def _glance(result: Selection) -> dict[str, Any]:
    unit = result.leading or result.pinned
    check = next(iter(tightest_checks(unit)), None) if unit and result.leading else None
    return {
        "verdict": ("typical" if unit.typical else "pass") if unit and result.leading else "fail",
        "choice": marked(unit) if unit else "No unit passes",
        "motor": motor_words(unit) if unit and unit.motor else "",
        "pinned": result.pinned is not None,
        "use": check and f"{check.title}, {percent(check.utilisation)}",
        "warnings": len(result.warnings),
    }


def glance(job: Job) -> dict[str, Any]:
    return _glance(_select(job))


def answer(job: Job) -> dict[str, Any]:
    """What a keystroke waits for. All else is asked for once the typing pauses."""
    result = _select(job)
    brief = _glance(result)
    verdict = "passes" if result.leading else "does not pass"
    return {
        "answer": piece("drive/answer.html", result=result),
        "glance": brief,
        "series": [one.code for one in problem_of(result).library.values() if one.units][:200],
        "spoken": f"{brief['choice']} {verdict}." if result.leading or result.pinned else "No unit passes every rule.",
    }


def details(job: Job) -> dict[str, str]:
    result = _select(job)
    problem = unpinned(problem_of(result))
    first = result.best or next((entry.candidate for entry in (*result.nearest, *result.unconfirmed)), None)
    by_code = {one.code: one for one in problem.market.series}
    series = by_code.get(job.text("series") or "") or by_code.get(first.series if first else "")
    passing = {one.series for one in (result.best, *result.alternatives) if one}
    units = unit_map(problem, series or problem.market.series[0], result.best)
    cases = gearpick.whatif(job.data, files=job.files) if problem.scenario.file.cases else None
    return {
        "map": piece("drive/map.html", map=units, codes=list(by_code)[:60], passing=passing),
        "details": piece("drive/details.html", result=result, cases=cases),
    }


def choose(job: Job) -> dict[str, str]:
    result = _select(job)
    units, mass_unit = choices(problem_of(result)), shown_unit("kg")
    masses = [None if one.mass is None else float(f"{shown(one.mass, 'kg'):.3g}") for one in units]
    rows = list(zip(units, masses, strict=True))
    return {"html": piece("drive/choices.html", result=result, rows=rows, mass_unit=mass_unit, most=MOST_OF_A_SERIES)}


def sheet(job: Job) -> dict[str, str]:
    result = gearpick.audit(job.data, job.text("unit") or "", files=job.files)
    return {"html": piece("drive/sheet.html", entry=result.units[0], result=result)}


def replace(job: Job) -> dict[str, str]:
    return {"html": piece("drive/replacements.html", result=replacements_for(job), show=show)}


def compare(job: Job) -> dict[str, str]:
    """The pinned scenario, changed block by block into the present one."""
    pinned = job.options.get("pinned")
    if not isinstance(pinned, dict):
        raise InputError("expected the pinned scenario", key="pinned")
    before, after = (as_text(from_data(data).data) for data in (pinned, job.data))
    blocks = {key: after.get(key) for key in before | after if before.get(key) != after.get(key)}
    changes = {key: json.dumps(value) if isinstance(value, dict | list) else value for key, value in blocks.items()}
    old, new = dict(flattened(before)), dict(flattened(after))
    moved = [(key, old.get(key), new.get(key)) for key in old | new if old.get(key) != new.get(key)]
    result = gearpick.whatif(before, changes, files=job.files) if changes else None
    rows, verdict = (comparison_rows(result), comparison_verdict(result)) if result else ([], "")
    return {"html": piece("drive/comparison.html", moved=moved, rows=rows, verdict=verdict)}


def sweep(job: Job) -> dict[str, str]:
    from ...render.plots.sweep import plot_sweep

    result, picture = limited_sweep(job), io.BytesIO()
    if len(result.keys) > 2:
        raise InputError("a picture shows one key or two", key="vary")
    deque(result.run(), 0)
    plot_sweep(result, picture, "svg")
    return {"svg": picture.getvalue().decode(), "text": "\n".join(sweep_lines(result, options=False))}
