"""A figure is read as it was meant, or refused, or read with a warning. It is never silently another."""

import datetime
import io
import json
import re
import zipfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from saving import as_ods, as_text, as_xls, as_xlsx

import gearpick
from gearpick.base.quantities import read_quantity
from gearpick.importing.readers.motor_file import read_motors
from gearpick.inputs.files import File, Folder
from gearpick.library.overlay import read_prices
from gearpick.scenario.drive_list import read_drives

LB_IN = 0.112984829
HEAD = ["Name", "Torque [Nm]", "Speed"]


def drives(content):
    listed = read_drives("t", Folder(uploads={"t": content.encode() if isinstance(content, str) else content}))
    rows, warnings = listed.drives, listed.table.warnings
    for row in rows:
        if row.error:
            raise row.error
    return [row.changes for row in rows], warnings


def torques(content):
    return [row["load.torque"] for row in drives(content)[0]]


def written(number, places, decimal, thousands):
    return f"{number:,.{places}f}".translate({ord(","): thousands, ord("."): decimal})


@settings(max_examples=400)
@given(
    st.lists(st.tuples(st.integers(1, 9_999_999), st.integers(0, 3)), min_size=1, max_size=4),
    st.sampled_from([(".", ""), (".", ","), (".", "'"), (".", " "), (",", ""), (",", "."), (",", " ")]),
    st.sampled_from([",", ";", "\t", "|", "xlsx", "xls", "ods"]),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    st.sampled_from([("Nm", 1), ("kNm", 1000), ("mNm", 0.001), ("daNm", 10), ("lb-in", LB_IN)]),
    st.sampled_from(["heading", "row", "cell"]),
    st.booleans(),
)
def test_a_table_gives_its_own_figures_or_says_that_it_may_not(cells, marks, form, encoding, unit, place, numbered):
    if unit[0] == "lb-in" and marks[0] == ",":  # nobody writes so
        return
    numbers = [(digits // 10 ** (digits % 4) or 1) / 10**places for digits, places in cells]
    is_book = form in ("xlsx", "xls", "ods")
    texts = [
        one if is_book and place != "cell" else written(one, cell[1], *marks)
        for one, cell in zip(numbers, cells, strict=True)
    ]
    rows = [
        ["Größe", f"{text} {unit[0]}" if place == "cell" else text, 47, f"1.{n}" * numbered]
        for n, text in enumerate(texts, 1)
    ]
    head = [["Drives"], ["Name", f"Torque [{unit[0]}]" if place == "heading" else "Torque", "Speed", "Pos"]]
    table = [*head, *([["", unit[0], "rpm", ""]] if place == "row" else []), *rows]
    content = (
        {"xlsx": as_xlsx, "xls": as_xls, "ods": as_ods}[form](table) if is_book else as_text(table, form, encoding)
    )
    try:
        found, warnings = drives(content)
    except gearpick.InputError as error:
        assert "could be" in error.message and not (is_book and place != "cell")
        return
    assert len(found) == len(numbers)
    for row, number, text in zip(found, numbers, texts, strict=True):
        assert row["load.torque"] == pytest.approx(number * unit[1]) or any(f"'{text}" in one for one in warnings)


@pytest.mark.parametrize(
    "load",
    [
        "torque: 1.275 Nm",
        "torque: 12.500",
        "power: 1.100 W",
        "torque: 9, radial: 1.200 daN",
        "torque: 9, inertia: 1.200 kg m2",
    ],
)
def test_an_ambiguous_figure_keeps_its_reading_with_a_warning_at_the_head(load, run, tmp_path):
    (path := tmp_path / "a.yaml").write_text(f"duty: {{service_factor: 1.5}}\nload: {{{load}, speed: 47}}")
    digits = re.search(r"\d+\.\d{3}", load)[0]
    (warning,) = json.loads(run("select", path, "--json").out)["warnings"]
    assert "line 2" in warning and f"'{digits}" in warning and digits.replace(".", "") in warning
    assert run("select", path).out.startswith(f"warning: {warning}")


@pytest.mark.parametrize(
    ("text", "speed"),
    [
        ("load: {torque: 0.125, speed: 1.2345}", 1.2345),
        ('{"load": {"torque": 1.200, "speed": 1.455}}', 1.455),
        ("load: {torque: 20 lb-in, speed: '1,750 rpm'}", 1750),
        ("load: {torque: 1.125 lb-ft, speed: 47}", 47),
    ],
)
def test_what_is_not_ambiguous_has_no_warning(text, speed):
    result = gearpick.select("a", "scan", files={"a": text.encode()})
    assert (result.warnings, result.demand.speed) == ((), speed)


def test_beside_a_decimal_comma_it_is_refused():
    with pytest.raises(gearpick.InputError, match=r"could be 1275 or 1\.2750"):
        gearpick.select("a", files={"a": b"load:\n  torque: 1.275\n  speed: 46,5"})


@pytest.mark.parametrize(
    ("key", "content"),
    [
        (
            "catalogues",
            "series: [{code: X}]\ntables: [{columns: [size, ratio, input_speed, rated_torque],"
            " rows: [[1, 30, 1400, 1.250]]}]",
        ),
        ("catalogues", "series,size,ratio,n1,M2\nX,1,30,1400,1.250"),
        ("prices", "series,price\nCL,1.250"),
        ("motor.from", "name,power [W],speed\nM,1.250,1400"),
        ("rules", "tables: {t: {axes: [{name: a, at: [x]}], values: [1.250]}}"),
    ],
)
def test_every_kind_of_file_warns(key, content):
    result = gearpick.select(
        {"load": {"torque": 9, "speed": 47}}, "scan", changes={key: "f"}, files={"f": content.encode()}
    )
    assert any("'1.250'" in warning and "1250" in warning for warning in result.warnings)


def test_evidence_comes_from_quantities_only():
    with pytest.raises(gearpick.InputError, match="could be 1200"):
        drives("Pos;Torque;Speed\n1.1;1.200;47")
    assert torques("Pos;Torque;Speed\n1.1;1.200;47,5") == [1200]
    assert torques('Torque [lb-in],Speed\n"1,200",47') == [pytest.approx(1200 * LB_IN)]


def test_a_batch_echoes_each_load(run, tmp_path):
    (path := tmp_path / "t.csv").write_text("Name,Torque,Speed,Radial load\n,mNm,rpm,kN\nA,900,47,0.2\n")
    row = run("batch", path).out.splitlines()[0]
    assert row.startswith("A  0.9 Nm at 47 rpm  ") and row.endswith("  (with 200 N radial)")


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("200 mNm", "torque", 0.2),
        ("1/2 hp", "power", 0.37285),
        ("1½ hp", "power", 1.11855),
        ("1-1/2 in", "length", 38.1),
        ("2 in/sec", "travel_speed", 50.8),
        ("3 m/sec²", "acceleration", 3),
        ("16 oz", "mass", 0.45359),
        ("1 lb-in-sec²", "inertia", LB_IN),
        ("GD² = 0.4 kgf·m²", "inertia", 0.1),
        ("10 lb-ft² WK²", "inertia", 0.4214),
        ("2.5 ×10⁻⁴ kg·m²", "inertia", 2.5e-4),
        ("2.5 kg·m²x10-4", "inertia", 2.5e-4),
        ("２５．５ Nm", "torque", 25.5),
        ("25 Н·м", "torque", 25),
        ("47 об/мин", "speed", 47),
        ("47 obr./min", "speed", 47),
        ("47 d/dk", "speed", 47),
        ("1,5 кВт", "power", 1.5),
        ("47 1/min", "speed", 47),
    ],
)
def test_spellings(text, kind, value):
    assert read_quantity(text, kind) == pytest.approx(value, rel=1e-4)


@pytest.mark.parametrize(
    ("text", "kind"), [("1 MNm", "torque"), ("50/60 hp", "power"), ("1/2 kW", "power"), ("1 kgf·m²", "inertia")]
)
def test_what_only_looks_like_one_is_refused(text, kind):
    with pytest.raises(ValueError):
        read_quantity(text, kind)


def test_gd2_as_a_heading():
    assert drives("Torque,Speed,GD² [kgf·m²]\n9,47,2")[0][0]["load.inertia"] == "0.5 kg m2"


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("Name,Torque,Speed\n,hNm,rpm\nA,9,47", "'hNm' is not that of a torque"),
        ("Name,Torque,Speed\n,[stone],[-]\nA,9,47", "'stone' is not that of a torque"),
        ("Name,Torque µNm,Speed\nA,9,47", "is not that of a torque"),
        ("Name,Torque [Nm],Speed\n,daNm,rpm\nA,9,47", "in Nm or in daNm"),
        ('Name;Torque;Speed;Notes\nA;9;47;"\nB;900;47;"\nC;5;47;', "line 2.*quotation mark"),
        ('Name,Torque,Speed\nA,9,47\n"B,9,47', "line 3.*quotation mark"),
        ("Name,Torque,Speed,Radial\nA,9,47,\nB,9,5,47,", "line 3.*decimal comma"),
        ("Name,Torque\nA,9\nName,Torque,Speed\nB,9,47", "line 3.*second table"),
    ],
)
def test_no_unit_is_replaced_and_no_row_is_lost(content, words):
    with pytest.raises(gearpick.InputError, match=words):
        drives(content)


def test_a_note_of_several_lines_is_no_stray_quote():
    assert torques('Name,Torque,Speed,Notes\nA,9,47,"wet, cold,\nand\ndusty, too"\nB,5,47,') == [9, 5]


@pytest.mark.parametrize("row", ["{},64,5,30,40", "{},30,40"])
def test_a_shifted_row_late_in_a_recording_is_named(row):
    lines = [f"{n / 100},{100 * (n % 200 < 100)},2.5,40" for n in range(1500)]
    lines[1200] = row.format(12)
    files = {"t.csv": "\n".join(["time,speed,torque,temp", *lines]).encode()}
    with pytest.raises(gearpick.InputError, match="line 1202"):
        gearpick.select({"trace": {"file": "t.csv"}}, "scan", files=files)


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
def test_a_workbook_gives_what_its_cells_show(save):
    rows = [
        ["Torque", "Speed", "Tolerance [%]"],
        [(1.2, '0.0 "kNm"'), 47, (0.1, "0\\ %")],
        [(1200, '0.0,"kNm"'), 1.455, (0.1, "0%;[Red]-0%")],
    ]
    first, second = drives(save(rows))[0]
    assert (
        first == {"load.torque": 1200, "load.speed": 47, "load.speed_tolerance": "10 %"} == second | {"load.speed": 47}
    )


def test_an_open_document_does_too():
    rows = [["Torque", "Speed", "Tolerance"], [(1.234, "1,2 kNm"), 47, (0.1, "10 %")]]
    assert drives(as_ods(rows))[0] == [{"load.torque": 1234, "load.speed": 47, "load.speed_tolerance": "10 %"}]


def edited(workbook, old, new):
    with zipfile.ZipFile(io.BytesIO(workbook)) as source, zipfile.ZipFile(stream := io.BytesIO(), "w") as target:
        for name in source.namelist():
            target.writestr(name, re.sub(old, new, source.read(name)))
    return stream.getvalue()


@pytest.mark.parametrize("result", [b"", b"<v/>", b"<v>0</v>"])
def test_an_uncalculated_formula_is_refused(result):
    workbook = edited(as_xlsx([[*HEAD, "Radial"], ["A", 9, 47, "=2*4500"]]), rb"</f>(<v ?/>|<v></v>)", b"</f>" + result)
    with pytest.raises(gearpick.InputError, match="D2 is a formula"):
        drives(workbook)


def test_an_unrelated_sheet_is_ignored_with_its_faults():
    assert torques(as_xlsx([["Name", "Quantity"], ["bolts", "=2*4"]], [HEAD, ["A", 9, 47]])) == [9]


def test_a_number_is_not_read_again_as_text():
    prices = as_xlsx([["series", "ratio", "price"], ["CL", None, (104.125, "[$€-407] 0.00")], ["CL", "7,5", 300]])
    best = gearpick.select({"load": {"torque": 25, "speed": 47}, "prices": "p"}, "scan", files={"p": prices}).best
    assert (best.price, best.currency) == (104.13, "EUR")


@pytest.mark.parametrize("ratio", [datetime.datetime(2026, 5, 7), 46149])
def test_a_ratio_that_became_a_date_is_named(ratio, run, tmp_path):
    (path := tmp_path / "t.xlsx").write_bytes(
        as_xlsx([["size", "ratio", "n1", "M2"], ["40", ratio, 1400, 42], ["40", 10, 1400, 42]])
    )
    done = run("catalogue", "import", path)
    assert done.code in (0, 2) and "date" in done.err + done.out


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Przenośnik główny", "cp1250"),
        ("Dopravník těžký", "cp1250"),
        ("Karıştırıcı", "cp1254"),
        ("Ленточный конвейер", "cp1251"),
        ("皮带输送机", "gbk"),
        ("皮帶輸送機", "big5"),
        ("ベルトコンベヤの駆動", "cp932"),
        ("벨트 컨베이어", "cp949"),
        ("Convoyeur à chaîne, côté arrière", "cp1252"),
    ],
)
def test_a_legacy_encoding_is_read_and_named(name, encoding):
    result = gearpick.batch("t", files={"t": as_text([HEAD, [name, 9, 47]], ";", encoding)})
    assert result.names == [name] and "was read as" in result.warnings[0]


def test_rows_of_figures_do_not_drown_a_western_heading():
    rows = [["Bezeichnung", "Drehmoment", "Drehzahl", "Stück"], *([f"M{n}", 9.5 + n, 47, 1] for n in range(300))]
    assert File("t", as_text(rows, ",", "cp1252")).guess == "Windows-1252 (Western)"
    rows = [["Größe", "Übersetzung", "n1"], *([110, 3.6 + n, 1400] for n in range(8))]
    assert File("t", as_text(rows, ",", "cp1252")).text.startswith("Größe,Übersetzung")


@pytest.mark.parametrize("encoding", ["cp1252", "utf-8"])
def test_a_power_in_a_unit_is_read_whichever_page_is_guessed(encoding):
    rows = [["name", "power", "speed [min-¹]", "J [kg·cm²]"], ["M1", 0.18, 1400, 2.5]]
    for text in (as_text(rows, ",", encoding), as_text(rows, ",", "cp1252").decode("cp1250").encode()):
        figures = read_motors(File("m", text)).motors[0].figures
        assert (figures["motor.speed"], figures["motor.inertia"]) == pytest.approx((1400, 2.5e-4))


def test_a_code_page_that_is_misread_is_named_as_a_guess():
    result = gearpick.batch("t", files={"t": as_text([HEAD, ["Rührwerk Süd", 9, 47]], ";", "cp850")})
    assert result.rows[0].load.startswith("9 Nm at 47 rpm") and "was read as" in result.warnings[0]
    with pytest.raises(gearpick.InputError, match=r"was read as .* save it as UTF-8"):
        gearpick.batch("t", files={"t": as_text([[*HEAD, "Umgebung [°C]"], ["a", 9, 47, 30]], ";", "cp850")})


@pytest.mark.parametrize("heading", ["Price", "Price (£)"])
def test_prices_in_pounds_from_excel_are_read(heading):
    prices = as_text([["Series", "Size", heading], ["CL", "040", "£240.50"]], ",", "cp1252", "\r\n")
    assert read_prices(File("p", prices)).currency == "GBP"
    assert [offer.cents for offer in read_prices(File("p", prices)).offers.values()] == [24050]
