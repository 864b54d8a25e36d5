import json

import pytest

CHECK = {"rule", "status", "demand", "limit", "unit", "utilisation", "formula", "substituted", "source"}
CANDIDATE = {"series", "size", "ratio", "flange", "bore", "motor", "designation", "verdict", "output_speed", "mass"}
DEMAND = {"speed", "mean_speed", "peak_torque", "mean_torque", "rms_torque", "inertia"}


def strict_json(text):
    return json.loads(text, parse_constant=lambda word: pytest.fail(f"{word} in JSON"))


def test_select_shows_the_choice_its_checks_and_why_nothing_smaller(run, examples):
    done = run("select", examples / "infeed-conveyor.yaml", "--verbose")
    assert (done.code, done.err) == (0, "")
    for words in (
        "→ service factor 1.5",
        "Gearbox  CL 040 U 30 63 B14",
        "Motor    0.18 kW 4-pole (63B14)",
        "Speed    46.7 rpm",
        "0.175 ≤ 0.18 kW",  # 25 × 46.67 / (9550 × 0.70)
        "CL 030 i=30  rated torque: 25 Nm × 1.5 = 37.5 Nm > 22 Nm",
        "Other choices",
        "no load on the shaft",
        "CP-SAT",
    ):
        assert words in done.out


def test_select_json_keeps_the_contract(run):
    answer = strict_json(run("select", "--torque", "25", "--speed", "47", "--json").out)
    assert answer["schema"] == 1
    assert CANDIDATE | {"price", "checks", "notes"} <= set(answer["best"])
    assert all(set(check) >= CHECK for check in answer["best"]["checks"])
    assert set(answer["demand"]) >= DEMAND
    assert (answer["best"]["size"], answer["best"]["ratio"], answer["best"]["motor_power"]) == ("040", 30, 0.18)
    assert {"load class A", "8 h a day", "2 starts an hour", "30 °C"} <= set(answer["assumptions"])


def test_when_nothing_passes_it_shows_the_misses_and_what_is_missing(run):
    done = run("select", "--torque", "25", "--speed", "47", "--set", "choose.series=RI")
    assert done.code == 1
    assert "Nearest misses" in done.out
    assert "The catalogue lacks rated_torque (T2M)" in done.out


def test_audit_covers_every_unit_and_fits_a_screen(run, examples):
    path = examples / "infeed-conveyor.yaml"
    assert len(run("audit", path).out.splitlines()) <= 50
    answer = strict_json(run("audit", path, "--json", "--set", "choose.series=CL").out)
    assert len(answer["units"]) == 33
    assert [unit["label"] for unit in answer["units"] if unit["verdict"] == "pass"] == ["CL 040 i=30"]


def test_audit_all_lists_every_combination(run, examples):
    done = run("audit", examples / "infeed-conveyor.yaml", "CL 026", "--all")
    assert len(done.out.splitlines()) == 9 * 1 * 91  # ratios × adapters × motors


def test_the_sheet_names_cells_formulas_and_sources(run, examples):
    out = run("audit", examples / "infeed-conveyor.yaml", "cl030", "i=30").out
    for words in ("class: B, a day: 16 h, starts: 8/h", "Technical data: CL 030 i=30, n1 1400 rpm", "T2′ × sf ≤ Mn2"):
        assert words in out


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("catalogue list", "No torque ratings"),
        ("catalogue show CL", "row labels have slipped"),
        ("catalogue show MTA22 10", "Q204"),
        ("catalogue show VM", "0.22 kW"),
        ("catalogue show iec", "0.18 kW 4-pole"),
        ("rules list", "tilting-moment"),
        ("rules show thermal-power", "unit.thermal_power * ft * fa * fu * fl"),
        ("rules show stm", "2.56"),
        ("rules show", "unit.rated_torque"),
    ],
)
def test_what_it_knows(run, arguments, words):
    assert words in run(*arguments.split()).out
    assert strict_json(run(*arguments.split(), "--json").out)["schema"] == 1


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ("select", "give a scenario file"),
        ("select --torque 25", "load.speed"),
        ("select --torque 25kW --speed 47", "expected a torque"),
        ("select --torque 25 --speed 47 --set nonsense", "KEY=VALUE"),
        ("select --torque 25 --speed 47 --engine fast", "Allowed: cpsat, scan, csp"),
        ("select nowhere.yaml", "nowhere.yaml: no such file"),
        ("catalogue show XY", "not a series"),
        ("rules show rated-torqe", "did you mean 'rated-torque'"),
    ],
)
def test_bad_input_exits_2(run, arguments, words):
    done = run(*arguments.split())
    assert (done.code, done.out) == (2, "")
    assert words in done.err


def test_a_name_cannot_drive_the_terminal(run):
    out = run("select", "--torque", "25", "--speed", "47", "--set", "name=a\x1b[2J[bold]b").out
    assert "\x1b" not in out
    assert "[bold]b" in out
