"""A candidate, evaluated afresh and apart from whichever engine found it."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple, Protocol

import numpy as np

from ..base import rule_names
from ..base.sentences import figure_name, said, worded
from ..base.words import joined, lower_first
from ..catalogue.model import code_key
from ..catalogue.typical import DIRECT
from ..rules.checks import Check, Step, json_number, make_check, make_steps, nodes_used, records_behind
from ..rules.language.expression import Node
from ..rules.loading.dimensions import PLACEHOLDER
from ..rules.model import Remark, Status
from ..rules.working import Recording, Working
from ..scenario.facts import stacked
from ..scenario.motor import FOR_ANY_MOTOR
from ..scenario.pinning.pin import RatedMotor
from ..solver.equipment import Equipment, equipment_of
from ..solver.fitted_parts import DrivePart, parts_of, with_parts
from ..solver.problem import Problem
from ..solver.space import Pick, Range
from .doubts import doubts_of
from .oversize import oversize_notes
from .parts import label_of, left_aside, to_ask_for

_FIELDS = (
    "series",
    "size",
    "ratio",
    "flange",
    "bore",
    "motor",
    "designation",
    "verdict",
    "output_speed",
    "mass",
    "price",
)

TYPICAL_NOTE = "This is a typical unit, and nobody's product. Have a supplier's own figures checked."
EQUIPMENT_FIELDS = ("supply", "motor_frame", "motor_poles", "brake_torque")
_FIGURES = (
    "code_mark",
    "oil_quantity",
    "inertia_ratio",
    "maker",
    "kind",
    "typical",
    "currency",
    "efficiency",
    "power_loss",
    "yearly_energy_cost",
    "motor_frequency",
    "total_price",
)


_OF_ANY_MOTOR = {
    f"motor.{key}" for key in (*FOR_ANY_MOTOR, "speed", "is_rated", "looks_servo", "looks_induction", "searched")
} - {"motor.torque_limit", "motor.braking_torque"}


class Basis(NamedTuple):
    """What a candidate was worked out from. It is for the other layers, and no part of the public API."""

    problem: Problem
    pick: Pick
    working: Working
    equipment: Equipment


@dataclass(frozen=True)
class Candidate:
    """A unit with one of its inputs and a motor. `mass` is the gearbox's alone; `price` includes a searched motor."""

    series: str
    size: str
    ratio: float | None
    flange: str | None
    bore: float | None
    motor: str | None
    designation: str
    verdict: str
    output_speed: float | None
    mass: float | None
    price: float | None
    label: str
    motor_power: float | None
    energy_cost: float | None
    lifetime_cost: float | None
    supply: str | None
    motor_frame: str | None
    motor_poles: int | None
    brake_torque: float | None
    inertia_ratio: float | None
    maker: str | None
    kind: str | None
    typical: bool
    currency: str | None
    code_mark: str | None
    """`incomplete` or `inferred`, if the maker might not accept the designation as it stands. The notes say why."""
    options: tuple[tuple[str, str], ...]
    """Each option of its series that has a code, with that code."""
    oil_quantity: float | None
    """In ml, for its mounting position."""
    efficiency: float | None
    """The gearbox's."""
    power_loss: float | None
    """In the gearbox and its motor, kW."""
    yearly_energy_cost: float | None
    caveats: tuple[str, ...]
    """What passed on an estimate or was not checked, in words."""
    parts: tuple[DrivePart, ...]
    total_price: float | None
    """With those of its `parts` whose kind has prices."""
    motor_frequency: float | None
    """The highest that an induction motor is fed, Hz."""
    _basis: Basis = field(repr=False, compare=False)
    _statuses: dict[str, Status] = field(repr=False, compare=False)

    @cached_property
    def _made(self) -> dict[str, Check]:
        return {}

    def _check(self, rule: str) -> Check:
        if rule not in self._made:
            self._made[rule] = self._make_check(rule)
        return self._made[rule]

    def _make_check(self, rule: str) -> Check:
        working, own = self._basis.working, self._basis.working.method.rules[rule]
        check = make_check(working, own, self._statuses[rule])
        row = next((one.row for one in self._basis.equipment.parts if one.kind.name == own.part), None)
        if check.status != "skipped" and row and not row.is_typical:
            return replace(check, source=f"{check.source}; {row.code} from {row.file}, line {row.line}")
        if check.status == "skipped" or self._basis.pick.range.series.is_built_in:
            return check
        cited = self._own_figures(working.reads(own.check, set()))
        return replace(check, source="; ".join([check.source, *cited]))

    def _own_figures(self, read: Iterable[Node]) -> list[str]:
        """Which of these figures came from a user's file, and from which row."""
        names: dict[str, dict[str, None]] = {}
        for node in read:
            for record in records_behind(self._basis.working, node.text):
                if not record.origin.built_in and (name := node.text.partition(".")[2]) in record.figures:
                    names.setdefault(record.cite(name), {})[name] = None
        return [f"{', '.join(worded(figure_name(name)) for name in own)} from {place}" for place, own in names.items()]

    @cached_property
    def doubts(self) -> list[str]:
        return doubts_of(self._basis.pick.range.series, self._basis.pick.unit)

    @cached_property
    def checks(self) -> tuple[Check, ...]:
        return tuple(map(self._check, self._statuses))

    def _against(self) -> list[str]:
        rules = self._basis.working.method.rules
        against = [key for key, status in self._statuses.items() if status > Status.PASS]
        return sorted(against, key=lambda key: (-self._statuses[key], rules[key].part != "match"))

    @property
    def deciding(self) -> str | None:
        """The rule that gives the verdict: of those with the worst status, the speed or the fit, or else the first."""
        return next(iter(self._against()), None)

    @cached_property
    def objections(self) -> tuple[Check, ...]:
        """The checks that do not pass, the deciding one first."""
        return tuple(map(self._check, self._against()))

    @property
    def eliminated_by(self) -> list[str]:
        """The rules that fail, worst first."""
        failed = [check for check in self.objections if check.status == "fail"]
        return [check.rule for check in sorted(failed, key=lambda check: -(check.utilisation or math.inf))]

    @cached_property
    def limited_by(self) -> Check | None:
        """Of the checks of a continuous, peak or emergency rating, the one with the least reserve."""
        rules = self._basis.working.method.rules
        rated = [
            self._check(key)
            for key, status in self._statuses.items()
            if rules[key].rating
            and rules[key].part not in self._basis.working.method.parts
            and status in (Status.PASS, Status.FAIL)
        ]
        return max(rated, key=lambda check: check.utilisation or 0, default=None)

    @cached_property
    def _readings(self) -> list[tuple[Working, Node]]:
        """The names behind its checks and results, each with the working that gives its figure."""
        plain, seen = self._basis.working, defaultdict[Recording, set[str]](set)
        used = []
        for key, status in self._statuses.items():
            rule = plain.method.rules[key]
            working = plain.deciding(rule) if status else plain
            used += [(working, node) for node in nodes_used(working, rule, status)]
        names = [name for text in self._said(plain.method.results) for name in PLACEHOLDER.findall(text)]
        names += [rule_names.POWER_LOSS] if self.energy_cost is not None else []
        used += [(plain, Node("name", text=name)) for name in names]
        return [(working, part) for working, node in used for part in working.reads(node, seen[working.recording])]

    @cached_property
    def _read(self) -> list[Node]:
        return [node for _, node in self._readings]

    def _said(self, remarks: Iterable[Remark]) -> list[str]:
        return [remark.text for remark in remarks if self._basis.working.number(remark.when) == 1]

    @cached_property
    def steps(self) -> tuple[Step, ...]:
        """The calculation sheet's figures and derived values."""
        return tuple(make_steps(self._readings))

    @cached_property
    def results(self) -> tuple[str, ...]:
        """The supply, run-up, stopping and other figures of the whole drive, as sentences."""
        working = self._basis.working
        return tuple(map(working.filled, self._said(working.method.results)))

    @cached_property
    def conditions(self) -> tuple[str, ...]:
        """What must be agreed with the maker before it is ordered. No larger size would do away with these.

        An inverter or a resistor that was sized unasked, and not found, is among them but leaves the verdict alone.
        """
        working = self._basis.working
        rules = (working.method.rules[key] for key, status in self._statuses.items() if status == Status.CONDITION)
        fitted = self._basis.equipment.parts
        missing = {one.kind.name for one in fitted if one.row is None}
        asked = (
            working.filled(text) for rule in rules if rule.part not in missing for text in self._said(rule.asks)[:1]
        )
        return tuple(dict.fromkeys([*asked, *to_ask_for(working, fitted)]))

    @cached_property
    def watch(self) -> tuple[str, ...]:
        """Those of its notes that would worry an engineer."""
        working, ordered = self._basis.working, self._basis.problem.scenario.file.order
        notes = [*map(working.filled, self._said(one for one in working.method.notes if one.weighs)), *self.doubts]
        notes += oversize_notes(self._basis.pick, working) if can_be_chosen(self) else ()
        notes += left_aside(working, self._basis.equipment.parts)
        notes += [*self._cautions(built_in=False), *self._beside_the_pin()]
        if ordered and code_key(self.series) not in map(code_key, ordered):
            notes.append(f"It has none of the options that are ordered for {', '.join(ordered)}.")
        if (
            self.typical
            and not is_direct(self)
            and self.price is None
            and "cost" in self._basis.problem.market.minimise
        ):
            notes.append("A typical unit has no price, so it was chosen by its size and not by its cost.")
        return tuple(notes)

    def _cautions(self, built_in: bool) -> list[str]:
        """The notes of the tables that its figures are from."""
        read = self._read if self._basis.pick.range.series.base.has_cautions else ()
        origins = (record.origin for node in read for record in records_behind(self._basis.working, node.text))
        return list(dict.fromkeys(one.caution for one in origins if one.caution and one.built_in == built_in))

    def _beside_the_pin(self) -> Iterator[str]:
        problem, pick, working, equipment = self._basis
        if (pin := problem.scenario.file.pin) is None:
            return
        if pin.offer and pin.offer.motor and problem.facts["pin.has_reservations"] == 1:
            yield f"The supplier's motor is: {pin.offer.motor}."
        if pin.offer and pin.offer.remarks:
            yield f"The supplier adds: {pin.offer.remarks.rstrip('.')}."
        stated = (problem.scenario.stated or problem.scenario).file.motor
        if isinstance(pin.motor, RatedMotor) and set(stated.described) - {"speed"}:
            yield "The pinned motor stands in place of the one that the job describes."
        free = ["motor"] * (pick.range.searches_motors and pin.motor is None)
        free += [
            lower_first(label_of(working, one.kind)) for one in equipment.parts if one.kind.name not in pin.held_parts
        ]
        if free and can_be_chosen(self) and not pin.offer:
            yield f"The pin does not hold its {joined(free)}: that is chosen afresh whenever the job changes."

    @cached_property
    def fitting(self) -> tuple[str, ...]:
        """What the fitter needs: screw torques, oil, and the maker's checks."""
        working = self._basis.working
        return tuple(map(working.filled, self._said(working.method.fitting)))

    @property
    def reversibility(self) -> dict[str, str | None]:
        """Its `dynamic` and its `static` class."""
        working, names = self._basis.working, {"dynamic": rule_names.DYNAMIC_CLASS, "static": rule_names.STATIC_CLASS}
        return {key: None if math.isnan(working.number(name)) else working.figure(name) for key, name in names.items()}

    def _ordering_notes(self) -> Iterator[str]:
        (_, offer, unit, inlet, _), problem = self._basis.pick, self._basis.problem
        series, prices = offer.series, problem.market.prices
        yield from code_notes(self)
        if (
            prices
            and self.price is not None
            and (codes := prices.unpriced_options(series.units[unit], series.inputs[inlet]))
        ):
            yield f"The price list has no price for {', '.join(codes)}, so the price leaves that out."

    @cached_property
    def notes(self) -> tuple[str, ...]:
        working, market = self._basis.working, self._basis.pick.range.market
        notes = [*map(working.filled, self._said(working.method.notes)), *self._ordering_notes(), *self.watch]
        if self.typical and not is_direct(self):
            notes.append(TYPICAL_NOTE)
        if self._basis.pick.range.series.heading.coverage == "excerpt":
            notes.append(f"{self.series} is an excerpt of the maker's range, which may hold a better unit.")
        notes += self._cautions(built_in=True)
        if not self._basis.pick.range.series.is_built_in:
            notes += [f"Your figures: {cited}." for cited in self._own_figures(self._read)]
        if (
            self._basis.pick.range.searches_motors
            and market.motors
            and (motor := market.motors.motors[self._basis.pick.motor]).line
        ):
            notes.append(f"The motor's figures are from {motor.source}, row {motor.line}.")
        if market.minimise == "mass" and self.mass is None:
            notes.append("The catalogue gives no mass for this unit, so it ranks after all that have one.")
        if market.minimise == "lifetime-cost" and self.energy_cost is None:
            notes.append("Without an efficiency its energy cost is unknown, so it ranks after all that have one.")
        if market.prices and self.price is None and not self.typical:
            last = ", so it ranks after all that are priced" if market.minimise != "size" else ""
            notes.append(f"The price list has no price for this gearbox or its motor{last}.")
        if market.prices and market.motors and self._basis.pick.range.searches_motors and not self.typical:
            if not market.prices.prices_a_motor(market.motors):
                notes.append("The price list prices no motor, so the price is the gearbox's alone.")
            elif self.brake_torque and not any(one.kind == "brake" and one.price for one in self.parts):
                notes.append("The price is the list's for this motor, with nothing added for its brake.")
        notes += [check.note for check in self.unchecked if check.note and check.status == "skipped"]
        return tuple(dict.fromkeys(notes))

    @cached_property
    def unchecked(self) -> list[Check]:
        """The checks that passed on an estimate, or were not made at all."""
        return [self._check(rule) for rule, _ in self._basis.equipment.caveats]

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        """The defaults and typical figures that its checks read."""
        return tuple(one.text for one in assumed_for(self))

    def brief(self) -> dict[str, Any]:
        return {name: getattr(self, name) for name in _FIELDS}

    def to_dict(self) -> dict[str, Any]:
        details: dict[str, Any] = {"label": self.label, "motor_power": self.motor_power, "notes": list(self.notes)}
        limit = self.limited_by
        details |= {"limited_by": limit and {"rule": limit.rule, "part": limit.part, "rating": limit.rating}}
        details |= {"energy_cost": self.energy_cost, "lifetime_cost": self.lifetime_cost}
        details |= {name: getattr(self, name) for name in (*EQUIPMENT_FIELDS, *_FIGURES)}
        details |= {
            "results": list(self.results),
            "options": options_dict(self.options),
            "fitting": list(self.fitting),
            "reversibility": self.reversibility,
            "caveats": list(self.caveats),
            "parts": [one.to_dict() for one in self.parts],
            "conditions": list(self.conditions),
            "watch": list(self.watch),
            "unchecked": [check.rule for check in self.unchecked],
        }
        return self.brief() | details | {"checks": [check.to_dict() for check in self.checks]}


def options_dict(options: Sequence[tuple[str, str]]) -> dict[str, str]:
    """An option with several codes has them with commas between, as `order` takes them."""
    return {name: ", ".join(code for own, code in options if own == name) for name, _ in options}


def basis(candidate: Candidate) -> Basis:
    return candidate._basis


class Named(Protocol):
    @property
    def series(self) -> str: ...
    @property
    def typical(self) -> bool: ...


def is_direct(choice: Named) -> bool:
    """It stands for no gearbox."""
    return choice.typical and choice.series == DIRECT


def code_notes(candidate: Candidate) -> list[str]:
    """Why its order code is marked."""
    _, offer, unit, inlet, _ = basis(candidate).pick
    return [] if candidate.typical else [worded(said(note.says)) for note in offer.series.code_notes(unit, inlet)]


def statuses_of(candidate: Candidate) -> dict[str, Status]:
    return candidate._statuses


def check_of(candidate: Candidate, rule: str) -> Check:
    return candidate._check(rule)


def labelled_results(candidate: Candidate) -> list[tuple[str, str]]:
    """Each of its `results` with the part that it is about, or else its label."""
    working = basis(candidate).working
    said = (one for one in working.method.results if working.number(one.when) == 1)
    return [(one.label or one.part or "gearbox", working.filled(one.text)) for one in said]


def worst_status(candidate: Candidate) -> Status:
    return max(Status.PASS, *candidate._statuses.values(), Status.PASS)


def can_be_chosen(candidate: Candidate) -> bool:
    """It passes, or has only conditions."""
    return worst_status(candidate) <= Status.CONDITION


def is_worth_naming(candidate: Candidate) -> bool:
    """Its kind suits the job, and its smallest size is not far beyond it."""
    return 1 not in map(basis(candidate).working.number, (rule_names.MISFIT, rule_names.IS_OVERSIZE))


class Assumed(NamedTuple):
    """`name` is the figure that it fills in. One with no name `weighs` unless its rule file calls it minor."""

    text: str
    name: str | None = None
    weighs: bool = False


def assumed_for(candidate: Candidate) -> list[Assumed]:
    problem, pick, working, _ = basis(candidate)
    motors, read = pick.range.market.motors, {node.text for node in candidate._read}
    usual = problem.demand.assumed() | dict(motors.assumptions if motors else {})
    found = [Assumed(worded(said(says)), name) for name, says in usual.items() if name in read]
    for name, own in working.method.ranges.items():
        if own.says and name in read and working.is_estimated(name):
            found.append(Assumed(working.filled(own.says), name))
    stated = (one for one in working.method.assumptions if working.number(one.when) == 1)
    return [*found, *(Assumed(working.filled(one.text), None, one.weighs) for one in stated)]


def depends_on_motor(candidate: Candidate, rule: str) -> bool:
    """Whether another motor of the same speed could change this check."""
    working = basis(candidate).working
    read = {node.text for node in working.reads(working.method.rules[rule].check, set())}
    return any(name.startswith("motor.") for name in read - _OF_ANY_MOTOR)


def names_of(problem: Problem, offer: Range, unit: int, inlet: int, motor: int, equipment: Equipment) -> dict[str, Any]:
    """The fields that say which unit, input and motor a choice is."""
    named, one = offer.series.units[unit], offer.series.inputs[inlet]
    return {
        "series": named.series,
        "size": named.size,
        "ratio": named.ratio,
        "flange": one.flange if one else None,
        "bore": one.bore if one else None,
        "motor": offer.motor_name(problem, unit, motor),
        "designation": offer.series.designation(unit, inlet, dict(equipment.options)),
        "label": named.label,
        "code_mark": None if offer.series.is_typical else offer.series.code_mark(unit, inlet),
        "options": offer.series.options.with_defaults(named.options),
        "currency": offer.market.prices.currency if offer.market.prices else None,
        **{"maker": offer.series.heading.maker, "kind": offer.series.kind, "typical": offer.series.is_typical},
        **{name: getattr(equipment, name) for name in EQUIPMENT_FIELDS},
        "caveats": tuple(words for _, words in equipment.caveats),
        "parts": parts_of(equipment.parts),
        "total_price": json_number(with_parts(sum(offer.prices((unit, inlet, motor))), equipment.parts) / 100),
    }


def evaluate(problem: Problem, picks: Sequence[Pick]) -> list[Candidate]:
    """The picks as candidates, in the same order."""
    return evaluate_each([(problem, pick) for pick in picks])


def evaluate_each(pairs: Sequence[tuple[Problem, Pick]]) -> list[Candidate]:
    """Each pick under its own problem. Those of one range are worked out together."""
    alike: dict[tuple[Range, float], list[int]] = defaultdict(list)
    for place, (problem, pick) in enumerate(pairs):
        alike[pick.range, float(problem.facts["motor.has_dimensions"])].append(place)
    found: dict[int, Candidate] = {}
    for (offer, _), places in alike.items():
        found.update(zip(places, _evaluate_range(offer, [pairs[place] for place in places]), strict=True))
    return [found[place] for place in range(len(pairs))]


def _for_each(statuses: Any, count: int) -> list[int]:
    return statuses.tolist() if statuses.size > 1 else [statuses.item()] * count


def _evaluate_range(offer: Range, pairs: list[tuple[Problem, Pick]]) -> Iterable[Candidate]:
    units, inputs, motors = np.array([pick[2:] for _, pick in pairs]).T
    runs = (list(own) for _, own in groupby(pairs, key=lambda pair: id(pair[0])))
    facts = stacked([(own[0][0].facts, len(own)) for own in runs])
    judgement, series = offer.evaluation(facts, (units, inputs, motors), shows_parts=True), offer.series
    recording, (distinct, kinds) = Recording(judgement, judgement), equipment_of(judgement)
    rules = offer.method.rules
    statuses = {key: _for_each(judgement.status(rule), len(pairs)) for key, rule in rules.items()}
    cents = np.broadcast_to(sum(offer.prices((units, inputs, motors))), units.shape)
    priced_energy = any(problem.scenario.file.energy.missing is None for problem, _ in pairs)
    energy = np.broadcast_to(offer.energy_cost(judgement) if priced_energy else np.nan, units.shape)
    levels = list(Status)
    for row, (problem, pick) in enumerate(pairs):
        working, equipment = Working(recording, row), distinct[kinds[row]]
        own = {key: levels[each[row]] for key, each in statuses.items()}
        yield Candidate(
            **names_of(problem, *pick[1:], equipment),
            verdict=max(Status.PASS, *own.values(), Status.PASS).word,
            output_speed=json_number(working.number(rule_names.OUTPUT_SPEED)),
            mass=json_number(series.curves("mass").values[pick.unit, 0]),
            price=json_number(cents[row] / 100),
            motor_power=json_number(
                working.number("unit.motor_power" if offer.method.own_motor else rule_names.MOTOR_POWER)
            ),
            oil_quantity=json_number(working.number("unit.oil_quantity")),
            inertia_ratio=json_number(working.number(rule_names.INERTIA_RATIO)),
            efficiency=json_number(working.number(rule_names.EFFICIENCY)),
            power_loss=json_number(working.number(rule_names.POWER_LOSS)),
            yearly_energy_cost=json_number(round(working.number(rule_names.YEARLY_COST), 2)),
            energy_cost=json_number(energy[row] / 100),
            lifetime_cost=json_number((with_parts(cents[row], equipment.parts) + energy[row]) / 100),
            motor_frequency=json_number(working.number(rule_names.MOTOR_FREQUENCY)),
            _basis=Basis(problem, pick, working, equipment),
            _statuses=own,
        )


def rechecked(problem: Problem, picks: Sequence[Pick]) -> list[Candidate]:
    """An engine's solutions, which the evaluator must confirm."""
    return confirmed(evaluate(problem, picks))


def confirmed(candidates: list[Candidate]) -> list[Candidate]:
    if wrong := next((one for one in candidates if not can_be_chosen(one)), None):
        raise RuntimeError(f"the search returned {wrong.designation}, which the rules do not pass")
    return candidates
