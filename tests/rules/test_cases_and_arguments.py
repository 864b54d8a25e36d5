"""Rows of cases, values with arguments and named conversions, in users' rule files and in the built-in ones."""

import json
import re
from pathlib import Path

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from asking import check

# CL 040 i=30 is rated 48 Nm at 1400 rpm.
JOB = {"load": {"torque": 20, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}, "rules": "own.yaml"}
BY_AMBIENT = """
values:
  margin:
    title: House margin
    cases:
      - {when: environment.ambient > 35, formula: 2, source: "Manual, 4.2 a"}
      - {when: environment.ambient > 20, formula: 1.5, source: "Manual, 4.2 b"}
      - {formula: 1.1, source: "Manual, 4.2 c"}
rules:
  - {id: house, check: load.torque * margin <= unit.rated_torque, unit: Nm, source: Manual}
"""
POWER = """
values:
  power_of:
    arguments: {torque: Nm, speed: rpm}
    formula: torque * speed / Nm_rpm_per_kW
    unit: kW
rules:
  - {id: house, check: "power_of(load.torque, load.speed) <= power_of(30, 50)", unit: kW}
"""


def unit(rules, name="CL 040 30", **changes):
    changes = {key.replace("__", "."): value for key, value in changes.items()}
    return gearpick.audit(JOB, name, changes=changes, files={"own.yaml": rules.encode()}).units[0].candidate


def house(*arguments, **changes):
    return check(unit(*arguments, **changes).to_dict(), "house")


@pytest.mark.parametrize(("ambient", "margin", "row"), [(40, 2, "a"), (35, 1.5, "b"), (21, 1.5, "b"), (20, 1.1, "c")])
def test_the_first_row_that_applies_gives_the_value_and_its_source(ambient, margin, row):
    candidate = unit(BY_AMBIENT, environment__ambient=ambient)
    step = next(one for one in candidate.steps if one.name == "margin")
    assert (step.value, step.case_source) == (margin, f"Manual, 4.2 {row}")
    assert check(candidate.to_dict(), "house")["demand"] == pytest.approx(20 * margin)


def test_the_sheet_and_the_report_print_the_source_of_the_row(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("own.yaml").write_text(BY_AMBIENT)
    Path("job.yaml").write_text(json.dumps(JOB))
    assert "Manual, 4.2 b" in run("audit", "job.yaml", "CL 040 30").out
    assert run("report", "job.yaml", "-o", "report.html").code == 0
    assert "<small>Manual, 4.2 b</small>" in Path("report.html").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "rows", ["[{when: load.torque > 100, formula: 1}]", "[{when: motor.mass > 5, formula: 9}, {formula: 1}]"]
)
def test_with_no_row_or_a_row_in_doubt_the_check_is_unknown(rows):
    rules = f"values: {{margin: {{cases: {rows}}}}}\nrules: [{{id: house, check: load.torque * margin <= 48}}]"
    assert house(rules)["status"] == "unknown"


@settings(max_examples=15)
@given(st.lists(st.tuples(st.integers(1, 40), st.integers(1, 9)), min_size=1, max_size=6), st.integers(1, 40))
def test_rows_are_tried_in_order(rows, torque):
    cases = [{"when": f"load.torque <= {limit}", "formula": value} for limit, value in rows] + [{"formula": 10}]
    rules = {"values": {"mine": {"cases": cases}}, "rules": [{"id": "house", "check": "mine <= 100"}]}
    expected = next((value for limit, value in rows if torque <= limit), 10)
    assert house(json.dumps(rules), load__torque=torque)["demand"] == expected


def test_a_value_with_arguments_and_a_named_conversion():
    found = house(POWER)
    assert (found["demand"], found["limit"]) == pytest.approx((20 * 47 / 9550, 30 * 50 / 9550))
    assert found["substituted"].startswith("20 Nm × 47 rpm / 9550 = ")


@pytest.mark.parametrize("factor", ["Nm_rpm_per_kW", "9550"])
def test_an_imperial_sheet_has_the_conversion_for_its_own_units(run, tmp_path, monkeypatch, factor):
    monkeypatch.chdir(tmp_path)
    Path("own.yaml").write_text(POWER.replace("Nm_rpm_per_kW", factor))
    Path("job.yaml").write_text(json.dumps(JOB))
    # 20 Nm is 177 lb-in, and 33,000 ft·lbf/min × 12 / 2π is 63,025.
    assert "177 lb-in × 47 rpm / 63025" in run("audit", "job.yaml", "CL 040 30", "--units", "imperial").out


def test_an_argument_hides_a_value_of_its_name_only_in_its_own_formula():
    rules = """
values:
  x: 5
  plus_x: {arguments: [y], formula: y + x}
  twice: {arguments: [x], formula: plus_x(2 * x)}
rules: [{id: house, check: twice(1) <= 100}]
"""
    assert house(rules)["demand"] == 2 * 1 + 5


def test_arguments_within_a_cycle():
    rules = POWER.replace("power_of(load.torque, load.speed)", "highest(power_of(abs(segment.torque), segment.speed))")
    cycle = [{"time": 2, "speed": 40, "torque": 30}, {"time": 2, "speed": 10, "torque": 5}]
    job = {"cycle": cycle, "choose": {"series": ["CL"]}, "rules": "own.yaml"}
    entry = gearpick.audit(job, "CL 040 30", files={"own.yaml": rules.encode()}).to_dict()["units"][0]
    assert check(entry, "house")["demand"] == pytest.approx(30 * 40 / 9550)


@pytest.mark.parametrize("engine", ["cpsat", "scan", "csp"])
def test_every_engine_reads_them(engine):
    # 14 Nm × 2 is beyond CL 030's 22 Nm.
    changes = {"load.torque": 14, "environment.ambient": 36}
    assert gearpick.select(JOB, engine, changes=changes, files={"own.yaml": BY_AMBIENT.encode()}).best.size == "040"


@pytest.mark.parametrize(
    ("rules", "limit"),
    [
        ("values: {drive.derated: {arguments: [rating], formula: 0.5 * rating}}", 0.5),
        ("values: {drive.by_altitude: {arguments: {height: m}, formula: 0.25}}", 0.25),
    ],
)
def test_a_built_in_value_with_arguments_or_a_table_can_be_replaced_by_one(rules, limit):
    job = {"cycle": [{"time": 2, "speed": 40, "torque": 10}], "choose": {"series": ["CL"]}, "rules": "own.yaml"}
    job["motor"] = {"rated_torque": 2, "speed": 1400, "supply": "inverter"}
    entry = gearpick.audit(job, "CL 040 30", files={"own.yaml": rules.encode()}).to_dict()["units"][0]
    assert check(entry, "motor-overload")["limit"] == pytest.approx(2 * limit)


def test_a_call_to_another_methods_value_is_unknown():
    assert house("rules: [{id: house, check: 'bearing.moment(1, 1) <= 5'}]")["status"] == "unknown"


DOUBLING = "".join(f"  f{n}: {{arguments: [x], formula: f{n + 1}(x + x)}}\n" for n in range(40))


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (BY_AMBIENT.replace("environment.ambient > 20", "ambeint > 20"), 7, "unknown name 'ambeint'"),
        (BY_AMBIENT.replace("when: environment.ambient > 20, ", ""), 7, "only the last row"),
        (BY_AMBIENT.replace("environment.ambient > 20", "environment.ambient"), 7, "expected a comparison"),
        (BY_AMBIENT.replace("formula: 1.5", "formula: 1.5 +"), 7, "cannot read"),
        (BY_AMBIENT.replace("formula: 2,", "formula: load.torque,").replace("1.5", "load.speed"), 5, "unlike"),
        (BY_AMBIENT.replace("    cases:", "    formula: 1\n    cases:"), 6, "either `formula` or `cases`"),
        ("values:\n  mine: {title: No formula}", 2, "either `formula` or `cases`"),
        (POWER.replace("load.torque, load.speed", "load.speed, load.torque"), 8, "unlike dimensions"),
        (POWER.replace("(30, 50)", "(30)"), 8, "power_of is read by torque, speed"),
        (POWER.replace("power_of(30, 50)", "power_of"), 8, "takes arguments"),
        (POWER.replace("unit: kW\n", "unit: Nm\n"), 5, "unlike dimensions"),
        (POWER.replace("speed: rpm", "speed: furlong"), 4, "do not compute in"),
        ("values:\n  unused: {arguments: [x], formula: x + y}", 2, "unknown name 'y'"),
        ("values:\n  f: {arguments: [x], formula: g(x)}\n  g: {arguments: [x], formula: f(x)}", 2, "defined by itself"),
        ("values:\n  f: {arguments: [true], formula: 1}", 2, "taken or malformed"),
        ("values:\n  f: {arguments: [x], formula: low_end(x)}\n  g: f(1 + 1)", 3, "the name of a figure"),
        ("values:\n  service_factor: {arguments: [x], formula: x}", 2, "takes no arguments"),
        ("values:\n  drive.derated: 0.5", 2, "takes arguments"),
        ("values:\n  drive.derated: {arguments: [a, b], formula: a}", 2, "takes arguments"),
        ("values:\n  duty.service_factor: 3", 2, "taken by a figure of the scenario"),
        ("values:\n  warm: environment.ambient > 25 °C", 2, "without its unit"),
        ("values:\n  mm_per_m: 100", 2, "conversion"),
        ("values:\n  drive.speed_rank: \"'first'\"", 2, "expected a number"),
        (f"values:\n{DOUBLING}  f40: {{arguments: [x], formula: x}}", 2, "limit of 3,000 parts"),
    ],
)
def test_a_fault_is_named_with_its_line(rules, line, words):
    with pytest.raises(gearpick.InputError, match=re.escape(words)) as refused:
        unit(rules)
    assert (refused.value.file, refused.value.line) == ("own.yaml", line)


def built_in_entries():
    for path in sorted((Path(gearpick.__file__).parent / "rules" / "methods").rglob("*.yaml")):
        yield path.name, yaml.safe_load(path.read_text(encoding="utf-8"))


def expressions(data, key=None):
    if isinstance(data, dict | list):
        for name, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from expressions(inner, "formula" if key == "values" and isinstance(name, str) else name)
    elif key in ("formula", "check", "when", "if", "from", "to"):
        yield str(data)


def test_built_in_formulas_chain_no_conditions_and_name_their_conversions():
    found = [(name, text) for name, data in built_in_entries() for text in expressions(data)]
    assert len(found) > 500
    assert [one for one in found if re.search(r"\belse\b[^()]*(?:\([^()]*\)[^()]*)*\bif\b", one[1])] == []
    assert [
        one for one in found if re.search(r"9550|0\.10472|9\.549|16666|[*/] (?:1000|2000|3600|120|60)\b", one[1])
    ] == []


def test_every_built_in_row_has_a_source():
    values = [one for _, data in built_in_entries() for one in data.get("values", {}).items()]
    with_rows = {name: one for name, one in values if isinstance(one, dict) and "cases" in one}
    assert len(with_rows) > 20
    assert [name for name, one in with_rows.items() if not all({"source"} & {*one, *row} for row in one["cases"])] == []


def test_rules_show_prints_the_formula_the_values_behind_it_and_the_sources(run, tmp_path):
    (tmp_path / "own.yaml").write_text(BY_AMBIENT)
    lines = [
        " ".join(line.split())
        for line in run("rules", "show", "house", "--rules", tmp_path / "own.yaml").out.splitlines()
    ]
    wanted = [
        "check load.torque * margin <= unit.rated_torque [Nm]",
        "source Manual",
        "load.torque [Nm]: Torque at the output, T2′",
        "margin: House margin",
        "when environment.ambient > 20",
        "= 1.5 (Manual, 4.2 b)",
        "output_speed [rpm]: Output speed, n2",  # behind load.torque
        "drive.supply [word]",  # and far behind that
        "Nm_rpm_per_kW 9550 From a power to a torque times a speed",
    ]
    assert [line for line in dict.fromkeys(lines) if line in wanted] == wanted


def test_rules_show_for_one_series_and_for_a_value(run):
    shown = json.loads(run("rules", "show", "tilting-moment", "--series", "MTA", "--json").out)
    first = shown["chain"]["values"][0]
    assert [rule["series"] for rule in shown["rules"]] == [["MTA"]]
    assert (first["name"], first["unit"], [one["unit"] for one in first["arguments"]]) == (
        "bearing.moment",
        "Nm",
        ["N", "N"],
    )
    assert "drive.by_ambient(motor, ambient)" in run("rules", "show", "drive.derating").out
    assert run("rules", "show", "motor-mass", "--series", "CL").code == 2
