"""Unpacking a file in a process of its own, which ends if that takes too much memory or time.

What a PDF, a picture or a workbook unpacks to is known only once it is done, and their libraries cannot be stopped from
within. One worker is started at the first need and kept. It ends with the process that started it.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import IO, Any, Concatenate, NamedTuple, ParamSpec, TypeVar

from ..base.deadline import check_time, seconds_left
from ..base.errors import InputError, coded, hinted
from .files import MEGABYTE, File

MAX_BYTES, _MOST_FOR_SIZE = 700 * MEGABYTE, 200 * MEGABYTE
"""A file has the first, and ten times its own size up to the second."""
SECONDS, SECONDS_PER_MEGABYTE = 10, 20
"""Of the processor's time, so that a busy computer refuses nothing more."""
_KEPT_BYTES = 200 * MEGABYTE
"""A worker that has grown beyond this ends after its answer, which gives the memory back."""
_TOO_LARGE, _TOO_SLOW, _TOO_LATE = 91, 92, 93
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


class _Limits(NamedTuple):
    memory: int
    processor_seconds: float
    clock_seconds: float


def _watch(limits: _Limits, done: threading.Event) -> None:
    import psutil

    own, used, start = psutil.Process(), time.process_time(), time.monotonic()
    while not done.wait(0.01):
        if own.memory_info().rss > limits.memory:
            os._exit(_TOO_LARGE)
        if time.process_time() - used > limits.processor_seconds:
            os._exit(_TOO_SLOW)
        if time.monotonic() - start > limits.clock_seconds:
            os._exit(_TOO_LATE)


def serve() -> None:
    """The worker's side. A request names no file if that is the same as before."""
    import gc

    import psutil

    gc.set_threshold(100_000)  # a large table makes many small objects and no rings
    answers, file = os.fdopen(os.dup(1), "wb"), None
    os.dup2(2, 1)  # what a library prints is no answer
    while True:  # until the pipe closes, and loading raises
        limits, function, sent, arguments, options = pickle.load(sys.stdin.buffer)
        file, done = sent or file, threading.Event()
        threading.Thread(target=_watch, args=(limits, done), daemon=True).start()
        try:
            result, error = function(file, *arguments, **options), None
        except MemoryError:
            os._exit(_TOO_LARGE)
        except Exception as raised:
            result, error = None, raised
        done.set()
        is_spent = psutil.Process().memory_info().rss > _KEPT_BYTES
        pickler = pickle.Pickler(answers)
        pickler.fast = True  # or it keeps a copy of each of a million cells, in case that comes again
        pickler.dump((result, error, is_spent))
        answers.flush()
        del result, error


class _Worker:
    def __init__(self) -> None:
        self.process = subprocess.Popen(
            [sys.executable, "-c", _START, *map(os.path.abspath, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        assert self.process.stdin and self.process.stdout
        self.requests: IO[bytes] = self.process.stdin
        self.answers: IO[bytes] = self.process.stdout
        self.last: Callable[[], File | None] = lambda: None

    def ask(self, limits: _Limits, function: Any, file: File, *rest: Any) -> tuple[Any, Exception | None, bool]:
        """The result or the error, and whether this worker is spent."""
        try:
            pickle.dump((limits, function, None if self.last() is file else file, *rest), self.requests)
            self.requests.flush()
            self.last = weakref.ref(file)
            result, error, is_spent = pickle.load(self.answers)
        except (OSError, EOFError, pickle.UnpicklingError):
            return None, _refusal(self.process.wait(), limits, file), True
        return result, error, is_spent

    def end(self) -> None:
        self.process.kill()
        self.process.wait()
        for pipe in (self.requests, self.answers):
            with suppress(OSError):
                pipe.close()


def _refusal(exit_code: int, limits: _Limits, file: File) -> InputError:
    taken = {_TOO_LARGE: f"{limits.memory // MEGABYTE} MB of memory", _TOO_SLOW: f"{limits.processor_seconds:.0f} s"}
    if exit_code == _TOO_LATE:
        check_time()
    if exit_code not in taken:
        return InputError("cannot read this file: its reader broke off, so it may be damaged", file.name)
    why = f"unpacking this file takes more than the limit of {taken[exit_code]}; "
    return InputError(coded("too-large", hinted(why, "save only the table, in a file of its own")), file.name)


_idle: dict[int, _Worker] = {}
"""By the process that started it, since a fork must not share its pipes."""
_turn = threading.Lock()


@atexit.register
def _end_worker() -> None:
    if worker := _idle.pop(os.getpid(), None):
        worker.end()


def in_worker(
    function: Callable[Concatenate[File, Arguments], Result],
    file: File,
    *arguments: Arguments.args,
    **options: Arguments.kwargs,
) -> Result:
    """What a module's function returns or raises for a file. Files take turns, so the limit holds for all together."""
    while not _turn.acquire(timeout=0.1):
        check_time()
    try:
        size = len(file.content)
        memory = MAX_BYTES + min(10 * size, _MOST_FOR_SIZE)
        limits = _Limits(memory, SECONDS + SECONDS_PER_MEGABYTE * size / MEGABYTE, seconds_left())
        if os.getpid() in _idle and _idle[os.getpid()].process.poll() is not None:  # as after Ctrl+C
            _end_worker()
        worker, is_spent = _idle.pop(os.getpid(), None) or _Worker(), True
        try:
            result: Result
            result, error, is_spent = worker.ask(limits, function, file, arguments, options)
        finally:
            if is_spent:
                worker.end()
            else:
                _idle[os.getpid()] = worker
    finally:
        _turn.release()
    if error:
        raise error
    return result
