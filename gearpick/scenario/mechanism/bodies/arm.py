"""One rotary joint of a robot arm: a link and its payload, which is a turntable with all its mass off the axis."""

import math

from ....base.sentences import said
from ....base.units import GRAVITY
from ...derivation import Derivation
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import incline_of
from .turntable import Table


def arm(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Table:
    let, force = sheet.let, motion.force(mechanism)
    link = let("Mass of the link", "ml", mechanism.mass or 0, "kg")
    length = let("Its length", "L", mechanism.length or 0, "m")
    if mechanism.centre_of_mass is None:
        centre = let("Its centre of mass", "c", length / 2, "m", "L / 2")
    else:
        centre = let("Its centre of mass", "c", mechanism.centre_of_mass / 1000, "m")
    payload = let("Payload", "mp", mechanism.payload + motion.move.payload, "kg")
    reach = let("Its radius", "rp", mechanism.payload_radius / 1000 if mechanism.payload_radius else length, "m")
    inertia = link * (centre**2 + length**2 / 12) + payload * reach**2
    let("Inertia of link and payload", "Jt", inertia, "kg·m²", "ml × (c² + L² / 12) + mp × rp²")
    mass, moment = let("Whole mass", "me", link + payload, "kg", "ml + mp"), link * centre + payload * reach
    let("Its centre of mass", "e", mass and moment / mass, "m", "(ml × c + mp × rp) / me" if mass else None)
    tilt = math.radians(let("Tilt of the axis", "θ", incline_of(mechanism), "deg"))
    weight = let("Weight", "W", mass * GRAVITY, "N", "me × g")
    gravity = let("Torque of gravity, at its worst", "Tu", moment * GRAVITY * math.sin(tilt), "Nm", "W × e × sin θ")
    resistance = let("Process force", "Fp", force, "N") * reach + let("Process torque", "Tp", mechanism.torque, "Nm")
    assumed = {
        "a horizontal axis": mechanism.axis is None,
        "the arm stretched out level throughout": bool(gravity),
        "a link without mass": mechanism.mass is None,
        "the link a uniform bar": bool(link) and mechanism.centre_of_mass is None,
        "no payload": not payload,
        "the payload a point mass" + " at the end of the link" * (mechanism.payload_radius is None): bool(payload),
        said("no friction in the joint (give it as {@mechanism.torque})"): not mechanism.torque,
    }
    sheet.assumptions += [words for words, applies in assumed.items() if applies]
    return Table(
        mechanism=mechanism,
        inertia=inertia,
        gravity_torque=gravity,
        runs_back=gravity > 0,
        cases=(1, -1) if gravity else (1,),
        weight=weight,
        moment=moment,
        resistance=let("Torque against the motion", "Tf", resistance, "Nm", "Fp × rp + Tp"),
        force=force,
        centre_formula="e",
    )
