"""Declared figures, mean(), and the methods for strain-wave and RV gears that use them."""

import numpy as np
import pytest

import gearpick
from asking import expect

# Sizes 32 and 40 carry the figures of Harmonic Drive's CSF catalogue that its worked example reads.
WAVE = b"""Size,Ratio,Rated torque at 2000 rpm,Repeated peak torque,Limit for average torque,Momentary peak torque,\
Max input speed oil,Max input speed grease,Average input speed oil,Average input speed grease
32,120,137,353,216,686,7000,4800,4600,3500
40,100,265,568,372,1080,5600,4000,3600,3000
40,120,294,617,451,1180,5600,4000,3600,3000
45,120,402,823,620,1760,5000,3800,3300,3000
"""
STEPS = [(0.3, 7, 400), (3, 14, 320), (0.4, 7, 200), (0.2, 0, 0)]
CYCLE = [{"time": time, "speed": speed, "torque": torque} for time, speed, torque in STEPS]
EXAMPLE = {
    "cycle": CYCLE,
    "load": {"emergency_torque": 500, "emergency_time": "0.15 s"},
    "motor": {"max_speed": 1800},
    "require": {"gear_life": 7000},
    "catalogues": ["HD.csv"],
    "choose": {"series": ["HD"]},
}
TURNS = sum(time * speed for time, speed, _ in STEPS)


def mean(power):
    return (sum(time * speed * torque**power for time, speed, torque in STEPS) / TURNS) ** (1 / power)


def select(changes=None, files=None, engine="scan"):
    return gearpick.select(EXAMPLE, engine, changes=changes, files={"HD.csv": WAVE} | (files or {}))


@pytest.mark.parametrize("engine", ["cpsat", "scan"])
def test_harmonic_drives_own_example(engine):
    result = select(engine=engine)
    best = result.best.to_dict()
    assert (best["size"], best["ratio"]) == ("40", 120)
    expect(best, "rated-torque", "pass", demand=mean(3), limit=451)
    expect(best, "gear-life", "pass", limit=7000 * (294 / mean(3)) ** 3 * 2000 / (120 * TURNS / 3.9))
    assert round(mean(3), 1) == 319.7
    assert "1190 impacts" in " ".join(best["results"])  # 10,000 / (2 × 1680 / 60 × 0.15)
    assumed = " ".join(result.assumptions)
    assert "L10 = 7000 h" in assumed and "2000 rpm" in assumed and "grease" in assumed


def test_a_missing_efficiency_is_a_printed_range():
    motor = {"motor.rated_torque": 5, "motor.peak_torque": 7.5, "motor.speed": 1800, "motor.inertia": "1 kg cm2"}
    result = select(motor | {"motor.supply": "servo"})
    expect(result.best.to_dict(), "peak-torque", "pass", demand=7.5 * 120 * 0.85)
    assert "60 to 85 %" in " ".join(result.assumptions)


@pytest.mark.parametrize(
    ("changes", "size"),
    [
        ({"require.gear_life": 8000}, "45"),
        ({"load.emergency_torque": 1200}, "45"),
        ({"require.emergency_stops": 1100}, "40"),
        ({"require.emergency_stops": 1500}, None),
        ({"require.emergency_stops": 10, "load.emergency_time": None}, None),
        ({"load.radial": 100}, None),
    ],
    ids=str,
)
def test_each_limit_of_a_strain_wave_gear(changes, size):
    best = select(changes).best
    assert (best and best.size) == size


def test_oil_allows_more_speed_than_grease():
    fast = {"cycle": [{"time": 1, "speed": 45, "torque": 100}, {"time": 1}], "motor.max_speed": 5000}
    assert select(fast).best is None
    assert select(fast | {"environment.lubricant": "oil"}).best.label == "HD 40 i=100"


def test_an_rv_gear():
    table = (
        "size,ratio,Rated torque,Rated output speed,Acceleration torque,Momentary torque,Allowable output speed,"
        "Number of pins,Allowable moment,bearing_offset,Fr2\n"
        "25,81,245,15,612,1225,57,40,784,80,6975\n42,81,412,15,1029,2058,52,40,1660,90,12662"
    )
    best = select({"load.radial": 2000, "load.radial_offset": 100}, {"HD.csv": table.encode()}).best.to_dict()
    assert best["size"] == "42"
    expect(best, "gear-life", "pass", limit=6000 * 15 / (TURNS / 3.7) * (412 / mean(10 / 3)) ** (10 / 3))
    expect(best, "tilting-moment", "pass", demand=2000 * 0.19)
    assert f"{775 * (2058 / 500) ** (10 / 3) / (40 * 14 / 60 * 0.15):.0f}"[:3] in " ".join(best["results"])


def housed(more_heads, more_cells, load, **duty):
    """Size 40 of the example, with the output bearing of a size 25: dp 96.2 mm, 18 mm behind the flange, C 18 kN."""
    head, _, _, row, _ = WAVE.decode().splitlines()
    table = f"{head},bearing_diameter,bearing_offset,bearing_rating [N],tilting_moment{more_heads}\n"
    table += f"{row},96.2,18,18000,370{more_cells}"
    job = EXAMPLE | {"load": load, "duty": duty}
    return gearpick.audit(job, "HD 40 120", files={"HD.csv": table.encode()}).units[0].candidate.to_dict()


def test_without_a_printed_limit_the_bearing_takes_a_quarter_of_its_rating():
    for key in ("radial", "axial"):
        expect(housed("", "", {key: 4500}), f"{key}-load", "pass", limit=18000 / 4)
        expect(housed("", "", {key: 4501}), f"{key}-load", "fail")


def test_the_bearings_static_safety():
    load = {"radial": 3000, "radial_offset": 100, "axial": 1000}
    static = 3000 + 2 * 3000 * 118 / 96.2 + 0.44 * 1000
    rated = ",bearing_static_rating [N]", ",20000"
    expect(housed(*rated, load), "bearing-static", "pass", 1.5 * static, 20000)
    expect(housed(*rated, load, load_class="B"), "bearing-static", "fail", 2 * static)
    expect(housed("", "", load), "bearing-static", "pass", limit=18000)


def test_reversing_is_on_the_average_torque_and_leaves_the_life_and_the_peak():
    entry = housed("", "", {}, reversing=True)
    expect(entry, "rated-torque", "pass", 1.4 * mean(3))
    expect(entry, "peak-torque", "pass", 400)
    expect(entry, "gear-life", "pass", limit=7000 * (294 / mean(3)) ** 3 * 2000 / (120 * TURNS / 3.9))


@pytest.mark.parametrize(("offset", "passes"), [(500, True), (1200, False)])
def test_an_rv_table_with_only_moment_and_thrust_is_limited_by_those(offset, passes):
    table = b"size,ratio,rated_torque,life_output_speed,peak_torque,emergency_torque,max_output_speed,tilting_moment,"
    table += b"axial_load [N],bearing_offset\n160,101,1568,15,3920,7840,45,3920,14700,105.4"
    job = EXAMPLE | {"load": {"radial": 3000, "radial_offset": offset, "axial": 1500, "axial_offset": 200}}
    entry = gearpick.audit(job, "HD 160 101", files={"HD.csv": table}).units[0].candidate.to_dict()
    expect(entry, "tilting-moment", "pass" if passes else "fail", 3 * (105.4 + offset) + 1.5 * 200, 3920)
    assert (entry["verdict"] == "pass") == passes and entry["caveats"] == []


METHOD = b"""
method: traction
extends: strain-wave
figures: {slip_torque: {unit: daNm, about: Torque at which it slips}}
rules:
  - {id: slip, check: "2 * mean(segment.torque, 2) <= unit.slip_torque", unit: Nm}
"""


def test_a_method_declares_a_figure_and_a_table_gives_it():
    rows = zip(
        WAVE.decode().splitlines(), ("Slip torque,method", *(f"{n},traction" for n in (50, 60, 60, 70))), strict=True
    )
    files = {"HD.csv": "\n".join(map(",".join, rows)).encode(), "m.yaml": METHOD}
    best = select({"rules": ["m.yaml"]}, files).best
    assert best.size == "45"
    expect(best.to_dict(), "slip", "pass", demand=2 * mean(2), limit=700)
    assert "mean(T2, 3)" in [step.formula for step in best.steps]


def test_a_catalogue_declares_a_figure_and_a_rule_reads_it():
    own = b"figures: {oil_bath: ml}\nseries: [{code: CL}]\n"
    own += b"tables: [{columns: [size, oil_bath], rows: [[030, 50], [040, 150]]}]"
    files = {"c.yaml": own, "r.yaml": b"series: [CL]\nrules: [{id: bath, check: unit.oil_bath >= 100}]"}
    job = {
        "load": {"torque": 8, "speed": 47},
        "catalogues": ["c.yaml"],
        "rules": ["r.yaml"],
        "choose": {"series": ["CL"]},
    }
    assert gearpick.select(job, "scan", files=files).best.size == "040"
    for old, new, words in ((b"ml", b"buckets", "not a unit"), (b"oil_bath:", b"mass:", "another kind")):
        with pytest.raises(gearpick.InputError, match=words):
            gearpick.select(job, "scan", files=files | {"c.yaml": own.replace(old, new)})


@pytest.mark.parametrize(
    "formula", ["mean(segment.torque)", "mean(window.time, 2)", "mean(segment.torque, load.speed)"]
)
def test_a_wrong_mean_is_refused(formula):
    with pytest.raises(gearpick.InputError, match=r"mean takes|as a power"):
        select({"rules": ["r.yaml"]}, {"r.yaml": f"rules: [{{id: a, check: '{formula} <= 5'}}]".encode()})


def test_a_table_that_is_called_mean_stays_a_table():
    rules = b"tables: {mean: {axes: [{name: a, at: [1, 2], read: linear}], values: [10, 20]}}\n"
    rules += b"rules: [{id: a, check: mean(1.5) <= 16}]"
    expect(select({"rules": ["r.yaml"]}, {"r.yaml": rules}).best.to_dict(), "a", "pass", demand=15)


def test_the_mean_of_a_long_cycle_errs_to_the_safe_side_and_sweeps_agree():
    torques = np.random.default_rng(1).uniform(10, 300, 900)
    long = {"cycle": [{"time": 0.01, "speed": 10, "torque": round(one, 1)} for one in torques.tolist()]}
    found = {one.rule: one.demand for one in select(long).best.checks}["rated-torque"]
    assert 1 <= found / np.cbrt(np.mean(torques**3)) < 1.005
    swept = gearpick.sweep(EXAMPLE, {"load.torque_scale": [1, 1.1]}, files={"HD.csv": WAVE}).to_dict()
    assert [point["best"]["size"] for point in swept["points"]] == ["40", "45"]
