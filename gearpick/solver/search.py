"""One scenario's search with an engine."""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import chain, islice, takewhile

import numpy as np

from .blocks import matched, ranked
from .engines import Engine
from .problem import Problem
from .scan_many import Firsts
from .space import Pick, Range
from .standings import Standings


def firsts_of(pick: Pick | None) -> Firsts:
    indices = np.array([pick[2:]] if pick else np.zeros((0, 3)), dtype=int).T
    return Firsts(indices, np.array([0 if pick else -1]), np.array([bool(pick and pick.has_conditions)]))


class Search:
    """`top` is how many candidates of a series may be asked for."""

    def __init__(self, problem: Problem, engine: Engine, top: float = 1):
        firsts: dict[Range, Pick] = {}
        rest: dict[Range, Iterator[Pick]] = {}

        def first(offer: Range) -> Firsts:  # no method: a ring of references would keep the search's arrays alive
            rest[offer] = ranked(matched(offer, problem.facts), engine, top)
            if pick := next(rest[offer], None):
                firsts[offer] = pick
            if top == 1:
                rest[offer] = iter(())
            return firsts_of(pick)

        self.firsts, self._rest, self._top = firsts, rest, top
        self.standings = Standings(problem.market, problem.facts, 1, first)

    def passing(self, offers: Sequence[Range]) -> list[Pick]:
        """The `top` candidates of these series that pass outright, best first. It can be asked once."""
        found = (one.range for one in self.standings.entrants(offers))
        merged = heapq.merge(*(chain([self.firsts[offer]], self._rest[offer]) for offer in found))
        passing = takewhile(lambda pick: not pick.has_conditions, merged)
        return list(islice(passing, None if math.isinf(self._top) else int(self._top)))
