"""A warm /api/select against a cold `select`, and the server's memory over 5,000 requests."""

import http.client
import json
import re
import statistics
import subprocess
import sys
import time

from .measure import cold_select, report

REQUESTS, WARM_UP = 5000, 500


def resident_megabytes(process: int) -> float:
    """From `ps`, which Windows lacks."""
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(process)])) / 1024


def main() -> None:
    baseline, times, memory = cold_select(), [], []
    command = [sys.executable, "-m", "gearpick", "serve", "--port", "0", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            port = int(re.findall(r":(\d+)/", server.stdout.readline())[0])  # type: ignore[union-attr]
            connection = http.client.HTTPConnection("127.0.0.1", port)
            for number in range(REQUESTS):  # no two alike, so that no cache could answer
                load = {"torque": 2 + number * 0.007, "speed": (28, 47, 70, 93, 140)[number % 5]}
                start = time.perf_counter()
                connection.request("POST", "/api/select", json.dumps({"name": f"drive {number}", "load": load}))
                if not json.load(connection.getresponse())["best"]:
                    raise SystemExit(f"No answer for {load}")
                times.append(time.perf_counter() - start)
                if number + 1 in (WARM_UP, REQUESTS):
                    memory.append(resident_megabytes(server.pid))
        finally:
            server.terminate()
    warm = statistics.median(times[WARM_UP:])
    print(f"  warm {warm * 1000:.0f} ms; cold {baseline}")
    print(f"  memory {memory[0]:.0f} MB after {WARM_UP} requests, {memory[1]:.0f} MB at the end")
    report("warm request / cold select", warm / baseline.seconds, 0.1)
    report(f"memory after {REQUESTS:,} / after {WARM_UP}", memory[1] / memory[0], 1.1)
