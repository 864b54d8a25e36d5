"""Adding a supplier: the routes, and the dialog in Chromium."""

import base64
import csv
import io
import json
import re
import sys

import openpyxl
import pytest
from fastapi.testclient import TestClient
from jsonschema import Draft202012Validator
from playwright.sync_api import expect
from reviewing import part, pick, press, says, send

import gearpick
import printing
from driving import accessibility_faults
from gearpick.inputs.pages.page import Page, Word
from gearpick.web import app
from gearpick.web.server import limits
from gearpick.web.server.key import HEADER
from gearpick.web.supplier import reading as supplier_reading

TABLE = """size,i,n1,M2 [Nm],Rd [%]
A10,10,1400,40,90
A10,20,1400,42,85
A20,10,1400,80,91
A20,20,1400,8O4,86
"""
PRINTED = """
Size|i|n1 [rpm]|M2 [Nm]|Rd [%]|Code
QA10|10|1400|40|90|x1
QA10|20|1400|42|85|x2
QA10|30|1400|4?|80|x3
QA20|10|1400|80|91|x4
QA20|20|1400|84|86|x5
QA20|30|1400|86|81|x6
"""
STRANGE = "Foo;Bar;Baz\nA10;10;4\nA10;20;4,2\n"
MOTORS = "name,power [kW],speed [rpm],frame\nM1,0.25,1400,71\nM2,0.37,1400,71\n"
PRICES = "series,size,price\nCL,040,104\n"
RULES = "rules:\n  - id: light\n    title: Light enough\n    check: unit.mass <= 5\n    unit: kg\n"
HOSTILE = "<img src=x onerror=alert(1)>"


@pytest.fixture(scope="module")
def catalogue():
    return printing.pdf(printing.page(PRINTED), printing.page(PRINTED.replace("QA", "QA1").replace("4?", "43")))


@pytest.fixture
def client(library):
    supplier_reading._remembered.clear()
    own = app.create_app()
    with TestClient(own, base_url="http://127.0.0.1", headers={HEADER: own.state.keys.key}) as made:
        yield made


def encoded(content):
    return {"base64": base64.b64encode(content).decode()}


def post(client, route, files=None, **options):
    return client.post(f"/view/supplier/{route}", json={"files": files, **options})


def test_the_api_returns_what_the_command_prints(client, run, tmp_path, monkeypatch, catalogue):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "q.pdf").write_bytes(catalogue)
    flags = ["--series", "Q", "--pages", "1", "--map", "Rd [%]=-", "--cell", "p1r4c4=43", "--json"]
    body = {"files": {"q.pdf": encoded(catalogue)}, "series": "Q", "pages": 1}
    body |= {"mapping": {"Rd [%]": "-"}, "cells": {"p1r4c4": "43"}}
    assert client.post("/api/import", json=body).json() == json.loads(run("catalogue", "import", "q.pdf", *flags).out)
    documented = client.get("/openapi.json").json()["paths"]["/api/import"]["post"]["requestBody"]
    Draft202012Validator(documented["content"]["application/json"]["schema"]).validate(body)


@pytest.mark.parametrize(
    ("body", "key"),
    [
        ({"files": {}}, "files"),
        ({"file": "table.csv"}, "file"),
        ({"pages": "x"}, "pages"),
        ({"input_speed": [1]}, "input_speed"),
        ({"series": 3}, "series"),
        ({"method": "none"}, "method"),
        ({"mapping": ["a"]}, "mapping"),
        ({"mapping": {"i": "nothing known"}}, "mapping"),
        ({"cells": {"r1c1": None}}, "cells"),
        ({"cells": {"r99c1": "1"}}, "cells"),
    ],
)
def test_the_api_names_a_bad_option(client, body, key):
    reply = client.post("/api/import", json={"files": {"a.csv": TABLE}} | body)
    assert (reply.status_code, reply.json()["key"]) == (422, key)


@pytest.mark.parametrize(
    ("text", "key", "amount"),
    [
        (TABLE, "catalogues", "4 units of A"),
        (MOTORS, "motor.from", "2 motors"),
        (PRICES, "prices", "1 price"),
        (RULES, "rules", "1 rule"),
    ],
)
def test_each_kind_of_file_is_recognised_and_kept(client, text, key, amount):
    found = post(client, "read", {"own": text}).json()
    assert (found["key"], found["amount"]) == (key, amount)
    if found["yaml"]:
        again = post(client, "read", {"own.yaml": found["yaml"]}).json()
        assert (again["key"], again["amount"], again["yaml"]) == (key, amount, None)
    assert post(client, "keep", {"own": text}, name="mine").json()["name"] == "mine"
    assert [one.partition("/")[2] for one in post(client, "library").json()["entries"]] == ["mine"]


def test_a_table_with_no_known_heading_is_named_by_the_user(client):
    found = post(client, "read", {"s.csv": STRANGE}).json()
    assert found["key"] is None and found["html"].count("Not understood") == 2 and "Which column is" in found["html"]
    told = {"mapping": {"Foo": "size", "Bar": "ratio", "Baz": "rated_torque [daNm]"}}
    assert "holds for one input speed" in post(client, "read", {"s.csv": STRANGE}, **told).json()["html"]
    assert post(client, "read", {"s.csv": STRANGE}, input_speed="1400", **told).json()["amount"] == "2 units of A"
    assert post(client, "keep", {"s.csv": STRANGE}, input_speed="1400", **told).json()["name"] == "s"


@pytest.mark.parametrize("text", [STRANGE, "size,i,n1,M2,P\nA,10,1400,20,3\n", "size,i,M2\nA,10,20\n", "i,M2\n10,20\n"])
def test_a_question_names_no_flag_and_no_key(client, text):
    words = post(client, "read", {"a.csv": text}).json()["html"].partition("sup-bar")[0]
    assert "supplier-questions" in words and not re.search("--|_", re.sub("<[^>]*>", "", words))


@pytest.mark.parametrize(
    "text",
    [
        "size,i,n1,M2,M2 [Nm]x,,Rd\nA,10,1400,20,21,5,0.9\n",
        "size,i,M2 [Nm],size,i,M2 [Nm]\nA,10,20,B,10,40\n",
        "Rated torque [Nm]\nratio,040,060,080\n5,14,40,110\n10,9,25,70\n",
        "Model,Unit,Ratio,X040,X060\nNominal output torque,Nm,5,14,40\n,,10,9,25\nBacklash,arcmin,5~10,8,6\n",
        MOTORS,
    ],
)
def test_every_column_and_cell_that_is_shown_can_be_changed(client, text):
    def shown(**changes):
        return post(client, "read", {"a.csv": text}, input_speed="1400", **changes).json()["html"]

    columns, cells = (set(re.findall(f'data-sup-{kind}="([^"]*)"', shown())) for kind in ("column", "cell"))
    assert columns and cells
    for key in columns:
        assert "No column is headed" not in shown(mapping={key: "mass [kg]"})
    for key in cells:
        assert "No table has the cell" not in shown(cells={key: "7"})


def test_a_correction_on_a_page_that_is_left_out_waits(client, catalogue):
    found = post(client, "read", {"q.pdf": encoded(catalogue)}, pages="2", cells={"q.pdf:p1r4c4": "43"})
    assert found.json()["amount"] == "6 units of QA"


def test_a_long_table_is_shown_in_parts(client):
    text = "size,i,n1,M2,Rd\n" + "".join(f"A{n},10,1400,{40 + n},0.9\n" for n in range(1, 401))
    found = post(client, "read", {"a.csv": text}, sheet=99).json()
    assert found["sheet"] == 2 and "A400" in found["html"] and ">A300<" not in found["html"]


@pytest.fixture
def scans(monkeypatch, library):
    """Stands in for the OCR, and counts its calls."""
    rows, calls = [line.split("|") for line in PRINTED.strip().split("\n")], []

    def read_picture(picture, number):
        calls.append(number)
        words = [
            Word(text, 20 + 100 * n, 20 * row + 20, 20 + 100 * n + 5 * len(text), 20 * row + 30)
            for row, cells in enumerate(rows)
            for n, text in enumerate(cells)
        ]
        return Page(number, 700, 200, words, is_picture=True)

    monkeypatch.setitem(sys.modules, "gearpick.inputs.pages.pictures", type("Ocr", (), {"read_picture": read_picture}))
    return calls


def test_a_correction_does_not_repeat_the_ocr(client, scans):
    files = {"q.png": encoded(printing.picture(printing.page(PRINTED), dpi=40))}
    for text in ("43", "44", "45", "46", "47"):
        assert f">{text}</td>" in post(client, "read", files, cells={"q.png:r4c4": text}).json()["html"]
    assert len(scans) == 1
    assert len(supplier_reading._remembered) == supplier_reading.REMEMBERED


def test_without_the_ocr_it_says_how_to_install_it(client, monkeypatch):
    monkeypatch.setitem(sys.modules, "gearpick.inputs.pages.pictures", None)
    found = post(client, "read", {"q.png": encoded(printing.picture(printing.page(PRINTED), dpi=30))}).json()
    assert found["key"] is None and "pip install" in found["html"]


def test_past_the_time_limit_it_says_to_choose_pages_and_does_not_remember(client, catalogue, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(limits, "MAX_SECONDS", -1)
        assert "Choose fewer pages" in post(client, "read", {"q.pdf": encoded(catalogue)}).json()["message"]
    assert post(client, "read", {"q.pdf": encoded(catalogue)}).json()["key"] == "catalogues"


def test_nothing_is_overwritten_unasked_and_no_path_is_named(client, library):
    assert post(client, "keep", {"../../a.csv": PRICES}).json()["name"] == "a"
    assert post(client, "keep", {"a.csv": PRICES + "CL,050,150\n"}, name="A").json() == {"is_taken": True}
    assert post(client, "keep", {"a.csv": TABLE}, name="../b").status_code == 422
    assert post(client, "remove", name="../prices/a.csv").status_code == 422
    assert [one.read_text() for one in library.parent.rglob("*.csv")] == [PRICES]
    assert not post(client, "keep", {"a.csv": TABLE}, name="a").json()["is_taken"]
    assert post(client, "remove", name="prices/a").json()["name"] == "a"
    assert post(client, "library").json()["entries"] == ["catalogue/a"]


def test_a_shared_server_does_not_open_the_library(client, library):
    post(client, "keep", {"a.csv": TABLE}, name="own", series="SECRET")
    post(client, "keep", {"m.csv": MOTORS}, name="secret-motors")
    before = {one: one.read_bytes() for one in library.rglob("*.*") if one.is_file()}
    assert "SECRET" in post(client, "start").text
    with TestClient(app.create_app("0.0.0.0"), base_url="http://127.0.0.1") as shared:
        assert shared.get("/view/supplier/limits").json()["keeps"] is False
        for route in ("library", "open", "restore", "prefer"):
            assert post(shared, route, name="own").status_code == 403
        assert post(shared, "keep", {"p.csv": PRICES}).status_code == 403
        assert post(shared, "remove", name="own").status_code == 403
        assert "secret" not in post(shared, "start").text.lower()
        assert post(shared, "price-template", series=["SECRET"]).status_code == 422
        assert post(shared, "price-template", motors="secret-motors").status_code == 422
        assert post(shared, "read", {"a.csv": TABLE}).json()["key"] == "catalogues"
    assert {one: one.read_bytes() for one in library.rglob("*.*") if one.is_file()} == before


def rows_of(reply):
    return list(csv.reader(io.StringIO(reply.content.decode("utf-8-sig"))))


def test_the_template_is_a_price_list_once_it_is_filled_in(client):
    codes = [code for code, _ in post(client, "start").json()["series"]]
    headings, *rows = rows_of(post(client, "price-template", series=codes, motors="iec"))
    stream = io.StringIO()
    csv.writer(stream).writerows([headings, *([*row[:3], 100 + n, "", 10, ""] for n, row in enumerate(rows))])
    found = post(client, "read", {"prices.csv": stream.getvalue()}).json()
    assert found["amount"] == f"{len(rows)} prices" and "Remarks" not in found["html"]
    scenario = {"load": {"torque": 25, "speed": 47}, "prices": "p.csv"}
    assert gearpick.select(scenario, files={"p.csv": stream.getvalue().encode()}).to_dict()["best"]["price"] > 200


def test_the_template_of_an_upload_holds_no_formula_and_no_date(client):
    table = post(client, "read", {"a.csv": TABLE.replace("A10", "10/2")}, series="=X").json()["yaml"]
    rows = rows_of(
        post(client, "price-template", {"x.yaml": table, "m.csv": MOTORS.replace("M1", "@M")}, motors="m.csv")
    )
    assert [row[:3] for row in rows[1:]] == [
        ["'=X", "'=X 10/2", ""],
        ["'=X", "A20", ""],
        ["", "", "'@M"],
        ["", "", "M2"],
    ]


def test_a_pdf_is_reviewed_corrected_kept_and_removed(dialog, catalogue):
    page = dialog
    assert accessibility_faults(page) == []
    pick(page, "q.pdf", catalogue)
    says(page, "units of QA")
    expect(page.locator(".sup-paper .sup-doubted")).to_have_count(1)
    press(page, "Next page")
    expect(part(page, "tables")).to_contain_text("QA110")
    page.locator(".sup-findings .link").click()
    expect(part(page, "loupe")).to_be_visible()
    expect(page.get_by_label("This cell reads")).to_have_value("4?")
    assert accessibility_faults(page) == []
    page.get_by_label("This cell reads").fill("43")
    press(page, "Correct")
    expect(page.locator("td.sup-corrected.sup-taken")).to_have_text("43")
    expect(page.locator(".sup-findings")).to_have_count(0)
    with page.expect_download() as download:
        press(page, "Download YAML")
    assert download.value.suggested_filename == "QA.yaml" and "43" in download.value.path().read_text()
    press(page, "Keep in my library")
    expect(part(page, "done")).to_contain_text("Kept 12 units of QA")

    pick(page, "QA.csv", TABLE.replace("A", "QA").replace("8O4", "84"))
    says(page, "Read 4 units of QA")
    press(page, "Keep in my library")
    expect(part(page, "taken")).to_contain_text("something else called “QA”")
    press(page, "Replace it")
    expect(part(page, "entries")).to_contain_text("4 units of QA, 40 to 84 Nm, i=10 to 20")
    press(page, "Remove QA (gearboxes)")
    expect(part(page, "empty")).to_be_visible()
    part(page, "earlier").locator("summary").click()
    part(page, "earlier").locator("li", has_text="q.pdf").get_by_role("button").click()
    expect(part(page, "entries")).to_contain_text("12 units of QA")
    assert [one[0] for one in page.evaluate("heard")] == ["library-changed"] * 4


def test_pasted_text_is_corrected_and_used_by_keyboard(dialog):
    page = dialog
    send(page, "paste", TABLE.replace(",", "\t"))
    says(page, "units of A")
    page.locator("[data-sup-column]").first.focus()
    for key in ["ArrowRight"] * 3 + ["Enter"]:
        page.keyboard.press(key)
    expect(page.get_by_label("This column holds")).to_be_focused()
    assert accessibility_faults(page) == []
    page.keyboard.press("Tab")
    page.keyboard.type("daNm\n")
    expect(page.locator("[data-sup-column]:focus")).to_contain_text("daNm")
    for key in ["ArrowDown"] * 4 + ["Enter", "Escape", "Enter"]:
        page.keyboard.press(key)
    page.keyboard.type("84\n")
    expect(page.locator("td:focus")).to_have_attribute(
        "title", "Taken as A20 i=20 at 1400 rpm: rated output torque 840 Nm."
    )
    part(page, "changes").locator("summary").click()
    press(page, "Undo: “M2 [Nm]”: Rated output torque, in daNm.")
    expect(page.locator("td.sup-corrected")).to_have_attribute(
        "title", "Taken as A20 i=20 at 1400 rpm: rated output torque 84 Nm."
    )
    part(page, "use").press("Enter")
    expect(page.locator("#supplier")).to_be_hidden()
    assert page.evaluate("heard") == [["use-table", "catalogues", "A.yaml"]]


def test_a_pasted_screenshot_stands_beside_its_table(dialog):
    pytest.importorskip("rapidocr")
    picture = printing.picture(printing.page(PRINTED.replace("4?", "43")))
    dialog.evaluate(
        """(bytes) => {
          const clipboardData = new DataTransfer();
          clipboardData.items.add(new File([new Uint8Array(bytes)], "image.png", { type: "image/png" }));
          document.activeElement.dispatchEvent(new ClipboardEvent("paste", { bubbles: true, clipboardData }));
        }""",
        list(picture),
    )
    expect(part(dialog, "tables")).to_contain_text("QA20", timeout=120_000)
    expect(dialog.locator(".sup-paper")).to_be_visible()


def test_a_workbook_is_read(dialog):
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in csv.reader(TABLE.replace("8O4", "84").splitlines()):
        book.active.append([int(cell) if cell.isdigit() else cell for cell in row])
    book.save(saved)
    pick(dialog, "a.xlsx", saved.getvalue())
    says(dialog, "4 units of A")


def test_dropped_files_are_read_together_and_their_text_stays_text(dialog):
    page = dialog
    send(
        page,
        "drop",
        TABLE.replace("size,", f"size,{HOSTILE},").replace(",10,", ",,10,").replace(",20,", ",,20,"),
        HOSTILE,
    )
    says(page, "units of A")
    send(page, "drop", TABLE.replace("A", "B").replace("8O4", HOSTILE), "b.csv")
    says(page, "units of B")
    expect(part(page, "files")).to_contain_text(HOSTILE)
    page.locator(".sup-findings .link").last.click()
    expect(part(page, "says")).to_contain_text(HOSTILE)
    press(page, "Confirm")
    expect(part(page, "changes")).to_contain_text(HOSTILE)
    expect(page.locator('#supplier img[src="x"]')).to_have_count(0)
    press(page, "Leave out b.csv")
    expect(part(page, "outcome")).not_to_contain_text("units of B")


def test_reading_can_be_stopped_and_too_much_is_refused(dialog):
    page = dialog
    pick(page, "big.pdf", bytes(limits.MAX_REQUEST_BYTES * 3 // 4))
    expect(part(page, "problem")).to_contain_text("Save only the pages with the ratings")
    page.route("**/supplier/read", lambda route: None)
    pick(page, "a.csv", TABLE)
    press(page, "Stop reading")
    expect(part(page, "problem")).to_contain_text("Stopped")
    expect(part(page, "actions")).to_be_hidden()
    page.unroute("**/supplier/read")
    press(page, "Read again")
    says(page, "units of A")
    page.get_by_label("Input speed, rpm").fill("fast")
    press(page, "Read again")
    expect(part(page, "problem")).to_contain_text("Input speed")
    expect(part(page, "actions")).to_be_hidden()


def test_the_template_is_downloaded(dialog):
    with dialog.expect_download() as download:
        press(dialog, "Download the template")
    assert "CL,CL 040," in download.value.path().read_text()


def test_a_shared_server_offers_no_library(page):
    page.route("**/supplier/limits", lambda route: route.fulfill(json={"keeps": False, "megabytes": 1, "seconds": 1}))
    page.click("#add-supplier")
    expect(part(page, "shared")).to_be_visible()
    expect(part(page, "library")).to_be_hidden()
    pick(page, "m.csv", MOTORS)
    says(page, "2 motors")
    expect(part(page, "use")).to_be_visible()
    expect(part(page, "keep")).to_be_hidden()


def test_a_correction_is_for_its_own_file_alone(client):
    files = {"a.csv": TABLE, "data.csv": TABLE.replace("A", "B")}
    found = client.post("/api/import", json={"files": files, "cells": {"a.csv:r5c4": "84"}}).json()["findings"]
    assert [one["file"] for one in found if "8O4" in one["message"]] == ["data.csv"]


def test_a_kept_motor_list_is_offered_at_once(dialog):
    pick(dialog, "stock.csv", MOTORS)
    says(dialog, "2 motors")
    press(dialog, "Keep in my library")
    expect(dialog.locator('[id="motor.from"] option[value=stock]')).to_have_text("search my stock")


def test_the_questions_are_answered_together_and_the_next_page_has_none(dialog):
    pick(dialog, "first.csv", "ratio;tq_a;tq_b\n4;0.7;0.5\n16;1.5;1.1\n64;2.2;1.6\n")
    says(dialog, "3 questions")
    assert accessibility_faults(dialog) == []
    part(dialog, "options").get_by_label("Maker").fill("Acme")
    press(dialog, "Read again")
    says(dialog, "3 questions")
    questions = part(dialog, "questions")
    questions.get_by_label("'tq_b' (0.5, 1.1, 1.6), in Nm").check()
    questions.get_by_label("Another name").fill("P16")
    questions.get_by_label("1400 rpm").check()
    press(dialog, "Read it with these answers")
    says(dialog, "Read 3 units of P")
    press(dialog, "Keep in my library")
    expect(part(dialog, "done")).to_contain_text("Kept")
    part(dialog, "options").get_by_label("Maker").fill("Acme")
    pick(dialog, "next.csv", "P26\nratio;tq_a;tq_b\n4;2.8;2\n16;6;4.4\n")
    says(dialog, "Read 2 units of P")


def test_the_route_lists_its_questions(client):
    reply = client.post("/api/import", json={"files": {"a.csv": "size,i,M2\nA,10,20\n"}})
    assert reply.status_code == 422 and reply.json()["key"] == "input_speed"
    assert reply.json()["questions"][0]["choices"][0] | {"label": "", "flags": []} == {
        "option": "input_speed", "value": "1400", "key": "", "label": "", "flags": []
    }  # fmt: skip
