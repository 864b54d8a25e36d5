"""What people add to a list of drives or prices, and what gearpick adds to one that it writes."""

import csv
import io

import pytest
from saving import as_text, as_xlsx

import gearpick
from gearpick.importing.readers.motor_file import read_motors
from gearpick.inputs.files import File
from gearpick.library.overlay import read_prices
from gearpick.render.spreadsheets.writing import write_csv, write_xlsx

DRIVES = [["name", "torque", "speed"], ["belt", 20, 47], ["lift", 30, 28]]
PRICES = [["series", "size", "price"], ["CL", "030", 80], ["CL", "040", 120.5]]
BASE = {"choose": {"series": "CL"}}


def batch(content):
    return gearpick.batch("drives", BASE, files={"drives": content})


def cents(content):
    return [offer.cents for offer in read_prices(File("prices", content)).offers.values()]


@pytest.mark.parametrize("save", [as_text, as_xlsx])
@pytest.mark.parametrize("label", ["Total", "SUMME:", "Grand total (2)", ""])
def test_a_row_of_totals_is_left_out_and_named(save, label):
    result = batch(save([*DRIVES, [label, 20 + 30, ""]]))
    assert result.names == ["belt", "lift"] and "line 4: this row is taken for a total" in result.warnings[0]
    prices = save([*PRICES, [label, "", 80 + 120.5]])
    assert cents(prices) == [8000, 12050]
    assert "line 4: this row is taken for a total" in read_prices(File("prices", prices)).warnings[0]


@pytest.mark.parametrize("row", [["Total loss pump", 50, 75], ["", 50, 47], ["feeder", 50, 75]])
def test_a_drive_that_is_only_like_a_total_stays(row):
    result = batch(as_text([*DRIVES, row]))
    assert result.rows[2].load.startswith(f"50 Nm at {row[2]} rpm") and not result.warnings


@pytest.mark.parametrize("price", ["NaN", "#N/A", "inf", "on request"])
def test_an_unreadable_price_names_its_cell(price):
    with pytest.raises(gearpick.InputError, match=f"line 4: column 'price': '{price}'"):
        cents(as_text([*PRICES, ["CL", "050", price]]))


def test_a_word_for_no_price_is_named_and_an_empty_cell_is_not():
    (warning,) = read_prices(File("prices", as_text([*PRICES, ["CL", "050", "n/a"], ["CL", "063", ""]]))).warnings
    assert "line 4: column 'price': 'n/a' is no price" in warning


@pytest.mark.parametrize("separator", [",", "\t", " "])
@pytest.mark.parametrize(("opening", "closing"), [("```csv", "```"), ("Here is the list:\n\n~~~", "~~~")])
def test_a_list_inside_a_fence(separator, opening, closing):
    result = batch(f"{opening}\n{as_text(DRIVES, separator).decode()}{closing}\n".encode())
    assert [row.load[:15] for row in result.rows] == ["20 Nm at 47 rpm", "30 Nm at 28 rpm"]


def written_csv(rows):
    write_csv(stream := io.BytesIO(), rows)
    return stream.getvalue()


def written_xlsx(rows):
    write_xlsx(stream := io.BytesIO(), {"a": rows})
    return stream.getvalue()


def saved_again_by_excel(rows):
    """It keeps a CSV file's apostrophe as a part of the text."""
    return as_xlsx(list(csv.reader(io.StringIO(written_csv(rows).decode()))))


@pytest.mark.parametrize("write", [written_csv, written_xlsx, saved_again_by_excel])
def test_a_guarded_name_is_known_again(write):
    names = ["=A1+M2", "+S3", "-M101", "@gate", "'-quoted", "'t Hoekje"]
    assert batch(write([DRIVES[0], *([name, 20, 47] for name in names)])).names == names
    files = {
        "motors": b"name,power,speed,frame\n-M101,0.18,1400,63\n",
        "prices": write([["series", "motor", "price"], ["CL", "", 100], ["", "-M101", 55]]),
    }
    job = BASE | {"load": {"torque": 20, "speed": 47}, "motor": {"from": "motors"}, "prices": "prices"}
    assert gearpick.select(job, "scan", files=files).best.price == 100 + 55


def test_a_total_is_no_motor():
    rows = [
        ["name", "power", "speed", "frame"],
        ["M1", 0.12, 1400, 63],
        ["M2", 0.18, 1400, 63],
        ["Total", 0.3, 2800, ""],
    ]
    assert [motor.name for motor in read_motors(File("motors", as_text(rows))).motors] == ["M1", "M2"]


@pytest.mark.parametrize(
    ("content", "words"),
    [(b"\r\n", "the file is empty"), (as_text([*DRIVES, ["a\0b", 1, 2]]), "line 4: .* NUL character")],
)
def test_a_file_that_is_no_list_says_why(content, words):
    with pytest.raises(gearpick.InputError, match=words):
        batch(content)


def test_a_no_break_space_in_a_name_is_a_space():
    assert batch(as_text([DRIVES[0], ["belt\u00a01", 20, 47]])).names == ["belt 1"]


@pytest.mark.parametrize("save", [as_text, as_xlsx])
def test_full_width_letters_name_the_same_series(save):
    job = BASE | {"load": {"torque": 25, "speed": 47}, "motor": {"speed": 1400}, "prices": "prices"}
    assert gearpick.select(job, "scan", files={"prices": save([PRICES[0], ["ＣＬ", "040", 90]])}).best.price == 90
