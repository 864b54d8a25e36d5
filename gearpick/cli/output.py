"""Results to standard output; errors, warnings and progress to standard error."""

import io
import json
import os
import sys
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import suppress
from typing import Annotated, Any

import typer

from ..base.errors import InputError, quoted, sentence_of
from ..base.unit_systems import OTHER_NAMES, SYSTEMS, for_people
from ..inputs.files import printable
from ..render.terminal.layout import Heading

AsJson = Annotated[bool, typer.Option("--json", help="Print the answer as JSON.")]
Verbose = Annotated[bool, typer.Option("--verbose", "-v", help="List every assumption, and more of the working.")]
Settings = Annotated[
    list[str] | None,
    typer.Option("--set", metavar="KEY=VALUE", help="Set a dotted key, such as load.torque=30. No value removes it."),
]
Units = Annotated[
    str | None,
    typer.Option("--units", metavar="imperial", help="Show lb-in, hp, lbf, in and °F. JSON and CSV stay metric."),
]
ScenarioPath = Annotated[str, typer.Argument(metavar="SCENARIO", help="A scenario file, YAML or JSON.")]


def set_up_streams() -> None:
    """One that is closed leads nowhere. Left as None, `print` would send its text to standard output."""
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:
            setattr(sys, name, stream := open(os.devnull, "w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream, io.TextIOWrapper):  # a pipe on Windows would otherwise refuse ≤ and ×
            stream.reconfigure(encoding=stream.encoding if stream.isatty() else "utf-8", errors="replace")


def show_in(context: typer.Context, units: str | None, as_json: bool) -> None:
    """For the rest of the command, word figures in these units, or else in those that its file states."""
    from ..inputs.schema import Words

    try:
        system = units and Words("Units", SYSTEMS, OTHER_NAMES).read(units)
    except ValueError as error:
        raise InputError(sentence_of(error), key="--units") from None
    context.with_resource(for_people("metric" if as_json else system))


def pairs(settings: list[str] | None, option: str = "--set") -> dict[str, str]:
    found: dict[str, str] = {}
    for setting in settings or ():
        key, equals, value = setting.partition("=")
        if not equals or not key.strip():
            raise InputError(f"{quoted(setting)} is not of the form KEY=VALUE", key=option)
        found[key.strip()] = value.strip()
    return found


def warn(message: str) -> None:
    with suppress(OSError):  # with nowhere to say it, the exit code still does
        print(printable(message), file=sys.stderr)


def print_lines(lines: Iterable[str]) -> None:
    bold = sys.stdout.isatty() and "NO_COLOR" not in os.environ and os.name != "nt"
    for line in lines:
        print(f"\x1b[1m{printable(line)}\x1b[0m" if bold and isinstance(line, Heading) else printable(line))


def print_json(data: Mapping[str, Any], **streams: Iterable[Any]) -> None:
    """A document, followed by lists that are written as they come. An entry that is text is JSON already."""
    head = json.dumps({"schema": 1, **data}, indent=1 if sys.stdout.isatty() else None, allow_nan=False)
    sys.stdout.write(head.removesuffix("}").rstrip())
    for key, entries in streams.items():
        sys.stdout.write(f', "{key}": [')
        for number, entry in enumerate(entries):
            sys.stdout.write(("," if number else "") + "\n" + (entry if isinstance(entry, str) else json.dumps(entry)))
        sys.stdout.write("]")
    print("}")


def _share_a_screen() -> bool:
    with suppress(OSError, ValueError):
        return os.path.sameopenfile(sys.stdout.fileno(), sys.stderr.fileno())
    return False


def print_warnings(result: Any, said: Collection[str] = (), heads_text: bool = False) -> list[str]:
    """To standard error. Where a text answer goes elsewhere, they also stand at its head."""
    warnings = [warning for warning in result.warnings if warning not in said]
    for warning in warnings:
        warn(f"warning: {warning}")
    if heads_text and not _share_a_screen():
        print_lines(f"warning: {warning}" for warning in warnings)
    return warnings


def print_answer(result: Any, as_json: bool, lines: Callable[[Any], Iterable[str]]) -> None:
    print_warnings(result, heads_text=not as_json)
    if as_json:
        print_json(result.to_dict())
    else:
        print_lines(lines(result))


def is_interactive() -> bool:
    return bool(sys.stdin) and sys.stdin.isatty() and sys.stdout.isatty() and sys.stderr.isatty()


def typed_in(prompt: str) -> str:
    print(printable(prompt), end="", file=sys.stderr, flush=True)
    return sys.stdin.readline().strip()
