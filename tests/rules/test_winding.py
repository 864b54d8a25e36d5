"""A motor's voltage, frequency and class, as its list or its offer gives them."""

import pytest

import gearpick
from gearpick.explain.pin import pin_of
from quoting import enquiry_rows, filled, workbook

JOB = {"load": {"torque": 20, "speed": 47}}
LIST = "Type,Power [kW],Speed [rpm],Frame,{}\nK71,0.25,1380,71B5,{}\n"
OFFER = {"supplier": "Acme", "code": "K 37", "kind": "helical-bevel", "ratio": 30, "input_speed": 1400}
OFFER |= {"rated_torque": 200, "efficiency": 0.94, "price": 500}


def listed(heading, cell, **motor):
    files = {"m.csv": LIST.format(heading, cell).encode()}
    return gearpick.select(JOB | {"motor": {"from": "m.csv"} | motor}, "scan", files=files).choice


@pytest.mark.parametrize(
    ("cell", "supply", "passes"),
    [
        ("400", 400, True),
        ("400", 415, True),
        ("400", 690, False),
        ("400 V", 460, False),
        ("230/400", 230, True),
        ("230/400", 300, False),
        ("400/690", 500, False),
        ("230/400/690", 400, True),
        ("380-480", 440, True),
        ("208-230/460", 230, True),
        ("400.0", 690, False),
        ("3300", 400, False),
        ("400/3/50", 200, False),
        ("-", 690, True),
    ],
)
def test_a_listed_voltage(cell, supply, passes):
    assert (listed("Voltage [V]", cell, voltage=supply) is not None) is passes


@pytest.mark.parametrize(
    ("cell", "motor", "passes"),
    [
        ("50", {"frequency": 50}, True),
        ("50 Hz", {"frequency": 60}, False),
        ("50/60", {"frequency": 60}, False),  # 1380 rpm is its speed at 50 Hz
        ("", {"frequency": 60}, False),
        ("50", {"frequency": 60, "supply": "inverter"}, True),
    ],
)
def test_a_listed_frequency(cell, motor, passes):
    assert (listed("Frequency", cell, **motor) is not None) is passes


@pytest.mark.parametrize("heading", ["Efficiency class", "IE", "Efficiency"])
def test_a_listed_class(heading):
    assert listed(heading, "IE2", efficiency_class="IE3") is None
    assert listed(heading, "IE4", efficiency_class="IE3")
    unasked = listed(heading, "IE2")
    assert pin_of(unasked)["built"]["efficiency_class"] == "IE2" and "The motor is IE2" in " ".join(unasked.watch)


def test_a_list_with_no_class_says_so():
    assert "the motor's list gives no efficiency class" in listed("Mass", 6, efficiency_class="IE4").caveats
    assert "efficiency_class" not in pin_of(listed("Mass", 6))["built"]


def test_the_library_keeps_all_three(run, tmp_path, library):
    (path := tmp_path / "acme.csv").write_text(
        LIST.format("Voltage [V],Frequency [Hz],Efficiency class", "230/400,50,IE2")
    )
    assert run("catalogue", "import", path, "-o", kept := tmp_path / "acme.yaml").code == 0
    stated = [{}, {"voltage": 230}, {"voltage": 690}, {"efficiency_class": "IE3"}, {"frequency": 60}]
    passes = [bool(gearpick.select(JOB | {"motor": {"from": str(kept)} | one}, "scan").choice) for one in stated]
    assert passes == [True, True, False, False, False]


@pytest.mark.parametrize(("offered", "verdict"), [("IE1", "fail"), ("IE3", "fail"), ("IE4", "pass"), ("IE5", "pass")])
def test_an_offered_class(offered, verdict):
    job = JOB | {"motor": {"efficiency_class": "IE4"}, "offers": [OFFER | {"motor": f"0.25 kW 4-pole {offered}"}]}
    assert gearpick.offers(job).offers[0].verdict == verdict


@pytest.mark.parametrize(
    ("asked", "now", "verdict"),
    [
        ({}, {}, "pass"),
        ({}, {"voltage": 690}, "refer"),
        ({"voltage": 690}, {"voltage": 690}, "pass"),
        ({"voltage": 690}, {}, "refer"),
        ({}, {"efficiency_class": "IE4"}, "fail"),
        ({"efficiency_class": "IE4"}, {"efficiency_class": "IE4"}, "pass"),
        ({"efficiency_class": "IE3"}, {"efficiency_class": "IE4"}, "fail"),
    ],
)
def test_an_offer_is_for_what_its_enquiry_asked(asked, now, verdict):
    cells = {key: OFFER[key] for key in ("supplier", "code", "kind", "ratio", "rated_torque", "efficiency")}
    book = workbook([filled(enquiry_rows(JOB | {"motor": asked})[0], motor="0.25 kW 4-pole", **cells)])
    (offer,) = gearpick.offers(JOB | {"motor": now}, ["a.xlsx"], files={"a.xlsx": book}).offers
    assert offer.verdict == verdict


def test_a_taken_offer_has_the_verdict_of_its_axis():
    job = JOB | {"offers": [OFFER | {"motor": "0.25 kW 4-pole"}]}
    job |= {"pin": gearpick.offers(job).offers[0].to_dict()["pin"], "motor": {"voltage": 500}}
    (offer,) = gearpick.offers(job).offers
    assert (offer.is_taken, offer.verdict, gearpick.select(job).pinned.verdict) == (True, "fail", "fail")


@pytest.mark.parametrize("motor", ["0.25 kW 4-pole", "0.3 kW 1400 rpm"])
def test_the_bill_names_an_offers_ratio_and_its_motor(motor):
    plan = gearpick.plan({"axes": [{"name": "a", "scenario": JOB | {"offers": [OFFER | {"motor": motor}]}}]})
    details = " ; ".join(one.details for one in plan.parts)
    assert details.startswith("i=30") and ("with its motor" in details) != ("part of the offer" in details)
