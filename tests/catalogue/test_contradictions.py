"""Options that no unit can have together are bad input, and no reason to pass some other unit."""

import pytest
import yaml

import gearpick

JOB = {"load": {"torque": 25, "speed": 47}}


@pytest.mark.parametrize(
    ("stated", "key", "named"),
    [
        ({"order": {"CL": {"arm_angle": 90}}}, "order.CL.arm_angle", "order.CL.torque_arm"),
        ({"order": {"CL": {"output_shaft": "DZ", "hollow": "D11"}}}, "order.CL.output_shaft", "order.CL.hollow"),
        (
            {"order": {"CL": {"output_shaft": "SZDX"}}, "require": {"output": "hollow"}},
            "order.CL.output_shaft",
            "require.output: hollow",
        ),
        (
            {"order": {"MTA": {"output_shaft": "PL"}}, "require": {"output": "keyed"}},
            "order.MTA.output_shaft",
            "require.output: keyed",
        ),
    ],
)
def test_a_contradiction_names_both_keys(run, tmp_path, stated, key, named):
    (path := tmp_path / "job.yaml").write_text(yaml.safe_dump(JOB | stated), encoding="utf-8")
    done = run("select", path, "--engine", "scan")
    assert done.code == 2
    assert key in done.err and named in " ".join(done.err.split())


def test_options_that_agree_are_ordered():
    order = {"CL": {"output_shaft": "SZDX", "torque_arm": "BRSX", "arm_angle": 90}}
    result = gearpick.select(JOB | {"order": order, "require": {"output": "solid"}}, "scan")
    assert result.best.designation.endswith("SZDX BRSX 90")


def test_an_order_code_that_does_not_suit_the_job_fails_its_check():
    result = gearpick.audit(JOB | {"require": {"output": "hollow"}}, "CL 040 U 30 63 B14 SZDX")
    assert result.units[0].candidate.verdict == "fail"
