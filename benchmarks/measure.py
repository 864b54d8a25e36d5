"""Timing whole commands and calls, and reporting them against their targets."""

import math
import os
import subprocess
import sys
import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import TypeVar

Result = TypeVar("Result")
MEGABYTES = 1 / 2**20 if sys.platform == "darwin" else 1 / 2**10


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.2f} s, {self.megabytes:.0f} MB"


def python(*arguments: object, repeats: int = 5, output: str = os.devnull) -> Cost:
    """The median run of a fresh Python process. Windows reports no peak memory here."""
    runs = []
    for _ in range(repeats):
        start = time.perf_counter()
        with open(output, "w") as stream:
            process = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=stream)
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode, memory = os.waitstatus_to_exitcode(status), usage.ru_maxrss * MEGABYTES
        else:
            memory = math.nan
        if process.wait():
            raise SystemExit(f"{arguments} exited with {process.returncode}")
        runs.append(Cost(time.perf_counter() - start, memory))
    return sorted(runs, key=lambda run: run.seconds)[repeats // 2]


def command(*arguments: object, repeats: int = 5, output: str = os.devnull) -> Cost:
    return python("-m", "gearpick", *arguments, repeats=repeats, output=output)


@cache
def cold_select() -> Cost:
    return command("select", "--torque", 25, "--speed", 47)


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
