"""The terminal, the page and the reports lay out the same rows."""

import html
import json
import re
from pathlib import Path

import pytest
from rich.cells import cell_len

import gearpick
from gearpick.cli import main
from gearpick.render.view.selection import selection_lead

SCENARIOS = Path(__file__).parents[2] / "scenarios"
HOIST = {"mechanism": {"kind": "hoist", "mass": 500, "diameter": 200}, "move": {"speed": "8 m/min"}}
RACK = {
    "mechanism": {"kind": "rack", "mass": 300, "diameter": 64},
    "move": {"speed": "1 m/s", "accelerate": 0.3, "run": 1, "pause": 0.6},
}
JOBS = {
    "hoist": HOIST,
    "hot hoist": HOIST | {"environment": {"ambient": 60}},
    "catalogue": {"load": {"torque": 25, "speed": 47}},
    "near miss": {"load": {"torque": 50, "speed": 47}},
    "nothing": {"load": {"torque": 60, "speed": 47}, "choose": {"series": ["CL"]}},
    "pinned": {"load": {"torque": 25, "speed": 47}, "pin": "CL 030 30"},
    "rack": RACK,
}
NOT_FOR_READERS = re.compile(
    r"\b(?:load|duty|motor|move|mechanism|environment|require|choose|unit|cycle|drive)\.[a-z_]+"
    r"|--[a-z]+|gearpick (?:catalogue|enquiry|whatif|select|audit)|\b(?:motor-power|rated-torque|output-speed)\b"
)


def text_of(markup):
    markup = re.sub(r"<(style|script|pre)\b.*?</\1>", "", markup, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", markup)).split())


def page(client, name, job, **more):
    reply = client.post(f"/view/{name}", json={"scenario": job, **more})
    assert reply.status_code == 200, reply.text
    if name == "report":
        return reply.text
    return " ".join(text for key, text in reply.json().items() if key in ("answer", "details", "map", "html"))


def saved(job, folder):
    (folder / "job.json").write_text(json.dumps(job))
    return folder / "job.json"


def rows_of(job, **changes):
    lead = selection_lead(gearpick.select(job, "scan", changes=changes))
    return {row.label: row for section in lead.sections for row in section.rows}


@pytest.mark.parametrize("name", ["hoist", "hot hoist", "catalogue", "pinned"])
def test_the_first_screen_is_the_same_everywhere(name, run, client, tmp_path):
    job = JOBS[name]
    texts = [
        " ".join(run("select", saved(job, tmp_path)).out.split()),
        *(text_of(page(client, *view)) for view in (("answer", job), ("report", job))),
        text_of(page(client, "report", job, short=True)),
    ]
    rows = rows_of(job)
    assert {"Gearbox", "Motor", "Speed"} <= set(rows)
    for row in rows.values():
        assert all(f"{row.label} {row.text}" in text for text in texts), row


def test_a_hoist_has_a_row_for_each_part_and_its_speed_in_its_own_terms():
    choice, rows = gearpick.select(HOIST, "scan").choice, rows_of(HOIST)
    assert list(rows)[:4] == ["Gearbox", "Motor", "Brake", "Speed"]
    assert all(0 < rows[part].utilisation <= 1 for part in ("Gearbox", "Motor", "Brake"))
    resulting = choice.output_speed * 3.14159 * 0.2
    assert rows["Speed"].text.startswith(f"{resulting:.3g} m/min, ") and "the 8 m/min asked for" in rows["Speed"].text


def test_a_move_with_no_stated_speed_still_gets_one_of_travel():
    # 600 mm in 1 s, with ramps of 0.25 s, is 600 / 0.75 = 800 mm/s.
    job = RACK | {"move": {"distance": "600 mm", "time": 1, "accelerate": 0.25, "pause": 1}}
    assert rows_of(job)["Speed"].text.startswith("up to 800 mm/s, as asked")


def test_only_assumptions_that_could_change_the_choice_are_shown_unasked(run):
    brief, whole = (run("select", "--torque", 25, "--speed", 47, *more).out for more in ((), ("--verbose",)))
    assumptions = gearpick.select(JOBS["catalogue"], "scan").assumptions
    assert all(words in whole for words in assumptions)
    shown = " ".join(brief.partition("Assumed")[2].split())
    assert "8 h a day" in shown and f"--verbose lists all {len(assumptions)}" in shown
    assert sum(words.lower() in shown.lower() for words in assumptions) <= len(assumptions) / 2


@pytest.mark.parametrize("name", JOBS)
def test_the_page_and_the_reports_show_no_key_rule_id_or_command(name, client):
    job = JOBS[name]
    result = gearpick.select(job, "scan")
    unit = result.choice or result.reasons.nearest[0].candidate
    views = [(view, {}) for view in ("answer", "details", "choose", "plots", "report")]
    views += [("report", {"short": True}), ("sheet", {"unit": unit.label}), ("sheet", {"unit": "CL 030"})]
    views += [("sweep", {"vary": {"duty.hours_per_day": [8, 24]}}), ("compare", {"pinned": JOBS["catalogue"]})]
    for view, more in views:
        assert NOT_FOR_READERS.findall(text_of(page(client, view, job, **more))) == [], view


@pytest.mark.parametrize(
    "command",
    [
        ("select", "--torque", 50, "--speed", 47, "--verbose"),
        ("select", SCENARIOS / "counterweighted-hoist.yaml", "--top", 3),
        ("audit", SCENARIOS / "infeed-conveyor.yaml"),
        ("audit", SCENARIOS / "portal-rack.yaml", "MTA 16 5"),
        ("whatif", SCENARIOS / "portal-rack.yaml", "--set", "mechanism.mass=900"),
        ("sweep", SCENARIOS / "infeed-conveyor.yaml", "--vary", "load.torque=10:100:10"),
        ("batch", SCENARIOS / "drives.csv"),
        ("plan", SCENARIOS / "packaging-line" / "machine.yaml"),
    ],
    ids=lambda command: command[0],
)
def test_nothing_overruns_80_columns(command, monkeypatch, capsys):
    name = ("--set", "name=搬送コンベヤ" * 9) if command[0] == "select" else ()
    monkeypatch.setattr("sys.argv", ["gearpick", *map(str, (*command, *name))])
    monkeypatch.setenv("COLUMNS", "80")
    with pytest.raises(SystemExit):
        main()
    lines = capsys.readouterr().out.splitlines()
    assert len(lines) > 5 and [line for line in lines if cell_len(line) > 80] == []


@pytest.mark.parametrize("units", ["metric", "imperial"])
@pytest.mark.parametrize(
    ("job", "unit"),
    [
        ({"load": {"torque": "40 Nm", "speed": 47}}, "CL 040 U 30 63 B5"),
        (
            {"load": {"torque": "25 Nm", "speed": 47}, "duty": {"load_class": "B", "hours_per_day": 16}},
            "CL 040 U 30 71 B5",
        ),
        ({"load": {"torque": "25 Nm", "speed": 52, "radial": "2500 N"}}, "CL 040 30"),
        (
            {"load": {"torque": "25 Nm", "speed": 47, "inertia": "9 kg m2"}, "duty": {"starts_per_hour": 400}},
            "CL 040 30",
        ),
        (HOIST, "TYP-HELICAL 450 112"),
    ],
)
def test_each_fix_on_the_page_makes_the_unit_pass(client, job, unit, units):
    job = job | {"units": units}
    sheet = page(client, "sheet", job, unit=unit)
    fixes = [json.loads(html.unescape(found)) for found in re.findall(r'data-fix="([^"]*)"', sheet)]
    assert fixes
    for settings in fixes:
        assert not [text for _, text in settings if re.search(r"\d{6}", text)]
        assert gearpick.audit(job, unit, changes=dict(settings)).shown.candidate.verdict == "pass", settings


def test_a_size_with_no_ratio_says_which_it_takes(client):
    text = text_of(page(client, "sheet", JOBS["catalogue"], unit="CL 030"))
    assert "CL 030 U 30" in text and "No ratio was named" in text  # 1,400 / 30 is the nearest to 47 rpm


def test_headroom_starts_from_the_figures_that_the_checks_use():
    result = gearpick.select(RACK, "scan")
    entry = gearpick.audit(RACK, result.choice.label).units[0]
    rooms = {room.key: room for room in entry.headroom}
    assert rooms["mechanism.mass"].now == 300
    assert rooms["duty.starts_per_hour"].now == pytest.approx(3600 / 2.2)
    assert "on top of the mechanism's" in rooms["load.radial"].words


def test_a_cycles_heading_has_its_own_starts_where_they_are_more_than_those_stated():
    assert (
        "1636 starts an hour" in gearpick.select(RACK | {"duty": {"starts_per_hour": 8}}, "scan").summary
    )  # 3600 / 2.2
