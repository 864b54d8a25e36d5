"""Whether an answer is within the range that an engineer would accept for a job."""

import re
from pathlib import Path

import yaml

import gearpick
from gearpick.explain.candidate import basis

ROUNDS = sorted(Path(__file__).parent.glob("round*.yaml"))
TRADES = sorted(Path(__file__).parent.glob("trades*.yaml"))
SLACK = 0.02
"""The ranges are rounded."""


def jobs_of(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def _outside(name, found, bounds):
    least, most = bounds
    if found < least * (1 - SLACK):
        yield f"unsafe: {name} {found:g} is below {least:g}"
    if found > most * (1 + SLACK):
        yield f"oversized: {name} {found:g} is above {most:g}"


def faults(job):
    choice = gearpick.select(job["scenario"], "scan").choice
    if choice is None or choice.motor_power is None:
        return ["refused" if choice is None else "no motor"]
    found = list(_outside("motor", choice.motor_power, job["motor"]))
    if choice.series == "DIRECT":
        found += [] if job.get("direct") else ["no gearbox"]
    elif job.get("direct") is True:
        found += ["a needless gearbox"]
    else:
        found += _outside("gearbox", basis(choice).working.number("unit.rated_torque"), job["gearbox"])
        found += [f"the kind is {choice.kind}" for kind in job.get("not_kinds", ()) if kind in (choice.kind or "")]
    has_backstop = any(one.rule == "backstop" and one.status == "pass" for one in choice.checks)
    if job.get("brake") and not (choice.brake_torque or (job["brake"] == "either" and has_backstop)):
        found += ["unsafe: nothing holds the load"]
    said = " ".join(
        [choice.motor, *choice.conditions, *choice.watch, *choice.results, *(one.kind for one in choice.parts)]
    )
    return found + [f"no word of {one}" for one in job.get("mentions", ()) if not re.search(one, said, re.IGNORECASE)]
