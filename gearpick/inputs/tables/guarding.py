"""The apostrophe that keeps a spreadsheet from taking a text for a formula, put on and taken off."""

import re

_NEEDS_ONE = re.compile(r"'*\s*[=+\-@]")
"""Also where the text has such an apostrophe of its own, which would else be lost in reading."""


def guarded(text: str) -> str:
    return f"'{text}" if _NEEDS_ONE.match(text) else text


def unguarded(cell: str) -> str:
    return cell[1:].lstrip() if cell[:1] == "'" and _NEEDS_ONE.match(cell, 1) else cell
