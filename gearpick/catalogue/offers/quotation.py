"""An offer's price, as the price list of its one unit."""

from dataclasses import dataclass
from functools import lru_cache

from ...base import rule_names
from ...scenario.pinning.offer import OfferEntry
from ...scenario.pinning.offer_words import says_no_motor
from ..currencies import currency_code
from ..model import Input, Unit
from ..motors import MotorList
from ..prices import Offer, PriceList, to_cents

INCLUDED = Offer(0, 0, lead_days=0)
"""Stands for a motor that the gearbox's price includes."""


@dataclass(frozen=True, eq=False)
class Quotation(PriceList):
    """`beside` prices whatever the offer does not include."""

    own: Offer | None = None
    has_motor: bool = True
    beside: PriceList | None = None

    @property
    def parts(self) -> tuple[PriceList, ...]:
        return self.beside.parts if self.beside else ()

    def gearbox(self, unit: Unit, one: Input | None) -> tuple[Offer, ...]:
        return (self.own,) if self.own else ()

    def prices_a_motor(self, listed: MotorList) -> bool:  # type: ignore[override]
        return True

    def motor(self, series: str, listed: MotorList, number: int) -> Offer | None:
        if self.has_motor:
            return INCLUDED if self.own else None
        return self.beside.motor(series, listed, number) if self.beside and self.beside.prices_a_motor(listed) else None

    def includes(self, kind: str) -> bool:
        """A motor comes with its brake."""
        return kind == rule_names.BRAKE_RULE and self.has_motor and self.own is not None

    def other_part(self, code: str) -> Offer | None:
        return self.beside.other_part(code) if self.beside else None


@lru_cache(maxsize=1024)
def _row(supplier: str, code: str, ratio: float | None, cents: int, lead_days: float | None) -> Offer:
    """The very same one for each axis that is offered this unit at this price."""
    return Offer(cents, 0, lead_days=lead_days)


@lru_cache(maxsize=1024)
def quotation(offer: OfferEntry, beside: PriceList | None) -> Quotation:
    """A price list in another currency is left aside."""
    currency = currency_code(offer.currency) if offer.currency else beside and beside.currency
    beside = beside if beside and beside.currency in (None, currency) else None
    own = _row(offer.supplier, offer.name, offer.ratio, to_cents(offer.price), offer.lead_time) if offer.price else None
    return Quotation(offer.name, {}, currency or None, own=own, has_motor=not says_no_motor(offer.motor), beside=beside)
