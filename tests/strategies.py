"""Random scenarios, for the property tests."""

from hypothesis import strategies as st

SERVO_MOTOR = {
    **{"speed": 3000, "max_speed": 5000, "rated_torque": 2.4, "peak_torque": 7, "inertia": "0.9 kg cm2"},
    **{"shaft": 19, "shaft_length": 35, "pilot": 70, "bolt_circle": 90},
}


def tenths(low, high):
    return st.integers(int(low * 10), int(high * 10)).map(lambda number: number / 10)


def some(**keys):
    return st.fixed_dictionaries({}, optional=keys)


@st.composite
def steady_scenarios(draw, series=(["CL"], ["CL", "UI"], ["CL", "MTA"], ["HTA", "UI"])):
    load = {"torque": draw(tenths(1, 60)), "speed": draw(st.sampled_from([15, 23, 28, 35, 47, 50, 70, 95, 140, 200]))}
    load |= draw(some(radial=st.integers(0, 2600), axial=st.integers(0, 250)))
    duty = some(
        load_class=st.sampled_from("ABC"), hours_per_day=st.integers(1, 24), starts_per_hour=st.integers(0, 600)
    )
    motors = [{}, {}, {"speed": 1400}, {"speed": 1400, "power": 0.18, "frame": "63B5"}, {"speed": 2800, "power": 0.25}]
    return {
        "load": load,
        "duty": draw(duty),
        "environment": draw(some(ambient=st.integers(-2, 44))),
        "motor": draw(st.sampled_from(motors)),
        "choose": {"series": draw(st.sampled_from(series)), "minimise": draw(st.sampled_from(["size", "mass"]))},
    }


@st.composite
def cycle_scenarios(draw):
    speed, torque, ramp = draw(st.integers(30, 600)), draw(tenths(2, 150)), draw(tenths(0.1, 1))
    return {
        "cycle": [
            {"time": ramp, "speed": 0, "end_speed": speed, "torque": torque},
            {"time": draw(tenths(0.1, 3)), "speed": speed, "torque": torque / 3},
            {"time": ramp, "speed": speed, "end_speed": 0, "torque": -torque / 2},
            {"time": draw(tenths(0.1, 5))},
        ],
        "load": draw(some(radial=st.integers(0, 6000))),
        "motor": draw(st.sampled_from([{}, SERVO_MOTOR])),
        "require": draw(some(backlash=st.integers(3, 7), bearing_life=st.just(20000))),
        "choose": {"series": ["MTA", "HTA"], "minimise": draw(st.sampled_from(["size", "mass"]))},
    }


scenarios = st.one_of(steady_scenarios(), steady_scenarios(), cycle_scenarios())


def of_any_size(low, high):
    """Three figures, spread evenly over the decades."""
    return st.integers(0, 1000).map(lambda step: float(f"{low * (high / low) ** (step / 1000):.3g}"))


@st.composite
def jobs_of_any_size(draw):
    """From 2 to 200,000 Nm, steady or cyclic, with every series in use."""
    torque = draw(of_any_size(2, 200_000))
    speed = draw(of_any_size(5, min(300, max(6, 2e6 / torque))))  # up to about 200 kW
    job = {
        "duty": {"hours_per_day": draw(st.sampled_from([4, 8, 16])), **draw(some(starts_per_hour=st.integers(1, 600)))},
        "environment": {"ambient": draw(st.sampled_from([-28, 10, 20, 30, 30, 40, 45, 55]))},
        "motor": draw(st.sampled_from([{}, {}, {"supply": "inverter"}])),
        "choose": {"minimise": draw(st.sampled_from(["size", "size", "mass"]))},
    }
    if draw(st.booleans()):
        return job | {"load": {"torque": torque, "speed": speed}}
    ramp = draw(tenths(0.5, 3))
    job["duty"].pop("starts_per_hour", None)
    return job | {
        "cycle": [
            {"time": ramp, "speed": 0, "end_speed": speed, "torque": torque},
            {"time": draw(tenths(1, 20)), "speed": speed, "torque": torque / 2},
            {"time": ramp, "speed": speed, "end_speed": 0, "torque": -torque / 4},
            {"time": draw(tenths(1, 20))},
        ]
    }
