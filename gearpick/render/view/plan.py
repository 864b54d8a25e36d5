"""A plan's status, lines and sums, in words."""

from typing import NamedTuple

from ...answers.machine.bill import Part
from ...answers.machine.plan import Plan, Planned, is_found, machine_of
from ...answers.machine.reasons import limit_in_a_sentence
from ...base.words import counted, joined, upper_first
from ...explain.candidate import basis, is_direct
from .amounts import money, percent
from .candidate import caveat_words, marked, motor_words, origin_words, part_words

MOST_NAMED = 8


class Line(NamedTuple):
    """One of the parts list. Its prices are empty where the plan has none at all."""

    part: Part
    name: str
    about: str
    each: str
    total: str


def title_words(result: Plan) -> str:
    return (result.name or "Machine") + (f", revision {result.revision}" if result.revision else "")


def status_words(result: Plan) -> str:
    return f"{result.status}: {status_meaning(result)}"


def status_meaning(result: Plan) -> str:
    if result.status == "feasible" and result.total_cost is not None and result.bound is not None:
        gap = (result.total_cost - result.bound) / result.total_cost if result.total_cost else 0
        return f"the best found in the time. No plan costs less than {money(result.bound)}, {gap:.2%} below it"
    most = int(machine_of(result).file.max_oversize)
    within = f"more than {counted(most, 'size')} above" if most else "above"
    fewest = f"fewer variants without taking an axis {within} its own choice"
    is_mixed = result.priced_cost is not None
    return {
        "optimal": "no cheaper plan exists"
        if not result.unpriced
        else f"what has prices costs the least, and the rest cannot have {fewest}"
        if is_mixed
        else f"no plan has {fewest}",
        "feasible": "the best found in the time",
        "infeasible": "no plan exists"
        + " for the whole machine; the other axes' parts are listed" * bool(result.partial),
        "timeout": "no plan was found in the time, though one may exist",
    }[result.status]


def headline_words(result: Plan) -> str:
    drives = counted(sum(axis.quantity for axis in result.axes), "drive")
    if not is_found(result):
        return "No plan"
    if result.total_cost is None:
        return f"{counted(len(result.parts), 'variant')} for {drives}"
    return f"{money(result.total_cost, result.currency)} for {drives}"


def _named(part: Part) -> str:
    kind = upper_first(part.kind.replace("_", " "))
    is_said = part.kind == "gearbox" or part.kind.casefold() in part.designation.casefold()
    return marked(part) if is_said else f"{kind} {part.designation}"


def is_included(part: Part) -> bool:
    """It is a motor that comes with its gearbox."""
    return part.kind == "motor" and part.unit_price == 0


def bill_lines(result: Plan) -> list[Line]:
    def line(part: Part) -> Line:
        is_nobodys = part.typical and part.kind != "gearbox" and part.unit_price is None
        about = "; ".join(filter(None, (part.maker, part.details, "typical" * is_nobodys)))
        if result.priced_cost is None or is_included(part):
            return Line(part, _named(part), about, "", "")
        return Line(part, _named(part), about, money(part.unit_price), money(part.total) * (part.total is not None))

    return list(map(line, (*result.parts, *result.partial, *result.other_parts)))


def totals(result: Plan) -> list[tuple[str, float]]:
    file, currency = machine_of(result).file, f", {result.currency}" if result.currency else ""
    if result.total_cost is None:
        return [] if result.priced_cost is None else [(f"The lines that have a price{currency}", result.priced_cost)]
    rows = [
        ("Parts", result.purchase_cost),
        (f"{counted(len(result.parts), 'variant')} at {money(file.variant_cost)}", result.variant_charges or None),
        (f"Further suppliers, at {money(file.supplier_cost)}", result.supplier_charges or None),
        ("Energy lost in gearboxes and motors", result.energy_cost),
        (f"Total{currency}", result.total_cost),
    ]
    return [(label, amount) for label, amount in rows if amount is not None]


def _some(names: list[str] | tuple[str, ...]) -> str:
    return joined([*names[:MOST_NAMED], *[f"{len(names) - MOST_NAMED} more"] * (len(names) > MOST_NAMED)])


def _saving(result: Plan) -> str:
    saving = result.saving or 0
    if not saving and not result.alone_breaks:
        return "Sizing each axis alone would cost the same."
    outcome = f"this plan saves {money(saving)}" if saving >= 0 else f"this plan costs {money(-saving)} more"
    breaks = f", and break {', '.join(map(limit_in_a_sentence, result.alone_breaks))}" if result.alone_breaks else ""
    return f"Sizing each axis alone would cost {money(result.alone_cost)}{breaks}: {outcome}."


def remarks(result: Plan) -> list[str]:
    """What stands under the parts list."""
    words = [_saving(result)] if result.total_cost is not None else []
    if result.unpriced:
        whose = "any axis" if len(result.unpriced) == len(result.axes) > 1 else _some(result.unpriced)
        words.append(f"There is no price for the drive of {whose}, so the plan has no total.")
    elif left := list(dict.fromkeys(one.designation for one in result.other_parts if one.total is None)):
        words.append(f"The total leaves out what has no price: {_some(left)}.")
    if typical := [one.name for one in result.axes if one.choice and one.choice.typical and not is_direct(one.choice)]:
        words.append(f"A typical unit is nobody's product, so send suppliers the enquiry for {_some(typical)}.")
    if agreed := [one.name for one in result.axes if one.choice and one.choice.conditions]:
        words.append(f"Before ordering, agree the conditions of {_some(agreed)} with the maker.")
    offers = ((one.name, basis(one.choice).problem.scenario.value("pin.offer")) for one in result.axes if one.choice)
    words += [
        f"For {name}, {one.supplier} adds: {one.remarks.rstrip('.')}." for name, one in offers if one and one.remarks
    ]
    return words + [
        f"To arrive in time, {part.designation} must be ordered as urgent, at {percent(part.surcharge)} more, which "
        f"its price includes. {part.maker or 'The maker'} must agree to it, and the order cannot then be changed."
        for part in result.parts
        if part.surcharge
    ]


def stuck_axes(result: Plan) -> list[tuple[str, str]]:
    """The axes that nothing can drive."""
    return [(axis.name, axis.reason) for axis in result.axes if axis.reason and not axis.choice]


def pinned_axes(result: Plan) -> set[str]:
    return {axis.name for axis in machine_of(result).axes if axis.draft.written("pin")}


def drive_words(axis: Planned) -> tuple[str, str, str]:
    """Its gearbox; its motor and other parts; and what must be known of it."""
    choice = axis.choice
    assert choice
    is_bought = (
        not choice.motor or basis(choice).pick.range.searches_motors or basis(choice).pick.range.method.own_motor
    )
    is_bought = is_bought or bool(basis(choice).problem.scenario.value("pin.offer.motor"))
    motor = motor_words(choice) if is_bought else f"own motor ({motor_words(choice)}), not in the bill"
    pin = basis(choice).problem.scenario.file.pin
    is_loose = pin and not pin.offer and pin.motor is None and basis(choice).pick.range.searches_motors
    said = (origin_words(choice), caveat_words(choice), "the pin does not hold its motor" * bool(is_loose))
    gearbox = "no gearbox" if is_direct(choice) else marked(choice)
    return gearbox, "; ".join(filter(None, (motor, part_words(choice)))), "; ".join(filter(None, said))


def tradeoff_cost_words(result: Plan) -> str:
    return "Parts and energy" if machine_of(result).file.minimise == "lifetime-cost" else "Parts"


def tradeoff_words(result: Plan) -> str:
    return "" if result.tradeoff_is_whole else "It was cut short: plans with still fewer variants may exist."
