"""The application."""

import mimetypes
import re
import threading
from pathlib import Path
from typing import Any

from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

import gearpick

from ..answers.reference.schemas import definitions
from ..base.errors import InputError
from ..base.sentences import TERMINAL, read_by
from ..render.html.environment import TEMPLATES
from . import manual, page
from .drive.form import PAGE, label_of
from .project import routes as projects
from .running import routes as running
from .server import api, key, limits
from .server.guard import LOOPBACK, Guard
from .server.jobs import as_json, error_dict
from .supplier import routes as supplier

_TYPES = {".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml", ".png": "image/png"}
"""The registry of Windows may call any of these text/plain, which a browser then refuses."""


def _bad_input(request: Request, error: Any) -> Response:
    is_page = request.url.path.startswith("/view/")
    with read_by(PAGE if is_page else TERMINAL):
        first, *others = (
            error_dict(one)
            | ({"label": label_of(re.sub(r"^axes\.\d+\.(scenario\.)?", "", one.key or ""))} if is_page else {})
            for one in (error, *error.others)
        )
    return as_json(first | {"others": others}, 422)


def _refused(request: Request, error: Any) -> Response:
    return as_json({"error": error.detail, "message": error.detail, "key": None}, error.status_code)


class _Application(FastAPI):
    def openapi(self) -> dict[str, Any]:
        document = super().openapi()
        if "components" not in document:
            document["components"] = {"schemas": definitions("machine", "#/components/schemas/{model}")}
        return document


def create_app(host: str = "127.0.0.1") -> FastAPI:
    for ending, kind in _TYPES.items():
        mimetypes.add_type(kind, ending)
    # FastAPI's own pages of documentation load their scripts from a CDN, so they are off.
    app = _Application(
        title="gearpick",
        version=gearpick.__version__,
        description=limits.STATED,
        docs_url=None,
        redoc_url=None,
        # Or it hands each request to whatever OpenTelemetry exporter the environment names.
        telemetry={"tracing": False, "metrics": False, "logs": False, "auto_configure": False},
    )
    app.state.is_private = host.lower() in LOOPBACK  # only then may a request write to the library
    app.state.keys = key.Keys()
    app.state.stopping = threading.Event()
    app.add_middleware(Guard, host=host)
    app.add_exception_handler(InputError, _bad_input)
    app.add_exception_handler(HTTPException, _refused)
    app.include_router(api.router)
    app.include_router(supplier.router)
    app.include_router(key.router)
    app.include_router(projects.router)
    app.include_router(running.router)
    app.include_router(manual.router)
    app.include_router(page.router)
    app.get("/sheet.css", include_in_schema=False)(lambda: FileResponse(TEMPLATES / "sheet.css"))
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app
