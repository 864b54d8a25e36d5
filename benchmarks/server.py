"""A keystroke's answer and a warm /api/select against a cold `select`, and the server's memory over many requests."""

import http.client
import json
import re
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from typing import Any

from .measure import cold_select, report, timed

REQUESTS, WARM_UP, KEYSTROKES, AXES = 1000, 100, 40, 50
CLIENTS, IN_A_ROUND = 8, 96
TYPE = """async ([text]) => {
  const [input, results] = [document.getElementById("load.torque"), document.getElementById("results")];
  const start = performance.now();
  const shown = new Promise((done) => new MutationObserver((_, own) => {
    if (results.dataset.status === "answered") done(own.disconnect());
  }).observe(results, { attributes: true }));
  input.value = text;
  input.dispatchEvent(new Event("input", { bubbles: true }));
  await shown;
  return (performance.now() - start) / 1000;
}"""


def resident_megabytes(process: int) -> float:
    """From `ps`, which Windows lacks."""
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process)])) / 1024


def _keystrokes(page: Any, torque: Callable[[int], float]) -> float:
    """From the key to the answer on the page, with the next key a typist's 150 ms later."""
    times = []
    for number in range(KEYSTROKES):
        times.append(page.evaluate(TYPE, [f"{torque(number):.2f}"]))
        time.sleep(0.15)
    return float(statistics.median(times))


def in_the_browser(port: int, cold: float) -> None:
    from playwright.sync_api import Error, sync_playwright

    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        except Error:
            print("  no Chromium, so no keystrokes were timed")
            return
        page = browser.new_page()
        page.goto(f"http://127.0.0.1:{port}/")
        page.wait_for_selector("#results[data-status=current]")
        times = {"one axis": _keystrokes(page, lambda number: 5 + number * 0.61)}
        page.click("#add-list")
        page.fill(
            "#drives-text", "Name,Torque [Nm],Speed [rpm]\n" + "".join(f"{n},{5 + n},47\n" for n in range(1, AXES))
        )
        page.click("#add-pasted")
        page.wait_for_selector(f"#axes tr:nth-child({AXES}) .link:not(.waiting)")
        times[f"{AXES} axes"] = _keystrokes(page, lambda number: 5.3 + number * 0.61)
        times[f"{AXES} axes, typical classes"] = _keystrokes(page, lambda number: 500 + number * 61)
    for name, seconds in times.items():
        report(f"keystroke, {name} ({seconds * 1000:.0f} ms) / cold select", seconds / cold, 0.05)


def _round(port: int, clients: int) -> float:
    """The seconds for as many requests, whatever the number of clients."""

    def ask(number: int) -> None:
        load = {"torque": 5 * 1.08**number, "speed": (28, 47, 70, 93, 140)[number % 5]}
        with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
            connection.request("POST", ("/api/select", "/view/answer")[number % 2], json.dumps({"load": load}))
            if (reply := connection.getresponse()).status != 200 or not reply.read():
                raise SystemExit(f"No answer for {load}")

    with ThreadPoolExecutor(clients) as pool:
        return timed(lambda: list(pool.map(ask, range(IN_A_ROUND))), 1)[0]


def many_clients(port: int, process: int) -> None:
    _round(port, 1)
    alone, memory = _round(port, 1), resident_megabytes(process)
    report(f"time with {CLIENTS} clients / with one", _round(port, CLIENTS) / alone, 1.25)
    report(f"memory with {CLIENTS} clients / with one ({memory:.0f} MB)", resident_megabytes(process) / memory, 1.25)


def main() -> None:
    baseline, times, memory = cold_select(), [], []
    command = [sys.executable, "-m", "gearpick", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])  # type: ignore[union-attr]
            in_the_browser(port, baseline.seconds)
            connection = http.client.HTTPConnection("127.0.0.1", port)
            for number in range(REQUESTS):  # no two alike, so that no cache could answer
                load = {"torque": 2 + number * 35 / REQUESTS, "speed": (28, 47, 70, 93, 140)[number % 5]}
                start = time.perf_counter()
                connection.request("POST", "/api/select", json.dumps({"name": f"drive {number}", "load": load}))
                if not json.load(connection.getresponse())["best"]:
                    raise SystemExit(f"No answer for {load}")
                times.append(time.perf_counter() - start)
                if number + 1 in (WARM_UP, REQUESTS):
                    memory.append(resident_megabytes(server.pid))
            many_clients(port, server.pid)
        finally:
            server.terminate()
    warm = statistics.median(times[WARM_UP:])
    print(f"  warm {warm * 1000:.0f} ms; cold {baseline}")
    print(f"  memory {memory[0]:.0f} MB after {WARM_UP} requests, {memory[1]:.0f} MB at the end")
    report("warm /api/select / cold select", warm / baseline.seconds, 0.08)
    report(f"memory after {REQUESTS:,} / after {WARM_UP}", memory[1] / memory[0], 1.1)
