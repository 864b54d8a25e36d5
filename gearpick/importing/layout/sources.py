"""Any file as tables with their heading rows: a text table, a workbook, pasted text, a PDF or a picture."""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import partial

from ...base.errors import InputError, coded, hinted
from ...base.notation import narrow
from ...base.sentences import said
from ...inputs.files import File
from ...inputs.pages.files import Wanted, has_pages, pages_of
from ...inputs.pages.layout import grids_of
from ...inputs.pages.page import Page
from ...inputs.pages.pasted import is_aligned, page_of
from ...inputs.tables.finding import MAX_ROWS, read_tables, rows_by_figures, sniff
from ...inputs.tables.headings import heading_readings
from ...inputs.tables.table import Grid, Place, Table
from ...inputs.tables.workbook import is_workbook
from ...inputs.tables.workbook.cells import Row
from ..meaning.cells import ratio_spans
from ..meaning.titles import could_be_size
from ..meaning.vocabulary import respelt, words_of
from .flowed import flowed_tables
from .heading_rows import Headed, Overrides, as_unit, headed_grid, headed_table, names_a_column, role_of
from .transposed import across, turned

EXPECTED = said("columns such as series, size, ratio, {#input_speed} and {#rated_torque}")
_SEPARATED = re.compile(r"[,;\t|].*[,;\t|]")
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


def _with_beside(one: Headed, texts: Iterable[str]) -> Headed:
    own = tuple(texts)
    rivals = tuple(_with_beside(rival, own) for rival in one.rivals)
    return replace(one, table=replace(one.table, beside=own), rivals=rivals)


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
            yield _with_beside(replace(first, table=table, starts=frozenset(grid.starts), goes_on=True), grid.beside)
        else:
            if not (own := _with_rival(grid, partial(_on_a_page, grid, overrides))).is_turned:
                heads[grid] = own
            yield own


def _on_a_page(grid: Grid, overrides: Overrides) -> Headed:
    return turned(grid) or headed_grid(grid, overrides)


def _noted(file: File, wanted: Wanted) -> Iterator[Page]:
    for page in pages_of(file, wanted):
        wanted.read[file.name, page.number] = None
        yield page


def _known_and_sizes(table: Table, overrides: Overrides, others: Collection[str]) -> tuple[int, bool]:
    """How many of its headings are known, and whether the rest are sizes or ratios."""
    cells = [cell for cell in table.headings if cell and not as_unit(cell) and table.separator != " "]
    rest = [cell for cell in cells if not (_recognised(cell, overrides) or role_of(cell) or _is_among(cell, others))]
    return len(cells) - len(rest), bool(rest) and all(could_be_size(one) or ratio_spans(one) for one in rest)


def _is_among(cell: str, others: Collection[str]) -> bool:
    return any(name in others for name, _ in heading_readings(cell))


def _text_tables(file: File, overrides: Overrides, others: Collection[str]) -> list[Table]:
    """By the plainest headings that it has. `others` are the headings of parts and prices."""
    tests: list[Callable[[str], bool]] = [
        lambda cell: names_a_column(cell, overrides) or _is_among(cell, others),
        partial(_recognised, overrides=overrides),
        lambda cell: not _SEPARATED.search(cell) and bool(role_of(cell)),
    ]
    for recognised in tests[:-1]:
        try:
            return read_tables(file, recognised, EXPECTED)
        except InputError as error:
            if error.code != "no-headings":
                raise
    return read_tables(file, tests[-1], EXPECTED)


def _with_rival(grid: Grid, usual: Callable[[], Headed]) -> Headed:
    """Where a table may lie on its side, that is the first way to try."""
    return _with_beside(replace(own, rivals=(usual(),)) if (own := across(grid)) else usual(), grid.beside)


def _blocks(name: str, rows: list[Row]) -> Iterator[Grid]:
    """A line of words under figures heads another table, with any titles over it."""
    width, grid, waiting = max(len(cells) for _, cells in rows), Grid(name, is_printed=False), list[Row]()
    for line, cells in ((line, cells + [""] * (width - len(cells))) for line, cells in rows):
        if sum(bool(re.fullmatch(r"[<>]?\d[\d.,:' ]*\S{0,2}", cell)) for cell in cells) < 2:
            waiting.append((line, cells))
            continue
        if grid.rows and any(len(set(own) - {""}) > 2 for _, own in waiting):
            yield grid
            grid = Grid(name, is_printed=False)
        grid.body_from = grid.body_from if grid.rows else len(waiting)
        grid.rows, waiting = [*grid.rows, *waiting, (line, cells)], []
    grid.beside = [cell for _, cells in waiting for cell in cells]
    yield from [grid] if grid.rows else []


def _delimited(file: File, overrides: Overrides, others: Collection[str], fixes: Corrections) -> Iterator[Headed]:
    """By its headings, where a row has several that are known; and else by where its figures stand."""
    tables, refusal = list[Table](), None
    try:
        tables = _text_tables(file, overrides, others)
    except InputError as error:
        if (refusal := error).code != "no-headings":
            raise
    known, has_sizes = max((_known_and_sizes(one, overrides, others) for one in tables), default=(0, False))
    if known < 2:
        grids = [grid for name, rows in rows_by_figures(file).items() for grid in _blocks(name, rows)]
        if grids and not (known and has_sizes and not any(map(across, grids))):
            for grid in grids:
                fixes.apply(grid, grid.name)
                yield _with_rival(grid, partial(_on_a_page, grid, overrides))
            return
    if refusal:
        raise refusal
    for table in tables:
        if table.separator == " ":
            table = replace(table, above=[(line, [" ".join(cells)]) for line, cells in table.above])
        fixes.apply(
            grid := Grid(table.name, [*table.above, (table.line, table.headings), *table.rows], is_printed=False),
            table.name,
        )
        yield _with_rival(grid, lambda: turned(grid, table) or headed_table(table, overrides))  # noqa: B023 - called at once


def _has_no_grid(file: File, overrides: Overrides) -> bool:
    """No separator parts its figures, and spaces do not simply give each row a cell for each heading."""
    separator, index, rows = sniff(text := narrow(file.text), file.name, partial(_recognised, overrides=overrides))
    lengths = [len(cells) for _, cells in rows[index:]]
    if separator == " " and len(set(lengths)) == 1 < min(lengths[0], len(lengths)) and not is_aligned(text):
        return False
    is_parted = (
        separator != " " and sum(_recognised(cell, overrides) for cell in rows[index][1] if cell) > 1 if rows else False
    )
    is_even = 2 * lengths[1:].count(lengths[0]) >= len(lengths[1:]) if rows else False
    return not (is_parted and (is_even or separator != ",")) and not rows_by_figures(file)


def tables_in(
    file: File, overrides: Overrides, others: Collection[str], wanted: Wanted, fixes: Corrections
) -> list[Headed]:
    def role(text: str) -> str | None:
        return role_of(respelt(text)) or ("mapped" if overrides and names_a_column(text, overrides) else None)

    if has_pages(file):
        return list(_from_pages(grids_of(_noted(file, wanted), file.name, role), file, overrides, fixes))
    if not is_workbook(file) and file.text.count("\n") < MAX_ROWS // 20 and _has_no_grid(file, overrides):
        if is_aligned(text := narrow(file.text)):
            grids = grids_of([page_of(text)], file.name, role, by_line=True)
            if found := list(_from_pages(grids, file, overrides, fixes)):
                return found
        found, passed = flowed_tables(text, file.name)
        for one in (one for headed in found for one in (headed, *headed.rivals)):
            fixes.apply(Grid(file.name, one.table.rows), file.name)
        if found:
            wanted.left_out += [(file.name, f"the figures from line {line} on were not understood") for line in passed]
            prose = [line.strip() for line in text.split("\n") if re.search(r"[^\W\d]{3}", line)]
            return [_with_beside(one, prose) for one in found]
        if passed and sum(len(line.split()) == 1 for line in text.split("\n")) > text.count("\n") / 2:
            message = hinted("the figures from here on do not make whole rows; ", "mark each missing one with a dash")
            raise InputError(coded("no-table", message), file.name, passed[0])
    return list(_delimited(file, overrides, others, fixes))
