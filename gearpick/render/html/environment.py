"""The templates' environment. Every value is escaped, so that names and notes stay text."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from ...base import rule_names
from ...base.notation import Exact, unambiguous
from ...base.quantities import plain
from ...base.sentences import Sentence, worded
from ...base.words import upper_first
from ...explain.unit_map import UnitMap
from ...inputs.document import key_name
from ...inputs.files import printable
from ..view import amounts, plan
from ..view import candidate as wording
from .typeset import typeset

TEMPLATES = Path(__file__).with_name("templates")
MARKS = {"pass": "✓", "fail": "✕", "refer": "!", "unknown": "?", "skipped": "–"}
_TINTS = ("#fbd5cf", "#fde3b8", "#ddd3f3", "#c9e2f5", "#f7d0e6", "#f3efae", "#e3d3c2", "#c6ebe8")
_USUAL = (
    rule_names.RATED_TORQUE_RULE,
    rule_names.SERVICE_FACTOR_RULE,
    rule_names.PEAK_TORQUE_RULE,
    rule_names.RADIAL_LOAD_RULE,
    rule_names.MOTOR_POWER_RULE,
    rule_names.INPUT_SPEED_RULE,
    rule_names.MOTOR_FIT_RULE,
)


def tints(unit_map: UnitMap) -> dict[str, str]:
    """A colour for each deciding rule. The commonest rules keep theirs from one answer to the next."""
    colours = {rule: tint for rule, tint in zip(_USUAL, _TINTS, strict=False) if rule in unit_map.legend}
    colours[rule_names.OUTPUT_SPEED_RULE] = "#eef0f3"
    spare = [tint for tint in reversed(_TINTS) if tint not in colours.values()]
    others = [rule for rule in unit_map.legend if rule not in colours]
    return colours | {rule: spare[number % len(spare)] for number, rule in enumerate(others)}


class _TextDumper(yaml.SafeDumper):
    """gearpick reads every scalar as text, so only `null` needs its quotes."""

    yaml_implicit_resolvers = {  # noqa: RUF012
        first: [pair for pair in own if pair[0].endswith(":null")]
        for first, own in yaml.SafeDumper.yaml_implicit_resolvers.items()
    }


def _text_node(dumper: _TextDumper, text: str) -> yaml.ScalarNode:
    """Only between double quotes does every kind of line break come back as it was."""
    return dumper.represent_scalar("tag:yaml.org,2002:str", text, None if text.isprintable() else '"')


_TextDumper.add_representer(str, _text_node)


def as_text(data: Any, path: tuple[str, ...] = ()) -> Any:
    """Data as a YAML file would give it: text at every leaf, and no empty keys but those that remove a value."""
    if isinstance(data, dict):
        removes = "set" in path or "cases" in path[:-1]
        return {
            str(key): as_text(value, (*path, key_name(key)))
            for key, value in data.items()
            if value is not None or removes
        }
    if isinstance(data, list | tuple):
        return [as_text(value, (*path, "")) for value in data]
    if data is None:
        return None
    written = str(data).lower() if isinstance(data, bool) else str(data)
    written = (
        unambiguous(plain(data) if isinstance(data, float) else written) if isinstance(data, float | Exact) else written
    )
    return written.encode(errors="replace").decode()


def yaml_text(data: Any) -> str:
    return yaml.dump(
        as_text(data), Dumper=_TextDumper, sort_keys=False, allow_unicode=True, default_flow_style=False, width=110
    )


def style(*names: str) -> Markup:
    return Markup("".join((TEMPLATES / name).read_text(encoding="utf-8") for name in names))


def print_style() -> Markup:
    return style("sheet.css", "report.css")


def _shown(value: Any) -> Any:
    return printable(worded(value)) if type(value) in (str, Sentence) else "" if value is None else value


def environment(folders: Sequence[Path] = ()) -> Environment:
    made = Environment(
        loader=FileSystemLoader([*folders, TEMPLATES]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=_shown,
    )
    made.globals.update(wording=wording, amounts=amounts, typeset=typeset, tints=tints, marks=MARKS)
    made.globals.update(upper_first=upper_first, plan_wording=plan)
    return made
