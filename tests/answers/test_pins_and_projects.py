"""A pinned unit, and a file that holds its own tables."""

import base64
import json

import pytest
import yaml

import gearpick

# At 1400 rpm and i=30 the catalogue rates CL 030 for 22 Nm and CL 040 for 48 Nm.
JOB = {"load": {"torque": 10, "speed": 47}, "motor": {"speed": 1400}}
PRICES = "series,size,price,note\nCL,030,80,secret margin\nCL,040,100,\n"


def written(tmp_path, data, name="job.yaml"):
    (tmp_path / name).write_text(yaml.safe_dump(data), encoding="utf-8")
    return tmp_path / name


@pytest.mark.parametrize("engine", ["scan", "cpsat"])
def test_select_takes_the_pinned_unit(engine):
    result = gearpick.select(JOB | {"pin": "CL 040 30"}, engine)
    assert result.best.label == result.pinned.label == "CL 040 i=30"
    assert result.without_pin.label == "CL 026 i=30"


def test_a_pin_that_stops_passing_is_said_and_nothing_stands_in(run, tmp_path):
    done = run("select", written(tmp_path, JOB | {"pin": "CL 030 30"}), "--torque", "25")
    assert done.code == 1
    assert "The pinned unit does not pass" in done.out and "25 Nm > 22 Nm" in done.out


def test_sweep_batch_whatif_and_plan_keep_to_the_pin():
    job, files = JOB | {"pin": "CL 030 30"}, {"t.csv": b"name,load.torque\na,5\nb,25\n", "p.csv": PRICES.encode()}
    rows = gearpick.batch("t.csv", job, files=files).to_dict()
    assert [row["best"] and row["best"]["size"] for row in rows["rows"]] == ["030", None]
    swept = gearpick.sweep(job, {"load.torque": [5, 25]}).to_dict()
    assert [point["best"] and point["best"]["size"] for point in swept["points"]] == ["030", None]
    assert "pinned" in rows["warnings"][0] and "pinned" in swept["warnings"][0]
    assert gearpick.whatif(job, {"load.torque": 25}).after.best is None
    machine = {"prices": "p.csv", "axes": [{"name": "a", "scenario": JOB | {"pin": "CL 040 30"}}]}
    assert gearpick.plan(machine, files=files).total_cost == 100


def test_another_unit_can_still_be_audited_and_a_typical_class_pinned():
    assert gearpick.audit(JOB | {"pin": "CL 030 30"}, "CL 040 30").units[0].candidate.label == "CL 040 i=30"
    job = {"load": {"torque": 2500, "speed": 47}}
    other = gearpick.select(job, "scan").estimates[-1]
    pinned = gearpick.select(job | {"pin": other.label}, "scan")
    assert (pinned.leading.label, pinned.leading.motor) == (other.label, other.motor)


def test_an_unknown_pin_is_blamed_on_its_line(run, tmp_path):
    (tmp_path / "job.yaml").write_text("load: {torque: 10, speed: 47}\npin: CL 999 30\n")
    done = run("select", tmp_path / "job.yaml")
    assert done.code == 2 and "line 2" in done.err and "pin" in done.err


@pytest.mark.parametrize("content", [PRICES, {"base64": base64.b64encode(PRICES.encode()).decode()}])
def test_a_files_own_table_comes_before_one_beside_it(tmp_path, content):
    (tmp_path / "p.csv").write_text(PRICES.replace("100", "999"))
    job = JOB | {"pin": "CL 040 30", "prices": "p.csv", "files": {"p.csv": content}}
    assert gearpick.select(written(tmp_path, job), "scan").best.price == 100


def test_tables_do_not_count_towards_a_scenarios_size_and_broken_ones_are_named(tmp_path):
    large = {"base64": "A" * 2_000_000}
    assert gearpick.select(written(tmp_path, JOB | {"files": {"x.csv": large}}), "scan").best
    with pytest.raises(gearpick.InputError, match="limit of 1 MB"):
        gearpick.select(written(tmp_path, JOB | {"name": "A" * 2_000_000}), "scan")
    with pytest.raises(gearpick.InputError, match=r"line \d+.*x\.csv"):
        gearpick.select(written(tmp_path, JOB | {"files": {"x.csv": {"base64": "?"}}}), "scan")


@pytest.mark.parametrize("prices", [{}, {"prices": "p.csv", "files": {"p.csv": PRICES}}])
def test_a_projects_report_verifies_with_or_without_prices_and_keeps_them_private(run, tmp_path, prices):
    axes = [{"name": name, "scenario": JOB | {"pin": "CL 040 30"}} for name in ("left", "right")]
    report = tmp_path / "report.html"
    assert run("report", written(tmp_path, {"axes": axes} | prices), "--short", "-o", report).code == 0
    text = report.read_text(encoding="utf-8")
    assert "left, right" in text and "secret margin" not in text
    done = run("report", "--verify", report, "--json")
    assert done.code == 0 and json.loads(done.out)["changes"] == []


@pytest.mark.parametrize(("torque", "speed"), [(10, 150), (25, 600), (100, 150), (400, 600)])
def test_a_bare_best_still_passes_when_it_is_pinned_or_audited(torque, speed):
    up = {"time": 0.2, "speed": 0, "end_speed": speed, "torque": torque}
    down = {"time": 0.2, "speed": speed, "end_speed": 0, "torque": -torque / 2}
    job = {"cycle": [up, {"time": 1, "speed": speed, "torque": torque / 2}, down, {"time": 2}]}
    best = gearpick.select(job, "scan").best
    audited = gearpick.audit(job, best.label)
    assert (audited.shown.candidate.verdict, audited.shown.candidate.motor) == ("pass", None)
    assert "only bare" in audited.warnings[-1]
    assert gearpick.select(job | {"pin": best.label}, "scan").pinned.verdict == "pass"
