"""Fixes and headroom, in words."""

from ...base.quantities import as_typed, is_round, plain, show
from ...base.sentences import quantity, scenario_key, worded
from ...base.unit_systems import from_shown, is_imperial, shown, shown_unit
from ...base.words import joined
from ...explain.candidate import basis
from ...explain.explained_unit import ExplainedUnit
from ...explain.fixes import Fix
from ...explain.headroom import Headroom


def amount(value: float | str | bool, unit: str | None) -> str:
    if isinstance(value, bool):
        return ""
    if isinstance(value, str):
        inertia = value.removesuffix(" kg m2")
        return show(float(inertia), "inertia") if inertia != value and is_imperial() else value
    if is_round(value, unit or "") or shown_unit(unit or "") == (unit or ""):
        return as_typed(value, unit or "")
    return worded(quantity(plain(value), unit or ""))


def fix_words(fix: Fix) -> str:
    figure = amount(fix.value, fix.unit)
    return fix.words if not figure or figure in fix.words else f"{fix.words}: {figure}"


def motor_change(motor: str | None, entry: ExplainedUnit, lead: str = ", with") -> str:
    return (
        f"{lead} motor {motor}"
        if motor != entry.candidate.motor and basis(entry.candidate).pick.range.searches_motors
        else ""
    )


def good_for_words(entry: ExplainedUnit) -> str | None:
    fix = entry.good_for
    return f"good for {fix.words} {amount(fix.value, fix.unit)}{motor_change(fix.motor, entry)}" if fix else None


def _setting(fix: Fix) -> str:
    value = str(fix.value).lower() if isinstance(fix.value, bool) else amount(fix.value, fix.unit)
    return worded(scenario_key(fix.key, value, f"--set {fix.setting}"))


def fix_summary(entry: ExplainedUnit) -> str | None:
    """`passes with --set load.torque=14.6 or …`, in one line."""
    settings = [_setting(fix) for fix in entry.fixes[:4] or entry.combined_fix]
    passes = settings and f"passes with {joined(settings, 'or') if entry.fixes else ' '.join(settings)}"
    return "; ".join(part for part in (passes, good_for_words(entry)) if part) or None


def stop_words(room: Headroom, entry: ExplainedUnit) -> str:
    status = "" if room.status in (None, "fail") else f" ({room.status})"
    stop = f"then {room.rule}{status}" if room.rule else "no rule stops it"
    return stop + motor_change(room.motor, entry, "; by then it needs")


def now_words(room: Headroom) -> str:
    unit = room.unit or ""
    return amount(from_shown(float(f"{shown(room.now, unit):.4g}"), unit), unit)
