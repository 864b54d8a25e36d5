"""Text that was pasted from a PDF, with its columns kept by spaces."""

import re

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
