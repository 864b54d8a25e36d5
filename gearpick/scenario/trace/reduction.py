"""From a recording to the cycle at the gearbox output, with what was taken as a pause and as the cycle."""

import math
from functools import lru_cache

import numpy as np

from ...inputs.errors import InputError, quoted
from ...inputs.files import File
from ...inputs.quantities import show
from ...inputs.schema import Invalid
from ...inputs.units import KINDS, convert
from ..cycle import Cycle, Floats
from ..derivation import Derivation
from .motion import STANDSTILL, accelerations, find_moves, find_repetition, noise_of, slopes, spread
from .reading import Recording, Signal, read_recording
from .schema import Trace

FEWEST_SAMPLES = 4
INSTANT = 1e-9


def _size(unit: str, kinds: tuple[str, ...], role: str, heading: str) -> tuple[str, float]:
    """Which of the kinds a unit is of, and its size."""
    for kind in kinds:
        if unit and (size := convert(1, unit, kind)) is not None:
            return kind, size
    found = f"the unit {quoted(unit)} is not known" if unit else "no unit is given"
    allowed = ", ".join(KINDS[kind].allowed for kind in kinds)
    raise Invalid(
        f"{found} for {quoted(heading)}; name it as in '{role}: NAME [{KINDS[kinds[0]].unit}]'. Allowed: {allowed}",
        "trace",
        role,
    )


def _or_assumed(unit: str, usual: str, role: str, result: Derivation) -> str:
    result.assumptions += [] if unit else [f"the recorded {role} in {usual}"]
    return unit or usual


def _distinct(signal: Signal, seconds: float, file: str) -> tuple[Floats, Floats]:
    """Of samples with one time stamp, the largest stays."""
    time, values = signal.time, signal.values
    if len(time) and (same := time[1:] == time[:-1]).any():
        first = np.flatnonzero(np.append(True, ~same))
        highest, lowest = np.maximum.reduceat(values, first), np.minimum.reduceat(values, first)
        time, values = time[first], np.where(highest >= -lowest, highest, lowest)
    if len(time) < FEWEST_SAMPLES:
        raise InputError(f"fewer than {FEWEST_SAMPLES} samples at different times", file, key=signal.channel.heading)
    return time * seconds, values


def _speed(recording: Recording, trace: Trace, time: Floats, values: Floats, result: Derivation) -> Floats:
    """In rpm at the output."""
    channel = recording.motion.channel
    if recording.is_position:
        kind, size = _size(channel.unit, ("angle", "length"), "position", channel.heading)
        if kind == "angle" and np.abs(np.diff(values * size)).max() > 180 and np.ptp(values * size) <= 360:
            values = np.unwrap(values, period=360 / size)
            result.notes.append("The position was taken to wrap round at a full turn.")
        slope, block = slopes(time, values, noise_of(np.diff(values)) / 2)
        values, size = spread(slope, block, len(time)), size / 6 if kind == "angle" else size
    else:
        kind, size = _size(
            _or_assumed(channel.unit, "rpm", "speed", result), ("speed", "travel_speed"), "speed", channel.heading
        )
    if kind in ("angle", "speed"):
        return values * (size / (trace.ratio or 1))
    if trace.lead is None:
        raise Invalid(
            "missing; a linear speed or position needs the travel for one turn of the output", "trace", "lead"
        )
    return values * (size * 60 / trace.lead)


def _torque_size(recording: Recording, trace: Trace, result: Derivation) -> float:
    channel = recording.torque.channel
    unit = _or_assumed(channel.unit, "%" if trace.rated_torque else "Nm", "torque", result)
    kind, size = _size(unit, ("torque", "percent"), "torque", channel.heading)
    if kind == "percent" and trace.rated_torque is None:
        raise Invalid("missing; the torque is in percent, so say what 100 % is", "trace", "rated_torque")
    return size * (trace.rated_torque or 0) if kind == "percent" else size


def _samples(recording: Recording, trace: Trace, file: str, result: Derivation) -> tuple[Floats, Floats, Floats]:
    """Time, output speed and recorded torque, on one clock that keeps every sample of the torque."""
    seconds = _size(_or_assumed(recording.time_unit, "s", "time", result), ("time",), "time", "time")[1]
    clock, motion = _distinct(recording.motion, seconds, file)
    speed = _speed(recording, trace, clock, motion, result)
    time, torque = _distinct(recording.torque, seconds, file)
    if not np.array_equal(time, clock):
        both = np.union1d(time, clock)
        time, speed, torque = both, np.interp(both, clock, speed), np.interp(both, time, torque)
    first = 0 if trace.start is None else np.searchsorted(time, trace.start)
    kept = slice(first, None if trace.end is None else np.searchsorted(time, trace.end, side="right"))
    if len(time[kept]) < FEWEST_SAMPLES:
        span = f"{show(time[0], 'time')} to {show(time[-1], 'time')}"
        raise Invalid(f"too few samples are left. Allowed: within {span}", "trace", "start" if trace.start else "end")
    return time[kept], speed[kept], torque[kept] * _torque_size(recording, trace, result)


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


def _cycle(time: Floats, speed: Floats, torque: Floats, trace: Trace, result: Derivation) -> Cycle:
    top, noise = float(np.abs(speed).max()), noise_of(speed)
    standstill = (
        float(np.clip(5 * noise, STANDSTILL[0] * top, STANDSTILL[1] * top))
        if trace.standstill is None
        else trace.standstill
    )
    if top <= standstill or not max(top, np.abs(torque).max()) < 1e12:
        raise Invalid("nothing moves in this recording, or its figures are beyond 1e12", "trace", "file")
    moves, acceleration = find_moves(speed, standstill), accelerations(time, speed, noise) * (math.pi / 30)
    speed, acceleration = speed * moves.moving, acceleration * moves.moving
    torque = _at_output(torque, speed, acceleration, trace, result)
    weights = np.diff(np.concatenate([time[:1], (time[1:] + time[:-1]) / 2, time[-1:]]))
    found = None if trace.cycles else find_repetition(time, np.append(0, np.cumsum(speed * weights)), moves)
    result.notes.append(f"Speeds up to {show(standstill, 'speed')} were taken as a pause (trace.standstill).")
    if found:
        # What lies outside the whole cycles lasts an instant: it counts for peaks, and not for means.
        weights[: found.first] = weights[found.end :] = INSTANT * found.time / len(time)
        if len(rest := np.flatnonzero(~moves.moving[found.first : found.end])):
            weights[found.first + rest] *= 1 + max(found.time - weights.sum(), 0) / weights[found.first + rest].sum()
        cycles, starts = found.cycles, found.moves
        taken = f"{cycles} cycles of {show(found.time / cycles, 'time')}, each with {starts} move{'s' * (starts > 1)}"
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
            else ", one for each move the same way, since they do not repeat (trace.cycles)"
        )
        result.notes.append(
            f"The whole recording, {show(time[-1] - time[0], 'time')} with its pauses, was taken as {taken}{why}."
        )
    if not (torque * speed > 0).any() and torque.any():
        result.assumptions.append("a load that drives the motor throughout, as the signs in the recording say")
    unknown = np.broadcast_to(np.nan, time.shape)
    return Cycle(weights, speed, speed, torque, unknown, unknown, repeats=cycles, measured=(acceleration, starts))


@lru_cache(maxsize=2)
def derive_trace(file: File, trace: Trace) -> Derivation:
    """Raises InputError for the file's faults, and Invalid for the scenario's."""
    result, recording = Derivation(), read_recording(file, trace)
    time, speed, torque = _samples(recording, trace, file.name, result)
    names = " and ".join(quoted(signal.channel.heading) for signal in (recording.motion, recording.torque))
    result.notes.append(f"Read {len(time):,} samples of {names} from {file.name}.")
    result.cycle = _cycle(time, speed, torque, trace, result)
    return result
