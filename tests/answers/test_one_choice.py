"""Every command and engine speaks of one choice, and a harder job never does better."""

import html
import json
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import gearpick
from strategies import jobs_of_any_size

WORSE = {"pass": 0, "refer": 1, "unknown": 2, "fail": 2, None: 2}


def named(choice):
    return choice and (choice.designation, choice.motor, choice.verdict)


def chosen(job, **changes):
    return gearpick.select(job, "scan", changes=changes).choice


@settings(max_examples=25)
@given(job=jobs_of_any_size())
def test_every_command_and_engine_gives_the_same_choice(client, job):
    choice, hours = chosen(job), job["duty"]["hours_per_day"]
    same_hours = {"duty.hours_per_day": hours}
    table = {"drives.csv": f"name,duty.hours_per_day\nother,24\nsame,{hours}\n".encode()}
    found = {
        "cpsat": gearpick.select(job, "cpsat").choice,
        "csp": gearpick.select(job, "csp").choice,
        "top": gearpick.select(job, "scan", top=3).choice,
        "audit": gearpick.audit(job).choice,
        "whatif": gearpick.whatif(job | {"duty": job["duty"] | {"hours_per_day": 24}}, same_hours).after.choice,
        "sweep": list(gearpick.sweep(job, {"duty.hours_per_day": [24, hours]}).choices())[1][1],
        "batch": gearpick.batch("drives.csv", job, files=table).rows[1].choice,
    }
    assert {name: named(one) for name, one in found.items()} == dict.fromkeys(found, named(choice))

    glance = client.post("/view/glance", json={"scenario": job}).json()
    report = client.post("/view/report", json={"scenario": job, "short": True}).text
    kept = json.loads(re.search(r'id="gearpick-record"[^>]*>([^<]*)', report)[1])["answers"]
    assert glance["choice"].startswith(choice.designation if choice else "No unit passes")
    assert [one["choice"] for one in kept.values()] == [
        choice and " with ".join(filter(None, (choice.designation, choice.motor)))
    ]
    if choice:
        assert choice.designation in html.unescape(report)
        enquiry = html.unescape(client.post("/view/enquiry", json={"scenario": job}).text)
        assert re.search(rf"Kind</th><td>{choice.kind}", enquiry) and all(one in enquiry for one in choice.conditions)
        assert gearpick.audit(job, choice.label).units[0].candidate.verdict == choice.verdict


@settings(max_examples=60)
@given(jobs_of_any_size(), st.sampled_from(["torque", "hours", "heat"]), st.sampled_from([1.05, 1.5, 3]))
def test_more_torque_hours_or_heat_never_turns_a_refusal_into_a_pass(job, what, factor):
    ambient = max(job["environment"]["ambient"], 20)
    job = job | {"environment": {"ambient": ambient}}
    torque = {"load.torque": job["load"]["torque"] * factor} if "load" in job else {"load.torque_scale": factor}
    harder = {
        "torque": torque,
        "hours": {"duty.hours_per_day": min(24, job["duty"]["hours_per_day"] * factor)},
        "heat": {"environment.ambient": ambient + 10 * factor},
    }[what]
    before, after = chosen(job), chosen(job, **harder)
    assert WORSE[after and after.verdict] >= WORSE[before and before.verdict]
    if after and (after.motor is None) == (before.motor is None):
        # Nor for any one unit: what the harder job takes would have done the easier one.
        assert WORSE[gearpick.audit(job, after.label).units[0].candidate.verdict] <= WORSE[after.verdict]


def test_a_sweep_over_torque_agrees_with_select_from_the_catalogues_to_the_typical_classes():
    job = {"load": {"speed": 47}}
    for values, choice in gearpick.sweep(job, {"load.torque": [10, 30, 50, 300, 3000, 30_000]}).choices():
        assert choice and named(choice) == named(chosen(job, **values))
        assert "planetary" not in choice.kind


def test_the_lightest_is_the_lightest_of_all_kinds_that_suit():
    result = gearpick.select({"load": {"torque": 300, "speed": 47}, "choose": {"minimise": "mass"}}, "scan")
    suited = [one for one in result.other_choices if one.typical]
    assert len(suited) >= 3 and all(result.choice.mass <= one.mass for one in suited)


def test_best_and_the_exit_code_keep_their_meaning(run):
    # 3,000 Nm is beyond every built-in catalogue.
    result = run("select", "--torque", 3000, "--speed", 47, "--json")
    answer = json.loads(result.out)
    assert (result.code, answer["best"], answer["choice"]["typical"]) == (1, None, True)
    assert answer["estimates"][0]["designation"] == answer["choice"]["designation"]
    assert "there is nothing here to order" in run("select", "--torque", 3000, "--speed", 47).out


def test_the_near_miss_of_a_catalogue_is_in_the_text_the_json_the_page_and_the_report(run, client):
    # Transtecno prints 48 Nm for CL 040 at i = 30 and 1,400 rpm.
    job, miss = {"load": {"torque": 50, "speed": 47}}, "50 Nm > 48 Nm"
    (nearest, *_) = gearpick.select(job, "scan").to_dict()["reasons"]["nearest"]
    assert (nearest["label"], nearest["deciding"]) == ("CL 040 i=30", "rated-torque")
    texts = {
        "terminal": run("select", "--torque", 50, "--speed", 47).out,
        "page": client.post("/view/details", json={"scenario": job}).json()["details"],
        "report": client.post("/view/report", json={"scenario": job}).text,
    }
    for place, text in texts.items():
        assert miss in html.unescape(text), place
        assert "MTA" not in text.partition("Why nothing smaller")[2].partition("Near misses")[0], place


def test_a_suppliers_series_that_cannot_pass_is_named():
    table = b"series,size,ratio,input_speed,rated_torque,efficiency\nACME,1,30,1400,10,0.9\n"
    job = {"load": {"torque": 25, "speed": 47}, "catalogues": "acme.csv"}
    result = gearpick.select(job, "scan", files={"acme.csv": table})
    assert [(one.candidate.series, one.candidate.deciding) for one in result.reasons.nearest] == [
        ("ACME", "rated-torque")
    ]


def test_whatif_names_both_typical_choices(run, tmp_path):
    hoist = {"mechanism": {"kind": "hoist", "mass": 500, "diameter": 200}, "move": {"speed": "8 m/min"}}
    (tmp_path / "hoist.json").write_text(json.dumps(hoist))
    result = gearpick.whatif(hoist, {"mechanism.mass": 1000})
    before, after = result.before.choice, result.after.choice
    assert int(before.size) < int(after.size) and result.of_choice.forced_by
    text = run("whatif", tmp_path / "hoist.json", "--set", "mechanism.mass=1000").out
    assert before.designation in text and after.designation in text
    assert f"{before.label} no longer passes" in text and "nothing passes" not in text


def test_whatif_says_when_only_the_motor_grows_and_when_the_pin_is_the_cause(run, tmp_path):
    # 22 Nm at 44.4 rpm is 0.102 kW and 30 Nm is 0.139 kW, either side of a 0.12 kW motor; size 140 has 140 Nm at most.
    (path := tmp_path / "job.json").write_text(
        json.dumps({"load": {"torque": 22, "speed": 47}, "pin": "TYP-HELICAL 140 31.5"})
    )
    assert "needs another motor" in run("whatif", path, "--set", "load.torque=30").out
    text = run("whatif", path, "--set", "load.torque=200").out
    assert "no longer passes" in text and "Every unit" not in text


@pytest.mark.parametrize(("torque", "tolerance"), [(400, "5 %"), (500, "3 %")])
def test_a_narrow_speed_tolerance_does_not_climb_to_a_faster_four_pole_motor(torque, tolerance):
    # A 4-pole motor at 1,480 rpm, which meets 47 rpm exactly with i = 31.5, would be of 11 kW.
    choice = chosen({"load": {"torque": torque, "speed": 47, "speed_tolerance": tolerance}})
    assert choice.motor_power < 2 * torque * 47 / 9550


def test_where_only_a_far_larger_motor_meets_the_speed_that_is_said():
    # 47 rpm within 0.5 % takes 1,480 rpm and i = 31.5. The weakest such motor has 11 kW; the load takes 2.1.
    job = {"load": {"torque": 400, "speed": 47, "speed_tolerance": "0.5 %"}, "choose": {"series": ["TYP-HELICAL"]}}
    choice = chosen(job)
    assert choice.motor_power == 11 and "a much smaller drive may do" in " ".join(choice.watch)


def test_the_nearest_miss_has_the_fewest_faults():
    hoist = {"mechanism": {"kind": "hoist", "mass": 1000, "diameter": 200}, "move": {"speed": "12 m/min"}}
    (nearest, *_) = gearpick.select(hoist | {"motor": {"brake": False}}, "scan").reasons.nearest
    assert [check.rule for check in nearest.candidate.objections] == ["brake"]


def test_a_typical_choice_says_that_it_was_not_ranked_by_cost(run, tmp_path):
    (tmp_path / "prices.csv").write_text("series,size,price\nCL,040,100\n")
    job = {"load": {"torque": 300, "speed": 47}, "prices": "prices.csv", "choose": {"minimise": "cost"}}
    (tmp_path / "job.json").write_text(json.dumps(job))
    text = run("select", tmp_path / "job.json").out
    assert "not by its cost" in text and "Why nothing cheaper" not in text


@pytest.mark.parametrize(
    ("job", "words"),
    [
        ({"load": {"torque": 300, "speed": 47}}, "A typical unit is nobody"),
        ({"load": {"torque": 15, "speed": 47}, "environment": {"ambient": -30}}, "agree the conditions of a"),
    ],
)
def test_a_plan_and_its_report_say_what_stands_between_a_choice_and_its_order(run, tmp_path, job, words):
    (tmp_path / "prices.csv").write_text("series,size,price\nCL,040,100\n")
    (path := tmp_path / "machine.json").write_text(
        json.dumps({"prices": "prices.csv", "axes": [{"name": "a", "scenario": job}]})
    )
    run("report", path, "-o", tmp_path / "r.html")
    assert words in run("plan", path).out and words in (tmp_path / "r.html").read_text("utf-8")
