"""A catalogue, a list or a rule file as cells that can be changed where they stand, comments and all."""

import json
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import zip_longest
from typing import NamedTuple

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from ...base.errors import InputError, hinted, quoted
from ...catalogue.file.reading import CORRECTED, is_key_column
from ...catalogue.model import code_key
from ...inputs.document import key_name
from ...inputs.files import File
from .motor_file import as_corrected
from .yaml_writer import corrected_cell, text_cell

Edit = tuple[int, int, str]
"""What is to stand between two places in the text."""
_BREAK = re.compile("\r\n|[\n\r\x85\u2028\u2029]")


class Cell(NamedTuple):
    """`was` is what stood there before the user corrected it. `whole` is the node with that mark."""

    node: Node
    whole: Node
    was: str | None = None

    @property
    def text(self) -> str:
        if not isinstance(self.node, ScalarNode):
            return ", ".join(map(_text, _items(self.node)))
        return "" if self.node.value == "~" and not self.node.style else str(self.node.value)

    @property
    def line(self) -> int:
        return self.whole.start_mark.line + 1

    @property
    def id(self) -> str | None:
        """By its line and its place in that. A list of values has none, and cannot be changed."""
        return f"r{self.line}c{self.whole.start_mark.column + 1}" if isinstance(self.node, ScalarNode) else None


class Block(NamedTuple):
    """A table of figures, or the list under a key such as `motors`."""

    key: str
    source: str
    headings: list[str]
    rows: list[list[Cell | None]]


def _entries(node: Node | None) -> dict[str, Node]:
    return {key_name(key.value): one for key, one in node.value} if isinstance(node, MappingNode) else {}


def _items(node: Node | None) -> list[Node]:
    return list(node.value) if isinstance(node, SequenceNode) else [node] if isinstance(node, ScalarNode) else []


def _text(node: Node | None) -> str:
    return str(node.value) if isinstance(node, ScalarNode) else ""


def _cell(node: Node) -> Cell:
    own = _entries(node)
    return Cell(own[CORRECTED], node, _text(own.get("was"))) if CORRECTED in own else Cell(node, node)


@dataclass(frozen=True)
class Cells:
    file: File

    @cached_property
    def _root(self) -> dict[str, Node]:
        try:
            return _entries(yaml.compose(self.file.text, getattr(yaml, "CBaseLoader", yaml.BaseLoader)))
        except yaml.YAMLError:
            return {}

    @cached_property
    def _starts(self) -> list[int]:
        return [0, *(one.end() for one in _BREAK.finditer(self.file.text))]

    def _span(self, node: Node) -> tuple[int, int]:
        start, end = (self._starts[one.line] + one.column for one in (node.start_mark, node.end_mark))
        return start, start + len(self.file.text[start:end].rstrip())

    @cached_property
    def blocks(self) -> list[Block]:
        found = []
        for table in map(_entries, _items(self._root.get("tables"))):
            across = [
                f"{key} {_text(one)}" for key, own in _entries(table.get("across")).items() for one in _items(own)
            ]
            headings = [*map(_text, _items(table.get("columns"))), *across]
            rows: list[list[Cell | None]] = [[*map(_cell, _items(row))] for row in _items(table.get("rows"))]
            holding = [f"{key} {Cell(one, one).text}" for key, one in _entries(table.get("for")).items()]
            source = ", ".join(filter(None, (_text(table.get("source")), _text(table.get("figure")), *holding)))
            found += [Block("tables", source, headings, rows)] if rows else []
        for key in ("motors", "rows", "rules"):
            entries = [own for own in map(_entries, _items(self._root.get(key))) if own]
            headings = [*{name: None for own in entries for name, one in own.items() if isinstance(one, ScalarNode)}]
            rows = [[_cell(own[name]) if name in own else None for name in headings] for own in entries]
            found += [Block(key, "", headings, rows)] if rows else []
        return found

    def _edited(self, edits: Iterable[Edit]) -> File:
        text, pieces, done = self.file.text, [], 0
        for start, end, new in sorted(set(edits)):
            pieces += [text[done:start], new]
            done = end
        return File(self.file.name, "".join([*pieces, text[done:]]).encode(errors="replace")) if pieces else self.file

    def _setting(self, mapping: Node, key: str, text: str) -> Edit:
        if old := _entries(mapping).get(key):
            start, end = self._span(old)
            return start, end, " " * (start == end) + json.dumps(text, ensure_ascii=False)
        first = mapping.value[0][0]
        between = ", " if getattr(mapping, "flow_style", False) else "\n" + " " * first.start_mark.column
        return self._span(first)[0], self._span(first)[0], f'"{key}": {json.dumps(text, ensure_ascii=False)}{between}'

    def with_texts(self, texts: Mapping[str, str]) -> File:
        """With other texts in the cells that are named, as `r7c2` or `FILE:r7c2`."""
        cells = {one.id: one for block in self.blocks for row in block.rows for one in row if one}
        edits = []
        for key, text in texts.items():
            if not (cell := cells.get(key.rpartition(":")[2].lower())):
                absent = f"no table has the cell {quoted(key)}; "
                raise InputError(hinted(absent, "edit the file itself", "undo that change"), key="--cell")
            edits += [(*self._span(cell.node), text_cell(text))] if text != cell.text else []
        return self._edited(edits)

    def with_maker(self, maker: str, codes: Mapping[str, str]) -> File:
        """With this maker for each series, and other `codes` for some, by `code_key`."""
        series = [one for one in _items(self._root.get("series")) if _entries(one)]
        edits = [self._setting(one, "maker", maker) for one in series if _text(_entries(one).get("maker")) != maker]
        tables = [*map(_entries, _items(self._root.get("tables")))]
        fits = (fit for one in _items(self._root.get("adapters")) for fit in _items(_entries(one).get("fit")))
        named = [_entries(one).get("code") for one in series]
        named += [_entries(one).get("series") for one in (*fits, *(own.get("for") for own in tables))]
        rows = (zip(block.headings, row, strict=False) for block in self.blocks for row in block.rows)
        named += [cell.node for row in rows for heading, cell in row if cell and key_name(heading) == "series"]
        for node in (one for own in named for one in _items(own)):
            edits += [(*self._span(node), text_cell(new))] if (new := codes.get(code_key(_text(node)))) else []
        return self._edited(edits)

    def credited(self, before: "Cells") -> File:
        """With each figure that differs from `before` marked as the user's correction."""
        edits: list[Edit] = []
        unmatched = list(before.blocks)
        for block in (one for one in self.blocks if one.key not in ("rows", "rules")):
            if old := next((one for one in unmatched if one[:2] == block[:2]), None):
                unmatched.remove(old)
                changed = _changed(block, old)
                edits += self._of_figures(changed) if block.key == "tables" else self._of_motors(block, changed)
        return self._edited(edits)

    def _of_figures(self, changed: Iterable[tuple[int, str, Cell, Cell | None]]) -> Iterator[Edit]:
        for _, heading, cell, old in changed:
            was = (old.text if old.was is None else old.was) if old else ""
            if cell.id and heading != "cells" and (old or not is_key_column(heading)):
                new = text_cell(cell.text)
                yield *self._span(cell.whole), new if cell.text in (was, "") else corrected_cell(new, was)

    def _of_motors(self, block: Block, changed: Iterable[tuple[int, str, Cell, Cell | None]]) -> Iterator[Edit]:
        motors, names = [one for one in _items(self._root[block.key]) if _entries(one)], dict[int, list[str]]()
        for number, heading, *_ in (one for one in changed if one[1] != "source"):
            names.setdefault(number, []).append(heading)
        for number, own in names.items():
            yield self._setting(
                motors[number], "source", as_corrected(_text(_entries(motors[number]).get("source")), own)
            )


def _changed(block: Block, old: Block) -> Iterator[tuple[int, str, Cell, Cell | None]]:
    """Each cell that differs, with its row's number, its heading and the cell that it was.

    A row is that with the same keys; or else, if it has lost its like, the one that stood in its place.
    """

    def by_heading(own: Block) -> list[dict[str, Cell]]:
        return [{name: one for name, one in zip_longest(own.headings, row) if name and one} for row in own.rows]

    def keys(row: Mapping[str, Cell]) -> tuple[str, ...]:
        return tuple(one.text for name, one in sorted(row.items()) if is_key_column(name) or name == "name")

    rows, earlier = by_heading(block), by_heading(old)
    by_keys, now = {keys(row): row for row in earlier}, set(map(keys, rows))
    for number, row in enumerate(rows):
        in_place = next((one for one in earlier[number : number + 1] if keys(one) not in now), {})
        was = by_keys.get(keys(row), in_place)
        for name, cell in row.items():
            if cell.text != (was[name].text if name in was else ""):
                yield number, name, cell, was.get(name)
