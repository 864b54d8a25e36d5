"""Why a condition is true or false for one candidate, in words: only the parts that decide it, with their figures."""

import math
from collections.abc import Iterator
from itertools import pairwise

from .language.expression import Node
from .names import flag_words, noun, whether
from .working import Working, digits_to_tell, figure_text

_RELATIONS = {"<": "below", "<=": "at most", ">": "above", ">=": "at least", "!=": "not"}
_SHORT_OF = {"<=": "not above", ">=": "not below"}
"""For a comparison that is broken."""
_MIRRORED = str.maketrans("<>", "><")


def findings(working: Working, condition: Node) -> str:
    """`ambient temperature is 45 °C, above 40 °C; the output is not hollow`"""
    return "; ".join(dict.fromkeys(_findings(working, condition, set())))


def _deciding_parts(working: Working, node: Node) -> list[Node]:
    """Of an `and` that fails, those that fail; of an `or` that holds, the first that does; and so on."""
    whole = working.number(node)
    if math.isnan(whole):
        return [arg for arg in node.args if math.isnan(working.number(arg))]
    alike = [arg for arg in node.args if working.number(arg) == whole]
    return alike[:1] if node.op == "or" and whole else alike


def _findings(working: Working, node: Node, seen: set[str]) -> Iterator[str]:
    node = working.taken(node)
    if node.op == "name":
        yield from () if node.text in seen else _of_flag(working, node.text, seen)
    elif node.op in ("and", "or", "not", "if"):
        for part in _deciding_parts(working, node) if node.op in ("and", "or") else node.args[:1]:
            yield from _findings(working, part, seen)
    elif node.op in ("compare", "given") and working.kind(node.args[0]) == "flag":
        for part in node.args:
            yield from _findings(working, part, seen)
    elif node.op == "compare":
        yield from _links(working, node)
    elif node.op == "given":
        part = node.args[0]
        yield f"{_subject(working, part)} is {working.figure(part) if working.number(node) else 'not given'}"
    elif node.op == "is_estimated":
        yield f"{_subject(working, node.args[0])} is {'estimated' if working.number(node) else 'given'}"
    elif node.args:
        yield f"{working.formula(node)}: {working.figure(node)}"


def _of_flag(working: Working, name: str, seen: set[str]) -> Iterator[str]:
    """One that the method works out is explained by its own parts."""
    seen.add(name)
    value, number = working.method.values.get(name), working.number(name)
    if value and not working.is_estimated(name) and working.taken(value.formula).op not in ("flag", "unknown"):
        yield from _findings(working, value.formula, seen)
    elif math.isnan(number):
        yield f"it is not known {whether(working.method, name)}"
    else:
        yield flag_words(working.method, name, bool(number))


def _subject(working: Working, part: Node) -> str:
    part = working.taken(part)
    return noun(working.method, part.text) if part.op == "name" else working.formula(part)


def _links(working: Working, node: Node) -> Iterator[str]:
    """Each comparison of a chain; of a chain that breaks, only those that do."""
    kind, is_broken = working.shared_kind(node), working.number(node) == 0
    for link, (left, right) in enumerate(pairwise(node.args)):
        sign = working.true_sign(node, link)
        if is_broken and sign == node.signs[link]:
            continue
        if working.is_constant(left) and not working.is_constant(right):
            left, right, sign = right, left, sign.translate(_MIRRORED)
        yield _compared(working, (left, right), sign, kind, is_broken)


def _compared(working: Working, sides: tuple[Node, Node], sign: str, kind: str, is_broken: bool) -> str:
    left, right = sides
    numbers = working.number(left), working.number(right)
    if unknown := [side for side, number in zip(sides, numbers, strict=True) if math.isnan(number)]:
        return "; ".join(f"{_subject(working, side)} is not known" for side in unknown)
    digits = digits_to_tell(*numbers, kind) if kind != "text" else 3
    own, other = (
        figure_text(number, kind, digits, working.recording.judgement.spellings(side))
        for side, number in zip(sides, numbers, strict=True)
    )
    stated = own if working.is_constant(left) else f"{_subject(working, left)} is {own}"
    relation = (_RELATIONS | _SHORT_OF if is_broken else _RELATIONS).get(sign)
    if working.is_constant(right):
        return f"{stated}, {relation} {other}" if relation else stated
    against = _subject(working, right)
    if sign in ("==", "!="):
        return f"{stated}, as is {against}" if sign == "==" else f"{stated}, but {against} is {other}"
    return f"{stated}, {relation} {against} ({other})"
