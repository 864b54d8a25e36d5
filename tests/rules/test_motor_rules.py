"""Whether a motor fits a unit, turns fast enough and suits the load's inertia."""

import pytest

from asking import CASE, candidate, case, expect

STEADY = {"load": {"torque": 10, "speed": 47}, "motor": {"speed": 1400}}
CYCLE = {"cycle": [{"time": 2, "speed": 300, "torque": 10}, {"time": 8, "speed": 0, "torque": 0}]}
# Flange Q103 of MTA 16 takes bores 9, 11 and 14, and a shaft of up to 35 mm.
Q103 = {"shaft": 9, "shaft_length": 35, "pilot": 40, "bolt_circle": 63}


@pytest.mark.parametrize(
    ("unit", "motor", "status"),
    [
        ("MTA 16 10", Q103, "pass"),
        ("MTA 16 10", Q103 | {"shaft_length": 35.5}, "fail"),
        ("MTA 16 10", Q103 | {"shaft": 16}, "fail"),
        ("MTA 16 10", Q103 | {"pilot": 41}, "fail"),
        ("MTA 16 10", Q103 | {"bolt_circle": 64}, "fail"),
        *(("MTA 16 10", {key: Q103[key] for key in Q103 if key != missing}, "unknown") for missing in Q103),
        ("MTA 16 10", {"frame": "56B5"}, "pass"),  # Q105: pilot 80, bolt circle 100
        ("MTA 16 10", {"frame": "63B14"}, "fail"),  # Q104 has its pilot and bolt circle, but both faces are tapped
        ("MTA 16 10", {}, "skipped"),
        ("CL 030 50", {"frame": "63B5"}, "pass"),
        ("CL 030 60", {"frame": "63B5"}, "fail"),
        ("CL 040 40", {"frame": "71"}, "pass"),
        ("CL 040 50", {"frame": "71"}, "fail"),
        ("CL 026 30", {"frame": "56"}, "pass"),
        ("CL 026 30", {"frame": "56B5"}, "fail"),
        ("UI 40 28", {"frame": "63B14"}, "pass"),
        ("UI 40 28", {"frame": "71B14"}, "fail"),
        ("RI 40 28", {"frame": "63B14"}, "unknown"),
    ],
)
def test_motor_fit(unit, motor, status):
    expect(candidate(unit, STEADY, motor=motor), "motor-fit", status)


def test_a_searched_motor_is_not_fitted_to_a_series_without_inputs():
    expect(candidate("RI 40 28", STEADY | {"motor": {"from": "iec"}}), "motor-fit", "skipped")


def inertia(limit, **motor):
    return {"load": {"inertia": "300 kg cm2"}, "motor": {"speed": 3000, **motor}, "require": {"inertia_ratio": limit}}


ROTOR = {"inertia": "1 kg cm2"}


@pytest.mark.parametrize(
    CASE,
    [
        case("motor-speed", "pass", 3000, 3000, motor={"speed": 3000}),
        case("motor-speed", "fail", motor={"speed": 2999}),
        case("motor-speed", "pass", limit=4000, motor={"speed": 2000, "max_speed": 4000}),
        case("motor-speed", "pass", 3000, 5000),  # with a servo of the generic list
        # MTA 16 i = 5 has 0.17 kg cm² with a bore of 9 mm, and 0.22 with 14 mm.
        case("inertia-ratio", "pass", 300 / 25 + 0.17, 12.17, unit="MTA 16 5", **inertia(12.17, **ROTOR, **Q103)),
        case("inertia-ratio", "fail", 12.22, unit="MTA 16 5", **inertia(12.17, **ROTOR, **Q103 | {"shaft": 14})),
        case("inertia-ratio", "unknown", **inertia(100)),
        # CL prints no inertia. Between none and the rotor's, the ratio is 300 / 10² = 3 to 4.
        case("inertia-ratio", "pass", 4, 4.1, unit="CL 040 10", **inertia(4.1, **ROTOR)),
        case("inertia-ratio", "unknown", unit="CL 040 10", **inertia(3.5, **ROTOR)),
        case("inertia-ratio", "fail", unit="CL 040 10", **inertia(2.9, **ROTOR)),
        case("inertia-ratio", "skipped"),
    ],
)
def test_motor_speed_and_inertia(unit, sections, expected):
    expect(candidate(unit or "MTA 16 10", CYCLE, **sections), *expected)
