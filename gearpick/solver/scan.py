"""The scan engine: NumPy masks."""

from collections.abc import Iterator, Sequence

import numpy as np

from .space import Indices, Mask, Pick, Space


def supported(tables: Sequence[Mask], shape: tuple[int, int, int]) -> Indices | None:
    """The units, inputs and motors that no single table rules out; None if any of the three has none left."""
    alive = [np.ones(length, dtype=bool) for length in shape]
    for table in tables:
        for axis in range(3):
            alive[axis] &= table.any(axis=tuple(other for other in range(3) if other != axis))
    units, inputs, motors = map(np.flatnonzero, alive)
    return (units, inputs, motors) if len(units) and len(inputs) and len(motors) else None


def within(array: Mask, domains: Indices) -> Mask:
    """The part of an array that lies in the domains, keeping its dimensions of length 1."""
    for axis, domain in enumerate(domains):
        array = array.take(domain, axis) if array.shape[axis] > 1 else array
    return array


def satisfying(tables: Sequence[Mask], shape: tuple[int, int, int]) -> Indices:
    """Every combination that all the tables allow."""
    domains = supported(tables, shape)
    if domains is None:
        return np.zeros(0, dtype=int), np.zeros(0, dtype=int), np.zeros(0, dtype=int)
    allowed = np.ones(tuple(map(len, domains)), dtype=bool)
    for table in tables:
        allowed &= within(table, domains)
    units, inputs, motors = (domain[found] for domain, found in zip(domains, np.nonzero(allowed), strict=True))
    return units, inputs, motors


def ranked(space: Space) -> Iterator[Pick]:
    return space.picks(satisfying(space.tables, space.shape))
