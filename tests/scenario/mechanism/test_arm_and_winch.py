"""Robot arms and winches, against figures worked out here from first principles."""

from math import cos, hypot, pi, radians, sin

import pytest
from deriving import G, derive, near, select

import gearpick

ARM = {"kind": "robot-arm", "mass": 6, "length": "800 mm", "payload": 4}
SWING = {"distance": "90 deg", "speed": "60 deg/s", "acceleration": "2 rad/s2", "pause": 1}
WINCH = {"kind": "winch", "mass": 500, "diameter": 200, "rope_diameter": 10, "layers": 3}
HAUL = {"speed": "0.21 m/s"}


def test_an_arm_on_a_horizontal_axis():
    result = derive(ARM, SWING)
    inertia, gravity = 6 * 0.8**2 / 3 + 4 * 0.8**2, (6 * 0.4 + 4 * 0.8) * G
    assert list(result.cycle.torque) == near([gravity + 2 * inertia, gravity, -gravity - 2 * inertia, gravity])
    assert result.cycle.radial[0] == near(10 * G + 5.6 * hypot((pi / 3) ** 2, 2))
    found = [result.stated[key] for key in ("load.inertia", "mechanism.gravity_torque", "mechanism.descends")]
    assert found == near([inertia, gravity, 1])


def test_an_arm_on_a_vertical_axis_tilts_the_bearing_and_needs_no_brake():
    arm = ARM | {"axis": "vertical", "centre_of_mass": 300, "payload_radius": "0.7 m", "torque": 3, "force": 10}
    result = derive(arm, SWING | {"payload": 1})
    inertia = 6 * (0.3**2 + 0.8**2 / 12) + 5 * 0.7**2
    assert list(result.cycle.torque) == near([10 + 2 * inertia, 10, 10 - 2 * inertia, 0])
    assert result.cycle.axial[0] * result.stated["load.axial_offset"] / 1000 == near((6 * 0.3 + 5 * 0.7) * G)
    assert "mechanism.gravity_torque" not in result.stated


def test_an_arm_by_its_other_names():
    other = {"kind": "Arm", "link_mass": 6, "link_length": 0.8, "payload": 4, "radius": 800}
    assert select(other, SWING)["demand"] == select(ARM, SWING)["demand"]


@pytest.mark.parametrize(("keys", "paced"), [({}, 0.21), ({"speed_layer": 2}, 0.23), ({"speed_layer": 3}, 0.25)])
def test_the_top_layer_decides_the_torque_whichever_the_speed_is_for(keys, paced):
    result = derive(WINCH | keys, HAUL)
    found = [result.stated[key] for key in ("load.torque", "load.speed", "load.radial", "mechanism.travel")]
    assert found == near([500 * G * 0.125, 0.21 * 60 / (pi * paced), 500 * G, 250 * pi])
    assert any("The speed is for layer" in note for note in result.notes) == (paced < 0.25)


def test_the_load_on_the_top_layer_also_accelerates_faster():
    cycle = derive(WINCH, HAUL | {"accelerate": 0.5, "run": 5}).cycle
    assert cycle.torque[0] == near(500 * (G + 0.25 / 0.5) * 0.125)


def test_a_reeved_winch_on_a_slope():
    stated = derive(WINCH | {"incline": 20, "friction": 0.5, "reeving": 3}, HAUL).stated
    load = 500 * G * (sin(radians(20)) + 0.5 * cos(radians(20)))
    pull = load / (1 + 0.96 + 0.96**2)  # the three falls together carry the load
    assert [stated["load.torque"], stated["load.radial"], stated["load.speed"]] == near([pull * 0.125, pull, 180 / pi])
    assert stated["mechanism.gravity_torque"] == near(500 * G * sin(radians(20)) * 0.125 / 3)
    assert stated["mechanism.descends"]


@pytest.mark.parametrize(("incline", "holds"), [(None, True), (15, True), (0, False)])
def test_a_line_pull_is_a_weight_unless_it_is_level(incline, holds):
    stated = derive(WINCH | {"mass": None, "line_pull": "4 kN", "reeving": 2, "incline": incline}, HAUL).stated
    assert [stated["load.torque"], stated.get("mechanism.gravity_torque", 0)] == near([500, 500 * holds])
    assert ("duty.hoist" in stated) == (incline is None)


@pytest.mark.parametrize(
    ("mechanism", "message"),
    [
        (ARM | {"length": 800}, "length.*a bare number is in m,"),
        (ARM | {"radius": 0.8}, "radius.*a bare number is in mm"),
        (ARM | {"length": None, "radius": 500}, "A mass at a radius is its `payload`"),
        (ARM | {"link_mass": 3}, "only one of mass and link_mass"),
        (ARM | {"axis": "vertical"}, "accelerate.*give its ramp"),
        (WINCH | {"line_pull": 100}, "only one of mass and line_pull"),
        (WINCH | {"speed_layer": 4}, "fewer layers"),
        (WINCH | {"incline": -10}, "cannot push"),
        (WINCH | {"diameter": None, "drum_diameter": 0.2}, "drum_diameter.*too small"),
        (WINCH | {"rope_diameter": 0.01}, "too thin"),
    ],
)
def test_what_cannot_be_meant(mechanism, message):
    with pytest.raises(gearpick.InputError, match=message):
        select(mechanism, {"speed": 20})


@pytest.mark.parametrize(("move", "key"), [({"speed": 30}, "move.accelerate"), ([{"speed": 30}], "move.0.accelerate")])
def test_a_loaded_arm_on_a_vertical_axis_lacks_only_its_ramp(move, key):
    with pytest.raises(gearpick.InputError, match="give its ramp") as refusal:
        select({"kind": "robot-arm", "axis": "vertical", "length": "0.5 m", "payload": 3}, move)
    assert refusal.value.key == key
