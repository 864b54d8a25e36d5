"""A payload is checked full and empty, up and down, and each rule takes its worst case."""

from math import sqrt

import pytest
from deriving import G, assert_the_sheet_adds_up, derive, near

import gearpick
from asking import candidate, check

CAR, COUNTER, PAYLOAD, RADIUS, ETA = 400, 900, 600, 0.125, 0.9
LIFT = {"kind": "hoist", "mass": CAR, "counterweight": COUNTER, "diameter": 250, "efficiency": ETA, "supported": True}
TRIP = {"speed": "0.6 m/s", "accelerate": 1.2, "run": 5, "pause": 10, "payload": PAYLOAD}
BOTH_WAYS = TRIP | {"out_and_back": True}
UNIT, RATIO = "TYP-HELICAL 2200 31.5", 31.5
MOTOR = {"supply": "inverter", "power": 5.5, "speed": 1460, "brake": True, "inertia": "1e-9 kg m2"}


def torques(payload, way, counter=COUNTER):
    """Of the ramp up, the run and the ramp down. The motor drives where one is positive."""
    forces = [way * (CAR + payload - counter) * G + (CAR + payload + counter) * a for a in (0.5, 0, -0.5)]
    return [force * RADIUS * (1 / ETA if force > 0 else ETA) for force in forces]


def lift(move, **mechanism):
    return candidate(UNIT, {"mechanism": LIFT | mechanism, "move": move, "motor": MOTOR})


@pytest.mark.parametrize(
    "move",
    [BOTH_WAYS, TRIP, TRIP | {"speed": "-0.6 m/s"}, [TRIP, TRIP | {"speed": "-0.6 m/s", "payload": 0}]],
    ids=["both ways", "up", "down", "full up and empty down"],
)
def test_the_empty_car_sets_the_peak_and_the_brake_whichever_moves_are_stated(move):
    result = derive(LIFT, move)
    assert max(cycle.figures["peak_torque"] for cycle in result.cycles) == near(torques(0, -1)[0])
    assert check(lift(move), "brake")["demand"] == near(2 * (COUNTER - CAR) * G * RADIUS / RATIO)
    assert "for the peak torque, empty going down" in result.notes[-1]
    assert "for the brake, empty" in result.notes[-1]
    assert_the_sheet_adds_up(result)


def test_a_balanced_lift_is_hottest_full_up_with_empty_down_and_gives_back_most_the_other_way():
    counter = CAR + PAYLOAD / 2
    result, entry = derive(LIFT | {"counterweight": counter}, BOTH_WAYS), lift(BOTH_WAYS, counterweight=counter)
    assert "for the motor's heat, full up with empty down" in result.notes[-1]
    assert "for the power given back, empty up with full down" in result.notes[-1]

    times, efficiency = [1.2, 5, 1.2] * 2, 0.94
    driving = torques(PAYLOAD, 1, counter) + torques(0, -1, counter)
    squares = sum(time * (torque / RATIO / efficiency) ** 2 for time, torque in zip(times, driving, strict=True))
    # The gearbox's own inertia adds a little. At rest the brake holds, and the motor cools a third as well.
    assert check(entry, "motor-rms-torque")["demand"] == pytest.approx(sqrt(squares / (14.8 + 20 / 3)), rel=0.02)

    lowering, angles = torques(0, 1, counter) + torques(PAYLOAD, -1, counter), [0.36, 3, 0.36] * 2
    work = -sum(torque * angle / RADIUS for torque, angle in zip(lowering, angles, strict=True)) * efficiency
    (line,) = (one for one in entry["results"] if "on average" in one)
    assert float(line.split(", ")[1].split()[0]) == pytest.approx(work / 34.8 / 1000, rel=0.03)  # and its inertia


def test_a_steady_move_takes_the_worst_of_four():
    result = derive(LIFT, {"speed": "0.6 m/s", "payload": PAYLOAD})
    assert result.stated["load.torque"] == near((COUNTER - CAR) * G * RADIUS / ETA)
    assert result.stated["load.inertia"] == near((CAR + PAYLOAD + COUNTER) * RADIUS**2)
    assert "for the torque, empty going down" in result.notes[-1]


def test_a_load_that_is_only_said_to_be_lowered_is_lifted_too():
    result = derive(LIFT | {"counterweight": 0}, {"speed": "-0.6 m/s", "payload": PAYLOAD})
    assert result.stated["load.torque"] == near((CAR + PAYLOAD) * G * RADIUS / ETA)


def test_a_conveyor_is_checked_empty_but_never_backwards():
    downhill = {"kind": "conveyor", "mass": 100, "diameter": 200, "incline": -30, "force": 1500}
    result = derive(downhill, {"speed": 100, "payload": 200})
    assert result.stated["load.torque"] == near((1500 - 100 * G / 2) * 0.1)


@pytest.mark.parametrize(("payload", "is_watched"), [(0, True), (PAYLOAD, False)])
def test_a_counterweight_with_no_payload_is_watched(payload, is_watched):
    choice = gearpick.select({"mechanism": LIFT, "move": {"speed": 600, "payload": payload}}, "scan").choice
    assert any("the empty car" in words for words in choice.watch) == is_watched


def test_a_sweep_from_no_payload_to_a_full_one_agrees_with_select():
    job = {"mechanism": LIFT, "move": BOTH_WAYS, "motor": {"supply": "inverter"}, "choose": {"series": ["TYP-BEVEL"]}}
    points = gearpick.sweep(job, {"move.payload": [0, 600, 1500]}).to_dict()["points"]
    for point, payload in zip(points, (0, 600, 1500), strict=True):
        choice = gearpick.select(job | {"move": BOTH_WAYS | {"payload": payload}}, "scan").choice
        assert (point["choice"]["designation"], point["choice"]["motor"]) == (choice.designation, choice.motor)


def test_of_two_equal_torques_the_one_that_the_motor_drives_is_named():
    lift = {"kind": "hoist", "mass": 500, "counterweight": 1000, "diameter": 300}
    assert "for the torque, empty going down" in derive(lift, {"speed": "12 m/min", "payload": 600}).notes[-1]
