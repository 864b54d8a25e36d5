"""Picking parts: first fit, prices, the engines, every command, and a kind of the user's own."""

import csv
import io
import json
import re
from itertools import product
from pathlib import Path

import pytest
from fitting import HOIST, check, choice, part
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick

MANUAL = (Path(__file__).parents[2] / "docs" / "reference" / "parts.md").read_text(encoding="utf-8")
LIMITER = re.search(r"```yaml limiter.yaml\n(.*?)```", MANUAL, re.S)[1]
WHOLE = HOIST | {"parts": {"coupling": True, "stage": {"kind": "chain", "ratio": 2}}}
SMALL = {"load": {"torque": 12, "speed": 47}, "duty": {"hoist": True}, "motor": {"supply": "inverter"}}
SMALL |= {"choose": {"series": ["TYP-WORM"], "minimise": "cost"}, "prices": "prices.csv"}
ROWS = {
    "inverter": ("current,overload [%],Rmin", ["0.5,150,900", "1,150,400", "2,150,200"]),
    "resistor": ("resistance,rated power [W]", ["1000,40", "1000,200", "1200,500"]),
    "brake": ("torque,least torque,friction work", ["1,0.3,0.01", "2,0.3,1", "5,0.3,3"]),
    "coupling": ("TKN,max bore", ["20,16", "60,20", "150,40"]),
}


def priced(prices):
    """The job, with three rows of each kind at these prices."""
    each, files = (
        iter(prices),
        {"prices.csv": "series,size,price\nTYP-WORM,030,100\nTYP-WORM,040,130\nTYP-WORM,050,170"},
    )
    for kind, (headings, rows) in ROWS.items():
        lines = (f"{kind}-{n},{row},{next(each)}" for n, row in enumerate(rows))
        files[f"{kind}.csv"] = "\n".join([f"code,{headings},price", *lines])
    return SMALL | {"files": files, "parts": {kind: {"from": f"{kind}.csv"} for kind in ROWS}}


@settings(max_examples=3)
@given(st.lists(st.integers(1, 90), min_size=12, max_size=12), st.floats(4, 22))
def test_first_fit_is_as_cheap_as_the_full_product(prices, torque):
    job = priced(prices) | {"load": {"torque": torque, "speed": 47}}
    totals = []
    for numbers in product(range(3), repeat=len(ROWS)):
        pins = {kind: {"from": f"{kind}.csv", "pin": f"{kind}-{n}"} for kind, n in zip(ROWS, numbers, strict=True)}
        if (unit := choice(job, parts=pins)) and unit.verdict == "pass":
            used = [(place, n) for place, (kind, n) in enumerate(zip(ROWS, numbers, strict=True)) if part(unit, kind)]
            totals += [] if unit.price is None else [unit.price + sum(prices[3 * place + n] for place, n in used)]
    assert choice(job).total_price == min(totals)


@settings(max_examples=10)
@given(st.lists(st.integers(1, 90), min_size=12, max_size=12), st.floats(4, 60), st.sampled_from(["size", "cost"]))
def test_the_engines_and_a_sweep_agree(prices, torque, minimise):
    job = priced(prices) | {"load": {"torque": torque, "speed": 47}, "choose": SMALL["choose"] | {"minimise": minimise}}
    units = [gearpick.select(job, engine).choice for engine in ("scan", "cpsat", "csp")]
    units.append(list(gearpick.sweep(job, {"load.torque": [3, torque]}).choices())[1][1])
    assert len({(one.designation, one.motor, one.parts, one.total_price, one.verdict) for one in units}) == 1


def test_the_cheapest_is_the_whole_drive():
    # Size 040 is the cheaper gearbox, but its thicker shaft takes the dear coupling.
    job = {"load": {"torque": 8, "speed": 47}, "choose": SMALL["choose"], "prices": "p.csv"}
    prices = "series,size,other part,price\nTYP-WORM,030,,120\nTYP-WORM,040,,100\n,,C1,10\n,,C2,90"
    job["files"] = {"p.csv": prices, "c.csv": "code,TKN,max bore\nC1,50,16\nC2,50,30"}
    assert choice(job).size == "040"
    unit = choice(job, parts={"coupling": {"from": "c.csv"}})
    assert (unit.size, unit.price, unit.total_price, unit.parts[0].price) == ("030", 120, 130, 10)
    job["files"]["p.csv"] = prices.replace("\n,,C1,10", "")  # no price is invented, so 030 can only take the dear one
    assert choice(job, parts={"coupling": {"from": "c.csv"}}).total_price == 190


def test_a_list_without_parts_gives_the_price_that_it_gave():
    unit = choice(SMALL, files={"prices.csv": "series,price\nTYP-WORM,100"})
    assert len(unit.parts) == 3 and unit.price == unit.total_price == 100


def test_every_command_names_the_same_parts(run, tmp_path):
    (job := tmp_path / "hoist.yaml").write_text(json.dumps(WHOLE))
    unit = choice(WHOLE)
    codes = [one.code for one in unit.parts]
    assert [one.kind for one in unit.parts] == ["inverter", "resistor", "brake", "coupling", "stage"]
    (drives := tmp_path / "drives.csv").write_text("name,mechanism.mass\na,2050")
    for arguments in (
        ["select", job],
        ["audit", job, unit.label],
        ["whatif", job, "--set", "mechanism.mass=4000"],
        ["sweep", job, "--vary", "mechanism.mass=2050,4000"],
        ["batch", drives, "--base", job],
    ):
        said = " ".join(run(*arguments).out.split())
        assert [code for code in codes if code not in said] == [], arguments[0]
    assert [one["code"] for one in json.loads(run("select", job, "--json").out)["choice"]["parts"]] == codes
    (row,) = csv.DictReader(io.StringIO(run("batch", drives, "--base", job, "--csv", "-").out))
    assert row["choice_parts"] == "; ".join(codes)
    run("report", job, "-o", report := tmp_path / "report.html")
    assert all(code in report.read_text(encoding="utf-8") for code in codes)
    assert run("report", "--verify", report).code == 0
    sections = json.loads(run("enquiry", job, "--json").out)["drives"][0]["sections"]
    assert list(sections["Other parts"]) == ["Inverter", "Resistor", "Coupling", "Stage"]
    assert "kJ" in sections["Motor"]["Brake"] and not any(code in json.dumps(sections) for code in codes[:4])


def test_each_part_says_why_the_next_smaller_fails(run, tmp_path):
    (job := tmp_path / "hoist.yaml").write_text(json.dumps(WHOLE))
    smaller = re.findall(r"The next smaller, (.+?), fails on", " ".join(run("select", job).out.split()))
    unit = choice(WHOLE)
    assert len(smaller) == 5
    for own, code in zip(unit.parts, smaller, strict=True):
        pinned = gearpick.audit(
            WHOLE | {"require": {"ratio": unit.ratio}, "motor": {"supply": "inverter", "from": "iec"}},
            unit.label,
            changes={f"parts.{own.kind}.pin": code},
        )
        rules = {rule for one in pinned.combinations() if one["motor"] == unit.motor for rule in one["rules"]}
        assert any(rule.startswith((own.kind, "chain")) for rule in rules), code


def test_the_manuals_further_kind(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "limiter.yaml").write_text(LIMITER)
    command, shown = re.search(r"\$ gearpick (select .*limiter.*)\n(.*)", MANUAL).groups()
    assert " ".join(shown.split()) in " ".join(run(*command.split()).out.split())
    job = {"load": {"torque": 25, "speed": 47}, "rules": "limiter.yaml"}
    assert choice(job).parts == ()
    assert choice(job, parts={"limiter": True}).parts[0].figures["setting"] == pytest.approx(1.3 * 25)
    beyond = choice(job, load={"torque": 500, "speed": 47}, parts={"limiter": True})
    assert beyond.verdict == "refer" and "slipping at 650 Nm" in beyond.conditions[0]
    (tmp_path / "theirs.csv").write_text("Model;Min torque [Nm];Max torque [Nm]\nRX 1;3,5;30\nRX 2;10;60")
    unit = choice(job, parts={"limiter": {"from": "theirs.csv"}})
    assert (unit.parts[0].code, unit.parts[0].typical) == ("RX 2", False)
    assert "RX 2 from theirs.csv, line 3" in check(unit, "limiter-range").source


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("part: limiter", "part: limitter", "did you mean 'limiter'"),
        ("order_by: highest_torque", "order_by: torque", "is no figure of this part"),
        ("lowest_torque: 5,", "lowest_torque: 5 kW,", "rows.0.lowest_torque"),
        ("shows: set to {limiter.setting}", "shows: set to {limiter.seting}", "unknown name"),
        ("    order_by", "    when: limiter.is_found\n    order_by", "cannot rest on the one picked"),
        ("  limiter:", "  motor:", "taken or malformed"),
        (
            "rules:",
            "rules:\n  - {id: a, part: limiter, check: coupling.max_bore > 0}\n"
            "  - {id: b, part: coupling, check: limiter.lowest_torque > 0}",
            "picked by each other",
        ),
    ],
)
def test_a_faulty_kind_is_refused_with_its_line(old, new, words):
    job = {"load": {"torque": 25, "speed": 47}, "rules": "l.yaml", "files": {"l.yaml": LIMITER.replace(old, new)}}
    with pytest.raises(gearpick.InputError) as raised:
        choice(job)
    assert words in str(raised.value) and raised.value.file == "l.yaml" and raised.value.line
