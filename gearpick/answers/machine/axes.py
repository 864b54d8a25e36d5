"""The axes of a machine, each as a problem of its own."""

from ...base.errors import InputError, sentence_of
from ...scenario.machine import Axis, Machine
from ...solver.opening import open_problem
from ...solver.problem import Problem


def axis_problem(machine: Machine, axis: Axis) -> Problem:
    try:
        problem = open_problem(axis.draft.checked())
        problem.facts  # noqa: B018 - a wrong motor frame shows only here
    except InputError as error:
        key = (error.key or "").split(".")[len(axis.draft.document.within) :]
        if key[:1] == ["pin"] and not axis.place and machine.file.axes[int(axis.path[1])].pin:
            raise machine.draft.document.error((*axis.path, *key), error.sentence) from None
        raise (InputError(sentence_of(error), *axis.place) if axis.place else error) from None
    return problem


def drives_of(axis: Axis, problem: Problem) -> int:
    """How many gearboxes to buy for it."""
    return axis.quantity * int(problem.scenario.file.motor.count or 1)
