"""Notes that may limit a table's ratings, which go with each unit since no rule applies them."""

import re
import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ...catalogue.model import Origin, Record
from ...inputs.tables.table import Table, without_footnote
from ..meaning.columns import limiting_notes

_OF_A_TABLE = "No rule applies what is printed with its ratings: "
_OF_A_CELL = "No rule applies what is printed with its marked rating: "


def _mark(text: str) -> str:
    """`*`, `**` or `1`, however it is bracketed or raised."""
    return re.sub(r"[\s()\[\]]", "", unicodedata.normalize("NFKC", text))


def _mark_of_cell(cell: str) -> str:
    return _mark(cell.strip().removeprefix(without_footnote(cell)))


def _mark_of_note(text: str) -> str:
    found = re.match(r"[*†‡#]+|[(\[⁽]?(?:\*+|\w)[)\]⁾]|[¹²³⁴-⁹]", text)
    return _mark(found[0]) if found else ""


class Cautions:
    """A note whose mark stands in some of the `rated` columns' cells is for those rows, and any other for all."""

    def __init__(self, table: Table, rated: Iterable[int]):
        self._notes = {text: _mark_of_note(text) for text in limiting_notes(table)}
        columns = list(rated) if self._notes else []
        self._marks = {line: {_mark_of_cell(cells[n]) for n in columns} - {""} for line, cells in table.rows}
        self._used = set().union(*self._marks.values())

    def put_on(self, origin: Origin, line: int) -> Origin:
        marks = self._marks.get(line, set())
        own = [f"“{text}”" for text, mark in self._notes.items() if mark in marks or mark not in self._used]
        lead = _OF_A_TABLE if marks.isdisjoint(self._notes.values()) else _OF_A_CELL
        return replace(origin, caution=lead + " ".join(own)) if own else origin


def flags_for(records: Iterable[Record]) -> Iterator[Record]:
    """What rules read of them, once for each unit."""
    units: dict[tuple[object, ...], Record] = {}
    for one in records:
        if one.origin.caution and "rated_torque" in one.figures:
            origin = Origin("", one.origin.file, built_in=False, row_word="row")
            new = Record(one.size, one.ratio, one.version, None, None, 0.0, {"has_note": 1.0}, origin, None)
            figures = units.setdefault((one.size, one.ratio, one.version), new).figures
            figures |= {"has_footnote": 1.0} if one.origin.caution.startswith(_OF_A_CELL) else {}
    yield from units.values()
