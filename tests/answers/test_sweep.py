"""A sweep gives, at every point, the answer of `select`."""

import csv
import io
import json
from itertools import product
from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.render.spreadsheets import rows as rendering
from strategies import cycle_scenarios, steady_scenarios

PARTS = ("series", "size", "ratio", "flange", "bore", "motor", "designation", "price")
BARE = {"load": {"torque": 10, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}}
STEADY = {
    "load.torque": [3, 14.5, 33, 70],
    "load.speed": [20, 47, 93, 280],
    "duty.hours_per_day": [2, 8, 8.5, 24],
    "duty.load_class": ["A", "B", "C"],
    "require.self_locking": [False, True],
    "motor.speed": [900, 1400, 2800],
}
CYCLE = {
    "cycle.0.torque": [5, 60, 400],
    "cycle.1.speed": [50, 300, 900],
    "cycle.3.time": [0.1, 20],
    "load.torque_scale": [0.5, 1, 3],
}


def assert_as_select(scenario, vary):
    points = gearpick.sweep(scenario, vary).to_dict()["points"]
    assert [tuple(point["values"].values()) for point in points] == list(product(*vary.values()))
    # A sweep does not name a described motor by the figures that it varies.
    parts = [part for part in PARTS if part != "motor" or "motor.speed" not in vary or "from" in scenario["motor"]]
    for point in points:
        best = gearpick.select(scenario, "scan", top=1, changes=point["values"]).best
        found = point["best"]
        assert (found and [found[part] for part in parts]) == (best and [getattr(best, part) for part in parts]), point


def values(key, text):
    return [point[key] for point, _ in gearpick.sweep(BARE, {key: text}).points()]


@pytest.fixture
def bare(tmp_path):
    (path := tmp_path / "bare.json").write_text(json.dumps(BARE))
    return path


@pytest.mark.parametrize("key", STEADY)
@settings(max_examples=3)
@given(scenario=steady_scenarios())
def test_each_point_of_a_steady_load_is_what_select_gives(key, scenario):
    assert_as_select(scenario, {key: STEADY[key]})


@pytest.mark.parametrize("key", CYCLE)
@settings(max_examples=2)
@given(scenario=cycle_scenarios())
def test_each_point_of_a_cycle_is_what_select_gives(key, scenario):
    assert_as_select(scenario, {key: CYCLE[key]})


@pytest.mark.parametrize("ranking", ["size", "mass", "cost"])
@settings(max_examples=3)
@given(scenario=steady_scenarios(), other=st.sampled_from(list(STEADY)[1:]))
def test_two_keys_under_each_ranking(examples, ranking, scenario, other):
    choose = scenario["choose"] | {"minimise": ranking}
    priced = scenario | {"choose": choose, "prices": str(examples / "prices.csv")}
    assert_as_select(priced, {"load.torque": [6, 21], other: STEADY[other][:3]})


def test_motor_speed_narrows_a_searched_list():
    assert_as_select(BARE | {"motor": {"from": "iec"}}, {"motor.speed": STEADY["motor.speed"]})


@settings(max_examples=15)
@given(start=st.integers(1, 999), step=st.integers(1, 99), steps=st.integers(0, 40))
def test_stop_is_included_despite_rounding(start, step, steps):
    text = f"{start / 100}:{(start + step * steps) / 100}:{step / 100}"
    assert values("load.torque", text) == [(start + step * n) / 100 for n in range(steps + 1)]


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("load.torque", "10:25:10", [10, 20]),
        ("load.torque", "30:10:-10", [30, 20, 10]),
        ("load.torque", "1:2:0,5 daNm", [10, 15, 20]),
        ("load.torque", "10 Nm:0.03 kNm:1 daNm", [10, 20, 30]),
        ("load.torque", "1,5;2,5", [1.5, 2.5]),
        ("load.radial", "1,2 kN", [1000, 2000]),
        ("load.speed_tolerance", "5:15:5 %", [0.05, 0.1, 0.15]),
        ("environment.ambient", "50:104:18 °F", [10, 20, 30, 40]),
        ("environment.fan", "no,yes", [False, True]),
    ],
)
def test_ranges_and_lists(key, text, expected):
    assert values(key, text) == expected


def test_fahrenheit_lands_exactly_on_the_rows_of_a_table():
    assert values("environment.ambient", "32:122:1 °F")[::18] == [0, 10, 20, 30, 40, 50]


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        (["load.torque=10:50"], "START:STOP:STEP"),
        (["load.torque=10-50"], "START:STOP:STEP"),
        (["load.torque=10:50:0"], "does not lead"),
        (["load.torque=50:10:5"], "does not lead"),
        (["load.torque=-5:10:5"], "'-5' is out of range"),
        (["load.torque=1 daNm:2 kNm:5"], "mixes units"),
        (["torque=1,2"], "load.torque"),
        (["load.torque=1,2", "load.torque=3"], "twice"),
        (["load.torque=1:1e12:1e-12"], "limit of 5,000,000"),
        (["load.torque=1:3000:1", "load.speed=1:3000:1"], "9,000,000 points"),
    ],
)
def test_bad_values_are_refused_before_any_work(run, bare, monkeypatch, vary, message):
    monkeypatch.setattr("gearpick.solver.scenario_groups.Grid", None)
    result = run("sweep", bare, *(f"--vary={one}" for one in vary))
    assert (result.code, result.out) == (2, "")
    assert message in result.err


def test_break_points_name_the_last_value_and_the_rule(run, bare):
    sizes = {n: gearpick.select(BARE, "scan", changes={"load.torque": n}).best.size for n in range(10, 31)}
    last = max(torque for torque, size in sizes.items() if size == "026")
    lines = [" ".join(line.split()) for line in run("sweep", bare, "--vary", "load.torque=10:30:1").out.splitlines()]
    assert "21 points" in lines[0]
    assert f"CL 026 i=30 Transtecno worm: up to {last} Nm, then rated torque" in lines
    assert len(lines) < 10


def test_csv_and_json(run, bare, tmp_path):
    command = "sweep", bare, "--vary", "load.torque=10,9000"
    designation = gearpick.select(BARE, "scan").best.designation
    printed = run(*command, "--csv").out
    rows = [(row["load.torque"], row["designation"]) for row in csv.DictReader(io.StringIO(printed))]
    assert rows == [("10", designation), ("9000", "")]
    result = run(*command, "--json", "--csv", tmp_path / "out.csv")
    assert (result.code, (tmp_path / "out.csv").read_text()) == (0, printed)
    first, second = json.loads(result.out)["points"]
    assert (first["best"]["designation"], first["choice"]) == (designation, first["best"])
    assert second == {"values": {"load.torque": 9000}, "best": None, "choice": None}
    assert json.loads(result.out) == gearpick.sweep(BARE, {"load.torque": [10, 9000]}).to_dict()


def test_pictures(run, bare, tmp_path):
    command = "sweep", bare, "--vary", "load.torque=5:30:5"
    assert run(*command, "--plot", tmp_path / "curves.png").code == 0
    assert (tmp_path / "curves.png").read_bytes().startswith(b"\x89PNG")
    assert run(*command, "--vary", "load.speed=30:90:20", "--plot", tmp_path / "map.svg").code == 0
    assert ElementTree.parse(tmp_path / "map.svg").getroot().tag.endswith("svg")


@pytest.mark.parametrize(
    ("option", "name"), [("--plot", "a.gif"), ("--csv", "a.xlsx"), ("--csv", "no/a.csv"), ("--csv", "bare.json")]
)
def test_an_unfit_file_is_refused(run, bare, tmp_path, option, name):
    assert run("sweep", bare, "--vary", "load.torque=5,6", option, tmp_path / name).code == 2
    assert (list(tmp_path.iterdir()), json.loads(bare.read_text())) == ([bare], BARE)


def test_an_interrupt_keeps_the_old_file(run, bare, tmp_path, monkeypatch):
    def interrupted(*_):
        yield from [["row"]] * 10_000
        raise KeyboardInterrupt

    monkeypatch.setattr(rendering, "sweep_rows", interrupted)
    (old := tmp_path / "old.csv").write_text("old")
    for target in (old, tmp_path / "new.csv"):
        assert run("sweep", bare, "--vary", "load.torque=5,6", "--csv", target).code == 130
    assert (set(tmp_path.iterdir()), old.read_text()) == ({bare, old}, "old")
