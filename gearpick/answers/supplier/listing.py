"""All that the user's library holds, as `catalogue list` and the page show it."""

from dataclasses import dataclass
from typing import Any

from ...base.sentences import worded
from ...inputs.files import Folder
from ...inputs.library_folder import is_switched_off, kind_of_kept, path_of, short_name, strays
from ...library import store
from ...library.entries import Entry, Rivalry, listed, rivalries
from ...library.shelf import shelf_of


@dataclass(frozen=True)
class Retired:
    """What was replaced or removed on the day `retired`, and can be brought back."""

    number: int
    name: str
    kind: str
    about: store.About
    retired: str | None

    def to_dict(self) -> dict[str, Any]:
        return {
            "number": self.number,
            "name": self.name,
            "kind": self.kind,
            **vars(self.about),
            "retired": self.retired,
        }


@dataclass(frozen=True)
class Holdings:
    """`strays` are in the library's folders and are no entries."""

    entries: list[Entry]
    rivalries: list[Rivalry]
    earlier: list[Retired]
    strays: list[str]
    remarks: tuple[str, ...]

    @property
    def warnings(self) -> list[str]:
        return [worded(text) for text in (*(one.fault for one in self.entries), *self.remarks) if text]

    def to_dict(self) -> dict[str, Any]:
        return {
            "library": [one.to_dict() for one in self.entries],
            "rivals": [one.to_dict() for one in self.rivalries],
            "earlier": [one.to_dict() for one in self.earlier],
            "strays": [str(path_of(name)) for name in self.strays],
            "warnings": self.warnings,
        }


def _retired(one: store.Earlier) -> Retired:
    about = store.about(one.name, store.content_of(one.path) or b"")
    return Retired(one.number, short_name(one.name), kind_of_kept(one.name), about, store.date_of(one.path))


def holdings() -> Holdings:
    if is_switched_off():
        return Holdings([], [], [], [], ())
    return Holdings(listed(), rivalries(), [*map(_retired, store.earlier())], strays(), shelf_of(Folder()).remarks)
