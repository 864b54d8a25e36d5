"""Induction motors on an inverter, and loads whose torque goes with their speed."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gearpick

# Invented, strong, and 95 % efficient, so that the motor decides.
RATIOS = (5, 10, 20, 30, 40, 50, 60)
TABLE = "series,size,ratio,input_speed,rated_torque,efficiency,thermal_power\n" + "".join(
    f"GH,1,{ratio},{speed},9000,0.95,90\n" for ratio in RATIOS for speed in (1400, 3000)
)
MOTOR = {"speed": 1450, "power": 4, "supply": "inverter"}
RATED = 9550 * 4 / 1450


def checks(ratio, motor=MOTOR, **job):
    job |= {"motor": motor, "catalogues": ["gh.csv"], "files": {"gh.csv": TABLE}}
    unit = gearpick.audit(job, f"GH 1 {ratio}").units[0].candidate
    return unit, {one.rule: one for one in unit.checks}


def choice(**job):
    return gearpick.select(job, "scan").choice


@given(st.floats(20, 120), st.floats(50, 2000))
def test_the_speed_asked_for_is_met(speed, torque):
    job = {"load": {"torque": torque, "speed": speed}, "motor": {"supply": "inverter"}}
    found = choice(**job, choose={"series": ["TYP-HELICAL"]})
    assert found.output_speed == pytest.approx(speed)
    assert found.motor_power >= torque * speed / 9550 / found.efficiency


@pytest.mark.parametrize(
    ("motor", "top"),
    [
        ({}, 2 * 1450),
        ({"power": 5.5}, 2700),  # frame 132
        ({"power": 30}, 2300),
        ({"power": 110}, 1800),
        ({"speed": 960}, 2 * 960),
        ({"max_frequency": "60 Hz"}, 1450 * 60 / 50),
        ({"max_speed": 1450}, 1450),
    ],
)
def test_the_highest_speed(motor, top):
    assert checks(10, MOTOR | motor, load={"torque": 10, "speed": 100})[1]["motor-speed"].limit == pytest.approx(top)


@pytest.mark.parametrize(
    ("pace", "base", "share"),
    [(1, 50, 1), (1.5, 50, 1 / 1.5), (2, 50, 2.2 / 1.3 / 2**2), (1.7, 87, 1), (2, 87, 1.74 / 2)],
)
def test_the_torque_above_the_base_frequency(pace, base, share):
    unit, found = checks(20, MOTOR | {"base_frequency": base}, load={"torque": 10, "speed": pace * 1450 / 20})
    assert found["motor-power"].limit == pytest.approx(RATED * share * pace * 1450 / 9550)
    assert any("230/400 V" in text for text in unit.watch) == (base == 87)


@given(st.lists(st.tuples(st.integers(1, 40), st.integers(60, 240), st.integers(10, 200)), min_size=1, max_size=5))
def test_each_segment_heats_the_motor_at_its_own_speed(rows):
    cycle = [{"time": time, "speed": speed, "torque": torque} for time, speed, torque in rows]
    squares = sum(time * (torque / 9.5 * max(1, speed * 10 / 1450)) ** 2 for time, speed, torque in rows)
    exact = (squares / sum(time for time, *_ in rows)) ** 0.5
    demand = checks(10, MOTOR | {"forced_cooling": True}, cycle=cycle)[1]["motor-rms-torque"].demand
    assert exact * (1 - 1e-9) <= demand <= exact * 1.1


def test_a_long_fast_stretch_counts_though_the_cycle_is_mostly_rest():
    cycle = [{"time": "20 min", "speed": 232, "torque": 180}, {"time": "10 h"}]
    found = checks(10, MOTOR | {"forced_cooling": True}, cycle=cycle)[1]
    assert (found["motor-overload"].status, found["motor-rms-torque"].status) == ("fail", "pass")
    assert found["motor-overload"].demand == pytest.approx(180 / 9.5 * 2320 / 1450)


def test_a_wide_range_gets_a_forced_fan_and_a_creep_needs_none():
    load = {"torque": 370, "speed": 48, "min_speed": 4}  # 1.98 kW at the input
    helical = {"series": ["TYP-HELICAL"]}
    belt, without = (choice(load=load, motor=motor, choose=helical) for motor in ({}, {"forced_cooling": False}))
    assert belt.motor_power == 2.2 and float(belt.size) < float(without.size) and "With a forced fan." in belt.results
    hoist = choice(load=load, duty={"application": "hoist"}, choose=helical)
    assert hoist.motor_power <= 2.2 and "With a forced fan." not in hoist.results


def test_a_low_input_speed_harms_only_a_worm():
    job = {
        "load": {"torque": 20, "speed": 47, "min_speed": 5},
        "motor": MOTOR | {"power": 0.25, "forced_cooling": True},
    }
    assert checks(30, job["motor"], load=job["load"])[1]["input-speed"].status == "pass"
    worm = gearpick.audit(job, "TYP-WORM 050 30").units[0].candidate
    assert "lubrication" in " ".join(worm.conditions)


@pytest.mark.parametrize("speed", [45, 48.333, 52])
def test_a_fan_takes_more_where_it_turns_faster_and_never_less(speed):
    mains, real = MOTOR | {"supply": "mains"}, 1450 / 30
    found = checks(30, mains, load={"power": 3, "speed": speed}, duty={"application": "fan"})[1]
    assert found["motor-power"].demand == pytest.approx(3 / 0.95 * max(1, real / speed) ** 3)


def test_a_fans_motor_is_not_derated_for_its_lowest_speed():
    load = {"power": 3.7, "speed": 145, "min_speed": 20}
    statuses = [
        checks(10, load=load | {"law": law})[1]["motor-power"].status for law in ("quadratic", "constant-torque")
    ]
    assert statuses == ["pass", "fail"]


def test_a_winder_has_its_highest_torque_at_its_lowest_speed():
    load, motor = {"torque": 100, "speed": 232, "min_speed": 58}, MOTOR | {"forced_cooling": True}
    found = checks(10, motor, load=load, duty={"application": "winder", "service_factor": 1})[1]
    assert found["rated-torque"].demand == pytest.approx(100 * 232 / 58)
    assert found["motor-power"].utilisation == pytest.approx(400 / 9.5 / RATED)


def test_a_soft_starter_lowers_the_starting_torque_and_not_the_heat():
    job = {"load": {"torque": 300, "speed": 48, "inertia": "20 kg m2"}, "duty": {"starts_per_hour": 60}}
    direct, soft = (checks(30, MOTOR | {"supply": supply}, **job)[1] for supply in ("mains", "soft-starter"))
    assert soft["starting-torque"].limit == pytest.approx(0.85 * direct["starting-torque"].limit)
    assert (direct["run-up"].limit, soft["run-up"].limit) == pytest.approx((10, 10 / 0.7))
    assert soft["motor-starts"].limit < direct["motor-starts"].limit


@pytest.mark.parametrize(
    ("sections", "key"),
    [
        ({"motor": {"supply": "mains", "base_frequency": 87}}, "motor.base_frequency"),
        ({"motor": {"supply": "soft-starter", "torque_limit": 5}}, "motor.torque_limit"),
        ({"load": {"law": "quadratic"}, "cycle": [{"time": 1, "speed": 9, "torque": 9}]}, "load.law"),
    ],
)
def test_keys_that_contradict_each_other(sections, key):
    with pytest.raises(gearpick.InputError) as refusal:
        choice(**{"load": {"torque": 9, "speed": 9}} | sections)
    assert refusal.value.key == key


def test_a_listed_motor_has_a_real_speed_and_current():
    found = choice(load={"torque": 700, "speed": 46}, motor={"voltage": "230 V"}, choose={"series": ["TYP-HELICAL"]})
    # ABB's M3BP of 4 kW has 1451 rpm, and 8.6 A at 400 V.
    assert (found.motor_power, found.output_speed * found.ratio) == (4, pytest.approx(1451, rel=0.005))
    assert f"Rated current {8.6 * 400 / 230:.3g} A at 230 V." in found.results
