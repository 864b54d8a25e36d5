"""The user's library."""

import json
from pathlib import Path

import pytest

import gearpick

TABLE = "series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,42,70,55\n"
JOB = ["select", "--torque", "25", "--speed", "47", "--engine", "scan", "--json"]
RULE = "rules:\n  - {id: house, check: load.torque * 3 <= unit.rated_torque}\n"


@pytest.fixture
def add(run, library, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def add(name, text, *options):
        Path(name).write_text(text)
        done = run("catalogue", "add", name, *options)
        Path(name).unlink()
        return done

    return add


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
    assert not library.exists()
    assert [add("acme.csv", text).code for text in (TABLE, TABLE, TABLE.replace("42", "43"))] == [0, 0, 2]
    assert add("acme.csv", TABLE.replace("42", "43"), "--replace").code == 0
    assert [path.name for path in library.rglob("*.*")] == ["acme.yaml"]


def test_a_report_names_what_it_took_and_verifies_when_the_library_has_changed(add, run):
    add("acme.csv", TABLE)
    Path("job.yaml").write_text("load: {torque: 25, speed: 47}\nchoose: {series: [AW]}")
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    assert "library:catalogue/acme.yaml" in Path("r.html").read_text(encoding="utf-8")
    add("house.yaml", RULE)
    run("catalogue", "remove", "AW")
    done = run("report", "--verify", "r.html")
    assert done.code == 0 and "own copy" in done.out


def test_a_file_that_another_needs_is_not_removed(add, run):
    add("mine.yaml", "method: mine\nextends: transtecno\n" + RULE)
    assert add("acme.csv", TABLE, "--method", "mine").code == 0
    refused = run("catalogue", "remove", "mine")
    assert refused.code == 2 and "remove that first" in refused.err
    assert [run("catalogue", "remove", name).code for name in ("acme", "mine")] == [0, 0]
