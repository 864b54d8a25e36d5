"""The answer of `batch`, as lines and as rows."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..explain.batch import Batch, Outcome
from .sweep import COLUMNS
from .text import Lines, bullets, counted, money, section
from .wording import CONFIRM


def batch_lines(result: Batch, outcomes: Iterable[Outcome]) -> Lines:
    """Printed as they come, so the columns are sized beforehand."""
    width = min(max(len(drive.name) for drive in result._drives), 40)
    for row in outcomes:
        if row.best:
            price = money(row.best.price) if row.best.price is not None else ""
            yield f"{row.name:<{width}}  {row.best.designation:<39}  {row.best.motor or '':<15}  {price}".rstrip()
        else:
            yield f"{row.name:<{width}}  {f'error: {row.error}' if row.error else 'nothing passes'}"
    yield from section("Rules changed", bullets(result.rule_changes))
    answered, wrong = sum(row.best is not None for row in result), sum(row.error is not None for row in result)
    yield ""
    unanswered = f"{len(result) - answered - wrong} with nothing that passes, {wrong} in error"
    yield f"{counted(len(result), 'drive')}: {answered} answered, {unanswered}."
    yield CONFIRM


def batch_rows(outcomes: Iterable[Outcome]) -> Iterator[Sequence[Any]]:
    yield ["name", *COLUMNS, "result", "error"]
    for row in outcomes:
        result = "pass" if row.best else "error" if row.error else "nothing passes"
        yield [row.name, *(getattr(row.best, name, None) for name in COLUMNS), result, row.error]
