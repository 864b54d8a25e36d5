"""`replace` rates a unit as `audit` does, and names a choice."""

import json

import pytest
from fastapi.testclient import TestClient

from asking import candidate, check
from gearpick.web import app

CL_040 = "CL 040 U 30 63 B14"
PRINTED = 48
"""Nm, of CL 040 i=30 at 1400 rpm; CL 030 i=30 has 22."""


def replaced(run, *arguments):
    done = run("replace", *arguments, "--json")
    return json.loads(done.out) | {"code": done.code}


def labels(answer):
    return [one["label"] for one in answer["replacements"]]


def table(folder, *rows):
    (folder / "own.csv").write_text("\n".join(["series,size,i,n1,M2", *rows]))
    return folder / "own.csv"


@pytest.mark.parametrize(("speed", "rating"), [(1400, PRINTED), (900, PRINTED), (1750, PRINTED * 1400 / 1750)])
def test_replace_and_audit_give_one_rating(run, speed, rating):
    """Above the printed speed the rated power holds."""
    audited = candidate("CL 040 30", {"load": {"torque": 20, "speed": speed / 30}, "motor": {"speed": speed}})
    assert audited["verdict"] == "pass"
    assert check(audited, "rated-torque")["limit"] == pytest.approx(rating)
    assert replaced(run, CL_040, "--input-speed", speed)["original"]["rated_torque"] == pytest.approx(rating)


def test_a_house_rule_derates_the_old_unit_and_its_replacements(run, tmp_path):
    rules = tmp_path / "house.yaml"
    rules.write_text("values:\n  unit.rated_torque: printed.rated_torque * (0.4 if unit.size == '040' else 1)\n")
    job = {"load": {"torque": 10, "speed": 47}, "motor": {"speed": 1400}, "rules": [str(rules)]}
    assert check(candidate("CL 040 30", job), "rated-torque")["limit"] == pytest.approx(0.4 * PRINTED)
    assert replaced(run, CL_040, "--rules", rules)["original"]["rated_torque"] == pytest.approx(0.4 * PRINTED)
    assert "CL 040 i=30" in labels(replaced(run, "CL 030 U 30"))
    assert "CL 040 i=30" not in labels(replaced(run, "CL 030 U 30", "--rules", rules))


def test_a_unit_whose_input_speed_is_referred_is_not_offered(run):
    job = {"load": {"torque": 5, "speed": 2800 / 30}, "motor": {"speed": 2800}}
    assert check(candidate("CL 040 30", job), "input-speed")["status"] == "refer"
    answer = replaced(run, "CL 030 U 30", "--input-speed", 2800)
    assert answer["replacements"] and all(one["series"] != "CL" for one in answer["replacements"])
    own, left_out = answer["warnings"]
    assert "CL 030 i=30 is itself not cleared for 2800 rpm" in own and "CL 040 i=30" in left_out


def test_the_old_unit_s_kind_comes_before_a_smaller_unit(run, tmp_path):
    answer = replaced(run, "CL 030 U 30", "--catalogue", table(tmp_path, "AW,30,30,1400,23"))
    assert labels(answer)[:2] == ["CL 040 i=30", "AW 30 i=30"]
    assert answer["choice"] == answer["replacements"][0] and not answer["choice"]["typical"]
    assert not any(one["typical"] for one in answer["replacements"])


def test_with_no_maker_s_unit_the_choice_is_a_typical_one_of_its_kind(run, tmp_path):
    (tmp_path / "own.csv").write_text("series,size,i,n1,M2,worm\nAW,130,30,1400,1150,yes")
    arguments = ("AW 130 30", "--catalogue", tmp_path / "own.csv", "--tolerance", "0%")
    answer = replaced(run, *arguments)
    assert (answer["replacements"], answer["code"]) == ([], 1)
    # Of the typical worms, size 130 has at most 910 Nm and size 150 at most 1230.
    choice = answer["choice"]
    assert (choice["series"], choice["size"], choice["typical"]) == ("TYP-WORM", "150", True)
    assert 1150 <= choice["rated_torque"] <= 1230
    printed = run("replace", *arguments).out
    assert "Typical worm, size 150, i=30" in printed and "nobody's product" in printed


def test_there_is_no_choice_where_not_even_a_typical_unit_has_the_ratings(run, tmp_path):
    answer = replaced(run, "AW 9 30", "--catalogue", table(tmp_path, "AW,9,30,1400,9000000"))
    assert (answer["replacements"], answer["choice"], answer["code"]) == ([], None, 1)


def test_the_page_names_the_typical_unit_and_no_command():
    job = {"scenario": {"catalogues": ["own.csv"]}, "code": "AW 9 30"}
    files = {"own.csv": "series,size,i,n1,M2\nAW,9,30,1400,5000"}
    with TestClient(app.create_app(), base_url="http://127.0.0.1") as client:
        html = client.post("/view/replace", json=job | {"files": files}).json()["html"]
    assert "Typical " in html and "nobody&#39;s product" in html and "catalogue add" not in html
