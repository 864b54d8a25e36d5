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
from ...base.words import lower_first
from ...explain.candidate import Candidate, can_be_chosen
from ...explain.pin import pin_of
from ...explain.tightest import tightest_checks
from ...explain.unit_map import unit_map
from ...inputs.document import from_data
from ...render.html.environment import as_text
from ...render.view.amounts import percent
from ...render.view.candidate import marked, motor_words
from ...render.view.drive import plain_notes
from ...render.view.rows import listed
from ...render.view.selection import assumed_section, ground_sections, rival_sections, selection_lead
from ...render.view.sheet import sheet_lead, sheet_sections
from ...render.view.sweep import sweep_headline, sweep_sections
from ...render.view.whatif import cases_section, comparison_rows, comparison_verdict
from ...scenario.as_written import flattened
from ...solver.opening import unpinned
from ..rendering import piece
from ..server.api import limited_sweep, replacements_for
from ..server.jobs import Job


def _select(job: Job) -> Selection:
    return gearpick.select(job.data, "scan", files=job.files)


def glance_at(unit: Candidate) -> dict[str, Any]:
    """An axis's row. With a unit that can be chosen, the `pin` that holds it."""
    check = next(iter(tightest_checks(unit, 1)), None) if (is_usable := can_be_chosen(unit)) else None
    return {
        "verdict": "fail" if not is_usable else "typical" if unit.typical and unit.verdict == "pass" else unit.verdict,
        "choice": marked(unit),
        "motor": motor_words(unit) if unit.motor else "",
        "use": check and f"{check.title}, {percent(check.utilisation)}",
        "pin": pin_of(unit) if is_usable else None,
    }


def _glance(result: Selection) -> dict[str, Any]:
    unit = result.choice or result.pinned
    own = glance_at(unit) if unit else {"choice": "No unit passes"}
    own |= {} if result.choice else {"verdict": "fail", "pin": None}
    return own | {"pinned": result.pinned is not None, "warnings": len(result.warnings)}


def glance(job: Job) -> dict[str, Any]:
    return _glance(_select(job))


def answer(job: Job) -> dict[str, Any]:
    """What a keystroke waits for. All else is asked for once the typing pauses."""
    result = _select(job)
    lead = selection_lead(result)
    return {
        "answer": piece("drive/answer.html", result=result, lead=lead),
        "glance": _glance(result),
        "series": [one.code for one in problem_of(result).library.values() if one.units][:200],
        "spoken": f"{marked(lead.unit)} {lower_first(lead.verdict)}." if lead.unit else f"{lead.verdict}.",
    }


def details(job: Job) -> dict[str, str]:
    result = _select(job)
    problem, choice = unpinned(problem_of(result)), result.choice
    near = [entry.candidate for entry in result.reasons.nearest]
    first = choice or next(iter(near), None)
    by_code = {one.code: one for one in problem.market.series}
    series = by_code.get(job.text("series") or "") or by_code.get(first.series if first else "")
    passing = {one.series for one in (choice, *result.other_choices) if one}
    units = unit_map(problem, series or problem.market.series[0], choice, *result.other_choices, *near)
    cases = [cases_section(gearpick.whatif(job.data, files=job.files))] if problem.scenario.file.cases else []
    notes = listed("notes", "Notes", plain_notes(choice) if choice else ())
    grounds = (one for one in ground_sections(result) if one.key != "rules")  # those stand under the answer
    sections = [*cases, *rival_sections(result), notes, *grounds, assumed_section(result, is_whole=False)]
    return {
        "map": piece("drive/map.html", map=units, codes=list(by_code)[:60], passing=passing),
        "details": piece("drive/details.html", sections=sections, assumed=assumed_section(result)),
    }


def choose(job: Job) -> dict[str, str]:
    result = _select(job)
    units, mass_unit = choices(problem_of(result)), shown_unit("kg")
    masses = [None if one.mass is None else float(f"{shown(one.mass, 'kg'):.3g}") for one in units]
    rows = list(zip(units, masses, strict=True))
    return {"html": piece("drive/choices.html", result=result, rows=rows, mass_unit=mass_unit, most=MOST_OF_A_SERIES)}


def sheet(job: Job) -> dict[str, str]:
    result = gearpick.audit(job.data, job.text("unit") or "", files=job.files)
    entry = result.shown
    shown = {"lead": sheet_lead(result, entry), "sections": sheet_sections(result, entry)}
    return {"html": piece("drive/sheet.html", **shown, is_usable=can_be_chosen(entry.candidate))}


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
    result.with_best = False
    deque(result.run(), 0)
    plot_sweep(result, picture, "svg")
    words = piece("drive/sweep.html", headline=sweep_headline(result), sections=sweep_sections(result))
    return {"svg": picture.getvalue().decode(), "html": words}
