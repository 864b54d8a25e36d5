"""The working in reports and on the page's sheets shows no name that only a file spells."""

import html
import re
from pathlib import Path

import pytest

from gearpick.render.html.report import report_html

EXAMPLES = Path(__file__).parents[3] / "scenarios"
INTERNAL = re.compile(r"\b[A-Za-z]\w+[._](?!csv\b|yaml\b)[A-Za-z]\w*|\bgiven\(")
JOB = {"load": {"torque": 20, "speed": 47}}
DEMANDING = {
    "require": {
        **{"output": "shrink-disc", "layout": "inline", "housing": "cast-iron", "atex": "II 2G T6", "backlash": 3},
        **{"reversibility": "static-reversible", "stiffness": 5, "bearing_life": 20000, "self_locking": True},
    },
    "load": JOB["load"]
    | {"radial": 500, "axial": 100, "peak_torque": 60, "emergency_torque": 90, "inertia": "1 kg m2"},
    "duty": {"hoist": True, "starts_per_hour": 900},
    "environment": {"ambient": 65, "altitude": 4500, "corrosive": True, "outdoors": True},
    "motor": {"power": 0.37, "speed": 1400, "frame": "90B5"},
    "mounting": {"position": "output-up"},
}
CYCLE = {"cycle": [{"time": 1, "speed": 100, "torque": 900}, {"time": 1, "speed": 0, "torque": 0}]}
FAILING = [
    *((DEMANDING, unit) for unit in ("CL 040 30", "MTA 22 10", "RI 110 40", "CM 040 30", "TYP-HELICAL 600 31.5")),
    *((CYCLE | {"motor": {"from": "servo"}}, unit) for unit in ("CL 040 30", "HTA 22 10")),
    (JOB | {"order": {"CL": {"torque_arm": "BRSX"}}}, "CL 026 30"),
]


def visible(markup):
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", markup)).split())


def working_of(page):
    """The text of its checks and steps. A check's small print is the sources, in their own words."""
    tables = re.findall(r'(?s)<table class="(?:rows )?(checks|brief|steps)">(.*?)</table>', page)
    assert {kind for kind, _ in tables} & {"checks", "brief"}
    return visible(" ".join(re.sub("<small>.*?</small>", "", own) if kind == "checks" else own for kind, own in tables))


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_the_report_of_an_example(path):
    page = report_html(str(path), "1")
    shown = working_of(page) if "<h2>Checks</h2>" in page else visible(page.split("</style>")[1].split("<pre>")[0])
    assert INTERNAL.findall(shown) == []
    assert "gearpick report" not in page and "gearpick whatif" not in page


@pytest.mark.parametrize(("job", "unit"), FAILING)
def test_the_sheet_and_the_report_of_a_unit_that_fails(client, job, unit):
    sheet = client.post("/view/sheet", json={"scenario": job, "unit": unit}).json()["html"]
    report = client.post("/view/report", json={"scenario": job | {"pin": unit}}).text
    for page in (sheet, report):
        assert "✕ fail" in working_of(page)
        assert INTERNAL.findall(working_of(page)) == []


def test_a_report_words_a_key_as_a_label(client):
    """The motor's peak could break this gearbox, so the advice is to limit its torque."""
    job = JOB | {"motor": {"power": 0.37, "speed": 1400}, "pin": "MTA 22 10"}
    for page in (report_html(job, "1", short=True), client.post("/view/report", json={"scenario": job}).text):
        assert "in a drive (“Motor torque limit”)" in working_of(page)
