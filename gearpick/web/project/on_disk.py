"""A project that a double click, or `serve FILE`, hands to the page."""

import json
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from ...inputs.files import Folder
from ...inputs.library_folder import in_use, using_library
from ..server.limits import MAX_REQUEST_BYTES
from .folder import id_for, short_digest
from .opening import open_files, without_entries_kept


class _Beside(Mapping[str, bytes]):
    """A file, and those that it names in its own folder or below. One that came by mail reaches no further."""

    def __init__(self, path: Path):
        self._folder, self._name = Folder(path.parent), path.name
        self._content = Folder().read(str(path), MAX_REQUEST_BYTES).content

    def __getitem__(self, name: str) -> bytes:
        if name == self._name:
            return self._content
        if (
            (path := PureWindowsPath(name)).anchor
            or ".." in path.parts
            or not (self._folder.path / path.as_posix()).is_file()
        ):
            raise KeyError(name)
        return self._folder.read(name, MAX_REQUEST_BYTES).content

    def __iter__(self) -> Iterator[str]:
        return iter([self._name])

    def __len__(self) -> int:
        return 1


def open_on_disk(path: Path) -> dict[str, Any]:
    """Its `id` is the same while the file is, so a second double click finds the work done since."""
    with using_library(in_use(True)):
        opened = open_files(_Beside(path))
    own = short_digest(json.dumps([str(path.resolve()), opened], sort_keys=True).encode())
    opened = without_entries_kept(opened)
    return opened | {"id": id_for(own, opened), "name": path.name}
