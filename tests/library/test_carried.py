"""A document that carries entries of a library."""

import json
import shutil
from pathlib import Path

import pytest

import gearpick
from gearpick.inputs.embedded import packed
from gearpick.library.entries import carried

TABLE = "series,size,ratio,n1,M2,Rd [%],Rs [%]\nAW,040,30,1400,{},70,55\n"
MOTORS = "name,power,speed,frame\n{},0.25,1400,71B5\n"
PRICES = "series,size,price [EUR]\nAW,040,{}\n"
RULE = "rules:\n  - {{id: house, check: load.torque * {} <= unit.rated_torque}}\n"
JOB = {"load": {"torque": 25, "speed": 47}, "choose": {"series": "AW"}}


def answer(files, **keys):
    document = JOB | keys | {"files": {name: packed(content) for name, content in files.items()}}
    return gearpick.select(document, "scan")


def rating(found):
    checks = (found.choice or found.nearest[0]).checks
    return next(check.limit for check in checks if check.rule == "rated-torque")


@pytest.fixture
def saved(add, library):
    """What a project carries from a computer with these files. The library is then empty again."""

    def saved(**files):
        for name, text in files.items():
            assert add(name + (".yaml" if "rules:" in text else ".csv"), text).code == 0
        found = carried()
        shutil.rmtree(library)
        return found

    return saved


def test_an_empty_library_gives_the_same_answer(saved):
    files = saved(acme=TABLE.format(42), mine=MOTORS.format("M2"), trade=PRICES.format(95), house=RULE.format(1.5))
    names = ["catalogue/acme.yaml", "motors/mine.yaml", "prices/trade.csv", "rules/house.yaml"]
    assert list(files) == [f"library:{name}" for name in names]
    keys = {"motor": {"from": "mine"}, "catalogues": ["acme"]}
    for found in (answer(files, **keys), gearpick.select(JOB | keys, "scan", files=files)):
        assert (found.choice.motor, found.choice.price, rating(found)) == ("M2", 95, 42)
        assert next(check.demand for check in found.choice.checks if check.rule == "house") == 25 * 1.5
        assert found.library == tuple(files)


def test_the_axes_of_a_machine_have_them_also_in_files_of_their_own(saved):
    files = saved(acme=TABLE.format(42), trade=PRICES.format(95))
    Path("belt.yaml").write_text(json.dumps(JOB))
    axes = [{"name": "a", "scenario": JOB}, {"name": "b", "scenario": "belt.yaml", "quantity": 2}]
    Path("line.yaml").write_text(
        json.dumps({"axes": axes, "files": {name: packed(one) for name, one in files.items()}})
    )
    assert gearpick.plan("line.yaml").total_cost == 3 * 95


@pytest.mark.parametrize("name", ["acme", "other"])
def test_what_equals_a_local_entry_counts_once_under_either_name(saved, add, name):
    files = saved(acme=TABLE.format(42), mine=MOTORS.format("M2"))
    add("acme.csv", TABLE.format(42), "--name", name)
    add("mine.csv", MOTORS.format("M2"), "--name", name + "-motors")
    found = answer(files, motor={"from": "mine"})
    assert found.warnings == () and found.choice.motor == "M2"
    assert found.library == (f"library:catalogue/{name}.yaml", f"library:motors/{name}-motors.yaml")


@pytest.mark.parametrize(("theirs", "ours"), [(42, 30), (30, 42)])
def test_another_edition_is_a_rival_and_stays_one_when_saved_again(saved, add, library, theirs, ours):
    files = saved(acme=TABLE.format(theirs), trade=PRICES.format(theirs))
    add("acme.csv", TABLE.format(ours))
    add("trade.csv", PRICES.format(ours))
    here, again = answer(files), carried(files)
    assert carried(again) == again
    shutil.rmtree(library)
    for found in (here, answer(again), answer(again, prices="trade")):
        assert (rating(found), found.choice.price) == (30, 42)
        assert sum("that the project carries" in text for text in found.warnings) == 2


def test_a_decision_travels_but_sets_no_local_entry_aside(add, library):
    add("derated.csv", TABLE.format(30))
    add("acme.csv", TABLE.format(42), "--prefer", "new")
    files = carried()
    shutil.rmtree(library)
    assert (rating(answer(files)), answer(files).warnings) == (42, ())
    add("derated.csv", TABLE.format(30))
    assert rating(answer(files)) == 30 and "that the project carries" in answer(files).warnings[0]


def test_the_projects_own_list_of_motors_serves_with_a_warning(saved, add):
    files = saved(acme=TABLE.format(42), mine=MOTORS.format("Theirs"))
    add("mine.csv", MOTORS.format("Ours"))
    found = answer(files, motor={"from": "mine"})
    assert found.choice.motor == "Theirs" and "your library has another list" in found.warnings[0]


@pytest.mark.parametrize("name", ["house", "a", "z"])
@pytest.mark.parametrize(("theirs", "ours", "passes"), [(1, 2, False), (2, 1, False), (1.2, 1.5, True)])
def test_the_stricter_house_rule_holds_whoever_has_it(saved, add, name, theirs, ours, passes):
    files = saved(acme=TABLE.format(42), house=RULE.format(theirs))
    add(f"{name}.yaml", RULE.format(ours))
    assert bool(answer(files).choice) == passes == (25 * max(theirs, ours) <= 42)


def test_a_carried_file_cannot_switch_a_local_rule_off(saved, add):
    files = saved(acme=TABLE.format(42)) | {"library:rules/z.yaml": b"disable: [house]\n"}
    add("house.yaml", RULE.format(2))
    assert answer(files).choice is None


def test_two_editions_of_a_method_do_not_stop_the_document(add, library):
    method = "method: mine\nextends: transtecno\n"
    add("mine.yaml", method + RULE.format(1))
    add("acme.csv", TABLE.format(42), "--method", "mine")
    files = carried()
    assert add("mine.yaml", method + RULE.format(2), "--replace").code == 0
    found = answer(files)
    assert found.choice is None and "'mine' that the project carries cannot be used here" in found.warnings[0]


def test_a_report_of_it_verifies_and_holds_no_price_list(saved, add, run):
    files = saved(acme=TABLE.format(30), trade=PRICES.format(95))
    add("acme.csv", TABLE.format(42))
    Path("job.yaml").write_text(json.dumps(JOB | {"files": {name: packed(one) for name, one in files.items()}}))
    assert run("report", "job.yaml", "-o", "r.html").code == 0
    done = run("report", "--verify", "r.html")
    assert done.code == 0 and "The price list library:prices/trade.csv was not found" in done.out
