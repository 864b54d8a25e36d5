"""The command line. Each command imports what it needs when it runs, so that `--help` is quick."""

import atexit
import gc
import sys
from contextlib import nullcontext

import typer

from .. import __version__
from ..inputs.files import protecting_inputs
from ..inputs.library_folder import using_library
from . import importing, library, listings, lists, planning, publishing, selecting, serving
from . import sweep_and_batch as runs
from .destinations import with_bare_csv
from .exits import Commands, ending_cleanly
from .output import set_up_streams
from .start import prepare

NO_LIBRARY = "--no-library"

app = typer.Typer(
    help="Choose gearboxes and gearmotors from makers' catalogues, and see why the others were rejected.",
    epilog="Start with: gearpick select --torque 25 --speed 47",
    cls=Commands,
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 120},
)
app.command()(selecting.select)
app.command()(selecting.audit)
app.command()(selecting.replace)
app.command()(runs.whatif)
app.command()(runs.sweep)
app.command()(lists.batch)
app.command()(lists.spares)
app.command()(planning.plan)
app.command()(publishing.report)
app.command()(publishing.enquiry)
app.command()(planning.offers)
app.command()(planning.compare)
app.command()(serving.serve)
app.command()(publishing.schema)
listings.catalogue.command("import")(importing.import_table)
for command in (library.add, library.export, library.correct, library.remove, library.restore, library.prefer):
    listings.catalogue.command()(command)
listings.catalogue.command("lint")(importing.lint)
app.add_typer(listings.catalogue, name="catalogue")
app.add_typer(listings.rules, name="rules")


def _print_version(asked: bool) -> None:
    if asked:
        print(f"gearpick {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: bool = typer.Option(False, "--version", callback=_print_version, is_eager=True, help="Print the version."),
    no_library: bool = typer.Option(False, NO_LIBRARY, help="Leave your library out; also after any command."),
) -> None:
    """Holds the options that come before a command."""


def main() -> None:
    set_up_streams()
    prepare()
    arguments = [word for word in sys.argv[1:] if word != NO_LIBRARY]  # it may stand anywhere, after any command
    with ending_cleanly(), protecting_inputs(), using_library(()) if NO_LIBRARY in sys.argv else nullcontext():
        app(with_bare_csv(arguments), prog_name="gearpick")


atexit.register(gc.freeze)  # the last collection, as Python exits, would take a tenth of a cold run
