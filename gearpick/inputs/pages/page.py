"""A page as words and ruled lines, whatever it was read from. x runs to the right and y down."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from ..tables.table import is_gap

Box = tuple[float, float, float, float]
_NUMERIC = re.compile(r"(?!\d\)$)[-+±<>≤≥≦≧~≈(=]{0,2} ?\d[\d .,'’:/~–-]*%?\)? ?[*†‡⁰¹²³⁴-⁹⁽⁾)]{0,4}")


@dataclass(slots=True)
class Word:
    """One word, or a phrase of `words`. It is as high as its type is large; `sure` is false if it was hard to read."""

    text: str
    left: float
    top: float
    right: float
    bottom: float
    sure: bool = True
    words: tuple["Word", ...] = ()
    is_number: bool = field(init=False)

    def __post_init__(self) -> None:
        if self.text[:1] == "." and self.text[1:].isdigit():
            self.text = f"0{self.text}"
        self.is_number = _NUMERIC.fullmatch(self.text) is not None

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def is_text(self) -> bool:
        return not self.is_number and not is_gap(self.text)


def joined(words: list[Word], between: str = " ") -> Word:
    if len(words) == 1:
        return words[0]
    return Word(
        between.join(word.text for word in words),
        min(word.left for word in words),
        min(word.top for word in words),
        max(word.right for word in words),
        max(word.bottom for word in words),
        all(word.sure for word in words),
        tuple(words),
    )


class Rule(NamedTuple):
    """A straight line: where it lies, and from where to where it runs."""

    at: float
    start: float
    end: float


def merged(rules: Iterable[Rule], slack: float) -> list[Rule]:
    """With the pieces of each line joined."""
    bands: list[list[Rule]] = []
    for rule in sorted(rules):
        if not bands or rule.at - bands[-1][0].at > slack:
            bands.append([])
        bands[-1].append(rule)
    whole: list[Rule] = []
    for band in bands:
        first = len(whole)
        for rule in sorted(band, key=lambda one: one.start):
            if len(whole) > first and rule.start <= whole[-1].end + slack:
                whole[-1] = whole[-1]._replace(end=max(rule.end, whole[-1].end))
            else:
                whole.append(rule._replace(at=band[0].at))
    return whole


@dataclass
class Page:
    """`number` is None where the file has no pages. `turn` is by how many degrees it was turned, clockwise."""

    number: int | None
    width: float
    height: float
    words: list[Word]
    across: list[Rule] = field(default_factory=list)
    down: list[Rule] = field(default_factory=list)
    is_picture: bool = False
    turn: float = 0
