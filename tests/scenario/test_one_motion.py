"""One motion gets one answer, however it is typed."""

from math import pi

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.scenario.facts import demand_of
from gearpick.scenario.loading import open_draft

G = 9.80665
MARKETS = [
    {"motor": {"from": "servo"}, "choose": {"series": ["MTA"]}},
    {"motor": {"supply": "inverter"}, "choose": {"series": ["TYP-HELICAL", "TYP-WORM"]}},
]


def chosen(job):
    choice = gearpick.select(job, "scan", top=1).choice
    return choice and (choice.label, choice.motor, choice.brake_torque, choice.verdict)


def facts(job):
    return demand_of(open_draft(job).checked()).facts()


def row(time, speed, end_speed, torque):
    return {"time": time, "speed": speed, "end_speed": end_speed, "torque": torque}


def rows_of(mechanism, move, way):
    """One move of a level conveyor, by Newton."""
    radius, mass, speed = mechanism["diameter"] / 2000, mechanism["mass"], way * move["speed"] / 1000
    top, drag = speed / radius * 30 / pi, way * mechanism["friction"] * mass * G * radius
    push = mass * speed / move["accelerate"] * radius
    ramps = row(move["accelerate"], 0, top, drag + push), row(move["accelerate"], top, 0, drag - push)
    return [ramps[0], row(move["run"], top, top, drag), ramps[1], row(move["pause"], 0, 0, 0)]


def split(one, share):
    middle = one["speed"] + share * (one["end_speed"] - one["speed"])
    first = one | {"time": share * one["time"], "end_speed": middle}
    return [first, one | {"time": (1 - share) * one["time"], "speed": middle}]


@settings(max_examples=12)
@given(st.data())
def test_the_choice_follows_the_motion(data):
    def one_of(*values):
        return data.draw(st.sampled_from(values))

    mechanism = {"kind": "conveyor", "mass": one_of(150, 30, 600), "diameter": one_of(80, 160), "supported": True}
    mechanism["friction"] = one_of(0.2, 0.03)
    move = {
        "speed": one_of(500, 1200),
        "accelerate": one_of(0.2, 1),
        "run": one_of(0.3, 5, 700),
        "pause": one_of(0.8, 20, 2000),
    }
    market, is_back = one_of(*MARKETS), one_of(True, False)
    moves = [move, move | {"speed": -move["speed"]}][: 1 + is_back]
    rows = [one for way in (1, -1)[: 1 + is_back] for one in rows_of(mechanism, move, way)]
    pieces = [piece for one in rows * one_of(3, 2, 12) for piece in split(one, one_of(0.5, 0.1))]
    first = data.draw(st.integers(1, len(pieces) - 1))
    inertia = {"load": {"inertia": f"{mechanism['mass'] * (mechanism['diameter'] / 2000) ** 2:.9f} kg m2"}}

    answer = chosen(market | {"mechanism": mechanism, "move": move | {"out_and_back": is_back}})
    assert answer
    assert chosen(market | {"mechanism": mechanism, "move": moves * 2}) == answer
    assert chosen(market | inertia | {"cycle": rows}) == answer
    assert chosen(market | inertia | {"cycle": pieces[first:] + pieces[:first]}) == answer


MOVE = [row(0.1, 0, 300, 100), row(0.1, 300, 300, 20), row(0.1, 300, 0, -80), {"time": 1}]
BACK = [row(0.1, 0, -300, -100), row(0.1, -300, -300, -20), row(0.1, -300, 0, 80), {"time": 1}]


@pytest.mark.parametrize(
    ("cycle", "moves", "time"),
    [
        (MOVE * 3, 1, 1.3),
        (MOVE + BACK, 2, 2.6),
        ([row(1, -50, 50, 10), row(1, 50, -50, -10)] * 2, 2, 2),
        ([*MOVE, *MOVE[:3], {"time": 2}], 2, 3.6),
    ],
    ids=["repeated", "out and back", "reversing with no rest", "two moves that differ in their pause"],
)
def test_starts_count_moves(cycle, moves, time):
    found = facts({"cycle": cycle})
    expected = moves, time, 3600 * moves / time
    assert (found["cycle.starts"], found["cycle.time"], found["duty.starts_per_hour"]) == pytest.approx(expected)


HOIST = {"kind": "hoist", "mass": 200, "diameter": 200}
TRIP = {"speed": 500, "accelerate": 1, "run": 5, "pause": 5, "out_and_back": True}


@pytest.mark.parametrize(
    ("job", "reverses"),
    [
        pytest.param({"cycle": MOVE}, False, id="one way"),
        pytest.param({"cycle": MOVE + BACK}, True, id="both ways"),
        pytest.param({"cycle": MOVE + BACK, "duty": {"reversing": False}}, False, id="overridden"),
        pytest.param({"cycle": MOVE, "duty": {"reversing": True}}, True, id="stated"),
        pytest.param({"mechanism": HOIST, "move": TRIP}, False, id="a hoist"),
        pytest.param({"mechanism": HOIST | {"counterweight": 300}, "move": TRIP | {"payload": 200}}, True, id="a lift"),
    ],
)
def test_reversing_follows_from_the_motion(job, reverses):
    assert facts(job)["duty.reversing"] == reverses
