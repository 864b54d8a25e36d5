"""A scenario with everything that it names opened: catalogues, rules, motors and prices."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from ..base.deadline import check_time
from ..base.errors import InputError, hinted, missing, raise_all, sentence_of, suggestion
from ..base.quantities import label, show
from ..base.sentences import said
from ..base.units import RPM_NM_PER_KW
from ..catalogue.built_in import Library, chosen_series, find_series, index
from ..catalogue.file.own_figures import sharing_figures
from ..catalogue.motors import (
    MotorList,
    at_frequency,
    built_in_list,
    built_in_lists,
    curve_figures,
    motor_facts,
    with_usual_inertias,
)
from ..catalogue.ordering.as_ordered import configured
from ..catalogue.ordering.contradictions import refuse_contradictions
from ..catalogue.ordering.options import OUTPUT_FLAGS, POSITION, Wishes
from ..catalogue.prices import PriceList
from ..catalogue.series import Series
from ..inputs.document import key_name
from ..inputs.files import File
from ..inputs.library_folder import kind_of_kept
from ..library.overlay import library, read_prices
from ..rules.book import RuleBook, rule_book
from ..scenario.facts import Demand, Facts, demand_of
from ..scenario.loading import Draft, Scenario
from .order_code import changes_for, read_whole, searched_for

SAME_POLES = 0.1
"""With `from`, motor.speed keeps the motors whose rated speed is this near."""


@dataclass(frozen=True)
class Market:
    """What there is to choose from, and how to choose. Scenarios that share a market can be searched together."""

    series: tuple[Series, ...]
    book: RuleBook
    motors: MotorList | None
    prices: PriceList | None
    minimise: str
    for_cycle: bool
    units: tuple[int, ...] | None = None
    """With one series: the only units of it to search."""
    inlet: int | None = None
    """And the only input."""


@dataclass(frozen=True)
class Problem:
    scenario: Scenario
    demand: Demand
    market: Market
    library: Library
    catalogues: tuple[File, ...]

    @cached_property
    def facts(self) -> Facts:
        return self.facts_with({})

    def facts_with(self, varied: Mapping[str, Any]) -> Facts:
        facts = self.demand.facts(varied)
        with self.scenario.blaming("motor", "frame"):
            curve = [(point.speed, point.peak_torque, point.rated_torque) for point in self.scenario.file.motor.curve]
            own = motor_facts(
                {} if self.market.motors else facts | curve_figures(curve),
                self.scenario.file.motor.frame,
                searched=False,
            )
        return facts | (own if self.market.motors else with_usual_inertias(own))

    @property
    def from_library(self) -> list[str]:
        """The files of the user's library that it is answered from."""
        market, kept = self.market, self.scenario.folder.kept()
        named = [self.scenario.file.prices, self.scenario.file.motor.source]
        used = {listing.heading.file for series in market.series for listing in series.listings}
        used |= {
            self.scenario.folder.read(name).name
            for name in named
            if kept and name and name.lower() not in built_in_lists()
        }
        return [name for name in kept if name in used or kind_of_kept(name) == "rules"]

    def only(self, series: Series, units: tuple[int, ...] | None, inlet: int | None = None) -> "Problem":
        """The same problem, searching just these units."""
        return replace(self, market=replace(self.market, series=(series,), units=units, inlet=inlet))

    @cached_property
    def motor_name(self) -> str | None:
        """What to call the one motor that the scenario describes; None for a bare gearbox."""
        motor = self.scenario.file.motor
        if motor.name or not set(motor.described) - {"speed"}:
            return motor.name
        rating = (
            label(motor.power, "power") if motor.power else motor.rated_torque and label(motor.rated_torque, "torque")
        )
        return " ".join(part for part in (rating, motor.frame) if part) or "as described"


def open_problem(scenario: Scenario) -> Problem:
    problem = _opened(scenario)
    if not scenario.file.pin:
        return problem
    with scenario.blaming("pin"):
        return _narrowed(problem, scenario.file.pin)


def unpinned(problem: Problem) -> Problem:
    """The same job with a free choice."""
    return _opened(problem.scenario.unpinned()) if problem.scenario.file.pin else problem


def narrowed_to(problem: Problem, unit: str) -> Problem:
    """The problem with only a named size, unit or order code, whether or not the scenario chose its series."""
    try:
        return _narrowed(unpinned(problem), unit)
    except ValueError as error:
        raise InputError(sentence_of(error), key="unit") from None


def _narrowed(problem: Problem, unit: str) -> Problem:
    found, stated = read_whole(problem.library, unit), problem.scenario.stated or problem.scenario
    changes = changes_for(problem.scenario.file, found)
    if changes or found.series not in [one.base for one in problem.market.series]:
        settled = problem.scenario.changed(changes | {"choose.series": [found.series.code]}).checked()
        problem = _opened(replace(settled, stated=stated))
    return problem.only(*searched_for(problem.market.series, found))


def _opened(scenario: Scenario) -> Problem:
    check_time()
    file, errors = scenario.file, list[InputError]()

    def tried(work: Callable[..., Any], *arguments: Any) -> Any:
        try:
            return work(*arguments)
        except InputError as error:
            errors.append(error)

    catalogues, rules = (
        (
            *(tried(scenario.folder.read, name) for name in scenario.folder.kept(kind)),
            *(tried(scenario.read, name, key, number) for number, name in enumerate(getattr(file, key))),
        )
        for kind, key in (("catalogue", "catalogues"), ("rules", "rules"))
    )
    catalogues, rules = (not errors and tried(sharing_figures, dict.fromkeys(catalogues), dict.fromkeys(rules))) or (
        (),
        (),
    )
    known, book = (None, None) if errors else (tried(library, catalogues), tried(rule_book, rules))
    price_list = None if file.prices is None else tried(open_prices, scenario, file.prices, catalogues if known else ())
    demand = tried(demand_of, scenario)
    series = tried(_series, scenario, known, book, price_list) if known and book else ()
    if errors:
        tried(_motor_list, scenario, False, False)
    raise_all(errors)
    assert known and book
    needs_motor = not all(book.method_for(one).own_motor for one in series)
    is_estimate = all(one.is_typical for one in series) and _names_no_motor(scenario)
    motors = _motor_list(scenario, demand.cycle is None and needs_motor, is_estimate)
    demand = replace(demand, has_motor=True) if motors and not demand.has_motor else demand
    if demand.cycle is not None and any(book.method_for(one).has_means for one in series):
        demand = replace(demand, has_means=True)
    market = Market(series, book, motors, price_list, file.choose.minimise, demand.cycle is not None)
    return Problem(scenario, demand, market, known, catalogues)


def open_prices(draft: Draft, name: str, catalogues: tuple[File, ...]) -> PriceList:
    return read_prices(draft.read(name, "prices"), catalogues)


def _series(scenario: Scenario, known: Library, book: RuleBook, prices: PriceList | None) -> tuple[Series, ...]:
    for code in book.series_named:
        with scenario.blaming("rules"):
            find_series(known, code)
    file, ordered = scenario.file, {}
    for code, written in file.order.items():
        with scenario.blaming("order", code):
            series = find_series(known, code)
            ordered[series] = series.options.checked(
                {key_name(key): own for key, own in (written or {}).items() if own}
            )
            if POSITION in dict(ordered[series]):
                raise ValueError(said("give the position as {@mounting.position}"))
            if scenario.stated is None:  # an order code that does not suit the job fails its check
                refuse_contradictions(series, ordered[series], file.require.output)
    output = file.require.output and OUTPUT_FLAGS[file.require.output]
    wishes = Wishes((), file.mounting.position, output, file.require.output_diameter)
    with scenario.blaming("choose", "series"):
        chosen = chosen_series(known, file.choose.series)
    return tuple(configured(one, wishes._replace(ordered=ordered.get(one, ())), prices) for one in chosen)


def _names_no_motor(scenario: Scenario) -> bool:
    motor = scenario.file.motor
    return motor.source is None and not motor.described and motor.supply != "servo"


def _is_industrial(problem: Problem, is_answered: bool) -> bool:
    """A cycle is a servo's job unless its motor or its mechanism says otherwise, or no servo gearbox can do it."""
    file, motors = problem.scenario.file, problem.market.motors
    facts = motors.facts if motors else problem.facts
    if file.motor.supply or np.any(facts["motor.looks_servo"]):
        return file.motor.is_induction
    if problem.demand.cycle is None or np.any(facts["motor.looks_induction"]) or file.motor.frequency:
        return True
    is_plant = file.duty.application or (file.mechanism and file.mechanism.kind not in index()["servo_mechanisms"])
    return not is_answered or bool(is_plant and _names_no_motor(problem.scenario))


def _speed_beyond(motors: MotorList, facts: Facts) -> float | None:
    """For a steady load that outgrows the list, the speed of its largest usual motor, to size the bare gearbox at."""
    usual = (one.figures for one in motors.motors if one.figures["motor.poles"] == float(index()["usual_poles"]))
    largest = max(usual, key=lambda figures: figures["motor.power"])
    power = np.fmax(facts["stated.torque"] * facts["load.speed"] / RPM_NM_PER_KW, facts["load.power"])
    return largest["motor.speed"] if power > float(index()["outgrown_from"]) * largest["motor.power"] else None


def typical_problem(problem: Problem, is_answered: bool) -> Problem | None:
    """The same job for the typical classes, if it is an industrial one and names no series."""
    file = problem.scenario.file
    if file.choose.series is not None or file.pin or not _is_industrial(problem, is_answered):
        return None
    series, motors = tuple(one for one in problem.library.values() if one.is_typical), problem.market.motors
    if _names_no_motor(problem.scenario):
        motors = _motor_list(problem.scenario, False, True)
        assert motors
        if speed := _speed_beyond(motors, problem.facts):
            problem, motors = open_problem(problem.scenario.changed({"motor.speed": speed}).checked()), None
    market = Market(series, problem.market.book, motors, None, "size", problem.market.for_cycle)
    demand = replace(problem.demand, has_motor=True) if motors and not problem.demand.has_motor else problem.demand
    return replace(problem, market=market, demand=demand)


def _motor_list(scenario: Scenario, steady: bool, always: bool) -> MotorList | None:
    motor = scenario.file.motor
    if motor.source is None and (motor.described or not (steady or always or motor.is_induction)):
        if steady and motor.speed is None:
            raise scenario.document.error(("motor", "speed"), missing("a steady load needs the motor's speed"))
        return None
    name = motor.source or index()["default_motors"]["60" if (motor.frequency or 0) > 55 else "50"]
    if name.lower() in built_in_lists():
        listed = built_in_list(name.lower())
        listed = at_frequency(listed, motor.frequency) if motor.frequency else listed
    else:
        from ..importing.readers.motor_file import read_motors  # only here, to keep the start short

        try:
            file = scenario.folder.read(name)
        except InputError as error:
            hint = suggestion(name, [*built_in_lists(), "or a file"])
            raise scenario.document.error(("motor", "from"), hinted(sentence_of(error) + "; ", hint)) from None
        listed = read_motors(file)
    with scenario.blaming("motor", "speed"):
        return _near_speed(listed, motor.speed)


@lru_cache(maxsize=32)
def _near_speed(listed: MotorList, speed: float | None) -> MotorList:
    if speed is None:
        return listed
    speeds = [motor.figures["motor.speed"] for motor in listed.motors]
    near = tuple(one for one, own in zip(listed.motors, speeds, strict=True) if abs(own - speed) <= SAME_POLES * speed)
    if not near:
        allowed = ", ".join(show(own, "speed") for own in sorted(set(speeds))[:12])
        raise ValueError(hinted("no motor of the list runs near this speed. ", f"Allowed: {allowed}"))
    return replace(listed, motors=near)
