"""Transtecno's and STM's methods, and Tramec's backstop, against the printed catalogues."""

from pathlib import Path

import pytest
import yaml

import gearpick
from asking import CASE, candidate, case, check, expect

# CL 040 i = 30 at 1400 rpm: Mn2 48 Nm, Rd 0.70, Rs 0.45, R2 2004 N, a 84, b 64, R2MAX 3000 N.
CL = {"load": {"torque": 20, "speed": 47}, "motor": {"speed": 1400}}
N2 = 1400 / 30
# It is rated for a motor of 48 / (30 × 0.7) Nm. Generic rotors have 3.5 kg cm² at 1.23 Nm, and 9 kg cm² at 2.5 Nm.
LARGEST_ROTOR = (3.5 + (9 - 3.5) * (48 / (30 * 0.7) - 1.23) / (2.5 - 1.23)) * 1e-4
# UI 40 i = 28 at 1400 rpm: T2M 19 Nm, RD 0.64, Ptn 0.51 kW.
UI = {"load": {"torque": 10, "speed": 50}, "motor": {"speed": 1400}}

# A row for each of 4, 8, 16 and 24 h a day, in classes A, B and C; 2 to 500 starts an hour across.
TRANSTECNO_FACTORS = """
0.8 0.8 0.9 0.9 1.0 1.1 1.1 1.2 1.2
1.0 1.0 1.1 1.1 1.3 1.3 1.3 1.3 1.3
1.3 1.3 1.3 1.3 1.5 1.5 1.5 1.5 1.5
1.5 1.5 1.5 1.5 1.8 1.8 1.8 1.8 1.8
1.0 1.0 1.0 1.0 1.3 1.3 1.3 1.3 1.3
1.3 1.3 1.3 1.3 1.5 1.5 1.5 1.5 1.5
1.5 1.5 1.5 1.5 1.8 1.8 1.8 1.8 1.8
1.8 1.8 1.8 1.8 2.2 2.2 2.2 2.2 2.2
1.3 1.3 1.3 1.3 1.5 1.5 1.5 1.5 1.5
1.5 1.5 1.5 1.5 1.8 1.8 1.8 1.8 1.8
1.8 1.8 1.8 1.8 2.2 2.2 2.2 2.2 2.2
2.2 2.2 2.2 2.2 2.5 2.5 2.5 2.5 2.5
"""
STM_FACTORS = """
0.85 0.9 0.9 0.93 0.98 1.03 1.06 1.1 1.2
1.0 1.0 1.1 1.1 1.15 1.2 1.24 1.3 1.3
1.2 1.2 1.25 1.3 1.35 1.45 1.5 1.5 1.55
1.4 1.4 1.45 1.5 1.55 1.6 1.65 1.7 1.75
1.11 1.12 1.15 1.19 1.23 1.28 1.32 1.36 1.40
1.29 1.31 1.34 1.40 1.45 1.51 1.56 1.60 1.64
1.54 1.56 1.59 1.65 1.71 1.78 1.84 1.90 1.96
1.73 1.75 1.80 1.90 1.97 2.05 2.10 2.16 2.22
1.46 1.46 1.48 1.51 1.57 1.61 1.62 1.64 1.66
1.71 1.71 1.73 1.76 1.82 1.86 1.87 1.89 1.89
2.04 2.05 2.07 2.10 2.15 2.20 2.21 2.23 2.23
2.31 2.31 2.33 2.36 2.42 2.48 2.52 2.54 2.56
"""
DUTY_AXES = ["A B C", "4 8 16 24", "2 4 8 16 32 63 125 250 500"]


def flat(values):
    return [one for part in values for one in flat(part)] if isinstance(values, list) else [values]


@pytest.mark.parametrize(
    ("method", "name", "axes", "printed"),
    [
        ("subjects/service-factors", "duty_factor", DUTY_AXES, TRANSTECNO_FACTORS),
        ("stm", "duty_factor", DUTY_AXES, STM_FACTORS),
        ("stm", "ambient_factor", ["10 15 20 25 30 35 40 45 50"], "1.30 1.23 1.15 1.08 1 0.92 0.84 0.76 0.68"),
        ("stm", "usage_factor", ["10 20 30 40 50 60"], "1.7 1.4 1.25 1.15 1.08 1"),
        (
            "stm",
            "motor_mass_limit",
            ["50 56 63 71 80 90 100 112 132 160 180 200 225 250 280 315"],
            "3.9 5 8 11 15.6 24 33 47 83 150 214 263 344 450 682 1162",
        ),
        ("tramec-backstop", "shock_factor", ["A B C"], "1 1.3 1.8"),
        (
            "tramec-backstop",
            "application_factor",
            ["8 16 24", "2 4 8 16 32 63"],
            "1 1 1.1 1.2 1.3 1.4  1.3 1.3 1.4 1.5 1.6 1.7  1.5 1.5 1.6 1.7 1.8 1.9",
        ),
        ("tramec-backstop", "temperature_factor", ["-20 -10 0 10 20 30 40 50"], "1.2 1.15 1.1 1.05 1 1.03 1.05 1.10"),
    ],
    ids=lambda value: str(value)[:16].strip(),
)
def test_factor_tables_are_as_printed(method, name, axes, printed):
    file = Path(gearpick.__file__).parent / "rules" / "methods" / f"{method}.yaml"
    table = yaml.safe_load(file.read_text(encoding="utf-8"))["tables"][name]
    assert [" ".join(map(str, axis["at"])) for axis in table["axes"]] == axes
    assert flat(table["values"]) == [float(cell) for cell in printed.split()]


@pytest.mark.parametrize(
    ("load_class", "hours", "starts", "transtecno", "stm"),
    [
        ("B", 16, 8, 1.5, 1.59),  # Transtecno's own example
        ("A", 1, 1, 0.8, 0.85),
        ("A", 8, 16, 1.1, 1.1),
        ("A", 8.1, 17, 1.5, 1.35),
        ("C", 24, 900, 2.5, 2.56),
    ],
)
def test_duty_tables_step_to_the_harsher_entry(load_class, hours, starts, transtecno, stm):
    duty = {"load_class": load_class, "hours_per_day": hours, "starts_per_hour": starts}
    assert check(candidate("CL 040 30", CL, duty=duty), "rated-torque")["demand"] == pytest.approx(20 * transtecno)
    assert check(candidate("UI 40 28", UI, duty=duty), "rated-torque")["demand"] == pytest.approx(10 * stm)


def inertia(ratio):
    """The sections that give Je/Jm = `ratio` at i = 30."""
    return {"load": {"inertia": f"{ratio * 0.9} kg m2"}, "motor": {"inertia": "0.001 kg m2"}}


def pulley(kind, **more):
    return {"transmission": {"kind": kind, "diameter": 100, **more}}


@pytest.mark.parametrize(
    CASE,
    [
        case("output-speed", "pass", 0.1, 0.1, load={"speed": N2 / 1.1}),
        case("output-speed", "fail", (52 - N2) / 52, 0.1, load={"speed": 52}),
        case("output-speed", "fail", limit=0.005, load={"speed_tolerance": "0.5 %"}),
        *(case("input-speed", "pass", motor={"speed": n1}) for n1 in (300, 1800)),
        *(case("input-speed", "refer", motor={"speed": n1}) for n1 in (299, 1801)),
        # Up to 10 % above 1400 rpm, and below it, the printed torque holds. Faster, the printed power does.
        *(case("rated-torque", "pass", limit=48, motor={"speed": n1}) for n1 in (300, 1540)),
        *(case("rated-torque", "pass", limit=48 * 1400 / n1, motor={"speed": n1}) for n1 in (1541, 1800)),
        case("rated-torque", "pass", 48, 48, load={"torque": 48}),
        case("rated-torque", "fail", load={"torque": 48.0001}),
        case("rated-torque", "pass", 48, duty={"service_factor": 2.4, "load_class": "C"}),
        case("rated-torque", "pass", 20 * 1.0, **inertia(0.3)),
        case("rated-torque", "pass", 20 * 1.3, **inertia(3)),
        case("rated-torque", "pass", 20 * 1.5, **inertia(3.1), duty={"load_class": "B"}),
        case("rated-torque", "pass", 20 * 1.5, **inertia(1), duty={"load_class": "C"}),
        case("rated-torque", "pass", 20, motor={"brake": True}, duty={"starts_per_hour": 4}),
        case("motor-power", "pass", 20 * N2 / (9550 * 0.7), 0.18, motor={"power": 0.18}),
        case("motor-power", "fail", motor={"power": 0.12}),
        case("motor-power", "skipped"),
        case("service-factor", "pass", 1, 48 / (9550 * 0.25 * 0.7 / N2), motor={"power": 0.25}),
        case("service-factor", "fail", motor={"power": 0.37}),
        case("start-rate", "pass", 500, 500, duty={"starts_per_hour": 500}),
        case("start-rate", "refer", duty={"starts_per_hour": 501}),
        case("inertia-class", "pass", 10, 10, **inertia(10)),
        case("inertia-class", "refer", **inertia(10.1)),
        case("inertia-class", "pass", 7 / 30**2 / LARGEST_ROTOR, 10, load={"inertia": "7 kg m2"}),
        case("inertia-class", "refer", 9 / 30**2 / LARGEST_ROTOR, 10, load={"inertia": "9 kg m2"}),
        case("inertia-class", "skipped"),
        case("peak-torque", "pass", 48, 48, load={"peak_torque": 48}),
        case("peak-torque", "refer", load={"peak_torque": 49}),
        case("peak-torque", "skipped"),
        case("starting-torque", "pass", 27, 2 * 30 * 0.45, load={"torque": 27}, motor={"starting_torque": 2}),
        case("starting-torque", "fail", motor={"starting_torque": 1.4}),
        case("starting-torque", "skipped"),
        case("radial-load", "pass", 2004, 2004, load={"radial": 2004}),
        case("radial-load", "fail", limit=2004 * 84 / (64 + 40), load={"radial": 1700, "radial_offset": 40}),
        case("radial-load", "fail", limit=3000, unit="CL 040 100", load={"radial": 3001, "radial_offset": 0}),
        case("radial-load", "pass", limit=2004, load={"radial": 1}, motor={"speed": 46.5 * 30}),
        case("radial-load", "pass", limit=2004 - (2004 - 1890) / 3, load={"radial": 1}, motor={"speed": 1500}),
        case("radial-load", "unknown", unit="CL 040 5", load={"radial": 1}),
        case("radial-load", "pass", 2000 * 20 * 1.4 / 100, load=pulley("chain")),
        case("radial-load", "pass", 2000 * 20 * 1.1 / 100, load=pulley("gear")),
        case("radial-load", "pass", 2000 * 20 * 2.5 / 100, load=pulley("v-belt")),
        case("radial-load", "pass", 2000 * 20 * 2 / 100, load=pulley("v-belt", factor=2)),
        case("axial-load", "pass", 400.8, 0.2 * 2004, load={"axial": 400.8}),
        case("axial-load", "refer", load={"axial": 401}),
        case("self-locking", "pass", 0.45, require={"self_locking": True}),
        case("self-locking", "refer", unit="CL 030 20", require={"self_locking": True}),  # Rs 0.50
        case("self-locking", "refer", unit="CL 030 15", require={"self_locking": True}),  # Rs 0.55
        case("self-locking", "fail", unit="CL 026 20", require={"self_locking": True}),  # Rs 0.56
        *(case("ambient", "pass", environment={"ambient": ambient}) for ambient in (0, 40)),
        *(case("ambient", "refer", environment={"ambient": ambient}) for ambient in (-1, 41)),
        case("critical-use", "refer", duty={"hoist": True}),
        case("critical-use", "refer", environment={"outdoors": True}),
        case("backlash", "unknown", require={"backlash": 600}),
        case("min-speed", "pass", load={"min_speed": 20}),
        case("min-speed", "fail", load={"min_speed": 20}, motor={"supply": "mains"}),
        case("input-speed", "refer", load={"min_speed": 9.9}),  # 297 rpm at the input
    ],
)
def test_cl(unit, sections, expected):
    expect(candidate(unit or "CL 040 30", CL, **sections), *expected)


# Je = 0.784 / 28² = 0.001 kg m², and so is the motor's inertia.
HEAVY, ROTOR = {"inertia": "0.784 kg m2"}, {"inertia": "0.001 kg m2"}


@pytest.mark.parametrize(
    CASE,
    [
        *(case("input-speed", "pass", motor={"speed": n1}) for n1 in (300, 3000)),
        *(case("input-speed", "refer", motor={"speed": n1}) for n1 in (299, 3001)),
        case("input-speed", "pass", unit="UI 63 28", motor={"speed": 1500}),
        case("input-speed", "refer", unit="UI 63 28", motor={"speed": 1501}),
        case("input-speed", "pass", unit="CR 70 130", motor={"speed": 2800}),
        case("input-speed", "refer", unit="CR 40 68", motor={"speed": 2801}),
        case("rated-torque", "pass", 10, (19 + 21) / 2, motor={"speed": 1150}),
        case("rated-torque", "pass", 11, 19, motor={"brake": True}, duty={"starts_per_hour": 4}),
        case("rated-torque", "pass", 13, motor={"cylinders": 4}),
        case("rated-torque", "pass", 15, motor={"cylinders": 1}),
        *(
            case("rated-torque", "pass", 10 * f, environment={"ambient": t})
            for t, f in [(31, 1.1), (41, 1.2), (51, 1.4)]
        ),
        case("rated-torque", "unknown", unit="RI 50 28"),
        case("start-rate", "refer", 502, motor={"brake": True}, duty={"starts_per_hour": 251}),
        case("peak-torque", "pass", 37.9, 38, load={"peak_torque": 37.9}),
        case("peak-torque", "fail", load={"peak_torque": 38}),  # STM's inequality is strict
        case(
            "peak-torque",
            "pass",
            (0.45 * (2 + 3) * 28 * 0.64 - 10) / (1 + 0.64) + 10,
            load=HEAVY,
            motor=ROTOR | {"starting_torque": 2, "peak_torque": 3},
        ),
        case(
            "peak-torque",
            "fail",
            (2 * 28 / 0.64 - 10) / (1 + 1 / 0.64) + 10,
            load=HEAVY,
            motor=ROTOR | {"braking_torque": 2},
        ),
        case("radial-load", "unknown", load={"radial": 1}),
        case("axial-load", "unknown", load={"axial": 1}),
        case("thermal-power", "pass", 10 * 50 / (9550 * 0.64), 0.51),
        case("thermal-power", "fail", load={"torque": 63}),
        case(
            "thermal-power",
            "pass",
            limit=0.51 * (0.84 + 0.76) / 2 * 1.4 * 1.25 * 0.9,
            environment={"ambient": 42.5, "fan": True, "oil": "mineral"},
            duty={"minutes_per_hour": 21},
        ),
        case("thermal-power", "pass", limit=0.51 * 1.3, environment={"ambient": 0}),
        case("thermal-power", "skipped", load={"torque": 63}, duty={"cools_down": True, "hours_per_day": 2}),
        case("thermal-power", "skipped", unit="RI 28 28"),
        case("thermal-power", "unknown", unit="RI 28 28", motor={"speed": 2800}),
        case("self-locking", "unknown", unit="CR 130 72", require={"self_locking": True}),
        case("ambient", "pass", environment={"ambient": 50}),
        case("ambient", "refer", environment={"ambient": 51}),
        case("backlash", "pass", 14, 14, require={"backlash": 14}),
        case("backlash", "fail", require={"backlash": 13}),
        case("motor-mass", "pass", 8, 8, motor={"frame": "63", "mass": 8}),
        case("motor-mass", "refer", motor={"frame": "63", "mass": 8.1}),
        case("motor-mass", "unknown", motor={"mass": 1}),
    ],
)
def test_stm(unit, sections, expected):
    expect(candidate(unit or "UI 40 28", UI, **sections), *expected)


@pytest.mark.parametrize(
    CASE,
    [
        case("rated-torque", "unknown", duty={"service_factor": 1}),
        case("backstop", "pass", 544, 544, load={"holding_torque": 544}, environment={"ambient": 20}),
        case(
            "backstop",
            "fail",
            200 * 1.8 * 1.5 * (1.15 + 1.1) / 2,
            duty={"load_class": "C", "hours_per_day": 9, "starts_per_hour": 9},
            environment={"ambient": -5},
        ),
        case("start-rate", "refer", 64, 63, duty={"starts_per_hour": 64}),
        case("ambient", "unknown", environment={"ambient": 41}),
        case("backlash", "fail", 20, require={"backlash": 16}),
    ],
)
def test_backstop(unit, sections, expected):
    scenario = {"load": {"torque": 200, "speed": 140}, "motor": {"speed": 1400}, "require": {"backstop": True}}
    expect(candidate("Z 80B 10", scenario, **sections), *expected)


@pytest.mark.parametrize(
    CASE,
    [
        case("motor-power", "pass", 25, 25, load={"torque": 25}),
        case("motor-power", "fail", load={"torque": 25.1}),
        case("service-factor", "pass", 1.7, 1.7, duty={"service_factor": 1.7}),
        case("service-factor", "fail", duty={"service_factor": 1.71}),
        case("ambient", "pass", environment={"ambient": -25}),
        case("ambient", "refer", environment={"ambient": -26}),
        case("critical-use", "pass", unit="ECM 100/026 20", duty={"starts_per_hour": 63}),
        case("critical-use", "refer", unit="ECM 100/026 20", duty={"starts_per_hour": 64}),
        case("critical-use", "refer", unit="ECM 100/026 20", duty={"hours_per_day": 24}),
        case("min-speed", "pass", 10, 10, unit="CMV 050/037 20", load={"min_speed": 10}),
        case("min-speed", "fail", unit="CMV 050/037 20", load={"min_speed": 9}),
        case("start-rate", "refer", 481, 480, unit="CMV 050/037 20", duty={"starts_per_hour": 481}),
        case("rated-torque", "fail", 2.1, 2, unit="VM 71", load={"torque": 1.4}, duty={"service_factor": 1.5}),
    ],
)
def test_gearmotors(unit, sections, expected):
    expect(candidate(unit or "CM 040 30", {"load": {"torque": 20, "speed": 47}}, **sections), *expected)


@pytest.mark.parametrize(("key", "torque"), [("power", 9550 * 0.1 / 45), ("input_power", 9550 * 0.1 * 0.7 / N2)])
def test_a_power_becomes_a_torque(key, torque):
    expect(candidate("CL 040 30", CL | {"load": {key: 0.1, "speed": 45}}), "rated-torque", "pass", torque)


def test_a_cycle_counts_as_its_peak_torque_top_speed_and_own_starts():
    cycle = [
        {"time": 1, "speed": 0, "end_speed": 47, "torque": 30},
        {"time": 9, "speed": 47, "torque": 10},
        {"time": 50, "speed": 0, "torque": 0},
    ]
    entry = candidate("CL 040 30", {"cycle": cycle})
    expect(entry, "start-rate", "pass", 60)
    expect(entry, "rated-torque", "pass", 30 * 1.3)
    expect(entry, "output-speed", "skipped")


@pytest.mark.parametrize(
    ("minutes", "cools_down", "status", "fu"),
    [(30, False, "pass", 1.25), (120, False, "pass", 1), (120, True, "skipped", None), (121, True, "pass", 1)],
)
def test_a_long_run_in_a_cycle_is_not_averaged_over_its_pause(minutes, cools_down, status, fu):
    cycle = [{"time": 60 * minutes, "speed": 50, "torque": 10}, {"time": 6 * 3600, "speed": 0, "torque": 0}]
    entry = candidate("UI 40 28", {"cycle": cycle}, duty={"cools_down": cools_down})
    expect(entry, "thermal-power", status, limit=fu and 0.51 * fu)


@pytest.mark.parametrize(
    ("verdict", "load"),
    [
        ("pass", {}),
        ("refer", {"axial": 500}),
        ("unknown", {"axial": 500, "emergency_torque": 30}),
        ("fail", {"axial": 500, "emergency_torque": 30, "radial": 3000}),
    ],
)
def test_the_verdict_is_the_worst_status(verdict, load):
    assert candidate("CL 040 30", CL, load=load)["verdict"] == verdict


def test_order_codes():
    assert candidate("CL 030 10", CL)["designation"] == "CLIS 030 U 10"
    assert candidate("CL 030 10", CL, motor={"frame": "63B14"})["designation"] == "CL 030 U 10 63 B14"


def test_the_answer_warns_of_heat_and_of_self_locking():
    entry = candidate("CL 040 30", CL, require={"self_locking": True})
    assert "heat is estimated" in entry["caveats"]
    assert "brake" in " ".join(entry["notes"])


@pytest.mark.parametrize(
    "unit",
    [
        *("CL 040 5", "MTA 16 10", "HTA 16 10", "UI 40 28", "RI 50 20", "WI 40 10", "CR 40 68", "Z 80B 10"),
        *("ECM 100/026 20", "ECMP 180/063/050 120", "CMG 013 63.22", "CM 040 30", "CMV 050/037 20", "VM 71"),
    ],
)
def test_no_series_ignores_a_stated_force_torque_or_requirement(unit):
    """Every figure here is beyond every one of these units."""
    forces = ("peak_torque", "emergency_torque", "holding_torque", "radial", "axial")
    load = dict.fromkeys(forces, 90000) | {"axial_offset": 100, "min_speed": 0.1, "inertia": "900 kg m2"}
    require = {"backlash": 0.1, "bearing_life": 200000, "gear_life": 200000, "inertia_ratio": 1, "self_locking": True}
    entry = candidate(unit, CL, load=load, require=require, motor={"inertia": "1 kg cm2"})
    statuses = {one["rule"]: one["status"] for one in entry["checks"]}
    rules = [
        *("peak-torque", "emergency-torque", "backstop", "radial-load", "axial-load", "tilting-moment"),
        *("backlash", "bearing-life", "gear-life", "inertia-ratio"),
        # A gearbox without a motor of its own is slowed by an inverter, which cannot keep up so low a speed.
        "min-speed" if unit.startswith(("ECM", "CM", "VM")) else "motor-low-speed",
    ]
    assert [rule for rule in rules if statuses.get(rule) not in ("fail", "unknown", "refer")] == []
    assert statuses["self-locking"] != "skipped"
    expect(candidate(unit, CL, require={"backstop": True}), "backstop", "unknown" if unit[0] != "Z" else "pass")
