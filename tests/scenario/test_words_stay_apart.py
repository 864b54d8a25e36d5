"""No job's words appear in another's answer, in whatever order one process is asked."""

import json

from fastapi.testclient import TestClient

import gearpick
from asking import check
from gearpick.web.app import create_app

JOB = {"load": {"torque": 300, "speed": 40}}


def test_each_enquiry_has_its_own_spelling(run, tmp_path):
    for spelling in ("ii 2g t4", "II 2G T4", "Ii 2G t4"):
        (tmp_path / "job.yaml").write_text(json.dumps(JOB | {"require": {"atex": spelling}}))
        (drive,) = json.loads(run("enquiry", tmp_path / "job.yaml", "--json").out)["drives"]
        assert drive["sections"]["Duty"]["Explosive atmosphere"] == spelling


def test_the_server_keeps_no_words_of_an_earlier_request():
    with TestClient(create_app(), base_url="http://127.0.0.1") as client:
        for position in ("On A Wall", "on a wall"):
            job = {
                "load": {"torque": 10, "speed": 100},
                "mounting": {"position": position},
                "choose": {"series": "HTA"},
            }
            answer = client.post("/api/select", json={"scenario": job})
            assert position in answer.text and position.swapcase() not in answer.text


def test_a_word_is_spelt_as_where_it_comes_from():
    # Size 040 and a rule's '40' are one word to a comparison, and so are size 063 and frame 63.
    rules = b"""
values: {mine: "'063' if unit.size == '40' else 'other'"}
rules: [{id: house, check: false, advice: "{unit.size} {mine} {motor.frame}"}]
"""
    job = {
        "load": {"torque": 20, "speed": 47},
        "motor": {"power": 0.18, "speed": 1400, "frame": "63B5"},
        "rules": "r.yaml",
    }
    entry = gearpick.audit(job, "CL 040 30", files={"r.yaml": rules}).to_dict()["units"][0]
    assert (check(entry, "house")["note"], entry["motor_frame"]) == ("040 063 63", "63B5")


def test_each_row_of_a_batch_fills_its_order_code_with_its_own_word(tmp_path):
    (tmp_path / "own.yaml").write_text("""
series: [{code: AB, designation: "AB {size} {mark}", bare_designation: "AB {size} {mark}"}]
tables:
  - {for: {series: AB}, source: Invented, columns: [size, ratio, input_speed, rated_torque, efficiency],
     rows: [[50, 30, 1400, 200, 0.9]]}
""")
    (tmp_path / "rules.yaml").write_text("values: {order.mark: require.atex}\ndisable: [atex, ex-motor]")
    (tmp_path / "drives.csv").write_text("torque,speed,require.atex\n20,47,zone 21\n20,47,zone 22\n")
    base = {"catalogues": tmp_path / "own.yaml", "rules": tmp_path / "rules.yaml", "choose": {"series": "AB"}}
    rows = gearpick.batch(tmp_path / "drives.csv", base).rows
    assert [row.best.designation for row in rows] == ["AB 50 ZONE 21", "AB 50 ZONE 22"]
