"""PDFs, pictures and pasted text, made here from invented tables."""

import io
import json
import sys

import pytest
from layouts import AT_1400, HEAD, LAYOUTS, ON_TOP, UNITS, cells
from PIL import Image

import gearpick
from gearpick.answers.supplier.importing import import_files
from gearpick.importing.options import Options
from gearpick.inputs.files import File
from gearpick.inputs.pages import files as page_files
from gearpick.rules.book import rule_book
from printing import page, pdf, picture


def imported(*contents, **options):
    files = [File(f"maker{n or ''}", content) for n, content in enumerate(contents)]
    return import_files(files, Options(series="ZW", **options), rule_book())


def ratings(result):
    records = (one for listing in result.reading.listings for one in listing.records)
    return {
        (one.size, one.ratio, one.at): one.figures["rated_torque"] for one in records if "rated_torque" in one.figures
    }


@pytest.mark.parametrize("ruled", [True, False], ids=["ruled", "open"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_in_a_pdf(layout, ruled):
    tables, expected = LAYOUTS[layout]
    assert ratings(imported(pdf(page(*tables, ruled=ruled)))) == expected


@pytest.mark.parametrize("layout", [name for name, (tables, _) in LAYOUTS.items() if len(tables) == 1])
def test_every_layout_in_a_spreadsheet(layout):
    (table,), expected = LAYOUTS[layout]
    lines = (line.replace("<", "").replace("^", "").replace("|", ";") for line in table.split("\n") if line != "-")
    assert ratings(imported("\n".join(lines).encode())) == expected


@pytest.mark.parametrize(("number", "layout"), list(enumerate(LAYOUTS)))
def test_every_layout_in_a_picture(number, layout):
    tables, expected = LAYOUTS[layout]
    assert ratings(imported(picture(page(*tables, ruled=number % 3 > 0)))) == expected


@pytest.mark.parametrize(
    "how", [{"turn": 1.3}, {"turn": 90}, {"turn": 180}, {"dpi": 96}, {"kind": "JPEG"}, {"kind": "PDF"}], ids=str
)
def test_a_picture_as_it_comes(how):
    assert ratings(imported(picture(page(ON_TOP), share=0.4, **how))) == AT_1400


def test_a_pdf_that_lies_on_its_side():
    import pypdfium2

    source, turned, stream = pypdfium2.PdfDocument(pdf(page(ON_TOP))), pypdfium2.PdfDocument.new(), io.BytesIO()
    sheet, drawn = turned.new_page(842, 595), source.page_as_xobject(0, turned).as_pageobject()
    drawn.transform(pypdfium2.PdfMatrix().rotate(90, ccw=True).translate(842, 0))
    sheet.insert_obj(drawn)
    sheet.gen_content()
    turned.save(stream)
    assert ratings(imported(stream.getvalue())) == AT_1400


ROWS = [f"{size if ratio == 7.5 else ''}|{ratio}|{cells(ratio, *rest)}" for size, ratio, *rest in UNITS]
OTHER = "Dimensions\nSize|A|B|C|D\n040|80|100|71|18\n063|110|144|103|25"


@pytest.mark.parametrize("again", ["", HEAD], ids=["bare", "headed again"])
def test_a_table_over_two_pages_among_others(again):
    pages = [OTHER, HEAD + "\n".join(ROWS[:8]), again + "\n".join(ROWS[8:]), OTHER]
    result = imported(pdf(*(page(one) for one in pages)))
    assert ratings(result) == AT_1400
    assert '"maker, page 3"' in result.text


def test_several_files_and_a_choice_of_pages(run, tmp_path):
    for name, rows in (("a.pdf", ROWS[:6]), ("b.pdf", ROWS[6:])):
        wrong = HEAD + "999|5|280|500|17\n|10|140|500|8.6"
        (tmp_path / name).write_bytes(pdf(page(wrong), page(HEAD + "\n".join(rows))))
    both = [tmp_path / "a.pdf", tmp_path / "b.pdf"]
    done = run("catalogue", "import", *both, "--pages", "2", "--series", "ZW", "--json")
    assert json.loads(done.out)["units"] == {"ZW": 12}
    assert "Reading" in done.err
    for pages, words in (("7", "there is no page 7"), ("3-1", "not a range"), ("x", "not a range")):
        refused = run("catalogue", "import", *both, "--pages", pages)
        assert refused.code == 2 and words in refused.err


@pytest.mark.parametrize("aligned", [True, False])
def test_pasted_text(aligned):
    rows = [["Size", "Ratio", "Output speed [rpm]", "Rated torque [Nm]", "P1 [kW]"], *(row.split("|") for row in ROWS)]
    lines = ("".join(cell.ljust(22) for cell in row) if aligned else " ".join(filter(None, row)) for row in rows)
    assert ratings(imported("\n".join(lines).encode())) == AT_1400


def test_a_space_in_a_number_does_not_shift_the_row():
    text = "size   i     M2 [Nm]   Rd [%]\nA      30    900       90\n       40    1 200     90"
    assert ratings(imported(text.encode(), input_speed=1400)) == {("A", 30, 1400): 900, ("A", 40, 1400): 1200}


def test_a_torque_from_a_picture_that_nothing_confirms_is_unknown_until_the_user_does():
    content = picture(page(ON_TOP.replace("|136|", "|186|")), share=0.4)
    result = imported(content)
    assert ratings(result) == {key: torque for key, torque in AT_1400.items() if key != ("063", 15, 1400)}
    (doubted,) = [cell for cell in result.cells if cell.status == "doubted"]
    assert doubted.text == "186" and doubted.place.id in " ".join(one.message for one in result.findings)
    assert ratings(imported(content, cells={doubted.place.id: "136"})) == AT_1400


def test_a_ratio_from_a_picture_that_its_speed_refutes_gives_no_rating():
    assert not [
        key for key in ratings(imported(picture(page(ON_TOP.replace("|20|", "|26|")), share=0.4))) if key[1] == 26
    ]


def test_an_answer_cites_file_page_and_cell_and_the_review_shows_them(run, tmp_path):
    (tmp_path / "m.pdf").write_bytes(pdf(page(OTHER), page(ON_TOP.replace("|46|", "|<b>x|"))))
    out, review = tmp_path / "m.yaml", tmp_path / "m.html"
    assert run("catalogue", "import", tmp_path / "m.pdf", "--series", "ZW", "-o", out, "--review", review).code == 0
    job = {"load": {"torque": 60, "speed": 47}, "catalogues": [str(out)], "choose": {"series": ["ZW"]}}
    # A title, two heading rows and six rows of 040 stand above the fifth of 063.
    assert "m.pdf, page 2, row 14, column 4" in " ".join(gearpick.select(job, "scan").best.notes)
    html = review.read_text()
    assert "data:image/webp" in html and html.count('class="cell doubted"') == 1
    assert "<b>x" not in html and "&lt;b&gt;x" in html


ADAPTERS = (
    "Helical gear units\nZH47, n1 = 1400 rpm\ni|n2|M2|Motor adapter IEC|<|<\n|rpm|Nm|63|71|80\n"
    "10|140|300||40|120\n20|70|300|80|80|240\n40|35|300|160|160|"
)


def test_an_adapter_that_carries_less_than_its_gearbox():
    files = {"z.yaml": imported(pdf(page(ADAPTERS))).text.encode()}

    def check(frame, torque, speed):
        motor = {"power": 0.37, "speed": 1400, "frame": frame}
        job = {"load": {"torque": torque, "speed": speed}, "motor": motor, "catalogues": ["z.yaml"]}
        unit = gearpick.audit(job, f"ZW ZH47 {1400 // speed}", files=files).to_dict()["units"][0]
        return unit["verdict"], {one["rule"]: one for one in unit["checks"]}["adapter-torque"]["limit"]

    assert check("71", 30, 70) == ("pass", 80)
    assert check("71", 15, 140) == ("pass", 40)
    assert check("63", 15, 140)[0] == "fail"
    motor = {"power": 0.75, "speed": 1400, "frame": "71"}
    job = {"load": {"torque": 85, "speed": 70}, "motor": motor, "catalogues": ["z.yaml"]}
    assert gearpick.audit(job, "ZW ZH47 20", files=files).to_dict()["units"][0]["eliminated_by"] == ["adapter-torque"]


MOTORS = {
    "down": "Motor type|PN|MN|nN|IN|η100%|MA/MN|MK/MN\n|kW|Nm|rpm|A|%||\n"
    "ZM71M4|0.37|2.5|1415|1.0|77.3|2.4|2.8\nZM80M4|0.75|5.0|1440|1.8|82.9|2.6|3.0\nZM90L4|1.5|9.8|1460|3.4|85.6|2.5|3.2",
    "across": "Model||ZM71M4|ZM80M4|ZM90L4\nRated output|W|370|750|1500\nRated torque|N·m|2.5|5.0|9.8\n"
    "Rated speed|rpm|1415|1440|1460\nBreakdown torque|N·m|7.0|15.0|31.36\nHolding brake torque|N·m|5|10|20",
}


@pytest.mark.parametrize("make", [pdf, picture])
@pytest.mark.parametrize("layout", MOTORS)
def test_motors_likewise(run, tmp_path, layout, make):
    (tmp_path / "m").write_bytes(make(page(MOTORS[layout])))
    for name in ("m.yaml", "m.csv"):
        assert run("catalogue", "import", tmp_path / "m", "-o", tmp_path / name).code == 0
        job = {
            "load": {"torque": 30, "speed": 94},
            "motor": {"from": str(tmp_path / name)},
            "choose": {"series": ["CL"]},
        }
        best = gearpick.select(job, "scan").best
        assert (best.motor, best.motor_power, best.motor_frame[:2]) == ("ZM71M4", 0.37, "71")
    assert "peak_torque: 15 Nm" in (tmp_path / "m.yaml").read_text()


def test_without_the_extra_it_says_how_to_install_it(run, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "gearpick.inputs.pages.pictures", None)
    Image.new("RGB", (50, 50), "red").save(tmp_path / "a.png")
    done = run("catalogue", "import", tmp_path / "a.png")
    assert done.code == 2 and "gearpick[ocr]" in done.err and "pip install" in done.err


def test_models_come_from_the_folder_that_the_user_names(run, tmp_path, monkeypatch):
    monkeypatch.setenv("GEARPICK_OCR_MODELS", str(tmp_path))
    Image.new("RGB", (50, 50), "blue").save(tmp_path / "a.png")
    done = run("catalogue", "import", tmp_path / "a.png")
    assert done.code == 2 and "det.onnx" in done.err


def test_limits_and_damage(run, tmp_path, monkeypatch):
    monkeypatch.setattr(page_files, "MAX_PAGES", 1)
    Image.new("1", (8000, 7000)).save(tmp_path / "large.png")
    Image.new("RGB", (300, 200), "white").save(tmp_path / "blank.png")
    (tmp_path / "long.pdf").write_bytes(pdf(page(OTHER), page(OTHER)))
    (tmp_path / "other.pdf").write_bytes(pdf(page(OTHER)))
    (tmp_path / "cut.pdf").write_bytes(pdf(page(OTHER))[:300])
    (tmp_path / "cut.png").write_bytes(picture(page(OTHER))[:300])
    expected = {"large.png": "50 million pixels", "long.pdf": "--pages", "cut.pdf": "damaged", "cut.png": "damaged"}
    for name, words in (expected | dict.fromkeys(("other.pdf", "blank.png"), "found no table of ratings")).items():
        done = run("catalogue", "import", tmp_path / name)
        assert done.code == 2 and words in done.err, name
