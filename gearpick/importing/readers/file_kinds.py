"""A user's files, recognised by their content: YAML or tables; of gearboxes, motors or prices."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress

from ...base.errors import InputError, hinted, quoted
from ...catalogue.file.reading import read_listings
from ...catalogue.parts.model import PartForm
from ...inputs.document import key_name, read_document
from ...inputs.files import File
from ...inputs.pages.files import has_pages
from ...inputs.tables.headings import heading_name
from ...inputs.tables.workbook import is_workbook
from ...inputs.validation import figures_of
from ..layout.sources import Corrections, tables_in
from ..meaning.columns import DECLARED, read_overrides
from ..meaning.vocabulary import words_of
from ..options import Options
from ..physics.kinds import Kind, kinds_of_table
from ..physics.understanding import Understood, understand
from .gearbox_tables import read_gearboxes
from .reading import Reading

MAX_CATALOGUE_VALUES = 2_000_000
_PRICE = "price|preis|prezzo|prix|precio"
_YAML = re.compile(
    r"\A\s*\{|^\s*(?:(?:tables|adapters|rules|values|series|motors|parts|rows|disable|ranges|stated|covers)"
    r"\s*:\s*(?:[\[{#].*)?$|schema\s*:\s*\d+\s*$)",
    re.I | re.M,
)


def is_yaml(file: File) -> bool:
    return not is_workbook(file) and not has_pages(file) and _YAML.search(file.text) is not None


def tables_of(
    files: Sequence[File], options: Options, kinds: Mapping[str, Kind], fixes: Corrections | None = None
) -> list[Understood]:
    """Those of one kind, which is the first of `kinds` that any is soundly read as, unless it is told."""
    fixes, overrides = fixes or Corrections(options.cells), read_overrides(options.mapping, kinds)
    others = {word for kind in kinds.values() if not kind.laws for word in words_of(kind.section)}
    every = [
        understand(one, kinds, options, overrides)
        for file in files
        for one in tables_in(file, overrides, others, options.pages, fixes)
    ]
    if unused := [key for key in options.cells if key not in fixes.used]:
        absent = f"no table has the cell {quoted(unused[0])}; "
        raise InputError(hinted(absent, "--review shows their names", "undo that change"), key="--cell")
    firsts = [one for ranked in every for one in ranked[0]]
    order = sorted(kinds, key="prices".__eq__)
    sound = (name for name in order if any(one.is_sound and one.kind.name == name for one in firsts))
    likeliest = max(firsts, key=lambda one: (one.is_likely, one.score)).kind.name if firsts else None
    kind = options.kind or next(sound, likeliest)
    free = [ranked for ranked in every if ranked[0][0].kind.name == kind or not any(one.is_sound for one in ranked[0])]
    tables = [one for ranked in free or every for own in ranked for one in own if one.kind.name == kind]
    mapped = {column.mapped_by for ranked in every for own in ranked for one in own for column in one.columns}
    if lost := [key for key, own in overrides.items() if own.strangers != DECLARED and key not in mapped]:
        headings = ", ".join(dict.fromkeys(column.heading for one in tables for column in one.columns))
        message = hinted(f"no column is headed {quoted(lost[0])}. ", f"Allowed: {headings}")
        raise InputError(message, ", ".join(one.name for one in files), key="--map")
    return tables


def kind_of_tables(tables: Sequence[Understood]) -> str:
    """`catalogue`, `motors`, `parts` or `prices`."""
    if not tables or tables[0].kind.is_geared:
        return "catalogue"
    return tables[0].kind.name if isinstance(tables[0].kind.section, str) else "parts"


def has_several_prices(file: File) -> bool:
    """As for several quantities, or list and net."""
    with suppress(InputError):
        tables = tables_of([file], Options(read_as="prices"), kinds_of_table())
        return any([own.name for own in one.columns].count("price") > 1 for one in tables)
    return False


def kind_of_file(file: File, forms: tuple[PartForm, ...] = ()) -> str:
    """`catalogue`, `motors`, `parts`, `prices` or `rules`. Which tables list parts depends on the rules' `forms`."""
    if not is_yaml(file):
        try:
            return kind_of_tables(tables_of([file], Options(), kinds_of_table(forms)))
        except InputError as error:
            if error.code != "no-headings" or not re.search(_PRICE, heading_name(file.content[:500].decode("latin-1"))):
                raise
            return "prices"
    data = read_document(file, MAX_CATALOGUE_VALUES).data
    keys = {key_name(key): value for key, value in data.items()} if isinstance(data, dict) else {}
    has_series = isinstance(keys.get("series"), list) and any(isinstance(one, dict) for one in keys["series"])
    return "catalogue" if has_series else "motors" if "motors" in keys else "parts" if "rows" in keys else "rules"


def read_catalogue(file: File, options: Options | None = None) -> Reading:
    if is_yaml(file):
        document = read_document(file, MAX_CATALOGUE_VALUES)
        with figures_of(document, tables=True) as warnings:
            return Reading(read_listings(document), {}, warnings)
    options = options or Options()
    kinds = {name: one for name, one in kinds_of_table().items() if one.is_geared}
    return read_gearboxes(tables_of([file], options, kinds), options, file.name)
