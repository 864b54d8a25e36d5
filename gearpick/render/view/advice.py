"""Fixes and headroom, in words."""

from collections.abc import Sequence

from ...base.quantities import as_typed, is_round, plain, show
from ...base.sentences import by_place, quantity, worded
from ...base.unit_systems import from_shown, is_imperial, shown, shown_unit
from ...base.words import lower_first
from ...explain.candidate import basis
from ...explain.explained_unit import ExplainedUnit, conditional_fixes
from ...explain.fixes import Fix
from ...explain.headroom import Headroom
from .rows import Remedy, Row, Section


def amount(value: float | str | bool, unit: str | None) -> str:
    if isinstance(value, bool):
        return ""
    if isinstance(value, str):
        inertia = value.removesuffix(" kg m2")
        return show(float(inertia), "inertia") if inertia != value and is_imperial() else value
    if is_round(value, unit or "") or shown_unit(unit or "") == (unit or ""):
        return as_typed(value, unit or "")
    return worded(quantity(plain(value), unit or ""))


def _fix_words(fix: Fix) -> str:
    figure = amount(fix.value, fix.unit)
    return fix.words if not figure or figure in fix.words else f"{fix.words}: {figure}"


def _typed(fix: Fix) -> str:
    if isinstance(fix.value, bool):
        return str(fix.value).lower()
    return as_typed(fix.value, fix.unit or "") if isinstance(fix.value, float) else amount(fix.value, fix.unit)


def _motor_change(motor: str | None, entry: ExplainedUnit, lead: str = ", with") -> str:
    is_other = motor != entry.candidate.motor and basis(entry.candidate).pick.range.searches_motors
    return f"{lead} motor {motor}" if is_other else ""


def _remedy(fixes: Sequence[Fix], entry: ExplainedUnit, proviso: str = "") -> Remedy:
    return Remedy(
        " and ".join(map(_fix_words, fixes)) + _motor_change(fixes[0].motor, entry) + proviso,
        tuple((fix.key, _typed(fix)) for fix in fixes),
        tuple(f"--set {fix.setting}" for fix in fixes),
    )


def remedies(entry: ExplainedUnit) -> tuple[Remedy, ...]:
    sets = [[fix] for fix in entry.fixes] or [entry.combined_fix]
    conditional = (_remedy(fixes, entry, ", if the maker agrees") for fixes in conditional_fixes(entry))
    return (*(_remedy(fixes, entry) for fixes in sets if fixes), *conditional)


def good_for_words(entry: ExplainedUnit) -> tuple[str, ...]:
    if not (fix := entry.good_for):
        return ()
    return (
        f"As it stands, it is good for {fix.words} {amount(fix.value, fix.unit)}{_motor_change(fix.motor, entry)}.",
    )


def rule_words(rule: str, title: str) -> str:
    """Its id where rules are written, and elsewhere its title."""
    return worded(by_place(rule, page=title))


def _room(room: Headroom, entry: ExplainedUnit) -> Row:
    unit, rules = room.unit or "", basis(entry.candidate).working.method.rules
    now = amount(from_shown(float(f"{shown(room.now, unit):.4g}"), unit), unit)
    status = "" if room.status in (None, "fail") else f" ({room.status})"
    stop = (
        f"then {rule_words(room.rule, lower_first(rules[room.rule].title))}{status}"
        if room.rule
        else "no rule stops it"
    )
    needs = _motor_change(room.motor, entry, "; by then it needs")
    return Row(room.words, f"{now} up to {amount(room.value, room.unit)}, {stop}{needs}")


def headroom_section(entry: ExplainedUnit) -> Section:
    return Section("headroom", "Headroom, one figure at a time", tuple(_room(room, entry) for room in entry.headroom))
