"""Which rule forces a motor or a gearbox of over twice what the load needs."""

from collections.abc import Iterator
from functools import lru_cache
from weakref import WeakKeyDictionary

import numpy as np

from ..base import rule_names
from ..base.words import joined, lower_first
from ..rules.model import Rule, Status
from ..rules.working import Recording, Working
from ..solver.space import Mask, Pick, Range

SAME_RATIO = 0.07
_broken = WeakKeyDictionary[Recording, dict[str, dict[Rule, Mask]]]()
"""By the part that is a step smaller: which of a recording's candidates then break each rule."""


@lru_cache(maxsize=4096)
def _weaker_motor(offer: Range, motor: int) -> int:
    """Itself, if there is none."""
    power, poles = np.broadcast_arrays(*(offer.motors[f"motor.{key}"] for key in ("power", "poles")))
    is_akin = (poles == poles[motor]) | (np.max(offer.motors["motor.looks_induction"]) == 0)
    weaker = np.flatnonzero(is_akin & (power < power[motor]))
    return int(weaker[power[weaker].argmax()]) if len(weaker) else motor


@lru_cache(maxsize=4096)
def _smaller_unit(offer: Range, unit: int) -> int:
    """Itself, if there is none."""
    sizes, ratios = offer.series.frame_torques, offer.series.ratios
    off = np.abs(ratios / ratios[unit] - 1)
    smaller = np.flatnonzero((sizes < sizes[unit]) & (off < SAME_RATIO))
    return int(min(smaller, key=lambda one: (-sizes[one], off[one]), default=unit))


def _broken_by(offer: Range, recording: Recording, part: str) -> dict[Rule, Mask]:
    own, known = recording.judgement, _broken.setdefault(recording, {})
    if part not in known:
        units = np.array([_smaller_unit(offer, one) for one in own.unit.tolist()]) if part == "gearbox" else own.unit
        motors = np.array([_weaker_motor(offer, one) for one in own.motor.tolist()]) if part == "motor" else own.motor
        smaller = offer.evaluation(own.facts, (units, np.zeros_like(units), motors))
        masks = {rule: smaller.status(rule) > Status.CONDITION for rule in offer.method.rules.values()}
        known[part] = {rule: np.broadcast_to(mask, units.shape) for rule, mask in masks.items() if mask.any()}
    return known[part]


def _against(offer: Range, working: Working, part: str) -> str:
    """Its input is not searched, so the fit does not count, unless nothing else does."""
    broken = [rule for rule, mask in _broken_by(offer, working.recording, part).items() if mask[working.row]]
    counted = [rule for rule in broken if rule.part != "match" and rule.check.op == "compare"]
    titles = counted or [rule for rule in broken if offer.series.is_typical]
    return joined([lower_first(rule.title) for rule in titles[:2]])


def oversize_notes(pick: Pick, working: Working) -> Iterator[str]:
    offer = pick.range
    if working.number(rule_names.IS_LARGE["motor"]) == 1 and _weaker_motor(offer, pick.motor) != pick.motor:
        if rules := _against(offer, working, "motor"):
            yield f"The motor has over twice the power that the load takes. The next smaller is ruled out by {rules}."
    if working.number(rule_names.IS_LARGE["gearbox"]) == 1 and _smaller_unit(offer, pick.unit) != pick.unit:
        if rules := _against(offer, working, "gearbox"):
            yield f"The gearbox has over twice the rating that is needed. The next smaller is ruled out by {rules}."
