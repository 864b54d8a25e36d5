"""The answer of `select`, on the terminal."""

from ...answers.selection import Selection
from ...base.words import counted
from ..view.candidate import CONFIRM
from ..view.drive import plain_notes
from ..view.rows import listed
from ..view.selection import assumed_section, ground_sections, rival_sections, selection_lead, tightest_section
from .layout import Lines, paragraph
from .sections import section_lines, verdict_lines


def selection_lines(result: Selection, verbose: bool = False) -> Lines:
    lead, choice = selection_lead(result), result.choice
    yield from paragraph(lead.headline)
    yield from verdict_lines(lead)
    yield from section_lines([tightest_section(choice)] if choice and verbose else [])
    yield from section_lines(rival_sections(result, verbose))
    yield from section_lines([listed("notes", "Notes", plain_notes(choice))] if choice else [])
    yield from section_lines([*ground_sections(result), assumed_section(result, verbose)])
    searched = f"Searched {counted(result.searched, 'candidate')} with {result.engine}. " * verbose
    yield from ("", *paragraph(searched + CONFIRM * bool(choice))) if choice or verbose else ()
