"""YAML and JSON files as plain data, with the line of every key.

Scalars stay text, for the schema to type: YAML's own typing reads 063 as 51, 30:1 as 1801 and `no` as false.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

import yaml

from ..base.errors import InputError, coded, quoted
from ..base.notation import Exact
from .files import MEGABYTE, File

MAX_DOCUMENT_BYTES = MEGABYTE
MAX_DEPTH = 20
MAX_VALUES = 100_000
_LETTERS_OF_A_VALUE = 50
"""An alias of a long text counts as many values."""

KeyPath = tuple[str | int, ...]
_REMARKS = ("name", "title", "source", "note")
_GAPS = re.compile(r"[\s-]+")
_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def key_name(key: object) -> str:
    """One spelling for `Hours per day`, `hours-per-day` and `hours_per_day`."""
    return _GAPS.sub("_", str(key).strip().casefold())


@dataclass(frozen=True)
class Document:
    """Data, and where it was written. `origins` names what was set from elsewhere, such as the command line."""

    data: Any
    name: str | None = None
    lines: Mapping[KeyPath, int] = field(default_factory=dict)
    origins: Mapping[KeyPath, str] = field(default_factory=dict)
    within: KeyPath = ()
    """Where the data stands in its file, if it is a part of one."""
    warnings: tuple[str, ...] = ()
    page_state: Any = None
    """What the page keeps with a project, apart from its data."""

    def texts(self) -> Iterator[tuple[KeyPath, str]]:
        """Every value that is text, but for names and remarks."""
        stack: list[tuple[KeyPath, Any]] = [((), self.data)]
        while stack:
            path, data = stack.pop()
            if isinstance(data, str):
                yield path, data
            elif isinstance(data, dict | list):
                entries = list(data.items() if isinstance(data, dict) else enumerate(data))
                stack += [((*path, key), inner) for key, inner in reversed(entries) if key not in _REMARKS]

    def line(self, path: KeyPath) -> int | None:
        path = tuple(key_name(step) if isinstance(step, str) else step for step in (*self.within, *path))
        return next((self.lines[path[:n]] for n in range(len(path), -1, -1) if path[:n] in self.lines), None)

    def error(self, path: KeyPath, message: str) -> InputError:
        key = ".".join(map(str, (*self.within, *path)))[:120] or None
        for changed, origin in self.origins.items():
            if path[: len(changed)] == changed or (
                path and changed[: len(path)] == path and (*self.within, *path) not in self.lines
            ):
                return InputError(message, origin or None, None, key)
        return InputError(message, self.name, self.line(path), key)

    def part(self, path: KeyPath, data: Any) -> "Document":
        """The document of `data`, which stands at `path` in this one."""
        return Document(data, self.name, self.lines, within=(*self.within, *path))


class _Builder:
    """Builds data from the parser's events, and counts what aliases would expand to."""

    def __init__(self, name: str, events: Iterator[Any], most: int, is_json: bool):
        self.name, self.events, self.most, self.is_json = name, events, most, is_json
        self.lines: dict[KeyPath, int] = {}
        self.anchors: dict[str, tuple[Any, int, int]] = {}
        self.count = self.letters = 0
        self.deepest = 0

    @property
    def size(self) -> int:
        return self.count + self.letters // _LETTERS_OF_A_VALUE

    def refuse(self, message: str, event: Any, path: KeyPath = ()) -> InputError:
        return InputError(message, self.name, event.start_mark.line + 1, ".".join(map(str, path))[:120] or None)

    def value(self, event: Any, path: KeyPath) -> Any:
        before, deepest = self.size, self.deepest
        self.count += 1
        self.deepest = len(path)
        data: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(f"the alias {quoted(event.anchor)} names no complete anchor above it", event, path)
            data, size, depth = self.anchors[event.anchor]
            self.count += size
            self.deepest += depth
        if self.deepest > MAX_DEPTH:
            raise self.refuse(coded("too-large", f"nested deeper than the limit of {MAX_DEPTH} levels"), event)
        if self.count > self.most:
            raise self.refuse(
                coded("too-large", f"more than the limit of {self.most:,} values, with aliases expanded"), event
            )
        if isinstance(event, yaml.ScalarEvent):
            self.letters += len(event.value)
            data = None if not event.style and event.value.lower() in ("null", "~") else event.value
            data = Exact(data) if self.is_json and data and not event.style else data
        elif isinstance(event, yaml.SequenceStartEvent):
            data = self.sequence(path)
        elif isinstance(event, yaml.MappingStartEvent):
            data = self.mapping(path, bool(event.flow_style))
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (data, self.size - before, self.deepest - len(path))
        self.deepest = max(deepest, self.deepest)
        return data

    def sequence(self, path: KeyPath) -> list[Any]:
        items: list[Any] = []
        line = self.lines.get(path)
        while not isinstance(event := next(self.events), yaml.SequenceEndEvent):
            inner = (*path, len(items))
            if event.start_mark.line + 1 != line:
                self.lines[inner] = event.start_mark.line + 1
            items.append(self.value(event, inner))
        return items

    def mapping(self, path: KeyPath, flow: bool) -> dict[str, Any]:
        entries: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        seen: dict[str, int] = {}
        last_key, last_end = "", -2
        while type(event := next(self.events)) is not yaml.MappingEndEvent:
            if not hasattr(event, "value"):
                raise self.refuse("a key must be plain text", event, path)
            key, inner, following = event.value, (*path, key_name(event.value)), next(self.events)
            if flow and key[:1].isdigit() and event.start_mark.index == last_end + 1 and _is_empty(following):
                entries[last_key] += f",{key}"  # YAML took the decimal comma of {power: 0,18 kW} for a separator
                last_end = event.end_mark.index
                continue
            if key_name(key) in seen:
                raise self.refuse(f"this key is given twice, first on line {seen[key_name(key)]}", event, inner)
            seen[key_name(key)] = self.lines[inner] = event.start_mark.line + 1
            data = self.value(following, inner)
            sources = data if isinstance(data, list) else [data]
            if key == "<<" and all(isinstance(one, dict) for one in sources):
                merged = {name: own for one in reversed(sources) for name, own in one.items()}  # the first one holds
                continue
            entries[key] = data
            ends_in_digit = isinstance(following, yaml.ScalarEvent) and following.value[-1:].isdigit()
            last_key, last_end = key, following.end_mark.index if ends_in_digit else -2
        return merged | entries


def _is_empty(event: Any) -> bool:
    return isinstance(event, yaml.ScalarEvent) and not event.value


def read_document(file: File, most: int = MAX_VALUES) -> Document:
    text = file.text.replace("\u00a0", " ")
    text = _without_fence(text)
    if re.match(r"(?:\s*+//.*+)*+\s*+\{", text):
        text = re.sub(r"(?m)^[ \t]*//.*", "", text)
        # JSON writes what lies beyond 16 bits as a pair of escapes, which YAML refuses.
        pair = r"\\u(d[89ab]..)\\u(d[c-f]..)"
        text = re.sub(pair, lambda found: _from_pair(found[1] + found[2]), text, flags=re.IGNORECASE)
    try:
        events: Iterator[Any] = yaml.parse(text, Loader=_LOADER)
        builder = _Builder(file.name, events, most, re.match(r'\s*\{\s*"', text) is not None)
        next(events)
        if isinstance(next(events), yaml.StreamEndEvent):
            raise InputError("the file is empty", file.name)
        first = next(events)
        builder.lines[()] = first.start_mark.line + 1
        data = builder.value(first, ())
        for event in events:
            if isinstance(event, yaml.NodeEvent) and not _is_empty(event):
                raise builder.refuse("a second document begins here; a file holds one", event)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        if "nesting depth" in str(error.problem):  # the parser looks ahead, and can meet its own limit first
            raise InputError(
                coded("too-large", f"nested deeper than the limit of {MAX_DEPTH} levels"), file.name, line
            ) from None
        tabs = line and "\t" in "".join(text.split("\n")[line - 1 : line])
        hint = "; indent with spaces, not tabs" if tabs else ""
        if "mapping values are not allowed" in str(error.problem):
            hint = "; check the indentation, put text that holds ': ' in quotes, and start a title line with #"
        if "quoted scalar" in str(error.context):
            hint = "; close each quotation mark, and put a path with backslashes in single quotes"
        raise InputError(f"not valid YAML: {error.problem}{hint}", file.name, line) from None
    except (yaml.YAMLError, UnicodeError):
        control = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, control.start()) + 1 if control else None
        raise InputError("not valid YAML: it holds a control character", file.name, line) from None
    return Document(data, file.name, builder.lines, warnings=file.warnings)


def _without_fence(text: str) -> str:
    """Text copied from Markdown, with its lines where they were."""
    fenced = re.fullmatch(r"(\s*)```\w*(\n.*\n)```", text.rstrip(), re.DOTALL)
    return fenced[1] + fenced[2] if fenced else text


def _from_pair(digits: str) -> str:
    try:
        return bytes.fromhex(digits).decode("utf-16-be")
    except ValueError:
        return "?"


def from_data(data: Any, name: str | None = None, most: int = MAX_VALUES) -> Document:
    """A program's own mapping, copied and held to the same limits as a file."""
    count = 0

    def copy(value: Any, depth: int) -> Any:
        nonlocal count
        count += 1
        if depth > MAX_DEPTH or count > most:
            raise InputError(
                coded("too-large", f"larger than the limits of {MAX_DEPTH} levels and {most:,} values"), name
            )
        if isinstance(value, Mapping):
            return {str(key): copy(inner, depth + 1) for key, inner in value.items()}
        return [copy(inner, depth + 1) for inner in value] if isinstance(value, list | tuple) else value

    return Document(copy(data, 0), name)
