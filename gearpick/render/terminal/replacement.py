"""The answer of `replace`, on the terminal."""

from ...answers.plant.replacement import Replacement, Replacements
from ...base.quantities import show
from ..view.candidate import CONFIRM, marked
from .layout import Heading, Lines, columns, paragraph


def _about(one: Replacement) -> str:
    return ", ".join(filter(None, (" ".join(filter(None, (one.maker, one.kind))), show(one.rated_torque, "torque"))))


def replacement_lines(result: Replacements, most: int) -> Lines:
    yield from paragraph(
        f"{result.original.designation}: {_about(result.original)} at {show(result.input_speed, 'speed')}"
    )
    for one in result.replacements[:most]:
        yield from ("", Heading(f"  {marked(one)}   {_about(one)}"))
        yield from columns([*one.differs.items(), ("not compared", ", ".join(one.not_compared))], indent="    ")
    yield ""
    if result.replacements[most:]:
        yield f"... and {len(result.replacements) - most:,} larger ones; --top lists more."
    yield from paragraph(
        f"These have at least its ratings; the old unit may itself have been too small for its job. {CONFIRM}"
        if result.replacements
        else "No catalogue in use has a unit with at least its ratings at nearly its ratio. `catalogue add` adds more."
    )
