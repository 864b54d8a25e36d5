"""A winch. The drum turns for the speed on one layer of rope, and the top layer decides the torque."""

import math
from dataclasses import dataclass

from ....base.quantities import rounded
from ....base.sentences import said
from ....base.units import GRAVITY
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..figures import figure
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Forces, Torques, incline_of
from .linear_mass import Slide, moving_mass, slope_forces


@dataclass(kw_only=True)
class Winch(Slide):
    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        pull = max(map(abs, torques[:2])) / (self.lever * self.mechanism.reeving)
        return Forces(sheet.let(f"{phase}: pull of the rope", "Fr", pull, "N", "max(|TL|, |TM|) / (dn / 2)"))


def has_sheave_losses(mechanism: Mechanism) -> bool:
    """Whether the usual ones apply. A line pull is that at the drum, and has them in it."""
    unstated = mechanism.efficiency is None and mechanism.line_pull is None
    return mechanism.kind == "winch" and mechanism.reeving > 1 and unstated


def reeving_efficiency(mechanism: Mechanism, sheet: Derivation) -> float:
    """Each fall carries less than the one before it, by the loss in a sheave."""
    sheave = sheet.let("Efficiency of a sheave", "ηs", figure("winch.sheave_efficiency", sheet))
    falls = sheet.let("Falls of rope", "z", mechanism.reeving)
    efficiency = (1 - sheave**falls) / (falls * (1 - sheave))
    return sheet.let("Efficiency of the reeving", "η", efficiency, "", "(1 − ηs ^ z) / (z × (1 − ηs))")


def _layers(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> tuple[float, float]:
    """The diameter of the top layer, and that over the diameter of the layer that the speed is for."""
    let = sheet.let
    drum = let("Diameter of the bare drum", "d", (mechanism.diameter or 0) / 1000, "m")
    rope = mechanism.rope_diameter / 1000 if mechanism.rope_diameter else drum / figure("winch.drum_to_rope", sheet)
    let("Diameter of the rope", "dr", rope, "m")
    layers, paced = let("Layers", "nl", mechanism.layers or 1), mechanism.speed_layer or 1
    top = let("Diameter of the top layer", "dn", drum + (2 * layers - 1) * rope, "m", "d + (2 × nl − 1) × dr")
    sheet.assumptions += ["one layer of rope"] * (mechanism.layers is None)
    if paced == layers:
        return top, 1
    let("Layer that the speed is for", "nv", paced)
    pace = top / let("Its diameter", "dv", drum + (2 * paced - 1) * rope, "m", "d + (2 × nv − 1) × dr")
    let("Speed on the top layer", "v", motion.top * pace, "m/s", "v × dn / dv")
    sheet.assumptions += [said("the speed on the first layer (see {@mechanism.speed_layer})")] * (
        mechanism.speed_layer is None
    )
    sheet.notes.append(
        f"The speed is for layer {paced:g}. The torque is for layer {layers:g}, "
        f"where the rope runs {rounded(100 * (pace - 1), 2)} % faster."
    )
    return top, pace


def _line_pull(mechanism: Mechanism, sheet: Derivation) -> tuple[float, float, float]:
    """Mass, gravity and friction. On the level a line pull is all drag; on any slope it is taken as all weight."""
    let, angle = sheet.let, incline_of(mechanism)
    pull = let("Line pull at the drum", "Fs", mechanism.line_pull or 0, "N") * mechanism.reeving
    if not angle:
        sheet.assumptions.append("a load without inertia")
        return (
            let("Moving mass", "m", 0, "kg"),
            let("Pull of gravity", "Fg", 0, "N"),
            let("Drag", "Ff", pull, "N", "Fs × z"),
        )
    sheet.assumptions.append("the line pull a weight that the winch must hold")
    let("Incline", "θ", angle, "deg")
    let("Pull of gravity", "Fg", pull, "N", "Fs × z")
    mass = let("Moving mass", "m", pull / (GRAVITY * math.sin(math.radians(angle))), "kg", "Fg / (g × sin θ)")
    return mass, pull, let("Friction", "Ff", 0, "N")


def winch(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Winch:
    top, pace = _layers(mechanism, motion, sheet)
    falls = sheet.let("Falls of rope", "z", mechanism.reeving)
    lever = sheet.let("Travel for a radian", "r", top / 2 / falls, "m", "dn / 2 / z")
    if mechanism.line_pull is None:
        mass = moving_mass(mechanism, motion, sheet)
        gravity, friction = slope_forces(mechanism, mass, sheet)
    elif motion.move.payload:
        raise Invalid(said("a payload adds to {@mechanism.mass}, and this winch has a line pull"), "payload")
    else:
        mass, gravity, friction = _line_pull(mechanism, sheet)
    sheet.assumptions += [said("a vertical lift (see {@mechanism.incline})")] * (mechanism.incline is None)
    return Winch(
        mechanism=mechanism,
        lever=lever,
        pace=pace,
        inertia=mass * lever**2,
        inertia_formula="m × r²",
        gravity_torque=gravity * lever,
        runs_back=gravity > 0,  # friction is no way to hold a load on a rope
        mass=mass,
        gravity=gravity,
        friction=friction,
        process=sheet.let("Process force", "Fp", motion.force(mechanism), "N"),
    )
