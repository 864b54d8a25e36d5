"""The application, and running it."""

import mimetypes
import re
import socket
import threading
import webbrowser
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI, HTTPException, Request, Response
from fastapi.responses import FileResponse
from fastapi.staticfiles import StaticFiles

import gearpick

from ..answers.reference.schemas import definitions
from ..base.errors import InputError
from ..base.sentences import TERMINAL, read_by
from ..render.html.environment import TEMPLATES
from . import page
from .drive.form import PAGE, label_of
from .project import routes as projects
from .server import api, key, limits
from .server.guard import LOOPBACK, Guard
from .server.jobs import as_json, error_dict
from .supplier import routes as supplier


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
    mimetypes.add_type("text/javascript", ".js")  # Windows may say text/plain, which a browser refuses to run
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
    app.add_middleware(Guard, host=host)
    app.add_exception_handler(InputError, _bad_input)
    app.add_exception_handler(HTTPException, _refused)
    app.include_router(api.router)
    app.include_router(supplier.router)
    app.include_router(key.router)
    app.include_router(projects.router)
    app.include_router(page.router)
    app.get("/sheet.css", include_in_schema=False)(lambda: FileResponse(TEMPLATES / "sheet.css"))
    app.mount("/static", StaticFiles(directory=Path(__file__).with_name("static")))
    return app


def listen(host: str, port: int) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}. Try another --port") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms behind its headers
    return listener


def _address(listener: socket.socket, ticket: str | None) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://{f'[{host}]' if ':' in host else host}:{port}/{f'#key={ticket}' if ticket else ''}"


def serve(listener: socket.socket, host: str, open_browser: bool) -> None:
    app = create_app(host)
    printed, opened = (app.state.keys.printed, app.state.keys.opened) if app.state.is_private else (None, None)
    print(f"gearpick is at {_address(listener, printed)} (Ctrl-C stops it)", flush=True)
    if open_browser:
        threading.Thread(target=webbrowser.open, args=[_address(listener, opened)], daemon=True).start()
    config = uvicorn.Config(app, log_level="warning", proxy_headers=False, timeout_graceful_shutdown=2)
    uvicorn.Server(config).run([listener])
