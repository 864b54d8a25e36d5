"""Two answers side by side, in words."""

from ...answers.whatif import WhatIf
from ...base.words import joined, lower_first
from ...explain.candidate import Candidate, basis, can_be_chosen
from ...explain.parts import phrases
from ...rules.checks import Check
from .amounts import percent
from .candidate import (
    caveat_words,
    compared,
    deciding_reason,
    is_same_drive,
    marked,
    origin_words,
    summary_words,
    with_motor,
)
from .rows import Row, Section
from .selection import why_no_choice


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


def _named(choice: Candidate | None, stand_in: Candidate | None) -> tuple[str, str]:
    if choice:
        about = f"{origin_words(choice)} {with_motor(choice)}".strip()
        return marked(choice), "; ".join(filter(None, (about, caveat_words(choice))))
    return "nothing passes", f"(checks of {stand_in.label})" if stand_in else ""


def _parts(unit: Candidate | None) -> dict[str, str]:
    if unit is None:
        return {}
    _, _, working, equipment = basis(unit)
    return {
        one.kind.form.title: ", ".join(filter(None, (one.row.code, phrases(working, one.kind.shows))))
        for one in equipment.parts
        if one.row
    }


def _part_rows(before: Candidate | None, after: Candidate | None) -> list[tuple[str, str, str]]:
    old, new = _parts(before), _parts(after)
    return [(title, old.get(title, "-"), new.get(title, "-")) for title in old | new]


def comparison_rows(result: WhatIf) -> list[tuple[str, str, str]]:
    """The choice and each check that moved, before and after."""
    change, sides = result.of_choice, (result.before.choice, result.after.choice)
    old, new = _named(sides[0], change.freed), _named(sides[1], change.displaced)
    before, after = (" ".join(one.conditions) if one else "" for one in sides)
    checks = [
        ((one.after or one.before or Check("", "")).title, _check(one.before), _check(one.after))
        for one in change.changed
    ]
    asked = [("Ask the maker", before or "-", after or "-")] if before or after else []
    return [("Choice", old[0], new[0]), ("", old[1], new[1]), *_part_rows(*sides), *asked, *checks]


def comparison_verdict(result: WhatIf) -> str:
    change, before, after = result.of_choice, result.before.choice, result.after
    none = "" if after.choice or (after.pinned and change.displaced) else f" {why_no_choice(after)}"
    if change.displaced:
        now = "now needs the maker's word" if can_be_chosen(change.displaced) else "no longer passes"
        now = "needs another motor" if after.choice and after.choice.label == change.displaced.label else now
        return f"{change.displaced.label} {now}: {deciding_reason(change.displaced).rstrip('.')}.{none}"
    if change.freed:
        was = "needed the maker's word" if can_be_chosen(change.freed) else "was rejected"
        was = "needed another motor" if before and before.label == change.freed.label else was
        return f"{change.freed.label} {was} before: {deciding_reason(change.freed).rstrip('.')}.{none}"
    if not (before or after.choice):
        return f"Nothing passes either way.{none}"
    if before and is_same_drive(before, after.choice):
        others = [lower_first(title) for title, old, new in _part_rows(before, after.choice) if old != new]
        return f"The gearbox and the motor stay, but not the {joined(others)}." if others else "The choice stays."
    return f"The choice follows from the change itself, not from a rule.{none}"


def cases_section(result: WhatIf) -> Section:
    def row(name: str, unit: Candidate | None, otherwise: str) -> Row:
        if unit is None:
            return Row(name, otherwise)
        return Row(name, f"{marked(unit)}, {summary_words(unit)}", details=unit.conditions)

    each = [("(as it stands)", result.after), *result.cases.items()] if result.cases else []
    rows = [row(name, one.choice, "" if one.choice else f"nothing passes. {why_no_choice(one)}") for name, one in each]
    rows += [row("For all of them", result.of_choice.common, "No one unit passes them all.")] if rows else []
    return Section("cases", "The named cases", tuple(rows))
