"""The answer of `whatif`, on the terminal."""

from ...answers.whatif import WhatIf
from ...explain.conflict import sentence
from ..view.candidate import CONFIRM, headline, marked, passing_words, summary_words
from ..view.whatif import comparison_rows, comparison_verdict
from .advice import closing, conflict_lines
from .layout import Lines, columns, paragraph, section
from .selection import choice


def _value(value: object) -> str:
    if value is None or value == "":
        return "nothing"
    return str(value).lower() if isinstance(value, bool) else str(value)


def _comparison(result: WhatIf) -> Lines:
    yield from paragraph("Changed: " + ", ".join(f"{key} = {_value(value)}" for key, value in result.changes.items()))
    yield ""
    yield from columns([("", "Before", "After"), *comparison_rows(result)], gap="   ")
    yield ""
    yield from paragraph(comparison_verdict(result), rest="  ")
    yield from conflict_lines(result.after.conflict)


def _cases(result: WhatIf) -> Lines:
    rows = [
        (name, marked(one.leading), summary_words(one.leading))
        if one.leading
        else (name, "nothing passes", sentence(one.conflict) or "")
        for name, one in [("(as it stands)", result.after), *result.cases.items()]
    ]
    yield from section("Cases", columns(rows))
    common = result.common
    verdict = (
        [choice(common), *paragraph(passing_words(common), "  ")] if common else ["  No one unit passes them all."]
    )
    yield from section("For all of them", verdict)


def whatif_lines(result: WhatIf) -> Lines:
    yield from paragraph(headline(result.before))
    if result.changes:
        yield from _comparison(result)
    if result.cases:
        yield from _cases(result)
    yield from closing(result.after)
    yield CONFIRM
