"""From a scenario to its problem: opening its files, and settling which series and motors are searched."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from ...base import rule_names
from ...base.deadline import check_time
from ...base.errors import InputError, hinted, missing, raise_all, sentence_of, suggestion
from ...base.quantities import show
from ...base.sentences import said
from ...catalogue.built_in import Library, chosen_series, find_series, index
from ...catalogue.model import code_key
from ...catalogue.motors import MotorList, at_frequency, behind_a_stage, built_in_list, built_in_lists
from ...catalogue.offers.quotation import quotation
from ...catalogue.offers.series import offered_series
from ...catalogue.ordering.as_ordered import configured
from ...catalogue.ordering.contradictions import refuse_contradictions
from ...catalogue.ordering.options import BUILD_FLAGS, OUTPUT_FLAGS, POSITION, Wishes
from ...catalogue.prices import PriceList
from ...catalogue.series import Series
from ...inputs.document import key_name
from ...inputs.library_folder import is_entry, is_projects_edition
from ...library.overlay import library
from ...library.price_lists import open_prices
from ...library.shelf import shelf_of
from ...library.wording import called, left_out, unsearched
from ...rules.book import RuleBook, rule_book
from ...scenario.facts import demand_of
from ...scenario.loading import Scenario
from ...scenario.pinning.offer import OfferEntry
from ..problem import Market, Problem, names_no_motor
from ..space import ranges
from .measured import as_installed, with_its_interface
from .order_code import changes_for, read_whole, searched_for
from .outgrown import is_outgrown
from .pinned_motor import with_only_motor, with_pinned_figures
from .stocks import open_stocks

SAME_POLES = 0.1
"""With `from`, motor.speed keeps the motors whose rated speed is this near."""


def open_problem(scenario: Scenario) -> Problem:
    return _settled(with_listed_motors(scenario))


def open_like(other: Problem, scenario: Scenario) -> Problem:
    """For an unpinned scenario that differs from the other's only in figures of its steady load or its nameplate."""
    installed = as_installed(scenario, other.library, other.market.book)
    scenario = with_its_interface(scenario, installed)
    demand = replace(demand_of(scenario, installed and installed.derivation), has_motor=other.demand.has_motor)
    own = installed if scenario.file.installed else None
    return _settled(replace(other.outgrown(False), scenario=scenario, demand=demand, installed=own))


def with_listed_motors(scenario: Scenario) -> Problem:
    """The problem before it is known whether the job has outgrown those."""
    if not (pin := scenario.file.pin):
        return _opened(scenario)
    problem = _opened(with_pinned_figures(scenario, pin))
    with scenario.blaming("pin"):
        problem = _narrowed(problem, pin.unit) if pin.unit else problem
    with scenario.blaming("pin", "motor"):
        return with_only_motor(problem, pin.motor) if isinstance(pin.motor, str) else problem


def priced_by(problem: Problem, prices: PriceList | None, minimise: str) -> Problem:
    """The same problem under another price list and ranking."""
    market, pin = problem.market, problem.scenario.file.pin
    prices = quotation(pin.offer, prices) if pin and pin.offer else prices
    stocks, _ = open_stocks(problem.scenario, market.book, prices, minimise.endswith("cost"))
    return problem.with_market(replace(market, prices=prices, minimise=minimise, stocks=stocks))


def _settled(problem: Problem) -> Problem:
    return problem.outgrown(problem.may_outgrow and bool(is_outgrown(problem, problem.facts, 1)[0]))


def unpinned(problem: Problem) -> Problem:
    """The same job with a free choice."""
    return open_problem(problem.scenario.unpinned()) if problem.scenario.file.pin else problem


def narrowed_to(problem: Problem, unit: str) -> Problem:
    """The problem with only a named size, unit or order code, whether or not the scenario chose its series.

    The unit that is pinned keeps the rest of its pin.
    """
    if (pin := problem.scenario.file.pin) and (pin.offer or len(problem.market.units or ()) == 1):
        own = problem.market.series[0].units[(problem.market.units or (0,))[0]]
        if code_key(unit) in (code_key(str(pin)), code_key(own.label)):
            return problem
    try:
        return _narrowed(unpinned(problem), unit).outgrown(problem.market.is_outgrown)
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

    shelf = shelf_of(scenario.folder)
    named = [
        [tried(scenario.read, name, key, number) for number, name in enumerate(getattr(file, key))]
        for key in ("catalogues", "rules")
    ]
    catalogues, rules = (not errors and tried(shelf.under, *named)) or ((), ())
    known, book = (None, None) if errors else (tried(library, catalogues), tried(rule_book, rules))
    asked = catalogues if known else (), file.choose.series or (), file.choose.minimise.endswith("cost")
    price_list, unpriced = (file.prices is not None and tried(open_prices, scenario, file.prices, *asked)) or (None, ())
    installed = tried(as_installed, scenario, known, book) if known and book else None
    scenario = with_its_interface(scenario, installed)
    demand = tried(demand_of, scenario, installed and installed.derivation)
    series: tuple[Series, ...]
    if offer := file.pin and file.pin.offer:
        series, price_list = (tried(_offered, scenario, offer),), quotation(offer, price_list)
    else:
        series = tried(_series, scenario, known, book, price_list) if known and book else ()
    stocks, of_parts = (book and tried(open_stocks, scenario, book, price_list, asked[2])) or ((), ())
    if errors:
        tried(_motor_list, scenario, False)
    raise_all([*errors, *(InputError(left_out(*fault)) for fault in shelf.faults if errors)])
    assert known and book
    added = tuple(one for one in known.values() if one.is_typical) if file.choose.series is None and not offer else ()
    market = Market((*series, *added), book, None, price_list, file.choose.minimise, demand.cycle is not None)
    is_unasked = names_no_motor(scenario) and not file.motor.is_induction
    market = replace(
        market,
        added=len(added),
        is_unasked=is_unasked and (market.for_cycle or _has_servo_supply(scenario)),
        stocks=stocks,
    )
    warnings = (*shelf.warnings, *unpriced, *of_parts, *(unsearched(known) if file.choose.series is None else ()))
    problem = Problem(scenario, demand, market, known, catalogues, warnings, installed if file.installed else None)
    return _with_means(_without_unwanted(_with_motors(problem)))


def _offered(scenario: Scenario, offer: OfferEntry) -> Series:
    with scenario.blaming("pin", "offer"):
        return offered_series(offer)


def _has_servo_supply(scenario: Scenario) -> bool:
    return scenario.file.motor.supply in ("servo", "dc")


def _servos() -> MotorList:
    return built_in_list(index()["usual_motors"]["servo"])


def _holds(problem: Problem, flag: str) -> bool:
    """Of the job, with any of its motors."""
    market = problem.market
    offer = ranges(problem.among(market.series[-market.added :][:1]).market)[0]
    return bool(np.any(offer.evaluation(problem.facts, (0, 0, offer.motor_numbers)).name(flag) == 1))


def _with_motors(problem: Problem) -> Problem:
    """With no motor named, a servo's job has servos for precision gears, and a plant's has the usual motors for
    industrial ones. Any other typical class has the usual motors, and any other series is bare."""
    market, demand, method_for = problem.market, problem.demand, problem.market.book.method_for
    driven = [one for one in market.series if one.is_typical or not method_for(one).own_motor]
    others: dict[Series, MotorList | None] = {}
    if market.is_unasked and market.for_cycle:
        is_plant = _holds(problem, rule_names.IS_PLANT)
        for one in driven:
            is_servo_gear = one.is_precision_class if one.is_typical else method_for(one).family == "servo"
            if not is_plant and (is_servo_gear or one.is_direct):
                others[one.base] = _servos()
            elif not one.is_typical and (is_servo_gear or not is_plant):
                others[one.base] = None
        driven = [one for one in driven if others.get(one.base, True)]
    is_wanted = bool(driven) and (not market.for_cycle or market.is_unasked)
    has_only_servos = is_wanted and all(one.base in others for one in driven)
    if not (motors := _servos() if has_only_servos else _motor_list(problem.scenario, is_wanted)):
        return problem
    if problem.scenario.file.motor.stage:
        motors = behind_a_stage(motors, *(demand.facts()[f"motor.stage.{key}"] for key in ("ratio", "efficiency")))
    demand = demand if demand.has_motor else replace(demand, has_motor=True)
    return replace(problem, demand=demand, market=replace(market, motors=motors, other_motors=tuple(others.items())))


def _without_unwanted(problem: Problem) -> Problem:
    """The precision classes are added only to a job that may want one."""
    market = problem.market
    if not market.added or _holds(problem, rule_names.WANTS_PRECISION):
        return problem
    series = tuple(one for one in market.series if not one.is_precision_class)
    return problem.with_market(replace(market, series=series, added=market.added - len(market.series) + len(series)))


def _with_means(problem: Problem) -> Problem:
    market = problem.market
    has_means = market.for_cycle and any(market.book.method_for(one).has_means for one in market.series)
    return replace(problem, demand=replace(problem.demand, has_means=True)) if has_means else problem


def _series(scenario: Scenario, known: Library, book: RuleBook, prices: PriceList | None) -> tuple[Series, ...]:
    named = (one for one in book.amendments if not is_entry(one.document.name or ""))
    for code in (code for one in named for code in one.file.series or ()):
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
    built = tuple(flag for flag in BUILD_FLAGS if getattr(file.require, flag))
    wishes = Wishes((), file.mounting.position, output, file.require.output_diameter, built)
    with scenario.blaming("choose", "series"):
        chosen = chosen_series(known, file.choose.series)
    return tuple(configured(one, wishes._replace(ordered=ordered.get(one, ())), prices) for one in chosen)


def _motor_list(scenario: Scenario, is_wanted: bool) -> MotorList | None:
    motor = scenario.file.motor
    if motor.supply == "hand":
        return None
    if motor.source is None and (motor.described or not (is_wanted or motor.is_induction)):
        if is_wanted and motor.speed is None:
            raise scenario.document.error(("motor", "speed"), missing("a steady load needs the motor's speed"))
        return None
    hertz = motor.frequency and (scenario.value("pin.built.frequency") or motor.frequency)  # a rule compares the two
    usual = index()["default_motors"]["60" if (hertz or 0) > 55 else "50"]
    name = motor.source or (index()["usual_motors"]["servo"] if _has_servo_supply(scenario) else usual)
    name = index()["single_phase_motors"].get(name.lower(), name) if motor.phases == 1 else name
    if name.lower() in built_in_lists():
        listed = built_in_list(name.lower())
        listed = at_frequency(listed, hertz) if hertz else listed
    else:
        from ...importing.readers.motor_file import read_motors  # only here, to keep the start short

        try:
            file = scenario.folder.read(name, kind="motors")
        except InputError as error:
            hint = suggestion(name, [*built_in_lists(), "or a file"])
            raise scenario.document.error(("motor", "from"), hinted(sentence_of(error) + "; ", hint)) from None
        listed = read_motors(file)
        listed = _as_carried(listed, file.name) if is_projects_edition(file.name) else listed
    with scenario.blaming("motor", "speed"):
        return _near_speed(listed, motor.speed)


@lru_cache(maxsize=32)
def _as_carried(listed: MotorList, name: str) -> MotorList:
    warning = f"the motors are those of {called(name)}; your library has another list of this name"
    return replace(listed, warnings=(warning, *listed.warnings))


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
