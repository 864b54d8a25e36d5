"""The command that opens the page. The Start menu and a double click on a project run it too."""

import json
import sys
import threading
import time
from contextlib import ExitStack, nullcontext, suppress
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import gearpick

from ..base.errors import InputError, hinted
from ..inputs.files import MEGABYTE, protecting_inputs
from ..inputs.library_folder import home, is_left_out
from .output import warn

if TYPE_CHECKING:
    from ..web.running.register import Place

_MOST_LOGGED = MEGABYTE


def log_file() -> Path:
    return home() / "gearpick.log"


def _log_if_unseen() -> None:
    """With no console, as under `pythonw`, all that would be printed goes to the log."""
    if sys.__stdout__ is None:
        with suppress(OSError):
            home().mkdir(parents=True, exist_ok=True)
            is_long = log_file().exists() and log_file().stat().st_size > _MOST_LOGGED
            sys.stdout = sys.stderr = log_file().open("w" if is_long else "a", 1, "utf-8", "replace")
            print(f"{time.strftime('%Y-%m-%d %H:%M:%S')} gearpick {gearpick.__version__} starts")


def _handed(project: str | None) -> str | None:
    if project is None:
        return None
    from ..web.project.on_disk import open_on_disk

    return json.dumps(open_on_disk(Path(project)))


def _show(
    place: "Place", lasting: str | None, once: str | None, opens: bool, has_project: bool, note: str
) -> threading.Thread:
    import webbrowser

    brings = f"#key={once}{'&open' * has_project}" if once else ""
    printed = brings if has_project and not opens else f"#key={lasting}" if lasting else ""
    is_seen = sys.__stdout__ is not None  # a log may be passed on, so it holds no ticket
    print(f"gearpick is at {place.address(printed * is_seen)} ({note})", flush=True)
    opening = threading.Thread(target=lambda: opens and webbrowser.open(place.address(brings)), daemon=True)
    opening.start()
    return opening


def _quit() -> None:
    from ..web.running import register

    with register.starting():
        places = register.running()
        for place in places:
            register.ask(place, "/view/quit", {})
            if not register.has_stopped(place, register.PATIENCE):
                raise InputError(f"the gearpick at {place.address()} does not stop")
    print("gearpick has stopped." if places else "gearpick is not running.")


def serve(
    context: typer.Context,
    project: Annotated[
        str | None, typer.Argument(metavar="[FILE]", help="A project, machine, scenario or report to open on the page.")
    ] = None,
    port: Annotated[int, typer.Option(metavar="N", min=0, max=65535, help="The port; 0 takes a free one.")] = 8765,
    host: Annotated[str, typer.Option(metavar="ADDRESS", help="The address to listen on.")] = "127.0.0.1",
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Do not open the page.")] = False,
    stop: Annotated[bool, typer.Option("--quit", help="Stop the gearpick that is running.")] = False,
) -> None:
    """Open a local page to work in, with a JSON API. If gearpick is running already, that one is used."""
    _log_if_unseen()
    if stop and project:
        raise InputError("--quit takes no file")
    if stop:
        return _quit()
    from ..web.running import register
    from ..web.server.guard import LOOPBACK

    is_private = host.lower() in LOOPBACK
    if project and not is_private:
        raise InputError(hinted("a server that others can reach is handed no file; ", "use Open on its page"), project)
    handed, is_usual = _handed(project), is_private and not is_left_out()
    port_source = context.get_parameter_source("port")
    any_port = port_source is not None and port_source.name == "DEFAULT"
    with ExitStack() as while_serving:
        with register.starting() if is_usual else nullcontext():
            for place in register.running() if is_usual else ():
                if (any_port or place.port == port) and (got := register.ask(place, "/view/start", {"handed": handed})):
                    opening = _show(
                        place, got["lasting"], got["once"], not no_browser, bool(handed), "it was running already"
                    )
                    return opening.join(register.PATIENCE)
            from ..web.running import serving

            place = serving.place_of(listener := serving.listen(host, port, any_port and is_private))
            if is_usual:
                while_serving.enter_context(register.registered(place))
        from ..web.app import create_app

        app = create_app(host)
        keys = app.state.keys
        lasting, once = (keys.printed, keys.for_one_opening(handed)) if is_private else (None, None)
        if not is_private:
            warn("warning: there is no login, so anyone who can reach this address can use it")
        _show(place, lasting, once, not no_browser, bool(handed), "Ctrl-C stops it")
        with protecting_inputs(False):  # it reads the library for one request, and replaces an entry for the next
            return serving.serve(app, listener)
