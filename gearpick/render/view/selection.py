"""What a selection shows of its choice, and of the units that are not ruled out."""

from collections.abc import Sequence

from ...answers.selection import Selection
from ...base import rule_names
from ...explain.candidate import Candidate
from ...explain.explained_unit import ExplainedUnit
from ...rules.checks import Check
from .advice import fix_summary
from .candidate import deciding_reason, marked, reason

TIGHTEST = 4
UNCONFIRMED = "Not ruled out, but not confirmed: ask the maker"


def tightest_checks(candidate: Candidate) -> list[Check]:
    checks = [
        check
        for check in candidate.checks
        if check.utilisation is not None and check.part != "match" and check.status == "pass"
    ]
    checks.sort(key=lambda check: -(check.utilisation or 0))
    return [check for check in checks[:TIGHTEST] if check is checks[0] or (check.utilisation or 0) >= 0.1]


def open_cases(entries: Sequence[ExplainedUnit]) -> list[tuple[str, str]]:
    """Each series' first such unit with its open questions, and the other sizes that have the same first one."""
    alike: dict[tuple[str, str], list[Candidate]] = {}
    for one in (entry.candidate for entry in entries):
        alike.setdefault((one.series, one.objections[0].rule), []).append(one)
    rows = []
    for first, *others in alike.values():
        unrated = first.objections[0].rule == rule_names.RATED_TORQUE_RULE  # most other checks then lack the same table
        reasons = [reason(check) for check in first.objections[: 1 if unrated else 3]]
        if others:
            reasons[-1] += f" Likewise size {', '.join(one.size for one in others)}."
        reasons += filter(None, (fix_summary(entry) for entry in entries if entry.candidate is first))
        rows += [(first.label + " " if number == 0 else "", text) for number, text in enumerate(reasons)]
    return rows


def pin_words(result: Selection) -> str:
    """That the unit is the user's choice, why it does not pass if so, and what a free search would give."""
    if (pinned := result.pinned) is None:
        return ""
    own = "This unit is pinned." if result.best else f"The pinned unit does not pass: {deciding_reason(pinned)}"
    if (free := result.without_pin) is None:
        return f"{own.rstrip('.')}. No other unit passes."
    is_same = free.designation == pinned.designation
    return f"{own.rstrip('.')}. Without the pin, the choice is {'the same' if is_same else marked(free)}."
