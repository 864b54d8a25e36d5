"""The sheets of a plan, an enquiry, its offers and a comparison of revisions."""

from collections.abc import Iterable, Sequence
from typing import Any

from ...answers.enquiry import Enquiry
from ...answers.machine.plan import Plan
from ...answers.offers.checking import Offers
from ...answers.revisions.comparing import Comparison
from ..view.candidate import part_words
from ..view.offers import reason_words
from ..view.plan import (
    bill_lines,
    is_included,
    remarks,
    status_words,
    stuck_axes,
    title_words,
    totals,
    tradeoff_cost_words,
    tradeoff_words,
)
from ..view.revisions import old_drive_words, verdict_words
from .rows import LATER_COLUMNS, Rows, cells_of

Sheets = dict[str, Iterable[Sequence[Any]]]
MOST_LETTERS = 30_000
"""Of one cell."""


def bill_rows(result: Plan) -> Rows:
    first = ("kind", "designation", "maker", "quantity", "from_stock", "unit_price", "total", "lead_time")
    yield [*first, "axes", "code_mark", "surcharge", "details", "supply"]
    for part in (*result.parts, *result.partial, *result.other_parts):
        later = part.code_mark, part.surcharge or None, part.details, part.supply
        yield [*cells_of(part, first), ", ".join(part.axes)[:MOST_LETTERS], *later]
    for label, amount in totals(result):
        yield ["sum", label, *[None] * 4, amount, *[None] * 6]
    yield ["status", status_words(result), *[None] * 11]
    for text in [f"axis {name}: {reason}" for name, reason in stuck_axes(result)] or result.conflict:
        yield ["conflict", text, *[None] * 11]


def _axis_rows(result: Plan) -> Rows:
    yield ["name", "quantity", "designation", "motor", "price", "reason", *LATER_COLUMNS, "cost", "parts", "conditions"]
    for axis in result.axes:
        first, choice = cells_of(axis.choice, ("designation", "motor", "price")), axis.choice
        later = axis.cost, (choice and part_words(choice)) or None, *cells_of(choice, ["conditions"])
        yield [axis.name, axis.quantity, *first, axis.reason, *cells_of(choice, LATER_COLUMNS), *later]


def _order_rows(result: Plan) -> Rows:
    """For the buyer: what is to be bought, supplier by supplier, with what each code means."""
    currency = f" [{result.currency}]" if result.currency else ""
    yield [
        "Supplier",
        "To buy",
        "Order code",
        "Description",
        f"Each{currency}",
        f"Total{currency}",
        "Lead time [d]",
        "For",
    ]
    for part, name, about, each, _ in sorted(
        bill_lines(result), key=lambda one: (not one.part.maker, one.part.maker or "")
    ):
        prices = (part.unit_price, part.total) if each else (None, None)
        described = about.removeprefix(f"{part.maker}").lstrip("; ") if part.maker else about
        axes = ", ".join(part.axes)[:MOST_LETTERS]
        yield [
            part.maker,
            None if is_included(part) else part.quantity - part.from_stock,
            name,
            described or None,
            *prices,
            part.lead_time if part.quantity > part.from_stock and each else None,
            axes,
        ]
    yield []
    for words in filter(
        None, (title_words(result), result.notes, status_words(result), *remarks(result), *result.warnings)
    ):
        yield [None, None, words]


def _tradeoff_rows(result: Plan) -> Rows:
    yield ["Variants", tradeoff_cost_words(result), "With variant costs", "Status"]
    yield from ([one.variants, one.cost, one.total_cost, one.status] for one in result.tradeoff)
    yield from [[None, None, None, words]] if (words := tradeoff_words(result)) else []


def plan_sheets(result: Plan) -> Sheets:
    """Beside its bill of materials."""
    sheets: Sheets = {"Axes": _axis_rows(result), "Order": _order_rows(result)}
    return sheets | ({"Trade-off": _tradeoff_rows(result)} if result.tradeoff else {})


def enquiry_rows(result: Enquiry) -> Rows:
    titles, quote = result.titles, result.quote
    yield ["Drive", "Quantity", *titles, *(one.heading for one in quote)]
    for one in result.requests:
        yield [one.name or "", one.quantity, *map(one.lines.get, titles), *[None] * len(quote)]


def enquiry_sheets(result: Enquiry) -> Sheets:
    """Beside the enquiry itself."""
    title = ", ".join(filter(None, (result.name, result.revision and f"revision {result.revision}")))
    lines = [
        title or "Enquiry",
        "Please fill in the columns that begin with Offer, and send this workbook back.",
        "Give your own catalogue's ratings, each with its unit, for the input speed under Rated torque.",
        "Rated torque is the most that the gearbox may carry at a service factor of 1, not what the motor gives.",
        "Under Motor give its power, its poles and any braking torque, or write none.",
        "The price is for one drive, with that motor.",
        "For an alternative, add a row under the drive's own.",
    ]
    return {"Read me": [[line] for line in lines]}


def offer_rows(result: Offers) -> Rows:
    own = ("drive", "supplier", "code", "verdict", "margin", "price", "currency", "lead_time", "lifetime_cost")
    yield [*own, "motor", "reason", "questions", "notes", "file", "row"]
    for one in result.offers:
        said = (" ".join(texts) or None for texts in ([reason_words(one)], one.questions, one.notes))
        yield [*cells_of(one, own), one.candidate.motor, *said, one.file, one.row]


def comparison_rows(result: Comparison) -> Rows:
    yield ["name", "verdict", "margin", "margin_before", "old_drive", "changed", "reason", "must_change"]
    for one in result.axes:
        figures = one.margin, one.margin_before, old_drive_words(one)
        yield [one.name, verdict_words(one), *figures, ", ".join(one.changed), one.reason, "; ".join(one.must_change)]
