"""Users' rule files: what they change, that every answer says so, and what is refused."""

import json

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import gearpick
from asking import check, expect

# At i = 30, CL 026 is rated 15 Nm, CL 030 22 Nm and CL 040 48 Nm. Without own rules, CL 026 wins.
JOB = {"load": {"torque": 14, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}}
MARGIN = "rules:\n  - {id: house-margin, check: load.torque * 2 <= unit.rated_torque, unit: Nm, source: Manual 4.2}\n"
NO_HOIST_RULE = "disable: [critical-use]\n"
TABLE = """
tables:
  reserve:
    axes: [{name: a day, unit: h, at: [8, 16], read: step}]
    values: [1, 2]
rules:
  - {id: reserve, check: load.torque * reserve(duty.hours_per_day) <= unit.rated_torque}
"""


def ask(question, rules, *arguments, changes=None, **options):
    texts = [rules] if isinstance(rules, str) else rules
    files = {name: text.encode() for name, text in zip(("own.yaml", "more.yaml"), texts, strict=False)}
    return question(JOB | {"rules": list(files)}, *arguments, changes=changes, files=files, **options).to_dict()


def select(rules, changes=None):
    return ask(gearpick.select, rules, "scan", changes=changes)


def sheet(rules, unit, changes=None):
    return ask(gearpick.audit, rules, unit, changes=changes)["units"][0]


def rule(text):
    return f"rules:\n  - id: mine\n    check: {json.dumps(text)}\n"


@pytest.mark.parametrize(
    ("rules", "changes", "size", "said"),
    [
        ("rules: []", {}, "026", []),
        (MARGIN, {}, "040", ["house-margin added by own.yaml"]),
        (MARGIN.replace("house-margin", "Rated_Torque"), {}, "040", ["rated-torque replaced by own.yaml"]),
        ("values: {service_factor: 2}", {}, "040", ["service_factor replaced by own.yaml"]),
        ("rules: []", {"duty.hoist": True}, None, []),
        (NO_HOIST_RULE, {"duty.hoist": True}, "026", ["critical-use disabled by own.yaml"]),
        ("series: [cl]\n" + MARGIN, {}, "040", ["house-margin added by own.yaml"]),
        ("series: [MTA]\n" + MARGIN, {}, "026", ["house-margin added by own.yaml"]),
        ("method: transtecno\n" + MARGIN, {}, "040", ["house-margin added by own.yaml"]),
        ("method: stm\n" + MARGIN, {}, "026", ["house-margin added by own.yaml"]),
        (
            [MARGIN, MARGIN.replace("* 2", "* 1")],
            {},
            "026",
            ["house-margin added by own.yaml", "house-margin replaced by more.yaml"],
        ),
    ],
)
def test_a_file_changes_the_answer_and_says_so(rules, changes, size, said):
    answer = select(rules, changes)
    assert (answer["best"] or {}).get("size") == size
    assert answer["rule_changes"] == said


def test_an_own_rule_shows_its_figures_and_source():
    entry = sheet(MARGIN, "CL 026 30")
    expect(entry, "house-margin", "fail", 28, 15)
    assert check(entry, "house-margin")["source"] == "Manual 4.2"
    assert entry["eliminated_by"] == ["house-margin"]


def test_a_method_is_amended_under_its_short_name():
    rules = "method: servo\n" + rule("load.torque <= 1")
    expect(sheet(rules, "MTA 22 28", {"choose.series": "MTA"}), "mine", "fail", 14, 1)


@pytest.mark.parametrize(
    ("text", "status"),
    [
        ("unit.thermal_power > 0", "unknown"),
        ("not unit.thermal_power > 0", "unknown"),
        ("min(unit.thermal_power, 1) > 0", "unknown"),
        ("load.torque <= unit.rated_torque / 0", "unknown"),
        ("load.torque <= unit.rated_torque * 10 ** 999", "unknown"),
        ("sqrt(-1) != 1", "unknown"),
        ("first_given(unit.thermal_power, 1) > 0", "pass"),
        ("load.torque × 2 ≤ 28", "pass"),
        ("load.torque * 2 < 28", "fail"),
        ("duty.load_class == 'a' and unit.size == '026'", "pass"),
    ],
)
def test_expressions(text, status):
    expect(sheet(rule(text), "CL 026 30"), "mine", status)


@pytest.mark.parametrize(("hours", "status", "demand"), [(4, "pass", 14), (8.5, "fail", 28), (17, "unknown", None)])
def test_a_table_is_read_at_the_harsher_entry_and_not_past_its_end(hours, status, demand):
    expect(sheet(TABLE, "CL 026 30", {"duty.hours_per_day": hours}), "reserve", status, demand)


def test_a_whole_method_multiplies_its_three_tables(examples):
    answer = gearpick.select(examples / "own-maker-mixer.yaml", "scan").to_dict()
    assert (answer["best"]["size"], answer["best"]["ratio"]) == ("55", 30)
    expect(answer["best"], "rated-torque", "pass", 40 * 1.51 * 1.38 * 0.95, 96)
    assert [change.partition(" by ")[0] for change in answer["rule_changes"]] == [
        "method norvane added",
        "ambient replaced in norvane",
    ]


def test_a_new_method_says_what_it_disables():
    said = select("method: acme\nextends: transtecno\ndisable: [rated-torque]")["rule_changes"]
    assert said == ["method acme added by own.yaml", "rated-torque disabled in acme by own.yaml"]


@pytest.mark.parametrize("engine", ["cpsat", "scan", "csp"])
def test_every_engine_obeys_a_rule_over_unit_input_and_motor(engine):
    rules = [MARGIN, rule("motor.power >= 0.18 and input.bore >= 11 and unit.ratio == 30")]
    changes = {"motor.from": "iec"}
    best = ask(gearpick.select, rules, engine, changes=changes)["best"]
    assert (best["size"], best["ratio"], best["bore"], best["motor"]) == ("040", 30, 11, "0.18 kW 4-pole")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job.json").write_text(json.dumps(JOB | {"rules": ["own.yaml"]}))
    (tmp_path / "own.yaml").write_text(MARGIN + NO_HOIST_RULE)
    (tmp_path / "drives.csv").write_text("name,load.torque\na,14\n")
    return tmp_path


@pytest.mark.parametrize("form", [[], ["--json"]])
@pytest.mark.parametrize(
    "command",
    [
        "select job.json --engine scan",
        "select job.json --engine scan --torque 900",
        "audit job.json",
        "audit job.json CL 040 30",
        "whatif job.json --set load.torque=15",
        "sweep job.json --vary load.torque=14,15",
        "sweep job.json --vary load.torque=14,15 --vary load.speed=46,47",
        "batch drives.csv --base job.json",
    ],
)
def test_every_answer_names_the_changed_rules(run, folder, command, form):
    out = run(*command.split(), *form).out
    assert "house-margin added by own.yaml" in out
    assert "critical-use disabled by own.yaml" in out


def test_sweep_and_batch_obey_own_rules(folder):
    points = gearpick.sweep("job.json", {"load.torque": [7, 14, 25]}).to_dict()["points"]
    assert [(point["best"] or {}).get("size") for point in points] == ["026", "040", None]
    assert gearpick.batch("drives.csv", "job.json").to_dict()["rows"][0]["best"]["size"] == "040"


def test_rules_show_lists_names_with_units(run, folder):
    starts = [line.split()[:2] for line in run("rules", "show").out.splitlines()]
    for entry in (["load.torque", "Nm"], ["unit.radial_load", "N"], ["motor.power", "kW"], ["output_speed", "rpm"]):
        assert entry in starts
    assert "Manual 4.2" in run("rules", "show", "house-margin", "--rules", "own.yaml").out


CHAIN = "values:\n" + "".join(f"  v{n}: v{n + 1} + 1\n" for n in range(150)) + "  v150: 1\n"


@pytest.mark.parametrize(
    ("rules", "line", "words"),
    [
        (rule("load.torqe <= 1"), 3, "unknown name 'load.torqe'"),
        (rule("load.torque <= unit.radial_load"), 3, "unlike dimensions"),
        (rule("load.torque + load.speed <= 1"), 3, "unlike dimensions"),
        (rule("cycle.time <= duty.hours_per_day"), 3, "unlike dimensions"),
        (rule("unit.size == 40"), 3, "unlike dimensions"),
        (rule("environment.oil == 'minerall'"), 3, "is never 'minerall'"),
        (rule("load.torque"), 3, "expected a comparison"),
        (rule("load.torque.real <= 1"), 3, "unknown name"),
        (rule("(1).real <= 1"), 3, "not allowed"),
        (rule("load.torque.hex() == 'a'"), 3, "not allowed"),
        (rule("len('a') <= 1"), 3, "unknown function 'len'"),
        (rule("[1][0] <= 1"), 3, "not allowed"),
        (rule("load.torque <= 1,5"), 3, "decimals with a point"),
        (rule("-" * 40 + "1 <= 1"), 3, "30 levels"),
        (rule("max(" + "1," * 400 + "1) <= 1"), 3, "300 parts"),
        (rule("1" * 2001), 3, "2,000 characters"),
        (CHAIN, 101, "200 levels"),
        ("values:\n  a: b\n  b: a + 1\n", 3, "defined by itself"),
        ("values:\n  margin: 1\n  Margin: 2\n", 3, "given twice"),
        ("values:\n  servce_factor: 2\n", 2, "did you mean 'service_factor'"),
        (MARGIN.replace("Nm", "N"), 2, "unlike dimensions"),
        (MARGIN + "  - {id: house-margin, check: 'true'}\n", 3, "given twice"),
        ("title: x\ndisable: [critical-us]", 2, "is not a rule"),
        ("method: transteno\n" + MARGIN, 1, "did you mean 'transtecno'"),
        ("method: CL\n" + MARGIN, 1, "is a series"),
        ("method: house\nseries: [CL]\n" + MARGIN, 2, "is a new method"),
        ("method: acme\nextends: acme", 2, "ring"),
        (TABLE.replace("[1, 2]", "[1]"), 5, "a list of 2"),
        (TABLE.replace("[1, 2]", "[1, [2]]"), 5, "values"),
        (TABLE.replace("[8, 16]", "[16, 8]"), 4, "must rise"),
        (TABLE.replace("duty.hours_per_day", "load.speed"), 7, "unlike dimensions"),
    ],
    ids=lambda value: str(value)[-24:],
)
def test_a_faulty_file_is_refused_with_its_line(run, folder, rules, line, words):
    (folder / "own.yaml").write_text(rules)
    result = run("select", "job.json", "--engine", "scan")
    assert (result.code, result.out) == (2, "")
    assert f"own.yaml, line {line}" in result.err
    assert words in " ".join(result.err.split())


@pytest.mark.parametrize(
    ("rules", "words"), [("series: [CLL]\n" + MARGIN, "is not a series"), (MARGIN + "#" * 1_100_000, "1 MB")], ids=len
)
def test_an_unknown_series_or_a_huge_file_is_refused(rules, words):
    with pytest.raises(gearpick.InputError, match=words):
        select(rules)


ATOMS = st.sampled_from(
    ["0", "2", "-1", "1e14", "true", "unknown", "'A'", "unit.ratio", "unit.worm", "load.torque", "unit.mass", "fc"]
)
SIGNS = st.sampled_from(["+", "-", "*", "/", "**", "<=", ">", "==", "and", "or", "if true else"])
EXPRESSIONS = st.recursive(
    ATOMS,
    lambda parts: (
        st.builds("({} {} {})".format, parts, SIGNS, parts)
        | st.builds("{}({})".format, st.sampled_from(["not ", "-", "sqrt", "abs", "round", "given"]), parts)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "first_given"]), parts, parts)
    ),
    max_leaves=4,
)


@settings(max_examples=25)
@given(st.text(max_size=30) | EXPRESSIONS | st.builds("{} <= {}".format, EXPRESSIONS, EXPRESSIONS))
@example("\0")
@example("load.torque ** unknown <= 1")
@example("-unknown <= given(true)")
def test_any_check_gives_an_answer_or_an_input_error(text):
    try:
        answer = select(rule(text))
    except gearpick.InputError as error:
        assert error.file == "own.yaml"
    else:
        json.dumps(answer, allow_nan=False)
