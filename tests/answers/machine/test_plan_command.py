"""The `plan` command and the machine file, on a two-size catalogue whose answers can be worked out by hand."""

import csv
import io
import json
from collections import Counter
from decimal import Decimal
from pathlib import Path

import openpyxl
import pytest

import gearpick

SMALL, LARGE, CHARGE = 100, 144, 150
SHARED = 5 * LARGE + CHARGE
ALONE = 4 * LARGE + SMALL + 2 * CHARGE
FILES = {
    "acme.csv": "series,size,ratio,input_speed,rated_torque,efficiency,mass\n"
    "ACME,1,30,1400,20,0.6,1\nACME,2,30,1400,50,0.8,3\n",
    "prices.csv": f"series,size,price\nACME,1,{SMALL}\nACME,2,{LARGE}\n",
    "belt.yaml": "load: {torque: 40, speed: 47}\nmotor: {speed: 1400}\nchoose: {series: [ACME]}\n",
    "machine.yaml": f"""\
prices: prices.csv
catalogues: [acme.csv]
variant_cost: {CHARGE}
axes:
  - {{name: infeed, quantity: 4, scenario: belt.yaml}}
  - {{name: outfeed, scenario: belt.yaml, set: {{load.torque: 10}}}}
""",
}


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")


@pytest.fixture
def plan(run, tmp_path, monkeypatch):
    """Run the command in a folder that holds FILES; `more` goes at the end of the machine file, from its line 7."""
    monkeypatch.chdir(tmp_path)
    for name, text in FILES.items():
        write(name, text)

    def plan(*options, more=None):
        if more:
            write("machine.yaml", FILES["machine.yaml"] + more + "\n")
        return run("plan", "machine.yaml", *options)

    return plan


def sizes(answer):
    return [axis["choice"]["size"] for axis in json.loads(answer.out)["axes"]]


def test_json_keeps_the_contract_and_equals_the_api(plan):
    answer = plan("--json")
    found = json.loads(answer.out)
    assert (answer.code, found["schema"], found["status"]) == (0, 1, "optimal")
    assert found["total_cost"] == found["bound"] == SHARED
    assert (found["alone_cost"], found["saving"], found["mass"]) == (ALONE, ALONE - SHARED, 5 * 3)
    assert [(axis["name"], axis["quantity"]) for axis in found["axes"]] == [("infeed", 4), ("outfeed", 1)]
    keys = "series size ratio flange bore motor designation verdict output_speed mass price checks notes"
    for axis in found["axes"]:
        assert set(keys.split()) <= set(axis["choice"])
        assert (axis["choice"]["size"], axis["choice"]["verdict"]) == ("2", "pass")
    (part,) = found["parts"]
    assert (part["quantity"], part["unit_price"], part["total"]) == (5, LARGE, 5 * LARGE)
    assert part["axes"] == ["infeed", "outfeed"]
    assert found == gearpick.plan("machine.yaml").to_dict()


def test_says_why_an_axis_was_sized_up(plan):
    text = plan().out
    assert f"shares ACME 2 i=30 with infeed: {LARGE - SMALL} more, {CHARGE} saved" in text
    assert f"alone would cost {ALONE:.2f}: this plan saves {ALONE - SHARED:.2f}" in text


def test_a_limit_that_costs_money_is_named(plan):
    text = plan("--set", "variant_cost=0", "--set", "max_variants=1").out
    assert f"{LARGE - SMALL} more, to keep max_variants" in text
    assert f"this plan costs {LARGE - SMALL:.2f} more" in text


@pytest.mark.parametrize(
    ("setting", "expected"),
    [("name=Line", "1"), ("same=[infeed,outfeed]", "2"), ("axes.1.same_as=infeed", "2"), ("axes.1.pin=ACME 2", "2")],
)
def test_ties_and_pins(plan, setting, expected):
    assert sizes(plan("--json", "--set", "variant_cost=0", "--set", setting)) == ["2", expected]


def test_lifetime_cost_buys_the_more_efficient_unit(plan):
    energy = "minimise: lifetime-cost\nenergy: {hours_per_year: 4000, years: 10, price_per_kwh: 0.2}"
    answer = plan("--json", "--set", "variant_cost=0", more=energy)
    under_load, idling = (4 * 40 + 10) * (1 / 0.8 - 1), 0.1 * (1 - 0.8) * (4 * (50 - 40) + (50 - 10))
    lost_kw = (under_load + idling) * (1400 / 30) / 9550
    assert sizes(answer) == ["2", "2"]
    assert json.loads(answer.out)["energy_cost"] == pytest.approx(lost_kw * 4000 * 10 * 0.2, rel=0.01)


def test_stock_is_free_and_a_discount_counts_only_what_is_bought(plan):
    for stock, total in (1, 4 * 130), (2, 3 * LARGE):
        write("prices.csv", f"series,size,price,stock,min_quantity\nACME,2,{LARGE},{stock},\nACME,2,130,,4\n")
        (part,) = json.loads(plan("--json").out)["parts"]
        assert (part["from_stock"], part["total"]) == (stock, total)


def test_axes_from_a_table(plan):
    write("drives.csv", "Name,Quantity,Torque [Nm]\nsorter,3,12\n")
    found = json.loads(plan("--json", more="table: drives.csv\nbase: belt.yaml").out)
    assert [axis["name"] for axis in found["axes"]] == ["infeed", "outfeed", "sorter"]
    assert found["total_cost"] == min(8 * LARGE + CHARGE, 4 * LARGE + 4 * SMALL + 2 * CHARGE)


def test_no_time_to_search_is_never_optimal_or_infeasible(plan):
    answer = plan("--json", "--time-limit", 0)
    found = json.loads(answer.out)
    assert (answer.code, found["status"]) == (0, "feasible")
    assert found["bound"] <= SHARED <= found["total_cost"]
    answer = plan("--json", "--time-limit", 0, "--set", "budget=1")
    assert (answer.code, json.loads(answer.out)["status"]) == (1, "timeout")


def test_infeasible_names_the_conflict(plan):
    answer = plan("--json", more="max_mass: 11 kg")  # the four infeeds alone weigh 12 kg
    found = json.loads(answer.out)
    assert (answer.code, found["status"], found["total_cost"], found["parts"]) == (1, "infeasible", None, [])
    assert found["conflict"] == ["max_mass: 11 kg", "axis infeed"]
    assert "max_mass: 11 kg" in plan().out
    assert "conflict,axis infeed" in plan("--csv").out
    assert "not written" in plan("--plot", "cost.svg").err
    assert not Path("cost.svg").exists()


@pytest.mark.parametrize(
    ("setting", "words"),
    [
        ("axes.0.set.load.torque=60", ["no candidate passes", "rated-torque"]),
        ("axes.0.pin=ACME 1 30", ["pinned to ACME 1", "rated-torque"]),
    ],
)
def test_an_axis_with_nothing_to_choose_from(plan, setting, words):
    answer = plan("--set", setting)
    assert answer.code == 1
    assert all(word in answer.out for word in ["infeed", *words])
    assert "outfeed" not in answer.out.partition("Bill of materials")[0]


def test_tradeoff_as_figures_and_a_picture(plan):
    points = json.loads(plan("--json", "--plot", "cost.svg").out)["tradeoff"]
    expected = [(1, 5 * LARGE, SHARED), (2, 4 * LARGE + SMALL, ALONE)]
    assert [(one["variants"], one["cost"], one["total_cost"]) for one in points] == expected
    assert "this plan" in Path("cost.svg").read_text(encoding="utf-8")


def test_the_bill_as_csv_and_xlsx_keeps_names_as_text(plan):
    answer = plan("--csv", "--xlsx", "bill.xlsx", "--set", "axes.0.name==1+1")
    part, *sums, status = csv.DictReader(io.StringIO(answer.out))
    assert (part["quantity"], float(part["total"]), part["axes"]) == ("5", 5 * LARGE, "'=1+1, outfeed")
    assert [float(row["total"]) for row in sums] == [5 * LARGE, CHARGE, SHARED]
    assert status["designation"].startswith("optimal")
    book = openpyxl.load_workbook("bill.xlsx")
    bill, name = book["Bill of materials"], book["Axes"]["A2"]
    assert (bill["D2"].value, bill["G2"].value, bill["G5"].value) == (5, 5 * LARGE, SHARED)
    assert (name.value, name.data_type, bill["I2"].data_type) == ("=1+1", "s", "s")


@pytest.mark.parametrize("name", ["prices.csv", "acme.csv"])
def test_the_bill_never_replaces_an_input(plan, name):
    assert plan("--csv", name).code == 2
    assert Path(name).read_text(encoding="utf-8") == FILES[name]


@pytest.mark.parametrize(
    ("more", "key", "words"),
    [
        ("max_varients: 3", "max_varients", "did you mean 'max_variants'"),
        ("max_variants: 2.5", "max_variants", "whole number"),
        ("budget: -1", "budget", "out of range"),
        ("deadline: 3 weeks", "deadline", "no column lead_time"),
        ("table: absent.csv", "table", "no such file"),
        ("rules: [absent.yaml]", "rules.0", "no such file"),
        ("same: [infeed, outfed]", "same.0", "did you mean 'outfeed'"),
        ("same: [[infeed], [outfeed]]", "same.0", "two different names"),
        ("load: {torque: 5}", "load", "a machine lists `axes`"),
        ("  - {name: Infeed, scenario: belt.yaml}", "axes.2.name", "two axes"),
        ("  - {name: c}", "axes.2.scenario", "missing"),
        ("  - {name: c, load: {torque: 5}}", "axes.2.load", "under the axis's `scenario`"),
        ("  - {name: c, scenario: absent.yaml}", "axes.2.scenario", "no such file"),
        ("  - {name: c, scenario: {load: {torque: 5 kg, speed: 47}}}", "axes.2.scenario.load.torque", "a mass"),
        ("  - {name: c, scenario: belt.yaml, quantity: 0}", "axes.2.quantity", "at least 1"),
        ("  - {name: c, scenario: belt.yaml, pin: XY 3}", "axes.2.pin", "not known"),
        ("  - {name: c, scenario: belt.yaml, set: {load.torqe: 5}}", "load.torqe", "did you mean 'torque'"),
    ],
)
def test_errors_give_the_file_line_and_key(plan, more, key, words):
    answer = plan(more=more)
    assert (answer.code, answer.out) == (2, "")
    assert f"machine.yaml, line 7: {key}: " in answer.err
    assert words in answer.err


def test_an_error_in_another_file_is_blamed_on_that_file(plan):
    write("belt.yaml", "load:\n  speed: 47\n  torque: much\n")
    assert "belt.yaml, line 3: load.torque" in plan().err


def test_the_packaging_line_is_optimal_and_its_total_follows_from_the_price_list(run, examples):
    folder = examples / "packaging-line"
    title, *lines = (folder / "prices.csv").read_text(encoding="utf-8").splitlines()
    rows = list(csv.DictReader(lines))
    answer = run("plan", folder / "machine.yaml", "--json")
    found = json.loads(answer.out)
    assert "illustrative" in title.lower()
    assert (answer.code, answer.err, found["status"], len(found["axes"])) == (0, "", "optimal", 12)

    def key(row):
        return tuple(row[name] for name in ("series", "size", "ratio", "flange", "motor"))

    listed, needed, variants = set(map(key, rows)), Counter(), set()
    choices = {axis["name"]: axis["choice"] for axis in found["axes"]}
    for axis in found["axes"]:
        one = axis["choice"]
        exact, any_ratio = ((one["series"], one["size"], ratio, "", "") for ratio in (f"{one['ratio']:g}", ""))
        flange, motor = ("", "", "", one["flange"], ""), ("", "", "", "", one["motor"])
        for part in {exact if exact in listed else any_ratio} | ({flange, motor} & listed):
            needed[part] += axis["quantity"]
        variants |= {one["designation"]} | ({motor} & listed)
    total = Decimal(150 * len(variants))
    for part, count in needed.items():
        own = [row for row in rows if key(row) == part]
        bought = max(0, count - int(own[0]["stock"] or 0))
        total += bought * min(Decimal(row["price"]) for row in own if int(row["min_quantity"] or 0) <= bought)
        assert not bought or int(own[0]["lead_time"]) <= 6 * 7
    assert Decimal(str(found["total_cost"])) == total
    assert choices["gantry left"]["designation"] == choices["gantry right"]["designation"]
    assert [choices["pallet rollers"][name] for name in ("series", "size", "ratio")] == ["CL", "040", 20]
