"""Laying out lines of text. Whatever came from a file passes through `printable` on its way to the terminal."""

import shutil
from collections.abc import Iterable, Iterator, Sequence
from functools import cache

from rich.cells import cell_len
from rich.console import Console, RenderableType
from rich.table import Table
from rich.text import Text

from ...inputs.files import printable

Lines = Iterator[str]
_EIGHTHS = " ▏▎▍▌▋▊▉"


class Heading(str):
    """A line to print in bold."""

    __slots__ = ()


def width() -> int:
    return min(max(shutil.get_terminal_size((120, 40)).columns, 60), 140)


@cache
def _console() -> Console:
    return Console(legacy_windows=False, color_system=None)


def cell(text: str) -> Text:
    return Text(printable(text), overflow="fold")


def laid_out(what: RenderableType, indent: str = "") -> Lines:
    options = _console().options.update(width=width() - len(indent))
    for line in _console().render_lines(what, options, pad=False):
        yield (indent + "".join(segment.text for segment in line)).rstrip()


def paragraph(text: str, first: str = "", rest: str | None = None) -> Lines:
    indent = " " * cell_len(first) if rest is None else rest
    room = max(width() - max(cell_len(first), len(indent)), 20)
    for number, line in enumerate(cell(text).wrap(_console(), room) if text else ()):
        yield ((indent if number else first) + line.plain).rstrip()


def section(title: str, lines: Iterable[str]) -> Lines:
    """A blank line, a heading and its lines; nothing if there are none."""
    for number, line in enumerate(lines):
        if number == 0:
            yield from ("", *map(Heading, paragraph(title)))
        yield line


def bullets(texts: Iterable[str]) -> Lines:
    for text in texts:
        yield from paragraph(text, "  - ")


def grid(gap: int = 2) -> Table:
    return Table.grid(padding=(0, gap))


def columns(rows: Sequence[Sequence[str]], align: str = "", indent: str = "  ", gap: int = 2) -> Lines:
    """Rows in columns, to the right where `align` has `>`. The widest wrap, and one that is empty is left out."""
    kept = [number for number, column in enumerate(zip(*rows, strict=True)) if any(column)]
    table = grid(gap)
    for number in kept:
        table.add_column(justify="right" if align[number : number + 1] == ">" else "left")
    for row in rows:
        table.add_row(*(cell(row[number]) for number in kept))
    return laid_out(table, indent) if kept else iter(())


def bar(share: float | None) -> str:
    if share is None:
        return ""
    full, part = divmod(round(min(max(share, 0), 1) * 80), 8)
    return "█" * full + _EIGHTHS[part].strip()
