"""A move whose ramps are given by their acceleration, so that their times follow from the top speed."""

import math
from typing import NamedTuple

from ....base.quantities import show
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..schema import Move, Turn
from .trapezoid import (
    AGREEMENT,
    RATES,
    Trapezoid,
    enter_distance,
    enter_speed,
    said,
    stated_distance,
    stated_speed,
    way_of,
)


class Ramp(NamedTuple):
    """It has a rate, a time or both. `keys` and `symbols` are those of the two."""

    name: str
    rate: float | None
    time: float | None
    keys: tuple[str, str]
    symbols: tuple[str, str]

    def lasts(self, speed: float) -> float:
        return speed / self.rate if self.rate else self.time or 0


def _ramps(move: Move) -> tuple[Ramp, Ramp]:
    """A ramp of which nothing is said is like the other."""
    up = Ramp("accelerate", move.acceleration, move.accelerate, ("acceleration", "accelerate"), ("aa", "ta"))
    down = Ramp("stop", move.deceleration, move.decelerate, ("deceleration", "decelerate"), ("ad", "td"))
    if not (up.rate or up.time):
        return up._replace(rate=down.rate), down
    return up, down if down.rate or down.time else down._replace(rate=up.rate)


def _contradiction(move: Move, why: str, blamed: str, *keys: str) -> Invalid:
    """With no `keys`, it names every figure of the move."""
    named = said(move, *(keys or ("distance", "speed", *RATES, "accelerate", "decelerate", "run", "time")))
    return Invalid(f"{named} contradict each other: {why}", blamed)


def _speed_text(move: Move, speed: float) -> str:
    return show(speed * 30 / math.pi, "speed") if isinstance(move, Turn) else show(speed * 1000, "travel_speed")


def _covering(move: Move, ramps: tuple[Ramp, Ramp], run: float | None) -> tuple[float, str]:
    """The speed that covers the distance, and its formula: with this time at speed, or with None in the whole time.

    The ramps take v × `slope` + `fixed` together, and cover half as much as they would at speed.
    """
    distance, slope = stated_distance(move), sum(1 / ramp.rate for ramp in ramps if ramp.rate)
    fixed = sum(ramp.time or 0 for ramp in ramps if not ramp.rate)
    rates = f"({' + '.join(f'1 / {ramp.symbols[0]}' for ramp in ramps if ramp.rate)})"
    halves = [f"{ramp.symbols[1]} / 2" for ramp in ramps if not ramp.rate]
    if run is None:
        spare, text = (move.time or 0) - fixed / 2, f"({' − '.join(('t', *halves))})" if halves else "t"
        root = math.sqrt(max(0, spare**2 - 2 * distance * slope))
        return 2 * distance / (spare + root), f"2 × x / ({text} + √({text}² − 2 × x × {rates}))"
    if not (run or fixed):
        return math.sqrt(2 * distance / slope), f"√(2 × x / {rates})"
    spare, text = run + fixed / 2, f"({' + '.join(['tk'] * bool(run) + halves)})" if halves else "tk"
    root = math.sqrt(spare**2 + 2 * distance * slope)
    return 2 * distance / (spare + root), f"2 × x / ({text} + √({text}² + 2 × x × {rates}))"


def _top_speed(move: Move, ramps: tuple[Ramp, Ramp], sheet: Derivation) -> tuple[float, str | None]:
    speed, formula = stated_speed(move), None
    timed = [ramp for ramp in ramps if ramp.rate and ramp.time]
    for ramp in timed:
        reached = (ramp.rate or 0) * (ramp.time or 0)
        if not speed:
            speed, formula = reached, " × ".join(ramp.symbols)
        elif not math.isclose(speed, reached, rel_tol=AGREEMENT):
            why = f"that {ramp.keys[0]} and time make {_speed_text(move, reached)}"
            raise _contradiction(move, why, ramp.keys[0], "speed", *(key for one in timed for key in one.keys))
    if timed or not move.distance:
        return speed, formula
    triangle = _covering(move, ramps, 0)
    if speed:
        if move.run or speed <= triangle[0]:
            return speed, None
        if not math.isclose(speed, triangle[0], rel_tol=AGREEMENT):
            reached_text = _speed_text(move, triangle[0])
            sheet.notes.append(f"The move is too short to reach its speed. It is sized for its peak, {reached_text}.")
        return triangle
    if move.run is not None:
        return _covering(move, ramps, move.run)
    if move.time is None:
        sheet.assumptions.append("no time at constant speed")
        return triangle
    least = sum(ramp.lasts(triangle[0]) for ramp in ramps)
    if move.time < least * (1 - AGREEMENT):
        raise _contradiction(move, f"that distance takes at least {show(least, 'time')}", "time")
    return _covering(move, ramps, None) if move.time > least * (1 + 1e-9) else triangle


def _run(move: Move, speed: float, both: float, sheet: Derivation) -> tuple[float, str | None]:
    """The time at speed, and its formula. `both` is the time of the two ramps."""
    if move.run is not None:
        return move.run, None
    if move.distance:
        run = stated_distance(move) / speed - both / 2
        formula = f"x / {'ω' if isinstance(move, Turn) else 'v'} − (ta + td) / 2"
    elif move.time:
        run, formula = move.time - both, "t − ta − td"
    else:
        sheet.assumptions.append("no time at constant speed")
        return 0, None
    return (run, formula) if run > 1e-9 * both else (0, None)


def _check(move: Move, shape: Trapezoid) -> None:
    both, turns = shape.accelerate + shape.decelerate, isinstance(move, Turn)
    covered = abs(shape.speed) * (shape.run + both / 2)
    if move.distance and not math.isclose(stated_distance(move), covered, rel_tol=AGREEMENT):
        length = show(math.degrees(covered), "angle") if turns else show(covered * 1000, "length")
        why = f"the others give a distance of {length}" if shape.run else f"the ramps alone cover {length}"
        raise _contradiction(move, why, "distance")
    if move.time and not math.isclose(move.time, both + shape.run, rel_tol=AGREEMENT):
        time = show(both + shape.run, "time")
        raise _contradiction(move, f"the phases add up to {time}" if shape.run else f"the ramps take {time}", "time")


def by_rates(move: Move, sheet: Derivation, title: str) -> Trapezoid:
    """`title` is that of the top speed. Raises Invalid, naming the figures that contradict each other."""
    ramps, (symbol, unit) = _ramps(move), ("ω", "rad/s²") if isinstance(move, Turn) else ("v", "m/s²")
    for ramp in ramps:
        if ramp.rate:
            sheet.let(ramp.keys[0].capitalize(), ramp.symbols[0], ramp.rate, unit)
        if ramp.time:
            sheet.let(f"Time to {ramp.name}", ramp.symbols[1], ramp.time, "s")
    if move.distance:
        enter_distance(move, sheet)
    if move.time:
        sheet.let("Time of the move", "t", move.time, "s")
    if move.run is not None:
        sheet.let("Time to run", "tk", move.run, "s")
    speed, formula = _top_speed(move, ramps, sheet)
    enter_speed(move, speed, sheet, title, formula)
    up, down = (ramp.time or ramp.lasts(speed) for ramp in ramps)
    for ramp, time in zip(ramps, (up, down), strict=True):
        if not ramp.time:
            sheet.let(f"Time to {ramp.name}", ramp.symbols[1], time, "s", f"{symbol} / {ramp.symbols[0]}")
    run, formula = _run(move, speed, up + down, sheet)
    if move.run is None:
        sheet.let("Time to run", "tk", run, "s", formula)
    sheet.assumptions += ["the acceleration the mean over its S-curve"] * bool(move.s_curve)
    shape = Trapezoid(way_of(move) * speed, up, run, down)
    _check(move, shape)
    return shape
