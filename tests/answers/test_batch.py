"""A batch gives, for every row, the answer of `select`."""

import csv
import io
import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from openpyxl import Workbook, load_workbook

import gearpick
from gearpick.render.spreadsheets import rows as rendering
from strategies import cycle_scenarios, steady_scenarios

PARTS = ("series", "size", "ratio", "flange", "bore", "motor", "designation", "price")
GERMAN = "Antrieb;Drehmoment [Nm];Drehzahl [1/min]\nRührwerk;12,5;47\n"


def parts(best):
    return best and [best[part] for part in PARTS]


def selected(scenario, changes=None):
    best = gearpick.select(scenario, "scan", top=1, changes=changes).best
    return parts(best and best.to_dict())


def steady(torque, speed=47):
    return selected({"load": {"torque": torque, "speed": speed}})


def answers(content, base=None):
    content = content.encode() if isinstance(content, str) else content
    rows = gearpick.batch("t.csv", base, files={"t.csv": content}).to_dict()["rows"]
    return [(row["name"], row["error"] or parts(row["best"])) for row in rows]


@pytest.fixture
def table(tmp_path):
    def table(text):
        (path := tmp_path / "drives.csv").write_text(text, encoding="utf-8")
        return path

    return table


@settings(max_examples=5)
@given(scenarios=st.lists(steady_scenarios(), min_size=3, max_size=6))
def test_each_row_is_what_select_gives(scenarios):
    rows = [
        {
            f"{block}.{key}": ", ".join(value) if isinstance(value, list) else value
            for block, keys in scenario.items()
            for key, value in keys.items()
        }
        for scenario in scenarios
    ]
    writer = csv.DictWriter(text := io.StringIO(), sorted(set().union(*rows)))
    writer.writeheader()
    writer.writerows(rows)
    assert [best for _, best in answers(text.getvalue())] == [selected(one) for one in scenarios]


@settings(max_examples=4)
@given(base=cycle_scenarios())
def test_rows_change_the_cycle_of_a_base(base):
    expected = [("a", selected(base, {"cycle.0.torque": 200})), ("b", selected(base))]
    assert answers("name,cycle.0.torque [daNm]\na,20\nb,\n", base) == expected


def test_a_power_column_replaces_the_torque_of_the_base():
    expected = selected({"load": {"power": "60 W", "speed": 47}})
    assert answers("name,Power [W]\na,60\n", {"load": {"torque": 45, "speed": 47}}) == [("a", expected)]


@pytest.mark.parametrize(
    "content",
    [
        "name,load.torque,load.speed\nRührwerk,12.5,47\n",
        "Name,Torque [lb-in],Output speed (rpm),Notes,#Owner\nRührwerk,110.63,47,new,AB\n",
        "Name\tTorque\tSpeed\n\tdaNm\trpm\nRührwerk\t1.25\t47\n",
        "Name,Torque [Nm],Speed [rpm]\n,-,-\nRührwerk,12.5,47\n",
        GERMAN,
        GERMAN.encode("cp1252"),
        GERMAN.encode("utf-16"),
        GERMAN.encode("utf-8-sig"),
        "Antriebsliste Halle 3;;\r\n\r\n" + GERMAN,
    ],
)
def test_tables_as_people_write_them(content):
    assert answers(content) == [("Rührwerk", steady(12.5))]


def test_an_unknown_heading_is_not_passed_over():
    with pytest.raises(gearpick.InputError, match="Radiall"):
        answers("name,torque,speed,Radiall\na,10,47,2000\n")


@pytest.mark.parametrize("bad", ["x,47,", "-5,47,", "10,,", "#N/A,47,", "10,47,ZZ", "10,5,47,,9"])
def test_a_bad_row_costs_no_other(run, table, bad):
    result = run("batch", table(f"name,torque,speed,series\na,10,47,\nb,{bad}\nc,25,47,\n"), "--json")
    first, second, third = json.loads(result.out)["rows"]
    assert (result.code, parts(first["best"]), second["best"], parts(third["best"])) == (
        2,
        steady(10),
        None,
        steady(25),
    )
    assert "line 3" in second["error"]
    assert second["error"] in result.err


def test_errors_that_are_not_listed_are_counted(run, table):
    assert "and 5 more" in run("batch", table("name,torque,speed\n" + "a,x,47\n" * 25), "--csv").err


def test_the_example_has_a_row_with_only_an_estimate_which_is_no_error(run, examples):
    result = run("batch", examples / "drives.csv")
    assert (result.code, result.err) == (0, "")
    assert gearpick.select(examples / "infeed-conveyor.yaml", "scan").best.designation in result.out.splitlines()[0]
    assert "Typical inline helical" in result.out.splitlines()[4]


def test_xlsx_in_and_out(run, tmp_path):
    book = Workbook()
    for row in (["Hall 3"], ["Name", "Torque [Nm]", "Speed"], ["Mixer", 12.5, 47]):
        book.active.append(row)
    book.save(tmp_path / "in.xlsx")
    assert run("batch", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx").code == 0
    heading, row = load_workbook(tmp_path / "out.xlsx").active.values
    assert (row[0], parts(dict(zip(heading, row, strict=True)))) == ("Mixer", steady(12.5))


def test_names_that_look_like_formulas_stay_text(run, table, tmp_path):
    names = ["=A1+M1", "+K2", "-M3", "@line"]
    path = table("name,torque,speed\n" + "".join(f"{name},10,47\n" for name in names))
    printed = run("batch", path, "--csv", "--xlsx", tmp_path / "out.xlsx").out
    assert [row["name"] for row in csv.DictReader(io.StringIO(printed))] == [f"'{name}" for name in names]
    cells = load_workbook(tmp_path / "out.xlsx").active["A"][1:]
    assert [(cell.value, cell.data_type) for cell in cells] == [(name, "s") for name in names]


@pytest.mark.parametrize(("row", "marked"), [("a,10,47", False), ("ü,10,47", True), ("a,10 °C,47", True)])
def test_csv_has_the_mark_that_excel_needs_beyond_ascii(run, table, tmp_path, row, marked):
    run("batch", table(f"name,torque,speed\n{row}\n"), "--csv", tmp_path / "out.csv")
    assert (tmp_path / "out.csv").read_bytes().startswith(b"\xef\xbb\xbf") == marked


def test_no_output_overwrites_the_table_or_another_output(run, table, tmp_path):
    path = table(GERMAN)
    assert run("batch", path, "-o", path).code == 2
    assert run("batch", path, "--csv", tmp_path / "out", "--xlsx", tmp_path / "out").code == 2
    assert (list(tmp_path.iterdir()), path.read_text(encoding="utf-8")) == ([path], GERMAN)


@pytest.mark.parametrize("name", ["old.csv", "old.xlsx"])
def test_an_interrupt_keeps_the_old_file(run, table, tmp_path, monkeypatch, name):
    def interrupted(*_):
        yield from [["ü" * 50]] * 500
        raise KeyboardInterrupt

    monkeypatch.setattr(rendering, "batch_rows", interrupted)
    (old := tmp_path / name).write_text("old")
    path = table(GERMAN)
    assert run("batch", path, "-o", old).code == 130
    assert (set(tmp_path.iterdir()), old.read_text()) == ({path, old}, "old")


def test_a_name_loses_what_no_workbook_may_hold_and_its_soft_hyphens(run, tmp_path):
    (tmp_path / "d.csv").write_text("name,torque,speed\nF\u00f6rder\u00adband\ufffe 1,10,47\n", encoding="utf-8")
    assert run("batch", tmp_path / "d.csv", "-o", tmp_path / "d.xlsx").code == 0
    assert load_workbook(tmp_path / "d.xlsx").active["A2"].value == "F\u00f6rderband 1"


def test_a_write_protected_file_stays(run, tmp_path):
    (tmp_path / "d.csv").write_text("name,torque,speed\na,10,47\n")
    (out := tmp_path / "out.csv").write_text("signed")
    out.chmod(0o444)
    done = run("batch", tmp_path / "d.csv", "-o", out)
    assert (done.code, out.read_text()) == (2, "signed") and "write-protected" in done.err
