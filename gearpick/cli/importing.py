"""The commands that bring in a user's tables."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Annotated

import typer

from ..base.errors import InputError, sentence_of
from ..inputs.files import File, Folder, atomic_write, refuse_if_read
from .destinations import check_target, ending, progress_bar, write_tables
from .listings import RuleFiles, in_use
from .output import AsJson, pairs, print_json, print_lines, warn

if TYPE_CHECKING:
    from ..importing.readers.gearbox_rows import Options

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
Pages = Annotated[str | None, typer.Option("--pages", metavar="12-20", help="The pages of a PDF to read, from 1.")]
Cells = Annotated[
    list[str] | None, typer.Option("--cell", metavar="NAME=VALUE", help="Confirm or correct a cell, as in p3r7c2=450.")
]


def read_files(names: list[str]) -> list[File]:
    from ..inputs.files import MAX_FILE_BYTES
    from ..inputs.pages.files import MAX_BYTES, has_pages

    files = [Folder().read(name, MAX_BYTES) for name in dict.fromkeys(names)]
    return [one if has_pages(one) or len(one.content) <= MAX_FILE_BYTES else Folder().read(one.name) for one in files]


@contextmanager
def reading_options(
    series: str | None,
    mapping: list[str] | None,
    method: str | None,
    input_speed: str | None,
    pages: str | None,
    cells: list[str] | None,
    motors: bool = False,
    maker: str | None = None,
    part: str | None = None,
) -> Iterator["Options"]:
    """Within this, progress through the pages is shown: as a bar on a terminal, and else as lines."""
    from ..importing.readers.gearbox_rows import Options
    from ..inputs.pages.files import Wanted, read_ranges
    from ..inputs.schema import Measure

    try:
        speed = None if input_speed is None else Measure("speed", "Input speed", above=0).read(input_speed)
    except ValueError as error:
        raise InputError(sentence_of(error), key="--input-speed") from None
    # A heading such as "n1=1400 M2" holds an equals sign of its own, so the last one divides.
    overrides = pairs([one.replace("=", " ", one.count("=") - 1) for one in mapping or ()], "--map")
    wanted = Wanted(read_ranges(pages) if pages else ())
    wanted.progress = lambda name, done, total: warn(f"Reading {name}, page {done + 1} of {total}")
    options = Options(
        series and series.strip(), method, speed, overrides, pairs(cells, "--cell"), wanted, motors, maker, part=part
    )
    if not sys.stderr.isatty():
        yield options
        return
    with progress_bar(1, "Reading") as update:
        wanted.progress = lambda name, done, total: update(done, total)
        yield options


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
    as_json: AsJson = False,
) -> None:
    """Turn a maker's tables or pages into a catalogue, or a list of motors or parts, and lint it."""
    from ..answers.supplier.importing import import_files
    from ..importing.readers.motor_file import motor_rows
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
    with reading_options(series, mapping, method, input_speed, pages, cells, motors, part=part) as options:
        result = import_files(files, options, in_use(None, rule_files)[1])
    if output and result.motors and output.lower().endswith((".csv", ".xlsx")):
        rows = motor_rows(result.motors, result.fixes)
        keys = sorted(dict.fromkeys(key for row in rows for key in row), key="source".__eq__)
        table = [keys, *([row.get(key, "") for key in keys] for row in rows)]
        write_tables({output: ending(output, ("csv", "xlsx"), "--output")}, "Motors", lambda: table, False)
    elif output:
        with atomic_write(output) as stream:
            stream.write(result.text.encode(errors="replace"))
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
