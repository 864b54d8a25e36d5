"""A price list: what each gearbox, flange and motor costs, in cents."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property, lru_cache
from itertools import product

from .built_in import Library
from .model import Input, Unit, code_key, size_key
from .motors import MotorList
from .ordering.options import POSITION, Codes

Key = tuple[str, str, str, str, float | None]
"""What is priced (gearbox, flange, option or motor), its code, and the series, size and ratio that the price is for.

A gearbox has a code if its price is for one input and includes it, as in a list of order codes.
"""


@dataclass(frozen=True, eq=False)
class Offer:
    """The price of a part, and the row that gives it. `discounts` are lower prices from a quantity bought."""

    cents: int
    line: int
    stock: int = 0
    lead_days: float | None = None
    discounts: tuple[tuple[int, int], ...] = ()
    surcharge: float = 0
    """The share that its prices include for a faster delivery."""

    @property
    def is_plain(self) -> bool:
        return not self.stock and not self.discounts

    def price_at(self, bought: int) -> int:
        return next((cents for least, cents in reversed(self.discounts) if bought >= least), self.cents)

    def hastened(self, surcharge: float, days: float) -> "Offer":
        def dearer(cents: int) -> int:
            return int(cents * (1 + surcharge) + 0.5 + 1e-6)

        discounts = tuple((least, dearer(cents)) for least, cents in self.discounts)
        return replace(self, cents=dearer(self.cents), lead_days=days, discounts=discounts, surcharge=surcharge)

    def cost(self, needed: int) -> int:
        """What is on the shelf costs nothing."""
        bought = max(0, needed - self.stock)
        return bought * self.price_at(bought)


class Unmatched(str):
    """The warning about the rows that price nothing known."""

    __slots__ = ()


UNPRICED = Offer(0, 0, lead_days=0)
"""Stands for each motor where a list prices none."""


def input_code(one: Input | None, options: Sequence[str] = ()) -> str:
    return code_key("+".join(["none" if one is None else f"{one.flange}/{one.bore}", *sorted(options)]))


def ordered_codes(options: Codes) -> list[str]:
    """A position costs nothing, unless a row prices it."""
    return [code for name, code in options if name != POSITION]


@dataclass(frozen=True, eq=False)
class PriceList:
    name: str
    offers: dict[Key, Offer]
    currency: str | None = None
    warnings: tuple[str, ...] = ()
    by_order_code: bool = False

    def _most_specific(self, part: str, code: str, unit: Unit) -> Offer | None:
        series, size = code_key(unit.series), size_key(unit.size, unit.series)
        keys = product((size, ""), (unit.ratio, None), (series, ""))
        for size, ratio, series in sorted(keys, key=lambda key: -sum(map(bool, key))):
            if offer := self.offers.get((part, code_key(code), series, size, ratio)):
                return offer
        return None

    def gearbox(self, unit: Unit, one: Input | None) -> tuple[Offer, ...]:
        """The rows that a unit with this input draws on; none if it has no price."""
        series, size = code_key(unit.series), size_key(unit.size, unit.series)
        codes = ordered_codes(unit.options)
        if whole := self.offers.get(("gearbox", input_code(one, codes), series, size, unit.ratio)):
            return (whole,)
        options = tuple(filter(None, (self.option(unit, code) for _, code in unit.options)))
        if whole := self.offers.get(("gearbox", input_code(one), series, size, unit.ratio)):
            return whole, *options
        if not (bare := self._most_specific("gearbox", "", unit)):
            return ()
        flange = one and self._most_specific("flange", one.flange, unit)
        return (bare, flange, *options) if flange else (bare, *options)

    def option(self, unit: Unit, code: str) -> Offer | None:
        return self._most_specific("option", code, unit)

    def unpriced_options(self, unit: Unit, one: Input | None) -> list[str]:
        codes, series = ordered_codes(unit.options), code_key(unit.series)
        is_whole = (
            "gearbox",
            input_code(one, codes),
            series,
            size_key(unit.size, unit.series),
            unit.ratio,
        ) in self.offers
        return [] if is_whole else [code for code in codes if not self.option(unit, code)]

    @cached_property
    def depends_on_inputs(self) -> bool:
        return any(part == "flange" or (part == "gearbox" and code) for part, code, *_ in self.offers)

    @lru_cache(maxsize=16)  # noqa: B019 - price lists are few, and cached themselves
    def prices_a_motor(self, listed: MotorList) -> bool:
        """A row that names no known part may be a motor's, misspelt, unless the list is one of order codes."""
        codes = {code for part, code, *_ in self.offers if part == "motor"}
        return any(code_key(one.name) in codes for one in listed.motors) if self.by_order_code else bool(codes)

    def motor(self, series: str, listed: MotorList, number: int) -> Offer | None:
        if not self.prices_a_motor(listed):
            return UNPRICED
        return self._most_specific("motor", listed.motors[number].name, Unit(series, "", None))

    def remarks(self, known: Library, motors: MotorList | None) -> Iterator[str]:
        """Its warnings. Among them are the first rows that price nothing known, since a slip there changes a price."""
        yield from self.warnings
        names = {code_key(motor.name) for motor in motors.motors} if motors else set() if self.by_order_code else None
        if lines := [offer.line for key, offer in self.offers.items() if not _prices_something(key, known, names)]:
            listed = ", ".join(map(str, lines[:10])) + (f" and {len(lines) - 10} more" if lines[10:] else "")
            yield Unmatched(f"{self.name}, line {listed}: no gearbox, flange or searched motor has these keys")
        if motors and not self.prices_a_motor(motors):
            yield f"{self.name} prices no motor, so the ranking and every price are those of the gearbox alone"


def _prices_something(key: Key, known: Library, motors: set[str] | None) -> bool:
    part, code, series_code, size, ratio = key
    if part == "motor":
        return motors is None or code in motors
    for series in known.values():
        own = [one.code for entry in series.options.entries.values() for one in entry.choices]
        own = own if part == "option" else [one.flange for one in series.inputs if one]
        takes = part == "gearbox" or code in map(code_key, own)
        if takes and series_code in ("", code_key(series.code)) and series.matching(size or None, ratio, None, None):
            return True
    return False


def to_cents(amount: float) -> int:
    return int((Decimal(repr(amount)) * 100).to_integral_value(ROUND_HALF_UP))
