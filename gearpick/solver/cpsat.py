"""The CP-SAT engine: variables for size, ratio, flange and motor, a table for each rule, the ranking as objective."""

import heapq
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from .scan import supported, within
from .space import Indices, Key, Pick, Space, lowest

ONE_BY_ONE = 4
"""Runners-up are found by optimising again; past this many, it is quicker to enumerate the rest."""
MOST_PAIRS = 500
"""Of unit and motor in one model, whose time grows faster than their number."""
_WIDEST_OBJECTIVE = 1 << 50


def new_solver() -> cp_model.CpSolver:
    """One worker, so that every run takes the same path."""
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.catch_sigint_signal = False
    return solver


class _Model:
    """`choice` holds the unit, the input and the motor, each as a position in its domain."""

    def __init__(self, space: Space, domains: Indices):
        self.space, self.domains = space, domains
        self.model = cp_model.CpModel()
        names = ("unit", "flange", "motor")
        self.choice = [self.model.new_int_var(0, len(one) - 1, name) for one, name in zip(domains, names, strict=True)]
        self._groups: dict[tuple[int, bytes], Any] = {}
        self._add_size_and_ratio()
        for table in space.tables:
            if not (part := within(table, domains)).all():
                variables, entries = self._grouped(part)
                self.model.add_allowed_assignments(variables, np.argwhere(entries).tolist())

    def _add_size_and_ratio(self) -> None:
        units = [self.space.range.series.units[unit] for unit in self.space.units[self.domains[0]]]
        sizes: dict[str, int] = {}
        steps: dict[str, int] = {}
        rows = []
        for position, unit in enumerate(units):  # a ratio is numbered within its size, which keeps its domain small
            steps[unit.size] = steps.get(unit.size, -1) + 1
            rows.append((sizes.setdefault(unit.size, len(sizes)), steps[unit.size], position))
        size = self.model.new_int_var(0, len(sizes) - 1, "size")
        ratio = self.model.new_int_var(0, max(steps.values()), "ratio")
        self.model.add_allowed_assignments([size, ratio, self.choice[0]], rows)

    def _grouped(self, array: Any) -> tuple[list[Any], Any]:
        """The variables that an array mentions, and its entries. Values that it treats alike share one entry."""
        variables = []
        for axis, variable in enumerate(self.choice):
            if array.shape[axis] == 1:
                continue
            slices = np.ascontiguousarray(np.moveaxis(array, axis, 0)).reshape(array.shape[axis], -1)
            seen: dict[bytes, int] = {}
            group = np.array([seen.setdefault(row.tobytes(), len(seen)) for row in slices])
            array = array.take(np.unique(group, return_index=True)[1], axis)
            if len(seen) > 1:
                variables.append(variable if len(seen) == len(group) else self._group_of(axis, group))
        return variables, array.squeeze()

    def _group_of(self, axis: int, group: Any) -> Any:
        if (key := (axis, group.tobytes())) not in self._groups:
            self._groups[key] = self.model.new_int_var(0, int(group.max()), "")
            self.model.add_element(self.choice[axis], group.tolist(), self._groups[key])
        return self._groups[key]

    def _variable_for(self, array: Any) -> Any:
        variables, entries = self._grouped(array)
        if not variables:
            return int(entries)
        variable = self.model.new_int_var_from_domain(cp_model.Domain.from_values(np.unique(entries).tolist()), "")
        rows = np.column_stack([np.argwhere(np.ones_like(entries)), entries.ravel()])
        self.model.add_allowed_assignments([*variables, variable], rows.tolist())
        return variable

    def criterion(self, key: Key) -> tuple[Any, int]:
        """A criterion of the ranking as an integer expression from 0, and the number of values that it can take."""
        terms = [within(term, self.domains) for term in key]
        if len(terms) == 1:
            values, ranks = np.unique(terms[0], return_inverse=True)
            return self._variable_for(ranks.reshape(terms[0].shape)), len(values)
        missing = int(sum(np.nan_to_num(term).max() for term in terms)) + 1
        parts = [self._variable_for(np.nan_to_num(term, nan=missing).astype(np.int64)) for term in terms]
        capped = self.model.new_int_var(0, missing, "")
        self.model.add_min_equality(capped, [sum(parts), missing])
        return capped, missing + 1

    def objectives(self) -> list[Any]:
        """The whole ranking with its tie-breaks, in as few weighted sums as integers allow."""
        criteria = [self.criterion(key) for key in self.space.keys]
        criteria += [(variable, len(domain)) for variable, domain in zip(self.choice, self.domains, strict=True)]
        in_turn = [one for one, _ in criteria if not isinstance(one, int)]
        self.model.add_decision_strategy(in_turn, cp_model.CHOOSE_FIRST, cp_model.SELECT_MIN_VALUE)
        sums: list[Any] = []
        width = math.inf
        for expression, count in criteria:
            if width * count > _WIDEST_OBJECTIVE:
                sums.append(expression)
                width = count
            else:
                sums[-1] = sums[-1] * count + expression
                width *= count
        return sums

    def best(self, objectives: list[Any]) -> list[int] | None:
        model, solver = self.model.clone(), new_solver()
        solver.parameters.cp_model_presolve = False
        solver.parameters.cp_model_probing_level = 0
        solver.parameters.symmetry_level = 0
        solver.parameters.linearization_level = 0
        solver.parameters.search_branching = cp_model.FIXED_SEARCH
        for objective in objectives:
            model.minimize(objective)
            status = solver.solve(model)
            if status == cp_model.INFEASIBLE:
                return None
            _expect(status == cp_model.OPTIMAL, solver, status)
            model.add(objective == solver.value(objective))
        return [solver.value(variable) for variable in self.choice]

    def every(self) -> list[list[int]]:
        solver, collector = new_solver(), _Collector(self.choice)
        solver.parameters.enumerate_all_solutions = True
        solver.parameters.linearization_level = 0
        status = solver.solve(self.model, collector)
        _expect(status in (cp_model.OPTIMAL, cp_model.INFEASIBLE), solver, status)
        return [list(one) for one in collector.found]

    def picks(self, solutions: list[list[int]]) -> Iterator[Pick]:
        found = np.array(solutions, dtype=int).reshape(-1, 3)
        units, inputs, motors = (domain[column] for domain, column in zip(self.domains, found.T, strict=True))
        return self.space.picks((units, inputs, motors))


class _Collector(cp_model.CpSolverSolutionCallback):
    def __init__(self, variables: list[Any]):
        super().__init__()
        self.variables = variables
        self.found: set[tuple[int, ...]] = set()

    def on_solution_callback(self) -> None:
        self.found.add(tuple(self.value(variable) for variable in self.variables))


def _expect(proven: bool, solver: cp_model.CpSolver, status: Any) -> None:
    if not proven:
        raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}, which proves nothing")


def _solved(space: Space, domains: Indices) -> Iterator[Pick]:
    if not all(within(table, domains).any() for table in space.tables):
        return
    model = _Model(space, domains)
    objectives = model.objectives()
    for _ in range(ONE_BY_ONE):
        if (solution := model.best(objectives)) is None:
            return
        yield from model.picks([solution])
        model.model.add_forbidden_assignments(model.choice, [solution])
    yield from model.picks(model.every())


def _in_parts(space: Space, domains: Indices) -> Iterator[Indices]:
    """The smallest sizes first."""
    units, inputs, motors = domains
    units = units[np.argsort(space.range.series.frame_torques[space.units[units]], kind="stable")]
    step = max(1, MOST_PAIRS // len(motors))
    for start in range(0, len(units), step):
        yield np.sort(units[start : start + step]), inputs, motors


def ranked(space: Space) -> Iterator[Pick]:
    """A part of the space gets its model only when nothing that has been found ranks ahead of all that it holds."""
    if (domains := supported(space.tables, space.shape)) is None:
        return
    waiting: list[tuple[tuple[float, ...], int, Pick | None, Iterator[Pick]]] = []
    for number, part in enumerate(_in_parts(space, domains)):
        floor = lowest([tuple(within(term, part) for term in key) for key in space.keys])
        heapq.heappush(waiting, (floor, number, None, _solved(space, part)))
    while waiting:
        _, number, pick, rest = heapq.heappop(waiting)
        if pick:
            yield pick
        if pick := next(rest, None):
            heapq.heappush(waiting, (pick.rank, number, pick, rest))
