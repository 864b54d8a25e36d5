"""A revision, from a machine, a project, a scenario or a report."""

from dataclasses import replace
from pathlib import Path

from ...inputs.document import from_data
from ...inputs.files import Archive, Folder
from ...scenario.loading import Draft, Source
from ...scenario.machine import MAX_MACHINE_VALUES, as_machine, open_machine
from ..report.record import BEST, CHOICE, ESTIMATE, MAX_REPORT_BYTES, KeptChoice, is_report, record_of
from ..report.verification import copies_in
from .comparing import Pin, Revision


def _pin(kept: KeptChoice) -> Pin | None:
    """An earlier release recorded only the names."""
    if kept.pin or kept.choice is None:
        return kept.pin
    unit, _, motor = kept.choice.partition(" with ")
    return {"unit": unit, "motor": motor or None, "parts": kept.parts}


def open_revision(source: Source, folder: Folder) -> Revision:
    """A report is read with its own copies of its files, since those beside it may be the next revision's."""
    if not is_report(source):
        return Revision(open_machine(source, None, folder))
    report = folder.read(str(source), MAX_REPORT_BYTES)
    record = record_of(report)
    copies = copies_in(record, report.name)
    home = folder if folder.uploads is not None else Folder(Path(report.name).parent / (record.folder or ""))
    draft = Draft(from_data(record.data, report.name, MAX_MACHINE_VALUES), home)
    draft = replace(
        draft, folder=replace(home, archive=Archive(home.path, copies, prefers_copies=True), embedded=copies)
    )
    machine = as_machine(draft.having("prices", None).having("offers", None))
    if record.is_plan:
        return Revision(machine, {name: _pin(kept) for name, kept in record.answers.items()})
    kept = next(
        (
            record.answers[name]
            for name in (CHOICE, ESTIMATE, BEST)
            if name in record.answers and record.answers[name].choice
        ),
        None,
    )
    return Revision(machine, {machine.axes[0].name: _pin(kept) if kept else machine.axes[0].draft.written("pin")})
