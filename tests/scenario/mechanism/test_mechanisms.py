"""Mechanisms and moves, against figures worked out here from first principles."""

import json
from math import cos, hypot, pi, radians, sin, tan

import numpy as np
import pytest
from deriving import G, assert_the_sheet_adds_up, derive, near, scenario, select
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import gearpick

TRAPEZOID = {"speed": "1 m/s", "accelerate": 0.5, "run": 1, "pause": 1}
RACK = {"kind": "rack", "mass": 100, "diameter": 100, "friction": 0.1}
HOIST = {"kind": "hoist", "mass": 200, "diameter": 200}
TABLE = {"kind": "turntable", "mass": 40, "diameter": 600, "off_centre_mass": 10, "off_centre_radius": 200}


def test_omrons_ball_screw():
    screw = {"kind": "ball-screw", "mass": "5 kg", "lead": "10 mm", "friction": 0.1, "efficiency": "100 %"}
    move = {"speed": "300 mm/s", "accelerate": "0.2 s", "run": "1 s", "decelerate": "0.2 s", "pause": "0.2 s"}
    bare = select(screw | {"inertia": "1.5e-4 kg m2"}, move)["demand"]
    assert (bare["speed"], bare["inertia"]) == approx((1800, 1.63e-4), rel=0.01)
    assert derive(screw, {"speed": "300 mm/s"}).stated["load.torque"] == approx(0.0078, rel=0.01)
    with_rotor = select(screw | {"inertia": f"{1.5e-4 + 1.23e-5} kg m2"}, move)["demand"]
    assert (with_rotor["peak_torque"], with_rotor["rms_torque"]) == approx((0.173, 0.0828), rel=0.01)


def test_atlantas_travelling_rack():
    demand = select(RACK | {"mass": "820 kg"}, {"speed": "2 m/s", "accelerate": "1 s"})["demand"]
    assert demand["peak_torque"] / 0.05 == approx(2440, rel=0.01)


FORCE = 100 * G * (sin(radians(10)) + 0.1 * cos(radians(10))) + 50
PULL = FORCE / 0.8


@pytest.mark.parametrize(
    ("keys", "lever", "radial", "axial"),
    [
        ({"kind": "conveyor"}, 0.05, 2.5 * PULL, 0),
        ({"kind": "belt"}, 0.05, 2 * PULL, 0),
        ({"kind": "belt", "pretension": 900}, 0.05, 1800, 0),
        ({"kind": "belt", "pretension": 10}, 0.05, 2 * PULL, 0),
        ({"kind": "belt", "supported": True}, 0.05, 0, 0),
        ({"kind": "rack"}, 0.05, PULL / cos(radians(20)), 0),
        (
            {"kind": "rack", "helix_angle": 30},
            0.05,
            PULL * hypot(1, tan(radians(20)) / cos(pi / 6)),
            PULL * tan(pi / 6),
        ),
        ({"kind": "hoist", "reeving": 2}, 0.025, PULL / 2, 0),
        ({"kind": "vehicle", "wheels": 3}, 0.05, hypot(PULL, 100 * G * cos(radians(10)) / 3), 0),
        ({"kind": "ball-screw", "lead": 20}, 0.01 / pi, 0, 0),
        ({"kind": "ball-screw", "lead": 20, "supported": False}, 0.01 / pi, 0, FORCE),
    ],
)
def test_each_linear_kind_on_a_slope(keys, lever, radial, axial):
    common = {"mass": 100, "friction": 0.1, "incline": 10, "force": 50, "efficiency": "80 %"}
    stated = derive(common | keys | ({} if "lead" in keys else {"diameter": 100}), {"speed": "0.5 m/s"}).stated
    found = [stated[f"load.{key}"] for key in ("torque", "speed", "inertia", "radial", "axial")]
    assert found == near([PULL * lever, 0.5 / lever * 30 / pi, 100 * lever**2, radial, axial])


def test_a_hoist_with_reeving_and_a_counterweight():
    hoist = HOIST | {"counterweight": 50, "reeving": 2, "efficiency": "80 %"}
    cycle = derive(hoist, TRAPEZOID | {"out_and_back": True}).cycle
    net, mass_times_a = 150 * G, 250 * 2
    up = [(net + mass_times_a) / 0.8, net / 0.8, (net - mass_times_a) / 0.8, net]
    down = [(net - mass_times_a) * 0.8, net * 0.8, (net + mass_times_a) * 0.8, net]
    assert list(cycle.torque / 0.05) == near(up + down)
    assert cycle.radial[3] == near(250 * G / 2)
    assert cycle.radial[0] >= (200 * (G + 2) + 50 * (G - 2)) / 2


def test_a_tilted_turntable():
    table = TABLE | {"incline": 30, "friction": 0.02, "friction_radius": 100, "force": 20, "torque": 3}
    result = derive(table, {"speed": "60 rpm", "accelerate": 0.5, "run": 1, "pause": 1})
    turning, resisting, unbalance = (40 * 0.3**2 / 2 + 10 * 0.2**2) * 4 * pi, 0.02 * 50 * G * 0.1 + 6 + 3, G
    wanted = [turning + resisting + unbalance, resisting + unbalance, resisting - turning - unbalance, unbalance]
    assert list(result.cycle.torque) == near(wanted)
    assert result.cycle.radial[1] == near(25 * G + 10 * 0.2 * (2 * pi) ** 2 + 20)
    assert result.cycle.axial[1] * result.stated["load.axial_offset"] / 1000 == near(10 * G * 0.2 * cos(pi / 6))


def test_the_worse_side_of_an_unbalance_counts_losses_and_turning_parts():
    table, move = TABLE | {"incline": 90}, {"speed": "1 rad/s", "accelerate": 1, "run": 0}
    assert derive(table | {"efficiency": "50 %"}, move).cycle.torque[1] == near((2 * G - 2.2) / 0.5)
    flywheel = table | {"torque": 5, "inertia": "100 kg m2"}
    assert derive(flywheel, move).cycle.torque[1] == near(5 - 102.2 - 2 * G)


def test_helical_teeth_tilt_the_shaft_from_the_pitch_circle():
    assert derive(RACK | {"helix_angle": 20}, TRAPEZOID).stated["load.axial_offset"] == near(50)


@pytest.mark.parametrize(
    ("keys", "radial"),
    [
        ({"kind": "belt"}, 2),
        ({"kind": "conveyor"}, 2.5),
        ({"stage": {"kind": "v-belt", "ratio": 2, "diameter": 50}}, 2.5),
    ],
)
def test_a_belt_keeps_the_tension_of_its_largest_pull(keys, radial):
    cycle = derive(RACK | keys | {"inertia": "0.05 kg m2"}, TRAPEZOID).cycle
    assert list(cycle.radial) == near([radial * (120 * 2 + 10 * G)] * 4)


def test_a_chain_stage():
    stage = {"kind": "chain", "ratio": 3, "diameter": 80, "efficiency": "90 %", "inertia": "0.01 kg m2"}
    result = derive(RACK | {"stage": stage}, TRAPEZOID)
    torques = [(200 + 10 * G) / 60 / 0.9 + 1.2, 10 * G / 60 / 0.9, (10 * G - 200) / 60 * 0.9 - 1.2, 0]
    assert list(result.cycle.torque) == near(torques)
    assert list(result.cycle.radial) == near([1.4 * abs(torque) / 0.04 for torque in torques])
    assert (result.cycle.speed[1], result.stated["load.inertia"]) == near((60 * 30 / pi, 0.25 / 9 + 0.01))


def test_shapes_add_to_the_inertia():
    shapes = [
        {"shape": "disc", "diameter": 200, "mass": 3, "count": 2},
        {"shape": "tube", "diameter": 100, "bore": 80, "length": 500, "density": 2700},
        {"shape": "screw", "diameter": 40, "length": 1000},
    ]
    own = 3 * 0.1**2 + pi / 32 * (2700 * 0.5 * (0.1**4 - 0.08**4) + 7850 * 0.04**4)
    stated = derive(RACK | {"shapes": shapes, "inertia": "0.1 kg m2"}, TRAPEZOID).stated
    assert stated["load.inertia"] == near(0.25 + 0.1 + own)


def test_imperial_units():
    cart = {"kind": "vehicle", "mass": "1000 lb", "diameter": "8 in", "friction": 0.02, "force": "10 lbf"}
    demand = select(cart, {"speed": "100 ft/min"}, "CL")["demand"]
    assert (demand["peak_torque"], demand["speed"]) == near((30 * 4 * 0.112985, 1200 / (8 * pi)))


@pytest.mark.parametrize(
    ("move", "times", "speed"),
    [
        ({"speed": 1000, "accelerate": 0.2, "run": 1, "decelerate": 0.4, "pause": 2}, [0.2, 1, 0.4, 2], 1),
        ({"speed": 1000, "time": 2, "run": 1}, [0.5, 1, 0.5], 1),
        ({"distance": 2000, "time": 3}, [1, 1, 1], 1),
        ({"distance": "-3 ft", "time": 2, "accelerate": 0.5}, [0.5, 1, 0.5], -0.6096),
        ({"distance": 2000, "speed": 1000, "time": 2.5}, [0.5, 1.5, 0.5], 1),
        ({"distance": 2000, "speed": 1000, "run": 1.5}, [0.5, 1.5, 0.5], 1),
        ({"distance": 2000, "speed": 1000, "accelerate": 0.5}, [0.5, 1.5, 0.5], 1),
        ({"distance": 1000, "accelerate": 0.5}, [0.5, 0.5], 2),
    ],
)
def test_each_form_of_trapezoid(move, times, speed):
    cycle = derive(RACK, move).cycle
    assert list(cycle.time) == near(times)
    assert cycle.end_speed[0] == near(speed / 0.05 * 30 / pi)


@pytest.mark.parametrize("share", [1e-9, 1, 50, 100])
def test_an_s_curve_goes_as_far_with_a_higher_peak(share):
    cycle = derive(RACK, TRAPEZOID | {"s_curve": f"{share} %"}).cycle
    assert cycle.travel.sum() * pi / 30 * 0.05 == near(1.5)
    assert cycle.torque.max() == near((200 / (1 - share / 200) + 10 * G) * 0.05)
    assert cycle.starts == 1


def test_each_move_of_a_list_has_its_own_payload_and_force():
    result = derive(RACK, [TRAPEZOID | {"payload": 50, "force": 30}, TRAPEZOID | {"speed": "-1 m/s"}])
    assert list(result.cycle.torque[[1, 5]]) == near([(15 * G + 30) * 0.05, -10 * G * 0.05])
    assert result.stated["load.inertia"] == near(150 * 0.05**2)


@pytest.mark.parametrize(
    "move",
    [
        {"distance": "1000 mm", "speed": "400 mm/s", "time": "2 s"},
        {"distance": "1000 mm", "speed": "4000 mm/s", "time": "2 s"},
        {"distance": "100 mm", "speed": "900 mm/s", "accelerate": "0.5 s"},
        {"distance": "100 mm", "speed": "900 mm/s", "accelerate": "0.5 s", "run": "3 s"},
    ],
)
def test_an_impossible_move_names_its_figures(move):
    with pytest.raises(gearpick.InputError, match="contradict each other") as error:
        select(RACK, [TRAPEZOID, move])
    assert all(f"{key} {value.split()[0]}" in str(error.value) for key, value in move.items() if key != "speed")
    assert "speed " in str(error.value)


@pytest.mark.parametrize(
    ("times", "why"),
    [
        ({"accelerate": 2}, "ramps alone take 4 s"),
        ({"accelerate": 1, "run": 2}, "add up to 4 s"),
        ({"run": 3}, "no time"),
    ],
)
def test_times_that_do_not_fit(times, why):
    with pytest.raises(gearpick.InputError, match=f"time 3 s.* contradict each other: .*{why}"):
        select(RACK, {"speed": 500, "time": 3} | times)


@pytest.mark.parametrize(
    ("mechanism", "lifts"),
    [
        (HOIST, True),
        (RACK | {"incline": 90}, True),
        (RACK | {"incline": -45}, True),
        (RACK | {"incline": 10}, False),
        (TABLE | {"incline": 90}, False),
    ],
)
def test_lifting_sets_duty_hoist(mechanism, lifts):
    assert ("duty.hoist" in derive(mechanism, {"speed": 10}).stated) == lifts


def test_the_makers_rule_for_hoists_applies():
    asked = scenario(HOIST | {"mass": 20, "supported": True}, {"speed": "0.5 m/s"}, "CL")
    checks = gearpick.audit(asked, "CL 040 30").to_dict()["units"][0]["checks"]
    assert {check["rule"]: check["status"] for check in checks}["critical-use"] == "refer"


def test_notes_on_loads_that_drive():
    uphill = RACK | {"incline": 20, "force": 5000}
    assert "a brake or a backstop" in derive(uphill | {"kind": "conveyor"}, TRAPEZOID).notes[0]
    assert derive(uphill, TRAPEZOID).notes[0].endswith("it needs a brake.")  # a carriage must come down again
    assert "way back" in derive(HOIST, {"speed": -100}).notes[-1]
    assert "way back" not in derive(HOIST, TRAPEZOID | {"out_and_back": True}).notes[-1]
    assert not derive(RACK, TRAPEZOID).notes


def test_a_rest_is_on_the_sheet_only_with_something_to_hold():
    level, lifting = ([line.title for line in derive(one, TRAPEZOID).lines] for one in (RACK, HOIST))
    assert not any("rest" in title for title in level)
    assert "At rest: torque at the gearbox" in lifting


@pytest.mark.parametrize(
    ("mechanism", "speeds", "unit"), [(RACK | {"mass": 400}, (1, 2), "ft/s"), (TABLE, (90, 720), "deg/s")]
)
def test_sweep_and_batch_agree_with_select(mechanism, speeds, unit, run, tmp_path):
    moves = [{"speed": f"{speed} {unit}", "accelerate": 0.1, "pause": 3} for speed in speeds]
    wanted = [[select(mechanism, move)["best"][key] for key in ("size", "ratio")] for move in moves]
    assert wanted[0] != wanted[1]
    (tmp_path / "axis.json").write_text(json.dumps(scenario(mechanism, moves[0])))
    vary = f"move.speed={speeds[0]}:{speeds[1]}:{speeds[1] - speeds[0]} {unit}"
    points = json.loads(run("sweep", tmp_path / "axis.json", "--vary", vary, "--json").out)["points"]
    heading = [
        "name",
        "choose.series",
        *(f"mechanism.{key}" for key in mechanism),
        *(f"move.{key}" for key in moves[0]),
    ]
    table = [heading, *([move["speed"], "MTA", *mechanism.values(), *move.values()] for move in moves)]
    (tmp_path / "axes.csv").write_text("\n".join(",".join(map(str, row)) for row in table))
    for found in (points, gearpick.batch(tmp_path / "axes.csv").to_dict()["rows"]):
        assert [[one["best"]["size"], one["best"]["ratio"]] for one in found] == wanted


@st.composite
def machines(draw, unbalanced=True):
    def between(low, high):
        return draw(st.integers(round(low * 100), round(high * 100))) / 100

    def maybe(low, high):
        return between(low, high) if draw(st.booleans()) else 0

    kind = draw(st.sampled_from(["turntable", "hoist", "conveyor", "belt", "ball-screw", "rack", "vehicle"]))
    mechanism = {
        "kind": kind,
        "mass": between(1, 500),
        "lead" if kind == "ball-screw" else "diameter": between(5, 400),
        "friction": between(0.01, 0.5),
        "incline": draw(st.sampled_from([0, 90, -90, 25, -40])),
        "force": maybe(1, 500),
        "efficiency": f"{between(40, 100)} %",
        "shapes": [{"shape": "tube", "diameter": 90, "bore": 50, "length": 80, "count": 2}] * draw(st.integers(0, 2)),
        "inertia": f"{maybe(0.01, 1)} kg m2",
        "supported": False,
    } | {
        "hoist": {"reeving": draw(st.integers(1, 4)), "counterweight": maybe(1, 500)},
        "rack": {"helix_angle": maybe(5, 30)},
        "belt": {"pretension": between(1, 3000)},
        "turntable": {"off_centre_mass": maybe(1, 50), "off_centre_radius": 150, "torque": maybe(1, 20)},
    }.get(kind, {})
    if kind == "turntable" and not unbalanced:
        mechanism["incline"] = 0
    if stage := draw(st.sampled_from([None, None, "chain", "belt"])):
        losses = {"efficiency": f"{between(60, 100)} %", "inertia": "0.02 kg m2"}
        mechanism["stage"] = {"kind": stage, "ratio": between(0.5, 4), "diameter": 80} | losses
    moves = [
        {
            "distance": between(10, 900) * draw(st.sampled_from([1, -1])),
            "accelerate": between(0.1, 2),
            "run": maybe(0.1, 3),
            "decelerate": between(0.1, 2),
            "pause": maybe(0.1, 3),
            "s_curve": f"{maybe(1, 100)} %",
            "payload": maybe(1, 100),
            "out_and_back": draw(st.booleans()),
        }
        for _ in range(draw(st.integers(1, 3)))
    ]
    return mechanism, moves


def less_losses(work, efficiency):
    """What is left of the work put in. Where work comes back out, the far side gave more."""
    share = float(efficiency.split()[0]) / 100
    return np.where(work > 0, work * share, work / share)


def work_on_the_load(mechanism, cycle):
    """In each segment, without what goes into the motion of the turning parts."""
    start, end, stage = cycle.speed * pi / 30, cycle.end_speed * pi / 30, mechanism.get("stage")
    work, kinetic = cycle.torque * (start + end) / 2 * cycle.time, (end**2 - start**2) / 2
    if stage:
        work, kinetic = less_losses(work - 0.02 * kinetic, stage["efficiency"]), kinetic / stage["ratio"] ** 2
    tubes = 2 * len(mechanism["shapes"]) * 7850 * pi / 32 * 0.08 * (0.09**4 - 0.05**4)
    return less_losses(work - (float(mechanism["inertia"].split()[0]) + tubes) * kinetic, mechanism["efficiency"])


@settings(max_examples=100)
@given(machines(unbalanced=False))
def test_energy_balances(machine):
    """Work at the gearbox = lifting + friction + process + losses; what is put into motion comes back."""
    mechanism, moves = machine
    if mechanism["incline"] or mechanism.get("counterweight"):  # with one payload, the moves as stated are a case
        moves = [move | {"payload": moves[0]["payload"]} for move in moves]
    if "lead" in mechanism and float(mechanism["efficiency"].split()[0]) < 50:
        mechanism["efficiency"] = "50 %"  # one that locks takes work in both ways
    time = sum(
        (1 + one["out_and_back"]) * (one["accelerate"] + one["run"] + one["decelerate"] + one["pause"]) for one in moves
    )
    works = [work_on_the_load(mechanism, one) * time / one.time.sum() for one in derive(mechanism, moves).cycles]

    spent, slope, counter = 0, radians(mechanism["incline"]), mechanism.get("counterweight", 0)
    for move in moves:
        mass = mechanism["mass"] + move["payload"] + mechanism.get("off_centre_mass", 0)
        trips = 1 + move["out_and_back"]
        if mechanism["kind"] == "turntable":
            at_rim = mechanism["friction"] * mass * G + mechanism["force"]
            spent += (
                (at_rim * mechanism["diameter"] / 2000 + mechanism["torque"]) * trips * abs(radians(move["distance"]))
            )
            continue
        hangs = mechanism["kind"] == "hoist" and abs(mechanism["incline"]) == 90
        rubbing = mechanism["friction"] * G * (mass + counter if hangs else mass * cos(slope))
        spent += (rubbing + mechanism["force"]) * trips * abs(move["distance"]) / 1000
        spent += (mass * sin(slope) - counter) * G * move["distance"] / 1000 * (trips == 1)
    assert any(work.sum() == approx(spent, rel=1e-3, abs=1e-3 * np.abs(work).sum()) for work in works)


@settings(max_examples=100)
@given(machines())
def test_each_line_of_the_sheet_evaluates_to_its_value(machine):
    assert_the_sheet_adds_up(derive(*machine))


def test_the_audit_sheet_shows_the_steps(run, examples):
    sheet = run("audit", examples / "portal-rack.yaml", "MTA 32 5").out
    assert all(words in sheet for words in ("From the mechanism to the gearbox", "m × a + Fg + Ff + Fp", "v / ta"))


def test_a_torque_scale_is_refused_since_it_would_leave_the_shaft_loads_behind():
    mechanism = {"kind": "belt", "mass": 20, "diameter": 60, "friction": 0.1}
    with pytest.raises(gearpick.InputError, match="torque_scale"):
        gearpick.select({"mechanism": mechanism, "move": {"speed": 500}, "load": {"torque_scale": 2}}, "scan")
