"""What the user's library holds: its entries, which of them are rivals, and what a document carries of them."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from typing import Any

from ..base.errors import InputError, hinted, quoted, suggestion
from ..base.sentences import worded
from ..base.words import joined
from ..catalogue.editions import standing
from ..catalogue.model import code_key
from ..inputs.files import Folder
from ..inputs.library_folder import (
    HOLDS,
    KINDS,
    are_namesakes,
    digest,
    is_entry,
    kind_of_kept,
    parties,
    path_of,
    short_name,
)
from . import store
from .contents import Contents, contents_of
from .kept import Kept
from .price_lists import readable, rival_lists
from .shelf import Shelf, read_kept, shelf_of
from .wording import left_out


@dataclass(frozen=True)
class Entry:
    """`fault` is the warning of one that cannot be used."""

    file: Kept
    about: store.About = field(default_factory=store.About)
    contents: Contents = field(default_factory=Contents)
    fault: str | None = None

    @property
    def name(self) -> str:
        return short_name(self.file.name)

    @property
    def kind(self) -> str:
        return kind_of_kept(self.file.name)

    @property
    def id(self) -> str:
        """What tells it from an entry of another kind with its name."""
        return f"{self.kind}/{self.name}"

    @property
    def maker(self) -> str | None:
        return self.contents.maker or self.about.maker

    @property
    def source(self) -> str | None:
        return self.about.source or self.contents.source

    @property
    def added(self) -> str | None:
        return self.about.added or store.date_of(path_of(self.file.name))

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "kind": self.kind,
            "path": str(path_of(self.file.name)),
            "maker": self.maker,
            "series": list(self.contents.series),
            "edition": self.about.edition,
            "added": self.added,
            "corrected": self.about.corrected,
            "source": self.source,
            "count": self.contents.count,
            "ranges": list(map(asdict, self.contents.spans)),
            "fault": self.fault and worded(self.fault),
        }


@dataclass(frozen=True)
class Rivalry:
    """Two entries that rate or price the same things. If it `is_open`, the user has not said which holds."""

    one: Kept
    other: Kept
    is_open: bool

    @property
    def holding(self) -> Kept | None:
        pairs = ((self.one, self.other), (self.other, self.one))
        return next((one for one, other in pairs if one.name in other.yields_to and not self.is_open), None)

    def to_dict(self) -> dict[str, Any]:
        names = [short_name(one.name) for one in (self.one, self.other)]
        holds = self.holding and short_name(self.holding.name)
        return {"kind": kind_of_kept(self.one.name), "entries": names, "holds": holds}


def listed(folder: Folder | None = None) -> list[Entry]:
    folder = folder or Folder()
    shelf, found = shelf_of(folder), []
    errors = {file.content: error for file, error in shelf.faults}
    for name in (name for name in folder.kept() if kind_of_kept(name) in KINDS):
        file, contents = Kept(name, b""), Contents()
        try:
            file = Kept(name, folder.entry(name).content)
            error = errors.get(file.content) if kind_of_kept(name) in ("catalogue", "rules") else None
            contents = contents if error else contents_of(file, shelf)
        except InputError as raised:
            error = raised
        found.append(Entry(file, store.about(name, file.content), contents, left_out(file, error) if error else None))
    return found


def rivalries_among(shelf: Shelf, price_lists: tuple[Kept, ...]) -> list[Rivalry]:
    files, pairs = {one.name: one for one in shelf.catalogues}, dict[tuple[Kept, Kept], bool]()
    for (one, other), is_open in (pair for series in shelf.known.values() for pair in series.rivals.items()):
        pairs[files[one], files[other]] = pairs.get((files[one], files[other]), False) or is_open
    yields_to = {one.name: one.yields_to for one in price_lists}
    for pair in rival_lists(readable(price_lists, shelf.under()[0])[0]):
        pairs[pair] = len(standing((one.name for one in pair), yields_to)) == 2
    return [Rivalry(*pair, is_open) for pair, is_open in pairs.items()]


def rivalries(folder: Folder | None = None) -> list[Rivalry]:
    folder = folder or Folder()
    return rivalries_among(shelf_of(folder), read_kept(folder, folder.kept("prices"))[0])


def is_called(name: str, text: str) -> bool:
    """Whether a user's text means this entry: `AW`, `AW.yaml` or `catalogue/AW`."""
    own = short_name(name), path_of(name).name
    return text.casefold() in (one.casefold() for one in (*own, *(f"{kind_of_kept(name)}/{one}" for one in own)))


def refuse_unclear(text: str, names: Sequence[str]) -> None:
    if len(ids := [*{f"{kind_of_kept(one)}/{short_name(one)}".casefold(): one for one in names}.values()]) > 1:
        meant = joined([quoted(f"{kind_of_kept(one)}/{short_name(one)}") for one in ids], "or")
        raise InputError(hinted(f"{quoted(text)} can mean more than one entry; ", f"name it as {meant}"))


def find(text: str) -> Entry:
    """By its name in the library, or by the code of the one series that it holds."""
    every = listed()
    found = [one for one in every if is_called(one.file.name, text)] or [
        one for one in every if one.kind == "catalogue" and [*map(code_key, one.contents.series)] == [code_key(text)]
    ]
    if not found:
        hint = suggestion(text, dict.fromkeys(one.name for one in every)) if every else "it is empty"
        raise InputError(hinted(f"{quoted(text)} is not in the library; ", hint))
    refuse_unclear(text, [one.file.name for one in found])
    return found[0]


def carried(files: Mapping[str, bytes] | None = None) -> dict[str, bytes]:
    """Every entry in use, with the decisions between them, by the name that it has in a document that carries it.

    `files` are those of a document. What it carries already stays, beside any other edition that is kept here.
    """
    folder, found = Folder(embedded=files or {}), {}
    for name in folder.kept():
        with suppress(InputError):
            found[name] = folder.entry(name).content
    # The document may name a list of motors or prices by what it was called on another computer.
    for name, content in (files or {}).items():
        if is_entry(name) and kind_of_kept(name) != HOLDS and not any(are_namesakes(name, one) for one in found):
            found[name] = content
    digests = set(map(digest, found.values()))
    return {name: one for name, one in found.items() if kind_of_kept(name) != HOLDS or digests >= set(parties(name))}
