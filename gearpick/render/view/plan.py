"""A plan's status and sums, in words."""

from ...answers.machine.bill import limit_in_a_sentence
from ...answers.machine.plan import Plan, blamed_pins, machine_of
from ...base.words import counted
from .amounts import money, percent


def status_words(result: Plan) -> str:
    return f"{result.status}: {status_meaning(result)}"


def status_meaning(result: Plan) -> str:
    if result.status == "feasible" and result.total_cost is not None and result.bound is not None:
        gap = (result.total_cost - result.bound) / result.total_cost if result.total_cost else 0
        return f"the best found in the time. No plan costs less than {money(result.bound)}, {gap:.2%} below it"
    return {
        "optimal": "no cheaper plan exists",
        "infeasible": "no plan exists",
        "timeout": "no plan was found in the time, though one may exist",
    }[result.status]


def totals(result: Plan) -> list[tuple[str, float]]:
    variants = f"{counted(len(result.parts), 'variant')} at {money(machine_of(result).file.variant_cost)}"
    rows = [("Parts", result.purchase_cost), (variants, result.variant_charges or None)]
    rows += [
        ("Energy lost in gearboxes and motors", result.energy_cost),
        (f"Total, {result.currency}" if result.currency else "Total", result.total_cost),
    ]
    return [(label, amount) for label, amount in rows if amount is not None]


def saving_words(result: Plan) -> str:
    saving = result.saving or 0
    if not saving and not result.alone_breaks:
        return "Sizing each axis alone would cost the same."
    outcome = f"this plan saves {money(saving)}" if saving >= 0 else f"this plan costs {money(-saving)} more"
    breaks = f", and break {', '.join(map(limit_in_a_sentence, result.alone_breaks))}" if result.alone_breaks else ""
    return f"Sizing each axis alone would cost {money(result.alone_cost)}{breaks}: {outcome}."


def stuck_axes(result: Plan) -> list[tuple[str, str]]:
    """The axes with nothing to choose from. A pin narrows the search, so a reason is misleading without it."""
    return [
        (axis.name, f"pinned to {own.pin}: " * bool(own.pin and number not in blamed_pins(result)) + axis.reason)
        for number, (axis, own) in enumerate(zip(result.axes, machine_of(result).axes, strict=True))
        if axis.reason and not axis.choice
    ]


def expediting_words(result: Plan) -> list[str]:
    return [
        f"To arrive in time, {part.designation} must be ordered as urgent, at {percent(part.surcharge)} more, which "
        f"its price includes. {part.maker or 'The maker'} must agree to it, and the order cannot then be changed."
        for part in result.parts
        if part.surcharge
    ]
