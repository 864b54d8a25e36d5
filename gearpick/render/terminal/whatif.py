"""The answer of `whatif`, on the terminal."""

from dataclasses import replace

from ...answers.whatif import WhatIf
from ..view.candidate import CONFIRM, headline
from ..view.plant import installed_section
from ..view.selection import assumed_section, ground_sections
from ..view.whatif import cases_section, comparison_rows, comparison_verdict
from .layout import Lines, columns, paragraph
from .sections import section_lines


def _value(value: object) -> str:
    if value is None or value == "":
        return "nothing"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _comparison(result: WhatIf) -> Lines:
    yield from paragraph("Changed: " + ", ".join(f"{key} = {_value(value)}" for key, value in result.changes.items()))
    yield ""
    yield from columns([("", "Before", "After"), *comparison_rows(result)], gap=3)
    yield ""
    yield from paragraph(comparison_verdict(result), rest="  ")


def whatif_lines(result: WhatIf, verbose: bool = False) -> Lines:
    yield from paragraph(headline(result.before))
    if result.changes:
        yield from _comparison(result)
    after = result.after
    for title, own in (("before", result.before), ("after", after))[: 1 + bool(result.changes)]:
        today = installed_section(own.installed)
        yield from section_lines(
            [replace(today, title=today.title + f", {title}" * bool(result.changes))] if today else []
        )
    yield from section_lines([cases_section(result), *ground_sections(after), assumed_section(after, verbose)])
    yield from ("", CONFIRM)
