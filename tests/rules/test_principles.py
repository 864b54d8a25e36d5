"""The four principles, over random scenarios and for every method."""

from functools import cache

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import gearpick
from asking import check
from gearpick.catalogue.built_in import built_in
from gearpick.rules.book import built_in_names, rule_book
from gearpick.scenario.loading import open_draft
from gearpick.solver.blocks import spaces
from gearpick.solver.engines import load_engine
from gearpick.solver.opening import open_problem
from strategies import SERVO_MOTOR, cycle_scenarios, steady_scenarios, tenths

OWN_METHOD = """
method: acme
extends: common
values: {service_factor: 1}
ranges:
  unit.stiffness: {kind: bound, from: 2, to: 6, says: a stiffness of 2 to 6 Nm/arcmin}
"""
OWN_TABLE = "series,method,size,ratio,input_speed,rated_torque,efficiency\nAC,acme,1,20,1400,200,0.95\n"
OWN = {"catalogues": ["acme.csv"], "rules": ["acme.yaml"], "choose": {"series": ["AC"]}}
FILES = {"acme.csv": OWN_TABLE.encode(), "acme.yaml": OWN_METHOD.encode()}


def passing(scenario, changes=None):
    """Every combination that the scan engine passes, without the cost of explaining it."""
    problem = open_problem(open_draft(scenario, FILES).changed(changes or {}).checked())
    return {
        (pick.range.series.code, pick.unit, pick.inlet, pick.motor)
        for space in spaces(problem.market, problem.facts)
        for pick in load_engine("scan")(space)
        if not pick.has_conditions
    }


@pytest.mark.parametrize("name", built_in_names())
def test_a_built_in_method_has_consistent_dimensions(name):
    method = rule_book().method(name)
    assert set(method.values) <= set(method.kinds)


# A harsher job admits nothing new

# Each key's values, from mild to harsh. None leaves the key out.
LADDERS = {
    "load.peak_torque": [None, 20, 45, 150],
    "load.starting_torque": [20, 45, 150],
    "load.emergency_torque": [None, 100, 400],
    "load.holding_torque": [None, 10, 100],
    "load.radial": [0, 500, 1500, 4000],
    "load.axial": [0, 150, 2600],
    "load.inertia": ["0.01 kg m2", "0.3 kg m2", "3 kg m2", "30 kg m2"],
    "duty.load_class": ["A", "B", "C"],
    "duty.hours_per_day": [4, 8, 16, 24],
    "duty.starts_per_hour": [2, 30, 400, 2500],
    "duty.minutes_per_hour": [10, 40, 60],
    "duty.service_factor": [1, 1.4, 2.5],
    "duty.hoist": [False, True],
    "duty.reversing": [False, True],
    "environment.ambient": [20, 35, 45, 55],
    "environment.altitude": [500, 1800, 3500, 4500],
    "environment.outdoors": [False, True],
    "environment.oil": ["synthetic", "mineral"],
    "environment.fan": [True, False],
    "mounting.position": ["horizontal", "output-up"],
    "require.backlash": [None, 6, 4],
    "require.bearing_life": [None, 5000, 200000],
    "require.gear_life": [20000, 80000, 200000],
    "require.inertia_ratio": [20, 5, 1],
    "require.reserve": [None, "15 %", "50 %"],
    "require.self_locking": [False, True],
    "require.backstop": [False, True],
}


@st.composite
def supplied_scenarios(draw):
    """Light jobs, so that much passes, on a stated supply."""
    if draw(st.booleans()):
        job = draw(steady_scenarios())
        job["load"] = {"torque": draw(tenths(2, 20)), "speed": job["load"]["speed"]}
        job["motor"] = job["motor"] | {"supply": draw(st.sampled_from(["mains", "inverter"]))}
        return job | {"duty": {}, "environment": {}}
    job = draw(cycle_scenarios())
    motors = [SERVO_MOTOR | {"supply": "servo"}, {"from": "servo", "supply": "servo"}]
    motor = draw(st.sampled_from([*motors, {"from": "iec", "supply": "inverter"}]))
    load = {"torque_scale": draw(tenths(3, 25)) / job["cycle"][0]["torque"]}
    series = ["CL", "UI"] if motor["supply"] == "inverter" else [draw(st.sampled_from(["MTA", "HTA"]))]
    return job | {"load": load, "motor": motor, "require": {}, "choose": {"series": series}}


def assert_ever_fewer(scenario, key, values):
    found = [passing(scenario, {} if value is None else {key: value}) for value in values]
    for value, mild, harsh in zip(values[1:], found, found[1:], strict=False):
        assert harsh <= mild, f"{key} = {value} admits {sorted(harsh - mild)[:3]}"


@pytest.mark.parametrize("key", LADDERS)
@settings(max_examples=4)
@given(scenario=supplied_scenarios())
def test_a_harsher_job_admits_nothing_new(key, scenario):
    assert_ever_fewer(scenario, key, LADDERS[key])


@settings(max_examples=15)
@given(supplied_scenarios(), tenths(1.1, 3))
def test_more_torque_admits_nothing_new(scenario, factor):
    key = "torque_scale" if "cycle" in scenario else "torque"
    assert_ever_fewer(scenario, f"load.{key}", [None, scenario["load"][key] * factor])


@settings(max_examples=10)
@given(tenths(2, 25), st.sampled_from([23, 46, 70, 135]), st.sampled_from(["CL", "UI"]))
def test_a_wider_speed_range_admits_nothing_new(torque, speed, series):
    job = {"load": {"torque": torque, "speed": speed}, "motor": {"supply": "inverter"}, "choose": {"series": [series]}}
    assert_ever_fewer(job, "load.min_speed", [None, speed * 0.7, speed * 0.3, speed * 0.05])


# Nothing stated is ignored

CHAIN = {"load.transmission.kind": "chain", "load.transmission.diameter": 1e4}
# A value of each key that no unit bears, and what else must be stated for the key to mean anything.
UNBEARABLE = {
    "load.peak_torque": (1e6, {}),
    "load.starting_torque": (1e6, {}),
    "load.emergency_torque": (1e6, {}),
    "load.holding_torque": (1e6, {}),
    "load.radial": (1e7, {}),
    "load.transmission.diameter": (0.001, CHAIN),
    "load.transmission.factor": (1e7, CHAIN),
    "load.radial_offset": (1e7, {"load.radial": 50}),
    "load.axial": (1e7, {}),
    "load.axial_offset": (1e7, {"load.axial": 20}),
    "load.inertia": ("1e7 kg m2", {}),
    "load.min_speed": (0.001, {}),
    "duty.starts_per_hour": (20000, {}),
    "duty.service_factor": (1e4, {}),
    "environment.ambient": (150, {}),
    "environment.altitude": (8000, {}),
    "motor.braking_torque": (1e6, {}),
    "mounting.position": ("askew", {}),
    "require.ratio": (99_999, {}),
    "require.backlash": (0.01, {}),
    "require.bearing_life": (1e12, {"load.radial": 500}),
    "require.gear_life": (1e7, {}),
    "require.inertia_ratio": (1e-6, {}),
    "require.backstop": (True, {}),
    "require.emergency_stops": (1e9, {}),
    "require.reversibility": ("dynamic-irreversible", {}),
    "require.reversible": (True, {"require.backstop": True}),
    "require.stiffness": (1e6, {}),
    "require.stopping_time": (0.001, {}),
    "require.position_error": (0.01, {}),
    "require.layout": ("parallel", {}),
    "require.output": ("shrink-disc", {"load.radial": 1}),
    "require.output_diameter": (333, {}),
    "require.housing": ("cast-iron", {"require.stainless": True}),
    "load.static_torque": (1e6, {}),
    "load.max_torque": (0.001, {}),
    "duty.people": (True, {}),
    "motor.phases": (1, {"load.starting_torque": 1e4}),
    "motor.stage.ratio": (2, {}),
    "require.protection": ("IP69K", {}),
    **dict.fromkeys(("require.wash_down", "require.stainless", "require.hand_release"), (True, {})),
    **dict.fromkeys(("require.food_grade_oil", "require.encoder"), (True, {"require.wash_down": True})),
    "require.atex": ("II 1G T6", {}),
    "environment.corrosive": (True, {}),
    "environment.pressurised": (True, {}),
    "duty.speed_increaser": (True, {}),
}
# These have a harshest value, which a unit with enough in hand does bear.
HARSHEST = {
    "duty.load_class": "C",
    "duty.hours_per_day": 24,
    "duty.hoist": True,
    "duty.mechanism_group": "M8",
    "duty.reversing": True,
    "environment.outdoors": True,
    "environment.oil": "mineral",
    "motor.cylinders": 1,
    "motor.bolt": "M20",
    "require.reserve": "90 %",
    "require.self_locking": True,
}
OF_A_MECHANISM = {"require.stopping_distance"}  # refused for these jobs; the tests of brakes try it
SPEEDS = {"CL": 140, "UI": 140, "MTA": 140, "HTA": 140, "AC": 70}
SPEEDS |= {"ECM": 150, "ECMP": 25, "CMG": 22, "CM": 35, "CMV": 33, "VM": 1000}
JOBS = [*SPEEDS, "MTA in a cycle", "HTA in a cycle"]


def job_for(name, torque):
    series = name.split()[0]
    job = OWN if series == "AC" else {"choose": {"series": [series]}}
    if series != name:
        return job | {"cycle": [{"time": 1, "speed": 140, "torque": torque}, {"time": 2}]}
    return job | {"load": {"torque": torque, "speed": SPEEDS[series]}, "motor": {"speed": 1400}}


@cache
def hardest_job(name):
    """The job with the most torque that the series passes, to 1 %."""
    low, high = 1, 4096
    assert passing(job_for(name, low))
    while high > 1.01 * low:
        middle = (low * high) ** 0.5
        low, high = (middle, high) if passing(job_for(name, middle)) else (low, middle)
    return job_for(name, low)


def test_every_stated_key_and_every_rated_series_is_tried():
    for name in built_in_names():
        assert set(rule_book().method(name).stated) == {*UNBEARABLE, *HARSHEST, *OF_A_MECHANISM}
    others = [series.code for series in built_in().values() if series.code not in SPEEDS and not series.is_typical]
    assert not passing({"load": {"torque": 1, "speed": 35}, "choose": {"series": others}})


def loading(candidate):
    return sum((check.utilisation or 0) + (check.status == "pass") for check in candidate.checks)


@pytest.mark.parametrize("name", JOBS)
def test_some_value_of_every_key_rejects_the_series(name):
    """A key that has a harshest value must at least use more of some limit, call for a check, or give a caveat."""
    job = hardest_job(name)
    tried = {key: beside | {key: value} for key, (value, beside) in UNBEARABLE.items()}
    ignored = {key for key, changes in tried.items() if passing(job, changes)}
    for key, value in HARSHEST.items():
        before, after = (gearpick.select(job, "scan", changes=own, files=FILES) for own in ({}, {key: value}))
        if after.best and loading(after.best) <= loading(before.best) and after.best.caveats == before.best.caveats:
            ignored.add(key)
    covers = rule_book().method_for(built_in().get(name.split()[0].lower(), built_in()["cl"])).covers
    assert ignored <= {
        key for cover in covers for key in cover.keys if cover.when.op == "flag" or name != name.split()[0]
    }


@settings(max_examples=60)
@given(supplied_scenarios(), st.sampled_from(sorted(UNBEARABLE)))
def test_an_unbearable_value_rejects_everything(scenario, key):
    value, beside = UNBEARABLE[key]
    assert not passing(scenario, beside | {key: value})


# A described motor is judged as a listed one

IEC = {
    "0.09 kW 4-pole": {"power": 0.09, "speed": 1400, "frame": "56"},
    "0.18 kW 4-pole": {"power": 0.18, "speed": 1400, "frame": "63"},
    "0.37 kW 4-pole": {"power": 0.37, "speed": 1400, "frame": "71"},
    "1.1 kW 4-pole": {"power": 1.1, "speed": 1400, "frame": "90"},
    "0.25 kW 2-pole": {"power": 0.25, "speed": 2800, "frame": "63"},
    "0.12 kW 6-pole": {"power": 0.12, "speed": 900, "frame": "63"},
}
SERVOS = {
    "400 W servo": {"power": 0.4, "shaft": 14, "shaft_length": 30, "pilot": 50, "bolt_circle": 70},
    "750 W servo": {"power": 0.75, "shaft": 19, "shaft_length": 35, "pilot": 70, "bolt_circle": 90},
}


def verdicts(scenario, motor, unit=None, name=None):
    every = gearpick.audit(scenario | {"motor": motor}, unit).combinations()
    return {
        (one["label"], one["flange"], one["bore"]): (one["verdict"], one["rules"])
        for one in every
        if name in (None, one["motor"])
    }


@settings(max_examples=15)
@given(
    steady_scenarios(series=(["CL"], ["UI"])) | cycle_scenarios().map(lambda job: job | {"require": {}, "load": {}}),
    st.sampled_from(sorted(IEC)),
    st.sampled_from([{}, {"load": {"inertia": "1 kg m2"}}, {"load": {"peak_torque": 40}}]),
)
@example({"load": {"torque": 25, "speed": 47}}, "0.18 kW 4-pole", {})
def test_a_described_induction_motor_gets_the_verdict_of_the_listed_one(scenario, name, more):
    scenario = scenario | {"load": scenario["load"] | more.get("load", {})}
    unit = "UI 40" if scenario.get("choose", {}).get("series") == ["UI"] else "CL 040"
    listed = verdicts(scenario, {"from": "iec"}, unit, name)
    assert listed
    assert verdicts(scenario, IEC[name], unit) == listed


@settings(max_examples=10)
@given(cycle_scenarios(), st.sampled_from(sorted(SERVOS)), st.sampled_from(["MTA 22", "HTA 22"]), tenths(0, 1))
def test_a_described_servo_gets_the_verdict_of_the_listed_one(scenario, name, unit, inertia):
    scenario = scenario | {"load": scenario["load"] | {"inertia": f"{inertia} kg m2"}}
    listed = verdicts(scenario, {"from": "servo"}, unit, name)
    described = verdicts(scenario, SERVOS[name] | {"speed": 3000, "max_speed": 5000}, unit)
    assert listed
    assert listed.keys() == described.keys()
    for key, (verdict, rules) in listed.items():  # only a generic servo must keep a reserve
        assert [rule for rule in rules if rule != "motor-reserve"] == described[key][1]
        assert verdict == described[key][0] or "motor-reserve" in rules


# A user's method


def own(rules="", changes=None):
    """AC 1 i=20 under a method with these further lines, and what the answer assumes."""
    job = OWN | {"load": {"torque": 40, "speed": 70}, "motor": {"speed": 1400, "power": 0.55}}
    answer = gearpick.audit(job, changes=changes, files=FILES | {"acme.yaml": (OWN_METHOD + rules).encode()})
    return answer.units[0].candidate.to_dict(), answer.assumptions


@pytest.mark.parametrize(
    ("rules", "verdict"),
    [
        ("", "unknown"),
        ("notes: [{when: duty.hours_per_day > 8, text: Long days.}]", "unknown"),
        ("rules: [{id: days, when: duty.hoist, check: duty.hours_per_day <= 24}]", "unknown"),
        ("rules: [{id: days, check: duty.hours_per_day <= 24}]", "pass"),
        ("rules: [{id: days, check: duty.hours_per_day <= 12}]", "fail"),
        ("covers: [{keys: [duty.hours_per_day], because: Rated for running all day.}]", "pass"),
    ],
)
def test_an_own_method_ignores_nothing_stated(rules, verdict):
    assert own(rules, {"duty.hours_per_day": 8})[0]["verdict"] == "pass"
    assert own(rules, {"duty.hours_per_day": 20})[0]["verdict"] == verdict


@settings(max_examples=2)
@given(tenths(0.1, 9))
@example(1.9)
@example(4)
@example(6.1)
def test_an_own_rule_bounds_a_missing_figure(needed):
    entry, assumptions = own(f"rules: [{{id: stiff, check: {needed} <= unit.stiffness}}]")
    assert check(entry, "stiff")["status"] == ("pass" if needed <= 2 else "unknown" if needed <= 6 else "fail")
    assert needed > 2 or "a stiffness of 2 to 6 Nm/arcmin" in assumptions


def test_an_own_rule_has_no_bound_for_a_missing_rating():
    entry, _ = own("rules: [{id: stop, check: 0.001 <= unit.emergency_torque}]")
    assert check(entry, "stop")["status"] == "unknown"


@settings(max_examples=2)
@given(tenths(4, 20))
@example(7)
@example(10)
@example(16)
def test_an_own_rule_takes_the_harsh_end_of_a_typical_value(torque):
    entry, _ = own(
        f"rules: [{{id: carries, check: {torque} <= motor.peak_torque}},"
        f" {{id: survives, check: motor.peak_torque <= {torque}}}]"
    )
    rated = 9550 * 0.55 / 1400
    assert check(entry, "carries")["status"] == ("pass" if torque <= 1.9 * rated else "fail")
    assert check(entry, "survives")["status"] == ("pass" if 4.2 * rated <= torque else "fail")


def test_an_own_method_says_what_it_did_not_check():
    entry, _ = own(
        "rules:\n"
        "  - {id: noise, check: 'true', estimate: {says: noise is estimated}}\n"
        "  - {id: seals, title: Seal wear, check: 'true', unless: [{if: 'true', status: skipped, because: No data.}]}\n"
    )
    assert entry["verdict"] == "pass"
    assert set(entry["caveats"]) >= {"heat is estimated", "noise is estimated", "seal wear is not checked"}
    assert set(entry["unchecked"]) >= {"thermal-power", "noise", "seals"}
