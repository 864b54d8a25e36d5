"""A bucket elevator, by the KWS Bucket Elevator Engineering Guide.

The two strands balance. Digging and friction count as more lift: P = Q g (H + kb db), with db the boot's diameter.
"""

from dataclasses import dataclass

from ....base.units import GRAVITY
from ....inputs.schema import Invalid
from ...derivation import Derivation
from ..figures import figure
from ..moves.profile import Motion
from ..schema import Mechanism
from .body import Body, against
from .bulk_material import carried, drum_radius


@dataclass(kw_only=True)
class Elevator(Body):
    mass: float
    gravity: float
    digging: float

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        force = self.mass * acceleration + self.gravity + way * self.digging
        sheet.let(f"{phase}: pull", "F", force, "N", "m × a + " * bool(acceleration) + "Fg" + against(way, "Ff"))
        return sheet.let(f"{phase}: its torque", "TL", force * self.lever, "Nm", "F × r")


def elevator(mechanism: Mechanism, motion: Motion, sheet: Derivation) -> Elevator:
    let, move = sheet.let, motion.move
    if -1 in motion.ways:
        key = "out_and_back" if move.out_and_back else "speed" if (move.speed or 0) < 0 else "distance"
        raise Invalid("a bucket elevator runs upwards only", key)
    lift, material = let("Lift", "H", mechanism.lift or 0, "m"), carried(mechanism, motion, sheet)
    if mechanism.density:
        density = let("Bulk density", "ρ", mechanism.density, "kg/m³")
        let("Filled volume of the buckets on a metre", "VG", material / density, "m³/m", "qG / ρ")
    lever = drum_radius(mechanism, sheet)
    sheet.assumptions += ["a boot pulley as large as the drive drum"] * (mechanism.boot_diameter is None)
    boot = let("Diameter of the boot pulley", "db", (mechanism.boot_diameter or 2000 * lever) / 1000, "m")
    factor = let("Boot factor", "kb", figure("bucket-elevator.boot_factor", sheet, mechanism.boot_factor))
    gravity = let("Weight in the buckets", "Fg", material * GRAVITY * lift, "N", "qG × g × H")
    digging = let("Digging and friction", "Ff", material * GRAVITY * factor * boot, "N", "qG × g × kb × db")
    let("Power at the drum", "PA", (gravity + digging) * motion.top / 1000, "kW", "(Fg + Ff) × v")
    if mechanism.belt_mass:
        belt = let("Mass of belt and buckets", "qB", mechanism.belt_mass, "kg/m")
    else:
        times = figure("bucket-elevator.belt_mass", sheet)
        belt = let("Mass of belt and buckets", "qB", times * material, "kg/m", f"{times:g} × qG")
    mass = let("Moving mass", "m", lift * (2 * belt + material), "kg", "H × (2 × qB + qG)")
    start = let("Start factor", "ks", figure("bucket-elevator.start_factor", sheet, mechanism.start_factor))
    return Elevator(
        mechanism=mechanism,
        lever=lever,
        inertia=mass * lever**2,
        inertia_formula="m × r²",
        gravity_torque=gravity * lever,
        runs_back=True,
        breakaway=let(
            "Torque for a loaded start", "TB", start * (gravity + digging) * lever, "Nm", "ks × (Fg + Ff) × r"
        ),
        mass=mass,
        gravity=gravity,
        digging=digging,
    )
