"""What a report says of one drive, in its long form and in its short one."""

from typing import NamedTuple

from ...answers.report.drive import DriveReport
from ...explain.candidate import can_be_chosen
from .advice import headroom_section
from .candidate import CONFIRM
from .drive import plain_notes
from .other_choices import to_order_section
from .rows import Lead, Section, listed, present
from .selection import assumed_section, ground_sections, reason_sections, rival_sections, selection_lead
from .sheet import brief_checks_section, checks_section, sheet_lead, working_sections


class ReportView(NamedTuple):
    """The inputs stand beside the `grounds`, the plots before the `checks`, and the maps before the `working`."""

    lead: Lead
    grounds: list[Section]
    notes: list[Section]
    checks: list[Section]
    working: list[Section]


def report_view(drive: DriveReport, is_short: bool) -> ReportView:
    answer, entry, selection = drive.answer, drive.entry, drive.selection
    own = selection if answer is selection else None
    lead = selection_lead(own) if own else entry and sheet_lead(answer, entry)
    assert lead
    grounds, rivals = present(assumed_section(answer), *ground_sections(answer)), list[Section]()
    if selection and not selection.pinned and not (is_short and entry):
        rivals = rival_sections(own, True) if own and not is_short else reason_sections(selection, True)
    if entry is None:
        return ReportView(lead, grounds, [], rivals, [])
    unit = entry.candidate
    confirm = listed("notes", "To confirm with the maker", [*[CONFIRM] * can_be_chosen(unit), *plain_notes(unit)])
    notes = present(confirm, listed("fitting", "Fitting", unit.fitting))
    if is_short:
        return ReportView(
            lead, grounds, notes, present(brief_checks_section(unit), *([to_order_section(own)] if own else [])), []
        )
    checks = [*present(checks_section(unit), headroom_section(entry)), *rivals]
    return ReportView(lead, grounds, notes, checks, working_sections(answer, unit))
