"""A user's files, recognised by their content: YAML or tables; of gearboxes, motors or prices."""

import re
from collections.abc import Sequence

from ...base.errors import InputError, hinted, quoted
from ...catalogue.file.reading import read_listings
from ...inputs.document import key_name, read_document
from ...inputs.files import File
from ...inputs.pages.files import has_pages
from ...inputs.tables.headings import heading_name
from ...inputs.tables.workbook import is_workbook
from ...inputs.validation import figures_of
from ..layout.heading_rows import Headed, role_of
from ..layout.sources import Corrections, tables_in
from ..meaning.columns import read_overrides
from ..meaning.motor_columns import lists_motors
from .gearbox_rows import Options
from .gearbox_tables import Reading, read_gearboxes

MAX_CATALOGUE_VALUES = 2_000_000
_PRICE = "price|preis|prezzo|prix|precio"
_YAML = re.compile(
    r"\A\s*\{|^\s*(?:(?:tables|adapters|rules|values|series|motors|parts|rows|disable|ranges|stated|covers)"
    r"\s*:\s*(?:[\[{#].*)?$|schema\s*:\s*\d+\s*$)",
    re.I | re.M,
)


def is_yaml(file: File) -> bool:
    return not is_workbook(file) and not has_pages(file) and _YAML.search(file.text) is not None


def tables_of(files: Sequence[File], options: Options, fixes: Corrections | None = None) -> list[Headed]:
    fixes, overrides = fixes or Corrections(options.cells), read_overrides(options.mapping)
    tables = [one for file in files for one in tables_in(file, overrides, options.pages, fixes)]
    if unused := [key for key in options.cells if key not in fixes.used]:
        absent = f"no table has the cell {quoted(unused[0])}; "
        raise InputError(hinted(absent, "--review shows their names", "undo that change"), key="--cell")
    return tables


def kind_of_tables(tables: Sequence[Headed]) -> str:
    """`catalogue`, `motors` or `prices`. Pages with both gearboxes and motors are a catalogue."""
    cells = [cell for one in tables for row in one.headings for cell in row if cell]
    roles = {role_of(cell) for cell in cells}
    is_priced = any(re.search(_PRICE, heading_name(cell)) for cell in cells)
    if is_priced and "rated_torque" not in roles:
        return "prices"
    is_geared = any(
        {"ratio", "rated_torque"} <= {role_of(cell) for row in one.headings for cell in row if cell}
        or any("ratio" in keys for keys in one.keys.values())
        for one in tables
        if not lists_motors(one)
    )
    return "motors" if not is_geared and any(map(lists_motors, tables)) else "catalogue"


def kind_of_file(file: File) -> str:
    """`catalogue`, `motors`, `prices` or `rules`; or `parts`, of YAML. Which tables list parts depends on the rules."""
    if not is_yaml(file):
        try:
            return kind_of_tables(tables_of([file], Options()))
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
    return read_gearboxes(tables_of([file], options), options, read_overrides(options.mapping), file.name)
