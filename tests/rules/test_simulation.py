"""Nothing that passes may stall, overheat, slip or drop its load when it is stepped through time."""

import io
import json
import math
import random
import re
from collections import Counter
from contextlib import redirect_stdout, suppress
from dataclasses import dataclass, field, replace
from functools import cache
from unittest.mock import patch

import pytest
import simulation
from simulation import RPM, Drive, Gearbox, Load, Motor, Move

import gearpick
from gearpick.cli import main

G = 9.81
JOBS = 14
"""Of each kind."""

# Invented, and strong for its motors, so that the motor and the brake decide.
HELICAL_RATIOS = (5, 6.3, 8, 10, 12.5, 16, 20, 25, 31.5, 40, 50, 63, 80, 100)
HELICAL = "series,size,ratio,n1 [rpm],M2 [Nm],Rd [%],Fr2 [N],thermal power [kW]\n" + "".join(
    f"AH,1,{ratio},1400,12000,95,90000,60\n" for ratio in HELICAL_RATIOS
)
FILES = {"helical.csv": HELICAL.encode()}


@dataclass(frozen=True)
class Job:
    """A scenario, and the same job as the simulation takes it. Each of the `duties` may go on all day."""

    scenario: dict
    load: Load
    duties: list[list[Move]]
    radius: float | None = field(default=None)


def spread(rng, low, high):
    """A number of three digits, as likely in one decade as in the next."""
    return float(f"{math.exp(rng.uniform(math.log(low), math.log(high))):.3g}")


def setting(rng, series, motor):
    scenario = {"choose": {"series": [series]}, "catalogues": list(FILES), "motor": motor}
    if rng.random() < 0.4:
        hottest = 55 if series == "AH" else 40
        scenario["environment"] = {"ambient": rng.choice([40, hottest]), "altitude": rng.choice([0, 2000, 3500])}
    return scenario


def industrial(rng, kind=None, **motor):
    """A scenario to fill in, a torque and a speed in rpm that suit its series. CL's maker refers every hoist."""
    series = rng.choice(["AH", "AH", "AH" if kind == "hoist" else "CL"])
    scenario = setting(rng, series, {"from": "iec", **motor})
    return scenario, spread(rng, 20, 1500) if series == "AH" else spread(rng, 3, 22), spread(rng, 20, 140)


def typical(rng, kind=None, **motor):
    """A worm is no gear for wheels."""
    series = rng.choice(
        ["TYP-HELICAL", "TYP-PARALLEL", "TYP-BEVEL", "TYP-HELICAL" if kind == "vehicle" else "TYP-WORM"]
    )
    torque = spread(rng, 20, 400 if series == "TYP-WORM" else 2500)
    return setting(rng, series, {"from": "iec", **motor}), torque, spread(rng, 25, 140)


def precision(rng, kind=None, **motor):
    scenario = setting(rng, rng.choice(["MTA", "HTA"]), {"from": "servo", **motor})
    return scenario, spread(rng, 5, 80), spread(rng, 40, 400)


def on_and_off(rng, scenario, *speeds):
    starts, minutes = rng.choice([2, 10, 60, 200, 450]), rng.choice([60, 60, 40, 15])
    scenario["duty"] = {"starts_per_hour": starts, "minutes_per_hour": minutes}
    return [[Move(speed * RPM, 60 * minutes / starts, 60 * (60 - minutes) / starts)] for speed in speeds]


def steady_on_mains(rng):
    scenario, torque, speed = industrial(rng)
    load = Load(torque, 0, spread(rng, 0.02, 1.5) * torque / (speed * RPM), torque * rng.choice([1, 1, 1.5, 2.5]))
    scenario["load"] = {"torque": torque, "speed": speed, "inertia": f"{load.inertia:.6g} kg m2"}
    scenario["load"]["starting_torque"] = load.breakaway
    # The motor turns at its own speed, so the nearest ratio may ask for more power than the nominal speed would.
    return Job(scenario, load, on_and_off(rng, scenario, speed))


def speed_range(rng):
    scenario, torque, speed = industrial(rng, forced_cooling=rng.random() < 0.3)
    lowest = round(speed * rng.uniform(0.12, 0.7), 1)
    load = Load(torque, breakaway=torque * rng.choice([1, 1, 1.8]))
    scenario["load"] = {"torque": torque, "speed": speed, "min_speed": lowest, "starting_torque": load.breakaway}
    return Job(scenario, load, [[Move(one * RPM, 1800, 0)] for one in (speed, lowest)])


def machine(rng, scenario, torque, kind):
    """A hoist or a conveyor that needs about `torque`. Gives its load and its radius."""
    radius = round(0.02 * torque ** (1 / 3), 3)
    if kind == "hoist":
        friction, incline, balanced = 0, 90, rng.choice([0, 0, 0.5])
    else:
        friction, incline, balanced = rng.choice([0.03, 0.1, 0.3]), rng.choice([0, 0, 8, 20]), 0
    sine, cosine = math.sin(math.radians(incline)), math.cos(math.radians(incline))
    mass = round(torque / radius / G / (sine + friction * cosine - balanced), 1)
    scenario["mechanism"] = {"kind": kind, "mass": mass, "diameter": 2000 * radius, "supported": True}
    scenario["mechanism"] |= (
        {"counterweight": balanced * mass} if kind == "hoist" else {"friction": friction, "incline": incline}
    )
    weight = mass * G * radius
    return Load(weight * friction * cosine, weight * (sine - balanced), mass * (1 + balanced) * radius**2), radius


def steady_machine(kind, market=industrial):
    def job(rng):
        scenario, torque, speed = market(rng, kind)
        load, radius = machine(rng, scenario, torque, kind)
        scenario["move"] = {"speed": f"{speed * RPM * radius:.6g} m/s"}
        return Job(scenario, load, on_and_off(rng, scenario, speed), radius)

    return job


def moving_machine(kind, market, **motor):
    def job(rng):
        scenario, torque, speed = market(rng, kind, **motor)
        load, radius = machine(rng, scenario, torque / 2, kind)
        ramp, run, pause = spread(rng, 0.2, 2), spread(rng, 0.5, 200), spread(rng, 5, 200)
        scenario["move"] = {"speed": f"{speed * RPM * radius:.6g} m/s", "accelerate": ramp, "run": run, "pause": pause}
        scenario["move"]["out_and_back"] = back = kind == "hoist" or rng.random() < 0.3
        moves = [Move(way * speed * RPM, run, pause, ramp) for way in ((1, -1) if back else (1,))]
        return Job(scenario, load, [moves], radius)

    return job


def cycle(market, ramps, runs, pauses):
    def job(rng):
        scenario, torque, speed = market(rng)
        ramp, run, pause = (spread(rng, *bounds) for bounds in (ramps, runs, pauses))
        share = rng.uniform(0.1, 0.9)
        friction, push = share * torque, (1 - share) * torque
        load = Load(friction, inertia=push * ramp / (speed * RPM))
        scenario["load"] = {"inertia": f"{load.inertia:.6g} kg m2"}
        scenario["cycle"] = [
            {"time": ramp, "speed": 0, "end_speed": speed, "torque": friction + push},
            {"time": run, "speed": speed, "torque": friction},
            {"time": ramp, "speed": speed, "end_speed": 0, "torque": friction - push},
            {"time": pause},
        ]
        return Job(scenario, load, [[Move(speed * RPM, run, pause, ramp)]])

    return job


def by_a_law(application, power, supply):
    """A load whose torque goes with this power of its speed. The motor's fan is left to the rules."""

    def job(rng):
        scenario, torque, speed = typical(rng, supply=supply)
        scenario["duty"], scenario["load"] = {"application": application}, {"torque": torque, "speed": speed}
        if supply == "mains":
            return Job(scenario, Load(torque, law=(power, speed * RPM, 0)), [[Move(speed * RPM, 1800, 0)]])
        lowest = scenario["load"]["min_speed"] = round(speed * rng.uniform(0.25 if power < 0 else 0.08, 0.5), 1)
        load = Load(torque, law=(power, speed * RPM, lowest * RPM))
        return Job(scenario, load, [[Move(one * RPM, 1800, 0)] for one in (speed, math.sqrt(speed * lowest), lowest)])

    return job


def fast_and_slow(rng):
    """Slowly with a heavy load and back fast with a light one, so that the motor may go far beyond its rated speed."""
    scenario, torque, speed = typical(rng, supply="inverter", **rng.choice([{}, {}, {"base_frequency": 87}]))
    scenario["cycle"], moves = [], []
    for pace, effort in ((rng.uniform(0.3, 0.6), 1), (1, rng.uniform(0.3, 0.9))):
        top, need, run = pace * speed, effort * torque, spread(rng, 10, 900)
        phases = ((3, 0, top), (run, top, top), (3, top, 0))
        scenario["cycle"] += [{"time": time, "speed": a, "end_speed": b, "torque": need} for time, a, b in phases]
        scenario["cycle"].append({"time": 5})
        moves.append(Move(top * RPM, run, 5, 3, Load(need)))
    return Job(scenario, Load(torque), [moves])


def at_87_hz(rng):
    scenario, torque, speed = typical(rng, base_frequency=87)
    scenario["load"] = {"torque": torque, "speed": speed}
    return Job(scenario, Load(torque), [[Move(speed * RPM, 1800, 0)]])


def shuttling(rng, scenario, speed, radius, ramp):
    """Out and back. Gives the two moves."""
    run, pause = spread(rng, 2, 60), spread(rng, 3, 60)
    scenario["move"] = {"speed": f"{speed * RPM * radius:.6g} m/s", "accelerate": ramp, "run": run, "pause": pause}
    scenario["move"]["out_and_back"] = True
    return [Move(way * speed * RPM, run, pause, ramp) for way in (1, -1)]


def lift(supply):
    """Only the full car is stated, and its counterweight takes 30 to 90 % of the payload."""

    def job(rng):
        scenario, torque, speed = typical(rng, supply=supply)
        radius = round(0.02 * torque ** (1 / 3), 3)
        payload = round(torque / radius / G, 1)
        car = round(payload * rng.uniform(0.3, 1), 1)
        counter = round(car + payload * rng.uniform(0.3, 0.9), 1)
        scenario["mechanism"] = {"kind": "hoist", "mass": car, "counterweight": counter, "diameter": 2000 * radius}
        scenario["mechanism"]["supported"] = True
        loads = [Load(0, (mass - counter) * G * radius, (mass + counter) * radius**2) for mass in (car + payload, car)]
        if supply == "mains":
            scenario["move"] = {"speed": f"{speed * RPM * radius:.6g} m/s"}
            duties = [
                [replace(move, load=load)] for (move,) in on_and_off(rng, scenario, speed, -speed) for load in loads
            ]
        else:
            up, down = shuttling(rng, scenario, speed, radius, spread(rng, 0.5, 2))
            duties = [[replace(up, load=first), replace(down, load=second)] for first in loads for second in loads]
        scenario["move"]["payload"] = payload
        return Job(scenario, loads[0], duties, radius)

    return job


def screw_jack(rng):
    scenario, torque, speed = typical(rng, supply="inverter")
    diameter, friction = 0.012 * torque ** (1 / 3), rng.uniform(0.1, 0.18)
    lead = diameter * rng.uniform(0.12, 0.25)
    up, down = simulation.on_a_thread(1, lead, diameter, friction)
    weight, radius = torque / up, lead / math.tau
    scenario["mechanism"] = {"kind": "lead-screw", "mass": weight / G, "lead": 1000 * lead, "incline": 90}
    scenario["mechanism"]["efficiency"] = f"{100 * radius / up:.4f} %"
    load = Load(weight * (up + down) / 2, weight * (up - down) / 2, weight / G * radius * up)
    return Job(scenario, load, [shuttling(rng, scenario, speed, radius, spread(rng, 0.3, 2))])


def vehicle(form):
    """With a payload, a brake, and a ramp that may be too steep for its wheels."""

    def job(rng):
        scenario, torque, speed = typical(rng, "vehicle", brake=True, supply="mains" if form == "mains" else "inverter")
        rolling, adhesion = rng.choice([(0.008, 0.15), (0.03, 0.5)])
        share, slope, radius = rng.choice([0.5, 1]), rng.choice([0, 0, adhesion / 10]), rng.choice([0.08, 0.125, 0.2])
        speed, angle = speed / (6 if form == "mains" else 1), math.atan(slope)
        mass = round(torque / radius / G / (share * adhesion))
        payload = rng.choice([0, 0.5]) * mass
        scenario["mechanism"] = {"kind": "vehicle", "mass": mass, "diameter": 2000 * radius, "friction": rolling}
        scenario["mechanism"] |= {"incline": f"{100 * slope:g} %", "driven_share": share, "supported": True}

        def laden(mass):
            pressing, pulling = (mass * G * radius * part(angle) for part in (math.cos, math.sin))
            return Load(rolling * pressing, pulling, mass * radius**2, grip=adhesion * share * pressing)

        ramp = round(speed * RPM * radius / (G * adhesion * share * rng.uniform(0.3, 1.05)), 3)
        if form == "cycle":
            duties = [shuttling(rng, scenario, speed, radius, ramp)]
        else:
            scenario["move"] = {"speed": f"{speed * RPM * radius:.6g} m/s"} | (
                {"accelerate": ramp} if form == "ramp" else {}
            )
            duties = [[Move(speed * RPM, 1800, 0, ramp if form == "ramp" else None)]]
        scenario["move"]["payload"] = payload
        loads = [laden(mass + payload), laden(mass)]
        return Job(
            scenario, loads[0], [[replace(one, load=load) for one in moves] for moves in duties for load in loads]
        )

    return job


def flywheel(market, **motor):
    """Only a speed and a ramp are stated, and the ramp may take minutes."""

    def job(rng):
        scenario, torque, speed = market(rng, **motor)
        ramp, drag = spread(rng, 0.1, 600), torque * rng.uniform(0.05, 0.3)
        load = Load(drag, inertia=(torque - drag) * ramp / (speed * RPM))
        scenario["mechanism"] = {"kind": "turntable", "inertia": f"{load.inertia:.6g} kg m2", "torque": drag}
        scenario["mechanism"]["supported"] = True
        scenario["move"] = {"speed": speed, "accelerate": ramp}
        scenario["require"] = {"inertia_ratio": 1e6}
        return Job(scenario, load, [[Move(speed * RPM, 3600, 3600, ramp)]])

    return job


KINDS = {
    "steady load on the mains": steady_on_mains,
    "speed range on an inverter": speed_range,
    "conveyor on the mains": steady_machine("conveyor"),
    "hoist on the mains": steady_machine("hoist"),
    "conveyor switched on and off": moving_machine("conveyor", industrial, supply="mains"),
    "conveyor on an inverter": moving_machine("conveyor", industrial),
    "hoist on an inverter": moving_machine("hoist", industrial),
    "hoist on a servo": moving_machine("hoist", precision),
    "cycle on an inverter": cycle(industrial, (0.3, 3), (1, 900), (6, 1800)),
    "cycle on a servo": cycle(precision, (0.05, 0.5), (0.1, 120), (1, 240)),
    "hoist of a typical class on the mains": steady_machine("hoist", typical),
    "cycle of a typical class": cycle(typical, (0.3, 3), (1, 900), (6, 1800)),
    "fan on the mains": by_a_law("fan", 2, "mains"),
    "fan on an inverter": by_a_law("fan", 2, "inverter"),
    "winder": by_a_law("winder", -1, "inverter"),
    "wide range at one torque": by_a_law("belt conveyor", 0, "inverter"),
    "weakened field": fast_and_slow,
    "87 Hz": at_87_hz,
    "counterweighted lift on the mains": lift("mains"),
    "counterweighted lift on an inverter": lift("inverter"),
    "screw jack": screw_jack,
    "vehicle on the mains": vehicle("mains"),
    "vehicle in a cycle": vehicle("cycle"),
    "vehicle with only a ramp": vehicle("ramp"),
    "flywheel on an inverter": flywheel(typical, supply="inverter"),
    "flywheel on a servo": flywheel(precision),
}


@cache
def shown(name):
    """The figures of a motor list or a unit, as `catalogue show` prints them."""
    arguments = ["gearpick", "catalogue", "show", name, "--json"]
    with patch("sys.argv", arguments), redirect_stdout(io.StringIO()) as out, suppress(SystemExit):
        main()
    return json.loads(out.getvalue())


@cache
def listed_motor(name):
    """With the low end of each typical torque."""
    (row,) = (row for row in shown("servo" if "servo" in name else "iec")["motors"] if row["name"] == name)
    figures = 1000 * row["power"], row["speed"] * RPM, row["inertia"], row["peak_torque"]
    if "servo" in name:
        return Motor("servo", *figures, max_speed=row["max_speed"] * RPM)
    return Motor("induction", *figures, row["starting_torque"], 6000 / row["poles"] * RPM)


def gearbox_of(candidate, motor):
    """Where none is printed, breakaway costs a rolling gear a tenth, and a gearbox has 0.2 of its rotor's inertia."""
    figures = [{"name": "efficiency", "value": 0.95}]
    if candidate.series != "AH":
        figures = shown(candidate.label)["units"][0]["figures"]

    def printed(name):
        return [one for one in figures if one["name"] == name and one.get("bore", candidate.bore) == candidate.bore]

    running = sorted((one.get("input_speed", 1400) * RPM, one["value"]) for one in printed("efficiency"))
    static = next((one["value"] for one in printed("static_efficiency")), 0.9 * running[0][1])
    inertia = next((one["value"] for one in printed("inertia")), motor.inertia / 5)
    if len(running) == 1:
        running.insert(0, (100 * RPM, running[0][1]))  # a rolling gear is past its breakaway friction at once
    return Gearbox(candidate.ratio, ((0, static), *running), inertia)


def drive_of(job, candidate):
    motor = listed_motor(candidate.motor)
    return Drive(
        motor,
        gearbox_of(candidate, motor),
        job.load,
        candidate.supply,
        brake=candidate.brake_torque or 0,
        brake_holds_pauses=motor.kind == "induction",
        forced_cooling=job.scenario["motor"].get("forced_cooling", "With a forced fan." in candidate.results),
        full_flux=math.sqrt(3) if "base_frequency" in job.scenario["motor"] else 1,
        **job.scenario.get("environment", {}),
    )


def passing(job):
    """The best candidate, and the weakest motor that passes at each ratio: those come nearest to a mishap."""
    answer = gearpick.select(job.scenario, "scan", top=40, files=FILES)
    ranked = [answer.best, *answer.alternatives] if answer.best else []
    weakest = {one.ratio: one for one in sorted(ranked, key=lambda one: -one.motor_power)}
    return list({(one.label, one.motor): one for one in [*ranked[:1], *weakest.values()]}.values())


@cache
def trials(kind):
    """For each job of a kind, its passing candidates with their drives."""
    jobs = [KINDS[kind](random.Random(f"{kind} {seed}")) for seed in range(JOBS)]
    return [(job, [(one, drive_of(job, one)) for one in passing(job)]) for job in jobs]


def drives(*kinds):
    return [(job, one, drive) for kind in kinds for job, found in trials(kind) for one, drive in found]


def mishaps(job, drive):
    return {what: how for moves in job.duties for what, how in simulation.mishaps(drive, moves).items()}


def weakened(motor, share):
    names = ("power", "peak_torque", "starting_torque")
    return replace(motor, **{name: share * getattr(motor, name) for name in names})


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_that_passes_stalls_overheats_or_drops_its_load(kind):
    faults = [
        f"{one.label} with {one.motor}: {found} in {json.dumps(job.scenario)}"
        for job, one, drive in drives(kind)
        if (found := mishaps(job, drive))
    ]
    assert not faults, "\n".join(faults)


@pytest.mark.parametrize("kind", KINDS)
def test_at_least_half_of_the_jobs_have_an_answer(kind):
    assert sum(bool(found) for _, found in trials(kind)) >= JOBS / 2


@pytest.mark.parametrize("kind", KINDS)
def test_the_answers_are_near_enough_to_the_edge_that_half_the_motor_often_fails(kind):
    failed = [
        any(mishaps(job, replace(drive, motor=weakened(drive.motor, 0.5))) for _, drive in found)
        for job, found in trials(kind)
        if found
    ]
    assert sum(failed) >= len(failed) / 3


def test_the_answers_cover_every_supply_and_series():
    found = [one for _, one, _ in drives(*KINDS)]
    counts = Counter(one.supply for one in found) + Counter(one.series for one in found)
    assert all(counts[name] >= 20 for name in ("mains", "inverter", "servo", "AH", "CL", "MTA", "HTA")), counts


def test_the_answers_reach_into_a_weakened_field_and_take_forced_fans():
    def paces(kind):
        return [job.duties[0][-1].speed * one.ratio / drive.motor.speed for job, one, drive in drives(kind)]

    assert sum(pace > 1.4 for pace in paces("weakened field")) >= 10
    assert sum(pace > 1.4 for pace in paces("87 Hz")) >= 10
    fanned = [(job, drive) for job, _, drive in drives("wide range at one torque") if drive.forced_cooling]
    assert any("overheats" in mishaps(job, replace(drive, forced_cooling=False)) for job, drive in fanned)


def test_a_motor_at_the_top_of_the_usual_torques_spins_no_wheel_on_the_mains():
    """Listed motors are simulated at the low end of their torques, which is the mild one here."""
    found = drives("vehicle on the mains")
    for job, one, drive in found:
        lively = replace(drive.motor, starting_torque=3 * drive.motor.torque, peak_torque=3.6 * drive.motor.torque)
        assert "slips" not in mishaps(job, replace(drive, motor=lively)), (one.label, one.motor, job.scenario)
    assert found


def test_twice_the_brake_often_slides_the_wheels():
    braked = drives("vehicle in a cycle")
    assert (
        sum("slips" in mishaps(job, replace(drive, brake=2 * drive.brake)) for job, _, drive in braked)
        > len(braked) / 3
    )


HOISTS = [kind for kind in KINDS if kind.startswith("hoist")]


@pytest.mark.parametrize("kind", HOISTS)
def test_a_quarter_of_the_brake_drops_most_loads(kind):
    # A worm's losses hold much of the load by themselves.
    rolling = [(job, drive) for job, one, drive in drives(kind) if one.series != "CL"]
    dropped = sum("drops" in mishaps(job, replace(drive, brake=drive.brake / 4)) for job, drive in rolling)
    assert dropped > len(rolling) / 2


@pytest.mark.parametrize("kind", HOISTS)
def test_a_stop_is_no_longer_than_printed(kind):
    """With the printed delay and a new brake. The 5 % allow for the time step and for three printed digits."""
    faults = []
    for job, one, drive in drives(kind):
        time, distance = map(float, re.search(r"stops it in (\S+) s and (\S+) mm", " ".join(one.results)).groups())
        taken, angle = simulation.stop(drive, simulation.lowering_speed(drive, job.duties[0]), delay=0.1, wear=1)
        if taken > 1.05 * time or (travel := 1000 * angle * job.radius) > 1.05 * distance:
            travel = 1000 * angle * job.radius
            faults.append(
                f"{one.label} with {one.motor}: {taken:.3f} s and {travel:.0f} mm, "
                f"printed as {time} s and {distance} mm, in {json.dumps(job.scenario)}"
            )
    assert not faults, "\n".join(faults)


# The simulation itself, on a 1.5 kW motor behind a gear without losses: 100 Nm at the output is its rated torque.
MOTOR = Motor("induction", 1500, 150, 0.004, peak_torque=25, starting_torque=20, synchronous=1500 * RPM)
BENCH = Drive(MOTOR, Gearbox(10, ((0, 1), (150, 1)), 0), Load(100), "mains", ambient=40)
ALL_DAY = Move(15, 86_400, 0)


@pytest.mark.parametrize(
    ("changes", "move", "expected"),
    [
        pytest.param({}, ALL_DAY, None, id="rated load"),
        pytest.param({"load": Load(125)}, ALL_DAY, "overheats", id="overload"),
        pytest.param({"load": Load(125)}, Move(15, 60, 600), None, id="short overload"),
        pytest.param({"load": Load(150)}, Move(15, 60, 600), "stalls", id="caught in the saddle"),
        pytest.param({"load": Load(50, breakaway=210)}, ALL_DAY, "stalls", id="no breakaway"),
        pytest.param({"load": Load(50, inertia=300)}, ALL_DAY, "stalls", id="endless start"),
        pytest.param({"load": Load(50, inertia=4)}, Move(15, 900, 0), None, id="few starts"),
        pytest.param({"load": Load(50, inertia=4)}, Move(15, 3, 0), "overheats", id="many starts"),
        pytest.param({"ambient": 55, "altitude": 4000}, ALL_DAY, "overheats", id="hot and high"),
        pytest.param({"supply": "inverter"}, Move(2, 86_400, 0), "overheats", id="slow fan"),
        pytest.param({"supply": "inverter", "forced_cooling": True}, Move(2, 86_400, 0), None, id="forced cooling"),
        pytest.param({"supply": "inverter", "load": Load(50, inertia=4)}, Move(15, 5, 5, 1), None, id="gentle ramp"),
        pytest.param({"supply": "inverter", "load": Load(50, inertia=4)}, Move(15, 5, 5, 0.4), "stalls", id="steep"),
        pytest.param({"load": Load(0, 80, 0.1), "brake": 16}, ALL_DAY, None, id="sound brake"),
        pytest.param({"load": Load(0, 80, 0.1), "brake": 9}, ALL_DAY, "drops", id="brake with no margin"),
        pytest.param({"load": Load(0, 80, 0.1)}, ALL_DAY, "drops", id="no brake"),
        pytest.param({"load": Load(0, -80, 0.1), "brake": 9}, ALL_DAY, "drops", id="empty car"),
        pytest.param({"load": Load(100, law=(2, 13, 0))}, ALL_DAY, "overheats", id="fan that runs fast"),
        pytest.param(
            {"supply": "inverter", "load": Load(100, law=(2, 15, 0))}, Move(2, 86_400, 0), None, id="fan turned down"
        ),
        pytest.param(
            {"supply": "inverter", "load": Load(60, law=(-1, 15, 7))}, Move(7, 86_400, 0), "overheats", id="full reel"
        ),
        pytest.param({"supply": "inverter", "load": Load(80)}, Move(25, 86_400, 0), "overheats", id="weak field"),
        pytest.param({"supply": "inverter", "load": Load(50)}, Move(36, 60, 600), "stalls", id="beyond breakdown"),
        pytest.param(
            {"supply": "inverter", "load": Load(80), "full_flux": 1.73}, Move(25, 86_400, 0), None, id="87 Hz"
        ),
        pytest.param({"load": Load(10, inertia=4, grip=150)}, ALL_DAY, "slips", id="direct start on rails"),
        pytest.param(
            {"supply": "inverter", "load": Load(10, inertia=4, grip=150)},
            Move(15, 60, 60, 1),
            None,
            id="ramped on rails",
        ),
        pytest.param(
            {"supply": "inverter", "load": Load(10, inertia=4, grip=150), "brake": 20},
            Move(15, 60, 60, 1),
            "slips",
            id="hard brake",
        ),
    ],
)
def test_the_simulation_tells_sound_from_unsound(changes, move, expected):
    assert list(simulation.mishaps(replace(BENCH, **changes), [move])) == ([expected] if expected else [])


def test_rated_load_gives_the_rated_rise():
    assert simulation.hottest(BENCH, simulation.stepped(BENCH, [ALL_DAY])) == pytest.approx(120, abs=1)


def test_a_stop_agrees_with_constant_acceleration():
    # 8 Nm on 0.005 kg m² add 160 rad/s in the delay. The brake's spare 8 Nm then take 310 rad/s off in 0.194 s.
    time, angle = simulation.stop(replace(BENCH, load=Load(0, 80, 0.1), brake=16), 150, delay=0.1, wear=1)
    assert (time, angle) == pytest.approx((0.294, (23 + 30.03) / 10), rel=0.02)
