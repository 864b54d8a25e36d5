"""What tells one drive from another, and how a pinned one may be altered to pass."""

from ...base.words import lower_first
from ...explain.candidate import Candidate, basis, can_be_chosen, is_direct
from ...explain.parts import label_of
from ...explain.pin import built_words
from ..selection import Selection, problem_of, without_built


def _named(unit: Candidate) -> dict[str, str]:
    _, _, working, equipment = basis(unit)
    codes = {one.kind: one.code for one in unit.parts}
    gearbox = "none" if is_direct(unit) else unit.designation
    named = {"gearbox": gearbox, "motor": equipment.motor_code(unit.motor) if unit.motor else "none"}
    named |= {
        lower_first(label_of(working, one.kind)): codes.get(one.kind.name, "one to be proposed")
        for one in equipment.parts
    }
    return named | {one.replace("-", " "): "fitted" for one in equipment.extras} | built_words(unit)


def differences(before: Candidate, after: Candidate) -> tuple[str, ...]:
    was, now = _named(before), _named(after)
    moved = (key for key in was | now if was.get(key) != now.get(key))
    return tuple(f"{key}: {was.get(key, 'none')} → {now.get(key, 'none')}" for key in moved)


def altered(selection: Selection) -> tuple[Candidate, tuple[str, ...]] | None:
    """A pinned drive that fails only as it was built: as it would pass, and what is to be altered."""
    if selection.choice or not selection.pinned or not problem_of(selection).scenario.value("pin.built"):
        return None
    unit = without_built(selection)
    if unit and can_be_chosen(unit) and (changes := differences(selection.pinned, unit)):
        return unit, changes
    return None
