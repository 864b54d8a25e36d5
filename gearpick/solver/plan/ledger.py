"""The cost of a plan and the limits that it breaks, worked out with no solver."""

from collections import Counter
from collections.abc import Sequence

from ...catalogue.prices import Offer
from .instance import Instance, Option, Variant


class Ledger:
    def __init__(self, instance: Instance, chosen: Sequence[Option]):
        self.instance, self.chosen = instance, list(chosen)
        self.offers: Counter[Offer] = Counter()
        self.variants: Counter[Variant] = Counter()
        self.energy = 0
        for axis, option in enumerate(chosen):
            self._book(axis, option, 1)

    def _book(self, axis: int, option: Option, sign: int) -> None:
        count = sign * self.instance.needs[axis].quantity
        self.offers.update(dict.fromkeys(option.kit.offers, count))
        self.variants.update(dict.fromkeys(option.kit.variants, count))
        self.energy += count * option.energy

    def change(self, axis: int, option: Option) -> None:
        self._book(axis, self.chosen[axis], -1)
        self._book(axis, option, 1)
        self.chosen[axis] = option
        self.offers, self.variants = +self.offers, +self.variants

    @property
    def purchase(self) -> int:
        return sum(offer.cost(count) for offer, count in self.offers.items())

    @property
    def variant_charges(self) -> int:
        return self.instance.variant_cost * len(self.variants)

    @property
    def total(self) -> int:
        return self.purchase + self.variant_charges + self.energy

    @property
    def grams(self) -> int | None:
        if any(variant.grams is None for variant in self.variants):
            return None
        return sum((variant.grams or 0) * count for variant, count in self.variants.items())

    def broken(self) -> list[str]:
        instance = self.instance
        used = {
            "max_variants": len(self.variants),
            "max_makers": len({variant.maker for variant in self.variants} - {None}),
            "budget": self.purchase + self.variant_charges,
            "max_mass": self.grams,
        }
        found = [
            name
            for name in instance.limits
            if name in used and ((own := used[name]) is None or own > getattr(instance, name))
        ]
        if any(count > offer.stock and instance.is_late(offer) for offer, count in self.offers.items()):
            found.append("deadline")
        if any(len({shared(self.chosen[axis]) for axis in group}) > 1 for group, shared in instance.ties()):
            found.append("same")
        return found
