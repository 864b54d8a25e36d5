"""Planning a project while its user watches, and what can be downloaded of it."""

import io
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from fastapi import Response

import gearpick

from ...answers.enquiry import enquiry
from ...base.deadline import Watch, watched
from ...inputs.embedded import packed
from ...inputs.files import Folder
from ...render.html.enquiry import enquiry_html
from ...render.spreadsheets.rows import axis_rows, bill_rows, enquiry_rows, own_part_rows
from ...render.spreadsheets.writing import write_xlsx
from ...scenario.machine import open_any, open_machine
from ..rendering import piece
from ..server import limits
from ..server.jobs import Job

_running: dict[str | None, Watch] = {}
"""By the ticket that the page made up for it."""


@contextmanager
def _under(ticket: str | None) -> Iterator[None]:
    _running[ticket] = Watch()
    try:
        with watched(_running[ticket]):
            yield
    finally:
        _running.pop(ticket, None)


def progress(job: Job) -> dict[str, Any]:
    watch = _running.get(job.text("ticket"), Watch())
    watch.is_stopped |= job.flag("stop")
    return vars(watch)


def _workbook(sheets: dict[str, Iterable[Sequence[Any]]]) -> bytes:
    write_xlsx(stream := io.BytesIO(), sheets)
    return stream.getvalue()


def plan(job: Job) -> dict[str, Any]:
    """Where there is no plan, for want of prices or otherwise, the parts are each axis's own choice."""
    from ...answers.machine.own_parts import own_parts
    from ...answers.machine.plan import plan
    from ...render.plots.plan import plot_tradeoff

    with _under(job.text("ticket")):
        machine = open_machine(job.data, None, Folder(uploads=job.files))
        result = plan(machine, limits.MAX_PLAN_SECONDS, tradeoff=True) if machine.file.prices else None
        own = None if result and result.parts else own_parts(machine)
    picture = io.BytesIO()
    if result and len(result.tradeoff) > 1:
        plot_tradeoff(result, picture, "svg")
    sheets: dict[str, Iterable[Sequence[Any]]] = {"Parts": own_part_rows(own)} if own else {}
    if result:
        sheets |= {"Bill of materials": bill_rows(result), "Axes": axis_rows(result)}
    return {
        "html": piece("project/plan.html", result=result, own=own, picture=packed(picture.getvalue())["base64"]),
        "workbook": packed(_workbook(sheets)),
    }


def _download(content: str | bytes, name: str) -> Response:
    kind = "text/html" if isinstance(content, str) else "application/octet-stream"
    return Response(content, media_type=kind, headers={"Content-Disposition": f'attachment; filename="{name}"'})


def report(job: Job) -> Response:
    from ...render.html.report import report_html

    terms: dict[str, Any] = {"files": job.files, "time_limit": limits.MAX_PLAN_SECONDS, "short": job.flag("short")}
    return _download(report_html(job.data, gearpick.__version__, **terms), "report.html")


def enquiry_file(job: Job) -> Response:
    result = enquiry(open_any(job.data, None, Folder(uploads=job.files)))
    if result.is_machine:
        return _download(_workbook({"Enquiry": enquiry_rows(result)}), "enquiry.xlsx")
    return _download(enquiry_html(result), "enquiry.html")
