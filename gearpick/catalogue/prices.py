"""A price list: what each gearbox, flange and motor costs, in cents."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal
from functools import cached_property, lru_cache
from itertools import product

from .built_in import Library
from .editions import Decisions, standing
from .model import Input, Unit, code_key, size_key
from .motors import MotorList
from .ordering.options import POSITION, Codes

MAX_PRICE = 10**7
Key = tuple[str, str, str, str, float | None]
"""What is priced (gearbox, flange, option, motor or part), its code, and the series, size and ratio it is for.

A gearbox has a code if its price is for one input and includes it, as in a list of order codes.
"""
IsPart = Callable[[str], bool]
"""Whether some list of parts has a code, as `code_key` spells it."""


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

    @property
    def parts(self) -> tuple["PriceList", ...]:
        """The lists that it is made of."""
        return (self,)

    def _most_specific(self, part: str, code: str, unit: Unit) -> Offer | None:
        series, size = code_key(unit.series), size_key(unit.size, unit.series)
        sizes = (size_key(f"{unit.size} {unit.version}", unit.series), size) if unit.version else (size,)
        keys = product((*sizes, ""), (unit.ratio, None), (series, ""))
        for size, ratio, series in sorted(keys, key=lambda key: -sum(map(bool, key))):
            if offer := self.offers.get((part, code_key(code), series, size, ratio)):
                return offer
        return None

    def gearbox(self, unit: Unit, one: Input | None) -> tuple[Offer, ...]:
        """The rows that a unit with this input draws on; none if it has no price."""
        return self._gearbox(unit, one, self)

    def _gearbox(self, unit: Unit, one: Input | None, extras: "PriceList") -> tuple[Offer, ...]:
        """Its own row, and then those of its flange and options from `extras`."""
        series, size = code_key(unit.series), size_key(unit.size, unit.series)
        codes = ordered_codes(unit.options)
        if whole := self.offers.get(("gearbox", input_code(one, codes), series, size, unit.ratio)):
            return (whole,)
        options = tuple(filter(None, (extras.option(unit, code) for _, code in unit.options)))
        if whole := self.offers.get(("gearbox", input_code(one), series, size, unit.ratio)):
            return whole, *options
        if not (bare := self._most_specific("gearbox", "", unit)):
            return ()
        flange = one and extras._most_specific("flange", one.flange, unit)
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
    def series(self) -> set[str]:
        """Those that its rows name, as `code_key` spells them."""
        return {key[2] for key in self.offers}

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

    def includes(self, kind: str) -> bool:
        """Whether a gearbox's price has a part of this kind in it."""
        return False

    def other_part(self, code: str) -> Offer | None:
        """In a list of order codes, whatever is no gearbox stands with the motors."""
        offers = (self._most_specific(part, code, Unit("", "", None)) for part in ("part", "motor"))
        return next(filter(None, offers), None)

    def remarks(self, known: Library, motors: MotorList | None, is_part: IsPart) -> Iterator[str]:
        """Its warnings. Among them are the first rows that price nothing known, since a slip there changes a price."""
        yield from self._of_rows(known, motors, is_part)
        if motors and not self.prices_a_motor(motors):
            yield f"{self.name} prices no motor, so the ranking and every price are those of the gearbox alone"

    def _of_rows(self, known: Library, motors: MotorList | None, is_part: IsPart) -> Iterator[str]:
        yield from self.warnings
        names = {code_key(motor.name) for motor in motors.motors} if motors else set() if self.by_order_code else None
        unknown = ((key, offer) for key, offer in self.offers.items() if not _prices_something(key, known, names))
        if lines := [offer.line for key, offer in unknown if not (key[0] in ("part", "motor") and is_part(key[1]))]:
            listed = ", ".join(map(str, lines[:10])) + (f" and {len(lines) - 10} more" if lines[10:] else "")
            yield Unmatched(f"{self.name}, line {listed}: no gearbox, flange or searched motor has these keys")


@dataclass(frozen=True, eq=False)
class PriceLists(PriceList):
    """Lists in one currency that hold at once. Where several price an item, the user's decision or the higher holds."""

    lists: tuple[PriceList, ...] = ()
    yields_to: Decisions = field(default_factory=dict)
    _dearest: dict[tuple[Offer, ...], Offer] = field(default_factory=dict)
    """A plan counts what is bought by its offer, so the same rows must give the very same one."""

    @classmethod
    def of(cls, lists: tuple[PriceList, ...], yields_to: Decisions) -> "PriceLists":
        offers = {key: offer for one in lists for key, offer in one.offers.items()}
        return cls(" with ".join(one.name for one in lists), offers, lists=lists, yields_to=yields_to)

    @property
    def parts(self) -> tuple[PriceList, ...]:
        return self.lists

    def _higher(self, offers: tuple[Offer, ...]) -> Offer:
        if len(offers) > 1 and offers not in self._dearest:
            steps = sorted({least for one in offers for least, _ in one.discounts})
            self._dearest[offers] = replace(
                max(offers, key=lambda one: one.cents),
                stock=min(one.stock for one in offers),
                lead_days=max((one.lead_days for one in offers if one.lead_days is not None), default=None),
                discounts=tuple((least, max(one.price_at(least) for one in offers)) for least in steps),
            )
        return self._dearest.get(offers, offers[0])

    def _most_specific(self, part: str, code: str, unit: Unit) -> Offer | None:
        offers = {one.name: offer for one in self.lists if (offer := one._most_specific(part, code, unit))}
        return self._higher(tuple(offers[name] for name in standing(offers, self.yields_to))) if offers else None

    def gearbox(self, unit: Unit, one: Input | None) -> tuple[Offer, ...]:
        ways = {own.name: rows for own in self.lists if (rows := own._gearbox(unit, one, self))}
        if not (held := [ways[name] for name in standing(ways, self.yields_to)]):
            return ()
        _, *extras = max(held, key=lambda rows: sum(offer.cents for offer in rows))
        return self._higher(tuple(first for first, *others in held if others == extras)), *extras

    def prices_a_motor(self, listed: MotorList) -> bool:  # type: ignore[override]
        return any(one.prices_a_motor(listed) for one in self.lists)

    def _of_rows(self, known: Library, motors: MotorList | None, is_part: IsPart) -> Iterator[str]:
        yield from self.warnings
        yield from (remark for one in self.lists for remark in one._of_rows(known, motors, is_part))


def price_the_same(one: PriceList, other: PriceList) -> bool:
    """Whether some item is priced by both. A key that is left blank stands for any."""

    def by_shape(prices: PriceList) -> dict[tuple[bool, ...], list[Key]]:
        shapes: dict[tuple[bool, ...], list[Key]] = {}
        for key in prices.offers:
            shapes.setdefault(tuple(map(bool, key)), []).append(key)
        return shapes

    def cut(keys: Iterable[Key], *shapes: tuple[bool, ...]) -> set[tuple[object, ...]]:
        return {tuple(part for part, *given in zip(key, *shapes, strict=True) if all(given)) for key in keys}

    pairs = product(by_shape(one).items(), by_shape(other).items())
    return any(cut(ours, first, second) & cut(theirs, first, second) for (first, ours), (second, theirs) in pairs)


def _prices_something(key: Key, known: Library, motors: set[str] | None) -> bool:
    part, code, series_code, size, ratio = key
    if part in ("motor", "part"):
        return part == "motor" and (motors is None or code in motors)
    for series in known.values():
        own = [one.code for entry in series.options.entries.values() for one in entry.choices]
        own = own if part == "option" else [one.flange for one in series.inputs if one]
        takes = part == "gearbox" or code in map(code_key, own)
        versions = (size_key(f"{one.size} {one.version}", series.code) for one in series.units if one.version)
        if takes and series_code in ("", code_key(series.code)):
            if series.matching(size or None, ratio, None, None) or size in versions:
                return True
    return False


def to_cents(amount: float) -> int:
    return int((Decimal(repr(amount)) * 100).to_integral_value(ROUND_HALF_UP))
