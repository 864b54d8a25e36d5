"""One reader for every list, and the answers beside the user's own."""

import json
import zipfile

import openpyxl
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

import gearpick


def read(text, **keywords):
    return gearpick.batch("list.csv", files={"list.csv": text.encode()}, **keywords)


def test_labels_are_passed_over_and_a_list_of_jobs_keeps_its_meanings():
    (row,) = (
        result := read(
            "Name,Maker,Type,Customer,Criticality,Remarks,Supplier,Torque,Speed\na,Acme,K 37,Bolt,A,new,Cog,25,47"
        )
    ).rows
    assert (result.is_installed, row.load, row.choice.label) == (False, "25 Nm at 47 rpm", "CL 040 i=30")
    (row,) = (result := read("Name,Motor power,n1,Torque,Speed,Service factor\na,0.25,1400,25,47,2.5")).rows
    assert not result.is_installed and row.usage.service_factor >= 2.5


def test_power_is_the_motors_only_on_a_nameplate_and_a_doubt_is_said():
    text = "Tag,Type,Power,Speed\na,NMRV 063 50,0.37,28"
    assert "--installed" in (jobs := read(text)).warnings[0] and jobs.rows[0].load.startswith("0.37 kW out")
    assert read(text, installed=True).rows[0].installed.typical
    assert (
        read("Tag,Type,Motor hp,Speed,SF\na,K,2,45,1.5").rows[0].load.startswith("307 Nm")
    )  # 1.491 × 9550 × 0.97 / 45


def test_one_error_lists_every_unknown_column_and_keep_passes_them_through(run, tmp_path):
    (path := tmp_path / "list.csv").write_text("Name,Colour,Torque,Speed,Guarding\na,red,25,47,=yes")
    answer = run("batch", path)
    assert answer.code == 2 and "'Colour' and 'Guarding'" in answer.err and "--keep" in answer.err
    assert "Guarding" in run("batch", path, "--keep", "colour").err
    assert "no column 'Size'" in run("batch", path, "--keep", "Size").err
    kept = "--keep", "Colour", "--keep", "Guarding"
    assert json.loads(run("batch", path, *kept, "--json").out)["rows"][0]["kept"] == {
        "Colour": "red",
        "Guarding": "=yes",
    }
    assert run("batch", path, *kept, "--csv").out.splitlines()[1].endswith("red,'=yes")
    assert gearpick.plan({"table": str(path), "keep": ["Colour", "Guarding"]}).status == "optimal"


@pytest.fixture
def own(tmp_path):
    book = openpyxl.Workbook()
    book.active.title = "Cover"
    book.active["A1"] = "=1+1"
    sheet = book.create_sheet("Line 1")
    for row in (
        ["Drives of line 1"],
        [],
        ["Name", "Customer", "Torque [Nm]", "Speed"],
        ["a", "x", 25, 47],
        [],
        ["=b", "y", "heavy", 47],
    ):
        sheet.append(row)
    sheet["A6"].data_type, sheet["C3"].font, sheet["C4"].number_format = "s", Font(bold=True, color="FF0000"), "0.00"
    sheet.column_dimensions["B"].width = 33
    (chart := BarChart()).add_data(Reference(sheet, 3, 4, 3, 4))
    sheet.add_chart(chart, "A10")
    book.save(path := tmp_path / "line.xlsx")
    return path


def test_the_answers_stand_beside_the_list_and_all_of_it_is_kept(run, own):
    before, answer = own.read_bytes(), run("batch", own, "--beside", "--set", "energy.hours_per_year=1000")
    book = openpyxl.load_workbook(own.with_name("line-answers.xlsx"))
    sheet = book["Line 1"]
    assert answer.code == 2 and own.read_bytes() == before and "formulas are kept" in answer.err
    assert (book["Cover"]["A1"].value, sheet["C4"].number_format, sheet["C3"].font.bold) == ("=1+1", "0.00", True)
    assert (sheet.column_dimensions["B"].width, sheet["A6"].data_type, len(sheet._charts)) == (33, "s", 1)
    good, bad = (
        {head.value.removeprefix("gearpick: "): cell.value for head, cell in zip(sheet[3], sheet[line], strict=True)}
        for line in (4, 6)
    )
    assert good["Choice"].startswith("CL 040 U 30") and (good["Verdict"], good["Limiting rule"]) == (
        "pass",
        "motor-power",
    )
    # CL 040 i=30 is rated 48 Nm at 70 %, and 25 Nm at 46.7 rpm takes 0.1745 kW of 0.18.
    assert (good["Utilisation"], good["Service factor"], good["Efficiency"]) == pytest.approx(
        (0.1745 / 0.18, 48 / 25, 0.7), rel=1e-3
    )
    assert 174.5 < good["Energy [kWh a year]"] < 174.5 / 0.65
    assert bad["Verdict"] == "error" and "heavy" in bad["Notes"]


def test_a_second_run_writes_over_its_own_columns_and_never_over_its_input(run, own, tmp_path):
    run("batch", own, "--beside", "-o", first := tmp_path / "first.xlsx")
    run("batch", first, "--beside", second := tmp_path / "second.xlsx")
    assert (
        list(openpyxl.load_workbook(first)["Line 1"].values)[2:4]
        == list(openpyxl.load_workbook(second)["Line 1"].values)[2:4]
    )
    before, answer = own.read_bytes(), run("batch", own, "--beside", own)
    assert "input file" in answer.err and own.read_bytes() == before


def test_what_is_lost_is_named(run, own, tmp_path):
    with zipfile.ZipFile(own, "a") as archive:
        archive.writestr("xl/slicers/slicer1.xml", "<slicers/>")
    assert "could not be carried over: slicers" in run("batch", own, "--beside").err


def test_a_text_file_becomes_a_workbook(run, tmp_path):
    (path := tmp_path / "plant.csv").write_text("Tag;Type;Motor power;Speed;fB\n007;H 47;1,5;45;1,6")
    assert run("batch", path, "--beside", target := tmp_path / "out.xlsx").code == 0
    assert next(openpyxl.load_workbook(target).active.iter_rows(2, values_only=True))[:5] == (
        "007",
        "H 47",
        1.5,
        45,
        1.6,
    )


def test_the_released_short_headings_still_hold_and_a_marked_column_is_never_read():
    (row,) = read("Name,Torque,Speed,Brake,From,#Radial\na,25,47,yes,iec,90000").rows
    assert row.choice.brake_torque and "radial" not in row.load


def test_a_formula_with_no_result_matters_only_in_a_column_that_is_read(tmp_path):
    def answer(*row):
        book = openpyxl.Workbook()
        book.active.append(["Name", "Torque", "Speed", "Remarks"])
        book.active.append(row)
        book.save(tmp_path / "list.xlsx")
        return gearpick.batch(tmp_path / "list.xlsx").rows[0]

    assert answer("a", 25, 47, "=1+1").choice.label == "CL 040 i=30"
    with pytest.raises(gearpick.InputError, match="no saved result"):
        answer("a", "=20+5", 47, "")
