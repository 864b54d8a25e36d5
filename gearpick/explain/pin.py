"""A candidate as the pin that holds all of it."""

import math
from collections.abc import Iterator
from typing import Any

from ..base import rule_names
from ..base.quantities import with_unit
from ..base.words import lower_first
from ..scenario.pinning.pin import NO_MOTOR
from .candidate import Candidate, basis, is_direct


def _as_built(candidate: Candidate) -> Iterator[tuple[str, str]]:
    """Each key of `built` that applies, with the name of its figure. A pinned drive is still what it was built as."""
    number = basis(candidate).working.number
    for key, name in rule_names.BUILT.items():
        if not math.isnan(number(name)):
            yield key, name if math.isnan(number(held := f"pin.built.{key}")) else held


def built_words(candidate: Candidate) -> dict[str, str]:
    """By their titles, for the present reader."""
    working = basis(candidate).working
    titles = {key: working.method.values[name].title or key for key, name in rule_names.BUILT.items()}
    return {lower_first(titles[key]): working.figure(name) for key, name in _as_built(candidate)}


def pin_of(candidate: Candidate) -> dict[str, Any]:
    """As a file has it. A motor that the job describes stays the job's."""
    problem, pick, working, equipment = basis(candidate)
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
        own["braking_torque"] = with_unit(candidate.brake_torque, "torque")
    own["parts"] = {one.kind.name: one.row.code if one.row else "true" for one in equipment.parts}
    own["extras"] = list(equipment.extras)
    own["built"] = {
        key: working.figure(name)
        if working.kind(name) == "text"
        else with_unit(working.number(name), working.kind(name))
        for key, name in _as_built(candidate)
    }
    own["whole"] = "true"
    return {key: value for key, value in own.items() if value}
