"""Tells the user's own page from that of another account, which can reach the same port.

The key is a file that only the user can read, so it outlives a restart. A page gets it for a ticket, which is in the
address that `serve` prints or opens.
"""

import os
import secrets
from contextlib import suppress
from typing import Annotated

from fastapi import APIRouter, Body, HTTPException, Request

from ...inputs.library_folder import home

HEADER = "X-Gearpick-Key"
router = APIRouter(include_in_schema=False)


def _stored() -> str:
    path = home() / ".page-key"
    with suppress(OSError, ValueError):
        if not path.exists() or not path.stat().st_size:
            path.parent.mkdir(parents=True, exist_ok=True)
            with open(path, "w", encoding="ascii", opener=lambda name, flags: os.open(name, flags, 0o600)) as stream:
                stream.write(secrets.token_urlsafe())
        return path.read_text(encoding="ascii").strip()
    return ""


def _same(given: str, own: str) -> bool:
    return bool(own) and secrets.compare_digest(given.encode(errors="replace"), own.encode())


class Keys:
    def __init__(self) -> None:
        self._key = ""
        self.printed = secrets.token_urlsafe(16)
        self._once: dict[str, str | None] = {}

    @property
    def key(self) -> str:
        """Of this run alone, where the user's folder cannot be written."""
        self._key = self._key or _stored() or secrets.token_urlsafe()
        return self._key

    def for_one_opening(self, handed: str | None = None) -> str:
        """A ticket that is good once, since other accounts may see the arguments that a browser was started with.

        `handed` is a project, for the page that shows the ticket.
        """
        self._once[ticket := secrets.token_urlsafe(16)] = handed
        return ticket

    def takes(self, ticket: str) -> tuple[bool, str | None]:
        """Whether it is good, and what was handed over with it."""
        for own in list(self._once):
            if _same(ticket, own):
                return True, self._once.pop(own, None)
        return _same(ticket, self.printed), None


def is_own(request: Request) -> bool:
    state, given = request.app.state, request.headers.get(HEADER)
    return bool(state.is_private and given and _same(given, state.keys.key))


def refuse_strangers(request: Request) -> None:
    if not request.app.state.is_private:
        raise HTTPException(403, "this server listens beyond 127.0.0.1, so it opens neither projects nor the library")
    if not is_own(request):
        raise HTTPException(403, "open the page by the whole address that gearpick printed when it started")


@router.post("/view/key")
def key(request: Request, ticket: Annotated[str, Body(embed=True)] = "") -> dict[str, str | bool | None]:
    state = request.app.state
    is_good, handed = state.keys.takes(ticket)
    is_let_in = state.is_private and (is_good or is_own(request))
    answer = {"key": state.keys.key if is_let_in else None, "is_shared": not state.is_private}
    return answer | ({"handed": handed} if handed else {})
