"""The commands that answer for a job that changes."""

from collections import deque
from typing import Annotated

import typer

import gearpick

from ..base.errors import InputError
from .destinations import (
    STANDARD_OUTPUT,
    CsvFile,
    PlotFile,
    plot_kind,
    table_targets,
    with_progress,
    write_plot,
    write_tables,
)
from .output import (
    AsJson,
    ScenarioPath,
    Settings,
    Units,
    Verbose,
    pairs,
    print_answer,
    print_json,
    print_lines,
    print_warnings,
    show_in,
)


def whatif(
    context: typer.Context,
    scenario: ScenarioPath,
    settings: Settings = None,
    units: Units = None,
    as_json: AsJson = False,
    verbose: Verbose = False,
) -> None:
    """Compare the answer before and after --set, and answer the scenario's named cases."""
    from ..render.terminal.whatif import whatif_lines

    show_in(context, units, as_json)
    result = gearpick.whatif(scenario, pairs(settings))
    print_answer(result, as_json, lambda answer: whatif_lines(answer, verbose))
    raise typer.Exit(0 if (result.common if result.cases else result.after.best) else 1)


def sweep(
    context: typer.Context,
    scenario: ScenarioPath,
    vary: Annotated[
        list[str],
        typer.Option(metavar="KEY=VALUES", help="A range START:STOP:STEP, or a list A,B,C. One for each key."),
    ],
    settings: Settings = None,
    csv: CsvFile = None,
    plot: PlotFile = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """Show where the answer changes as one or more keys vary."""
    from ..api import open_sweep
    from ..render.spreadsheets.rows import sweep_rows
    from ..render.terminal.sweep import sweep_json, sweep_lines

    show_in(context, units, as_json)
    targets = table_targets(csv, None, None, as_json)
    kind = plot_kind(plot)
    if plot and len(vary) > 2:
        raise InputError("a picture shows one key or two", key="--plot")
    result = open_sweep(scenario, vary, pairs(settings), None)
    result.with_best = bool(as_json or targets)
    streamed = as_json or STANDARD_OUTPUT in targets
    said = print_warnings(result, heads_text=not streamed)
    points = with_progress(result.rows(), len(result), "Points", streamed)
    if targets:
        write_tables(targets, "Sweep", lambda: sweep_rows(result, points))
    if as_json:
        print_json(result.head(), points=sweep_json(result, result.rows() if targets else points))
    elif not targets:
        deque(points, 0)
    if not streamed:
        print_lines(sweep_lines(result))
    if plot:
        from ..render.plots.sweep import plot_sweep

        write_plot(plot, kind, plot_sweep, result)
    print_warnings(result, said)
