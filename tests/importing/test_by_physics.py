"""What a table is, and what its columns hold, told by its numbers. All the tables are invented."""

import csv
import io

import pytest
import yaml
from layouts import AT_1400, HEAD, ON_TOP, UNITS, cells
from PIL import Image
from test_pages import OTHER, imported, ratings

import gearpick
from gearpick.importing.questions import Unclear
from gearpick.inputs.pages import pictures
from printing import page, pdf, picture

ROWS = [f"{size}|{i}|{cells(i, torque, efficiency)}" for size, i, torque, efficiency in UNITS]


def table(*lines):
    return "\n".join(lines).replace("|", ";").encode()


def motors(content, **options):
    return {
        one.name: {key[6:]: own for key, own in one.figures.items()}
        for one in imported(content, **options).motors.motors
    }


def asked(content, **options):
    with pytest.raises(Unclear) as refusal:
        imported(content, **options)
    return refusal.value.questions


def test_loose_headings_are_outvoted_and_so_is_a_speed_that_no_row_bears_out():
    assert ratings(imported(table("Size|Old output speed|Old ratio|M2 [Nm]|P1 [kW]", *ROWS))) == AT_1400
    assert "not as this table is headed" in asked(table("Size|n2|i|M2 [Nm]|P1 [kW]", *ROWS))[0].text
    result = imported(table("n1 = 2800 rpm", "Size|i|n2|M2|P1", *ROWS))
    assert ratings(result) == AT_1400 and "Not 2800 rpm" in result.remarks[0]


def test_a_torque_that_its_power_cannot_give_is_a_question_until_the_user_answers():
    rows = [f"{size}|{i}|1400|{torque * 8.85:.0f}|{cells(i, torque, e).split('|')[2]}" for size, i, torque, e in UNITS]
    content = table("Size|i|n1|M2 [Nm]|P1 [kW]", *rows)
    (question,) = asked(content)
    assert "not as this table is headed" in question.text
    found = ratings(imported(content, mapping={"M2": "rated_torque [lb-in]"}))
    assert found == pytest.approx(AT_1400, rel=0.01)


def test_a_unit_that_physics_finds_may_lower_a_rating_but_never_raise_it():
    def with_torque(times):
        rows = (f"{s}|{i}|1400|{torque * times:.4g}|{cells(i, torque, e).split('|')[2]}" for s, i, torque, e in UNITS)
        return table("Size|i|n1|M2|P1 [kW]", *rows)

    assert ratings(imported(with_torque(8.8507))) == pytest.approx(AT_1400, rel=0.01)
    assert asked(with_torque(0.1))[0].first.value == "rated_torque [daNm]"


@pytest.mark.parametrize("make", [pdf, picture])
def test_of_torques_for_several_lives_the_lowest_is_the_rating(make):
    rows = (f"{s}|{t * 1.6:.0f}|{t * 1.25:.1f}|{i}|{cells(i, t, e)}" for s, i, t, e in UNITS)
    head = "n1 = 1400\nType|Rated torque|Rated torque|Gearing|n2|Rated torque|P1\n|[Nm]|[Nm]||[rpm]|[Nm]|[kW]\n"
    assert ratings(imported(make(page(head + "|1000 [h]|5000 [h]|||10000 [h]|\n" + "\n".join(rows))))) == AT_1400


def test_a_rating_for_a_short_life_is_named():
    result = imported(pdf(page("n1 = 1400\nSize|i|n2|Rated torque [Nm] 2000 h|P1\n" + "\n".join(ROWS))))
    assert "life of only 2000 h" in result.findings[0].message


@pytest.mark.parametrize(("blank", "kept"), [("||1400|95|", {10: 50}), ("||900|60|45", {10: 50})])
def test_a_row_with_no_ratio_does_not_take_its_neighbours(blank, kept):
    result = imported(table("size|i|n1|M2|n2", "A|10|1400|50|140", blank))
    assert {key[1]: torque for key, torque in ratings(result).items()} == kept
    assert (result.findings[0].line, "no ratio" in result.findings[0].message) == (3, True)


def test_a_unit_with_several_motors_and_no_factor_carries_what_the_strongest_gives():
    # 0.37 and 0.55 kW at 28 rpm and 94 % give 118.6 and 176.3 Nm.
    rows = (f"H1|{i}|{p}|{1400 / i:g}|{9550 * p * 0.94 * i / 1400:.0f}" for p in (0.37, 0.55) for i in (50, 40, 25))
    found = ratings(imported(table("Type|i|P1 [kW]|n2 (n1:1400)|M2 [Nm]", *rows)))
    assert found == {("H1", 50, 1400): 176, ("H1", 40, 1400): 141, ("H1", 25, 1400): 88}


def test_a_factor_that_is_only_a_bound_counts_where_no_other_is_printed():
    rows = "A|10|140|8|>4", "A|10|140|12|>4", "A|20|70|16|>4", "A|20|70|40|2.5", "A|40|35|50|2"
    assert ratings(imported(table("size|i|n2|M2|fs", *rows))) == {
        ("A", 10, 1400): 48,
        ("A", 20, 1400): 100,
        ("A", 40, 1400): 100,
    }


GEARMOTORS = "Model|Speed [rpm]|Torque [Nm]|Motor|Power [kW]|Price EUR\n" + "\n".join(
    f"G-30|{9550 * power * 0.9 / 120:.0f}|120|M{n}4|{power}|{500 + 20 * n}"
    for n, power in enumerate((0.18, 0.25, 0.37, 0.55))
)


def test_gearmotors_with_no_ratio_are_no_motors_and_keep_their_prices(run, tmp_path, library):
    (path := tmp_path / "acme.pdf").write_bytes(pdf(page(GEARMOTORS)))
    assert run("catalogue", "import", path, "-o", tmp_path / "g.yaml").code == 0
    assert run("catalogue", "add", path).code == 0
    job = {"load": {"torque": 100, "speed": 26}, "choose": {"series": ["G"]}}
    for own in (job, job | {"catalogues": [str(tmp_path / "g.yaml")], "prices": str(tmp_path / "g-prices.csv")}):
        choice = gearpick.select(own).choice
        assert (choice.ratio, choice.motor_power, choice.price, choice.currency) == (None, 0.37, 540, "EUR")
    assert gearpick.select(job | {"duty": {"service_factor": 1.25}}).choice is None  # 125 Nm of 120
    (tmp_path / "g-prices.csv").write_text("mine")
    assert "not written" in run("catalogue", "import", path, "-o", tmp_path / "g.yaml").err
    assert (tmp_path / "g-prices.csv").read_text() == "mine"


def test_prices_and_parts_are_read_from_pages():
    prices = imported(
        pdf(page("Price list\nSeries|Size|Ratio|Price EUR\nZW|040|10|120,50\n||20|125,00\n|063|10|210,00"))
    )
    assert [row[:4] for row in csv.reader(io.StringIO(prices.text))][2:] == [
        ["ZW", "040", "10", "120.50"],
        ["ZW", "040", "20", "125.00"],
        ["ZW", "063", "10", "210.00"],
    ]
    sideways = pdf(page("Drives\nModel||VX-1|VX-2|VX-3\nRated current|[A]|4|9.5|13\nPeak current|[A]|6|14|20"))
    assert asked(sideways)[0].first.flags == ["--part", "inverter"]
    rows = yaml.safe_load(imported(sideways, part="inverter").text)["rows"]
    assert rows[1] == {"code": "VX-2", "rated_current": "9.5 A", "peak_current": "14 A"}


def test_motors_with_no_known_heading_or_none_at_all():
    rows = [f"{p}|{p * 1.34:.2f}|AM {n}|{speed}|{p * 2.3:.1f}|{9550 * p / speed:.2f}" for n, (p, speed) in enumerate(
        ((0.37, 1380), (0.55, 1400), (0.75, 1410), (1.1, 1425), (1.5, 1430)), 101
    )]  # fmt: skip
    for content in (table("Teho|hv|Malli|Nopeus|Virta|Momentti", *rows), "\n".join(rows).replace("|", "\n").encode()):
        assert motors(content)["AM 103"] == {"power": 0.75, "speed": 1410, "rated_torque": 5.08}


def test_a_motor_at_18_rpm_is_a_question():
    content = table("Model|Rated speed|Rated torque", "A1|18|80", "A2|22|80", "A3|30|80")
    assert asked(content, motors=True)[0].text.startswith("which column is the speed?")


def test_pole_pairs_a_standstill_torque_and_units_in_the_cells():
    assert motors(table("name|rated_torque_nm|rated_speed_rpm|pole_pairs", "S1|2|3000|5"))["S1"]["poles"] == 10
    still = table("name|stall torque [Nm]|rated speed|max torque [Nm]", "S1|2|3000|8")
    assert motors(still)["S1"] == {"speed": 3000, "standstill_torque": 2, "peak_torque": 8}
    # Through i = 10 at 97 %, these take under half of the 2 Nm, between that and all of it, and more.
    for torque, status in ((7, "pass"), (14, "unknown"), (22, "fail")):
        job = {"cycle": [{"time": 9, "speed": 100, "torque": torque}], "motor": {"from": "m.csv"}}
        (unit,) = gearpick.audit(job, "MTA 22 10", files={"m.csv": still}).to_dict()["units"]
        assert {one["rule"]: one["status"] for one in unit["checks"]}["motor-rms-torque"] == status
    content = pdf(page("Model|Rated torque|Rated speed\nD-1|5 Nm|200 r/min\nD-2|9 Nm|200 r/min\nD-3|14 Nm|150 r/min"))
    assert motors(content)["D-3"] == {"rated_torque": 14, "speed": 150}


def test_a_mass_is_the_first_twins_at_every_ratio():
    rows = "A20|100|900|50\nB20|160|900|61\n|250|900|\nA20|125|900|50\nB20|200|900|61\n|315|900|"
    records = imported(pdf(page("n1 = 1400\nType|i|M2 [Nm]|Weight [kg]\n" + rows))).reading.listings[0].records
    assert [(one.size, one.ratio, one.figures["mass"]) for one in records if "mass" in one.figures] == [
        ("A20", None, 50)
    ]


def test_a_worm_with_no_efficiency_passes_at_the_harsh_end_and_says_so():
    files = {"w.csv": table("Worm gearboxes", "size|i|n1|M2", "50|30|1400|200")}
    job = {"load": {"torque": 50, "speed": 47}, "catalogues": ["w.csv"], "choose": {"series": ["w"]}}
    choice = gearpick.select(job, "scan", files=files).choice
    # The least efficient worm of i = 30 has 58 %: 50 Nm at 46.7 rpm then takes 0.42 kW.
    assert (choice.efficiency, choice.motor_power) == (0.58, 0.55) and "harsh end" in " ".join(choice.notes)


def test_a_banner_and_a_title_are_no_headings():
    banner = "Top torque|160|Shaft [mm]|25", "QK 15|4 Pole (1400rpm)||", "Ratio|Output speed|Output torque|Input power"
    assert ratings(imported(table(*banner, "8|175|144|2.81", "20|70|144|1.12"))) == {
        ("QK 15", i, 1400): 144 for i in (8, 20)
    }
    spaced = "Q.F120..   n1 = 1000 rpm\ni      M2\n8      410\n10     440"
    assert ratings(imported(spaced.encode())) == {("Q.F120", 8, 1000): 410, ("Q.F120", 10, 1000): 440}


def test_only_what_a_pdf_shows_is_read():
    import pypdfium2

    figure = page(HEAD + "\n".join(ROWS[:6]), HEAD + "\n".join(ROWS[6:]), ruled=False)
    document, stream = pypdfium2.PdfDocument(pdf(figure)), io.BytesIO()
    document[0].set_cropbox(0, 0, 295, 842)
    document.save(stream)
    assert {key[0] for key in ratings(imported(stream.getvalue()))} == {"040"}


def test_a_page_is_read_by_ocr_once_and_pages_with_no_table_are_counted(run, tmp_path, library, monkeypatch):
    frames = [Image.open(io.BytesIO(picture(page(one), share=0.4))) for one in (OTHER, ON_TOP)]
    frames[0].save(path := tmp_path / "scan.tiff", save_all=True, append_images=[Image.new("RGB", (900, 2)), frames[1]])
    first = run("catalogue", "import", path, "--series", "ZW")
    said = " ".join(first.out.split())
    assert "12 units" in said and "from 1 page (1)" in said and "page 2 is left out" in said
    monkeypatch.setattr(pictures, "read_picture", None)
    assert run("catalogue", "import", path, "--series", "ZW").out == first.out


def test_a_bad_sheet_costs_only_itself():
    import openpyxl

    book, stream = openpyxl.Workbook(), io.BytesIO()
    for sheet, unit in ((book.active, "Nm"), (book.create_sheet("Bad"), "kW")):
        sheet.append(["size", "i", "n1", f"M2 [{unit}]"])
        sheet.append([unit, 10, 1400, 50])
    book.save(stream)
    result = imported(stream.getvalue())
    assert ratings(result) == {("Nm", 10, 1400): 50} and "[Bad]" in result.findings[0].file
