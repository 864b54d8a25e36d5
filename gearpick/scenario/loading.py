"""Opening a scenario, and changing its keys."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..base.errors import InputError, coded, hinted, quoted, raise_all, sentence_of
from ..base.unit_systems import adopt
from ..inputs.document import (
    MAX_DEPTH,
    MAX_DOCUMENT_BYTES,
    MAX_VALUES,
    Document,
    KeyPath,
    from_data,
    key_name,
    read_document,
)
from ..inputs.embedded import MAX_PROJECT_BYTES, size_without_files, with_files_apart
from ..inputs.files import MAX_FILE_BYTES, MEGABYTE, File, Folder
from ..inputs.library_folder import EVERY_PRICE_LIST
from ..inputs.schema import file_keys
from ..inputs.validation import figures_of, validate
from .key_names import key_homes
from .mechanism.kinds import moves_in_angles
from .schema import ScenarioFile, TurntableFile

Source = str | os.PathLike[str] | Mapping[str, Any]
"""A file's path, or its content as a mapping."""
Changes = Mapping[str, Any]
"""New values by dotted key. None or empty text removes a key."""

_FILE_KEYS = file_keys(ScenarioFile)
_KINDS: dict[str | int, str] = {
    "prices": "prices",
    "catalogues": "catalogue",
    "rules": "rules",
    "motor": "motors",
    "parts": "parts",
}
"""Of the library's entries that each key may name."""
_ALTERNATIVES = (("torque", "power", "input_power"), ("radial", "transmission"))
"""Keys of `load` of which one stands for the others, so that setting one removes them."""
_READINGS = ("current", "power")
"""Keys of `measured` that stand for a torque likewise."""


@dataclass(frozen=True)
class Draft:
    """A scenario as written: not yet checked, and perhaps not yet complete."""

    document: Document
    folder: Folder

    def changed(self, changes: Changes | None, origin: str = "") -> "Draft":
        """This draft with keys set. Errors in them are blamed on `origin`."""
        if not changes:
            return self
        data, origins = self.document.data, dict(self.document.origins)
        leaves = list(_leaves(from_data(changes, origin).data, ()))
        setting = {path[1] for path, value in leaves if path[0] == "load" and path[1:] and value not in (None, "")}
        displaced = [key for keys in _ALTERNATIVES if setting & set(keys) for key in keys if key not in setting]
        removals: list[tuple[KeyPath, Any]]
        removals = [(("load", key), None) for key in displaced if self.written("load", key) is not None]
        reads = {path[1] for path, value in leaves if path[0] == "measured" and path[1:] and value not in (None, "")}
        if (is_measured := bool(reads & set(_READINGS))) != bool(setting & set(_ALTERNATIVES[0])):
            block, keys = ("load", _ALTERNATIVES[0]) if is_measured else ("measured", _READINGS)
            removals += [((block, key), None) for key in keys if self.written(block, key) is not None]
        flags = {path[:2] for path, value in leaves if path[0] == "parts" and path[2:] and value not in (None, "")}
        removals += [(path, None) for path in flags if not isinstance(self.written(*map(str, path)), dict | None)]
        if isinstance(code := self.written("pin"), str) and any(path[:1] == ("pin",) != path for path, _ in leaves):
            removals += [(("pin",), None), (("pin", "unit"), code)]
        for path, value in (*removals, *leaves):
            try:
                data = _assign(data, path, _parsed(value, origin))
            except ValueError as error:
                raise InputError(sentence_of(error), origin or None, None, ".".join(map(str, path))[:120]) from None
            origins[path] = origin
        return Draft(replace(self.document, data=data, origins=origins), self.folder)

    def having(self, key: str, value: Any) -> "Draft":
        """With this in place of all that a key at the top holds."""
        if not isinstance(self.document.data, dict):
            return self
        return Draft(replace(self.document, data=_assign(self.document.data, (key,), value)), self.folder)

    def written(self, *path: str) -> Any:
        """What stands at a key, unchecked; None if nothing does."""
        data = self.document.data
        for step in path:
            entries = data.items() if isinstance(data, dict) else ()
            data = next((value for key, value in entries if key_name(key) == step), None)
        return data

    @property
    def file_keys(self) -> set[tuple[str, ...]]:
        """The path of every key that may name a file."""
        kinds = own if isinstance(own := self.written("parts"), dict) else ()
        return _FILE_KEYS | {("parts", key_name(kind), "from") for kind in kinds}

    def read(self, name: str, *path: str | int, limit: int = MAX_FILE_BYTES) -> File:
        """The file that the key at `path` names."""
        try:
            return self.folder.read(name, limit, _KINDS.get(path[0]) if path else None)
        except InputError as error:
            raise self.document.error(path, sentence_of(error)) from None

    @property
    def turns(self) -> bool:
        """Whether its moves are in angles, as those of a turntable."""
        return moves_in_angles(self.written("mechanism", "kind"))

    def check_so_far(self) -> None:
        """Refuse what is wrong with a base scenario, which need not be complete."""
        try:
            self.checked()
        except InputError as error:
            errors, error.others = (error, *error.others), ()
            raise_all([one for one in errors if one.code not in ("missing", "needs-prices")])

    def with_kept_prices(self) -> "Draft":
        """The price lists of the user's library serve where none is named."""
        is_open = isinstance(self.document.data, dict) and not self.written("prices") and self.folder.kept("prices")
        return self.changed({"prices": EVERY_PRICE_LIST}) if is_open else self

    def checked(self) -> "Scenario":
        if (priced := self.with_kept_prices()) is not self:
            return priced.checked()
        if self.written("axes") is not None:
            words = hinted(
                "unknown key here: this is a machine; ", "`plan`, `report`, `enquiry`, `offers` and `compare` take one"
            )
            raise self.document.error(("axes",), coded("unknown-key", words))
        with figures_of(self.document) as warnings:
            file = validate(TurntableFile if self.turns else ScenarioFile, self.document, key_homes())
        adopt(file.units)
        return Scenario(self.document, self.folder, file, tuple(warnings))


@dataclass(frozen=True)
class Scenario(Draft):
    """A scenario whose keys have been checked."""

    file: ScenarioFile
    warnings: tuple[str, ...] = ()
    stated: "Scenario | None" = None
    """As it was before an order code settled some of its keys."""

    def unpinned(self) -> "Scenario":
        return (self.stated or self).changed({"pin": None}).checked()

    def value(self, key: str) -> Any:
        """The checked value of a dotted key; None if it is not given."""
        value: Any = self.file
        for step in key.split("."):
            value = getattr(value, step, None)
        return value

    def cases(self) -> dict[str, Draft]:
        drafts = {}
        for number, (name, changes) in enumerate(self.file.cases.items()):
            line = self.document.line(("cases", number if isinstance(self.written("cases"), list) else name))
            origin = ", ".join(
                filter(None, (self.document.name, f"line {line}" if line else None, f"case {quoted(name)}"))
            )
            drafts[name] = self.changed({"cases": None}).changed(changes, origin)
        return drafts

    @contextmanager
    def blaming(self, *path: str | int) -> Iterator[None]:
        """Turn a ValueError into an input error at this key."""
        try:
            yield
        except ValueError as error:
            raise self.document.error((*path, *getattr(error, "path", ())), sentence_of(error)) from None


def open_document(
    source: Source, folder: Folder, limit: int = MAX_DOCUMENT_BYTES, most: int = MAX_VALUES
) -> tuple[Document, Folder]:
    """A file or a mapping, and the folder that its paths are relative to."""
    if isinstance(source, Mapping):
        return with_files_apart(from_data(source, most=most), folder)
    if not isinstance(source, str | os.PathLike):
        raise InputError(f"expected a path or a mapping, found {quoted(source)}")
    name = os.fspath(source)
    file = folder.read(name, MAX_PROJECT_BYTES)
    if size_without_files(file.content) > limit:
        raise InputError(coded("too-large", f"the file is larger than the limit of {limit // MEGABYTE} MB"), file.name)
    return with_files_apart(read_document(file, most), folder.beside(name))


def open_draft(source: Source, files: Mapping[str, bytes] | None = None) -> Draft:
    return Draft(*open_document(source, Folder(uploads=files)))


def from_here(changes: Changes, draft: Draft) -> Changes:
    """Changes typed at a prompt name files from the working folder, where they are there."""
    if draft.folder.uploads is not None or draft.folder.path == Path():
        return changes
    return {
        key: os.path.abspath(value)
        if names_a_file(key) and isinstance(value, str | os.PathLike) and os.path.isfile(value)
        else value
        for key, value in changes.items()
    }


def names_a_file(key: str) -> bool:
    return (path := key_path(key)) in _FILE_KEYS or (len(path) == 3 and path[::2] == ("parts", "from"))


def key_path(key: str) -> KeyPath:
    steps = [key_name(step) for step in re.sub(r"\[(\d+)\]", r".\1", str(key)).split(".")]
    if len(steps) > MAX_DEPTH:
        raise InputError(coded("too-large", f"nested deeper than the limit of {MAX_DEPTH} levels"), key=str(key)[:60])
    return tuple(int(step) if re.fullmatch(r"[0-9]{1,6}", step) else step for step in steps)


def _leaves(changes: Mapping[str, Any], above: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    """A block of changes sets the keys inside it, and leaves their neighbours alone."""
    for key, value in changes.items():
        path = (*above, *key_path(key))
        if isinstance(value, Mapping) and value:
            yield from _leaves(value, path)
        else:
            yield path, value


def _parsed(value: Any, origin: str) -> Any:
    if not isinstance(value, str):
        return value
    if value.lstrip()[:1] in ("[", "{"):
        return read_document(File(origin, value.encode(errors="replace"))).data
    return None if value.strip().lower() in ("", "null") else value


def _assign(data: Any, path: KeyPath, value: Any) -> Any:
    """A copy of `data` with one key set; only the blocks on the way to it are copied."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        if not isinstance(data, list) or step >= len(data):
            raise ValueError(f"there is no entry {step} here; a list's entries count from 0")
        return [*data[:step], _assign(data[step], rest, value), *data[step + 1 :]]
    if data in (None, ""):
        if value is None:
            return None
        data = {}
    if not isinstance(data, dict):
        raise ValueError("no key can be set here" + ("; name the entry, from 0" if isinstance(data, list) else ""))
    written = next((key for key in data if key_name(key) == step), step)
    return data | {written: _assign(data.get(written), rest, value)}
