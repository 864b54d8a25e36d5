"""The cheapest sets that together hold every element, by CP-SAT."""

from collections.abc import Collection, Mapping, Sequence
from functools import reduce
from operator import and_

from ortools.sat.python import cp_model

from .search import Clock, lp_solver

Sets = dict[int, list[int]]


def _holders(sets: Mapping[int, Sequence[int]]) -> Sets:
    found: Sets = {}
    for number, elements in sets.items():
        for element in elements:
            found.setdefault(element, []).append(number)
    return found


def _supersets(sets: Sets) -> dict[int, int]:
    """For each set, as bits, the others that hold all of it."""
    bits = {element: sum(1 << one for one in own) for element, own in _holders(sets).items()}
    return {number: reduce(and_, map(bits.__getitem__, own)) & ~(1 << number) for number, own in sets.items()}


def _reduced(sets: Sets, costs: Sequence[int]) -> Sets:
    """Without a set that a cheaper one holds, and without an element that comes with another."""
    while True:
        size, supersets = sum(map(len, sets.values())), _supersets(sets)
        kept, better = Sets(), 0
        for number in sorted(sets, key=lambda one: (costs[one], -len(sets[one]), one)):
            if not supersets[number] & better:
                kept[number], better = sets[number], better | 1 << number
        holders = _holders(kept)
        needed, implied, supersets = Sets(), 0, _supersets(holders)
        for element in sorted(holders, key=lambda one: (len(holders[one]), one)):
            if not implied >> element & 1:
                needed[element], implied = holders[element], implied | supersets[element]
        if sum(map(len, (sets := _holders(needed)).values())) == size:
            return sets


def _greedy(sets: Sets, costs: Sequence[int]) -> list[int]:
    chosen, covered = [], set[int]()
    for element, own in sorted(_holders(sets).items(), key=lambda entry: len(entry[1])):
        if element not in covered:
            chosen.append(min(own, key=lambda one: costs[one] / len(set(sets[one]) - covered)))
            covered.update(sets[chosen[-1]])
    return chosen


def cheapest_cover(every: Sequence[Collection[int]], costs: Sequence[int], clock: Clock) -> tuple[list[int], bool]:
    """The numbers of the sets, and whether that is proven. Every cost is above 0."""
    sets = _reduced({number: list(own) for number, own in enumerate(every) if own}, costs)
    model, solver, quick = cp_model.CpModel(), lp_solver(), _greedy(sets, costs)
    takes = {number: model.new_bool_var("") for number in sorted(sets)}
    for own in _holders(sets).values():
        model.add_bool_or([takes[number] for number in own])
    model.minimize(cp_model.LinearExpr.weighted_sum(list(takes.values()), [costs[number] for number in takes]))
    status = clock.run(solver, model) if clock.left else cp_model.UNKNOWN
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return sorted(quick), False
    found = [number for number, taken in takes.items() if solver.boolean_value(taken)]
    return sorted(min(found, quick, key=lambda own: sum(costs[one] for one in own))), status == cp_model.OPTIMAL
