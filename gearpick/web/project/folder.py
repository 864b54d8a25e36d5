"""The user's projects: one file each, which no save leaves half written or takes back to an older state."""

import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from filelock import FileLock

from ...base.errors import InputError, coded
from ...inputs.files import File, Folder, atomic_write
from ...inputs.library_folder import home
from ...scenario.machine import open_any
from .document import FILES_BEGIN
from .opening import project_of

ID = r"[0-9a-f]{12}"
_REVISION = re.compile(rb"# gearpick project, revision (\w+\.\d+), digest (\w+)\n")
_LOCK_SECONDS = 20


class Behind(Exception):
    """The file has changed since the writer read it."""


def folder(deleted: bool = False) -> Path:
    return home() / "projects" / ("deleted" if deleted else "")


def _id_of(path: Path) -> str:
    """A file that the user put here, or copied, has no id at the end of its name."""
    found = re.search(rf" \[({ID})\]$", path.stem)
    return found[1] if found else short_digest(os.fsencode(path.name))


def short_digest(content: bytes) -> str:
    """It has the form of an `ID`."""
    return hashlib.sha256(content).hexdigest()[:12]


def _paths(deleted: bool = False) -> dict[str, Path]:
    found = (one for one in sorted(folder(deleted).glob("*.yaml")) if one.is_file() and one.name[0] not in ".~")
    paths: dict[str, Path] = {}
    for path in found:
        paths[short_digest(os.fsencode(path.name)) if _id_of(path) in paths else _id_of(path)] = path
    return paths


def _revision(content: bytes) -> str:
    """The tab that wrote it, and that tab's count. A file that was edited since has only its digest."""
    found = _REVISION.match(content)
    return (
        found[1].decode()
        if found and found[2].decode() == short_digest(content[found.end() :])
        else short_digest(content)
    )


@contextmanager
def _alone() -> Iterator[None]:
    """Also against another server of the same user. Whatever is half written is then left over from a crash."""
    try:
        folder().mkdir(parents=True, exist_ok=True)
        with FileLock(folder() / ".lock", timeout=_LOCK_SECONDS):
            for left in folder().glob(".*.part"):
                left.unlink()
            yield
    except OSError as error:
        raise InputError(coded("cannot-write", f"cannot be used: {error.strerror or error}"), str(folder())) from None


def _opened(file: File) -> dict[str, Any]:
    return project_of(open_any(file.name, None, Folder(uploads={file.name: file.content})))


def _title(project: dict[str, Any]) -> str:
    return str(project["machine"].get("name") or project["axes"][0]["scenario"].get("name") or "Unnamed")


@lru_cache(maxsize=1024)
def _summary(path: Path, *changed: int) -> dict[str, Any]:
    try:
        project = _opened(File(path.name, path.read_bytes().partition(FILES_BEGIN.encode())[0]))["project"]
    except (InputError, OSError):
        try:  # it may need its files to say what its axes are
            project = _opened(File(path.name, path.read_bytes()))["project"]
        except (InputError, OSError) as error:
            return {"name": path.name, "axes": 0, "fault": str(error)}
    return {"name": _title(project), "axes": len(project["axes"])} | (
        {"edition": str(own)} if (own := project["machine"].get("revision")) else {}
    )


def listed() -> list[dict[str, Any]]:
    found = []
    for deleted in (False, True):
        for own, path in _paths(deleted).items():
            with suppress(FileNotFoundError):
                facts = path.stat()
                summary = _summary(path, facts.st_mtime_ns, facts.st_size, facts.st_ino)
                found.append(summary | {"id": own, "time": facts.st_mtime * 1000, "deleted": deleted})
    return found


def read(own: str, known: str | None = None) -> dict[str, Any] | None:
    """Only the revision, if that is the `known` one."""
    with _alone():
        if (path := _paths().get(own)) is None:
            return None
        content = path.read_bytes()
    revision = _revision(content)
    return {"revision": revision} | ({} if revision == known else _opened(File(path.name, content)))


def _is_same(own: str, opened: dict[str, Any]) -> bool:
    kept = read(own) or {}
    return all(kept.get(key) == opened[key] for key in ("project", "files"))


def id_for(own: str, opened: dict[str, Any]) -> str:
    """Of the project that the file with this digest opens. One that holds just the same, as after Save, is noted."""
    link, title = folder() / "opened" / own, _title(opened["project"])
    with suppress(InputError, OSError):
        if not link.exists() and own not in _paths():
            named = (one["id"] for one in listed() if one["name"] == title and not one["deleted"])
            if same := next((one for one in named if _is_same(one, opened)), None):
                link.parent.mkdir(exist_ok=True)
                with atomic_write(link) as stream:
                    stream.write(same.encode())
        if re.fullmatch(ID, linked := link.read_text("ascii", "replace")):
            return linked
    return own


def _is_due(now: str | None, base: str | None, revision: str) -> bool:
    """A tab may follow its own saves, whether or not it heard back from them."""
    (writer, _, count), (own, _, own_count) = (now or "").partition("."), revision.partition(".")
    if writer == own:
        return int(count) < int(own_count)
    if now != base:
        raise Behind
    return True


def write(own: str, base: str | None, revision: str, text: str, seconds: float | None = None) -> None:
    """`base` is the revision that the writer read; None for a new project. `seconds` is its date, if not now."""
    body = text.encode(errors="replace")
    content = f"# gearpick project, revision {revision}, digest {short_digest(body)}\n".encode() + body
    title = re.sub(r"[^\w-]+", " ", _title(_opened(File("The project", content))["project"]))[:50].strip()
    with _alone():
        old, named = _paths().get(own), folder() / f"{title or 'Unnamed'} [{own}].yaml"
        if old is None and own in _paths(deleted=True):
            raise Behind
        if not _is_due(_revision(old.read_bytes()) if old else None, base, revision):
            return
        with atomic_write(old or named) as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        if seconds:
            os.utime(old or named, (seconds, seconds))
        if old and old != named and old.stem.endswith(f"[{own}]"):
            with suppress(OSError):  # on Windows, while another program has it open
                old.rename(named)


def move(own: str, deleted: bool) -> None:
    """To the deleted projects, or back."""
    with _alone():
        if path := _paths(not deleted).get(own):
            folder(deleted).mkdir(exist_ok=True)
            target = folder(deleted) / path.name
            is_taken = target.exists() or own in _paths(deleted)
            path.rename(target.with_stem(f"{path.stem} [{os.urandom(6).hex()}]") if is_taken else target)
