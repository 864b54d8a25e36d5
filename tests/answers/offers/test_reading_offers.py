"""Enquiry workbooks, as suppliers really fill them in."""

import csv
import io
import json

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gearpick
from gearpick.answers.offers.checking import entry_of
from quoting import enquiry_rows, filled, rows_of, workbook

BELT = {"load": {"torque": 400, "speed": 50}, "duty": {"load_class": "B", "hours_per_day": 16}}
MACHINE = {"axes": [{"name": "Infeed", "scenario": BELT}, {"name": "Outfeed", "quantity": 2, "scenario": BELT}]}
GOOD = {"code": "K 57", "ratio": 28.83, "rated_torque": 1200, "motor": "3 kW 4-pole", "price": 1250.5, "lead_time": 42}
GOOD |= {"efficiency": 0.94}


@pytest.fixture(scope="module")
def asked():
    return enquiry_rows(MACHINE)


def read(rows, job=MACHINE, **keywords):
    return gearpick.offers(job, ["acme.xlsx"], files={"acme.xlsx": workbook(rows, **keywords)})


def figures(offer):
    rating = next(one.limit for one in offer.checks if one.rule == "rated-torque")
    unit = offer.candidate
    return offer.verdict, unit.ratio, round(rating), unit.motor, offer.price, offer.lead_time, round(unit.efficiency, 4)


SPELLINGS = {
    "ratio": [28.83, "28,83", "i = 28.83", "28.83:1"],
    "rated_torque": [1200, "1200 Nm", "1200Nm", "1,2 kNm", "ca. 1200 Nm", "1200 Nm at 1445 rpm", "10621 lb-in"],
    "motor": ["3 kW 4-pole", "3,0 kW, 4-polig", "DRN100L4 3kW", 3, "3 kW, 1450 rpm"],
    "price": [1250.5, "1250,50", "1.250,50 €", "EUR 1,250.50", "1 250,50 net"],
    "lead_time": [42, "42 days", "6 weeks", "4-6 weeks", "6 Wochen", "30 working days"],
    "efficiency": [0.94, "94 %", 94, "0,94"],
}


@given(st.fixed_dictionaries({key: st.sampled_from(own) for key, own in SPELLINGS.items()}), st.randoms())
def test_any_spelling_in_any_order_of_columns_is_the_same_offer(asked, cells, random):
    headings = random.sample(list(asked[0]), len(asked[0]))
    (offer,) = read([filled(asked[0], **cells), asked[1]], headings=headings, above=[["Quotation 4711"], []]).offers
    assert figures(offer) == ("pass", 28.83, 1200, "3 kW 4-pole", 1250.5, 42, 0.94)


@pytest.mark.parametrize("name", [None, "Infeed", "infeed (alternative)", "Alt. 2"])
def test_an_added_row_is_an_alternative_for_the_drive_above(asked, name):
    rows = [filled(asked[0], **GOOD), filled({"Drive": name}, **GOOD | {"code": "K 47", "rated_torque": 400}), asked[1]]
    result = read(rows)
    assert [(one.drive, one.code, one.verdict) for one in result.offers] == [
        ("Infeed", "acme K 57", "pass"),
        ("Infeed", "acme K 47", "fail"),  # 400 < 400 × 1.5
    ]
    assert result.unanswered == ["Outfeed"]


def test_a_row_for_a_drive_that_the_job_lacks_is_named_and_goes_to_no_other(asked):
    result = read([asked[0], filled(asked[1] | {"Drive": "Lift"}, **GOOD)])
    assert not result.offers and "the job has no axis 'Lift'" in result.warnings[0]


@pytest.mark.parametrize(
    ("key", "text"),
    [
        ("rated_torque", "plenty"),
        ("rated_torque", "3 kW"),
        ("rated_torque", -5),
        ("ratio", "0"),
        ("rated_torque", "<1200"),
        ("efficiency", "140 %"),
        ("motor", "the big one"),
        ("thermal_power", "#REF!"),
        ("rated_torque", 1_200_000),
        ("rated_torque", "1e999"),
    ],
)
def test_an_unreadable_rating_costs_only_its_own_offer(asked, key, text):
    bad, good = read([filled(asked[0], **GOOD | {key: text}), filled(asked[1], **GOOD)]).offers
    assert (bad.verdict, bad.can_be_taken, good.verdict) == ("unknown", False, "pass")
    assert key.replace("_", " ") in bad.questions[0]


@pytest.mark.parametrize("text", ["on request", "auf Anfrage", "POA", "call us", "-"])
def test_an_offer_without_a_price_still_passes_and_has_none(asked, text):
    (offer,) = read([filled(asked[0], **GOOD | {"price": text})]).offers
    assert (offer.verdict, offer.price) == ("pass", None)


def test_a_currency_that_is_stated_once_holds_for_the_workbook(asked):
    rows = [filled(asked[0], **GOOD, currency="chf"), filled(asked[1], **GOOD)]
    assert [one.currency for one in read(rows).offers] == ["CHF", "CHF"]


def test_a_bare_figure_answers_an_imperial_enquiry_in_its_units(run, tmp_path):
    (job := tmp_path / "job.json").write_text(json.dumps(BELT))
    assert run("enquiry", job, "-o", tmp_path / "e.xlsx", "--units", "imperial").code == 0
    (row,) = rows_of(tmp_path / "e.xlsx")
    (offer,) = read([filled(row, **GOOD)], BELT).offers
    assert figures(offer)[:3] == ("fail", 28.83, round(1200 * 0.11298))


def test_a_file_that_is_no_enquiry_is_refused(run, tmp_path):
    (job := tmp_path / "job.json").write_text(json.dumps(BELT))
    (book := tmp_path / "list.xlsx").write_bytes(workbook([{"Name": "a", "Colour": "red"}]))
    answer = run("offers", job, book)
    assert answer.code == 2 and "list.xlsx" in answer.err and "Offer: ratio" in answer.err


def test_a_suppliers_text_stays_text(run, tmp_path, asked):
    code, remark = '=HYPERLINK("x") {unit.ratio} [red]<b>', "+1 {load.torque}"
    (job := tmp_path / "job.json").write_text(json.dumps(MACHINE))
    rows = [filled(row, **GOOD | {"code": code}, supplier="=Acme", remarks=remark) for row in asked]
    (book := tmp_path / "a.xlsx").write_bytes(workbook(rows))
    shown = run("offers", job, book, "--xlsx", tmp_path / "o.xlsx", "--csv", tmp_path / "o.csv")
    assert shown.code == 1  # the remark is a condition
    assert code in shown.out and remark in " ".join(shown.out.split())
    assert run("plan", job, "--offers", book, "--xlsx", tmp_path / "p.xlsx", "--freeze", tmp_path / "f.yaml").code == 0
    for name in ("o.xlsx", "p.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(tmp_path / name) for row in sheet for cell in row]
        assert any("HYPERLINK" in str(cell.value) for cell in cells) and all(cell.data_type != "f" for cell in cells)
    table = csv.reader(io.StringIO((tmp_path / "o.csv").read_text(encoding="utf-8-sig")))
    assert not any(cell.startswith("=") for row in table for cell in row)
    assert run("report", tmp_path / "f.yaml", "-o", tmp_path / "r.html").code == 0
    page = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "[red]&lt;b&gt;" in page and "[red]<b>" not in page


@pytest.mark.parametrize(
    ("heading", "text", "expected"),
    [
        ("output diameter", "35 H7", {"shaft_diameter": "35 mm"}),
        ("output diameter", "Ø35", {"shaft_diameter": "35 mm"}),
        ("backlash", "<5'", {"backlash": "5 arcmin"}),
        ("highest ambient", "-20...+40 °C", {"max_ambient": "40 °C"}),
        ("lowest ambient", "-20 to 40 °C", {"min_ambient": "-20 °C"}),
        ("permitted radial load", "7000 N at 30 mm", {"radial_load": "7000 N", "radial_load_at": "30 mm"}),
        ("output", "Hohlwelle", {"output": "hollow"}),
        ("ATEX marking", "II 3D T135", {"atex": "II 3D T135"}),
    ],
)
def test_the_trades_own_notation_is_read(asked, heading, text, expected):
    (offer,) = read([filled(asked[0], **GOOD) | {f"Offer: {heading}": text}]).offers
    assert entry_of(offer).items() >= expected.items()


def test_a_price_has_no_three_decimals_whatever_marks_stand_beside_it(asked):
    cells = [{"price": "1.490 €", "efficiency": "0.94"}, {"price": "1,190 €", "ratio": "28,83"}]
    offers = read([filled(row, **GOOD | own) for row, own in zip(asked, cells, strict=True)]).offers
    assert [one.price for one in offers] == [1490, 1190]
