"""Text with no grid, as a viewer copies it. Its rows are its lines, or else show in how its figures repeat."""

import math
import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, pairwise
from statistics import mean, median

from ...inputs.tables.table import Grid, Table, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.titles import size_in
from ..meaning.vocabulary import mentions_speed, respelt
from .flowed_headings import headings_over
from .heading_rows import Headed, role_of
from .transposed import across

_NUMBER = re.compile(r"(?!0\d)[<>≤≥]?\d[\d.,]*(?::1)?[*%]?|[-–—]+")
_LONGEST_ROW, _SAMPLE = 40, 400
_FAR, _IN_STEP = 1.5, 0.7
"""How far apart two figures can count, and those of two rows usually are, in logarithms."""


@dataclass(frozen=True)
class _Figure:
    """`before` are the lines of text, or the words, that stand between it and the last."""

    text: str
    line: int
    before: tuple[tuple[int, str], ...] = ()

    @property
    def level(self) -> float | None:
        digits = re.match(r"\D?(\d+(?:[.,]\d+)?)", self.text)
        return math.log(float(digits[1].replace(",", ".")) + 1e-9) if digits else None


Figures = list[_Figure]


def _apart(one: _Figure, other: _Figure) -> float:
    if (first := one.level) is None or (second := other.level) is None:
        return 0.6 * bool(one.text and other.text)
    return min(abs(first - second), _FAR)


def _off(row: Figures, rows: Sequence[Figures]) -> float:
    """How unlike it is to the likest of these."""
    return min((mean(map(_apart, row, other)) for other in (*rows[:2], *rows[-6:])), default=0)


def _figures(text: str) -> tuple[Figures, list[tuple[int, str]]]:
    """With the text after the last. A line has figures if they are most of it, or three in a run."""
    found, before = list[_Figure](), list[tuple[int, str]]()
    for line, words in enumerate(map(str.split, re.sub(r"\n\s*=", " =", respelt(text)).split("\n")), 1):
        is_alone = len(found) > 1 and found[-1].line != found[-2].line
        words = ["".join(words)] if is_alone and re.fullmatch(r"\d{1,2} \d{3}", " ".join(words)) else words
        words = [re.sub(r"^\d_(?=\d)", "", word) for word in words]  # its stages and its ratio, ending a designation
        marks = "".join("1" if _NUMBER.fullmatch(word) or is_gap(word) else "0" for word in words)
        marks = (
            marks
            if "0" not in marks or "111" in marks or (re.fullmatch("0{1,2}11", marks) and words[0][-1].isdigit())
            else "0" * len(marks)
        )
        for run in re.finditer("0+|1", marks):
            own = " ".join(words[run.start() : run.end()])
            if run[0] == "1":
                found.append(_Figure(own, line, tuple(before)))
            before = [] if run[0] == "1" else [*before, (line, own)]
    return found, before


def _stretches(figures: Figures) -> list[Figures]:
    """Headings, or more text than a subheading and a name, begin another table."""
    found: list[Figures] = []
    for one in figures:
        roles = {role_of(word) for _, text in one.before if "=" not in text for word in text.split() if word.isalnum()}
        is_new = len(one.before) > 3 or len(roles - {None, "size", "name"}) > (
            one.before[-1][0] == one.line if roles else 0
        ) + (len(one.before) > 1)
        found += [[]] if is_new or not found else []
        found[-1].append(one)
    return found


def _with_sizes_whole(figures: Figures) -> Figures:
    """`ZX 40` is one name."""
    found, held = list[_Figure](), None
    for one in figures:
        if held:
            one, held = replace(one, before=(*held, *one.before)), None
        elif (
            one.text.isdigit()
            and one.before
            and re.fullmatch(r"[A-Z]{1,6}", one.before[-1][1])
            and one.before[-1][0] == one.line
        ):
            held = (*one.before[:-1], (one.line, f"{one.before[-1][1]} {one.text}"))
            continue
        found.append(one)
    return found


def _joints(row: Figures) -> set[int]:
    return {n for n, (a, b) in enumerate(pairwise(row)) if re.fullmatch(r"\d{1,2} \d{3}", f"{a.text} {b.text}")}


def _fitted(row: Figures, width: int, rows: Sequence[Figures], joints: Collection[int]) -> Figures | None:
    """With its thousands joined, or with the gaps put back where it then plainly follows the others."""
    tries = [row] if len(row) == width else []
    for places in combinations(sorted(joints), len(row) - width) if 0 < len(row) - width < 4 else ():
        own = [replace(one, text=one.text + row[n + 1].text) if n in places else one for n, one in enumerate(row)]
        tries += [[one for n, one in enumerate(own) if n - 1 not in places]] * all(
            b - a > 1 for a, b in pairwise(places)
        )
    for places in combinations(range(width), width - len(row)) if 0 < width - len(row) < 3 and rows else ():
        rest = iter(row)
        tries.append([_Figure("", row[0].line) if n in places else next(rest) for n in range(width)])
    tries.sort(key=lambda one: _off(one, rows))
    return (
        tries[0] if tries and (not tries[1:] or (_off(tries[1], rows) - _off(tries[0], rows)) * width > 0.5) else None
    )


def _by_lines(figures: Figures) -> Iterator[list[Figures]]:
    """For each length that its lines have. A figure on a line of its own begins the next row."""
    lines: list[Figures] = []
    for one in figures:
        lines += [[]] if not lines or (lines[-1][-1].line != one.line and lines[-1][1:]) else []
        lines[-1].append(one)
    lengths = [len(one) for one in lines]
    if len({one.line for one in figures}) > 0.4 * len(figures) + 1 or not 1 < max(lengths) <= _LONGEST_ROW:
        return
    common = set.intersection(*(_joints(one) for one in lines if len(one) == max(lengths)))
    for width in dict.fromkeys((max(lengths), min(lengths), max(lengths) - 1)):
        whole, rows = [one for one in lines if len(one) == width], list[Figures]()
        for line in lines if width > 1 else ():
            near, joints = ([*whole[:2], *rows[-3:]], _joints(line)) if whole else ([], common)
            blank = [
                _Figure("", line[0].line, tuple(own for one in line for own in one.before)),
                *[_Figure("", 0)] * (width - 1),
            ]
            rows.append(_fitted(line, width, near, joints) or blank)  # a size that it names still holds below it
        if sum(bool(row[-1].line) for row in rows) >= 0.8 * len(lines):
            yield rows


def _cut(figures: Figures, width: int, spare: int) -> list[Figures]:
    """No rows at all if the figures fall out of step, as after a lost one. So many may be `spare` at the ends."""

    def rows_from(start: int) -> list[Figures]:
        return [figures[n : n + width] for n in range(start, min(len(figures), start + 3 * width) - width + 1, width)]

    starts = range(min(spare, len(figures) - 2 * width) + 1)
    start = skipped = min(starts, key=lambda n: _off(rows_from(n)[0], rows_from(n)[1:]) > _IN_STEP)
    rows: list[Figures] = []
    while start + width <= len(figures):
        offs = [_off(figures[n : n + width], rows) for n in range(start, min(start + width, len(figures) - width + 1))]
        if (skip := offs.index(min(offs))) and offs[0] > max(_IN_STEP, 2 * offs[skip]):
            stray, first = figures[start], figures[start + skip]
            if skip > 1 or not stray.text.isdigit():  # else it is a size
                return []
            start += 1
            figures[start] = replace(first, before=(*stray.before, (stray.line, stray.text), *first.before))
        rows.append(figures[start : start + width])
        start += width
    if skipped and rows:
        rows[0][0] = replace(rows[0][0], before=tuple(own for one in figures[: skipped + 1] for own in one.before))
    phases = {n for row in rows[1:] for n, one in enumerate(row) if one.before}
    is_labelled_apart = len(phases) > 1 and width % math.gcd(*(b - a for a, b in pairwise(sorted(phases))))
    return rows if skipped + len(figures) - start <= spare and not is_labelled_apart else []


def _by_repetition(figures: Figures) -> Iterator[list[Figures]]:
    """The shortest lengths after which each figure is like the one before it."""
    some, widths = figures[:_SAMPLE], range(2, min(_LONGEST_ROW, len(figures) // 2) + 1)
    costs = {width: mean(map(_apart, some, some[width:])) for width in widths}
    usual = median([mean(map(_apart, some, some[1:])), *costs.values()]) if costs else 0
    good = [width for width, cost in costs.items() if cost <= (min(costs.values()) + usual) / 2]
    for width in sorted(good, key=lambda one: (any(one % own == 0 for own in good if own < one), costs[one]))[:3]:
        if rows := _cut(list(figures), width, min(2, min(good) - 2)):
            yield rows


def _laid_out(name: str, rows: list[Figures], after: list[tuple[int, str]]) -> tuple[list[Row], list[Row], int | None]:
    """The lines above, and the rows with a column for the names among their figures, and which column that is."""

    def is_label(text: str) -> bool:
        return "=" not in text and not mentions_speed(text) and len(text) < 30

    above, first = list(rows[0][0].before), list[tuple[int, str]]()
    places = [n for row in rows[1:] for n, one in enumerate(row) if any(is_label(text) for _, text in one.before)]
    at = max(set(places), key=places.count, default=0)
    is_last = (
        bool(places)
        and not at
        and all(
            row[0].before[:1] and row[0].before[0][0] == last[-1].line != row[0].line for last, row in pairwise(rows)
        )
    )
    while above and not at and not is_last and len(first) < 2 and is_label(above[-1][1]):
        text = " ".join(text for _, text in (above[-1], *first))
        is_name = above[-1][0] == rows[0][0].line or (
            not role_of(above[-1][1])
            and re.fullmatch(r"(?:\S+ )?\S*\d\S*", text)
            and (size_in(text) or text[0] == "0" or places)
        )
        if not (is_name or (size_in(text) and places and not first)) or (
            first and not re.fullmatch(r"[A-Z]+ \d+", text)
        ):
            break
        first.insert(0, above.pop())
    rows = [[replace(rows[0][0], before=tuple(first)), *rows[0][1:]], *rows[1:]]
    body: list[Row] = []
    for row, following in zip(rows, [*(one[0].before for one in rows[1:]), after[:1]], strict=True):
        texts = following if is_last else [own for one in row for own in one.before]
        for line, text in (
            own for own in texts if not is_label(own[1]) and (mentions_speed(own[1]) or size_in(own[1]))
        ):
            body += [(line, [text, *[""] * len(row)])] if "=" not in text or mentions_speed(text) else []
        cells = [one.text or "〃" * (n < 2 and row[-1].line > 0) for n, one in enumerate(row)]
        cells.insert(len(row) if is_last else at, " ".join(text for _, text in texts if is_label(text)))
        body.append((max(row[0].line, body[-1][0] + 1 if body else 0), cells))
    width = len(rows[0]) + 1
    return [(line, [text, *[""] * (width - 1)]) for line, text in above], body, width - 1 if is_last else at


def _headed(name: str, rows: list[Figures], after: list[tuple[int, str]]) -> Iterator[Headed]:
    above, body, at = _laid_out(name, rows, after)
    table = Table(name, body[0][0], [""] * len(body[0][1]), body, above, None, is_printed=True)
    yield from headings_over(table, at, tuple(text for _, text in (*((n, own[0]) for n, own in above), *after)))


def flowed_tables(text: str, name: str) -> tuple[list[Headed], list[int]]:
    """Each with its other possible layouts as rivals; and the lines of the figures that are in no row."""
    figures, last = _figures(text)
    runs: list[Row] = []
    for one in figures:
        runs += [(line, [text]) for line, text in one.before] or [(one.line, [""])] * (not runs)
        runs[-1][1].append(one.text)
    if len({len(cells) for _, cells in runs} - {1}) == 1 and (sideways := across(Grid(name, runs, is_printed=False))):
        return [replace(sideways, is_flowed=True)], []
    stretches, found, lost = _stretches(figures), list[Headed](), list[int]()
    for own, after in zip(stretches, [*(list(one[0].before) for one in stretches[1:]), last], strict=False):
        ways = [whole, own] if len(whole := _with_sizes_whole(own)) not in (len(own), 0) else [own]
        cuts = [rows for way in ways for rows in [*_by_lines(way)] or _by_repetition(way)]
        layouts = [one for rows in cuts for one in _headed(name, rows, after)]
        layouts.sort(key=lambda one: (bool(one.unplaced) or not any(one.headings[-1]), one.is_guessed))
        found += [replace(layouts[0], rivals=tuple(layouts[1:]))] if layouts else []
        used = {one.line for rows in cuts[:1] for row in rows for one in row if one.text}
        used |= {line for rows in cuts[:1] for row in rows if row[0].text for line, _ in row[0].before}
        lost += [one.line for one in own if one.line not in used and len(own) > 3][:1]
    return found, lost
