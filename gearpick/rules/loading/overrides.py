"""A house rule never falls silent: the values and tables of a user's files that nothing reads."""

from collections.abc import Iterable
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


@lru_cache(maxsize=64)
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


def _is_read(key: str, own: Value | FactorTable, methods: Iterable[Method], book: RuleBook) -> bool:
    in_force = (one.definitions.get(key) for one in methods if key in _read_in(one, book))
    return key in conversions() or any(one and _content(one) == _content(own) for one in in_force)


@lru_cache(maxsize=32)
def unread_overrides(book: RuleBook, known: tuple[Series, ...], asked: tuple[Series, ...] = ()) -> list[Finding]:
    """Those that nothing reads; and those that the series `asked` about have, but work without."""
    findings = []
    for layer in (one for one in (*book.own.values(), *book.amendments) if one.definitions):
        methods = book.methods_of(layer, known)
        theirs = {one.code: method for one in asked if (method := book.method_for(one)) in methods}
        for key, own in layer.definitions.items() if methods else ():
            having = [code for code, method in theirs.items() if book.is_standing(key, method)]
            if not _is_read(key, own, methods, book):
                message = f"it has no effect, since {_why_unread(key, own, methods, layer)}"
            elif having and not _is_read(key, own, theirs.values(), book):
                message = f"it has no effect on {', '.join(having)}, whose rules do not read it"
            else:
                continue
            findings.append(Finding("warning", "unread", *_where(own), own.name, message))
    return findings
