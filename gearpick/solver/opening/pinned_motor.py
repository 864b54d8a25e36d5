"""What a pin settles of the motor."""

from dataclasses import replace
from typing import Any

from ...base.errors import hinted, quoted, suggestion
from ...base.sentences import scenario_key
from ...catalogue.model import code_key
from ...scenario.loading import Scenario
from ...scenario.pinning.pin import NO_MOTOR, Pin, RatedMotor
from ..problem import Problem
from ..space import ranges


def with_pinned_figures(scenario: Scenario, pin: Pin) -> Scenario:
    """With the brake's setting, and with a motor that the pin describes in place of the job's."""
    motor, changes = scenario.file.motor, dict[str, Any]()
    if pin.braking_torque:
        if motor.brake is False or motor.braking_torque not in (None, pin.braking_torque):
            key = scenario_key("motor.brake" if motor.brake is False else "motor.braking_torque")
            raise scenario.document.error(("pin", "braking_torque"), "this contradicts " + key)
        changes["motor.braking_torque"] = pin.braking_torque
    if isinstance(pin.motor, RatedMotor):
        changes |= {f"motor.{key}": None for key in ("from", *motor.described)}
        changes |= {f"motor.{key}": value for key, value in pin.motor}
    return replace(scenario.changed(changes).checked(), stated=scenario) if changes else scenario


def with_only_motor(problem: Problem, name: str) -> Problem:
    """For a problem of one series. Raises ValueError."""
    market, (offer,) = problem.market, ranges(problem.market)
    if code_key(name) == NO_MOTOR and market.is_unasked:
        return problem.with_market(replace(market, other_motors=((offer.series.base, None),), motor=NO_MOTOR))
    if offer.market.motors and offer.searches_motors:
        names = {code_key(one.name): one.name for one in offer.market.motors.motors}
        if code_key(name) not in names:
            hint = suggestion(name, list(names.values()), most=8)
            raise ValueError(hinted(f"{quoted(name)} is not among the motors that this job may take; ", hint))
        return problem.with_market(replace(market, motor=names[code_key(name)]))
    own = {code_key(one) for unit in offer.units if (one := offer.motor_name(problem, unit, 0))} or {NO_MOTOR}
    if own != {code_key(name)}:
        raise ValueError(f"no list of motors is searched for this unit and job, so it cannot take {quoted(name)}")
    return problem
