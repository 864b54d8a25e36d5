"""The answer of `plan`: on the terminal, and as rows."""

from collections.abc import Iterator, Sequence
from typing import Any

from ..explain.plan import Plan, Planned
from .text import Heading, Lines, bullets, columns, counted, money, paragraph, section
from .wording import CONFIRM

MOST_AXES = 60
Rows = Iterator[Sequence[Any]]


def status_words(result: Plan) -> str:
    if result.status == "feasible" and result.total_cost is not None and result.bound is not None:
        gap = (result.total_cost - result.bound) / result.total_cost if result.total_cost else 0
        return (
            f"feasible: the best found in the time. No plan costs less than {money(result.bound)}, {gap:.2%} below it"
        )
    return {
        "optimal": "optimal: no cheaper plan exists",
        "infeasible": "infeasible: no plan exists",
        "timeout": "timeout: no plan was found in the time, though one may exist",
    }[result.status]


def totals(result: Plan) -> list[tuple[str, float]]:
    variants = f"{counted(len(result.parts), 'variant')} at {money(result._machine.file.variant_cost)}"
    rows = [("Parts", result.purchase_cost), (variants, result.variant_charges or None)]
    rows += [("Energy lost in the gearboxes", result.energy_cost), ("Total", result.total_cost)]
    return [(label, amount) for label, amount in rows if amount is not None]


def saving_words(result: Plan) -> str:
    saving = result.saving or 0
    if not saving and not result.alone_breaks:
        return "Sizing each axis alone would cost the same."
    outcome = f"this plan saves {money(saving)}" if saving >= 0 else f"this plan costs {money(-saving)} more"
    breaks = f", and break {', '.join(result.alone_breaks)}" if result.alone_breaks else ""
    return f"Sizing each axis alone would cost {money(result.alone_cost)}{breaks}: {outcome}."


def _motor_words(result: Plan, axis: Planned) -> str:
    """A motor that the scenario describes is not bought, so the bill leaves it out."""
    motor = axis.choice and axis.choice.motor
    if not motor or any(part.kind == "motor" and part.designation == motor for part in result.parts):
        return motor or ""
    return f"own motor ({motor}), not in the bill"


def _stuck(result: Plan) -> list[tuple[str, str]]:
    """The axes with nothing to choose from. A pin narrows the search, so a reason is misleading without it."""
    return [
        (axis.name, f"pinned to {own.pin}: " * bool(own.pin and "pinned" not in axis.reason) + axis.reason)
        for axis, own in zip(result.axes, result._machine.axes, strict=True)
        if axis.reason and not axis.choice
    ]


def _bill(result: Plan) -> Lines:
    stocked = any(part.from_stock for part in result.parts)
    timed = any(part.lead_time for part in result.parts)
    rows = [("Qty", "Part", "From stock" * stocked, "Lead time" * timed, "Each", "Total")]
    rows += [
        (
            str(one.quantity),
            f"{'Motor ' * (one.kind == 'motor')}{one.designation}",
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
    yield from paragraph(saving_words(result))
    shown = [axis for axis in result.axes[:MOST_AXES] if axis.choice]
    lines = [
        (one.name, f"{one.quantity} ×", one.choice.designation, _motor_words(result, one))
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
    if stuck := _stuck(result):
        yield from section("Axes with nothing to choose from", columns(stuck[:MOST_AXES]))
        if stuck[MOST_AXES:]:
            yield f"  ... and {len(stuck) - MOST_AXES:,} more; --json and --xlsx list them all."
        yield from ("", "`gearpick select` on an axis's scenario shows what passes, or what comes nearest.")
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
    yield from ("", Heading(f"  {status_words(result)}"))
    yield from _bill(result) if result.parts else _no_plan(result)
    rows = [(str(one.variants), money(one.cost), money(one.total_cost), one.status) for one in result.tradeoff]
    heads = ("Variants", "Cost", "With variant costs", "")
    yield from section("Cost against the number of variants", columns([heads, *rows], ">>>") if rows else [])
    yield from section("Rules changed", bullets(result.rule_changes))
    if result.parts:
        yield from ("", f"`gearpick report` gives each axis's checks, notes and assumptions. {CONFIRM}")


def bill_rows(result: Plan) -> Rows:
    yield ["kind", "designation", "maker", "quantity", "from_stock", "unit_price", "total", "lead_time", "axes"]
    for part in result.parts:
        yield [*list(part.to_dict().values())[:-1], ", ".join(part.axes)[:30_000]]
    for label, amount in totals(result) if result.parts else ():
        yield ["sum", label, None, None, None, None, amount, None, None]
    yield ["status", status_words(result), None, None, None, None, None, None, None]
    for text in [f"axis {name}: {reason}" for name, reason in _stuck(result)] or result.conflict:
        yield ["conflict", text, None, None, None, None, None, None, None]


def axis_rows(result: Plan) -> Rows:
    yield ["name", "quantity", "designation", "motor", "price", "reason"]
    for axis in result.axes:
        yield [
            axis.name,
            axis.quantity,
            *(getattr(axis.choice, name, None) for name in ("designation", "motor", "price")),
            axis.reason,
        ]
