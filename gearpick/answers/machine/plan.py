"""The best set of parts for a machine, rechecked, with its reasons."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from typing import Any

from pydantic import BaseModel

from ...base.deadline import note_stage
from ...base.errors import InputError, coded
from ...base.sentences import worded
from ...catalogue.prices import Unmatched, to_cents
from ...explain.candidate import Candidate, confirmed, evaluate_each
from ...inputs.schema import FORMAT
from ...scenario.machine import Machine
from ...solver.plan.conflict import minimal_conflict
from ...solver.plan.instance import Instance
from ...solver.plan.ledger import Ledger
from ...solver.plan.search import Clock, Outcome, alone, solve
from ...solver.plan.sharing import best_plan
from ...solver.problem import Problem
from ...solver.space import Pick
from ..answer import file_warnings, input_warnings, unchecked_cases
from .bill import Part, bill_of, other_parts_of
from .instance import Planning, planning_of
from .reasons import Reasons, element_text, oversize_of, why_none

MOST_TRADEOFFS = 40
MOST_WORDED = 20


@dataclass(frozen=True)
class Planned:
    """An axis. `reason` says why its choice is not the one that it would take alone, or why it has none."""

    name: str
    quantity: int
    choice: Candidate | None
    reason: str | None
    cost: float | None = None
    """Its share of the purchases, for all its drives, after stock and discounts."""
    oversize: int | None = None
    """How many sizes its gearbox is above its own choice; None if that is of another series."""

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"choice": self.choice and self.choice.to_dict()}


class Held(BaseModel):
    """A plan that has been made, so that every document of one order has the same. `kits` are by axis."""

    status: str
    bound: float | None = None
    kits: Mapping[str, str]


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
    tradeoff_is_whole: bool = True
    revision: str | None = None
    notes: str | None = None
    supplier_charges: float | None = None
    priced_cost: float | None = None
    """What is bought of the lines that have a price."""
    unpriced: tuple[str, ...] = ()
    other_parts: tuple[Part, ...] = ()
    partial: tuple[Part, ...] = ()
    """Where nothing can drive some axis: the gearboxes and motors of the others."""
    _held: Held | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        return without_axes(self) | {"axes": [axis.to_dict() for axis in self.axes]}


def without_axes(result: Plan) -> dict[str, Any]:
    """Its JSON, but for the one long list."""
    own = {name: value for name, value in vars(result).items() if name[0] != "_" and name != "axes"}
    return (
        {"schema": FORMAT}
        | {name: list(value) if isinstance(value, tuple) else value for name, value in own.items()}
        | {name: [part.to_dict() for part in own[name]] for name in ("parts", "other_parts", "partial")}
        | {"variants": len(result.parts), "tradeoff": [asdict(point) for point in result.tradeoff]}
    )


def is_found(result: Plan) -> bool:
    return result.status in ("optimal", "feasible")


def machine_of(result: Plan) -> Machine:
    return result._machine


def problems_of(result: Plan) -> Sequence[Problem]:
    """For each axis, the one that its choice is from."""
    return result._problems


def held_of(result: Plan) -> Held | None:
    return result._held


def _tradeoffs(instance: Instance, clock: Clock) -> tuple[tuple[Tradeoff, ...], bool]:
    """From as few variants as can do the job to as many as make the parts cheapest, and whether that is all of them.

    Each point beats the one before.
    """
    most = None
    points: list[Tradeoff] = []
    for _ in range(MOST_TRADEOFFS):
        note_stage("Weighing fewer variants against their cost", len(points), len(points) + (most or 0))
        outcome = solve(replace(instance, variant_cost=0, max_variants=most, budget=None), clock)
        if outcome.ledger is None:
            return tuple(points), outcome.status == "infeasible"
        count, cents = len(outcome.ledger.variants), outcome.ledger.total
        point = Tradeoff(count, cents / 100, (cents + count * instance.variant_cost) / 100, outcome.status)
        points = [point, *(other for other in points if other.cost < point.cost)]
        if not clock.left:
            break
        most = count - 1 - count // MOST_TRADEOFFS * 2
    return tuple(points), False


def _as_held(instance: Instance, names: Sequence[str], held: Held) -> Outcome:
    named = zip(names, instance.needs, strict=True)
    chosen = [next((one for one in need.options if one.kit.name == held.kits.get(name)), None) for name, need in named]
    if None in chosen:
        raise InputError(coded("plan-outdated", "the machine or its catalogues have changed since; plan it again"))
    bound = None if held.bound is None else to_cents(held.bound)
    return Outcome(held.status, Ledger(instance, list(filter(None, chosen))), bound)


def _choices(ledger: Ledger, planning: Planning, numbers: Sequence[int]) -> tuple[list[Candidate], list[Problem]]:
    """The evaluator confirms each, and its price."""
    pairs = [
        (problem, Pick((), *option.kit.choice))
        for number, option in zip(numbers, ledger.chosen, strict=True)
        if (problem := planning.sources[number].problems[option.source])
    ]
    candidates = confirmed(evaluate_each(pairs))
    for candidate, option in zip(candidates, ledger.chosen, strict=True):
        is_listed = option.is_priced and not any(one.surcharge for one in option.kit.offers)
        if is_listed and to_cents(candidate.total_price or 0) != option.kit.cents + option.parts:
            raise RuntimeError(f"{candidate.designation} was planned at another price than the price list gives")
    return candidates, [problem for problem, _ in pairs]


def _sums(ledger: Ledger, machine: Machine) -> dict[str, Any]:
    separately = alone(ledger.instance)
    sums = {"mass": None if ledger.grams is None else ledger.grams / 1000, "alone_breaks": tuple(separately.broken())}
    cents = {
        "total_cost": ledger.total,
        "purchase_cost": ledger.purchase,
        "variant_charges": ledger.variant_charges,
        "supplier_charges": ledger.supplier_charges,
        "alone_cost": separately.total,
        "saving": separately.total - ledger.total,
    } | ({"energy_cost": ledger.energy} if machine.file.minimise == "lifetime-cost" else {})
    return sums | {name: value / 100 for name, value in cents.items() if ledger.is_priced}


def _filled(result: Plan, ledger: Ledger, planning: Planning, numbers: Sequence[int]) -> Plan:
    """With the choices and the bill of these axes."""
    machine, axes, problems = machine_of(result), list(result.axes), list(problems_of(result))
    names = [axes[number].name for number in numbers]
    (candidates, sources), (parts, shares) = _choices(ledger, planning, numbers), bill_of(ledger, names)
    reasons = Reasons(ledger, planning, numbers, names)
    for place, (number, option) in enumerate(zip(numbers, ledger.chosen, strict=True)):
        own, problems[number] = planning.own_choices[number], sources[place]
        axes[number] = replace(
            axes[number],
            choice=candidates[place],
            reason=reasons.of(place),
            cost=(shares[place] + axes[number].quantity * option.parts) / 100 if option.is_priced else None,
            oversize=oversize_of(own.choice, option.kit.choice) if own else None,
        )
    drives = [(axis.name, axis.quantity, axis.choice) for axis in axes if axis.choice]
    others = other_parts_of(drives, any(option.kit.offers for option in ledger.chosen))
    doubts = (f"{name}: {doubt}" for name, _, choice in drives for doubt in choice.doubts)
    totals = [one.total for one in (*parts, *others) if one.total is not None]
    is_whole = len(numbers) == len(axes)
    return replace(
        result,
        axes=tuple(axes),
        _problems=problems,
        warnings=(*result.warnings, *doubts),
        other_parts=tuple(others),
        unpriced=tuple(name for name, option in zip(names, ledger.chosen, strict=True) if not option.is_priced),
        priced_cost=sum(map(to_cents, totals)) / 100 if totals else None,
        **(_sums(ledger, machine) | {"parts": tuple(parts)} if is_whole else {"partial": tuple(parts)}),
    )


def _without_choices(machine: Machine, planning: Planning) -> Plan:
    problems, needs = [one.own for one in planning.sources], planning.instance.needs
    markets = {(one.to_order or one.own).market: one.to_order or one.own for one in planning.sources}
    empty = [number for number, need in enumerate(needs) if not need.options]
    reasons = {axis: why_none(problems[axis], count < MOST_WORDED) for count, axis in enumerate(empty)}
    said = [dict.fromkeys(file_warnings(problem)) for problem in markets.values()]
    own = [text for problem in problems for text in (*input_warnings(problem), *unchecked_cases(problem))]
    # A row of the price list is unmatched only if it is so for every axis.
    listed = [texts for texts, one in zip(said, markets.values(), strict=True) if not one.scenario.value("pin.offer")]
    shared = [
        text
        for texts in said
        for text in texts
        if not isinstance(text, Unmatched) or all(text in one for one in listed)
    ]
    return Plan(
        name=machine.file.name,
        revision=machine.file.revision,
        notes=machine.file.notes,
        status="infeasible",
        axes=tuple(Planned(axis.name, needs[n].quantity, None, reasons.get(n)) for n, axis in enumerate(machine.axes)),
        rule_changes=tuple(dict.fromkeys(str(change) for market in markets for change in market.book.changes)),
        warnings=tuple(dict.fromkeys(map(worded, (*machine.warnings, *planning.warnings, *own, *shared)))),
        library=tuple(
            dict.fromkeys(name for problem in (*markets.values(), *problems[:1]) for name in problem.from_library)
        ),
        currency=planning.currency,
        conflict=tuple(element_text(("axis", axis), machine, planning) for axis in empty[:1]),
        _machine=machine,
        _problems=problems,
    )


def plan(machine: Machine, seconds: float | None, tradeoff: bool, held: Held | None = None) -> Plan:
    """With `held`, nothing is searched."""
    planning = planning_of(machine)
    result, whole, clock = _without_choices(machine, planning), planning.instance, Clock(seconds)
    numbers = [number for number, need in enumerate(whole.needs) if need.options]
    instance, names = whole.part(numbers, whole.limits, range(len(whole.same))), [machine.axes[n].name for n in numbers]
    if not numbers:
        return result
    with clock.hearing_ctrl_c():
        note_stage("Searching for the best set of parts")
        outcome = _as_held(instance, names, held) if held else best_plan(instance, clock)
        if result.conflict and outcome.ledger is None:
            outcome = best_plan(whole.part(numbers, (), ()), clock)
            result = replace(result, warnings=(*result.warnings, "the parts that are listed do not keep the limits"))
        elif not result.conflict:
            result = replace(
                result, status=outcome.status, bound=None if outcome.bound is None else outcome.bound / 100
            )
            if outcome.status == "infeasible":
                elements, is_minimal = minimal_conflict(instance, clock)
                conflict = tuple(element_text(one, machine, planning) for one in elements)
                result = replace(result, conflict=conflict, conflict_is_minimal=is_minimal)
            if tradeoff and all(one.is_priced for need in instance.needs for one in need.options):
                points, is_whole = _tradeoffs(instance, clock)
                result = replace(result, tradeoff=points, tradeoff_is_whole=is_whole)
    if outcome.ledger is None:
        return result
    kits = {name: option.kit.name for name, option in zip(names, outcome.ledger.chosen, strict=True)}
    result = replace(result, _held=Held(status=outcome.status, bound=result.bound, kits=kits))
    return _filled(result, outcome.ledger, planning, numbers)
