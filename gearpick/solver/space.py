"""The candidates of one series: every unit with each of its inputs and each motor."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache, reduce
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..base import rule_names
from ..base.quantities import label
from ..catalogue.built_in import index
from ..catalogue.model import code_key
from ..catalogue.prices import Offer, PriceList
from ..catalogue.series import Series
from ..rules.evaluation import VARIES, Evaluation, Varies
from ..rules.judgement import Judgement
from ..rules.language.operators import anywhere, everywhere
from ..rules.model import Method, Rule, Status, terms
from ..rules.parts.picking import DriveJudgement
from ..rules.parts.stock import Stock
from .problem import Market, Problem

Indices = tuple[Any, Any, Any]
"""Of units, inputs and motors."""
Key = tuple[Any, ...]
"""One criterion of the ranking: the sum of these arrays, least first. NaN, a missing figure, comes last."""
Mask = NDArray[np.bool_]
Numbers = NDArray[np.int64]
_OF_A_CANDIDATE = ("unit.", "printed.", "input.", "method.")
MAX_CENTS = 1e11
"""A cap that keeps the solver's sums within its integers."""


def never_known(evaluation: Judgement, rule: Rule) -> Iterator[Any]:
    """Masks without the candidates that lack a figure which this rule is sure to need."""
    with suppress(Varies), np.errstate(all="ignore"):
        is_plain = rule.check.op == "compare" and not rule.unless and rule.part not in evaluation.method.parts
        if is_plain and np.all(evaluation.condition(rule.when) == 1):
            for side in rule.check.args:
                with suppress(Varies):
                    yield ~np.isnan(evaluation.value(side))


@dataclass(frozen=True, eq=False)
class Range:
    """One series as a market offers it, whatever the load. `market` is as this series has it."""

    market: Market
    series: Series
    position: int

    @cached_property
    def method(self) -> Method:
        return self.market.book.method_for(self.series)

    @property
    def suits(self) -> bool:
        """Whether it is of the family that ranks first for `best`: servo for a cycle, else industrial."""
        return (self.method.family == "servo") == self.market.for_cycle

    @cached_property
    def can_pass(self) -> bool:
        """False if a rule that always applies needs a figure which no unit has, as in a series without ratings."""
        if not np.isnan(self.series.own_torques).all():
            return True
        unknown = dict.fromkeys((name for name in terms() if not name.startswith(_OF_A_CANDIDATE)), VARIES)
        evaluation = DriveJudgement(self.method, self.series, unknown, {}, (self.units, 0, 0))
        return all(np.any(mask) for rule in self.method.rules.values() for mask in never_known(evaluation, rule))

    @cached_property
    def searches_motors(self) -> bool:
        return self.market.motors is not None and not self.method.own_motor

    @cached_property
    def motors(self) -> Mapping[str, Any]:
        return self.market.motors.facts if self.market.motors and self.searches_motors else {}

    @cached_property
    def units(self) -> Numbers:
        """The units searched."""
        return np.arange(len(self.series.units)) if self.market.units is None else np.array(self.market.units)

    @cached_property
    def motor_numbers(self) -> Numbers:
        if not (self.market.motors and self.searches_motors):
            return np.arange(1)
        return np.flatnonzero([self.market.motor in (None, one.name) for one in self.market.motors.motors])

    def motor_name(self, problem: Problem, unit: int, motor: int) -> str | None:
        if self.method.own_motor:
            return label(self.series.curves("motor_power").values[unit, 0], "power")
        return self.market.motors.motors[motor].name if self.market.motors else problem.motor_name

    @cached_property
    def bores(self) -> tuple[NDArray[np.int64], NDArray[np.int64]]:
        """One input of each bore, and each input's place among those. No flange is a bore of its own."""
        each = [-1 if one is None else one.bore or 0 for one in self.series.inputs]
        return np.unique(each, return_index=True, return_inverse=True)[1:]

    @cached_property
    def stocks(self) -> dict[str, Stock]:
        return {one.form.name: one for one in self.market.stocks}

    @cached_property
    def picks_parts(self) -> bool:
        """Whether a search tries the candidates on lists of parts."""
        return any(stock.is_asked for stock in self.stocks.values())

    def evaluation(self, facts: Mapping[str, Any], indices: Indices, shows_parts: bool = False) -> DriveJudgement:
        judgement = DriveJudgement(self.method, self.series, facts, self.motors, indices)
        return judgement.with_parts(self.stocks, shows_parts)

    def offered(self, evaluation: Evaluation) -> Mask:
        """The combinations that exist. A motor with dimensions takes one of the unit's inputs, if it lists any."""
        series, unit, inlet = self.series, evaluation.unit, evaluation.inlet
        if self.market.inlet is not None:
            return np.asarray((inlet == self.market.inlet) & (unit >= 0))
        coupled = (evaluation.name("motor.has_dimensions") == 1) & np.take(series.offered.any(axis=1), unit)
        return np.asarray(np.where(coupled, series.offered[unit, inlet], inlet == 0))

    def prices(self, indices: Indices) -> Key:
        """In cents: the gearbox with its flange, and the motor if it is searched."""
        prices, (unit, inlet, motor) = self.market.prices, indices
        if prices is None:
            return (np.nan,)
        gearboxes = _gearbox_prices(prices, self.series)[unit, inlet]
        if self.series.is_direct and self.market.motors and prices.prices_a_motor(self.market.motors):
            gearboxes = np.zeros_like(gearboxes)
        return (gearboxes, self._motor_prices[motor]) if self.searches_motors else (gearboxes,)

    @cached_property
    def has_prices(self) -> bool:
        """Whether any of its candidates has a price."""
        every = np.ix_(self.units, np.arange(len(self.series.inputs)), self.motor_numbers)
        return all(np.isfinite(term).any() for term in self.prices((every[0], every[1], every[2])))

    @cached_property
    def _motor_prices(self) -> NDArray[np.float64]:
        prices, listed = self.market.prices, self.market.motors
        assert prices and listed
        offers = [prices.motor(self.series.code, listed, number) for number in range(len(listed.motors))]
        return np.array([offer and offer.cents for offer in offers], dtype=float)

    def energy_cost(self, evaluation: Evaluation) -> Any:
        """In cents: the energy that the gearbox and its motor lose in its years of use."""
        hours, years, price = (evaluation.name(f"energy.{key}") for key in ("hours_per_year", "years", "price_per_kwh"))
        return np.minimum(
            np.floor(evaluation.name(rule_names.POWER_LOSS) * hours * years * price * 100 + 0.5), MAX_CENTS
        )

    def cost_keys(self, evaluation: DriveJudgement) -> list[Key]:
        """The one criterion that comes before the size keys and depends on the load: a cost with parts or energy."""
        if not self.market.cost_follows_load:
            return []
        parts = (evaluation.parts_cost(),) if self.market.ranks_by_parts else ()
        energy = (self.energy_cost(evaluation),) if self.market.minimise == "lifetime-cost" else ()
        return [(*self.prices((evaluation.unit, evaluation.inlet, evaluation.motor)), *parts, *energy)]

    def size_keys(self, indices: Indices) -> list[Key]:
        """The criteria that make one candidate smaller, lighter or cheaper than another."""
        size = self.series.frame_torques[indices[0]]
        if self.series.is_typical and self.searches_motors:
            size = size * float(index()["unusual_poles_count"]) ** self._is_unusual[indices[2]]
        keys: list[Key] = [(float(not self.suits),), (size,)]
        if self.market.minimise == "mass":
            return [(self.series.curves("mass").values[indices[0], 0],), *keys]
        return [self.prices(indices), *keys] if self.market.minimise == "cost" else keys

    @cached_property
    def floor(self) -> tuple[float, ...]:
        """No candidate's rank starts lower, whatever the load."""
        if self.market.cost_follows_load or not len(self.units):
            return ()
        units, inputs, motors = np.ix_(self.units, np.arange(len(self.series.inputs)), self.motor_numbers)
        return lowest(self.size_keys((units, inputs, motors)))

    def power_key(self, indices: Indices) -> Key:
        if self.method.own_motor:
            return (self.series.curves("motor_power").values[indices[0], 0],)
        return (self._motor_ranks[indices[2]] if self.searches_motors else 0.0,)

    @cached_property
    def _is_unusual(self) -> NDArray[np.float64]:
        unusual = self.motors["motor.looks_induction"] * (self.motors["motor.poles"] != float(index()["usual_poles"]))
        # With no gearbox, the load's speed settles the poles.
        assert self.market.motors
        return np.broadcast_to(unusual * (not self.series.is_direct), len(self.market.motors.motors))

    @cached_property
    def usual_motors(self) -> Numbers:
        """Those that a typical class takes if it can."""
        every, has_poles = self.motor_numbers, self.series.is_typical and self.searches_motors
        usual = every[self._is_unusual[every] == 0] if has_poles else ()
        return np.asarray(usual) if len(usual) else self.motor_numbers

    @cached_property
    def _motor_ranks(self) -> NDArray[np.float64]:
        """The usual number of poles first, and then the least power."""
        return np.asarray(self.motors["motor.power"] + 1e6 * self._is_unusual)

    def speed_key(self, evaluation: Evaluation) -> Key:
        """The closest speed, or for a cycle the highest ratio. Rounded, so that equal speeds tie."""
        return (np.round(evaluation.name(rule_names.SPEED_RANK), 9),)

    def keys(self, evaluation: DriveJudgement) -> list[Key]:
        """The ranking among candidates of one verdict, short of catalogue order."""
        indices = evaluation.unit, evaluation.inlet, evaluation.motor
        return [
            *self.cost_keys(evaluation),
            *self.size_keys(indices),
            self.power_key(indices),
            self.speed_key(evaluation),
        ]


def price_rows(prices: PriceList, series: Series, unit: int, inlet: int) -> tuple[Offer, ...]:
    """A row that names no series is for makers' units, and never prices a typical one."""
    if series.is_typical and code_key(series.code) not in prices.series:
        return ()
    return prices.gearbox(series.units[unit], series.inputs[inlet])


@lru_cache(maxsize=64)
def _gearbox_prices(prices: PriceList, series: Series) -> NDArray[np.float64]:
    def cents(unit: int, inlet: int) -> float:
        offers = price_rows(prices, series, unit, inlet)
        return sum(offer.cents for offer in offers) if offers else np.nan

    table = np.repeat([[cents(unit, 0)] for unit in range(len(series.units))], len(series.inputs), axis=1).astype(float)
    if prices.depends_on_inputs and not prices.series.isdisjoint(("", code_key(series.code))):
        for unit, inlet in zip(*np.nonzero(series.offered), strict=True):
            table[unit, inlet] = cents(unit, inlet)
    return table


@lru_cache(maxsize=512)
def _range(market: Market, position: int) -> Range:
    return Range(market, market.series[0], position)


@lru_cache(maxsize=64)
def ranges(market: Market) -> list[Range]:
    """Markets that offer a series alike share its range."""
    return [_range(market.of(series), position) for position, series in enumerate(market.series)]


def total(key: Key) -> Any:
    """A criterion as numbers that sort."""
    value = sum(key)
    return np.where(np.isnan(value), np.inf, value)


def lowest(keys: list[Key]) -> tuple[float, ...]:
    """A rank that no candidate of these criteria is below."""
    return tuple(sum(float(total((term,)).min()) for term in key) for key in keys)


def in_three(array: Any) -> Any:
    """An array over units, inputs and motors, of length 1 along those that it does not vary with."""
    return array if type(array) is np.ndarray and array.ndim else np.array(array, ndmin=3)


def at(array: Any, indices: Indices) -> Any:
    """Entries of an array that may be of length 1 along any dimension."""
    array = in_three(array)
    return array[tuple(index if length > 1 else index * 0 for index, length in zip(indices, array.shape, strict=True))]


class Pick(NamedTuple):
    """One candidate. Picks sort by their rank, which begins with 1 if it has conditions."""

    rank: tuple[float, ...]
    range: Range
    unit: int
    inlet: int
    motor: int

    @property
    def has_conditions(self) -> bool:
        return self.rank[0] == 1


@dataclass(frozen=True, eq=False)
class Space:
    """Some units and motors of a range, with every input, under one scenario.

    Each rule is evaluated over just the dimensions that it mentions.
    """

    range: Range
    facts: Mapping[str, Any]
    units: Numbers
    motors: Numbers

    @property
    def shape(self) -> tuple[int, int, int]:
        return len(self.units), len(self.range.series.inputs), len(self.motors)

    @cached_property
    def evaluation(self) -> DriveJudgement:
        units, inputs, motors = np.ix_(self.units, np.arange(self.shape[1]), self.motors)
        return self.range.evaluation(self.facts, (units, inputs, motors))

    @cached_property
    def offered(self) -> Mask:
        return self.range.offered(self.evaluation)

    @cached_property
    def _statuses(self) -> dict[str, NDArray[np.int8]]:
        return {}

    def status(self, rule: str) -> NDArray[np.int8]:
        if rule not in self._statuses:
            self._statuses[rule] = self.across_inputs(self.range.method.rules[rule], Judgement.status)
        return self._statuses[rule]

    @property
    def statuses(self) -> dict[str, NDArray[np.int8]]:
        return {rule: self.status(rule) for rule in self.range.method.rules}

    @cached_property
    def _by_bore(self) -> Judgement:
        units, inputs, motors = np.ix_(self.units, self.range.bores[0], self.motors)
        return self.range.evaluation(self.facts, (units, inputs, motors))

    def across_inputs(self, rule: Rule, work: Callable[[Judgement, Rule], Any]) -> Any:
        """Most rules see of an input only the inertia that goes with its bore, and are worked out once a bore."""
        if rule in self.range.method.reading_inputs or len(self.range.bores[0]) * 2 > self.shape[1]:
            return in_three(work(self.evaluation, rule))
        result = in_three(work(self._by_bore, rule))
        return result if result.shape[1] == 1 else result.take(self.range.bores[1], axis=1)

    @cached_property
    def tables(self) -> list[Mask]:
        """What an engine must satisfy: that the combination exists, and each rule with more than a condition."""
        tables, method = [self.offered], self.range.method
        late = method.reading_parts if self.range.picks_parts else []
        for rule in (*(one for one in method.rules.values() if one not in late), *late):
            if [rule] == late[:1] and not reduce(np.logical_and, sorted(tables, key=np.size)).any():
                return [np.zeros((1, 1, 1), dtype=bool)]
            status = self.status(rule.id)
            if status.size == 1 and status.item() <= Status.CONDITION:
                continue
            if not everywhere(mask := status <= Status.CONDITION.code):
                tables.append(mask)
                if not mask.any():
                    break
        return tables

    @cached_property
    def has_conditions(self) -> Mask:
        rules = self.range.method.rules.values()
        masks = (
            mask for rule in rules if rule.asks and anywhere(mask := self.status(rule.id) == Status.CONDITION.code)
        )
        return np.asarray(reduce(np.logical_or, masks, np.zeros((1, 1, 1), dtype=bool)))

    @cached_property
    def own_keys(self) -> list[Key]:
        return [tuple(in_three(term) for term in key) for key in self.range.keys(self.evaluation)]

    @cached_property
    def keys(self) -> list[Key]:
        return [(self.has_conditions.astype(float),), *self.own_keys]

    def picks(self, indices: Indices) -> Iterator[Pick]:
        """The candidates at these places of the grid, best first."""
        units, inputs, motors = (np.asarray(index, dtype=int) for index in indices)
        if not len(units):
            return
        columns = [total(tuple(at(term, (units, inputs, motors)) for term in key)) for key in self.keys]
        position = np.full(len(units), self.range.position)
        rows = np.stack([*columns, position, self.units[units], inputs, self.motors[motors]], axis=1)
        for row in rows[np.lexsort(rows.T[::-1])]:
            rank = tuple(row.tolist())
            yield Pick(rank, self.range, int(rank[-3]), int(rank[-2]), int(rank[-1]))
