"""A report that a release wrote is worked out again, and any change to it or to its files is found."""

import json
import re
import shutil

import pytest
from running import FIRST, STORED, command

BUILT_IN = re.compile(r"The built-in file \S+ has changed\.")
"""The package's data files may be reworded or moved. Nothing else may differ."""
EDITED = "The report itself has been edited since it was made."
REVISED = ("input-speed", "starting-torque", "thermal-power", "stated-keys", "run-up")
"""The checks that 79c4d3f added or gave another limit, so that a report of a6f11fb rightly names them."""
RECORD = re.compile(r'(?<=">)\{"format":[^<]*(?=</script>)')

# Each drive's choice, its price, and the two sides of some checks, from the stored inputs. CL 040 i=30 is rated 48 Nm,
# and load class B for 8 h has a service factor of 1.3.
CL = "CL 040 U 30 63 B14 with 0.18 kW 4-pole"
MIXER = ("HW 50 i=30 with OM 250", 150 + 55, {"house-margin": (30 * 1.5, 85), "radial-load": (500, 2700)})
SIEVE = ("HW 40 i=30 with OM 120", 100 + 40, {"house-margin": (12 * 1.5, 40), "radial-load": (500, 1900)})
REPORTS = {
    "format_1/report.html": {"": (CL, 140 + 60, {"rated-torque": (20 * 1.3, 48), "house-margin": (20 * 1.2, 48)})},
    "format_1/machine-report.html": {
        "heavy: ": (CL, 140 + 60, {"rated-torque": (24, 48)}),
        "light: ": (CL, 140 + 60, {"rated-torque": (12, 48)}),
    },
    "stored_79c4d3f/drive-report.html": {"": MIXER},
    "stored_79c4d3f/library-report.html": {"": MIXER},
    "stored_79c4d3f/machine-report.html": {"Mixer: ": MIXER, "Sieve: ": SIEVE},
}
TOTALS = {
    "format_1/machine-report.html": 3 * (140 + 60) + 2 * 100,
    "stored_79c4d3f/machine-report.html": 2 * (150 + 55) - 150 + (100 + 40) + 4 * 10,  # one HW 50 is in stock
}


@pytest.fixture
def filed(tmp_path, monkeypatch):
    """Copies, which a test may change."""
    for folder in (FIRST, STORED):
        shutil.copytree(folder, tmp_path / folder.name)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def verified(name, path=None):
    """Its answer, with only those changes that are not expected of every report of its release."""
    with pytest.MonkeyPatch.context() as patch:
        if "library" in name:
            patch.setenv("GEARPICK_HOME", f"{STORED.name}/library")
        done = command("report", "--verify", path or name, "--json")
    assert done.out, done.err
    answer = json.loads(done.out)
    assert (done.code, answer["unchanged"]) == ((1, False) if answer["changes"] else (0, True))
    changes = [one for one in answer["changes"] if not BUILT_IN.fullmatch(one)]
    if name.startswith(FIRST.name):
        revised = re.compile(rf"(\w+: )?({'|'.join(REVISED)}) was .*, and is now pass\b.*")
        changes = [one for one in changes if not revised.fullmatch(one)]
    return answer | {"changes": changes, "built_in": list(filter(BUILT_IN.fullmatch, answer["changes"]))}


def replace_in(path, old, new):
    text = path.read_bytes().decode()
    assert old in text
    path.write_bytes(text.replace(old, new).encode())


def edit_record(path, edit):
    text = RECORD.search(path.read_bytes().decode())[0]
    edit(record := json.loads(text))
    replace_in(path, text, json.dumps(record))


@pytest.mark.parametrize("name", REPORTS)
def test_it_verifies_where_it_was_filed(name, filed):
    answer = verified(name)
    assert answer["changes"] == [] and answer["answer_stands"] == name.startswith(STORED.name)
    assert [one for one in answer["remarks"] if not one.startswith("It was made by gearpick")] == []


@pytest.mark.parametrize("name", REPORTS)
def test_it_verifies_alone_from_its_own_copies(name, filed):
    (filed / "sent").mkdir()
    answer = verified(name.replace("library", "alone"), shutil.copy(name, filed / "sent"))
    assert answer["changes"] == [] and answer["answer_stands"] == name.startswith(STORED.name)
    assert any("the report's own copy was used" in one for one in answer["remarks"])


@pytest.mark.parametrize("name", REPORTS)
def test_the_recorded_choice_is_worked_out_again(name, filed):
    """With its figures falsified, `--verify` has to say what they are today."""

    def falsify(record):
        record["total"] = record["total"] and 1
        for axis, answer in record["answers"].items():
            choice, _, checks = REPORTS[name][axis and f"{axis}: "]
            assert answer["choice"] == choice
            answer["price"] = 1
            answer["checks"] |= {rule: ["fail", 2, 1] for rule in checks}

    edit_record(filed / name, falsify)
    wanted = {EDITED, *([f"The total was 1.0, and is now {TOTALS[name]:.1f}."] if name in TOTALS else [])}
    for axis, (_, price, checks) in REPORTS[name].items():
        wanted.add(f"{axis}Its price was 1.00, and is now {price:.2f}.")
        for rule, (demand, limit) in checks.items():
            wanted.add(f"{axis}{rule} was fail (2 against 1), and is now pass ({demand:g} against {limit:g}).")
    answer = verified(name)
    assert set(answer["changes"]) == wanted and not answer["answer_stands"]


@pytest.mark.parametrize("name", ["format_1/report.html", "stored_79c4d3f/drive-report.html"])
def test_an_edit_to_its_page_is_found(name, filed):
    replace_in(filed / name, "Prepared, date", "Approved, date")
    assert verified(name)["changes"] == [EDITED]


def test_a_change_to_the_built_in_data_is_found(filed):
    name, changed = "stored_79c4d3f/drive-report.html", "catalogue/data/transtecno-cl.yaml"
    edit_record(filed / name, lambda record: record["built_in"].update({changed: "0" * 64}))
    assert f"The built-in file {changed} has changed." in verified(name)["built_in"]


@pytest.mark.parametrize(
    ("name", "edit", "wanted"),
    [
        (
            "format_1/report.html",
            ("format_1/rules.yaml", "1.2", "1.5"),
            ["rules.yaml has changed.", "house-margin was pass (24 against 48), and is now pass (30 against 48)."],
        ),
        (
            "format_1/machine-report.html",
            ("format_1/prices.csv", "140", "141"),
            ["prices.csv has changed.", "The total was 800.0, and is now 803.0."],
        ),
        (
            "stored_79c4d3f/drive-report.html",
            ("stored_79c4d3f/given/house.yaml", "1.5", "1.2"),  # 30 × 1.2 is within the 40 Nm of size 40
            ["house.yaml has changed.", "The choice was HW 50 i=30 with OM 250, and is now HW 40 i=30 with OM 250."],
        ),
        (
            "stored_79c4d3f/library-report.html",
            ("stored_79c4d3f/library/prices/trade.csv", "150", "160"),
            ["library:prices/trade.csv has changed.", "Its price was 205.00, and is now 215.00."],
        ),
    ],
)
def test_a_changed_input_is_found(name, edit, wanted, filed):
    replace_in(filed / edit[0], *edit[1:])
    assert verified(name)["changes"] == wanted
