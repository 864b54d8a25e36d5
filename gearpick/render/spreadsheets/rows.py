"""The rows of a sweep and a batch."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from ...answers.batch import Outcome
from ...answers.sweep import Point, SweepRun
from ...answers.winner import Winner
from ..view.candidate import part_words

Rows = Iterator[Sequence[Any]]


COLUMNS = ("series", "size", "ratio", "flange", "bore", "motor", "designation", "price")
LATER_COLUMNS = ("motor_frame", "brake_torque", "supply", "caveats", "maker", "kind", "code_mark")
"""These come last in every table, so that a column keeps its place."""


def cells_of(choice: Any, names: Sequence[str]) -> tuple[Any, ...]:
    values = (getattr(choice, name, None) for name in names)
    return tuple("; ".join(value) or None if isinstance(value, tuple) else value for value in values)


CHOICE_COLUMNS = ("choice", "choice_motor", "verdict", "conditions", "choice_parts", "choice_price")


def _of_choice(choice: Winner | None) -> tuple[Any, ...]:
    own = cells_of(choice, ("designation", "motor", "verdict", "conditions"))
    return (*own, (choice and part_words(choice)) or None, choice and choice.total_price)


def sweep_rows(result: SweepRun, points: Iterator[Point]) -> Iterator[Sequence[Any]]:
    @cache
    def cells(best: int, choice: int) -> tuple[Any, ...]:
        return cells_of(result.winner(best), COLUMNS + LATER_COLUMNS) + _of_choice(result.winner(choice))

    yield [*result.keys, *COLUMNS, *LATER_COLUMNS, *CHOICE_COLUMNS]
    for values, best, choice in points:
        yield values + cells(best, choice)


def batch_rows(outcomes: Iterable[Outcome]) -> Iterator[Sequence[Any]]:
    yield ["name", *COLUMNS, "result", "error", *LATER_COLUMNS, "estimate", "estimate_motor", "load", *CHOICE_COLUMNS]
    for row in outcomes:
        result = "pass" if row.best else "error" if row.error else "nothing passes"
        later = (*cells_of(row.best, LATER_COLUMNS), *cells_of(row.estimate, ("designation", "motor")))
        yield [row.name, *cells_of(row.best, COLUMNS), result, row.error, *later, row.load, *_of_choice(row.choice)]
