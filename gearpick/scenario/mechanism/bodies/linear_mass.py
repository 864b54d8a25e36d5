"""A mass in a straight line: on a conveyor, belt, screw, rack, hoist or wheels."""

import math
from dataclasses import dataclass

from ....base.units import GRAVITY
from ...derivation import Derivation
from ..figures import usual
from ..kinds import SCREWS
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import TENSIONED, Body, Forces, Torques, against, incline_of


def _lever(mechanism: Mechanism, sheet: Derivation) -> float:
    let, is_hoist = sheet.let, mechanism.kind == "hoist"
    if mechanism.lead:
        lead = let("Lead", "p", mechanism.lead / 1000, "m")
        return let("Travel for a radian", "r", lead / math.tau, "m", "p / (2 × π)")
    diameter = let("Diameter", "d", (mechanism.diameter or 0) / 1000, "m")
    falls = let("Falls of rope", "z", mechanism.reeving) if is_hoist else 1
    return let("Travel for a radian", "r", diameter / 2 / falls, "m", "d / 2" + " / z" * is_hoist)


def moving_mass(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> float:
    payload = motion.move.payload
    return sheet.let("Moving mass" + ", with payload" * bool(payload), "m", (mechanism.mass or 0) + payload, "kg")


def slope_forces(mechanism: Mechanism, mass: float, sheet: Derivation) -> tuple[float, float]:
    """Gravity and friction."""
    let, counter = sheet.let, mechanism.counterweight
    angle = math.radians(let("Incline", "θ", incline_of(mechanism), "deg"))
    pull = "(m × sin θ − mc) × g" if counter else "m × g × sin θ"
    gravity = let("Pull of gravity", "Fg", (mass * math.sin(angle) - counter) * GRAVITY, "N", pull)
    mu = let("Friction coefficient", "μ", mechanism.friction or 0)
    if mechanism.kind in ("hoist", "winch", "crank") and abs(incline_of(mechanism)) == 90:
        # Nothing presses on a slope, so it is a share of the weight.
        formula = "μ × (m + mc) × g" if counter else "μ × m × g"
        return gravity, let("Friction", "Ff", mu * (mass + counter) * GRAVITY, "N", formula)
    return gravity, let("Friction", "Ff", mu * mass * GRAVITY * round(math.cos(angle), 12), "N", "μ × m × g × cos θ")


@dataclass(kw_only=True)
class Slide(Body):
    mass: float
    gravity: float
    friction: float
    process: float

    def descends(self, motion: Motion) -> bool:
        """All but a conveyor must come down again, so a backstop is of no use."""
        return self.mechanism.kind != "conveyor" or super().descends(motion)

    def offsets(self, sheet: Derivation) -> dict[str, float]:
        """Helical teeth push along the shaft from the pitch circle, and so tilt it."""
        if not self.mechanism.helix_angle:
            return {}
        return {"load.axial_offset": 1000 * sheet.let("Thrust's distance from the axis", "y", self.lever, "m", "d / 2")}

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        moved = "(m + mc)" if self.mechanism.counterweight else "m"
        formula = f"{moved} × a + " * bool(acceleration) + "Fg" + against(way, "Ff", "Fp")
        force = (self.mass + self.mechanism.counterweight) * acceleration + self.gravity
        force += way * (self.friction + self.process)
        sheet.let(f"{phase}: force on the mass", "F", force, "N", formula)
        return sheet.let(f"{phase}: its torque", "TL", force * self.lever, "Nm", "F × r")

    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        """For a belt or conveyor the radial force is the bare pull, from which the cycle's tension follows."""
        mechanism, kind, title = self.mechanism, self.mechanism.kind, f"{phase}: radial load"
        if kind in SCREWS:
            return Forces(0, sheet.let(f"{phase}: thrust", "Fa", abs(torques.load) / self.lever, "N", "|F|"))
        belted = kind in TENSIONED  # a belt also turns the idlers, which are among the turning parts
        carried = torques if belted else torques[:2]
        pull = max(map(abs, carried)) / ((mechanism.diameter or 0) / 2000)
        sheet.let(f"{phase}: pull at the rim", "Ft", pull, "N", f"max(|TL|, |TM|{', |T2|' * belted}) / (d / 2)")
        if kind == "rack":
            pressure, helix = (
                math.radians(mechanism.pressure_angle or float(usual()["pressure_angle"])),
                math.radians(mechanism.helix_angle),
            )
            formula = f"Ft × √(1 + (tan {math.degrees(pressure):g}° / cos {mechanism.helix_angle:g}°)²)"
            radial = sheet.let(title, "Fr", pull * math.hypot(1, math.tan(pressure) / math.cos(helix)), "N", formula)
            thrust = helix and sheet.let(
                f"{phase}: thrust", "Fa", pull * math.tan(helix), "N", f"Ft × tan {mechanism.helix_angle:g}°"
            )
            return Forces(radial, thrust)
        if kind == "vehicle":
            wheels = mechanism.wheels or float(usual()["wheels"])
            weight = self.mass * GRAVITY * math.cos(math.radians(incline_of(mechanism))) / wheels
            return Forces(
                sheet.let(title, "Fr", math.hypot(pull, weight), "N", f"√(Ft² + (m × g × cos θ / {wheels:g})²)")
            )
        if kind == "hoist":  # the counterweight's rope eases the torque, but pulls on the shaft as the load's does
            ropes = 2 * mechanism.counterweight * (GRAVITY + abs(acceleration)) / mechanism.reeving
            extra = f" + 2 × mc × (g{' + |a|' * bool(acceleration)}) / z"
            return Forces(sheet.let(title, "Fr", pull + ropes, "N", "Ft" + extra * bool(ropes)))
        return Forces(pull)


def slide(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Slide:
    mass, counter = moving_mass(mechanism, motion, sheet), mechanism.counterweight
    if counter:
        sheet.let("Counterweight", "mc", counter, "kg")
    lever = _lever(mechanism, sheet)
    gravity, friction = slope_forces(mechanism, mass, sheet)
    return Slide(
        mechanism=mechanism,
        lever=lever,
        inertia=(mass + counter) * lever**2,
        inertia_formula="(m + mc) × r²" if counter else "m × r²",
        gravity_torque=gravity * lever,
        runs_back=abs(gravity) > friction,  # the process force stops with the motion
        mass=mass,
        gravity=gravity,
        friction=friction,
        process=sheet.let("Process force", "Fp", motion.force(mechanism), "N"),
    )
