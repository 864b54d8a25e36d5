"""The user's library: files that are kept once, and found by every scenario. A document may carry such files too."""

import hashlib
import itertools
import os
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path, PurePosixPath, PureWindowsPath

PREFIX = "library:"
KINDS = ("catalogue", "motors", "parts", "prices", "rules")
HOLDS = "holds"
"""The folder of the user's decisions. The name of each file says which content holds over which."""
EVERY_PRICE_LIST = f"{PREFIX}prices"
_STRAY = re.compile(r"^\.|^#.*#$|^~\$|~$|\.(?:bak|orig|swp|tmp)$|^(?:desktop\.ini|thumbs\.db)$", re.IGNORECASE)
"""What editors, Office and Windows leave in a folder."""
_ENTRY = re.compile(rf"{PREFIX}(?:{'|'.join((*KINDS, HOLDS))})/.")
_OF_PROJECT = re.compile(r" \(project(?: \d+)?\)$")
_in_use: ContextVar[tuple[str, ...] | None] = ContextVar("library", default=None)


def home() -> Path:
    if own := os.environ.get("GEARPICK_HOME"):
        return Path(own).expanduser()
    from platformdirs import user_data_path

    return user_data_path("gearpick", appauthor=False)


def _everything() -> Iterator[tuple[str, bool]]:
    """Each name in the library's folders, and whether it is an entry's."""
    root = home()
    for kind in (kind for kind in (*KINDS, HOLDS) if os.path.isdir(root / kind)):
        for name in sorted(os.listdir(root / kind)):
            yield f"{PREFIX}{kind}/{name}", os.path.isfile(root / kind / name) and not _STRAY.search(name)


def every_kept() -> tuple[str, ...]:
    """Each as `library:KIND/FILE`."""
    return tuple(name for name, counts in _everything() if counts)


def stamp() -> str:
    """Changes whenever an entry or a decision does."""
    facts = []
    for name in every_kept():
        with suppress(OSError):
            found = path_of(name).stat()
            facts.append((name, found.st_mtime_ns, found.st_size))
    return digest(ascii(facts).encode())


def strays() -> list[str]:
    return [name for name, counts in _everything() if not counts and not name.endswith(".part")]


def is_entry(name: str) -> bool:
    return bool(_ENTRY.match(name))


def kind_of_kept(name: str) -> str:
    return name.removeprefix(PREFIX).partition("/")[0]


def short_name(name: str) -> str:
    """A project's edition has that of the entry which it rivals."""
    return _OF_PROJECT.sub("", PurePosixPath(name).stem)


def is_projects_edition(name: str) -> bool:
    return bool(_OF_PROJECT.search(PurePosixPath(name).stem))


def are_namesakes(one: str, other: str) -> bool:
    return kind_of_kept(one) == kind_of_kept(other) and short_name(one).casefold() == short_name(other).casefold()


def path_of(name: str) -> Path:
    """Never outside the library, whatever a report says that it is called."""
    return home() / (kind_of_kept(name) if is_entry(name) else KINDS[0]) / PureWindowsPath(name).name


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def decision(holding: str, yielding: str) -> str:
    """The name that records a decision between the contents with these digests."""
    return f"{PREFIX}{HOLDS}/{holding}-over-{yielding}.txt"


def parties(name: str) -> tuple[str, str]:
    """The digests in a decision's name."""
    holding, _, yielding = short_name(name).partition("-over-")
    return holding, yielding


def names_in_use(local: Mapping[str, bytes], carried: Mapping[str, bytes]) -> dict[str, str]:
    """For each entry that a document carries, its name beside the `local` ones.

    One with a local entry's content is that entry. One that only has its name is marked as the project's. A carried
    decision is left out if it would set a local entry aside, since this computer's user has not been asked.
    """
    by_content = {(kind_of_kept(name), content): name for name, content in reversed([*local.items()])}
    digests, found = set(map(digest, local.values())), dict[str, str]()
    for name in sorted(carried):
        if (kind := kind_of_kept(name)) == HOLDS:
            found |= {name: name} if parties(name)[1] not in digests else {}
        elif same := name if local.get(name) == carried[name] else by_content.get((kind, carried[name])):
            found[name] = same
        elif is_projects_edition(name) or not any(are_namesakes(name, one) for one in local):
            found[name] = name
        else:
            marks = (f" (project{f' {number}' * (number > 1)})" for number in itertools.count(1))
            free = (f"{PREFIX}{kind}/{short_name(name)}{mark}{PurePosixPath(name).suffix}" for mark in marks)
            found[name] = next(one for one in free if one not in carried and one not in found.values())
    return found


@contextmanager
def using_library(names: Sequence[str]) -> Iterator[None]:
    """Within this, these are all the library holds, also where every other file is an upload."""
    token = _in_use.set(tuple(names))
    try:
        yield
    finally:
        _in_use.reset(token)


def is_left_out() -> bool:
    return _in_use.get() == ()


def is_switched_off() -> bool:
    return is_left_out() and bool(every_kept())


def in_use(by_default: bool) -> tuple[str, ...]:
    names = _in_use.get()
    return names if names is not None else every_kept() if by_default else ()
