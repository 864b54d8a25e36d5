"""Entries that rate or price the same things."""

import json
import os
import subprocess
import sys

import pytest

import gearpick

HEAD = "series,size,ratio,n1,M2,Rd [%],Rs [%]\n"


def table(ratings):
    return HEAD + "".join(f"AW,040,30,{speed},{torque},70,55\n" for speed, torque in ratings.items())


def audited(speed=1400, **load):
    job = {"load": {"torque": 5, "speed": speed / 30, **load}, "motor": {"speed": speed}}
    return gearpick.select(job | {"pin": "AW 040 30"}, "scan").to_dict()


def limit(rule="rated-torque", **job):
    return next(one["limit"] for one in audited(**job)["choice"]["checks"] if one["rule"] == rule)


@pytest.mark.parametrize("derated", ["2026-update", "z-update"])
def test_the_lower_rating_holds_whatever_the_names_until_the_user_decides(add, run, derated):
    add("old.csv", table({1400: 42}), "--name", "AW")
    done = add("new.csv", table({1400: 20}), "--name", derated)
    assert done.code == 0 and "--prefer new" in done.err and f"catalogue prefer catalogue/{derated}" in done.err
    assert limit() == 20 and "The lower of two figures holds until you say" in audited()["warnings"][0]
    for name, rating in (("AW", 42), (derated, 20), ("AW", 42)):
        assert run("catalogue", "prefer", name).code == 0
        assert (limit(), audited()["warnings"]) == (rating, [])
    rivals = json.loads(run("catalogue", "list", "--json").out)["rivals"]
    assert [(set(one["entries"]), one["holds"]) for one in rivals] == [({"AW", derated}, "AW")]
    run("catalogue", "remove", "AW")
    run("catalogue", "restore", "AW")
    assert limit() == 20


@pytest.mark.parametrize(("prefer", "rating"), [("new", 50), ("old", 42)])
def test_a_flag_decides_and_units_that_only_one_rates_stay(add, prefer, rating):
    add("old.csv", table({1400: 42}) + "AW,050,30,1400,80,70,55\n")
    assert add("new.csv", table({1400: 50}), "--prefer", prefer).err == ""
    assert limit() == rating
    assert (
        gearpick.select({"load": {"torque": 45 + 10, "speed": 47}, "choose": {"series": "AW"}}, "scan").choice.size
        == "050"
    )


@pytest.mark.parametrize("names", ["ab", "ba"])
def test_the_lower_holds_at_every_speed_where_they_print_different_ones(add, names):
    add(f"{names[0]}.csv", table({900: 60, 1400: 50, 2800: 22}))
    add(f"{names[1]}.csv", table({1000: 40, 2000: 30}))
    first = {900: 60, 1000: 58, 1400: 50, 1700: 44, 2000: 38, 2800: 22}
    second = {900: 40, 1000: 40, 1400: 36, 1700: 33, 2000: 30, 2800: 30}  # beyond its speeds, its end values
    assert {speed: limit(speed=speed) for speed in first} == pytest.approx({n: min(first[n], second[n]) for n in first})
    assert limit(speed=2400) <= min(30, (38 + 22) / 2)


def test_every_rating_takes_the_lower(add, run):
    names = ["rated_torque", "thermal_power", "radial_load", "peak_torque", "backlash"]
    head = "series,size,ratio,n1,rated_torque,thermal_power [kW],radial_load [N],peak_torque,backlash [arcmin],method\n"
    add("a.csv", head + "AW,040,30,1400,42,0.5,900,100,10,transtecno\n")
    add("b.csv", head + "AW,040,30,1500,40,0.7,1200,80,15,transtecno\n")
    figures = json.loads(run("catalogue", "show", "AW", "--json").out)["units"][0]["figures"]
    found = {name: {one["value"] for one in figures if one["name"] == name} for name in names}
    assert found == dict(zip(names, [{40}, {0.5}, {900}, {80}, {15}], strict=True))


@pytest.mark.parametrize("wish", [{"self_locking": True}, {"reversibility": "static-irreversible"}])
def test_the_lower_efficiency_does_not_make_a_worm_lock_itself(add, run, wish):
    job = {"load": {"torque": 5, "speed": 47}, "choose": {"series": "AW"}, "require": wish}
    add("locks.csv", table({1400: 42}).replace(",55", ",40"))
    assert gearpick.select(job, "scan").choice.size == "040"
    add("turns.csv", table({1400: 42}).replace(",55", ",60"))
    assert gearpick.select(job, "scan").choice is None
    run("catalogue", "prefer", "locks")
    assert gearpick.select(job, "scan").choice.size == "040"


def test_an_options_rating_does_not_escape_a_derated_edition(add):
    head = "series:\n  - {code: AW, options: {wheel: {choices: [X]}}}\ntables:\n"
    rows = "  - for: {{size: '040', ratio: 30, input_speed: 1400{}}}\n"
    rows += "    columns: [rated_torque, efficiency]\n    rows: [[{}, 0.7]]\n"
    add("old.yaml", head + rows.format("", 42) + rows.format(", option: X", 60))
    job = {"load": {"torque": 35, "speed": 47}, "choose": {"series": "AW"}, "order": {"AW": {"wheel": "X"}}}
    assert gearpick.select(job, "scan").choice
    add("new.csv", table({1400: 20}))
    assert gearpick.select(job, "scan").choice is None


def test_a_scenarios_own_catalogue_still_replaces_them(add, tmp_path):
    add("a.csv", table({1400: 42}))
    add("b.csv", table({1400: 20}))
    (tmp_path / "own.csv").write_text(table({1400: 70}))
    job = {"load": {"torque": 45, "speed": 47}, "choose": {"series": "AW"}, "catalogues": ["own.csv"]}
    assert gearpick.select(job, "scan").choice.size == "040"


def test_a_report_verifies_with_the_decision_that_it_was_made_with(add, run, tmp_path):
    add("a.csv", table({1400: 20}))
    add("b.csv", table({1400: 42}), "--prefer", "new")
    (tmp_path / "job.yaml").write_text("load: {torque: 25, speed: 47}\nchoose: {series: [AW]}")
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    assert run("report", "--verify", "r.html").code == 0


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
@pytest.mark.parametrize(("typed", "rating"), [("x\n2\n", 50), ("\n", 42)])
def test_a_terminal_asks(add, tmp_path, typed, rating):
    add("a.csv", table({1400: 42}))
    (tmp_path / "b.csv").write_text(table({1400: 50}))
    ours, theirs = os.openpty()
    os.write(ours, typed.encode())
    command = [sys.executable, "-m", "gearpick", "catalogue", "add", "b.csv"]
    assert subprocess.run(command, stdin=theirs, stdout=theirs, stderr=theirs, timeout=60, check=False).returncode == 0
    assert "Which holds? Type 1 for a, 2 for b" in os.read(ours, 1 << 16).decode()
    os.close(ours), os.close(theirs)
    assert limit() == rating


def priced(series="CL", **keys):
    job = {"load": {"torque": 25, "speed": 47}, "choose": {"series": series, "minimise": "cost"}, **keys}
    return gearpick.select(job, "scan")


def test_any_number_of_price_lists_hold_at_once(add):
    add("gears.csv", "series,size,price [EUR]\nCL,040,100\n")
    add("motors.csv", "motor,price [EUR]\nM2,60\n")
    add("mine.csv", "name,power,speed,frame\nM2,0.25,1400,71B5\n")
    found = priced(motor={"from": "mine"})
    assert (found.choice.price, found.choice.currency, found.warnings) == (100 + 60, "EUR", ())
    assert priced(motor={"from": "mine"}, prices="gears").choice.price == 100


@pytest.mark.parametrize(
    "other", ["series,size,price\nCL,040,80\n", "series,size,ratio,price\nCL,040,30,80\n", "series,price\nCL,80\n"]
)
def test_of_two_prices_the_higher_holds_until_the_user_decides(add, run, other):
    add("dear.csv", "series,size,price\nCL,040,100\n")
    assert "price the same items" in add("cheap.csv", other).err
    found = priced(pin="CL 040 30")
    assert found.choice.price == 100 and "The higher of two prices holds" in found.warnings[0]
    run("catalogue", "prefer", "cheap")
    assert priced(pin="CL 040 30").choice.price == 80


def test_a_plan_pays_the_higher_price_at_its_quantity(add):
    add("a.csv", "series,size,min_quantity,price\nCL,040,,100\nCL,040,5,50\n")
    add("b.csv", "series,size,price\nCL,040,80\n")
    job = {"load": {"torque": 25, "speed": 47}, "pin": "CL 040 30"}
    totals = [gearpick.plan({"axes": [{"name": "a", "scenario": job, "quantity": n}]}).total_cost for n in (2, 6)]
    assert totals == [2 * max(100, 80), 6 * max(50, 80)]


def test_currencies_are_never_mixed(add):
    add("aw.csv", table({1400: 42}))
    add("euro.csv", "series,size,price [EUR]\nCL,040,100\nCL,050,150\n")
    add("dollar.csv", "series,size,price [USD]\nAW,040,10\n")
    both, alone = priced(["CL", "AW"]), priced("AW")
    assert (both.choice.series, both.choice.price, both.choice.currency) == ("CL", 100, "EUR")
    assert "never mixed" in both.warnings[0] and "'dollar' (USD)" in both.warnings[0]
    assert (alone.choice.price, alone.choice.currency) == (10, "USD")


def test_a_report_holds_none_of_several_price_lists(add, run, tmp_path):
    add("a.csv", "series,size,price\nCL,040,100\n")
    add("b.csv", "series,size,price\nCL,050,150\n")
    (tmp_path / "job.yaml").write_text("load: {torque: 25, speed: 47}\nchoose: {series: [CL], minimise: cost}")
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    assert (tmp_path / "r.html").read_text(encoding="utf-8").count('"packed":null,"is_private":true') == 2
    assert run("report", "--verify", "r.html").code == 0


@pytest.mark.parametrize("decision", [(), ("--prefer", "new")])
def test_a_dash_in_one_edition_is_not_filled_from_another(add, decision):
    add("old.csv", table({1400: 42}))
    add("new.csv", table({1400: "-"}) + "AW,040,20,1400,30,70,55\n", *decision)
    assert audited()["choice"] is None and audited()["pinned"]["verdict"] == "unknown"


def test_a_jobs_own_table_that_rates_higher_than_the_library_is_warned_of(add):
    add("new.csv", table({1400: 20}))
    job = {"load": {"torque": 5, "speed": 47}, "catalogues": ["own.csv"]}
    answers = [gearpick.select(job | {"files": {"own.csv": table({1400: own})}}, "scan") for own in (42, 18)]
    assert [any("rates AW 040 i=30 higher" in text for text in one.warnings) for one in answers] == [True, False]


def test_an_edition_that_gets_another_code_is_said_not_to_displace_the_old_one(add):
    add("old.csv", table({1400: 42}), "--maker", "Müller")
    assert "the ratings of AW" in " ".join(add("new.csv", table({1400: 20}), "--maker", "Mueller").out.split())
    assert "still hold" not in add("other.csv", table({1400: 20}), "--maker", "Acme").out


HOUSE_RULE = "rules: [{id: house, check: load.torque * 2 <= unit.rated_torque, unit: Nm}]"


@pytest.mark.parametrize(
    ("name", "text", "options", "passes"),
    [
        ("new.csv", table({1400: 20}), (), False),
        ("new.csv", table({1400: 20}), ("--prefer", "new"), False),
        ("new.csv", table({1400: 20}), ("--prefer", "old"), True),
        ("house.yaml", HOUSE_RULE, (), False),
        ("other.csv", table({1400: 20}).replace("AW", "BW"), (), True),
    ],
)
def test_a_report_is_verified_against_the_library_as_it_is_now(add, run, tmp_path, name, text, options, passes):
    add("old.csv", table({1400: 42}))
    (tmp_path / "job.yaml").write_text("{load: {torque: 25, speed: 47}, choose: {series: AW}}")
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    add(name, text, *options)
    done = run("report", "--verify", "r.html", "--json")
    assert (json.loads(done.out)["still_passes"], done.code) == (passes, 0 if passes else 1)
