"""The commands that answer for one scenario."""

from typing import Annotated

import typer

import gearpick

from ..base.errors import InputError
from .listings import Catalogues, RuleFiles, with_library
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
from .start import import_solver


def select(
    context: typer.Context,
    scenario: Annotated[str | None, typer.Argument(metavar="SCENARIO", help="A scenario file, YAML or JSON.")] = None,
    torque: Annotated[str | None, typer.Option(metavar="NM", help="Output torque: 25, or '220 lbf-in'.")] = None,
    speed: Annotated[str | None, typer.Option(metavar="RPM", help="Output speed: 47, or '4.9 rad/s'.")] = None,
    settings: Settings = None,
    engine: Annotated[str, typer.Option(metavar="NAME", help="cpsat, scan or csp; all give one answer.")] = "cpsat",
    top: Annotated[int | None, typer.Option(metavar="N", min=1, help="Rank the N best candidates.")] = None,
    every: Annotated[bool, typer.Option("--all", help="Rank every candidate that passes.")] = False,
    units: Units = None,
    as_json: AsJson = False,
    verbose: Verbose = False,
) -> None:
    """Name the smallest, lightest or cheapest unit that passes every rule."""
    from ..render.terminal.selection import selection_lines

    show_in(context, units, as_json)
    if top and every:
        raise InputError("give only one of --top and --all")
    changes = {key: value for key, value in (("load.torque", torque), ("load.speed", speed)) if value is not None}
    changes |= pairs(settings)
    if scenario is None and not changes:
        raise InputError("give a scenario file, or a load: gearpick select --torque 25 --speed 47")
    if engine.lower() == "cpsat":
        import_solver()
    result = gearpick.select(scenario or {}, engine.lower(), top="all" if every else top, changes=changes)
    print_answer(result, as_json, lambda answer: selection_lines(answer, verbose))
    raise typer.Exit(0 if result.best else 1)


def audit(
    context: typer.Context,
    scenario: ScenarioPath,
    unit: Annotated[
        list[str] | None, typer.Argument(metavar="UNIT", help="A size (MTA22), a unit (CL 030 30) or an order code.")
    ] = None,
    settings: Settings = None,
    every: Annotated[bool, typer.Option("--all", help="List every combination of unit, flange and motor.")] = False,
    units: Units = None,
    as_json: AsJson = False,
    verbose: Verbose = False,
) -> None:
    """Show what eliminated each unit, or one unit's calculation sheet."""
    from ..render.terminal.audit import audit_lines, combination_lines

    show_in(context, units, as_json)
    result = gearpick.audit(scenario, " ".join(unit) if unit else None, changes=pairs(settings))
    if not every:
        print_answer(result, as_json, lambda answer: audit_lines(answer, verbose))
        return
    print_warnings(result)
    if as_json:
        print_json(result.to_dict(), combinations=result.combinations())
    else:
        print_lines(combination_lines(result))


def replace(
    context: typer.Context,
    code: Annotated[
        list[str] | None, typer.Argument(metavar="CODE", help="The order code on the old unit's nameplate.")
    ] = None,
    power: Annotated[
        str | None, typer.Option(metavar="KW", help="On any maker's nameplate: the motor's power.")
    ] = None,
    speed: Annotated[str | None, typer.Option(metavar="RPM", help="The output's speed.")] = None,
    service_factor: Annotated[str | None, typer.Option(metavar="N", help="The service factor.")] = None,
    torque: Annotated[str | None, typer.Option(metavar="NM", help="What the motor gives at the output.")] = None,
    input_speed: Annotated[str | None, typer.Option(metavar="RPM", help="The speed to compare ratings at.")] = None,
    tolerance: Annotated[
        str | None, typer.Option(metavar="PERCENT", help="How far the ratio may be off: 10 %.")
    ] = None,
    top: Annotated[int, typer.Option(metavar="N", min=1, help="How many to print; --json has all.")] = 6,
    catalogues: Catalogues = None,
    rule_files: RuleFiles = None,
    units: Units = None,
    as_json: AsJson = False,
) -> None:
    """List the units that have at least an old unit's ratings at nearly its ratio, and what differs."""
    from ..answers.plant.replacement import nameplate_in, read_terms, replacements
    from ..render.terminal.replacement import replacement_lines

    show_in(context, units, as_json)
    known, book, warnings = with_library(catalogues, rule_files)
    plate = {"power": power, "speed": speed, "service_factor": service_factor, "torque": torque}
    old = nameplate_in(plate | {"type": " ".join(code or ())}) if any(plate.values()) or not code else " ".join(code)
    result = replacements(known, book, old, *read_terms(input_speed, tolerance), first_warnings=warnings)
    print_answer(result, as_json, lambda answer: replacement_lines(answer, top))
    raise typer.Exit(0 if result.replacements else 1)
