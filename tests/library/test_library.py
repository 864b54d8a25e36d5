"""The user's library."""

import json
import re
import subprocess
import sys
from pathlib import Path

import httpx
import pytest

import gearpick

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
    command = [sys.executable, "-m", "gearpick", "serve", "--port", "0", "--no-browser"]
    job = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "AW"}}
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = re.search(r"http://127\.0\.0\.1:\d+/", server.stdout.readline())[0]
            with httpx.Client(base_url=address, trust_env=False, timeout=60) as client:
                for rating, passes in (("42", True), ("20", False)):
                    table = {"files": {"a.csv": TABLE.replace("42", rating)}, "name": "acme", "replace": True}
                    assert client.post("view/supplier/keep", json=table).status_code == 200
                    assert bool(client.post("api/select", json=job).json()["choice"]) == passes
        finally:
            server.terminate()


@pytest.mark.parametrize("derated", ["2026-update", "z-update"])
def test_of_two_editions_the_lower_rating_holds_whatever_their_names(add, run, derated):
    add("old.csv", TABLE, "--name", "AW")
    add("new.csv", TABLE.replace("42", "20"), "--name", derated)
    answer = json.loads(run(*JOB, "--set", "choose.series=AW").out)
    rated = next(check for check in answer["nearest"][0]["checks"] if check["rule"] == "rated-torque")
    assert (answer["choice"], rated["limit"]) == (None, 20)
    assert [text for text in answer["warnings"] if derated in text and "The lower of two figures holds" in text]
    run("catalogue", "remove", derated)
    answer = json.loads(run(*JOB, "--set", "choose.series=AW").out)
    assert answer["choice"]["size"] == "040" and answer["warnings"] == []
