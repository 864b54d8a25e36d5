"""The library on disk. Each change takes effect by one rename, and what is written before that counts for nothing.

Beside the folders of the entries, `about/` has what is known of each content, `holds/` the decisions, and `earlier/`
what was replaced or removed.
"""

import datetime
import json
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from ..base.errors import InputError, coded, hinted
from ..inputs.files import atomic_write, protecting_inputs
from ..inputs.library_folder import (
    HOLDS,
    KINDS,
    PREFIX,
    are_namesakes,
    decision,
    digest,
    every_kept,
    home,
    kind_of_kept,
    parties,
    path_of,
    short_name,
    using_library,
)

LONGEST_WAIT = 60
"""Seconds, for another change to end."""
_ABOUT, _EARLIER = "about", "earlier"


@dataclass(frozen=True)
class About:
    """What is known of an entry beyond its content. None of it affects an answer."""

    maker: str | None = None
    edition: str | None = None
    source: str | None = None
    added: str | None = None
    corrected: str | None = None


@dataclass(frozen=True)
class Earlier:
    """What the entry `name` held until it was replaced or removed."""

    number: int
    name: str
    path: Path


def today() -> str:
    return datetime.date.today().isoformat()


def date_of(path: Path) -> str | None:
    with suppress(OSError, ValueError, OverflowError):
        return datetime.date.fromtimestamp(path.stat().st_mtime).isoformat()
    return None


def content_of(path: Path) -> bytes | None:
    with suppress(OSError):
        return path.read_bytes()
    return None


@contextmanager
def changing() -> Iterator[None]:
    """Within this, nothing else changes the library, and all of it is in use."""
    from filelock import FileLock, Timeout

    try:
        home().mkdir(parents=True, exist_ok=True)
        with FileLock(home() / ".library.lock", timeout=LONGEST_WAIT), protecting_inputs(False):
            for folder in (*KINDS, HOLDS, _ABOUT, _EARLIER):
                for left in (home() / folder).rglob(".*.part"):
                    left.unlink()
            with using_library(every_kept()):
                yield
    except Timeout:
        message = hinted("another gearpick is changing the library; ", "try again when it has finished")
        raise InputError(coded("cannot-write", message)) from None
    except OSError as error:
        raise InputError(coded("cannot-write", f"cannot write to the library: {error.strerror}"), str(home())) from None


def _write(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path) as stream:
        stream.write(content)
        stream.flush()
        os.fsync(stream.fileno())


def _about_path(name: str, content: bytes) -> Path:
    return home() / _ABOUT / kind_of_kept(name) / f"{short_name(name).casefold()}.{digest(content)}.json"


def about(name: str, content: bytes) -> About:
    """Nothing is known of a file that was put there or edited by hand, or by an earlier release."""
    with suppress(OSError, ValueError, AttributeError, RecursionError):
        known = json.loads(_about_path(name, content).read_bytes())
        return About(**{one.name: text for one in fields(About) if isinstance(text := known.get(one.name), str)})
    return About()


def _every_earlier() -> list[Earlier]:
    paths = ((kind, path) for kind in KINDS for path in (home() / _EARLIER / kind).glob("*"))
    found = [
        Earlier(int(named[1]), f"{PREFIX}{kind}/{named[2]}", path)
        for kind, path in paths
        if (named := re.fullmatch(r"([0-9]{1,9})\.(.+)", path.name)) and path.is_file()
    ]
    return sorted(found, key=lambda one: -one.number)


def earlier() -> list[Earlier]:
    """The latest first. Each content of a name is there once, and not while it is in use."""

    def key(name: str, path: Path) -> tuple[str, str, str]:
        return kind_of_kept(name), short_name(name).casefold(), digest(content_of(path) or b"")

    every, found = _every_earlier(), dict[tuple[str, str, str], Earlier]()
    in_use = {key(name, path_of(name)) for name in every_kept() if every}
    for one in every:
        found.setdefault(key(one.name, one.path), one)
    return [one for own, one in found.items() if own not in in_use]


def _next_earlier(name: str) -> Path:
    number = max((one.number for one in _every_earlier()), default=0) + 1
    return home() / _EARLIER / kind_of_kept(name) / f"{number}.{path_of(name).name}"


def decisions() -> list[tuple[str, str]]:
    """Each with the digest of what holds, and that of what yields."""
    return [parties(name) for name in every_kept() if kind_of_kept(name) == HOLDS]


def decide(holding: str, yielding: str) -> None:
    path, opposite = path_of(decision(holding, yielding)), path_of(decision(yielding, holding))
    if opposite.is_file():
        opposite.replace(path)
    else:
        _write(path, b"Of two entries of the library, the first holds. This file's name gives their digests.\n")


def put(name: str, content: bytes, known: About, decided: Iterable[tuple[str, str]] = ()) -> None:
    """In place of any namesake. What enters the library has no decision to its name but those `decided`."""
    own, kept = digest(content), {one: content_of(path_of(one)) for one in every_kept()}
    for one in kept if content not in kept.values() else ():
        if kind_of_kept(one) == HOLDS and own in parties(one):
            path_of(one).unlink()
    for pair in decided:
        decide(*pair)
    namesakes = [one for one in kept if are_namesakes(one, name)]
    for one in namesakes[1:]:
        take_out(one)
    _write(_about_path(name, content), json.dumps(asdict(known), indent=1).encode())
    for old in namesakes[:1]:
        if kept[old] != content:
            _write(_next_earlier(old), path_of(old).read_bytes())
        if old != name:  # files are known by their content, so the old one is as good under another ending
            path_of(old).replace(path_of(name))
    _write(path_of(name), content)


def take_out(name: str) -> None:
    (place := _next_earlier(name)).parent.mkdir(parents=True, exist_ok=True)
    path_of(name).replace(place)
    with suppress(OSError):
        os.utime(place)
