"""The other series' best units beside the choice, and how to get from a typical unit to an order."""

from ...answers.selection import Selection, suited_others, why_not_chosen
from ...base import rule_names
from ...base.quantities import show
from ...base.sentences import by_place, worded
from ...base.words import upper_first
from ...explain.candidate import Candidate, basis, is_direct
from .candidate import is_same_drive, marked, summary_words
from .rows import Row, Section

MOST = 8
_TO_ORDER = by_place(
    "For an order code, add a supplier's rating table with `gearpick catalogue add FILE`; "
    "`gearpick enquiry` writes the page to send to suppliers.",
    page="For an order code, add a supplier's catalogue, or send suppliers the enquiry.",
    report="For an order code, have a supplier quote for it, and have their figures checked.",
)
_NO_GEARBOX = by_place(
    "No gearbox is needed, so there is nothing here to order; `gearpick enquiry` asks suppliers for the motor.",
    page="No gearbox is needed, so there is nothing here to order; the enquiry asks suppliers for the motor.",
    report="No gearbox is needed, so there is nothing here to order but the motor.",
)


def _merit(unit: Candidate) -> str:
    return str(getattr(basis(unit).pick.range.series, "merit", ""))


def _waste(other: Candidate, choice: Candidate) -> str:
    """Where one of the two is a worm: what it loses more or less."""
    are_worms = {basis(one).working.number(rule_names.IS_WORM) == 1 for one in (other, choice)}
    if len(are_worms) == 1 or not (other.power_loss and choice.power_loss):
        return ""
    more, yearly = (
        other.power_loss - choice.power_loss,
        (other.yearly_energy_cost or 0) - (choice.yearly_energy_cost or 0),
    )
    cost = f", or {abs(yearly):,.0f} a year" if abs(yearly) >= 1 else ""
    return f"it wastes {show(abs(more), 'power', 2)} {'more' if more > 0 else 'less'}{cost}"


def _row(unit: Candidate, *remarks: str) -> Row:
    said = "; ".join(filter(None, remarks))
    details = (*([f"{upper_first(said)}."] if said else []), *unit.conditions)
    code = "" if unit.typical else f"{marked(unit)}, "
    return Row(unit.label, upper_first(code + summary_words(unit)), details=details, unit=unit.label)


def other_choices_section(result: Selection) -> Section:
    if not (choice := result.choice):
        return Section("others", "")
    rows = [
        _row(
            one,
            f"it is {_merit(one)}" if choice.typical and one.typical else "",
            _waste(one, choice),
            why_not_chosen(result, one),
        )
        for one in suited_others(result)[:MOST]
    ]
    merit = _merit(choice) and rows and f"The {choice.kind} is {_merit(choice)}."
    return Section("others", "Other choices", tuple(rows), before=merit or "")


def to_order_section(result: Selection) -> Section:
    """Where the choice cannot be ordered as it stands: what could be."""
    choice, best = result.choice, result.best
    if best and not choice:
        return Section("order", "To order", (_row(best),), "No listed motor suits it, but bare this gearbox passes:")
    if not choice or is_same_drive(choice, best) or not (choice.typical or choice.verdict != "pass"):
        return Section("order", "")
    if is_direct(choice):
        return Section("order", "To order", before=worded(_NO_GEARBOX))
    rows: tuple[Row, ...] = ()
    if best and best.designation != choice.designation:
        rows = (_row(best, why_not_chosen(result, best)),)
    if not choice.typical:
        return Section(
            "order", "To order", rows, "" if best else "Nothing here can be ordered without the maker's word."
        )
    lead = "The choice is a typical unit, and nobody's product"
    before = (
        f"{lead}. Of the catalogues' units, this one passes:" if rows else f"{lead}: there is nothing here to order."
    )
    return Section("order", "To order", rows, before, worded(_TO_ORDER))


def runners_up_section(result: Selection) -> Section:
    if not result.runners_up:
        return Section("next", "")
    best = result.best
    is_next = best is None or is_same_drive(best, result.choice)
    units = (*(() if is_next or not best else (best,)), *result.alternatives)
    rows = tuple(Row(marked(one), upper_first(summary_words(one)), unit=one.label) for one in units)
    return Section("next", "Next best" if is_next else "Units to order, the best first", rows)
