"""What is said of the units that could replace an old one."""

from typing import NamedTuple

from ...answers.plant.replacement import Replacement, Replacements
from ...base.quantities import show
from ...base.sentences import by_place, worded
from .candidate import CONFIRM, marked

_NONE = "No catalogue in use has a unit with at least its ratings at nearly its ratio."
_TYPICAL = "This is a typical unit, and nobody's product: ask suppliers for the like, and have their figures checked."
_TOO_SMALL = "the old unit may itself have been too small for its job."


class Entry(NamedTuple):
    """`rows` are what differs, and last what was not compared, each with its label."""

    name: str
    about: str
    rows: list[tuple[str, str]]


class ReplacementView(NamedTuple):
    """`entries` begin with the choice."""

    original: Entry
    lead: str
    entries: list[Entry]
    closing: list[str]


def _entry(one: Replacement) -> Entry:
    origin = "typical, nobody's product" if one.typical else " ".join(filter(None, (one.maker, one.kind)))
    about = ", ".join(filter(None, (origin, show(one.rated_torque, "torque"))))
    unknown = [("not compared", ", ".join(one.not_compared))] if one.not_compared else []
    return Entry(marked(one), about, [*one.differs.items(), *unknown])


def replacement_view(result: Replacements, most: int) -> ReplacementView:
    """With at most `most` entries."""
    about = f"{_entry(result.original).about} at {show(result.input_speed, 'speed')}"
    original = Entry(result.original.designation, about, [])
    if result.replacements:
        rest = len(result.replacements) - most
        more = [f"And {rest:,} more" + by_place("; --top lists them.", page=".")] if rest > 0 else []
        lead = f"These have at least its ratings; {_TOO_SMALL}"
        entries = list(map(_entry, result.replacements[:most]))
        return ReplacementView(original, lead, entries, [*map(worded, more), CONFIRM])
    adding = worded(by_place("`catalogue add` adds more catalogues.", page="You can add a supplier's catalogue."))
    if result.choice is None:
        return ReplacementView(original, _NONE, [], [adding])
    lead = f"{_NONE} A typical unit has them; {_TOO_SMALL}"
    return ReplacementView(original, lead, [_entry(result.choice)], [_TYPICAL, adding])
