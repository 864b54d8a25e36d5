"""Keeps other sites out: a page elsewhere could otherwise reach this server through the user's own browser."""

import ipaddress
from urllib.parse import urlsplit

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

LOOPBACK = ("localhost", "127.0.0.1", "::1")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; "
        "frame-ancestors 'none'; base-uri 'none'; form-action 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


def _is_address(name: str) -> bool:
    try:
        return bool(ipaddress.ip_address(name))
    except ValueError:
        return False


class Guard:
    """Refuses a Host that is not this server's, and an Origin that is not the Host."""

    def __init__(self, app: ASGIApp, host: str):
        self.app, self.host = app, host.lower()

    def _is_own(self, host: str) -> bool:
        try:
            name = urlsplit(f"//{host}").hostname or ""
        except ValueError:
            return False
        # Listening on every interface, any bare address is this machine's: rebinding needs a name.
        everywhere = self.host in ("0.0.0.0", "::") and _is_address(name)
        return "@" not in host and (name in (*LOOPBACK, self.host) or everywhere)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self.app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(_HEADERS)
            await send(message)

        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        own_origin = headers.get("origin", f"http://{host}").lower() == f"http://{host}"
        refusal = JSONResponse({"error": "this server answers only its own page: the Host or Origin is foreign"}, 403)
        await (self.app if self._is_own(host) and own_origin else refusal)(scope, receive, send_with_headers)
