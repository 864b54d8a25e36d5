"""Misprints in a list of motors."""

import math
from collections import defaultdict
from collections.abc import Iterator

from ...base.quantities import measured
from ...base.sentences import figure_name
from ...base.units import RPM_NM_PER_KW, torque_of
from ...scenario.facts import scenario_terms
from ..finding import Finding
from ..motors import Motor, MotorList
from .comparisons import disagrees, limits, outliers, rounding


def _finding(severity: str, check: str, motor: Motor, name: str, expected: float, why: str) -> Finding:
    kind, found = scenario_terms()[f"motor.{name}"].kind, motor.figures[f"motor.{name}"]
    figures = measured(found, kind, 6) + "; expected " + measured(expected, kind)
    message = figure_name(name) + " is " + figures + " " + why
    return Finding(severity, check, motor.source, motor.line, motor.name, message, found, expected, figure=name)


def _own(motor: Motor) -> Iterator[Finding]:
    own = {name.partition(".")[2]: value for name, value in motor.figures.items()}
    if "power" in own and "rated_torque" in own:
        expected = torque_of(own["power"], own["speed"])
        if disagrees(
            own["rated_torque"], expected, float(limits()["power"]) + min(0.05, rounding(own["power"]) / own["power"])
        ):
            yield _finding("error", "power", motor, "rated_torque", expected, f"from {RPM_NM_PER_KW}·P / n")
    for lower, higher in (("rated_torque", "peak_torque"), ("speed", "max_speed")):
        if own.get(lower, 0) > own.get(higher, math.inf):
            yield _finding("error", "order", motor, higher, own[lower], "or more, which is its " + figure_name(lower))


def lint_motors(listed: MotorList) -> list[Finding]:
    """Neighbours are the motors of the next lower and higher power, with the same poles or else the same speed."""
    findings = [finding for motor in listed.motors for finding in _own(motor)]
    alike = defaultdict(list)
    for motor in listed.motors:
        if "motor.power" in motor.figures:
            alike[motor.figures.get("motor.poles") or round(motor.figures["motor.speed"], -2)].append(motor)
    seen: set[tuple[str, float]] = set()
    for motor in listed.motors:
        own = motor.name.removesuffix(f" (row {motor.line})"), round(math.log(motor.figures["motor.speed"]) * 8)
        if own in seen:  # makers give one name to motors of different poles
            message = "a duplicate of an earlier motor's name"
            findings.append(Finding("warning", "duplicate", motor.source, motor.line, motor.name, message))
        seen.add(own)
    for motors in alike.values():
        for name in ("inertia", "mass"):
            having = sorted(
                (one for one in motors if f"motor.{name}" in one.figures), key=lambda one: one.figures["motor.power"]
            )
            for place, expected, _ in outliers(
                [one.figures[f"motor.{name}"] for one in having], float(limits()["motor_neighbours"])
            ):
                findings.append(
                    _finding(
                        "warning", "neighbours", having[place], name, expected, "or so, from the neighbouring powers"
                    )
                )
    return sorted(findings, key=lambda one: one.line or 0)
