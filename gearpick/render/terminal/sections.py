"""A view's sections, on the terminal."""

from collections.abc import Iterable, Sequence

from rich.cells import cell_len
from rich.console import Group, RenderableType
from rich.padding import Padding

from ..view.amounts import percent
from ..view.rows import Lead, Row, Section
from .layout import Heading, Lines, bar, bullets, cell, grid, laid_out, paragraph, width

_USE = len("100 % ██████████")
_GAP = 2


def _status(row: Row) -> str:
    return "" if row.status is None else row.status if row.status == "pass" else row.status.upper()


def _under(row: Row) -> list[RenderableType]:
    lines = [*row.details, *([f"({row.source})"] if row.source else [])]
    if not row.remedies:
        return list(map(cell, lines))
    remedies = grid()
    remedies.add_column(min_width=max(cell_len(line) for one in row.remedies for line in one.options), no_wrap=True)
    for one in row.remedies:
        remedies.add_row(Group(*map(cell, one.options)), cell(one.words))
    lead = "It passes with any one of:" if row.remedies[1:] else "It passes with:"
    return [*map(cell, (*lines, lead)), Padding.indent(remedies, _GAP)]


def _table(rows: Sequence[Row], least_label: int) -> Lines:
    """What stands under a row's text has the whole width that its label leaves."""
    status, label, figures = (
        max(map(cell_len, column)) for column in zip(*((_status(r), r.label, r.figures) for r in rows), strict=True)
    )
    use, label = _USE * any(row.utilisation is not None for row in rows), min(max(label, least_label), width() // 3)
    room = width() - sum(size + _GAP for size in (status, label) if size) - _GAP
    is_measured = [bool(row.figures) or row.utilisation is not None for row in rows]
    text = max((cell_len(row.text) for row, own in zip(rows, is_measured, strict=True) if own), default=0)
    sizes = (min(text, room - sum(size + _GAP for size in (figures, use) if size)), figures, use)
    table = grid()
    for size in filter(None, (status, label, room)):
        table.add_column(width=size)
    for row, has_figures in zip(rows, is_measured, strict=True):
        first: RenderableType = cell(row.text)
        if has_figures:
            first = measured = grid()
            share = f"{percent(row.utilisation):>5} {bar(row.utilisation)}"
            for place, size in enumerate(sizes):
                if size > 0:
                    measured.add_column(width=size, justify="right" if place == 1 else "left")
            measured.add_row(
                *(cell(own) for own, size in zip((row.text, row.figures, share), sizes, strict=True) if size > 0)
            )
        heads = (cell(own) for own, size in ((_status(row), status), (row.label, label)) if size)
        table.add_row(*heads, Group(first, *_under(row)))
    return laid_out(table, "  ")


def section_lines(sections: Iterable[Section], least_label: int = 0) -> Lines:
    for one in filter(None, sections):
        yield from ("", *map(Heading, paragraph(one.title)), *paragraph(one.before, "  "))
        yield from bullets(row.text for row in one.rows) if one.is_list else _table(one.rows, least_label)
        yield from paragraph(one.after, "  ")


def verdict_lines(lead: Lead) -> Lines:
    first, comma, rest = lead.verdict.partition(",")
    yield from ("", Heading(f"{first.upper()}{comma}{rest}"))
    labels = (cell_len(row.label) for one in lead.sections for row in one.rows)
    yield from section_lines(lead.sections, max(labels, default=0))
