"""Each axis's passing candidates, as priced parts."""

import math
from collections.abc import Hashable, Sequence

import numpy as np

from ...base.deadline import counting
from ...catalogue.prices import Offer, PriceList
from ...catalogue.series import Series
from ..equipment import Equipment
from ..problem import Problem
from ..scan_many import Choice, passing_each
from ..scenario_groups import Group, merged
from .instance import Kit, Option, Variant


class _Store:
    """Makes each variant and each kit once, whichever axis meets it first."""

    def __init__(self, prices: PriceList, deadline: float | None):
        self.prices, self.deadline = prices, deadline
        self.hastened: dict[Hashable, Offer] = {}
        self.variants: dict[Hashable, Variant] = {}
        self.kits: dict[tuple[Choice, Equipment], Kit | None] = {}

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

    def _gearbox(self, choice: Choice, equipment: Equipment) -> Variant | None:
        offer, index, inlet, _ = choice
        series = offer.series
        unit, one = series.units[index], series.inputs[inlet]
        if (key := (unit, one, equipment.options)) not in self.variants:
            if not (offers := self.prices.gearbox(unit, one)):
                return None
            mass = series.curves("mass").values[index, 0]
            grams = None if math.isnan(mass) else math.ceil(mass * 1000 - 1e-6)
            maker = series.heading.maker or series.code
            code, mark = series.designation(index, inlet, dict(equipment.options)), series.code_mark(index, inlet)
            offers = tuple(self._in_time(own, series) for own in offers)
            self.variants[key] = Variant("gearbox", code, unit.label, offers, maker, grams, mark)
        return self.variants[key]

    def _kit(self, choice: Choice, equipment: Equipment) -> Kit | None:
        offer, listed = choice[0], choice[0].market.motors
        if (gearbox := self._gearbox(choice, equipment)) is None:
            return None
        motor, offers = None, gearbox.offers
        if listed and offer.searches_motors:
            name = listed.motors[choice[3]].name
            if (price := self.prices.motor(offer.series.code, listed, choice[3])) is None:
                return None
            code = equipment.motor_code(name)
            motor, offers = self.variants.setdefault(code, Variant("motor", code, code, (price,))), (*offers, price)
        return Kit(choice, gearbox, motor, offers, sum(one.cents for one in offers))

    def kit(self, choice: Choice, equipment: Equipment) -> Kit | None:
        if (key := (choice, equipment._replace(caveats=(), supply=None))) not in self.kits:
            self.kits[key] = self._kit(choice, equipment)
        return self.kits[key]


def gather(
    problems: Sequence[Problem], prices: PriceList, deadline: float | None = None
) -> tuple[list[tuple[Option, ...]], list[int]]:
    """Each axis's options in order of rank, and how many of its candidates pass, priced or not."""
    store, passing = _Store(prices, deadline), [0] * len(problems)
    found: list[list[tuple[tuple[float, ...], Option]]] = [[] for _ in problems]
    groups = merged([Group(problem, np.array([axis]), problem.facts) for axis, problem in enumerate(problems)])
    for group in counting("Finding the units that pass", list(groups)):
        for row, choice, equipment, rank, energy in passing_each(group.market, group.facts, len(group.rows)):
            axis = int(group.rows[row])
            passing[axis] += 1
            if (kit := store.kit(choice, equipment)) and not math.isnan(energy):
                found[axis].append((rank, Option(kit, int(energy))))
    return [tuple(option for _, option in sorted(own, key=lambda entry: entry[0])) for own in found], passing
