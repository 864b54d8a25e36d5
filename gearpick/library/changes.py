"""Adding to the library, correcting, removing and restoring an entry, and deciding between two."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Literal

from ..base.errors import InputError, coded, hinted, quoted, sentence_of, suggestion
from ..inputs.files import MAX_FILE_BYTES, MEGABYTE, Folder
from ..inputs.library_folder import are_namesakes, digest, every_kept, kind_of_kept, short_name, using_library
from . import store
from .contents import contents_of
from .entries import Entry, find, is_called, listed, refuse_unclear, rivalries, rivalries_among
from .kept import Kept
from .shelf import Shelf, read_kept, series_lacking, sound

Preference = Literal["new", "old"]


class NameTaken(InputError):
    """The library holds something else of this kind under this name."""


def _files(*kinds: str) -> tuple[Kept, ...]:
    with using_library(every_kept()):
        folder = Folder()
        return read_kept(folder, [name for kind in kinds for name in folder.kept(kind)], once=False)[0]


def _with(files: Sequence[Kept], name: str, new: Kept | None) -> tuple[Kept, ...]:
    """As they would be with `new` in place of this entry."""
    others = [one for one in files if not are_namesakes(one.name, name)]
    every = sorted([*others, *([new] if new else ())], key=lambda one: one.name)
    return tuple({(kind_of_kept(one.name), one.content): one for one in reversed(every)}.values())[::-1]


def whole_shelf() -> Shelf:
    return sound(_with(_files("catalogue", "rules"), "", None))


def _checked(name: str, new: Kept | None) -> Shelf:
    """Nothing may enter or leave the library that would leave a sound entry faulty."""
    before = whole_shelf()
    if kind_of_kept(name) not in ("catalogue", "rules"):
        return before
    after = sound(_with(_files("catalogue", "rules"), name, new))
    excused = {file.content for file, _ in before.faults} - {new and new.content}
    for file, error in after.faults:
        if file.content not in excused:
            raise error
    lacked = [one for one in series_lacking(before) if not new or not are_namesakes(one[0], name)]
    for rules, code in (one for one in series_lacking(after) if one not in lacked):
        hint = suggestion(code, [one.code for one in after.known.values()])
        raise InputError(hinted(f"it has rules for {quoted(code)}, which is not a series; ", hint), rules, key="series")
    return after


def _rivals(new: Kept, shelf: Shelf) -> list[Kept]:
    prices = _with(_files("prices"), new.name, new) if kind_of_kept(new.name) == "prices" else ()
    pairs = ((one.one, one.other) for one in rivalries_among(shelf, prices))
    return [other for pair in pairs for one, other in (pair, pair[::-1]) if one.content == new.content]


def _put(
    new: Kept,
    about: store.About,
    source: str | None,
    prefer: Preference | None,
    decided: Sequence[tuple[str, str]] = (),
) -> Entry:
    """An error names the `source`, the user's file that the content is a copy of."""
    try:
        if len(new.content) > MAX_FILE_BYTES:
            limit = f"it would be larger than the limit of {MAX_FILE_BYTES // MEGABYTE} MB for an entry"
            raise InputError(coded("too-large", limit), new.name)
        contents_of(new, shelf := _checked(new.name, new))
    except InputError as error:
        own = source if error.file == new.name and source else error.file
        raise InputError(error.sentence, own, error.line, error.key) from None
    pairs = [(digest(new.content), digest(one.content)) for one in (_rivals(new, shelf) if prefer else ())]
    store.put(
        new.name, new.content, about, [*decided, *(pair if prefer == "new" else (pair[1], pair[0]) for pair in pairs)]
    )
    with using_library(every_kept()):
        return next(one for one in listed() if one.file.name == new.name)


def add(
    new: Kept,
    about: store.About,
    source: str | None = None,
    may_replace: bool = False,
    prefer: Preference | None = None,
) -> Entry:
    """`prefer` says which holds where it rates or prices what another entry does."""
    with store.changing():
        old = [one for one in listed() if are_namesakes(one.file.name, new.name)]
        if any(one.file.content != new.content for one in old) and not may_replace:
            taken = f"the library holds another {quoted(short_name(new.name))}; "
            raise NameTaken(coded("name-taken", hinted(taken, "give --replace, or another --name")))
        known = store.about(new.name, new.content) if old else store.About()
        about = replace(known, **{key: text for key, text in vars(about).items() if text})
        return _put(new, replace(about, added=about.added or store.today()), source, prefer)


def correct(old: Entry, new: Kept, about: store.About, source: str | None = None) -> Entry:
    """It stays the same edition, with its date, its source and what was decided about it."""
    with store.changing():
        if (now := find(old.id)).file.content != old.file.content:
            raise InputError(hinted(f"{quoted(old.name)} has changed meanwhile; ", "open it again"))
        known = replace(now.about, added=now.added, source=now.source)
        known = replace(known, corrected=store.today()) if new.content != now.file.content else known
        was, own = digest(now.file.content), digest(new.content)
        kept = [(own if one == was else one, own if other == was else other) for one, other in store.decisions()]
        about = replace(known, maker=about.maker or known.maker, edition=about.edition or known.edition)
        return _put(new, about, source, None, [pair for pair in kept if own in pair and pair[0] != pair[1]])


def remove(text: str) -> Entry:
    with store.changing():
        entry = find(text)
        try:
            _checked(entry.file.name, None)
        except InputError as error:
            needed = hinted("another file of the library needs it, so ", "remove that first")
            raise InputError(needed + ": " + sentence_of(error)) from None
        store.take_out(entry.file.name)
        return entry


def restore(text: str, number: int | None = None, prefer: Preference | None = None) -> Entry:
    """What was last replaced or removed under this name, or else that of this number. What it replaces is kept."""
    with store.changing():
        every = store.earlier()
        if not (found := [one for one in every if is_called(one.name, text)]):
            names = dict.fromkeys(short_name(one.name) for one in every)
            hint = suggestion(text, names) if every else "nothing has been"
            raise InputError(hinted(f"nothing called {quoted(text)} has been replaced or removed; ", hint))
        if not (meant := [one for one in found if number in (None, one.number)]):
            allowed = f"Allowed: {', '.join(str(one.number) for one in found)}"
            raise InputError(hinted(f"{quoted(text)} has no earlier version {number}. ", allowed), key="--number")
        refuse_unclear(text, [one.name for one in meant])
        old = Kept(meant[0].name, meant[0].path.read_bytes())
        return _put(old, store.about(old.name, old.content), str(meant[0].path), prefer)


def prefer(text: str, over: str | None = None) -> tuple[Entry, list[str]]:
    """Let an entry hold over one rival, or over all that it has. With the names of those."""
    with store.changing():
        entry, only = find(text), over and find(over).file.content
        pairs = (pair for one in rivalries() for pair in ((one.one, one.other), (one.other, one.one)))
        rivals = [other for one, other in pairs if one.content == entry.file.content and only in (None, other.content)]
        if not rivals:
            which = f"{quoted(over)} rates or prices nothing" if over else "no other entry rates or prices anything"
            raise InputError(f"there is nothing to decide: {which} that {quoted(entry.name)} does")
        for one in rivals:
            store.decide(digest(entry.file.content), digest(one.content))
        return entry, [short_name(one.name) for one in rivals]
