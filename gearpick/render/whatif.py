"""The answer of `whatif`, on the terminal."""

from ..explain.candidate import Candidate
from ..explain.conflict import sentence
from ..explain.whatif import WhatIf
from ..rules.checks import Check
from .advice import conflict_lines
from .selection import choice
from .text import Lines, columns, paragraph, percent, section
from .wording import CONFIRM, closing, deciding_reason, headline, particulars, sides, with_motor


def _check(check: Check | None) -> str:
    if check is None:
        return "-"
    status = "" if check.status == "pass" else f" {check.status.upper()}"
    if check.demand is None or check.limit is None:
        return check.status
    share = f" ({percent(check.utilisation)})" if check.utilisation is not None else ""
    return f"{sides(check)[0]} {'≤' if check.status == 'pass' else '>'} {sides(check)[1]}{share}{status}"


def _value(value: object) -> str:
    if value is None or value == "":
        return "nothing"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _named(best: Candidate | None, stand_in: Candidate | None) -> tuple[str, str]:
    if best:
        return best.designation, with_motor(best)
    return "nothing passes", f"(checks of {stand_in.label})" if stand_in else ""


def comparison_rows(result: WhatIf) -> list[tuple[str, str, str]]:
    """The choice and each check that moved, before and after."""
    old, new = _named(result.before.best, result.freed), _named(result.after.best, result.displaced)
    checks = [
        ((one.after or one.before or Check("", "")).title, _check(one.before), _check(one.after))
        for one in result.changed
    ]
    return [("Choice", old[0], new[0]), ("", old[1], new[1]), *checks]


def comparison_verdict(result: WhatIf) -> str:
    if result.displaced:
        return f"{result.displaced.label} no longer passes: {deciding_reason(result.displaced)}"
    if result.freed:
        return f"{result.freed.label} was rejected before: {deciding_reason(result.freed)}"
    stays = _named(result.before.best, None) == _named(result.after.best, None)
    return "The choice stays." if stays else "The choice follows from the change itself, not from a rule."


def _comparison(result: WhatIf) -> Lines:
    yield from paragraph("Changed: " + ", ".join(f"{key} = {_value(value)}" for key, value in result.changes.items()))
    yield ""
    yield from columns([("", "Before", "After"), *comparison_rows(result)], gap="   ")
    yield ""
    yield from paragraph(comparison_verdict(result), rest="  ")
    yield from conflict_lines(result.after.conflict)


def _cases(result: WhatIf) -> Lines:
    rows = [
        (name, one.best.designation, particulars(one.best))
        if one.best
        else (name, "nothing passes", sentence(one.conflict) or "")
        for name, one in [("(as it stands)", result.after), *result.cases.items()]
    ]
    yield from section("Cases", columns(rows))
    yield from section(
        "For all of them", [choice(result.common) if result.common else "  No one unit passes them all."]
    )


def whatif_lines(result: WhatIf) -> Lines:
    yield from paragraph(headline(result.before))
    if result.changes:
        yield from _comparison(result)
    if result.cases:
        yield from _cases(result)
    yield from closing(result.after)
    yield CONFIRM
