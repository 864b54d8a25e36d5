"""Arithmetic and logic on numbers or arrays in which NaN is a missing figure.

A condition is boolean, or 0, 1 and NaN where part of it is unknown. Most operands are single numbers, on which NumPy's
functions are many times slower than Python's, so those are told apart.
"""

import math
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any

import numpy as np
from numpy import ndarray

TOLERANCE = 1e-9


def anywhere(mask: Any) -> bool:
    return bool(np.count_nonzero(mask) if type(mask) is ndarray else mask)


def everywhere(mask: Any) -> bool:
    return bool(np.count_nonzero(mask) == mask.size if type(mask) is ndarray else mask)


def is_missing(value: Any) -> Any:
    return np.isnan(value) if type(value) is ndarray else np.True_ if value != value else np.False_


def is_sure(condition: Any) -> bool:
    return condition.dtype.kind == "b" if type(condition) is ndarray else isinstance(condition, bool | np.bool_)


def divide(above: Any, below: Any) -> Any:
    """Unknown for a division by zero, where infinity could pass as a limit."""
    if type(below) is not ndarray:
        return above / (below or math.nan)
    return above / (below if everywhere(below) else np.where(below == 0, np.nan, below))


def _power(base: Any, exponent: Any) -> Any:
    if type(exponent) is not ndarray and exponent == 2:
        return base * base
    result = np.power(base, exponent, dtype=float)
    return np.where(np.isfinite(result) & ~np.isnan(base + exponent), result, np.nan)[()]


ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": divide,
    "**": _power,
    "negate": operator.neg,
    "abs": abs,
    "sqrt": np.sqrt,
    "cbrt": np.cbrt,
    "round": lambda value: np.floor(value + 0.5 + TOLERANCE),
    "floor": lambda value: np.floor(value + TOLERANCE),
    "min": lambda *values: reduce(np.minimum, values),
    "max": lambda *values: reduce(np.maximum, values),
    "given": lambda value: value == value if type(value) is ndarray else np.True_ if value == value else np.False_,
}


def holds(sign: str, left: Any, right: Any) -> Any:
    """A comparison within the tolerance, so that a load equal to its rating passes. False where a side is missing."""
    if sign[0] == ">":
        sign, left, right = sign.replace(">", "<"), right, left
    slack = TOLERANCE * abs(right)
    if sign[0] == "<":
        result = left <= right + slack if sign == "<=" else left < right - slack
    else:
        apart = abs(left * 1.0 - right)
        result = apart <= slack if sign == "==" else apart > slack
    return result if type(result) is ndarray else np.True_ if result else np.False_


def settled(condition: Any) -> Any:
    """A condition as booleans, unless part of it is unknown."""
    if type(condition) is not ndarray:
        return condition if condition != condition else np.True_ if condition else np.False_
    return condition if is_sure(condition) or anywhere(np.isnan(condition)) else condition != 0


def join(word: str, left: Any, right: Any) -> Any:
    """`and` or `or`, where false and unknown is false, and true or unknown is true."""
    if is_sure(left) and is_sure(right):
        return left & right if word == "and" else left | right
    decisive = float(word == "or")
    unknown = np.where(is_missing(left) | is_missing(right), np.nan, 1 - decisive)
    return np.where((left == decisive) | (right == decisive), decisive, unknown)[()]
