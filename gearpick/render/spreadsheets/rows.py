"""The rows of a sweep, a batch and its spares."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import TYPE_CHECKING, Any

from ...answers.batch import Outcome
from ...answers.sweep import Point, SweepRun
from ...answers.winner import Winner
from ..view.candidate import part_words
from ..view.plant import better_words, drive_words

if TYPE_CHECKING:
    from ...answers.plant.spares import Spares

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


_OF_USAGE = ("utilisation", "limiting_rule", "service_factor", "efficiency", "yearly_energy", "yearly_cost")
_OF_BETTER = ("saved_energy", "saved_cost", "payback")
PLANT_COLUMNS = ("installed", "installed_verdict", *_OF_USAGE, "reason", "instead", "better", *_OF_BETTER, "notes")


def of_plant(row: Outcome) -> dict[str, Any]:
    """The usage is the installed drive's, or else the choice's."""
    own = row.installed
    cells = (
        *cells_of(own, ("name", "verdict")),
        *cells_of(own or row.usage, _OF_USAGE),
        own and own.reason,
        row.instead and drive_words(row.instead),
        (own and better_words(own)) or None,
        *cells_of(own and own.better, _OF_BETTER),
        "; ".join(row.notes) or None,
    )
    return dict(zip(PLANT_COLUMNS, cells, strict=True))


def batch_rows(outcomes: Iterable[Outcome], kept: Sequence[str] = ()) -> Iterator[Sequence[Any]]:
    first = ["name", *COLUMNS, "result", "error", *LATER_COLUMNS, "estimate", "estimate_motor", "load", *CHOICE_COLUMNS]
    yield [*first, *PLANT_COLUMNS, *kept]
    for row in outcomes:
        result = "pass" if row.best else "error" if row.error else "nothing passes"
        later = (*cells_of(row.best, LATER_COLUMNS), *cells_of(row.estimate, ("designation", "motor")))
        last = (*_of_choice(row.choice), *of_plant(row).values(), *map(row.kept.get, kept))
        yield [row.name, *cells_of(row.best, COLUMNS), result, row.error, *later, row.load, *last]


def spare_rows(result: "Spares") -> Rows:
    """A row for each drive that each spare covers."""
    own = ("maker", "type", "power", "speed", "rated_torque", "shaft", "on_shelf", "price")
    yield ["spare", *own, "covers", "on_fitting"]
    for one in result.spares:
        yield from ([one.tag, *cells_of(one, own), tag, "; ".join(one.fitting[tag]) or None] for tag in one.covers)
