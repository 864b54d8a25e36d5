"""Every explanation is acted on: fixes are applied, headroom is used up, and a conflict's rules are switched off."""

import json

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import gearpick
from asking import candidate
from gearpick.explain.candidate import can_be_chosen
from strategies import cycle_scenarios, steady_scenarios

STEPPED = ("environment.ambient", "load.radial_offset", "load.axial_offset")
NOT_THE_LEAST = ("load.stage_ratio", "motor.power", "motor.braking_torque", "duty.starts_per_hour")
"""A stage's ratio is the middle of those that pass, and the others come in steps."""
KINDS = pytest.mark.parametrize("scenarios", [steady_scenarios(), cycle_scenarios()], ids=["steady", "cycle"])


def entry_of(scenario, unit, changes=None, files=None):
    (entry,) = gearpick.audit(scenario, unit, changes=changes, files=files).units
    return entry


def passes(scenario, unit, changes, files=None):
    return entry_of(scenario, unit, changes, files).candidate.verdict == "pass"


def passes_only_bare(scenario, unit, changes=None):
    return any("passes only bare" in one for one in gearpick.audit(scenario, unit, changes=changes).warnings)


def values(fixes):
    return {fix["key"]: fix["value"] for fix in fixes}


def with_unit(room, value):
    return f"{value} {room.unit}" if room.key == "load.inertia" else value


def margin(key, value):
    """The precision that is promised: 1 %, and no finer than 0.1 for a temperature or a distance."""
    return max(abs(value) / 100, 0.1 if key in STEPPED else 0)


def a_little_less(scenario, fix):
    """A fix's value moved back towards the scenario's own. None if there is no such value short of it."""
    if isinstance(fix.value, bool | str) or fix.key in NOT_THE_LEAST:
        return None
    section, name = fix.key.split(".")
    unstated = {"load.speed_tolerance": 0.1, "environment.ambient": 30}.get(fix.key, float("inf"))
    now, step = scenario.get(section, {}).get(name, unstated), margin(fix.key, fix.value)
    if abs(now - fix.value) <= step:
        return None
    return round(fix.value + (step if now > fix.value else -step), 9)


def near_misses(scenario):
    rejected = [entry for entry in gearpick.audit(scenario).units if not can_be_chosen(entry.candidate)]
    return [entry.candidate.label for entry in sorted(rejected, key=lambda entry: entry.distance)[:12]]


@KINDS
@settings(max_examples=14)
@given(data=st.data())
def test_fixes_pass_and_nothing_less_does(scenarios, data):
    scenario = data.draw(scenarios)
    assume(rejected := near_misses(scenario))
    unit = data.draw(st.sampled_from(rejected))
    assume(not passes_only_bare(scenario, unit))
    entry = entry_of(scenario, unit)
    assert not (entry.fixes and entry.combined_fix)
    assert entry.headroom == []
    for fixes in filter(None, [*([fix] for fix in entry.fixes), entry.combined_fix]):
        changes = {fix.key: fix.value for fix in fixes}
        assert passes(scenario, unit, changes)
        for fix in fixes:
            assert fix.key != "duty.service_factor"
            assert fix.key.split(".")[0] in ("load", "duty", "environment", "motor", "require")
            assert not passes(scenario, unit, {key: value for key, value in changes.items() if key != fix.key})
            if (less := a_little_less(scenario, fix)) is not None:
                assert not passes(scenario, unit, changes | {fix.key: less}), fix


@KINDS
@settings(max_examples=10)
@given(data=st.data())
def test_a_unit_passes_at_its_headroom_and_not_past_it(scenarios, data):
    scenario = data.draw(scenarios)
    # Not `best`: that is bare for a cycle with no motor, where `audit` tries the unit with motors.
    if not (best := gearpick.select(scenario, "scan").choice) or best.verdict != "pass":
        return
    entry = entry_of(scenario, best.label)
    assert entry.fixes == entry.combined_fix == []
    assert {"load.torque", "load.torque_scale"} & {room.key for room in entry.headroom}
    for room in entry.headroom:
        assert room.value >= room.now
        for value in (room.value, (room.now + room.value) / 2):
            assert passes(scenario, best.label, {room.key: with_unit(room, value)}), room
        if room.rule:
            past = round(room.value + (margin(room.key, room.value) or 1), 9)
            changes = {room.key: with_unit(room, past)}
            objections = [check.rule for check in entry_of(scenario, best.label, changes).candidate.objections]
            assert room.rule in objections or (room.motor and passes_only_bare(scenario, best.label, changes)), room


@KINDS
@settings(max_examples=10)
@given(data=st.data())
def test_a_conflict_admits_nothing_and_needs_every_rule(scenarios, data):
    scenario = data.draw(scenarios)
    harsh = [{"load.radial": 2500}, {"load.radial": 90000}, {"require.backlash": 2}, {"require.self_locking": True}]
    changes = data.draw(st.sampled_from(harsh))
    audit = gearpick.audit(scenario, changes=changes)
    conflict = {clause.rule for clause in audit.conflict}
    assert bool(conflict) == (audit.passing == 0)
    objecting = {*audit.eliminated, *audit.referred, *audit.unknown}

    def admits(rules):
        files = {"off.yaml": json.dumps({"disable": sorted(objecting - rules)}).encode()}
        return gearpick.select(scenario, "scan", changes=changes | {"rules": ["off.yaml"]}, files=files).best

    if conflict:
        assert not admits(conflict)
        assert all(admits(conflict - {rule}) for rule in conflict)


# CL 030 i = 30 at 1400 rpm: 46.67 rpm, Mn2 = 22 Nm, R2 = 1069 N, a = 65 mm, b = 50 mm.
WORM = "CL 030 30"
CONVEYOR = {"load": {"torque": 16, "speed": 47}, "motor": {"speed": 1400}}


def test_fewer_hours():
    """Class B has sf = 1.5 up to 16 h and 1.3 up to 8 h: 16 × 1.3 ≤ 22 < 16 × 1.5, and 22 / 1.5 = 14.67."""
    entry = candidate(WORM, CONVEYOR, duty={"load_class": "B", "hours_per_day": 16})
    assert values(entry["fixes"]) == {"load.torque": 14.6, "duty.hours_per_day": 8}


def test_fewer_starts():
    """Class B at 8 h has sf = 1.3 up to 16 starts and 1.5 beyond; at 4 h it has 1.3 at most."""
    entry = candidate(WORM, CONVEYOR, duty={"load_class": "B", "starts_per_hour": 100})
    assert values(entry["fixes"]) == {"load.torque": 14.6, "duty.hours_per_day": 4, "duty.starts_per_hour": 16}


def test_a_stated_service_factor_is_left_alone():
    assert values(candidate(WORM, CONVEYOR, duty={"service_factor": 2})["fixes"]) == {"load.torque": 11}


def test_the_load_nearer_the_shoulder():
    """1069 × 65 / (50 + x) is 868.6 N at x = 30, and 1000 N at x = 19.49."""
    entry = candidate(WORM, CONVEYOR, load={"radial": 1000, "radial_offset": 30})
    assert values(entry["fixes"]) == {"load.radial": 868, "load.radial_offset": 19.4}


def test_a_wider_speed_tolerance():
    """(55 − 46.67) / 55 = 15.15 %."""
    (fix,) = entry_of(CONVEYOR, WORM, {"load.speed": 55}).fixes
    assert fix.setting == "load.speed_tolerance=15.2%"
    assert passes(CONVEYOR, WORM, {"load.speed": 55, fix.key: fix.value})


def test_a_fan(examples):
    """UI 40 i = 7 needs 14 × 400 / (9550 × 0.83) = 0.706 kW. It sheds 0.666 kW, and 0.740 with synthetic oil."""
    fixes = values(entry_of(examples / "hot-room-pump.yaml", "UI 40 7").to_dict()["fixes"])
    assert fixes["environment.fan"] is True
    assert fixes["environment.oil"] == "synthetic"
    assert fixes["load.torque"] == 13.2  # 0.666 × 9550 × 0.83 / 400 = 13.2
    assert fixes["duty.minutes_per_hour"] == 50  # fu = 1.08


def test_a_torque_limit_in_the_drive():
    """MTA 16 i = 10 takes a peak of 46 Nm: 0.9 × 46 / (10 × 0.97 × 1.25) = 3.414 Nm at the motor."""
    scenario = {"load": {"torque": 20, "speed": 300}, "motor": {"speed": 3000, "rated_torque": 2.4, "peak_torque": 7}}
    scenario["motor"] |= {"supply": "servo"}
    assert values(candidate("MTA 16 10", scenario)["fixes"]) == {"motor.torque_limit": 3.41}


def test_changes_that_only_work_together():
    entry = candidate(WORM, CONVEYOR, load={"torque": 30, "radial": 2000})
    assert entry["fixes"] == []
    assert values(entry["combined_fix"]) == {"load.torque": 22, "load.radial": 1060}


def test_a_combined_fix_has_no_spare_part():
    """Torque passes only from 17 to 17.1 Nm, or lower with a fan. The fan is not needed."""
    check = "17 <= load.torque <= 17.1 or (environment.fan and load.torque <= 17.1)"
    files = {"own.yaml": json.dumps({"rules": [{"id": "own", "title": "Own", "check": check, "source": "-"}]}).encode()}
    entry = entry_of(CONVEYOR, WORM, {"load.torque": 20, "load.radial": 2000, "rules": ["own.yaml"]}, files)
    assert values(entry.to_dict()["combined_fix"]) == {"load.torque": 17.1, "load.radial": 1060}


def test_headroom():
    """sf = 1 at 8 h, 1.3 at 16 h and 1.5 at 24 h. The axial limit is 0.2 × 1069 = 213.8 N."""
    rooms = {room["key"]: (room["value"], room["rule"]) for room in candidate(WORM, CONVEYOR)["headroom"]}
    # The strongest motor gives 22 / (30 × 0.67) = 1.09 Nm and has a rotor of 3.1 kg cm²: 10 × 3.1e-4 × 30² = 2.8.
    assert rooms.pop("load.inertia") == (pytest.approx(2.8, rel=0.02), "inertia-class")
    assert rooms == {
        "load.torque": (22, "rated-torque"),
        "load.radial": (1060, "radial-load"),
        "load.axial": (213, "axial-load"),
        "environment.ambient": (40, "ambient"),
        "duty.hours_per_day": (16, "rated-torque"),
        "duty.starts_per_hour": (500, "start-rate"),
    }


BUMPY = b"""
tables:
  bump:
    title: A factor that rises and falls
    source: Design manual
    axes: [{name: a day, unit: h, at: [4, 6, 7, 12, 13, 24], read: step}]
    values: [1, 2, 1, 2, 1, 2]
rules:
  - {id: bumpy, title: Bumpy, check: load.torque * bump(duty.hours_per_day) <= unit.rated_torque, source: Design manual}
"""


@pytest.mark.parametrize(
    ("hours", "field", "nearest"), [(24, "fixes", 13), (11, "fixes", 7), (2, "headroom", 4), (6.5, "headroom", 7)]
)
def test_a_table_that_is_not_monotonic(hours, field, nearest):
    """16 Nm passes where the factor is 1: up to 4 h, from 6 to 7 h, and from 12 to 13 h."""
    entry = entry_of(CONVEYOR, WORM, {"duty.hours_per_day": hours, "rules": ["own.yaml"]}, {"own.yaml": BUMPY})
    assert values(entry.to_dict()[field])["duty.hours_per_day"] == nearest


def test_the_wording_of_a_conflict():
    """At 47 rpm the strongest shaft, CL 040's, takes 2004 N; at 23 rpm it takes 2542 N."""
    answer = gearpick.audit(CONVEYOR, changes={"choose.series": ["CL"], "load.radial": 2500}).to_dict()
    assert answer["conflict"] == ["output-speed", "radial-load"]
    assert answer["conflict_text"] == "Every unit that reaches 47 rpm is too weak for 2500 N on the shaft."


def test_a_negative_conflict_begins_with_no_unit():
    answer = gearpick.audit(CONVEYOR, changes={"choose.series": ["CL"], "environment.ambient": 55}).to_dict()
    assert answer["conflict_text"] == "No unit is cleared for 55 °C."


def test_every_printed_fix_works_on_the_command_line(run, examples):
    path = examples / "hot-room-pump.yaml"
    printed = [
        line.split()[1] for line in run("audit", path, "UI 40 7").out.splitlines() if line.strip().startswith("--set")
    ]
    assert "environment.fan=true" in printed
    assert [run("select", path, "--engine", "scan", "--set", setting).code for setting in printed] == [0] * len(printed)


def test_a_conflict_does_not_call_a_missing_figure_a_failure():
    # STM prints no shaft loads here, so a radial load cannot be checked, however small it is.
    job = {"load": {"torque": 5, "speed": 140, "radial": 10}, "motor": {"speed": 1400}, "choose": {"series": "UI"}}
    text = gearpick.select(job, "scan").to_dict()["conflict_text"]
    assert text == "No unit can be checked for radial load: a figure or a rule is missing."
