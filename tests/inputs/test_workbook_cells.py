"""A workbook's cell is read as its value, whichever program wrote it."""

import pytest
from saving import as_ods, as_xls, as_xlsx, edited

import gearpick

HEADINGS = ["name", "torque", "speed"]


def batch(content):
    return gearpick.batch("drives", files={"drives": content})


@pytest.mark.parametrize("save", [as_xlsx, as_xls])
@pytest.mark.parametrize(
    ("cell", "torque"),
    [
        ((25400, "#,##0,"), 25400),
        ((25400, '0.0, "kNm"'), 25400),
        ((25, "GENERAL"), 25),
        ((2.25, "# ?/4"), 2.25),
        ((2.25, "#\\ ??/16"), 2.25),
    ],
)
def test_a_format_does_not_change_the_value(save, cell, torque):
    assert batch(save([HEADINGS, ["a", cell, 47]])).rows[0].load.startswith(f"{torque} Nm at")


@pytest.mark.parametrize(
    "changes",
    [
        [
            (
                rb"http://schemas.openxmlformats.org/(spreadsheetml|officeDocument)/2006/",
                rb"http://purl.oclc.org/ooxml/\1/",
            )
        ],
        [(rb"<fill><patternFill ?/></fill>", b"<fill/>")],
        [(b">torque<", b">torque_x000D_\n[Nm]<")],
    ],
    ids=["strict", "empty fill", "escaped return"],
)
def test_workbooks_as_other_programs_write_them(changes):
    assert batch(edited(as_xlsx([HEADINGS, ["a", 25, 47]]), *changes)).rows[0].load.startswith("25 Nm at 47 rpm")


def test_two_lines_of_a_cell_are_not_one_number():
    (row,) = batch(edited(as_ods([HEADINGS, ["a", "25|40", 47]]), (rb"25\|40", b"25<text:line-break/>40"))).rows
    assert row.choice is None and "line 2" in row.error and "torque" in row.error


def test_a_date_beyond_the_calendar_costs_only_its_own_cell():
    first, second = batch(as_xls([HEADINGS, ["a", (1e9, "yyyy-mm-dd"), 47], ["b", 25, 47]])).rows
    assert "line 2" in first.error and second.choice


ROWS = [HEADINGS, ["a", 25, 47], ["old", 30, 47]]


@pytest.mark.parametrize(
    ("save", "hiding"),
    [
        (as_xlsx, (b'<row r="3"', b'<row r="3" hidden="1"')),
        (as_ods, (rb"<table:table-row>(?=<[^>]*><text:p>old)", b'<table:table-row table:visibility="collapse">')),
    ],
)
def test_a_hidden_row_is_warned_of(save, hiding):
    assert batch(save(ROWS)).warnings == []
    assert batch(edited(save(ROWS), hiding)).warnings == [
        "drives: hidden rows are read like the others, here on line 3"
    ]


@pytest.mark.parametrize(
    ("value", "shown"), [(1249, "1.2 kNm"), (400, "0,4 kNm"), (1249, "1,249 Nm"), (1249, "1.2E+03 Nm")]
)
def test_an_ods_cell_keeps_the_digits_that_its_format_hides(value, shown):
    assert batch(as_ods([HEADINGS, ["a", (value, shown), 47]])).rows[0].load.startswith(f"{value} Nm at")


def test_a_line_break_groups_no_thousands():
    (row,) = batch(as_xlsx([HEADINGS, ["a", "25\n400", 47]])).rows
    assert row.choice is None and "torque" in row.error
