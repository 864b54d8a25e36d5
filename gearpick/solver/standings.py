"""The one ranking, for one scenario or for many: each series' best, and then one comparison of those."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ..base import rule_names
from ..base.packaged import data_beside
from ..rules.parts.picking import DriveJudgement
from ..scenario.facts import Facts, taking
from .equipment import Equipment
from .problem import Market
from .scan_many import Choice, Firsts, best_each, outfitted, precedes
from .space import Mask, Numbers, Range, ranges, total


@dataclass(frozen=True, eq=False)
class Entrant:
    """A series with its best candidate in each scenario. Its figures are infinite where it has none."""

    range: Range
    facts: Facts
    firsts: Firsts

    @cached_property
    def found(self) -> Mask:
        return self.firsts.found

    @cached_property
    def passes(self) -> Mask:
        return self.found & ~self.firsts.has_conditions

    def _evaluation(self, more: Facts) -> DriveJudgement:
        rows = np.flatnonzero(self.found)
        units, inputs, motors = self.firsts.indices[:, self.firsts.places[rows]]
        return self.range.evaluation(taking(self.facts | more, rows), (units, inputs, motors))

    @cached_property
    def _own(self) -> DriveJudgement:
        return self._evaluation({"choice.has_conditions": self.firsts.has_conditions})

    def _spread(self, key: tuple[Any, ...]) -> Any:
        values = np.full(len(self.found), np.inf)
        values[self.found] = total(key)
        return values

    @cached_property
    def ranks(self) -> Any:
        """A row for each criterion that ranks it within its series, and then the series' place."""
        return np.array([*map(self._spread, self.range.keys(self._own)), self._spread((self.range.position,))])

    @cached_property
    def _values(self) -> dict[tuple[str, bytes], Any]:
        """Putting the series in order asks for the same values many times."""
        return {}

    def value(self, name: str, more: Facts | None = None) -> Any:
        if name == "choice.figure":
            return self._spread((0,)) if self.range.market.minimise == "size" else self.ranks[0]
        if (key := (name, b"".join(one.tobytes() for one in (more or {}).values()))) not in self._values:
            self._values[key] = self._spread(((self._evaluation(more) if more else self._own).name(name) * 1.0,))
        return self._values[key]


class Lead(NamedTuple):
    """For each scenario, the place among `entrants` of the one that comes first, or -1."""

    entrants: Sequence[Entrant]
    places: Numbers

    @property
    def range(self) -> Range | None:
        """Of one scenario."""
        return self.entrants[self.places[0]].range if self.places[0] >= 0 else None

    def is_same(self, other: "Lead") -> bool:
        return list(self.entrants) == list(other.entrants) and np.array_equal(self.places, other.places)

    def outfitted(self) -> tuple[list[tuple[Choice, Equipment]], Numbers]:
        """The distinct winners with their equipment, and each scenario's place among them."""
        choices: list[Choice] = []
        found = np.full(len(self.places), -1)
        for place, one in enumerate(self.entrants):
            columns = one.firsts.places[rows := np.flatnonzero(self.places == place)]
            is_used = np.bincount(columns, minlength=one.firsts.indices.shape[1]) > 0
            found[rows] = (np.cumsum(is_used) - 1 + len(choices))[columns]
            choices += [(one.range, u, i, m) for u, i, m in one.firsts.indices[:, is_used].T.tolist()]
        return outfitted(choices, found, self.entrants[0].facts) if choices else ([], found)


def first_by_rank(entrants: Sequence[Entrant], level: Sequence[Mask], count: int) -> Lead:
    """Of those that are `level` in each scenario."""
    places, is_open = np.full(count, -1), np.max(np.sum(level, axis=0)) > 1
    leading: Any = np.inf
    for place, (one, own) in enumerate(zip(entrants, level, strict=True)):
        if is_open and own.any():
            own = own & ((places < 0) | precedes(one.ranks, np.broadcast_to(leading, one.ranks.shape)))
            leading = np.where(own, one.ranks, leading)
        places[own] = place
    return Lead(entrants, places)


def comparison() -> dict[str, Any]:
    return data_beside(__file__, "comparison.yaml")


def _steps(entrants: Sequence[Entrant]) -> Iterator[tuple[dict[str, str], Mask]]:
    """Each step of the comparison that is needed, with who is still level after it."""
    level = np.array([one.found for one in entrants])

    def values(name: str, more: Facts | None = None) -> Any:
        return np.array(
            [
                np.where(own, one.value(name, more) if own.any() else 0, np.inf)
                for one, own in zip(entrants, level, strict=True)
            ]
        )

    for step in comparison()["steps"]:
        if np.max(level.sum(axis=0)) <= 1:
            return
        least = np.nan_to_num(values(step["against"]).min(axis=0), posinf=np.nan) if "against" in step else None
        figures = values(step["by"], None if least is None else {step["as"]: least})
        level = level & (figures == figures.min(axis=0))
        yield step, level


def compared(entrants: Sequence[Entrant], count: int) -> Lead:
    levels = [[one.found for one in entrants], *(list(level) for _, level in _steps(entrants))]
    return first_by_rank(entrants, levels[-1], count)


def may_suit(offer: Range, facts: Facts) -> bool:
    """False if no unit of the series, with any motor, is of a kind that suits any of the scenarios."""
    indices = offer.units[:, None, None], 0, offer.motor_numbers[:, None]
    return not np.all(offer.evaluation(facts, indices).name(rule_names.MISFIT) == 1)


class Standings:
    """`search` finds a series' best in each of `count` scenarios; each series is searched when it is first needed."""

    def __init__(self, market: Market, facts: Facts, count: int, search: Callable[[Range], Firsts] | None = None):
        self.market, self.facts, self.count = market, facts, count
        self._search = search or (lambda offer: best_each(offer, facts, count))
        self._entrants: dict[Range, Entrant] = {}

    def entrants(self, offers: Sequence[Range]) -> list[Entrant]:
        """Those of these series that have a candidate in some scenario."""
        for offer in offers:
            if offer.can_pass and offer not in self._entrants:
                self._entrants[offer] = Entrant(offer, self.facts, self._search(offer))
        return [one for offer in offers if offer.can_pass and (one := self._entrants[offer]).found.any()]

    @cached_property
    def _contenders(self) -> list[Entrant]:
        """The kinds that do not suit the job are searched only if no other has a unit."""
        offers = ranges(self.market)
        if offers[1:]:
            suited = self.entrants([offer for offer in offers if offer.can_pass and may_suit(offer, self.facts)])
            if suited and np.min([one.value(rule_names.MISFIT) for one in suited], axis=0).max() == 0:
                return suited
        return self.entrants(offers)

    @cached_property
    def choice(self) -> Lead:
        return compared(self._contenders, self.count)

    def in_order(self, with_misfits: bool = True) -> Iterator[Range]:
        """Of one scenario: every series that has a candidate, the choice's first."""
        left = self.entrants(ranges(self.market)) if with_misfits else self._contenders
        while first := compared(left, 1).range:
            yield first
            left = [one for one in left if one.range is not first]

    def lost_on(self, offer: Range) -> str:
        """Of one scenario: why this series' best is not the choice, where its figures do not show it."""
        own = self.entrants([offer] if offer in ranges(self.market) else [])
        entrants = list(dict.fromkeys([*own, *self._contenders]))
        step = next((step for step, level in _steps(entrants) if own and not level[0, 0]), {"loses": ""})
        whose = "direct" if offer.series.is_direct else "typical" if offer.series.is_typical else ""
        return step.get(f"{whose}_loses", step["loses"])
