"""Supply, motor, brake, heat and fit, each against a calculation written out here."""

import math
import re

import pytest

import gearpick
from asking import check

G = 9.81
RAD_S = math.pi / 30
# Invented series. GH is helical, GT helical with a thermal limit, and GW a worm that does not say so.
FILES = {
    "gh.csv": b"series,size,ratio,input_speed,rated_torque,efficiency\n"
    + b"".join(b"GH,1,%d,1400,900,0.95\n" % ratio for ratio in (10, 30, 50, 75, 900)),
    "gt.csv": b"series,size,ratio,input_speed,rated_torque,efficiency,thermal_power\nGT,1,14,1400,3000,0.94,16\n",
    "gw.csv": b"series,size,ratio,input_speed,rated_torque,efficiency\n"
    b"GW,1,10,1400,1000,0.88\nGW,1,30,1400,1000,0.78\nGW,1,60,1400,900,0.66\n",
}
# Of CL 040 i=30 at 1400 rpm, the catalogue prints 48 Nm, Rd 0.70 and Rs 0.45. A two-stage MTA has Rd 0.94.
WORM = "CL 040 30"
SERVO = {"speed": 3000, "max_speed": 3000, "rated_torque": 1.3, "peak_torque": 3.9, "inertia": "0.4 kg cm2"}
SERVO |= {"supply": "servo"}
INDEXING = [{"time": 1, "speed": 50, "torque": 8}, {"time": 3}]


def rated(power, speed=1400):
    return 9550 * power / speed


def induction(power, **more):
    return {"speed": 1400, "power": power, **more}


def within(series, scenario):
    own = [name for name in FILES if name[:2].upper() in series]
    return scenario | {"choose": {"series": series}, "catalogues": own}


def sheet(unit, **scenario):
    """The unit with its best input and motor. Its fixes and headroom are slow, and are left out."""
    (found,) = gearpick.audit(within(unit.split()[:1], scenario), unit, files=FILES).units
    return found.candidate.to_dict()


def best(*series, **scenario):
    return gearpick.select(within(list(series), scenario) if series else scenario, "scan", files=FILES).best


def expect(entry, rule, status, demand=None, limit=None, rel=1e-3):
    found = check(entry, rule)
    assert found["status"] == status, found
    for name, value in {"demand": demand, "limit": limit}.items():
        assert value is None or found[name] == pytest.approx(value, rel=rel), found
    assert status in ("pass", "skipped") or entry["verdict"] != "pass"


def printed(entry, start):
    """The figures of the one result that starts so."""
    (line,) = (line for line in entry["results"] if line.startswith(start))
    return [float(number) for number in re.findall(r"\d+(?:\.\d+)?", line.replace(",", ""))]


def hoist(mass):
    return {"kind": "hoist", "mass": mass, "diameter": "160 mm", "efficiency": "95 %", "supported": True}


# Motors in time


def test_a_long_pause_does_not_excuse_a_long_lift():
    job = {"mechanism": hoist(400), "move": {"speed": "9 m/min", "accelerate": 2, "run": 420, "pause": "90 min"}}
    at_motor = 400 * G * 0.08 / 0.95 / (75 * 0.95)
    # The worst 10 min hold the 424 s of the lift, and rest that counts a third.
    worst = at_motor * math.sqrt(424 / (424 + 176 / 3))
    entry = sheet("GH 1 75", **job, motor=induction(0.37, frame="71B5", brake=True))
    expect(entry, "motor-overload", "fail", worst, rated(0.37), rel=0.01)
    expect(entry, "motor-rms-torque", "pass", at_motor * math.sqrt(424 / (424 + 5400 / 3)), rel=0.01)
    assert rated(0.55) < worst < rated(0.75)
    assert best("GH", **job, motor={"from": "iec", "speed": 1400, "brake": True}).motor == "0.75 kW 4-pole"


def test_a_servo_must_carry_minutes_of_load_on_its_continuous_torque():
    cycle = [{"time": "4 min", "speed": 50, "torque": 95}, {"time": "50 min"}]
    entry = sheet("MTA 32 50", cycle=cycle, motor=SERVO)
    expect(entry, "motor-rms-torque", "pass", 95 / (50 * 0.94) * math.sqrt(4 / 54), 1.3)
    expect(entry, "motor-overload", "fail", 95 / (50 * 0.94), 1.3)
    chosen = best("MTA", cycle=cycle, motor={"from": "servo"})
    assert chosen.motor_power >= 95 * 50 / 9550 / 0.94
    assert rated(chosen.motor_power, 3000 if chosen.motor_power <= 1 else 2000) * chosen.ratio * 0.94 >= 95


def test_a_servo_may_be_overloaded_for_part_of_its_minute():
    cycle = [{"time": 15, "speed": 50, "torque": 95}, {"time": 300}]
    expect(sheet("MTA 32 50", cycle=cycle, motor=SERVO), "motor-overload", "pass", 95 / 47 * math.sqrt(15 / 60), 1.3)


def test_a_listed_motor_carries_a_peak_on_its_lowest_breakdown_torque():
    load = {"torque": 9, "speed": 47, "peak_torque": 40}
    need = 40 / (30 * 0.70)
    expect(sheet(WORM, load=load, motor=induction(0.09)), "motor-peak-torque", "fail", need, 1.9 * rated(0.09))
    assert 1.9 * rated(0.12) < need < 1.9 * rated(0.18)
    assert best("CL", load=load, motor={"from": "iec", "speed": 1400}).motor == "0.18 kW 4-pole"


# Supply


def test_nobody_limits_the_torque_of_a_motor_on_the_mains():
    job = {"load": {"torque": 15, "speed": 20}, "motor": induction(1.1, starting_torque=24, peak_torque=21)}
    entry = sheet("MTA 16 70", **job)
    assert entry["supply"] == "mains"
    expect(entry, "peak-torque", "fail", 24 * 70 * 0.94 * 1.25, 58)


def test_a_precision_gear_must_survive_the_highest_typical_breakdown_torque():
    entry = sheet("MTA 16 70", load={"torque": 15, "speed": 20}, motor=induction(1.1, starting_torque=18))
    expect(entry, "peak-torque", "fail", 4.2 * rated(1.1) * 70 * 0.94 * 1.25, 58)


def test_a_60_hz_motor_passes_at_the_rated_power():
    job = {"load": {"torque": 22, "speed": 86}, "motor": {"speed": 1720, "power": 0.37, "frame": "71B14"}}
    chosen = best(**job)
    assert chosen.label == "CL 040 i=20"
    assert (chosen.output_speed, chosen.motor_poles) == (pytest.approx(1720 / 20), 4)
    expect(chosen.to_dict(), "rated-torque", "pass", 22, 40 * 1400 / 1720)


def test_a_list_on_60_hz_turns_a_fifth_faster():
    chosen = best("CL", load={"torque": 24, "speed": 56}, motor={"from": "iec", "frequency": 60})
    assert (chosen.label, chosen.motor_poles) == ("CL 040 i=30", 4)
    assert chosen.output_speed == pytest.approx(1400 * 60 / 50 / 30)


@pytest.mark.parametrize(("speed", "status"), [(1790, "pass"), (1850, "refer")])
def test_ratings_for_1400_rpm_reach_to_1800(speed, status):
    entry = sheet("GH 1 30", load={"torque": 100, "speed": speed / 30}, motor={"speed": speed})
    expect(entry, "input-speed", status)


def test_a_speed_range_gets_a_small_worm_on_an_inverter():
    chosen = best(load={"torque": 8, "speed": 90, "min_speed": 45})
    assert (chosen.series, chosen.supply) == ("CL", "inverter")
    assert chosen.size in ("026", "030")
    per_rpm = 50 * chosen.ratio / {2: 2800, 4: 1400, 6: 900}[chosen.motor_poles]
    assert printed(chosen.to_dict(), "On an inverter") == pytest.approx([45 * per_rpm, 90 * per_rpm], abs=0.5)


def test_the_mains_give_no_speed_range():
    entry = sheet(WORM, load={"torque": 8, "speed": 47, "min_speed": 25}, motor=induction(0.18, supply="mains"))
    expect(entry, "min-speed", "fail")


@pytest.mark.parametrize(
    ("share", "forced", "left"),
    [(0.95, False, 1), (0.5, False, 0.8), (0.35, False, 0.725), (0.2, False, 0.65), (0.2, True, 1)],
)
def test_a_self_cooled_motor_gives_less_torque_when_slow(share, forced, left):
    cycle = [{"time": "1 h", "speed": 1400 * share / 10, "torque": 36}]
    entry = sheet("GH 1 10", cycle=cycle, motor=induction(0.75, frame="80B5", forced_cooling=forced))
    need, has = 36 / (10 * 0.95), left * rated(0.75)
    assert entry["supply"] == "inverter"
    expect(entry, "motor-rms-torque", "pass" if need <= has else "fail", need, has)


@pytest.mark.parametrize(("forced", "left", "status"), [(False, 0.5 + 0.15 * 0.2, "fail"), (True, 1, "pass")])
def test_hours_at_a_crawl_are_judged_at_that_speed(forced, left, status):
    # The crawl is 168 rpm at the motor, 0.12 of its rated speed.
    cycle = [{"time": "5 h", "speed": 45, "torque": 130}, {"time": "1 h", "speed": 5.6, "torque": 130}]
    entry = sheet("GH 1 30", cycle=cycle, motor=induction(0.75, frame="80B5", forced_cooling=forced))
    expect(entry, "motor-overload", status, 130 / (30 * 0.95) / left, rated(0.75))


def test_above_its_rated_speed_a_motor_keeps_its_power():
    cycle = [{"time": "1 h", "speed": 175, "torque": 42}]
    entry = sheet("GH 1 10", cycle=cycle, motor=induction(0.75, frame="80B5", max_speed=2100))
    expect(entry, "motor-rms-torque", "fail", 42 / 9.5 * 1750 / 1400, rated(0.75))


def test_a_creeping_vehicle_gets_a_high_ratio_or_nothing():
    vehicle = {"kind": "vehicle", "mass": 3000, "diameter": 200, "friction": 0.015, "supported": True}
    move = {"speed": "0.9 m/min", "accelerate": 2, "run": 400, "pause": 40}
    job = {"mechanism": vehicle, "move": move, "motor": {"from": "iec"}}
    wheel = 0.9 / (math.pi * 0.2)
    # At i = 100, the highest built in, a motor turns at 143 rpm: a sixth of the slowest one's rated speed.
    assert best(**job) is None
    chosen = best("GH", **job)
    assert (chosen.ratio, chosen.supply) == (900, "inverter")
    assert printed(chosen.to_dict(), "On an inverter")[-1] == pytest.approx(50 * wheel * 900 / 1400, abs=0.5)


def test_regenerated_power_in_a_stop():
    cycle = [
        {"time": 1, "speed": 0, "end_speed": 120, "torque": 90},
        {"time": 4, "speed": 120, "torque": 20},
        {"time": 1, "speed": 120, "end_speed": 0, "torque": -60},
        {"time": 4},
    ]
    files = FILES | {"gh.csv": b"series,size,ratio,input_speed,rated_torque,efficiency,inertia [kg cm2]\n"}
    files["gh.csv"] += b"GH,1,10,1400,900,0.95,4\n"
    job = within(["GH"], {"cycle": cycle, "motor": induction(1.5, supply="inverter", inertia="36 kg cm2")})
    entry = gearpick.audit(job, files=files).units[0].candidate.to_dict()
    assert entry["verdict"] == "pass", [c for c in entry["checks"] if c["status"] not in ("pass", "skipped")]
    load, rotor = 60 * 120 * RAD_S * 0.95, 0.004 * (1200 * RAD_S) ** 2  # W at the start of the 1 s stop
    peak, mean = load + rotor, (load + rotor) / 2 / 10
    assert printed(entry, "It gives back") == pytest.approx([peak / 1000, mean / 1000], rel=0.01)


def test_regenerated_power_in_lowering():
    motor = induction(0.75, frame="80B5", brake=True, supply="inverter")
    entry = sheet("GH 1 50", mechanism=hoist(250), move={"speed": "12 m/min"}, motor=motor)
    assert printed(entry, "Lowering") == pytest.approx([250 * G * 12 / 60 * 0.95 / 1000], rel=0.01)


# Derating


@pytest.mark.parametrize(
    ("environment", "left"),
    [
        ({"ambient": 40, "altitude": 1000}, 1),
        ({"ambient": 45}, 0.95),
        ({"ambient": 50}, 0.90),
        ({"altitude": 2000}, 0.92),
        ({"altitude": 3500}, (0.85 + 0.76) / 2),
        ({"ambient": 55, "altitude": 3000}, 0.85 * 0.85),
    ],
    ids=str,
)
def test_a_motor_gives_less_when_hot_or_high(environment, left):
    entry = sheet(WORM, load={"torque": 25, "speed": 47}, motor=induction(0.18), environment=environment)
    need = 25 * (1400 / 30) / (9550 * 0.70)  # 97 % of the motor
    expect(entry, "motor-power", "pass" if left == 1 else "fail", need, 0.18 * left)


def test_altitude_takes_a_larger_motor_and_refers_past_the_tables():
    load = {"torque": 25, "speed": 47}
    assert best("CL", load=load, environment={"altitude": 2000}).motor == "0.25 kW 4-pole"
    expect(sheet(WORM, load=load, environment={"altitude": 4300}), "altitude", "refer", 4300, 4000)


# Starting


@pytest.mark.parametrize(
    ("torque", "status", "efficiency"), [(210, "fail", 0.95), (180, "unknown", None), (140, "pass", 0.78 * 0.95)]
)
def test_breakaway_is_bounded_without_a_static_efficiency(torque, status, efficiency):
    entry = sheet("GH 1 30", load={"torque": torque, "speed": 47}, motor=induction(1.5, starting_torque=7))
    expect(entry, "starting-torque", status, torque, efficiency and 7 * 30 * efficiency)


def test_a_stated_breakaway_torque_counts():
    load = {"torque": 15, "speed": 47, "starting_torque": 42}
    entry = sheet(WORM, load=load, motor=induction(0.18, starting_torque=2.8))
    expect(entry, "starting-torque", "fail", 42, 2.8 * 30 * 0.45)


DIRECT = induction(0.25, starting_torque=4, peak_torque=4.4, inertia="7 kg cm2")
MEAN_TORQUE = 0.45 * (4 + 4.4)
RUNNING = 20 / (30 * 0.70)


def all_inertia(load, gearbox):
    return 7e-4 + gearbox + load / (30**2 * 0.70)


@pytest.mark.parametrize(("inertia", "status", "gearbox"), [(3, "pass", 7e-4), (140, "refer", 0)])
def test_run_up(inertia, status, gearbox):
    # CL prints no inertia. A pass is shown with the most that it may have, a referral with none.
    entry = sheet(WORM, load={"torque": 20, "speed": 47, "inertia": f"{inertia} kg m2"}, motor=DIRECT)
    expect(entry, "run-up", status, all_inertia(inertia, gearbox) * 1400 * RAD_S / (MEAN_TORQUE - RUNNING), 10)


@pytest.mark.parametrize(("starts", "status", "gearbox"), [(200, "pass", 7e-4), (450, "refer", 0)])
def test_permitted_starts(starts, status, gearbox):
    duty = {"starts_per_hour": starts, "minutes_per_hour": 45}
    entry = sheet(WORM, load={"torque": 20, "speed": 47, "inertia": "4 kg m2"}, motor=DIRECT, duty=duty)
    no_load, used = 10000 * (0.1 / 0.25) ** 0.6, RUNNING / rated(0.25)
    permitted = no_load * 7e-4 / all_inertia(4, gearbox) * (1 - RUNNING / MEAN_TORQUE) * (1 - used**2 * 45 / 60)
    expect(entry, "motor-starts", status, starts, permitted)


def test_an_inverter_lifts_the_limits_of_a_direct_start():
    load, motor = {"torque": 20, "speed": 46, "inertia": "4 kg m2"}, DIRECT | {"supply": "inverter"}
    entry = sheet(WORM, load=load, motor=motor, duty={"starts_per_hour": 450})
    expect(entry, "run-up", "skipped")
    expect(entry, "motor-starts", "skipped")


def test_a_start_rate_is_refused_however_it_is_written():
    assert best(load={"torque": 30, "speed": 56}, duty={"starts_per_hour": 4000}) is None
    assert best(cycle=[{"time": 0.5, "speed": 56, "torque": 30}, {"time": 0.4}]) is None


def test_a_flywheel_is_not_started_on_a_small_motor():
    job = {"load": {"torque": 30, "speed": 56, "inertia": "300 kg m2"}, "duty": {"starts_per_hour": 20}}
    entry = sheet("MTA 22 25", **job, motor=DIRECT)
    reflected = 300 / 25**2
    time = (7e-4 + reflected / 0.94) * 1400 * RAD_S / (MEAN_TORQUE - 30 / (25 * 0.94))
    expect(entry, "run-up", "refer", time, 10)
    expect(entry, "inertia-class", "refer", reflected / 7e-4, 10)
    assert entry["inertia_ratio"] == pytest.approx(reflected / 7e-4, rel=1e-3)
    assert best(**job) is None


# Inertia


@pytest.mark.parametrize(
    ("inertia", "asked", "status", "noted"),
    [
        (0.5, None, "pass", False),
        (2, None, "pass", True),
        (4, None, "refer", False),
        (4, 50, "pass", False),
        (0.5, 4, "fail", False),
    ],
)
def test_the_inertia_ratio_of_a_servo(inertia, asked, status, noted):
    require = {"inertia_ratio": asked} if asked else {}
    entry = sheet("MTA 16 50", cycle=INDEXING, load={"inertia": f"{inertia} kg m2"}, motor=SERVO, require=require)
    expect(entry, "inertia-ratio", status)
    # The gearbox adds its own inertia, of 0.1 to 0.2 kg cm².
    assert entry["inertia_ratio"] == pytest.approx((inertia / 50**2 + 0.15e-4) / 0.4e-4, abs=0.05 / 0.4)
    assert any("above 10" in note for note in entry["notes"]) == noted


def test_a_heavy_turntable_is_not_given_a_servo_that_cannot_be_tuned():
    table = {"kind": "turntable", "mass": 450, "diameter": 1400, "friction": 0.005, "supported": True}
    job = {"mechanism": table, "move": {"distance": "120 deg", "time": 5, "pause": 5}}
    disc = 450 * 0.7**2 / 2
    entry = sheet("MTA 32 100", **job, motor=SERVO)
    expect(entry, "inertia-ratio", "refer")
    # The gearbox adds its own inertia, of under 3 kg cm².
    assert disc / 100**2 < entry["inertia_ratio"] * 0.4e-4 < disc / 100**2 + 3e-4
    chosen = best(**job, motor={"from": "servo"})
    rotor = {1.5: 11e-4, 2: 15e-4, 3: 46e-4, 5: 80e-4}[chosen.motor_power]
    assert disc / chosen.ratio**2 / rotor <= chosen.inertia_ratio <= 30


def test_ramps_pass_on_a_worm_that_prints_no_inertia():
    conveyor = {"kind": "conveyor", "mass": 40, "diameter": 120, "friction": 0.25}
    move = {"speed": "0.28 m/s", "accelerate": 1.5, "run": 45, "pause": 15}
    answer = gearpick.select(within(["CL"], {"mechanism": conveyor, "move": move, "motor": {"from": "iec"}}), "scan")
    assert answer.best.supply == "inverter"
    assert answer.best.motor_power >= 40 * G * 0.25 * 0.28 / 1000
    assert any("gearbox inertia" in words for words in answer.assumptions)


@pytest.mark.parametrize(("inertia", "status"), [(4, "pass"), (6, "refer")])
def test_inertia_can_jam_a_worm_that_cannot_be_driven_back(inertia, status):
    load, motor = {"torque": 6, "speed": 14, "inertia": f"{inertia} kg m2"}, induction(0.06, inertia="1.6 kg cm2")
    # Rd is 0.46, so the efficiency in reverse is -0.174.
    expect(
        sheet("CL 040 100", load=load, motor=motor),
        "back-driving",
        status,
        inertia / 1e4 / 1.6e-4,
        0.5 / (1 / 0.46 - 2),
    )


def test_a_worm_that_can_be_driven_back_does_not_jam():
    expect(sheet(WORM, load={"torque": 20, "speed": 47, "inertia": "5 kg m2"}, motor=DIRECT), "back-driving", "skipped")


# Reserve


@pytest.mark.parametrize(
    ("load", "power", "used"),
    [
        ({"torque": 20}, 0.18, 20 / (30 * 0.70) / rated(0.18)),
        ({"torque": 36}, None, 36 / 48),
        ({"torque": 10, "radial": 1700}, None, 1700 / 2004),
    ],
    ids=["power", "torque", "force"],
)
@pytest.mark.parametrize(("beyond", "status"), [(-0.01, "pass"), (0.01, "fail")])
def test_the_reserve_is_left_on_every_rating(load, power, used, beyond, status):
    motor = induction(power, starting_torque=4) if power else {"speed": 1400}
    reserve = 1 - used + beyond
    # The fan keeps the heat, which is a power too, from deciding.
    job = {"load": load | {"speed": 47}, "motor": motor, "environment": {"fan": True}}
    expect(sheet(WORM, **job, require={"reserve": f"{reserve * 100:.4f} %"}), "reserve", status, used, 1 - reserve)


# Brakes

LIFT = {"mechanism": hoist(250), "move": {"speed": "14 m/min"}}
PULL = 250 * G * 0.08 / 50  # 3.92 Nm at the motor of GH i=50, with no credit for losses


@pytest.mark.parametrize(("torque", "status"), [(2, "fail"), (7.5, "fail"), (8, "pass")])
def test_a_brake_holds_twice_the_load(torque, status):
    entry = sheet("GH 1 50", **LIFT, motor={"from": "iec", "brake": True, "braking_torque": torque})
    expect(entry, "brake", status, 2 * PULL, torque)


@pytest.mark.parametrize(("mass", "step"), [(150, 5), (165, 7), (250, 10)])
def test_a_searched_motor_gets_the_next_usual_brake(mass, step):
    chosen = best("GH", **LIFT | {"mechanism": hoist(mass)}, motor={"from": "iec", "speed": 1400})
    assert (chosen.ratio, chosen.brake_torque) == (50, step)
    expect(chosen.to_dict(), "brake", "pass", 2 * mass * G * 0.08 / 50, step)


def test_a_described_motor_without_a_brake_refers():
    expect(sheet("GH 1 50", **LIFT, motor=induction(0.75)), "brake", "refer")


def test_a_bare_gearbox_says_what_brake_it_needs():
    entry = sheet("GH 1 50", **LIFT, motor={"speed": 1400})
    assert (entry["verdict"], entry["brake_torque"]) == ("pass", None)
    assert printed(entry, "It needs a motor brake") == pytest.approx([2 * PULL], rel=0.01)


def test_self_locking_earns_no_smaller_brake():
    load, motor = {"torque": 20, "speed": 14}, induction(0.09, braking_torque=0.3)
    expect(sheet("CL 040 100", load=load, motor=motor, duty={"hoist": True}), "brake", "fail", 2 * 20 / 100, 0.3)


def test_stopping_time_and_distance_in_lowering():
    entry = sheet("GH 1 50", **LIFT, motor=induction(0.75, inertia="21 kg cm2", braking_torque=10))
    metres_per_rad = 0.08 / 50
    least = 21e-4 + 250 * metres_per_rad**2
    # As a generator the motor runs at 1600 rpm. The load falls for 0.1 s before the brake closes.
    running = 1600 * RAD_S
    closing = running + PULL / least * 0.1
    # The gearbox prints no inertia, and may have as much as the rotor.
    braking = (least + 21e-4) * closing / (10 - PULL)
    distance = ((running + closing) / 2 * 0.1 + closing / 2 * braking) * metres_per_rad
    assert printed(entry, "The brake stops it") == pytest.approx([0.1 + braking, distance * 1000], rel=0.01)


def test_the_gearbox_must_take_its_brake():
    entry = sheet(WORM, load={"torque": 10, "speed": 47, "inertia": "1.8 kg m2"}, motor=DIRECT | {"braking_torque": 5})
    reflected = 1.8 / 30**2
    peak = (5 * 30 / 0.70 - 10) * reflected / (reflected + 7e-4 / 0.70) + 10
    expect(entry, "peak-torque", "refer", peak, 48)


@pytest.mark.parametrize(
    "job",
    [
        {"load": {"torque": 100, "speed": 70}, "duty": {"reversing": True}, "motor": {"speed": 1400}},
        {"cycle": [{"time": 5, "speed": 70, "torque": 100}, {"time": 5, "speed": -70, "torque": -100}]},
    ],
    ids=["steady", "cycle"],
)
def test_a_backstop_cannot_reverse(job):
    expect(sheet("Z 80B 20", **job, require={"backstop": True}), "backstop", "fail")


# Shocks

CRUSHER = {"load_class": "C", "hours_per_day": 24, "starts_per_hour": 100}


def test_a_precision_gear_in_a_plant_takes_the_service_factor():
    job = {"load": {"torque": 190, "speed": 56}, "duty": CRUSHER, "motor": {"speed": 1400}}
    expect(sheet("MTA 32 25", **job), "rated-torque", "fail", 190 * 2.5, 215)
    assert best("MTA", **job).size == "55"  # size 40 is rated 425 Nm


def test_a_torque_limit_does_not_stop_shocks():
    job = {"load": {"torque": 480, "speed": 200}, "duty": CRUSHER, "motor": {"from": "iec", "torque_limit": 120}}
    expect(sheet("MTA 55 7", **job), "rated-torque", "fail", 480 * 2.5, 845)
    assert best(**job) is None  # no size is rated 1,200 Nm


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({"load_class": "B"}, 1.25),
        ({"load_class": "C"}, 1.75),
        ({"load_class": "C", "service_factor": 1.1}, 1.1),
    ],
    ids=str,
)
def test_shocks_multiply_the_torques_of_a_cycle(duty, factor):
    entry = sheet("MTA 16 50", cycle=INDEXING, duty=duty)
    expect(entry, "rated-torque", "pass", 8 * factor, 41)
    expect(entry, "peak-torque", "pass", 8 * factor, 66)


# Heat


@pytest.mark.parametrize(
    ("torque", "environment", "factor", "status"),
    [
        (1700, {}, 1, "fail"),
        (1400, {}, 1, "pass"),
        (1400, {"ambient": 40}, 0.84, "fail"),
        (1400, {"altitude": 2000}, 0.9, "fail"),
        (1700, {"fan": True}, 1.4, "pass"),
    ],
    ids=str,
)
def test_a_tables_own_thermal_limit_is_used(torque, environment, factor, status):
    entry = sheet("GT 1 14", load={"torque": torque, "speed": 100}, motor={"speed": 1400}, environment=environment)
    expect(entry, "thermal-power", status, torque * 100 / (9550 * 0.94), 16 * factor)
    assert "heat is estimated" not in entry["caveats"]


@pytest.mark.parametrize(("torque", "status"), [(600, "refer"), (200, "pass")])
def test_a_worm_without_a_thermal_limit_has_its_heat_estimated(torque, status):
    job = {"duty": {"hours_per_day": 24}, "environment": {"ambient": 40}, "motor": {"speed": 1400}}
    entry = sheet("GW 1 10", load={"torque": torque, "speed": 140}, **job)
    loss = torque * 140 / 9550 * (1 / 0.88 - 1)
    expect(entry, "thermal-power", status, loss, 0.0163 * 1000**0.54 * 0.84, rel=0.005)
    assert status == "refer" or (entry["verdict"], entry["caveats"]) == ("pass", ["heat is estimated"])


# Fit


@pytest.mark.parametrize(
    ("ratio", "frame", "status"), [(28, "80B14", "fail"), (10, "90B14", "fail"), (28, "90B5", "pass")]
)
def test_two_tapped_faces_cannot_be_bolted_together(ratio, frame, status):
    # Each unit has a tapped flange with the frame's pilot and bolt circle.
    entry = sheet(f"MTA 40 {ratio}", load={"torque": 20, "speed": 1400 / ratio}, motor=induction(0.55, frame=frame))
    expect(entry, "motor-fit", status)
    assert status == "pass" or "tapped" in check(entry, "motor-fit")["note"]


def test_a_plant_job_gets_no_b14_motor_on_a_precision_gear_and_prefers_an_industrial_one():
    job = {"load": {"torque": 70, "speed": 48}}
    answer = gearpick.select(job, "scan", top="all")
    assert {one.motor_frame[-2:] for one in (answer.best, *answer.alternatives)} == {"B5"}
    assert best("MTA", "HTA", "GH", **job).series == "GH"


@pytest.mark.parametrize(("bolt", "flange"), [(None, "Q107"), ("M5", "Q107"), ("M4", "Q106"), ("M6", None)])
def test_the_bolt_chooses_between_flanges_that_differ_in_thread(bolt, flange):
    # Q106 is tapped M4 and has a gap of 12 mm, Q107 M5 and 5 mm.
    motor = SERVO | {"shaft": 14, "shaft_length": 30, "pilot": 50, "bolt_circle": 70} | ({"bolt": bolt} if bolt else {})
    entry = sheet("MTA 16 10", cycle=INDEXING, motor=motor)
    expect(entry, "motor-fit", "pass" if flange else "fail")
    if flange:
        assert entry["flange"] == flange
        assert f"The motor bolts on with {bolt or 'M5'}." in entry["results"]


@pytest.mark.parametrize(("length", "status"), [(22, "fail"), (39, "fail"), (40, "pass"), (65, "pass"), (66, "fail")])
def test_a_shaft_must_reach_the_clamp(length, status):
    # Q206 takes 65 mm. Its clamp begins at 25 mm, and must grip 0.75 × 19 = 14.25 mm.
    motor = SERVO | {"shaft": 19, "shaft_length": length, "pilot": 110, "bolt_circle": 145}
    expect(sheet("MTA 22 10", cycle=INDEXING, motor=motor), "motor-fit", status)


def test_nema_56c_is_not_iec_56():
    job = {"load": {"torque": 12, "speed": 48}}
    assert best("CL", **job, motor={"speed": 1440, "frame": "56B14"}).bore == 9
    assert best("CL", **job, motor={"speed": 1440, "frame": "56C"}) is None


@pytest.mark.parametrize(
    ("frame", "shaft", "pilot"), [("56C", 5 / 8, 4.5), ("145TC", 7 / 8, 4.5), ("184TC", 9 / 8, 8.5)]
)
def test_a_nema_frame_has_its_inch_dimensions(frame, shaft, pilot):
    entry = sheet("UI 40 28", load={"torque": 12, "speed": 58}, motor={"speed": 1750, "frame": frame})
    expect(entry, "motor-fit", "fail")
    said = [float(number) for number in re.findall(r"([\d.]+) mm", check(entry, "motor-fit")["note"])]
    assert [said[0], said[2]] == pytest.approx([shaft * 25.4, pilot * 25.4], rel=0.005)


def test_a_frames_length_letters_do_not_change_its_flange():
    chosen = best("CL", load={"torque": 25, "speed": 47}, motor=induction(0.25, frame="71ME"))
    assert (chosen.flange[:2], chosen.bore) == ("71", 14)


def test_the_answer_names_the_motors_poles_frame_flange_and_brake(run):
    # 1.23 Nm is the rated torque of 0.18 kW, and 1.3 Nm the next usual brake.
    chosen = best(load={"torque": 24, "speed": 47}, motor={"brake": True})
    assert (chosen.motor_power, chosen.motor_poles, chosen.brake_torque) == (0.18, 4, 1.3)
    assert chosen.motor_frame == chosen.flange == "63B14"
    out = run("select", "--torque", 24, "--speed", 47, "--set", "motor.brake=true", "--engine", "scan").out
    head = out.partition("Why nothing")[0]
    for words in ("0.18 kW", "4-pole", "63B14", "Brake    TYP-BRAKE 4, set to 1.3 Nm", "Heat is estimated"):
        assert words in head


# Holding, and starts on a drive


@pytest.mark.parametrize("key", ["power", "input_power"])
def test_a_stage_adds_its_losses_to_a_load_given_as_power(key):
    entry = sheet("GH 1 10", load={key: 0.48, "speed": 70, "stage_ratio": 2}, motor=induction(0.75))
    expect(entry, "motor-power", "pass", 0.48 / 0.96 / (0.95 if key == "power" else 1))


@pytest.mark.parametrize(("brake", "status"), [({}, "refer"), ({"braking_torque": 5}, "pass")])
def test_a_motor_on_the_mains_cannot_hold_a_load_at_rest(brake, status):
    cycle = [{"time": 20, "speed": 47, "torque": 100}, {"time": 40, "speed": 0, "torque": 60}]
    entry = sheet("GH 1 30", cycle=cycle, motor=induction(1.1, supply="mains", **brake))
    expect(entry, "brake", status, 2 * 60 / 30)


@pytest.mark.parametrize(("incline", "status"), [(15, "skipped"), (-15, "refer")])
def test_a_backstop_stands_for_a_brake_only_uphill(incline, status):
    belt = {"kind": "conveyor", "mass": 300, "diameter": 200, "incline": incline, "friction": 0.05}
    job = {"mechanism": belt, "move": {"speed": "0.5 m/s"}, "require": {"backstop": True}}
    expect(sheet("GH 1 30", **job, motor=induction(1.1)), "brake", status)


def test_a_hoists_brake_holds_the_stated_peak():
    load = {"torque": 100, "speed": 47, "peak_torque": 330}
    entry = sheet("GH 1 30", load=load, duty={"hoist": True}, motor=induction(1.5, braking_torque=10))
    expect(entry, "brake", "fail", 330 / 30, 10)


@pytest.mark.parametrize(("starts", "status"), [(10, "pass"), (400, "refer")])
def test_starts_heat_a_motor_on_an_inverter(starts, status):
    motor = induction(2.2, supply="inverter", inertia="60 kg cm2")
    entry = sheet(
        "GH 1 10",
        load={"torque": 135, "speed": 140, "inertia": "5 kg m2"},
        duty={"starts_per_hour": starts},
        motor=motor,
    )
    load, ramp = 135 / (10 * 0.95), 1.5 * rated(2.2)
    # The gearbox's inertia is not printed: the pass is shown with the rotor's, and the referral with none.
    momentum = (0.006 * (2 if status == "pass" else 1) + 5 / 100 / 0.95) * 1400 * RAD_S
    up, down, period = momentum / (ramp - load), momentum / (ramp + load), 3600 / starts
    rms = math.sqrt((ramp**2 * (up + down) + load**2 * max(period - up - down, -up - down)) / period)
    expect(entry, "motor-ramps", status, rms, rated(2.2))


@pytest.mark.parametrize(("hours", "status"), [(8, "skipped"), (16, "fail")])
def test_two_shifts_leave_no_time_to_cool_down(hours, status):
    duty = {"cools_down": True, "hours_per_day": hours}
    expect(sheet("GT 1 14", load={"torque": 1800, "speed": 100}, duty=duty), "thermal-power", status)


@pytest.mark.parametrize(("speed", "noted"), [(1440, True), (1730, False)])
def test_a_50_hz_speed_on_60_hz_is_pointed_out(speed, noted):
    entry = sheet("GH 1 30", load={"torque": 50, "speed": 50}, motor={"speed": speed, "power": 0.55, "frequency": 60})
    assert any("no usual speed on 60 Hz" in note for note in entry["notes"]) == noted


def test_a_ramped_vehicle_is_not_given_a_motor_for_its_inertia():
    # 8 t at 0.48 m/s with 2 % friction and a 4 s ramp take (1569 + 960) N × 0.48 m/s / 0.95 = 1.28 kW on the ramp,
    # which an inverter's overload covers, and 0.79 kW in running.
    vehicle = {"kind": "vehicle", "mass": 8000, "diameter": 200, "friction": 0.02, "supported": True}
    move = {"speed": "0.48 m/s", "accelerate": 4, "run": 30, "pause": 30}
    found = best("GH", mechanism=vehicle, move=move, motor={"supply": "inverter"})
    assert (found.ratio, found.motor) == (30, "1.1 kW 4-pole")


def test_a_motor_that_is_large_for_its_cooling_needs_no_larger_gearbox():
    found = best(load={"torque": 15, "speed": 60, "min_speed": 15}, duty={"hours_per_day": 24})
    assert (found.series, found.size) == ("CL", "040")
