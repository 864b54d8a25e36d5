"""Writing out the calls to values with arguments, so that all else sees plain expressions."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import replace
from typing import Any, TypeVar

from ...base.errors import quoted
from ..language.expression import IS_REPLACED, Node, call, called, parse
from ..model import Case, Cover, Range, Remark, Rule, Stated, Unless, Value

MAX_PARTS = 3000
"""Of one expression with its calls written out."""
MAX_LEVELS = 100
Entry = TypeVar("Entry")
_EXPRESSIONS = {
    Value: ("cases",),
    Case: ("when", "formula"),
    Rule: ("when", "check", "advice_when", "unless", "estimates", "asks"),
    Unless: ("condition",),
    Remark: ("when",),
    Range: ("ends",),
    Stated: ("harsher",),
    Cover: ("when",),
}
_UNKNOWN = parse("unknown")


def _declaring(node: Node, kind: str | None) -> Node:
    return replace(node, declared=(*node.declared, kind)) if kind else node


class Calls:
    """`foreign` are the values with arguments that only other methods have. A call to one is unknown."""

    def __init__(self, functions: Mapping[str, Value], foreign: Collection[str], is_replaced: Callable[[str], bool]):
        self.functions, self.foreign, self.is_replaced = functions, foreign, is_replaced
        self.callees = set(map(called, (*functions, *foreign, IS_REPLACED)))
        self._parts = 0
        self._sizes: dict[Node, int] = {}

    def written_out(self, entry: Entry) -> Entry:
        """A rule, a value, a remark or a collection of them. What calls nothing stays the same object."""
        return self._entry(entry, None)  # type: ignore[no-any-return]

    def on_its_own(self, function: Value) -> Value:
        """With its arguments as unknown figures of their units, so that it can be checked though nothing calls it."""
        given = {name: _declaring(_UNKNOWN, kind) for name, kind in function.arguments.items()}
        return self._entry(function, None, given, (function.name,))  # type: ignore[no-any-return]

    def _entry(self, entry: Any, owner: Any, given: Mapping[str, Node] = {}, within: tuple[str, ...] = ()) -> Any:
        if not given and isinstance(entry, Node | Value | Rule) and self.callees.isdisjoint(entry.mentions):
            return entry
        if isinstance(entry, Node):
            try:
                self._parts = 0
                node = self._node(entry, given, within, 0)
            except ValueError as error:
                raise owner.place.error(None, str(error)) from None
            return replace(node, written=entry.written, mentions=entry.mentions)
        if isinstance(entry, dict):
            return {key: self._entry(one, owner) for key, one in entry.items()}
        if isinstance(entry, tuple):
            new = tuple(self._entry(one, owner, given, within) for one in entry)
            return entry if all(map(lambda one, other: one is other, new, entry)) else new
        owner = entry if hasattr(entry, "place") else owner
        fields = {
            key: self._entry(getattr(entry, key), owner, given, within) for key in _EXPRESSIONS.get(type(entry), ())
        }
        return entry if all(one is getattr(entry, key) for key, one in fields.items()) else replace(entry, **fields)

    def _size(self, node: Node) -> int:
        if node not in self._sizes:
            self._sizes[node] = 1 + sum(map(self._size, node.args))
        return self._sizes[node]

    def _node(self, node: Node, given: Mapping[str, Node], within: tuple[str, ...], depth: int) -> Node:
        is_argument = node.op == "name" and node.text in given
        self._parts += self._size(given[node.text]) if is_argument else 1
        if self._parts > MAX_PARTS or depth > MAX_LEVELS:
            limits = f"{MAX_PARTS:,} parts or {MAX_LEVELS} levels"
            raise ValueError(f"with its calls written out, this is beyond the limit of {limits}")
        if is_argument:
            return replace(given[node.text], source=node.source) if node.source else given[node.text]
        args = tuple(self._node(arg, given, within, depth + 1) for arg in node.args)
        if node.op == "table" and node.text in self.functions:
            body = self._called(self.functions[node.text], args, within, depth)
            return replace(body, source=body.source or node.source)
        if node.op == "table" and node.text in self.foreign:
            return _UNKNOWN
        if node.op in ("is_estimated", "low_end", IS_REPLACED) and args[0].op != "unknown":
            call(node.op, args)  # an argument may have put an expression where a name must stand
        if node.op == IS_REPLACED:
            return parse(str(self.is_replaced(args[0].text)))
        return replace(node, args=args) if args else node

    def _called(self, function: Value, args: tuple[Node, ...], within: tuple[str, ...], depth: int) -> Node:
        if function.name in within:
            raise ValueError(f"{quoted(function.name)} is defined by itself, through {' → '.join(within)}")
        if len(args) != len(function.arguments):
            raise ValueError(f"{function.name} is read by {', '.join(function.arguments)}")
        given = {
            name: _declaring(arg, kind) for (name, kind), arg in zip(function.arguments.items(), args, strict=True)
        }
        return _declaring(self._node(function.formula, given, (*within, function.name), depth + 1), function.kind)
