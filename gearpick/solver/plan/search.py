"""Solving a plan, with a status that claims no more than was proven."""

import math
import signal
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from ortools.sat.python import cp_model

from ...base.deadline import is_stopped
from ..cpsat import new_solver
from .instance import Instance, Option
from .ledger import Ledger
from .model import PlanModel
from .reduction import reduced


class Clock:
    """The time that all the searches of one plan share. Ctrl-C uses it up, as does Stop on the page."""

    def __init__(self, seconds: float | None):
        self.end = math.inf if seconds is None else time.monotonic() + seconds

    @property
    def left(self) -> float:
        return 0.0 if is_stopped() else max(0.0, self.end - time.monotonic())

    @contextmanager
    def hearing_ctrl_c(self) -> Iterator[None]:
        """The first Ctrl-C ends the search wherever it is, even between solves. A caller's own handler stays."""
        usual = signal.default_int_handler
        if threading.current_thread() is not threading.main_thread() or signal.getsignal(signal.SIGINT) is not usual:
            yield
            return

        def stop(*_: object) -> None:
            self.end = 0
            signal.signal(signal.SIGINT, usual)

        signal.signal(signal.SIGINT, stop)
        try:
            yield
        finally:
            signal.signal(signal.SIGINT, usual)

    def run(self, solver: cp_model.CpSolver, model: cp_model.CpModel) -> Any:
        """The solver works in a thread of its own, so that this one can hear Ctrl-C."""
        solver.parameters.max_time_in_seconds = self.left
        statuses, done = [], threading.Event()

        def work() -> None:
            try:
                statuses.append(solver.solve(model))
            finally:
                done.set()

        threading.Thread(target=work, daemon=True).start()
        while not done.is_set():
            try:
                if not done.wait(0.05) and not self.left:
                    solver.stop_search()
            except KeyboardInterrupt:
                self.end = 0
        return statuses[0]


@dataclass(frozen=True)
class Outcome:
    """`status` is optimal, feasible, infeasible or timeout. No plan costs less than `bound`."""

    status: str
    ledger: Ledger | None = None
    bound: int | None = None


def alone(instance: Instance) -> Ledger:
    """Each axis sized by itself, as `select` would."""
    return Ledger(instance, [need.options[0] for need in instance.needs])


def greedy(instance: Instance) -> Ledger:
    """From each axis's cheapest option, give up one variant after another while that saves money."""
    ledger = alone(instance)
    for variant in sorted(ledger.variants, key=lambda one: ledger.variants[one]):
        others = set(ledger.variants) - {variant}
        users = [axis for axis, option in enumerate(ledger.chosen) if variant in option.kit.variants]
        moves = [
            next((one for one in instance.needs[axis].options if others.issuperset(one.kit.variants)), None)
            for axis in users
        ]
        if None in moves:
            continue
        total, before = ledger.total, [ledger.chosen[axis] for axis in users]
        _change_all(ledger, users, moves)
        if ledger.total >= total and (instance.max_variants is None or len(others) < instance.max_variants):
            _change_all(ledger, users, before)
    return ledger


def _change_all(ledger: Ledger, axes: Sequence[int], options: Sequence[Option | None]) -> None:
    for axis, option in zip(axes, options, strict=True):
        if option:
            ledger.change(axis, option)


def _least_conceivable(instance: Instance) -> int:
    """A bound that needs no search: each axis at its lowest price, with all that is ever in stock free."""

    def lowest(option: Option) -> int:
        prices = (
            0 if offer.stock else min(offer.cents, *dict(offer.discounts).values(), offer.cents)
            for offer in option.kit.offers
        )
        return sum(prices) + option.parts + option.energy

    return instance.variant_cost + sum(need.quantity * min(map(lowest, need.options)) for need in instance.needs)


def lp_solver() -> cp_model.CpSolver:
    """The linear relaxation is nearly exact, so all of it is solved at once, with little work beforehand."""
    solver = new_solver()
    solver.parameters.linearization_level, solver.parameters.add_lp_constraints_lazily = 2, False
    solver.parameters.cp_model_probing_level = solver.parameters.symmetry_level = 0
    solver.parameters.max_presolve_iterations = 1
    return solver


def solve(instance: Instance, clock: Clock, minimise: bool = True) -> Outcome:
    """Without `minimise`, any plan that keeps the limits will do."""
    if (reduction := reduced(instance)) is None:
        return Outcome("infeasible")
    smaller, places = reduction
    quick = Ledger(instance, [chosen[place] for chosen in [greedy(smaller).chosen] for place in places])
    plans, bound = [] if quick.broken() else [quick], _least_conceivable(smaller)
    if clock.left and (minimise or not plans):
        model, solver = PlanModel(smaller, minimise), lp_solver()
        status = clock.run(solver, model.model)
        if status == cp_model.INFEASIBLE and not plans:
            return Outcome("infeasible")
        if status in (cp_model.INFEASIBLE, cp_model.MODEL_INVALID):
            raise RuntimeError(f"CP-SAT ended with {solver.status_name(status)}: {model.model.validate()}")
        if status != cp_model.UNKNOWN:
            chosen = model.chosen(solver)
            plans.insert(0, found := Ledger(instance, [chosen[place] for place in places]))
            proven = minimise and status == cp_model.OPTIMAL
            if found.broken() or (proven and abs(found.total - solver.objective_value) > 0.5 + found.total * 1e-15):
                raise RuntimeError("the solver's plan does not hold when its limits and its total are worked out again")
            if proven:
                return Outcome("optimal", found, found.total)
        if minimise and math.isfinite(solver.best_objective_bound):
            bound = max(bound, math.floor(solver.best_objective_bound))
    if not plans:
        return Outcome("timeout", None, bound)
    best = min(plans, key=lambda ledger: ledger.total)
    return Outcome("feasible", best, min(bound, best.total))
