"""The page of commands and their options."""

from typing import Any

import typer

from gearpick.cli import app

from .markdown import Blocks, code, codes, figure, opening, prose, table


def _value_name(parameter: Any) -> str:
    return str(parameter.metavar or parameter.name.upper())


def _argument(parameter: Any) -> str:
    name = _value_name(parameter).strip("[].") + ("..." if parameter.nargs == -1 else "")
    return name if parameter.required else f"[{name}]"


def _row(parameter: Any) -> tuple[str, str, str]:
    default = parameter.default if isinstance(parameter.default, str | int | float) else None
    if parameter.param_type_name == "argument":
        names = [_argument(parameter).strip("[]")]
    elif parameter.is_flag:
        names, default = [*parameter.opts, *parameter.secondary_opts], None
    else:
        names = [f"{one} {_value_name(parameter)}" for one in parameter.opts]
    meaning = prose(parameter.help or "") + (" It may be repeated." if parameter.multiple else "")
    return codes(names), meaning, "required" if parameter.required else figure(default)


def _command(name: str, command: Any) -> Blocks:
    shown = [one for one in command.params if not one.hidden]
    inner = {key: one for key, one in getattr(command, "commands", {}).items() if not one.hidden}
    arguments = [_argument(one) for one in shown if one.param_type_name == "argument"]
    yield f"{'###' if name.count(' ') > 1 else '##'} {name}"
    yield from map(prose, (command.help or "").split("\n\n"))
    yield code(" ".join([name, *(["COMMAND"] if inner else arguments)]))
    yield table(("Argument or option", "Meaning", "Default"), map(_row, shown))
    yield from map(prose, (command.epilog or "").split("\n\n"))
    for key, one in inner.items():
        yield from _command(f"{name} {key}", one)


def commands_page() -> Blocks:
    yield opening("Commands", "the commands' own help")
    yield "Every command also takes `--help`. [Scripting](../scripting.md) has the exit codes and the JSON."
    yield from _command("gearpick", typer.main.get_command(app))
