"""Reading an order code back, by the template that prints it."""

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..built_in import Library
from ..model import Input, code_key
from ..series import Series
from .as_ordered import configured
from .options import POSITION, Codes, Wishes
from .unit_names import find_units, size_named, tidied

_OPTION = "\0{}\0"
_MARKS = re.compile(r"\((?:incomplete|inferred|and| )+\)\s*$", re.IGNORECASE)


class Ordered(NamedTuple):
    """What an order code names: one unit, or all of a size. `rest` is what was not understood, if anything."""

    series: Series
    units: list[int]
    input: Input | None = None
    options: Codes = ()
    rest: str = ""
    is_whole: bool = False
    """It follows the series' template."""
    misfit: str = ""
    """The field at which `rest` begins, as it is written."""

    @property
    def names_all(self) -> bool:
        """It says which options the unit has not, too. A size and a ratio alone are only the unit's name."""
        return self.is_whole and bool(self.options or self.input)


def _bare(code: str) -> str:
    code = re.sub(r"(?<![\d.,])0+(?=\d)|(?<=\d)[.,]0+(?![\d.,])", "", code)
    return re.sub(r"i=|[-/_°()]|(?<![\d.])0+(?=\d)", "", code_key(code))


class _Code(NamedTuple):
    """A code without its separators, and the places in it that lie inside a number."""

    bare: str
    inside: frozenset[int] = frozenset()

    def has(self, word: str, at: int) -> bool:
        return self.bare.startswith(word, at) and at + len(word) not in self.inside


def _with_whole_numbers(text: str) -> _Code:
    spans = ([len(_bare(text[:end])) for end in found.span()] for found in re.finditer(r"\d+(?:[.,]\d+)?", text))
    return _Code(_bare(text), frozenset(place for start, end in spans for place in range(start + 1, end)))


def _consumed(series: Series, unit: int, inlet: int, code: _Code) -> tuple[int, Codes, bool]:
    """How much of a code that of this unit and input accounts for, the options in it, and whether that is all."""
    options, found, done = series.options, list[tuple[str, str]](), 0
    printed = series.designation(unit, inlet, {name: _OPTION.format(name) for name in options.entries})
    stages = float(series.curves("stages").values[unit, 0])
    for number, part in enumerate(printed.split("\0")):
        if number % 2 == 0:
            for word in map(_bare, part.split()):
                if not code.has(word, done):
                    return done, tuple(found), False
                done += len(word)
            continue
        choices = sorted(options.offered(part, series.units[unit], stages), key=lambda one: -len(one.code))
        for _ in choices if options.entries[part].several else [None]:
            if own := next((one for one in choices if code.has(_bare(one.printed or one.code), done)), None):
                found.append((part, own.code))
                done += len(_bare(own.printed or own.code))
    return done, tuple(found), True


def _readings(series: Series, units: list[int], code: _Code) -> Iterator[tuple[tuple[int, bool], Ordered]]:
    """Each with how much of the text it accounts for.

    An option can change other fields of the code, so each one that the text seems to hold is tried as ordered.
    """
    text = code.bare
    entries = {name: entry for name, entry in series.options.entries.items() if name != POSITION}
    present = ((name, one.code) for name, entry in entries.items() for one in entry.choices if _bare(one.code) in text)
    for ordered in [(), *((pair,) for pair in dict.fromkeys(present))]:
        own = configured(series, Wishes(ordered))
        for number in units:
            unit = own.standing_for([number])[0]
            for inlet in (0, *np.flatnonzero(own.offered[unit]).tolist()):
                (done, codes, is_all), one = _consumed(own, unit, inlet, code), own.inputs[inlet]
                codes = (*codes, *ordered) if one and one.is_blank and is_all else codes
                if set(ordered) <= set(codes):
                    yield (done, is_all), Ordered(series, [number], one if is_all else None, codes, text[done:], is_all)


def _size_of(known: Library, text: str) -> tuple[Series, list[int]]:
    """The units of the size that a code begins with. Its ratio is found by the template, wherever that puts it."""
    for words in (text.split(), _spaced(text).split()):
        for count in range(1, min(len(words), 4) + 1):
            with suppress(ValueError):
                series, units = find_units(known, " ".join(words[:count]))
                return series, next(own for own in series.sizes.values() if units[0] in own)
    return find_units(known, text)


def _spaced(text: str) -> str:
    return re.sub(r"(?<=[A-Za-z])(?=\d)|(?<=\d)(?=[A-Za-z])|-", " ", text)


def _by_name(known: Library, text: str) -> Ordered:
    try:
        series, units = find_units(known, text)
    except ValueError as error:
        try:
            series, units = find_units(known, _spaced(text))
        except ValueError:
            raise error from None
    return Ordered(series, units, rest=_beyond_its_name(series, units, text))


def _beyond_its_name(series: Series, units: list[int], text: str) -> str:
    """What a text holds after the size, but for the ratio or the version."""
    unit, words = series.units[units[0]], re.sub(r"[-/_]", " ", tidied(text)).split()
    named = (count for count in range(1, len(words) + 1) if size_named(series, "".join(words[:count])))
    after = _bare(" ".join(words[next(named, len(words)) :]))
    for own in (unit.version or "", *(unit.version or "").split()[:1], f"{unit.ratio or 0:g}"):
        if own and after.startswith(_bare(own)):
            return re.sub(r"^(?::1|kw)", "", after.removeprefix(_bare(own)))
    return after


def _field_at(text: str, rest: str) -> str:
    """The word of a text in which its bare `rest` begins."""
    words, done = text.split(), len(_bare(text)) - len(rest)
    return next((word for n, word in enumerate(words, 1) if len(_bare(" ".join(words[:n]))) > done), rest)


def read_order_code(known: Library, text: str) -> Ordered:
    """An order code, whole or cut short, or the name of a unit or a size. Raises ValueError.

    A number is split only in a code that is written without a space, and cannot be read otherwise.
    """
    series, units = _size_of(known, text := _MARKS.sub("", text[:200]).strip())
    code = _with_whole_numbers(text)
    likely = [n for n in units if _bare(f"{series.units[n].ratio or 0:g}") in code.bare]
    readings = list(_readings(series, likely, code))
    whole = [one for _, one in readings if one.is_whole and not one.rest]
    if not whole and " " not in text:
        whole = [one for _, one in _readings(series, likely, _Code(code.bare)) if one.is_whole and not one.rest]
        whole = whole if len({one.units[0] for one in whole}) == 1 else []
    if whole:
        return whole[0]
    # Only part of it follows the template. Its ratio is then the first number after the size and the options.
    letters = "|".join(
        re.escape(one.code)
        for entry in series.options.entries.values()
        for one in entry.choices
        if one.code[0].isalpha()
    )
    plain = re.sub(rf"(?<= )\(?(?:{letters})\)?(?= )", "", text, flags=re.I) if letters else text
    named = _by_name(known, plain)
    if not named.rest and plain == text:
        return named
    own = [reading for reading in readings if reading[1].units == named.units]
    best = max(own, key=lambda reading: reading[0], default=(None, named))[1]
    best = named if not best.options and plain == text and 0 < len(named.rest) < len(best.rest) else best
    return best._replace(misfit=_field_at(text, best.rest)) if best.rest else best
