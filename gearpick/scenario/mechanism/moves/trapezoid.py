"""A move's speed and three times, from whichever of its times and its distance are given."""

import math
from dataclasses import dataclass

from ....base.errors import missing
from ....base.quantities import show
from ....base.sentences import key_within
from ....base.words import joined
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..schema import Move, Turn

AGREEMENT = 0.005
"""Figures that are given twice over must agree this well."""
RATES = ("acceleration", "deceleration")


@dataclass(frozen=True)
class Trapezoid:
    """`speed` is in m/s or rad/s, and signed. Distance = speed × (run + (accelerate + decelerate) / 2)."""

    speed: float
    accelerate: float
    run: float
    decelerate: float


def way_of(move: Move) -> int:
    return -1 if (move.speed or 0) < 0 or (move.distance or 0) < 0 else 1


def stated_speed(move: Move) -> float:
    """In m/s or rad/s; zero if there is none."""
    return abs(move.speed or 0) / (30 / math.pi if isinstance(move, Turn) else 1000)


def stated_distance(move: Move) -> float:
    """In m or rad; zero if there is none."""
    return math.radians(abs(move.distance or 0)) if isinstance(move, Turn) else abs(move.distance or 0) / 1000


def enter_speed(move: Move, speed: float, sheet: Derivation, title: str, formula: str | None = None) -> float:
    symbol, unit = ("ω", "rad/s") if isinstance(move, Turn) else ("v", "m/s")
    return sheet.let(title, symbol, abs(speed), unit, formula)


def enter_distance(move: Move, sheet: Derivation) -> float:
    return sheet.let("Distance", "x", stated_distance(move), "rad" if isinstance(move, Turn) else "m")


def said(move: Move, *keys: str) -> str:
    kinds = (
        {"speed": "speed", "distance": "angle"} | dict.fromkeys(RATES, "angular_acceleration")
        if isinstance(move, Turn)
        else {"speed": "travel_speed", "distance": "length"} | dict.fromkeys(RATES, "acceleration")
    )
    parts = [
        f"{key} {show(value, kinds.get(key, 'time'))}" for key in keys if (value := getattr(move, key)) is not None
    ]
    return joined(parts)


def _ramps(move: Move, speed: float | None, assumptions: list[str]) -> tuple[float, float]:
    ramp = move.accelerate or move.decelerate
    if ramp is None:
        at_speed = abs(move.distance) / speed if move.distance and speed else None
        if move.time and move.run is not None:
            ramp, keys = (move.time - move.run) / 2, ("time", "run")
        elif at_speed and move.time:
            ramp, keys = move.time - at_speed, ("distance", "speed", "time")  # type: ignore[assignment]
        elif at_speed and move.run is not None:
            ramp, keys = at_speed - move.run, ("distance", "speed", "run")  # type: ignore[assignment]
        elif move.time:
            assumptions.append("a third of the move's time for each ramp")
            return move.time / 3, move.time / 3
        else:
            rate, whole = key_within("move", "acceleration"), key_within("move", "time")
            hint = "give the time to accelerate, the " + rate + ", or the whole move's " + whole
            raise Invalid(missing(hint), "accelerate")
        if ramp <= 1e-9:
            raise Invalid(f"{said(move, *keys)} contradict each other: they leave no time to accelerate", keys[-1])
    return move.accelerate or ramp, move.decelerate or ramp


def _by_times(move: Move, assumptions: list[str]) -> Trapezoid:
    """Raises Invalid, naming the figures that contradict each other."""
    speed = move.speed and abs(move.speed) * (6 if isinstance(move, Turn) else 1)
    distance, (up, down) = move.distance and abs(move.distance), _ramps(move, speed, assumptions)
    ramps, length = ("accelerate", "decelerate"), "angle" if isinstance(move, Turn) else "length"
    if move.run is not None:
        run = move.run
    elif move.time:
        run = move.time - up - down
        if run < -1e-9:
            keys = ramps if move.accelerate or move.decelerate else ("distance", "speed")
            why = f"the ramps alone take {show(up + down, 'time')}"
            raise Invalid(f"{said(move, *keys, 'time')} contradict each other: {why}", "time")
    elif distance and speed:
        run = distance / speed - (up + down) / 2
        if run < -1e-9:
            why = f"the ramps alone cover {show(speed * (up + down) / 2, length)}"
            raise Invalid(f"{said(move, 'distance', 'speed', *ramps)} contradict each other: {why}", "distance")
    else:
        run = 0
        assumptions.append("no time at constant speed")
    run = run if run > 1e-9 else 0
    if move.time and not math.isclose(move.time, up + run + down, rel_tol=AGREEMENT):
        why = f"the phases add up to {show(up + run + down, 'time')}"
        raise Invalid(f"{said(move, *ramps, 'run', 'time')} contradict each other: {why}", "time")
    at_speed = run + (up + down) / 2
    if distance and speed and not math.isclose(distance, speed * at_speed, rel_tol=AGREEMENT):
        why = f"the others give a distance of {show(speed * at_speed, length)}"
        raise Invalid(
            f"{said(move, 'distance', 'speed', *ramps, 'run', 'time')} contradict each other: {why}", "distance"
        )
    top = (speed or (distance or 0) / at_speed) * way_of(move)
    return Trapezoid(math.radians(top) if isinstance(move, Turn) else top / 1000, up, run, down)


def by_times(move: Move, sheet: Derivation, title: str) -> Trapezoid:
    """`title` is that of the top speed."""
    shape = _by_times(move, sheet.assumptions)
    sheet.let("Time to accelerate", "ta", shape.accelerate, "s")
    sheet.let("Time to run", "tk", shape.run, "s")
    sheet.let("Time to stop", "td", shape.decelerate, "s")
    if move.speed is None:
        enter_distance(move, sheet)
    enter_speed(move, shape.speed, sheet, title, None if move.speed else "x / (tk + (ta + td) / 2)")
    return shape
