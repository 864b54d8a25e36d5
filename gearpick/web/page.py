"""The page, and the routes of the pieces that it asks for. These are the page's own, and may change with it."""

from collections.abc import Callable
from typing import Any, NamedTuple

from fastapi import APIRouter, Request, Response
from fastapi.responses import HTMLResponse

import gearpick

from ..answers.offers.columns import offer_form
from ..base.sentences import REPORT, Reader, read_by
from ..base.unit_systems import for_people
from ..inputs.library_folder import every_kept, stamp
from . import plant
from .drive import examples
from .drive import views as drive_views
from .drive.form import PAGE, form_context
from .drive.plots import plots_view
from .drive.recording import columns_view
from .project import examples as project_examples
from .project import offers as offer_views
from .project import views as project_views
from .project.axes import open_drives
from .rendering import piece
from .server import limits
from .server.api import BATCH_OPTIONS, SPARES_OPTIONS
from .server.jobs import Job, answer, library_of
from .server.key import refuse_strangers

router = APIRouter(include_in_schema=False)


class _View(NamedTuple):
    work: Callable[[Job], Any]
    options: tuple[str, ...] = ()
    is_long: bool = False
    reader: Reader = PAGE


_VIEWS = {
    "answer": _View(drive_views.answer),
    "glance": _View(drive_views.glance),
    "details": _View(drive_views.details, ("series",)),
    "choose": _View(drive_views.choose),
    "plots": _View(plots_view),
    "columns": _View(columns_view),
    "sheet": _View(drive_views.sheet, ("unit",)),
    "replace": _View(drive_views.replace, ("code", "input_speed")),
    "compare": _View(drive_views.compare, ("pinned",)),
    "sweep": _View(drive_views.sweep, ("vary",), True),
    "drives": _View(open_drives, ("name", "keep")),
    "example": _View(project_examples.example, ("title",)),
    "plant": _View(plant.check, (*BATCH_OPTIONS, "ticket"), True),
    "spares": _View(plant.spares, (*SPARES_OPTIONS, "ticket"), True),
    "plan": _View(project_views.plan, ("ticket",), True),
    "progress": _View(project_views.progress, ("ticket", "stop")),
    "report": _View(project_views.report, ("short", "held"), True, REPORT),
    "enquiry": _View(project_views.enquiry_file, ("held", "workbook"), True, REPORT),
    "offers": _View(offer_views.offers),
    "read-offers": _View(offer_views.uploaded, ("workbooks",), True),
    "typed-offer": _View(offer_views.typed, ("cells",)),
    "revision": _View(project_views.revision, ("old",), True),
}


@router.get("/")
def page(request: Request) -> HTMLResponse:
    with library_of(request):
        shown = form_context() | {"version": gearpick.__version__, "most_axes": limits.MAX_AXES}
        shown["offer_columns"] = offer_form()
        shown |= {"drive_examples": examples.offered(), "project_examples": project_examples.offered()}
        return HTMLResponse(piece("page.html", **shown))


@router.post("/view/{name}")
async def view(name: str, request: Request) -> Response:
    if name not in _VIEWS:
        return Response(status_code=404)
    if name == "report" and request.app.state.is_private and every_kept():  # it holds copies of the library's files
        refuse_strangers(request)
    work, options, is_long, reader = _VIEWS[name]
    library = stamp() if request.app.state.is_private else ""
    reply = await answer(request, read_by(reader)(for_people()(work)), options, is_long, instant=name == "progress")
    reply.headers["X-Gearpick-Library"] = library  # so that the page knows when its other answers are out of date
    return reply
