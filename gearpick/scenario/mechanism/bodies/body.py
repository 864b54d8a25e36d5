"""What every kind of mechanism tells the drive: the effort to move it, and its load on the shaft. Units are SI.

Each step is entered on the derivation with its formula, which is then the documentation too.
"""

from dataclasses import dataclass
from typing import NamedTuple

from ...derivation import Derivation
from ..moves.profile import Motion
from ..schema import Mechanism

TENSIONED = ("belt", "timing-belt", "v-belt", "conveyor")
"""These are tensioned once, for their largest pull, and load the shaft so throughout."""


class Torques(NamedTuple):
    """At the mechanism's shaft: for the load alone, with its losses, and with the turning parts too."""

    load: float
    with_losses: float
    total: float


class Forces(NamedTuple):
    """On the gearbox shaft."""

    radial: float = 0
    axial: float = 0


@dataclass(kw_only=True)
class Body:
    """A mechanism with the load of one move."""

    mechanism: Mechanism
    inertia: float
    inertia_formula: str
    lever: float = 1
    """The travel for one radian of the shaft."""
    gravity_torque: float = 0
    """Positive where gravity opposes forward travel."""
    runs_back: bool = False
    cases: tuple[int, ...] = (1,)
    """The states that it may be in. Each phase is sized for the worst."""
    pace: float = 1
    """The speed at `lever`, over that of the move."""
    breakaway: float = 0
    """The torque for a loaded start, which is TB on the sheet."""

    def descends(self, motion: Motion) -> bool:
        return any(self.gravity_torque * way < 0 for way in motion.ways)

    def effort(self, way: int, acceleration: float, case: int, sheet: Derivation, phase: str) -> float:
        """The torque for the load, which is TL on the sheet. `way` is the sign of the speed."""
        raise NotImplementedError

    def on_shaft(self, torques: Torques, speed: float, acceleration: float, sheet: Derivation, phase: str) -> Forces:
        """`speed` is the move's top speed, or zero at rest."""
        return Forces()

    def offsets(self, sheet: Derivation) -> dict[str, float]:
        """Where the forces act, in mm, by their scenario keys."""
        return {}


def incline_of(mechanism: Mechanism) -> float:
    if mechanism.kind == "robot-arm":
        return 0 if mechanism.axis == "vertical" else 90
    upright = mechanism.kind in ("hoist", "winch", "crank")
    return mechanism.incline if mechanism.incline is not None else 90 if upright else 0


def against(way: int, *symbols: str) -> str:
    """The terms of forces that oppose the motion."""
    return "".join(f" {'+' if way > 0 else '−'} {symbol}" for symbol in symbols if way)
