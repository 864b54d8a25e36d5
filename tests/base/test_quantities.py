"""Quantities as engineers type them."""

import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from gearpick.base.quantities import read_quantity
from gearpick.base.units import KINDS

# The kind, its spellings, and the size of one of them in the unit that gearpick computes in.
UNITS = [
    ("torque", "Nm|N·m|N m|N-m|N.m|N*m|NM|nm", 1),
    ("torque", "daNm|daN·m", 10),
    ("torque", "kNm", 1000),
    ("torque", "Ncm", 0.01),
    ("torque", "Nmm", 0.001),
    ("torque", "kgf·m|kgm|kpm", 9.80665),
    ("torque", "kgf·cm|kg-cm", 0.0980665),
    ("torque", "lbf·in|lb-in|in-lb|in lbf|in-lbs", 0.112984829),
    ("torque", "lb-ft|lbf·ft|ft-lb|FT-LBS", 1.355817948),
    ("torque", "oz-in|ozf·in|in-oz", 0.00706155181),
    ("speed", "rpm|RPM|1/min|min-1|min⁻¹|min^-1|r/min|U/min|giri/min|tr/min", 1),
    ("speed", "rps|rev/s|1/s", 60),
    ("speed", "rad/s", 9.549296586),
    ("speed", "deg/s|°/s", 60 / 360),
    ("travel_speed", "mm/s", 1),
    ("travel_speed", "m/s", 1000),
    ("travel_speed", "m/min", 16.66666667),
    ("travel_speed", "in/s", 25.4),
    ("travel_speed", "ft/min|fpm", 5.08),
    ("power", "kW|KW|kw", 1),
    ("power", "W", 0.001),
    ("power", "hp|HP", 0.745699872),
    ("power", "PS|CV", 0.73549875),
    ("force", "N", 1),
    ("force", "daN", 10),
    ("force", "kN", 1000),
    ("force", "kgf|kp", 9.80665),
    ("force", "lbf|lb", 4.448221615),
    ("length", "mm", 1),
    ("length", "cm", 10),
    ("length", "m", 1000),
    ("length", 'in|inch|"', 25.4),
    ("length", "ft", 304.8),
    ("time", "s|sec", 1),
    ("time", "ms", 0.001),
    ("time", "min", 60),
    ("hours", "h|hours|h/day", 1),
    ("hours", "min", 1 / 60),
    ("backlash", "arcmin|'", 1),
    ("backlash", "deg|°", 60),
    ("mass", "kg", 1),
    ("mass", "lb", 0.45359237),
    ("inertia", "kg m2|kg·m²|kgm^2", 1),
    ("inertia", "kg cm2", 0.0001),
    ("inertia", "lb in2", 0.000292639653),
    ("inertia", "lb ft2", 0.0421401101),
    ("percent", "%", 0.01),
]


@pytest.mark.parametrize(("kind", "spellings", "size"), UNITS)
def test_units(kind, spellings, size):
    for unit in spellings.split("|"):
        assert read_quantity(f"2,5 {unit}", kind) == pytest.approx(2.5 * size, rel=1e-7), unit


@pytest.mark.parametrize(
    ("text", "kind", "value"),
    [
        ("25", "torque", 25),
        ("25Nm", "torque", 25),
        ("2.5e1 Nm", "torque", 25),
        ("0,18 kW", "power", 0.18),
        ("0,180 kW", "power", 0.18),
        ("1.100 kW", "power", 1.1),
        (".5 kW", "power", 0.5),
        ("1 400 rpm", "speed", 1400),
        ("1\u202f400\u00a0rpm", "speed", 1400),
        ("1'400", "speed", 1400),
        ("1.125 rpm", "speed", 1.125),
        ("1.234,5 N", "force", 1234.5),
        ("1,234.5 N", "force", 1234.5),
        ("2.500 kN", "force", 2500),
        ("86 °F", "temperature", 30),
        ("\u221240 F", "temperature", -40),
        ("30 ℃", "temperature", 30),
        ("±10 %", "percent", 0.1),
        ("+/- 10%", "percent", 0.1),
    ],
)
def test_numbers(text, kind, value):
    assert read_quantity(text, kind) == value


@pytest.mark.parametrize(
    ("key", "found", "message"),
    [
        ("load.torque", "25 kW", "is a power; expected a torque. Allowed: Nm"),
        ("load.torque", "25 N", "is a force; expected a torque"),
        ("load.torque", "25 hNm", "not known"),
        ("load.torque", "25-30 Nm", "not known"),
        ("load.torque", "1,500 Nm", "could be 1500 or 1.5"),
        ("load.torque", "1,2,3", "not a number"),
        ("load.torque", "NaN", "not a number"),
        ("load.torque", True, "not a number"),
        ("load.torque", math.nan, "finite"),
        ("load.torque", math.inf, "finite"),
        ("load.torque", "1e999", "finite"),
        ("load.torque", -1, "at least 0 Nm"),
        ("load.torque", 0, "more than 0 Nm, unless"),
        ("load.radial", "2.500 N", "could be 2500 or 2.5"),
        ("load.radial", "50 kg", "is a mass"),
        ("load.inertia", 0.02, "needs its unit"),
        ("load.speed_tolerance", 10, "needs its unit"),
        ("motor.speed", "1.455 rpm", "could be 1455 or"),
    ],
)
def test_refused(key, found, message):
    with pytest.raises(gearpick.InputError, match=message) as caught:
        gearpick.select({"load": {"torque": 25, "speed": 47}}, "scan", changes={key: found})
    assert caught.value.key == key


def test_converted_quantities_reach_the_selection():
    demand = gearpick.select({"load": {"torque": "2,5 daNm", "speed": "282 deg/s"}}, "scan").to_dict()["demand"]
    assert (demand["mean_torque"], demand["speed"]) == pytest.approx((25, 47))


@settings(derandomize=True, deadline=None)
@given(st.integers(0, 10**8), st.sampled_from([".", ",", ".,", ",.", ", ", ".'"]))
def test_every_way_to_group_digits_reads_the_same(hundredths, marks):
    whole = f"{hundredths // 100:_}".replace("_", marks[1:])
    assert read_quantity(f"{whole}{marks[0]}{hundredths % 100:02} N", "force") == hundredths / 100


@settings(derandomize=True, deadline=None, max_examples=200)
@given(st.text("0123456789.,'+-eE /Nmk%²٣") | st.text(), st.sampled_from(sorted(KINDS)))
def test_any_text_is_a_finite_number_or_refused(text, kind):
    with suppress(ValueError):
        assert math.isfinite(read_quantity(text, kind))
