"""Typical classes: every plant job gets an estimate, and an estimate is never passed off as a product."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gearpick

CONVEYOR = {"load": {"torque": 300, "speed": 40}, "duty": {"application": "belt conveyor", "hours_per_day": 16}}


def limit(candidate, rule):
    return next(check.limit for check in candidate.checks if check.rule == rule)


def test_every_point_of_the_plant_grid_has_an_estimate():
    grid = [(t, n) for t in (50, 120, 300, 700, 1600, 4000, 9000, 20000) for n in (5, 10, 20, 40, 70, 120)]
    table = "torque,speed\n" + "\n".join(f"{torque},{speed}" for torque, speed in grid)
    rows = gearpick.batch("grid.csv", files={"grid.csv": table.encode()}).rows
    assert len(rows) == 48 and all(row.estimate and row.estimate.typical for row in rows)
    for row, (torque, speed) in list(zip(rows, grid, strict=True))[::11]:
        first = gearpick.select({"load": {"torque": torque, "speed": speed}}, "scan").estimates[0]
        assert (first.designation, first.motor) == (row.estimate.designation, row.estimate.motor)


@pytest.mark.parametrize(("torque", "speed"), [(1, 140), (400_000, 5), (300_000, 20)])
def test_the_ends_of_the_range(torque, speed):
    first = gearpick.select({"load": {"torque": torque, "speed": speed}}, "scan").estimates[0]
    assert first.verdict == "pass" and limit(first, "rated-torque") >= torque


@given(st.floats(1.5, 4.3), st.floats(5, 150), st.sampled_from("ABC"))
def test_an_estimate_carries_its_job(magnitude, speed, load_class):
    torque = 10**magnitude
    result = gearpick.select({"load": {"torque": torque, "speed": speed}, "duty": {"load_class": load_class}}, "scan")
    assert result.estimates and not (result.best and result.best.typical)
    for one in result.estimates:
        assert one.typical and one.maker is None and "typical" in one.designation.lower()
        assert abs(one.output_speed - speed) <= 0.1001 * speed and limit(one, "rated-torque") >= torque
        assert one.motor is None or one.motor_power >= torque * one.output_speed / (9550 * one.efficiency) * 0.9999


def test_the_conveyor_gets_a_helical_unit_and_the_exit_code_stays(run, tmp_path):
    # 300 Nm × 39.4 rpm / (9550 × 0.94) = 1.32 kW, so 1.5 kW; class B for 16 h asks for 1.5 × 300 = 450 Nm.
    (path := tmp_path / "job.json").write_text(json.dumps(CONVEYOR))
    done = run("select", path, "--json")
    answer = json.loads(done.out)
    first = answer["estimates"][0]
    assert (done.code, answer["best"], first["kind"], first["motor_power"]) == (1, None, "inline helical", 1.5)
    assert next(check["demand"] for check in first["checks"] if check["rule"] == "rated-torque") == 450
    text = run("select", path).out
    assert (
        text.index("The inline helical is the cheapest") < text.index("nobody's product") < text.index("catalogue add")
    )


def test_a_precision_gear_comes_after_the_estimates_and_is_named(run):
    done = run("select", "--torque", 55, "--speed", 47)
    assert done.code == 0 and done.out.index("Gearbox  Typical") < done.out.index("MTA") < done.out.index(
        "Few would buy"
    )


def test_a_catalogue_unit_that_suits_leads_with_its_maker_and_kind(run):
    out = run("select", "--torque", 25, "--speed", 47).out
    assert "Gearbox  CL 040 U 30 63 B14" in out and "Transtecno worm" in out and "nobody's product" not in out


@pytest.mark.parametrize(
    "scenario",
    [
        CONVEYOR | {"choose": {"series": "CL"}},
        {"cycle": [{"time": 1, "speed": 100, "torque": 30}, {"time": 2}], "motor": {"from": "servo"}},
    ],
)
def test_no_estimates_for_a_named_series_or_a_servo(scenario):
    assert gearpick.select(scenario, "scan").estimates == ()


def test_a_named_class_is_searched_as_any_series():
    scenario = CONVEYOR | {"choose": {"series": "TYP-BEVEL"}}
    found = {gearpick.select(scenario, engine).best.designation for engine in ("cpsat", "scan", "csp")}
    ((_, winner),) = gearpick.sweep(scenario, {"load.torque": [300]}).points()
    assert found == {winner.designation} and winner.series == "TYP-BEVEL"
    machine = {"prices": "p.csv", "axes": [{"name": "a", "scenario": scenario}]}
    prices = b"series,motor,price\nTYP-BEVEL,,700\n,1.5 kW 4-pole,200\n"
    assert gearpick.plan(machine, files={"p.csv": prices}).total_cost == 900


def test_heat_brings_a_cooler_and_not_a_much_larger_unit():
    # 20,000 Nm at 120 rpm is 251 kW, of which about 6 kW is lost: several times what such a housing sheds.
    heavy = gearpick.select({"load": {"torque": 20000, "speed": 120}}, "scan").estimates[0]
    assert "it needs an oil cooler" in heavy.caveats and limit(heavy, "rated-torque") < 2 * 20000


def test_the_yearly_cost_counts_the_gearbox_and_the_motor():
    energy = {"hours_per_year": 4000, "price_per_kwh": 0.2}
    first = gearpick.select(CONVEYOR | {"energy": energy}, "scan").estimates[0]
    needed = 300 * first.output_speed / (9550 * 0.94)
    motor = 1.5 * (1 / 0.853 - 1) * (0.35 + 0.65 * (needed / 1.5) ** 2)  # IE3 is 85.3 % at 1.5 kW
    # A tenth of the loss at the rated torque stays at no load.
    idle = 0.1 * 0.06 * (limit(first, "rated-torque") - 300) * first.output_speed / 9550
    assert first.yearly_energy_cost == pytest.approx((needed * 0.06 + idle + motor) * 4000 * 0.2, rel=1e-3)


def test_sixty_hertz_takes_nema_motors():
    # 1.32 kW is 1.77 hp, so 2 hp.
    first = gearpick.select(CONVEYOR | {"motor": {"frequency": 60}}, "scan").estimates[0]
    assert (first.motor, first.motor_frame) == ("2 hp 4-pole", "145TC")


def test_a_report_shows_the_estimates_and_verifies(run, tmp_path):
    (path := tmp_path / "job.json").write_text(json.dumps(CONVEYOR))
    assert run("report", path, "-o", report := tmp_path / "r.html").code == 0
    page = report.read_text(encoding="utf-8")
    assert page.index("Typical inline helical") < page.index("<h2>Checks") < page.index("TYP-BEVEL")
    assert run("report", "--verify", report).code == 0
