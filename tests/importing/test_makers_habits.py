"""What makers' pages do beyond the plain layouts: merged cells, stacked figures, designations, broken lines."""

import pytest
from layouts import AT_1400, AT_BOTH, EFFICIENCIES, ON_TOP, RATIOS, TORQUES, UNITS, across, cells, one_size
from test_pages import imported, ratings

from gearpick.base.errors import InputError
from printing import WIDTH, darkened, page, pdf, picture

TITLE = "Ratings, n1 = 1400 rpm\n"
ROWS = list(zip(RATIOS, EFFICIENCIES, *TORQUES.values(), strict=True))


def lines(rows):
    return "\n".join(rows)


def power(ratio, torque, efficiency):
    return cells(ratio, torque, efficiency).split("|")[2]


def named(prefix, expected=AT_1400):
    return {(prefix + size, *rest): torque for (size, *rest), torque in expected.items()}


def of_040(expected):
    return {key: torque for key, torque in expected.items() if key[0] == "040"}


PAGES = {
    "a label wrapped in a merged cell": (
        f"{TITLE}Model|Unit|Ratio|040|063\n"
        + lines(("Nominal output\\torque|Nm" if i == 7.5 else "^|^") + f"|{i}|{a}|{b}" for i, _, a, b in ROWS),
        AT_1400,
    ),
    "ratios on the right": (
        f"{TITLE}Torques|Unit|Z040|Z063|i\n"
        + lines(("Nominal torque|Nm" if i == 7.5 else "^|^") + f"|{a}|{b}|{i}" for i, _, a, b in ROWS),
        named("Z"),
    ),
    "an output speed beside the quantities": (
        f"{TITLE}n2|iN|Data|Size|<\n^|^|^|040|063\n"
        + lines(
            f"{1400 / i:.0f}|{i}|P1 kW|{power(i, a, e)}|{power(i, b, e)}\n^|^|M2 Nm|{a}|{b}" for i, e, a, b in ROWS
        ),
        AT_1400,
    ),
    "power stacked over torque": (
        f"{TITLE}i|P1 kW|<\n^|M2 Nm|<\n^|040|063\n"
        + lines(f"{i}|{power(i, a, e)}|{power(i, b, e)}\n|{a}|{b}" for i, e, a, b in ROWS),
        AT_1400,
    ),
    "a heading's first word on a line of its own": (
        f"{TITLE}||Peak|Rated\nSize|i|torque|torque\n||Nm|Nm\n" + lines(f"{s}|{i}|{2 * t}|{t}" for s, i, t, _ in UNITS),
        AT_1400,
    ),
    "a table of mesh data below": (
        f"{ON_TOP}\nMesh data of the worms and wheels\n{across('Z|i', RATIOS)}\n040|Z1|4|3|2|2|1|1",
        AT_1400,
    ),
    "designations with no heading": (
        f"{TITLE}|i|n2|M2 [Nm]|P1 [kW]\n" + lines(f"Z {s}_{i}|{i}|{cells(i, t, e)}" for s, i, t, e in UNITS),
        named("Z "),
    ),
    "sizes with no heading": (
        f"{TITLE}i|n2|M2 [Nm]|P1 [kW]|\n" + lines(f"{i}|{cells(i, t, e)}|Z {s}" for s, i, t, e in UNITS),
        named("Z "),
    ),
    "a motor's name after the size": (
        f"{TITLE}M2 [Nm]|fB|i|Gear motor\n" + lines(f"{t / 2:g}|2.0|{i}|Z {s} - 80LP/4" for s, i, t, _ in UNITS),
        named("Z "),
    ),
    "two tables under one title": (
        "Size 040\ni|n1 = 1400 rpm|<|<\n^|n2|M2|P1\n"
        + one_size("040")
        + "\n\ni|n1 = 900 rpm|<|<\n^|n2|M2|P1\n"
        + lines(f"{i}|{cells(i, a + 5, e, 900)}" for i, e, a, _ in ROWS),
        of_040(AT_BOTH),
    ),
    "a ratio at the foot of its speeds": (
        "Size 040\ni|n1 [rpm]|M2 [Nm]\n" + lines(f"|1400|{a}\n{i}|900|{a + 5}" for i, _, a, _ in ROWS),
        of_040(AT_BOTH),
    ),
    "the word Size in each label": (
        "Ratio|Input|Size 040|<|Size 063|<\n^|RPM|M2 [Nm]|P1 [kW]|M2 [Nm]|P1 [kW]\n"
        + lines(f"{i}|1400|{a}|{power(i, a, e).lstrip('0')}|{b}|{power(i, b, e).lstrip('0')}" for i, e, a, b in ROWS),
        AT_1400,
    ),
    "ratios that share merged cells": (
        f"{TITLE}Model|Ratio|Rated torque [Nm]|Weight [kg]\n"
        + lines(f"{s}|41|{t}|3.8\n^|81|^|^\n^|105|^|^\n^|126|^|^" for s, t in (("Z-25", 245), ("Z-42", 412))),
        {(s, i, 1400): t for s, t in (("Z-25", 245), ("Z-42", 412)) for i in (41, 81, 105, 126)},
    ),
}


@pytest.mark.parametrize("habit", PAGES)
def test_in_a_pdf(habit):
    table, expected = PAGES[habit]
    assert ratings(imported(pdf(page(table)))) == expected


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("Size|i|M2 [Nm]|M2 [Nm]|M2 [Nm]\n040|10|50|45|40\n040|20|52|47|42", "nothing says what each is for"),
        ("Size|i|Input HP|Output torque\n040|10|0.5|150\n040|20|0.3|160", "which unit"),
    ],
)
def test_a_torque_that_could_be_another_is_not_taken(table, words):
    try:
        result = imported(pdf(page(TITLE + table)))
    except InputError as error:
        assert words in error.message
    else:
        assert not ratings(result)


def test_white_headings_on_a_dark_band():
    content = darkened(picture(page(ON_TOP), share=0.4), 65 / WIDTH, 95 / WIDTH)
    assert ratings(imported(content)) == AT_1400


def test_text_from_a_viewer_with_its_headings_broken_into_lines():
    head = "Worm gearboxes n1\n = 1400 rpm\nGrandezza\nSize i\nn2\n[1/min]\nM2\n[Nm]\nP1\n[kW]\nFr2\n[N]\n"
    body = lines(f"Z {s}\n" * (i == 7.5) + f"{i}|{cells(i, t, e)}|1 850" for s, i, t, e in UNITS).replace("|", " ")
    result = imported((head + body + "\nMesh data\n1 2 3 4").encode())
    assert ratings(result) == named("Z ")
    assert "1850" in result.text and "not understood" in " ".join(result.remarks)


def test_an_unknown_ratio_of_torques_is_no_rated_torque():
    table = "Type|Prated|nrated|Torque\n|kW|rpm|Tx/Tn\nZM71|0.37|1415|2.4\nZM80|0.75|1440|2.6"
    assert "rated_torque" not in imported(pdf(page(table))).text
