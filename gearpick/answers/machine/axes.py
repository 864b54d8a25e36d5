"""The axes of a machine, each as a problem of its own."""

from ...base.errors import InputError, sentence_of
from ...scenario.machine import Axis, Machine
from ...solver.opening import narrowed_to, open_problem
from ...solver.problem import Problem


def axis_problem(machine: Machine, axis: Axis) -> Problem:
    try:
        problem = open_problem(axis.draft.checked())
        problem.facts  # noqa: B018 - a wrong motor frame shows only here
    except InputError as error:
        raise (InputError(sentence_of(error), *axis.place) if axis.place else error) from None
    try:
        is_own = not axis.pin or axis.pin.strip() == problem.scenario.file.pin
        return problem if is_own else narrowed_to(problem, str(axis.pin))
    except InputError as error:
        raise machine.draft.document.error((*axis.path, "pin"), error.sentence) from None


def drives_of(axis: Axis, problem: Problem) -> int:
    """How many gearboxes to buy for it."""
    return axis.quantity * int(problem.scenario.file.motor.count or 1)
