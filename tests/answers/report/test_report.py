"""The calculation report, and working it out again."""

import hashlib
import json
import re
import shutil
from html.parser import HTMLParser
from pathlib import Path

import pytest

import gearpick
from gearpick.answers.report import record
from gearpick.render.html.report import report_html

EXAMPLES = Path(__file__).parents[3] / "scenarios"
MARKUP = "</script><img src=x onerror=alert(1)><!--record--> $\\frac$ & \"'"
STEADY = {"load": {"torque": 25, "speed": 47}, "choose": {"series": ["CL"]}}


class Page(HTMLParser):
    """A report's elements, and the text that a reader sees."""

    def __init__(self, html):
        super().__init__()
        self.html, self.elements, self.pieces, self.hidden = html, [], [], False
        self.feed(html)
        self.text = " ".join(" ".join(self.pieces).split())

    def handle_starttag(self, tag, attrs):
        self.elements.append((tag, dict(attrs)))
        self.hidden = tag in ("script", "style")

    def handle_endtag(self, tag):
        self.hidden = False

    def handle_data(self, data):
        self.pieces += [] if self.hidden else [data]

    def all(self, name):
        return [attributes for tag, attributes in self.elements if tag == name]


def assert_inert(page):
    assert [script.get("type") for script in page.all("script")] == ["application/json"]
    assert not {tag for tag, _ in page.elements} & {"img", "link", "iframe", "object", "embed", "form", "base"}
    for _, attributes in page.elements:
        assert not any(name.startswith("on") or name == "src" for name in attributes)
        assert all(value.startswith("#") for name, value in attributes.items() if name.endswith("href"))
    assert not re.search(r"@import|url\((?!#)", page.html)


def write(run, scenario, *options):
    target = scenario.with_suffix(".html")
    done = run("report", scenario, "-o", target, *options)
    assert done.code == 0, done.err
    return target


def saved(folder, data):
    (path := folder / "drive.yaml").write_text(json.dumps(data))
    return path


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text
    path.write_text(text.replace(old, new), encoding="utf-8")


@pytest.fixture(scope="module")
def conveyor():
    return Page(report_html(EXAMPLES / "infeed-conveyor.yaml", gearpick.__version__))


@pytest.fixture(scope="module")
def mixer_folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("mixer")
    shutil.copytree(EXAMPLES / "own-maker", folder / "own-maker")
    scenario = shutil.copy(EXAMPLES / "own-maker-mixer.yaml", folder)
    (folder / "mixer.html").write_bytes(report_html(scenario, gearpick.__version__, beside=folder).encode())
    return folder


@pytest.fixture
def mixer(mixer_folder, tmp_path):
    """A report beside the scenario, the catalogue and the method that it was made from."""
    return shutil.copytree(mixer_folder, tmp_path / "project") / "mixer.html"


@pytest.mark.parametrize(
    "words",
    [
        "Load › torque 25 Nm",
        "Duty › hours per day 16 h",
        "Assumed",
        "30 °C",
        "CL 040 U 30 63 B14",
        "25 Nm × 1.5 = 37.5 Nm ≤ 48 Nm",
        "78 %",  # 37.5 / 48
        "Transtecno CL catalogue",
        "CL 030 i=30",
        "37.5 Nm > 22 Nm",
        "Headroom",
        "To confirm with the maker",
        f"gearpick {gearpick.__version__}",
        "name: Infeed conveyor load: torque: 25 Nm speed: 47 rpm",
    ],
)
def test_it_holds_each_part(conveyor, words):
    assert words in conveyor.text


def test_it_holds_formulas_bars_plots_and_a_digest(conveyor):
    assert conveyor.all("math") and conveyor.all("msub")
    assert {"style": "width: 78.1%"} in conveyor.all("span")
    motor, gearbox, unit_map, *_ = (one["aria-label"] for _, one in conveyor.elements if one.get("role") == "img")
    assert "motor's limits" in motor and "gearbox's limits" in gearbox and "size and ratio" in unit_map
    assert "Gearbox" in conveyor.text and "motor speed [rpm]" in conveyor.text
    assert len({cell["fill"] for cell in conveyor.all("rect") if "fill" in cell}) >= 3
    assert re.search(r"\(SHA-256\) [0-9a-f]{64}", conveyor.text)
    assert "size: A4" in conveyor.html


def test_it_loads_nothing(conveyor):
    assert_inert(conveyor)


def test_it_gives_each_file_s_digest(mixer):
    table = (EXAMPLES / "own-maker/norvane-w.csv").read_bytes().replace(b"\r\n", b"\n")
    assert f"own-maker/norvane-w.csv {hashlib.sha256(table).hexdigest()}" in Page(mixer.read_text("utf-8")).text


def test_moves_count_from_one_as_in_the_working():
    text = Page(report_html(EXAMPLES / "transfer-belt-axis.yaml", "1")).text
    assert "Move 1 › distance 1200 mm" in text and "Move 2 › distance -1200 mm" in text
    assert "From the mechanism to the gearbox" in text


def test_a_variator_is_plotted_against_its_limit():
    assert "Power 40 of 45 Nm, 89 %" in Page(report_html(EXAMPLES / "printed-cmv-conveyor.yaml", "1")).text


def test_when_nothing_passes_it_gives_the_nearest_misses():
    text = Page(report_html(STEADY | {"load": {"torque": 900, "speed": 47}}, "1")).text
    assert "No unit passes every rule" in text and "Nearest misses" in text


def test_a_trace_is_kept_and_plotted(run, tmp_path):
    rows = "".join(f"{n / 10},{100 * (n < 20)},{8 * (n < 20)}\n" for n in range(40))
    (tmp_path / "trace.csv").write_text("time [s],speed [rpm],torque [Nm]\n" + rows)
    report = write(run, saved(tmp_path, {"trace": {"file": "trace.csv"}, "choose": {"series": ["MTA"]}}))
    (tmp_path / "trace.csv").unlink()
    assert "time [s]" in Page(report.read_text("utf-8")).text
    assert run("report", "--verify", report).code == 0


def machine(folder, axis=(), **keys):
    (folder / "prices.csv").write_text("series,size,price\nCL,030,80\nCL,040,100\n")
    axes = [{"name": "belt", "quantity": 3, "scenario": STEADY | {"motor": {"speed": 1400}}, **dict(axis)}]
    return saved(folder, {"prices": "prices.csv", "axes": axes, **keys})


def test_a_plan_has_its_bill_and_notices_a_new_price(run, tmp_path):
    report = write(run, machine(tmp_path, {"name": MARKUP}))
    page = Page(report.read_text("utf-8"))
    assert_inert(page)
    assert "300.00 for 3 drives" in page.text and "Bill of materials" in page.text and MARKUP in page.text
    edit(tmp_path / "prices.csv", "100", "110")
    done = run("report", "--verify", report)
    assert done.code == 1 and "prices.csv has changed" in done.out and "330" in done.out


@pytest.mark.parametrize(
    ("axis", "keys"),
    [({}, {"budget": 10}), ({"pin": "CL 040 10"}, {}), ({"set": {"load.torque": 900}}, {}), ({"pin": "CL 030 30"}, {})],
)
def test_an_infeasible_plan_shows_no_choice(run, tmp_path, axis, keys):
    page = Page(write(run, machine(tmp_path, axis, **keys)).read_text("utf-8"))
    assert "No plan" in page.text and ("cannot hold together" in page.text or "belt :" in page.text)
    assert {"class": "lead fail"} in page.all("div")


def test_an_axis_without_a_unit_says_why(run, tmp_path):
    pinned = Page(write(run, machine(tmp_path, {"pin": "CL 030 30"})).read_text("utf-8"))
    assert "It is pinned to CL 030" in pinned.text and "No unit is rated" not in pinned.text
    scenario = machine(tmp_path)
    edit(tmp_path / "prices.csv", "CL,040,100\n", "")
    unpriced = Page(write(run, scenario).read_text("utf-8"))
    assert "There is no price for the drive of belt" in unpriced.text


def test_a_key_that_an_axis_removes_stays_removed(run, tmp_path):
    scenario = STEADY | {"load": {"torque": 25, "speed": 47, "radial": 90000}, "motor": {"speed": 1400}}
    report = write(run, machine(tmp_path, {"scenario": scenario, "set": {"load.radial": None}}))
    assert run("report", "--verify", report).code == 0


def test_markup_in_names_notes_and_catalogues_stays_text(run, tmp_path):
    cell = MARKUP.replace('"', '""')
    (tmp_path / "a&b.csv").write_text(
        "maker,series,size,ratio,n1 [rpm],M2 [Nm],Rd [%],note\n"
        f'"{cell}",<img>,<img>,30,1400,90,70,"in a table {cell}"\n'
    )
    rule = {"check": "load.torque <= 30", "unit": "Nm", "rating": "peak", "source": f"source {MARKUP}"}
    rules = [rule | {"id": f"house-{n}", "title": f"title {n} {MARKUP}"} for n in range(12)]
    (tmp_path / "house.yaml").write_text(json.dumps({"rules": rules, "notes": [{"text": f"note {MARKUP}"}]}))
    own = {"name": f"name {MARKUP}", "catalogues": ["a&b.csv"], "rules": ["house.yaml"], "choose": {"series": "<img>"}}
    report = write(run, saved(tmp_path, STEADY | own))
    page = Page(report.read_text("utf-8"))
    assert_inert(page)
    for place in ("name", "note", "source", "title 11"):
        assert f"{place} {MARKUP}" in page.text
    assert run("report", "--verify", report).code == 0


@pytest.mark.parametrize("name", ["Cafe\u0301 \u2126", "a\udcffb"], ids=["decomposed", "undecodable"])
def test_a_name_in_odd_unicode_is_no_edit(run, tmp_path, name):
    report = write(run, saved(tmp_path, STEADY | {"load": {"torque": 900, "speed": 47}}), "--set", f"name={name}")
    assert run("report", "--verify", report).code == 0


def test_verify_says_unchanged(run, mixer):
    done = run("report", "--verify", mixer)
    assert done.code == 0 and "Unchanged" in done.out and "own copy" not in done.out
    mixer.write_bytes(mixer.read_bytes().replace(b"\n", b"\r\n"))
    assert json.loads(run("report", "--verify", mixer, "--json").out)["unchanged"] is True


def test_verify_works_away_from_the_files(run, mixer, tmp_path):
    moved = mixer.rename(tmp_path / "filed.html")
    shutil.rmtree(mixer.parent)
    done = run("report", "--verify", moved)
    assert done.code == 0 and "Unchanged" in done.out and "own copy" in done.out


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("58,78", "59,78", "the answer still stands"),  # ratio 20, which is not the choice
        ("96,73", "97,73", "against 97"),
        ("96,73", "10,73", "The choice was NW 55"),
        ("NW,", "NX,", "can no longer be worked out"),
    ],
)
def test_verify_names_a_changed_catalogue_and_what_follows(run, mixer, old, new, words):
    edit(mixer.parent / "own-maker/norvane-w.csv", old, new)
    done = run("report", "--verify", mixer)
    assert done.code == 1 and "own-maker/norvane-w.csv has changed" in done.out and words in done.out


@pytest.mark.parametrize("has_label", [True, False], ids=["of today", "of the first release"])
@pytest.mark.parametrize(
    ("small", "large", "passes", "words"),
    [
        (10, 61, True, "still passes."),
        (50, 60, True, "still passes."),  # though the smaller size is now the choice
        (10, 19, False, "no longer passes."),
        (50, 19, False, "no longer passes."),
    ],
)
def test_verify_says_first_whether_the_unit_still_passes(run, tmp_path, has_label, small, large, passes, words):
    """The job takes 20 Nm with a service factor of 1, and the report chose size 2 for its 60 Nm."""
    table = "series,size,ratio,n1 [rpm],M2 [Nm],Rd [%]\nXW,1,30,1400,{},70\nXW,2,30,1400,{},70\n"
    (tmp_path / "xw.csv").write_text(table.format(10, 60))
    job = {"load": {"torque": 20, "speed": 47}, "duty": {"service_factor": 1}, "catalogues": ["xw.csv"]}
    report = write(run, saved(tmp_path, job | {"choose": {"series": "XW"}}))
    if not has_label:
        report.write_text(re.sub(r'"label":"[^"]*"', '"label":null', report.read_text("utf-8")), "utf-8")
    (tmp_path / "xw.csv").write_text(table.format(small, large))
    first = run("report", "--verify", report).out.splitlines()[0]
    assert "XW 2" in first and first.endswith(words)
    assert json.loads(run("report", "--verify", report, "--json").out)["still_passes"] is passes


def test_verify_names_changed_built_in_data(run, mixer, tmp_path, monkeypatch):
    package = shutil.copytree(record._PACKAGE, tmp_path / "package", ignore=shutil.ignore_patterns("*.py*"))
    edit(package / "catalogue/data/stm.yaml", "1400", "1450")
    monkeypatch.setattr(record, "_PACKAGE", package)
    done = run("report", "--verify", mixer)
    assert done.code == 1 and done.out.count("built-in") == 1 and "stm.yaml has changed" in done.out


@pytest.mark.parametrize(("old", "new"), [("<td>40 Nm", "<td>45 Nm"), ('"torque":"40 Nm"', '"torque":"41 Nm"')])
def test_verify_notices_an_edited_report(run, mixer, old, new):
    edit(mixer, old, new)
    done = run("report", "--verify", mixer)
    assert done.code == 1 and "has been edited" in done.out


@pytest.mark.parametrize(
    "content",
    [
        b"<html>Minutes</html>",
        b"",
        b"\x89PNG\0\0\1",
        b'<script type="application/json" id="gearpick-record" data-seal="' + b"0" * 64 + b'">{}</script>',
    ],
)
def test_verify_refuses_a_foreign_file(run, tmp_path, content):
    (tmp_path / "other.html").write_bytes(content)
    done = run("report", "--verify", tmp_path / "other.html")
    assert done.code == 2 and "other.html" in done.err


def test_the_short_form_keeps_all_that_the_answer_depends_on(run, tmp_path):
    shutil.copytree(EXAMPLES / "packaging-line", tmp_path / "line")
    report = write(run, scenario := tmp_path / "line/machine.yaml", "--short")
    pages = [Page(part).text for part in report.read_text("utf-8").split("<article")[1:]]
    for text, axis in zip(pages, gearpick.plan(scenario).axes, strict=True):
        unit = axis.choice
        made = [check for check in unit.checks if check.status != "skipped"]
        said = [
            unit.designation,
            *(words.partition("`")[0] for words in unit.notes),  # a report words a key as its label
            *(words.partition(" (see ")[0] for words in unit.assumptions),
            *(words[1:] for words in unit.caveats),
            *unit.results,
            *unit.fitting,
        ]
        said += [words for check in made for words in (check.title, check.note) if words]
        assert [words for words in said if words.rstrip(".") not in text] == []
        assert ("Chosen by the user" in text) == (axis.name == "pallet rollers")
    assert run("report", "--verify", report).code == 0
    edit(report, "Bill of materials", "Parts")
    assert run("report", "--verify", report).code == 1


@pytest.mark.parametrize("axis", [{"name": MARKUP}, {"set": {"load.torque": 900}}, {"pin": "CL 030 30"}])
def test_the_short_form_of_odd_plans(run, tmp_path, axis):
    page = Page(write(run, machine(tmp_path, axis), "--short").read_text("utf-8"))
    assert_inert(page)
    assert ("No unit for this plan" in page.text) == ("name" not in axis)


def test_the_short_form_cuts_a_long_cycle_and_no_other_input():
    cycle = [{"time": 1, "speed": 100 + n, "torque": 5} for n in range(50)]
    data = {"cycle": cycle, "environment": {"ambient": 35}, "choose": {"series": ["MTA"]}}
    text = Page(report_html(data, "1", short=True)).text
    assert f"and {50 - 8} more" in text and "speed 107" in text and "speed 108" not in text and "ambient 35" in text


@pytest.mark.parametrize("kind", ["scenario", "cheapest", "machine"])
def test_the_library_s_price_list_stays_private(run, library, tmp_path, kind):
    (library / "prices").mkdir(parents=True)
    (kept := library / "prices/ours.csv").write_text("series,size,price\nCL,030,80\nCL,040,100\nCL,050,7654\n")
    drive = STEADY | {"motor": {"speed": 1400}}
    cheapest = drive | {"choose": {"series": ["CL"], "minimise": "cost"}}
    data = {"scenario": drive, "cheapest": cheapest, "machine": {"axes": [{"name": "belt", "scenario": drive}]}}[kind]

    def copy(*options):
        text = write(run, saved(tmp_path, data), *options).read_text("utf-8")
        return json.loads(re.search(r">(\{.*\})</script>", text)[1])["files"]["library:prices/ours.csv"]["packed"]

    assert copy("--all-prices") is not None
    assert copy() is None
    assert "Unchanged" in run("report", "--verify", tmp_path / "drive.html").out
    kept.unlink()
    done = run("report", "--verify", tmp_path / "drive.html")
    assert done.code == 0 and "was not found" in done.out, done


@pytest.mark.parametrize("options", [(), ("--short",)])
def test_a_pinned_unit_is_the_user_s_choice(run, tmp_path, options):
    report = write(run, saved(tmp_path, STEADY | {"load": {"torque": 5, "speed": 47}, "pin": "CL 040 30"}), *options)
    text = Page(report.read_text("utf-8")).text
    assert "✓ Passes Gearbox CL 040 U 30 " in text and "Chosen by the user" in text and "Why nothing" not in text
    assert run("report", "--verify", report).code == 0


@pytest.mark.parametrize("options", [(), ("--short",)])
def test_a_pinned_unit_that_fails_says_so_and_shows_its_checks(run, tmp_path, options):
    report = write(run, saved(tmp_path, STEADY | {"pin": "CL 030 30", "duty": {"service_factor": 1.5}}), *options)
    page = Page(report.read_text("utf-8"))
    assert "Chosen by the user, and it does not pass" in page.text and {"class": "choice pass"} not in page.all("div")
    assert f"{25 * 1.5} Nm > 22 Nm" in page.text and f"{25 * 1.5 / 22 * 100:.0f} %" in page.text
    assert run("report", "--verify", report).code == 0
