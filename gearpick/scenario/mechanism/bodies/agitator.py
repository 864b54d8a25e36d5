"""An agitator in a baffled tank: P = Np ρ N³ d⁵ for each impeller."""

import math
from dataclasses import dataclass

from ....base.quantities import rounded
from ....base.sentences import said
from ....base.units import GRAVITY
from ...derivation import Derivation
from ..figures import entry, figure
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Forces, Torques
from .turning_shaft import Rotor


@dataclass(kw_only=True)
class Agitator(Rotor):
    def offsets(self, sheet: Derivation) -> dict[str, float]:
        """All the side force is taken at the lowest impeller."""
        length = sheet.let("Length of the shaft", "Ls", (self.mechanism.shaft_length or 0) / 1000, "m")
        sheet.let("Factor on the side force", "kf", figure("agitator.side_factor", sheet, self.mechanism.side_factor))
        sheet.assumptions += ["a shaft and impellers without weight"] * (not self.mechanism.mass)
        sheet.assumptions.append(said("no thrust from the impeller (give it as {@load.axial})"))
        return {"load.radial_offset": 1000 * length}

    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        mechanism, share = self.mechanism, figure("agitator.side_force")
        factor = figure("agitator.side_factor", given=mechanism.side_factor)
        side = share * factor * self.resistance / ((mechanism.diameter or 0) / 1000)
        return Forces(
            speed and sheet.let(f"{phase}: side force", "Fr", side, "N", f"{share:g} × kf × Tf / d"),
            sheet.let(f"{phase}: axial load", "Fa", (mechanism.mass or 0) * GRAVITY, "N", "m × g"),
        )


def _power_number(mechanism: Mechanism, swirl: float, sheet: Derivation) -> float:
    """`swirl` is ρ N d². A power number that is given counts as the one for this liquid, down to the laminar line."""
    let, given = sheet.let, mechanism.power_number
    typical = entry(f"impellers.{mechanism.impeller}") if mechanism.impeller else {}
    number = let("Power number", "Np", given or float(typical["turbulent"]))
    sheet.assumptions += [] if given else [f"a power number of {number:g} for the {mechanism.impeller} impeller"]
    if mechanism.viscosity is None:
        sheet.assumptions += [] if given else [said("a thin liquid in turbulent flow (see {@mechanism.viscosity})")]
        return number
    viscosity = let("Viscosity", "μ", mechanism.viscosity, "Pa·s")
    reynolds = let("Reynolds number", "Re", swirl / viscosity, "", "ρ × N × d² / μ")
    if reynolds >= figure("agitator.turbulent_above"):
        return number
    laminar = let("Laminar constant", "KL", float(typical.get("laminar") or figure("agitator.laminar_constant", sheet)))
    sheet.assumptions += [f"a laminar constant of {laminar:g}"] * bool(typical)
    sheet.notes.append(
        f"At a Reynolds number of {rounded(reynolds)} the power number depends on the viscosity. "
        "Have the agitator's maker confirm it."
    )
    if given:
        return let("Power number in this liquid", "Np", max(number, laminar / reynolds), "", "max(Np, KL / Re)")
    return let("Power number in this liquid", "Np", number + laminar / reynolds, "", "Np + KL / Re")


def agitator(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Agitator:
    let = sheet.let
    turns = let("Turns a second", "N", motion.top / math.tau, "1/s", "ω / (2 × π)")
    diameter = let("Diameter of the impeller", "d", (mechanism.diameter or 0) / 1000, "m")
    density = let("Density of the liquid", "ρ", figure("agitator.density", sheet, mechanism.density), "kg/m³")
    number = _power_number(mechanism, density * turns * diameter**2, sheet)
    count = let("Impellers", "z", mechanism.impellers or 1)
    sheet.assumptions += ["one impeller"] * (mechanism.impellers is None)
    power = count * number * density * turns**3 * diameter**5 / 1000
    let("Power at the impellers", "PA", power, "kW", "z × Np × ρ × N³ × d⁵")
    torque = let("Its torque", "Tf", 1000 * power / motion.top, "Nm", "PA / ω")
    if over := mechanism.overspeed:
        sheet.stated["mechanism.overspeed"] = let("Share by which the drive may run fast", "u", over)
        torque = let("Torque at that speed", "Tf", torque * (1 + over) ** 2, "Nm", "Tf × (1 + u)²")
    mass = let("Mass of shaft and impellers", "m", mechanism.mass or 0, "kg")
    inertia = let("Their inertia, as a disc", "Jt", mass * diameter**2 / 8, "kg·m²", "m × d² / 8")
    if mechanism.solids:
        sheet.notes.append(
            said("A start in settled solids needs more torque, and is not checked: see {@load.starting_torque}.")
        )
    return Agitator(mechanism=mechanism, inertia=inertia, resistance=torque)
