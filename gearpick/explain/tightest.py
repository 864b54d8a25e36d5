"""The checks in which a candidate has the least reserve. Only these few are worded."""

import math
from collections.abc import Container

from ..base import rule_names
from ..rules.checks import Check
from ..rules.model import Rule, Status
from .candidate import Candidate, basis, check_of, statuses_of

TIGHTEST = 4
LEAST_WORTH_SHOWING = 0.1


def _part_of(rule: Rule) -> str:
    return "brake" if rule.id == rule_names.BRAKE_RULE else rule.part


def _by_utilisation(candidate: Candidate, worst: Status, parts: Container[str]) -> list[tuple[float, str]]:
    """Of the rules that weigh a load against a limit of these parts, the tightest first."""
    working, found = basis(candidate).working, []
    for key, status in statuses_of(candidate).items():
        rule = working.method.rules[key]
        if _part_of(rule) in parts and Status.PASS <= status <= worst and status != Status.CONDITION:
            share = working.utilisation(rule)
            is_excused = status == Status.PASS and rule.unless and share > 1  # a case lets it pass beyond its limit
            found += [] if is_excused else [(share, key)]
    return sorted((one for one in found if math.isfinite(one[0])), key=lambda one: -one[0])


def tightest_of(candidate: Candidate, *parts: str) -> Check | None:
    """The check of a load that leaves least of its limit, or is furthest beyond it; by default, of any part."""
    parts = parts or ("gearbox", "motor", *basis(candidate).working.method.parts)
    own = (check_of(candidate, key) for _, key in _by_utilisation(candidate, Status.FAIL, parts))
    return next((check for check in own if check.utilisation is not None), None)


def margin_of(candidate: Candidate, *parts: str) -> float | None:
    """What the tightest check of these parts leaves, as a share of the limit. One that fails by no rating has none."""
    check = tightest_of(candidate, *parts)
    if check is None or (candidate.verdict == "fail" and not (check.status == "fail" and check.rating)):
        return None
    return 1 - (check.utilisation or 0)


def tightest_checks(candidate: Candidate, most: int = TIGHTEST) -> list[Check]:
    """Of those that pass."""
    shares = _by_utilisation(candidate, Status.PASS, ("gearbox", "motor", *basis(candidate).working.method.parts))[
        :most
    ]
    worth = (key for place, (share, key) in enumerate(shares) if place == 0 or share >= LEAST_WORTH_SHOWING)
    return [check for key in worth if (check := check_of(candidate, key)).utilisation is not None]
