"""A turntable. Where its off-centre mass stands is not known, so gravity is taken at its worst throughout."""

import math
from dataclasses import dataclass

from ....base.units import GRAVITY
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Body, Forces, Torques, incline_of


@dataclass(kw_only=True)
class Table(Body):
    """Its cases are the signs of the unbalance."""

    weight: float
    moment: float
    """The off-centre mass times its radius."""
    resistance: float
    force: float
    inertia_formula: str = "Jt"
    centre_formula: str = "me × e / (m + me)"

    def descends(self, motion: Motion) -> bool:
        return True

    def offsets(self, sheet: Derivation) -> dict[str, float]:
        if not self.moment:
            return {}
        offset = self.moment * GRAVITY / self.weight
        sheet.let("Weight's distance from the axis", "y", offset, "m", self.centre_formula)
        return {"load.axial_offset": 1000 * offset}

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        terms = (
            ["Jt × a"] * bool(acceleration) + {1: ["+ Tf"], -1: ["− Tf"], 0: []}[way] + ["+ Tu" if case > 0 else "− Tu"]
        )
        torque = self.inertia * acceleration + way * self.resistance + case * self.gravity_torque
        return sheet.let(f"{phase}: torque for the load", "TL", torque, "Nm", " ".join(terms).removeprefix("+ "))

    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        """The radial forces are taken as all in line."""
        tilt = math.radians(abs(incline_of(self.mechanism)))
        radial = (
            self.weight * math.sin(tilt) + self.moment * math.hypot(speed**2, acceleration) + self.force * bool(speed)
        )
        flung = f" + me × e × √(ω⁴{' + a²' * bool(acceleration)})" * bool(self.moment and speed)
        formula = f"W × sin θ{flung}" + " + Fp" * bool(self.force and speed)
        return Forces(
            sheet.let(f"{phase}: radial load", "Fr", radial, "N", formula),
            sheet.let(f"{phase}: axial load", "Fa", self.weight * round(math.cos(tilt), 12), "N", "W × cos θ"),
        )


def turntable(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Table:
    let, move, off_centre = sheet.let, motion.move, mechanism.off_centre_radius is not None
    if mechanism.diameter is None and (move.force or (move.payload and not off_centre)):
        raise Invalid("this needs the table's diameter", "force" if move.force else "payload")
    mass = let("Mass on the axis", "m", (mechanism.mass or 0) + move.payload * (not off_centre), "kg")
    diameter = let("Diameter", "d", (mechanism.diameter or 0) / 1000, "m")
    extra = let("Off-centre mass", "me", mechanism.off_centre_mass + move.payload * off_centre, "kg")
    radius = let("Its radius", "e", (mechanism.off_centre_radius or 0) / 1000, "m")
    inertia = mass * diameter**2 / 8 + extra * radius**2
    let("Inertia of table and load", "Jt", inertia, "kg·m²", "m × d² / 8 + me × e²")
    tilt = math.radians(let("Tilt of the axis", "θ", abs(incline_of(mechanism)), "deg"))
    weight = let("Weight", "W", (mass + extra) * GRAVITY, "N", "(m + me) × g")
    unbalance = let("Unbalance", "Tu", extra * GRAVITY * radius * math.sin(tilt), "Nm", "me × g × e × sin θ")
    arm = let("Radius of friction", "rf", (mechanism.friction_radius or diameter * 500) / 1000, "m")
    friction = let("Friction coefficient", "μ", mechanism.friction or 0) * weight * arm
    force = let("Process force", "Fp", motion.force(mechanism), "N")
    process = force * diameter / 2 + let("Process torque", "Tp", mechanism.torque, "Nm")
    return Table(
        mechanism=mechanism,
        inertia=inertia,
        gravity_torque=unbalance,
        runs_back=unbalance > friction,
        cases=(1, -1) if unbalance else (1,),
        weight=weight,
        moment=extra * radius,
        resistance=let("Torque against the motion", "Tf", friction + process, "Nm", "μ × W × rf + Fp × d / 2 + Tp"),
        force=force,
    )
