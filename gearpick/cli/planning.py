"""The commands that take a machine to its order: its plan, its offers and its revisions."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import gearpick

from ..base.errors import InputError, coded, hinted, quoted, suggestion
from ..inputs.file_names import expanded
from ..inputs.files import Folder, atomic_write
from .destinations import (
    STANDARD_OUTPUT,
    STOPPING,
    CsvFile,
    OutFile,
    PlotFile,
    XlsxFile,
    check_target,
    ending,
    plot_kind,
    showing_stages,
    table_targets,
    write_plot,
    write_tables,
)
from .output import AsJson, Settings, Units, pairs, print_answer, print_json, print_warnings, show_in, warn
from .start import import_solver

if TYPE_CHECKING:
    from ..answers.offers.checking import Offers
    from ..scenario.machine import Machine


def _check_document(path: str | None, option: str) -> None:
    if path:
        ending(path, ("yaml", "yml", "gearpick"), option)
        check_target(path)


def _write_pinned(path: str, machine: "Machine", pins: Mapping[str, Any]) -> None:
    from ..answers.revisions.freezing import pinned_document
    from ..web.project.document import document_text

    data, files = pinned_document(machine, pins)
    content = document_text(data, None, files).encode()
    if os.path.exists(path) and Path(path).read_bytes() != content:
        raise InputError(coded("cannot-write", "this file holds something else: choose another name"), path)
    with atomic_write(path) as stream:
        stream.write(content)
    warn(f"Wrote {path}")


def plan(
    context: typer.Context,
    machine: Annotated[str, typer.Argument(metavar="MACHINE", help="A machine file, YAML or JSON.")],
    settings: Settings = None,
    time_limit: Annotated[float | None, typer.Option(metavar="SECONDS", help="Stop searching after this long.")] = None,
    tradeoff: Annotated[
        bool, typer.Option("--tradeoff", help="Also give cost against the number of variants.")
    ] = False,
    offered: Annotated[
        list[str] | None, typer.Option("--offers", metavar="FILE", help="A supplier's filled-in enquiry, to plan with.")
    ] = None,
    freeze: Annotated[
        str | None, typer.Option(metavar="FILE", help="Write the machine with every axis pinned as planned.")
    ] = None,
    plot: PlotFile = None,
    csv: CsvFile = None,
    xlsx: XlsxFile = None,
    output: OutFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Find the cheapest set of parts for many axes or, without prices, the fewest."""
    import_solver()
    from ..answers.machine.plan import is_found, machine_of, without_axes
    from ..explain.pin import pin_of
    from ..render.spreadsheets.ordering import bill_rows, plan_sheets
    from ..render.terminal.plan import plan_lines

    show_in(context, units, as_json)
    targets, kind = table_targets(csv, xlsx, output, as_json), plot_kind(plot)
    _check_document(freeze, "--freeze")
    changes: dict[str, Any] = pairs(settings) | (
        {"offers": list(map(os.path.abspath, expanded(offered)))} if offered else {}
    )
    with showing_stages(STOPPING):
        result = gearpick.plan(machine, time_limit=time_limit, tradeoff=tradeoff or bool(plot), changes=changes)
    if targets:
        write_tables(targets, "Bill of materials", lambda: bill_rows(result), plan_sheets(result))
    if STANDARD_OUTPUT in targets or as_json:
        print_warnings(result)
    if as_json:
        print_json(without_axes(result), axes=(axis.to_dict() for axis in result.axes))
    elif STANDARD_OUTPUT not in targets:
        print_answer(result, False, plan_lines)
    if plot and not result.tradeoff:
        warn(f"There is no trade-off to draw, so {plot} was not written.")
    elif plot:
        from ..render.plots.plan import plot_tradeoff

        write_plot(plot, kind, plot_tradeoff, result)
    elif tradeoff and result.unpriced:
        warn("There is no trade-off, since not every drive has a price.")
    if freeze and is_found(result):
        _write_pinned(freeze, machine_of(result), {one.name: pin_of(one.choice) for one in result.axes if one.choice})
    elif freeze:
        warn(f"There is no plan to freeze, so {freeze} was not written.")
    raise typer.Exit(0 if is_found(result) else 1)


def _taken(result: "Offers", takes: list[str]) -> dict[str, Any]:
    """Each is DRIVE=OFFER: the offer's number in the list, its supplier, or a part of its code."""
    from ..explain.pin import pin_of
    from ..inputs.document import key_name
    from ..render.view.offers import by_drive, verdict_words

    drives, pins = {key_name(name): own for name, own in by_drive(result).items()}, {}
    for take in takes:
        name, _, word = (one.strip() for one in take.rpartition("="))
        if (own := drives.get(key_name(name or result.drives[0]))) is None or (not name and result.drives[1:]):
            raise InputError(
                hinted(f"{quoted(take)} is not DRIVE=OFFER; ", suggestion(name, result.drives)), key="--take"
            )
        found = [one for number, one in enumerate(own, 1) if word in (str(number), one.code)]
        found = found or [one for one in own if word.casefold() in one.code.casefold()]
        if len(found) != 1:
            hint = "; ".join(f"{number} for {one.code}" for number, one in enumerate(own, 1)) or "it has none"
            raise InputError(hinted(f"{quoted(word)} does not name one offer of this drive: ", hint), key="--take")
        if not found[0].can_be_taken:
            raise InputError(
                f"{found[0].code} cannot be taken. Its verdict is: {verdict_words(found[0])}", key="--take"
            )
        pins[found[0].drive] = pin_of(found[0].candidate)
    return pins


def offers(
    context: typer.Context,
    job: Annotated[str, typer.Argument(metavar="JOB", help="A scenario or a machine file.")],
    workbooks: Annotated[
        list[str] | None, typer.Argument(metavar="FILE...", help="Enquiry workbooks with their Offer columns filled.")
    ] = None,
    settings: Settings = None,
    take: Annotated[
        list[str] | None, typer.Option(metavar="DRIVE=OFFER", help="Pin this offer, by its number, supplier or code.")
    ] = None,
    save: Annotated[str | None, typer.Option(metavar="FILE", help="Write the job with what is taken pinned.")] = None,
    csv: CsvFile = None,
    xlsx: XlsxFile = None,
    output: OutFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Check what suppliers offer, and set the offers side by side."""
    from ..render.spreadsheets.ordering import offer_rows
    from ..render.terminal.ordering import offers_lines
    from ..scenario.machine import open_machine

    show_in(context, units, as_json)
    targets = table_targets(csv, xlsx, output, as_json)
    _check_document(save, "--save")
    if bool(take) != bool(save):
        raise InputError("--take and --save go together: the job with its pins is written to a new file")
    result = gearpick.offers(job, list(expanded(workbooks or ())), changes=pairs(settings))
    pins = _taken(result, take or [])
    write_tables(targets, "Offers", lambda: offer_rows(result))
    print_warnings(result) if STANDARD_OUTPUT in targets else print_answer(result, as_json, offers_lines)
    if save:
        _write_pinned(save, open_machine(job, pairs(settings), Folder()), pins)
    raise typer.Exit(1 if result.unanswered else 0)


def compare(
    context: typer.Context,
    old: Annotated[
        str, typer.Argument(metavar="OLD", help="The machine, project or report whose drives were ordered.")
    ],
    new: Annotated[str, typer.Argument(metavar="NEW", help="The one that has the new jobs.")],
    csv: CsvFile = None,
    xlsx: XlsxFile = None,
    output: OutFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Say what has changed for each axis, and whether its old drive still passes."""
    from ..render.spreadsheets.ordering import comparison_rows
    from ..render.terminal.ordering import comparison_lines

    show_in(context, units, as_json)
    targets = table_targets(csv, xlsx, output, as_json)
    result = gearpick.compare(old, new)
    write_tables(targets, "Revisions", lambda: comparison_rows(result))
    print_warnings(result) if STANDARD_OUTPUT in targets else print_answer(result, as_json, comparison_lines)
    raise typer.Exit(1 if any(axis.still_passes is False for axis in result.axes) else 0)
