"""The library as one document sees it: each entry read, with the user's decisions, and without what is faulty."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from ..base.errors import InputError, quoted
from ..base.sentences import Sentence, by_place
from ..catalogue.built_in import Library
from ..catalogue.file.own_figures import sharing_figures
from ..catalogue.model import code_key
from ..inputs.files import File, Folder
from ..inputs.library_folder import HOLDS, digest, is_projects_edition, kind_of_kept, parties, short_name
from ..rules.book import RuleBook, rule_book
from .kept import Kept
from .overlay import library
from .wording import called, left_out


@dataclass(frozen=True)
class Shelf:
    """`faults` are the entries that are left out, each with its error."""

    catalogues: tuple[Kept, ...] = ()
    rules: tuple[Kept, ...] = ()
    faults: tuple[tuple[Kept, InputError], ...] = ()
    remarks: tuple[str, ...] = ()

    @property
    def warnings(self) -> tuple[str, ...]:
        return (*(left_out(*fault) for fault in self.faults), *self.remarks)

    def under(self, catalogues: Sequence[File] = (), rules: Sequence[File] = ()) -> list[tuple[File, ...]]:
        """Its catalogues and its rule files, each followed by these. To name an entry changes nothing."""
        held = {(one.name, one.content) for one in (*self.catalogues, *self.rules)}
        own = ([one for one in files if (one.name, one.content) not in held] for files in (catalogues, rules))
        return sharing_figures(
            *([*dict.fromkeys([*kept, *more])] for kept, more in zip((self.catalogues, self.rules), own, strict=True))
        )

    @property
    def known(self) -> Library:
        return library(self.under()[0])

    @property
    def book(self) -> RuleBook:
        return rule_book(self.under()[1])


def read_kept(
    folder: Folder, names: Sequence[str], once: bool = True
) -> tuple[tuple[Kept, ...], tuple[tuple[Kept, InputError], ...]]:
    """The entries that can be read, each with those that hold over it; and the others. A copy counts `once`."""
    files, faults = dict[tuple[str, bytes], Kept](), []
    for name in names:
        try:
            content = folder.entry(name).content
        except InputError as error:
            faults.append((Kept(name, b""), error))
        else:
            files.setdefault(
                (kind_of_kept(name) if once else name, content), Kept(name, content, folder.is_carried(name))
            )
    decisions = folder.kept(HOLDS) if len(files) > 1 else []
    decided, used = _decided(tuple(files.values()), tuple(decisions))
    for name in used if folder.archive else ():
        folder.entry(name)  # so that a report holds it
    return decided, tuple(faults)


@lru_cache(maxsize=16)
def _decided(files: tuple[Kept, ...], decisions: tuple[str, ...]) -> tuple[tuple[Kept, ...], list[str]]:
    names = {digest(one.content): one.name for one in files} if decisions else {}
    used = [one for one in decisions if names.keys() >= set(parties(one))]
    pairs = [tuple(names[party] for party in parties(one)) for one in used]
    return tuple(
        Kept(one.name, one.content, one.is_carried, frozenset(first for first, second in pairs if second == one.name))
        for one in files
    ), used


def shelf_of(folder: Folder) -> Shelf:
    names = [name for name in folder.kept() if kind_of_kept(name) in ("catalogue", "rules")]
    files, unread = read_kept(folder, names)
    found = sound(files)
    return Shelf(found.catalogues, found.rules, (*unread, *found.faults), found.remarks) if unread else found


def _of(files: Sequence[Kept]) -> Shelf:
    catalogues = tuple(one for one in files if kind_of_kept(one.name) == "catalogue")
    return Shelf(catalogues, tuple(one for one in files if kind_of_kept(one.name) == "rules"))


def fault_in(files: Sequence[Kept]) -> InputError | None:
    """Why these catalogues and rule files cannot be used together."""
    try:
        shelf = _of(files)
        known, book = shelf.known, shelf.book
        for series in (one for one in known.values() if any(own.entry for own in one.listings)):
            book.method_for(series)
    except InputError as error:
        return error
    return None


def _precedence(file: Kept) -> int:
    """Where two cannot be used together, this computer's own stays."""
    return 2 if is_projects_edition(file.name) else int(file.is_carried)


def _to_blame(error: InputError, files: Sequence[Kept], suspects: Sequence[Kept]) -> Kept:
    def is_cause(file: Kept) -> bool:
        return str(fault_in([one for one in files if one is not file])) != str(error)

    tests: list[Callable[[Kept], bool]] = [lambda file: file.name == error.file, is_cause]
    return next((one for test in tests for one in suspects if test(one)), suspects[-1])


@lru_cache(maxsize=8)
def sound(files: tuple[Kept, ...]) -> Shelf:
    """Of catalogues and rule files, those that can be used together."""
    if not files:
        return Shelf()
    faults: dict[Kept, InputError] = {}
    if fault_in(files):
        # A carried rule file may amend a method that a local one defines, and must then come after it.
        later = [one for one in files if _precedence(one) == 1]
        if later and not fault_in(moved := (*(one for one in files if one not in later), *later)):
            return sound(moved)
        for level in sorted(set(map(_precedence, files))):
            while error := fault_in(tried := [one for one in files if _precedence(one) <= level and one not in faults]):
                faults[_to_blame(error, tried, [one for one in tried if _precedence(one) == level])] = error
    shelf = _of([one for one in files if one not in faults])
    return Shelf(shelf.catalogues, shelf.rules, tuple(faults.items()), tuple(_remarks(shelf)))


def series_lacking(shelf: Shelf) -> list[tuple[str, str]]:
    """Each rule file that names a series which is not there, with that code."""
    named = ((one.document.name or "", code) for one in shelf.book.amendments for code in one.file.series or ())
    return [(name, code) for name, code in named if code_key(code) not in shelf.known]


def _remarks(shelf: Shelf) -> list[str]:
    rivals = [
        Sentence(
            f"the project carries another edition of the rules {quoted(short_name(one.name))}. The rules of both "
            "hold; where both set one value, that of your library does"
        )
        for one in shelf.rules
        if is_projects_edition(one.name)
    ]
    lacking = [
        f"{called(name)} has rules for {quoted(code)}, and there is no such series; "
        + by_place("`gearpick catalogue list` lists them", page="add it to your library")
        for name, code in series_lacking(shelf)
    ]
    return [*rivals, *lacking]
