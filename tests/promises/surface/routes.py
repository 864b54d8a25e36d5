"""What the HTTP API offers. The routes under /view are the page's own, and are no promise."""

import base64
from functools import cache

import yaml
from fastapi.testclient import TestClient
from running import GIVEN

from gearpick.web.app import create_app
from surface.answers_as_lines import key_lines


def _text(name):
    return (GIVEN / name).read_text(encoding="utf-8")


FILES = {name: _text(name) for name in ("mixer.yaml", "orrin.csv", "house.yaml", "trade.csv", "odd-drives.csv")}
FILES["halvern.csv"] = {"base64": base64.b64encode((GIVEN / "halvern.csv").read_bytes()).decode()}
BARE = yaml.safe_load(_text("mixer.yaml")) | {"files": FILES}
DRIVE = {"scenario": yaml.safe_load(_text("mixer.yaml")), "files": FILES}
MACHINE = {"machine": yaml.safe_load(_text("bakery.yaml")), "files": FILES}
PASTED = {"files": {"pasted.txt": _text("pasted.txt")}, "series": "PX", "mapping": {"Md": "rated_torque [daNm]"}}
REQUESTS = {
    "/api/select bare": BARE,
    "/api/select with options": DRIVE | {"top": 2, "engine": "cpsat"},
    "/api/select?top=2&engine=scan": DRIVE,
    "/api/select nothing passes": BARE | {"load": {"torque": 500, "speed": 47}},
    "/api/audit": DRIVE,
    "/api/audit with options": DRIVE | {"unit": "HW 50 30"},
    "/api/audit?unit=HW+40+30": DRIVE,
    "/api/sweep by a list": DRIVE | {"vary": ["load.torque=10:30:10"]},
    "/api/sweep by a mapping": DRIVE | {"vary": {"load.torque": [10, 500]}},
    "/api/sweep?vary=load.torque=10,20&vary=duty.load_class=A,B": DRIVE,
    "/api/whatif": DRIVE | {"changes": {"load.torque": 12}},
    "/api/batch": DRIVE | {"table": "odd-drives.csv"},
    "/api/batch?table=odd-drives.csv": DRIVE,
    "/api/plan with options": MACHINE | {"time_limit": 20, "tradeoff": True},
    "/api/plan?time_limit=20&tradeoff=true": MACHINE,
    "/api/enquiry of a drive": DRIVE,
    "/api/enquiry of a machine": MACHINE,
    "/api/replace with options": DRIVE | {"code": "HW 40 30", "input_speed": "1400", "tolerance": "5 %"},
    "/api/replace?code=CL+030+10&input_speed=1400&tolerance=5%25": {},
    "/api/import": PASTED,
    "/api/import with options": PASTED | {"method": "stm", "input_speed": 1400, "cells": {"r5c3": "4.2"}},
    "/api/import of motors": {"files": {"orrin.csv": FILES["orrin.csv"]}, "motors": True, "pages": None},
    "/api/select with bad keys": {"load": {"torque": -25, "speed": -47}},
    "/api/select with a bad file": DRIVE | {"files": FILES | {"house.yaml": "rules: [{id: a, check: nothing}]"}},
}
"""The first word is where it is posted. A released request is never edited."""


def routes():
    for path, methods in create_app().openapi()["paths"].items():
        for method, entry in methods.items() if path.startswith("/api/") else ():
            yield f"route {method} {path}"
            yield from (f"route {method} {path} ?{one['name']}" for one in entry.get("parameters", ()))


def _path(request):
    return request.split()[0].partition("?")[0]


def routes_without_a_request():
    return {line.split()[2] for line in routes()} - set(map(_path, REQUESTS))


@cache
def answers():
    with TestClient(create_app(), base_url="http://127.0.0.1") as client:
        replies = {request: client.post(request.split()[0], json=body) for request, body in REQUESTS.items()}
        replies["/api/select that is not JSON"] = client.post("/api/select", content="load:")
        replies["/api/select that is too large"] = client.post("/api/select", content=b" " * 2**26)
        replies["/api/select from another page"] = client.post("/api/select", json=BARE, headers={"Origin": "null"})
        described = client.get("/openapi.json").status_code
    lines = {f"status {reply.status_code} {request}" for request, reply in replies.items()}
    found = [
        (_path(request) if reply.is_success else f"/api-{reply.status_code}", reply.json())
        for request, reply in replies.items()
    ]
    # The shapes get names of their own, so that what the commands give cannot stand in for what a route has lost.
    return {f"status {described} /openapi.json", *lines, *(f"http-{line}" for line in key_lines(found))}
