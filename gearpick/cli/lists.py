"""The commands that take a list of drives."""

import os
import sys
from collections.abc import Iterable
from typing import TYPE_CHECKING, Annotated

import typer

import gearpick

from ..inputs.files import atomic_write, refuse_if_read
from .destinations import (
    STANDARD_OUTPUT,
    STOPPING,
    CsvFile,
    OutFile,
    XlsxFile,
    check_target,
    ending,
    showing_stages,
    table_targets,
    with_progress,
    write_tables,
)
from .output import AsJson, Settings, Units, pairs, print_answer, print_json, print_lines, print_warnings, show_in, warn
from .start import import_solver

if TYPE_CHECKING:
    from ..answers.batch import Batch

MOST_ERRORS = 20
Table = Annotated[str, typer.Argument(metavar="TABLE", help="A CSV or XLSX table with one drive in each row.")]


def _beside_target(beside: str | None, table: str, targets: dict[str, str]) -> str | None:
    """With no file of its own it takes the workbook that is asked for, or else a name beside the table's."""
    from ..scenario.drive_list import workbook_and_sheet

    if beside == STANDARD_OUTPUT:
        stem, kind = os.path.splitext(workbook_and_sheet(table)[0])
        usual = f"{stem}-answers{'.xlsm' if kind.lower() == '.xlsm' else '.xlsx'}"
        targets.pop(beside := next((path for path, own in targets.items() if own == "xlsx"), usual), None)
    if beside:
        ending(beside, ("xlsx", "xlsm"), "--beside")
        check_target(beside)
    return beside


def _write_beside(path: str, result: "Batch") -> None:
    from ..render.spreadsheets.beside import beside

    content, lost = beside(result, has_macros=path.lower().endswith(".xlsm"))
    with atomic_write(path) as stream:
        stream.write(content)
    warn(f"Wrote {path}" + "".join(f"\nwarning: {words}" for words in lost))


def batch(
    context: typer.Context,
    table: Table,
    base: Annotated[str | None, typer.Option(metavar="SCENARIO", help="A scenario that each row changes.")] = None,
    settings: Settings = None,
    installed: Annotated[
        bool | None, typer.Option("--installed/--jobs", help="What the rows are, if the headings do not tell.")
    ] = None,
    rank: Annotated[str | None, typer.Option(metavar="BY", help="utilisation, saving or none.")] = None,
    keep: Annotated[list[str] | None, typer.Option(metavar="COLUMN", help="Pass this column through.")] = None,
    beside: Annotated[
        str | None,
        typer.Option(metavar="[FILE]", help="Write a copy of the workbook, with the answers beside its list."),
    ] = None,
    csv: CsvFile = None,
    xlsx: XlsxFile = None,
    output: OutFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Answer for each row of a table of jobs, or check and rank installed drives."""
    from ..answers.batch import Outcome, list_of
    from ..api import open_batch
    from ..render.spreadsheets.rows import batch_rows
    from ..render.terminal.batch import batch_lines

    show_in(context, units, as_json)
    targets = table_targets(csv, xlsx, output, as_json)
    beside = _beside_target(beside, table, targets)
    result = open_batch(table, base, pairs(settings), None, keep or (), installed, rank)
    refuse_if_read(beside or "")
    files, rows = [path for path in targets if path != STANDARD_OUTPUT], list[Outcome]()
    with showing_stages():
        is_plant = bool(
            result.rank or result.is_installed or next(iter(result)).installed or "pin" in list_of(result).keys
        )
        rows = result.rows if is_plant or files or beside or as_json else rows
    said = print_warnings(result, heads_text=not as_json and STANDARD_OUTPUT not in targets)
    each: Iterable[Outcome] = rows or with_progress(result, len(result), "Drives", streamed=True)
    kept = list(list_of(result).drives[0].kept)
    write_tables(targets, "Drives", lambda: batch_rows(each, kept))
    if beside:
        _write_beside(beside, result)
    if as_json:
        head = {name: getattr(result, name) for name in ("warnings", "is_installed", "rank", "rule_changes", "library")}
        print_json(head, rows=(row.to_dict() for row in rows))
    elif STANDARD_OUTPUT not in targets and is_plant:
        from ..render.terminal.plant import plant_lines

        print_lines(plant_lines(result))
    elif STANDARD_OUTPUT not in targets:
        print_lines(batch_lines(result, each))
    print_warnings(result, said)
    errors = [row.error for row in result if row.error]
    if as_json or STANDARD_OUTPUT in targets or not (sys.stdout.isatty() and sys.stderr.isatty()):  # else just shown
        for error in errors[:MOST_ERRORS]:
            warn(f"error: {error}")
        if errors[MOST_ERRORS:]:
            warn(f"error: and {len(errors) - MOST_ERRORS:,} more; each is in its row of the answer")
    raise typer.Exit(2 if errors else 0)


def spares(
    context: typer.Context,
    table: Table,
    shelf: Annotated[str | None, typer.Option(metavar="TABLE", help="A list of the spares that you have.")] = None,
    rules: Annotated[str | None, typer.Option(metavar="FILE", help="Your own rules for what covers a drive.")] = None,
    why: Annotated[
        tuple[str, str] | None, typer.Option(metavar="SPARE DRIVE", help="Say why one does not cover the other.")
    ] = None,
    time_limit: Annotated[float | None, typer.Option(metavar="SECONDS", help="Stop searching after this long.")] = None,
    csv: CsvFile = None,
    xlsx: XlsxFile = None,
    output: OutFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Find the fewest spares that cover every installed drive or, with prices, the cheapest."""
    import_solver()
    from ..render.spreadsheets.rows import spare_rows
    from ..render.terminal.layout import paragraph
    from ..render.terminal.plant import spares_lines
    from ..render.view.plant import why_not_words

    show_in(context, units, as_json)
    targets = table_targets(csv, xlsx, output, as_json)
    with showing_stages(STOPPING):
        result = gearpick.spares(table, shelf=shelf, rules=rules, time_limit=time_limit)
    reasons = why and result.why_not(*why)
    write_tables(targets, "Spares", lambda: spare_rows(result))
    if STANDARD_OUTPUT in targets or why:
        print_warnings(result)
    if why and as_json:
        print_json(result.to_dict() | {"why_not": reasons})
    elif why and STANDARD_OUTPUT not in targets:
        print_lines(line for words in why_not_words(result, *why) for line in paragraph(words))
    elif STANDARD_OUTPUT not in targets:
        print_answer(result, as_json, spares_lines)
