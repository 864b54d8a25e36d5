"""A scenario with everything that it names opened: catalogues, rules, motors and prices."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from ..base.quantities import label
from ..catalogue.built_in import Library
from ..catalogue.motors import (
    MotorList,
    built_in_lists,
    curve_figures,
    motor_facts,
    through_a_stage,
    with_usual_inertias,
)
from ..catalogue.prices import PriceList
from ..catalogue.series import Series
from ..inputs.files import File
from ..rules.book import RuleBook
from ..rules.parts.stock import Stock
from ..scenario.facts import Demand, Facts
from ..scenario.loading import Scenario

if TYPE_CHECKING:
    from .opening.measured import AsInstalled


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
    motor: str | None = None
    """And the only motor of its list."""
    added: int = 0
    """So many series at the end are typical classes, which a job gets if it names no series."""
    is_unasked: bool = False
    """The job names no motor, and is a cycle or a servo's."""
    other_motors: tuple[tuple[Series, MotorList | None], ...] = ()
    """The bases of the series that are searched with another list than `motors`, or bare."""
    is_outgrown: bool = False
    """No listed motor is up to the job, so every series is."""
    stocks: tuple[Stock, ...] = ()
    """The kinds of part that are not just taken from their typical list, unpriced."""

    @property
    def ranks_by_parts(self) -> bool:
        return self.minimise.endswith("cost") and any(one.by_price and one.is_priced for one in self.stocks)

    @property
    def cost_follows_load(self) -> bool:
        return self.minimise == "lifetime-cost" or self.ranks_by_parts

    def lists_part(self, code: str) -> bool:
        return any(code in one.by_code for one in self.stocks)

    def of(self, series: Series) -> "Market":
        """As that one series has it."""
        motors = None if self.is_outgrown else dict(self.other_motors).get(series.base, self.motors)
        return replace(self, series=(series,), motors=motors, added=0, other_motors=())


def names_no_motor(scenario: Scenario) -> bool:
    motor = scenario.file.motor
    return motor.source is None and not motor.described and motor.supply != "hand"


@dataclass(frozen=True)
class Problem:
    scenario: Scenario
    demand: Demand
    market: Market
    library: Library
    catalogues: tuple[File, ...]
    library_warnings: tuple[str, ...] = ()
    """Of entries that are left out, and the like. They come before all others."""
    installed: "AsInstalled | None" = None

    @cached_property
    def facts(self) -> Facts:
        return self.facts_with({})

    def facts_with(self, varied: Mapping[str, Any]) -> Facts:
        facts, motors = self.demand.facts(varied), self.market.motors
        if motors and self.market.is_outgrown and np.all(motors.facts["motor.looks_induction"]):
            facts["motor.speed"] = motors.largest_usual["motor.speed"]
        is_listed = motors and not self.market.is_outgrown and not self.market.is_unasked
        with self.scenario.blaming("motor", "frame"):
            curve = [(point.speed, point.peak_torque, point.rated_torque) for point in self.scenario.file.motor.curve]
            own = motor_facts(
                {} if is_listed else facts | curve_figures(curve),
                self.scenario.file.motor.frame,
                searched=False,
            )
        own |= {"motor.is_unasked": float(self.market.is_unasked), "motor.is_outgrown": float(self.market.is_outgrown)}
        facts |= own if is_listed else with_usual_inertias(own)
        if self.scenario.file.motor.stage:
            return through_a_stage(facts, facts["motor.stage.ratio"], facts["motor.stage.efficiency"])
        return facts

    @property
    def may_outgrow(self) -> bool:
        return names_no_motor(self.scenario) and self.market.motors is not None and self.market.motor is None

    def outgrown(self, is_outgrown: bool) -> "Problem":
        is_same = (is_outgrown and self.may_outgrow) == self.market.is_outgrown
        return self if is_same else replace(self, market=replace(self.market, is_outgrown=is_outgrown))

    @property
    def from_library(self) -> list[str]:
        """The files of the user's library that it is answered from."""
        market, folder, motors = self.market, self.scenario.folder, self.scenario.file.motor.source
        used = {listing.entry for series in market.series for listing in series.listings}
        used |= {layer.document.name for layer in (*market.book.own.values(), *market.book.amendments)}
        used |= {one.name for one in market.prices.parts} if market.prices else set()
        used |= {listed.rows[0].file for stock in market.stocks for listed in stock.lists}
        used |= set(folder.editions(motors, "motors")[:1] if motors and motors.lower() not in built_in_lists() else ())
        return [name for name in folder.kept() if name in used]

    def only(self, series: Series, units: tuple[int, ...] | None, inlet: int | None = None) -> "Problem":
        """The same problem, searching just these units."""
        return self.with_market(replace(self.market, series=(series,), units=units, inlet=inlet, added=0))

    def among(self, series: Iterable[Series]) -> "Problem":
        """The same problem, searching just these of its series."""
        return self.with_market(replace(self.market, series=tuple(series), added=0))

    def with_market(self, market: Market) -> "Problem":
        """For a market that changes no fact."""
        other = replace(self, market=market)
        vars(other).update({"facts": self.facts} if "facts" in vars(self) else {})
        return other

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
