"""Jobs, and reading a drive's parts. The gearbox GH is invented, and so strong that the parts decide."""

import gearpick

TABLE = "series,size,ratio,input_speed,rated_torque,peak_torque,efficiency,static_efficiency,"
TABLE += "thermal_power,radial_load,shaft_diameter\n"
TABLE += "".join(
    f"GH,1,{ratio},{speed},90000,99000,0.95,0.95,900,900000,40\n" for ratio in (10, 50) for speed in (1400, 3000)
)
MOTOR = {"speed": 1450, "power": 4, "rated_current": 8.6, "inertia": "0.01 kg m2", "supply": "inverter"}
RATED = 9550 * 4 / 1450
HOIST = {
    "mechanism": {"kind": "hoist", "mass": 2050, "diameter": 160, "reeving": 2, "efficiency": 0.94, "supported": True},
    "move": {"speed": "8 m/min"},
    "duty": {"mechanism_group": "M5"},
    "motor": {"supply": "inverter"},
}
TUB = {
    "choose": {"series": ["TYP-HELICAL"]},
    "mechanism": {"kind": "turntable", "inertia": "400 kg m2", "torque": 60, "supported": True},
    "move": {"speed": 180, "accelerate": 40, "run": 60, "decelerate": 40, "pause": 40},
    "motor": {"brake": True, "supply": "inverter"},
}


def choice(job=None, **more):
    return gearpick.select((job or {}) | more, "scan").choice


def on_gh(ratio=10, motor=MOTOR, files=None, **job):
    job |= {"motor": motor, "catalogues": ["gh.csv"], "files": {"gh.csv": TABLE, **(files or {})}}
    return gearpick.audit(job, f"GH 1 {ratio}").units[0].candidate


def part(unit, kind):
    return next((one for one in unit.parts if one.kind == kind), None)


def check(unit, rule):
    return next(one for one in unit.checks if one.rule == rule)


def figure(unit, name):
    return next(one.value for one in unit.steps if one.name == name)
