"""Inverters by their currents, and braking resistors."""

import math

import pytest
from fitting import HOIST, MOTOR, RATED, check, choice, figure, on_gh, part
from hypothesis import given
from hypothesis import strategies as st

import gearpick

LIGHT = {"torque": 100, "speed": 145}
SERVO = {
    "speed": 3000,
    "rated_torque": 2.4,
    "peak_torque": 8,
    "rated_current": 2,
    "inertia": "1 kg cm2",
    "supply": "servo",
}
COS = 0.83 + 0.01 * (4 - 3) / (30 - 3)


def current(share, pace=1):
    return 8.6 * math.hypot(math.sqrt(1 - COS**2) / pace, COS * share * pace)


def at_output(share):
    return share * RATED * 10 * 0.95


@pytest.mark.parametrize(
    ("job", "kinds"),
    [
        ({"load": {"torque": 300, "speed": 47}}, []),
        ({"load": {"torque": 300, "speed": 47}, "motor": {"supply": "soft-starter"}}, []),
        ({"load": {"torque": 20, "speed": 47, "min_speed": 20}, "motor": {"speed": 1400}}, []),  # bare
        ({"load": {"torque": 300, "speed": 47}, "motor": {"supply": "inverter"}}, ["inverter"]),
        ({"load": {"torque": 300, "speed": 47}, "parts": {"inverter": True}}, ["inverter"]),
        ({"load": {"power": 9.5, "speed": 480, "min_speed": 100}, "duty": {"application": "fan"}}, ["inverter"]),
        (HOIST, ["inverter", "resistor", "brake"]),
        (HOIST | {"motor": {"supply": "mains"}, "duty": {}}, ["brake"]),
        (
            {
                "mechanism": {"kind": "vehicle", "mass": 1200, "diameter": 200, "friction": 0.02},
                "move": {"speed": "1.5 m/s", "acceleration": 0.5},
                "motor": {"count": 2, "supply": "dc", "voltage": 48},
            },
            [],
        ),
        (
            {
                "mechanism": {"kind": "lead-screw", "efficiency": 0.3, "incline": 90, "lead": 6, "mass": 1000},
                "move": {"speed": "10 mm/s", "accelerate": 0.5, "distance": 500, "out_and_back": True, "pause": 120},
                "motor": {"supply": "inverter"},
            },
            ["inverter", "brake"],  # it locks itself, so nothing comes back
        ),
    ],
)
def test_a_job_has_the_parts_that_it_needs_and_no_others(job, kinds):
    assert [one.kind for one in choice(job).parts] == kinds


def test_abbs_example_of_deratings():
    # ACH580 manual, p. 172: 12.0 A at 8 kHz, with a factor of 0.7, takes 17.2 A; at 1500 m, 17.2 / 0.95 = 18.1 A.
    files = {
        "house.yaml": "values: {inverter.other_derating: 0.7}",
        "list.csv": "code,current\nA,17\nB,18\nC,18.1\nD,25",
    }
    job = {"load": LIGHT, "rules": "house.yaml", "parts": {"inverter": {"from": "list.csv"}}}
    motor = MOTOR | {"rated_current": 12}
    assert part(on_gh(motor=motor, files=files, **job), "inverter").code == "B"
    assert part(on_gh(motor=motor, files=files, environment={"altitude": 1500}, **job), "inverter").code == "C"


@pytest.mark.parametrize(("environment", "share"), [({}, 1), ({"ambient": 45}, 0.9), ({"cabinet": 50}, 0.8)])
def test_a_warm_cabinet_derates(environment, share):
    unit = on_gh(load=LIGHT, environment=environment)
    found = check(unit, "inverter-current")
    assert (found.demand, found.limit) == pytest.approx((8.6, share * part(unit, "inverter").figures["rated_current"]))


@pytest.mark.parametrize(("share", "pace"), [(1.4, 1), (0.9, 1.5)])
def test_the_peak_current_follows_the_torque_and_the_field(share, pace):
    unit = on_gh(load={"torque": 20, "peak_torque": at_output(share), "speed": 145 * pace})
    assert check(unit, "inverter-peak").demand == pytest.approx(current(share, pace))


@pytest.mark.parametrize(("seconds", "rated"), [(30, 9.2), (240, 13)])
def test_a_long_overload_takes_a_larger_inverter(seconds, rated):
    # 1.45 × rated torque is 11.4 A. For 240 s, 9.2 A with 150 % for 60 s gives 9.2 × √(1 + 1.25 / 4) = 10.5 A.
    cycle = [{"time": seconds, "speed": 145, "torque": at_output(1.45)}, {"time": 900, "speed": 145, "torque": 10}]
    assert current(1.45) == pytest.approx(11.4, abs=0.05)
    assert part(on_gh(cycle=cycle), "inverter").figures["rated_current"] == rated


def test_a_torque_that_is_held_at_rest_counts_more():
    cycle = [{"time": 5, "speed": 145, "torque": 50}, {"time": 5, "speed": 0, "torque": 0.9 * RATED * 10}]
    assert check(on_gh(cycle=cycle), "inverter-current").demand == pytest.approx(1.4 * current(0.9))


def test_87_hz_takes_root_three_times_the_current():
    unit = choice(load={"torque": 300, "speed": 80}, motor={"base_frequency": 87}, choose={"series": ["TYP-HELICAL"]})
    listed = {1.5: 3.34, 2.2: 4.6, 3: 5.9}[unit.motor_power]  # ABB's M3BP
    assert check(unit, "inverter-current").demand == pytest.approx(math.sqrt(3) * listed)


@pytest.mark.parametrize(("seconds", "code"), [(0.3, "S2"), (2, "S4")])
def test_a_servo_drive_that_gives_its_peak_only_briefly(seconds, code):
    # The XC20's: 2 / 7 A and 4 / 12 A, for 400 ms. 6 Nm takes 2 × 6 / 2.4 × 1.12 = 5.6 A.
    listed = "code,rated current,peak current,peak time [ms]\nS1,1.5,5,400\nS2,2,7,400\nS4,4,12,400\nS6,6.3,23,400"
    cycle = [{"time": seconds, "speed": 100, "torque": 6 * 10 * 0.95}, {"time": 30, "speed": 100, "torque": 2}]
    unit = on_gh(motor=SERVO, cycle=cycle, parts={"inverter": {"from": "s.csv"}}, files={"s.csv": listed})
    assert check(unit, "inverter-peak").demand == pytest.approx(5.6)
    assert part(unit, "inverter").code == code


def test_a_peak_rating_that_is_not_listed_gets_no_credit():
    job = {"load": LIGHT | {"peak_torque": at_output(1.4)}, "parts": {"inverter": {"from": "list.csv"}}}
    assert part(on_gh(files={"list.csv": "code,current\nA,9\nB,12"}, **job), "inverter").code == "B"
    assert (
        part(on_gh(files={"list.csv": "code,current,overload [%]\nA,9,150\nB,12,150"}, **job), "inverter").code == "A"
    )


def test_orions_hoist_lowering():
    # 7500 kg × 9.81 × 35 m/min = 42.9 kW; × 0.95 × 0.946 = 38.6 kW, for 17.1 s; Rmax = 780² / 38.6 kW = 15.8 Ω.
    torque, back = 9550 * 42.9 / 29, 42.9 * 0.95 * 0.946
    motor = {"speed": 1450, "power": 55, "efficiency": 0.946, "supply": "inverter"}
    cycle = [{"time": 17.1, "speed": sign * 29, "torque": torque} for sign in (1, -1)] + [{"time": 300}]
    unit = on_gh(50, motor, cycle=cycle)
    assert check(unit, "resistor-peak").limit == pytest.approx(780**2 / (1000 * back))
    duty = 17.1 / 120
    assert check(unit, "resistor-heat").demand == pytest.approx(back * (0.2 + (duty - 0.12) / 0.13 / 7.5), rel=1e-3)
    assert part(unit, "resistor").figures == {"resistance": 15, "rated_power": 10}


@pytest.mark.parametrize(("seconds", "factor"), [(48, 2.2), (30, 3), (120, 1), (2, 9)])
def test_the_worst_two_minutes_rate_a_resistor_and_not_the_mean(seconds, factor):
    # Bonfiglioli's ACT manual: 48 s in 120 s is 40 %, and 120 s is 100 %.
    cycle = [{"time": seconds, "speed": 145, "torque": -200}, {"time": 3000, "speed": 145, "torque": 20}]
    back = 200 * 145 / 9550 * 0.95 * 0.9
    unit = on_gh(motor=MOTOR | {"efficiency": 0.9}, cycle=cycle)
    assert check(unit, "resistor-heat").demand == pytest.approx(back / factor, rel=1e-3)


def test_the_peak_of_a_stop_is_twice_its_mean():
    # Converteam's MV3DB manual: Ppeak = J n Δn / (91.2 tb) W. The gearbox's inertia is taken as the rotor's.
    cycle = [{"time": 2, "speed": 0, "end_speed": 145, "torque": 150}, {"time": 9, "speed": 145, "torque": 0.001}]
    cycle += [{"time": 1, "speed": 145, "end_speed": 0, "torque": -10 * 145 * math.pi / 30}, {"time": 200}]
    inertia = 10 / 10**2 * 0.95 + 2 * 0.01
    assert figure(on_gh(cycle=cycle), "drive.peak_regeneration") == pytest.approx(inertia * 1450**2 / 91_200, rel=1e-3)


def test_a_downhill_belt_brakes_without_pause():
    belt = {"kind": "bulk-conveyor", "capacity": 200, "diameter": 500, "length": "100 m", "lift": "-20 m"}
    unit = choice(mechanism=belt, move={"speed": "2 m/s"}, motor={"supply": "inverter"})
    assert part(unit, "resistor").figures["rated_power"] >= 0.8 * 200 / 3.6 * 9.81 * 20 / 1000


def test_the_chopper_is_the_inverters_own_limit():
    # About 2.3 kW comes back. 780² / 400 Ω is 1.5 kW, and 780² / 100 Ω is 6.1 kW.
    files = {"list.csv": "code,current,overload [%],Rmin\nA,10,150,400\nB,14,150,100"}
    unit = choice(HOIST, parts={"inverter": {"from": "list.csv"}}, files=files)
    assert part(unit, "inverter").code == "B" and part(unit, "resistor").figures["resistance"] >= 100


def test_a_part_that_was_sized_unasked_never_changes_a_verdict():
    job = HOIST | {"environment": {"cabinet": 70}}
    unasked, asked = choice(job), choice(job, parts={"inverter": True})
    assert (unasked.verdict, asked.verdict) == ("pass", "refer")
    assert (unasked.label, unasked.motor) == (asked.label, asked.motor) == (choice(HOIST).label, choice(HOIST).motor)
    for unit in (unasked, asked):
        assert part(unit, "inverter") is None and "at least 8.6 A without pause" in unit.conditions[0]


def test_a_resistor_that_is_left_out_is_named():
    unit = choice(HOIST, parts={"resistor": False})
    assert part(unit, "resistor") is None and any("resistor is left out" in line for line in unit.watch)


@given(st.floats(200, 9000), st.floats(3, 30))
def test_any_hoists_resistor_suits_its_inverter_and_takes_its_load(mass, speed):
    unit = choice(HOIST, mechanism=HOIST["mechanism"] | {"mass": mass}, move={"speed": f"{speed} m/min"})
    inverter, resistor = (part(unit, kind).figures for kind in ("inverter", "resistor"))
    least_back = mass * 9.81 * speed / 60 * unit.efficiency * 0.55
    assert 780 / inverter["rated_current"] <= resistor["resistance"] <= 780**2 / least_back
    assert 1000 * resistor["rated_power"] >= least_back
    assert math.sqrt(3) * 400 * inverter["rated_current"] >= 1000 * unit.motor_power


def test_the_figures_to_ask_for_have_the_reserve_and_the_cabinet():
    unit = on_gh(load=LIGHT, environment={"cabinet": 65}, require={"reserve": "14 %"})
    assert "at least 10 A without pause" in unit.conditions[0] and "65 °C" in unit.conditions[0]  # 8.6 / 0.86


def test_an_inverter_contradicts_the_mains():
    with pytest.raises(gearpick.InputError, match=r"contradicts.*motor\.supply"):
        choice(load=LIGHT, motor={"supply": "mains"}, parts={"inverter": {"pin": "TYP-INVERTER 1.2"}})


def test_a_fan_at_1450_rpm_gets_four_poles():
    unit = choice(load={"torque": 60, "speed": 1450}, duty={"application": "fan"}, motor={"supply": "inverter"})
    assert unit.motor == "11 kW 4-pole"
