"""A crank or an eccentric that moves a mass to and fro by x = r (1 − cos φ), as it does through a long rod.

Where it stands is not known, so each phase is taken at its worst angle.
"""

import math
from dataclasses import dataclass

import numpy as np

from ....base.sentences import said
from ...derivation import Derivation
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Body, Forces, Torques, against
from .linear_mass import moving_mass, slope_forces

_ANGLES = np.radians(np.arange(0, 180.25, 0.25))
"""Of one stroke. The other is the same with gravity turned round."""


@dataclass(kw_only=True)
class Crank(Body):
    """Its cases are the signs of gravity in the two strokes."""

    mass: float
    radius: float
    gravity: float
    resistance: float
    speed: float
    inertia_formula: str = "m × r²"

    def descends(self, motion: Motion) -> bool:
        return True

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        sine, cosine = np.sin(_ANGLES), np.cos(_ANGLES)
        moved = self.mass * self.radius * (acceleration * sine + abs(way) * self.speed**2 * cosine)
        torques = (moved + case * self.gravity + way * self.resistance) * self.radius * sine
        # Of two angles that are as bad, the one at which the motor drives.
        worst = int(np.argmax(np.abs(torques) + 1e-9 * way * torques))
        sheet.let(f"{phase}: worst angle", "φ", math.degrees(_ANGLES[worst]), "deg")
        rates = " + ".join(["a × sin φ"] * bool(acceleration) + ["ω² × cos φ"] * bool(way))
        force = f"m × r × ({rates}) " * bool(rates) + ("+ Fg" if case > 0 else "− Fg") + against(way, "Ff", "Fp")
        formula = f"({force.removeprefix('+ ')}) × r × sin φ"
        return sheet.let(f"{phase}: torque for the load", "TL", float(torques[worst]), "Nm", formula)

    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        force = abs(self.gravity) + bool(speed) * self.resistance
        force += self.mass * self.radius * math.hypot(speed**2, acceleration)
        formula = "|Fg|" + f" + Ff + Fp + m × r × √(ω⁴{' + a²' * bool(acceleration)})" * bool(speed)
        return Forces(sheet.let(f"{phase}: force in the rod", "Fr", force, "N", formula))


def crank(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Crank:
    mass = moving_mass(mechanism, motion, sheet)
    radius = sheet.let("Radius of the crank", "r", (mechanism.radius or 0) / 1000, "m")
    gravity, friction = slope_forces(mechanism, mass, sheet)
    sheet.assumptions += [said("a vertical stroke (see {@mechanism.incline})")] * (mechanism.incline is None)
    sheet.assumptions.append("a long rod, and the crank at its worst angle throughout")
    return Crank(
        mechanism=mechanism,
        inertia=mass * radius**2,
        gravity_torque=gravity * radius,
        runs_back=abs(gravity) > friction,
        cases=(1, -1) if gravity else (1,),
        mass=mass,
        radius=radius,
        gravity=gravity,
        resistance=friction + sheet.let("Process force", "Fp", motion.force(mechanism), "N"),
        speed=motion.top,
    )
