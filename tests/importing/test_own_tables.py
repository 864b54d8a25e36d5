"""Makers' tables in every shape, read as catalogues. In the tables here, `|` stands between cells."""

import csv
import io
import re
import zipfile

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from gearpick import InputError
from gearpick.importing.options import Options
from gearpick.importing.readers.file_kinds import read_catalogue
from gearpick.inputs.files import Folder

LONG = "size|i|n1|M2\n"
T, P = "rated_torque", "rated_power"


def save(path, table, merged=()):
    """A workbook holds plain numbers as numbers, as a spreadsheet would."""
    rows = [line.split("|") for line in table.split("\n")]
    if path.suffix == ".xlsx":
        book = openpyxl.Workbook()
        for row in rows:
            book.active.append([float(c) if re.fullmatch(r"[1-9]\d*(\.\d\d?)?", c) else c or None for c in row])
        for extent in merged:
            book.active.merge_cells(extent)
        book.save(path)
    else:
        with path.open("w", newline="", encoding="utf-8") as stream:
            csv.writer(stream, delimiter="\t" if path.suffix == ".tsv" else ",").writerows(rows)
    return path


def read(path, **options):
    listings = read_catalogue(Folder().read(str(path)), Options(**options)).listings
    return {(one.size, one.ratio, one.at): one.figures for listing in listings for one in listing.records if one.size}


@pytest.fixture(params=["csv", "tsv", "xlsx"])
def path(request, tmp_path):
    return tmp_path / f"table.{request.param}"


SHAPES = {
    "long": ("size|i|n1|M2|P1\n063|7.5|1400|100|2.2\n063|7.5|900|110|1.6", []),
    "wide": ("size|i|M2_1400|P1_1400|M2 @ 900 rpm [daNm]|P1 (900) W\n063|7.5:1|100|2.2|11|1600", []),
    "speeds over groups": (
        "||n1 = 1400||n1 = 900 min-1|\nsize|i|M2|P1|M2|P1\n||Nm|kW|daNm|W\n063|1:7.5|100|2.2|11|1600",
        ["C1:D1", "E1:F1"],
    ),
    "bare speeds over groups": (
        "size|i|1400||900|\n||M2|P1|M2|P1\n063|7.5|100|2.2|110|1.6",
        ["A1:A2", "B1:B2", "C1:D1", "E1:F1"],
    ),
    "names over speeds": ("size|i|M2 [daNm]||P1|\n||1400|900|1400|900\n063|7.5|10|11|2.2|1.6", ["C1:D1", "E1:F1"]),
    "names over units over speeds": ("size|i|M2||P1|\n||daNm||kW|\n||1400|900|1400|900\n063|7.5|10|11|2.2|1.6", []),
    "one unit for one name": ("size|i|M2||P1|\n||daNm|||\n||1400|900|1400|900\n063|7.5|10|11|2.2|1.6", []),
    "speeds as lines": ("size|i|M2|P1\nn1 = 1400\n063|7.5|100|2.2\nn1 = 900\n063|7.5|110|1.6", []),
    "a title for each speed": (
        "Table 1: n1 = 1400 rpm\nsize|i|M2|P1\n063|7.5|100|2.2\n\nTable 2: n1 = 900 rpm\nsize|i|M2|P1\n063|7.5|110|1.6",
        [],
    ),
    "merged keys": ("size|i|n1|M2|P1\n063|7.5|1400|100|2.2\n||900|110|1.6", ["A2:A3", "B2:B3"]),
    "a line for the size": ("size|i|n1|M2|P1\nSize 063\n|7.5|1400|100|2.2\n|7.5|900|110|1.6", []),
    "ditto marks": ('size|i|n1|M2|P1\n063|7.5|1400|100|2.2\n"|7.5|900|110|1.6', []),
    "footnotes": (
        "size|i|n1|M2¹ [Nm]|P1 (2) [kW]\n063*|7.5*|1400|100¹|2.2 (1)\nPage 2\ncontinued\n|7.5|900|110 a)|1.6**\n"
        "* Not above n1 = 2800 rpm\n1) short duty\n2)|with a fan\nSource: the maker",
        [],
    ),
    "dashes and a total": (
        "size|i|n1|M2|P1|Rd\n063|7.5|1400|100|2.2|-\n|10|1400|–|—|-\n|7.5|900|110|1.6|\nTotal|25||210",
        [],
    ),
    "German": (
        "Baugröße|Übersetzung|Antriebsdrehzahl [1/min]|Abtriebsdrehmoment [Nm]|Antriebsleistung in kW\n"
        "063|7,5|1.400|100|2,2\n063|7,5|900|110|1,6",
        [],
    ),
    "Italian": (
        "Grandezza|Rapporto|n1 [giri/min]|Coppia (daNm)|Potenza in entrata (W)\n"
        "063|7,5|1400|10|2200\n063|7,5|900|11|1600",
        [],
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_shape_gives_the_same_ratings(path, shape):
    expected = {("063", 7.5, 1400): {T: 100, P: 2.2}, ("063", 7.5, 900): {T: 110, P: 1.6}}
    assert read(save(path, *SHAPES[shape])) == expected


@pytest.mark.parametrize(
    ("heading", "cell", "name", "value"),
    [
        ("Mn2_daNm", "10", T, 100),
        ("T2M lb-in", "1000", T, 112.985),
        ("T2N [in lb]", "1000", T, 112.985),
        ("Torque in daNm", "10", T, 100),
        ("M2 [daNm] (1)", "10", T, 100),
        ("Pn1 W", "550", P, 0.55),
        ("η %", "87", "efficiency", 0.87),
        ("Rd", "87", "efficiency", 0.87),
        ("Rendimento", "0,87", "efficiency", 0.87),
        ("Querkraft [kN]", "2.4", "radial_load", 2400),
    ],
)
def test_headings_and_their_units(tmp_path, heading, cell, name, value):
    path = save(tmp_path / "table.csv", f"size|ir|n1|{heading}\n063|63.22|1400|{cell}")
    assert read(path) == {("063", 63.22, 1400): {name: pytest.approx(value, rel=1e-5)}}


def test_a_figure_of_one_group_holds_for_its_speed_and_one_after_the_groups_for_all(path):
    save(path, "||n1=1400||n1=50|\nsize|i|M2|Rd|M2|Fr2\n063|10|100|80|150|3000")
    assert read(path) == {
        ("063", 10, 1400): {T: 100, "efficiency": 0.8},
        ("063", 10, 50): {T: 150},
        ("063", 10, 0): {"radial_load": 3000},
    }


QUESTIONS = [
    ("size|i|speed|M2\n063|10|1400|100", "is this input_speed or printed_speed?"),
    ("size|i|n1|max torque\n063|10|1400|100", "is this rated_torque or peak_torque or emergency_torque?"),
    ("size|i|n1|M2|Xq|P1\n063|10|1400|237|0.8|4", "is this a gearmotor's service factor?"),
    ("size|i|n1|M2|T2N\n063|10|1400|100|90", "both read as rated_torque"),
    ("size|i|n1|M2 [kW]\n063|10|1400|100", "not that of a torque"),
    ("size|i|n1|M2 [Nm]\n||rpm|daNm\n063|10|1400|100", "in Nm or daNm?"),
    (LONG + "||rpm|dNm\n063|10|1400|100", "'dNm' is not that of a torque"),
    ("size|i|n1|M2|Fr\n||rpm|Nm|input\n063|10|1400|100|200", "despite 'input'"),
    ("|||Input|Output\nsize|i|n1|Mn|Fr\n063|10|1400|12|1000", "despite 'Input'"),
    (LONG + "063|10|1400|100\nWorm gearbox of size ZW 075\n|20|1400|90", "the size of the rows below?"),
    ("size|i|M2\nn1 = 1400\n063|10|100\nRatings at 900 rpm\n063|20|90", "the input speed of the rows below?"),
    (LONG + "063|10|1400|100\n063|20|-|90", "a rating with no input speed"),
    (LONG + "063|10|1.400|100", "'1.400' could be 1400 or 1.4"),
    ("size|i|n1|M2 1400\n063|10|900|100", "differs from the 1400 rpm"),
    ("size|i|n1|Rd\n063|10|1400|0.8\n063|20|1400|75\n063|30|1400|70", "0.8 stands among percentages"),
    ("size|i|T2N|flange|bore [in]\nP60|5|30|F1|5/8", "a fraction or a list?"),
    ("size|i|n1|Md\n063|10|1400|100", "not understood: 'Md'"),
]


@pytest.mark.parametrize(("table", "message"), QUESTIONS, ids=[message for _, message in QUESTIONS])
def test_what_is_ambiguous_is_a_question(path, table, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(save(path, table))


@pytest.mark.parametrize(("hint", "torque"), [("7.5|1400|90", 1.05), ("7,5:1|1400|90", 1050), ("20|1400|9,5*", 1050)])
def test_other_numbers_settle_the_decimal_mark(tmp_path, hint, torque):
    path = save(tmp_path / "table.tsv", LONG + f"063|10|1400|1.050\n063|{hint}")
    assert read(path)["063", 10, 1400] == {T: torque}


@pytest.mark.parametrize("name", ["table.tsv", "table.xlsx"])
def test_with_no_hint_the_cell_is_named(tmp_path, name):
    with pytest.raises(InputError, match=r"line 2: column 'M2': '1\.050' could be 1050 or 1\.05"):
        read(save(tmp_path / name, LONG + "063|10|1400|1.050"))


def test_a_workbook_shows_leading_zeros_and_percentages_by_their_format(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["size", "i", "n1", "M2", "Rd"])
    book.active.append([63, 3.125, 1400, 100, 0.87])
    book.active["A2"].number_format, book.active["E2"].number_format = "000", "0%"
    book.save(tmp_path / "table.xlsx")
    assert read(tmp_path / "table.xlsx") == {("063", 3.125, 1400): {T: 100, "efficiency": 0.87}}


def test_full_width_digits(tmp_path):
    assert read(save(tmp_path / "table.csv", LONG + "063|７．５|1400|１００")) == {("063", 7.5, 1400): {T: 100}}


def test_the_limit_on_rows(tmp_path):
    (tmp_path / "table.csv").write_text("size,i,n1,M2\n" + "063,10,1400,100\n" * 100_001)
    with pytest.raises(InputError, match="limit of 100,000 rows"):
        read(tmp_path / "table.csv")


def test_the_limit_on_a_workbooks_unpacked_size(tmp_path):
    path = save(tmp_path / "table.xlsx", LONG + "063|10|1400|100")
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED, compresslevel=1) as book, book.open("xl/big", "w") as part:
        for _ in range(101):
            part.write(bytes(1 << 20))
    with pytest.raises(InputError, match="unpacks to more than the limit of 100 MB"):
        read(path)


@given(
    units=st.dictionaries(
        st.tuples(st.sampled_from(["030", "063", "110"]), st.integers(150, 20_000), st.sampled_from([900, 1400])),
        st.tuples(st.integers(10, 99_999), st.integers(30, 99)),
        min_size=1,
        max_size=8,
    ),
    headings=st.sampled_from(["size|ratio|n1|M2 [Nm]|Rd", "Größe|Übersetzung|n1|Drehmoment (Nm)|Wirkungsgrad"]),
    separator=st.sampled_from(",;\t|"),
    mark=st.sampled_from(".,"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "cp1252"]),
    case=st.sampled_from([str, str.upper, str.lower]),
    title=st.sampled_from([[], [["Worm gearboxes, 2nd edition"]], [["Schneckengetriebe; Maße"], []]]),
    gap=st.sampled_from([[], [[]], [[""] * 5]]),
    newline=st.sampled_from(["\n", "\r\n"]),
)
def test_however_it_is_saved_a_table_gives_its_figures(
    tmp_path, units, headings, separator, mark, encoding, case, title, gap, newline
):
    rows = [*title, case(headings).split("|")]
    expected = {}
    for (size, ratio, speed), (torque, percent) in units.items():
        numbers = (ratio / 100, speed, torque / 10, percent / 100)
        rows += [*gap, [size, *(str(number).replace(".", mark) for number in numbers)]]
        expected[size, ratio / 100, speed] = {T: torque / 10, "efficiency": percent / 100}
    text = io.StringIO()
    csv.writer(text, delimiter=separator, lineterminator=newline).writerows(rows)
    (tmp_path / "table.txt").write_bytes(text.getvalue().encode(encoding))
    assert read(tmp_path / "table.txt") == expected
