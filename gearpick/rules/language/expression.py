"""Parsing the expression language. Python's parser reads it, and only a short list of its nodes is let through."""

import ast
import math
import re
import warnings
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

from ...base.errors import quoted
from .conversions import conversions

MAX_LENGTH = 2000
MAX_NODES = 300
MAX_DEPTH = 30

MEAN, IS_REPLACED = "mean", "is_replaced"
FUNCTIONS = {
    "min": "the least of its arguments",
    "max": "the greatest of its arguments",
    "abs": "the size of a number",
    "sqrt": "the square root",
    "cbrt": "the cube root",
    "round": "the nearest whole number, halves up",
    "floor": "the whole number at or below",
    "highest": "the highest over a cycle's segments or windows, of an expression that names segment.* or window.*",
    MEAN: "mean(x, power) is (Σ |x|^power · revolutions / Σ revolutions)^(1/power) over a cycle's segments",
    "peak_curve": "the motor's peak torque at a speed, from its curve",
    "rated_curve": "its continuous torque at a speed, from its curve",
    "given": "whether a figure is known",
    "is_estimated": "whether a figure is missing, so that its range stands in for it",
    "low_end": "a figure or, where it is missing, the first end of its range, so that the other end need not be tried",
    "first_given": "the first of its arguments that is known",
    IS_REPLACED: "whether a user's file replaces a value, or one that it is worked out from",
}
_SEVERAL = ("min", "max", "first_given")
_CONSTANTS = {"true": ("flag", 1.0), "false": ("flag", 0.0), "unknown": ("unknown", math.nan)}
_SIGNS: dict[type, str] = {
    **{ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or"},
    **{ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!="},
}
_WITH_A_UNIT = re.compile(r"\b[\d.]+ ?(?!(?:if|else|and|or)\b)[%°A-Za-z]")
_TYPOGRAPHY = str.maketrans({"≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*", "−": "-", "^": "**"})


@dataclass(frozen=True, eq=False)
class Node:
    """`op` is a sign, a function, or one of number, text, flag, unknown, name, table, negate, compare and if.

    A number's `text` is the name of its conversion. Only a whole expression has `written` and `mentions`.
    """

    op: str
    args: tuple["Node", ...] = ()
    text: str = ""
    number: float = math.nan
    signs: tuple[str, ...] = ()
    written: str = ""
    mentions: tuple[str, ...] = ()
    """The names and conversions in it as it is written, and what it calls as `name()`."""
    declared: tuple[str, ...] = ()
    """The kinds of quantity that it must be, as the argument or the result of a value with arguments."""
    source: str = ""
    """Of the row of `cases` that it is the formula of."""

    def walk(self) -> Iterator["Node"]:
        yield self
        for arg in self.args:
            yield from arg.walk()


@lru_cache(maxsize=4096)
def parse(text: str) -> Node:
    """Raises ValueError for anything outside the language."""
    if len(text) > MAX_LENGTH:
        raise ValueError(f"the expression is longer than the limit of {MAX_LENGTH:,} characters")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            tree = ast.parse(" ".join(text.translate(_TYPOGRAPHY).split()), mode="eval")
    except (RecursionError, MemoryError):
        raise ValueError(f"the expression is nested deeper than the limit of {MAX_DEPTH} levels") from None
    except (SyntaxError, ValueError) as error:
        hint = "; write a number without its unit, and 60 % as 0.6" if _WITH_A_UNIT.search(text) else ""
        raise ValueError(f"cannot read the expression {quoted(text)}: {getattr(error, 'msg', error)}{hint}") from None
    node = _convert(tree.body, 0)
    if len(parts := list(node.walk())) > MAX_NODES:
        raise ValueError(f"the expression has more than the limit of {MAX_NODES} parts")
    mentions = (
        called(part.text) if part.op == "table" else called(part.op) if part.op == IS_REPLACED else part.text
        for part in parts
        if part.op != "text"
    )
    return replace(node, written=" ".join(text.split()), mentions=tuple(dict.fromkeys(filter(None, mentions))))


def called(name: str) -> str:
    """A table and a value may share a name, so what is called is told apart."""
    return f"{name}()"


def _convert(tree: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise ValueError(f"the expression is nested deeper than the limit of {MAX_DEPTH} levels")

    def parts(*trees: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(part, depth + 1) for part in trees)

    match tree:
        case ast.Constant(value=bool(flag)):
            return Node("flag", number=float(flag))
        case ast.Constant(value=int(number) | float(number)) if abs(number) < 1e15:
            return Node("number", number=float(number))
        case ast.Constant(value=str(text)):
            return Node("text", text=text)
        case ast.Name(id=name) if name.lower() in _CONSTANTS:
            op, number = _CONSTANTS[name.lower()]
            return Node(op, number=number)
        case ast.Name(id=name) if name.lower() in conversions():
            return Node("number", text=name.lower(), number=conversions()[name.lower()].value)
        case ast.Name() | ast.Attribute() if (dotted := _dotted(tree)) is not None:
            return Node("name", text=dotted.lower())
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return Node("negate", parts(operand))
        case ast.UnaryOp(op=ast.Not(), operand=operand):
            return Node("not", parts(operand))
        case ast.BinOp(left=left, op=sign, right=right) if type(sign) in _SIGNS:
            return Node(_SIGNS[type(sign)], parts(left, right))
        case ast.BoolOp(op=word, values=values):
            return Node(_SIGNS[type(word)], parts(*values))
        case ast.Compare(left=left, ops=ops, comparators=rest) if all(type(op) in _SIGNS for op in ops):
            return Node("compare", parts(left, *rest), signs=tuple(_SIGNS[type(op)] for op in ops))
        case ast.IfExp(test=test, body=body, orelse=otherwise):
            return Node("if", parts(test, body, otherwise))
        case ast.Call(func=func, args=args, keywords=[]) if _is_callable(dotted := _dotted(func)):
            return call((dotted or "").lower(), parts(*args))
        case ast.Tuple():
            raise ValueError("a comma only separates a function's arguments; write decimals with a point")
    found = ast.unparse(tree) if sum(1 for _ in ast.walk(tree)) < 100 else "..."
    raise ValueError(
        f"{quoted(found)} is not allowed in a rule. Allowed: numbers, names, + - * / **, comparisons, and, or, not, "
        f"A if B else C, tables, and the functions {', '.join(FUNCTIONS)}"
    )


def _is_callable(name: str | None) -> bool:
    return name is not None and name.count(".") < 2 and ("." not in name or not name.startswith("_"))


def call(name: str, args: tuple[Node, ...]) -> Node:
    """Raises ValueError."""
    if name not in FUNCTIONS or name == MEAN:
        return Node("table", args, text=name)
    if (len(args) < 2) if name in _SEVERAL else (len(args) != 1):
        raise ValueError(f"{name} takes {'two or more arguments' if name in _SEVERAL else 'one argument'}")
    if name in ("is_estimated", "low_end", IS_REPLACED) and args[0].op != "name":
        raise ValueError(f"{name} takes the name of a figure")
    return Node(name, args)


def _dotted(tree: ast.expr) -> str | None:
    steps = []
    while isinstance(tree, ast.Attribute):
        steps.append(tree.attr)
        tree = tree.value
    return ".".join([tree.id, *reversed(steps)]) if isinstance(tree, ast.Name) else None
