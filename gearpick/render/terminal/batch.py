"""The answer of `batch`, on the terminal."""

from collections.abc import Iterable

from rich.cells import cell_len, set_cell_size

from ...answers.batch import Batch, Outcome
from ...base.words import counted
from ...explain.candidate import is_direct
from ...inputs.files import printable
from ..view.amounts import money
from ..view.candidate import CONFIRM, extra_words, marked, motor_words, origin_words, part_words
from .layout import Lines, bullets, paragraph, section, width


def _loads(row: Outcome) -> tuple[str, str]:
    """The torque and speed; and the peak and the shaft loads, without the duty."""
    first, *rest = (row.load or "").split(", ")
    further = ", ".join(part for part in rest if part.endswith(("radial", "axial")) or part.startswith("peak"))
    return first, further and f"(with {further})"


def _outcome(row: Outcome, further: str) -> list[str]:
    if not (shown := row.choice):
        return [f"nothing passes  {further}"]
    price = money(shown.total_price, shown.currency) if shown.total_price is not None else ""
    parts = (
        marked(shown),
        origin_words(shown),
        motor_words(shown),
        extra_words(shown),
        price,
        "; ".join(shown.caveats),
        further,
    )
    is_other = row.best and row.best.designation != shown.designation
    other = [f"or, to order: {marked(row.best)} ({origin_words(row.best)})"] if row.best and is_other else []
    return ["  ".join(filter(None, parts)), *filter(None, [part_words(shown)]), *shown.conditions, *other]


def _count(result: Batch) -> str:
    choices = [row.choice for row in result if row.choice]
    wrong = sum(row.error is not None for row in result)
    some = {
        "with a typical unit": sum(one.typical and not is_direct(one) for one in choices),
        "with no gearbox": sum(map(is_direct, choices)),
        "with something to ask the maker": sum(bool(one.conditions) for one in choices),
    }
    of_them = ", ".join(f"{count} {words}" for words, count in some.items() if count)
    answered = f"{len(choices)} answered{of_them and f' ({of_them})'}"
    none = len(result) - len(choices) - wrong
    return f"{counted(len(result), 'drive')}: {answered}, {none} with nothing that passes, {wrong} in error."


def batch_lines(result: Batch, outcomes: Iterable[Outcome]) -> Lines:
    """Printed as they come, so the columns are sized beforehand."""
    size = min(max(map(cell_len, result.names)), width() // 4)
    for row in outcomes:
        name, (load, further) = printable(row.name), _loads(row)
        if cell_len(name) > size:
            yield from paragraph(name)
        head = f"{set_cell_size(name if cell_len(name) <= size else '', size)}  "
        head += "" if row.error else f"{load:<20}  "
        for number, text in enumerate([f"error: {row.error}"] if row.error else _outcome(row, further)):
            yield from paragraph(text, " " * cell_len(head) if number else head)
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))
    yield from ("", *paragraph(_count(result)), CONFIRM)
