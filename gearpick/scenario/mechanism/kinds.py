"""The kinds of mechanism: their names, and the keys that each has and needs."""

from ...base.packaged import data_beside
from ...inputs.document import key_name

ANY_KIND = ("kind", "efficiency", "inertia", "shapes", "stage", "supported")
_MASS = ("mass", "friction", "incline", "force")
_KEYS = {
    "conveyor": (*_MASS, "diameter", "pretension"),
    "belt": (*_MASS, "diameter", "pretension"),
    "ball-screw": (*_MASS, "lead"),
    "lead-screw": (*_MASS, "lead"),
    "rack": (*_MASS, "diameter", "pressure_angle", "helix_angle"),
    "hoist": (*_MASS, "diameter", "reeving", "counterweight"),
    "vehicle": (*_MASS, "diameter", "wheels", "adhesion", "driven_share"),
    "crank": (*_MASS, "radius"),
    "turntable": (*_MASS, "diameter", "off_centre_mass", "off_centre_radius", "friction_radius", "torque"),
    "robot-arm": ("mass", "length", "centre_of_mass", "payload", "payload_radius", "axis", "force", "torque"),
    "winch": (*_MASS, "line_pull", "diameter", "rope_diameter", "layers", "speed_layer", "reeving"),
    "bulk-conveyor": (
        *("length", "lift", "incline", "capacity", "diameter", "density", "belt_width", "belt_mass", "idler_mass"),
        *("friction", "length_factor", "force", "start_factor"),
    ),
    "screw-conveyor": (
        *("length", "lift", "incline", "capacity", "diameter", "density", "pitch"),
        *("material", "resistance", "material_factor", "bearing_factor", "start_factor"),
    ),
    "bucket-elevator": (
        *("lift", "capacity", "diameter", "density", "boot_diameter", "boot_factor", "belt_mass", "start_factor"),
    ),
    "agitator": (
        *("diameter", "impeller", "power_number", "impellers", "density", "viscosity", "solids", "overspeed"),
        *("mass", "shaft_length", "side_factor"),
    ),
}
_DRUM = {"drum_diameter": "diameter", "pulley_diameter": "diameter"}
_BULK = {"height": "lift", "throughput": "capacity"}
SYNONYMS = {
    "robot-arm": {"link_mass": "mass", "link_length": "length", "radius": "payload_radius"},
    "winch": {"drum_diameter": "diameter"},
    "bulk-conveyor": _DRUM | _BULK,
    "screw-conveyor": {"screw_diameter": "diameter"} | _BULK,
    "bucket-elevator": _DRUM | _BULK,
    "agitator": {"impeller_diameter": "diameter"},
}
"""Other names for a kind's keys. Each is a key of its own, so that it can be set and varied as it was written."""
OWN_KEYS = {kind: (*keys, *SYNONYMS.get(kind, ())) for kind, keys in _KEYS.items()}
"""The keys that only some kinds have."""

SCREWS = ("ball-screw", "lead-screw")
NEEDS = {
    **dict.fromkeys(("conveyor", "belt", "rack", "hoist", "vehicle"), ("mass", "diameter")),
    **dict.fromkeys(SCREWS, ("mass", "lead")),
    "crank": ("mass", "radius"),
    "winch": ("diameter",),
    "bulk-conveyor": ("length", "capacity", "diameter"),
    "screw-conveyor": ("length", "capacity", "diameter"),
    "bucket-elevator": ("lift", "capacity", "diameter"),
    "agitator": ("diameter",),
}
ALIASES = (
    ("arm", "robot-arm"),
    ("robot-joint", "robot-arm"),
    ("trapezoidal-screw", "lead-screw"),
    ("acme-screw", "lead-screw"),
    ("eccentric", "crank"),
    ("belt-conveyor", "bulk-conveyor"),
    ("bulk-belt", "bulk-conveyor"),
    ("auger", "screw-conveyor"),
    ("mixer", "agitator"),
    ("stirrer", "agitator"),
)
TURNING = ("turntable", "crank", "robot-arm", "screw-conveyor", "agitator")
"""The moves of these are in angles and rpm."""
PULLING = ("conveyor", "belt", *SCREWS, "rack", "hoist", "winch", "crank")
"""All that these put on the shaft comes from the pull, so that drives which share the one share the other."""
BULK = ("bulk-conveyor", "screw-conveyor", "bucket-elevator")
CONTINUOUS = (*BULK, "agitator")
"""These run on once they have started."""
RUNS_ON = (*CONTINUOUS, "conveyor", "vehicle", "hoist", "winch", "turntable", "crank")
"""These can keep up a speed for as long as they are asked to. The others soon reach the end of their stroke."""
LINKS = ("chain", "gear", "v-belt", "timing-belt")
"""What can lead from the gearbox's shaft to the machine."""
LINK_ALIASES = (("belt", "timing-belt"), ("toothed-belt", "timing-belt"))
IMPELLERS = ("narrow-hydrofoil", "hydrofoil", "propeller", "pitched-blade", "paddle", "rushton", "anchor", "ribbon")
IMPELLER_ALIASES = (
    ("marine-propeller", "propeller"),
    ("pitched-blade-turbine", "pitched-blade"),
    ("pbt", "pitched-blade"),
    ("rushton-turbine", "rushton"),
    ("disc-turbine", "rushton"),
    ("flat-blade", "rushton"),
    ("turbine", "rushton"),
    ("helical-ribbon", "ribbon"),
)
MATERIALS = data_beside(__file__, "figures.yaml")["screw-conveyor"]["materials"]["each"]
MATERIAL_ALIASES = tuple((other, name) for name, own in MATERIALS.items() for other in own["also"])


def moves_in_angles(written: object) -> bool:
    """For a kind as it was written, by any of its names."""
    return key_name(written) in map(key_name, (*TURNING, *(alias for alias, kind in ALIASES if kind in TURNING)))
