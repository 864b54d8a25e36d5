"""Plans without prices, or with some; and that every document of an order has the same drives."""

import html
import json
import random
from collections import Counter
from itertools import product

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from quoting import rows_of

RATINGS = (20, 45, 100, 220, 500)
FILES = {
    "acme.csv": b"series,size,ratio,input_speed,rated_torque,efficiency,mass\n"
    + "".join(f"ACME,{n},{i},1400,{own},0.95,{2**n}\n" for n, own in enumerate(RATINGS) for i in (28, 32)).encode()
}
SPEEDS = {52: (28,), 47: (28, 32), 42: (32,)}
"""The ratios that give each within 10 %: 50 and 43.75 rpm."""


def bare(torque, speed=52, **more):
    load = {"torque": torque, "speed": speed}
    return {"load": load, "motor": {"speed": 1400}, "catalogues": ["acme.csv"], "choose": {"series": ["ACME"]}} | more


def machine(*scenarios, **keys):
    return {"axes": [{"name": f"axis {n}", "scenario": one} for n, one in enumerate(scenarios)]} | keys


def smallest(torque):
    return next(n for n, rating in enumerate(RATINGS) if rating >= torque)


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.sampled_from([15, 40, 90, 200, 400]), st.sampled_from(list(SPEEDS))), min_size=1, max_size=5),
    st.integers(0, 2),
)
def test_it_has_the_fewest_variants_of_brute_force(jobs, most):
    allowed = [list(product(range(smallest(t), min(smallest(t) + most, 4) + 1), SPEEDS[speed])) for t, speed in jobs]
    plan = gearpick.plan(machine(*(bare(*job) for job in jobs), max_oversize=most), files=FILES)
    taken = [(int(axis.choice.size), axis.choice.ratio) for axis in plan.axes]
    assert all(one in own for one, own in zip(taken, allowed, strict=True))
    assert (plan.status, len(plan.parts)) == ("optimal", min(len(set(each)) for each in product(*allowed)))
    assert [axis.oversize for axis in plan.axes] == [
        one[0] - smallest(job[0]) for one, job in zip(taken, jobs, strict=True)
    ]


def test_a_merger_says_what_it_costs_in_size_and_no_price_is_invented():
    plan = gearpick.plan(machine(bare(15), bare(40)), files=FILES)
    assert "a gearbox 1 size larger (1 kg more)" in plan.axes[0].reason and plan.axes[1].reason is None
    assert (plan.total_cost, plan.unpriced) == (None, ("axis 0", "axis 1"))
    assert [(one.quantity, one.unit_price, one.total) for one in plan.parts] == [(2, None, None)]


def test_priced_axes_cost_the_least_and_an_unpriced_one_never_keeps_a_budget():
    files = FILES | {"p.csv": b"series,size,price\nACME,0,100\nACME,1,150\n"}
    plant = machine(bare(15), bare(40), bare(400), prices="p.csv")
    plan = gearpick.plan(plant, files=files)
    assert (plan.status, plan.total_cost, plan.priced_cost, plan.unpriced) == ("optimal", None, 250, ("axis 2",))
    limited = gearpick.plan(plant | {"budget": 1e6}, files=files)
    assert limited.status == "infeasible" and "axis axis 2, which has no price" in limited.conflict


def test_an_axis_that_nothing_can_drive_leaves_the_others_listed(run, tmp_path):
    (path := tmp_path / "m.json").write_text(json.dumps(machine(bare(40), bare(900))))
    (tmp_path / "acme.csv").write_bytes(FILES["acme.csv"])
    answer = run("plan", path, "--json")
    found = json.loads(answer.out)
    assert (answer.code, found["status"], found["parts"]) == (1, "infeasible", [])
    assert [one["axes"] for one in found["partial"]] == [["axis 0"]] and "too weak" in found["axes"][1]["reason"]
    assert run("report", path, "-o", tmp_path / "r.html").code == 0
    for text in (run("plan", path).out, (tmp_path / "r.html").read_text(encoding="utf-8")):
        assert "ACME 1 i=28" in text and "too weak" in text


def test_a_variant_has_one_shaft_and_a_motor_one_supply():
    job = {"load": {"torque": 150, "speed": 50}, "choose": {"series": ["TYP-PARALLEL"]}}
    shafts = [job | {"require": {"output": "hollow", "output_diameter": size}} for size in (30, 35)]
    gearboxes = [one for one in gearpick.plan(machine(*shafts)).parts if one.kind == "gearbox"]
    assert ["30 mm" in one.details for one in gearboxes] == [True, False]
    plan = gearpick.plan(machine(job, job | {"motor": {"supply": "inverter"}}))
    assert {one.supply: one.axes for one in plan.parts if one.kind == "motor"} == {
        "mains": ("axis 0",),
        "inverter": ("axis 1",),
    }
    assert [one.axes for one in plan.other_parts if one.kind == "inverter"] == [("axis 1",)]


def seeded(seed):
    chance = random.Random(seed)
    kinds = [{}, {}, {"motor": {"supply": "inverter"}}, {"duty": {"hoist": True}}, {"require": {"output": "hollow"}}]
    loads = [{"load": {"torque": round(20 * 8 ** chance.random()), "speed": chance.choice([47, 70])}} for _ in range(5)]
    axes = [
        {"name": f"axis {n}", "quantity": chance.choice([1, 2]), "scenario": one | chance.choice(kinds)}
        for n, one in enumerate(loads)
    ]
    return {"axes": axes}


@pytest.mark.parametrize(("seed", "limit"), [(1, 60), (2, 60), (3, 0)])
def test_card_plan_parts_list_report_and_enquiry_agree(run, tmp_path, seed, limit):
    (path := tmp_path / "m.json").write_text(json.dumps(plant := seeded(seed)))
    within = (path, "--time-limit", limit)
    plan = json.loads(run("plan", *within, "--json", "--xlsx", tmp_path / "p.xlsx").out)
    assert run("report", *within, "--short", "-o", tmp_path / "r.html").code == 0
    assert run("enquiry", *within, "-o", tmp_path / "e.xlsx").code == 0
    report, listed = html.unescape((tmp_path / "r.html").read_text(encoding="utf-8")), Counter()
    for own, axis, row in zip(plant["axes"], plan["axes"], rows_of(tmp_path / "e.xlsx"), strict=True):
        card, choice = gearpick.select(own["scenario"], "scan").choice, axis["choice"]
        assert ((card.designation, card.motor) == (choice["designation"], choice["motor"])) == (axis["reason"] is None)
        assert (
            row["Motor"].startswith(choice["motor"].partition(" kW")[0] + " kW") and row["Quantity"] == own["quantity"]
        )
        codes = [choice["designation"], *(one["code"] for one in choice["parts"])]
        listed.update(dict.fromkeys(codes, own["quantity"]))
        assert all(code in report for code in codes)
    lines = [*plan["parts"], *plan["other_parts"]]
    assert (
        sum((Counter({one["designation"]: one["quantity"]}) for one in lines if one["kind"] != "motor"), Counter())
        == listed
    )
    sheet = list(openpyxl.load_workbook(tmp_path / "p.xlsx").worksheets[0].values)[1 : len(lines) + 1]
    assert [(row[1], row[3]) for row in sheet] == [(one["designation"], one["quantity"]) for one in lines]
    assert run("report", "--verify", tmp_path / "r.html").code == 0


def test_a_doubted_rating_is_never_bought_in_silence(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    rows = [
        (size, ratio, torque)
        for size, torque in ((1, 45), (2, 96), (3, 200), (4, 420))
        for ratio in (10, 20, 28, 40, 50)
    ]
    table = "".join(f"ACME,{s},{i},1400,{960 if (s, i) == (2, 28) else t},0.95\n" for s, i, t in rows)
    (tmp_path / "acme.csv").write_text("series,size,ratio,input_speed,rated_torque,efficiency\n" + table)
    (tmp_path / "p.csv").write_text("series,size,price\nACME,2,100\nACME,3,300\n")
    (tmp_path / "job.json").write_text(json.dumps(bare(150, pin="ACME 2 28")))
    (tmp_path / "m.json").write_text(json.dumps(machine(bare(150), prices="p.csv")))
    (tmp_path / "l.csv").write_text("name,torque\na,150\n")
    asks = [
        ("plan", "m.json"),
        ("enquiry", "m.json", "--json"),
        ("compare", "job.json", "job.json"),
        ("select", "job.json"),
        ("sweep", "job.json", "--vary", "load.torque=140,150"),
        ("whatif", "job.json", "--set", "load.torque=160"),
        ("batch", "l.csv", "--base", "job.json"),
    ]
    for ask in asks:
        answer = run(*ask)
        assert answer.code != 2 and "960" in answer.out + answer.err, ask


def test_a_total_names_the_parts_that_it_leaves_out_and_select_points_to_plan(run, tmp_path):
    (tmp_path / "p.csv").write_text("series,size,motor,price\nCL,040,,100\n,,0.18 kW 4-pole,70\n")
    axis = "{name: a, scenario: {load: {torque: 20, speed: 47}, motor: {brake: true}}}"
    (path := tmp_path / "m.yaml").write_text(f"prices: p.csv\naxes: [{axis}]")
    assert "The total leaves out what has no price: TYP-BRAKE" in run("plan", path).out
    refused = run("select", path)
    assert refused.code == 2 and "this is a machine" in refused.err and "`plan`" in refused.err
