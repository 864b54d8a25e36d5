"""Reading a request, and running its job off the event loop within the limits."""

import asyncio
import json
import re
import threading
from collections.abc import AsyncIterator, Callable, Iterator
from contextlib import AbstractContextManager, asynccontextmanager, contextmanager, nullcontext
from dataclasses import dataclass
from itertools import islice
from typing import Any

import anyio
from anyio.lowlevel import RunVar
from fastapi import HTTPException, Request, Response
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect

from ...base.deadline import Watch, time_allowed, watched
from ...base.errors import InputError, coded, hinted, quoted, sentence_of
from ...base.quantities import read_flag
from ...base.sentences import worded
from ...base.windows_runtime import naming_the_runtime
from ...inputs.embedded import unpacked
from ...inputs.files import MEGABYTE
from ...inputs.library_folder import every_kept, using_library
from . import limits

_long_jobs = threading.BoundedSemaphore(limits.LONG_JOBS)
_short_jobs, _large_bodies = RunVar[anyio.Semaphore]("short jobs"), RunVar[anyio.Semaphore]("large bodies")
_LOOK_EVERY = 0.2
"""Seconds between looks at whether the client of a long job is still there."""
_JSON_PIECE = re.compile(rb'"(?:[^"\\]++|\\.)*+"?|[,\[{]', re.DOTALL)


@dataclass(frozen=True)
class Job:
    """`data` is the scenario or the machine. `files` are the only files that it can name."""

    data: dict[str, Any]
    files: dict[str, bytes]
    options: dict[str, Any]

    def text(self, name: str) -> str | None:
        if not isinstance(value := self.options.get(name), str | None):
            raise InputError(f"expected text, found {quoted(value)}", key=name)
        return value

    def texts(self, name: str) -> list[str]:
        own = value if isinstance(value := self.options.get(name) or [], list) else [value]
        if not all(isinstance(one, str) for one in own):
            raise InputError(f"expected a list of texts, found {quoted(value)}", key=name)
        return own

    def flag(self, name: str) -> bool:
        try:
            return (value := self.options.get(name)) is not None and read_flag(value)
        except ValueError as error:
            raise InputError(sentence_of(error), key=name) from None

    def number(self, name: str, least: float, most: float, whole: bool = False) -> float | None:
        if (value := self.options.get(name)) is None:
            return None
        try:
            if least <= (number := float(value)) <= most and not isinstance(value, bool) and not (whole and number % 1):
                return number
        except (TypeError, ValueError, OverflowError):
            pass
        kind = "a whole number" if whole else "a number"
        raise InputError(
            hinted(f"{quoted(value)} is out of range. ", f"Allowed: {kind} from {least:g} to {most:g}"), key=name
        )


def _no_twins(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise InputError("this key is given twice", key=key[:120])
        found[key] = value
    return found


def read_job(body: bytes, query: dict[str, list[str]], names: tuple[str, ...]) -> Job:
    """The body is the scenario, or holds it as `scenario` or `machine`. Options are beside it or in the query."""
    if len(body) > limits.MAX_JSON_PIECES and any(islice(_JSON_PIECE.finditer(body), limits.MAX_JSON_PIECES, None)):
        raise InputError(coded("too-large", "the request holds too many values; send a table as one of its `files`"))
    try:
        data = json.loads(body, object_pairs_hook=_no_twins)
    except RecursionError:
        raise InputError("the request is nested too deeply") from None
    except ValueError as error:
        raise InputError(f"the request is not JSON: {error}") from None
    if not isinstance(data, dict):
        raise InputError("expected a JSON object: the scenario, with its keys")
    uploads = unpacked(data.pop("files", None) or {})
    options: dict[str, Any] = {name: values if name == "vary" else values[-1] for name, values in query.items()}
    options |= {name: data.pop(name) for name in names if name in data}
    if wrapper := next((key for key in ("scenario", "machine") if key in data), None):
        inner = data.pop(wrapper)
        if not isinstance(inner, dict):
            raise InputError("expected its keys and values; the server reads no paths", key=wrapper)
        options, data = options | data, inner
    if unknown := [name for name in options if name not in names]:
        raise InputError(
            coded("unknown-key", hinted("unknown key. ", f"Allowed: {', '.join(('scenario', 'files', *names))}")),
            key=unknown[0][:120],
        )
    return Job(data, uploads, options)


async def _body(request: Request) -> bytes:
    too_large = HTTPException(413, f"the request is larger than the limit of {limits.MAX_REQUEST_BYTES // MEGABYTE} MB")
    if int(request.headers.get("content-length", 0)) > limits.MAX_REQUEST_BYTES:
        raise too_large
    body = bytearray()
    try:
        with anyio.fail_after(limits.MAX_UPLOAD_SECONDS):
            async for chunk in request.stream():
                body += chunk
                if len(body) > limits.MAX_REQUEST_BYTES:
                    raise too_large
    except (ClientDisconnect, TimeoutError):
        raise HTTPException(400, "the upload broke off") from None
    return bytes(body)


def library_of(request: Request) -> AbstractContextManager[None]:
    """A server that others can reach shows them nothing of its owner's library."""
    return using_library(every_kept() if request.app.state.is_private else ())


def as_json(data: Any, status: int = 200) -> Response:
    return Response(json.dumps(data, allow_nan=False), status, media_type="application/json")


def error_dict(error: InputError) -> dict[str, Any]:
    texts = {"error": worded(sentence_of(error)), "message": worded(error.sentence)}
    return texts | {"key": error.key, "file": error.file, "line": error.line, "code": error.code, "hint": error.hint}


@asynccontextmanager
async def _turn(queue: RunVar[anyio.Semaphore], at_once: int) -> AsyncIterator[None]:
    """A request that waits here takes no thread."""
    if (turns := queue.get(None)) is None:
        queue.set(turns := anyio.Semaphore(at_once))
    async with turns:
        yield


@contextmanager
def _long_turn() -> Iterator[None]:
    if not _long_jobs.acquire(blocking=False):
        raise HTTPException(429, f"{limits.LONG_JOBS} long jobs are running already; try again in a moment")
    try:
        yield
    finally:
        _long_jobs.release()


async def answer(
    request: Request, work: Callable[[Job], Any], names: tuple[str, ...] = (), long: bool = False, instant: bool = False
) -> Response:
    """Short jobs wait for their turn, and a `long` one with none is refused. What is `instant` computes nothing."""
    query = {name: request.query_params.getlist(name) for name in request.query_params}
    is_large = "transfer-encoding" in request.headers or int(request.headers.get("content-length", 0)) > MEGABYTE

    watch = Watch()

    async def end_with_its_client() -> None:
        while not request.app.state.stopping.is_set() and not await request.is_disconnected():
            await anyio.sleep(_LOOK_EVERY)
        watch.is_stopped = watch.is_abandoned = True

    def run(body: bytes) -> Response:
        turn = _long_turn() if long else nullcontext()
        with turn, time_allowed(limits.MAX_SECONDS), library_of(request), watched(watch), naming_the_runtime():
            result = work(read_job(body, query, names))
        return result if isinstance(result, Response) else as_json(result)

    async with _turn(_large_bodies, limits.LONG_JOBS + limits.SHORT_JOBS) if is_large else nullcontext():
        body = await _body(request)
        async with nullcontext() if long or instant else _turn(_short_jobs, limits.SHORT_JOBS):
            if await request.is_disconnected():  # as the page does with a keystroke that another has followed
                raise HTTPException(400, "the request was withdrawn")
            looking = asyncio.ensure_future(end_with_its_client()) if long else None
            try:
                return await run_in_threadpool(run, body)
            finally:
                if looking:
                    looking.cancel()
