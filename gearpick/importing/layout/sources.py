"""Any file as tables with their heading rows: a text table, a workbook, pasted text, a PDF or a picture."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from ...base.errors import InputError, hinted
from ...base.notation import narrow
from ...base.sentences import said
from ...inputs.files import File
from ...inputs.pages.files import Wanted, has_pages, pages_of
from ...inputs.pages.page import Page
from ...inputs.tables.finding import MAX_ROWS, read_tables, sniff
from ...inputs.tables.headings import heading_readings
from ...inputs.tables.table import Grid, Place, Table
from ...inputs.tables.workbook import is_workbook
from ..meaning.vocabulary import respelt, words_of
from .heading_rows import Headed, Overrides, headed_grid, headed_table, names_a_column, role_of
from .transposed import turned
from .viewer_text import flowed_grids

EXPECTED = said("columns such as series, size, ratio, {#input_speed} and {#rated_torque}")
_CELL = re.compile(r"(?:p(\d+))?r(\d+)c(\d+)")


@dataclass
class Corrections:
    """What the user says that cells hold, by `p3r7c2`, or by `FILE:p3r7c2` among several files."""

    texts: Mapping[str, str] = field(default_factory=dict)
    used: set[str] = field(default_factory=set)
    _before: dict[tuple[object, ...], str] = field(default_factory=dict)

    def before(self, place: Place | None) -> str | None:
        """What a cell was read as, if the user has put something else there."""
        return self._before.get(place[:4]) if place else None

    def apply(self, grid: Grid, file: str) -> None:
        page = next((place.page for place in grid.places.values()), None)
        for key, text in self.texts.items():
            own, _, cell = key.rpartition(":")
            if not (found := _CELL.fullmatch(cell.lower())):
                raise InputError(
                    hinted(f"'{key}' is no cell. ", "Allowed: as the review names them, such as p3r7c2"), key="--cell"
                )
            if (own and not re.search(rf"(?:^|[/\\]){re.escape(own)}$", file)) or int(found[1] or 0) != (page or 0):
                continue
            for line, cells in grid.rows:
                if line == int(found[2]) and 0 <= (column := int(found[3]) - 1) < len(cells):
                    if cells[column] != text:
                        printed = grid.places.get((line, column)) or Place(file, page, line, column + 1)
                        self._before.setdefault(printed[:4], cells[column])
                    cells[column] = text
                    self.used.add(key)
                    if place := grid.places.get((line, column)):
                        grid.places[line, column] = place._replace(is_picture=False, sure=True)


def _recognised(cell: str, overrides: Overrides) -> bool:
    return names_a_column(cell, overrides) or any(name in words_of("motors") for name, _ in heading_readings(cell))


def _from_pages(grids: Iterator[Grid], file: File, overrides: Overrides, fixes: Corrections) -> Iterator[Headed]:
    heads: dict[Grid, Headed] = {}
    for grid in grids:
        fixes.apply(grid, file.name)
        for _, cells in grid.rows:
            cells[:] = map(respelt, cells)
        if grid.follows in heads:
            first = heads[grid.follows]
            rows = grid.rows[max(0, grid.body_from - 2) :]
            table = replace(first.table, name=grid.name, rows=rows, places=grid.places, warnings=[])
            yield replace(first, table=table, starts=frozenset(grid.starts), goes_on=True)
        elif found := turned(grid):
            yield found
        elif found := headed_grid(grid, overrides):
            heads[grid] = found
            yield found


def _noted(file: File, wanted: Wanted) -> Iterator[Page]:
    for page in pages_of(file, wanted):
        wanted.read[file.name, page.number] = None
        yield page


def _is_spaced(file: File, overrides: Overrides) -> bool:
    return not is_workbook(file) and sniff(narrow(file.text), file.name, lambda c: _recognised(c, overrides))[0] == " "


def _with_lost_cells(table: Table, overrides: Overrides) -> Table:
    """Single spaces keep neither a heading of several words together, nor an empty cell."""
    from ...inputs.pages.pasted import rejoined, with_gaps

    width = max((sum(map(bool, cells)) for _, cells in table.rows if cells[-1][:1].isdigit()), default=0)
    whole = rejoined(table.headings, lambda cell: names_a_column(cell, overrides, joined=False))
    if len(table.headings) > len(whole) and all(sum(map(bool, cells)) < len(table.headings) for _, cells in table.rows):
        rows = [(line, [*filter(None, cells), *[""] * len(whole)]) for line, cells in table.rows]
        rows = [(line, cells[: max(len(whole), cells.index(""))]) for line, cells in rows]
        table, width = replace(table, headings=whole, rows=rows), len(whole)
    size = next((n for n, cell in enumerate(table.headings) if role_of(cell) == "size"), None)
    return table if size is None else replace(table, rows=with_gaps(table.rows, width or len(table.headings), size))


def _text_tables(file: File, overrides: Overrides) -> list[Table]:
    """By the plainest headings that it has."""
    for recognised in (names_a_column, _recognised):
        try:
            return read_tables(file, partial(recognised, overrides=overrides), EXPECTED)
        except InputError as error:
            if error.code != "no-headings":
                raise
    return read_tables(file, lambda cell: not re.search(r"[,;\t|].*[,;\t|]", cell) and bool(role_of(cell)), EXPECTED)


def tables_in(file: File, overrides: Overrides, wanted: Wanted, fixes: Corrections) -> list[Headed]:
    def role(text: str) -> str | None:
        return role_of(respelt(text)) or ("mapped" if overrides and names_a_column(text, overrides) else None)

    is_spaced = not has_pages(file) and _is_spaced(file, overrides)
    if has_pages(file) or is_spaced:
        from ...inputs.pages.layout import grids_of
        from ...inputs.pages.pasted import is_aligned, page_of

        if not is_spaced:
            return list(_from_pages(grids_of(_noted(file, wanted), file.name, role), file, overrides, fixes))
        if is_aligned(file.text) and file.text.count("\n") < MAX_ROWS // 20:
            grids = grids_of([page_of(narrow(file.text))], file.name, role, by_line=True)
            if found := list(_from_pages(grids, file, overrides, fixes)):
                return found
    if not is_workbook(file) and file.text.count("\n") < MAX_ROWS // 20:
        flowed, passed = flowed_grids(narrow(file.text), file.name)
        if found := list(_from_pages(iter(flowed), file, overrides, fixes)):
            wanted.left_out += [(file.name, f"the figures from line {line} on were not understood") for line in passed]
            return found
    found = []
    for table in _text_tables(file, overrides):
        table = _with_lost_cells(table, overrides) if table.separator == " " else table
        grid = Grid(table.name, [*table.above, (table.line, table.headings), *table.rows], is_printed=False)
        fixes.apply(grid, table.name)
        found.append(turned(grid, table) or headed_table(table, overrides))
    return found
