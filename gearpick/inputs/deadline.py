"""A limit on how long one request may compute. Long loops look at it as they go."""

import math
import time
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from .errors import InputError

_LIMIT: ContextVar[tuple[float, float]] = ContextVar("limit", default=(math.inf, math.inf))


@contextmanager
def time_allowed(seconds: float) -> Iterator[None]:
    token = _LIMIT.set((time.monotonic() + seconds, seconds))
    try:
        yield
    finally:
        _LIMIT.reset(token)


def check_time() -> None:
    end, seconds = _LIMIT.get()
    if end != math.inf and time.monotonic() > end:
        raise InputError(f"this takes longer than the limit of {seconds:g} s; the command line has no such limit")
