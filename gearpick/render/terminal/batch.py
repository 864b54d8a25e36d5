"""The answer of `batch`, on the terminal."""

from collections.abc import Iterable

from ...answers.batch import Batch, Outcome
from ...base.words import counted
from ..view.amounts import money
from ..view.candidate import CONFIRM, caveat_words, marked, motor_words, origin_words
from .layout import Lines, bullets, section


def _loads(row: Outcome) -> tuple[str, str]:
    """The torque and speed; and the peak and the shaft loads, without the duty."""
    first, *rest = (row.load or "").split(", ")
    further = ", ".join(part for part in rest if part.endswith(("radial", "axial")) or part.startswith("peak"))
    return first, further and f"(with {further})"


def batch_lines(result: Batch, outcomes: Iterable[Outcome]) -> Lines:
    """Printed as they come, so the columns are sized beforehand."""
    width = min(max(map(len, result.names)), 40)
    for row in outcomes:
        load, further = _loads(row)
        head = f"{row.name:<{width}}  {load:<20}"
        if shown := row.leading:
            price = money(shown.price, shown.currency) if shown.price is not None else ""
            parts = (origin_words(shown), motor_words(shown), price, caveat_words(shown), further)
            yield f"{head}  {marked(shown)}  {'  '.join(filter(None, parts))}".rstrip()
            if row.best and row.best is not shown:
                yield f"{'':<{len(head)}}    or, as a precision gear, {marked(row.best)} ({origin_words(row.best)})"
        elif row.error:
            yield f"{row.name:<{width}}  error: {row.error}"
        else:
            yield f"{head}  nothing passes  {further}".rstrip()
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))
    answered, wrong = sum(row.best is not None for row in result), sum(row.error is not None for row in result)
    yield ""
    estimated = sum(row.best is None and row.estimate is not None for row in result)
    unanswered = (
        f"{estimated} with only a typical unit, " * bool(estimated)
        + f"{len(result) - answered - wrong - estimated} with nothing that passes, {wrong} in error"
    )
    yield f"{counted(len(result), 'drive')}: {answered} answered, {unanswered}."
    yield CONFIRM
