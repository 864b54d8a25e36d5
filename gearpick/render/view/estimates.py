"""The typical classes of an answer: their table, which to choose, and how to get from there to an order."""

from ...answers.estimates import is_worm, merit_of, worth_showing
from ...answers.selection import Selection
from ...base import rule_names
from ...base.quantities import plain, show
from ...explain.candidate import Candidate, basis
from .amounts import percent
from .candidate import motor_words

HEADLINE = "No catalogue here has an industrial unit for this job, so these are typical units, and nobody's product."
PRECISION = "A precision gear for servo axes also passes, though few would buy one for this job"


def next_step(tick: str = "`") -> str:
    """`tick` stands around what is to be typed."""
    return (
        f"For an order code, add a supplier's rating table: {tick}gearpick catalogue import FILE{tick} reads it, and "
        f"{tick}catalogues:{tick} names it in the scenario. {tick}gearpick enquiry{tick} writes the page to send to "
        "suppliers."
    )


def _shown(number: float | None, kind: str) -> str:
    return "" if number is None else show(number, kind)


def estimate_table(result: Selection) -> tuple[list[str], list[tuple[Candidate, list[str]]]]:
    """The headings, and each class with its cells. A column that is empty throughout is left out."""
    shown = worth_showing(result.estimates)
    columns = {
        "Typical unit": [one.kind or "" for one in shown],
        "Size": [one.size for one in shown],
        "Rated": [show(basis(one).working.number(rule_names.RATED_TORQUE), "torque") for one in shown],
        "Ratio": [plain(one.ratio or 0) for one in shown],
        "Speed": [_shown(one.output_speed, "speed") for one in shown],
        "Motor": [motor_words(one) for one in shown],
        "Efficiency": [percent(one.efficiency) for one in shown],
        "Mass": [_shown(one.mass, "mass") for one in shown],
        "Losses, cost a year": [
            "" if one.yearly_energy_cost is None else f"{one.yearly_energy_cost:,.0f}" for one in shown
        ],
        "Note": [
            "; ".join(words for words in one.caveats if not all(words in own.caveats for own in shown)) for one in shown
        ],
    }
    columns = {title: cells for title, cells in columns.items() if any(cells)}
    return list(columns), list(zip(shown, map(list, zip(*columns.values(), strict=True)), strict=True))


def _against(first: Candidate, rival: Candidate) -> str:
    """What the one that loses more wastes over the other."""
    worse, better = sorted((first, rival), key=lambda one: -(one.power_loss or 0))
    more = show((worse.power_loss or 0) - (better.power_loss or 0), "power", 2)
    yearly = (worse.yearly_energy_cost or 0) - (better.yearly_energy_cost or 0)
    cost = f", or {yearly:,.0f} a year" if yearly >= 1 else ""
    if worse is first:
        return f"It wastes only {more} more than the {better.kind}{cost}."
    return f"The {worse.kind} is {merit_of(worse)}, but wastes {more} more{cost}."


def recommendation(result: Selection) -> str:
    first, *others = worth_showing(result.estimates)
    parts = [f"Choose the {first.kind}: it is {merit_of(first)}."]
    rivals = [one for one in others if one.power_loss and first.power_loss]
    rival = max(rivals, key=lambda one: abs((one.power_loss or 0) - (first.power_loss or 0)), default=None)
    if rival and is_worm(first) != is_worm(rival):
        parts.append(_against(first, rival))
        others.remove(rival)
    return " ".join([*parts, *(f"The {one.kind} is {merit_of(one)}." for one in others)])
