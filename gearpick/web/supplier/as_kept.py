"""The cells of a file that is kept as it is: a catalogue or motors in YAML, rules, or a price list."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...base.errors import InputError
from ...base.units import KINDS
from ...catalogue.file.reading import split_column
from ...catalogue.finding import Finding
from ...importing.meaning.vocabulary import kind_for
from ...importing.readers.file_kinds import is_yaml
from ...importing.readers.price_table import open_price_table
from ...importing.readers.yaml_cells import Block, Cell, Cells
from ...inputs.files import File
from ...inputs.tables.table import Place
from .labels import label


class Shown(NamedTuple):
    """A cell. `key` is its name in a correction; without one it cannot be corrected."""

    key: str
    text: str
    status: str
    says: str
    place: Place
    was: str | None = None


class Fixed(NamedTuple):
    """A table whose columns keep their meaning. Each heading has a label and, perhaps, a unit."""

    caption: str
    headings: list[tuple[str, str]]
    rows: list[tuple[int, list[Shown]]]


def _heading(text: str, block: Block) -> tuple[str, str]:
    name, unit = split_column(text)
    if block.key == "rows":
        return name.replace("_", " ").capitalize(), ""
    if block.key != "tables":
        return label(name, "motors" if block.key == "motors" else "gearboxes"), ""
    kind = KINDS.get(kind_for(name, "gearboxes") or "")
    return "Printed in" if name == "cells" else label(name), unit or (kind.unit if kind else "")


def _of_yaml(file: File, changed: File, findings: Sequence[Finding]) -> Iterator[Fixed]:
    """A cell has its name from where it stands in `file`, and its text from `changed`."""
    doubts = {(one.line, one.figure): one.message for one in findings}

    def shown(heading: str, first: Cell | None, now: Cell | None) -> Shown:
        if not first or not now:
            return Shown("", "", "unread", "", Place(file.name, None, 0, 0))
        doubt, key = doubts.get((now.line, split_column(heading)[0]), ""), first.id and f"{file.name}:{first.id}"
        place = Place(file.name, None, now.line, 0)
        return Shown(key or "", now.text, "doubted" if doubt else "unread", doubt, place, now.was)

    for block, edited in zip(Cells(file).blocks, Cells(changed).blocks, strict=False):
        rows = [
            (next((one.line for one in now if one), 0), [*map(shown, block.headings, first, now)])
            for first, now in zip(block.rows, edited.rows, strict=False)
        ]
        yield Fixed(block.source.replace("_", " "), [_heading(one, block) for one in block.headings], rows)


def _of_prices(file: File, texts: Mapping[str, str]) -> Iterator[Fixed]:
    with suppress(InputError):
        table, found = open_price_table(file)
        names = {column: name for name, (column, _) in found.items()}

        def shown(line: int, column: int, text: str) -> Shown:
            key = f"{file.name}:{(place := table.place(line, column)).id}"
            return Shown(key, texts.get(key, text), "unread" if column in names else "passed", "", place)

        headings = [(label(names.get(n, "-")), text) for n, text in enumerate(table.headings)]
        width = len(headings)
        yield Fixed("", headings, [(n, [shown(n, *one) for one in enumerate(own[:width])]) for n, own in table.rows])


def tables_as_kept(file: File, changed: File, texts: Mapping[str, str], findings: Sequence[Finding]) -> list[Fixed]:
    return list(_of_yaml(file, changed, findings) if is_yaml(file) else _of_prices(file, texts))
