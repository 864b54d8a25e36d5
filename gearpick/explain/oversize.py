"""Which rule forces a motor or a gearbox of over twice what the load needs."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from ..base import rule_names
from ..base.words import joined, lower_first
from ..rules.model import Status
from ..rules.working import Working
from ..solver.space import Pick

SAME_RATIO = 0.07


def _weaker_motor(pick: Pick) -> int | None:
    power, poles = np.broadcast_arrays(*(pick.range.motors[f"motor.{key}"] for key in ("power", "poles")))
    is_akin = (poles == poles[pick.motor]) | (np.max(pick.range.motors["motor.looks_induction"]) == 0)
    weaker = np.flatnonzero(is_akin & (power < power[pick.motor]))
    return int(weaker[power[weaker].argmax()]) if len(weaker) else None


def _smaller_unit(pick: Pick) -> int | None:
    sizes, ratios = pick.range.series.frame_torques, pick.range.series.ratios
    off = np.abs(ratios / ratios[pick.unit] - 1)
    smaller = np.flatnonzero((sizes < sizes[pick.unit]) & (off < SAME_RATIO))
    return int(min(smaller, key=lambda unit: (-sizes[unit], off[unit]))) if len(smaller) else None


def _against(pick: Pick, facts: Mapping[str, Any], unit: int, motor: int) -> str:
    """Its input is not searched, so the fit does not count, unless nothing else does."""
    evaluation = pick.range.evaluation(facts, (np.array([unit]), np.array([0]), np.array([motor])))
    broken = [rule for rule in pick.range.method.rules.values() if np.max(evaluation.status(rule)) > Status.CONDITION]
    counted = [rule for rule in broken if rule.part != "match" and rule.check.op == "compare"]
    titles = counted or [rule for rule in broken if pick.range.series.is_typical]
    return joined([lower_first(rule.title) for rule in titles[:2]])


def oversize_notes(pick: Pick, facts: Mapping[str, Any], working: Working) -> Iterator[str]:
    if working.number(rule_names.IS_LARGE["motor"]) == 1 and (motor := _weaker_motor(pick)) is not None:
        if rules := _against(pick, facts, pick.unit, motor):
            yield f"The motor has over twice the power that the load takes. The next smaller is ruled out by {rules}."
    if working.number(rule_names.IS_LARGE["gearbox"]) == 1 and (unit := _smaller_unit(pick)) is not None:
        if rules := _against(pick, facts, unit, pick.motor):
            yield f"The gearbox has over twice the rating that is needed. The next smaller is ruled out by {rules}."
