"""The answer of `plan`, on the terminal."""

from ...answers.machine.plan import Plan
from ...base.words import counted
from ..view.amounts import money
from ..view.candidate import CONFIRM
from ..view.plan import (
    bill_lines,
    drive_words,
    remarks,
    status_words,
    stuck_axes,
    title_words,
    totals,
    tradeoff_cost_words,
    tradeoff_words,
)
from .layout import Heading, Lines, bullets, columns, paragraph, section

MOST_AXES = 60


def _bill(result: Plan) -> Lines:
    lines, is_priced = bill_lines(result), result.priced_cost is not None
    stocked, timed = (any(getattr(one.part, name) for one in lines) for name in ("from_stock", "lead_time"))
    rows = [("Qty", "Part", "From stock" * stocked, "Lead time" * timed, "Each" * is_priced, "Total" * is_priced)]
    rows += [
        (
            str(part.quantity),
            ", ".join(filter(None, (name, part.details))),
            str(part.from_stock or ""),
            f"{part.lead_time:g} d" if part.lead_time else "",
            each,
            total,
        )
        for part, name, _, each, total in lines
    ]
    rows += [("", label, "", "", "", money(amount)) for label, amount in totals(result)]
    yield from section("Bill of materials", columns(rows, "><>>>>") if lines else ())
    yield ""
    for words in remarks(result):
        yield from paragraph(words)
    shown = [axis for axis in result.axes[:MOST_AXES] if axis.choice]
    drives = [(one.name, f"{one.quantity} ×", *drive_words(one)) for one in shown]
    yield from section("Axes", columns(drives, "<>"))
    if result.axes[MOST_AXES:]:
        yield f"  ... and {len(result.axes) - MOST_AXES:,} more; --json and --xlsx list them all."
    reasons = [(one.name, one.reason) for one in shown if one.reason]
    yield from section(f"Why not each axis's own {'choice' if result.unpriced else 'cheapest'}", columns(reasons))


def _no_plan(result: Plan) -> Lines:
    if stuck := stuck_axes(result):
        yield from section("Axes that nothing can drive", columns(stuck[:MOST_AXES]))
        if stuck[MOST_AXES:]:
            yield f"  ... and {len(stuck) - MOST_AXES:,} more; --json and --xlsx list them all."
        yield from ("", *paragraph("`gearpick select` on an axis's scenario shows what passes, or comes nearest."))
    else:
        proof = (
            "without any one of them, the rest can"
            if result.conflict_is_minimal
            else "the time ran out before they were fewest"
        )
        yield from section(f"These cannot hold together; {proof}", bullets(result.conflict))
        if not result.tradeoff and any(text.startswith(("max_variants:", "budget:")) for text in result.conflict):
            yield from ("", "--tradeoff sets max_variants and the budget aside, and shows what can be had.")


def plan_lines(result: Plan) -> Lines:
    drives = sum(axis.quantity for axis in result.axes)
    axes = "1 axis" if len(result.axes) == 1 else f"{len(result.axes):,} axes"
    yield f"{title_words(result)}: {axes}, {counted(drives, 'drive')}"
    yield from paragraph(result.notes or "")
    yield from ("", *map(Heading, paragraph(status_words(result), "  ")))
    has_drives = any(axis.choice for axis in result.axes)
    yield from _no_plan(result) if result.conflict else ()
    yield from _bill(result) if has_drives else ()
    rows = [(str(one.variants), money(one.cost), money(one.total_cost), one.status) for one in result.tradeoff]
    heads = ("Variants", tradeoff_cost_words(result), "With variant costs", "")
    yield from section("Cost against the number of variants", columns([heads, *rows], ">>>") if rows else [])
    yield from paragraph(tradeoff_words(result), "  ")
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))
    if has_drives:
        yield from ("", *paragraph(f"`gearpick report` gives each axis's checks, notes and assumptions. {CONFIRM}"))
