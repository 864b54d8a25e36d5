"""Writing a long answer to files or to standard output, with progress."""

import os
import stat
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import Annotated, Any, BinaryIO, TypeVar

import typer

from ..base.deadline import Watch, watched
from ..base.errors import InputError, quoted
from ..inputs.files import atomic_write, refuse_if_read, refuse_unwritable
from .output import warn

Item = TypeVar("Item")
STANDARD_OUTPUT = "-"
STOPPING = "Once the search has begun, Ctrl-C takes the best so far."

CsvFile = Annotated[str | None, typer.Option("--csv", metavar="[FILE]", help="Write CSV, to FILE or standard output.")]
XlsxFile = Annotated[str | None, typer.Option("--xlsx", metavar="FILE", help="Write an XLSX workbook.")]
OutFile = Annotated[str | None, typer.Option("-o", "--output", metavar="FILE", help="Write a .csv or an .xlsx file.")]
PlotFile = Annotated[str | None, typer.Option("--plot", metavar="FILE", help="Draw a .png or an .svg picture.")]


def with_bare_csv(arguments: Sequence[str]) -> list[str]:
    """Typer has no option whose value may be left out, so `--csv` or `--beside` with no file gets `=-`."""
    following = [*arguments[1:], "--"]
    is_bare = [
        word in ("--csv", "--beside") and (then.startswith("-") and then != "-")
        for word, then in zip(arguments, following, strict=False)
    ]
    return [f"{word}=-" if bare else word for word, bare in zip(arguments, is_bare, strict=True)]


def ending(path: str, allowed: Sequence[str], option: str) -> str:
    kind = os.path.splitext(path)[1].lower().lstrip(".")
    if kind not in allowed:
        raise InputError(f"{quoted(path)} must end in {' or '.join(f'.{one}' for one in allowed)}", key=option)
    return kind


def check_target(path: str | None) -> None:
    """Refuse, before the work is done, a file that cannot be written."""
    if path is not None and path != STANDARD_OUTPUT:
        refuse_unwritable(path)


def table_targets(csv: str | None, xlsx: str | None, output: str | None, as_json: bool) -> dict[str, str]:
    """The kind of table to write to each path."""
    targets: dict[str, str] = {}
    asked = (csv, "csv"), (xlsx, "xlsx"), (output, ending(output, ("csv", "xlsx"), "--output") if output else "")
    for path, kind in asked:
        if not path:
            continue
        named = os.path.splitext(path)[1].lower().lstrip(".")
        if named != kind and named in ("csv", "xlsx", "xls", "png", "svg", "json", "yaml", "yml"):
            raise InputError(f"{quoted(path)} would hold {kind.upper()}: end it in .{kind}", key=f"--{kind}")
        if targets.setdefault(path, kind) != kind:
            raise InputError("one file cannot hold both CSV and XLSX", path)
    if STANDARD_OUTPUT in targets and (as_json or targets[STANDARD_OUTPUT] != "csv"):
        raise InputError("standard output takes CSV or JSON, and only one of them")
    for path in targets:
        check_target(path)
    return targets


def plot_kind(path: str | None) -> str:
    """The kind of picture to write to `path`; empty if none is asked for."""
    kind = ending(path, ("png", "svg"), "--plot") if path else ""
    check_target(path)
    return kind


def write_plot(path: str, kind: str, draw: Callable[[Item, BinaryIO, str], None], result: Item) -> None:
    from ..render.plots.style import MissingLetters

    with atomic_write(path) as stream, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", MissingLetters)
        draw(result, stream, kind)
    for one in (one for one in caught if one.category is MissingLetters):
        warn(f"warning: {one.message}")
    warn(f"Wrote {path}")


def _begins_a_file() -> bool:
    """Whether standard output is redirected to a file that is still empty."""
    with suppress(OSError):
        return stat.S_ISREG((found := os.fstat(sys.stdout.fileno())).st_mode) and not found.st_size
    return False


def write_tables(
    targets: dict[str, str],
    sheet: str,
    rows: Callable[[], Iterable[Sequence[Any]]],
    further_sheets: dict[str, Iterable[Sequence[Any]]] | None = None,
) -> None:
    from ..render.spreadsheets.writing import write_csv, write_csv_file, write_xlsx

    for path in targets:
        refuse_if_read(path)
    for path, kind in targets.items():
        if path == STANDARD_OUTPUT:
            (write_csv_file if _begins_a_file() else write_csv)(sys.stdout.buffer, rows())
            continue
        with atomic_write(path) as stream:
            if kind == "csv":
                write_csv_file(stream, rows())
            else:
                write_xlsx(stream, {sheet: rows(), **(further_sheets or {})})
        warn(f"Wrote {path}")


@contextmanager
def progress_bar(total: int, noun: str) -> Iterator[Callable[[int, int], None]]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    shown = Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True),
        transient=True,
        redirect_stdout=False,
    )
    with shown:
        task = shown.add_task(noun, total=total)
        yield lambda done, total: shown.update(task, completed=done, total=total)


@contextmanager
def showing_stages(hint: str = "") -> Iterator[None]:
    """How far a long job has got, on a terminal."""
    if not sys.stderr.isatty():
        yield
        return
    from rich.console import Console
    from rich.live import Live
    from rich.text import Text

    def line() -> Text:
        return Text(watch.stage + f": {watch.done:,} of {watch.total:,}" * (watch.total > 1) + f". {hint}")

    watch = Watch()
    with watched(watch), Live(console=Console(stderr=True), get_renderable=line, transient=True, redirect_stdout=False):
        yield


def with_progress(items: Iterable[Item], total: int, noun: str, streamed: bool = False) -> Iterator[Item]:
    """Show a bar on a terminal, unless the items are themselves `streamed` to that terminal."""
    if total < 200 or not sys.stderr.isatty() or (streamed and sys.stdout.isatty()):
        yield from items
        return
    with progress_bar(total, noun) as advance:
        for done, item in enumerate(items):
            if done % (total // 200) == 0:
                advance(done, total)
            yield item
