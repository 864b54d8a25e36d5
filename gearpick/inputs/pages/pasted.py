"""Text that was pasted from a PDF, with its columns kept by spaces or run together."""

import math
import re
from collections.abc import Callable

from ..tables.workbook.cells import Row
from .page import Page, Word

_WIDTH = 0.4
"""Of a sign, where a line is 1 high: one space joins two words, and two spaces part them."""


def is_aligned(text: str) -> bool:
    """Whether cells are told apart by their position, so that one space between two words means nothing."""
    lines = [line.strip() for line in text.splitlines()[:400] if len(re.findall(r"(?<!\S)\d", line)) > 1]
    if sum("  " in line for line in lines) < 0.8 * len(lines) or not lines:
        return False
    return len({len(line.split()) for line in lines}) > 1 or any(re.search(r"\S \S", line) for line in lines)


def page_of(text: str) -> Page:
    words = [
        Word(found[0], found.start() * _WIDTH, number - 0.5, found.end() * _WIDTH, number + 0.5)
        for number, line in enumerate(text.split("\n"), 1)
        for found in re.finditer(r"\S+", line.expandtabs())
    ]
    return Page(None, 1, 1, words)


def rejoined(cells: list[str], recognised: Callable[[str], bool]) -> list[str]:
    """Words that single spaces part, as the longest headings that they spell."""
    whole: list[str] = []
    while cells:
        count = next((n for n in range(min(5, len(cells)), 1, -1) if recognised(" ".join(cells[:n]))), 1)
        whole.append(" ".join(cells[:count]))
        cells = cells[count:]
    return whole


def _distance(cell: str, above: str) -> float:
    are_codes = [not re.fullmatch(r"(?!0\d)\d[\d.,]*", one) for one in (cell, above)]
    if any(are_codes):
        return 0 if all(are_codes) else 3
    try:
        return abs(math.log(float(cell.replace(",", ".")) / float(above.replace(",", "."))))
    except (ValueError, ZeroDivisionError):
        return 3


def with_gaps(rows: list[Row], width: int, column: int) -> list[Row]:
    """Puts back the empty cell of a column that is printed once for a block, where the row then follows the last."""
    result, above = [], None
    for line, cells in rows:
        filled = [cell for cell in cells if cell]
        if above and len(filled) == width - 1 > 1:
            costs = [sum(map(_distance, filled, above[:gap] + above[gap + 1 :])) for gap in range(width)]
            if costs[column] < min(costs[:column] + costs[column + 1 :]):
                cells = [*filled[:column], "〃", *filled[column:]]
        if len(cells) == width and all(cells):
            above = [old if new == "〃" else new for new, old in zip(cells, above or cells, strict=True)]
        result.append((line, cells))
    return result
