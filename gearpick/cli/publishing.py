"""The commands that write a report or an enquiry, and print the schemas."""

import json
import os
from pathlib import Path
from typing import Annotated

import typer

import gearpick

from ..base.errors import InputError, coded
from ..inputs.files import File, Folder, atomic_write
from .destinations import check_target, ending, write_tables
from .output import AsJson, Settings, Units, pairs, print_json, print_lines, print_warnings, show_in, warn


def _verify(path: str, as_json: bool) -> None:
    from ..render.html.report import verify_report

    result = verify_report(path, gearpick.__version__)
    if as_json:
        print_json(result.to_dict())
    else:
        stands = "the answer still stands" if result.answer_stands else "the answer has changed"
        head = (
            f"Changed since it was made; {stands}:"
            if result.changes
            else "Unchanged: it gives the same answer from the same data."
        )
        print_lines([result.standing, head, *(f"  - {line}" for line in (*result.changes, *result.remarks))])
    raise typer.Exit(1 if result.changes else 0)


def report(
    context: typer.Context,
    scenario: Annotated[str | None, typer.Argument(metavar="SCENARIO", help="A scenario or a machine file.")] = None,
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="FILE", help="The .html file to write.")
    ] = None,
    settings: Settings = None,
    verify: Annotated[
        str | None, typer.Option(metavar="FILE", help="Work a report out again; exit 1 on a change.")
    ] = None,
    time_limit: Annotated[float | None, typer.Option(metavar="SECONDS", min=0, help="For a plan's search.")] = None,
    all_prices: Annotated[
        bool, typer.Option("--all-prices", help="Embed the whole price list, so that --verify does not need it.")
    ] = False,
    short: Annotated[bool, typer.Option("--short", help="One page for each axis, without the working.")] = False,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Write the calculation as one HTML file to print and file, or verify one."""

    show_in(context, units, as_json and not output)
    if verify and (scenario or output or settings):
        raise InputError("--verify takes a report alone; it holds its own scenario")
    if verify:
        _verify(verify, as_json)
    if not scenario or not output:
        raise InputError("give a scenario and a file to write: gearpick report SCENARIO -o FILE.html")
    from ..render.html.report import report_html

    ending(output, ("html", "htm"), "--output")
    check_target(output)
    html = report_html(
        scenario, gearpick.__version__, pairs(settings), None, Path(output).parent, time_limit, all_prices, short
    )
    with atomic_write(output) as stream:
        stream.write(html.encode())
    if as_json:
        print_json({"report": output})
    warn(f"Wrote {output}")


def enquiry(
    context: typer.Context,
    scenario: Annotated[str, typer.Argument(metavar="SCENARIO", help="A scenario or a machine file.")],
    output: Annotated[
        str | None, typer.Option("-o", "--output", metavar="FILE", help="The .html page or .xlsx workbook to write.")
    ] = None,
    settings: Settings = None,
    time_limit: Annotated[float | None, typer.Option(metavar="SECONDS", min=0, help="For a plan's search.")] = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Write what to ask suppliers for: the duty and the ratings that it needs, with no prices."""
    from ..answers.enquiry import enquiry
    from ..answers.offers.reading import holds_offers
    from ..render.html.enquiry import enquiry_html
    from ..render.spreadsheets.ordering import enquiry_rows, enquiry_sheets
    from ..scenario.machine import open_any

    show_in(context, units, as_json and not output)
    if not output and not as_json:
        raise InputError("give a file to write: -o FILE.html for a page, or -o FILE.xlsx for a row for each drive")
    kind = ending(output, ("html", "htm", "xlsx"), "--output") if output else None
    check_target(output)
    if output and kind == "xlsx" and os.path.isfile(output) and holds_offers(File(output, Path(output).read_bytes())):
        raise InputError(coded("cannot-write", "a supplier has filled this workbook in: choose another name"), output)
    result = enquiry(open_any(scenario, pairs(settings), Folder()), time_limit)
    print_warnings(result)
    if output and kind == "xlsx":
        write_tables({output: kind}, "Enquiry", lambda: enquiry_rows(result), further_sheets=enquiry_sheets(result))
    elif output:
        with atomic_write(output) as stream:
            stream.write(enquiry_html(result).encode())
        warn(f"Wrote {output}")
    if as_json:
        print_json(result.to_dict())


def schema(
    kind: Annotated[str | None, typer.Argument(metavar="KIND", help="scenario, machine, catalogue or rules.")] = None,
    as_json: Annotated[bool, typer.Option("--json", hidden=True)] = False,
) -> None:
    """Print the JSON Schema of a kind of file, or of them all, for an editor."""
    from ..answers.reference.schemas import json_schema

    print(json.dumps(json_schema(kind), indent=1))
