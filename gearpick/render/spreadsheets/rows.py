"""The rows of a sweep, a batch and a plan."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from typing import Any

from ...answers.batch import Outcome
from ...answers.enquiry import Enquiry
from ...answers.machine.own_parts import OwnParts
from ...answers.machine.plan import Plan
from ...answers.sweep import Point, SweepRun
from ...answers.winner import Winner
from ...base.words import lower_first
from ..view.candidate import caveat_words, marked, motor_words, part_words
from ..view.plan import status_words, stuck_axes, totals

Rows = Iterator[Sequence[Any]]


def bill_rows(result: Plan) -> Rows:
    first = ("kind", "designation", "maker", "quantity", "from_stock", "unit_price", "total", "lead_time")
    yield [*first, "axes", "code_mark", "surcharge"]
    for part in result.parts:
        yield [*_cells(part, first), ", ".join(part.axes)[:30_000], part.code_mark, part.surcharge or None]
    for label, amount in totals(result) if result.parts else ():
        yield ["sum", label, *[None] * 4, amount, *[None] * 4]
    yield ["status", status_words(result), *[None] * 9]
    for text in [f"axis {name}: {reason}" for name, reason in stuck_axes(result)] or result.conflict:
        yield ["conflict", text, *[None] * 9]


def own_part_rows(result: OwnParts) -> Rows:
    yield ["kind", "designation", "maker", "quantity", "axes", "caveats"]
    for part in result.parts:
        unit, axes = part.choice, ", ".join(part.axes)[:30_000]
        if part.kind == "motor":
            yield [part.kind, motor_words(unit), None, part.quantity, axes, None]
        else:
            yield [part.kind, marked(unit), unit.maker, part.quantity, axes, caveat_words(unit)]
    for name in result.unanswered:
        yield ["none", "No unit passes", None, None, name, None]


def axis_rows(result: Plan) -> Rows:
    yield ["name", "quantity", "designation", "motor", "price", "reason", *LATER_COLUMNS]
    for axis in result.axes:
        yield [
            axis.name,
            axis.quantity,
            *(getattr(axis.choice, name, None) for name in ("designation", "motor", "price")),
            axis.reason,
            *_cells(axis.choice, LATER_COLUMNS),
        ]


COLUMNS = ("series", "size", "ratio", "flange", "bore", "motor", "designation", "price")
LATER_COLUMNS = ("motor_frame", "brake_torque", "supply", "caveats", "maker", "kind", "code_mark")
"""These come last in every table, so that a column keeps its place."""


def _cells(choice: Any, names: Sequence[str]) -> tuple[Any, ...]:
    values = (getattr(choice, name, None) for name in names)
    return tuple("; ".join(value) or None if isinstance(value, tuple) else value for value in values)


CHOICE_COLUMNS = ("choice", "choice_motor", "verdict", "conditions", "choice_parts", "choice_price")


def _choice_cells(choice: Winner | None) -> tuple[Any, ...]:
    own = _cells(choice, ("designation", "motor", "verdict", "conditions"))
    return (*own, (choice and part_words(choice)) or None, choice and choice.total_price)


def sweep_rows(result: SweepRun, points: Iterator[Point]) -> Iterator[Sequence[Any]]:
    @cache
    def cells(best: int, choice: int) -> tuple[Any, ...]:
        return _cells(result.winner(best), COLUMNS + LATER_COLUMNS) + _choice_cells(result.winner(choice))

    yield [*result.keys, *COLUMNS, *LATER_COLUMNS, *CHOICE_COLUMNS]
    for values, best, choice in points:
        yield values + cells(best, choice)


def batch_rows(outcomes: Iterable[Outcome]) -> Iterator[Sequence[Any]]:
    yield ["name", *COLUMNS, "result", "error", *LATER_COLUMNS, "estimate", "estimate_motor", "load", *CHOICE_COLUMNS]
    for row in outcomes:
        result = "pass" if row.best else "error" if row.error else "nothing passes"
        later = (*_cells(row.best, LATER_COLUMNS), *_cells(row.estimate, ("designation", "motor")))
        yield [row.name, *_cells(row.best, COLUMNS), result, row.error, *later, row.load, *_choice_cells(row.choice)]


def enquiry_rows(result: Enquiry) -> Rows:
    titles = [title for title in result.titles if any(title in one.lines for one in result.requests)]
    yield ["Drive", "Quantity", *titles, *(f"Offer: {lower_first(title)}" for title in result.quote)]
    for one in result.requests:
        yield [one.name or "", one.quantity, *map(one.lines.get, titles), *[None] * len(result.quote)]
