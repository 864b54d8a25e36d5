"""What loads in a user's rule file, and yet can hardly be what was meant."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ...base.errors import quoted, suggestion
from ...base.quantities import plain
from ...catalogue.built_in import method_name
from ...catalogue.figures import built_in_figures
from ...catalogue.finding import Finding
from ...catalogue.series import Series
from ...scenario.facts import fact_keys
from ...scenario.word_codes import word_code
from ..book import RuleBook
from ..language.expression import Node
from ..model import Method, Place, as_unit_figure
from .layer import Layer, method_id
from .overrides import unread_overrides

Slip = tuple[str, str]
"""What is wrong, and what to do about it."""
MOST_SHARE = 3
"""A share above this, 300 %, was written as a percentage."""


def _finding(place: Place, check: str, subject: str, message: str) -> Finding:
    return Finding("warning", check, place.document.name or "", place.document.line(place.path), subject, message)


def _expressions(layer: Layer, method: Method) -> Iterator[tuple[Place, str, Node]]:
    """The file's own, as the method has them."""
    for name, value in (method.values | method.functions).items():
        if layer.holds(value.place):
            yield value.place, name, value.formula
    for rule in method.rules.values():
        if layer.holds(rule.place):
            yield from ((rule.place, rule.id, node) for node in rule.conditions)


def _outcomes(node: Node) -> Iterator[Node]:
    """The expressions that a choice may come to."""
    if node.op in ("if", "first_given"):
        yield from (one for arg in node.args[node.op == "if" :] for one in _outcomes(arg))
    else:
        yield node


def _words_of(node: Node, method: Method, codes: list[str], known: dict[str, list[str] | None]) -> list[str] | None:
    """All that a word can be; None where it can be anything."""
    words: list[str] = []
    for one in _outcomes(node):
        if one.op == "name" and one.text not in known:
            value, choices = method.values.get(one.text), getattr(fact_keys().get(one.text), "choices", None)
            fixed = codes if one.text == "unit.series" else list(choices or ()) or None
            known[one.text] = _words_of(value.formula, method, codes, known) if value else fixed
        own = known[one.text] if one.op == "name" else {"text": [one.text], "unknown": []}.get(one.op)
        if own is None:
            return None
        words += own
    return list(dict.fromkeys(words))


def _is_share(node: Node, method: Method) -> bool:
    figure = built_in_figures().get(as_unit_figure(node.text).removeprefix("unit.")) if "." in node.text else None
    return node.op != "number" and (method.kinds.get(node) == "percent" or bool(figure and figure.most == 1))


def _percentages(nodes: Iterable[Node]) -> Iterator[Slip]:
    for number in (node.number for node in nodes if node.op == "number" and node.number > MOST_SHARE):
        yield f"{plain(number)} is {plain(number * 100)} %", f"for {plain(number)} %, write {plain(number / 100)}"


def _in_expression(name: str, whole: Node, method: Method, codes: list[str]) -> Iterator[Slip]:
    if name in method.values and whole is method.values[name].formula and method.kinds[name] == "percent":
        yield from _percentages(_outcomes(whole))
    for node in (one for one in whole.walk() if one.op == "compare"):
        if any(_is_share(arg, method) for arg in node.args):
            yield from _percentages(node.args)
        for word in (arg.text for arg in node.args if arg.op == "text"):
            for arg in (arg for arg in node.args if arg.op == "name"):
                allowed = _words_of(arg, method, codes, {})
                if allowed is not None and word_code(word) not in map(word_code, allowed):
                    yield f"{arg.text} is never {quoted(word)}", suggestion(word, allowed)


def _misfits(layer: Layer, methods: list[Method], codes: list[str]) -> Iterator[Finding]:
    """Only what is wrong in every method that has it."""
    found: dict[tuple[str, str], dict[Method, Finding]] = {}
    having: dict[str, set[Method]] = {}
    for method in methods:
        for place, name, node in _expressions(layer, method):
            having.setdefault(name, set()).add(method)
            for fault, hint in _in_expression(name, node, method, codes):
                found.setdefault((name, fault), {})[method] = _finding(place, "slip", name, f"{fault}; {hint}")
    yield from (next(iter(own.values())) for (name, _), own in found.items() if own.keys() == having[name])


def _unapplied(layer: Layer, book: RuleBook, asked: Iterable[Series]) -> Iterator[Finding]:
    """A rule for all series that has a built-in id stands only where that rule stood."""
    for key, rule in layer.rules.items() if not (layer.file.method or layer.file.series) else ():
        methods = {one.code: book.method_for(one) for one in asked}
        is_off = any(key in one.disable for one in book.amendments)
        if methods and not is_off and not any(key in method.rules for method in methods.values()):
            message = f"it is not applied to {', '.join(methods)}, since it only replaces the rule of this id where "
            yield _finding(rule.place, "unread", key, message + "that stands; give it another id, or name the `series`")


def _unused_methods(book: RuleBook, known: Iterable[Series]) -> Iterator[Finding]:
    named = {method_id(method_name(one)) for one in known}
    used = {parent for name in named.intersection(book.names) for parent in book.lineage(name)}
    for name, layer in book.own.items():
        if name not in used:
            message = "it has no effect, since no series names this method; to add to built-in ones, leave out `method`"
            yield _finding(Place(layer.document, ("method",)), "unread", name, message)


@lru_cache(maxsize=8)
def slips(book: RuleBook, known: tuple[Series, ...]) -> list[Finding]:
    """Percentages that are not fractions, and words that can never match."""
    codes = [one.code for one in known]
    layers = (*book.own.values(), *book.amendments)
    return [finding for layer in layers for finding in _misfits(layer, book.methods_of(layer, known), codes)]


def rule_file_warnings(book: RuleBook, known: tuple[Series, ...], asked: tuple[Series, ...]) -> list[Finding]:
    """All that is wrong with a user's rule files, for an answer about the series `asked`."""
    unapplied = (finding for layer in book.amendments for finding in _unapplied(layer, book, asked))
    unused = _unused_methods(book, known) if book.own else ()
    return [*unread_overrides(book, known, asked), *unapplied, *unused, *slips(book, known)]
