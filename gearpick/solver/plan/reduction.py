"""Dropping options that no cheapest plan needs, and merging axes that any cheapest plan can treat alike."""

from collections import defaultdict
from collections.abc import Hashable
from dataclasses import replace

from .instance import Instance, Need, Option, Variant


def _is_linear(instance: Instance) -> bool:
    """Whether an option costs the same whatever the other axes take."""
    kits = {option.kit for need in instance.needs for option in need.options}
    return all(offer.is_plain for kit in kits for offer in kit.offers)


def _keeping(instance: Instance, kept: list[list[Option]]) -> Instance:
    return replace(
        instance, needs=tuple(Need(need.quantity, tuple(own)) for need, own in zip(instance.needs, kept, strict=True))
    )


def _possible(instance: Instance) -> list[list[Option]]:
    def possible(option: Option, quantity: int) -> bool:
        late = any(instance.is_late(offer) and offer.stock < quantity for offer in option.kit.offers)
        is_known = option.is_priced or not instance.needs_prices
        return is_known and not late and (instance.max_mass is None or option.kit.grams is not None)

    return [[option for option in need.options if possible(option, need.quantity)] for need in instance.needs]


def _not_too_dear(instance: Instance) -> Instance:
    """With no limit to keep, an axis never pays more over its cheapest option than that one's own variants cost."""
    if set(instance.limits) - {"deadline"} or instance.supplier_cost or not _is_linear(instance):
        return instance
    tied, kept = {axis for group in instance.same for axis in group}, []
    for axis, need in enumerate(instance.needs):
        cheapest = min(need.options, key=lambda option: option.cents)
        own = set(cheapest.kit.variants)
        kept.append(
            [
                option
                for option in need.options
                if option is cheapest
                or axis in tied
                or need.quantity * (option.cents - cheapest.cents)
                < instance.variant_cost * len(own - set(option.kit.variants))
            ]
        )
    return _keeping(instance, kept)


def _undominated(instance: Instance, slot: int) -> Instance:
    """Drop a gearbox (slot 0) or a motor (slot 1) that another can replace on every axis, at no loss of any kind."""
    uses: dict[Variant, dict[tuple[int, Variant | None], Option]] = defaultdict(dict)
    rivals: dict[tuple[int, Variant | None], list[Variant]] = defaultdict(list)
    for axis, need in enumerate(instance.needs):
        for option in need.options:
            pair = (option.kit.gearbox, option.kit.motor)
            if variant := pair[slot]:
                uses[variant][axis, pair[1 - slot]] = option
                rivals[axis, pair[1 - slot]].append(variant)

    def no_worse(new: Option, old: Option) -> bool:
        differing = set(new.kit.offers) ^ set(old.kit.offers)
        is_no_dearer = new.cents - new.energy <= old.cents - old.energy and new.cents <= old.cents
        return is_no_dearer and all(offer.is_plain for offer in differing)

    def replaces(new: Variant, old: Variant) -> bool:
        counts_makers = instance.max_makers is not None or instance.supplier_cost
        if (counts_makers and new.maker != old.maker) or (instance.same and new.label != old.label):
            return False
        if instance.max_mass is not None and (new.grams or 0) > (old.grams or 0):
            return False
        own = uses[new]
        return own.keys() >= uses[old].keys() and all(no_worse(own[key], option) for key, option in uses[old].items())

    dropped: set[Variant] = set()
    for old in reversed(list(uses)):  # so that of two equals, the one that ranks first stays
        others = rivals[next(iter(uses[old]))]
        if any(new is not old and new not in dropped and replaces(new, old) for new in others):
            dropped.add(old)
    return _keeping(
        instance, [[one for one in need.options if dropped.isdisjoint(one.kit.variants)] for need in instance.needs]
    )


def _merged(instance: Instance) -> tuple[Instance, list[int]]:
    """Axes with the same options can split only to use up stock, a discount, a mass or a budget."""
    if instance.same or instance.max_mass is not None or instance.budget is not None or not _is_linear(instance):
        return instance, list(range(len(instance.needs)))
    numbers: dict[Hashable, int] = {}
    needs: list[Need] = []
    places = []
    for need in instance.needs:
        places.append(place := numbers.setdefault(frozenset(need.options), len(needs)))
        if place == len(needs):
            needs.append(need)
        else:
            needs[place] = Need(needs[place].quantity + need.quantity, needs[place].options)
    return replace(instance, needs=tuple(needs)), places


def reduced(instance: Instance) -> tuple[Instance, list[int]] | None:
    """A smaller instance with the same optimum, and each axis's place in it. None if some axis has no option left."""
    kept = _possible(instance)
    if not all(kept):
        return None
    return _merged(_undominated(_undominated(_not_too_dear(_keeping(instance, kept)), 0), 1))
