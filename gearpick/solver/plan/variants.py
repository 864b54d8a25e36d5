"""Candidates as things to order. Each variant and each kit is made once, whichever axis meets it first."""

import math
from collections.abc import Hashable
from typing import Any, NamedTuple

from ...base.packaged import data_beside
from ...base.quantities import plain, show
from ...catalogue.offers.quotation import Quotation
from ...catalogue.prices import Offer, PriceList
from ...catalogue.series import Series
from ...inputs.schema import Measure
from ...scenario.loading import Scenario
from ...scenario.pinning.pin import EXTRAS
from ...scenario.schema import scenario_keys
from ..equipment import Equipment
from ..scan_many import Choice
from ..space import Range, price_rows
from .instance import Kit, Variant


class Stated(NamedTuple):
    """What a job states of its gearbox and of its motor, in words."""

    gearbox: tuple[str, ...]
    motor: tuple[str, ...]


def _written() -> dict[str, Any]:
    return data_beside(__file__, "details.yaml")


def _as_built(scenario: Scenario, key: str) -> Any:
    """Of what the job states, a pinned motor has its own."""
    return (value := scenario.value(key)) and (scenario.value(key.replace("motor.", "pin.built.")) or value)


def stated_by(scenario: Scenario) -> Stated:
    def words(part: str) -> tuple[str, ...]:
        values = ((key, text, _as_built(scenario, key)) for key, text in _written()[part].items())
        return tuple(
            text.format(show(value, marker.kind, 6) if isinstance(marker := scenario_keys()[key], Measure) else value)
            for key, text, value in values
            if value not in (None, _written()["usual"].get(key))
        )

    return Stated(words("gearbox"), words("motor"))


def _extras(equipment: Equipment, part: str) -> list[str]:
    return [f"with {one.replace('-', ' ')}" for one in equipment.extras if EXTRAS[one] == part]


class Store:
    """Prices in another `currency` are none."""

    def __init__(self, currency: str | None, deadline: float | None):
        self.currency, self.deadline = currency, deadline
        self.hastened: dict[Hashable, Offer] = {}
        self.variants: dict[Hashable, Variant] = {}
        self.kits: dict[Hashable, Kit] = {}

    def _prices(self, offer: Range) -> PriceList | None:
        return prices if (prices := offer.market.prices) and prices.currency in (None, self.currency) else None

    def _in_time(self, offer: Offer, series: Series) -> Offer:
        """A part that would be late, at the least surcharge for which its maker delivers it by the deadline."""
        if self.deadline is None or (offer.lead_days is not None and offer.lead_days <= self.deadline):
            return offer
        # Whichever day it is ordered on: each five working days, or fewer, can have a weekend in them.
        terms = [
            (one.surcharge, one.working_days + 2 * math.ceil(one.working_days / 5)) for one in series.heading.expediting
        ]
        if not (own := min((one for one in terms if one[1] <= self.deadline), default=None)):
            return offer
        return self.hastened.setdefault((offer, own), offer.hastened(*own))

    def _gearbox(self, choice: Choice, equipment: Equipment, stated: Stated, motor: str | None) -> Variant:
        offer, index, inlet, _ = choice
        series, prices = offer.series, self._prices(offer)
        unit, one = series.units[index], series.inputs[inlet]
        quoted = offer.market.prices if isinstance(offer.market.prices, Quotation) else None
        details = [f"i={plain(unit.ratio)}"] if quoted and unit.ratio else []
        details += [*series.options.in_words(unit.options), *_extras(equipment, "gearbox")]
        details += stated.gearbox if series.is_typical or quoted else ()
        if quoted and quoted.has_motor and motor is None and equipment.supply is not None:
            details.append("with its motor")
        if one is None and (flange := equipment.motor_frame or motor):
            details.append(f"for a {flange} motor")
        rows = price_rows(prices, series, index, inlet) if prices else ()
        if (key := (unit, one, equipment.options, *details, rows)) not in self.variants:
            mass = series.curves("mass").values[index, 0]
            self.variants[key] = Variant(
                "gearbox",
                series.designation(index, inlet, dict(equipment.options)),
                unit.label,
                tuple(self._in_time(own, series) for own in rows),
                maker=None if series.is_typical else series.heading.maker or series.code,
                grams=None if math.isnan(mass) else math.ceil(mass * 1000 - 1e-6),
                code_mark=None if series.is_typical else series.code_mark(index, inlet),
                details=tuple(details),
                is_typical=series.is_typical,
            )
        return self.variants[key]

    def _kit(self, choice: Choice, equipment: Equipment, stated: Stated) -> Kit:
        offer, number = choice[0], choice[3]
        listed, prices = offer.market.motors if offer.searches_motors else None, self._prices(offer)
        name = listed.motors[number].name if listed else None
        gearbox = None if offer.series.is_direct else self._gearbox(choice, equipment, stated, name)
        if not (listed and name):
            return Kit(choice, gearbox, None, ())
        is_bought = prices and ((gearbox and gearbox.offers) or prices.prices_a_motor(listed))
        rows = tuple(filter(None, [prices.motor(offer.series.code, listed, number)])) if prices and is_bought else ()
        is_included = isinstance(prices := offer.market.prices, Quotation) and prices.has_motor
        details = [*stated.motor, *_extras(equipment, "motor")]
        details += [_written()["supplies"][equipment.supply]] if equipment.supply else []
        details += [f"part of the offer of {offer.series.code}"] if is_included else []
        code, is_generic = equipment.motor_code(name), listed.motors[number].figures.get("motor.is_generic") == 1
        motor = Variant(
            "motor", code, code, rows, details=tuple(details), supply=equipment.supply, is_typical=is_generic
        )
        return Kit(choice, gearbox, self.variants.setdefault((code, *details), motor), rows)

    def kit(self, choice: Choice, equipment: Equipment, stated: Stated) -> Kit:
        if (kit := self.kits.get(key := (choice, equipment, stated))) is None:
            plain = choice, equipment._replace(caveats=(), referred=()), stated
            kit = self.kits[key] = self.kits[plain] = self.kits.get(plain) or self._kit(choice, equipment, stated)
        return kit
