"""Bringing a supplier's files into the user's library, as a new entry or as the correction of one."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from difflib import SequenceMatcher
from pathlib import PureWindowsPath
from typing import NamedTuple

from ...base.errors import InputError, hinted, quoted
from ...catalogue.built_in import Library
from ...catalogue.model import Heading, code_key
from ...catalogue.motors import built_in_lists
from ...importing.options import Options
from ...importing.readers.file_kinds import has_several_prices, is_yaml, kind_of_file
from ...importing.readers.price_cells import with_prices_corrected
from ...importing.readers.yaml_cells import Cells
from ...inputs.file_names import KEPT_FOR_A_DEVICE, is_device_name
from ...inputs.files import File
from ...inputs.library_folder import PREFIX
from ...inputs.pages.files import has_pages
from ...library import changes
from ...library.entries import Entry
from ...library.kept import Kept
from ...library.store import About
from ...rules.book import RuleBook
from .importing import Import, import_files
from .makers import MOST_SIGNS, as_code, laid_over, laid_over_remark, with_series_apart
from .recipes import keep_recipe, with_recipe

_NAME = re.compile(rf"\w[\w. -]{{0,{MOST_SIGNS - 1}}}")
_ENDINGS = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


class Added(NamedTuple):
    entry: Entry
    imported: Import | None = None
    remarks: Sequence[str] = ()
    twins: Sequence[str] = ()
    """Those of the remarks that a review has not shown beforehand."""


def name_for(text: str) -> str:
    return " ".join(filter(None, map(as_code, text.split())))[:MOST_SIGNS].strip()


def kind_of_files(files: Sequence[File], options: Options, book: RuleBook) -> str:
    """Whatever else has to be imported counts as a catalogue until it is read."""
    is_told = bool(options.mapping or options.kind) and not is_yaml(files[0])
    kind = "catalogue" if has_pages(files[0]) or files[1:] or is_told else kind_of_file(files[0], book.part_forms)
    return "catalogue" if kind == "prices" and has_several_prices(files[0]) else kind


def is_kept_as_it_is(files: Sequence[File], kind: str) -> bool:
    return not files[1:] and (kind == "prices" or is_yaml(files[0]))


def as_changed(file: File, kind: str, options: Options, known: Library) -> File:
    """A file that is not imported, with the user's corrections and its maker."""
    if not is_yaml(file):
        return with_prices_corrected(file, options.cells, known)
    if options.cells:
        cells = Cells(file)
        file = Cells(cells.with_texts(options.cells)).credited(cells)
    return Cells(file).with_maker(options.maker, options.recoded) if options.maker and kind == "catalogue" else file


def _prepared(files: Sequence[File], name: str, options: Options) -> tuple[Kept, Import | None]:
    """Makers' tables and pages are kept as the YAML that they import to; anything else as it is."""
    shelf = changes.whole_shelf()
    kind, imported = kind_of_files(files, options, shelf.book), None
    options = with_recipe(with_series_apart(options, files, shelf.known, name))
    if is_kept_as_it_is(files, kind):
        file = as_changed(files[0], kind, options, shelf.known)
        ending = PureWindowsPath(file.name).suffix.lower()
        content, ending = file.content, ".yaml" if is_yaml(file) else ending if ending in _ENDINGS else ".csv"
    else:
        imported = import_files(files, options, shelf.book)
        kind = imported.kind
        content, ending = imported.text.encode(errors="replace"), ".csv" if kind == "prices" else ".yaml"
    return Kept(f"{PREFIX}{kind}/{name}{ending}", content), imported


def _twins(entry: Entry, is_preferred: bool) -> Iterator[str]:
    """Series of another code that look like this one's earlier edition, which it therefore does not displace."""
    known = changes.whole_shelf().known
    for own in (known[key] for code in entry.contents.series if (key := code_key(code)) in known):
        units, maker = {(one.size, one.ratio) for one in own.units}, (entry.maker or "").casefold()
        for other in (one for one in known.values() if one is not own and any(part.entry for part in one.listings)):
            is_akin = maker and SequenceMatcher(None, maker, (other.heading.maker or "").casefold()).ratio() > 0.7
            if (is_akin or is_preferred) and 2 * len(units & {(one.size, one.ratio) for one in other.units}) > len(
                units
            ):
                yield (
                    f"It is kept as the series {own.code}, so the ratings of {other.code}, with the same sizes and "
                    f"ratios, still hold. If it is an edition of that, add it again under that code and maker."
                )


def _added(entry: Entry, imported: Import | None, is_preferred: bool = False) -> Added:
    if entry.kind != "catalogue":
        return Added(entry, imported)
    overlaid = map(laid_over_remark, laid_over(map(Heading, entry.contents.series)))
    twins = list(_twins(entry, is_preferred))
    return Added(entry, imported, [*overlaid, *twins], twins)


def add_files(
    files: Sequence[File],
    name: str | None,
    options: Options,
    may_replace: bool = False,
    edition: str | None = None,
    prefer: changes.Preference | None = None,
) -> Added:
    name = (name or "").strip() or as_code(options.series or PureWindowsPath(files[0].name).stem)
    allowed = f"Allowed: up to {MOST_SIGNS} letters, digits, spaces, _ . and -"
    refusal = InputError(hinted(f"{quoted(name)} is taken or malformed. ", allowed), key="--name")
    if not _NAME.fullmatch(name):
        raise refusal
    if is_device_name(name):  # on any system, since a library goes with its projects
        raise InputError(hinted(f"{quoted(name)}: {KEPT_FOR_A_DEVICE}", f"choose another. {allowed}"), key="--name")
    new, imported = _prepared(files, name, options)
    if new.name.startswith(f"{PREFIX}motors/") and name.lower() in built_in_lists():
        raise refusal
    about = About(options.maker, edition, ", ".join(PureWindowsPath(one.name).name for one in files))
    added = _added(
        changes.add(new, about, None if imported else files[0].name, may_replace, prefer), imported, bool(prefer)
    )
    if not imported:
        return added
    keep_recipe(imported.options, imported.learnt)
    said = []
    if imported.prices:
        try:
            changes.add(Kept(f"{PREFIX}prices/{name}.csv", imported.prices.encode()), about, None, may_replace, prefer)
            said.append(f"Its prices are kept as prices/{name}.")
        except InputError as error:
            said.append("Its prices are not kept: " + error.sentence)
    return added._replace(remarks=[*added.remarks, *said], twins=[*added.twins, *said])


def correct_entry(entry: Entry, file: File | None, options: Options, edition: str | None = None) -> Added:
    """By an edited copy, or by the cells and the maker in `options`. What differs is credited to the user."""
    file = file or File(PureWindowsPath(entry.file.name).name, entry.file.content)
    new, imported = _prepared([file], entry.name, replace(options, maker=other_maker(options.maker, entry)))
    if not new.name.startswith(f"{PREFIX}{entry.kind}/"):
        message = f"this is another kind of file than {quoted(entry.name)}, which is kept as {entry.kind}; "
        raise InputError(hinted(message, "add it as an entry of its own"), file.name)
    if not entry.fault and is_yaml(new) and is_yaml(entry.file):
        new = Kept(new.name, Cells(new).credited(Cells(entry.file)).content)
    return _added(changes.correct(entry, new, About(options.maker, edition), None if imported else file.name), imported)


def other_maker(maker: str | None, entry: Entry | None) -> str | None:
    """The maker that an entry has already changes nothing in it."""
    return None if entry and maker == entry.maker else maker
