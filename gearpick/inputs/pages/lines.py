"""From a page's words to its lines of phrases, and the runs of lines that hold figures."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import pairwise, product, takewhile
from statistics import median

from ...base.notation import split_quantity
from ...base.units import kind_of
from .page import Page, Rule, Word, joined

Role = Callable[[str], str | None]
"""What a text is as a heading: "ratio", "size", another name, or None if it is no heading."""
MOST_HEADING_LINES = 24


@dataclass
class Line:
    phrases: list[Word]
    walls: list[float]
    """Where ruled lines cross it."""

    @cached_property
    def y(self) -> float:
        return median(one.y for one in self.phrases)

    @cached_property
    def height(self) -> float:
        return median(one.height for one in self.phrases)

    @property
    def has_number(self) -> bool:
        return any(one.is_number for one in self.phrases)

    def between_walls(self, x: float) -> tuple[float, float]:
        place = bisect_right(self.walls, x)
        return self.walls[place - 1] if place else -1e9, self.walls[place] if place < len(self.walls) else 1e9


@dataclass
class Run:
    """Lines that hold figures, with the few between them that do not, and the lines above them."""

    head: list[Line]
    body: list[Line] = field(default_factory=list)
    figures: list[Line] = field(default_factory=list)


def _line(words: list[Word], down: list[Rule]) -> Line:
    y = median(word.y for word in words)
    walls = sorted(rule.at for rule in down if rule.start < y < rule.end)
    groups: list[list[Word]] = []
    for word in sorted(words, key=lambda one: one.left):
        last = groups[-1][-1] if groups else None
        if last and last.text == word.text and word.left - last.left < 0.2 * word.height:
            continue  # printed twice, to look bold
        if last and bisect_left(walls, last.x) == bisect_left(walls, word.x):
            # Two numbers are one only where a space groups its thousands.
            is_two = last.is_number and word.is_number and not (last.text.isdigit() and word.text[:3].isdigit())
            if word.left - last.right < (0.05 if is_two else 0.5) * max(word.height, last.height):
                groups[-1].append(word)
                continue
        groups.append([word])
    return Line(list(map(joined, groups)), walls)


def _unit_of(phrase: Word) -> str | None:
    parts = None if phrase.is_number or not phrase.text[0].isdigit() else split_quantity(phrase.text)
    return parts[1] if parts and kind_of(parts[1]) else None


def lines_of(page: Page) -> list[Line]:
    bands: list[list[Word]] = []
    for word in sorted(page.words, key=lambda one: one.y):
        middle = bands[-1][len(bands[-1]) // 2] if bands else None
        if middle is None or word.y - middle.y > 0.3 * min(word.height, middle.height):
            bands.append([])
        bands[-1].append(word)
    lines = [_line(band, page.down) for band in bands]
    for above, below in pairwise([(one, unit) for one in line.phrases if (unit := _unit_of(one))] for line in lines):
        for (one, unit), (other, own) in product(above, below):  # a column of quantities, each with its unit
            if unit == own and one.left < other.right and other.left < one.right:
                one.is_number = other.is_number = True
    return lines


def _apart(phrases: list[Word]) -> list[Word]:
    """One phrase of each stack of them, from the left."""
    found: list[Word] = []
    for phrase in sorted(phrases, key=lambda one: one.right):
        if not found or phrase.left > found[-1].right:
            found.append(phrase)
    return found


def headings_in(lines: list[Line], role: Role) -> int:
    return len(_apart([one for line in lines for one in line.phrases if one.is_text and role(one.text)]))


def _twin_names(line: Line, role: Role) -> list[Word]:
    """The headings of the names of two tables, as on facing pages."""
    own = [one for one in line.phrases if one.text.isalpha() and role(one.text) in ("size", "name")]
    return own if len(own) == 2 and own[0].text == own[1].text and own[1].x - own[0].x > 25 * line.height else []


def panels(page: Page, role: Role) -> Iterator[list[Line]]:
    """The lines of each of the tables that stand side by side: those that have a ratio and a size each, or a name."""
    lines = lines_of(page)
    for line in lines:
        named = [one.is_text and role(one.text) == "ratio" for one in line.phrases]
        # A name and its symbol, side by side, are one heading.
        ratios = [one for n, one in enumerate(line.phrases) if named[n] and not (n and named[n - 1])]
        if len(ratios) < 2 and len(ratios := _twin_names(line, role)) < 2:
            continue
        near = [one for other in lines if abs(other.y - line.y) < 6 * line.height for one in other.phrases]
        if 0 < len(_apart([one for one in near if one.is_text and role(one.text) == "size"])) < len(ratios):
            break
        below = [one for other in lines if other.y > line.y for one in other.phrases if one.is_number]
        own = sorted([*below, *line.phrases], key=lambda one: one.left)
        gutters, reach = [], own[0].right
        for phrase in own:
            gutters += [(reach, phrase.left)] if phrase.left > reach else []
            reach = max(reach, phrase.right)
        lead, cuts = ratios[0].left - own[0].left, [-1e9]
        for before, ratio in pairwise(ratios):
            if between := [one for one in gutters if before.right <= one[1] <= ratio.right]:
                start, end = min(between, key=lambda one: abs(ratio.left - lead - one[1]))
                cuts.append(max((start + end) / 2, end - 3 * line.height))
        for left, right in pairwise([*cuts, 1e9]):
            starts = {id(word): one.left for own in lines for one in own.phrases for word in one.words or (one,)}
            yield lines_of(replace(page, words=[w for w in page.words if left <= starts.get(id(w), w.x) < right]))
        return
    yield lines


def _has_figures(line: Line, role: Role) -> bool:
    numbers = sum(one.is_number for one in line.phrases)
    first = line.phrases[0]
    return (numbers > 1 and numbers * 4 > len(line.phrases)) or bool(numbers and first.is_text and role(first.text))


def looks_like_headings(lines: list[Line], above: Line) -> bool:
    """Whether several different texts stand where a line has numbers."""
    numbers = [one for one in above.phrases if one.is_number]
    for line in lines:
        over = {
            one.text
            for one in line.phrases
            if one.is_text and any(one.left < own.right and own.left < one.right for own in numbers)
        }
        if len(over) > max(1, 0.6 * len(numbers)):
            return True
    return False


def side_names(lines: list[Line], role: Role) -> set[str]:
    """What the texts before the first number of each line name."""
    texts = (one for line in lines for one in takewhile(lambda own: not own.is_number, line.phrases))
    return {name for one in texts if one.is_text and (name := role(one.text))}


def _goes_on(run: Run, between: list[Line], line: Line, page: Page, role: Role) -> bool:
    last = run.figures[-1]
    if len(run.figures) > 1 and "ratio" in side_names([line], role) and (between or not side_names(run.body, role)):
        return False  # the heading of a table with its ratios across
    steps = [below.y - above.y for above, below in pairwise([last, *between, line])]
    # Where the quantities are named down the side, only what stands over the figures can be a heading.
    start = next(one.left for one in last.phrases if one.is_number)
    over = [Line([one for one in own.phrases if one.right > start], []) for own in (*between, line)]
    if len(between) > 4 or max(steps) > 5 * last.height or headings_in(over, role) > 1:
        return False
    is_framed = any(rule.start < last.y and line.y < rule.end for rule in page.down)
    return not looks_like_headings(between, last) and (is_framed or len(last.walls) < 2)


def _is_heading(run: Run, below: Line, role: Role) -> bool:
    """Whether a lone line of figures is one of the headings around it, as a line of sizes or of percentages is."""
    first = run.figures[0]
    is_close = len(run.figures) == 1 and below.y - run.body[-1].y < 2 * first.height
    is_row = first.phrases[0].is_number or sum(one.is_number for one in first.phrases) > 0.7 * len(first.phrases)
    is_among = any(first.y - one.y < 0.8 * first.height for one in run.head[-1:] if not one.has_number)
    return is_close and (is_among or not (is_row and headings_in(run.head, role) > 1))


def _shares_cells(line: Line, row: Line, page: Page) -> bool:
    """Whether a line is a row of a ruled table that has only its ratio to itself, and the rest in merged cells."""
    if len(line.phrases) > 2 or not line.has_number or len(row.walls) < 3 or line.walls != row.walls:
        return False
    low, high = sorted((line.y, row.y))
    left, right = row.phrases[0].x, row.phrases[-1].x
    return not any(low < rule.at < high and rule.start < left and right < rule.end for rule in page.across)


def runs_of(lines: list[Line], page: Page, role: Role) -> list[Run]:
    runs: list[Run] = []
    waiting: list[Line] = []
    for line in lines:
        is_heading = headings_in([line], role) > 1 and sum(one.is_number for one in line.phrases) < 2
        if is_heading or not _has_figures(line, role):
            waiting.append(line)
            continue
        if runs and _goes_on(runs[-1], waiting, line, page, role):
            runs[-1].body += waiting
        else:
            if runs and _is_heading(runs[-1], [*waiting, line][0], role):
                waiting = [*runs[-1].head, *runs.pop().body, *waiting]
            _hand_down(runs, waiting, page)
            own = list(takewhile(partial(_shares_cells, row=line, page=page), reversed(waiting)))
            runs.append(Run(waiting[: len(waiting) - len(own)][-MOST_HEADING_LINES:], own[::-1]))
        runs[-1].body.append(line)
        runs[-1].figures.append(line)
        waiting = []
    _hand_down(runs, waiting, page)
    return runs


def _hand_down(runs: list[Run], waiting: list[Line], page: Page) -> None:
    """The lower half of a cell of two lines belongs to the row above it."""
    if runs and waiting and waiting[0].y - runs[-1].figures[-1].y < 0.85 * waiting[0].height:
        runs[-1].body.append(waiting.pop(0))
    while runs and waiting and _shares_cells(waiting[0], runs[-1].figures[-1], page):
        runs[-1].body.append(waiting.pop(0))
