"""The cheapest set of parts for a machine, rechecked, with its reasons."""

import math
from collections.abc import Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import lru_cache
from typing import Any

from ...base.deadline import counting, note_stage
from ...base.errors import missing
from ...base.quantities import plain
from ...base.sentences import by_place, quantity, worded
from ...base.words import joined, lower_first
from ...catalogue.prices import PriceList, Unmatched, to_cents
from ...explain.candidate import Candidate, is_direct, rechecked
from ...explain.conflict import find_conflict, sentence_with_rules
from ...explain.nearest import shown_for
from ...inputs.schema import FORMAT
from ...library.price_lists import open_prices
from ...rules.model import Status
from ...rules.parts.stock import Stock
from ...scenario.machine import Machine
from ...solver.plan.conflict import Element, minimal_conflict
from ...solver.plan.instance import Instance, Need, Option
from ...solver.plan.ledger import Ledger
from ...solver.plan.options import gather
from ...solver.plan.search import Clock, Outcome, alone, solve
from ...solver.plan.ties import break_ties
from ...solver.problem import Problem
from ...solver.space import Pick
from ..answer import file_warnings, input_warnings, unchecked_cases
from ..released import to_order
from ..selection import select
from .axes import axis_problem, drives_of
from .bill import Part, bill_of, limit_name, reason_for, users_of

MOST_TRADEOFFS = 40
MOST_WORDED = 20
_LIMIT_UNITS = {"deadline": "days", "max_mass": "kg"}


@dataclass(frozen=True)
class Planned:
    """An axis. `reason` says why its choice is not its own cheapest, or why it has none."""

    name: str
    quantity: int
    choice: Candidate | None
    reason: str | None

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"choice": self.choice and self.choice.to_dict()}


@dataclass(frozen=True)
class Tradeoff:
    """The least `cost` of parts and energy with this many variants, and the total with their charges."""

    variants: int
    cost: float
    total_cost: float
    status: str


@dataclass(frozen=True)
class Plan:
    """The answer of `plan`. `alone_cost` is the total if each axis is sized by itself, whatever limits that breaks."""

    name: str | None
    status: str
    axes: tuple[Planned, ...]
    rule_changes: tuple[str, ...]
    warnings: tuple[str, ...]
    library: tuple[str, ...]
    _machine: Machine = field(repr=False, compare=False)
    _problems: Sequence[Problem] = field(repr=False, compare=False)
    currency: str | None = None
    bound: float | None = None
    total_cost: float | None = None
    purchase_cost: float | None = None
    variant_charges: float | None = None
    energy_cost: float | None = None
    mass: float | None = None
    alone_cost: float | None = None
    saving: float | None = None
    alone_breaks: tuple[str, ...] = ()
    parts: tuple[Part, ...] = ()
    conflict: tuple[str, ...] = ()
    conflict_is_minimal: bool = True
    tradeoff: tuple[Tradeoff, ...] = ()
    _blamed_pins: frozenset[int] = field(default=frozenset(), repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        own = {name: value for name, value in vars(self).items() if name[0] != "_"}
        return (
            {"schema": FORMAT}
            | {name: list(value) if isinstance(value, tuple) else value for name, value in own.items()}
            | {
                "axes": [axis.to_dict() for axis in self.axes],
                "parts": [part.to_dict() for part in self.parts],
                "variants": len(self.parts),
                "tradeoff": [asdict(point) for point in self.tradeoff],
            }
        )


def machine_of(result: Plan) -> Machine:
    return result._machine


def problems_of(result: Plan) -> Sequence[Problem]:
    """One for each axis."""
    return result._problems


def blamed_pins(result: Plan) -> frozenset[int]:
    """The numbers of the axes whose reason names their pin."""
    return result._blamed_pins


@lru_cache(maxsize=256)
def _unranked(stock: Stock) -> Stock:
    return replace(stock, by_price=False) if stock.by_price else stock


def _priced(machine: Machine, problem: Problem, prices: PriceList, warnings: Sequence[str]) -> Problem:
    if machine.file.minimise == "lifetime-cost" and (absent := problem.scenario.file.energy.missing):
        raise machine.draft.document.error(("energy", absent), missing("a lifetime cost needs it"))
    problem = to_order(problem)
    stocks = tuple(map(_unranked, problem.market.stocks))
    market = replace(problem.market, prices=prices, minimise=machine.file.minimise, stocks=stocks)
    if titles := [lower_first(one.form.title) for one in stocks if one.is_priced]:
        warnings = [*warnings, f"a plan counts gearboxes and motors, and not the price of the {joined(titles)}"]
    return replace(problem, market=market, library_warnings=(*dict.fromkeys([*problem.library_warnings, *warnings]),))


def _prices(machine: Machine, problems: Sequence[Problem]) -> tuple[PriceList, tuple[str, ...]]:
    """With the warnings of the library's lists that are left out."""
    if machine.file.prices is None:
        raise machine.draft.document.error(("prices",), missing("a plan needs a price list"))
    catalogues = tuple(dict.fromkeys(file for problem in problems for file in problem.catalogues))
    asked = {code for problem in problems for code in problem.scenario.file.choose.series or ()}
    prices, warnings = open_prices(machine.draft, machine.file.prices, catalogues, asked, is_needed=True)
    assert prices
    if machine.file.deadline is not None and all(offer.lead_days is None for offer in prices.offers.values()):
        raise machine.draft.document.error(("deadline",), f"{prices.name} has no column lead_time to hold against it")
    return prices, warnings


def _refuse_overflow(machine: Machine, needs: Sequence[Need]) -> None:
    """CP-SAT adds up every option of every axis within 64 bits, and gives its total as a float."""
    sizes = [[need.quantity * max(one.cents, one.kit.gearbox.grams or 0) for one in need.options] for need in needs]
    if sum(map(sum, sizes)) > 2**60 or sum(max(own, default=0) for own in sizes) > 2**53:
        message = "these quantities, prices and masses add up to more than the solver can count: plan fewer at a time"
        raise machine.draft.document.error(("axes",), message)


def build_instance(machine: Machine) -> tuple[Instance, list[Problem], list[int]]:
    """With each axis's problem, and how many of its candidates pass."""
    problems = [axis_problem(machine, axis) for axis in counting("Reading the axes", machine.axes)]
    file, (prices, warnings) = machine.file, _prices(machine, problems)
    problems = [_priced(machine, problem, prices, warnings) for problem in problems]
    options, passing = gather(problems, prices, file.deadline)
    instance = Instance(
        needs=tuple(map(Need, map(drives_of, machine.axes, problems), options)),
        variant_cost=to_cents(file.variant_cost),
        same=machine.same,
        max_variants=None if file.max_variants is None else int(file.max_variants),
        max_makers=None if file.max_makers is None else int(file.max_makers),
        budget=None if file.budget is None else to_cents(file.budget),
        max_mass=None if file.max_mass is None else math.floor(file.max_mass * 1000 + 1e-6),
        deadline=file.deadline,
    )
    _refuse_overflow(machine, instance.needs)
    return instance, problems, passing


def _blames_pin(problem: Problem, passing: int, in_full: bool) -> bool:
    return not passing and in_full and len(problem.market.units or ()) == 1


def _not_to_buy(problem: Problem) -> str:
    """Why a plan has no unit for an axis that has a choice."""
    choice = select(problem, "scan", None).choice
    if choice is None or not (choice.verdict != "pass" or (choice.typical and problem.market.added)):
        return ""
    if is_direct(choice):
        return "it needs no gearbox, and a plan buys only catalogue units that pass outright"
    why = "needs the maker's word" if choice.verdict != "pass" else "is a typical unit"
    return f"its choice, {choice.label}, {why}, and a plan buys only catalogue units that pass outright"


def why_none(problem: Problem, passing: int, in_full: bool, worst: Status = Status.PASS) -> str:
    if passing:
        lacks = "a price and an efficiency" if problem.market.minimise == "lifetime-cost" else "a price"
        return f"no candidate that passes (of {passing:,}) has {lacks} for its gearbox and its motor"
    if not in_full:
        return "no candidate passes"
    if _blames_pin(problem, passing, in_full):
        candidate = shown_for(problem)
        check = candidate.objections[0]
        name = worded(by_place(check.rule, page=lower_first(check.title)))
        return f"it is pinned to {candidate.label}, which does not pass {name}: {check.note or check.substituted}"
    return f"no candidate passes. {sentence_with_rules(find_conflict(problem, worst))}"


def _element_text(element: Element, machine: Machine) -> str:
    kind, key = element
    if kind == "limit":
        return f"{limit_name(key)}: {worded(quantity(plain(getattr(machine.file, key)), _LIMIT_UNITS.get(key, '')))}"
    if kind == "same":
        return f"{limit_name('same')}: {', '.join(machine.axes[axis].name for axis in machine.same[key])}"
    axis = machine.axes[key]
    return f"axis {axis.name}" + (f", pinned to {axis.pin}" if axis.pin else "")


def _tradeoffs(instance: Instance, clock: Clock) -> tuple[Tradeoff, ...]:
    """From as few variants as can do the job to as many as make the parts cheapest. Each point beats the one before."""
    most = None
    points: list[Tradeoff] = []
    for _ in range(MOST_TRADEOFFS):
        note_stage("Weighing fewer variants against their cost", len(points), len(points) + (most or 0))
        outcome = solve(replace(instance, variant_cost=0, max_variants=most, budget=None), clock)
        if outcome.ledger is None:
            break
        count, cents = len(outcome.ledger.variants), outcome.ledger.total
        point = Tradeoff(count, cents / 100, (cents + count * instance.variant_cost) / 100, outcome.status)
        points = [point, *(other for other in points if other.cost < point.cost)]
        if not clock.left:
            break
        most = count - 1 - count // MOST_TRADEOFFS * 2
    return tuple(points)


def _recheck(problem: Problem, option: Option) -> Candidate:
    (candidate,) = rechecked(problem, [Pick((), *option.kit.choice)])
    if to_cents(candidate.price or 0) != option.kit.cents and not any(one.surcharge for one in option.kit.offers):
        raise RuntimeError(f"{candidate.designation} was planned at another price than the price list gives")
    return candidate


def _figures(ledger: Ledger, machine: Machine, problems: Sequence[Problem]) -> dict[str, Any]:
    names, users, separately = [axis.name for axis in machine.axes], users_of(ledger), alone(ledger.instance)
    axes = tuple(
        Planned(
            axis.name,
            drives_of(axis, problem),
            _recheck(problem, ledger.chosen[number]),
            reason_for(ledger, number, names, users),
        )
        for number, (axis, problem) in enumerate(zip(machine.axes, problems, strict=True))
    )
    return {
        "axes": axes,
        "parts": tuple(bill_of(ledger, names)),
        "total_cost": ledger.total / 100,
        "purchase_cost": ledger.purchase / 100,
        "variant_charges": ledger.variant_charges / 100,
        "energy_cost": ledger.energy / 100 if machine.file.minimise == "lifetime-cost" else None,
        "mass": None if ledger.grams is None else ledger.grams / 1000,
        "alone_cost": separately.total / 100,
        "saving": (separately.total - ledger.total) / 100,
        "alone_breaks": tuple(separately.broken()),
    }


def plan(machine: Machine, seconds: float | None, tradeoff: bool) -> Plan:
    instance, problems, passing = build_instance(machine)
    clock, markets = Clock(seconds), {problem.market: problem for problem in problems}
    empty = [number for number, need in enumerate(instance.needs) if not need.options]
    reasons = {
        axis: (count < MOST_WORDED and not passing[axis] and _not_to_buy(axis_problem(machine, machine.axes[axis])))
        or why_none(problems[axis], passing[axis], count < MOST_WORDED)
        for count, axis in enumerate(empty)
    }
    with clock.hearing_ctrl_c():
        note_stage("Searching for the cheapest set of parts")
        outcome = Outcome("infeasible") if empty else solve(instance, clock)
        conflict = minimal_conflict(instance, clock) if outcome.status == "infeasible" and not empty else None
        points = _tradeoffs(instance, clock) if tradeoff and not empty else ()
    said = [dict.fromkeys(file_warnings(problem)) for problem in markets.values()]
    own = [text for problem in problems for text in (*input_warnings(problem), *unchecked_cases(problem))]
    # A row of the price list is unmatched only if it is so for every axis.
    shared = [
        text for texts in said for text in texts if not isinstance(text, Unmatched) or all(text in one for one in said)
    ]
    result = Plan(
        name=machine.file.name,
        status=outcome.status,
        axes=tuple(
            Planned(axis.name, instance.needs[n].quantity, None, reasons.get(n)) for n, axis in enumerate(machine.axes)
        ),
        rule_changes=tuple(dict.fromkeys(str(change) for market in markets for change in market.book.changes)),
        warnings=tuple(dict.fromkeys(map(worded, (*machine.warnings, *own, *shared)))),
        library=tuple(
            dict.fromkeys(name for problem in (*markets.values(), *problems[:1]) for name in problem.from_library)
        ),
        currency=problems[0].market.prices.currency if problems[0].market.prices else None,
        _machine=machine,
        _problems=problems,
        _blamed_pins=frozenset(
            axis for count, axis in enumerate(empty) if _blames_pin(problems[axis], passing[axis], count < MOST_WORDED)
        ),
        bound=None if outcome.bound is None else outcome.bound / 100,
        tradeoff=points,
    )
    if empty:
        return replace(result, conflict=(_element_text(("axis", empty[0]), machine),))
    if outcome.ledger:
        break_ties(outcome.ledger)
        result = replace(result, **_figures(outcome.ledger, machine, problems))
    elif conflict:
        elements, is_minimal = conflict
        result = replace(
            result, conflict=tuple(_element_text(one, machine) for one in elements), conflict_is_minimal=is_minimal
        )
    return result
