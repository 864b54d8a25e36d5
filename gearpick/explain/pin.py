"""A candidate as the pin that holds all of it."""

from typing import Any

from ..base.notation import unambiguous
from ..base.quantities import plain
from ..scenario.pin import NO_MOTOR
from .candidate import Candidate, basis, is_direct


def pin_of(candidate: Candidate) -> dict[str, Any]:
    """As a file has it. A motor that the job describes stays the job's."""
    problem, pick, _, equipment = basis(candidate)
    job, pin = (problem.scenario.stated or problem.scenario).file, problem.scenario.file.pin
    own: dict[str, Any]
    unit = candidate.series if is_direct(candidate) else candidate.designation
    own = {"offer": problem.scenario.written("pin", "offer")} if pin and pin.offer else {"unit": unit}
    own["motor"] = problem.scenario.written("pin", "motor")
    if pick.range.searches_motors:
        own["motor"] = candidate.motor
    elif problem.market.is_unasked and not pick.range.method.own_motor:
        own["motor"] = NO_MOTOR
    if candidate.brake_torque and job.motor.braking_torque is None:
        own["braking_torque"] = f"{unambiguous(plain(candidate.brake_torque))} Nm"
    own["parts"] = {one.kind.name: one.row.code if one.row else "true" for one in equipment.parts}
    return {key: value for key, value in (own | {"extras": list(equipment.extras), "whole": "true"}).items() if value}
