"""A house rule never falls silent: replacing a released value has its effect, or is warned of."""

import json
import re
from functools import cache

import numpy as np
import pytest
from house_rule_jobs import HOIST, JOBS, OWN, STEADY
from rule_names import RELEASES, released_names
from rule_readers import readers, released_readers
from running import command

import gearpick
from gearpick.base import rule_names as rule_names_read
from gearpick.explain.candidate import basis

CL = {"choose": {"series": ["CL"]}}
RELEASED = {name for one in RELEASES for own in released_names(one)["methods"].values() for name in own["values"]}


def test_every_rule_still_reads_what_it_read():
    now = cache(readers)
    lost = [(method, name, rule) for method, name, rule in released_readers("79c4d3f") if rule not in now(method)[name]]
    assert len(list(released_readers("79c4d3f"))) > 5000 and lost == []


def switchable(method, names):
    """Each name as its own formula, but as something else where the hours a year are its number."""
    values = {}
    for one in json.loads(command("rules", "show", method, "--json").out)["values"]:
        if (name := one["name"]) in names:
            other = f"not ({one['formula']})" if one["unit"] == "true or false" else "unknown"
            values[name] = f"({other}) if energy.hours_per_year == {names.index(name) + 2} else ({one['formula']})"
    return values


def outcomes(candidate, hours):
    """For each of the hours a year: every status, every figure that is checked or said, and what Python reads."""
    problem, (_, offer, *indices), *_ = basis(candidate)
    judged = offer.evaluation(
        problem.facts | {"energy.hours_per_year": hours}, tuple(np.full(len(hours), n) for n in indices)
    )
    method, found = offer.method, []
    plain = {name for name, value in method.values.items() if not method.rows_under(value.formula)}

    def said(applies, *texts):
        names = re.findall(r"\{([a-z_]+(?:\.\w+)*)\}", " ".join(filter(None, texts)))
        found.extend([applies, *(np.where(applies == 1, judged.name(name), 0) for name in names)])

    with np.errstate(all="ignore"):
        for rule in method.rules.values():
            found += [status := judged.status(rule), np.where(status > 0, judged.utilisation(rule), 0)]
            said(status > 1, rule.advice)
        for remark in (*method.results, *method.notes, *method.fitting, *method.assumptions):
            said(judged.value(remark.when), remark.text)
        found += [judged.name(name) for name in rule_names_read.VALUES if name in plain]
    return np.nan_to_num([np.broadcast_to(one, hours.shape) for one in found], nan=-1).T


def test_replacing_any_released_value_changes_an_answer_or_is_warned_of():
    names = sorted(RELEASED)
    silent, warned = set(names), set()
    for method, jobs in JOBS.items():
        entries = list(switchable(method, names).items())
        files = {f"{n}.yaml": json.dumps({"method": method, "values": dict(entries[n::2])}).encode() for n in (0, 1)}
        for unit, job in jobs:
            answer = gearpick.audit(job | {"rules": list(files)}, unit, files=files | {"own.yaml": OWN})
            warned |= {name for name in names for words in answer.warnings if f": {name}: it has no effect" in words}
            usual, *replaced = outcomes(answer.units[0].candidate, np.arange(len(names) + 1) + 1.0)
            silent -= {name for name, own in zip(names, replaced, strict=True) if not np.allclose(own, usual, 1e-9, 0)}
    assert len(names) > 250 and sorted(silent) == ["has_motor_peak"]
    assert silent <= warned


def select(job, rules, **options):
    return gearpick.select(job | {"rules": "house.yaml"}, "scan", files={"house.yaml": rules.encode()}, **options)


def test_replacing_what_ranks():
    # From 1400 rpm, i = 15 and i = 20 both come within 20 % of 80 rpm.
    job = CL | {"load": {"torque": 10, "speed": 80, "speed_tolerance": "20 %"}, "motor": {"speed": 1400}}
    assert [select(job, f"values: {{drive.speed_rank: {sign}unit.ratio}}").best.ratio for sign in ("", "-")] == [15, 20]


def limit(candidate, rule):
    return next(one.limit for one in candidate.checks if one.rule == rule)


BY_AMBIENT = """
tables:
  drive.by_ambient:
    axes: [{name: motor, at: [induction, servo]}, {name: ambient, unit: °C, at: [20, 40], read: linear}]
    values: [[1, 0], [1, 0]]
"""


@pytest.mark.parametrize("rules", ["values: {drive.derating: 0.5}", BY_AMBIENT])
def test_a_house_derating_holds_in_a_cool_room_too(rules):
    best = select(STEADY | {"choose": {"series": ["TYP-HELICAL"]}}, rules).best
    assert limit(best, "motor-power") == pytest.approx(0.5 * best.motor_power)


def test_a_house_factor_for_altitude_holds_at_sea_level_too():
    job = {"load": {"torque": 20, "speed": 56}, "motor": {"speed": 1400}, "choose": {"series": ["MTA"]}}
    usual, house = (select(job, f"values: {{{one}}}").best for one in ("", "heat.altitude: 0.9"))
    assert house.label == usual.label
    assert limit(house, "mean-input-speed") == pytest.approx(0.9 * limit(usual, "mean-input-speed"))


def test_a_bare_figure_takes_the_unit_of_the_value_that_it_replaces():
    best = select(HOIST | {"choose": {"series": ["TYP-HELICAL"]}}, "values: {brake.delay: 0.25, brake.longest: 1}").best
    assert "a brake that closes in 0.25 s" in best.assumptions


def test_the_first_releases_names_have_the_effect_that_they_had():
    def check(unit, job, rules, rule):
        found = gearpick.audit(job | {"rules": "house.yaml"}, unit, files={"house.yaml": rules.encode()})
        return next(one for one in found.units[0].candidate.checks if one.rule == rule)

    cooling = STEADY | {"duty": {"cools_down": True}, "motor": {"speed": 1400}}
    statuses = [
        check("UI 40 28", cooling, f"values: {{runs_long: {flag}}}", "thermal-power").status
        for flag in ("false", "true")
    ]
    assert statuses == ["skipped", "pass"]
    # Tramec Z, 3.9: fc is 1.8 for heavy shocks, and ft 1.03 at 30 °C.
    held = check("Z 100B", STEADY | {"require": {"backstop": True}}, "values: {load_class: \"'C'\"}", "backstop")
    assert held.demand == pytest.approx(20 * 1.8 * 1.03)


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        (
            "values:\n  has_motor_peak: false",
            "has_motor_peak: it has no effect, since rules now read motor_peak in its place",
        ),
        ("values:\n  derating: 0.5", "derating: it has no effect, since no rule reads it"),
        (
            "values:\n  thermal_limit: 0.1\nseries: [CL]",
            "thermal_limit: it has no effect, since no rule of CL reads it",
        ),
        ("values:\n  heat.loss: 9\nmethod: stm", "heat.loss: it has no effect, since no rule of stm reads it"),
        (
            "values:\n  build.has_layout: false\ndisable: [layout]",
            "build.has_layout: it has no effect, since no rule reads it",
        ),
        (
            "tables:\n  oil_factor: {axes: [{name: oil, at: [a]}], values: [1]}\nseries: CL",
            "oil_factor: it has no effect, since no rule of CL reads it",
        ),
    ],
)
def test_what_nothing_reads_is_warned_of(rules, words):
    assert list(select(STEADY | CL, rules).warnings) == [f"house.yaml, line 2: {words}"]


def test_what_the_chosen_series_works_without_is_warned_of():
    job, rules = {"load": {"torque": 10, "speed": 50}, "motor": {"speed": 1400}}, "values: {heat.factor: 0.9, fu: 1}"
    stm, transtecno = (select(job | {"choose": {"series": [code]}}, rules) for code in ("UI", "CL"))
    assert list(stm.warnings) == ["house.yaml, line 1: heat.factor: it has no effect on UI, whose rules do not read it"]
    assert transtecno.best and not transtecno.warnings


@pytest.mark.parametrize(
    ("rules", "words"),
    [
        ("values: {most: {formula: 60, unit: '%'}}\nrules: [{id: a, check: speed_error <= most}]", "write 0.6"),
        ("rules: [{id: a, check: method.utilisation <= 80}]", "80 is 8000 %; for 80 %, write 0.8"),
        ("rules: [{id: a, when: unit.efficiency > 60, check: false}]", "write 0.6"),
        ("rules: [{id: a, when: drive.supply == 'vfd', check: false}]", "drive.supply is never 'vfd'"),
        ("rules: [{id: a, when: unit.series == 'CLL', check: false}]", "did you mean 'CL'?"),
        ("values: {own: \"'hot' if duty.hoist else 'cool'\"}\nrules: [{id: a, check: own != 'hott'}]", "never 'hott'"),
        ("rules: [{id: motor-mass, check: false}]", "motor-mass: it is not applied to CL"),
        ("method: house\nextends: transtecno\nrules: [{id: a, check: false}]", "no series names this method"),
    ],
)
def test_a_slip_that_would_silence_a_rule_is_warned_of(rules, words):
    (warning,) = select(STEADY | CL, rules).warnings
    assert words in warning


def test_sound_shares_and_words_are_not_warned_of():
    check = "method.utilisation <= 1 and drive.supply != 'Inverter' and unit.size != '7' and unit.ratio < 60"
    assert not select(STEADY | CL, f"rules: [{{id: a, check: {check}}}]").warnings


def test_an_enquiry_names_the_house_rule_that_its_figures_leave_out(run, tmp_path):
    (tmp_path / "house.yaml").write_text("rules: [{id: triple, check: load.torque * 3 <= unit.rated_torque}]")
    (tmp_path / "job.yaml").write_text(json.dumps({"load": {"torque": 300, "speed": 47}, "rules": "house.yaml"}))
    (warning,) = json.loads(run("enquiry", tmp_path / "job.yaml", "--json").out)["warnings"]
    assert "your rule triple (300 Nm × 3 = 900 Nm ≤ " in warning


def test_lint_takes_a_file_of_ranges_alone(run, tmp_path):
    (tmp_path / "house.yaml").write_text("ranges:\n  motor.inverter_overload: {from: 1.1, to: 1.5}")
    assert run("catalogue", "lint", tmp_path / "house.yaml").code == 0


def test_a_later_file_that_undoes_a_house_rule_is_named():
    files = {"house.yaml": b"values: {service_factor: 2}", "job.yaml": b"values: {service_factor: 1}"}
    warnings = gearpick.select(STEADY | CL | {"rules": list(files)}, "scan", files=files).warnings
    assert list(warnings) == ["house.yaml, line 1: service_factor: it has no effect, since job.yaml replaces it"]
    files["job.yaml"] = files["house.yaml"]
    assert not gearpick.select(STEADY | CL | {"rules": list(files)}, "scan", files=files).warnings


@pytest.mark.parametrize(
    "arguments",
    [
        ["select", "job.yaml"],
        ["audit", "job.yaml"],
        ["whatif", "job.yaml", "--set", "load.torque=21"],
        ["sweep", "job.yaml", "--vary", "load.torque=10,20"],
        ["batch", "drives.csv", "--base", "job.yaml"],
        ["enquiry", "job.yaml", "-o", "enquiry.html"],
        ["report", "job.yaml", "-o", "report.html"],
        ["plan", "machine.yaml"],
        ["rules", "list", "--rules", "house.yaml"],
        ["catalogue", "lint", "house.yaml"],
    ],
    ids=lambda arguments: arguments[0],
)
def test_every_command_gives_the_warning(arguments, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "house.yaml").write_text("values:\n  thermal_limit: 0.5\nseries: CL")
    (tmp_path / "job.yaml").write_text(json.dumps(STEADY | CL | {"rules": "house.yaml", "motor": {"speed": 1400}}))
    (tmp_path / "drives.csv").write_text("name,torque,speed\na,20,47\n")
    (tmp_path / "prices.csv").write_text("series,size,price\nCL,030,100\nCL,040,140\n")
    (tmp_path / "machine.yaml").write_text("prices: prices.csv\naxes: [{name: a, scenario: job.yaml}]")
    done = run(*arguments)
    said = (tmp_path / "report.html").read_text(encoding="utf-8") if arguments[0] == "report" else done.out + done.err
    assert done.code == 0 and "it has no effect, since no rule of CL reads it" in " ".join(said.split())


@pytest.mark.parametrize(
    ("link", "links"), [("v{}", 90), ("v{} + 0", 45), ("v{} if load.torque > 1 else 2", 45), ("max(v{}, 0)", 45)]
)
def test_a_chain_as_deep_as_the_releases_took_still_loads(link, links):
    # They took 100 levels, of which their own rules above the service factor had at least 10.
    chain = "".join(f"  v{n}: {link.format(n + 1)}\n" for n in range(links))
    best = select(STEADY | CL, f"values:\n  service_factor: v0\n{chain}  v{links}: 1.5").best
    assert next(one.demand for one in best.checks if one.rule == "rated-torque") == 1.5 * STEADY["load"]["torque"]


def test_a_chain_at_the_limit_is_answered(run, tmp_path):
    chain = "".join(f"  v{n}: v{n + 1}\n" for n in range(196))
    (tmp_path / "house.yaml").write_text(f"rules: [{{id: a, check: v0 <= 9}}]\nvalues:\n{chain}  v196: 1")
    (tmp_path / "job.yaml").write_text(json.dumps(STEADY | CL | {"rules": "house.yaml"}))
    assert run("report", tmp_path / "job.yaml", "-o", tmp_path / "report.html").code == 0
