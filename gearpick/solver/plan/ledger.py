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
        self.energy = self.parts = 0
        for axis, option in enumerate(chosen):
            self._book(axis, option, 1)

    def _book(self, axis: int, option: Option, sign: int) -> None:
        count = sign * self.instance.needs[axis].quantity
        self.offers.update(dict.fromkeys(option.kit.offers, count))
        self.variants.update(dict.fromkeys(option.kit.variants, count))
        self.energy += count * option.energy
        self.parts += count * option.parts

    def change(self, axis: int, option: Option) -> None:
        self._book(axis, self.chosen[axis], -1)
        self._book(axis, option, 1)
        self.chosen[axis] = option
        self.offers, self.variants = +self.offers, +self.variants

    @property
    def purchase(self) -> int:
        return sum(offer.cost(count) for offer, count in self.offers.items()) + self.parts

    @property
    def variant_charges(self) -> int:
        return self.instance.variant_cost * len(self.variants)

    @property
    def makers(self) -> set[str]:
        return {variant.maker for variant in self.variants if variant.maker}

    @property
    def supplier_charges(self) -> int:
        return self.instance.supplier_cost and self.instance.supplier_cost * max(len(self.makers) - 1, 0)

    @property
    def total(self) -> int:
        """Of what has a price."""
        return self.purchase + self.variant_charges + self.supplier_charges + self.energy

    @property
    def is_priced(self) -> bool:
        return all(option.is_priced for option in self.chosen)

    @property
    def grams(self) -> int | None:
        if any(variant.grams is None for variant in self.variants):
            return None
        return sum((variant.grams or 0) * count for variant, count in self.variants.items())

    def broken(self) -> list[str]:
        instance = self.instance
        used = {
            "max_variants": len(self.variants),
            "max_makers": len(self.makers),
            "budget": self.total - self.energy if instance.budget is not None and self.is_priced else None,
            "max_mass": self.grams,
        }
        found = [
            name
            for name in instance.limits
            if name in used and ((own := used[name]) is None or own > getattr(instance, name))
        ]
        is_late = any(count > offer.stock and instance.is_late(offer) for offer, count in self.offers.items())
        if is_late or (instance.deadline is not None and not self.is_priced):
            found.append("deadline")
        if any(len({shared(self.chosen[axis]) for axis in group}) > 1 for group, shared in instance.ties()):
            found.append("same")
        return found
