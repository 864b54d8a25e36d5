"""Order codes: positions, options, requirements, reading a code back, replacing a unit, and expediting."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import gearpick
from asking import expect

SERVO = {"max_speed": 3000, "shaft": 19, "shaft_length": 40, "pilot": 95, "bolt_circle": 115}
CYCLE = [{"time": 1, "speed": 100, "torque": 40}, {"time": 2}]
WORM = {"load": {"torque": 8, "speed": 140}, "motor": {"power": 0.18, "speed": 1400, "frame": "63B14"}}
ALL = {"output_shaft": "SZDX", "torque_arm": "BRSX", "arm_angle": 90, "options": ["VS"]}


def worm(changes=None, series="CL"):
    return gearpick.select(WORM | {"choose": {"series": [series]}}, "scan", changes=changes)


def servo(series="MTA", changes=None, engine="scan"):
    return gearpick.select({"cycle": CYCLE, "motor": SERVO, "choose": {"series": [series]}}, engine, changes=changes)


def unit(job, name, changes=None):
    return gearpick.audit(job, name, changes=changes).units[0].candidate


def status(candidate, rule):
    return next(one.status for one in candidate.checks if one.rule == rule)


@pytest.mark.parametrize(
    ("position", "code", "oil"), [(None, "B5", 290), ("Output down", "V1", 800), ("v3", "V3", 700), ("OS", "OS", 290)]
)
def test_the_position_is_in_the_code_with_its_oil(position, code, oil):
    job = {"cycle": CYCLE, "motor": SERVO | {"shaft": 24, "shaft_length": 50, "pilot": 130, "bolt_circle": 165}}
    found = unit(job, "MTA 55 28", {"mounting.position": position})
    assert (found.designation.split()[-1], found.oil_quantity, found.verdict) == (code, oil, "pass")
    assert f"{oil} ml of Mobil SHC 629" in " ".join(found.results)
    assert "M8 of class 12.9, with a key of size 6, to 40 Nm" in " ".join(found.fitting)


def test_a_position_that_is_not_listed_refers_and_a_dry_unit_says_so():
    assert servo(changes={"mounting.position": "B6"}).unconfirmed[0].candidate.verdict == "refer"
    assert servo("HTA", {"mounting.position": "B6"}).best.designation.endswith(" B6")
    assert worm({"mounting.position": "output-up"}).best
    job = {"load": {"torque": 100, "speed": 35}, "motor": {"speed": 1400}}
    assert "supplied dry" in " ".join(unit(job, "RI 110 40").results)
    assert "supplied dry" not in " ".join(unit(job, "RI 110 40", {"order.RI.oil": "INOIL_STD"}).results)


@pytest.mark.parametrize("engine", ["cpsat", "scan", "csp"])
def test_the_catalogues_own_sample_code(engine):
    job = WORM | {"order": {"CL": ALL}, "choose": {"series": ["CL"]}}
    best = gearpick.select(job, engine).best
    assert (best.designation, best.code_mark) == ("CL 030 U 10 63 B14 SZDX BRSX 90 VS", None)
    assert "bears 94.1 N" in " ".join(best.fitting)  # 8 Nm over 85 mm


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"order.CL.version": "fb"}, "CL 040 FB 10 63 B14"),
        ({"require.output": "solid"}, "CL 030 U 10 63 B14 SZDX"),
        ({"require.output": "hollow", "require.output_diameter": 18}, "CL 040 U 10 63 B14"),
        ({"require.output_diameter": 11, "motor": None}, "CL 026 (D11) U 10 56 B14"),
        ({"require.output_diameter": 11, "require.output": "solid", "motor": None}, None),
        ({"require.output": "shrink-disc"}, None),
        ({"order.CL.version": "F28"}, None),
    ],
    ids=str,
)
def test_options_follow_from_what_is_asked(changes, code):
    best = worm(changes | ({"load.torque": 4} if "motor" in changes else {})).best
    assert (best and best.designation) == code


@pytest.mark.parametrize(
    ("order", "words"),
    [
        ({"CL": {"colour": "red"}}, "no such option"),
        ({"CL": {"torque_arm": "BR"}}, "BRDX"),
        ({"XY": {}}, "not a series"),
    ],
)
def test_a_wrong_option_is_bad_input(order, words):
    with pytest.raises(gearpick.InputError, match=words):
        gearpick.select(WORM | {"order": order})


def test_a_hollow_output_fails_mta_and_adds_the_disc_to_hta():
    assert servo("MTA", {"require.output": "hollow"}).best is None
    plain, hollow = (servo("HTA", own).best for own in ({"order.HTA.output_shaft": "PL"}, {"require.output": "hollow"}))
    assert " HW AU" in hollow.designation and hollow.size == plain.size == "22"
    assert hollow.mass == pytest.approx(plain.mass + 0.2) and "12 Nm" in " ".join(hollow.fitting)
    assert " HW AU40 " in servo("HTA", {"require.output_diameter": 40}).best.designation
    assert servo("HTA", {"require.output": "hollow", "load.radial": 100}).best is None


def test_no_flange():
    odd = {"motor.pilot": 93}
    assert servo("HTA", odd).best is None
    best = servo("HTA", odd | {"order.HTA.no_flange": "NF"}, "cpsat").best
    assert best.designation.endswith("AE19 NF82 B5") and "the motor flange is yours to make" in best.caveats


def test_codes_that_are_incomplete_or_inferred_are_marked(run):
    assert servo().best.code_mark is None
    assert servo(changes={"motor": None, "motor.max_speed": 3000}).best.code_mark == "incomplete"
    assert worm({"order.CL.torque_arm": "BRDX"}).best.code_mark == "incomplete"
    job = ["select", "--torque", 30, "--speed", 93, "--set", "choose.series=CL", "--engine", "scan"]
    assert "CL 040 U 15 71 B5 " in run(*job).out
    own = [word for one in ("motor.power=0.37", "motor.speed=1400", "motor.frame=71B14") for word in ("--set", one)]
    assert "CL 040 U 15 71 B14 (inferred)" in run(*job, *own).out
    out = run(*job, "--set", "order.CL.torque_arm=BRDX").out
    beside, _, rest = " ".join(out.partition("(incomplete)")[2].split()).partition(" Motor ")
    assert "The torque arm needs its angle" in beside and "needs its angle" not in rest


@pytest.mark.parametrize(
    ("layout", "series"),
    [
        ("inline", {"MTA", "TYP-HELICAL"}),
        ("parallel", {"TYP-PARALLEL", "TYP-HEAVY"}),
        ("right-angle", {"CL", "UI", "HTA", "TYP-WORM", "TYP-BEVEL", "TYP-HEAVY"}),
    ],
)
def test_layout(layout, series):
    result = gearpick.select({"load": {"torque": 20, "speed": 70}, "require": {"layout": layout}}, "scan")
    found = {one.series for one in (result.best, *result.alternatives, *result.estimates) if one}
    assert found <= series and found >= series - {"TYP-HEAVY", "UI"}


def test_stiffness_and_the_position_error():
    best = servo(changes={"require.stiffness": 20}).best.to_dict()
    stiffness = next(one["limit"] for one in best["checks"] if one["rule"] == "stiffness")
    backlash = next(
        one.demand
        for one in servo(changes={"require.stiffness": 20, "require.backlash": 99}).best.checks
        if one.rule == "backlash"
    )
    found = servo(changes={"require.stiffness": 20, "require.position_error": 60}).best.to_dict()
    assert stiffness >= 20 and "wind-up" in " ".join(best["results"])
    expect(found, "position-error", "pass", demand=backlash + 40 / stiffness)
    assert status(unit(WORM, "CL 030 10", {"require.stiffness": 1}), "stiffness") == "unknown"


@pytest.mark.parametrize(
    ("ratio", "verdict", "dynamic", "static"),
    [  # CL 040 has Rd 84, 74, 60, 58, 46 % and Rs 67, 51, 36, 32, 24 % at these ratios
        (10, "pass", "reversible", "reversible"),
        (25, "refer", "reversible", "uncertain"),
        (50, "fail", "uncertain", "irreversible"),
        (100, "fail", "nearly irreversible", "irreversible"),
    ],
)
def test_reversibility(ratio, verdict, dynamic, static):
    job = {"load": {"torque": 5, "speed": 1400 / ratio}, "motor": {"speed": 1400}}
    found = unit(job, f"CL 040 {ratio}", {"require.reversible": True})
    assert (status(found, "reversible"), found.reversibility) == (verdict, {"dynamic": dynamic, "static": static})
    named = unit(job, f"CL 040 {ratio}", {"require.reversibility": "dynamic-nearly-irreversible"})
    assert (named.verdict == "pass") == (ratio == 100)


@pytest.mark.parametrize(
    ("name", "changes", "expected"),
    [
        ("UI 40 10", {"require.atex": "II 2G T4"}, "pass"),
        ("UI 40 10", {"require.atex": "II 2D Ex h IIIC T135°C Db"}, "pass"),
        ("UI 40 10", {"require.atex": "zone 2"}, "pass"),
        ("UI 40 10", {"require.atex": "II 2G T5"}, "refer"),
        ("UI 40 10", {"require.atex": "II 2G T6"}, "fail"),
        ("UI 40 10", {"require.atex": "II 1G T4"}, "fail"),
        ("UI 40 10", {"require.atex": "II 2G T4", "environment.ambient": 45}, "refer"),
        ("UI 40 10", {"require.atex": "II 2G IIC T4", "environment.fan": True}, "fail"),
        ("UI 40 10", {"require.atex": "II 2G IIC T4", "order.UI.paint": "TYP3"}, "fail"),
        ("UI 40 10", {"require.atex": "II 2G IIB T4", "environment.fan": True}, "pass"),
        ("WI 40 10", {"require.atex": "II 2G T4"}, "fail"),
        ("WI 40 10", {"require.atex": "II 3G T4"}, "pass"),
        ("CL 030 10", {"require.atex": "II 3G T3"}, "unknown"),
        ("MTA 16 10", {"require.atex": "II 3G T3"}, "unknown"),
    ],
    ids=str,
)
def test_atex(name, changes, expected):
    assert status(unit(WORM, name, changes), "atex") == expected


@pytest.mark.parametrize("text", ["yes", "II 4G", "zone 7", "II 2G T9"])
def test_a_wrong_atex_marking_is_bad_input(text):
    with pytest.raises(gearpick.InputError, match="no ATEX marking"):
        worm({"require.atex": text})


OWN = b"""
series:
  - code: ZP
    method: servo
    designation: ZP{size}-{ratio}-{play}
    options: {play: {default: S, choices: [S, {code: R, sizes: [60]}]}}
tables:
  - columns: [size, ratio, rated_torque, peak_torque, max_input_speed, efficiency, backlash]
    rows: [[60, 20, 50, 80, 6000, 0.95, 10], [90, 20, 120, 190, 6000, 0.95, 4]]
  - {columns: [option, backlash], rows: [[R, 3]]}
"""


@pytest.mark.parametrize(
    ("backlash", "price", "code", "cost"),
    [(12, 50, "ZP60-20-S", 300), (5, 50, "ZP60-20-R", 350), (5, 250, "ZP90-20-S", 500)],
)
def test_a_users_option_is_searched_and_priced(backlash, price, code, cost):
    prices = f"series,size,option,price\nZP,60,,300\nZP,90,,500\nZP,,R,{price}".encode()
    job = {"cycle": CYCLE, "motor": {"max_speed": 3000}, "require": {"backlash": backlash}, "catalogues": ["z.yaml"]}
    job |= {"prices": "p.csv", "choose": {"series": ["ZP"], "minimise": "cost"}}
    best = gearpick.select(job, files={"z.yaml": OWN, "p.csv": prices}).best
    assert (best.designation, best.price) == (code, cost)
    assert gearpick.audit(job, code, files={"z.yaml": OWN, "p.csv": prices}).units[0].candidate.designation == code


def test_a_plan_counts_options_in_a_variant_and_a_list_of_codes_prices_them():
    prices = b"Part number,Price\nCL 030 U 10 63 B14,100\nCL 030 U 10 63 B14 SZDX,118\nVS,7"
    axes = [
        {"name": str(n), "scenario": WORM, "set": {"order.CL": own}}
        for n, own in enumerate((None, {"output_shaft": "SZDX"}, {"options": "VS"}))
    ]
    result = gearpick.plan({"axes": axes, "prices": "p.csv"}, files={"p.csv": prices})
    assert [(part.designation[18:], part.total) for part in result.parts] == [("", 100), (" SZDX", 118), (" VS", 107)]


@pytest.mark.parametrize(
    ("deadline", "total", "surcharge"), [(30, 1000, 0), (14, 1070, 0.07), (7, 1150, 0.15), (6, None, None)]
)
def test_expediting(deadline, total, surcharge):
    axis = {"name": "x", "scenario": {"cycle": CYCLE, "motor": SERVO}}
    machine = {"axes": [axis], "prices": "p.csv", "deadline": deadline}
    result = gearpick.plan(machine, files={"p.csv": b"series,price,lead_time\nMTA,1000,28"})
    assert (result.total_cost, result.parts[0].surcharge if result.parts else None) == (total, surcharge)


def _some(*codes):
    return st.sampled_from([None, *codes])


JOBS = st.one_of(
    st.builds(
        lambda torque, speed, motor, order: {
            "load": {"torque": torque, "speed": speed},
            "motor": motor,
            "order": order,
        },
        st.integers(2, 25),
        st.sampled_from([28, 47, 70, 93, 140, 187]),
        st.sampled_from([{}, {"speed": 1400}]),
        st.fixed_dictionaries(
            {
                "CL": st.fixed_dictionaries(
                    {
                        "version": _some("F", "FB", "F30", "F30SC"),
                        "hollow": _some(None, "D14"),
                        "output_shaft": _some("SZSX", "DZ"),
                        "options": _some(["WD"], ["VS", "SC"]),
                    }
                ).filter(lambda own: not (own["hollow"] and own["output_shaft"]))
                | st.fixed_dictionaries({"torque_arm": st.just("BRDX"), "arm_angle": _some(0, 180)}),
                "UI": st.fixed_dictionaries({"seals": _some("SL", "SL1"), "paint": _some("TYP3", "TYP3C")}),
            }
        ),
    ),
    st.builds(
        lambda torque, speed, motor, position, shaft, flange: {
            "cycle": [{"time": 1, "speed": speed, "torque": torque}, {"time": 2}],
            "motor": motor,
            "mounting": {"position": position},
            "order": {"HTA": {"output_shaft": shaft, "no_flange": flange}, "MTA": {"no_flange": flange}},
        },
        st.integers(5, 300),
        st.sampled_from([30, 100, 300, 900]),
        st.sampled_from([SERVO, {"max_speed": 3000}]),
        _some("output-down", "OS"),
        _some("PC", "HW", "HW2"),
        _some(None, "NF"),
    ),
)


@given(job=JOBS)
def test_every_code_reads_back_as_the_same_candidate(job):
    result = gearpick.select(job, "scan")
    for one in filter(None, (result.best, *result.alternatives)):
        # Without its order and its position, so that the code alone must say them. A bare code has neither.
        rest = {key: own for key, own in job.items() if key not in ("order", "mounting") or one.flange is None}
        (entry,) = gearpick.audit(rest, one.designation).units
        found = entry.candidate
        assert (found.brief(), found.options, found.oil_quantity) == (one.brief(), one.options, one.oil_quantity)


@pytest.mark.parametrize("series", ["ECM", "ECMP", "CMG", "CM", "CMV", "VM", "RI", "Z"])
def test_the_codes_of_the_other_series_read_back(series):
    job = {"load": {"torque": 5, "speed": 50}, "motor": {"speed": 1400}, "choose": {"series": [series]}}
    for entry in gearpick.audit(job).units[::7]:
        assert [one.candidate.label for one in gearpick.audit(job, entry.candidate.designation).units] == [
            entry.candidate.label
        ]


def test_a_code_is_judged_as_it_stands():
    assert unit(WORM, "cl030 u 10 63b5").eliminated_by == ["motor-fit"]
    assert unit(WORM | {"require": {"output": "solid"}}, "CL 030 U 10 63 B14").eliminated_by == ["output-type"]
    assert unit(WORM, "CL 030 U 10").designation == "CL 030 U 10 63 B14"
    for code, changes, words in (
        ("CL 026 U 10 56 B14 BRSX 90", {}, "not offered with 'BRSX90'"),
        ("CL 030 U 10 71 B5", {}, "not offered with '71B5'"),
        ("CL 030 U 10 63 B14", {"order.CL.torque_arm": "BRDX"}, "has no BRDX"),
        (servo().best.designation, {"mounting.position": "V1"}, "is for position B5"),
    ):
        with pytest.raises(gearpick.InputError, match=words):
            unit(WORM, code, changes)


def test_replace(run, tmp_path):
    rows = (
        "AW,30,28,1400,21,70,40,1500",
        "AW,40,28,1400,45,70,60,2000",
        "AW,50,28,1400,80,70,40,900",
        "AW,63,50,1400,150,60,35,3000",
    )
    (tmp_path / "a.csv").write_text("\n".join(["series,size,i,n1,M2,Rd,Rs,Fr2", *rows]))
    done = run("replace", "CL 030 U 30 63 B14 SZDX", "--catalogue", tmp_path / "a.csv", "--json")
    answer = json.loads(done.out)
    found = {one["label"]: one for one in answer["replacements"]}
    # CL 030 i=30 has 22 Nm, 1069 N and Rs 39 %: AW 30 is too weak, AW 50's shaft too, and AW 63 has another ratio.
    assert answer["original"]["rated_torque"] == 22 and [label for label in found if "AW" in label] == ["AW 40 i=28"]
    assert found["AW 40 i=28"]["differs"]["self-locking"] == "does not lock itself (was: locks itself)"
    assert {"flange", "shaft", "layout", "mounting dimensions"} <= set(found["AW 40 i=28"]["not_compared"])
    assert found["CL 040 i=30"]["designation"] == "CL 040 U 30 63 B14 SZDX"
    assert "18 mm (was: solid with a key, 14 mm)" in found["CL 040 i=30"]["differs"]["shaft"]
    assert "CL 030 i=30" not in found and "inline" in found["MTA 16 i=28"]["differs"]["layout"]
    assert "040 U 30" in run("replace", "CL", "030", "U", "30").out
    assert [run("replace", code).code for code in ("CL 030", "XY 1 2", "RI 110 40", "MTA 55 1 C 4")] == [2, 2, 2, 1]


def test_replace_keeps_the_options_within_a_series_and_names_those_that_it_drops(run):
    found = json.loads(run("replace", "CL 030 U 10 63 B14 SZDX BRSX 90 VS", "--json").out)["replacements"]
    assert next(one for one in found if one["series"] == "CL")["designation"] == "CL 040 U 10 63 B14 SZDX BRSX 90 VS"
    others = [one for one in found if one["series"] != "CL"]
    assert others and all("BRSX" in one["differs"]["options"] for one in others)


def test_replace_says_what_only_its_top_speed_leaves_out(run):
    """The catalogue gives MTA 22 a top input speed of 5000 rpm, and MTA 32 one of 4500 rpm."""

    def replaced(*more):
        answer = json.loads(run("replace", "MTA 22 1 C 10", "--json", *more).out)
        return {one["size"]: one for one in answer["replacements"] if one["series"] == "MTA"}, answer["warnings"]

    found, warnings = replaced()
    assert "32" not in found and "MTA 32" in warnings[-1]
    assert "32" not in replaced("--input-speed", "4800")[0]
    assert replaced("--input-speed", "3000")[0]["32"]["differs"]["top input speed"] == "4500 rpm (was: 5000 rpm)"


@pytest.mark.parametrize(
    ("changes", "mark"),
    [
        ({"require.atex": "II 2G T4"}, "Gb-4"),
        ({"require.atex": "II 3G T4"}, "Gc-4"),
        ({"require.atex": "II 2G IIB T4", "environment.fan": True}, "b_Gb-4"),
        ({"require.atex": "II 2D Ex h IIIC T135°C Db"}, "Db-4"),
    ],
)
def test_the_atex_mark_to_order_is_spelt_as_the_maker_prints_it(changes, mark):
    (line,) = [line for line in unit(WORM, "UI 40 10", changes).results if "ATEX" in line]
    assert f"mark {mark}" in line
