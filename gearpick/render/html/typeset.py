"""A rule's formula as MathML, from the same nodes that gave its numbers."""

import re

from markupsafe import Markup

from ...base.quantities import plain
from ...explain.candidate import Candidate, basis
from ...rules.checks import compares_figures
from ...rules.language.expression import Node
from ...rules.names import callee
from ...rules.working import BINDING, SIGNS, Working

_SYMBOL = re.compile(r"(Δ?[^\W\d_])((?:[A-Z\d][A-Za-z\d]*|[a-zα]{1,3}\d?)?)(′?)")
_WORDS = ("sf", "FS", "KU")


def _tag(name: str, *content: str) -> Markup:
    return Markup("<{0}>{1}</{0}>").format(name, Markup("").join(content))


def _words(text: str) -> Markup:
    # As an identifier: a sign between two pieces of plain text would lose its spacing.
    return Markup('<mi mathvariant="normal">{}</mi>').format(text)


def _symbol(text: str) -> Markup:
    found = _SYMBOL.fullmatch(text)
    if text.rstrip("′0") in _WORDS or not found:
        return _words(text)
    base = _tag("mi", found[1])
    base = _tag("msub", base, _tag("mtext", found[2])) if found[2] else base
    return _tag("mrow", base, _words(found[3])) if found[3] else base


def _bracketed(*content: str, marks: str = "()") -> Markup:
    return _tag("mrow", _tag("mo", marks[0]), *content, _tag("mo", marks[1]))


def _between(parts: list[Markup], signs: list[Markup]) -> Markup:
    return _tag("mrow", parts[0], *(sign + part for sign, part in zip(signs, parts[1:], strict=False)))


def _node(working: Working, node: Node, outer: int = 0) -> Markup:
    node = working.taken(node)
    op, binding = node.op, BINDING.get(node.op, 9)
    if working.kind(node) == "flag" and op != "compare":
        return _tag("mtext", working.formula(node))
    if op == "name":
        value = working.method.values.get(node.text)
        if value and not (value.title or value.symbol):  # it has no line of its own on the sheet
            return _node(working, value.formula, outer)
        own = working.symbol(node.text)
        return _symbol(own) if own == working.method.symbol(node.text) else _words(own)
    if op == "highest":
        return _tag("mrow", _tag("mtext", "highest\u2009"), _bracketed(_node(working.inside(node), node.args[0])))
    if not node.args:
        return _tag("mn", plain(node.number)) if op == "number" else _tag("mtext", working.formula(node))
    loose = op == "/" or binding == 9
    parts = [
        _tag("mn", constant)
        if (constant := working.constant(arg, node))
        else _node(working, arg, 0 if loose else binding + (n > 0 and op == "-") + (op == "**"))
        for n, arg in enumerate(node.args)
    ]
    match op:
        case "/":
            return _bracketed(_tag("mfrac", *parts)) if outer > BINDING["**"] else _tag("mfrac", *parts)
        case "**":
            return _tag("msup", *parts)
        case "sqrt":
            return _tag("msqrt", *parts)
        case "abs":
            return _bracketed(*parts, marks="||")
        case "negate":
            text = _tag("mrow", _tag("mo", "−"), *parts)
        case "if":
            text = _between(
                [parts[1], parts[0], parts[2]], [_tag("mtext", f"\u2002{word}\u2002") for word in ("if", "else")]
            )
        case "compare" | "+" | "-" | "*":
            text = _between(
                parts, [_tag("mo", "·" if sign == "*" else SIGNS.get(sign, sign)) for sign in node.signs or [op]]
            )
        case _:
            name = _tag("mtext", callee(working.method, node.text or op).replace(" ", "\u00a0"))
            return _tag("mrow", name, _bracketed(_between(parts, [_tag("mo", ",")] * len(parts))))
    return _bracketed(text) if binding < outer else text


def typeset(candidate: Candidate, rule: str) -> Markup:
    """A condition is set as text, which can wrap."""
    working = basis(candidate).working
    working = working.deciding(working.method.rules[rule])
    check = working.taken(working.method.rules[rule].check)
    if not compares_figures(check):
        return _tag("span", next(one.formula for one in candidate.checks if one.rule == rule))
    return Markup('<math displaystyle="true">{}</math>').format(_node(working, check))
