"""The JSON API, its guards and its limits."""

import asyncio
import base64
import json
import re
import socket
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from jsonschema import Draft202012Validator

from gearpick.web import app
from gearpick.web.server import api, limits

STEADY = {"load": {"torque": 25, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}}
AXIS = {"name": "belt", "quantity": 3, "scenario": STEADY}
MACHINE = {"prices": "prices.csv", "axes": [AXIS]}
FILES = {"prices.csv": "series,size,price\nCL,030,80\nCL,040,100\n"}
VARY = {"vary": ["load.torque=10,20"]}


def untimed(data):
    if isinstance(data, dict):
        return {key: untimed(value) for key, value in data.items() if key != "seconds"}
    return data


@pytest.mark.parametrize(
    ("route", "options", "arguments"),
    [
        ("select", {}, []),
        ("select", {"top": 3, "engine": "cpsat"}, ["--top", 3]),
        ("audit", {}, []),
        ("audit", {"unit": "CL 030 30"}, ["CL 030 30"]),
        ("sweep", VARY, ["--vary", *VARY["vary"]]),
        ("plan", {}, []),
        ("plan", {"tradeoff": True}, ["--tradeoff"]),
    ],
)
def test_a_route_gives_its_command_s_json(client, run, tmp_path, monkeypatch, route, options, arguments):
    wrapper, data = ("machine", MACHINE) if route == "plan" else ("scenario", STEADY)
    monkeypatch.chdir(tmp_path)
    for name, text in (FILES | {"in.yaml": json.dumps(data)}).items():
        (tmp_path / name).write_text(text)
    expected = untimed(json.loads(run(route, "in.yaml", "--json", *arguments).out))
    bare = client.post(f"/api/{route}", json=data | ({"files": FILES} if route == "plan" else {}), params=options)
    wrapped = client.post(f"/api/{route}", json={wrapper: data, "files": FILES, **options})
    assert untimed(bare.json()) == expected
    assert untimed(wrapped.json()) == expected


@pytest.mark.parametrize(
    ("route", "body", "arguments"),
    [
        ("whatif", {"scenario": STEADY, "changes": {"load.torque": 10}}, ["in.yaml", "--set", "load.torque=10"]),
        ("batch", {"scenario": STEADY, "table": "drives.csv"}, ["drives.csv", "--base", "in.yaml"]),
        ("enquiry", {"scenario": STEADY}, ["in.yaml"]),
        ("replace", {"code": "CL 030 U 10 63 B14"}, ["CL 030 U 10 63 B14"]),
    ],
)
def test_the_other_routes_give_their_commands_json(client, run, tmp_path, monkeypatch, route, body, arguments):
    files = {"in.yaml": json.dumps(STEADY), "drives.csv": "name,torque,speed\nbelt,10,47\n"}
    monkeypatch.chdir(tmp_path)
    for name, text in files.items():
        (tmp_path / name).write_text(text)
    done = run(route, *arguments, "--json")
    assert client.post(f"/api/{route}", json=body | {"files": files}).json() == json.loads(done.out), done.err


def test_a_file_may_come_in_base64(client):
    files = {"prices.csv": {"base64": base64.b64encode(FILES["prices.csv"].encode("utf-16")).decode()}}
    assert client.post("/api/plan", json=MACHINE | {"files": files}).json()["total_cost"] == 300


@pytest.mark.parametrize(
    ("route", "body", "key"),
    [
        ("select", {"load": {"torque": -1, "speed": 47}}, "load.torque"),
        ("select", {"load": {"torque": "3 kg", "speed": 47}}, "load.torque"),
        ("select", {"load": {"torque": float("nan"), "speed": 47}}, "load.torque"),
        ("select", {"load": {"torque": 10**400, "speed": 47}}, "load.torque"),
        ("select", {"scenario": {"load": {"torqe": 1, "speed": 47}}}, "load.torqe"),
        ("select", {"scenario": STEADY, "tpo": 1}, "tpo"),
        ("select", {"scenario": [1]}, "scenario"),
        *(("select", STEADY | {"top": top}, "top") for top in (0, 1.5, True, "x", [1], limits.MAX_TOP + 1)),
        ("select", STEADY | {"engine": "x"}, "engine"),
        ("select", STEADY | {"files": ["a"]}, "files"),
        ("select", STEADY | {"files": {"a": {"base64": "!"}}}, "files.a"),
        ("select", STEADY | {"files": {str(n): "" for n in range(limits.MAX_FILES + 1)}}, "files"),
        *(("audit", STEADY | {"unit": unit}, "unit") for unit in (5, "ZZ 9")),
        *(("sweep", STEADY | {"vary": vary}, "vary") for vary in (None, [], 5, [5], ["x"])),
        ("sweep", STEADY | {"vary": {"load.torqe": [1]}}, "load.torqe"),
        ("sweep", STEADY | {"vary": ["load.torque=1:1000:1", "load.speed=1:101:1"]}, "vary"),
        ("plan", {"axes": [AXIS], "max_oversize": -1}, "max_oversize"),
        ("offers", {"axes": [AXIS], "workbooks": [1]}, "workbooks"),
        ("compare", {"axes": [AXIS]}, "old"),
        ("plan", MACHINE | {"files": FILES, "axes": [AXIS | {"quantity": 0}]}, "axes.0.quantity"),
        ("plan", MACHINE | {"files": FILES, "tradeoff": "perhaps"}, "tradeoff"),
        ("plan", MACHINE | {"files": FILES, "time_limit": limits.MAX_PLAN_SECONDS + 1}, "time_limit"),
    ],
)
def test_bad_input_names_its_key(client, route, body, key):
    reply = client.post(f"/api/{route}", content=json.dumps(body))
    assert (reply.status_code, reply.json().get("key")) == (422, key), reply.text[:300]


def test_a_key_given_twice_is_named(client):
    assert client.post("/api/select", content='{"name": "a", "name": "b"}').json()["key"] == "name"


@pytest.mark.parametrize(
    "body", [b"", b"{", b"[]", b"{}", b"\xff", b"[" * 100_000, b'{"a":' * 300 + b"1" + b"}" * 300], ids=len
)
def test_a_body_that_is_no_scenario_is_refused(client, body):
    assert client.post("/api/select", content=body).status_code == 422


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"host": "localhost:8765", "origin": "http://localhost:8765"}, 200),
        ({"host": "[::1]:8765"}, 200),
        ({"host": "other.example"}, 403),
        ({"host": "127.0.0.1.other.example"}, 403),
        ({"host": "other.example", "origin": "http://other.example"}, 403),
        ({"origin": "http://other.example"}, 403),
        ({"origin": "http://127.0.0.1:3000"}, 403),
        ({"origin": "null"}, 403),
    ],
)
def test_only_its_own_host_and_origin_are_answered(client, headers, status):
    assert client.post("/api/select", json=STEADY, headers=headers).status_code == status
    assert client.get("/openapi.json", headers=headers).status_code == status


@pytest.fixture(scope="module")
def opened():
    """The names of the files called private.* that are opened, by any means."""
    names = []

    def note(event, arguments):
        if event == "open" and "private." in str(arguments[0]):
            names.append(arguments[0])

    sys.addaudithook(note)
    return names


NAMING = {
    "prices": ("api/select", STEADY | {"prices": "PATH"}),
    "catalogues": ("api/select", STEADY | {"catalogues": ["PATH"]}),
    "rules": ("api/audit", STEADY | {"rules": "PATH"}),
    "motor.from": ("api/select", STEADY | {"motor": {"from": "PATH"}}),
    "trace.file": ("api/select", {"trace": {"file": "PATH"}}),
    "scenario": ("api/select", {"scenario": "PATH"}),
    "case": ("view/compare", STEADY | {"cases": {"hot": {"catalogues": "PATH"}}, "pinned": STEADY}),
    "swept key": ("api/sweep", STEADY | {"vary": {"prices": ["PATH"]}}),
    "swept motors": ("api/sweep", STEADY | {"motor": None, "vary": {"motor.from": ["PATH"]}}),
    "machine's prices": ("api/plan", MACHINE | {"prices": "PATH"}),
    "machine's catalogues": ("api/plan", MACHINE | {"catalogues": "PATH"}),
    "axis's scenario": ("api/plan", MACHINE | {"axes": [AXIS | {"scenario": "PATH"}]}),
    "axis's set": ("api/plan", MACHINE | {"axes": [AXIS | {"set": {"rules": "PATH"}}]}),
    "uploaded axis": ("api/plan", MACHINE | {"axes": [AXIS | {"scenario": "axis.yaml"}]}),
    "base": ("api/plan", MACHINE | {"base": "PATH"}),
    "table": ("api/plan", MACHINE | {"table": "PATH"}),
    "axes": ("api/plan", MACHINE | {"axes": "PATH"}),
    "report": ("view/report", STEADY | {"prices": "PATH"}),
}


@pytest.mark.parametrize(("route", "body"), NAMING.values(), ids=NAMING)
def test_no_key_reads_the_disk(client, opened, tmp_path, monkeypatch, route, body):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "private.csv").write_text(FILES["prices.csv"])
    assert opened
    opened.clear()
    uploads = {"files": FILES | {"axis.yaml": json.dumps(STEADY | {"catalogues": "PATH"})}}
    for path in ((tmp_path / "private.csv").as_posix(), "private.csv"):
        for own in (body | uploads, body):
            reply = client.post(f"/{route}", content=json.dumps(own).replace("PATH", path))
            assert reply.status_code == 422 and re.search("was uploaded|reads no paths", reply.text), reply.text[:300]
    assert opened == []


def test_a_large_request_is_refused(client, monkeypatch):
    monkeypatch.setattr(limits, "MAX_REQUEST_BYTES", 1000)
    body = json.dumps(STEADY).encode()
    assert client.post("/api/select", content=body.ljust(1000)).status_code == 200
    assert client.post("/api/select", content=body.ljust(1001)).status_code == 413
    assert client.post("/api/select", content=iter([body, b" " * 1000])).status_code == 413


@pytest.mark.parametrize(
    ("route", "body"), [("select", STEADY), ("audit", STEADY), ("sweep", STEADY | VARY), ("plan", MACHINE)]
)
def test_a_job_stops_when_its_time_is_up(client, monkeypatch, route, body):
    monkeypatch.setattr(limits, "MAX_SECONDS", -1)
    reply = client.post(f"/api/{route}", json=body | {"files": FILES})
    assert reply.status_code == 422 and "longer than the limit" in reply.text


def holding(monkeypatch, name):
    """Makes that job of the server wait. Gives a count of those started, and what lets them go."""
    started, release, real = threading.Semaphore(0), threading.Event(), getattr(api, name)

    def held(job):
        started.release()
        assert release.wait(60)
        return real(job)

    monkeypatch.setattr(api, name, held)
    return started, release


def test_it_answers_while_long_jobs_are_held(client, monkeypatch):
    started, release = holding(monkeypatch, "limited_sweep")
    with ThreadPoolExecutor() as pool:
        jobs = [pool.submit(client.post, "/api/sweep", json=STEADY | VARY) for _ in range(limits.LONG_JOBS)]
        try:
            assert all(started.acquire(timeout=60) for _ in jobs)
            assert client.post("/api/select", json=STEADY).status_code == 200
            assert client.post("/api/plan", json=MACHINE).status_code == 429
        finally:
            release.set()
    assert {job.result().status_code for job in jobs} == {200}
    assert client.post("/api/sweep", json=STEADY | VARY).status_code == 200


def test_short_jobs_take_turns_and_progress_needs_none(client, monkeypatch):
    started, release = holding(monkeypatch, "_select")
    with ThreadPoolExecutor(8) as pool:
        jobs = [pool.submit(client.post, "/api/select", json=STEADY) for _ in range(8)]
        try:
            assert all(started.acquire(timeout=60) for _ in range(limits.SHORT_JOBS))
            assert client.post("/view/progress", json={"ticket": "a", "stop": True}).json()["is_stopped"]
            assert client.post("/api/sweep", json=STEADY | VARY).status_code == 200
            assert not started.acquire(blocking=False)
        finally:
            release.set()
    assert {job.result().status_code for job in jobs} == {200}


def test_millions_of_json_values_are_refused_but_not_as_many_commas_in_a_file(client):
    refused = client.post("/api/select", content=b'{"name": [' + b"{}," * limits.MAX_JSON_PIECES + b"{}]}")
    assert "too many values" in refused.json()["message"]
    files = {"unused.csv": '"",' * limits.MAX_JSON_PIECES}
    assert client.post("/api/select", json=STEADY | {"files": files}).status_code == 200


def test_the_openapi_document_resolves_and_describes_the_bodies(client):
    reply = client.get("/openapi.json")
    document = reply.json()
    routes = (
        "select",
        "audit",
        "sweep",
        "plan",
        "whatif",
        "batch",
        "enquiry",
        "replace",
        "import",
        "offers",
        "compare",
        "spares",
    )
    assert set(document["paths"]) == {f"/api/{route}" for route in routes}
    assert "32 MB" in document["info"]["description"]
    references = set(re.findall(r'"\$ref":\s*"([^"]+)"', reply.text))
    assert references and references <= {f"#/components/schemas/{name}" for name in document["components"]["schemas"]}
    for route, body in (
        ("select", STEADY),
        ("sweep", {"scenario": STEADY, **VARY}),
        ("sweep", {"scenario": STEADY, "vary": {"load.torque": [10, 20]}}),
        ("plan", {"machine": MACHINE, "files": FILES}),
    ):
        schema = document["paths"][f"/api/{route}"]["post"]["requestBody"]["content"]["application/json"]["schema"]
        Draft202012Validator(schema | {"components": document["components"]}).validate(body)


def test_serve_listens_on_the_loopback_by_default(run, monkeypatch):
    addresses = []

    async def note(server, sockets):
        with sockets[0] as listener:
            addresses.append(listener.getsockname())

    monkeypatch.setattr("uvicorn.Server.serve", note)
    done = run("serve", "--port", 0, "--no-browser")
    [(host, port)] = addresses
    assert done.code == 0 and host == "127.0.0.1" and f"http://127.0.0.1:{port}/" in done.out


def test_a_busy_port_exits_2(run):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        done = run("serve", "--port", taken.getsockname()[1], "--no-browser")
    assert done.code == 2 and "--port" in done.err


def test_an_upload_that_breaks_off_is_no_fault_of_the_server():
    sent = []

    async def receive():
        return {"type": "http.disconnect"}

    async def send(message):
        sent.append(message)

    scope = {
        "type": "http",
        "method": "POST",
        "path": "/api/select",
        "query_string": b"",
        "headers": [(b"host", b"localhost")],
    }
    with ThreadPoolExecutor(1) as pool:  # Playwright keeps an event loop running in this thread
        pool.submit(asyncio.run, app.create_app()(scope, receive, send)).result()
    assert sent[0]["status"] == 400
