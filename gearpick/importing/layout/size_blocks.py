"""Which rows a size is for, when it is printed once: at the top of its block, anywhere in it, or under two names."""

import math
import re
from collections.abc import Collection, Sequence
from itertools import pairwise
from statistics import median

NO_SIZE = "?"
"""Stands at the top of a block that has no label, and is not the one before it either."""
Numbers = Sequence[float | None]


def direction(ratios: Numbers) -> int:
    """1 if the ratios mostly rise down the table, and else -1."""
    steps = [below > above for above, below in pairwise(filter(None, ratios)) if below != above]
    return 1 if sum(steps) * 2 >= len(steps) else -1


def _restarts(ratios: Numbers) -> set[int]:
    way, known = direction(ratios), [(n, one) for n, one in enumerate(ratios) if one]
    return {n for (_, above), (n, below) in pairwise(known) if (below - above) * way < 0}


def _without_twins(labels: list[str], ratios: Numbers, restarts: set[int]) -> list[str]:
    """MT273 over NT273 is one unit, if its ratios run on and the rows below it have no name."""
    pairs = [
        n
        for n, (first, second) in enumerate(pairwise(labels), 1)
        if first and second and first != second and n not in restarts and ratios[n] != ratios[n - 1]
        and re.sub(r"\D", "", first) == re.sub(r"\D", "", second) != ""
        and not (n > 1 and labels[n - 2] == first)
    ]  # fmt: skip
    if not any(labels[n + 1 : n + 2] == [""] for n in pairs):
        return labels
    return ["" if n in pairs else label for n, label in enumerate(labels)]


def _level(torques: Numbers, start: int, end: int) -> float | None:
    known = [math.log(one) for one in torques[start:end] if one]
    return median(known) if known else None


def at_block_tops(labels: list[str], ratios: Numbers, torques: Numbers = (), starts: Collection[int] = ()) -> list[str]:
    """The labels, each moved up to the first row of its block. `starts` are the rows under a ruled line or a gap.

    A block also begins where the ratios start again, unless its torques are more like those of the size above.
    """
    if all(labels):
        return labels
    restarts = _restarts(ratios)
    labels = _without_twins(labels, ratios, restarts)
    named = [n for n, label in enumerate(labels) if label]
    moved, before = [""] * len(labels), -1
    is_centred = bool(named) and any(ratios[: named[0]])
    last_top = 0
    for row, following in pairwise([*named, len(labels)]):
        ruled = [n for n in starts if before < n <= row]
        again = [n for n in restarts if before < n <= row]
        top = max(ruled or again or [row])
        if before < 0 and not ruled and not again:
            top = 0
        elif top < row and not ruled and not is_centred:
            above, own, below = (_level(torques, *span) for span in ((last_top, top), (top, row), (row, following)))
            if above is not None and own is not None and below is not None and abs(own - above) < abs(own - below):
                top = row
        elif not ruled and not again and is_centred and labels[row] != labels[before]:
            top = min(row, 2 * before - last_top + 1)
        moved[top], before, last_top = labels[row], row, top
    if starts and not any(n > 0 and moved[n] and n not in starts for n in range(len(moved))):
        for row in (n for n in starts if n in restarts and not moved[n]):
            moved[row] = NO_SIZE
    return moved
