"""A supplier's table of parts: read, linted, imported and kept."""

import json

import pytest
from fitting import HOIST, choice, part

import gearpick

INVERTERS = (
    "Model,Rated current [A],Peak current [A],Peak time [s],Rmin [ohm]\nVX-040,9.5,14.3,60,75\nVX-055,13,19.5,60,56\n"
)
TABLES = {
    "inverter": INVERTERS,
    "resistor": "Code,R [Ω],Continuous power [W]\nBR-150,150,3000\n",
    "brake": "Type,Braking torque [Nm],QE [J]\nFB-50,50,30000\n",
    "coupling": "Size,TKN [Nm],TKmax [Nm],Max bore [mm]\nRX-90,1800,3600,100\n",
    "stage": "Code,Pitch [mm],Tensile strength [kN]\nKX-24,38.1,170\n",
}
WHOLE = HOIST | {"parts": {"coupling": True, "stage": {"kind": "chain", "ratio": 1.5}}}


def with_list(content, kind="inverter"):
    job = HOIST | {"parts": {kind: {"from": "list.csv"}}}
    return gearpick.select(job, "scan", files={"list.csv": content if isinstance(content, bytes) else content.encode()})


@pytest.mark.parametrize(
    "content",
    [
        INVERTERS.replace(",", ";").replace(".", ",").encode("utf-16"),
        ("Acme inverters 2027\n\n" + INVERTERS.upper().replace("\nVX-055", "\n,,,,\nVX-055")).encode("utf-8-sig"),
        b"model\trated_current\tpeak_current\tpeak_time\tRmin\n\tA\tA\tmin\tohm\nVX-040\t9.5\t14.3\t1\t75\n",
    ],
)
def test_a_table_as_people_save_it(content):
    assert part(with_list(content).choice, "inverter").figures == part(with_list(INVERTERS).choice, "inverter").figures


@pytest.mark.parametrize(
    ("old", "new", "line", "column", "words"),
    [
        ("13,", "thirteen,", 3, "Rated current [A]", "not a number"),
        ("9.5", "-9.5", 2, "Rated current [A]", "more than 0 A"),
        ("56", "56 kW", 3, "Rmin [ohm]", "a resistance"),
        ("VX-055", "vx-040", 3, "Model", "given twice"),
        ("VX-055", "", 3, "Model", "no code"),
        ("Rmin [ohm]", "Rmin [kg]", 1, "Rmin [kg]", "not that of a resistance"),
        ("Peak current", "Peak curent", 1, "Peak curent [A]", "did you mean 'peak_current'"),
    ],
)
def test_a_bad_row_gets_its_file_line_and_column(old, new, line, column, words):
    with pytest.raises(gearpick.InputError) as raised:
        with_list(INVERTERS.replace(old, new))
    error = raised.value
    assert (error.file, error.line, error.key) == ("list.csv", line, f"column '{column}'") and words in str(error)


def test_a_list_of_another_kind_is_refused():
    with pytest.raises(gearpick.InputError, match="no column rated_torque"):
        with_list(INVERTERS, "coupling")


def test_too_long_a_list_is_refused():
    with pytest.raises(gearpick.InputError, match="limit of 5,000"):
        with_list("code,current\n" + "".join(f"V{n},{n + 1}\n" for n in range(5001)))


def test_lint_finds_a_wrong_unit_a_gap_and_a_low_peak(run, tmp_path):
    (path := tmp_path / "c.csv").write_text(
        "code,TKN,TKmax,max bore\nA,100,80,30\nB,200,400,\nC,300,600,0.045\nD,400,800,50"
    )
    done = run("catalogue", "lint", path, "--json")
    found = [(one["subject"], one["line"], one["check"]) for one in json.loads(done.out)["findings"]]
    assert done.code == 1 and found == [("A", 2, "order"), ("B", 3, "gap"), ("C", 4, "range")]


def test_every_kind_is_told_by_its_headings_and_serves_from_the_library(run, tmp_path, library):
    for kind, table in TABLES.items():
        (path := tmp_path / f"acme-{kind}.csv").write_text(table, encoding="utf-8")
        assert json.loads(run("catalogue", "import", path, "--json").out)["part"] == kind
        assert run("catalogue", "add", path, "--maker", "Acme").code == 0
    result = gearpick.select(WHOLE, "scan")
    assert [one.code for one in result.choice.parts] == ["VX-040", "BR-150", "FB-50", "RX-90", "KX-24"]
    assert len(result.library) == 5 and "2 inverters, 9.5 to 13 A" in run("catalogue", "list").out
    assert part(choice(HOIST, parts={"inverter": {"from": "typical"}}), "inverter").typical
    light = choice(HOIST, mechanism=HOIST["mechanism"] | {"mass": 200})
    assert all(one.typical for one in light.parts)  # the supplier's are over twice the size
    run("catalogue", "remove", "acme-inverter")
    assert part(choice(HOIST), "inverter").typical
    run("catalogue", "restore", "acme-inverter")
    assert part(choice(HOIST, parts={"inverter": {"from": "acme-inverter"}}), "inverter").code == "VX-040"


def test_of_two_editions_the_lower_rating_holds_and_a_corrupt_one_costs_only_itself(run, tmp_path, library):
    for name, table in (("a", INVERTERS), ("b", INVERTERS.replace("9.5", "8"))):
        (path := tmp_path / f"{name}.csv").write_text(table)
        run("catalogue", "add", path)
    (library / "parts" / "c.yaml").write_text("part: inverter\nrows: [{code: X, rated_current: much}]")
    result = gearpick.select(HOIST, "scan")
    assert part(result.choice, "inverter").code == "VX-055"
    assert ["both rate VX-040" in one for one in result.warnings] == [False, True] and "'c'" in result.warnings[0]


def test_an_import_with_a_mapped_column_reads_back_the_same(run, tmp_path):
    (path := tmp_path / "t.csv").write_text("Model,Strom [A],Price [EUR]\nVX-040,14.125,410\n")
    done = run(
        "catalogue", "import", path, "--part", "inverter", "--map", "Strom=rated_current", "-o", tmp_path / "t.yaml"
    )
    assert done.code == 0 and "parts.inverter.from" in " ".join(done.out.split())
    own = part(choice(HOIST, parts={"inverter": {"from": str(tmp_path / "t.yaml")}}), "inverter")
    assert (own.figures, own.price) == ({"rated_current": 14.125}, 410)


def test_a_table_of_gearboxes_or_motors_is_not_taken_for_parts(run, tmp_path):
    tables = {"catalogue": "size,ratio,rated torque,bore,efficiency,input speed\n40,10,50,18,0.8,1400"}
    tables["motors"] = "name,power,speed,current\nM1,4,1450,8.6\nM2,5.5,1455,11"
    for kind, table in tables.items():
        (path := tmp_path / "t.csv").write_text(table)
        assert json.loads(run("catalogue", "import", path, "--json").out)["kind"] == kind


@pytest.mark.parametrize("volts", ["380-480", "380–480 V", "380...480"])
def test_a_class_of_mains_and_a_usual_heading(volts):
    listed = f"Model,Current [A],Overload [%],Voltage [V],Min braking resistance [ohm]\nVX,13,150,{volts},56"
    figures = part(with_list(listed).choice, "inverter").figures
    assert (figures["voltage"], figures["min_resistance"]) == (380, 56)
