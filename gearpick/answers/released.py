"""`best` and `estimates`: filters over the one ranking, which keep the meaning that programs rely on."""

from dataclasses import replace

import numpy as np

from ..base import rule_names
from ..solver.problem import Market, Problem
from ..solver.scan_many import precedes
from ..solver.space import Range, ranges
from ..solver.standings import Entrant, Lead, Standings, first_by_rank


def _to_order(market: Market) -> Market:
    series = market.series[: len(market.series) - market.added]
    is_bare = market.is_unasked and market.for_cycle and not market.motor and not all(one.is_typical for one in series)
    others = tuple((one.base, None) for one in series) if is_bare else market.other_motors
    return replace(market, series=series, added=0, other_motors=others)


def to_order(problem: Problem) -> Problem:
    """What `best` is chosen from: the makers' catalogues or the named series, bare for a cycle that names no motor."""
    return problem.with_market(_to_order(problem.market))


def offers_to_order(standings: Standings) -> list[Range]:
    return ranges(_to_order(standings.market))


def best(standings: Standings) -> Lead:
    """The first of those that passes outright. A series that cannot beat what has been found is not searched."""
    found: list[Entrant] = []
    for offer in sorted(offers_to_order(standings), key=lambda offer: offer.floor):
        floor = np.array(offer.floor)[:, None]
        if not np.all(np.any([one.passes & precedes(one.ranks[: len(floor)], floor) for one in found], axis=0)):
            found += standings.entrants([offer])
    return first_by_rank(found, [one.passes for one in found], standings.count)


def _places(standings: Standings) -> tuple[list[Entrant], list[np.ndarray]]:
    """Each industrial class that was added, with its place among the estimates; infinite where it is none."""
    offers = ranges(standings.market)
    added = offers[len(offers) - standings.market.added :]
    typical = standings.entrants([offer for offer in added if offer.series.is_industrial_class])
    unanswered, places = best(standings).places < 0, []
    for one in typical:
        is_wanted = (one.value(rule_names.IS_PLANT) == 1) | ((one.value(rule_names.HAS_SERVO) == 0) & unanswered)
        places.append(np.where(one.passes & is_wanted, one.value(rule_names.PREFERENCE), np.inf))
    return typical, places


def estimates(standings: Standings) -> list[Range]:
    """Of one scenario: the classes that pass a plant job, or a cycle that nothing else does, the preferred first."""
    found = [(float(own[0]), one.range) for one, own in zip(*_places(standings), strict=True) if own[0] < np.inf]
    return [offer for _, offer in sorted(found, key=lambda entry: entry[0])]


def first_estimate(standings: Standings) -> Lead:
    typical, places = _places(standings)
    each = np.array([np.full(standings.count, np.inf), *places])
    return Lead(typical, each.argmin(axis=0) - 1)


def has_industrial(standings: Standings) -> bool:
    """Of one scenario: whether a unit to order passes that is no precision gear."""
    offers = (offer for offer in offers_to_order(standings) if offer.method.family == "industrial")
    return any(one.passes[0] for offer in offers for one in standings.entrants([offer]))
