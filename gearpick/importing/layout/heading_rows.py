"""Which rows of a table are its headings, which are titles above them, and which hold figures."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import groupby, pairwise

from ...base.units import kind_of
from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import Grid, Table, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.phrases import is_qualifier, meaning_in
from ..meaning.titles import could_be_size, size_in
from ..meaning.vocabulary import Meaning, listed, meaning_of, speed_label, speed_within, speeds_in_title, split_speed

Overrides = Mapping[str, Meaning]
"""Meanings that the user gives, by `heading_name`."""


@dataclass(frozen=True)
class Headed:
    """A table whose `rows` are its figures and whose `above` are its titles, with all its heading rows."""

    table: Table
    headings: list[list[str]]
    keys: Mapping[int, Mapping[str, str]] = field(default_factory=dict)
    """By column, the size, ratio, stages or input speed that its figures are for, as printed."""
    starts: frozenset[int] = frozenset()
    titles: tuple[str, ...] = ()
    """Of its page."""
    goes_on: bool = False
    """It has the headings of the table before it."""
    is_turned: bool = False
    is_flowed: bool = False
    """Its rows were cut from text with no grid."""
    is_guessed: bool = False
    """Its headings are laid over its columns in their order, though not all of them are understood."""
    unplaced: tuple[str, ...] = ()
    """Headings of which it is not known what column each is for."""
    rivals: tuple["Headed", ...] = ()
    """Other ways to lay out the same cells."""


@lru_cache(maxsize=8192)
def role_of(text: str) -> str | None:
    """What a text names, if it could be a heading of gearboxes or of motors. A bare unit names nothing."""
    if len(text) > 60 or text[0].isdigit() or (len(text) > 1 and kind_of(text.strip("[]() "))):
        return None
    for found in (meaning_of(text), meaning_in((text,)), meaning_in((text,), "motors")):
        if found and found.names and found.strangers < 5:
            return min(found.names)
    return None


def _understood(cell: str, overrides: Overrides) -> bool:
    return bool(cell) and (heading_name(cell) in overrides or meaning_of(cell) is not None or is_qualifier(cell))


def names_a_column(cell: str, overrides: Overrides, joined: bool = True) -> bool:
    """Whether a cell marks its row as the heading row. A bare unit does not, though `kg` or `rpm` can be a heading."""
    meaning = meaning_of(cell) if joined else meaning_of(cell, joined=False)
    return heading_name(cell) in overrides or bool(meaning and meaning.names and not (len(cell) > 1 and kind_of(cell)))


def as_unit(cell: str) -> str:
    return bare if (bare := cell.strip("[]() ")) and kind_of(bare) else ""


def _continues_heading(table: Table, cells: list[str], overrides: Overrides) -> bool:
    """A row under the headings belongs to them if it has names, units or speeds, and no key of a unit."""
    own = [
        (above, cell)
        for above, cell in zip([*table.headings, *[""] * len(cells)], cells, strict=False)
        if cell != above
    ]
    has_group = any(listed(one, "adapters") or role_of(one) in ("size", "ratio") for one in table.headings[1:] if one)
    if has_group and not any(cell for above, cell in own[:1] if not as_unit(cell)):  # a run of sizes, ratios or frames
        keys = [n for n, one in enumerate(table.headings) if one and role_of(one) in ("ratio", "rated_torque")]
        first = next((n for n, cell in enumerate(cells) if cell[:1].isdigit()), 0)
        if keys and first >= min(keys) + any(
            cell for cell in table.headings[first + 1 :] if cell != table.headings[first]
        ):
            if len({cell for cell in cells[first:] if could_be_size(cell)}) > 1 and all(cells[first:]):
                return True
    if cells[0] != table.headings[0] and size_in(cells[0]) and not role_of(cells[0]):
        return False
    for above, cell in own:
        meaning = overrides.get(heading_name(above)) or meaning_of(above)
        is_key = meaning and meaning.names & {"series", "size", "ratio", "input_speed"} and len(meaning.names) == 1
        if not is_gap(cell) and not kind_of(cell.strip("[]() ")):
            is_name = names_a_column(cell, overrides) and not split_speed(cell)[1]
            if (is_key and any(map(str.isdigit, cell)) and not is_name) or (
                cell[0].isdigit() and not speed_label(cell, bare=True)
            ):
                return False
    filled = {cell for _, cell in own if cell}
    return any(_understood(cell, overrides) for cell in filled) and not (len(filled) == 1 and speed_label(min(filled)))


def _spread(rows: list[list[str]]) -> list[list[str]]:
    """A name or a unit that stands once over a run of speeds, written over each of them."""
    rows = [list(cells) for cells in rows]
    for index in range(1, len(rows[0])):
        own = [(cells[index - 1], cells[index]) for cells in rows if cells[index] and not as_unit(cells[index])]
        if own and all(speed_label(cell, bare=True) for pair in own for cell in pair):
            for cells in rows:
                cells[index] = cells[index] or cells[index - 1]
    return rows


def _labels_groups(cells: list[str]) -> bool:
    """Whether a row has a size or a speed over each of several groups of columns."""
    labels = {cell for cell in cells[1:] if cell}
    return len(labels) > 1 and all(could_be_size(one) or split_speed(one)[1] for one in labels)


def headed_table(table: Table, overrides: Overrides) -> Headed:
    """Up to two rows above a text table's heading row and five below may belong to it."""
    rows, body, above = [table.headings], table.rows, list(table.above)
    for _, cells in reversed(table.above[-2:]):
        filled = {cell for cell in cells if cell}
        is_banner = any(
            role_of(one) not in (None, "size", "ratio") and own[:1].isdigit() and not speed_label(own)
            for one, own in pairwise(cells)
            if one
        )
        is_title = (len(filled) == 1 and bool(cells[0])) or (is_banner and not _labels_groups(cells))
        is_group = _labels_groups(cells) or any(listed(cell, "adapters") for cell in filled)
        if is_title or not (is_group or any(_understood(cell, overrides) for cell in filled)):
            break
        rows.insert(0, ["", *cells[1:]] if size_in(cells[0]) and role_of(rows[-1][0] or "?") != "size" else cells)
    for _ in range(5):
        if body and _continues_heading(table, body[0][1], overrides):
            rows.append(body[0][1])
            body = body[1:]
    width = max(map(len, rows))
    rows = [cells + [""] * (width - len(cells)) for cells in rows]
    padded = ((line, cells + [""] * (width - len(cells))) for line, cells in body)
    return Headed(replace(table, rows=[row for row in padded if row[1] not in rows], above=above), _spread(rows))


def _is_title(cells: list[str]) -> bool:
    filled = [cell for cell in cells if cell]
    rest, speed = speed_within(" ".join(dict.fromkeys(filled)))
    if speed and len(rest.split()) < 4 and size_in(rest) and not speed_within(rest)[1]:
        return True
    is_wide = any(filled.count(cell) > max(2, 0.75 * len(cells)) and len(cell) > 12 for cell in filled)
    is_first = bool(cells[0]) and (
        cells[0] in cells[1:2] or len(filled) <= 1 + (cells[0].count(" ") > 1 and len(cells) > 3)
    )
    is_wide = is_wide or (
        len(set(filled)) < 3
        and len(cells) > 3
        and cells[1] == cells[2]
        and cells[1].count(" ") > 1
        and not speed_label(cells[1])
    )
    return (
        is_wide
        or (is_first and size_in(cells[0]) is not None)
        or (
            is_first
            and len(set(filled)) < 5
            and len(cells[0]) > (20 if meaning_of(cells[0]) and role_of(cells[0]) else 2)
        )
    )


def _is_speed_across(cells: list[str]) -> bool:
    """Whether a row has nothing but an input speed that runs over several columns, and so is for none in particular."""
    texts = [text for text, _ in groupby(cells) if text]
    return len(texts) == 1 < cells.count(texts[0]) and texts[0][0] != "(" and bool(speeds_in_title(texts[0]))


def _begins_headings(cells: list[str]) -> bool:
    """Whether a row holds the first words of the headings below it, such as `Peak` over `torque`."""
    filled = set(cells) - {""}
    has_word = any(is_qualifier(word) or listed(word, "fillers") for cell in filled for word in cell.split()[:2])
    return not _is_title(cells) and all(len(cell) < 25 for cell in filled) and (len(filled) > 2 or has_word)


def _is_like(cells: list[str], below: list[str], numeric: list[int]) -> bool:
    """Whether a row's numbers are each about those under them, as no row of sizes or speeds is."""
    pairs = [(_level(cells[n]), _level(below[n])) for n in numeric]
    return all(above and own and 0.4 < above / own < 2.5 for above, own in pairs)


def _level(cell: str) -> float:
    return float(found[0].replace(",", ".")) if (found := re.match(r"\d+(?:[.,]\d+)?", cell)) else 0


def _is_wordy(cells: list[str]) -> bool:
    return len({cell for cell in cells if cell and not as_unit(cell)}) > len(cells) / 3


def headed_grid(grid: Grid, overrides: Overrides) -> Headed:
    """The headings of a printed table reach up to its title."""
    rows, start = grid.rows, grid.body_from

    def names(cells: list[str]) -> set[str]:
        return {cell for cell in cells if cell and (role_of(cell) or names_a_column(cell, overrides))}

    while start < min(len(rows) - 1, grid.body_from + 3):  # a line of units or names that has numbers in it too
        below = [cells for _, cells in rows[start + 1 : start + 9] if len(set(cells)) > 2]
        numeric = [n for n in range(len(rows[start][1])) if sum(one[n][:1].isdigit() for one in below) > len(below) / 2]
        cells = rows[start][1]
        over = {cell for cell, own in zip(rows[max(0, start - 1)][1], cells, strict=True) if own}
        is_over_groups = (
            numeric and (not cells[numeric[0]] or len(over) == 1) and _labels_groups(cells) and len(below) > 1
        )
        is_over_groups = is_over_groups and not _is_like(cells, below[0], numeric)
        is_figures = sum(cells[n][:1].isdigit() for n in numeric) > 0.8 * len(numeric)
        if not is_over_groups and (
            is_figures or not any(as_unit(cells[n]) or cells[n] in names(cells) for n in numeric)
        ):
            break
        start += 1
    is_foreign = not any(names(cells) for _, cells in rows[:start] if not _is_title(cells))
    top, seen, subheadings = start, False, list[Row]()
    for index in range(start - 1, -1, -1):
        cells = rows[index][1]
        if _is_title(cells) or (not seen and _is_speed_across(cells)):
            if seen:
                break
            subheadings.insert(0, rows[index])
        elif names(cells) or _labels_groups(cells) or any(map(meaning_of, cells)) or not seen:
            top, seen = index, seen or bool(names(cells)) or (is_foreign and _is_wordy(cells))
    while top and _begins_headings(rows[top - 1][1]):
        top -= 1
    headings = [row[1] for row in rows[top:start] if row not in subheadings]
    headings = headings or [[""] * len(rows[0][1])]
    table = Table(grid.name, rows[top][0], headings[-1], [*subheadings, *rows[start:]], rows[:top], None)
    table = replace(table, places=grid.places, is_printed=True)
    return Headed(table, _spread(headings), starts=frozenset(grid.starts), titles=tuple(grid.titles))
