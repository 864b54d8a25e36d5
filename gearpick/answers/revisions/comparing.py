"""Whether each drive of an old revision still does its job in the new one, and if not the least that must change."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ...base.deadline import counting, seconds_left
from ...base.errors import InputError
from ...base.sentences import worded
from ...explain.candidate import Candidate, basis, can_be_chosen, statuses_of
from ...explain.pin import pin_of
from ...explain.tightest import margin_of
from ...inputs.document import key_name
from ...inputs.schema import FORMAT
from ...rules.checks import finding_of
from ...rules.model import Status
from ...scenario.loading import Draft
from ...scenario.machine import Axis, Machine
from ...solver.opening import open_problem
from ...solver.problem import Problem
from ..answer import input_warnings
from ..machine.axes import axis_problem
from ..machine.plan import is_found, plan
from ..selection import select
from .altering import differences
from .changes import Changed, changes_between

Pin = dict[str, Any]


@dataclass(frozen=True)
class Revision:
    """A machine, and the drives that a report records for it; without those, its plan's."""

    machine: Machine
    pins: Mapping[str, Pin | None] | None = None
    warnings: tuple[str, ...] = ()


@dataclass(frozen=True)
class ComparedAxis:
    """`old` is the old drive under the new job. `still_passes` is None where there is no old drive, or no new job."""

    name: str
    state: str
    """kept, added or removed."""
    still_passes: bool | None = None
    margin: float | None = None
    margin_before: float | None = None
    reason: str | None = None
    must_change: tuple[str, ...] = ()
    """What to change of the old drive, each in words, to have the `remedy`."""
    old: Candidate | None = None
    remedy: Candidate | None = None
    changes: tuple[Changed, ...] = field(default=(), repr=False)

    @property
    def changed(self) -> list[str]:
        return [one.key for one in self.changes]

    def to_dict(self) -> dict[str, Any]:
        drives = {name: own and own.to_dict() for name, own in (("old", self.old), ("remedy", self.remedy))}
        changes = {"changed": self.changed, "changes": [one._asdict() for one in self.changes]}
        return vars(self) | drives | changes | {"must_change": list(self.must_change)}


@dataclass(frozen=True)
class Comparison:
    """The answer of `compare`."""

    name: str | None
    old_revision: str | None
    new_revision: str | None
    notes: str | None
    axes: tuple[ComparedAxis, ...]
    warnings: tuple[str, ...]

    def to_dict(self) -> dict[str, Any]:
        lists = {"axes": [one.to_dict() for one in self.axes], "warnings": list(self.warnings)}
        return {"schema": FORMAT} | vars(self) | lists


def _drive(job: Draft, pin: Pin | None) -> Candidate | None:
    """With a pin, that drive, whether or not it passes."""
    result = select(open_problem(job.having("pin", pin).checked()), "scan", None)
    return result.choice or result.pinned


def _with_old_motor(job: Draft, old: Candidate) -> Draft:
    """A motor that the old job describes is part of its drive, and so is the list that a searched one is from."""
    before = basis(old).problem.scenario
    before, now = before.stated or before, job.having("pin", None).checked().file.motor
    if not before.file.motor.described and not now.described and (before.file.motor.source or "") == (now.source or ""):
        return job
    own = {f"motor.{key}": None for key in ("from", *now.described)}
    old_keys = {f"motor.{key}": before.written("motor", key) for key in ("from", *before.file.motor.described)}
    return job.changed(own).changed({key: value for key, value in old_keys.items() if value is not None})


def _fault(before: Candidate, now: Candidate) -> str | None:
    """Why the old drive cannot simply stay. A condition that it had already is none."""
    was = statuses_of(before)
    against = [one for one in now.objections if not was.get(one.rule) == statuses_of(now)[one.rule] == Status.CONDITION]
    asks = " ".join(text for text in now.conditions if text not in before.conditions)
    if asks and (not against or can_be_chosen(now)):
        return asks
    if against:
        return f"{against[0].title}: {finding_of(against[0])}"
    had = {one.kind for one in before.parts}
    return next((f"It needs a further part, {one.code}." for one in now.parts if one.kind not in had), None)


def _looser(pin: Pin, old: Candidate) -> Iterator[Pin | None]:
    """Ever less of the drive is kept: each part alone, all parts, the motor, the gearbox, and then nothing."""
    parts = pin.get("parts", {})
    held = {key: own for key, own in pin.items() if key not in ("whole", "built")}
    yield held
    for kind in parts if len(parts) > 1 else ():
        rest = held | {"parts": {key: own for key, own in parts.items() if key != kind}}
        yield rest | ({"braking_torque": None} if kind == "brake" else {})
    unit: Pin = {key: pin[key] for key in ("unit", "offer") if key in pin}
    yield unit | {"motor": pin.get("motor")}
    if "unit" in pin:
        yield unit
        yield {"unit": old.label}
        series = basis(old).pick.range.series
        sizes = dict.fromkeys(series.units[number].frame for number in series.frame_torques.argsort(kind="stable"))
        larger = list(sizes)[list(sizes).index(series.units[basis(old).pick.unit].frame) :]
        yield from ({"unit": size, "motor": pin.get("motor")} for size in larger[:3])
    yield None


def _tries(pin: Pin, old: Candidate) -> Iterator[Pin | None]:
    """Each of those first as it was built, and then built for the new job."""
    for looser in _looser(pin, old):
        yield from [looser | {"built": pin["built"]}] if looser else ()
        yield looser


def _remedy(job: Draft, free: Draft, pin: Pin, before: Candidate) -> tuple[Candidate | None, tuple[str, ...]]:
    """`job` has the old motor where that is described, and `free` the new job's."""
    for looser in _tries(pin, before):
        for own in dict.fromkeys((0, job is not free)) if looser else (1,):
            try:
                unit = _drive(free if own else job, looser)
            except InputError:
                continue
            if unit and can_be_chosen(unit) and (unit.verdict == "pass" or before.verdict != "pass" or looser is None):
                return unit, differences(before, unit)
    return None, ()


def _compared(name: str, before: Candidate, new: Problem, changes: tuple[Changed, ...]) -> ComparedAxis:
    free = new.scenario.stated or new.scenario
    job, pin = _with_old_motor(free, before), pin_of(before)
    try:
        now = _drive(job, pin)
        assert now
        fault = _fault(before, now)
    except InputError as error:
        why = worded(error.sentence).removesuffix(error.hint or "").rstrip("; ")
        now, fault = None, f"The old drive is at odds with the new job: {why}"
    remedy, must_change = _remedy(job, free, pin, before) if fault else (None, ())
    margins = margin_of(now) if now else None, margin_of(before)
    return ComparedAxis(name, "kept", fault is None, *margins, fault, must_change, now or before, remedy, changes)


def _old_drives(old: Revision, problems: list[Problem], warnings: list[str]) -> list[Candidate | None]:
    """A pinned drive is the old one even where it did not pass."""
    planned: dict[str, Candidate | None] = {}
    if (
        old.pins is None
        and not old.machine.is_one_drive
        and not all(one.scenario.value("pin.whole") for one in problems)
    ):
        result = plan(old.machine, min(seconds_left() / 2, 1e6), tradeoff=False)
        planned = {axis.name: axis.choice for axis in result.axes}
        warnings += (
            []
            if is_found(result) or result.partial
            else ["the old revision has no plan, so each axis has its own choice"]
        )
    if old.pins is None and not all(one.scenario.file.pin for one in problems):
        warnings.append("the old revision is not frozen, so its drives are those that gearpick chooses for it today")
    drives = []
    for axis, problem in zip(old.machine.axes, problems, strict=True):
        job = problem.scenario.stated or problem.scenario
        pin = job.written("pin") if old.pins is None else old.pins.get(axis.name)
        is_recorded = old.pins is None or pin
        drives.append(planned.get(axis.name) or (_drive(job, pin) if is_recorded else None))
    return drives


def _job_of(machine: Machine, axis: Axis) -> tuple[Axis, Problem]:
    """A pin that the changed job cannot take at all is left aside: it is the old drive that is to be judged."""
    try:
        return axis, axis_problem(machine, axis)
    except InputError as error:
        if "pin" not in (error.key or "").split("."):
            raise
    free = replace(axis, draft=axis.draft.having("pin", None))
    return free, axis_problem(machine, free)


def compare(old: Revision, new: Revision) -> Comparison:
    before = [axis_problem(old.machine, axis) for axis in old.machine.axes]
    jobs = [_job_of(new.machine, axis) for axis in new.machine.axes]
    after = [problem for _, problem in jobs]
    warnings = [
        *old.warnings,
        *new.warnings,
        *new.machine.warnings,
        *(text for one in after for text in input_warnings(one)),
    ]
    drives, axes = _old_drives(old, before, warnings), []
    numbers = {key_name(axis.name): number for number, axis in enumerate(old.machine.axes)}
    is_one = len(before) == len(after) == 1 and (old.machine.is_one_drive or new.machine.is_one_drive)
    for axis, problem in counting("Checking the old drives", jobs):
        if (number := numbers.popitem()[1] if is_one else numbers.pop(key_name(axis.name), None)) is None:
            axes.append(ComparedAxis(axis.name, "added", remedy=_drive(axis.draft, axis.draft.written("pin"))))
            continue
        was, changes = old.machine.axes[number].quantity, tuple(changes_between(before[number], problem))
        changes += (Changed("quantity", str(was), str(axis.quantity)),) * (was != axis.quantity)
        if drive := drives[number]:
            axes.append(_compared(axis.name, drive, problem, changes))
            warnings += (f"{axis.name}: {doubt}" for doubt in drive.doubts)
        else:
            remedy = _drive(axis.draft, axis.draft.written("pin"))
            axes.append(ComparedAxis(axis.name, "kept", reason="It had no drive.", remedy=remedy, changes=changes))
    axes += (ComparedAxis(old.machine.axes[number].name, "removed", old=drives[number]) for number in numbers.values())
    file, said = new.machine.file, tuple(dict.fromkeys(map(worded, warnings)))
    return Comparison(file.name, old.machine.file.revision, file.revision, file.notes, tuple(axes), said)
