"""The commands that show what gearpick knows."""

from typing import TYPE_CHECKING, Annotated

import typer

from ..inputs.files import Folder
from .output import AsJson, print_json, print_lines, print_warnings, warn

if TYPE_CHECKING:
    from ..catalogue.built_in import Library
    from ..rules.book import RuleBook

catalogue = typer.Typer(help="List, show, import, keep and lint catalogues.", no_args_is_help=True)
rules = typer.Typer(help="List and show the rules.", no_args_is_help=True)

Catalogues = Annotated[list[str] | None, typer.Option("--catalogue", metavar="FILE", help="Add a catalogue file.")]
RuleFiles = Annotated[list[str] | None, typer.Option("--rules", metavar="FILE", help="Add a rule file.")]


def with_library(catalogues: list[str] | None, rule_files: list[str] | None) -> tuple["Library", "RuleBook", list[str]]:
    """The library's, with these files on top; and its warnings."""
    from ..library.overlay import library, rival_warnings
    from ..library.shelf import shelf_of
    from ..rules.book import rule_book

    folder, named = Folder(), {"catalogue": catalogues, "rules": rule_files}
    shelf = shelf_of(folder)
    own, rules = shelf.under(*([folder.read(name, kind=kind) for name in own or ()] for kind, own in named.items()))
    return library(own), rule_book(rules), [*shelf.warnings, *rival_warnings(own)]


def in_use(catalogues: list[str] | None, rule_files: list[str] | None) -> tuple["Library", "RuleBook"]:
    known, book, warnings = with_library(catalogues, rule_files)
    for warning in warnings:
        warn(f"warning: {warning}")
    return known, book


@catalogue.command("list")
def list_series(catalogues: Catalogues = None, as_json: AsJson = False) -> None:
    """List the series, and how complete each is."""
    from ..answers.reference.listings import series_summary
    from ..answers.supplier.listing import holdings
    from ..catalogue.motors import built_in_lists
    from ..render.terminal.library import holdings_lines
    from ..render.terminal.listings import series_list_lines

    listed, held = [*map(series_summary, with_library(catalogues, None)[0].values())], holdings()
    print_warnings(held)
    if as_json:
        print_json({"series": listed, "motor_lists": built_in_lists(), **held.to_dict()})
    else:
        print_lines([*series_list_lines(listed, built_in_lists()), *holdings_lines(held)])


@catalogue.command("show")
def show_series(
    name: Annotated[
        list[str], typer.Argument(metavar="NAME", help="A series, size or unit; a motor list; a kind of part.")
    ],
    catalogues: Catalogues = None,
    as_json: AsJson = False,
) -> None:
    """Print figures with their sources and errata."""
    from ..answers.reference.listings import motor_details, part_details, series_details
    from ..catalogue.model import code_key
    from ..catalogue.motors import built_in_list, built_in_lists
    from ..render.terminal.listings import motor_lines, part_lines, series_lines

    text = " ".join(name)
    is_motors = text.lower() in built_in_lists()
    known, book = in_use(None if is_motors else catalogues, None)
    if is_motors:
        details, lines = motor_details(built_in_list(text.lower()), book), motor_lines
    elif text.lower() in book.part_kinds and code_key(text) not in known:
        details, lines = part_details(book.part_kinds[text.lower()]), part_lines
    else:
        details, lines = series_details(known, text), series_lines
    if as_json:
        print_json(details)
    else:
        print_lines(lines(details))


def _warned_of(paths: list[str] | None) -> tuple["Library", "RuleBook"]:
    from ..rules.loading.overrides import unread_overrides

    known, book = in_use(None, paths)
    for finding in unread_overrides(book, tuple(known.values())):
        warn(str(finding))
    return known, book


@rules.command("list")
def list_rules(rule_files: RuleFiles = None, as_json: AsJson = False) -> None:
    """List the rules, and the series that each applies to."""
    from ..answers.reference.rule_listings import methods_in_use, rule_list
    from ..render.terminal.rules import rule_list_lines

    listed = rule_list(methods_in_use(*_warned_of(rule_files)))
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

    details = rule_details(*_warned_of(rule_files), name, series)
    if as_json:
        print_json(details)
    else:
        print_lines(rule_detail_lines(details, series is not None))
