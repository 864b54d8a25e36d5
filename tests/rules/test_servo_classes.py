"""The typical planetary, strain-wave and RV classes, and the servo that a servo's job gets unasked."""

import math
import re

import pytest

import gearpick
from asking import candidate, check, expect

INDUSTRIAL = {"TYP-WORM", "TYP-HELICAL", "TYP-PARALLEL", "TYP-BEVEL", "TYP-HEAVY"}
PRECISION = {"TYP-PLANETARY", "TYP-STRAIN-WAVE", "TYP-RV"}
ARM = {
    "mechanism": {"kind": "robot-arm", "length": "900 mm", "mass": "12 kg", "payload": "5 kg"},
    "move": {
        "distance": "90 deg",
        "speed": "120 deg/s",
        "acceleration": "240 deg/s2",
        "pause": 1,
        "out_and_back": True,
    },
}


def move(peak=20, pause=3.3, speed=300):
    """Ramps and a run of 0.1 s each."""
    return [
        {"time": 0.1, "speed": 0, "end_speed": speed, "torque": peak},
        {"time": 0.1, "speed": speed, "torque": peak / 5},
        {"time": 0.1, "speed": speed, "end_speed": 0, "torque": -0.8 * peak},
        {"time": pause},
    ]


def select(job, **changes):
    return gearpick.select(job, "scan", changes=changes)


def test_a_servo_job_gets_a_servo_and_best_stays_bare():
    result = select({"cycle": move()})
    assert (result.choice.series, result.choice.supply) == ("MTA", "servo") and "servo" in result.choice.motor
    assert result.best.motor is None and not result.best.typical and result.estimates == ()
    assert "TYP-PLANETARY" in {one.series for one in result.other_choices}


@pytest.mark.parametrize("supply", ["servo", "dc"])
@pytest.mark.parametrize("load", [{"cycle": move()}, {"load": {"torque": 20, "speed": 200}}], ids=["cycle", "steady"])
def test_a_servo_supply_is_enough_to_search_the_servos(load, supply):
    choice = select(load | {"motor": {"supply": supply}}).choice
    assert "servo" in choice.motor and choice.supply == supply and "planetary" in choice.kind


def test_beyond_the_listed_servos_the_gear_is_sized_bare():
    # 700 Nm at 300 rpm is 22 kW, and the list ends at 15 kW. MTA 40 is rated for 460 Nm at most.
    job = {"cycle": [{"time": 5, "speed": 300, "torque": 700}, {"time": 2}], "choose": {"series": ["MTA"]}}
    result = select(job)
    assert (result.choice.size, result.choice.motor, result.choice.verdict) == ("55", None, "pass")
    assert result.best.designation == result.choice.designation


def test_where_no_listed_servo_suits_the_bare_gearbox_is_still_shown(run, tmp_path):
    # At i = 100, 500 kg m2 is 500 kg cm2: over 30 times the rotor of any servo that fits MTA 16.
    (path := tmp_path / "job.yaml").write_text(
        "cycle: [{time: 1, speed: 10, torque: 5}, {time: 3}]\nload: {inertia: 500 kg m2}\npin: MTA 16 100"
    )
    done = run("select", path)
    assert done.code == 0 and "No listed motor suits it, but bare this gearbox passes" in done.out


def test_a_plant_job_is_offered_no_precision_class_unless_it_asks_for_precision():
    job = {"load": {"torque": 100, "speed": 20}}
    plant = select(job)
    assert {one.series for one in (plant.choice, *plant.other_choices)}.isdisjoint(PRECISION)
    assert select(job, **{"require.backlash": 1}).choice.series in PRECISION


def test_a_table_that_slews_is_a_plant_job():
    job = {
        "mechanism": {"kind": "turntable", "inertia": "56000 kg m2", "torque": 600, "supported": True},
        "move": {"accelerate": 4, "run": 20, "speed": "1 rpm", "pause": 60},
    }
    assert select(job).choice.series in INDUSTRIAL


def test_typical_and_the_estimates_stay_the_industrial_classes():
    named = select({"cycle": move(), "choose": {"series": "typical"}})
    assert {one.series for one in (named.choice, *named.other_choices)} <= INDUSTRIAL
    # No catalogue has a unit for 2500 Nm.
    beyond = select({"cycle": move(2500, speed=15)})
    assert beyond.best is None and beyond.choice.series in PRECISION
    assert beyond.estimates and all(one.series in INDUSTRIAL and "pole" in one.motor for one in beyond.estimates)


def test_an_arm_takes_a_strain_wave_gear_and_a_heavy_one_an_rv():
    # Level, the arm weighs on its joint with 9.81 × (12 × 0.45 + 5 × 0.9) = 97 Nm, and 1.4 times that is above the
    # 108 Nm that Harmonic Drive allows a size 25 on average.
    light = select(ARM, **{"require.backlash": 1}).choice
    assert (light.series, light.size, light.verdict) == ("TYP-STRAIN-WAVE", "32", "pass")
    heavy = select(ARM, **{"mechanism.mass": 60, "mechanism.payload": 50, "mechanism.length": "1500 mm"}).choice
    assert heavy.series == "TYP-RV" and heavy.brake_torque


@pytest.mark.parametrize(
    ("rate", "load_class", "factor"), [(1000, "A", 1), (2000, "A", 1.5), (7200, "A", 2), (2000, "C", 1.75)]
)
def test_the_planetary_has_one_shock_factor_for_any_cycle_rate(rate, load_class, factor):
    entry = candidate("TYP-PLANETARY 80 5", {"cycle": move(20, 3600 / rate - 0.3)}, duty={"load_class": load_class})
    expect(entry, "peak-torque", "pass", 20 * factor)
    assert entry["verdict"] == "pass"


def test_a_typical_gear_is_sized_by_the_load_and_the_limit_that_it_names_passes():
    # The motor's 9 Nm would be 9 × 5 × 0.97 = 44 Nm at the output, and frame 60 takes 61 × 0.66 = 40.3 Nm.
    motor = {"rated_torque": 3, "peak_torque": 9, "speed": 3000, "inertia": "1 kg cm2", "supply": "servo"}
    job = {"cycle": move(), "motor": motor}
    entry = candidate("TYP-PLANETARY 60 5", job)
    expect(entry, "peak-torque", "pass", 20, 40.3)
    (limit,) = re.findall(r"torque limit .* to ([\d.]+) Nm at most", " ".join(entry["watch"]))
    assert float(limit) == math.floor(40.3 / (5 * 0.97) * 100) / 100
    assert candidate("TYP-PLANETARY 60 5", job, motor={"torque_limit": limit})["verdict"] == "pass"
    expect(candidate("TYP-PLANETARY 60 5", job, motor={"torque_limit": 9}), "peak-torque", "fail", 9 * 5 * 0.97)
    # A rotor of 30 kg cm2 takes 4.7 Nm more to speed up, so no limit would both protect the gear and make the move.
    needed = 20 / (5 * 0.97) + (30 + 0.15) / 1e4 * 5 * 300 * math.pi / 30 / 0.1 + 0.15
    expect(candidate("TYP-PLANETARY 60 5", job, motor={"inertia": "30 kg cm2"}), "torque-limit", "fail", needed)


def test_a_makers_method_still_counts_the_peak_of_a_motor_that_is_named():
    motor = {"rated_torque": 3, "peak_torque": 9, "speed": 3000, "inertia": "1 kg cm2", "supply": "servo"}
    entry = candidate("MTA 16 10", {"cycle": move(), "motor": motor})
    expect(entry, "peak-torque", "fail", 9 * 10 * 0.97)
    assert check(entry, "torque-limit")["status"] == "skipped"


def test_a_small_motor_cannot_turn_a_large_gear():
    # Neugart prints 2.9 Nm to turn frame 160 with no load.
    motor = {"rated_torque": 1, "peak_torque": 3, "speed": 3000, "supply": "servo"}
    entry = candidate("TYP-PLANETARY 160 5", {"load": {"torque": 2, "speed": 200}, "motor": motor})
    expect(entry, "motor-drag", "fail", 2 / (5 * 0.97) + 2.9, 1)


@pytest.mark.parametrize(
    ("rule", "sections"),
    [
        ("radial-load", {"load": {"radial": 701}}),
        ("axial-load", {"load": {"axial": 801}}),
        ("tilting-moment", {"load": {"radial": 500, "radial_offset": 40}}),
        ("backlash", {"require": {"backlash": 9}}),
        ("stiffness", {"require": {"stiffness": 2.1}}),
        ("motor-fit", {"motor": {"shaft": 19, "speed": 3000}}),
    ],
)
def test_the_planetarys_other_limits_are_no_higher_than_neugarts(rule, sections):
    """PLE 060: 700 N, 800 N, 25 Nm, 10 arcmin, 2 Nm/arcmin and a clamp of 14 mm."""
    expect(candidate("TYP-PLANETARY 60 5", {"cycle": move()}, **sections), rule, "fail")


@pytest.mark.parametrize(
    ("unit", "rule", "printed"),
    [
        ("TYP-PLANETARY 60 5", "rated-torque", 24),  # Neugart PLE
        ("TYP-PLANETARY 120 20", "peak-torque", 415),
        ("TYP-PLANETARY 160 16", "peak-torque", 1280),
        ("TYP-STRAIN-WAVE 25 100", "rated-torque", 108),  # Harmonic Drive CSF
        ("TYP-STRAIN-WAVE 65 50", "peak-torque", 1420),
        ("TYP-RV 160 101", "peak-torque", 4000),  # Nabtesco RV-N
    ],
)
def test_a_law_lies_just_below_the_makers_figure(unit, rule, printed):
    assert 0.85 * printed <= check(candidate(unit, {"cycle": move(speed=10)}), rule)["limit"] <= printed


def test_a_bearing_life_is_a_condition():
    entry = candidate("TYP-PLANETARY 80 5", {"cycle": move()}, require={"bearing_life": 20000})
    assert entry["verdict"] == "refer" and "20000 h" in " ".join(entry["conditions"]).replace(",", "")


@pytest.mark.parametrize("times", [1, 2, 3])
def test_a_cycle_gets_one_answer_however_often_it_is_typed(times):
    # 3600 / 1.3 = 2769 moves an hour give fc = 1.88, and 188 Nm is above MTA 22's 145 Nm.
    result = select({"cycle": move(100, 1) * times, "choose": {"series": ["MTA"]}})
    assert result.best.size == result.choice.size == "32"
    expect(result.best.to_dict(), "peak-torque", "pass", 100 * (1.5 + 0.5 * (3600 / 1.3 - 2000) / 1000))


def test_a_move_out_and_back_counts_twice():
    there, back = move(20, 1.5), [one | {key: -one[key] for key in one if key != "time"} for one in move(20, 1.5)]
    expect(candidate("MTA 22 5", {"cycle": there + back}), "cycle-rate", "pass", 2 * 3600 / 3.6)


@pytest.mark.parametrize(("load_class", "on_mean", "on_peak"), [("A", 1.4, 1), ("B", 1.4, 1.25), ("C", 1.75, 1.75)])
def test_the_factor_for_alternating_load_does_not_stack(load_class, on_mean, on_peak):
    entry = candidate("MTA 22 5", {"cycle": move(20, 9)}, duty={"reversing": True, "load_class": load_class})
    expect(entry, "rated-torque", "pass", 4 * on_mean)
    expect(entry, "peak-torque", "pass", 20 * on_peak)


def test_a_sweep_agrees_with_select_across_the_classes():
    job = {"cycle": move(20, 0.5, 30)}
    points = list(gearpick.sweep(job, {"load.torque_scale": [0.1, 10, 100]}).choices())
    assert len(points) == 3
    for values, found in points:
        choice = select(job, **values).choice
        assert (found.designation, found.motor) == (choice.designation, choice.motor)
