"""A shaft that turns against a torque, as a screw or an impeller does."""

from dataclasses import dataclass

from ...derivation import Derivation
from .body import Body, against


@dataclass(kw_only=True)
class Rotor(Body):
    """The torque at top speed, Tf, is taken for the ramps too."""

    resistance: float
    inertia_formula: str = "Jt"

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        formula = ("Jt × a" * bool(acceleration) + against(way, "Tf")).removeprefix(" + ").strip()
        torque = self.inertia * acceleration + way * self.resistance
        return sheet.let(f"{phase}: torque for the load", "TL", torque, "Nm", formula or None)
