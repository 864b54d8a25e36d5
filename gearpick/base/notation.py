"""Numbers as people write them, and what to do with one that reads two ways, as 1.200 and 1,200 do."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cached_property
from math import gcd
from typing import NamedTuple

from .errors import coded, hinted, quoted
from .units import is_imperial_unit, kind_of

_SPACES = " \u00a0\u202f\u2009'’"
_QUANTITY = re.compile(
    rf"([+-]?(?:\d{{1,3}}(?:[{_SPACES}]\d{{3}}(?!\d))+|\d+|(?=[.,]\d))(?:[.,]\d+)*(?:\.(?!\S))?(?:[eE][+-]?\d+)?)\s*(.*)",
    re.ASCII | re.DOTALL,
)
_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_GROUPED = {mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ".,"}
_FULL_WIDTH = re.compile("[０-９Ａ-Ｚａ-ｚ．－＋／％]+|(?<=[０-９])，(?=[０-９])")
_FRACTION = re.compile(r"(?:(\d{1,4})[- ])?(\d{1,2})[/⁄](\d{1,3})(?![\d.,])\s*(.*)", re.ASCII)
_FLYWHEEL = re.compile(r"\s*((?:GD|W[KR])\^?[2²])\s*[=:]?\s*(\d.*)", re.IGNORECASE)


class Exact(str):
    """A value that its file holds as a number, so that its point is surely a decimal point."""

    __slots__ = ()


def narrow(text: str) -> str:
    """With full-width digits and letters as the usual ones."""
    return text if text.isascii() else _FULL_WIDTH.sub(lambda found: unicodedata.normalize("NFKC", found[0]), text)


def split_quantity(text: str) -> tuple[str, str] | None:
    """The number and the unit of `0,18 kW`."""
    if flywheel := _FLYWHEEL.fullmatch(text):
        text = f"{flywheel[2]} {flywheel[1]}"
    match = _QUANTITY.fullmatch(narrow(text).strip().replace("−", "-").replace("–", "-"))
    return (match[1], match[2].strip()) if match else None


def split_fraction(text: str, unit: str = "") -> tuple[float, str] | None:
    """`1/2 hp` or `1-1/2 in`. Only an imperial unit has fractions, and 50/60 is none in any."""
    text = re.sub("[¼½¾⅓⅔⅛⅜⅝⅞]", lambda sign: " " + unicodedata.normalize("NFKC", sign[0]), narrow(text))
    if not (found := _FRACTION.fullmatch(" ".join(text.split()))) or not is_imperial_unit(found[4] or unit):
        return None
    above, below = int(found[2]), int(found[3])
    is_proper = 0 < above < below and gcd(above, below) == 1 and (above == 1 or below in (3, 4, 8, 16, 32, 64))
    return (int(found[1] or 0) + above / below, found[4] or unit) if is_proper else None


def is_ambiguous(digits: str) -> bool:
    return _AMBIGUOUS.fullmatch(digits) is not None


def unambiguous(digits: str) -> str:
    """A number with a decimal point, written so that it reads one way."""
    return f"{digits}0" if is_ambiguous(digits) else digits


def decimal_mark(digits: str) -> str | None:
    """The decimal mark that a number gives away, if it does."""
    marks = [sign for sign in digits if sign in ".,"]
    if not marks or is_ambiguous(digits):
        return None
    if len(marks) > 1 and len(set(marks)) == 1:
        return {".": ",", ",": "."}[marks[0]] if _GROUPED[marks[0]].fullmatch(digits) else None
    return marks[-1]


def _readings(digits: str) -> tuple[str, str]:
    """As thousands, and as a decimal."""
    whole, fraction = re.split("[.,]", digits)
    return whole + fraction, f"{whole}.{fraction.rstrip('0') or '0'}" if fraction.endswith(
        "0"
    ) else f"{whole}.{fraction}0"


class TwoReadings(ValueError):
    """A number whose mark could group thousands or begin decimals."""


def read_digits(digits: str, decimal: str | None) -> float:
    """A number with either decimal mark. `decimal` settles the forms, such as 1.050, that could be both."""
    if is_ambiguous(digits):
        if decimal is None:
            readings = f"{quoted(digits)} could be {' or '.join(_readings(digits))}: "
            raise TwoReadings(coded("ambiguous-number", hinted(readings, "write one of those")))
        mark = decimal
    else:
        mark = decimal_mark(digits) or "."
    thousands = "," if mark == "." else "."
    whole, _, fraction = digits.partition(mark)
    if mark in fraction or thousands in fraction or (thousands in whole and not _GROUPED[thousands].fullmatch(whole)):
        raise ValueError(f"{quoted(digits)} is not a number")
    whole = re.sub(f"[{_SPACES}{thousands}]", "", whole)
    return float(f"{whole}.{fraction}" if fraction else whole)


def doubt_words(text: str, digits: str) -> str:
    thousands, decimal = _readings(digits)
    return f"{quoted(text)} is read as {float(decimal):g}, but could be {thousands}; write {decimal} or {thousands}"


class Evidence(NamedTuple):
    """The decimal marks that a file's quantities give away, and whether any has an imperial unit."""

    marks: frozenset[str]
    imperial: bool


def evidence_of(quantities: Iterable[tuple[str, str]]) -> Evidence:
    """From pairs of digits and unit."""
    pairs = set(quantities)
    marks = frozenset(filter(None, (decimal_mark(digits) for digits, _ in pairs)))
    return Evidence(marks, any(map(is_imperial_unit, {unit for _, unit in pairs})))


@dataclass
class Notation:
    """How the figures of one YAML file or command line are read. `doubts` has the words for each that was ambiguous.

    A point beside it settles nothing unless the file holds `tables`: people who write 1.200 kg write 0.3 in YAML too.
    """

    texts: Callable[[], Iterable[str]]
    tables: bool = False
    doubts: dict[str, str] = field(default_factory=dict)

    @cached_property
    def _evidence(self) -> Evidence:
        parts = (split_quantity(text) for text in self.texts() if len(text) < 60)
        return evidence_of(one for one in parts if one and (not one[1] or kind_of(one[1])))

    def read(self, text: str, digits: str, is_suspect: bool) -> float:
        """An ambiguous number. One that `is_suspect` is refused unless the evidence settles it."""
        marks, imperial = self._evidence
        if "," not in marks and (imperial or (self.tables and marks and "." in digits)):
            return read_digits(digits, ".")
        number = read_digits(digits, None if "," in marks or "," in digits or is_suspect else ".")
        self.doubts[text] = doubt_words(text, digits)
        return number


_current: ContextVar[Notation | None] = ContextVar("notation", default=None)


@contextmanager
def reading_in(notation: Notation) -> Iterator[Notation]:
    token = _current.set(notation)
    try:
        yield notation
    finally:
        _current.reset(token)


def read_number(text: str, digits: str, is_suspect: bool = False) -> float:
    """The `digits` of a `text`, in the notation of the file that is being read."""
    if not is_ambiguous(digits) or isinstance(text, Exact):
        return read_digits(digits, ".")
    return (_current.get() or Notation(lambda: [text])).read(text, digits, is_suspect)
