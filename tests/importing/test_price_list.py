"""Price lists: which row prices what, and the ways that people save them."""

import io
from contextlib import suppress

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick import InputError

SCENARIO = {
    "load": {"torque": 14, "speed": 28},
    "motor": {"speed": 1400, "power": 0.12, "frame": "63B5"},
    "choose": {"series": "CL", "minimise": "cost"},
    "prices": "prices.csv",
}
LIST = "series,size,ratio,price\nCL,040,,1400\nCL,040,50,1240.50\n"
ONE = "series;size;price\nCL;040;"
FULL = "series,size,ratio,flange,motor,price\n"


def price(content, **changes):
    """The price of CL 040 i=50."""
    files = {"prices.csv": content.encode() if isinstance(content, str) else content}
    return gearpick.audit(SCENARIO | changes, "CL 040 50", files=files).to_dict()["units"][0]["price"]


def workbook(*sheets):
    book = openpyxl.Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(stream := io.BytesIO())
    return stream.getvalue()


SAVED = {
    "clean": LIST,
    "UTF-16 with tabs": LIST.replace(",", "\t").encode("utf-16"),
    "mark and CRLF": LIST.replace("\n", "\r\n").encode("utf-8-sig"),
    "German": "Baureihe;Größe;Übersetzung;Preis\nCL;40;50:1;1.240,50 €\n".encode("cp1252"),
    "title and empty rows": "Prices, spring\n\n" + LIST.replace("\n", "\n,,,\n"),
    "row of units": LIST.replace("price\n", "price\n,,,€\n"),
    "sizes as decimals": LIST.replace("040", "40.0"),
    "longer headings": LIST.replace("size,ratio,price", "Gearbox size,Gear ratio,Price (EUR)"),
    "other columns": 'price,stock,size,series\n"$1,240.50",3,CL040,cl\n',
    "repeated row": LIST + "CL,40,50,1240.5\n",
    "workbook": workbook([["Prices"], [], ["series", "size", "price"], ["CL", 40, 1240.5]]),
}


@pytest.mark.parametrize("way", SAVED)
def test_saved_any_way(way):
    assert price(SAVED[way]) == 1240.5


@pytest.mark.parametrize(
    ("cell", "expected"), [("104,-", 104), ("CHF 1'040.-", 1040), ("104,5 eur", 104.5), ("0,125", 0.13), ("0", 0)]
)
def test_amounts(cell, expected):
    assert price(ONE + cell) == expected


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        ("CL,,,,,200", 200),
        ("CL,,,,,200\nCL,040,,,,104", 104),
        ("CL,040,50,,,76\nCL,040,,,,104\nCL,,,,,200", 76),
        ("CL,040,30,,,76\nCL,040,,,,104", 104),
        ("CL,040,,,,104\n,,,63B5,,7", 111),
        ("CL,040,,,,104\n,,,71B5,,9", 104),
        ("CL,030,,,,82", None),
        ("CL,030,,,,82\nCL,040,,,,n/a", None),
    ],
)
def test_the_most_specific_row_wins_and_nothing_is_free(rows, expected):
    assert price(FULL + rows) == expected


def test_a_searched_motor_needs_a_price():
    assert price(FULL + "CL,040,,,,104\n,,,,4 kW 4-pole,300", motor={"from": "iec"}) is None
    assert price(FULL + "CL,040,,,,104\n,,,,0.09 kW 4-pole,58", motor={"from": "iec"}) == 162


@pytest.mark.parametrize(
    ("text", "line", "message"),
    [
        (ONE + "1.240", 2, "could be 1240 or 1.24"),
        (ONE + "12€50", 2, "not a price"),
        (ONE + "-5", 2, "not a price"),
        (ONE + "on request", 2, "not a number"),
        (ONE + "104\nCL;40;105", 3, "line 2 gives this part another price"),
        (ONE + "$104\nCL;030;82 €", 3, "in EUR, and line 2 has USD"),
        ("size;price;currency\n40;104;EUR\n30;82;SEK", 3, "one currency"),
        ("series;size;price (k€)\nCL;040;1,2", 1, "give each in full"),
        ("series,size,price\nCL,040,104,50", 2, "a decimal comma needs quotes"),
        ("series,size,ratoi,price\nCL,040,30,76", 1, "did you mean 'ratio'"),
        ("series,size,exact ratio,price\nCL,040,30,76", 1, "did you mean 'ratio'"),
        ("series,type,price\nCL,030,82", 1, "did you mean 'size'"),
        ("series,size,cost\nCL,040,104", 1, "no price column"),
        (FULL, 1, "no prices"),
        (FULL + ",,,,,104", 2, "for nothing"),
        (FULL + "CL,040,,,M1,104", 2, "a row of its own"),
        (FULL + "CL,040,0,,,104", 2, "not a ratio"),
        (FULL + "CL,040,50:01:00,,,104", 2, "took for a time"),
        ("", None, "no heading row"),
    ],
)
def test_mistakes_are_located(text, line, message):
    with pytest.raises(InputError, match=message) as caught:
        price(text)
    assert (caught.value.file, caught.value.line) == ("prices.csv", line)


def test_workbooks_that_cannot_be_read():
    rows = [["size", "price"], [40, 104]]
    for content, message in [
        (workbook(rows, rows), "two sheets"),
        (workbook([["size", "price"], [40, "=2*52"]]), "no saved result"),
        (workbook(rows)[:300], "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", "protected by a password"),
    ]:
        with pytest.raises(InputError, match=message):
            price(content)


def test_a_row_that_prices_nothing_is_reported(run, tmp_path):
    (tmp_path / "prices.csv").write_text(LIST + "CL,045,,99\n")
    prices = f"prices={tmp_path / 'prices.csv'}"
    result = run("select", "--torque", 14, "--speed", 28, "--engine", "scan", "--set", prices)
    assert "line 4: no gearbox" in " ".join(result.err.split())


@settings(derandomize=True, deadline=None, max_examples=60)
@given(st.binary() | st.text() | st.text('CL0145,.;:"€-e \n').map(lambda text: FULL + text))
def test_any_content_raises_only_input_errors(content):
    with suppress(InputError):
        price(content)
