"""Scenario files as people save them, their mistakes, and their limits."""

import json
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick import InputError

LOAD = "load:\n  torque: 25 Nm\n  speed: 47 rpm\n"
YAML = "name: Förderband\nload:\n  torque: 25.5 N·m\n  speed: 47 rpm\nenvironment: {ambient: 30 °C}\n"
JSON = json.dumps({"name": "Förderband", "load": {"torque": 25.5, "speed": 47}}, indent="\t")
STEADY = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "CL"}}
KEYS = ["name", "load", "load.torque", "cycle", "cycle.0", "duty.hoist", "motor.frame", "choose.series", "schema"]


def select(content, changes=None):
    content = content.encode() if isinstance(content, str) else content
    return gearpick.select("drive.yaml", "scan", files={"drive.yaml": content}, changes=changes).to_dict()


SAVED = {
    **{name: YAML.encode(name) for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252")},
    **{name: YAML.encode(name) for name in ("utf-32", "utf-32-le", "utf-32-be")},
    "separate accents": YAML.replace("ö", "o\u0308"),
    "CRLF": YAML.replace("\n", "\r\n"),
    "CR": YAML.replace("\n", "\r"),
    "no-break spaces": YAML.replace(" ", "\u00a0"),
    "capital keys": YAML.replace("load", "Load").replace("torque", "TORQUE"),
    "decimal comma": YAML.replace("25.5", "25,5"),
    "decimal comma in braces": "name: Förderband\nload: {torque: 25,5 Nm, speed: 47}",
    "document marks": f"---\nschema: 1\n{YAML}...\n",
    "code fence": f"```yaml\n{YAML}```\n",
    "JSON": JSON,
    "JSON with a comment": f"// Line 2: infeed\n{JSON}",
}


@pytest.mark.parametrize("way", SAVED)
def test_saved_any_way(way):
    answer = select(SAVED[way], {"choose.series": "CL"})
    assert answer["name"] == "Förderband"
    assert (answer["demand"]["mean_torque"], answer["demand"]["speed"]) == pytest.approx((25.5, 47))


@pytest.mark.parametrize(
    ("text", "line", "key", "message"),
    [
        (LOAD.replace("torque", "torqe"), 2, "load.torqe", "did you mean 'torque'"),
        (LOAD + "ambient: 30", 4, "ambient", "did you mean 'environment.ambient'"),
        (LOAD + "environment: {oil: minral}", 4, "environment.oil", "did you mean 'mineral'"),
        (LOAD.replace("25 Nm", "25 rpm"), 2, "load.torque", "expected a torque"),
        (LOAD + "  Torque: 30", 4, "load.torque", "given twice, first on line 2"),
        (LOAD + "  power: 1 kW", 4, "load.power", "only one of torque and power"),
        (LOAD.replace("47", "0"), 3, "load.speed", "more than 0 rpm"),
        (LOAD.replace("25 Nm", ".nan"), 2, "load.torque", "not a number"),
        (LOAD.replace("25 Nm", ""), 2, "load.torque", "is empty"),
        (LOAD + "duty:\n  hours_per_day: 30", 5, "duty.hours_per_day", "at most 24 h"),
        (LOAD + "duty: {hoist: maybe}", 4, "duty.hoist", "neither true nor false"),
        (LOAD + "prices: gone.csv", 4, "prices", "gone.csv: no file"),
        (LOAD + "prices:", 4, "prices", "is empty"),
        (LOAD + "gears: 3\nschema: 2", 5, "schema", "upgrade gearpick"),
        ("load:\n  torque: 25", 1, "load.speed", "missing"),
        ("load:\n  torque:25\n  speed:47", 1, "load", "a space after the colon"),
        ("load.torque: 25", 1, "load.torque", "indent `torque:` under it"),
        ("load:\n\ttorque: 25", 2, None, "spaces, not tabs"),
        (LOAD + 'prices: "C:\\Users\\prices.csv"', 4, None, "single quotes"),
        (LOAD + "---\n" + LOAD, 5, None, "a second document"),
        (LOAD + "name: \x1b[2J", 4, None, "control character"),
        ("# nothing yet\n", None, None, "empty"),
        (b"\x89PNG\r\n\x1a\n\x00\x00\x81", None, None, "not a text file"),
    ],
)
def test_mistakes_are_located(text, line, key, message):
    with pytest.raises(InputError, match=message) as caught:
        select(text)
    assert (caught.value.file, caught.value.line, caught.value.key) == ("drive.yaml", line, key)


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match=r"gone\.yaml: no such file"):
        gearpick.select(tmp_path / "gone.yaml", "scan")
    with pytest.raises(InputError, match="a folder"):
        gearpick.select(tmp_path, "scan")


def test_limits():
    doubling = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [*a{n}, *a{n}, *a{n}]\n" for n in range(15))
    for text, message in [
        (LOAD + "#" * 2**20, "limit of 1 MB"),
        ("name: " + "[" * 50_000, "limit of 20 levels"),
        (doubling, "limit of 100,000 values"),
        ("name: &self [*self]", "no complete anchor"),
        (LOAD + "name: " + "x" * 2001, "limit of 2,000 characters"),
    ]:
        with pytest.raises(InputError, match=message):
            select(text)


def test_mapping_that_holds_itself():
    scenario = {}
    scenario["load"] = scenario
    with pytest.raises(InputError, match="20 levels"):
        gearpick.select(scenario, "scan")


@pytest.mark.parametrize(
    "changes",
    [
        {"load.torque": "1,2 daNm"},
        {"Load.Torque": 12},
        {"load": {"torque": 12}},
        {"load": "{torque: 12, speed: 47}"},
        {"load.torque": "", "load.power": "59.061942 W"},  # 12 Nm at 47 rpm, which is 4.9218285 rad/s
    ],
)
def test_changes(changes):
    demand = gearpick.select(STEADY, "scan", changes=changes).to_dict()["demand"]
    assert (demand["mean_torque"], demand["speed"]) == pytest.approx((12, 47), rel=1e-3)
    assert STEADY["load"] == {"torque": 25, "speed": 47}


@pytest.mark.parametrize(
    ("key", "message"),
    [("load.sped", "did you mean 'speed'"), ("load.torque.max", "no key can be set"), ("cycle[3].time", "no entry 3")],
)
def test_a_wrong_change_is_not_blamed_on_the_file(key, message):
    with pytest.raises(InputError, match=message) as caught:
        select(LOAD, {key: 1})
    assert (caught.value.file, caught.value.line) == (None, None)


@pytest.mark.parametrize(("text", "code"), [('name: "a\\e[2Jb"', 0), ('"a\\e[2Jb": 1', 2), ('prices: "a\\e[2Jb"', 2)])
def test_text_stays_text_on_a_terminal(run, tmp_path, text, code):
    (tmp_path / "drive.yaml").write_text(LOAD + text)
    result = run("select", tmp_path / "drive.yaml", "--engine", "scan")
    assert result.code == code
    assert "\x1b[2" not in result.out + result.err


@pytest.mark.parametrize(
    "name",
    ["CL 030 7.5", "cl030 i=7,5", "CL-030-7.5", "CL30/7.5", "CL 030 7.5:1", "CL 030 1:7.5", "CL 030 U 7.5 63 B14"],
)
def test_unit_names(name):
    units = gearpick.audit(STEADY, name).to_dict()["units"]
    assert [(unit["series"], unit["size"], unit["ratio"]) for unit in units] == [("CL", "030", 7.5)]


@pytest.mark.parametrize(
    ("name", "message"),
    [("CL 030 33", "no ratio '33'"), ("CL 031", "Allowed: 026, 030, 040"), ("MTAA 22", "names no size of MTA")],
)
def test_wrong_unit_names(name, message):
    with pytest.raises(InputError, match=message):
        gearpick.audit(STEADY, name)


@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.binary() | st.text() | st.text("ab1,:-?&*!|<[]{}\"' \n").map(lambda text: LOAD + text))
def test_any_content_raises_only_input_errors(content):
    with suppress(InputError):
        select(content, {"choose.series": "CL"})


@settings(derandomize=True, deadline=None)
@given(st.sampled_from(KEYS) | st.text(), st.text() | st.floats() | st.integers() | st.lists(st.none() | st.text()))
def test_any_change_raises_only_input_errors(key, value):
    with suppress(InputError):
        gearpick.select(STEADY, "scan", changes={key: value}, files={})


@settings(derandomize=True, deadline=None)
@given(st.text("0123456789 .,:/=-iU²"))
def test_any_unit_name_raises_only_input_errors(text):
    with suppress(InputError):
        gearpick.audit(STEADY, f"CL 030 {text}")


def test_several_mappings_are_merged_and_the_first_holds(tmp_path):
    (path := tmp_path / "job.yaml").write_text("load: {<<: [{torque: 10}, {torque: 99, speed: 20}], speed: 47}\n")
    demand = gearpick.select(path, "scan").demand
    assert (demand.peak_torque, demand.speed) == (10, 47)
