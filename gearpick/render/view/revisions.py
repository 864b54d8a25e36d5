"""Two revisions of a machine, axis by axis."""

from ...answers.revisions.changes import Changed
from ...answers.revisions.comparing import ComparedAxis, Comparison
from ...base.sentences import scenario_key, worded
from ...base.words import counted
from ...explain.candidate import Candidate, is_direct
from .amounts import margin
from .candidate import marked, motor_words
from .rows import Row, Section

MOST_CHANGES = 8


def _drive(unit: Candidate) -> str:
    return ", ".join(filter(None, ("no gearbox" if is_direct(unit) else marked(unit), motor_words(unit))))


def old_drive_words(axis: ComparedAxis) -> str:
    return _drive(axis.old) if axis.old else ""


def verdict_words(axis: ComparedAxis) -> str:
    if axis.still_passes is None:
        return {"added": "new axis", "removed": "no longer there"}.get(axis.state, "had no drive")
    return "still passes" if axis.still_passes else "no longer passes"


def _change(one: Changed) -> str:
    name = "quantity" if one.key == "quantity" else worded(scenario_key(one.key))
    if one.before == one.after:
        return f"{name}: the file's content"
    return f"{name}: {one.before or 'not given'} → {one.after or 'not given'}"


def _row(axis: ComparedAxis) -> Row:
    changes = [*map(_change, axis.changes[:MOST_CHANGES])]
    changes += [f"and {len(axis.changes) - MOST_CHANGES} more"] * (len(axis.changes) > MOST_CHANGES)
    details = [f"Changed: {'; '.join(changes)}." if changes else "Its job is unchanged."] * (axis.state == "kept")
    details += [f"{axis.reason.rstrip('.')}."] if axis.reason else []
    if axis.must_change:
        details.append(f"The least to change: {'; '.join(axis.must_change)}.")
    elif axis.still_passes is False and axis.remedy:
        details.append("It can stay if the maker agrees.")
    elif axis.state != "removed" and not axis.still_passes:
        details.append(f"It takes {_drive(axis.remedy)}." if axis.remedy else "No drive passes the new job.")
    was = f" (was {margin(axis.margin_before)})" * (margin(axis.margin_before) not in ("", margin(axis.margin)))
    text = ": ".join(filter(None, (old_drive_words(axis), verdict_words(axis))))
    text += f", margin {margin(axis.margin)}{was}" * (axis.margin is not None)
    status = None if axis.still_passes is None else "pass" if axis.still_passes else "fail"
    return Row(axis.name, text, status=status, details=tuple(details))


def title_words(result: Comparison) -> str:
    old, new = (
        f"revision {own}" if own else word
        for own, word in ((result.old_revision, "the old revision"), (result.new_revision, "the new one"))
    )
    return f"{result.name or 'Machine'}: the drives of {old}, in the jobs of {new}"


def summary_words(result: Comparison) -> str:
    checked = [one.still_passes for one in result.axes if one.still_passes is not None]
    if not checked:
        return "No axis has both an old drive and a new job"
    failing = checked.count(False)
    return (
        f"{failing} of {counted(len(checked), 'old drive')} no longer {'passes' if failing == 1 else 'pass'}"
        if failing
        else "Every old drive still passes"
    )


def comparison_section(result: Comparison) -> Section:
    """Those that fail come first."""
    axes = sorted(result.axes, key=lambda one: (one.still_passes is not False, one.state == "kept" and not one.changes))
    return Section("revisions", summary_words(result), tuple(map(_row, axes)), before=result.notes or "")
