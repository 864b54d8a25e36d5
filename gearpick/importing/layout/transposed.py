"""A table with its quantities down the side, and its models or ratios across, turned to stand as any other."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from statistics import median_low

from ...inputs.tables.table import Grid, Place, Table, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.cells import ratio_spans
from ..meaning.phrases import meaning_in
from ..meaning.titles import could_be_size
from ..meaning.vocabulary import UNUSED
from .heading_rows import Headed, as_unit, role_of
from .size_blocks import at_block_tops

_KEYS = ("size", "ratio", "stages", "input_speed")
_NO_FIGURES = (None, UNUSED, "name", "series", *_KEYS)
_MOST_LABELS = 6


def _figure(cell: str) -> str | None:
    return name if cell and (name := role_of(cell.replace("\n", " "))) not in _NO_FIGURES else None


def _has_numbers(cells: list[str]) -> bool:
    return any(cell.lstrip("<>≤≥≦≧= ")[:1].isdigit() for cell in cells)


def _label_column(rows: list[Row]) -> int | None:
    """The column that names more quantities than any row does."""
    wordy = [cells for _, cells in rows[:40] if sum(cell[:1].isdigit() for cell in cells) * 2 < len(cells)]
    across = max((len(set(map(_figure, cells)) - {None}) for cells in wordy), default=0)
    counts = [
        len({_figure(cells[n]) for _, cells in rows[:400] if _has_numbers(cells[n + 1 :])} - {None})
        for n in range(min(_MOST_LABELS - 2, len(rows[0][1]) - 1))
    ]
    if counts and max(counts) > max(1, across):
        return counts.index(max(counts))
    texts = (
        n for n in range(len(counts)) if not _has_numbers([cells[n] for _, cells in rows[1:400] if len(cells[n]) < 9])
    )
    return next((n for n in texts for _, cells in rows[1:40] if _is_rating(cells, n)), None)


def _is_rating(cells: list[str], label: int) -> bool:
    """Whether a row has the rated torque's name and its unit before its figures."""
    found = meaning_in(tuple(cell for cell in cells[label : label + 4] if cell and not cell[0].isdigit()))
    is_named = _figure(cells[label]) == "rated_torque" and len(set(filter(None, cells[label + 1 :]))) > 2
    return is_named and bool(found and found.unit) and _has_numbers(cells[label + 1 :])


def _is_text(cells: list[str]) -> bool:
    filled = [cell for cell in cells if not is_gap(cell)]
    return sum(bool(as_unit(cell)) or not _has_numbers([cell]) for cell in filled) > 0.6 * len(filled) or not filled


def _holds_keys(cells: list[str], role: str) -> bool:
    return not _is_text(cells) or (role == "size" and any(cells) and all(could_be_size(one) for one in cells if one))


def turned(grid: Grid, table: Table | None = None) -> Headed | None:
    """None if the table does not lie that way."""
    width = max(len(cells) for _, cells in grid.rows[:400])
    rows = [(line, cells + [""] * (width - len(cells))) for line, cells in grid.rows[:2000]]
    if (label := _label_column(rows)) is None:
        return None
    first = next(n for n, (_, cells) in enumerate(rows) if _figure(cells[label]) and _has_numbers(cells[label + 1 :]))
    heads = [n for n in range(first) if any(cell and cell != rows[n][1][label] for cell in rows[n][1][label + 1 :])]
    if not heads:
        return None
    named = [n for n in heads if any(cell and role_of(cell) in ("size", "name") for cell in rows[n][1][: label + 1])]
    top = max(reversed(named or heads[-3:]), key=lambda n: len(set(rows[n][1][label + 1 :])))
    over, body = rows[top][1], [(line, list(cells)) for line, cells in rows[top + 1 :]]
    roles = [role_of(cell) if cell else None for cell in over]
    for _, cells in rows[max(0, top - 1) : top]:  # the keys may be named a line above the sizes
        roles = [
            own or (role_of(cell) if cell and cells.count(cell) == 1 else None)
            for own, cell in zip(roles, cells, strict=True)
        ]
    start = label + 1
    while start < min(width - 1, _MOST_LABELS) and (roles[start] in _KEYS or _is_text([one[start] for _, one in body])):
        start += 1
    sizes = [n for n in range(start, width) if could_be_size(over[n])]
    end = next((n for n in range(max(sizes, default=width), width) if roles[n] in ("ratio", "stages")), width)
    keys = {
        role: n
        for n, role in enumerate(roles)
        if role in _KEYS and n != label and not start <= n < end and _holds_keys([cells[n] for _, cells in body], role)
    }
    sides = [n for n in range(start) if n not in keys.values() and (n == label or _is_text([c[n] for _, c in body]))]
    corner = "ratio" if "size" in keys or ("ratio" not in keys and "ratio" in roles[:start]) else "model"
    _fill_down(body, label, keys, start)
    body = [row for row in body if _has_numbers(row[1][start:])]
    headings = [[corner if n == label else "", *(cells[n].replace("\n", " ") for _, cells in body)] for n in sides]
    prefix = found[1] if (found := re.search(r"(\S+-)[@□]$", over[label])) else ""  # "Model R88M-□"
    lines = [(rows[top][0], [prefix + cell.rstrip("@□") if prefix or "□" in cell else cell for cell in over]), *body]
    turned_rows = [(n + 1, [cells[n] for _, cells in lines]) for n in range(start, end) if over[n]]
    places = {
        (n + 1, index): grid.places.get((line, n)) or Place(grid.name, None, line, n + 1)
        for n in range(start, width)
        for index, (line, _) in enumerate(lines)
    }
    whole = table or Table(grid.name, 0, [], [], [], None, is_printed=grid.is_printed)
    whole = replace(
        whole, line=rows[top][0], headings=headings[0], rows=turned_rows, above=rows[:top], places=places, lengths={}
    )
    own = {index: {key: cells[n] for key, n in keys.items() if cells[n]} for index, (_, cells) in enumerate(body, 1)}
    return Headed(whole, headings, own, titles=tuple(grid.titles), is_turned=True)


def _over_blocks(body: list[Row], label: int, column: int) -> None:
    """A key that is printed once for each round of the quantities, written into every row of its round."""
    again = [n for n, (_, cells) in enumerate(body) if cells[label] and cells[label] == body[0][1][label]]
    blocks = [body[start:end] for start, end in pairwise([*again, len(body)])]
    texts = [{cells[column] for _, cells in block} - {""} for block in blocks]
    if all(len(own) == 1 for own in texts) and (len(blocks) > 1 or len(body) < 8):
        for block, (text,) in zip(blocks, texts, strict=True):
            for _, cells in block:
                cells[column] = text


def _fill_down(body: list[Row], label: int, keys: dict[str, int], start: int) -> None:
    """A label, a unit or a size that is printed once for its block of rows, written into each of them."""
    sides = {*range(start), *keys.values()} - {keys.get("ratio")}
    for column in keys.values():
        _over_blocks(body, label, column)
    if "ratio" in keys:
        ratios = [spans[0][0] if (spans := ratio_spans(cells[keys["ratio"]])) else None for _, cells in body]
        for column in sides:
            moved = at_block_tops([cells[column] for _, cells in body], ratios)
            for (_, cells), text in zip(body, moved, strict=True):
                cells[column] = text
    for (_, above), (_, cells) in pairwise(body):
        if "size" in keys:
            cells[keys["size"]] = cells[keys["size"]] or above[keys["size"]]
        if not cells[label] and any(cells[n] for n in keys.values()):
            for column in sides:
                cells[column] = cells[column] or above[column]


def _is_run(cells: list[str]) -> bool:
    filled = [one for one in cells if one]
    return len(filled) > 1 and all(
        is_gap(one) or (one[0].isdigit() and len(one) < 12) or could_be_size(one) for one in filled
    )


def _blocks(rows: list[Row], start: int) -> Iterator[tuple[list[Row], list[tuple[str, Row]]]]:
    """Each with its titles, and its rows by their labels. A title or the first label begins the next."""
    titles, block = list[Row](), list[tuple[str, Row]]()
    for line, cells in rows:
        label, texts = (
            " ".join(dict.fromkeys(" ".join(one.split()) for one in cells[:start] if one)),
            [*dict.fromkeys(filter(None, cells))],
        )
        is_run, is_note = (
            _is_run(cells[start:]),
            label and len(set(cells[start:])) == 1 and cells[-1] not in cells[:start],
        )
        if block and (label == block[0][0] if is_run else not (is_note and cells[-1])):
            yield titles, block
            titles, block = [], []
        titles += [(line, texts)] * (not is_run and not block)
        block += [(label, (line, cells))] * is_run
    yield from [(titles, block)] if block else []


def across(grid: Grid) -> Headed | None:
    """With the words before each line's figures as its heading, whatever they are, block after block."""
    starts = [
        next((n for n, one in enumerate(cells) if n and one[:1].isdigit()), 0)
        for _, cells in grid.rows[:401]
        if _is_run(cells[-2:])
    ]
    if (
        not starts
        or grid.rows[400:]
        or not 0 < (start := median_low(starts)) < 4
        or not (blocks := list(_blocks(grid.rows, start)))
    ):
        return None
    labels = [label for label, _ in blocks[0][1]]
    named = sum(bool(one and (role_of(one) or as_unit(one.split()[-1]))) for one in labels)
    if (
        len(set(labels)) < max(2, len(labels))
        or 2 * named <= len(labels)
        or any(own[2:] for _, own in blocks[0][0][-1:] if start < 2)
    ):
        return None
    if any([label for label, _ in own] != labels for _, own in blocks):
        return None
    rows, places, blank = list[Row](), dict[tuple[int, int], Place](), [""] * (len(labels) - 1)
    for titles, block in blocks:
        rows += [(len(rows) + n, [" ".join(cells), *blank]) for n, (_, cells) in enumerate(titles, 1) if rows]
        own = [row for _, row in block]
        for column in (
            n for n in range(start, min(len(cells) for _, cells in own)) if any(cells[n] for _, cells in own)
        ):
            rows.append((len(rows) + 1, [cells[column] for _, cells in own]))
            for index, (line, _) in enumerate(own):
                places[len(rows), index] = grid.places.get((line, column)) or Place(grid.name, None, line, column + 1)
    table = Table(grid.name, blocks[0][1][0][1][0], labels, rows, blocks[0][0], None, places=places, is_printed=True)
    return Headed(table, [labels], titles=tuple(grid.titles), is_turned=True)
