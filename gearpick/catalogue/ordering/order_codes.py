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
from .unit_names import find_units

_OPTION = "\0{}\0"


class Ordered(NamedTuple):
    """What an order code names: one unit, or all of a size. `rest` is what was not understood, if anything."""

    series: Series
    units: list[int]
    input: Input | None = None
    options: Codes = ()
    rest: str = ""
    is_whole: bool = False
    """It follows the series' template."""

    @property
    def names_all(self) -> bool:
        """It says which options the unit has not, too. A size and a ratio alone are only the unit's name."""
        return self.is_whole and bool(self.options or self.input)

    @property
    def is_code(self) -> bool:
        return self.is_whole or bool(self.options)


def _bare(code: str) -> str:
    return re.sub(r"i=|[-/_°()]|(?<![\d.])0+(?=\d)", "", code_key(re.sub(r"(?<![\d.,])0+(?=\d)", "", code)))


def _consumed(series: Series, unit: int, inlet: int, text: str) -> tuple[int, Codes, bool]:
    """How much of a text the code of this unit and input accounts for, the options in it, and whether that is all."""
    options, found, done = series.options, list[tuple[str, str]](), 0
    printed = series.designation(unit, inlet, {name: _OPTION.format(name) for name in options.entries})
    stages = float(series.curves("stages").values[unit, 0])
    for number, part in enumerate(printed.split("\0")):
        if number % 2 == 0:
            for word in map(_bare, part.split()):
                if not text.startswith(word, done):
                    return done, tuple(found), False
                done += len(word)
            continue
        choices = sorted(options.offered(part, series.units[unit], stages), key=lambda one: -len(one.code))
        for _ in choices if options.entries[part].several else [None]:
            if own := next((one for one in choices if text.startswith(_bare(one.printed or one.code), done)), None):
                found.append((part, own.code))
                done += len(_bare(own.printed or own.code))
    return done, tuple(found), True


def _readings(series: Series, units: list[int], text: str) -> Iterator[tuple[tuple[int, bool], Ordered]]:
    """Each with how much of the text it accounts for.

    An option can change other fields of the code, so each one that the text seems to hold is tried as ordered.
    """
    entries = {name: entry for name, entry in series.options.entries.items() if name != POSITION}
    present = ((name, one.code) for name, entry in entries.items() for one in entry.choices if _bare(one.code) in text)
    for ordered in [(), *((pair,) for pair in dict.fromkeys(present))]:
        own = configured(series, Wishes(ordered))
        for number in units:
            unit = own.standing_for([number])[0]
            for inlet in (0, *np.flatnonzero(own.offered[unit]).tolist()):
                (done, codes, is_all), one = _consumed(own, unit, inlet, text), own.inputs[inlet]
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
    unit, bare = series.units[units[0]], _bare(text)
    _, ratio, rest = bare.removeprefix(_bare(unit.frame)).partition(_bare(f"{unit.ratio or 0:g}"))
    return Ordered(series, units, rest=rest.removeprefix(":1") if ratio else "")


def read_order_code(known: Library, text: str) -> Ordered:
    """An order code, whole or cut short, or the name of a unit or a size. Raises ValueError."""
    series, units = _size_of(known, text := text[:200])
    bare = _bare(text)
    likely = [n for n in units if _bare(f"{series.units[n].ratio or 0:g}") in bare]
    readings = list(_readings(series, likely, bare))
    reach, best = max(readings, key=lambda reading: reading[0], default=((0, False), None))
    if best and not best.rest and best.is_whole:
        return best
    # Only part of it follows the template. Its ratio is then the first number after the size and the options.
    letters = "|".join(
        re.escape(one.code)
        for entry in series.options.entries.values()
        for one in entry.choices
        if one.code[0].isalpha()
    )
    named = _by_name(known, re.sub(rf"(?<= )\(?(?:{letters})\)?(?= )", "", text, flags=re.I) if letters else text)
    own = [reading for reading in readings if reading[1].units == named.units]
    reach, best = max(own, key=lambda reading: reading[0], default=(reach, None))
    return best if best and (best.options or best.is_whole) and len(best.rest) <= len(named.rest) else named
