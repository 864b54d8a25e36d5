"""Listening, and serving until the user has had enough."""

import asyncio
import logging
import socket
import threading
from types import FrameType

import uvicorn
from fastapi import FastAPI

from ...base.errors import InputError
from .register import Place


def listen(host: str, port: int, or_any: bool = False) -> socket.socket:
    try:
        listener = socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        if or_any:
            return listen(host, 0)
        raise InputError(f"cannot listen on {host}, port {port}: {error.strerror}. Try another --port") from None
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)  # or each answer waits 40 ms behind its headers
    return listener


def place_of(listener: socket.socket) -> Place:
    host, port = listener.getsockname()[:2]
    return Place({"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host), port)


class _Server(uvicorn.Server):
    """Ctrl-C and the page's Quit both set `stopping`, which long jobs look at too."""

    stopping: threading.Event

    def handle_exit(self, sig: int, frame: FrameType | None) -> None:
        super().handle_exit(sig, frame)
        self.stopping.set()

    async def on_tick(self, counter: int) -> bool:
        return await super().on_tick(counter) or self.stopping.is_set()


def serve(app: FastAPI, listener: socket.socket) -> None:
    server = _Server(uvicorn.Config(app, log_level="warning", proxy_headers=False, timeout_graceful_shutdown=2))
    server.stopping = app.state.stopping
    # A request that is cut short by stopping is no fault.
    logging.getLogger("uvicorn.error").addFilter(lambda _: not server.stopping.is_set())
    # The loop that Windows has by default prints a traceback when a browser drops a connection.
    with asyncio.Runner(loop_factory=asyncio.SelectorEventLoop) as runner:
        runner.run(server.serve([listener]))
