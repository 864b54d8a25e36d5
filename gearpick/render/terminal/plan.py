"""The answer of `plan`, on the terminal."""

from ...answers.machine.plan import Plan
from ...base.words import counted
from ...explain.candidate import Candidate, basis
from ..view.amounts import money
from ..view.candidate import CONFIRM, caveat_words, marked, motor_words, origin_words
from ..view.plan import expediting_words, saving_words, status_words, stuck_axes, totals
from .layout import Heading, Lines, bullets, columns, paragraph, section

MOST_AXES = 60


def _motor_words(choice: Candidate) -> str:
    """A motor that the scenario describes is not bought, so the bill leaves it out."""
    is_bought = not choice.motor or basis(choice).pick.range.searches_motors
    return motor_words(choice) if is_bought else f"own motor ({motor_words(choice)}), not in the bill"


def _bill(result: Plan) -> Lines:
    stocked = any(part.from_stock for part in result.parts)
    timed = any(part.lead_time for part in result.parts)
    rows = [("Qty", "Part", "From stock" * stocked, "Lead time" * timed, "Each", "Total")]
    rows += [
        (
            str(one.quantity),
            f"{'Motor ' * (one.kind == 'motor')}{marked(one)}",
            str(one.from_stock or ""),
            f"{one.lead_time:g} d" if one.lead_time else "",
            money(one.unit_price),
            money(one.total),
        )
        for one in result.parts
    ]
    rows += [("", label, "", "", "", money(amount)) for label, amount in totals(result)]
    yield from section("Bill of materials", columns(rows, "><>>>>"))
    yield ""
    for words in (saving_words(result), *expediting_words(result)):
        yield from paragraph(words)
    shown = [axis for axis in result.axes[:MOST_AXES] if axis.choice]
    lines = [
        (
            one.name,
            f"{one.quantity} ×",
            marked(one.choice),
            origin_words(one.choice),
            _motor_words(one.choice),
            caveat_words(one.choice),
        )
        for one in shown
        if one.choice
    ]
    yield from section("Axes", columns(lines, "<>"))
    if result.axes[MOST_AXES:]:
        yield f"  ... and {len(result.axes) - MOST_AXES:,} more; --json and --xlsx list them all."
    yield from section(
        "Why not each axis's own cheapest", columns([(one.name, one.reason) for one in shown if one.reason])
    )


def _no_plan(result: Plan) -> Lines:
    if stuck := stuck_axes(result):
        yield from section("Axes with nothing to choose from", columns(stuck[:MOST_AXES]))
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
    yield f"{result.name or 'Machine'}: {axes}, {counted(drives, 'drive')}"
    yield from ("", *map(Heading, paragraph(status_words(result), "  ")))
    yield from _bill(result) if result.parts else _no_plan(result)
    rows = [(str(one.variants), money(one.cost), money(one.total_cost), one.status) for one in result.tradeoff]
    heads = ("Variants", "Cost", "With variant costs", "")
    yield from section("Cost against the number of variants", columns([heads, *rows], ">>>") if rows else [])
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))
    if result.parts:
        yield from ("", *paragraph(f"`gearpick report` gives each axis's checks, notes and assumptions. {CONFIRM}"))
