"""Each reader gets gearpick's words in their own units and names, and the user's words as they were typed."""

import html
import re
from pathlib import Path

import pytest
import yaml

from gearpick.catalogue.built_in import built_in
from gearpick.catalogue.motors import built_in_list, built_in_lists
from gearpick.scenario.mechanism.kinds import OWN_KEYS
from gearpick.web.drive.form import PAGE, form_context, label_of

SCENARIOS = Path(__file__).parents[2] / "scenarios"
FILES = {path.name: path.read_text(encoding="utf-8") for path in SCENARIOS.glob("*.csv")}
FILES |= {path.name: path.read_text(encoding="utf-8") for path in (SCENARIOS / "own-maker").iterdir()}
STEADY = {"load": {"torque": "25 Nm", "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}}
METRIC = re.compile(r".{0,40}\d (?:Nm|kW|W|N|mm|m|°C|kg|t/h|ml|m³)(?![\w-]).{0,20}")
LB_IN = 4.448222 * 0.0254


def text_of(markup):
    markup = re.sub(r"<(style|script)\b.*?</\1>", "", markup, flags=re.S)
    return html.unescape(re.sub(r"<[^>]*>", "\n", markup))


def view(client, name, scenario, **more):
    reply = client.post(f"/view/{name}", json={"scenario": scenario, **more})
    assert reply.status_code == 200, reply.text
    return text_of(" ".join(text for key, text in reply.json().items() if key in ("answer", "details", "html")))


def job_named(name):
    if name in OWN_KEYS:
        return dict(form_context()["form_setup"]["starts"]["metric"]["kinds"][name])
    return yaml.load((SCENARIOS / name).read_text(encoding="utf-8").replace("own-maker/", ""), yaml.BaseLoader)


def without_names(text):
    """Motors and sizes are named after a metric rating in any units, and one warning is about metric units."""
    names = [motor.name for name in built_in_lists() for motor in built_in_list(name).motors]
    names += [unit.size for series in built_in().values() if series.is_typical for unit in series.units]
    text = re.sub(r"a bare number is metric .*?, write it", "", " ".join(text.split()))
    for name in sorted({name for name in names if METRIC.search(name)}, key=len, reverse=True):
        text = text.replace(name, "NAME")
    return re.sub(r"[\d.]+ (?:kW|Nm)(?=(?: \w+)?(?: motor| \())", "NAME", text)


@pytest.mark.parametrize("name", [*sorted(path.name for path in SCENARIOS.glob("*.yaml")), *OWN_KEYS])
def test_imperial_answers_hold_no_metric_figure_and_the_page_no_key(client, run, tmp_path, name):
    job = job_named(name) | {"units": "imperial", "name": "Job"}
    job.pop("cases", None)
    for file, content in FILES.items() | {("job.yaml", yaml.safe_dump(job))}:
        (tmp_path / file).write_text(content, encoding="utf-8")
    asked = {"scenario": job, "files": FILES}
    pieces = [client.post(f"/view/{one}", json=asked).json()[one] for one in ("answer", "details")]
    for unit in re.findall(r'data-unit="([^"]+)"', " ".join(pieces))[:1]:
        sheet = client.post("/view/sheet", json=asked | {"unit": html.unescape(unit)}).json()["html"]
        pieces.append(re.sub(r"<small>.*?</small>", "", sheet, flags=re.S))  # a source is cited as it is printed
    page = text_of(" ".join(pieces))
    terminal = run("select", tmp_path / "job.yaml", "--engine", "scan").out
    run("report", tmp_path / "job.yaml", "--short", "-o", tmp_path / "report.html")
    markup = (tmp_path / "report.html").read_text(encoding="utf-8")
    report = text_of(re.sub(r'<dl class="duty">.*?</dl>', "", markup, flags=re.S))  # the inputs stand as typed
    assert [found for text in (page, terminal, report) for found in METRIC.findall(without_names(text))] == []
    assert [key for key in re.findall(r"\b[a-z]+(?:\.\w+)+", page) if PAGE.key_label(key)] == []


@pytest.mark.parametrize("name", ["Lift 500 kg", "load.torque", "{40 °C} {@load.torque}", "max_variants"])
def test_a_users_names_stay_as_typed(client, run, tmp_path, name):
    job = STEADY | {"name": name, "units": "imperial"}
    assert f"{name}: " in view(client, "answer", job)
    axes = [{"name": name, "scenario": job}, {"name": "other", "scenario": job | {"load": {"torque": 5, "speed": 47}}}]
    prices = "series,size,price\nCL,030,80\nCL,040,100\n"
    machine = {"prices": "prices.csv", "max_variants": 1, "axes": axes}
    assert f"with {name}: " in view(client, "plan", machine, files={"prices.csv": prices})
    refusal = client.post("/view/answer", json=STEADY | {"load": {"torque": name, "speed": 47}}).json()
    assert refusal["error"].startswith(f"“Torque”: '{name}' ")


def test_a_recordings_name_stays_as_typed(client):
    job = job_named("recorded-axis.yaml") | {"units": "imperial"}
    job["trace"]["file"] = "run at 500 kg.csv"
    page = view(client, "details", job, files={"run at 500 kg.csv": FILES["recorded-axis.csv"]})
    assert "from run at 500 kg.csv." in page


def test_a_cached_recording_is_worded_for_each_reader(client):
    job = job_named("recorded-axis.yaml")
    for _ in range(2):
        assert f"as a pause (“{label_of('trace.standstill')}”)" in view(client, "details", job, files=FILES)
        notes = client.post("/api/select", json={"scenario": job, "files": FILES}).json()["load_notes"]
        assert any("as a pause (trace.standstill)" in note for note in notes)


def test_a_cached_catalogue_is_worded_for_each_reader(client):
    rows = "".join(f"QQ,1,30,1400,{torque},70\n" for torque in (100, 200))
    files = {"twice.csv": "series,size,ratio,input_speed,rated_torque,efficiency [%]\n" + rows}
    job = STEADY | {"catalogues": ["twice.csv"]}
    for _ in range(2):
        assert f"{100 / LB_IN:.3f} lb-in is used" in view(client, "answer", job | {"units": "imperial"}, files=files)
        warnings = client.post("/api/select", json={"scenario": job, "files": files}).json()["warnings"]
        assert any("rated_torque is printed as 100 Nm and 200 Nm; 100 Nm is used" in one for one in warnings)


def test_an_error_has_its_code_and_a_hint_for_its_reader(client):
    job = STEADY | {"load": {"speed": 47}}
    api, page = (client.post(route, json=job).json() for route in ("/api/select", "/view/answer"))
    assert api["code"] == page["code"] == "missing"
    assert api["hint"].startswith("give load.torque (or a power)")
    assert page["hint"].startswith("give “Torque” (or a power)")


def test_the_dialog_names_no_option_of_the_command_line(client):
    upload = {"files": {"a.csv": "series,size,ratio,rated_torque\nQQ,1,30,100\n"}}
    assert "--input-speed" in client.post("/api/import", json=upload).json()["hint"]
    assert "holds for one input speed" in client.post("/view/supplier/read", json=upload).json()["html"]
    refusal = client.post("/view/supplier/keep", json=upload).json()
    assert "input speed" in refusal["error"] and "--" not in refusal["error"] + (refusal["hint"] or "")
