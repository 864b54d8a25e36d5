"""The commands that bring in a user's tables."""

import os
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import InputError, sentence_of
from ..inputs.file_names import expanded
from ..inputs.files import File, Folder, atomic_write, refuse_if_read
from .destinations import check_target, ending, progress_bar, write_tables
from .listings import RuleFiles, in_use
from .output import AsJson, pairs, print_json, print_lines, warn

if TYPE_CHECKING:
    from ..importing.options import Options

Sources = Annotated[
    list[str], typer.Argument(metavar="FILE...", help="A maker's tables: PDF, picture, workbook, CSV or pasted text.")
]
SeriesCode = Annotated[str | None, typer.Option("--series", metavar="NAME", help="The series' code.")]
Mappings = Annotated[
    list[str] | None,
    typer.Option("--map", metavar="HEADING=NAME", help="What a column holds, as in 'Md=rated_torque [daNm]', or -."),
]
MethodName = Annotated[str | None, typer.Option("--method", metavar="NAME", help="servo, a maker's, or your own.")]
InputSpeed = Annotated[
    str | None, typer.Option("--input-speed", metavar="RPM", help="The ratings' input speed, if not printed.")
]
PartKind = Annotated[
    str | None, typer.Option("--part", metavar="KIND", help="The kind of part that it lists, such as inverter.")
]
ReadAs = Annotated[
    str | None, typer.Option("--as", metavar="KIND", help="What it lists: gearboxes, gearmotors, motors or prices.")
]
Sizes = Annotated[
    list[str] | None, typer.Option("--size", metavar="[TABLE=]NAME", help="The size, where a table prints none.")
]
Maker = Annotated[
    str | None, typer.Option("--maker", metavar="NAME", help="Who makes it; your answers are kept for it.")
]
Pages = Annotated[str | None, typer.Option("--pages", metavar="12-20", help="The pages of a PDF to read, from 1.")]
Cells = Annotated[
    list[str] | None, typer.Option("--cell", metavar="NAME=VALUE", help="Confirm or correct a cell, as in p3r7c2=450.")
]


def read_files(names: list[str]) -> list[File]:
    from ..inputs.files import MAX_FILE_BYTES
    from ..inputs.pages.files import MAX_BYTES, has_pages

    files = [Folder().read(name, MAX_BYTES) for name in dict.fromkeys(expanded(names))]
    return [one if has_pages(one) or len(one.content) <= MAX_FILE_BYTES else Folder().read(one.name) for one in files]


@contextmanager
def reading_options(
    told: "Options",
    mapping: list[str] | None,
    input_speed: str | None,
    pages: str | None,
    cells: list[str] | None,
    sizes: list[str] | None,
    as_json: bool,
) -> Iterator["Options"]:
    """Within this, progress through the pages is shown, as a bar on a terminal, and questions are put."""
    from ..importing.questions import Question, Unclear
    from ..inputs.pages.files import Wanted, read_ranges
    from ..inputs.schema import FORMAT, Measure
    from .questions import ask

    try:
        speed = None if input_speed is None else Measure("speed", "Input speed", above=0).read(input_speed)
    except ValueError as error:
        raise InputError(sentence_of(error), key="--input-speed") from None
    # A heading such as "n1=1400 M2" holds an equals sign of its own, so the last one divides.
    overrides = pairs([one.replace("=", " ", one.count("=") - 1) for one in mapping or ()], "--map")
    named = {table: size.strip() for table, _, size in (one.rpartition("=") for one in sizes or ())}
    with ExitStack() as bar:
        shown: list[Callable[[int, int], None]] = []

        def progress(name: str, done: int, total: int) -> None:
            if not sys.stderr.isatty():
                return warn(f"Reading {name}, page {done + 1} of {total}")
            shown[:] = shown or [bar.enter_context(progress_bar(1, "Reading"))]
            return shown[0](done, total)

        def asking(options: "Options", questions: Sequence[Question]) -> "Options | None":
            bar.close()
            shown.clear()
            return None if as_json else ask(options, questions)

        own = {
            "input_speed": speed,
            "mapping": overrides,
            "cells": pairs(cells, "--cell"),
            "sizes": named,
            "ask": asking,
        }
        wanted = Wanted(read_ranges(pages) if pages else (), progress)
        try:
            yield replace(told, series=told.series and told.series.strip(), pages=wanted, **own)  # type: ignore[arg-type]
        except Unclear as error:
            if as_json and error.questions:
                print_json(
                    {"schema": FORMAT, "error": str(error), "questions": [one.to_dict() for one in error.questions]}
                )
            raise


def _write_prices(text: str, output: str) -> None:
    """Beside the catalogue, but never over a file of the user's own."""
    from ..importing.readers.printed_prices import WRITTEN_BY

    path = Path(output).with_name(f"{Path(output).stem}-prices.csv")
    if path.exists() and not (path.is_file() and path.read_bytes().startswith(WRITTEN_BY.encode())):
        return warn(f"warning: the prices are not written, since {path} is there already")
    with atomic_write(path) as stream:
        stream.write(text.encode())
    return warn(f"Wrote {path}; name it under `prices`.")


def import_table(
    file: Sources,
    series: SeriesCode = None,
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="FILE", help="The YAML to write; for motors, CSV too.")
    ] = None,
    mapping: Mappings = None,
    method: MethodName = None,
    input_speed: InputSpeed = None,
    pages: Pages = None,
    cells: Cells = None,
    motors: Annotated[bool, typer.Option("--motors", help="Read the motors, where there are gearboxes too.")] = False,
    review: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write an .html page that shows what was taken and doubted.")
    ] = None,
    rule_files: RuleFiles = None,
    part: PartKind = None,
    read_as: ReadAs = None,
    sizes: Sizes = None,
    maker: Maker = None,
    as_json: AsJson = False,
) -> None:
    """Turn a maker's tables or pages into a catalogue, or a list of motors or parts, and lint it."""
    from ..answers.supplier.importing import import_files
    from ..answers.supplier.makers import checked_label
    from ..answers.supplier.recipes import keep_recipe, with_recipe
    from ..importing.options import Options
    from ..importing.readers.motor_file import motor_rows
    from ..inputs.library_folder import is_left_out
    from ..render.terminal.lint import import_lines

    for path in (output, review):
        check_target(path)
    if review and (
        ending(review, ("html", "htm"), "--review") and os.path.abspath(review) == os.path.abspath(output or "")
    ):
        raise InputError("one file cannot hold both the catalogue and its review", review)
    files = read_files(file)
    for path in filter(None, (output, review)):
        refuse_if_read(path)
    told = Options(series, method, motors=motors, maker=checked_label(maker, "--maker"), part=part, read_as=read_as)
    with reading_options(told, mapping, input_speed, pages, cells, sizes, as_json) as options:
        result = import_files(files, with_recipe(options), in_use(None, rule_files)[1])
    if output and result.motors and output.lower().endswith((".csv", ".xlsx")):
        rows = motor_rows(result.motors, result.fixes)
        keys = sorted(dict.fromkeys(key for row in rows for key in row), key="source".__eq__)
        table = [keys, *([row.get(key, "") for key in keys] for row in rows)]
        write_tables({output: ending(output, ("csv", "xlsx"), "--output")}, "Motors", lambda: table)
    elif output:
        with atomic_write(output) as stream:
            stream.write(result.text.encode(errors="replace"))
    if output and result.prices:
        _write_prices(result.prices, output)
    try:
        if not is_left_out() and (kept := keep_recipe(result.options, result.learnt)):
            warn(f"Your answers are kept for this supplier's next pages, in {kept}")
    except InputError as error:
        warn(f"warning: your answers are not kept: {error}")
    if review:
        from ..render.html.review import review_page

        with atomic_write(review) as stream:
            stream.write(review_page(result).encode(errors="replace"))
        warn(f"Wrote {review}")
    if as_json:
        print_json(result.to_dict())
    else:
        print_lines(import_lines(result, output))


def lint(
    files: Annotated[
        list[str] | None,
        typer.Argument(
            metavar="FILE", help="Catalogues, lists or rule files, or built-in series; by default all built in."
        ),
    ] = None,
    as_json: AsJson = False,
) -> None:
    """Find misprints by physics. Exits 1 if there are errors."""
    from ..answers.supplier.lint import lint_built_in, lint_file
    from ..catalogue.built_in import built_in
    from ..catalogue.model import code_key
    from ..library.shelf import shelf_of
    from ..render.terminal.lint import finding_lines

    findings = [] if files else lint_built_in()
    codes = [name for name in files or () if not os.path.exists(name) and code_key(name) in built_in()]
    read = read_files([name for name in files or () if name not in codes])
    findings += lint_built_in(codes) if codes else []
    findings += [finding for one in read for finding in lint_file(one, [*shelf_of(Folder()).rules, *read])]
    errors = sum(finding.severity == "error" for finding in findings)
    if as_json:
        print_json(
            {"findings": [one.to_dict() for one in findings], "errors": errors, "warnings": len(findings) - errors}
        )
    else:
        print_lines(finding_lines(findings))
    raise typer.Exit(1 if errors else 0)
