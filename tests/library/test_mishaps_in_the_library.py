"""Corrupt files, a kill in the middle of a change, and two changes at once."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

TABLE = "series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,{},70,55\n"
JOB = ["select", "--torque", "25", "--speed", "47", "--engine", "scan", "--set", "choose.series=AW"]
COMMAND = [sys.executable, "-m", "gearpick", "catalogue"]
DAMAGE = [b"", b"\x00\xff\x00\x01" * 50, b"rules: [\n", b"PK\x03\x04 cut short"]


@pytest.mark.parametrize("content", DAMAGE)
@pytest.mark.parametrize("kind", ["catalogue", "rules", "prices"])
def test_a_corrupt_file_costs_only_itself_and_is_named_with_its_remedy(add, run, library, kind, content):
    add("acme.csv", TABLE.format(42))
    (library / kind).mkdir(exist_ok=True)
    (library / kind / "bad one.yaml").write_bytes(content)
    remedy = f'`gearpick catalogue remove "{kind}/bad one"`'
    answer = json.loads(run(*JOB, "--json").out)
    assert answer["choice"]["size"] == "040" and remedy in answer["warnings"][0]
    assert str(library / kind / "bad one.yaml") in answer["warnings"][0]
    for done in (run("catalogue", "list"), add("other.csv", TABLE.format(9).replace("AW", "BW"))):
        assert done.code == 0 and remedy in done.err
    assert run("catalogue", "remove", f"{kind}/bad one").code == 0
    assert json.loads(run(*JOB, "--json").out)["warnings"] == []


@pytest.mark.parametrize(
    "words",
    [
        ["select", "job.yaml"],
        ["audit", "job.yaml", "AW 040 30"],
        ["whatif", "job.yaml", "--set", "load.torque=26"],
        ["sweep", "job.yaml", "--vary", "load.torque=20,25"],
        ["batch", "drives.csv", "--base", "job.yaml"],
        ["plan", "line.yaml"],
        ["enquiry", "job.yaml", "-o", "enquiry.html"],
        ["replace", "AW 040 30"],
        ["catalogue", "show", "AW"],
        ["rules", "list"],
    ],
    ids=lambda words: words[0],
)
def test_a_house_rule_that_is_skipped_heads_every_answer(add, run, library, words):
    add("acme.csv", TABLE.format(42))
    add("trade.csv", "series,size,price\nAW,040,95\n")
    add("house.yaml", "rules:\n  - {id: house, check: load.torque * 3 <= unit.rated_torque}\n")
    (library / "rules" / "house.yaml").write_text("rules:\n  - {id: house, check: load.tor")
    Path("job.yaml").write_text("load: {torque: 25, speed: 47}\nchoose: {series: [AW]}")
    Path("line.yaml").write_text("axes: [{name: a, scenario: job.yaml}]")
    Path("drives.csv").write_text("name,torque,speed\na,25,47\n")
    done = run(*words)
    assert done.code != 2
    assert done.err.startswith("warning: 'house' in your library cannot be used, so its rules are NOT checked")


def test_the_api_says_so_too_of_replacements(client, library):
    (library / "rules").mkdir(parents=True)
    (library / "rules" / "house.yaml").write_text("rules: [")
    assert "NOT checked" in client.post("/api/replace", json={"code": "CL 040 30"}).json()["warnings"][0]


def test_a_corrupt_catalogue_leaves_the_house_rules_that_name_it_and_explains_a_missing_series(add, run, library):
    add("acme.csv", TABLE.format(42))
    add("house.yaml", "series: [AW, CL]\nrules:\n  - {id: house, check: load.torque * 99 <= unit.rated_torque}\n")
    (library / "catalogue" / "acme.yaml").write_text("series: [")
    assert json.loads(run(*JOB[:-1], "choose.series=CL", "--json").out)["choice"] is None
    done = run(*JOB)
    assert done.code == 2 and "'acme' in your library cannot be used" in done.err
    assert add("acme.csv", TABLE.format(42), "--replace").code == 0


def test_strays_are_named_in_the_list(add, run, library):
    add("acme.csv", TABLE.format(42))
    (library / "catalogue" / "old").mkdir()
    assert (
        f"move or delete them, or add one with `gearpick catalogue add FILE`\n  {library / 'catalogue' / 'old'}"
        in run("catalogue", "list").out
    )


KILLING = """
import os, sys
from gearpick.cli import main
steps = iter(range(int(sys.argv.pop(1)), -1, -1))
sys.addaudithook(lambda event, _: event in ("os.rename", "os.remove") and not next(steps) and os._exit(9))
main()
"""
"""Ends the process, with no cleaning up, just before its Nth rename or deletion."""


def state(run):
    held = json.loads(run("catalogue", "list", "--json").out)
    entries = [(one["name"], one["edition"], one["ranges"][0]["most"]) for one in held["library"]]
    return entries, [one["holds"] for one in held["rivals"]], [one["edition"] for one in held["earlier"]]


def test_a_kill_at_any_step_leaves_everything_old_or_new(add, run, library, tmp_path):
    add("rival.csv", TABLE.format(30))
    add("acme.csv", TABLE.format(42), "--edition", "1", "--prefer", "old")
    old = [("acme", "1", 42), ("rival", None, 30)], ["rival"], []
    new = [("acme", "2", 50), ("rival", None, 30)], ["acme"], ["1"]
    Path("acme.csv").write_text(TABLE.format(50))
    shutil.copytree(library, tmp_path / "before")
    words = ["catalogue", "add", "acme.csv", "--replace", "--edition", "2", "--prefer", "new"]
    parts = []
    for step in range(20):
        shutil.rmtree(library)
        shutil.copytree(tmp_path / "before", library)
        done = subprocess.run(
            [sys.executable, "-B", "-c", KILLING, str(step), *words], capture_output=True, check=False
        )
        assert state(run) in ((old, new) if done.returncode else (new,))
        parts += library.rglob("*.part")
        assert run(*words).code == 0 and state(run) == new and list(library.rglob("*.part")) == []
        if not done.returncode:
            break
    assert parts and not done.returncode


def at_once(*commands):
    running = [
        subprocess.Popen([*COMMAND, *one], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) for one in commands
    ]
    return [one.wait(120) for one in running]


def test_two_adds_at_once(add, run, library):
    for rating in (30, 42):
        Path(f"{rating}.csv").write_text(TABLE.format(rating))
    both = [["add", f"{rating}.csv", "--name", "acme", "--edition", str(rating)] for rating in (30, 42)]
    codes = at_once(*both)
    kept = 30 if codes == [0, 2] else 42
    assert sorted(codes) == [0, 2] and state(run) == ([("acme", str(kept), kept)], [], [])
    shutil.rmtree(library)
    assert at_once(*([*one, "--replace"] for one in both)) == [0, 0]
    assert state(run) in (([("acme", "30", 30)], [], ["42"]), ([("acme", "42", 42)], [], ["30"]))


def test_a_change_waits_for_the_lock_and_then_says_so(add, library, monkeypatch):
    from filelock import FileLock

    from gearpick.library import store

    monkeypatch.setattr(store, "LONGEST_WAIT", 0.1)
    os.makedirs(library)
    with FileLock(library / ".library.lock"):
        done = add("acme.csv", TABLE.format(42))
    assert done.code == 2 and "another gearpick is changing the library" in done.err
