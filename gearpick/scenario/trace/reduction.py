"""From a recording to the cycle at the gearbox output, with what was taken as a pause and as the cycle."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from ...base.errors import InputError, hinted, missing, quoted
from ...base.quantities import show
from ...base.sentences import said
from ...base.units import KINDS, convert
from ...inputs.files import File
from ...inputs.schema import Invalid
from ..cycle.segments import Cycle, Floats
from ..derivation import Derivation
from .layout import ROLE_KINDS, with_unit
from .motion import (
    STANDSTILL,
    Moves,
    accelerations,
    find_moves,
    find_repetition,
    largest,
    noise_of,
    resolution_of,
    slopes,
)
from .reading import Recording, Signal, read_recording
from .schema import Trace

FEWEST_SAMPLES = 4
INSTANT = 1e-9
LONGEST_STEP = 0.5
"""With samples this far apart or more, a time without a unit may as well be in ms as in s."""
POSITION_NOISE = 0.001
"""The share of the top speed that a position's noise may leave in the speed."""
CREEP = 0.002
"""A pause with a mean speed above this share of the top speed is pointed out."""


class Samples(NamedTuple):
    """The output's speed, its noise and its acceleration, and the recorded torque in Nm, on one clock."""

    time: Floats
    speed: Floats
    noise: float
    acceleration: Floats
    torque: Floats


def _scaled(values: Floats, size: float) -> Floats:
    return values if size == 1 else values * size


def _size(unit: str, role: str, heading: str) -> tuple[str, float]:
    """Which kind a unit is of, and its size."""
    for kind in (kinds := ROLE_KINDS[role]):
        if unit and (size := convert(1, unit, kind)) is not None:
            return kind, size
    found = f"the unit {quoted(unit)} is not known" if unit else "no unit is given"
    allowed = ", ".join(KINDS[kind].allowed for kind in kinds)
    example = f"'{with_unit(heading, KINDS[kinds[0]].unit)}'"
    raise Invalid(
        hinted(
            f"{found} for {quoted(heading)}; name the column as {example}. ",
            f"Allowed: {allowed}",
        ),
        "trace",
        role,
    )


def _or_assumed(unit: str, usual: str, role: str, result: Derivation) -> str:
    result.assumptions += [] if unit else [f"the recorded {role} in {usual}"]
    return unit or usual


def _distinct(signal: Signal, seconds: float, trace: Trace, file: str) -> tuple[Floats, Floats]:
    """The samples from the trace's start to its end. Of those with one time stamp, the largest stays."""
    time, values = signal.time, signal.values
    if len(time) and (same := time[1:] == time[:-1]).any():
        first = np.flatnonzero(np.append(True, ~same))
        highest, lowest = np.maximum.reduceat(values, first), np.minimum.reduceat(values, first)
        time, values = time[first], np.where(highest >= -lowest, highest, lowest)
    if len(time) < FEWEST_SAMPLES:
        raise InputError(f"fewer than {FEWEST_SAMPLES} samples at different times", file, key=signal.channel.heading)
    time = _scaled(time, seconds)
    start = 0 if trace.start is None else np.searchsorted(time, trace.start)
    kept = slice(start, None if trace.end is None else np.searchsorted(time, trace.end, side="right"))
    if len(time[kept]) < FEWEST_SAMPLES:
        span = f"{show(time[0], 'time')} to {show(time[-1], 'time')}"
        raise Invalid(
            hinted("too few samples are left. ", f"Allowed: within {span}"), "trace", "start" if trace.start else "end"
        )
    return time[kept], values[kept]


def _to_rpm(kind: str, size: float, trace: Trace) -> float:
    """From a unit of speed, or of position a second, to rpm at the output."""
    if kind in ("angle", "speed"):
        return size / (6 if kind == "angle" else 1) / (trace.ratio or 1)
    if trace.lead is None:
        raise Invalid(
            missing("a linear speed or position needs the travel for one turn of the output"), "trace", "lead"
        )
    return size * 60 / trace.lead


def _motion(
    recording: Recording, trace: Trace, time: Floats, values: Floats, result: Derivation
) -> tuple[Floats, float, Floats]:
    """The output's speed in rpm, its noise, and the acceleration."""
    channel = recording.motion.channel
    if not recording.is_position:
        # TwinCAT gives speeds in the axis's own units, and a lead suggests a linear speed.
        doubtful = trace.lead or channel.clock is not None
        unit = channel.unit if doubtful else _or_assumed(channel.unit, "rpm", "speed", result)
        speed = values * _to_rpm(*_size(unit, "speed", channel.heading), trace)
        return speed, (noise := noise_of(speed)), accelerations(time, speed, noise)
    kind, size = _size(channel.unit, "position", channel.heading)
    if kind == "angle" and largest(np.diff(values)) * size > 180 and np.ptp(values) * size <= 360:
        values = np.unwrap(values, period=360 / size)
        result.notes.append("The position was taken to wrap round at a full turn.")
    values, steps = values * _to_rpm(kind, size, trace), np.diff(time)
    blur = noise_of(np.diff(values) / steps) * float(np.median(steps)) / 1.8  # third differences: √(20 / 6)
    found = slopes(time, values, max(blur, resolution_of(values) / 12**0.5), POSITION_NOISE)
    acceleration = accelerations(found.time, found.slope, found.jitter)
    return np.interp(time, found.time, found.slope), found.jitter, np.interp(time, found.time, acceleration)


def _torque_size(recording: Recording, trace: Trace, result: Derivation) -> float:
    channel = recording.torque.channel
    usual = "%" if trace.rated_torque else "Nm"
    unit = channel.unit if channel.clock is not None else _or_assumed(channel.unit, usual, "torque", result)
    kind, size = _size(unit, "torque", channel.heading)
    if kind == "percent" and trace.rated_torque is None:
        raise Invalid(missing("the torque is in percent, so say what 100 % is"), "trace", "rated_torque")
    if kind != "percent" and trace.rated_torque is not None:
        result.warnings.append(f"the recorded torque is in {unit}, so the torque of 100 % that is given is not used")
    return size * (trace.rated_torque or 0) if kind == "percent" else size


def _seconds(recording: Recording, result: Derivation) -> float:
    unit, time = recording.time_unit, recording.motion.time
    if not unit and not (len(time) > 1 and time[-1] - time[0] >= LONGEST_STEP * (len(time) - 1)):
        unit = _or_assumed(unit, "s", "time", result)
    return _size(unit, "time", recording.time_heading)[1]


def clean_samples(recording: Recording, trace: Trace, file: str, result: Derivation) -> Samples:
    """On a clock that keeps every sample of both channels."""
    seconds = _seconds(recording, result)
    clock, motion = _distinct(recording.motion, seconds, trace, file)
    speed, noise, acceleration = _motion(recording, trace, clock, motion, result)
    time, torque = _distinct(recording.torque, seconds, trace, file)
    if recording.motion.time is not recording.torque.time and not np.array_equal(time, clock):
        both = np.union1d(time, clock)
        speed, acceleration = np.interp(both, clock, speed), np.interp(both, clock, acceleration)
        time, torque = both, np.interp(both, time, torque)
    return Samples(time, speed, noise, acceleration, torque * _torque_size(recording, trace, result))


def _at_output(torque: Floats, speed: Floats, acceleration: Floats, trace: Trace, result: Derivation) -> Floats:
    if trace.ratio is None:
        result.assumptions.append("a recording made at the gearbox output")
        return torque
    if trace.motor_inertia:
        torque = torque - trace.motor_inertia * trace.ratio * acceleration
    else:
        result.assumptions.append("all the motor's torque reaches the gearbox, that for its own rotor too")
    if trace.efficiency is None:
        result.assumptions.append("no losses between the motor and the output")
        return torque * trace.ratio
    return np.asarray(torque * trace.ratio * trace.efficiency ** np.sign(torque * speed))


def _weights(time: Floats) -> Floats:
    """The time that each sample stands for."""
    weights = np.empty(len(time))
    np.subtract(time[2:], time[:-2], out=weights[1:-1])
    weights[0], weights[-1] = time[1] - time[0], time[-1] - time[-2]
    weights *= 0.5
    return weights


def _travels(speed: Floats, weights: Floats, moves: Moves, top: float, result: Derivation) -> Floats:
    """Each move's n·t. Travel in the pauses between them is pointed out."""
    edges = np.unique(np.concatenate([[0], moves.first, moves.end[moves.end < len(speed)]]))
    travels, times = np.add.reduceat(speed * weights, edges), np.add.reduceat(weights, edges)
    is_move = np.isin(edges, moves.first)
    creeping = ~is_move & (np.abs(travels) > CREEP * top * times)
    if times[creeping].sum() > 0.1 * times[is_move].sum():
        creep = show(np.abs(travels[creeping]).sum() / times[creeping].sum(), "speed")
        result.assumptions.append(
            said("a drift of {creep} between moves is a pause (lower {@trace.standstill} if not)", lambda _: creep)
        )
    return np.asarray(travels[is_move])


def _cycle(samples: Samples, trace: Trace, result: Derivation) -> Cycle:
    time, speed, noise, acceleration, torque = samples
    top = largest(speed)
    standstill = (
        float(np.clip(5 * noise, STANDSTILL[0] * top, STANDSTILL[1] * top))
        if trace.standstill is None
        else trace.standstill
    )
    if top <= standstill or not max(top, largest(torque)) < 1e12:
        raise Invalid("nothing moves in this recording, or its figures are beyond 1e12", "trace", "file")
    moves, weights = find_moves(speed, standstill), _weights(time)
    travels, resting = _travels(speed, weights, moves, top, result), ~moves.moving
    speed[resting] = acceleration[resting] = 0
    torque = _at_output(torque, speed, acceleration, trace, result)
    found = None if trace.cycles else find_repetition(time, travels, moves)
    pause = said(" were taken as a pause ({@trace.standstill}).")
    result.notes.append(f"Speeds up to {show(standstill, 'speed')}" + pause)
    if found:
        # What lies outside the whole cycles lasts an instant: it counts for peaks, and not for means.
        weights[: found.first] = weights[found.end :] = INSTANT * found.time / len(time)
        inside, rest = weights[found.first : found.end], resting[found.first : found.end]
        if rest.any() and (missing := found.time - inside.sum()) > 0:  # the recording ends in the last pause
            np.multiply(inside, 1 + missing / inside.sum(where=rest), out=inside, where=rest)
        cycles, starts = found.cycles, found.moves
        taken = f"{cycles} cycle{'s' * (cycles > 1)} of {show(found.time / cycles, 'time')}"
        taken += f", with {starts} move{'s' * (starts > 1)} a cycle"
        result.notes.append(
            f"From {show(time[found.first], 'time')} on, the recording holds {taken}; peaks are from all of it."
        )
    else:
        forward = int(np.count_nonzero(speed[moves.first] > 0))
        cycles = int(trace.cycles or max(forward, len(moves.first) - forward))
        starts = 0 if moves.moving.all() and len(moves.first) == 1 else -(-len(moves.first) // cycles)
        taken = "one cycle" if cycles == 1 else f"{cycles} cycles"
        why = (
            ""
            if trace.cycles or cycles == 1
            else said(", one for each move the same way, since they do not repeat ({@trace.cycles})")
        )
        result.notes.append(
            f"The whole recording, {show(time[-1] - time[0], 'time')} with its pauses, was taken as {taken}" + why + "."
        )
    if np.einsum("i,i", torque, speed) < -0.5 * np.sqrt(
        np.einsum("i,i", torque, torque) * np.einsum("i,i", speed, speed)
    ):
        result.assumptions.append("a load that mostly drives the motor, as the signs in the recording say")
    unknown = np.broadcast_to(np.nan, time.shape)
    return Cycle(weights, speed, speed, torque, unknown, unknown, repeats=cycles, measured=(acceleration, starts))


@lru_cache(maxsize=2)
def derive_trace(file: File, trace: Trace) -> Derivation:
    """Raises InputError for the file's faults, and Invalid for the scenario's."""
    result, recording = Derivation(), read_recording(file, trace)
    result.warnings += recording.warnings
    samples = clean_samples(recording, trace, file.name, result)
    names = " and ".join(quoted(signal.channel.heading) for signal in (recording.motion, recording.torque))
    result.notes.append(f"Read {len(samples.time):,} samples of {names} from {file.name}.")
    result.cycle = _cycle(samples, trace, result)
    return result
