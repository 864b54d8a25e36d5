"""A condition is a referral that no larger size would cure. It is no refusal, and it hides no exceeded limit."""

import json

import pytest

import gearpick

CONVEYOR = {"load": {"torque": 600, "speed": 30}}
CRANE = {
    "mechanism": {"kind": "hoist", "mass": 5000, "diameter": 300, "reeving": 2, "supported": True},
    "move": {"speed": "8 m/min"},
}


def select(job, **sections):
    return gearpick.select(job | sections, "scan")


@pytest.mark.parametrize(
    ("sections", "rule", "words"),
    [
        ({"environment": {"ambient": 60}}, "ambient", "At 60 °C"),
        ({"environment": {"ambient": -28}}, "ambient", "low-temperature oil and seals"),
        ({"environment": {"altitude": 4500}}, "altitude", "4500 m"),
        ({"duty": {"starts_per_hour": 520, "minutes_per_hour": 5}}, "start-rate", "520"),
        ({"environment": {"ambient": 45}, "require": {"atex": "zone 21"}, "motor": {"speed": 1400}}, "atex", "40 °C"),
    ],
)
def test_the_choice_has_its_conditions_beside_it(sections, rule, words):
    result = select(CONVEYOR, **sections)
    choice = result.choice
    assert (choice.verdict, result.best) == ("refer", None)
    assert [(check.rule, check.status) for check in choice.objections] == [(rule, "refer")]
    assert words in " ".join(choice.conditions)
    assert result.reasons.conflict == ()


def test_a_hot_hoist_gets_its_unit_and_what_to_ask(run, tmp_path):
    (tmp_path / "crane.json").write_text(json.dumps(CRANE | {"environment": {"ambient": 60}}))
    result = run("select", tmp_path / "crane.json")
    assert result.code == 1 and "PASSES IF THE MAKER AGREES" in result.out and "too weak" not in result.out
    assert "At 60 °C" in result.out.partition("Ask the maker")[2]


def test_heat_goes_on_derating_beyond_the_tables():
    # Lifting 5,000 kg at 8 m/min takes 5000 × 9.81 × 8 / 60 = 6.54 kW at the hook.
    usual, hot = (select(CRANE, environment={"ambient": ambient}).choice for ambient in (40, 60))
    limits = [next(check.limit for check in one.checks if check.rule == "motor-power") for one in (usual, hot)]
    assert limits[0] == usual.motor_power > 6.54
    assert 6.54 < limits[1] <= 0.85 * hot.motor_power  # IEC motors give about 80 % at 60 °C


@pytest.mark.parametrize(
    ("environment", "rule"),
    [({"ambient": 61}, "ambient"), ({"ambient": -41}, "ambient"), ({"altitude": 5001}, "altitude")],
)
def test_beyond_all_conditions_there_is_no_choice_and_the_reason_is_the_true_one(environment, rule):
    result = select(CONVEYOR, environment=environment)
    assert result.choice is None
    assert [clause.rule for clause in result.reasons.conflict] == [rule]
    nearest = result.reasons.nearest[0]
    assert nearest.candidate.typical and "rated-torque" not in nearest.candidate.eliminated_by
    assert not [fix for fix in (*nearest.fixes, *nearest.combined_fix) if fix.key.startswith("environment.a")]


def test_a_condition_hides_no_overload():
    # CL 040 at i = 30 is printed at 48 Nm.
    job = {"load": {"torque": 50, "speed": 47}, "environment": {"altitude": 4500}, "choose": {"series": ["CL"]}}
    assert select(job).choice is None
    assert gearpick.audit(job, "CL 040 30").units[0].candidate.verdict == "fail"


def test_a_unit_that_passes_outright_comes_before_a_smaller_one_with_a_condition():
    # Transtecno refers an ambient below 0 °C for CL; the typical classes hold to −20 °C.
    result = select({"load": {"torque": 25, "speed": 47}}, environment={"ambient": -5})
    assert result.choice.verdict == "pass" and result.choice.conditions == ()
    assert {one.verdict for one in result.other_choices if one.series == "CL"} == {"refer"}


def test_a_house_rule_can_set_a_condition():
    rules = b"""
rules:
  - id: night-work
    title: Night work
    check: duty.hours_per_day <= 16
    otherwise: refer
    condition: {ask: "For {duty.hours_per_day} a day, ask for a noise certificate."}
    source: House standard 7
"""
    job = {"load": {"torque": 15, "speed": 47}, "duty": {"hours_per_day": 24}, "rules": "house.yaml"}
    choice = gearpick.select(job, "scan", files={"house.yaml": rules}).choice
    assert (choice.verdict, choice.conditions) == ("refer", ("For 24 h a day, ask for a noise certificate.",))


def test_a_fix_can_leave_only_the_conditions(run, tmp_path):
    # CL 040 at i = 30 is printed at 48 Nm, and no change of the load lifts the altitude's condition.
    job = {"load": {"torque": 50, "speed": 47}, "environment": {"altitude": 4500}, "motor": {"speed": 1400}}
    (tmp_path / "job.json").write_text(json.dumps(job))
    assert gearpick.audit(job, "CL 040 30").units[0].fixes == []
    lines = [line for line in run("audit", tmp_path / "job.json", "CL 040 30").out.splitlines() if "--set" in line]
    assert lines and all(line.endswith("if the maker agrees") for line in lines)
    for line in lines:
        changes = dict([line.split()[1].split("=")]) | {"pin": "CL 040 30"}
        assert gearpick.select(job, "scan", changes=changes).choice.verdict == "refer"


def test_an_industrial_gearbox_on_a_servo_axis_is_said_to_be_one():
    # Tramec prints no range of temperatures, so above 40 °C its units are unknown.
    axis = {"cycle": [{"time": 1, "speed": 200, "torque": 30}, {"time": 9}], "motor": {"from": "servo"}}
    assert not [words for words in select(axis).choice.watch if "servo axis" in words]
    hot = select(axis, environment={"ambient": 45}, choose={"series": ["MTA", "typical"]}).choice
    assert hot.typical and [words for words in hot.watch if "servo axis" in words]
