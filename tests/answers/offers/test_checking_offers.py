"""An offer is judged by the rules of a catalogue's unit, from its own figures."""

import json
import re
from itertools import product

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.answers.offers.columns import columns
from gearpick.explain.candidate import basis
from gearpick.render.view.offers import reason_words
from judgement.judging import ROUNDS, jobs_of
from quoting import enquiry_rows, filled, workbook

BELT = {"load": {"torque": 400, "speed": 50}, "duty": {"load_class": "B", "hours_per_day": 16}}
OFFER = {"supplier": "Acme", "code": "K 57", "kind": "helical-bevel", "ratio": 28, "input_speed": 1400}
OFFER |= {"rated_torque": 900, "efficiency": 0.94, "motor": "3 kW 4-pole", "price": 1000, "currency": "EUR"}


def checked(job=BELT, **changes):
    (offer,) = gearpick.offers(job | {"offers": [OFFER | changes]}).offers
    return offer


def check(offer, rule):
    return next(one for one in offer.checks if one.rule == rule)


def test_it_has_the_checks_of_the_same_unit_in_a_table():
    job = BELT | {"motor": {"power": 3, "speed": 1400}}
    table = b"series,size,ratio,input_speed,rated_torque,efficiency\nACME,57,28,1400,900,0.94\n"
    unit = gearpick.select(job | {"catalogues": ["t.csv"], "pin": "ACME 57 28"}, files={"t.csv": table}).choice
    offer = checked(job, motor="none")
    assert (check(offer, "rated-torque").demand, check(offer, "rated-torque").limit) == (400 * 1.5, 900)
    own = {one.rule: (one.status, one.demand, one.limit) for one in offer.checks}
    for one in (one for one in unit.checks if one.status != "skipped" and one.rule != "motor-fit"):
        assert own[one.rule] == (one.status, one.demand, one.limit)


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"rated_torque": 599}, "rated-torque"),  # 400 × 1.5
        ({"ratio": 35}, "output-speed"),  # 41 rpm, for 45 to 55
        ({"motor": "1.5 kW 4-pole"}, "motor-power"),  # 400 × 50 / 9550 = 2.1 kW
        ({"thermal_power": 2}, "thermal-power"),
    ],
)
def test_each_shortfall_fails_by_its_rule(changes, rule):
    offer = checked(**changes)
    assert (offer.verdict, check(offer, rule).status, offer.can_be_taken) == ("fail", "fail", False)


@pytest.mark.parametrize(
    ("job", "changes", "question"),
    [
        (BELT, {"rated_torque": None}, "rated torque"),
        (BELT, {"rated_torque": None, "service_factor": 2}, "rated torque"),
        (BELT, {"ratio": None}, "ratio"),
        (BELT | {"load": BELT["load"] | {"radial": 100}}, {}, "permitted radial load"),
        (BELT | {"load": BELT["load"] | {"axial": 100}}, {"radial_load": 9000}, "permitted axial load"),
        (BELT | {"load": BELT["load"] | {"peak_torque": 950}}, {}, "peak torque"),
        (BELT | {"require": {"output": "hollow"}}, {}, "output"),
        (BELT | {"require": {"backlash": "20 arcmin"}}, {}, "backlash"),
    ],
)
def test_a_missing_rating_is_unknown_with_its_question(job, changes, question):
    offer = checked(job, **changes)
    assert (offer.verdict, offer.can_be_taken) == ("unknown", False)
    assert question in " ".join(offer.questions)


def test_a_missing_efficiency_takes_the_harsh_end_of_the_kind_and_says_so():
    # At 51.6 rpm the load takes 2.16 kW: 2.5 kW through helical gears at 88 %, and 3.6 kW through a worm at 60 %.
    helical, worm = checked(efficiency=None), checked(efficiency=None, kind="worm")
    assert (helical.verdict, check(worm, "motor-power").status) == ("pass", "fail")
    assert "harsh end" in " ".join(helical.notes) and "efficiency" in " ".join(worm.questions)


def test_an_ordinary_worm_passes_with_no_efficiency():
    # 0.25 kW gives 1.7 Nm and starts with about twice that: 3.4 × 30 × 0.35 = 36 Nm from rest.
    small = {"kind": "worm", "ratio": 30, "rated_torque": 48, "motor": "0.25 kW", "efficiency": None}
    assert checked({"load": {"torque": 20, "speed": 47}}, **small).verdict == "pass"


def test_a_thermal_rating_gets_no_credit_for_pauses_that_it_may_include():
    job = BELT | {"duty": BELT["duty"] | {"minutes_per_hour": 10}}
    assert check(checked(job, thermal_power=2), "thermal-power").limit == pytest.approx(2)


@pytest.mark.parametrize("job", [one for path in ROUNDS for one in jobs_of(path)][1::11], ids=lambda job: job["name"])
def test_an_offer_of_what_the_enquiry_asks_for_passes(job):
    choice, (row,) = gearpick.select(job["scenario"], "scan").choice, enquiry_rows(job["scenario"])
    working = basis(choice).working
    own = {
        one.heading: f"{value:.8f} {one.unit.strip('%')}"
        for one in columns().values()
        if one.heading in row and one.kind not in ("text", "flag") and (value := working.number(f"unit.{one.key}")) > 0
    }
    asked = {"rated_torque": "Rated torque", "peak_torque": "Peak rating", "thermal_power": "Thermal power"}
    for key, title in asked.items():
        if found := re.findall(r"([\d.]+) (Nm|kW)", row.get(title) or ""):
            own |= filled({}, **{key: f"{max(float(one[0]) for one in found) * 1.01:.4f} {found[0][1]}"})
    more = {"kind": choice.kind, "output": row.get("Output"), "mounting_position": row["Mounting"]}
    more |= {"ATEX_marking": row.get("Explosive atmosphere")}
    book = workbook([filled(row | own, ratio=choice.ratio, **more)])
    (offer,) = gearpick.offers(job["scenario"], ["a.xlsx"], files={"a.xlsx": book}).offers
    assert offer.can_be_taken, offer.questions


@pytest.fixture
def job(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    offers = [OFFER, OFFER | {"supplier": "Bolt", "code": "B 3", "price": 700, "rated_torque": 500}]
    (tmp_path / "job.yaml").write_text(yaml.safe_dump(BELT | {"offers": offers}))
    return "job.yaml"


def test_the_command_keeps_the_contract(run, job):
    answer = run("offers", job, "--json")
    found = json.loads(answer.out)["offers"]
    assert answer.code == 0 and [(one["verdict"], one["price"]) for one in found] == [("pass", 1000), ("fail", 700)]
    assert {"file", "drive", "checks"} <= set(found[0])
    assert run("offers", job, "--set", "load.torque=700").code == 1


def test_a_taken_offer_is_the_drive_of_every_command(run, job):
    assert run("offers", job, "--take", "acme", "--save", "taken.yaml").code == 0
    assert gearpick.select("taken.yaml").choice.designation == "Acme K 57"
    assert [one.is_taken for one in gearpick.offers("taken.yaml").offers] == [True, False]
    assert "Acme K 57" in run("sweep", "taken.yaml", "--vary", "load.torque=300,400").out
    assert run("report", "taken.yaml", "-o", "r.html").code == 0 and run("report", "--verify", "r.html").code == 0
    assert gearpick.select("taken.yaml", changes={"load.torque": 700}).choice is None


def test_an_offer_that_does_not_pass_cannot_be_taken(run, job, tmp_path):
    answer = run("offers", job, "--take", "bolt", "--save", "taken.yaml")
    assert answer.code == 2 and "fails" in answer.err and not (tmp_path / "taken.yaml").exists()


@settings(max_examples=12)
@given(st.randoms(use_true_random=True))
def test_the_cheapest_mix_is_that_of_brute_force(random):
    charge, axes, passing = random.choice([0, 150, 400, 2000]), [], []
    for name in "abc":
        quantity, ratings = random.choice([1, 1, 3]), [900, *random.choices([900, 900, 500], k=2)]
        random.shuffle(ratings)
        offers = [
            OFFER | {"supplier": supplier, "code": name, "rated_torque": rating, "price": random.randrange(800, 1200)}
            for supplier, rating in zip(("Acme", "Bolt", "Cog"), ratings, strict=True)
        ]
        axes.append({"name": name, "quantity": quantity, "scenario": BELT | {"offers": offers}})
        passing.append([(one["supplier"], one["price"] * quantity) for one in offers if one["rated_torque"] > 600])
    totals = [sum(one[1] for one in mix) + charge * (len(dict(mix)) - 1) for mix in product(*passing)]
    plan = gearpick.plan({"axes": axes, "supplier_cost": charge})
    assert (plan.status, plan.total_cost, plan.currency) == ("optimal", min(totals), "EUR")


def test_two_currencies_are_never_summed():
    offers = [OFFER, OFFER, OFFER | {"supplier": "Bolt", "currency": "USD"}]
    plan = gearpick.plan(
        {"axes": [{"name": f"a{n}", "scenario": BELT | {"offers": [one]}} for n, one in enumerate(offers)]}
    )
    assert (plan.total_cost, plan.priced_cost, plan.unpriced) == (None, 2000, ("a2",))
    assert "Bolt K 57 (USD)" in " ".join(plan.warnings)


LIFT = {"load": {"torque": 300, "speed": 50}, "duty": {"hoist": True}}
DUSTY = BELT | {"require": {"atex": "II 3D T135"}}


@pytest.mark.parametrize(
    ("job", "changes", "verdict"),
    [
        (LIFT, {"motor": "2.2 kW 4-pole, brake 25 Nm"}, "pass"),
        (LIFT, {"motor": "2.5 kW 4-pole with brake 25 Nm"}, "pass"),
        (LIFT, {"motor": "2.2 kW 4-pole, brake 5 Nm"}, "fail"),  # the load alone is 300 / 28 = 10.7 Nm
        (LIFT, {"motor": "2.2 kW 4-pole without brake"}, "fail"),
        (LIFT, {"motor": "2,2 kW", "remarks": "ohne Bremse"}, "fail"),
        (BELT, {"motor": "3 kW 4-pole IE3 S1 50/60 Hz, without brake"}, "pass"),
        (BELT, {"motor": "3 kW 4-pole S3 25%"}, "refer"),
        (BELT, {"motor": "3 kW 4-pole 60 Hz"}, "refer"),
        (BELT, {"motor": "3 kW single-phase"}, "refer"),
        (BELT, {"remarks": "derate to 70 % above 30 °C"}, "refer"),
        (BELT, {"remarks": "Painted RAL 7031"}, "pass"),
        (BELT, {"remarks": "Prices net, excl. VAT, ex works. Valid for 30 days."}, "pass"),
        (BELT, {"motor": "SEW DRN100L4, 3 kW, 1455 1/min, 230/400 V 50 Hz, IP55, B5"}, "pass"),
        (BELT, {"motor": "3 kW 4-pole 400/690V"}, "pass"),
        (BELT, {"motor": "3 kW 4-pole 690 V"}, "refer"),
        (BELT, {"motor": "3 kW 4P 3x400V"}, "pass"),
        (BELT, {"motor": "3 kW 4P 3x690V"}, "refer"),
        (BELT, {"motor": "3 kW 1x400V"}, "refer"),
        (BELT, {"motor": "3 kW 4-pole 25% ED"}, "refer"),
        (BELT, {"motor": "3 kW 4-pole, 40 %"}, "refer"),
        (BELT, {"remarks": "Torque stated is the peak value"}, "refer"),
        (BELT, {"remarks": "Rated for 8 h/day"}, "refer"),
        (BELT, {"remarks": "For intermittent duty"}, "refer"),
        (BELT, {"remarks": "Ambient 0 to 20 °C"}, "refer"),
        (BELT, {"remarks": "Price excl. motor"}, "refer"),
        (LIFT, {"motor": "2.2 kW 4-pole", "remarks": "Brake 25 Nm"}, "pass"),
        (LIFT, {"motor": "2.2 kW 4-pole", "remarks": "Brake 5 Nm"}, "fail"),
        (LIFT, {"motor": "2.2 kW 4-pole", "remarks": "Brake optional, +180 EUR"}, "refer"),
        (LIFT, {"motor": "2.2 kW 4-pole", "remarks": "Brake optional, 25 Nm"}, "refer"),
        (BELT | {"environment": {"ambient": -25}}, {"min_ambient": -20}, "fail"),
        (BELT | {"environment": {"ambient": -25}}, {"min_ambient": -30}, "pass"),
        (BELT | {"require": {"stainless": True}}, {"remarks": "Aluminium housing"}, "fail"),
        (BELT | {"require": {"stainless": True}}, {"remarks": "Stainless 316"}, "refer"),
        (BELT | {"require": {"protection": "IP69K"}}, {"remarks": "IP55"}, "fail"),
        (BELT | {"require": {"food_grade_oil": True}}, {"remarks": "mineral oil"}, "fail"),
        (BELT, {"position": "vertical, M4"}, "refer"),
        (BELT, {"position": "M1"}, "pass"),
        (BELT | {"mounting": {"position": "output-down"}}, {"position": "V1"}, "pass"),
        (DUSTY, {"atex": "II 2GD T4"}, "pass"),
        (DUSTY, {"atex": "II 2G T4"}, "fail"),
        (DUSTY, {"atex_category": 2, "atex_temperature": 135}, "unknown"),
        (BELT | {"require": {"reserve": "15 %"}}, {"thermal_power": 2.4, "rated_torque": 1200}, "fail"),  # 2.3 kW of it
    ],
)
def test_nothing_that_a_supplier_says_is_ignored(job, changes, verdict):
    assert checked(job, **changes).verdict == verdict


def test_a_plan_repeats_the_remarks_of_what_it_buys_and_warns_of_a_changed_offer(run, tmp_path):
    taken = OFFER | {"remarks": "Painted RAL 7031"}
    pin = checked(**taken).to_dict()["pin"]
    (path := tmp_path / "job.yaml").write_text(yaml.safe_dump(BELT | {"pin": pin, "offers": [taken | {"price": 1600}]}))
    answer = run("plan", path)
    assert "Acme adds: Painted RAL 7031" in answer.out and "also offered with other figures" in answer.err


def test_neither_a_filled_enquiry_nor_a_revision_is_written_over(run, job, tmp_path):
    (book := tmp_path / "e.xlsx").write_bytes(before := workbook([filled(enquiry_rows(BELT)[0], price=100)]))
    assert run("enquiry", job, "-o", book).code == 2 and book.read_bytes() == before
    assert [run("enquiry", job, "-o", "new.xlsx").code for _ in range(2)] == [0, 0]
    assert [run("plan", job, "--freeze", "a.yaml", "--set", f"load.torque={one}").code for one in (400, 400, 300)] == [
        0,
        0,
        2,
    ]


def test_the_margin_is_that_of_what_is_offered():
    """The motor's torque through the gears, against their rating. The typical resistor is at 99 %."""
    offer = checked(LIFT | {"motor": {"supply": "inverter"}}, motor="4 kW 4-pole")
    assert offer.margin == pytest.approx(1 - 4 * 9550 / 1440 * 28 * 0.94 / 900, abs=0.005)
    assert reason_words(offer).startswith("Tightest is service factor")


@pytest.mark.parametrize(("motor", "brake"), [("2.2 kW 4-pole, brake 25 Nm", 0), ("none", 150)])
def test_an_offered_motor_comes_with_its_brake(motor, brake):
    prices = b"code,price\n2.2 kW 4-pole,200\nTYP-BRAKE 32,150\n"
    axis = {"name": "lift", "scenario": LIFT | {"offers": [OFFER | {"motor": motor}]}}
    plan = gearpick.plan({"prices": "p.csv", "axes": [axis]}, files={"p.csv": prices})
    (line,) = [one for one in plan.other_parts if one.kind == "brake"]
    assert (line.total, "part of the offer of Acme" in line.details) == (brake, not brake)
    assert plan.total_cost == 1000 + (200 + brake if brake else 0)
