"""Pins that hold a whole drive, freezing, and an old revision's drives in the new jobs."""

import json
from pathlib import Path

import pytest
import yaml

import gearpick
from gearpick.explain.pin import pin_of
from judgement.judging import ROUNDS, jobs_of

# The catalogue rates CL 040 i=30 for 48 Nm, at 70 %. 0.18 kW gives 0.18 × 9550 / 46.7 × 0.7 = 25.8 Nm there.
BELT = {"load": {"torque": 20, "speed": 47}, "choose": {"series": ["CL"]}}
PIN = {"unit": "CL 040 U 30 63 B14", "motor": "0.18 kW 4-pole"}
LIFT = {"load": {"torque": 300, "speed": 30}, "duty": {"hoist": True}}
MACHINE = {"name": "Line", "revision": "A", "notes": "As ordered"}
MACHINE |= {"axes": [{"name": "belt", "scenario": BELT}, {"name": "lift", "scenario": LIFT}]}


def drive(unit):
    return unit.designation, unit.motor, unit.verdict, unit.brake_torque, [one.code for one in unit.parts]


@pytest.mark.parametrize("job", [one for path in ROUNDS for one in jobs_of(path)][::7], ids=lambda job: job["name"])
def test_a_choice_that_is_pinned_is_the_same_drive(job):
    choice = gearpick.select(job["scenario"], "scan").choice
    assert drive(gearpick.select(job["scenario"] | {"pin": pin_of(choice)}, "scan").choice) == drive(choice)


def test_a_drive_with_no_gearbox_can_be_pinned():
    fan = {"load": {"power": 9.5, "speed": 1450}, "duty": {"application": "fan"}}
    fan |= {"pin": pin_of(gearpick.select(fan).choice)}
    assert gearpick.select(fan).choice.motor_power == 11
    assert gearpick.select(fan, changes={"load.power": 12}).choice is None


@pytest.mark.parametrize("engine", ["cpsat", "scan", "csp"])
def test_a_pinned_drive_never_takes_a_larger_motor(engine):
    result = gearpick.select(BELT | {"pin": PIN}, engine, changes={"load.torque": 30})
    assert result.choice is None and result.pinned.motor == PIN["motor"]
    assert "motor-power" in [one.rule for one in result.pinned.checks if one.status == "fail"]


def test_a_released_pin_says_what_it_does_not_hold():
    choice = gearpick.select(BELT | {"pin": "CL 040 30"}, changes={"load.torque": 30}).choice
    assert choice.motor_power == 0.25 and "The pin does not hold its motor" in " ".join(choice.watch)


def test_a_pin_holds_its_options():
    code = "CL 040 F 30 63 B5 SZDX"
    job = {"load": BELT["load"], "pin": PIN | {"unit": code}}
    assert gearpick.select(job).choice.designation.startswith(code)
    (gearbox, _) = gearpick.plan({"axes": [{"name": "a", "scenario": job}]}).parts
    assert gearbox.designation.startswith(code)


@pytest.fixture
def revised(run, tmp_path, monkeypatch):
    """Freeze MACHINE as a.yaml. `revised(belt={"load": …})` writes b.yaml, with these sections changed."""
    monkeypatch.chdir(tmp_path)
    Path("machine.yaml").write_text(yaml.safe_dump(MACHINE))
    assert run("plan", "machine.yaml", "--freeze", "a.yaml").code == 0

    def revised(**changes):
        data = yaml.safe_load(Path("a.yaml").read_text(encoding="utf-8")) | {"revision": "B"}
        for axis in data["axes"]:
            for section, keys in changes.get(axis["name"], {}).items():
                axis["scenario"][section] = axis["scenario"].get(section, {}) | keys
        Path("b.yaml").write_text(yaml.safe_dump(data))
        return {one.name: one for one in gearpick.compare("a.yaml", "b.yaml").axes}

    return revised


def test_a_frozen_machine_has_the_same_plan(revised):
    before, after = gearpick.plan("machine.yaml"), gearpick.plan("a.yaml")
    assert [drive(one.choice) for one in after.axes] == [drive(one.choice) for one in before.axes]
    assert (after.parts, after.other_parts, after.revision) == (before.parts, before.other_parts, "A")
    assert [(one.changed, one.still_passes) for one in revised().values()] == [([], True)] * 2


def test_a_drive_that_still_passes_has_its_margin(revised):
    belt = revised(belt={"load": {"torque": 24}})["belt"]
    assert (belt.changed, belt.still_passes) == (["load.torque"], True)
    assert (belt.margin, belt.margin_before) == pytest.approx((1 - 24 / 25.8, 1 - 20 / 25.8), abs=0.005)


def test_the_same_figure_in_another_unit_is_no_change(revised):
    assert revised(belt={"load": {"torque": "0.02 kNm"}})["belt"].changed == []


def test_the_least_change_keeps_the_gearbox_where_a_motor_will_do(revised, run):
    belt = revised(belt={"load": {"torque": 30}})["belt"]
    assert belt.still_passes is False and (belt.remedy.label, belt.remedy.motor_power) == ("CL 040 i=30", 0.25)
    answer = run("compare", "a.yaml", "b.yaml", "--json")
    axes = [(one["name"], one["changed"], one["still_passes"]) for one in json.loads(answer.out)["axes"]]
    assert answer.code == 1 and axes == [("belt", ["load.torque"], False), ("lift", [], True)]
    plan = gearpick.plan("b.yaml")
    assert plan.status == "infeasible" and "0.18 kW" in plan.axes[0].reason


@pytest.mark.parametrize(
    ("changes", "part"), [({"motor": {"supply": "inverter"}}, "inverter"), ({"parts": {"coupling": True}}, "coupling")]
)
def test_an_old_drive_does_not_gain_a_part_in_silence(revised, changes, part):
    belt = revised(belt=changes)["belt"]
    assert belt.still_passes is False and part in belt.reason
    assert [one.partition(":")[0] for one in belt.must_change] == [part]


def test_a_revision_that_was_not_frozen_is_compared_by_its_plan(revised):
    new = MACHINE | {
        "axes": [{"name": "belt", "scenario": BELT, "set": {"load.torque": 30}}, {"name": "new", "scenario": BELT}]
    }
    result = gearpick.compare(MACHINE, new)
    states = [(one.name, one.state, one.still_passes) for one in result.axes]
    assert states == [("belt", "kept", False), ("new", "added", None), ("lift", "removed", None)]
    assert "not frozen" in " ".join(result.warnings)


def test_reports_are_compared_by_the_drives_that_they_record(revised, run):
    Path("new.yaml").write_text(yaml.safe_dump(MACHINE).replace("torque: 20", "torque: 30"))
    for name in ("machine", "new"):
        assert run("report", f"{name}.yaml", "--short", "-o", f"{name}.html").code == 0
    answer = run("compare", "machine.html", "new.html")
    assert answer.code == 1 and "1 of 2 old drives no longer passes" in answer.out


def test_a_motor_that_the_old_job_describes_is_part_of_the_old_drive():
    old, new = (
        BELT | {"load": {"torque": t, "speed": 47}, "motor": {"power": p, "speed": 1400}}
        for t, p in ((24, 0.18), (30, 0.25))
    )
    (axis,) = gearpick.compare(old, new).axes
    assert axis.still_passes is False and "0.18 kW" in axis.reason


def test_a_pin_that_the_new_job_cannot_take_costs_only_its_own_axis(revised):
    axes = revised(belt={"motor": {"frequency": 60}})
    assert (axes["belt"].still_passes, axes["lift"].still_passes) == (False, True)
