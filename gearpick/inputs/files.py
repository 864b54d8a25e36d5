"""Where files come from, and how results are written."""

import os
import stat
import unicodedata
import uuid
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import BinaryIO

from ..base.errors import InputError, coded, hinted
from .encodings import decode
from .file_names import IS_WINDOWS, KEPT_FOR_A_DEVICE, has_wildcard, is_device_name, leads_nowhere
from .library_folder import (
    in_use,
    is_entry,
    is_projects_edition,
    kind_of_kept,
    names_in_use,
    path_of,
    short_name,
)

MEGABYTE = 1 << 20
MAX_FILE_BYTES = 20 * MEGABYTE


@dataclass(frozen=True)
class File:
    """A file's content, and the name that messages call it by."""

    name: str
    content: bytes

    @cached_property
    def _decoded(self) -> tuple[str, str | None]:
        if (decoded := decode(self.content)) is None:
            message = "this is not a text file in UTF-8, UTF-16 or a Windows code page"
            if self.content.count(0) == 1:
                line = self.content.count(b"\n", 0, self.content.index(0)) + 1
                raise InputError(f"{message}: this line holds a NUL character", self.name, line)
            raise InputError(message, self.name)
        return decoded

    @property
    def text(self) -> str:
        return self._decoded[0]

    @property
    def guess(self) -> str | None:
        """The text's encoding, if that had to be guessed."""
        return self._decoded[1]

    @property
    def warnings(self) -> tuple[str, ...]:
        warning = f"{self.name} is not UTF-8, and was read as {self.guess}; if names look wrong, save it as UTF-8"
        return (warning,) if self.guess else ()


def relative_path(path: Path, start: Path) -> str:
    try:
        return Path(os.path.relpath(path, start)).as_posix()
    except ValueError:  # another drive
        return path.absolute().as_posix()


@dataclass(eq=False)
class Archive:
    """Notes each file that is read, by its path from `root`. A file that is no longer there comes from `copies`."""

    root: Path
    copies: Mapping[str, bytes] = field(default_factory=dict)
    read: dict[str, bytes] = field(default_factory=dict)
    from_copies: dict[str, None] = field(default_factory=dict)
    prefers_copies: bool = False
    """So does one that is."""

    def fetch(self, path: Path, limit: int) -> File:
        name = relative_path(path, self.root)
        namesakes = [own for own in self.copies if own.rpartition("/")[2] == path.name]
        copy = name if name in self.copies else namesakes[0] if len(namesakes) == 1 else None
        if copy is None or (os.path.isfile(path) and not (self.prefers_copies and copy == name)):
            file = _read_disk(path, limit)
        else:
            file, self.from_copies[copy] = File(copy, self.copies[copy]), None
        self.read[name] = file.content
        return File(name, file.content)


def _within(file: File, limit: int) -> File:
    if len(file.content) > limit:
        raise InputError(coded("too-large", f"the file is larger than the limit of {limit // MEGABYTE} MB"), file.name)
    return file


@dataclass(frozen=True)
class Folder:
    """Resolves the paths that a file names. With `uploads`, they are the only files there are."""

    path: Path = Path()
    uploads: Mapping[str, bytes] | None = None
    archive: Archive | None = None
    embedded: Mapping[str, bytes] = field(default_factory=dict)
    """Those that the naming file holds itself. They come first."""

    def read(self, name: str, limit: int = MAX_FILE_BYTES, kind: str | None = None) -> File:
        """`kind` is that of the library's entries which a short name may mean."""
        if not name.strip():
            raise InputError("is empty; expected the name of a file")
        if kept := self.editions(name, kind):
            file = self.entry(kept[0], limit)
        elif name in (held := self.embedded if name in self.embedded else self.uploads or {}):
            file = File(name, held[name])
            if self.archive:
                self.archive.read[name] = file.content
        elif self.uploads is None:
            file = (self.archive.fetch if self.archive else _read_disk)(self._locate(name), limit)
        else:
            raise InputError(coded("no-file", "no file of this name was uploaded"), name)
        return _within(file, limit)

    @cached_property
    def _carried(self) -> dict[str, bytes]:
        """The entries of a library that the document holds."""
        return {name: own[name] for own in (self.uploads or {}, self.embedded) for name in own if is_entry(name)}

    @cached_property
    def _carried_as(self) -> dict[str, str]:
        local = {}
        for name in self._local() if self._carried else ():
            with suppress(InputError):
                local[name] = _read_disk(path_of(name), MAX_FILE_BYTES).content
        return names_in_use(local, self._carried)

    @cached_property
    def _only_carried(self) -> dict[str, bytes]:
        """By their names in use."""
        local = self._local() if self._carried else ()
        return {own: self._carried[name] for name, own in self._carried_as.items() if own not in local}

    def _local(self) -> tuple[str, ...]:
        return in_use(self.uploads is None)

    def kept(self, kind: str | None = None) -> list[str]:
        """The entries in use: the document's, then this computer's, which with uploads must be asked for."""
        carried = sorted(self._only_carried, key=lambda name: not is_projects_edition(name))
        return [name for name in (*carried, *self._local()) if kind in (None, kind_of_kept(name))]

    def is_carried(self, name: str) -> bool:
        """Whether only the document has this entry."""
        return name in self._only_carried

    def editions(self, name: str, kind: str | None = None) -> list[str]:
        """The entries that a name means, the project's first. A short name serves if no other file has it."""
        if is_entry(name):
            kind, wanted = kind_of_kept(name), short_name(name)
        elif name in self.embedded or (
            name in self.uploads if self.uploads is not None else os.path.exists(self._locate(name))
        ):
            return []
        else:
            wanted = name
        kept = self.kept(kind)
        names = [*self._carried_as.items(), *((one, one) for one in kept)]
        meant = (own for one, own in names if own in kept and short_name(one).casefold() == wanted.casefold())
        return sorted(dict.fromkeys(meant), key=lambda one: not is_projects_edition(one))

    def entry(self, name: str, limit: int = MAX_FILE_BYTES) -> File:
        """Just this one of those that are `kept`."""
        archive = self.archive
        if name in self._only_carried:
            content = self._only_carried[name]
        elif archive and name in archive.copies and not os.path.isfile(path_of(name)):
            content, archive.from_copies[name] = archive.copies[name], None
        else:
            content = _read_disk(path_of(name), limit).content
        if archive:
            archive.read[name] = content
        return _within(File(name, content), limit)

    def beside(self, name: str) -> "Folder":
        """The folder that paths inside the named file are relative to."""
        is_held = self.uploads is not None or name in self.embedded
        return self if is_held else Folder(self._locate(name).parent, None, self.archive, self._carried)

    def _locate(self, name: str) -> Path:
        path = self.path / name
        # A scenario written on Windows has backslashes in its paths.
        return path if "\\" not in name or os.path.exists(path) else self.path / name.replace("\\", "/")


_read_so_far: ContextVar[set[tuple[int, int]] | None] = ContextVar("read", default=None)


@contextmanager
def protecting_inputs(is_on: bool = True) -> Iterator[None]:
    """Within this, no file that has been read can be written, by whatever name or link."""
    token = _read_so_far.set(set() if is_on else None)
    try:
        yield
    finally:
        _read_so_far.reset(token)


def refuse_if_read(path: str | os.PathLike[str]) -> None:
    if os.path.isfile(path) and ((found := os.stat(path)).st_dev, found.st_ino) in (_read_so_far.get() or ()):
        raise InputError(
            coded("cannot-write", hinted("this is an input file; ", "write the result to another")), str(path)
        )


def _read_disk(path: Path, limit: int) -> File:
    try:
        if stat.S_ISDIR((found := path.stat()).st_mode):
            raise InputError("this is a folder, not a file", str(path))
        if (read := _read_so_far.get()) is not None:
            read.add((found.st_dev, found.st_ino))
        with path.open("rb") as stream:
            return File(str(path), stream.read(limit + 1))
    except (OSError, ValueError) as error:
        if isinstance(error, FileNotFoundError) or (has_wildcard(path.name) and not os.path.exists(path)):
            raise InputError(coded("no-file", "no such file"), str(path)) from None
        raise InputError(f"cannot read the file: {getattr(error, 'strerror', error)}", str(path)) from None


def packaged(path: Path) -> File:
    """A data file that ships with gearpick."""
    return File(path.name, path.read_bytes())


_UNSEEN = dict.fromkeys(map(ord, "\u00ad\ufffe\uffff"))
"""A soft hyphen, and the two characters that no workbook may hold."""


def printable(text: str) -> str:
    """Text with nothing in it that a terminal would obey."""
    if text.isprintable():
        return text
    kept = text.translate(_UNSEEN)
    return "".join(" " if unicodedata.category(sign) in ("Cc", "Cf", "Cs", "Zl", "Zp") else sign for sign in kept)


def _cannot_write(why: str, path: str | os.PathLike[str]) -> InputError:
    return InputError(coded("cannot-write", "cannot write the file: " + why), str(path))


def refuse_unwritable(path: str | os.PathLike[str]) -> None:
    """What can be known before a file is written."""
    if leads_nowhere(path):
        return
    if IS_WINDOWS and is_device_name(os.fspath(path)):
        raise _cannot_write(hinted(KEPT_FOR_A_DEVICE, "choose another"), path)
    if os.path.isdir(path):
        raise InputError("this is a folder, not a file", str(path))
    if not os.path.isdir(os.path.dirname(os.path.abspath(path))):
        raise _cannot_write("its folder does not exist", path)
    if not os.path.isfile(path):
        return
    # Replacing a file needs only the folder's permission.
    if not (os.stat(path).st_mode & 0o222 and os.access(path, os.W_OK)):
        raise _cannot_write("it is write-protected", path)
    try:
        os.close(os.open(path, os.O_WRONLY))
    except OSError:
        why = hinted(
            "it is open in another program, such as Excel, or not yours to change; ", "close it, or choose another name"
        )
        raise _cannot_write(why, path) from None


@contextmanager
def atomic_write(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """A stream that becomes the file at `path` only once it is written in full."""
    refuse_unwritable(path)
    refuse_if_read(path)
    try:
        if leads_nowhere(path) or (os.path.exists(path) and not os.path.isfile(path)):
            with open(path, "wb") as stream:  # a device or a pipe cannot be replaced
                yield stream
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".{target.name[:100]}.{uuid.uuid4().hex[:8]}.part")
        try:
            with draft.open("xb") as stream:
                yield stream
            refuse_if_read(path)  # a run that streams its answer reads as it writes
            refuse_unwritable(path)
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            draft.replace(target)
        finally:
            if os.path.exists(draft):
                draft.unlink()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise _cannot_write(str(error.strerror), path) from None
