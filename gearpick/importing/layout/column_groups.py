"""Columns that are each for one size, ratio or motor adapter, and tables that stand side by side."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import pairwise

from ...catalogue.figures import figures
from ...catalogue.frames import read_frame
from ...inputs.tables.table import is_gap
from ..meaning.cells import ratio_spans
from ..meaning.columns import Column
from ..meaning.phrases import meaning_in
from ..meaning.titles import could_be_size, size_label
from ..meaning.vocabulary import Meaning, is_usual_speed, listed, meaning_of, speed_label
from .heading_rows import Headed, role_of

_FRAME = re.compile(r"(?:(?:IEC|AM[A-Z]?|P) ?)?(\d{2,3})(?: ?[SML][A-Z]?(?:/[SML])?)? ?(B5|B14)?")


def _frame(cell: str) -> str | None:
    with suppress(ValueError):
        if found := _FRAME.fullmatch(cell.upper()):
            return "".join(filter(None, read_frame(found[1] + (found[2] or ""))))
    return None


def _is_usual_speed(cell: str) -> bool:
    return bool(speed_label(cell)) or is_usual_speed(speed_label(cell, bare=True) or 0)


def _role_over(rows: list[list[str]], index: int) -> str | None:
    found = meaning_in(tuple(cells[index] for cells in rows if cells[index]))
    return min(found.names) if found and len(found.names) == 1 else None


def _has_values(headed: Headed, index: int) -> bool:
    return any(not is_gap(cells[index]) for _, cells in headed.table.rows[:50])


def _adapters(rows: list[list[str]], first: int) -> Iterator[tuple[int, int, str]]:
    """The row, the column and the frame of each heading in a run of frames that a word for adapters stands over."""
    for row, cells in enumerate(rows):
        run = {n: frame for n, cell in enumerate(cells) if n >= first and (frame := _frame(cell))}
        over = [own[n] for own in rows[:row] for n in run] + [cells[n] for n in run]
        words = [word for cell in over for word in (cell, *re.findall(r"B14|B5|[^\W\d]+", cell))]
        if run and any(listed(word, "adapters") for word in words):
            for index, frame in run.items():
                above = (next((one for one in reversed(own[min(run) : index + 1]) if one), "") for own in rows[:row])
                flange = next((found[0] for one in above if (found := re.search(r"B(?:5|14)\b", one))), "")
                yield row, index, frame if "B" in frame else _frame(frame + flange) or frame
            return


def _corner(rows: list[list[str]], headed: Headed) -> str | None:
    """For a first column headed both size and ratio: which of them it holds."""
    found = meaning_in(tuple(cells[0] for cells in rows if cells[0]))
    if not found or found.names != {"size", "ratio"}:
        return None
    down, across = [cells[0] for _, cells in headed.table.rows], rows[-1][1:]
    coded = [sum(not one[0].isdigit() or one[0] == "0" for one in side if one) for side in (down, across)]
    first = role_of(re.split(r"[\\/|\n]", " / ".join(cells[0] for cells in rows if cells[0]))[0].strip())
    return first if coded[0] == coded[1] else "size" if coded[0] > coded[1] else "ratio"


def with_keys(headed: Headed) -> Headed:
    """With the sizes, ratios and frames that stand over columns taken out of the headings, and kept as `keys`."""
    if headed.is_turned:
        return headed
    rows, keys = [list(cells) for cells in headed.headings], dict[int, dict[str, str]]()
    if corner := _corner(rows, headed):
        for cells in rows:
            cells[0] = corner if cells is rows[-1] else ""
    roles = [_role_over(rows, index) for index in range(len(rows[0]))]
    down = {
        role: n
        for n, role in reversed(list(enumerate(roles)))
        if role in ("size", "ratio") and _has_values(headed, n) and not any(could_be_size(own[n]) for own in rows)
    }
    first = max(down.values(), default=0) + 1
    for _, index, frame in list(_adapters(rows, first)) if "ratio" in down else ():
        keys[index] = {"frame": frame}
        for cells in rows:
            cells[index] = ""
    key = "size" if down.keys() == {"ratio"} else "ratio" if down.keys() == {"size"} else None
    is_label = could_be_size if key == "size" else lambda cell: bool(ratio_spans(cell))
    for cells in rows if key else ():
        labels = {n: cell for n, cell in enumerate(cells) if n >= first and cell and is_label(cell)}
        if len(set(labels.values())) > 1 and not all(map(_is_usual_speed, labels.values())):
            for index, label in _spread(labels, rows, cells, first).items():
                keys[index] = {str(key): label}
                for own in rows:
                    own[index] = "" if own is cells or (own[index] and role_of(own[index]) == key) else own[index]
            break
    return replace(headed, headings=rows, keys=keys)


def _spread(labels: dict[int, str], rows: list[list[str]], own: list[str], first: int) -> dict[int, str]:
    """Each label over its whole group: by the repeating headings below if there are such, and else to its right."""
    distinct = list(dict.fromkeys(labels.values()))
    below = [tuple(cells[n] for cells in rows[rows.index(own) + 1 :]) for n in range(len(own))]
    for start in range(first, min(labels) + 1):
        tops = [n for n in range(start, len(own)) if below[n] == below[start] and any(below[n])]
        if len(tops) == len(distinct) and len({b - a for a, b in pairwise(tops)}) == 1:
            width = tops[1] - tops[0]
            return {
                n: one for top, one in zip(tops, distinct, strict=True) for n in range(top, min(top + width, len(own)))
            }
    return {
        n: labels[max(one for one in labels if one <= n)]
        for n in range(min(labels), len(own))
        if n in labels or (not own[n] and any(below[n]))
    }


def keyed(columns: list[Column], headed: Headed) -> list[Column]:
    """The columns with their keys. The cells of a matrix are what its title or its first heading says."""
    titles = [cell for _, cells in headed.table.above[-2:] for cell in dict.fromkeys(cells) if cell]
    said = [found for one in reversed(titles) if (found := meaning_in((one,))) and found.names & figures().keys()]
    result, last = [], None
    for column in columns:
        own = headed.keys.get(column.index, {})
        speed = speed_label(own.get("input_speed", ""), bare=True)
        column = replace(
            column,
            size=size_label(own.get("size", "")) or None,
            ratios=tuple(ratio_spans(own.get("ratio", ""))),
            stages=own.get("stages"),
            frame=own.get("frame"),
            speed=speed or column.speed,
            inherited=column.inherited and not speed,
        )
        if "ratio" in own and not column.ratios and not is_gap(own["ratio"]):
            column = replace(column, name=None, question=None)
        elif column.frame and not column.mapped_by:
            column = replace(column, name="adapter_torque", heading=f"IEC {column.frame}")
        elif own and not headed.is_turned:
            if not column.heading or (meaning_of(column.heading) and not column.could_be):
                column = _cell_of_matrix(column, last, said[0] if said else Meaning(), headed.table.is_printed)
            last = column
            column = replace(column, heading=f"{min(own.values())} {column.heading}".strip())
        result.append(column)
    return result


def _cell_of_matrix(column: Column, last: Column | None, title: Meaning, is_printed: bool) -> Column:
    names, unit = title.names, title.unit
    if column.mapped_by:
        return column
    if last and last.name:
        return replace(column, name=last.name, unit=column.unit or last.unit, proposed=last.proposed)
    if len(names) == 1:
        return replace(column, name=min(names), unit=column.unit or unit, proposed="its title says so")
    if names or is_printed:
        answers = tuple(sorted(names or ["rated_torque"], key="rated_torque".__ne__))
        return replace(column, question="what do the cells of this matrix hold?", answers=(*answers, "-"))
    return replace(column, name="rated_torque", proposed="nothing says what the matrix holds")


def side_by_side(columns: list[Column]) -> Iterator[list[Column]]:
    """The columns of each table, where the ratio is printed more than once. One with no size of its own shares it."""
    ratios = [one.index for one in columns if one.name == "ratio"]
    lead = ratios[0] if ratios else 0
    sizes = [one for one in columns if one.name in ("size", "series")]
    has_sizes = sum(one.name == "size" for one in sizes) == len(ratios)
    lead -= 0 if has_sizes else sum(one.index < lead for one in sizes)
    cuts = [0, *(index - lead for index in ratios[1:]), len(columns)]
    parts = [columns[start:end] for start, end in pairwise(cuts)]
    if len(parts) < 2 or not all(any(one.name in figures() for one in part) for part in parts):
        yield columns
        return
    for part in parts:
        yield [*(one for one in sizes if one.name not in {own.name for own in part} and one in parts[0]), *part]
