"""The page and the workbook that go to suppliers."""

import json

import openpyxl
import pytest

HOIST = """
name: Lift <b>
load: {torque: 800 Nm, speed: 20, radial: 5 kN, radial_offset: 40}
duty: {load_class: B, hours_per_day: 16, hoist: true}
environment: {ambient: 40}
mounting: {position: output-down}
"""


def lines(run, path, *more):
    done = run("enquiry", path, "--json", *more)
    assert done.code == 0, done.err
    (drive,) = json.loads(done.out)["drives"]
    return {title: text for section in drive["sections"].values() for title, text in section.items()}


def test_it_states_the_ratings_that_the_job_needs(run, tmp_path):
    (path := tmp_path / "job.yaml").write_text(HOIST)
    found = lines(run, path)
    assert found["Rated torque"].startswith("at least 1200 Nm")  # 800 × 1.5
    assert found["Ratio"] == "72.25; from 65.7 to 80.3"  # 1445 / 20, 1445 / 22 and 1445 / 18
    assert found["Thermal power"].startswith(
        "at least 2.16 kW at the"
    )  # 800 × 1445 / 71 / 9550 / 0.94 / 0.84 for 40 °C
    assert found["Radial load"] == "5000 N, 40 mm from the shoulder"
    assert "22.6 Nm" in found["Brake"] and found["Mounting"] == "output-down"  # 2 × 800 / 71 = 22.54
    assert found["Motor"].startswith("2.2 kW")


def test_the_page_has_no_price_and_keeps_text_as_text(run, tmp_path):
    (tmp_path / "p.csv").write_text("series,price\nCL,123.45\n")
    (path := tmp_path / "job.yaml").write_text("name: Lift <b>\nload: {torque: 25 Nm, speed: 47}\nprices: p.csv")
    assert run("enquiry", path, "-o", target := tmp_path / "e.html", "--units", "imperial").code == 0
    page = target.read_text(encoding="utf-8")
    assert "123" not in page.partition("</style>")[2] and "Lift &lt;b&gt;" in page and "221 lb-in" in page


def test_a_job_that_nothing_passes_is_still_stated(run, tmp_path):
    (path := tmp_path / "job.yaml").write_text("load: {torque: 2000000, speed: 3}")
    found = lines(run, path)
    assert found["Output torque"] == "2000000 Nm" and "Motor" not in found


@pytest.mark.parametrize("name", ["gantry-belt-axis", "printed-ecm-carriage", "own-maker-mixer", "recorded-axis"])
def test_no_line_has_a_gap_under_any_method(name, run, examples):
    assert "?" not in " ".join(lines(run, examples / f"{name}.yaml").values())


def test_a_machine_has_a_row_for_each_axis_and_empty_columns_for_the_quote(run, tmp_path):
    axes = [
        {"name": "=belt", "quantity": 2, "scenario": {"load": {"torque": 600, "speed": 40}, "motor": {"count": 2}}},
        {"name": "feed", "scenario": {"load": {"torque": 25, "speed": 47}}},
    ]
    (path := tmp_path / "machine.json").write_text(json.dumps({"axes": axes}))
    assert run("enquiry", path, "-o", target := tmp_path / "e.xlsx").code == 0
    headings, *rows = openpyxl.load_workbook(target).active.values
    first, second = (dict(zip(headings, row, strict=True)) for row in rows)
    assert (first["Drive"], first["Quantity"], first["Output torque"]) == ("=belt", 4, "360 Nm")  # 1.2 × half of 600
    assert second["Offer: price"] is None and second["Output torque"] == "25 Nm"


def asked(run, tmp_path, job):
    (tmp_path / "job.json").write_text(json.dumps(job))
    answer = json.loads(run("enquiry", tmp_path / "job.json", "--json").out)
    lines = {title: text for own in answer["drives"][0]["sections"].values() for title, text in own.items()}
    return lines, " ".join(answer["warnings"])


def test_with_no_choice_it_names_no_refused_motor_and_says_why(run, tmp_path):
    job = {"load": {"torque": 200, "speed": 30, "inertia": "20 kg m2"}, "duty": {"starts_per_hour": 900}}
    lines, warnings = asked(run, tmp_path, job)
    assert "Motor" not in lines and "overheats" in lines["To be agreed"] and "overheats" in warnings


def test_a_pinned_unit_that_fails_takes_no_line_away(run, tmp_path):
    hoist = {"mechanism": {"kind": "hoist", "mass": 2000, "diameter": 200}, "move": {"speed": "8 m/min"}}
    (free, _), (pinned, warnings) = (asked(run, tmp_path, hoist | pin) for pin in ({}, {"pin": "TYP-HELICAL 450 112"}))
    assert "to hold the load" in pinned["Brake"] and "does not pass" in warnings
    assert {**pinned, "Kind": ""} == {**free, "Kind": ""}


def test_the_thermal_power_is_for_the_speed_asked_for(run, tmp_path):
    # The choice runs at 1,400 / 50 = 28 rpm. 900 Nm at 30 rpm and 94 % take 900 × 30 / 9550 / 0.94 = 3.01 kW.
    lines, _ = asked(run, tmp_path, {"load": {"torque": 900, "speed": 30}})
    assert lines["Thermal power"].startswith("at least 3.01 kW")


@pytest.mark.parametrize(("units", "least"), [("metric", "151 Nm"), ("imperial", "1330 lb-in")])
def test_a_least_figure_is_rounded_up_so_that_an_offer_of_it_passes(units, least, run, tmp_path):
    (path := tmp_path / "job.yaml").write_text("load: {torque: 100.11, speed: 47}\nduty: {service_factor: 1.5}")
    assert run("enquiry", path, "-o", target := tmp_path / "e.html", "--units", units).code == 0
    assert f"at least {least}" in target.read_text(encoding="utf-8")  # 150.165 Nm, or 1329.07 lb-in
