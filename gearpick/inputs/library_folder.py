"""The user's library: files that are kept once, and found by every scenario."""

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path, PureWindowsPath

PREFIX = "library:"
KINDS = ("catalogue", "motors", "prices", "rules")
_STRAY = re.compile(r"^\.|^#.*#$|^~\$|~$|\.(?:bak|orig|swp|tmp)$|^(?:desktop\.ini|thumbs\.db)$", re.IGNORECASE)
"""What editors, Office and Windows leave in a folder."""
_in_use: ContextVar[tuple[str, ...] | None] = ContextVar("library", default=None)


def home() -> Path:
    if own := os.environ.get("GEARPICK_HOME"):
        return Path(own).expanduser()
    from platformdirs import user_data_path

    return user_data_path("gearpick", appauthor=False)


def every_kept() -> tuple[str, ...]:
    """Each as `library:KIND/FILE`."""
    root = home()
    folders = {kind: sorted(os.listdir(root / kind)) for kind in KINDS if os.path.isdir(root / kind)}
    files = ((kind, name) for kind, own in folders.items() for name in own if os.path.isfile(root / kind / name))
    return tuple(f"{PREFIX}{kind}/{name}" for kind, name in files if not _STRAY.search(name))


def kind_of_kept(name: str) -> str:
    return name.removeprefix(PREFIX).partition("/")[0]


def short_name(name: str) -> str:
    return Path(name).stem


def path_of(name: str) -> Path:
    """Never outside the library, whatever a report says that it is called."""
    return home() / (kind if (kind := kind_of_kept(name)) in KINDS else KINDS[0]) / PureWindowsPath(name).name


@contextmanager
def using_library(names: Sequence[str]) -> Iterator[None]:
    """Within this, these are all the library holds, also where every other file is an upload."""
    token = _in_use.set(tuple(names))
    try:
        yield
    finally:
        _in_use.reset(token)


def in_use(by_default: bool) -> tuple[str, ...]:
    names = _in_use.get()
    return names if names is not None else every_kept() if by_default else ()
