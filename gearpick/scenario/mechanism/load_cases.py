"""A load on a slope or a rope is checked full and empty, up and down, and each rule takes its worst case."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..cycle.segments import Cycle
from ..cycle.worst_cases import heating
from .bodies.body import incline_of
from .kinds import CONTINUOUS, TURNING
from .moves.trapezoid import way_of
from .schema import Mechanism, Move

Row = tuple[float, float, float, float, float, float]
"""Time, speed, end speed, torque, radial load and axial load, at the gearbox."""


@dataclass(frozen=True, eq=False)
class Run:
    """The moves once through, with one load. `way` is −1 where they are made backwards."""

    load: str
    way: int
    moves: tuple[Move, ...]


def _ways(move: Move) -> set[int]:
    return {1, -1} if move.out_and_back else {way_of(move)}


def _full(moves: Sequence[Move]) -> tuple[Move, ...]:
    """What is only said to be carried one way may have to be carried the other."""
    carried = {way for one in moves if one.payload for way in _ways(one)}
    most = max(one.payload for one in moves)
    return tuple(one if _ways(one) & carried else one.model_copy(update={"payload": most}) for one in moves)


def runs_of(mechanism: Mechanism, moves: Sequence[Move]) -> list[Run]:
    """Where gravity has no part, or acts at its worst throughout, the moves as stated are the worst."""
    has_payload = any(one.payload for one in moves)
    hangs = mechanism.kind not in (*TURNING, *CONTINUOUS) and (incline_of(mechanism) or mechanism.counterweight)
    if not (hangs and (has_payload or mechanism.counterweight)):
        return [Run("", 1, tuple(moves))]
    returns = mechanism.kind != "conveyor"
    empty = tuple(one.model_copy(update={"payload": 0}) for one in moves)
    loads = {"full": _full(moves) if returns else tuple(moves), "empty": empty} if has_payload else {"": tuple(moves)}
    is_one_way = len({way for one in moves for way in _ways(one)}) == 1
    return [Run(load, way, own) for load, own in loads.items() for way in (1, -1)[: 1 + (is_one_way and returns)]]


def _rising(mechanism: Mechanism, rows: Sequence[Row]) -> Iterator[bool]:
    """For each row, whether the load goes up. A rest belongs to the move before it."""
    speed = 0.0
    for row in rows:
        speed = row[1] + row[2] or speed
        yield (speed > 0) == (incline_of(mechanism) >= 0)


def _going(load: str, rises: bool) -> str:
    return f"{load} going {'up' if rises else 'down'}".strip()


def cases_of(mechanism: Mechanism, runs: Mapping[Run, list[Row]]) -> dict[str, list[Row]]:
    """Each case by its name. Moves that go both ways are also made with the load on for one way only."""
    rising = {run: list(_rising(mechanism, rows)) for run, rows in runs.items()}
    first, *others = runs
    if len(set(rising[first])) == 1:
        return {_going(run.load, rising[run][0]): rows for run, rows in runs.items()}
    if not others:
        return {first.load: runs[first]}
    full, empty = runs.values()
    pairs = list(zip(full, empty, rising[first], strict=True))
    return {
        "full both ways": full,
        "empty both ways": empty,
        "full up with empty down": [loaded if rises else light for loaded, light, rises in pairs],
        "empty up with full down": [light if rises else loaded for loaded, light, rises in pairs],
    }


def worst_named(
    mechanism: Mechanism, runs: Mapping[Run, list[Row]], cycles: Mapping[str, Cycle], weights: Mapping[Run, float]
) -> str:
    """Which case decides what. `weights` are gravity's torques; a steady move has no `cycles`."""
    torques = (
        ((round(abs(row[3]), 9), row[3] * row[1] > 0), _going(run.load, rises))  # of equals, where the motor drives
        for run, rows in runs.items()
        for row, rises in zip(rows, _rising(mechanism, rows), strict=True)
    )
    worst = {"the peak torque" if cycles else "the torque": max(torques, key=lambda one: one[0])[1]}
    if cycles:
        worst["the mean torque"] = max(cycles, key=lambda name: cycles[name].figures["mean_torque"])
        worst["the motor's heat"] = max(cycles, key=lambda name: heating(cycles[name]))
    if any(one.figures["braking_power"] for one in cycles.values()):
        worst["the power given back"] = max(cycles, key=lambda name: cycles[name].figures["braking_power"])
    if any(weights.values()) and (load := max(weights, key=weights.__getitem__).load):
        worst["the brake"] = load
    loads = ["full and empty"] * any(run.load for run in runs)
    ways = ["up and down"] * (len({rises for rows in runs.values() for rises in _rising(mechanism, rows)}) > 1)
    named = "; ".join(f"for {what}, {name}" for what, name in worst.items())
    return f"It is checked {', '.join(loads + ways)}. The worst case is: {named}."
