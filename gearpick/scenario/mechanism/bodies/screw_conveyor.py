"""A screw conveyor that is fed at a controlled rate.

DIN 15262: P = Q g (λ L + H) + d L / 20. With a material factor, CEMA 350: P = (Pf + Pm) Fo + Q g H.
"""

import math

from ....base.quantities import rounded
from ....base.units import GRAVITY
from ...derivation import Derivation
from ..figures import figure, interpolated, table
from ..kinds import MATERIALS
from ..moves.profile import Motion
from ..schema import Mechanism
from .bulk_material import flow, route
from .turning_shaft import Rotor


def _din(mechanism: Mechanism, carrying: float, area: float, is_steep: bool, sheet: Derivation) -> float:
    """The power on the level, in kW. `carrying` is Q g L, and `area` d L."""
    let, usual = sheet.let, "screw-conveyor.steep_resistance" if is_steep else "screw-conveyor.resistance"
    own = mechanism.resistance
    if mechanism.material:
        own = float(MATERIALS[mechanism.material]["resistance"]) * figure(usual) / figure("screw-conveyor.resistance")
        sheet.assumptions.append(f"a resistance λ of {own:g}, as for dry {mechanism.material}")
    resistance = let("Resistance of the material", "λ", figure(usual, sheet, own))
    material = let("Power for the material (DIN 15262)", "Pm", resistance * carrying, "kW", "λ × Q × g × L")
    constant = let("Constant of the empty screw", "k0", figure("screw-conveyor.empty_power"), "kW/m²")
    empty = let("Power for the empty screw", "Pf", constant * area, "kW", "k0 × d × L")
    return let("Power on the level", "P0", material + empty, "kW", "Pm + Pf")


def _cema(mechanism: Mechanism, carrying: float, speed: float, sheet: Derivation) -> float:
    """The power on the level, in kW, before the overload factor."""
    let, times, diameter = sheet.let, figure("screw-conveyor.cema_material"), mechanism.diameter or 0
    factor = let("Material factor", "Fm", mechanism.material_factor or 0)
    material = times * factor * carrying
    let("Power for the material (CEMA 350)", "Pm", material, "kW", f"{times:g} × Fm × Q × g × L")
    beyond = max(1, diameter / table("screw-conveyor.diameter_factor")[0][-1])  # its end rises with the square
    size = interpolated("screw-conveyor.diameter_factor", diameter) * beyond**2
    let("Diameter factor, from its table", "Fd", size)
    bearings = let(
        "Hanger bearing factor", "Fb", figure("screw-conveyor.bearing_factor", sheet, mechanism.bearing_factor)
    )
    constant = let("Constant of the empty screw", "k0", figure("screw-conveyor.cema_friction"), "N")
    empty = constant * size * bearings * (mechanism.length or 0) * speed / 1000
    let("Power for the empty screw", "Pf", empty, "kW", "k0 × Fd × Fb × L × ω")
    return let("Power on the level", "P0", material + empty, "kW", "Pm + Pf")


def _overload(power: float, sheet: Derivation) -> float:
    """CEMA gives a small drive the reserve to clear a lump."""
    (low, high), (most, least) = table("screw-conveyor.overload_factor")
    if not low < power < high:
        return sheet.let("Overload factor, at the end of its chart", "Fo", most if power <= low else least)
    sheet.let("Start of the overload chart", "P1", low, "kW")
    sheet.let("Its end", "P2", high, "kW")
    factor = most - (most - least) * math.log(power / low) / math.log(high / low)
    return sheet.let("Overload factor", "Fo", factor, "", f"{most:g} − {most - least:g} × ln(P0 / P1) / ln(P2 / P1)")


def _check_filling(mechanism: Mechanism, rate: float, diameter: float, speed: float, sheet: Derivation) -> None:
    if not mechanism.density:
        return
    density = sheet.let("Bulk density", "ρ", mechanism.density, "kg/m³")
    sheet.assumptions += ["a pitch equal to the diameter"] * (mechanism.pitch is None)
    pitch = sheet.let("Pitch", "p", mechanism.pitch / 1000 if mechanism.pitch else diameter, "m")
    filling = 8 * rate / (density * diameter**2 * pitch * speed)
    sheet.let("Filling of the trough", "φ", filling, "", "8 × Q / (ρ × d² × p × ω)")
    if filling > (most := figure("screw-conveyor.most_filling")):
        sheet.notes.append(
            f"The screw would run {rounded(100 * filling)} % full, and its formulas hold up to {100 * most:g} %. "
            "Take a larger or a faster screw, or have its maker give the torque."
        )


def screw(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Rotor:
    let, speed = sheet.let, motion.top
    length, lift, angle = route(mechanism, sheet)
    rate, diameter = flow(mechanism, sheet), let("Diameter of the screw", "d", (mechanism.diameter or 0) / 1000, "m")
    _check_filling(mechanism, rate, diameter, speed, sheet)
    climbs, steep = any(lift * way > 0 for way in motion.ways), figure("screw-conveyor.steep")
    if is_steep := climbs and abs(angle) > math.radians(steep):
        sheet.notes.append(f"Above {steep:g}° the material falls back. Have the screw's maker confirm the torque.")
    sheet.assumptions += ["a screw fed at a controlled rate, not from a full hopper"]
    sheet.assumptions += ["no help from the fall"] * bool(lift and not climbs)
    carrying = rate * GRAVITY * length / 1000
    if mechanism.material_factor:
        level = _cema(mechanism, carrying, speed, sheet)
        rated, formula = level * _overload(level, sheet), "P0 × Fo + PH"
    else:
        level = _din(mechanism, carrying, diameter * length, is_steep, sheet)
        rated, formula = level, "P0 + PH"
    lifting = rate * GRAVITY * abs(lift) / 1000 * climbs
    let("Power for the lift", "PH", lifting, "kW", "Q × g × |H|" if climbs else None)
    power = let("Power at the screw", "PA", rated + lifting, "kW", formula)
    torque = let("Its torque", "Tf", 1000 * power / speed, "Nm", "PA / ω")
    start = let("Start factor", "ks", figure("screw-conveyor.start_factor", sheet, mechanism.start_factor))
    breakaway = max(torque, 1000 * start * (level + lifting) / speed)
    let("Torque for a loaded start", "TB", breakaway, "Nm", "max(Tf, ks × (P0 + PH) / ω)")
    if mechanism.inertia is not None or mechanism.shapes:
        inertia = let("Inertia of the screw, beyond that given", "Jt", 0, "kg·m²")
    else:
        by_area = let("Mass of the screw, by area", "w", figure("screw-conveyor.screw_mass", sheet), "kg/m²")
        inertia = let("Its inertia", "Jt", by_area * length * diameter**3 / 8, "kg·m²", "w × d × L × d² / 8")
    return Rotor(mechanism=mechanism, inertia=inertia, resistance=torque, breakaway=breakaway)
