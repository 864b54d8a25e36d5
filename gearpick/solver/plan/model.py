"""The CP-SAT model of a plan."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from typing import Any

from ortools.sat.python import cp_model

from ...catalogue.prices import Offer
from .instance import Instance, Option, Variant

Terms = list[tuple[Any, int]]


def _weighted(terms: Iterable[tuple[Any, int]]) -> Any:
    pairs = list(terms)
    return cp_model.LinearExpr.weighted_sum([variable for variable, _ in pairs], [weight for _, weight in pairs])


class PlanModel:
    """One Boolean for each option of each axis, and one for each variant that is bought at all."""

    def __init__(self, instance: Instance, minimise: bool = True):
        self.instance, self.model = instance, cp_model.CpModel()
        self.takes = [[self.model.new_bool_var("") for _ in need.options] for need in instance.needs]
        self.used: dict[Variant, Any] = {}
        counts: dict[Offer, Terms] = defaultdict(list)
        outlay: Terms = []
        energy: Terms = []
        for need, takes in zip(instance.needs, self.takes, strict=True):
            self.model.add_exactly_one(takes)
            self._link_variants(need.options, takes)
            for option, taken in zip(need.options, takes, strict=True):
                plain = option.parts + sum(one.cents for one in option.kit.offers if one.is_plain)
                outlay.append((taken, need.quantity * plain))
                energy.append((taken, need.quantity * option.energy))
                for offer in (one for one in option.kit.offers if not one.is_plain):
                    counts[offer].append((taken, need.quantity))
        outlay += [term for offer, terms in counts.items() for term in self._bought(offer, terms)]
        outlay += [(used, instance.variant_cost) for used in self.used.values()]
        outlay += self._further_makers() if instance.supplier_cost or instance.max_makers is not None else []
        self._add_limits(outlay)
        for group, shared in instance.ties():
            self._add_same(group, shared)
        if minimise:
            self.model.minimize(_weighted([*outlay, *(term for term in energy if term[1])]))

    def _link_variants(self, options: tuple[Option, ...], takes: list[Any]) -> None:
        """Summed by axis, which makes the linear relaxation nearly exact."""
        by_variant: dict[Variant, list[Any]] = defaultdict(list)
        for option, taken in zip(options, takes, strict=True):
            for variant in option.kit.variants:
                by_variant[variant].append(taken)
        for variant, own in by_variant.items():
            if variant not in self.used:
                self.used[variant] = self.model.new_bool_var("")
            self.model.add_at_most_one([*own, ~self.used[variant]])

    def _bought(self, offer: Offer, terms: Terms) -> Terms:
        """The cost of an offer with stock or discounts: one step's price holds for all that is bought."""
        model, needed, most = self.model, _weighted(terms), sum(quantity for _, quantity in terms)
        if self.instance.is_late(offer) or most <= offer.stock:
            model.add(needed <= offer.stock)
            return []
        steps = [(least, cents) for least, cents in ((1, offer.cents), *offer.discounts) if least <= most - offer.stock]
        ends = [least - 1 for least, _ in steps[1:]] + [most - offer.stock]
        cost, buying = [], []
        for (least, cents), end in zip(steps, ends, strict=True):
            bought, at_this_step = model.new_int_var(0, end, ""), model.new_bool_var("")
            model.add(bought >= least * at_this_step)
            model.add(bought <= end * at_this_step)
            cost.append((bought, cents))
            buying.append(at_this_step)
        model.add_at_most_one(buying)
        from_stock = model.new_int_var(0, offer.stock, "")
        model.add(from_stock >= offer.stock * sum(buying))
        model.add(from_stock + sum(bought for bought, _ in cost) == needed)
        return cost

    def _further_makers(self) -> Terms:
        instance, model = self.instance, self.model
        makers = {maker: model.new_bool_var("") for maker in dict.fromkeys(one.maker for one in self.used) if maker}
        for variant, used in self.used.items():
            if variant.maker:
                model.add_implication(used, makers[variant.maker])
        if instance.max_makers is not None:
            model.add(sum(makers.values()) <= instance.max_makers)
        model.add((further := model.new_int_var(0, len(makers), "")) >= sum(makers.values()) - 1)
        return [(further, instance.supplier_cost)]

    def _add_limits(self, outlay: Terms) -> None:
        instance, model = self.instance, self.model
        if instance.max_variants is not None:
            model.add(sum(self.used.values()) <= instance.max_variants)
        if instance.budget is not None:
            model.add(_weighted(outlay) <= instance.budget)
        if instance.max_mass is not None:
            masses = (
                (taken, need.quantity * (option.kit.grams or 0))
                for need, takes in zip(instance.needs, self.takes, strict=True)
                for option, taken in zip(need.options, takes, strict=True)
            )
            model.add(_weighted(masses) <= instance.max_mass)

    def _add_same(self, group: Sequence[int], shared: Callable[[Option], Hashable]) -> None:
        sides: list[dict[Hashable, list[Any]]] = [defaultdict(list) for _ in group]
        for side, axis in zip(sides, group, strict=True):
            for option, taken in zip(self.instance.needs[axis].options, self.takes[axis], strict=True):
                side[shared(option)].append(taken)
        for other in sides[1:]:
            for key, takes in sides[0].items():
                self.model.add(sum(takes) == sum(other.get(key, [])))

    def chosen(self, solver: cp_model.CpSolver) -> list[Option]:
        return [
            next(option for option, taken in zip(need.options, takes, strict=True) if solver.boolean_value(taken))
            for need, takes in zip(self.instance.needs, self.takes, strict=True)
        ]
