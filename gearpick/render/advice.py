"""Fixes, headroom and conflicts, in words."""

from collections.abc import Sequence

from ..explain.conflict import Clause, sentence
from ..explain.entry import Entry
from ..explain.fixes import Fix
from ..explain.headroom import Headroom
from ..inputs.quantities import plain
from .text import Lines, columns, joined, paragraph, section


def amount(value: float | str | bool, unit: str | None) -> str:
    if isinstance(value, bool):
        return ""
    return value if isinstance(value, str) else f"{plain(value)}{'' if unit in (None, '/h') else ' '}{unit or ''}"


def fix_words(fix: Fix) -> str:
    figure = amount(fix.value, fix.unit)
    return fix.words if not figure or figure in fix.words else f"{fix.words}: {figure}"


def motor_change(motor: str | None, entry: Entry) -> str:
    return (
        f", with motor {motor}"
        if motor != entry.candidate.motor and entry.candidate._pick.range.searches_motors
        else ""
    )


def fix_lines(entry: Entry) -> Lines:
    if entry.candidate.verdict == "pass":
        return
    fixes = entry.fixes or entry.combined_fix
    rows = [(f"--set {fix.setting} ", fix_words(fix) + motor_change(fix.motor, entry)) for fix in fixes]
    title = "Any one of these makes it pass" if entry.fixes else "No single change is enough; these do it together"
    if fixes:
        yield from section(title, columns(rows))
    else:
        yield from ("", "No change of load, duty or surroundings was found that makes it pass.")


def fix_summary(entry: Entry) -> str | None:
    """`passes with less torque: 14.6 Nm, or …`, in one line."""
    if entry.fixes:
        return "passes with " + joined([f"--set {fix.setting}" for fix in entry.fixes[:4]], "or")
    return (
        "passes with " + " ".join(f"--set {fix.setting}" for fix in entry.combined_fix) if entry.combined_fix else None
    )


def stop_words(room: Headroom, entry: Entry) -> str:
    status = "" if room.status in (None, "fail") else f" ({room.status})"
    stop = f"then {room.rule}{status}" if room.rule else "no rule stops it"
    return stop + motor_change(room.motor, entry).replace(", with", "; by then it needs")


def headroom_lines(entry: Entry) -> Lines:
    rows = [
        (
            room.words,
            amount(float(f"{room.now:.4g}"), room.unit),
            "up to",
            amount(room.value, room.unit),
            stop_words(room, entry),
        )
        for room in entry.headroom
    ]
    return section("Headroom, one figure at a time", columns(rows, "<><>"))


def conflict_lines(conflict: Sequence[Clause]) -> Lines:
    if conflict:
        yield from paragraph(f"{sentence(conflict)} ({', '.join(clause.rule for clause in conflict)})", "  ")
