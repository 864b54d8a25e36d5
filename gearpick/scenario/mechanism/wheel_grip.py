"""What a vehicle asks of the grip of its driven wheels, and what rules need to judge its starts and its brake.

All is for the vehicle without its payload: a motor or a brake then moves it most sharply.
"""

import math
from collections.abc import Sequence

from ...base.units import GRAVITY
from ..derivation import Derivation
from .bodies.body import incline_of
from .figures import entry, figure
from .moves.profile import Motion
from .schema import Mechanism


def _adhesion(mechanism: Mechanism, application: str | None, sheet: Derivation) -> float:
    is_crane = application in entry("vehicle.rail_machines")["applications"]
    on_rails = (mechanism.friction or 0) < figure("vehicle.rail_machines" if is_crane else "vehicle.rails_below")
    return figure("vehicle.rail_adhesion" if on_rails else "vehicle.tyre_adhesion", sheet, mechanism.adhesion)


def wheel_grip(
    mechanism: Mechanism, motions: Sequence[Motion], ratio: float, application: str | None, sheet: Derivation
) -> dict[str, float]:
    """Facts, with torques at the gearbox through a stage of this `ratio`."""
    let, angle = sheet.let, math.radians(incline_of(mechanism))
    mass = mechanism.mass or min((one.move.payload for one in motions if one.move.payload), default=0)
    if not mass:
        return {}
    adhesion = let("Adhesion of the wheels", "μw", _adhesion(mechanism, application, sheet))
    share = mechanism.driven_share or figure("vehicle.driven_share", sheet) / 100
    let("Share of the weight on driven wheels", "kd", share)
    pressing = let("Their load for each kg", "gw", share * GRAVITY * math.cos(angle), "m/s²", "kd × g × cos θ")
    slope, rolling = GRAVITY * math.sin(angle), (mechanism.friction or 0) * GRAVITY * math.cos(angle)
    pulls = [
        abs((part.end_speed - part.speed) / part.time + slope + part.way * (rolling + one.force(mechanism) / mass))
        for one in motions
        for part in one.stretches
    ]
    let("Their hardest pull for each kg", "aw", max(pulls), "m/s²")
    drag = abs(slope) + rolling + max(one.force(mechanism) for one in motions) / mass
    steepest, lever = adhesion * pressing - drag, (mechanism.diameter or 0) / 2000 / ratio
    return {
        "mechanism.adhesion": adhesion,
        "mechanism.needed_adhesion": let("Adhesion that the moves need", "μn", max(pulls) / pressing, "", "aw / gw"),
        "mechanism.grip_torque": mass * pressing * lever,
        "mechanism.drag_torque": mass * drag * lever,
        "mechanism.slope_torque": mass * abs(slope) * lever,
        "mechanism.empty_inertia": mass * lever**2,
        "mechanism.steepest_ramp": steepest,
        "mechanism.shortest_ramp": max(one.top for one in motions) / steepest if steepest > 0 else math.nan,
    }
