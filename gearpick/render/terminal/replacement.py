"""The answer of `replace`, on the terminal."""

from ...answers.plant.replacement import Replacements
from ..view.replacement import replacement_view
from .layout import Heading, Lines, columns, paragraph


def replacement_lines(result: Replacements, most: int) -> Lines:
    view = replacement_view(result, most)
    yield from paragraph(f"{view.original.name}: {view.original.about}")
    yield from paragraph(view.lead)
    for one in view.entries:
        yield from ("", Heading(f"  {one.name}   {one.about}"))
        yield from columns(one.rows, indent="    ")
    yield ""
    yield from paragraph(" ".join(view.closing))
