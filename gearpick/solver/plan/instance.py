"""What a plan is chosen from. Money is in cents and mass in grams, so that every sum is exact."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...catalogue.prices import Offer
from ..scan_many import Choice

LIMITS = ("max_variants", "max_makers", "budget", "max_mass", "deadline")


@dataclass(frozen=True, eq=False)
class Variant:
    """One thing to order: a gearbox or a searched motor. `details` are what its code does not say.

    `offers` are the price rows that one of them draws on; none if it has no price.
    """

    kind: str
    code: str
    label: str
    offers: tuple[Offer, ...]
    maker: str | None = None
    grams: int | None = 0
    code_mark: str | None = None
    details: tuple[str, ...] = ()
    supply: str | None = None
    is_typical: bool = False


@dataclass(frozen=True, eq=False)
class Kit:
    """A candidate as parts. Axes that could take the same candidate share one kit.

    A direct drive has no gearbox, and a motor that is not searched is not bought.
    """

    choice: Choice
    gearbox: Variant | None
    motor: Variant | None
    motor_offers: tuple[Offer, ...]

    @cached_property
    def variants(self) -> tuple[Variant, ...]:
        return tuple(filter(None, (self.gearbox, self.motor)))

    def offers_for(self, variant: Variant) -> tuple[Offer, ...]:
        return self.motor_offers if variant is self.motor else variant.offers

    @cached_property
    def offers(self) -> tuple[Offer, ...]:
        return tuple(offer for variant in self.variants for offer in self.offers_for(variant))

    @cached_property
    def cents(self) -> int:
        return sum(offer.cents for offer in self.offers)

    @cached_property
    def is_priced(self) -> bool:
        return all(map(self.offers_for, self.variants))

    @property
    def grams(self) -> int | None:
        return self.gearbox.grams if self.gearbox else 0

    @property
    def label(self) -> str | None:
        return self.gearbox.label if self.gearbox else None

    @property
    def name(self) -> str:
        return " with ".join(variant.code for variant in self.variants)


class Option(NamedTuple):
    """A kit that passes on an axis, with the cost there of its other parts and of the energy that it would lose."""

    kit: Kit
    energy: int = 0
    parts: int = 0
    is_priced: bool = True
    """If not, its costs are only those of its price rows."""
    distance: int = 0
    """How far it is from the axis's own choice, which has 0."""
    source: int = 0
    """Which of the axis's problems it is from."""

    @property
    def cents(self) -> int:
        return self.kit.cents + self.parts + self.energy


@dataclass(frozen=True)
class Need:
    """An axis. Its options are in order of rank, the one that `select` would take first."""

    quantity: int
    options: tuple[Option, ...]

    @property
    def searches_motors(self) -> bool:
        return self.options[0].kit.choice[0].market.motors is not None


@dataclass(frozen=True)
class Instance:
    needs: tuple[Need, ...]
    variant_cost: int = 0
    supplier_cost: int = 0
    same: tuple[tuple[int, ...], ...] = ()
    max_variants: int | None = None
    max_makers: int | None = None
    budget: int | None = None
    max_mass: int | None = None
    deadline: float | None = None

    @property
    def limits(self) -> list[str]:
        return [name for name in LIMITS if getattr(self, name) is not None]

    @property
    def needs_prices(self) -> bool:
        """What has no price is not known to be within a budget, or to arrive in time."""
        return self.budget is not None or self.deadline is not None

    def is_late(self, offer: Offer) -> bool:
        """A part with no lead time is not known to arrive in time."""
        return self.deadline is not None and (offer.lead_days is None or offer.lead_days > self.deadline)

    def ties(self) -> Iterator[tuple[Sequence[int], Callable[[Option], Hashable]]]:
        """Axes, and what they must agree on: a `same` group on the unit, and those that search motors on every part."""
        for group in self.same:
            searching = [axis for axis in group if self.needs[axis].searches_motors]
            if searching:
                yield searching, lambda option: option.kit.name
            if len(searching) < len(group):
                yield group, lambda option: option.kit.label

    def part(self, axes: Sequence[int], limits: Sequence[str], same: Sequence[int]) -> "Instance":
        """Only these axes, limits and groups."""
        place = {axis: number for number, axis in enumerate(axes)}
        groups = tuple(tuple(place[axis] for axis in self.same[group] if axis in place) for group in same)
        dropped = {name: None for name in LIMITS if name not in limits}
        groups = tuple(filter(None, groups))
        return replace(self, needs=tuple(self.needs[axis] for axis in axes), same=groups, **dropped)  # type: ignore[arg-type]
