"""A drive stepped through time: run-up, winding temperature, stopping, holding and the grip of wheels.

It is written from physics and imports nothing of gearpick, so that it shares no formula with the rules. Units are SI,
with speeds in rad/s. Forward is up, and torques and speeds are at the motor unless they belong to a `Load` or `Move`.
"""

import math
from dataclasses import dataclass, replace
from itertools import pairwise

RPM = math.pi / 30

SADDLE = 0.7
"""Pull-up over starting torque. The least that IEC 60034-12 asks of design N is about this share."""
INVERTER_OVERLOAD = 1.5
"""The current limit of an inverter for constant torque, as a multiple of the motor's rated torque."""
LONGEST_START = 20.0
"""Seconds. A motor relay of trip class 20 has opened by then, so a longer start is a stall."""
LAG = 0.05
"""How far a controlled drive may fall behind, as a share of its top speed. A worm's breakaway costs a little."""

WINDING_LIMIT = 145.0
"""°C, mean of the winding. Class F insulation allows 105 K over 40 °C, which leaves 10 K for the hottest spot."""
RATED_RISE = {"induction": 80.0, "servo": 100.0}
"""K at rated load. Standard motors are built to class F and used to class B; servos are rated near the limit."""
STILL_COOLING = 1 / 3
"""What a self-cooled motor sheds with its fan still. Such motors cool 2 to 4 times more slowly than they heat."""

BRAKE_DELAY = 0.15
"""Seconds with no torque at all. A spring brake switched on the AC side is this slow; on the DC side it is faster."""
BRAKE_WEAR = 0.8
"""The share of its torque that a brake is sure to give: linings are sold with a tolerance of about 20 %."""
LONGEST_STOP = 5.0
"""Seconds. A load that still moves by then is sliding through the brake."""


def along(points, x):
    """Straight lines between points, level beyond the last."""
    for (x0, y0), (x1, y1) in pairwise(points):
        if x <= x1:
            return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
    return points[-1][1]


@dataclass(frozen=True)
class Motor:
    kind: str
    power: float
    speed: float
    inertia: float
    peak_torque: float
    starting_torque: float = 0.0
    synchronous: float = 0.0
    max_speed: float = 0.0

    @property
    def torque(self):
        return self.power / self.speed

    @property
    def losses(self):
        """Watts at rated load: an efficiency of 64 % at 0.18 kW, 85 % at 4 kW and 92 % at 30 kW, as in class IE1."""
        return 0.3 * self.power * (self.power / 1000) ** -0.37

    @property
    def time_constant(self):
        """Seconds, at the short end of what is usual, since a short one punishes a long overload.

        An induction motor has 10 min at 0.18 kW and 35 min at 30 kW. A servo's winding has 2 min at 50 W and 9 min at
        5 kW.
        """
        kilowatts = self.power / 1000
        return 900 * kilowatts**0.25 if self.kind == "induction" else 310 * kilowatts**0.33

    @property
    def breakdown_speed(self):
        """By Kloss's formula, from the rated slip and the breakdown torque."""
        ratio = self.peak_torque / self.torque
        return self.synchronous - (self.synchronous - self.speed) * (ratio + math.sqrt(ratio**2 - 1))

    def mains_torque(self, speed):
        curve = [
            (0, self.starting_torque),
            (self.synchronous / 7, SADDLE * self.starting_torque),  # where the seventh harmonic pulls back
            (self.breakdown_speed, self.peak_torque),
            (self.speed, self.torque),
            (self.synchronous, 0),
            (2 * self.synchronous - self.speed, -self.torque),
            (2 * self.synchronous - self.breakdown_speed, -self.peak_torque),
        ]
        return along(curve, speed)


@dataclass(frozen=True)
class Gearbox:
    ratio: float
    efficiencies: tuple[tuple[float, float], ...]
    """By input speed, from the static one at rest."""
    inertia: float

    def efficiency(self, speed):
        (_, static), (lowest, running) = self.efficiencies[:2]
        if speed >= lowest:
            return along(self.efficiencies, speed)
        # An oil film builds quickly at first. The power of 0.4 fits the worm tables' figures at 900 and 1400 rpm.
        return static + (running - static) * (speed / lowest) ** 0.4

    def factors(self, speed):
        """Input over output torque when the motor drives, and when the load does: negative if the gear locks."""
        forward = self.efficiency(abs(speed))
        return 1 / forward / self.ratio, (2 - 1 / forward) / self.ratio


@dataclass(frozen=True)
class Load:
    """At the gearbox output."""

    friction: float
    gravity: float = 0.0
    inertia: float = 0.0
    breakaway: float = 0.0
    law: tuple[float, float, float] = (0, 1, 0)
    """The power of the speed that friction goes with, the speed at which it is as stated, and the lowest it follows."""
    grip: float = math.inf
    """The torque at which driven wheels let go."""

    def drag(self, speed):
        power, stated, lowest = self.law
        return self.friction * (max(speed, lowest) / stated) ** power


def on_a_thread(force, lead, diameter, friction):
    """The torques to raise and to lower a weight on a screw, which is a wedge wound round a bar."""
    slope, rubbing = math.atan(lead / (math.pi * diameter)), math.atan(friction)
    return force * diameter / 2 * math.tan(rubbing + slope), force * diameter / 2 * math.tan(rubbing - slope)


@dataclass(frozen=True)
class Move:
    """From rest to rest, at the gearbox output. With no `ramp`, the drive starts as fast as it can, and coasts down."""

    speed: float
    run: float
    pause: float
    ramp: float | None = None
    load: Load | None = None
    """What it carries, if not the drive's usual load."""


@dataclass(frozen=True)
class Drive:
    motor: Motor
    gearbox: Gearbox
    load: Load
    supply: str
    brake: float = 0.0
    brake_holds_pauses: bool = True
    torque_limit: float = math.inf
    forced_cooling: bool = False
    ambient: float = 30.0
    altitude: float = 0.0
    full_flux: float = 1.0
    """The share of the rated speed up to which an inverter has the voltage for it: √3 with a winding in delta."""

    def making(self, move):
        return replace(self, load=move.load) if move.load else self

    def resistance(self, speed, way):
        """The load's torque against travel in the direction `way`, at the output."""
        running = self.load.drag(speed / self.gearbox.ratio) + way * self.load.gravity
        return max(running, self.load.breakaway) if speed == 0 and self.load.breakaway else running

    def torque_for(self, speed, acceleration, way):
        output = self.resistance(speed, way) + self.load.inertia * acceleration / self.gearbox.ratio
        driving, driven = self.gearbox.factors(speed)
        return (self.motor.inertia + self.gearbox.inertia) * acceleration + output * (driving if output > 0 else driven)

    def acceleration_from(self, speed, torque, way):
        resistance, own = self.resistance(speed, way), self.motor.inertia + self.gearbox.inertia
        reflected = self.load.inertia / self.gearbox.ratio
        driving, driven = self.gearbox.factors(speed)
        # The teeth change flanks where the motor alone slows down just as fast as the load alone would.
        factor = driving if resistance * own + reflected * torque > 0 else driven
        inertia = own + reflected * factor
        return (torque - resistance * factor) / inertia if inertia > 0 else -math.inf  # a worm that jams

    def most_torque(self, speed):
        motor = self.motor
        if self.supply == "servo":
            # The back EMF leaves less and less voltage above the rated speed.
            most = along([(0, 1), (motor.speed, 1), (motor.max_speed, 0.5), (1.01 * motor.max_speed, 0)], speed)
            return min(most * motor.peak_torque, self.torque_limit)
        weakening = max(1, speed / motor.speed / self.full_flux)
        current = INVERTER_OVERLOAD * motor.torque if math.isinf(self.torque_limit) else self.torque_limit
        return min(current / weakening, motor.peak_torque / weakening**2)

    def heating(self, speed, torque):
        """The losses, as a share of those at rated load."""
        motor = self.motor
        pace, effort = speed / motor.speed, torque / motor.torque
        if motor.kind == "servo":
            # Iron losses grow with the square of the speed, so that 60 % of the torque is left at the top speed.
            iron = (1 - 0.6**2) / ((motor.max_speed / motor.speed) ** 2 - 0.6**2)
            return iron * pace**2 + (1 - iron) * effort**2
        if self.supply == "inverter":
            # Magnetising current, iron and friction, and load current, which grows as the field weakens.
            return 0.15 + 0.15 * min(pace, self.full_flux) + 0.7 * (effort * max(1, pace / self.full_flux)) ** 2
        # The slip times the air-gap power heats the rotor, and the stator takes as much again.
        slipping = 2 * torque * (motor.synchronous - speed) / motor.losses
        return 0.3 + max(0.7 * effort**2, slipping if speed < motor.breakdown_speed else 0)

    def cooling(self, speed):
        """The heat shed for a kelvin, as a share of that at rated speed."""
        thin_air = 1 + max(0, self.altitude - 1000) / 10_000  # IEC 60034-1: 1 % more rise for each 100 m
        if self.motor.kind == "servo" or self.forced_cooling:
            return 1 / thin_air
        # Forced convection grows with about the 0.7th power of the air speed.
        return (STILL_COOLING + (1 - STILL_COOLING) * min(1, speed / self.motor.speed) ** 0.7) / thin_air


class Stall(Exception):
    """The drive does not get up to its speed, or does not keep to it."""


def run_up(drive, move):
    """Steps of (time, speed, torque) from rest at full torque, and then the running speed and torque."""
    way, mains = math.copysign(1, move.speed), drive.supply == "mains"
    goal = 2 * drive.motor.synchronous if mains else abs(move.speed) * drive.gearbox.ratio
    stride = (drive.motor.synchronous if mains else goal) / 200
    steps, speed, elapsed = [], 0.0, 0.0
    while speed < goal:
        torque = drive.motor.mains_torque(speed) if mains else drive.most_torque(speed)
        acceleration = drive.acceleration_from(speed, torque, way)
        if mains and speed > drive.motor.breakdown_speed and torque <= drive.torque_for(speed + stride, 0, way):
            break
        if acceleration <= 0 or (mains and elapsed > LONGEST_START):
            raise Stall(f"hangs at {speed / RPM:.0f} rpm after {elapsed:.1f} s")
        steps.append((stride / acceleration, speed, torque))
        elapsed, speed = elapsed + stride / acceleration, min(speed + stride, goal)
    if mains and speed >= goal:
        raise Stall("is overhauled by its load")
    return steps, speed, drive.torque_for(speed, 0, way)


def follow(drive, move):
    """Steps of (time, speed, torque) of a speed controller that keeps to a trapezoid as far as its torque allows."""
    way, top = math.copysign(1, move.speed), abs(move.speed) * drive.gearbox.ratio
    steps, speed, count = [], 0.0, 40
    for time, start, end in ((move.ramp, 0, top), (move.run, top, top), (move.ramp, top, 0)):
        for step in range(1, count + 1):
            wanted, interval = start + (end - start) * step / count, time / count
            acceleration = (wanted - speed) / interval
            torque, most = drive.torque_for(speed, acceleration, way), drive.most_torque(speed)
            if abs(torque) > most:
                torque = math.copysign(most, torque)
                acceleration = drive.acceleration_from(speed, torque, way)
            steps.append((interval, speed, torque))
            speed += acceleration * interval
            if speed < -1e-6 * top or abs(speed - wanted) > LAG * top:
                raise Stall(f"turns at {speed / RPM:.0f} rpm for {wanted / RPM:.0f} rpm")
            speed = max(speed, 0.0)
    return steps


def stepped(usual, moves):
    """One period as steps of (time, speed, torque); the torque is None while the motor is off."""
    steps = []
    for move in moves:
        drive = usual.making(move)
        if move.ramp and drive.supply != "mains":
            steps += follow(drive, move)
        else:
            start, speed, torque = run_up(drive, move)
            left = move.run + 2 * (move.ramp or 0) - sum(time for time, _, _ in start)
            steps += [*start, (max(left, 0), speed, torque)]
        if drive.brake and drive.brake_holds_pauses:
            steps.append((move.pause, 0, None))
        else:
            holding = max(0, abs(drive.load.gravity) - drive.load.friction) * max(0, drive.gearbox.factors(0)[1])
            steps.append((move.pause, 0, holding or None))
    return steps


def hottest(drive, steps):
    """The winding's highest temperature in °C, once the period has repeated until nothing changes."""

    def through(rise):
        for time, speed, torque in steps:
            cooling = drive.cooling(speed)
            final = 0 if torque is None else drive.heating(speed, torque) / cooling
            rise = final + (rise - final) * math.exp(-time * cooling / drive.motor.time_constant)
            yield rise

    # A period maps its first rise linearly to its last, so two runs give the rise that repeats.
    *_, from_cold = through(0)
    *_, from_warm = through(1)
    settled = from_cold / (1 - (from_warm - from_cold))
    return drive.ambient + RATED_RISE[drive.motor.kind] * max(through(settled))


def stop(drive, speed, delay=BRAKE_DELAY, wear=BRAKE_WEAR):
    """The power fails on the way down. Gives the time and the output's angle to rest, or None if it does not stay."""
    elapsed, angle, interval = 0.0, 0.0, 0.002
    while speed > 0:
        if elapsed > LONGEST_STOP:
            return None
        braking = wear * drive.brake if elapsed >= delay else 0
        after = max(0, speed + drive.acceleration_from(speed, -braking, -1) * interval)
        elapsed, angle, speed = elapsed + interval, angle + (speed + after) / 2 * interval, after
    # Vibration undoes static friction, so only the gear's running losses help to hold the load.
    pull = (drive.load.gravity - drive.load.friction) * drive.gearbox.factors(drive.motor.speed)[1]
    return (elapsed, angle / drive.gearbox.ratio) if pull <= wear * drive.brake else None


def lowering_speed(drive, moves):
    """On the mains, the load drives the motor beyond its synchronous speed."""
    fastest = max(abs(move.speed) for move in moves)
    return run_up(drive, Move(-fastest, 0, 0))[1] if drive.supply == "mains" else fastest * drive.gearbox.ratio


def hardest_pull(drive, move):
    """The most torque that the wheels pass on: in this move, and if the brake closes at its top speed."""
    way = math.copysign(1, move.speed)
    steps = follow(drive, move) if move.ramp and drive.supply != "mains" else run_up(drive, move)[0]
    if drive.brake:
        steps = [*steps, (0, max(speed for _, speed, _ in steps), -drive.brake)]
    return max(
        abs(
            drive.resistance(speed, way)
            + drive.load.inertia * drive.acceleration_from(speed, torque, way) / drive.gearbox.ratio
        )
        for _, speed, torque in steps
    )


def mishaps(drive, moves):
    """What goes wrong, as a mapping of "stalls", "overheats", "drops" and "slips" to the details."""
    found = {}
    try:
        if (temperature := hottest(drive, stepped(drive, moves))) > WINDING_LIMIT:
            found["overheats"] = f"{temperature:.0f} °C"
        for load in {drive.making(move).load for move in moves}:
            falling = replace(drive, load=replace(load, gravity=abs(load.gravity)))  # an empty car falls upwards
            if abs(load.gravity) > load.friction and not stop(falling, lowering_speed(falling, moves)):
                found["drops"] = f"with a brake of {drive.brake:g} Nm"
        for move in moves:
            own = drive.making(move)
            if math.isfinite(own.load.grip) and (pull := hardest_pull(own, move)) > own.load.grip:
                found["slips"] = f"with {pull:.0f} Nm at wheels that take {own.load.grip:.0f} Nm"
    except Stall as stall:
        found["stalls"] = str(stall)
    return found
