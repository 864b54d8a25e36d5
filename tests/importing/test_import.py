"""`catalogue import`, and users' tables in a selection."""

import json
from pathlib import Path

import pytest
from test_own_tables import save

import gearpick

WORM = (
    "||n1 = 1400||n1 = 900|\nsize|i|M2 [daNm]|P1|M2 [daNm]|P1\n"
    "040|7.5:1|4|0.9|4.4|0.65\n|30:1|4.5|0.3|-|-\n063|7.5:1|12.8|2.8|15|2.2\n|30:1|16|1.1|17.5|0.8"
)
SERVO = (
    "series|size|i|T2N|T2A|n1max|n1nom|Fr2|Fa2|Rd|backlash|J [kg cm2]|flange|bore|pilot|PCD|Lmax\n"
    "ZP|060|5|30|50|6000|3000|900|800|97|≤ 8|0.2|F1|11/14|50|70|30\n"
    "||10|25|40|6000|3000|900|800|97|<8|0.1|F1|11/14|50|70|30\n"
    "|090|10|80|120|5000|3000|2000|1800|97|6|0.6|F2|14|50|70|40"
)


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def steady(file, torque, speed=47, series="ZW", motor=1400):
    load = {"torque": torque, "speed": speed}
    return {"load": load, "motor": {"speed": motor}, "catalogues": [str(file)], "choose": {"series": [series]}}


def verdicts(scenario):
    """All that an audit says of each unit, apart from where its figures came from."""
    keys = ("rule", "status", "demand", "limit")
    return [
        (unit["designation"], unit["verdict"], [[check[key] for key in keys] for check in unit["checks"]])
        for unit in gearpick.audit(scenario).to_dict()["units"]
    ]


def best(scenario):
    return gearpick.select(scenario, engine="scan").to_dict()["best"]


def check(candidate, rule):
    return next(one for one in candidate["checks"] if one["rule"] == rule)


@pytest.mark.parametrize("name", ["ZW.csv", "ZW.tsv", "ZW.xlsx"])
def test_the_imported_file_answers_as_the_table_does(run, name):
    result = run("catalogue", "import", save(Path(name), WORM), "--series", "ZW", "-o", "out.yaml")
    assert result.code == 0
    assert "rated_torque [daNm] at 900 rpm" in result.out
    assert "4 units of ZW" in result.out
    for file in (name, "out.yaml"):
        chosen = best(steady(file, 100))
        assert (chosen["size"], chosen["ratio"], check(chosen, "rated-torque")["limit"]) == ("063", 30, 160)
    for motor, speed in ((1400, 47), (900, 30), (1100, 147)):
        assert verdicts(steady(name, 30, speed, motor=motor)) == verdicts(steady("out.yaml", 30, speed, motor=motor))


@pytest.mark.parametrize(
    "mapping",
    [
        ["Md (daNm)=rated_torque"],
        ["md=rated_torque"],
        ["Md=M2"],
        ["rated_torque=Md"],
        ["column 4=rated_torque [daNm]"],
    ],
    ids=str,
)
def test_map_in_its_forms(run, mapping):
    save(Path("ZW.csv"), "size|i|speed|Md (daNm)|Rd|power\n063|30|1400|16|74|1")
    options = [word for one in (*mapping, "speed=n1", "power=-") for word in ("--map", one)]
    assert run("catalogue", "import", "ZW.csv", *options, "-o", "out.yaml").code == 0
    assert check(best(steady("out.yaml", 100)), "rated-torque")["limit"] == 160


@pytest.mark.parametrize("headings", ["size|i|Md 1400|Md 900", "size|i|Md|\n||1400|900"])
def test_one_map_names_a_figure_at_every_speed(run, headings):
    save(Path("ZW.csv"), headings + "\n063|30|160|175")
    mapping = json.loads(run("catalogue", "import", "ZW.csv", "--map", "Md=rated_torque", "--json").out)["mapping"]
    assert [(one["name"], one["input_speed"]) for one in mapping[2:]] == [("rated_torque", 1400), ("rated_torque", 900)]


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("size|i|speed|M2\n063|30|1400|160", [], '--map "speed=input_speed"'),
        ("size|i|n1|M2\n063|30|1400|160", ["--map", "M=peak_torque"], "no column is headed"),
        ("size|i|n1|M2\n063|30|1400|160", ["--map", "M2=rated_torq"], "is not a figure"),
        ("size|i|n1|Md [dNm]\n063|30|1400|160", ["--map", "Md=rated_torque"], "not that of a torque"),
        ("size|i|M2\n063|30|160", [], "--input-speed"),
        ("n1 = 1400\nsize|i|M2\n063|30|160", ["--input-speed", "900"], "at 1400 rpm, not 900"),
    ],
)
def test_a_refused_import_says_why_and_writes_nothing(run, table, options, message):
    result = run("catalogue", "import", save(Path("ZW.csv"), table), *options, "-o", "out.yaml")
    assert (result.code, result.out) == (2, "")
    assert message in " ".join(result.err.split())
    assert not Path("out.yaml").exists()


def test_efficiency_is_derived_from_p1_unless_that_is_impossible(run):
    save(Path("ZW.csv"), "size|i|n1|M2|P1\n040|10|1400|95.5|2\n040|20|1400|95.5|0.6")
    said = " ".join(run("catalogue", "import", "ZW.csv", "-o", "out.yaml").out.split())
    assert "derived from P1" in said
    assert "In 1 more, P1 implies more than 100 %" in said
    for file in ("ZW.csv", "out.yaml"):
        # 95.5 Nm at 140 rpm is 1.4 kW, so 70 % of 2 kW; at 70 rpm it is 0.7 kW, more than the 0.6 kW put in.
        # That unit is then taken for the least efficient worm of its ratio, at 66 %.
        for speed, power in ((140, pytest.approx(1, rel=1e-3)), (70, pytest.approx(0.35 / 0.66, rel=1e-3))):
            scenario = steady(file, 47.75, speed) | {"motor": {"speed": 1400, "power": 1.1}}
            (unit,) = gearpick.audit(scenario, unit=f"ZW 040 {1400 // speed}").to_dict()["units"]
            assert check(unit, "motor-power")["demand"] == power


@pytest.mark.parametrize("name", ["ZP.csv", "ZP.xlsx"])
def test_servo_gearboxes_with_their_flanges(run, name):
    assert run("catalogue", "import", save(Path(name), SERVO), "--method", "servo", "-o", "out.yaml").code == 0
    head, first, *rest = SERVO.split("\n")
    save(Path("direct.csv"), "\n".join([head + "|method", first + "|servo", *rest]))
    motor = {"max_speed": 6000, "rated_torque": 3, "peak_torque": 5, "inertia": "2 kg cm2"}
    motor |= {"shaft": 14, "shaft_length": 35, "pilot": 50, "bolt_circle": 70}
    cycle = [{"time": 1, "speed": 200, "torque": 15}, {"time": 1, "speed": 0, "torque": 0}]
    imported, direct = (
        {"cycle": cycle, "motor": motor, "catalogues": [file], "choose": {"series": ["ZP"]}}
        for file in ("out.yaml", "direct.csv")
    )
    chosen = best(imported)
    assert (chosen["size"], chosen["ratio"], chosen["flange"], chosen["bore"]) == ("090", 10, "F2", 14)
    assert verdicts(imported) == verdicts(direct)


@pytest.mark.parametrize("name", ["ri.csv", "ri.tsv", "ri.xlsx"])
def test_rows_complete_a_built_in_series(run, name):
    save(Path(name), "From the supplier\nseries|size|ratio|n1|T2M|RD\nRI|110|40|1400|700|78")
    scenario = steady(name, 400, 35, "RI")
    chosen = best(scenario)
    assert (chosen["designation"], chosen["verdict"]) == ("RI 110 i=40", "pass")
    thermal = check(chosen, "thermal-power")
    assert (thermal["status"], thermal["demand"]) == ("pass", pytest.approx(400 * 35 / 9550 / 0.78))
    Path("duty.json").write_text(json.dumps(scenario))
    for command in (["select", "duty.json", "--engine", "scan"], ["audit", "duty.json", "RI 110 40"]):
        assert f"{name}, row 3" in " ".join(run(*command).out.split())
