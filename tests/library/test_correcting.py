"""Correcting an entry, and whom a corrected figure is credited to."""

import json
from pathlib import Path

import pytest

import gearpick

TABLE = "series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,42,70,55\nAW,040,20,1400,39,76,58\n"
JOB = {"load": {"torque": 12, "speed": 47}, "choose": {"series": "AW"}}


def credits(**keys):
    choice = gearpick.select(JOB | keys, "scan").choice
    return next(one.limit for one in choice.checks if one.rule == "rated-torque"), "\n".join(choice.notes)


def edit(run, name, old, new):
    assert run("catalogue", "export", name, "-o", "copy.txt").code == 0
    text = Path("copy.txt").read_text(encoding="utf-8")
    assert old in text
    Path("copy.txt").write_text(text.replace(old, new), encoding="utf-8")
    return run("catalogue", "correct", name, "copy.txt")


def test_a_cell_corrected_in_a_review_is_the_users_and_a_confirmed_one_the_suppliers(add):
    assert add("acme.csv", TABLE.replace("42", "4Z"), "--cell", "r2c5=42", "--cell", "r2c6=70").code == 0
    rating, notes = credits()
    assert rating == 42 and "rated_torque from your correction (" in notes and "acme.csv has '4Z')" in notes
    assert "efficiency from acme.csv" in notes


def test_an_edited_copy_keeps_what_is_known_and_decided(add, run):
    add("rival.csv", TABLE.replace("42", "20"))
    add("acme.csv", TABLE, "--maker", "Acme", "--edition", "2027", "--prefer", "new")
    assert edit(run, "acme", " 42,", " 41,").code == 0
    assert edit(run, "acme", "corrected: 41", "corrected: 40").code == 0
    rating, notes = credits()
    assert rating == 40 and "acme.csv has '42')" in notes
    entry = json.loads(run("catalogue", "list", "--json").out)["library"][0]
    assert (entry["maker"], entry["edition"], entry["source"]) == ("Acme", "2027", "acme.csv") and entry["corrected"]
    assert edit(run, "acme", "corrected: 40", "corrected: 42").code == 0
    assert credits()[0] == 42 and "correction" not in credits()[1]


def test_a_bad_edit_is_refused_by_its_line_and_changes_nothing(add, run):
    add("acme.csv", TABLE)
    done = edit(run, "acme", " 42,", " lots,")
    line = next(n for n, text in enumerate(Path("copy.txt").read_text().splitlines(), 1) if "lots" in text)
    assert done.code == 2 and f"copy.txt, line {line}" in done.err and credits()[0] == 42
    Path("prices.csv").write_text("series,size,price\nAW,040,95\n")
    assert run("catalogue", "correct", "acme", "prices.csv").code == 2 and credits()[0] == 42


def test_a_motors_correction_is_credited_too(add, run):
    add("acme.csv", TABLE)
    add("mine.csv", "name,power,speed,frame\nM2,0.25,14OO,71B5\n", "--cell", "r2c3=1400")
    assert edit(run, "mine", "0.25 kW", "0.18 kW").code == 0
    notes = credits(motor={"from": "mine"})[1]
    assert "your correction of its speed" in notes and "your correction of its power" in notes


@pytest.mark.parametrize("ending", ["\n", "\r\n"])
def test_a_catalogue_in_block_style_keeps_its_comments_when_it_gets_a_maker(add, library, ending):
    text = "# größer\nseries:\n  - code: CL  # ours\ntables:\n  - for: {series: CL, input_speed: 1400}\n"
    text += "    columns: [size, ratio, rated_torque, efficiency]\n    rows:\n      - ['040', 30, 42, 0.7]\n"
    assert add("own.yaml", text.replace("\n", ending), "--maker", "Müller: 1").code == 0
    kept = (library / "catalogue" / "own.yaml").read_text(encoding="utf-8")
    assert "# größer" in kept and "# ours" in kept
    assert gearpick.select(JOB | {"choose": {"series": "Müller-1-CL"}}, "scan").choice.maker == "Müller: 1"
