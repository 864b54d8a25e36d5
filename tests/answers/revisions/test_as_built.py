"""What a pin holds that no code says. `select`, `plan` and `compare` judge a frozen drive alike."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.explain.pin import pin_of

LIMITED = {"load": {"torque": 120, "speed": 24, "max_torque": 400}}
CHAIN = {"kind": "chain", "ratio": 3, "centre_distance": 400}
CHAINED = {"load": {"torque": 60, "speed": 16}, "parts": {"stage": CHAIN}}
BELTED = {"load": {"torque": 60, "speed": 16}, "parts": {"stage": {"kind": "timing-belt", "ratio": 3}}}


def frozen(job):
    return job | {"pin": pin_of(gearpick.select(job).choice)}


def changed(job, changes):
    return job | {block: job.get(block, {}) | own for block, own in changes.items()}


@pytest.mark.parametrize(
    ("job", "changes", "words", "remedy"),
    [
        # It is set to 1.5 × 120 Nm, and may be at most the machine's limit over 1.1.
        (LIMITED, {"load": {"max_torque": 170}}, "reset from 180 Nm to 155 Nm", "limiter's setting: 180 Nm → 155 Nm"),
        (LIMITED, {"load": {"max_torque": 200}}, None, None),
        (LIMITED, {"load": {"torque": 100}}, None, None),
        (LIMITED, {"motor": {"voltage": 690}}, "is for 400 V", "motor's voltage: 400 V → 690 V"),
        (LIMITED, {"motor": {"voltage": 415}}, None, None),
        (LIMITED, {"motor": {"voltage": 380}}, None, None),
        (LIMITED, {"motor": {"voltage": 360}}, "is for 400 V", "400 V → 360 V"),  # it would lose 19 % of its torque
        (LIMITED, {"motor": {"count": 2}}, "2 drives", "number of drives: 1 → 2"),
        (LIMITED, {"motor": {"efficiency_class": "IE4"}}, "not of class IE4", "motor's class: IE3 → IE4"),
        (LIMITED, {"motor": {"efficiency_class": "IE3"}}, None, None),
        (LIMITED, {"motor": {"efficiency_class": "IE2"}}, None, None),
        (CHAINED, {"load": {"torque": 55}}, None, None),
        # 19 teeth × 3, and × 4.
        (
            CHAINED,
            {"load": {"speed": 12}, "parts": {"stage": CHAIN | {"ratio": 4}}},
            "has 57 teeth",
            "driven sprocket's teeth: 57 → 76",
        ),
        (CHAINED, {"parts": {"stage": CHAIN | {"teeth": 25}}}, "has 19 teeth", "driving sprocket's teeth: 19 → 25"),
        (CHAINED, {"parts": {"stage": CHAIN | {"centre_distance": 900}}}, "links", "chain's links"),
        (
            BELTED,
            {"load": {"speed": 12}, "parts": {"stage": {"kind": "timing-belt", "ratio": 4}}},
            "a ratio of 3, and now needs 4",
            "stage's ratio: 3 → 4",
        ),
    ],
)
def test_every_answer_sees_what_must_be_altered(job, changes, words, remedy):
    old = frozen(job)
    new, stays = changed(old, changes), words is None
    selected, (axis,) = gearpick.select(new), gearpick.compare(old, changed(job, changes)).axes
    planned = gearpick.plan({"axes": [{"name": "a", "scenario": new}]}).axes[0].choice
    assert [selected.choice is not None, planned is not None, axis.still_passes] == [stays] * 3
    if not stays:
        assert any(words in (check.note or "") for check in selected.pinned.checks if check.status == "fail")
        assert words in axis.reason and remedy in "; ".join(axis.must_change)


def test_a_new_gearbox_does_not_hide_a_motor_for_another_voltage():
    (axis,) = gearpick.compare(LIMITED, changed(LIMITED, {"load": {"torque": 250}, "motor": {"voltage": 690}})).axes
    assert {"gearbox", "motor's voltage"} <= {one.partition(":")[0] for one in axis.must_change}


@pytest.mark.parametrize("motor", [{}, {"from": "iec"}, {"power": 0.25, "speed": 1400}])
def test_a_motor_for_another_frequency_fails(motor):
    old = frozen({"load": {"torque": 20, "speed": 47}, "motor": motor})
    result = gearpick.select(changed(old, {"motor": {"frequency": 60}}))
    assert result.choice is None and "rated for 50 Hz" in " ".join(one.note or "" for one in result.pinned.checks)
    assert gearpick.select(changed(old, {"motor": {"frequency": 50}})).choice


def test_a_chain_stays_as_long_as_it_is_until_the_job_states_other_centres():
    old = frozen(CHAINED)
    kept = gearpick.select(old | {"parts": {"stage": {"kind": "chain", "ratio": 3}}}).choice
    # 2 × 400 / 9.525 + (19 + 57) / 2 + (38 / 2π)² × 9.525 / 400 = 122.9, and so 124.
    assert kept.parts[0].figures["links"] == 124


def test_the_bill_has_the_motor_as_it_was_built():
    old = frozen(changed(LIMITED, {"motor": {"voltage": 400, "efficiency_class": "IE4"}}))
    job = changed(old, {"motor": {"voltage": 415, "efficiency_class": "IE2"}})
    (motor,) = [one for one in gearpick.plan({"axes": [{"name": "a", "scenario": job}]}).parts if one.kind == "motor"]
    assert motor.details.startswith("400 V, IE4")


def test_the_commands_say_in_words_what_to_alter(run, tmp_path):
    job = changed(frozen(LIMITED), {"motor": {"voltage": 690}})
    (path := tmp_path / "job.yaml").write_text(json.dumps(job))
    (table := tmp_path / "list.csv").write_text("name,load.torque\na,120\n")
    selected, listed = (" ".join(run(*one).out.split()) for one in [("select", path), ("batch", table, "--base", path)])
    assert "It passes if it is altered (motor's voltage: 400 V → 690 V)" in selected
    assert "Voltage of the pinned motor: The motor is for 400 V" in listed and "pin.built" not in listed
    swept = run("sweep", path, "--vary", "motor.voltage=400,690").out
    assert "ranks first" not in swept


def test_a_report_with_a_failing_axis_is_not_verified_as_passing(run, tmp_path):
    axes = {"good": frozen(CHAINED), "bad": changed(frozen(LIMITED), {"motor": {"voltage": 690}})}
    machine = {"axes": [{"name": name, "scenario": job} for name, job in axes.items()]}
    (path := tmp_path / "machine.yaml").write_text(json.dumps(machine))
    run("report", path, "-o", report := tmp_path / "report.html")
    found = json.loads(run("report", "--verify", report, "--json").out)
    assert found["still_passes"] is None and "no drive that passes for bad" in found["standing"]


def test_a_drive_that_is_frozen_again_is_still_what_it_was_built_as():
    first = frozen(changed(LIMITED, {"motor": {"efficiency_class": "IE4"}}))
    again = frozen(changed(first, {"load": {"torque": 100}, "motor": {"voltage": 380, "efficiency_class": "IE3"}}))
    assert again["pin"] == first["pin"]
    assert (again["pin"]["built"]["voltage"], again["pin"]["built"]["slip_torque"]) == ("400 V", "180 Nm")


def test_a_pin_that_does_not_say_what_was_built_takes_any_supply():
    pin = {key: own for key, own in frozen(LIMITED)["pin"].items() if key != "built"}
    assert gearpick.select(LIMITED | {"pin": pin, "motor": {"voltage": 690}}).choice


@settings(max_examples=15, derandomize=True, deadline=None)
@given(st.floats(20, 900), st.floats(1.06, 4), st.floats(1.5, 5))
def test_a_drive_passes_the_job_that_it_was_frozen_for(torque, room, ratio):
    job = {"load": {"torque": torque, "speed": 16, "max_torque": torque * room}}
    job |= {"parts": {"stage": {"kind": "chain", "ratio": ratio}}}
    if choice := gearpick.select(job, "scan").choice:
        pinned = gearpick.select(job | {"pin": pin_of(choice)}, "scan").pinned
        assert pinned.verdict == choice.verdict
        for was, now in zip(choice.parts, pinned.parts, strict=True):
            assert (now.code, now.figures) == (was.code, pytest.approx(was.figures))
