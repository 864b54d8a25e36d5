"""How long one request may compute, and how far it has got. Long loops look at it as they go."""

import math
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from typing import TypeVar

from .errors import InputError, coded, hinted
from .sentences import by_place

Step = TypeVar("Step")
_LIMIT: ContextVar[tuple[float, float]] = ContextVar("limit", default=(math.inf, math.inf))


@contextmanager
def time_allowed(seconds: float) -> Iterator[None]:
    token = _LIMIT.set((time.monotonic() + seconds, seconds))
    try:
        yield
    finally:
        _LIMIT.reset(token)


def seconds_left() -> float:
    return _LIMIT.get()[0] - time.monotonic()


def restart_clock() -> None:
    """For work in steps, each of which may take the time allowed."""
    seconds = _LIMIT.get()[1]
    _LIMIT.set((time.monotonic() + seconds, seconds))


def check_time() -> None:
    end, seconds = _LIMIT.get()
    if end != math.inf and (watch := _WATCH.get()) and watch.is_abandoned:
        raise InputError(coded("stopped", "nobody waits for it any longer"))
    if end != math.inf and time.monotonic() > end:
        limit = f"longer than the limit of {seconds:g} s"
        in_dialog = hinted(
            f"Reading took {limit}. ",
            "Choose fewer pages under “Pages”. "
            "Or click “Read again”: pictures that are read already are remembered, so it goes on from there.",
        )
        usual = hinted(f"this takes {limit}; ", "the command line has no such limit")
        raise InputError(coded("too-slow", by_place(usual, dialog=in_dialog)))


@dataclass
class Watch:
    """How far a long job has got, and whether its user has had enough."""

    stage: str = "Starting"
    done: int = 0
    total: int = 0
    is_stopped: bool = False
    is_abandoned: bool = False


_WATCH: ContextVar[Watch | None] = ContextVar("watch", default=None)


@contextmanager
def watched(watch: Watch) -> Iterator[None]:
    token = _WATCH.set(watch)
    try:
        yield
    finally:
        _WATCH.reset(token)


def present_watch() -> Watch:
    return _WATCH.get() or Watch()


def is_stopped() -> bool:
    return (watch := _WATCH.get()) is not None and watch.is_stopped


def note_stage(stage: str, done: int = 0, total: int = 0) -> None:
    if watch := _WATCH.get():
        watch.stage, watch.done, watch.total = stage, done, total


def counting(stage: str, steps: Sequence[Step], before: int = 0, total: int = 0) -> Iterator[Step]:
    """Through work that has nothing to show if it is stopped. They may be some of a `total`, with so many `before`."""
    for done, step in enumerate(steps):
        if is_stopped():
            raise InputError(coded("stopped", "it was stopped before there was a result"))
        note_stage(stage, before + done, total or len(steps))
        yield step
