"""A house rule never falls silent: the values and tables of a user's files that nothing reads."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ...base import rule_names
from ...catalogue.finding import Finding
from ...catalogue.series import Series
from ..book import RuleBook, built_in_layer
from ..language.conversions import conversions
from ..language.factor_table import FactorTable
from ..model import Method, Value, behind
from .layer import Layer
from .mentions import mentioned_outside_values


def _read_in(method: Method, book: RuleBook) -> set[str]:
    by_python = [name for name, wanted in rule_names.VALUES.items() if wanted.method in book.lineage(method.name)]
    fields = [name for name in method.values if name.startswith(rule_names.ORDER_FIELD)]
    return set(behind([*mentioned_outside_values(method), *by_python, *fields], method.definitions))


def _where(own: Value | FactorTable) -> tuple[str, int | None]:
    if isinstance(own, Value):
        return own.place.document.name or "", own.place.document.line(own.place.path)
    return own.file or "", own.line


def _content(own: Value | FactorTable) -> object:
    if isinstance(own, Value):
        return own.formula.written
    return repr((own.values.tolist(), [axis.at.tolist() for axis in own.axes]))


def _why_unread(key: str, own: Value | FactorTable, methods: Iterable[Method], layer: Layer) -> str:
    standing = [method.definitions[key] for method in methods if key in method.definitions]
    if standing and all(_where(one) != _where(own) for one in standing):
        return f"{_where(standing[0])[0]} replaces it"
    if (released := built_in_layer("common").values.get(key)) and released.replaced_by:
        return f"rules now read {released.replaced_by} in its place"
    if scope := layer.file.series or layer.file.method:
        return f"no rule of {scope if isinstance(scope, str) else ', '.join(scope)} reads it"
    return "no rule reads it"


def _unread_of(layer: Layer, methods: list[Method], read: dict[Method, set[str]]) -> Iterator[Finding]:
    for key, own in layer.definitions.items():
        in_force = (one.definitions.get(key) for one in methods if key in read[one])
        if key not in conversions() and not any(one and _content(one) == _content(own) for one in in_force):
            message = f"it has no effect, since {_why_unread(key, own, methods, layer)}"
            yield Finding("warning", "unread", *_where(own), own.name, message)


@lru_cache(maxsize=8)
def unread_overrides(book: RuleBook, series: tuple[Series, ...]) -> list[Finding]:
    """`series` are all that are known. A file for a series that is not among them is passed over."""
    methods = {
        layer: book.methods_of(layer, series) for layer in (*book.own.values(), *book.amendments) if layer.definitions
    }
    read = {method: _read_in(method, book) for own in methods.values() for method in own}
    return [finding for layer, own in methods.items() if own for finding in _unread_of(layer, own, read)]
