"""What the five catalogues print on backstops, locking, marks, housings and oil."""

import pytest

import gearpick
from asking import candidate, check, expect

MOTOR = {"motor": {"speed": 1400}}
SMALL = {"load": {"torque": 10, "speed": 50}, **MOTOR}


@pytest.fixture
def rated(tmp_path):
    def job(series, size, ratio, torque, **more):
        head = "series,size,ratio,input_speed,rated_torque,efficiency\n"
        (path := tmp_path / "own.csv").write_text(f"{head}{series},{size},{ratio},1400,2000,0.45\n")
        load = {"torque": torque, "speed": 1400 / ratio}
        return {"load": load, "duty": {"service_factor": 1}, "catalogues": [str(path)], **MOTOR, **more}

    return job


def test_an_ordered_backstop_is_checked(rated):
    job = rated("Z", "80B", 20, 1200, order={"Z": {"backstop": "CW"}})
    expect(candidate("Z 80B 20", job), "backstop", "fail", 1200 * 1.03, 1086)
    expect(candidate("Z 80B 20", job, load={"torque": 900}), "backstop", "pass")
    expect(candidate("Z 80B 20", job, load={"torque": 900}, duty={"reversing": True}), "backstop", "fail")
    for word, status in (("static-reversible", "fail"), ("static-irreversible", "pass")):
        expect(candidate("Z 80B 20", job, require={"reversibility": word}), "reversibility-class", status)


@pytest.mark.parametrize(("diameter", "status"), [(32, "pass"), (35, "refer")])
def test_an_inferred_shaft_never_fails_a_unit(rated, diameter, status):
    entry = candidate("Z 80B 20", rated("Z", "80B", 20, 100), require={"output": "solid", "output_diameter": diameter})
    expect(entry, "output-type", "pass")
    expect(entry, "output-diameter", status)


def test_stm_has_its_own_limit_for_dynamic_irreversibility(rated):
    job = rated("RI", 70, 100, 100, require={"reversibility": "dynamic-irreversible"})  # Rd 0.45, within 0.5
    expect(candidate("RI 70 100", job), "reversibility-class", "pass")


def test_stm_names_the_mark_for_t5_and_a_limiter_holds_it_to_category_3(rated):
    assert "Gb-5 (IIC T5)" in str(candidate("UI 40 28", SMALL, require={"atex": "II 2G T5"}))
    job = rated("RI", 70, 28, 100, order={"RI": {"limiter": "LP"}})
    expect(candidate("RI 70 28", job, require={"atex": "II 2G T4"}), "atex", "fail")
    expect(candidate("RI 70 28", job, require={"atex": "II 3G T4"}), "atex", "pass")


def test_ratings_complete_cri(rated):
    job = rated("CRI", "40/85", 1120, 500, require={"backlash": 12})
    expect(candidate("CRI 40/85 1120", job), "backlash", "pass", 11, 12)


@pytest.mark.parametrize(("ratio", "status"), [(44.3, "refer"), (82.7, "pass"), (453, "pass")])  # Rs 62, 48 and 25 %
def test_cr_locks_as_its_worm_stage_does(rated, ratio, status):
    entry = candidate(f"CR 40 {ratio}", rated("CR", 40, ratio, 20), require={"self_locking": True})
    expect(entry, "self-locking", status)
    assert "inferred" in check(entry, "self-locking")["note"]


def test_food_grade_oil_is_ordered_where_it_is_offered():
    entry = candidate("UI 40 28", SMALL, require={"food_grade_oil": True})
    expect(entry, "food-grade-oil", "pass")
    assert "INOIL_Food" in str(entry)


@pytest.mark.parametrize(("inertia", "status"), [("0.0002 kg m2", "pass"), ("0.1 kg m2", "refer")])
def test_a_large_inertia_on_a_variator_refers(inertia, status):
    job = {
        "load": {"torque": 1, "speed": 1000, "inertia": inertia},
        "duty": {"application": "crusher rubber calenders"},
    }
    entry = gearpick.audit(job | {"choose": {"series": ["VM"]}}, "VM 71").to_dict()["units"][0]
    expect(entry, "inertia-class", status)
    assert "Dexron" in str(entry)


@pytest.mark.parametrize(
    ("unit", "has", "lacks"),
    [
        ("CL 040 30", "aluminium", "cast-iron"),
        ("MTA 22 10", "cast-iron", "aluminium"),
        ("HTA 22 10", "cast-iron", "aluminium"),
    ],
)
def test_housings(unit, has, lacks):
    expect(candidate(unit, SMALL, require={"housing": has}), "housing", "pass")
    expect(candidate(unit, SMALL, require={"housing": lacks}), "housing", "fail")
    expect(candidate(unit, SMALL, require={"stainless": True}), "stainless", "fail")


def test_nema_flanges_for_cl_are_on_request():
    entry = candidate("CL 040 30", {"load": {"torque": 25, "speed": 58}, "motor": {"frequency": 60}})
    expect(entry, "motor-fit", "refer")
    assert "on request" in check(entry, "motor-fit")["note"]


def test_hta_16_has_a_shaft_of_15_mm_and_no_word_on_the_breather():
    job = SMALL | {"mounting": {"position": "OS"}}
    expect(entry := candidate("HTA 16 10", job, require={"output_diameter": 15}), "output-diameter", "pass")
    assert "breather" not in str(entry) and "breather" in str(candidate("MTA 16 10", job))
