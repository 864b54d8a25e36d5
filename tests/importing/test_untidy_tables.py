"""Tables as suppliers send them: odd cells, gearmotors, twin names, other languages."""

import json

import pytest
from test_own_tables import read, save

import gearpick

T = "rated_torque"


@pytest.fixture
def table(tmp_path):
    return lambda text: save(tmp_path / "ZW.csv", text)


@pytest.fixture
def imported(run, table, tmp_path):
    def imported(text, *options):
        done = run("catalogue", "import", table(text), "-o", tmp_path / "out.yaml", "--json", *options)
        assert done.code == 0, done.err
        return json.loads(done.out)

    return imported


def torques(path, **options):
    return {key[:2]: own[T] for key, own in read(path, **options).items() if T in own}


@pytest.mark.parametrize(
    "headings",
    [
        "Taille|Rapport de réduction|Vitesse d'entrée [tr/min]|Couple nominal [daNm]",
        "Tamaño|Relación|Velocidad de entrada|Par nominal (daNm)",
        "Tipi|Çevrim Oranı|Giriş devri [d/d]|Anma Momenti [daNm]",
        "Типоразмер|Передаточное число|Входная скорость, об/мин|Крутящий момент, даНм",
        "型号|减速比|输入转速 (r/min)|额定输出扭矩 T2N (daNm)",
        "Unit size|Total ratio|Input RPM|Allowable output torque capacity daNm",
    ],
)
def test_headings_of_the_trade_in_other_languages(table, headings):
    assert read(table(headings + "\n063|30|1400|16")) == {("063", 30, 1400): {T: 160}}


@pytest.mark.parametrize(
    "heading",
    ["Max. output torque", "Peak output torque", "Static output torque", "No-load running torque", "Ratcheting torque",
     "Emergency stop output torque", "Input torque", "Momentary rated torque", "Xyzzy torque"],
)  # fmt: skip
def test_no_other_torque_is_taken_for_the_rating(table, heading):
    # 300 Nm at 140 rpm would be 4.4 kW, of 1.7 kW put in.
    rows = "\n".join(f"063|{i}|1400|300|{17 / i:.2f}" for i in (10, 20, 30, 40))
    try:
        assert not torques(table(f"size|i|n1|{heading} [Nm]|P1\n{rows}"))
    except gearpick.InputError as error:
        assert "is this" in error.message


def test_of_two_unknown_torques_the_arithmetic_proposes_the_rating_and_not_the_peak(table, imported):
    rows = "\n".join(f"063|{i}|1400|125|100|{100 * 1400 / i / 9550 / 0.78:.2f}" for i in (10, 20, 30, 40))
    mapping = imported(f"size|i|n1|Qa|Qb|P1\n{rows}")["mapping"]
    assert [(one["name"], bool(one["proposed"])) for one in mapping[3:5]] == [(None, False), (T, True)]


def test_cells_as_makers_write_them(table):
    found = read(table("size|i|T2N|T2S|Rd|backlash|Fr2\nP60|57/11|30¹⁾|3 × T2N|≥97 %|≤8|500~700"))
    expected = {T: 30, "emergency_torque": 90, "efficiency": 0.97, "backlash": 8, "radial_load": 500}
    assert found == {("P60", 5.182, 0): expected}


def test_a_row_for_a_range_of_ratios(table):
    found = read(table("size|i|T2N|n1max\nP60|5|30|\nP60|10|20|\nP60|20|35|\nP60|5~10||6000"))
    assert [key[1] for key, own in found.items() if "max_input_speed" in own] == [5, 10]


@pytest.mark.parametrize("cell", ["0", "-5", "on request", "≤ 97", "1.2.3"])
def test_one_bad_cell_costs_that_cell(imported, tmp_path, cell):
    (finding,) = imported(f"size|i|n1|M2|P1|Rd [%]\nC|10|1400|100|1.72|{cell}\nC|20|1400|90|0.83|80")["findings"]
    assert (finding["line"], finding["subject"]) == (2, "column 'Rd [%]'")
    assert torques(tmp_path / "out.yaml") == {("C", 10): 100, ("C", 20): 90}


def test_a_bad_cell_in_a_table_used_directly_is_a_warning_and_no_pass(table):
    job = {"load": {"torque": 10, "speed": 140}, "motor": {"speed": 1400}, "choose": {"series": ["ZW"]}}
    result = gearpick.select(job | {"catalogues": [str(table("size|i|n1|M2|Rd\nC|10|1400|1OO|80\nC|20|1400|90|75"))]})
    assert result.best is None and "'1OO'" in result.warnings[0]


def test_a_figure_printed_twice_is_used_on_its_safe_side(imported, tmp_path):
    findings = imported("size|i|n1|M2|Rd|mass\nA|10|1400|100|90|60\nA|10|900|110|90|62\nA|10|900|105|90|62")["findings"]
    assert [one["expected"] for one in findings] == [62, 105]
    assert read(tmp_path / "out.yaml")["A", 10, 900][T] == 105


def test_a_gearmotor_is_rated_m2_times_fs_rounded_down(table):
    # 57 × 2.9 = 165.3 and 84 × 2.0 = 168; the last row has a 6-pole motor, since 30 × 30 = 900 rpm.
    rows = "063|30|47|57|2.9|0.37\n063|30|47|84|2.0|0.55\n063|30|30|88|2.1|0.37\n063|10|140|237|0.8|4"
    found = {key: own[T] for key, own in read(table("size|i|n2|M2|fs|P1\n" + rows)).items()}
    assert found == {("063", 30, 1400): 165, ("063", 30, 900): 184, ("063", 10, 1400): 189}


def test_ratios_that_start_again_mark_a_new_size_unless_the_torques_say_otherwise(table):
    rows = "050|10|80\n|20|75\n|30|85\n|7.5|{}\n063|20|140\n|30|160"
    assert torques(table("size|i|M2\n" + rows.format(150)))["063", 7.5] == 150
    assert torques(table("size|i|M2\n" + rows.format(78)))["050", 7.5] == 78


def test_one_unit_under_two_names(table):
    assert set(torques(table("size|i|M2\nMT10|10|100\nNT10|20|100\n|30|100"))) == {("MT10", i) for i in (10, 20, 30)}
    assert set(torques(table("size|i|M2\nA10|10|100\nB10|20|100"))) == {("A10", 10), ("B10", 20)}


def test_tables_side_by_side_and_sizes_in_titles(table):
    assert torques(table("size|i|M2|size|i|M2\nA|10|100|B|20|200")) == {("A", 10): 100, ("B", 20): 200}
    stacked = "R17, ne = 1400 min-1\ni|Ma max G Nm\n10|85\nR27, ne = 1400 min-1\ni|Ma max G Nm\n10|130"
    assert read(table(stacked)) == {("R17", 10, 1400): {T: 85}, ("R27", 10, 1400): {T: 130}}


@pytest.mark.parametrize(
    ("columns", "method"),
    [
        ("Rd", "transtecno"),
        ("T2B|n1max", "tramec-servo"),
        ("Limit for average torque", "strain-wave"),
        ("Acceleration torque|Rated output speed", "rv-cycloidal"),
    ],
)
def test_the_method_follows_from_the_columns(imported, columns, method):
    cells = "|45" * (columns.count("|") + 1)
    assert imported(f"size|i|n1|T2N|{columns}\n60|10|3000|30{cells}")["methods"] == {"ZW": method}


def test_a_unit_in_a_map_is_honoured(imported, tmp_path):
    imported("size|i|n1|T2N|inertia\n16|19|8000|0.2|0.0000005", "--map", "inertia=inertia [kg m2]")
    assert read(tmp_path / "out.yaml")["16", 19, 0] == {"inertia": 5e-7}


def test_a_p1_that_is_only_a_limit_caps_the_motor_and_gives_no_efficiency(table):
    # At i = 15, 146 Nm is 1.43 kW: 95 % of the cap. At i = 30, 143.25 Nm is 0.7 kW: 70 % of 1 kW.
    path = table("size|i|n1|M2|P1\n63|7.5|1400|140|1.5\n63|15|1400|146|1.5\n63|30|1400|143.25|1")
    job = {"load": {"torque": 30, "speed": 93}, "catalogues": [str(path)], "choose": {"series": ["ZW"]}}
    assert gearpick.select(job, "scan").best.efficiency == pytest.approx(0.7)
    (unit,) = gearpick.audit(job | {"motor": {"power": 2.2, "speed": 1400}}, "ZW 63 7.5").to_dict()["units"]
    assert "input-power" in unit["eliminated_by"]


PLANETARY = {3: 4, 4: 13, 5: 12, 7: 7, 8: 6, 10: 4, 12: 16, 16: 17, 40: 18, 64: 6, 80: 20, 120: 18}


def test_lint_knows_where_planetaries_dip_and_select_warns_of_what_it_doubts(imported, tmp_path):
    def rows(own):
        return "size|i|T2N|T2B|n1max|Rd\n" + "\n".join(f"40|{i}|{t}|{t * 1.6:g}|9000|95" for i, t in own.items())

    assert imported(rows(PLANETARY))["findings"] == []
    assert {one["line"] for one in imported(rows(PLANETARY | {16: 170}))["findings"]} == {9}
    cycle = [{"time": 1, "speed": 200, "torque": 100}, {"time": 9}]
    job = {"cycle": cycle, "motor": {"max_speed": 3500}, "catalogues": [str(tmp_path / "out.yaml")]}
    result = gearpick.select(job | {"choose": {"series": ["ZW"]}}, "scan")
    assert result.best.ratio == 16 and "Possible misprint" in result.warnings[0]
