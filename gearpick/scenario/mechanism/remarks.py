"""What is assumed of a mechanism as a whole, and what its answer should point out."""

from collections.abc import Sequence

from ...base.sentences import said
from .bodies.body import incline_of
from .bodies.winch import has_sheave_losses
from .figures import entry, usual
from .kinds import BULK, CONTINUOUS, SCREWS
from .schema import Mechanism

_OWN_BEARINGS = {
    **dict.fromkeys(SCREWS, "the screw's own bearing takes its thrust"),
    "bulk-conveyor": "the drum in bearings of its own",
    "bucket-elevator": "the drum in bearings of its own",
    "screw-conveyor": "the screw's own bearing takes its thrust and weight",
    "agitator": "the agitator's shaft in bearings of its own",
}


def loads_shaft(mechanism: Mechanism) -> bool:
    """Whether the gearbox carries it."""
    if mechanism.supported is not None:
        return not mechanism.supported
    return mechanism.kind not in _OWN_BEARINGS or mechanism.shaft_length is not None


def application(mechanism: Mechanism) -> str | None:
    name: str | None = usual()["applications"].get(mechanism.kind)
    return entry("agitator.with_solids")["application"] if mechanism.solids else name


def assumptions(mechanism: Mechanism, pull_factor: float) -> list[str]:
    stage, kind, carried = mechanism.stage, mechanism.kind, loads_shaft(mechanism)
    on_shaft, factors = carried and not stage, usual()["pull_factors"]
    has_inertia = kind in ("turntable", "robot-arm", "screw-conveyor") or (kind == "agitator" and mechanism.mass)
    remarks = {
        "no friction": mechanism.friction is None
        and kind not in (*CONTINUOUS, "robot-arm")
        and mechanism.line_pull is None,
        "a mechanism without losses": mechanism.efficiency is None
        and kind not in (*BULK, "lead-screw")
        and not has_sheave_losses(mechanism),
        "no inertia in the mechanism's own turning parts": mechanism.inertia is None
        and not mechanism.shapes
        and not has_inertia,
        "the table a solid disc": kind == "turntable" and mechanism.mass and mechanism.diameter,
        "the off-centre mass at its worst position throughout": mechanism.off_centre_radius and mechanism.incline,
        said("no friction in vertical travel, where no weight rests on the guides (give it as {@mechanism.force})"): (
            mechanism.friction
            and kind not in ("hoist", "winch", "crank", "turntable")
            and abs(incline_of(mechanism)) == 90
        ),
        "the table's friction acting at its rim": kind == "turntable"
        and mechanism.friction
        and not mechanism.friction_radius,
        f"a shaft load of {pull_factor:g} × the stage's pull": stage and stage.diameter and not stage.factor,
        _OWN_BEARINGS.get(kind, ""): not carried and mechanism.supported is None,
        f"the {kind}" + said(" carried on the gearbox shaft (see {@mechanism.supported})"): on_shaft
        and mechanism.supported is None,
        f"a belt load of {factors.get(kind)} × its largest pull": on_shaft
        and kind in factors
        and not mechanism.pretension,
        f"the weight shared by {usual()['wheels']} wheels": on_shaft and kind == "vehicle" and not mechanism.wheels,
        f"a pressure angle of {usual()['pressure_angle']}°": on_shaft
        and kind == "rack"
        and not mechanism.pressure_angle,
    }
    return [words for words, applies in remarks.items() if applies]


def notes(mechanism: Mechanism, stated: Sequence[str]) -> list[str]:
    """`stated` are the keys that the derivation settles."""
    kind = mechanism.kind
    drags = kind in ("vehicle", "conveyor") or (kind == "winch" and mechanism.mass and not incline_of(mechanism))
    remarks = {
        f"Friction is zero, though it is usually most of a {kind}'s load" + said(": see {@mechanism.friction}."): drags
        and not mechanism.friction,
        "The table is tilted and taken as balanced. "
        + said("Any mass off its axis soon outweighs the rest: see {@mechanism.off_centre_mass}."): kind == "turntable"
        and mechanism.incline
        and not (mechanism.off_centre_mass or "mechanism.gravity_torque" in stated),
        said(
            "If the agitator hangs on the gearbox, its bending often decides the size: give {@mechanism.shaft_length}."
        ): (kind == "agitator" and mechanism.supported is None and not (mechanism.shaft_length or mechanism.stage)),
    }
    return [words for words, applies in remarks.items() if applies]
