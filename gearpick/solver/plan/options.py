"""Each axis's passing candidates, as priced parts."""

import math
from collections.abc import Hashable, Sequence

import numpy as np

from ...catalogue.prices import PriceList
from ..grid import Group, merged
from ..problem import Problem
from ..scan_many import Choice, passing_each
from .instance import Kit, Option, Variant


class _Store:
    """Makes each variant and each kit once, whichever axis meets it first."""

    def __init__(self, prices: PriceList):
        self.prices = prices
        self.variants: dict[Hashable, Variant] = {}
        self.kits: dict[Choice, Kit | None] = {}

    def _gearbox(self, choice: Choice) -> Variant | None:
        offer, index, inlet, _ = choice
        series = offer.series
        unit, one = series.units[index], series.inputs[inlet]
        if (own := self.prices.gearbox(unit)) is None:
            return None
        if (key := (unit, one)) not in self.variants:
            flange = one and self.prices.flange(unit, one.flange)
            mass = series.curves("mass").values[index, 0]
            grams = None if math.isnan(mass) else math.ceil(mass * 1000 - 1e-6)
            offers, maker = (own, flange) if flange else (own,), series.heading.maker or series.code
            self.variants[key] = Variant("gearbox", series.designation(index, inlet), unit.label, offers, maker, grams)
        return self.variants[key]

    def _kit(self, choice: Choice) -> Kit | None:
        offer, listed = choice[0], choice[0].market.motors
        if (gearbox := self._gearbox(choice)) is None:
            return None
        motor, offers = None, gearbox.offers
        if listed and offer.searches_motors:
            name = listed.motors[choice[3]].name
            if (price := self.prices.motor(offer.series.code, name)) is None:
                return None
            motor, offers = self.variants.setdefault(name, Variant("motor", name, name, (price,))), (*offers, price)
        return Kit(choice, gearbox, motor, offers, sum(one.cents for one in offers))

    def kit(self, choice: Choice) -> Kit | None:
        if choice not in self.kits:
            self.kits[choice] = self._kit(choice)
        return self.kits[choice]


def gather(problems: Sequence[Problem], prices: PriceList) -> tuple[list[tuple[Option, ...]], list[int]]:
    """Each axis's options in order of rank, and how many of its candidates pass, priced or not."""
    store, passing = _Store(prices), [0] * len(problems)
    found: list[list[tuple[tuple[float, ...], Option]]] = [[] for _ in problems]
    for group in merged([Group(problem, np.array([axis]), problem.facts) for axis, problem in enumerate(problems)]):
        for row, choice, rank, energy in passing_each(group.market, group.facts, len(group.rows)):
            axis = int(group.rows[row])
            passing[axis] += 1
            if (kit := store.kit(choice)) and not math.isnan(energy):
                found[axis].append((rank, Option(kit, int(energy))))
    return [tuple(option for _, option in sorted(own, key=lambda entry: entry[0])) for own in found], passing
