"""From runs of lines to grids of cells: finding the columns, and what each phrase spans."""

import re
from bisect import bisect_left
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from ...base.units import kind_of
from ..tables.table import Grid, Place
from .lines import Line, Role, Run, headings_in, looks_like_headings, panels, runs_of, side_names
from .page import Page, Word, joined

Cells = dict[int, Word]
"""A row's phrases, by column."""
_CODE = re.compile(r"[A-Z]+-?\d{2,}\S*")


@dataclass
class _Columns:
    spans: list[list[float]] = field(default_factory=list)
    walls: list[float] = field(default_factory=list)
    """The ruled lines that divide columns anywhere in the table."""

    def touched(self, phrase: Word) -> list[int]:
        return [n for n, (left, right) in enumerate(self.spans) if phrase.left < right and left < phrase.right]

    def boxed(self, phrase: Word, line: Line) -> list[int]:
        """The columns of a ruled cell that holds this phrase alone, where ruled lines divide them elsewhere."""
        left, right = line.between_walls(phrase.x)
        if len(line.walls) < 1 or sum(left < one.x < right for one in line.phrases) > 1:
            return []
        inside = [n for n, span in enumerate(self.spans) if left < sum(span) / 2 < right]
        sides = [bisect_left(self.walls, sum(self.spans[n]) / 2) for n in inside]
        if len(inside) > 1 and phrase.is_number:  # off the middle, it is one column's figure beside a line not seen
            start, end = (left if left > -1e9 else self.spans[0][0]), (right if right < 1e9 else self.spans[-1][1])
            return inside if len(set(sides)) > 1 and abs(phrase.x - (start + end) / 2) < 0.12 * (end - start) else []
        return inside if len(set(sides)) == len(sides) else []

    def learn(self, line: Line) -> None:
        for phrase in line.phrases:
            touched, boxed = self.touched(phrase), self.boxed(phrase, line)
            if len(boxed) > 1 or len(touched) > 1:
                continue
            if own := touched or boxed:
                span = self.spans[own[0]]
                if not any(one is not phrase and one.left < span[1] and span[0] < one.right for one in line.phrases):
                    span[:] = min(span[0], phrase.left), max(span[1], phrase.right)
            else:
                self.spans = sorted([*self.spans, [phrase.left, phrase.right]])

    def nearest(self, phrase: Word, reach: float) -> list[int]:
        """For a heading over no figure: the column beside it, or the two that it stands between."""
        off = [max(left - phrase.right, phrase.left - right) for left, right in self.spans]
        if min(off) > reach * phrase.height:
            return []
        return [n for n, own in enumerate(off) if own < min(off) * 1.5 + 0.3 * phrase.height]

    def pieces(self, phrase: Word) -> Iterator[Word]:
        """Headings that stand so close as to seem one phrase, parted where a column begins."""
        start = 0
        for index, (before, word) in enumerate(pairwise(phrase.words), 1):
            mine, theirs = self.touched(before), self.touched(word)
            if mine and theirs and mine[-1] < theirs[0]:
                yield joined(list(phrase.words[start:index]))
                start = index
        yield joined(list(phrase.words[start:])) if start else phrase

    def _parted(self, phrase: Word, line: Line) -> list[Word]:
        """In a ruled cell a heading is one, unless it has a code or a unit for each column below it."""
        texts, under = phrase.text.split(), self.touched(phrase)
        if len(texts) == len(under) > 1 and (all(map(_CODE.fullmatch, texts)) or all(map(kind_of, texts))):
            spans = (self.spans[n] for n in under)
            return [
                replace(phrase, text=text, left=left, right=right, words=())
                for text, (left, right) in zip(texts, spans, strict=True)
            ]
        return [phrase] if len(self.boxed(phrase, line)) > 1 else list(self.pieces(phrase))

    def cells(self, line: Line, is_heading: bool = False, under: Iterable[tuple[float, float]] = ()) -> Cells:
        """`under` are the short ruled lines below a heading, which say what it stands over."""
        cells: Cells = {}
        if len(line.phrases) > 2 and is_heading:
            line = Line([piece for one in line.phrases for piece in self._parted(one, line)], line.walls)
        for phrase in line.phrases:
            own = self.boxed(phrase, line) or self.touched(phrase)
            for left, right in under:
                if left - phrase.height < phrase.left and phrase.right < right + phrase.height:
                    if sum(left < one.x < right for one in line.phrases) == 1:
                        own = [n for n, span in enumerate(self.spans) if left < sum(span) / 2 < right]
            if not own and is_heading:
                left, right = line.between_walls(phrase.x)
                own = [
                    n
                    for n in self.nearest(phrase, 2.5 if len(line.phrases) > 3 else 20)
                    if left < sum(self.spans[n]) / 2 < right
                ]
            for column in own:
                if column in cells and len(own) > 1 and is_heading:
                    continue
                cells[column] = joined([cells[column], phrase]) if column in cells else phrase
        return cells


def _columns(run: Run, role: Role) -> _Columns:
    columns = _Columns(walls=sorted({wall for line in (*run.head[-6:], *run.body) for wall in line.walls}))
    usual = median(len(line.phrases) for line in run.figures)
    # The lines with most figures first: what spans columns must find them there.
    for line in sorted(run.figures, key=lambda one: -sum(own.is_number for own in one.phrases) - len(one.phrases)):
        columns.learn(line)
    for line in run.body:
        if line not in run.figures and len(line.phrases) < usual:
            columns.learn(Line([one for one in line.phrases if not columns.touched(one)], line.walls))
    for line in run.head[-8:]:  # a size that is printed only on the page before
        if len(line.phrases) > 2:
            empty = [one for one in line.phrases if role(one.text) == "size" and not columns.nearest(one, 1.5)]
            columns.learn(Line([one for one in empty if not one.text[-1].isdigit()], []))
    return columns


def _rows(run: Run, columns: _Columns, page: Page) -> list[tuple[Line, Cells]]:
    """A line that lies within a row's height, as the halves of a cell of two lines do, is part of that row."""
    full = [line for line in run.figures if len(line.phrases) * 2 > median(len(one.phrases) for one in run.figures)]
    rows = {id(line): (line, columns.cells(line)) for line in full}
    for line in (*run.head[-1:], *(one for one in run.body if id(one) not in rows)):
        host = min(full, key=lambda one: abs(one.y - line.y))
        low, high = sorted((host.y, line.y))
        rules = [rule for rule in page.across if low < rule.at < high]
        is_ruled_off = any(rule.start < one.x < rule.end for rule in rules for one in line.phrases)
        own, theirs = columns.cells(line), rows[id(host)][1]
        is_between = high - low < 1.1 * host.height and not own.keys() & theirs.keys()
        is_between = is_between and not (is_ruled_off and line.has_number) and "=" not in line.phrases[0].text
        if (high - low < 0.7 * host.height and not is_ruled_off) or (is_between and line in run.body):
            for column, phrase in own.items():
                stack = sorted([phrase, *([theirs[column]] if column in theirs else [])], key=lambda one: one.y)
                theirs[column] = joined(stack, "\n")
            run.head[:] = [one for one in run.head if one is not line]
        elif line in run.body:
            rows[id(line)] = line, own
    return sorted(rows.values(), key=lambda row: row[0].y)


def _cuts(rows: list[tuple[Line, Cells]], x: float, page: Page) -> list[bool]:
    """For each row but the first, whether a ruled line at x parts it from the one above."""
    heights = sorted(rule.at for rule in page.across if rule.start < x < rule.end)
    places = [bisect_left(heights, line.y) for line, _ in rows]
    return [above != below for above, below in pairwise(places)]


def _is_one_text(phrases: list[Word]) -> bool:
    """Whether they follow each other as closely as the lines of a text that is wrapped."""
    return all(
        above.is_text and below.top - above.bottom < 0.4 * min(above.height, below.height)
        for above, below in pairwise(phrases)
    )


def _fill_merged(rows: list[tuple[Line, Cells]], columns: _Columns, page: Page) -> set[int]:
    """Writes a ruled cell of several rows into each of them, and returns the rows that start a block."""
    cuts = [_cuts(rows, sum(span) / 2, page) for span in columns.spans]
    anywhere = [any(own) for own in zip(*cuts, strict=True)]
    if sum(anywhere) <= 0.7 * len(anywhere):
        steps = [below[0].y - above[0].y for above, below in pairwise(rows)]
        return {n for n, step in enumerate(steps, 1) if anywhere[n - 1] or step > 1.6 * median(steps)}
    for column, own in enumerate(cuts):
        if page.is_picture and sum(own) > 0.6 * len(own):  # a line that is missing here was only not seen
            continue
        for start, end in pairwise([0, *(n for n, cut in enumerate(own, 1) if cut), len(rows)]):
            found = [cells[column] for _, cells in rows[start:end] if column in cells]
            if found and _is_one_text(found) and all(anywhere[start : end - 1]):
                whole = joined(found, "\n")
                for _, cells in rows[start:end]:
                    cells[column] = whole
    return set()


def _head(run: Run, columns: _Columns, page: Page) -> list[tuple[Line, Cells]]:
    """Lines that overlap, as those of centred headings with more and fewer lines do, are one row."""
    left, right = columns.spans[0][0], columns.spans[-1][1]
    head: list[tuple[Line, Cells]] = []
    for line in run.head:
        under = [
            (rule.start, rule.end)
            for rule in page.across
            if 0 < rule.at - line.y < 1.2 * line.height and rule.end - rule.start < 0.8 * (right - left)
        ]
        cells = columns.cells(line, True, under if not line.walls else ())
        if head and line.y - head[-1][0].y < 0.8 * line.height and not cells.keys() & head[-1][1].keys():
            head[-1][1].update(cells)
        else:
            head.append((line, cells))
    return head


def _continued(run: Run, last: Run, columns: _Columns, role: Role) -> _Columns | None:
    """For figures with no headings: the columns of the last table, if they stand in them or are just as many."""
    if headings_in([*run.head, run.figures[0]], role) > 1 or looks_like_headings(run.head, run.figures[0]):
        return None
    if len(side_names(run.figures, role)) > 1 >= len(side_names(last.figures, role)):
        return None
    before = [columns.cells(line) for line in last.figures]
    always = [n for n in range(len(columns.spans)) if sum(n in cells for cells in before) > 0.8 * len(before)]
    spots = [[own for one in line.phrases for own in columns.touched(one)] for line in run.figures]
    fits = sum(len(own) == len(set(own)) == len(line.phrases) for own, line in zip(spots, run.figures, strict=True))
    if len(always) < 2 or min(fits, *(sum(n in own for own in spots) for n in always)) > 0.6 * len(spots):
        return _Columns(columns.spans) if len(always) > 1 else None
    own = _columns(run, role)
    if len(own.spans) not in (len(always), len(columns.spans)) or len(run.head) > 3:
        return None
    for index in range(len(columns.spans)) if len(own.spans) == len(always) else ():
        if index not in always:
            own.spans.insert(index, [-1e8, -1e8])
    return own if run.figures[0].y < last.figures[-1].y else None  # only on a new page, whose margins differ


def grids_of(pages: Iterable[Page], file: str, role: Role, by_line: bool = False) -> Iterator[Grid]:
    """Rows are numbered through each page; or `by_line`, for text, as its lines are."""
    last: tuple[Run, _Columns, Grid, int] | None = None
    for page in pages:
        count = 0
        name = file if page.number is None else f"{file}, page {page.number}"
        for lines in panels(page, role):
            texts = [(line, one.text) for line in lines for one in line.phrases if one.is_text]
            for run in runs_of(lines, page, role):
                columns, source = None, None
                if last and (page.number or 0) - last[3] in (0, 1):
                    columns = _continued(run, last[0], last[1], role)
                    source = last[2] if columns else None
                columns = columns or _columns(run, role)
                rows = _rows(run, columns, page)
                starts = _fill_merged(rows, columns, page)
                grid = Grid(name, follows=source, is_printed=not by_line)
                grid.titles = [one.text for line in lines[:4] for one in line.phrases if one.is_text]
                own = set(map(id, run.body))
                grid.beside = [text for line, text in texts if id(line) not in own]
                head = _head(run, columns, page)
                for index, (line, cells) in enumerate([*head, *rows], -len(head)):
                    count = round(line.y) if by_line else count + 1
                    grid.rows.append((count, [cells[n].text if n in cells else "" for n in range(len(columns.spans))]))
                    grid.starts |= {count} if index in starts else set()
                    grid.body_from = len(head)
                    for column, word in () if by_line else cells.items():
                        across, down = page.width, page.height
                        box = (word.left / across, word.top / down, word.right / across, word.bottom / down)
                        place = Place(file, page.number, count, column + 1, box, page.turn, page.is_picture, word.sure)
                        grid.places[count, column] = place
                if source or headings_in([*run.head, run.figures[0]], role):
                    last = run, columns, source or grid, page.number or 0
                yield grid
