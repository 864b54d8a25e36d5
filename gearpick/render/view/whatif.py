"""Two answers side by side, in words."""

from ...answers.whatif import WhatIf
from ...explain.candidate import Candidate
from ...rules.checks import Check
from .amounts import percent
from .candidate import compared, deciding_reason, marked, origin_words, with_motor


def _check(check: Check | None) -> str:
    if check is None:
        return "-"
    status = "" if check.status == "pass" else f" {check.status.upper()}"
    if check.comparison and status:
        return f"{status.strip()}: {check.comparison}"
    if check.demand is None or check.limit is None:
        return check.status
    share = f" ({percent(check.utilisation)})" if check.utilisation is not None else ""
    return f"{compared(check)}{share}{status}"


def _named(best: Candidate | None, stand_in: Candidate | None) -> tuple[str, str]:
    if best:
        return marked(best), "; ".join([f"{origin_words(best)} {with_motor(best)}".strip(), *best.caveats])
    return "nothing passes", f"(checks of {stand_in.label})" if stand_in else ""


def comparison_rows(result: WhatIf) -> list[tuple[str, str, str]]:
    """The choice and each check that moved, before and after."""
    old, new = _named(result.before.best, result.freed), _named(result.after.best, result.displaced)
    checks = [
        ((one.after or one.before or Check("", "")).title, _check(one.before), _check(one.after))
        for one in result.changed
    ]
    typical = [
        (one.estimates[0].designation, with_motor(one.estimates[0])) if one.estimates else ("-", "")
        for one in (result.before, result.after)
    ]
    leads = result.before.estimates_lead or result.after.estimates_lead
    estimates = list(zip(("Estimate", ""), *typical, strict=True)) if leads else []
    return [*estimates, ("Choice", old[0], new[0]), ("", old[1], new[1]), *checks]


def comparison_verdict(result: WhatIf) -> str:
    if result.displaced:
        return f"{result.displaced.label} no longer passes: {deciding_reason(result.displaced)}"
    if result.freed:
        return f"{result.freed.label} was rejected before: {deciding_reason(result.freed)}"
    stays = _named(result.before.best, None) == _named(result.after.best, None)
    return "The choice stays." if stays else "The choice follows from the change itself, not from a rule."
