"""Offers side by side, and what is to be asked of each."""

from collections.abc import Sequence

from ...answers.offers.checking import OFFERED, CheckedOffer, Offers
from ...base.quantities import show
from ...base.words import lower_first, upper_first
from ...explain.tightest import tightest_of
from .amounts import margin, money, percent
from .candidate import compared, motor_words, reason

_VERDICTS = {"pass": "passes", "refer": "ask the supplier", "unknown": "cannot be confirmed", "fail": "fails"}


def verdict_words(offer: CheckedOffer) -> str:
    return _VERDICTS[offer.verdict] + ", taken" * offer.is_taken


def by_drive(result: Offers) -> dict[str, list[CheckedOffer]]:
    """Those that pass first; then, within one currency, the cheapest."""
    drives: dict[str, list[CheckedOffer]] = {name: [] for name in result.drives}
    for one in sorted(
        result.offers,
        key=lambda one: (list(_VERDICTS).index(one.verdict), not one.price, one.currency or "", one.price or 0),
    ):
        drives[one.drive].append(one)
    return drives


def reason_words(offer: CheckedOffer) -> str:
    """The checks that fail, or else the tightest."""
    if failed := [one for one in offer.checks if one.status == "fail"]:
        return upper_first("; ".join(reason(one).rstrip(".") for one in failed[:3])) + "."
    check = tightest_of(offer.candidate, *OFFERED) if offer.margin is not None else None
    return f"Tightest is {lower_first(check.title)}, {compared(check)}." if check else ""


def figures(offers: Sequence[CheckedOffer]) -> dict[str, list[str]]:
    """By heading, a cell for each offer. A heading that no offer has a figure for is left out."""

    def cells(one: CheckedOffer) -> dict[str, str]:
        unit = one.candidate
        return {
            "Margin": margin(one.margin),
            "Price": "not given" if one.price is None else money(one.price, one.currency),
            "Lead time": "" if one.lead_time is None else f"{one.lead_time:g} d",
            "Lifetime cost": "" if one.lifetime_cost is None else money(one.lifetime_cost, one.currency),
            "Speed": show(unit.output_speed, "speed") if unit.output_speed else "",
            "Efficiency": percent(unit.efficiency),
            "Motor": motor_words(unit),
        }

    rows = list(map(cells, offers))
    columns = {heading: [row[heading] for row in rows] for heading in (rows[0] if rows else ())}
    return {heading: own for heading, own in columns.items() if any(own)}
