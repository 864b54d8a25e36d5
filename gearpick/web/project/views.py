"""Planning a project while its user watches, and what can be downloaded of it."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from fastapi import Response
from pydantic import ValidationError

import gearpick

from ...answers.enquiry import enquiry
from ...answers.machine.plan import Held, Planned, held_of
from ...answers.machine.plan import plan as make_plan
from ...answers.revisions.comparing import Revision, compare
from ...answers.revisions.opening import open_revision
from ...base.deadline import Watch, present_watch
from ...base.errors import InputError
from ...inputs.embedded import packed, unpacked
from ...inputs.files import Folder
from ...render.html.enquiry import enquiry_html
from ...render.spreadsheets.ordering import Sheets, bill_rows, enquiry_rows, enquiry_sheets, plan_sheets
from ...render.spreadsheets.writing import write_xlsx
from ...scenario.machine import open_any, open_machine
from ..drive.views import glance_at
from ..rendering import piece
from ..server import limits
from ..server.jobs import Job
from .opening import main_document

_running: dict[str | None, Watch] = {}
"""By the ticket that the page made up for it."""


@contextmanager
def under_ticket(ticket: str | None) -> Iterator[None]:
    _running[ticket] = present_watch()
    try:
        yield
    finally:
        _running.pop(ticket, None)


def progress(job: Job) -> dict[str, Any]:
    watch = _running.get(job.text("ticket"), Watch())
    watch.is_stopped |= job.flag("stop")
    return vars(watch)


def workbook_of(sheets: Sheets) -> bytes:
    write_xlsx(stream := io.BytesIO(), sheets)
    return stream.getvalue()


def _in_the_plan(axis: Planned) -> dict[str, Any] | None:
    return glance_at(axis.choice) | {"reason": axis.reason} if axis.choice else None


def plan(job: Job) -> dict[str, Any]:
    """With what the page hands back for every other document of the same order."""
    from ...render.plots.plan import plot_tradeoff

    with under_ticket(job.text("ticket")):
        result = make_plan(open_machine(job.data, None, Folder(uploads=job.files)), limits.MAX_PLAN_SECONDS, True)
    picture, held = io.BytesIO(), held_of(result)
    if len(result.tradeoff) > 1:
        plot_tradeoff(result, picture, "svg")
    return {
        "html": piece("project/plan.html", result=result, picture=packed(picture.getvalue())["base64"]),
        "workbook": packed(workbook_of({"Bill of materials": bill_rows(result), **plan_sheets(result)})),
        "held": held and held.model_dump(),
        "axes": list(map(_in_the_plan, result.axes)),
    }


def _held(job: Job) -> Held | None:
    try:
        return Held.model_validate(own) if (own := job.options.get("held")) else None
    except ValidationError:
        raise InputError("is malformed", key="held") from None


def revision(job: Job) -> dict[str, str]:
    """The drives of the file that the user chose, in the jobs of the project."""
    old = open_revision(*main_document(unpacked(job.options.get("old"))))
    result = compare(old, Revision(open_machine(job.data, None, Folder(uploads=job.files))))
    return {"html": piece("project/revision.html", result=result)}


def _download(content: str | bytes, name: str) -> Response:
    kind = "text/html" if isinstance(content, str) else "application/octet-stream"
    return Response(content, media_type=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def report(job: Job) -> Response:
    from ...render.html.report import report_html

    terms: dict[str, Any] = {"files": job.files, "time_limit": limits.MAX_PLAN_SECONDS, "short": job.flag("short")}
    return _download(report_html(job.data, gearpick.__version__, held=_held(job), **terms), "report.html")


def enquiry_file(job: Job) -> Response:
    result = enquiry(open_any(job.data, None, Folder(uploads=job.files)), limits.MAX_PLAN_SECONDS, _held(job))
    if result.is_machine or job.flag("workbook"):
        return _download(workbook_of({"Enquiry": enquiry_rows(result), **enquiry_sheets(result)}), "enquiry.xlsx")
    return _download(enquiry_html(result), "enquiry.html")
