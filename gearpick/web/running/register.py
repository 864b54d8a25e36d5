"""The user's servers that are running, and asking one of them.

Each holds a lock on a file that is named after its address. The lock ends with the process, so the user's key is never
sent to a port that another program has taken since.
"""

import http.client
import json
import socket
from collections.abc import Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote, unquote

from filelock import FileLock, Timeout

import gearpick

from ...base.errors import InputError
from ...inputs.library_folder import home
from ..server.key import HEADER, Keys

PATIENCE = 60
"""Seconds that a server may take to start, to answer or to stop."""


class Place(NamedTuple):
    host: str
    port: int

    def address(self, fragment: str = "") -> str:
        return f"http://{f'[{self.host}]' if ':' in self.host else self.host}:{self.port}/{fragment}"


def _folder() -> Path:
    """Two computers may share a home, and two versions a computer."""
    return home() / ".running" / quote(f"{socket.gethostname()}-{gearpick.__version__}", safe="")


def _path(place: Place) -> Path:
    return _folder() / f"{quote(place.host, safe='')}_{place.port}.lock"


@contextmanager
def _holding(path: Path) -> Iterator[None]:
    with ExitStack() as held:
        with suppress(OSError):  # a home that cannot be written only costs being found
            held.enter_context(FileLock(path, timeout=PATIENCE))
        yield


def starting() -> AbstractContextManager[None]:
    """Of two starts at once, the second waits here until the first can be found."""
    return _holding(_folder() / "starting")


def registered(place: Place) -> AbstractContextManager[None]:
    return _holding(_path(place))


def has_stopped(place: Place, seconds: float = 0) -> bool:
    try:
        with FileLock(_path(place), timeout=seconds):
            pass
    except Timeout:
        return False
    return True


def running() -> list[Place]:
    """Call this within `starting`, since it clears away the files of those that have stopped."""
    found = []
    for path in sorted(_folder().glob("*_*.lock")):
        with suppress(OSError, ValueError):
            host, _, port = path.stem.rpartition("_")
            if has_stopped(place := Place(unquote(host), int(port))):
                path.unlink()
            else:
                found.append(place)
    return found


def ask(place: Place, route: str, body: dict[str, Any]) -> dict[str, Any] | None:
    """None if it is stopping."""
    connection = http.client.HTTPConnection(*place, timeout=PATIENCE)
    try:
        connection.request("POST", route, json.dumps(body), {HEADER: Keys().key, "Content-Type": "application/json"})
        reply = connection.getresponse()
        answer: dict[str, Any] = json.load(reply)
    except (OSError, ValueError, http.client.HTTPException):
        return None
    finally:
        connection.close()
    if reply.status != 200:
        raise InputError(f"the gearpick at {place.address()} refuses: {answer.get('error')}")
    return answer
