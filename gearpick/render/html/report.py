"""The calculation report: one HTML file that carries all that is needed to work it out again."""

import datetime
import os
import re
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

from jinja2 import Template
from markupsafe import Markup

from ...answers.machine.plan import Held, held_of, machine_of, plan, problems_of
from ...answers.report.drive import drive_report
from ...answers.report.record import (
    MAX_REPORT_BYTES,
    Record,
    built_in_digests,
    digest_of,
    drive_answers,
    kept_file,
    plan_answers,
    record_in,
)
from ...answers.report.verification import Verification, verify
from ...base.sentences import REPORT, read_by
from ...explain.candidate import basis
from ...explain.explained_unit import ExplainedUnit
from ...inputs.files import Archive, Folder, relative_path
from ...inputs.library_folder import EVERY_PRICE_LIST, is_entry, kind_of_kept
from ...scenario.loading import Changes, Draft, Source, from_here, open_document
from ...scenario.machine import MAX_MACHINE_BYTES, MAX_MACHINE_VALUES, is_machine, read_machine
from ...solver.opening import open_problem
from ..plots.motion import motion_plots
from ..plots.report import operating_plots
from ..view.plan import title_words
from ..view.report import report_view
from .environment import as_text, environment, print_style, style, yaml_text

AXES_IN_FULL = 20
"""A plan with more axes than this shows each one's checks, without its plots, rivals and headroom."""
ENTRIES_IN_SHORT = 8
_SLOT = "<!--record-->"


@cache
def _template(short: bool) -> Template:
    return environment().get_template("report-short.html" if short else "report.html")


def _seal(page: str, data: str) -> str:
    """Of the text as it will be read back, with its accents composed."""
    return digest_of(unicodedata.normalize("NFC", page + data).encode())


def _heading(key: str) -> str:
    """A dotted key in words. Entries count from 1, as they do in the working."""
    words = re.sub(r"\.(\d+)(?=\.|$)", lambda found: f" {int(found[1]) + 1}", key)
    return words.replace("_", " ").replace(".", " › ").capitalize().replace("kwh", "kWh")


def _by_block(inputs: list[tuple[str, str]]) -> dict[str, str]:
    """The inputs with one line for each block. Of a long cycle, only the first segments or moves are listed."""
    blocks: dict[str, list[str]] = {}
    beyond: dict[str, set[str]] = {}
    for key, value in inputs:
        block, _, name = key.rpartition(".")
        if (entry := re.match(r"(cycle|move)\.(\d+)", key)) and int(entry[2]) >= ENTRIES_IN_SHORT:
            beyond.setdefault(entry[1], set()).add(entry[2])
            blocks[f"{_heading(entry[1])} …"] = [f"and {len(beyond[entry[1]])} more, which the long form lists"]
        else:
            words = f"{name.replace('_', ' ').replace('kwh', 'kWh')} {value}" if block and not name.isdigit() else value
            blocks.setdefault(_heading(block or name), []).append(words)
    return {block: "; ".join(words) for block, words in blocks.items()}


def _contents(
    draft: Draft, engine: str, time_limit: float | None, short: bool, held: Held | None
) -> tuple[dict[str, Any], dict[str, Any]]:
    """What the template shows, and what the record keeps of it."""
    if not is_machine(draft):
        one = drive_report(open_problem(draft.checked()), engine, full=not short)
        assert one.selection
        answers = drive_answers(one.selection)
        if pinned := one.selection.pinned:
            one = replace(one, entry=ExplainedUnit(pinned, named=not short))
        return {"plan": None, "drives": [(None, one)], "title": one.answer.name or "Gearbox selection"}, {
            "answers": answers,
            "is_plan": False,
        }
    result = plan(read_machine(draft), time_limit, False, held)
    full, stopped = len(result.axes) <= AXES_IN_FULL, held_of(result) if result.status == "feasible" else None
    drives = [
        (axis, drive_report(problem, "scan", axis.choice, full and not short))
        for axis, problem in zip(result.axes, problems_of(result), strict=True)
        if axis.choice or (axis.reason and (full or short))
    ]
    shown = {"plan": result, "drives": drives, "title": title_words(result)}
    kept = {"answers": plan_answers(result), "is_plan": True, "total": result.total_cost, "time_limit": time_limit}
    return shown, kept | {"shares_parts": True, "held": stopped and stopped.model_dump()}


@read_by(REPORT)
def report_html(
    source: Source,
    version: str,
    changes: Changes | None = None,
    files: Mapping[str, bytes] | None = None,
    beside: Path = Path(),
    time_limit: float | None = None,
    all_prices: bool = False,
    short: bool = False,
    held: Held | None = None,
) -> str:
    """The report of a scenario or a machine. `beside` is the folder that it will be saved in.

    It holds a copy of each file that was read, but of a price list only with `all_prices`. The `short` form
    has one page for each drive. `held` is a plan that has been made already.
    """
    document, folder = open_document(source, Folder(uploads=files), MAX_MACHINE_BYTES, MAX_MACHINE_VALUES)
    archive = Archive(folder.path)
    draft = Draft(document, replace(folder, archive=archive))
    draft = draft.changed(from_here(changes or {}, draft))
    shown, kept = _contents(draft, "cpsat" if files is None else "scan", time_limit, short, held)
    own = None if files is not None or isinstance(source, Mapping) or not os.path.isfile(source) else Path(source)
    priced = draft.with_kept_prices()
    price_list = priced.written("prices")
    prices = {content for name, content in archive.read.items() if is_entry(name) and kind_of_kept(name) == "prices"}
    if price_list and price_list != EVERY_PRICE_LIST:
        prices.add(draft.read(str(price_list).strip(), "prices").content)
    for axis in machine_of(shown["plan"]).axes if shown["plan"] else ():
        if axis.written and (name := axis.written.written("prices")) and name != EVERY_PRICE_LIST and not price_list:
            prices.add(axis.written.read(str(name).strip(), "prices").content)
    record = Record(
        version=version,
        data=as_text(priced.document.data),
        folder=None if files is not None else as_text(relative_path(folder.path, beside)),
        built_in=built_in_digests(),
        files={
            as_text(name): kept_file(content, content in prices and not all_prices)
            for name, content in archive.read.items()
        },
        source=(as_text(own.name), digest_of(own.read_bytes())) if own else None,
        **kept,
    )
    page = _template(short).render(
        **shown,
        record=record,
        written=yaml_text(draft.document.data).splitlines(),
        date=datetime.date.today().isoformat(),
        style=print_style() + style("drawing.css"),
        short=short,
        heading=_heading,
        by_block=_by_block,
        report_view=report_view,
        motion_plots=lambda candidate: motion_plots(basis(candidate).problem),
        operating_plots=operating_plots,
        slot=Markup(_SLOT),
    )
    data = record.model_dump_json().replace("<", "\\u003c")
    seal = _seal(page, data)
    return page.replace(
        _SLOT, f'<script type="application/json" id="gearpick-record" data-seal="{seal}">{data}</script>'
    )


def verify_report(path: str, version: str) -> Verification:
    page = Folder().read(path, MAX_REPORT_BYTES).text
    record, found = record_in(page, path)
    result = verify(record, path, version)
    if _seal(page.replace(found[0], _SLOT), found[2]) != found[1]:
        result.changes.insert(0, "The report itself has been edited since it was made.")
        return replace(result, standing=f"The report has been edited. By its record: {result.standing}")
    return result
