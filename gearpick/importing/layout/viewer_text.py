"""Text copied from a PDF viewer, which gives each line of a heading or of a merged cell a line of its own."""

import re
from collections import Counter
from dataclasses import dataclass

from ...inputs.tables.table import Grid, is_gap
from ...inputs.tables.workbook.cells import Row
from ..meaning.phrases import meaning_in
from ..meaning.titles import could_be_size
from ..meaning.vocabulary import meaning_of, respelt
from .heading_rows import as_unit

_NUMBER = re.compile(r"[<>≤≥]?\d[\d.,]*(?::1)?[*%]?")
_SPEED = re.compile(r"n[1e] ?= ?\d[\d ]{2,5}(?:min\S*|rpm|1/min|r/min)?")
_FEWEST_LINES, _MOST_LINES, _LONGEST = 4, 120, 5


@dataclass
class _Heading:
    text: str
    names: frozenset[str]
    has_unit: bool = False


def _is_figure(word: str) -> bool:
    return bool(_NUMBER.fullmatch(word)) or is_gap(word)


def _is_row(words: list[str]) -> bool:
    return len(words) > 2 and all(map(_is_figure, words[-3:]))


def _begins_row(words: list[str]) -> bool:
    return all(map(_is_figure, words)) or (could_be_size(" ".join(words)) and not as_unit(words[0]))


def _names(words: list[str]) -> frozenset[str]:
    found = meaning_of(" ".join(words), joined=False)
    if not found and len(words) == 1 and not words[0].isascii():
        found = meaning_in(tuple(words))
    return found.names if found and not found.speed else frozenset()


def _headings(words: list[str]) -> list[_Heading] | None:
    """A name, its translation, its symbol and its unit are one heading. None unless every word is understood."""
    found: list[_Heading] = []
    while words:
        last, count = found[-1] if found and not found[-1].has_unit else None, 1
        if last and as_unit(words[0]):
            last.text, last.has_unit = f"{last.text} [{as_unit(words[0])}]", True
        elif count := next((n for n in range(min(_LONGEST, len(words)), 0, -1) if _names(words[:n])), 0):
            text, names = " ".join(words[:count]), _names(words[:count])
            has_unit = count > 1 and bool(as_unit(words[count - 1]))
            if last and last.names & names and text != last.text and "-" not in names:
                last.text, last.has_unit = f"{last.text} {text}", has_unit
            else:
                found.append(_Heading(text, names, has_unit))
        else:
            return None
        words = words[count:]
    return found


def _head(lines: list[Row]) -> tuple[list[Row], list[_Heading], list[str]] | None:
    """The titles, the headings and the speeds that stand among these."""
    for start in range(max(0, len(lines) - _MOST_LINES), len(lines) - _FEWEST_LINES + 1):
        text = " ".join(word for _, words in lines[start:] for word in words)
        if headings := _headings(_SPEED.sub(" ", text).split()):
            return lines[:start], headings, [one.strip() for one in _SPEED.findall(text)]
    return None


def _without_grouping(rows: list[Row], width: int) -> list[Row]:
    """Joins `1 678`, in the one place where every row that has a word too many could be joined."""
    long = [words for _, words in rows if len(words) == width + 1]
    places = [
        n
        for n in range(width)
        if long and all(re.fullmatch(r"\d{1,2} \d{3}", " ".join(words[n : n + 2])) for words in long)
    ]
    if len(places) != 1:
        return rows
    n = places[0]
    return [(line, [*one[:n], one[n] + one[n + 1], *one[n + 2 :]] if one in long else one) for line, one in rows]


def _body(lines: list[Row], headings: list[_Heading]) -> list[Row] | None:
    """Rows of a size and a figure for each other heading. None if any row has too few figures, or too many."""
    names = [one.names for one in headings if one.names != {"size"}]
    labels, rows, label, begun = [], list[Row](), "", list[str]()
    for line, words in lines:
        text = max((n for n, word in enumerate(words, 1) if not _is_figure(word)), default=0)
        if _is_row(words):
            rows.append((line, [*begun, *words[text:]]))
            labels.append(" ".join(words[:text]) or label)
            label, begun = "", []
        elif not label and could_be_size(" ".join(words)):
            label = " ".join(words)
        elif label and not text:
            begun += words
        else:
            break
    rows = _without_grouping(rows, len(names))
    if len({words[-1] for _, words in rows}) == 1 and all(len(words) == len(names) + 1 for _, words in rows):
        rows = [(line, words[:-1]) for line, words in rows]  # the page of the drawings, under a picture
    if {"input_speed"} in names:
        at = names.index(frozenset(["input_speed"]))
        is_once = all((len(words) == len(names)) == bool(own) for own, (_, words) in zip(labels, rows, strict=True))
        rows = [(n, [*one[:at], "", *one[at:]] if is_once and len(one) < len(names) else one) for n, one in rows]
    if not rows or any(len(words) != len(names) for _, words in rows):
        return None
    return [(line, [own, *words]) for own, (line, words) in zip(labels, rows, strict=True)]


def _grid(name: str, above: list[Row], below: list[Row]) -> Grid | None:
    if not (head := _head(above)):
        return None
    titles, headings, speeds = head
    if any(one.names == {"size"} for one in headings[1:]) or not (body := _body(below, headings)):
        return None
    texts = [one.text for one in headings]
    texts = texts if headings[0].names == {"size"} else ["", *texts]
    counts, over = Counter(texts), list[str]()
    for index, text in enumerate(texts):
        over.append(speeds[texts[:index].count(text)] if text and counts[text] == len(speeds) > 1 else "")
    if len(speeds) > 1 and not any(over):
        return None
    lines = [(line, " ".join(words)) for line, words in titles[-3:]]
    lines += [(above[-1][0], speeds[0])] if len(speeds) == 1 else []
    rows = [(line, [text, *[""] * (len(texts) - 1)]) for line, text in lines]
    rows += [(above[len(titles)][0], over)] * any(over) + [(above[-1][0], texts)]
    return Grid(name, [*rows, *body], body_from=len(rows), titles=[text for _, text in lines], is_printed=False)


def _lines(text: str) -> list[Row]:
    lines: list[Row] = []
    for number, line in enumerate(respelt(text).split("\n"), 1):
        if lines and line.lstrip().startswith("="):  # a line ends after a subscript
            lines[-1][1].extend(line.split())
        elif line.strip():
            lines.append((number, line.split()))
    return lines


def flowed_grids(text: str, name: str) -> tuple[list[Grid], list[int]]:
    """The tables whose headings are all understood, and as many as each row's figures; and where the others begin."""
    lines, grids, passed, start = _lines(text), list[Grid](), list[int](), 0
    for index in (n for n, (_, words) in enumerate(lines) if _is_row(words)):
        first = index
        while first > start and _begins_row(lines[first - 1][1]):
            first -= 1
        if first - start >= _FEWEST_LINES and (grid := _grid(name, lines[start:first], lines[first:])):
            grids.append(grid)
        elif first > start:
            passed.append(lines[index][0])
        start = index + 1
    return grids, passed
