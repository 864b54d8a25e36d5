"""Margins that do not stack, the kind that suits a job, and what the losses cost."""

import math

import pytest

import gearpick

RAMPED = [
    {"time": 0.5, "speed": 0, "end_speed": 36, "torque": 400},
    {"time": 12, "speed": 36, "torque": 250},
    {"time": 0.5, "speed": 36, "end_speed": 0, "torque": 100},
    {"time": 5},
]
INVERTER = {"supply": "inverter"}


def checks(unit, **job):
    return {one.rule: one for one in gearpick.audit(job, unit).units[0].candidate.checks}


def choice(**job):
    return gearpick.select(job, "scan").choice


def test_the_service_factor_is_on_the_running_torque_and_the_peak_is_bare():
    duty = {"load_class": "B", "hours_per_day": 16}
    found = checks("TYP-HELICAL 450 40", cycle=RAMPED, motor=INVERTER, duty=duty)
    mean = ((9 * 400**3 + 432 * 250**3 + 9 * 100**3) / 450) ** (1 / 3)
    assert (found["rated-torque"].demand, found["peak-torque"].demand) == pytest.approx((1.5 * mean, 400))


def test_a_makers_own_series_keeps_its_printed_method():
    cycle = [{**row, "torque": row.get("torque", 0) / 20} if "speed" in row else row for row in RAMPED]
    found = checks("CL 040 40", cycle=cycle, motor=INVERTER, duty={"load_class": "B", "hours_per_day": 16})
    assert found["rated-torque"].demand == pytest.approx(1.8 * 20)  # 200 starts an hour


@pytest.mark.parametrize(("stated", "factor"), [(1.1, 1.4), (1.8, 1.8)])
def test_reversing_and_the_service_factor_do_not_multiply(stated, factor):
    duty = {"service_factor": stated, "reversing": True}
    found = checks("TYP-HELICAL 450 40", load={"torque": 100, "speed": 36}, duty=duty)
    assert found["rated-torque"].demand == pytest.approx(100 * factor)


@pytest.mark.parametrize(("speed", "factor"), [(0.1, 1.15), (0.5, 1.3), (1.5, 1.6)])
def test_a_hoists_peak_takes_the_dynamic_factor(speed, factor):
    hoist = {"kind": "hoist", "mass": 1000, "diameter": 400, "supported": True}
    found = choice(mechanism=hoist, move={"speed": f"{speed} m/s"}, motor=INVERTER, choose={"series": ["TYP-HELICAL"]})
    peak = next(one.demand for one in found.checks if one.rule == "peak-torque")
    assert peak >= factor * 1000 * 9.80665 * 0.2 * (1 - 1e-6)


def test_a_torque_limit_counts_as_a_peak():
    found = checks("TYP-HELICAL 450 40", load={"torque": 100, "speed": 36}, motor={"torque_limit": 14})
    assert (found["peak-torque"].status, found["peak-torque"].demand) == ("refer", pytest.approx(14 * 40 * 0.94))


@pytest.mark.parametrize(("starts", "demand"), [(2, 600 / 1.5), (30, 600)])
def test_only_a_rare_start_may_use_the_emergency_rating(starts, demand):
    load = {"torque": 200, "speed": 36, "starting_torque": 600}
    found = checks("TYP-HELICAL 600 40", load=load, duty={"starts_per_hour": starts})
    assert found["peak-torque"].demand == pytest.approx(demand)


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"application": "hoist", "mechanism_group": "M6"}, 1.3),
        ({"application": "hoist", "mechanism_group": "2m"}, 1.1),
        ({"application": "crane travel", "mechanism_group": "M5"}, 1.5),
        ({"application": "hoist", "mechanism_group": "M5", "service_factor": 1.6}, 1.6),
        ({"application": "hoist", "mechanism_group": "M3", "load_class": "C"}, 1.8),  # Transtecno's, for 150 starts
    ],
)
def test_a_cranes_group_gives_its_factor_and_lowers_none(duty, factor):
    found = checks("TYP-HELICAL 1550 50", load={"torque": 500, "speed": 29}, duty=duty, motor=INVERTER)
    assert found["rated-torque"].demand == pytest.approx(500 * factor)


@pytest.mark.parametrize(("stated", "starts"), [(None, 300), (20, 300), (400, 400)])
def test_a_cranes_group_gives_its_starts(stated, starts):
    duty = {"application": "hoist", "mechanism_group": "M6", "starts_per_hour": stated}
    job = {"load": {"torque": 500, "speed": 29}, "duty": duty}
    assert checks("TYP-HELICAL 1550 50", **job, motor={"supply": "mains"})["motor-starts"].demand == starts
    assert choice(**job).supply == "inverter"


def test_no_motor_grows_to_lower_a_ratio_of_inertias():
    load = {"torque": 100, "speed": 29, "inertia": "300 kg m2"}  # 0.32 kW; 0.12 kg m2 at the motor
    free, mains = (choice(load=load, motor=motor) for motor in ({}, {"supply": "mains"}))
    assert (free.supply, free.verdict) == ("inverter", "pass") and free.motor_power <= 0.55
    assert any("too much for direct starts" in text for text in free.watch)
    assert mains.motor_power <= 0.55 and "inverter or a soft starter" in " ".join(mains.conditions)


def test_where_the_smallest_motor_can_break_the_gearbox_a_limiter_is_offered():
    found = choice(load={"torque": 100, "speed": 1})
    assert found.motor_power == 0.06 and float(found.size) <= 300
    assert any("torque limiter" in text for text in found.watch)


def test_no_worm_leads_where_the_load_must_coast_unless_it_is_to_lock():
    job = {"load": {"torque": 20, "speed": 18}, "duty": {"application": "crane travel"}}
    assert "worm" not in choice(**job).kind
    assert "worm" in choice(**job, require={"self_locking": True}).kind


def test_an_elevator_takes_a_shaft_mounted_unit_with_a_backstop_and_a_lift_a_brake():
    load = {"torque": 900, "speed": 60}
    elevator, lift = (choice(load=load, duty={"application": name}) for name in ("bucket elevator", "lift"))
    held = next(one for one in elevator.checks if one.rule == "backstop")
    assert (elevator.series, elevator.brake_torque, held.status, held.demand) == ("TYP-PARALLEL", None, "pass", 900)
    assert lift.brake_torque >= 2 * 900 / lift.ratio


def test_a_fixed_ratio_is_held():
    found = choice(load={"torque": 200, "speed": 60}, motor=INVERTER, require={"ratio": 40})
    assert (found.ratio, found.output_speed) == (40, 60)


def test_the_rule_that_forces_twice_the_need_is_named():
    helical = {"series": ["TYP-HELICAL"]}
    overhung = choice(load={"torque": 100, "speed": 36, "radial": 9000}, choose=helical)
    assert any("twice the rating" in text and "radial load" in text for text in overhung.watch)
    assert any("outboard bearing" in text for text in overhung.watch)
    sticky = choice(load={"torque": 100, "speed": 36, "starting_torque": 700}, choose=helical)
    assert any("twice the power" in text and "starting torque" in text for text in sticky.watch)
    assert not any("twice" in text for text in choice(load={"torque": 300, "speed": 36}, choose=helical).watch)


def loss(motor, **duty):
    job = {"load": {"torque": 600, "speed": 28}, "motor": {"power": 2.2, "speed": 1400, **motor}, "duty": duty}
    return gearpick.select(job | {"pin": "TYP-HELICAL 820 50"}, "scan").choice.power_loss


def test_the_losses_of_gearbox_motor_and_inverter_over_the_hours_of_use():
    power = 600 * 28 / 9550 / 0.94
    gearbox = 0.06 * power + 0.1 * 0.06 * (820 - 600) * 28 / 9550

    def motor(efficiency):
        return 2.2 * (1 / efficiency - 1) * (0.35 + 0.65 * (power / 2.2) ** 2)

    x = math.log10(2.2)
    ie4 = (0.2412 * x**3 - 2.3608 * x**2 + 8.446 * x + 86.8321) / 100  # IEC 60034-30-1
    assert loss({}) == pytest.approx(gearbox + motor(0.867))
    assert loss({"efficiency_class": "IE4"}) == pytest.approx(gearbox + motor(ie4), rel=0.04)
    assert loss({}, minutes_per_hour=15) == pytest.approx(loss({}) / 4)
    assert loss(INVERTER) == pytest.approx(loss({}) + 0.025 * power)


def test_a_travel_drive_that_states_no_ramp_is_sized_for_a_usual_one():
    job = {"load": {"torque": 80, "speed": 50, "inertia": "100 kg m2"}, "duty": {"application": "crane travel"}}
    assert choice(**job).brake_torque  # or it would roll on in a power cut
    found = {one.rule: one for one in choice(**job, motor={"brake": False}).checks}
    assert found["peak-torque"].demand == pytest.approx(80 + 100 * 50 * math.pi / 30 / 5, rel=1e-4)
    assert found["ramp-time"].demand <= 5


def test_a_generic_servo_stays_within_its_rated_power_at_the_top_speed():
    winding = [
        {"time": 1.5, "speed": 0, "end_speed": 150, "torque": 75},
        {"time": 20, "speed": 150, "torque": 55},
        {"time": 1.5, "speed": 150, "end_speed": 0, "torque": 35},
        {"time": 10},
    ]
    rms = math.sqrt((1.5 * 75**2 + 20 * 55**2 + 1.5 * 35**2) / 33)
    assert choice(cycle=winding, motor={"from": "servo"}).motor_power * 0.94 >= rms * 150 / 9550


def test_a_small_servo_job_is_not_given_a_makers_gear_of_several_times_its_need():
    pushing = {"kind": "belt", "mass": 12, "diameter": 63.66, "friction": 0.2, "supported": True}
    move = {"distance": "600 mm", "time": 0.7, "pause": 0.5, "out_and_back": True}
    found = gearpick.select({"mechanism": pushing, "move": move, "motor": {"from": "servo"}}, "scan")
    assert found.choice.series == "TYP-PLANETARY"  # the peak is 3 Nm, and the smallest MTA is rated for 36 Nm or more
    assert found.best.series in ("MTA", "HTA")


def test_a_winder_says_that_its_law_is_assumed():
    job = {"load": {"torque": 200, "speed": 60, "min_speed": 20}, "duty": {"application": "winder"}}
    assert any("600 Nm at 20 rpm" in line for line in choice(**job).watch)
    job["load"]["law"] = "constant-power"
    assert not any("constant power" in line for line in choice(**job).watch)


def test_a_hoist_with_only_a_ramp_starts_as_often_as_such_machines_do():
    job = {
        "mechanism": {"kind": "hoist", "mass": 1000, "diameter": 250},
        "move": {"speed": "8 m/min", "acceleration": "0.15 m/s2"},
        "motor": {"speed": 1440, "power": 2.2, "supply": "inverter"},
    }
    unsaid, often, seldom = (
        checks("TYP-HELICAL 2200 140", **job, duty=duty)
        for duty in ({}, {"starts_per_hour": 90}, {"starts_per_hour": 10})
    )
    assert unsaid["motor-ramps"].demand == often["motor-ramps"].demand != seldom["motor-ramps"].demand


@pytest.mark.parametrize(
    ("duty", "share"),
    [({}, 0.05), ({"minutes_per_hour": 30}, 0.5), ({"starts_per_hour": 180}, 0.25), ({"mechanism_group": "M5"}, 0.4)],
    ids=str,
)
def test_a_duty_with_more_running_than_its_cycle_heats_the_motor(duty, share):
    cycle = [{"time": 5, "speed": 29, "torque": 500}, {"time": 95}]
    motor = {"speed": 1450, "power": 2.2, "supply": "inverter", "forced_cooling": True}
    found = checks("TYP-HELICAL 1550 50", cycle=cycle, motor=motor, duty=duty)
    assert found["motor-rms-torque"].demand == pytest.approx(500 / (50 * 0.94) * math.sqrt(share), rel=1e-3)


def test_87_hz_gains_nothing_on_230_volts():
    job = {"load": {"torque": 300, "speed": 100}, "require": {"ratio": 25}}
    raised, flat = (choice(**job, motor={"base_frequency": 87, "voltage": volts}) for volts in (400, 230))
    assert raised.motor_power < 300 * 100 / 9550 < flat.motor_power


def test_a_downhill_belt_on_the_mains_runs_above_the_fields_speed():
    belt = {"kind": "conveyor", "mass": 2000, "diameter": 200, "friction": 0.05, "incline": "-25 %", "supported": True}
    job = {"mechanism": belt, "move": {"speed": "30 m/min"}, "motor": {"speed": 1445, "power": 3, "brake": True}}
    asked = 30 / (0.2 * math.pi)
    found = checks("TYP-HELICAL 1550 28", **job)["output-speed"]
    assert (found.status, found.demand) == ("fail", pytest.approx(1555 / 28 / asked - 1, rel=1e-3))


def test_a_soft_started_car_is_not_given_a_heavy_rotor_to_spare_its_wheels():
    car = {"kind": "vehicle", "mass": 3000, "diameter": 250, "friction": 0.01}
    motor = {"count": 2, "supply": "soft-starter"}
    found = choice(mechanism=car, move={"speed": "40 m/min", "payload": 10_000}, motor=motor)
    assert found.motor_power <= 1.5  # 13 t × 0.01 × 9.81 × 0.67 m/s is 0.43 kW a drive
    assert any("soft starter limit" in line for line in found.results)
    assert any("rolls on" in line for line in found.watch)


def test_the_answer_gives_the_yearly_cost_of_its_losses():
    found = choice(load={"torque": 300, "speed": 40}, energy={"hours_per_year": 4000, "price_per_kwh": 0.2})
    assert any(f"costs {round(found.power_loss * 4000 * 0.2)} a year" in line for line in found.results)


STOPPING = [
    {"time": 1, "speed": 0, "end_speed": 50, "torque": 150},
    {"time": 60, "speed": 50, "torque": 100},
    {"time": 1, "speed": 50, "end_speed": 0, "torque": -80},
    {"time": 120},
]


def test_stops_on_the_mains_take_a_brake():
    assert choice(cycle=STOPPING, motor={"supply": "mains"}).brake_torque
    without = choice(cycle=STOPPING, motor={"supply": "mains", "brake": False})
    assert without.verdict == "refer" and "cannot keep to the cycle's stops" in without.conditions[0]
    assert choice(cycle=STOPPING, motor={"supply": "inverter"}).brake_torque is None


@pytest.mark.parametrize(
    ("load", "require", "share"), [({}, {}, 0.5), ({"radial": 100}, {}, 0.2), ({}, {"output": "hollow"}, 0.2)]
)
def test_a_bevel_unit_takes_more_thrust_on_a_solid_shaft_with_no_radial_load(load, require, share):
    job = {"load": {"torque": 100, "speed": 11.2, "axial": 500} | load, "motor": {"speed": 1400}, "require": require}
    checks = gearpick.audit(job, "TYP-BEVEL 820 125").units[0].candidate.checks
    assert next(one.limit for one in checks if one.rule == "axial-load") == pytest.approx(share * 10_000)


def test_a_slope_that_no_wheel_climbs_is_shown_on_a_drive_of_a_likely_size():
    # 2000 kg × 9.81 × 0.129 × 1 m/s = 2.5 kW
    job = {"mechanism": {"kind": "vehicle", "mass": 2000, "diameter": 200, "friction": 0.01, "incline": "12 %"}}
    found = gearpick.select(job | {"move": {"speed": "1 m/s"}, "motor": INVERTER}, "scan")
    assert found.choice is None and all(one.candidate.motor_power <= 7.5 for one in found.reasons.nearest[:3])
