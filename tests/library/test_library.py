"""The user's library."""

import datetime
import json
from pathlib import Path

import pytest

import gearpick
from driving import let_in, serving

TABLE = "series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,42,70,55\n"
JOB = ["select", "--torque", "25", "--speed", "47", "--engine", "scan", "--json"]
RULE = "rules:\n  - {id: house, check: load.torque * 3 <= unit.rated_torque}\n"


def test_a_catalogue_is_found_by_every_scenario_until_it_is_removed(add, run):
    assert add("acme.csv", TABLE).code == 0
    answer = json.loads(run(*JOB, "--set", "choose.series=AW").out)
    assert (answer["best"]["series"], answer["library"]) == ("AW", ["library:catalogue/acme.yaml"])
    assert json.loads(run(*JOB, "--set", "choose.series=CL").out)["library"] == []
    assert "From your library" in run(*JOB[:-1]).out and "acme (catalogue)" in run("catalogue", "list").out
    assert run(*JOB, "--set", "choose.series=AW", "--no-library").code == 2
    assert run("catalogue", "remove", "acme").code == 0
    assert run(*JOB, "--set", "choose.series=AW").code == 2
    assert run("catalogue", "remove", "acme").code == 2


def test_motors_prices_and_rules(add, run):
    add("mine.csv", "name,power,speed,frame\nM2,0.25,1400,71B5\n")
    add("list.csv", "series,size,price\nCL,040,95\n")
    best = json.loads(run(*JOB, "--set", "motor.from=mine", "--set", "choose.minimise=cost").out)["best"]
    assert (best["motor"], best["size"], best["price"]) == ("M2", "040", 95)
    add("house.yaml", RULE)
    answer = json.loads(run(*JOB, "--set", "motor.from=mine", "--set", "choose.series=CL").out)
    assert answer["best"] is None and len(answer["library"]) == 3


def test_uploads_alone_never_see_it(add):
    add("house.yaml", RULE)
    assert gearpick.select({"load": {"torque": 25, "speed": 47}}, "scan", files={}).best.size == "040"
    with pytest.raises(gearpick.InputError, match="no file of this name"):
        gearpick.select({"load": {"torque": 25, "speed": 47}, "rules": ["library:rules/house.yaml"]}, files={})


def test_nothing_that_would_stop_every_scenario_gets_in_and_nothing_is_replaced_unasked(add, library):
    assert add("bad.yaml", "rules:\n  - {id: a, check: nonsense < 1}").code == 2
    assert add("odd.csv", TABLE.replace("Rs [%]", "method").replace("55", "nobody")).code == 2
    assert add("acme.csv", TABLE, "--name", "../up").code == 2
    assert list(library.glob("*/*")) == []
    assert [add("acme.csv", text).code for text in (TABLE, TABLE, TABLE.replace("42", "43"))] == [0, 0, 2]
    assert add("acme.csv", TABLE.replace("42", "43"), "--replace").code == 0
    assert [path.name for path in library.glob("catalogue/*")] == ["acme.yaml"]


def test_a_report_names_what_it_took_and_verifies_when_the_library_has_changed(add, run):
    add("acme.csv", TABLE)
    Path("job.yaml").write_text("load: {torque: 25, speed: 47}\nchoose: {series: [AW]}")
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    assert "library:catalogue/acme.yaml" in Path("r.html").read_text(encoding="utf-8")
    run("catalogue", "remove", "AW")
    done = run("report", "--verify", "r.html")
    assert done.code == 0 and "own copy" in done.out
    add("house.yaml", RULE)
    assert "no longer passes" in run("report", "--verify", "r.html").out


def test_a_file_that_another_needs_is_not_removed(add, run):
    add("mine.yaml", "method: mine\nextends: transtecno\n" + RULE)
    assert add("acme.csv", TABLE, "--method", "mine").code == 0
    refused = run("catalogue", "remove", "mine")
    assert refused.code == 2 and "remove that first" in refused.err
    assert [run("catalogue", "remove", name).code for name in ("acme", "mine")] == [0, 0]


@pytest.mark.parametrize(
    "stray", ["acme.yaml~", "acme.yaml.bak", "desktop.ini", "Thumbs.db", "~$acme.xlsx", "old/x.yaml"]
)
def test_a_stray_file_changes_no_answer(add, run, library, stray):
    add("acme.csv", TABLE)
    kept = library / "catalogue" / "acme.yaml"
    (path := kept.parent / stray).parent.mkdir(exist_ok=True)
    path.write_text(kept.read_text().replace("42", "420") if "yaml" in stray else "[.ShellClassInfo]")
    checks = json.loads(run(*JOB, "--set", "choose.series=AW").out)["best"]["checks"]
    assert next(check["limit"] for check in checks if check["rule"] == "rated-torque") == 42
    assert run("catalogue", "list").code == 0 and add("other.csv", TABLE.replace("AW", "BW")).code == 0


def test_the_real_server_replaces_an_entry_that_it_has_read(library):
    job = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "AW"}}
    with serving() as server:
        client = let_in(server)
        for rating, passes in (("42", True), ("20", False)):
            table = {"files": {"a.csv": TABLE.replace("42", rating)}, "name": "acme", "replace": True}
            assert client.post("view/supplier/keep", json=table).status_code == 200
            assert bool(client.post("api/select", json=job).json()["choice"]) == passes


def listing(run):
    return json.loads(run("catalogue", "list", "--json").out)


def test_an_entry_says_whose_it_is_and_what_it_holds(add, run):
    table = TABLE + "AW,050,20,1400,80,76,58\n"
    assert add("acme.csv", table, "--name", "MT 2027", "--maker", "Acme GmbH", "--edition", "spring 2027").code == 0
    add("trade.csv", "series,size,price [EUR]\nAW,040,95\nAW,050,1200.5\n", "--maker", "Dealer")
    gears, prices = listing(run)["library"]
    assert gears | {"path": Path(gears["path"]).name} == {
        "name": "MT 2027",
        "kind": "catalogue",
        "path": "MT 2027.yaml",
        "maker": "Acme GmbH",
        "series": ["AW"],
        "edition": "spring 2027",
        "added": datetime.date.today().isoformat(),
        "corrected": None,
        "source": "acme.csv",
        "count": 2,
        "ranges": [
            {"of": "rated_torque", "least": 42, "most": 80, "unit": "Nm"},
            {"of": "ratio", "least": 20, "most": 30, "unit": None},
        ],
        "fault": None,
    }
    assert (prices["maker"], prices["series"], prices["count"]) == ("Dealer", ["AW"], 2)
    text = run("catalogue", "list").out
    assert "MT 2027 (catalogue): 2 units of AW, 42 to 80 Nm, i=20 to 30" in text
    assert "by Acme GmbH, edition spring 2027, from acme.csv, added 20" in text
    assert "2 prices for AW, 95.00 to 1,200.50 EUR" in text
    assert json.loads(run(*JOB, "--set", "choose.series=AW").out)["choice"]["maker"] == "Acme GmbH"


@pytest.mark.parametrize("options", [("--name", "NUL"), ("--name", "a/b"), ("--maker", "?"), ("--edition", "x" * 61)])
def test_a_bad_name_maker_or_edition_is_named(add, options):
    done = add("acme.csv", TABLE, *options)
    assert done.code == 2 and options[0] in done.err and "Allowed" in done.err


def test_kinds_do_not_compete_for_a_name(add, run):
    add("AW.csv", TABLE)
    assert add("AW.csv", "series,size,price\nAW,040,95\n", "--replace").code == 0
    assert add("AW.csv", "name,power,speed,frame\nM2,0.25,1400,71B5\n").code == 0
    named = [word for key in ("choose.series", "prices", "motor.from", "catalogues") for word in ("--set", f"{key}=AW")]
    choice = json.loads(run(*JOB, *named).out)["choice"]
    assert (choice["series"], choice["price"], choice["motor"]) == ("AW", 95, "M2")
    unclear = run("catalogue", "remove", "AW")
    assert unclear.code == 2 and "'prices/AW'" in unclear.err
    assert run("catalogue", "remove", "prices/AW").code == 0
    assert [one["kind"] for one in listing(run)["library"]] == ["catalogue", "motors"]


def test_what_is_replaced_or_removed_comes_back_with_all_that_was_known_of_it(add, run):
    def held():
        return [(one["edition"], one["ranges"][0]["most"]) for one in listing(run)["library"]]

    for edition, rating in (("first", "42"), ("second", "30"), ("third", "20")):
        add("acme.csv", TABLE.replace("42", rating), "--edition", edition, "--replace")
    assert run("catalogue", "restore", "acme").code == 0 and held() == [("second", 30)]
    earlier = {one["edition"]: one["number"] for one in listing(run)["earlier"]}
    assert list(earlier) == ["third", "first"]
    assert run("catalogue", "restore", "acme", "--number", earlier["first"]).code == 0 and held() == [("first", 42)]
    assert run("catalogue", "remove", "acme").code == 0 and held() == []
    assert run("catalogue", "restore", "acme").code == 0 and held() == [("first", 42)]
    assert [run("catalogue", "restore", *words).code for words in (["other"], ["acme", "--number", "99"])] == [2, 2]


def test_a_table_with_no_series_is_its_makers_and_two_makers_codes_stay_apart(add, run):
    bare = TABLE.replace("series,", "").replace("AW,", "")
    add("pasted-1.txt", bare, "--name", "a", "--maker", "Acme")
    add("pasted-1.txt", bare.replace("42", "20"), "--name", "Bravo")
    add("c.csv", TABLE, "--maker", "Carl")
    add("d.csv", TABLE.replace("42", "20"), "--maker", "Dora Drives")
    add("e.csv", TABLE.replace("040", "050"), "--maker", "CARL GmbH")
    held = listing(run)
    codes = {one["name"]: one["series"] for one in held["library"]}
    assert codes == {"a": ["Acme"], "Bravo": ["Bravo"], "c": ["AW"], "d": ["Dora-Drives-AW"], "e": ["AW"]}
    assert held["rivals"] == []
    assert json.loads(run(*JOB, "--torque", "10", "--set", "pin=Dora-Drives-AW 040 30").out)["choice"]["size"] == "040"


@pytest.mark.parametrize("code", ["CM", "CL"])
def test_a_built_in_code_is_laid_over_aloud_until_the_maker_is_given(add, run, code):
    said = " ".join(add("own.csv", TABLE.replace("AW", code)).out.split())
    assert f"{code} is a built-in series of Transtecno" in said and "by its method transtecno-" in said
    assert ("searched only when" in "".join(json.loads(run(*JOB).out)["warnings"])) == (code == "CM")
    assert run("catalogue", "correct", "own", "--maker", "Acme").code == 0
    assert add("new.csv", TABLE.replace("AW", code), "--maker", "Bravo").code == 0
    series = {one["code"]: (one["maker"], one["method"]) for one in listing(run)["series"]}
    assert [series[f"{maker}-{code}"] for maker in ("Acme", "Bravo")] == [
        ("Acme", "transtecno"),
        ("Bravo", "transtecno"),
    ]
    assert series[code][0] == "Transtecno"
    assert json.loads(run(*JOB).out)["library"] == ["library:catalogue/new.yaml", "library:catalogue/own.yaml"]
