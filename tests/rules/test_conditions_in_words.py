"""A check that is not one comparison says in words which of its parts decide it."""

import pytest

import gearpick
from gearpick.base.sentences import REPORT, TERMINAL, by_place, read_by, scenario_key, worded
from gearpick.base.unit_systems import for_people
from gearpick.web.drive.form import PAGE

JOB = {"load": {"torque": 20, "speed": 47}, "motor": {"speed": 1400}}
HOT_ZONE = {"require": {"atex": "zone 21"}, "environment": {"ambient": 45}}
HELICAL = "TYP-HELICAL 600 31.5"


def checks(unit, **sections):
    return {one.rule: one for one in gearpick.audit(JOB | sections, unit).units[0].candidate.checks}


def own_check(folder, check, more="", **sections):
    (folder / "house.yaml").write_text(f"{more}\nrules:\n  - id: own\n    check: {check}\n")
    return checks("CL 040 30", rules=[str(folder / "house.yaml")], **sections)["own"]


@pytest.mark.parametrize("reader", [TERMINAL, PAGE, REPORT])
@pytest.mark.parametrize(
    ("unit", "sections", "rule", "words"),
    [
        (HELICAL, HOT_ZONE, "atex", "ambient temperature is 45 °C, above 40 °C"),
        (HELICAL, {"require": {"output": "hollow"}}, "output-type", "the output is not hollow"),
        ("CL 040 30", {"require": {"layout": "inline"}}, "layout", "it cannot be had inline"),
        ("CL 040 30", {"duty": {"hoist": True}}, "critical-use", "the drive lifts a load"),
        # The catalogue prints Rd 70 % and Rs 45 % for this unit.
        ("CL 040 30", {"require": {"reversible": True}}, "reversible", "static efficiency is 0.45, not above 0.55"),
    ],
)
def test_only_the_part_that_broke_is_named(reader, unit, sections, rule, words):
    with read_by(reader):
        found = checks(unit, **sections)[rule]
    assert found.status != "pass" and found.comparison == found.substituted == words


@pytest.mark.parametrize(
    ("check", "words"),
    [
        ("duty.hoist or load.speed < 20", "the drive does not lift a load; load speed is 47 rpm, not below 20 rpm"),
        ("not (unit.worm and load.speed > 10)", "the unit has a worm stage; load speed is 47 rpm, above 10 rpm"),
        ("unit.worm and 35 <= environment.ambient <= 50", "ambient temperature is 30 °C, below 35 °C"),
        ("given(require.backlash)", "required backlash is not given"),
        ("duty.load_class == 'B'", "load class is A, not B"),
        ("unit.worm == false", "the unit has a worm stage"),
        ("unit.worm and unit.rated_torque >= 3 * load.torque", "rated output torque is 48 Nm, below 3 × T2′ (60 Nm)"),
    ],
)
def test_a_user_s_condition_is_worded_too(tmp_path, check, words):
    found = own_check(tmp_path, check, environment={"ambient": 30})
    assert (found.status, found.comparison) == ("fail", words)


def test_a_condition_that_holds_has_no_broken_part(tmp_path):
    found = own_check(tmp_path, "duty.hoist or unit.worm")
    assert (found.status, found.comparison, found.substituted) == ("pass", None, "the unit has a worm stage")


def test_flags_that_rest_on_each_other_are_each_told_once(tmp_path):
    steps = "".join(f"  step{n + 1}: step{n} and step{n}\n" for n in range(30))
    with read_by(REPORT):
        found = own_check(tmp_path, "step30", f"values:\n  step0: duty.hoist\n{steps}")
    assert found.comparison == "the drive does not lift a load"


def test_a_constant_has_the_unit_of_what_it_is_compared_with(tmp_path):
    """−10 °C is 14 °F, 40 °C is 104 °F and 45 °C is 113 °F."""
    assert own_check(tmp_path, "-10 <= environment.ambient <= 40").formula == "−10 °C ≤ ambient ≤ 40 °C"
    with for_people("imperial"):
        assert own_check(tmp_path, "-10 <= environment.ambient <= 40").formula == "14 °F ≤ ambient ≤ 104 °F"
        assert checks(HELICAL, **HOT_ZONE)["atex"].comparison == "ambient temperature is 113 °F, above 104 °F"


def test_names_stay_in_the_terminal_and_are_words_elsewhere(tmp_path):
    more = (
        "figures:\n  seal_speed: {unit: rpm, about: Highest speed of the seal}\nvalues:\n  house.top_speed: input_speed"
    )

    def worded_for(reader):
        with read_by(reader):
            found = own_check(tmp_path, "house.top_speed <= unit.seal_speed", more)
        return found.formula, found.note

    assert worded_for(TERMINAL) == ("house.top_speed ≤ unit.seal_speed", "The catalogue lacks seal_speed.")
    in_words = ("house top speed ≤ highest speed of the seal", "The catalogue lacks the highest speed of the seal.")
    assert worded_for(PAGE) == worded_for(REPORT) == in_words


def test_a_report_has_labels_for_keys_and_no_command():
    with read_by(REPORT):
        assert worded(scenario_key("motor.torque_limit")) == "“Motor torque limit”"
        assert worded(scenario_key("duty.hoist", "true")) == "“Hoist: yes”"
        assert worded(by_place("run `gearpick whatif`", page="see below")) == "see below"
        assert worded(by_place("run `gearpick whatif`", page="see below", report="")) == ""


def test_a_constant_beside_a_product_is_given_no_unit_that_it_may_not_have(tmp_path):
    assert own_check(tmp_path, "min(load.speed, 30) <= load.speed").formula == "min(n2′, 30 rpm) ≤ n2′"
    in_minutes = "min(duty.hours_per_day * min_per_h, 60) <= duty.minutes_per_hour"
    assert "× 60, 60)" in own_check(tmp_path, in_minutes).formula
