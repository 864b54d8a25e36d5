"""The routes that keep projects, and the files that they write."""

import base64
import itertools
import random
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import httpx
import pytest
from fastapi.testclient import TestClient
from hypothesis import given
from hypothesis import strategies as st

from driving import let_in, serving
from gearpick.web.app import create_app
from gearpick.web.server.key import HEADER

ONE, TAB, OTHER_TAB = "0" * 12, "a" * 12, "b" * 12
_ids = (f"{number:012x}" for number in itertools.count(1))


def packed(content):
    return {"base64": base64.b64encode(content).decode()}


def write(client, torque, revision, base=None, own=ONE, name="Belt", **more):
    body = {"scenario": {"name": name, "load": {"torque": str(torque)}}, "id": own, "base": base, "revision": revision}
    return client.post("/view/projects/write", json=body | more).json()


def read(client, own=ONE):
    return client.post("/view/projects/read", json={"id": own}).json()


def torque_of(client):
    return int(read(client)["project"]["axes"][0]["scenario"]["load"]["torque"])


def listed(client):
    return client.post("/view/projects/list", json={}).json()["projects"]


def test_a_tab_may_follow_its_own_saves_but_not_anothers(client, library):
    assert [write(client, torque, f"{TAB}.{count}") for torque, count in ((10, 1), (30, 3), (20, 2))] == [{}] * 3
    assert torque_of(client) == 30  # the second save came late
    assert write(client, 40, f"{OTHER_TAB}.1", f"{TAB}.1") == {"behind": True}
    assert write(client, 40, f"{OTHER_TAB}.1", f"{TAB}.3") == {}
    assert write(client, 50, f"{TAB}.4", f"{TAB}.3") == {"behind": True}
    client.post("/view/projects/move", json={"id": ONE, "deleted": True})
    assert write(client, 60, f"{OTHER_TAB}.2", f"{OTHER_TAB}.1") == {"behind": True}
    client.post("/view/projects/move", json={"id": ONE, "deleted": False})
    assert torque_of(client) == 40


def test_of_writers_at_one_time_just_one_wins(client, library):
    write(client, 0, f"{TAB}.1")
    with ThreadPoolExecutor(6) as pool:
        answers = list(pool.map(lambda n: write(client, n, f"{n:012x}.1", f"{TAB}.1"), range(1, 7)))
    assert [number for number, answer in enumerate(answers, 1) if answer == {}] == [torque_of(client)]


def test_a_damaged_or_foreign_file_costs_only_itself(client, library):
    write(client, 10, f"{TAB}.1")
    (own,) = (library / "projects").glob("*.yaml")
    own.with_stem(f"{own.stem} - Copy").write_bytes(own.read_bytes())
    (library / "projects" / "torn.yaml").write_text("load: {torque: [")
    (library / "projects" / "desktop.ini").write_text("[.ShellClassInfo]")
    found = listed(client)
    assert sorted((one["name"], "fault" in one) for one in found) == [("Belt", False)] * 2 + [("torn.yaml", True)]
    assert len({one["id"] for one in found}) == 3


texts = st.text(st.characters(exclude_categories=["Cs"], exclude_characters="\xa0"), min_size=1, max_size=30)


@given(name=texts | st.sampled_from(["null", "~", "../x", "[a]", "CON", "files:\n"]), file=texts, content=st.binary())
def test_any_name_and_any_file_come_back_as_they_went(client, name, file, content):
    own, scenario = next(_ids), {"name": name, "prices": file}
    body = {"id": own, "revision": f"{TAB}.1", "files": {file: packed(content)}, "page_state": name}
    assert client.post("/view/projects/write", json={"scenario": scenario} | body).json() == {}
    found = read(client, own)
    assert (found["project"]["axes"][0]["scenario"], found["files"]) == (scenario, body["files"])
    assert found["page_state"] == name


@pytest.mark.parametrize(
    "route",
    [
        *(f"projects/{act}" for act in ("list", "read", "write", "move")),
        *(f"supplier/{act}" for act in ("library", "open", "keep", "remove", "restore", "prefer")),
    ],
)
def test_only_the_users_own_page_is_answered(library, route):
    for host, key in (("127.0.0.1", ""), ("127.0.0.1", "guessed"), ("0.0.0.0", None)):
        app = create_app(host)
        headers = {HEADER: app.state.keys.key if key is None else key}
        with TestClient(app, base_url="http://127.0.0.1", headers=headers) as stranger:
            assert stranger.post(f"/view/{route}", json={}).status_code == 403
            assert stranger.post("/view/key", json={"ticket": "guessed"}).json()["key"] is None
            assert stranger.post("/api/select", json={"load": {"torque": 25, "speed": 47}}).status_code == 200


def test_another_account_gets_no_copy_of_the_library(library):
    (library / "prices").mkdir(parents=True)
    (library / "prices" / "trade.csv").write_text("series,size,price\nCL,040,104\n")
    job = {"scenario": {"load": {"torque": 25, "speed": 47}}}
    with TestClient(app := create_app(), base_url="http://127.0.0.1") as client:
        assert client.post("/view/report", json=job).status_code == 403
        saved = [
            client.post("/view/save", json=job | {"whole": True}, headers={HEADER: key})
            for key in ("", app.state.keys.key)
        ]
        assert ["trade.csv" in one.json()["text"] for one in saved] == [False, True]


def test_the_ticket_that_starts_a_browser_is_good_once(library):
    with TestClient(app := create_app(), base_url="http://127.0.0.1") as client:
        ticket = {"ticket": app.state.keys.for_one_opening()}
        assert [bool(client.post("/view/key", json=ticket).json()["key"]) for _ in range(2)] == [True, False]


def test_a_server_that_is_killed_while_it_saves_leaves_the_old_project_or_the_new(tmp_path):
    def files(count):
        return {"trace.csv": packed(bytes([count % 256]) * 3_000_000)}

    def keep_saving(client, confirmed):
        with suppress(httpx.HTTPError):
            for count in itertools.count(confirmed[-1] + 1):
                assert write(client, count, f"{TAB}.{count}", files=files(count)) == {}
                confirmed.append(count)

    chance, confirmed, interrupted = random.Random(1), [0], 0
    for is_last in (False, False, False, True):
        with serving(home=tmp_path) as server:
            client = let_in(server)
            if confirmed[-1]:
                assert (count := torque_of(client)) in (confirmed[-1], confirmed[-1] + 1)
                assert read(client)["files"] == files(count)
                assert sorted(one.name for one in (tmp_path / "projects").glob("*[!k]")) == [f"Belt [{ONE}].yaml"]
            if is_last:
                break
            (saving := threading.Thread(target=keep_saving, args=(client, confirmed))).start()
            wanted = confirmed[-1] + chance.randint(1, 2)
            while saving.is_alive() and not (confirmed[-1] >= wanted and any((tmp_path / "projects").glob(".*.part"))):
                time.sleep(0.0002)
            server.process.kill()
            saving.join()
            interrupted += any((tmp_path / "projects").glob(".*.part"))
    assert interrupted
