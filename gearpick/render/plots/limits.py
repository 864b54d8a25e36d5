"""Where a candidate works, against its gearbox's and its motor's limits.

No formula is repeated here. A curve is one of the rules' own values, worked out at many speeds.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...base import rule_names
from ...base.units import RPM_NM_PER_KW
from ...explain.candidate import Candidate, basis
from ...rules.checks import Check
from ...rules.evaluation import Evaluation
from ...scenario.cycle.segments import Cycle, Floats

MOST_POINTS = 800
CURVE_POINTS = 121


class Limit(NamedTuple):
    """A check as a demand at one speed, and what is `allowed` there. The `curve` holds the limit at other speeds."""

    check: Check
    speed: float
    demand: float
    allowed: float
    curve: tuple[Floats, Floats] | None = None


@dataclass
class Chart:
    """Torques in Nm over speeds in rpm, both without their signs. Unless `scattered`, the load is pairs of ends."""

    load: tuple[Floats, Floats]
    scattered: bool = False
    limits: list[Limit] = field(default_factory=list)
    top_speed: float = math.nan
    """The highest that is allowed."""
    left_out: list[Check] = field(default_factory=list)


class _Supposing(Evaluation):
    """A candidate's evaluation as it decides one rule, with some values replaced by arrays."""

    def __init__(self, candidate: Candidate, rule: str, values: Mapping[str, Any]):
        problem, pick, working, _ = basis(candidate)
        indices = np.array([pick.unit]), np.array([pick.inlet]), np.array([pick.motor])
        own: Evaluation = (judgement := pick.range.evaluation(problem.facts, indices))
        own = judgement.deciding(working.method.rules[rule]) if rule in working.method.rules else own
        super().__init__(own.method, own.series, own.facts, own.motors, indices)
        self.ends, self.values, self.as_it_is = own.ends, values, judgement

    def _work_out(self, name: str) -> Any:
        if name in self.values:
            return self._unfilled.setdefault(name, self.values[name])
        return self.as_it_is.name(name) if name in self.method.part_names else super()._work_out(name)

    def each(self, name: str) -> Floats:
        return np.broadcast_to(self.name(name), np.shape(next(iter(self.values.values())))).astype(float)


def _rated(candidate: Candidate, *parts: str) -> list[Check]:
    return [check for check in candidate.checks if check.rating and check.part in parts and check.status != "skipped"]


def _has_figures(check: Check, *units: str) -> bool:
    return check.unit in units and bool(check.limit) and bool(check.demand) and bool(check.utilisation)


def _segments(cycle: Cycle, scale: float) -> tuple[Floats, dict[str, Floats]]:
    """The speeds to draw, and the segment that each belongs to. Of many, some are kept, with the hardest."""
    rows = {"way": cycle.way, "torque": cycle.torque, "acceleration": cycle.acceleration, "speed": cycle.top_speeds}
    if _is_scattered(cycle):
        # The golden ratio's multiples spread evenly, and do not fall in step with a repeating cycle.
        some = np.unique((np.arange(MOST_POINTS) * (5**0.5 - 1) / 2 % 1 * len(cycle.time)).astype(int))
        rows = {name: np.append(own[some], cycle.hardest[name]) for name, own in rows.items()}
        speeds = rows["speed"]
    else:
        rows = {name: np.repeat(own, 2) for name, own in rows.items()}
        speeds = np.abs(np.column_stack([cycle.speed, cycle.end_speed]).ravel())
    rows["torque"] = rows["torque"] * scale
    return speeds, {f"segment.{name}": own for name, own in rows.items()}


def _is_scattered(cycle: Cycle | None) -> bool:
    return cycle is not None and (cycle.measured is not None or len(cycle.time) > MOST_POINTS)


def _steady(candidate: Candidate, top: float, torque: float) -> tuple[Floats, Floats]:
    """One point, or a range of speeds. `torque` is that at the `top` speed, from which a winder's rises."""
    number = basis(candidate).working.number
    share = np.fmin(number(rule_names.SLOW_SPEED) / number(rule_names.INPUT_SPEED), 1)
    if share < 1 and number(rule_names.KEEPS_POWER) == 1:
        shares = np.repeat(np.geomspace(share, 1, 13), 2)[1:-1]
        return top * shares, torque / shares
    return np.array([top * share, top]), np.full(2, torque)


def gearbox_chart(candidate: Candidate) -> Chart:
    """A rating is read for this duty's speed, so its line does not reach beyond that."""
    problem, _, working, _ = basis(candidate)
    cycle, top, torque = (
        problem.demand.cycle,
        candidate.output_speed or math.nan,
        working.number(rule_names.LOAD_TORQUE),
    )
    hardest = top
    if cycle is None:
        speeds, torques = _steady(candidate, top, 1)
        chart = Chart((speeds, torques * (torque / torques.max())))
        hardest = speeds[0] if torques[0] > torques[-1] else top
    else:
        speeds, rows = _segments(cycle, problem.facts["load.torque_scale"])
        chart = Chart((speeds, np.abs(rows["segment.torque"])), _is_scattered(cycle))
    fastest = next((check for check in candidate.checks if check.rule == rule_names.INPUT_SPEED_RULE), None)
    if (
        fastest
        and fastest.limit
        and fastest.demand == working.number(rule_names.INPUT_SPEED)
        and not working.method.own_motor
    ):
        chart.top_speed = fastest.limit / (candidate.ratio or math.nan)
    reach = np.fmin(top, chart.top_speed)
    # A unit that comes with its motor is rated as a whole, at its output.
    for check in _rated(candidate, "gearbox", *(["motor"] if working.method.own_motor else [])):
        if math.isnan(top) or not _has_figures(check, "Nm", *(["kW"] if check.part == "motor" else [])):
            chart.left_out.append(check)
            continue
        assert check.demand and check.limit and check.utilisation
        demand, limit = (check.demand, check.limit) if check.unit == "Nm" else (torque, torque / check.utilisation)
        read = {node.text for node in working.reads(working.method.rules[check.rule].check, set())}
        speed = working.number("cycle.mean_speed") if cycle and "cycle.mean_torque" in read else hardest
        chart.limits.append(Limit(check, speed, demand, limit, (np.array([0, reach]), np.full(2, limit))))
    return chart


class _Motor:
    def __init__(self, candidate: Candidate):
        self.candidate, self.number = candidate, basis(candidate).working.number
        self.problem, self.speed = basis(candidate).problem, self.number(rule_names.INPUT_SPEED)
        self.top = self.number(rule_names.TOP_SPEED)
        self.is_fixed = self.number(rule_names.IS_FIXED_SPEED) == 1
        """On the mains its torque is known at one speed alone."""

    def _supposing(self, rule: str, name: str, speeds: Floats) -> _Supposing:
        return _Supposing(self.candidate, rule, {name: speeds, rule_names.INPUT_SPEED: np.maximum(speeds, self.speed)})

    def _speeds(self, *own: float) -> Floats:
        top = self.speed if math.isnan(self.top) else self.top
        corners = np.array([self.number("motor.speed"), *own])
        return np.union1d(np.linspace(0, top, CURVE_POINTS), corners[corners <= top])

    def _peaks(self, rule: str, speeds: Floats) -> Floats:
        at = self._supposing(rule, rule_names.SEGMENT_SPEED, speeds)
        level = at.each(rule_names.MOTOR_PEAK)
        return np.where(
            at.each(rule_names.PEAK_VARIES) == 1, np.minimum(level, at.each(rule_names.SEGMENT_PEAK)), level
        )

    def peak(self, check: Check) -> Limit:
        """At the point of the cycle that comes nearest to the curve. A peak that is only stated stands at rest."""
        assert check.utilisation and check.demand and check.limit
        rows = {name: own for name, own in self.problem.facts.items() if name.startswith("segment.")}
        at = _Supposing(self.candidate, check.rule, rows)
        speeds, torques = at.each(rule_names.SEGMENT_SPEED), at.each(rule_names.SEGMENT_TORQUE)
        allowed = self._peaks(check.rule, speeds)
        worst = int(np.argmax(torques / allowed))
        curve = (along := self._speeds(speeds[worst]), self._peaks(check.rule, along))
        if math.isclose(torques[worst] / allowed[worst], check.utilisation, rel_tol=1e-6):
            return Limit(check, speeds[worst], torques[worst], allowed[worst], curve)
        return Limit(check, 0, check.demand, check.limit, curve)

    def continuous(self, check: Check) -> Limit | None:
        """None where the motor has no figure for it."""
        assert check.utilisation
        speed = self.number(rule_names.HEATING_SPEED)
        speeds = self._speeds(speed)
        torques = self._supposing(check.rule, rule_names.HEATING_SPEED, speeds).each(rule_names.MOTOR_CONTINUOUS)
        if check.unit == "kW":
            torques = np.minimum(torques, np.fmin(self.number("motor.torque_limit"), math.inf))
        if math.isnan(allowed := float(np.interp(speed, speeds, torques))):
            return None
        return Limit(check, speed, check.utilisation * allowed, allowed, (speeds, torques))

    def at_one_speed(self, check: Check) -> Limit:
        """A power is drawn as the torque that it is at the running speed."""
        assert check.demand and check.limit
        scale = 1 if check.unit == "Nm" else RPM_NM_PER_KW / self.speed
        is_referred = (
            check.rule == rule_names.MOTOR_OVERLOAD_RULE and not self.is_fixed
        )  # its demand is scaled to the torque at rest
        return Limit(check, 0 if is_referred else self.speed, check.demand * scale, check.limit * scale)

    def limits(self, checks: list[Check]) -> Iterator[Limit]:
        heating = rule_names.MOTOR_RMS_RULE if self.problem.demand.cycle else rule_names.MOTOR_POWER_RULE
        usual = next((check.utilisation or 0 for check in checks if check.rule == heating), 0)
        for check in checks:
            if (
                check.rule == rule_names.MOTOR_OVERLOAD_RULE
                and check.status == "pass"
                and (check.utilisation or 0) < usual + 0.02
            ):
                continue
            if not self.is_fixed and check.rule == rule_names.MOTOR_PEAK_RULE:
                yield self.peak(check)
            elif not self.is_fixed and check.rule == heating and (limit := self.continuous(check)):
                yield limit
            else:
                yield self.at_one_speed(check)
        for check in self.candidate.checks:
            matters = check.rule == rule_names.STARTING_RULE and (self.is_fixed or check.status != "pass")
            if matters and check.utilisation and (allowed := self.number(rule_names.STARTING_TORQUE)) > 0:
                yield Limit(check, 0, check.utilisation * allowed, allowed)

    def load(self) -> tuple[Floats, Floats]:
        if (cycle := self.problem.demand.cycle) is None:
            speeds, torques = _steady(
                self.candidate, self.speed, self.number(rule_names.NEEDED_POWER) * RPM_NM_PER_KW / self.speed
            )
            if speeds[0] < speeds[1]:
                torques[0] *= self.number(rule_names.EFFICIENCY) / self.number(rule_names.SLOW_EFFICIENCY)
            return speeds, torques
        speeds, rows = _segments(cycle, self.problem.facts["load.torque_scale"])
        torques = _Supposing(self.candidate, rule_names.MOTOR_PEAK_RULE, rows).each(rule_names.SEGMENT_TORQUE)
        return speeds * (self.candidate.ratio or math.nan), torques


def motor_chart(candidate: Candidate) -> Chart | None:
    """None for a bare gearbox, and for a unit that comes with its motor."""
    motor, checks = _Motor(candidate), _rated(candidate, "motor")
    drawn = [check for check in checks if _has_figures(check, "Nm", "kW")]
    if basis(candidate).working.method.own_motor or not drawn or not motor.speed > 0:
        return None
    with np.errstate(all="ignore"):
        return Chart(
            motor.load(),
            _is_scattered(motor.problem.demand.cycle),
            sorted(motor.limits(drawn), key=lambda limit: limit.curve is None),
            math.nan if motor.is_fixed else motor.top,
            [check for check in checks if check not in drawn],
        )
