"""The scenarios, catalogues, rules, prices and machines that a release read keep their meaning.

The files in format_1/ and stored_79c4d3f/ are never edited.
"""

from pathlib import Path

import pytest
from running import FIRST, GIVEN

import gearpick
from quoting import filled, rows_of, workbook


def test_a_scenario_with_its_prices_and_rules():
    # CL 040 i=30 is rated 48 Nm. The house rule asks for 20 × 1.2 = 24 Nm; the list has 140 + 60.
    result = gearpick.select(FIRST / "scenario.yaml")
    assert isinstance(result, gearpick.Selection) and isinstance(result.best, gearpick.Candidate)
    margin = next(check for check in result.best.checks if check.rule == "house-margin")
    assert (result.best.label, result.best.price, margin.demand, margin.limit) == ("CL 040 i=30", 200, 24, 48)


@pytest.mark.parametrize("catalogue", ["imported.yaml", "table.csv"])
def test_an_imported_catalogue_and_its_table_under_a_method_that_extends_common(catalogue):
    # 45 Nm at 47 rpm takes 45 × 46.7 / (9550 × 0.7) = 0.31 kW. Size 40 is rated 40 Nm, and size 50 is rated 85 Nm.
    scenario = {
        "load": {"torque": 45, "speed": 47},
        "motor": {"from": FIRST / "motors.csv"},
        "choose": {"series": "AB"},
        **{"catalogues": FIRST / catalogue, "rules": FIRST / "method.yaml"},
    }
    best = gearpick.select(scenario).best
    assert (best.label, best.motor) == ("AB 50 i=30", "M 370")
    assert next(check.limit for check in best.checks if check.rule == "rated-torque") == 85


def test_a_machine():
    # Two of CL 040 with 0.18 kW at 200, and the light axis shares them rather than add two variants at 100.
    plan = gearpick.plan(FIRST / "machine.yaml")
    assert (plan.status, plan.purchase_cost, len(plan.parts)) == ("optimal", 600, 2)


def test_a_catalogue_with_options_under_a_method_with_ranges_covers_and_means():
    result = gearpick.select(GIVEN / "indexer.yaml", "scan")
    best = result.best
    checks = {one.rule: one for one in best.checks}
    # 2400 N needs the reinforced bearings, whose code is marked; output-down is V5.
    assert (best.designation, best.maker, best.code_mark) == ("TV60-30-71B5-R V5", "Tarvis", "inferred")
    rated = 100 * (1.0 + 0.8) / 2  # 30 °C is halfway along the method's table
    cubic_mean = ((40**3 * 10 + 20**3 * 30) / 40) ** (1 / 3)
    figures = {"radial-load": (2400, 2600), "wear": (cubic_mean, rated), "wheel": (40, 1.5 * rated)}
    for rule, sides in (figures | {"seal-speed": (46 * 30, 3000)}).items():
        assert (checks[rule].demand, checks[rule].limit) == pytest.approx(sides), rule
    assert (checks["wheel"].rating, checks["paint"].status, checks["stated-keys"].status) == ("peak", "skipped", "pass")
    assert "critical-use" not in checks and "paint" not in best.to_dict()["unchecked"]
    assert "the wheel is estimated" in best.caveats and "The seal takes 3000 rpm." in best.results
    assert "Tarvis asks for the cycle with the order." in best.notes and "Take out the transport plug." in best.fitting
    assert {"a usual wheel", "a bronze wheel"} <= set(result.assumptions)


@pytest.mark.parametrize(
    ("speed", "words", "advice"),
    [(110, "turns at 3300 rpm, and the seal takes 3000 rpm", True), (2, "turns too slowly", False)],
)
def test_a_broken_rule_keeps_its_own_words(speed, words, advice):
    changes = {"cycle.0.speed": speed, "cycle.1.speed": speed}
    unit = gearpick.audit(GIVEN / "indexer.yaml", "TV 60 30", changes=changes).units[0].candidate
    check = next(one for one in unit.checks if one.rule == "seal-speed")
    assert (check.status, check.comparison, "Ask Tarvis" in (check.note or "")) == ("fail", words, advice)


def test_an_enquiry_of_the_second_release_is_read_back(tmp_path):
    stored = Path(__file__).parent / "stored_79c4d3f"
    mixer, sieve = rows_of(stored / "enquiry.xlsx")
    offer = {"code": "W 50", "ratio": 30, "rated_torque": "120 Nm", "price": "210,50", "radial_load": 900}
    offer |= {"motor": "0,18 kW"}
    (book := tmp_path / "acme.xlsx").write_bytes(workbook([mixer, filled(sieve, **offer)]))
    (found,) = gearpick.offers(stored / "given" / "bakery.yaml", [book]).offers
    assert (found.drive, found.verdict, found.price) == ("Sieve", "pass", 210.5)
