"""Importing a supplier's files into the user's library."""

import re
from collections.abc import Sequence
from pathlib import PureWindowsPath
from typing import NamedTuple

from ...base.errors import InputError, hinted, quoted
from ...catalogue.motors import built_in_lists
from ...importing.readers.file_kinds import is_yaml, kind_of_file
from ...importing.readers.gearbox_rows import Options
from ...inputs.files import File
from ...inputs.pages.files import has_pages
from ...library.entries import Entry, add, rules_without
from .importing import Import, import_files


class Added(NamedTuple):
    entry: Entry
    imported: Import | None


def name_for(text: str) -> str:
    return re.sub(r"[^\w.-]+", "-", text).strip(".-")[:60]


def kind_of_files(files: Sequence[File], options: Options) -> str:
    """Whatever has to be imported counts as a catalogue until it is read."""
    is_told = bool(options.mapping or options.motors) and not is_yaml(files[0])
    return "catalogue" if has_pages(files[0]) or files[1:] or is_told else kind_of_file(files[0])


def add_files(files: Sequence[File], name: str | None, options: Options, may_replace: bool) -> Added:
    """Makers' tables and pages are kept as the YAML that they import to; anything else as it is."""
    first = PureWindowsPath(files[0].name)
    name = name or name_for(options.series or first.stem)
    if not re.fullmatch(r"\w[\w.-]{0,59}", name) or name.lower() in built_in_lists():
        raise InputError(
            hinted(f"{quoted(name)} is taken or malformed. ", "Allowed: up to 60 letters, digits, _ . and -"),
            key="--name",
        )
    kind, imported = kind_of_files(files, options), None
    content, ending = files[0].content, ".yaml" if is_yaml(files[0]) else re.sub(r"[^\w.]", "", first.suffix) or ".csv"
    if kind in ("catalogue", "motors") and (files[1:] or not is_yaml(files[0])):
        imported = import_files(files, options, rules_without(name))
        kind, content, ending = (
            "motors" if imported.motors else "catalogue",
            imported.text.encode(errors="replace"),
            ".yaml",
        )
    return Added(add(name, kind, ending, content, None if imported else files[0].name, may_replace), imported)
