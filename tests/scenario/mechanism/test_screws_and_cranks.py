"""Screws that lock themselves, cranks, slopes in per cent, and steady running after a ramp."""

from math import atan, degrees, hypot, pi, sin, sqrt, tau

import numpy as np
import pytest
from deriving import G, assert_the_sheet_adds_up, derive, near

import gearpick
from asking import candidate, check

JACK = {"kind": "lead-screw", "mass": 1000, "lead": 6, "incline": 90, "efficiency": "30 %"}
STROKE = {"speed": 10, "distance": 500, "accelerate": 0.5, "pause": 120, "out_and_back": True}
LOSSLESS = 1000 * G * 0.006 / tau
CRANK = {"kind": "crank", "mass": 1400, "radius": 50}


@pytest.mark.parametrize("kind", ["lead-screw", "ball-screw"])
def test_a_screw_below_half_efficiency_is_driven_down(kind):
    result = derive(JACK | {"kind": kind}, STROKE)
    up, down = result.cycle.torque[[1, 5]]
    assert (up, down) == near((LOSSLESS / 0.3, -LOSSLESS * (1 / 0.3 - 2)))
    assert result.cycle.figures["braking_power"] == 0
    assert_the_sheet_adds_up(result)


def test_a_screw_above_half_efficiency_is_driven_by_its_load():
    assert derive(JACK | {"efficiency": "60 %"}, STROKE).cycle.torque[5] == near(LOSSLESS * 0.6)


def test_a_lead_screw_is_never_taken_as_free_of_losses():
    result = derive(JACK | {"efficiency": None}, {"speed": 10})
    assert result.stated["load.torque"] == near(LOSSLESS / 0.25)
    assert any("25 %" in words for words in result.assumptions)


def test_a_screw_that_is_only_driven_down_says_that_lifting_is_not_checked():
    assert "way back" in derive(JACK, {"speed": -10}).notes[-1]


@pytest.mark.parametrize("move", [STROKE | {"accelerate": 2}, {"speed": 10}])
@pytest.mark.parametrize(("efficiency", "gives_back"), [("30 %", False), ("90 %", True)])
def test_a_locking_screw_gives_nothing_back_and_keeps_its_brake(move, efficiency, gives_back):
    job = {"mechanism": JACK | {"efficiency": efficiency}, "move": move, "motor": {"supply": "inverter"}}
    choice = gearpick.select(job | {"choose": {"series": ["TYP-HELICAL"]}}, "scan").choice
    assert any("gives back" in words for words in choice.results) == gives_back
    assert choice.brake_torque >= 2 * LOSSLESS / choice.ratio


def test_a_slow_crank_needs_its_weight_times_its_radius():
    result = derive(CRANK | {"friction": 0.1, "force": 500, "efficiency": "80 %"}, {"speed": 1})
    assert result.stated["load.torque"] == near((1400 * G * 1.1 + 500) * 0.05 / 0.8)
    assert result.stated["mechanism.gravity_torque"] == near(1400 * G * 0.05)


@pytest.mark.parametrize("incline", [0, 90])
def test_a_fast_crank_needs_the_steepest_slope_of_its_masss_energy(incline):
    result, angle = derive(CRANK | {"incline": incline}, {"speed": "15 rad/s"}), np.linspace(0, tau, 10_000)
    height, speed = 0.05 * (1 - np.cos(angle)) * (incline / 90), 0.05 * 15 * np.sin(angle)
    energy = 1400 * (G * height + speed**2 / 2)
    assert result.stated["load.torque"] == near(np.gradient(energy, angle).max())
    assert result.stated["load.radial"] == near(1400 * (G * incline / 90 + 0.05 * 15**2))


def test_a_cranks_moves_are_in_angles():
    result = derive(CRANK | {"friction": 0.05}, {"distance": "180 deg", "time": 1.5, "pause": 10, "out_and_back": True})
    assert result.cycle.figures["top_speed"] == near(30)  # half a turn in the 1 s that the thirds are worth
    assert result.cycle.radial[0] == near(1400 * (1.05 * G + 0.05 * hypot(pi**2, tau)))
    assert_the_sheet_adds_up(result)


@pytest.mark.parametrize(
    ("mechanism", "words"),
    [
        (CRANK | {"radius": None}, "mechanism.radius: missing"),
        (CRANK | {"radius": 0.05}, "a bare number is in mm"),
        (CRANK | {"diameter": 100}, "a crank has no such key"),
        ({"kind": "turntable", "mass": 50, "diameter": 500}, "give its ramp as move.accelerate"),
    ],
)
def test_what_is_wrong_is_named(mechanism, words):
    with pytest.raises(gearpick.InputError, match=words):
        gearpick.select({"mechanism": mechanism, "move": {"speed": 30}}, "scan")


def test_a_slope_in_per_cent_is_the_rise_over_the_level_distance():
    cart = {"kind": "conveyor", "mass": 100, "diameter": 200}
    assert derive(cart | {"incline": "30 %"}, {"speed": 100}).stated["load.torque"] == near(
        10 * G * 0.3 / hypot(1, 0.3)
    )
    assert derive(cart | {"incline": "100%"}, {"speed": 100}).stated["load.torque"] == near(10 * G * sin(pi / 4))
    points = gearpick.sweep({"mechanism": cart, "move": {"speed": 500}}, "mechanism.incline=10:30:10 %").to_dict()[
        "points"
    ]
    assert [one["values"]["mechanism.incline"] for one in points] == near([degrees(atan(n / 10)) for n in (1, 2, 3)])


@pytest.mark.parametrize("kind", ["timing-belt", "belt"])
def test_a_timing_belt_pulls_alike_as_a_stage_and_as_a_transmission(kind):
    table = {
        "kind": "turntable",
        "inertia": "1 kg m2",
        "torque": 20,
        "stage": {"kind": kind, "ratio": 2, "diameter": 80},
    }
    assert derive(table, {"speed": 20}).stated["load.radial"] == near(2 * 10 / 0.04)
    job = {"load": {"torque": 10, "speed": 47, "transmission": {"kind": kind, "diameter": 80}}}
    assert check(candidate("CL 040 30", job), "radial-load")["demand"] == near(2 * 10 / 0.04)


RAMP = {"speed": "0.5 m/s", "acceleration": 0.25}
MASS = {"mass": 1000, "diameter": 200, "friction": 0.02, "incline": 0}


@pytest.mark.parametrize("kind", ["vehicle", "conveyor", "hoist"])
def test_a_speed_and_an_acceleration_are_steady_running_with_a_peak(kind):
    result = derive(MASS | {"kind": kind}, RAMP)
    assert result.cycle is None
    assert (result.stated["load.torque"], result.stated["load.peak_torque"]) == near((2 * G, 2 * G + 25))
    assert "steady running after the ramp" in result.assumptions
    assert candidate("TYP-HELICAL 450 31.5", {"mechanism": MASS | {"kind": kind}, "move": RAMP})["supply"] == "inverter"


@pytest.mark.parametrize(
    ("keys", "move", "time"),
    [
        ({"kind": "vehicle"}, {"pause": 1}, 5),
        ({"kind": "vehicle"}, {"out_and_back": True}, 8),
        ({"kind": "rack"}, {}, 4),
        ({"kind": "conveyor", "friction": 0}, {}, 4),
    ],
    ids=["a pause", "a way back", "a stroke that ends", "nothing but inertia"],
)
def test_otherwise_they_are_a_triangle(keys, move, time):
    assert derive(MASS | keys, RAMP | move).cycle.figures["time"] == near(time)


def test_the_ramp_of_steady_running_accelerates_the_rotor_and_heats_the_motor():
    table = {"kind": "turntable", "inertia": "500 kg m2", "torque": 50, "supported": True}
    motor = {"supply": "inverter", "power": 3, "speed": 1450, "inertia": "20 kg m2", "forced_cooling": True}
    job = {"mechanism": table, "move": {"speed": "10 rad/s", "accelerate": 150}, "motor": motor}
    entry, rate = candidate("TYP-HELICAL 450 14", job), 10 / 150
    running, ramping = 50 / 14 / 0.96, (50 + 500 * rate) / 14 / 0.96 + 20 * rate * 14
    assert check(entry, "motor-peak-torque")["demand"] == near(ramping)
    assert check(entry, "ramp-heat")["demand"] == near(sqrt((150 * ramping**2 + 450 * running**2) / 600))
