"""Ordinary jobs of seven trades get a drive that an engineer would accept."""

import pytest

from judgement.judging import ROUNDS, faults, jobs_of

JOBS = [pytest.param(job, id=f"{path.stem}-{job['name']}") for path in ROUNDS for job in jobs_of(path)]


@pytest.mark.parametrize("job", JOBS)
def test_the_choice_is_in_the_accepted_range(job):
    found = faults(job)
    if job.get("known_miss"):
        assert found, "it is in range, so remove known_miss"
        found = [fault for fault in found if not fault.startswith("oversized")]
    assert not found
