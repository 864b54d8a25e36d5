"""What conveyors of bulk material have in common: their route, and the material on it.

Formulas are between quantities, so a flow in t/h over a speed in m/s needs no 3.6 on the sheet.
"""

import math
from typing import NamedTuple

from ....base.quantities import show
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..figures import figure
from ..moves.profile import Motion
from ..plausibility import mind_the_unit
from ..schema import Mechanism


class Route(NamedTuple):
    length: float
    lift: float
    angle: float
    """In radians."""


def route(mechanism: Mechanism, sheet: Derivation) -> Route:
    length = sheet.let("Length, along the slope", "L", mechanism.length or 0, "m")
    if mechanism.incline is not None:
        angle = math.radians(sheet.let("Incline", "θ", mechanism.incline, "deg"))
        return Route(length, sheet.let("Lift", "H", length * math.sin(angle), "m", "L × sin θ"), angle)
    sheet.assumptions += ["no lift"] * (mechanism.lift is None)
    lift = sheet.let("Lift", "H", mechanism.lift or 0, "m")
    sheet.let("Incline", "θ", math.degrees(math.asin(lift / length)), "deg", "asin(H / L)")
    return Route(length, lift, math.asin(lift / length))


def flow(mechanism: Mechanism, sheet: Derivation) -> float:
    """In kg/s."""
    return sheet.let("Capacity", "Q", mechanism.capacity or 0, "t/h") / 3.6


def carried(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> float:
    """The material on a metre of belt."""
    if motion.top * 1000 < figure("plausible.least_belt_speed"):
        speed = show(motion.top * 1000, "travel_speed")
        raise Invalid(f"{speed} is too slow for a belt; " + mind_the_unit("mm/s"), "speed")
    return sheet.let("Material on a metre", "qG", flow(mechanism, sheet) / motion.top, "kg/m", "Q / v")


def drum_radius(mechanism: Mechanism, sheet: Derivation) -> float:
    diameter = sheet.let("Diameter of the drive drum", "d", (mechanism.diameter or 0) / 1000, "m")
    return sheet.let("Travel for a radian", "r", diameter / 2, "m", "d / 2")
