"""Timing whole commands and calls, and reporting them against their targets."""

import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

Result = TypeVar("Result")
SELECT = ("select", "--torque", 25, "--speed", 47)
MEGABYTES = 1 / 2**20 if sys.platform == "darwin" else 1 / 2**10


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


# A child inherits its parent's peak memory, so a small process of its own starts and measures each run.
_LAUNCHER = """
import os, subprocess, sys, time
start = time.perf_counter()
with open(sys.argv[1], "w") as stream:
    process = subprocess.Popen([sys.executable, *sys.argv[2:]], stdout=stream)
    _, status, usage = os.wait4(process.pid, 0) if hasattr(os, "wait4") else (0, process.wait(), None)
print(time.perf_counter() - start, usage.ru_maxrss if usage else "nan")
sys.exit(bool(status))
"""


def python(*arguments: object, repeats: int = 5, output: str = os.devnull) -> Cost:
    """The median run of a fresh Python process. Windows reports no peak memory here."""
    launch = [sys.executable, "-S", "-c", _LAUNCHER, output, *map(str, arguments)]
    seconds, memory = sorted(tuple(map(float, subprocess.check_output(launch).split())) for _ in range(repeats))[
        repeats // 2
    ]
    return Cost(seconds, memory * MEGABYTES)


def command(*arguments: object, repeats: int = 5, output: str = os.devnull) -> Cost:
    return python("-m", "gearpick", *arguments, repeats=repeats, output=output)


@cache
def cold_select() -> Cost:
    return command(*SELECT)


def timed(call: Callable[[], Result], repeats: int = 3) -> tuple[float, Result]:
    """The median time of a call, and its result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = call()
        times.append(time.perf_counter() - start)
    return sorted(times)[repeats // 2], result


def report(what: str, figure: float, most: float, unit: str = "×") -> None:
    print(f"  {what}: {figure:.3g} {unit} (target: at most {most:g}) {'met' if figure <= most else 'MISSED'}")
