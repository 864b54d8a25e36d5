"""Bulk conveyors, screw conveyors, bucket elevators and agitators."""

from math import cos, log, pi, radians, sin

import pytest
from deriving import HP, G, assert_the_sheet_adds_up, derive, near, on_sheet, scenario, select, shaft_power
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from pytest import approx

import gearpick
from asking import candidate, check
from gearpick.scenario.mechanism.figures import usual
from gearpick.scenario.mechanism.kinds import IMPELLERS

BELT = {"kind": "bulk-conveyor", "length": 100, "capacity": 360, "diameter": 500}
KNOWN_BELT = BELT | {"belt_mass": 10, "idler_mass": 15, "friction": 0.02}
SCREW = {"kind": "screw-conveyor", "length": 10, "capacity": 18, "diameter": 300}
ELEVATOR = {"kind": "bucket-elevator", "lift": 20, "capacity": 36, "diameter": 400}
AGITATOR = {"kind": "agitator", "diameter": 500, "power_number": 2, "density": 1200, "overspeed": "0 %"}
RUN, TURN = {"speed": "2 m/s"}, {"speed": "60 rpm"}


def test_the_flat_coal_conveyor_of_conveyance():
    """S. McCormack, conveyance (github.com/ScottMcCormack/conveyance), notebooks/01-flat-conveyor: ISO 5048 in full.

    It has g = 9.81, and adds up its secondary resistances one by one to 6177.05 N, which makes C = 2.2011.
    """
    belt = {"kind": "bulk-conveyor", "length": "143 m", "capacity": "2300 t/h", "diameter": "0.6 m", "friction": 0.02}
    belt |= {"belt_mass": 16.44, "idler_mass": 15.5 / 1.2 + 13.2 / 3, "force": 1912.54}
    result = derive(belt | {"length_factor": 1 + 6177.05 / 5142.73}, {"speed": "4.8 m/s"})
    found = [*on_sheet(result, "qG", "FH", "F"), shaft_power(result)]
    assert found == approx([133.1, 5142.73, 13232.32, 63.52], rel=5e-4)
    assert shaft_power(derive(belt, {"speed": "4.8 m/s"})) == approx(63.52, rel=5e-3)


def test_kws_corn_meal_screw():
    """KWS Screw Conveyor Engineering Guide, Screw Conveyor Example: 0.21 hp for the material, and a 1 hp motor.

    The guide's size, speed and results were read second hand. Its drive has an efficiency of 0.88.
    """
    screw = {"kind": "screw-conveyor", "length": "16 ft", "capacity": "25600 lb/h", "diameter": "12 in"}
    result = derive(screw | {"material_factor": 0.5, "bearing_factor": 1.7}, {"speed": "62 rpm"})
    material, empty = (power / HP for power in on_sheet(result, "Pm", "Pf"))
    assert material == approx(0.21, abs=0.006)
    assert [material, empty] == near([25600 * 16 * 0.5 / 1e6, 16 * 62 * 55 * 1.7 / 1e6])
    assert 0.75 < shaft_power(result) / HP / 0.88 <= 1


def test_kws_sand_elevator():
    """KWS Bucket Elevator Engineering Guide, Horsepower Calculation, read second hand: 6.01 hp at any speed."""
    elevator = {"kind": "bucket-elevator", "capacity": "100000 lb/h", "lift": "105 ft", "diameter": "30 in"}
    result = derive(elevator | {"boot_diameter": "2 ft", "boot_factor": 7}, {"speed": "250 ft/min"})
    assert shaft_power(result) / HP == approx(6.01, abs=0.005)


def test_harriotts_fermenter():
    """P. Harriott, Chemical Reactor Design (2003), example 7.6 b, as FOSSEE's Scilab Textbook Companion has it.

    One standard turbine and two with pitched blades take 316 kW before the air is on.
    """
    tank = {"kind": "agitator", "diameter": "1333 mm", "density": 1000, "viscosity": "1.5 cP", "overspeed": "0 %"}
    stages = ({"impeller": "rushton"}, {"impeller": "pitched-blade", "impellers": 2})
    assert sum(shaft_power(derive(tank | one, {"speed": "120 rpm"})) for one in stages) == approx(316, abs=0.5)


def main_resistance(friction, material, degrees):
    return friction * 100 * G * (15 + (20 + material) * cos(radians(degrees)))


def test_a_rising_belt_starts_loaded_and_runs_back():
    stated = derive(KNOWN_BELT | {"incline": 10}, RUN).stated
    slope = 50 * G * 100 * sin(radians(10))
    torque = (1.78 * main_resistance(0.02, 50, 10) + slope) * 0.25
    found = [stated[f"load.{key}"] for key in ("torque", "starting_torque", "speed", "inertia", "radial")]
    assert found == near([torque, 1.5 * torque, 8 * 30 / pi, 8500 * 0.25**2, 0])
    assert stated["mechanism.gravity_torque"] == near(slope * 0.25)
    assert not {"mechanism.descends", "duty.hoist"} & set(stated)


@pytest.mark.parametrize(("lift", "held"), [(0, False), (2, False), (2.1, True), (-2, False), (-2.1, True)])
def test_only_the_least_friction_holds_a_belt(lift, held):
    """0.012 × 100 m × 85 kg/m balances 50 kg/m over 2.04 m."""
    stated = derive(KNOWN_BELT | {"lift": lift}, RUN).stated
    assert ("mechanism.gravity_torque" in stated, "mechanism.descends" in stated) == (held, held and lift < 0)


def test_a_falling_belt_is_sized_for_braking_or_for_running_empty():
    steep, gentle = (derive(KNOWN_BELT | {"incline": degrees}, RUN) for degrees in (-10, -2.5))
    assert steep.stated["load.torque"] == near((5000 * G * sin(radians(10)) - main_resistance(0.012, 50, 10)) * 0.25)
    assert "drives the gearbox" in steep.notes[-1]
    assert gentle.stated["load.torque"] == near(1.78 * main_resistance(0.02, 0, 2.5) * 0.25)


def test_the_defaults_of_a_belt_are_printed():
    """50 kg/m of 800 kg/m³ needs √(0.0625 / 0.07) = 0.94 m of belt, so 1 m."""
    result = derive(BELT, RUN)
    assert result.stated["load.torque"] == near(1.78 * 0.025 * 100 * G * (20 + 2 * 15 + 50) * 0.25)
    said = ", ".join(result.assumptions)
    assert all(words in said for words in ("1000 mm wide", "15 kg/m²", "20 kg/m", "0.025", "1.78", "1.5 ×", "no lift"))


def test_a_ramp_alone_is_the_start_of_steady_running():
    result = derive(KNOWN_BELT, RUN | {"acceleration": "1 m/s2"})
    running = 1.78 * main_resistance(0.02, 50, 0)
    assert result.cycle is None
    assert [result.stated["load.torque"], result.stated["load.starting_torque"]] == near(
        [running / 4, (running + 8500) / 4]
    )
    assert derive(KNOWN_BELT, RUN | {"accelerate": 2, "run": 60, "pause": 30}).cycle.starts == 1


def test_the_loaded_start_goes_through_a_stage():
    stage = {"kind": "chain", "ratio": 2, "diameter": 150, "efficiency": "90 %"}
    stated = derive(ELEVATOR | {"stage": stage, "start_factor": 2, "efficiency": "80 %"}, RUN).stated
    torque = 5 * G * (20 + 15 * 0.4) * 0.2 / 2 / 0.9 / 0.8
    assert [stated["load.torque"], stated["load.starting_torque"]] == near([torque, 2 * torque])
    assert stated["mechanism.gravity_torque"] == near(5 * G * 20 * 0.2 / 2)


@pytest.mark.parametrize(
    ("keys", "resistance", "lift"),
    [({}, 4, 0), ({"resistance": 2.5, "lift": 2}, 2.5, 2), ({"lift": -2}, 4, 0), ({"incline": 30}, 8, 5)],
)
def test_a_screw_by_din_15262(keys, resistance, lift):
    result = derive(SCREW | keys, TURN)
    assert shaft_power(result) == near(18 * (resistance * 10 + lift) / 367 + 0.3 * 10 / 20)
    assert result.stated["load.starting_torque"] == near(2 * result.stated["load.torque"])
    assert not {"mechanism.gravity_torque", "duty.hoist"} & set(result.stated)


@pytest.mark.parametrize("pounds", [1000, 40000, 400000])
def test_cemas_overload_factor_falls_from_three_to_one(pounds):
    screw = SCREW | {"length": "20 ft", "diameter": "9 in", "capacity": f"{pounds} lb/h", "material_factor": 1}
    bare = (20 * 60 * 31 * 4.4 + pounds * 20) / 1e6
    overload = min(3, max(1, 3 - 2 * log(bare / 0.2) / log(5.2 / 0.2)))
    assert shaft_power(derive(screw, TURN)) / HP == near(bare * overload)


def test_an_overfull_screw_is_pointed_out():
    """One turn a second sweeps π / 4 × 0.3³ = 0.0212 m³, and 5 kg of 400 kg/m³ is 0.0125 m³."""
    assert "58.9 % full" in derive(SCREW | {"density": 400}, TURN).notes[0]
    assert not derive(SCREW | {"density": 800}, TURN).notes


@pytest.mark.parametrize("duty", [{}, {"load_class": "A"}, {"application": "mixer"}])
@pytest.mark.parametrize("overspeed", [0, 2, 10])
def test_an_agitator_is_sized_for_the_speed_that_it_gets_or_a_stated_overspeed_and_never_both(duty, overspeed):
    mechanism = AGITATOR | {"overspeed": f"{overspeed} %" if overspeed else None}
    job = {"mechanism": mechanism, "move": TURN, "duty": duty, "motor": {"speed": 1260, "power": 0.25, "frame": "71B5"}}
    rated = check(candidate("CL 040 20", job, duty={"service_factor": 1}), "rated-torque")
    nominal, speed = 2 * 1200 * 0.5**5 / (2 * pi), 1260 / 20
    assert rated["demand"] == near(nominal * max(speed / 60, 1 + overspeed / 100) ** 2)


@pytest.mark.parametrize(("supply", "share"), [("mains", 1.1**2), ("inverter", 1)])
def test_an_agitators_cycle_on_the_mains_allows_for_running_fast(supply, share):
    move = TURN | {"accelerate": 2, "run": 60, "pause": 60}
    job = {"mechanism": AGITATOR | {"overspeed": None}, "move": move, "motor": {"supply": supply}}
    assert gearpick.audit(job, "CL 040 20").demand.peak_torque == near(share * 2 * 1200 * 0.5**5 / (2 * pi))


@pytest.mark.parametrize(
    ("keys", "number"),
    [
        ({"viscosity": 0.001}, 2),
        ({"viscosity": "3000 mPa·s"}, 2),
        ({"viscosity": "30 Pa s"}, 70 / 10),
        ({"viscosity": "30000 cP", "power_number": None, "impeller": "Helical ribbon"}, 1 + 1000 / 10),
    ],
)
def test_a_viscous_liquid_raises_the_power_number(keys, number):
    """At 30 Pa s the Reynolds number is 1200 × 1 × 0.5² / 30 = 10."""
    assert shaft_power(derive(AGITATOR | keys, TURN)) == near(number * 1.2 * 0.5**5)


def test_an_agitator_that_hangs_on_the_gearbox():
    """Hayward Gordon, Shaft Design: 24,000 × hp × CF / (rpm × inches) in lbf."""
    result = derive(AGITATOR | {"shaft_length": "1.5 m", "mass": 30, "side_factor": 2}, TURN)
    side = 24000 * (0.075 / HP) * 2 / (60 * 500 / 25.4) * 4.44822
    assert [result.stated[f"load.{key}"] for key in ("radial", "radial_offset", "axial")] == near([side, 1500, 30 * G])
    assert "shaft_length" in derive(AGITATOR, TURN).notes[0]


@pytest.mark.parametrize(
    ("mechanism", "move", "application"),
    [
        (
            {"kind": "Belt conveyor", "length": 20, "height": 3, "throughput": 40, "drum_diameter": 320},
            RUN,
            "belt conveyor",
        ),
        (SCREW | {"kind": "auger", "length": "4000 mm"}, {"speed": 60}, "screw conveyor"),
        (
            {"kind": "bucket elevator", "height": "10 m", "capacity": 20, "pulley_diameter": 400, "density": 750},
            RUN,
            "bucket elevator",
        ),
        ({"kind": "mixer", "impeller": "pbt", "impeller_diameter": "0.6 m"}, {"speed": 90}, "agitator"),
        (AGITATOR | {"solids": True}, TURN, "agitator with solids"),
        (
            {"kind": "winch", "mass": 100, "drum_diameter": 150, "incline": 0, "friction": 0.5},
            {"speed": "20 m/min"},
            "winch",
        ),
    ],
)
def test_a_first_attempt_gets_a_gearbox(mechanism, move, application):
    assert derive(mechanism, move).application == application
    assert select(mechanism, move)["best"] or gearpick.select({"mechanism": mechanism, "move": move}).estimates


@pytest.mark.parametrize(("mechanism", "helps"), [(ELEVATOR, True), (BELT | {"capacity": 50, "lift": -25}, False)])
def test_a_backstop_stands_in_for_the_brake_only_uphill(mechanism, helps):
    def rules(**require):
        sheet = gearpick.audit(scenario(mechanism, RUN, "CL") | {"require": require}, "CL 040 20").to_dict()
        return {check["rule"] for check in sheet["units"][0]["checks"] if check["status"] != "skipped"}

    assert "brake" in rules()
    assert ("brake" not in rules(backstop=True)) == helps


@pytest.mark.parametrize(
    ("mechanism", "move", "message"),
    [
        (BELT, {"speed": 1.5}, "move.speed.*a bare number is in mm/s"),
        (BELT | {"diameter": 0.5}, RUN, "a bare number is in mm"),
        (BELT | {"density": 1.6}, RUN, "a bare number is in kg/m³"),
        (BELT | {"height": 101}, RUN, "height.*more than the length"),
        (BELT | {"lift": 5, "incline": 3}, RUN, "only one of lift and incline"),
        (BELT | {"mass": 50}, RUN, "kind: conveyor"),
        (BELT | {"supported": False}, RUN, "load.radial"),
        (BELT | {"capacity": None}, RUN, "capacity.*missing"),
        (BELT, RUN | {"payload": 5}, "no payload"),
        (ELEVATOR, {"speed": "-1 m/s"}, "upwards only"),
        (ELEVATOR | {"lift": -3}, RUN, "more than 0"),
        (SCREW | {"resistance": 3, "material_factor": 1}, TURN, "only one of"),
        (SCREW, RUN, "expected a speed of rotation"),
        (AGITATOR | {"power_number": None}, TURN, "rushton"),
        (AGITATOR | {"power_number": None, "impeller": "anchor"}, TURN, "viscosity.*missing"),
        (AGITATOR | {"viscosity": "5 cSt"}, TURN, "not a dynamic viscosity"),
        (AGITATOR | {"supported": False}, TURN, "shaft_length"),
    ],
)
def test_what_cannot_be_meant(mechanism, move, message):
    with pytest.raises(gearpick.InputError, match=message):
        select(mechanism, move)


def test_every_figure_has_its_source():
    assert tuple(usual()["impellers"]) == IMPELLERS
    for section in ("plausible", "impellers", *usual()["applications"]):
        assert all(entry["source"] for entry in usual()[section].values())


@st.composite
def plants(draw):
    """A machine, its move, and the key that makes its work harder."""

    def between(low, high):
        return draw(st.integers(round(low * 10), round(high * 10))) / 10

    def some(**keys):
        return {key: value for key, value in keys.items() if draw(st.booleans())}

    bulk = {"capacity": between(1, 900), "diameter": between(100, 1400)} | some(density=between(300, 2000))
    route = (
        bulk | {"length": between(1, 300)} | draw(st.sampled_from([{}, {"lift": 0.9}, {"incline": between(-30, 30)}]))
    )
    kind, harder, keys = draw(
        st.sampled_from(
            [
                ("bulk-conveyor", "capacity", route | some(belt_width=800, belt_mass=9, length_factor=2, force=400)),
                ("screw-conveyor", "capacity", route | some(material_factor=between(0.3, 3), pitch=200)),
                ("bucket-elevator", "capacity", bulk | {"lift": between(2, 50)} | some(belt_mass=12, boot_factor=6)),
                (
                    "agitator",
                    "density",
                    {"diameter": between(100, 2000), "density": between(700, 1800), "impeller": "paddle"}
                    | some(viscosity=between(0.1, 90), power_number=1.5, shaft_length=900, mass=20, impellers=2),
                ),
                (
                    "winch",
                    "diameter",
                    {"diameter": between(100, 600), draw(st.sampled_from(["mass", "line_pull"])): between(10, 900)}
                    | some(layers=4, rope_diameter=8, reeving=3, incline=draw(st.sampled_from([0, 25]))),
                ),
                (
                    "robot-arm",
                    "length",
                    {"length": between(0.2, 2), "mass": between(1, 30), "torque": 2}
                    | some(payload=5, centre_of_mass=150, payload_radius=400, axis="vertical", force=20),
                ),
            ]
        )
    )
    stage = {"kind": "v-belt", "ratio": 2, "diameter": 120, "efficiency": "95 %"}
    turns = kind in ("screw-conveyor", "agitator", "robot-arm")
    move = {"speed": between(5, 200) if turns else 1000 * between(0.2, 5)}
    cycle = {"acceleration": 0.8, "run": 5, "pause": 2, "out_and_back": kind != "bucket-elevator"}
    move |= draw(st.sampled_from([{}, {"accelerate": 2}, cycle]))
    return {"kind": kind} | keys | some(stage=stage, efficiency="90 %", inertia="0.5 kg m2"), move, harder


def peak_torque(result):
    return result.cycle.figures["peak_torque"] if result.cycle else result.stated["load.torque"]


@settings(max_examples=200)
@given(plants())
def test_the_sheet_adds_up_and_more_work_needs_no_less_torque(plant):
    mechanism, move, harder = plant
    assume(not (mechanism["kind"] == "winch" and "mass" in mechanism and mechanism.get("incline") == 0))
    result = derive(mechanism, move)
    assert_the_sheet_adds_up(result)
    falls = mechanism.get("incline", 0) < 0  # downhill, more material can help
    if not falls and not (mechanism["kind"] == "winch" and "inertia" in mechanism):  # a larger drum spins up less
        more = derive(mechanism | {harder: 1.2 * mechanism[harder]}, move)
        assert peak_torque(more) >= peak_torque(result) * (1 - 1e-9)
