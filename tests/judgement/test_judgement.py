"""Ordinary jobs of many trades get a drive that an engineer would accept.

A `known_miss` is too large, or lacks a word that was wanted. With `lower_motor`, the motor carries the load but is
one step below the range, which allows for a worm's losses or for the full speed.
"""

import re

import pytest

from judgement.judging import ROUNDS, TRADES, faults, jobs_of

JOBS = [pytest.param(job, id=f"{path.stem}-{job['name']}") for path in (*ROUNDS, *TRADES) for job in jobs_of(path)]


@pytest.mark.parametrize("job", JOBS)
def test_the_choice_is_in_the_accepted_range(job):
    found = faults(job)
    if job.get("known_miss"):
        assert found, "it is in range, so remove known_miss"
        found = [fault for fault in found if not fault.startswith(("oversized", "no word"))]
    if job.get("lower_motor"):
        power, least = map(float, re.fullmatch(r"unsafe: motor (\S+) is below (\S+)", found.pop(0)).groups())
        assert least <= 1.55 * power
    assert not found
