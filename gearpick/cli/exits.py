"""How a command ends. Exit code 1 means that nothing passes, so no mishap may end with it, or with a traceback."""

import errno
import os
import signal
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from typer.core import TyperGroup

from ..base.errors import InputError, every_error
from ..base.windows_runtime import naming_the_runtime
from .output import warn

BAD_INPUT, OWN_FAULT, BROKEN_PIPE = 2, 70, 141


def _silence() -> None:
    """Or Python would try again to write what is left, as it exits."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


@contextmanager
def _exiting() -> Iterator[None]:
    try:
        try:
            with naming_the_runtime():
                yield
        finally:
            sys.stdout.flush()
    except InputError as error:
        for one in every_error(error):
            warn(f"error: {one}")
        sys.exit(BAD_INPUT)
    except OSError as error:
        _silence()
        if isinstance(error, ConnectionError) or error.errno in (errno.EPIPE, errno.EINVAL):  # Windows says EINVAL
            sys.exit(BROKEN_PIPE)
        warn(f"error: {error.filename or 'cannot write the answer'}: {error.strerror or error}")
        sys.exit(BAD_INPUT)
    except MemoryError:
        warn("error: this takes more memory than there is; search fewer series or motors")
        sys.exit(BAD_INPUT)


class Commands(TyperGroup):
    """Typer would itself end a closed pipe with exit code 1, so that is caught within it."""

    def make_context(self, *arguments: Any, **options: Any) -> Any:
        with _exiting():
            return super().make_context(*arguments, **options)

    def invoke(self, context: Any) -> Any:
        with _exiting():
            return super().invoke(context)


@contextmanager
def ending_cleanly() -> Iterator[None]:
    """A signal to stop unwinds the stack, so that a file half written is removed."""
    for name in ("SIGTERM", "SIGHUP", "SIGQUIT", "SIGBREAK"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) != signal.SIG_IGN:
            signal.signal(number, lambda number, _: sys.exit(128 + number))
    try:
        yield
    except Exception as error:
        if os.environ.get("GEARPICK_DEBUG"):
            raise
        warn(f"error: this is a fault of gearpick ({type(error).__name__}: {error}); GEARPICK_DEBUG=1 shows where")
        sys.exit(OWN_FAULT)
