"""The commands that show what gearpick knows."""

from typing import TYPE_CHECKING, Annotated

import typer

from ..inputs.files import File, Folder
from .output import AsJson, print_json, print_lines, warn

if TYPE_CHECKING:
    from ..catalogue.built_in import Library
    from ..rules.book import RuleBook

catalogue = typer.Typer(help="List, show, import, keep and lint catalogues.", no_args_is_help=True)
rules = typer.Typer(help="List and show the rules.", no_args_is_help=True)

Catalogues = Annotated[list[str] | None, typer.Option("--catalogue", metavar="FILE", help="Add a catalogue file.")]
RuleFiles = Annotated[list[str] | None, typer.Option("--rules", metavar="FILE", help="Add a rule file.")]


def _files(catalogues: list[str] | None, rule_files: list[str] | None) -> list[tuple[File, ...]]:
    from ..library.shelf import shelf_of

    folder = Folder()
    for warning in (shelf := shelf_of(folder)).warnings:
        warn(f"Warning: {warning}")
    named = {"catalogue": catalogues, "rules": rule_files}
    return shelf.under(*([folder.read(name, kind=kind) for name in own or ()] for kind, own in named.items()))


def in_use(catalogues: list[str] | None, rule_files: list[str] | None) -> tuple["Library", "RuleBook"]:
    from ..library.overlay import library
    from ..rules.book import rule_book

    own, rules = _files(catalogues, rule_files)
    return library(own), rule_book(rules)


def _library(paths: list[str] | None) -> "Library":
    from ..library.overlay import library

    return library(_files(paths, None)[0])


def book_of(paths: list[str] | None) -> "RuleBook":
    from ..rules.book import rule_book

    return rule_book(_files(None, paths)[1])


@catalogue.command("list")
def list_series(catalogues: Catalogues = None, as_json: AsJson = False) -> None:
    """List the series, and how complete each is."""
    from ..answers.reference.listings import series_summary
    from ..catalogue.motors import built_in_lists
    from ..library import entries
    from ..render.terminal.listings import series_list_lines

    listed, kept = [series_summary(series) for series in _library(catalogues).values()], entries.listed()
    if as_json:
        print_json({"series": listed, "motor_lists": built_in_lists(), "library": [one.to_dict() for one in kept]})
    else:
        print_lines(series_list_lines(listed, built_in_lists()))
        print_lines(f"In your library: {one.name} ({one.kind}), {one.path}" for one in kept)


@catalogue.command("show")
def show_series(
    name: Annotated[list[str], typer.Argument(metavar="NAME", help="A series, a size, a unit or a motor list.")],
    catalogues: Catalogues = None,
    as_json: AsJson = False,
) -> None:
    """Print figures with their sources and errata."""
    from ..answers.reference.listings import motor_details, series_details
    from ..catalogue.motors import built_in_list, built_in_lists
    from ..render.terminal.listings import motor_lines, series_lines

    text = " ".join(name)
    is_motors = text.lower() in built_in_lists()
    details = (
        motor_details(built_in_list(text.lower()), book_of(None))
        if is_motors
        else series_details(_library(catalogues), text)
    )
    if as_json:
        print_json(details)
    else:
        print_lines(motor_lines(details) if is_motors else series_lines(details))


def _warned_of(paths: list[str] | None) -> "RuleBook":
    from ..rules.loading.overrides import unread_overrides

    book = book_of(paths)
    for finding in unread_overrides(book, tuple(_library(None).values())):
        warn(str(finding))
    return book


@rules.command("list")
def list_rules(rule_files: RuleFiles = None, as_json: AsJson = False) -> None:
    """List the rules, and the series that each applies to."""
    from ..answers.reference.rule_listings import methods_in_use, rule_list
    from ..render.terminal.rules import rule_list_lines

    listed = rule_list(methods_in_use(_library(None), _warned_of(rule_files)))
    if as_json:
        print_json({"rules": listed})
    else:
        print_lines(rule_list_lines(listed))


@rules.command("show")
def show_rules(
    name: Annotated[str | None, typer.Argument(metavar="NAME", help="A rule, a value, a method or a series.")] = None,
    rule_files: RuleFiles = None,
    as_json: AsJson = False,
    series: Annotated[str | None, typer.Option(metavar="CODE", help="Only as this series or method has it.")] = None,
) -> None:
    """Print a rule with the values behind it, or a whole method; with no NAME, the names that a rule may use."""
    from ..answers.reference.rule_listings import rule_details
    from ..render.terminal.rules import rule_detail_lines

    details = rule_details(_library(None), _warned_of(rule_files), name, series)
    if as_json:
        print_json(details)
    else:
        print_lines(rule_detail_lines(details, series is not None))
