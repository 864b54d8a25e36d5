"""Adding to the user's library, listing it, and taking from it."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass

from ..base.errors import InputError, coded, hinted, quoted, sentence_of, suggestion
from ..catalogue.built_in import find_series
from ..catalogue.file.own_figures import sharing_figures
from ..importing.readers.motor_file import read_motors
from ..inputs.files import File, Folder, atomic_write
from ..inputs.library_folder import (
    HOLDS,
    KINDS,
    PREFIX,
    are_namesakes,
    digest,
    every_kept,
    is_entry,
    kind_of_kept,
    parties,
    path_of,
    short_name,
)
from ..rules.book import RuleBook, rule_book
from .overlay import library, read_prices


class NameTaken(InputError):
    """The library holds something else under this name."""


@dataclass(frozen=True)
class Entry:
    name: str
    kind: str
    path: str

    def to_dict(self) -> dict[str, str]:
        return {"name": self.name, "kind": self.kind, "path": self.path}


def _entry(name: str) -> Entry:
    return Entry(short_name(name), kind_of_kept(name), str(path_of(name)))


def listed() -> list[Entry]:
    return [_entry(name) for name in Folder().kept() if kind_of_kept(name) in KINDS]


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


def _checked_together(files: Sequence[File]) -> RuleBook:
    """Every scenario opens the whole library, so nothing may enter or leave it that would stop one."""
    catalogues, rules = sharing_figures(
        *([one for one in files if kind_of_kept(one.name) == kind] for kind in ("catalogue", "rules"))
    )
    known, book = library(catalogues), rule_book(rules)
    for series in known.values():
        book.method_for(series)
    for code in book.series_named:
        try:
            find_series(known, code)
        except ValueError as error:
            raise InputError("a rule file of the library names a series that it lacks: " + sentence_of(error)) from None
    return book


def _others(name: str) -> list[File]:
    return [
        File(one, path_of(one).read_bytes()) for one in every_kept() if short_name(one).casefold() != name.casefold()
    ]


def rules_without(name: str) -> RuleBook:
    """The library's rules, as they would be without this entry."""
    return _checked_together(_others(name))


def add(name: str, kind: str, ending: str, content: bytes, source: str | None, may_replace: bool) -> Entry:
    """An error names the `source`, the user's file that the content is a copy of."""
    new = File(f"{PREFIX}{kind}/{name}{ending}", content)
    others = _others(name)
    try:
        _checked_together([*others, new])
        if kind == "motors":
            read_motors(new)
        elif kind == "prices":
            read_prices(new, tuple(one for one in others if kind_of_kept(one.name) == "catalogue"))
    except InputError as error:
        own = source if error.file == new.name and source else error.file
        raise InputError(error.sentence, own, error.line, error.key) from None
    old = [one for one in every_kept() if short_name(one).casefold() == name.casefold()]
    if not may_replace and any(path_of(one).read_bytes() != content for one in old):
        message = hinted(f"the library holds another {quoted(name)}; ", "give --replace, or another --name")
        raise NameTaken(coded("name-taken", message))
    path_of(new.name).parent.mkdir(parents=True, exist_ok=True)
    with atomic_write(path_of(new.name)) as stream:
        stream.write(content)
    for one in old:
        if not path_of(one).samefile(path_of(new.name)):
            path_of(one).unlink()
    return _entry(new.name)


def _is_whole() -> bool:
    """A library that is broken already must let any file go."""
    try:
        return bool(_checked_together(_others("")))
    except InputError:
        return False


def remove(name: str) -> Entry:
    """By its name in the library, or by the code of the one series that it holds."""
    found = [
        one for one in every_kept() if name.casefold() in (short_name(one).casefold(), path_of(one).name.casefold())
    ]
    for one in (one for one in every_kept() if not found and kind_of_kept(one) == "catalogue"):
        if re.search(
            rf"(?im)^series:\n *- \{{code: \"?{re.escape(name)}\"?[,}}].*\n(?! *-)",
            path_of(one).read_text(errors="replace"),
        ):
            found = [one]
    if not found:
        hint = suggestion(name, map(short_name, every_kept())) if every_kept() else "it is empty"
        raise InputError(hinted(f"{quoted(name)} is not in the library; ", hint))
    if kind_of_kept(found[0]) in ("catalogue", "rules"):
        try:
            _checked_together(_others(short_name(found[0])))
        except InputError as error:
            if _is_whole():
                needed = hinted("another file of the library needs it, so ", "remove that first")
                raise InputError(needed + ": " + sentence_of(error)) from None
    path_of(found[0]).unlink()
    return _entry(found[0])
