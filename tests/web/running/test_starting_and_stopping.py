"""The real command: a second start, a double click on a project, no console, Quit and Ctrl-C."""

import json
import os
import re
import signal
import socket
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress

import httpx
import pytest
from playwright.sync_api import expect

from driving import choice_is, downloaded, field, is_saved, let_in, press, serving

SERVE = [sys.executable, "-m", "gearpick", "serve", "--no-browser"]
JOB = "name: Feeder\nload: {torque: 25, speed: 47}\nduty: {load_class: B, hours_per_day: 16, starts_per_hour: 8}\n"


def again(*arguments):
    done = subprocess.run([*SERVE, *map(str, arguments)], capture_output=True, text=True, timeout=100)
    found = re.search(r"http://\S+", done.stdout)
    done.address = found and found[0]
    return done


def test_a_second_start_finds_the_running_one_and_can_stop_it(library):
    with serving() as first:
        for options in ((), ("--port", first.port)):
            second = again(*options)
            assert second.returncode == 0 and second.address == first.address and "running already" in second.stdout
        assert "has stopped" in again("--quit").stdout and first.process.wait(20) == 0
    assert "not running" in again("--quit").stdout


def test_a_server_that_was_killed_is_not_asked(library):
    with serving() as first:
        first.process.kill()
    with socket.create_server(("127.0.0.1", first.port)) as stranger:
        assert "not running" in again("--quit").stdout
        stranger.setblocking(False)
        with pytest.raises(BlockingIOError):
            stranger.accept()


def test_a_server_without_the_library_is_not_taken_for_the_usual_one(library):
    with serving("--no-library"):
        assert "not running" in again("--quit").stdout


def test_of_two_starts_at_once_one_serves(library):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    both = [subprocess.Popen([*SERVE, "--port", str(port)], stdout=subprocess.PIPE, text=True) for _ in range(2)]
    lines = sorted(one.stdout.readline().partition(" (")[2] for one in both)
    again("--quit")
    assert lines == ["Ctrl-C stops it)\n", "it was running already)\n"] and [one.wait(20) for one in both] == [0, 0]


def test_only_the_users_own_page_can_stop_it_or_get_a_ticket(library):
    with serving() as running:
        for route in ("quit", "start"):
            assert httpx.post(f"{running.origin}/view/{route}", json={}, trust_env=False).status_code == 403
        assert running.process.poll() is None


def test_with_no_console_it_runs_and_keeps_a_log(library):
    as_pythonw = (
        "import sys; sys.stdout = sys.stderr = sys.__stdout__ = sys.__stderr__ = None; import gearpick.__main__"
    )
    command = [sys.executable, "-c", as_pythonw, *SERVE[3:], "--port", "0"]
    assert subprocess.run([*command, "absent.gearpick"]).returncode == 2
    log = library / "gearpick.log"
    with subprocess.Popen(command) as process:
        while process.poll() is None and not (found := re.search(r"http://\S+", log.read_text())):
            time.sleep(0.1)
        status = httpx.get(found[0], trust_env=False, timeout=60).status_code
        again("--quit")
    assert (status, process.returncode) == (200, 0)
    assert "absent.gearpick: no such file" in log.read_text() and "key=" not in log.read_text()


@pytest.mark.skipif(os.name != "posix", reason="sends a POSIX signal")
def test_ctrl_c_during_a_long_job_is_quiet(library, capfd):
    axes = [{"name": f"A{n}", "scenario": {"load": {"torque": 5 + n / 3, "speed": 20 + n % 90}}} for n in range(480)]
    with serving() as running, closing(let_in(running)) as client, ThreadPoolExecutor() as pool:
        job = pool.submit(client.post, "/view/plan", json={"machine": {"axes": axes}, "ticket": "long"})
        while not client.post("/view/progress", json={"ticket": "long"}).json().get("done"):
            assert not job.done()
        running.process.send_signal(signal.SIGINT)
        assert running.process.wait(30) in (130, 0)  # 0 in a background job, which inherits Ctrl-C as ignored
        with suppress(httpx.HTTPError):
            job.result()
    assert capfd.readouterr().err.strip() == ""


def test_quit_stops_the_server_once_it_has_the_last_change(browser, library):
    with serving() as running, browser.new_page() as page:
        page.goto(running.address)
        choice_is(page, "CL 040")
        field(page, "load.torque").fill("17.5")
        press(page, "Quit")
        expect(page.locator("#stopped")).to_be_visible()
        assert running.process.wait(20) == 0
    assert "17.5" in next((library / "projects").glob("*.yaml")).read_text()


def test_a_double_click_opens_the_project_and_a_second_one_goes_on_with_it(browser, library, tmp_path):
    (tmp_path / "lists").mkdir()
    (tmp_path / "lists/prices.csv").write_text("series,size,price\nCL,040,123\n")
    (project := tmp_path / "Förderer 1.gearpick").write_text(JOB + "prices: lists\\prices.csv\n")
    with serving(project) as running, browser.new_page() as page:
        page.goto(running.address)
        choice_is(page, "CL 040 U 30")
        expect(page.locator("#answer")).to_contain_text("123")
        expect(page.locator("#examples")).to_be_hidden()
        field(page, "load.torque").fill("24")
        is_saved(page)
        page.goto(again(project).address)
        expect(page.locator("#notice")).to_contain_text("as you left it")
        expect(field(page, "load.torque")).to_have_value("24")
        assert len(list((library / "projects").glob("*.yaml"))) == 1
        press(page, "Open the file as it is")
        expect(field(page, "load.torque")).to_have_value("25")
        is_saved(page)
        project.write_text(JOB.replace("25", "12"))
        page.goto(again(project).address)
        expect(field(page, "load.torque")).to_have_value("12")
        is_saved(page)
        assert len(list((library / "projects").glob("*.yaml"))) == 3


def test_what_save_gives_opens_on_a_double_click_and_in_the_commands(page, server, tmp_path, run):
    press(page, "A supplier's page")
    choice_is(page, "NW 55")
    with page.expect_download() as download:
        press(page, "Save")
    download.value.save_as(saved := tmp_path / download.value.suggested_filename)
    assert saved.suffix == ".gearpick" and "NW 55" in run("select", saved).out
    press(page, "New")
    page.goto(again(saved).address)
    choice_is(page, "NW 55")


def test_a_double_click_on_a_saved_file_goes_on_with_its_project(page, server, tmp_path):
    field(page, "load.torque").fill("24")
    is_saved(page)
    (saved := tmp_path / "belt.gearpick").write_bytes(downloaded(page, "Save"))
    for was, now in [("24", "23"), ("23", "22")]:
        page.goto("about:blank")
        page.goto(again(saved).address)
        expect(page.locator("#notice")).to_contain_text("as you left it")
        expect(field(page, "load.torque")).to_have_value(was)
        field(page, "load.torque").fill(now)
        is_saved(page)
    assert len(list((server.home / "projects").glob("*.yaml"))) == 1


@pytest.mark.parametrize("name", ["../private.csv", "..\\private.csv", "PATH"])
def test_a_project_reaches_no_file_outside_its_folder(name, library, tmp_path):
    (private := tmp_path / "private.csv").write_text("series,size,price\nCL,040,123\n")
    (tmp_path / "mail").mkdir()
    (project := tmp_path / "mail/a.gearpick").write_text(f"{JOB}prices: '{name.replace('PATH', str(private))}'")
    with serving(project) as running:
        ticket = re.search("key=([^&]+)", running.address)[1]
        reply = httpx.post(f"{running.origin}/view/key", json={"ticket": ticket}, trust_env=False, timeout=60)
    assert json.loads(reply.json()["handed"])["files"] == {}


def test_a_file_that_is_no_project_starts_nothing(library, tmp_path):
    (broken := tmp_path / "a.gearpick").write_text("load: [")
    done = again(broken)
    assert done.returncode == 2 and "a.gearpick, line" in done.stderr and not done.address
