"""Couplings by torque and bores; chains with their sprockets and links; and a stage's spellings."""

import math

import pytest
from fitting import HOIST, MOTOR, check, choice, on_gh, part
from hypothesis import given
from hypothesis import strategies as st

import gearpick

MAINS = MOTOR | {"supply": "mains"}
COUPLED = {"load": {"torque": 200, "speed": 145}, "parts": {"coupling": True}, "motor": MAINS}
HELICAL = {"choose": {"series": ["TYP-HELICAL"]}}


def test_renolds_example():
    # 7.5 kW at 1440 rpm, a chain conveyor, 18 h and 15 starts an hour: 1.5 × 1.2, so 13.5 kW; a shaft of 55 mm decides.
    job = {"load": {"power": 7.5, "speed": 1440, "shaft_diameter": 55}, "parts": {"coupling": True}}
    job |= {"duty": {"load_class": "B", "hours_per_day": 18, "starts_per_hour": 15}}
    unit = choice(job, choose={"series": ["DIRECT"]})
    assert check(unit, "coupling-torque").demand == pytest.approx(9550 * 13.5 / 1440)
    assert 55 <= part(unit, "coupling").figures["max_bore"] < 65


@pytest.mark.parametrize(("ambient", "factor"), [(30, 1), (40, 1.2), (45, 1.5), (60, 1.5)])
def test_the_harsher_temperature_factor(ambient, factor):
    unit = on_gh(**COUPLED, environment={"ambient": ambient})
    assert check(unit, "coupling-torque").demand == pytest.approx(200 * 1.25 * factor)


def test_it_takes_the_brakes_peak():
    job = COUPLED | {
        "load": {"torque": 200, "speed": 145, "inertia": "1 kg m2"},
        "motor": MAINS | {"braking_torque": 150},
    }
    peak = (150 * 10 / 0.95 - 200) * 0.01 / (0.01 + 0.01 / 0.95) + 200  # STM catalogue, 1.11
    assert check(on_gh(**job), "coupling-peak").demand == pytest.approx(peak)


def test_a_reserve_holds_for_the_parts_too():
    files = {"c.csv": "code,TKN,max bore\nC300,300,50\nC400,400,50"}
    job = COUPLED | {"parts": {"coupling": {"from": "c.csv"}}, "files": files}
    assert [part(on_gh(**job, require=own), "coupling").code for own in ({}, {"reserve": "20 %"})] == ["C300", "C400"]


def test_a_coupling_that_no_list_has_is_asked_for():
    files = {"c.csv": "code,TKN,max bore\nC300,300,30"}
    unit = on_gh(**COUPLED | {"parts": {"coupling": {"from": "c.csv"}}, "files": files})
    assert unit.verdict == "refer" and unit.parts == ()
    assert "at least 250 Nm" in unit.conditions[0] and "bores of 40 mm" in unit.conditions[0]


def direct(load, stage, **more):
    job = {"load": load, "parts": {"stage": {"kind": "chain", "efficiency": 1} | stage}} | more
    return gearpick.audit(job, "DIRECT").units[0].candidate


def test_the_worked_chain_drive():
    # FOSSEE's example 14.3: 5 kW, 1400 rpm, 3:1, 500 mm, Ks 1.3, 21 teeth: a pitch of 12.7 mm, 63 teeth, 122 links.
    stage, motor = {"ratio": 3, "teeth": 21, "centre_distance": 500}, {"power": 5.5, "speed": 1400, "frame": 132}
    unit = direct({"power": 5, "speed": 1400 / 3}, stage, motor=motor, duty={"service_factor": 1.3})
    figures = part(unit, "stage").figures
    assert [figures[name] for name in ("pitch", "teeth", "driven_teeth", "links", "ratio")] == [12.7, 21, 63, 122, 3]


def test_ansis_rating_of_a_number_80_chain():
    # 17 teeth at 100 rpm: 5.38 hp.
    stage = {"ratio": 2, "teeth": 17, "from": "a.csv"}
    files = {"a.csv": "code,pitch [in],breaking load [kN]\n80,1,56.7"}
    unit = direct({"torque": 100, "speed": 50}, stage, motor={"power": 2, "speed": 100}, files=files)
    assert check(unit, "chain-power").limit == pytest.approx(5.38 * 0.7457, rel=2e-3)


@given(st.floats(100, 8000), st.floats(3, 40), st.sampled_from([1, 1.5, 2, 3, 5]))
def test_any_chain_is_strong_enough_and_its_pull_reaches_the_gearbox(torque, speed, ratio):
    unit = choice(HELICAL, load={"torque": torque, "speed": speed}, parts={"stage": {"kind": "chain", "ratio": ratio}})
    own = part(unit, "stage").figures
    pull = 2000 * torque / ratio / 0.96 / (own["pitch"] / math.sin(math.pi / own["teeth"]))
    assert own["breaking_load"] >= 8 * pull and own["teeth"] >= 17 and own["links"] % 2 == 0
    assert abs(own["driven_teeth"] - ratio * own["teeth"]) <= 0.5
    found = check(unit, "radial-load")
    assert found.status == "pass" and found.demand == pytest.approx(1.4 * pull, rel=1e-4)


def test_a_small_stated_sprocket_takes_several_strands():
    load = {"torque": 6000, "speed": 9, "stage_ratio": 4, "transmission": {"kind": "chain", "diameter": 200}}
    own = part(choice(load=load, duty={"load_class": "B"}), "stage").figures
    assert own["strands"] > 1 and own["teeth"] >= 17 and own["breaking_load"] >= 8 * 1.4 * 2000 * 1562.5 / 200


@pytest.mark.parametrize("kind", ["chain", "v-belt", "timing-belt", "gear"])
def test_the_spellings_of_a_stage_give_one_answer(kind):
    stage, load = {"kind": kind, "ratio": 2, "diameter": 180}, {"torque": 500, "speed": 30}
    table = {"kind": "turntable", "torque": 500, "inertia": "0 kg m2", "supported": True}
    jobs = [
        {"load": load, "parts": {"stage": stage}},
        {"load": load | {"stage_ratio": 2, "transmission": {"kind": kind, "diameter": 180}}},
        {"load": load | {"stage_ratio": 2}, "parts": {"stage": {"kind": kind, "diameter": 180}}},
        {"mechanism": table | {"stage": stage}, "move": {"speed": 30}},
        {"mechanism": table, "move": {"speed": 30}, "parts": {"stage": stage}},
    ]
    units = [choice(HELICAL | job, duty={"load_class": "A"}) for job in jobs]
    assert len({(one.label, one.motor, one.parts) for one in units}) == 1
    factor = {"chain": 1.4, "v-belt": 2.5, "timing-belt": 2, "gear": 1.1}[kind]
    assert [check(one, "radial-load").demand for one in units] == pytest.approx([factor * 2000 * 250 / 0.96 / 180] * 5)


def test_a_belt_with_no_pulley_still_loads_the_shaft_on_top_of_what_is_stated():
    job = {"load": {"torque": 400, "speed": 70, "radial": 500}, "parts": {"stage": {"kind": "v-belt", "ratio": 2}}}
    unit, torque = on_gh(motor=MAINS, **job), 200 / 0.96
    assert part(unit, "stage").figures == {"ratio": 2}
    assert check(unit, "radial-load").demand == pytest.approx(500 + 2.5 * 2000 * torque / (30 * torque ** (1 / 3)))


def test_a_cycle_is_stated_at_the_machine():
    cycle = [{"time": 5, "speed": 50, "torque": 300}, {"time": 5, "speed": 50, "torque": -600}]
    result = gearpick.select({"cycle": cycle, "parts": {"stage": {"kind": "timing-belt", "ratio": 3}}}, "scan")
    assert (result.demand.speed, result.demand.peak_torque) == pytest.approx((150, 600 / 3 * 0.96))


def test_no_v_belt_carries_a_hanging_load():
    result = gearpick.select(HOIST | {"parts": {"stage": {"kind": "v-belt", "ratio": 2}}}, "scan")
    assert result.choice is None and result.reasons.nearest[0].candidate.deciding == "friction-belt"
    assert choice(HOIST, parts={"stage": {"kind": "timing-belt", "ratio": 2}})


@pytest.mark.parametrize(
    ("more", "key", "words"),
    [
        ({"parts": {"stage": {"kind": "chain"}}}, "parts.stage.ratio", "its kind and its ratio"),
        ({"parts": {"stage": {"kind": "v-belt", "ratio": 2, "teeth": 20}}}, "parts.stage.teeth", "only a chain"),
        (
            {"parts": {"stage": {"kind": "chain", "ratio": 2}}, "load": {"torque": 9, "speed": 9, "stage_ratio": 3}},
            "parts.stage.ratio",
            "contradicts load.stage_ratio",
        ),
        ({"parts": {"copling": True}}, "parts.copling", "did you mean 'coupling'"),
        ({"parts": {"coupling": "big"}}, "parts.coupling", "expected true, false"),
        ({"parts": {"coupling": {"pn": "x"}}}, "parts.coupling.pn", "did you mean 'pin'"),
        ({"parts": {"coupling": {"pin": "TYP-COUPLING 41"}}}, "parts.coupling.pin", "is not listed"),
        ({"parts": {"brake": False}, "motor": {"brake": True}}, "parts.brake", "contradicts motor.brake"),
        ({"require": {"stopping_distance": 100}}, "require.stopping_distance", "require.stopping_time"),
    ],
)
def test_bad_input_is_refused_at_its_key(more, key, words):
    with pytest.raises(gearpick.InputError) as raised:
        choice({"load": {"torque": 100, "speed": 30}} | more)
    assert raised.value.key == key and words in str(raised.value)


def test_a_start_on_the_mains_is_a_peak_for_the_coupling():
    motor = MOTOR | {"supply": "mains", "starting_torque": 70, "peak_torque": 85}
    unit = on_gh(motor=motor, load={"torque": 100, "speed": 145, "inertia": "20 kg m2"}, parts={"coupling": True})
    # The load's 0.2 kg m² at the motor takes its share of what the motor's 85 Nm leave over.
    peak = 100 + (85 * 10 * 0.95 - 100) * 0.2 / (0.2 + 0.01 * 0.95)
    assert check(unit, "coupling-peak").demand == pytest.approx(peak, rel=0.01)


def test_a_coupling_on_a_hollow_output_is_watched():
    job = {"load": {"torque": 25, "speed": 47}, "parts": {"coupling": True}, "choose": {"series": ["CL"]}}
    watched = [
        any("the coupling needs a shaft" in line for line in choice(job, require=wish).watch)
        for wish in ({}, {"output": "solid"})
    ]
    assert watched == [True, False]


def test_a_high_ratio_takes_fewer_teeth():
    unit = choice(load={"torque": 900, "speed": 12}, parts={"stage": {"kind": "chain", "ratio": 8}})
    assert (part(unit, "stage").figures["teeth"], part(unit, "stage").figures["driven_teeth"]) == (18, 144)
