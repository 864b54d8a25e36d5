"""The library in the dialog, and that a review loses nothing."""

import base64
import io
import time
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect
from reviewing import part, pick, press, says, send

import printing
from driving import accessibility_faults
from gearpick.inputs.pages import files as page_files
from gearpick.web.server import limits
from gearpick.web.supplier import asking

TABLE = "series,size,i,n1,M2 [Nm],Rd [%],Rs [%]\nAW,040,30,1400,42,70,55\nAW,050,30,1400,80,72,56\n"
PRINTED = "Size|i|n1 [rpm]|M2 [Nm]|Rd [%]\nQA10|10|1400|40|90\nQA10|20|1400|42|85\nQA10|30|1400|43|80"
JOB = {"load": {"torque": 5, "speed": 47}, "pin": "AW 040 30"}


def choice(page):
    return page.request.post(page.evaluate("location.origin") + "/api/select", data=JOB).json()["choice"]


def rating(page):
    return next(one["limit"] for one in choice(page)["checks"] if one["rule"] == "rated-torque")


def keep(page, name, content, **fields):
    for label, text in fields.items():
        page.locator("#supplier-options").get_by_label(label.capitalize()).fill(text)
    pick(page, name, content)
    says(page, "Read ")
    press(page, "Keep in my library")
    expect(part(page, "done")).to_contain_text("Kept")


def type_over(page, old, new):
    part(page, "tables").get_by_role("gridcell", name=old).or_(page.locator(f"td:text-is('{old}')")).first.click()
    page.get_by_label("This cell reads").fill(new)


def test_it_asks_which_edition_holds(dialog):
    page = dialog
    keep(page, "old.csv", TABLE, maker="Acme", edition="2026")
    keep(page, "new.csv", TABLE.replace("42", "50"), maker="Acme", edition="2027")
    expect(page.get_by_role("group", name="Which holds?")).to_be_focused()
    expect(part(page, "entries")).to_contain_text("By Acme, edition 2027, from new.csv, added 20")
    assert rating(page) == 42 and accessibility_faults(page) == []
    press(page, "“Acme AW 2027” holds")
    expect(part(page, "done")).to_contain_text("now holds")
    assert rating(page) == 50
    press(page, "Let “Acme AW 2026” hold instead")
    expect(part(page, "done")).to_contain_text("“Acme AW 2026” now holds")
    assert rating(page) == 42


def test_an_entry_is_opened_and_corrected_even_without_enter(dialog):
    page = dialog
    keep(page, "acme.csv", TABLE)
    press(page, "Open AW (gearboxes)")
    says(page, "2 units of AW")
    assert accessibility_faults(page) == []
    type_over(page, "42", "lots")
    page.keyboard.press("Enter")
    says(page, "is not a number")
    type_over(page, "lots", "38")
    page.keyboard.press("Enter")
    says(page, "2 units of AW")
    type_over(page, "38", "39")
    press(page, "Save the corrections")
    expect(part(page, "done")).to_contain_text("Saved your corrections")
    assert rating(page) == 39 and "acme.csv has '42'" in "".join(choice(page)["notes"])


def test_prices_are_seen_and_corrected(dialog):
    page, book, saved = dialog, openpyxl.Workbook(), io.BytesIO()
    for row in (["series", "size", "price [EUR]"], ["AW", "040", 95.5], ["AW", "050", 1250]):
        book.active.append(row)
    book.save(saved)
    keep(page, "acme.csv", TABLE)
    keep(page, "trade.xlsx", saved.getvalue())
    press(page, "Open trade (prices)")
    type_over(page, "95.5", "99.5")
    press(page, "Save the corrections")
    expect(part(page, "entries")).to_contain_text("2 prices for AW, 99.50 to 1,250.00 EUR")
    assert choice(page)["price"] == 99.5


def test_prices_for_the_projects_own_supplier_are_known(dialog):
    page, prices = dialog, "series,size,price\nAW,040,95\n"
    pick(page, "p.csv", prices)
    says(page, "no gearbox, flange or searched motor has these keys")
    press(page, "Start again")
    pick(page, "acme.csv", TABLE)
    press(page, "Use in this project only")
    expect(page.locator("#form")).to_contain_text("AW.yaml")
    page.click("#add-supplier")
    pick(page, "p.csv", prices)
    says(page, "Read 1 price")
    expect(part(page, "outcome")).not_to_contain_text("no gearbox")


def test_two_pasted_suppliers_stay_apart(dialog):
    page, bare = dialog, TABLE.replace("series,", "").replace("AW,", "").replace(",", "\t")
    for name in ("Acme", "Bravo"):
        send(page, "paste", bare)
        says(page, "2 units")
        part(page, "name").fill(name)
        press(page, "Keep in my library")
        expect(part(page, "done")).to_contain_text(f"Kept 2 units of {name}")


@pytest.mark.parametrize(("answer", "code"), [("Transtecno's", "CL"), ("Another maker's", "Acme-CL")])
def test_it_asks_whose_a_table_with_a_built_in_code_is(dialog, answer, code):
    page = dialog
    pick(page, "own.csv", TABLE.replace("AW", "CL"))
    press(page, "Keep in my library")
    expect(part(page, "whose")).to_contain_text("CL is also the code of a series by Transtecno")
    press(page, answer)
    if code != "CL":
        page.keyboard.type("Acme")
        press(page, "Keep in my library")
    expect(part(page, "done")).to_contain_text(f"Kept 2 units of {code},")


def word_file():
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "<document/>")
    return saved.getvalue()


def test_no_bad_file_and_no_reload_costs_a_table_or_a_correction(dialog):
    page = dialog
    pick(page, "a.csv", TABLE)
    type_over(page, "42", "41")
    page.keyboard.press("Enter")
    expect(page.locator("td.sup-corrected")).to_have_text("41")
    pick(page, "empty.csv", "")
    expect(part(page, "problem")).to_contain_text("empty.csv is empty")
    pick(page, "letter.docx", word_file())
    expect(part(page, "result")).to_contain_text("letter.docx is left out. This is a Word or Writer document")
    pick(page, "b.csv", TABLE.replace("AW", "BW"))
    says(page, "2 units of AW, 2 units of BW")
    part(page, "name").fill("both")
    type_over(page, "80", "85")
    page.reload()
    says(page, "2 units of AW, 2 units of BW")
    expect(page.locator("td.sup-corrected")).to_have_text(["41", "85"])
    press(page, "Keep in my library")
    expect(part(page, "entries")).to_contain_text("4 units of AW, BW, 41 to 85 Nm")
    expect(part(page, "done")).to_contain_text("as “both”")


def test_a_corrupt_entry_and_a_stray_are_named_with_no_command(client, library):
    (library / "rules").mkdir(parents=True)
    (library / "rules" / "house.yaml").write_text("rules: [")
    (library / "rules" / "house.yaml~").write_text("")
    listed = client.post("/view/supplier/library", json={}).json()["html"]
    assert "its rules are NOT checked" in listed and "rules/house.yaml~" in listed
    answer = client.post("/view/answer", json={"scenario": {"load": {"torque": 25, "speed": 47}}}).text
    assert "its rules are NOT checked" in answer and "gearpick catalogue" not in answer + listed
    assert client.post("/view/supplier/remove", json={"name": "rules/house"}).status_code == 200


def encoded(content):
    return {"base64": base64.b64encode(content).decode()}


def test_a_page_with_no_table_is_named_beside_a_good_one(client):
    pages = printing.pdf(printing.page(PRINTED), printing.page("Our|long\nproud|history"))
    found = client.post("/view/supplier/read", json={"files": {"q.pdf": encoded(pages)}}).json()
    assert found["amount"] == "3 units of QA" and "q.pdf: no table was taken from 1 page (2)." in found["html"]


def test_each_picture_has_the_time_limit_to_itself_and_shows_its_progress(client, monkeypatch):
    from gearpick.inputs.pages.page import Page, Word

    now, seen = [time.monotonic()], []

    def scanned(file, number):
        seen.append(dict(asking.progress["t"]))
        now[0] += limits.MAX_SECONDS * 0.7
        rows = [line.split("|") for line in PRINTED.replace("QA1", f"QA{file.name[0]}").split("\n")]
        cells = ((text, 20 + 100 * n, 20 * row + 20) for row, own in enumerate(rows) for n, text in enumerate(own))
        return Page(number, 700, 200, [Word(text, x, y, x + 5 * len(text), y + 10) for text, x, y in cells])

    monkeypatch.setattr(page_files, "_scanned", scanned)
    monkeypatch.setattr("gearpick.base.deadline.time", type("Clock", (), {"monotonic": lambda: now[0]}))
    files = {f"{n}.png": encoded(printing.picture(printing.page(PRINTED), dpi=20 + n)) for n in (1, 2, 3)}
    assert client.post("/view/supplier/read", json={"files": files, "ticket": "t"}).json()["amount"] == "9 units of QA"
    assert seen == [{"words": f"Reading {n}.png (file {n} of 3)…", "share": (n - 1) / 3} for n in (1, 2, 3)]


def test_the_dialog_shows_that_progress(dialog):
    dialog.route("**/supplier/read", lambda route: None)
    dialog.route("**/supplier/progress*", lambda route: route.fulfill(json={"words": "Reading 2.png", "share": 0.5}))
    pick(dialog, "a.csv", TABLE)
    expect(part(dialog, "busy")).to_contain_text("Reading 2.png")
    expect(part(dialog, "busy").locator("progress")).to_have_attribute("value", "0.5")
