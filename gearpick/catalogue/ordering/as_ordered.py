"""A series as a job can order it: each unit with the options that are asked for, and with those worth searching."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache, partial
from itertools import product

import numpy as np
from numpy.typing import NDArray

from ..curves import Curves, Floats, Points
from ..model import Input, Record, Unit, code_key, size_key
from ..prices import PriceList
from ..series import Series
from .options import POSITION, Codes, Wishes

MAX_COMBINATIONS = 64
"""Of the options that are searched, for one unit."""


class Configured(Series):
    """An option that changes a rating is searched: the unit stands here once without it and once with each code.

    Any other option keeps its default, unless the job orders it or only another code gives the output that it needs.
    """

    def __init__(self, base: Series, wishes: Wishes, prices: PriceList | None):
        vars(self).update({key: getattr(base, key) for key in ("listings", "heading", "code", "figures", "records")})
        self.base, self.wishes, self._prices = base, wishes, prices
        self._points, self._curves, self._by_input = {}, {}, {}
        self._overlays: dict[str, list[Record]] = {}
        for code, record in (pair for listing in base.listings for pair in listing.by_option):
            self._overlays.setdefault(code_key(code), []).append(record)
        self._matches = lru_cache(maxsize=None)(lambda *keys: frozenset(base.matching(*keys)))
        self._shaping = self._changing(lambda figure: figure in (wishes.output, "shaft_diameter", *wishes.built))
        self._rated = self._changing(lambda figure: not self.figures[figure].describes)
        self.units, self.sizes, self.lacks, numbers = [], {}, list[str](), []
        for number, unit in enumerate(base.units):
            combinations, lacking = self._combinations(number)
            for codes, searched in combinations:
                self.sizes.setdefault(size_key(unit.size, self.code), []).append(len(self.units))
                self.units.append(replace(unit, options=base.options.beyond_defaults(codes), told_by=searched))
                self.lacks.append(lacking)
                numbers.append(number)
        self.in_base = np.array(numbers, dtype=np.int64)
        self.is_placed = bool(wishes.position and base.options.choice(POSITION, wishes.position))
        self._is_same = len(numbers) == len(base.units)

    def _records(self, number: int, codes: Codes, name: str) -> Iterator[Record]:
        for _, code in self.base.options.with_defaults(codes):
            for record in self._overlays.get(code_key(code), ()):
                if name in record.figures and number in self._matches(*record[:4]):
                    yield record

    def _figure(self, number: int, codes: Codes, name: str) -> float:
        own = [record.figures[name] for record in self._records(number, codes, name)]
        return own[-1] if own else float(self.base.curves(name).values[number, 0])

    def _misses(self, number: int, codes: Codes) -> list[bool]:
        """Each wish that it does not meet, the weightiest first."""
        output, diameter = self.wishes.output, self.wishes.diameter
        own = partial(self._figure, number, codes)
        has_diameter = not diameter or math.isclose(own("shaft_diameter"), diameter, abs_tol=0.01)
        return [bool(output and own(output) != 1), not has_diameter, *(own(one) != 1 for one in self.wishes.built)]

    def _changing(self, wanted: Callable[[str], bool]) -> set[str]:
        """The options of which some code changes such a figure."""
        return {
            name
            for name, option in self.base.options.entries.items()
            for choice in option.choices
            for record in self._overlays.get(code_key(choice.code), ())
            if any(map(wanted, record.figures))
        }

    def _combinations(self, number: int) -> tuple[list[tuple[Codes, str]], str]:
        """Each with the codes that tell it from the others; and what was ordered that this unit does not take."""
        options, unit, wishes = self.base.options, self.base.units[number], self.wishes
        stages = float(self.base.curves("stages").values[number, 0])
        offered = {name: list(options.offered(name, unit, stages)) for name in options.entries}
        placed = [(POSITION, wishes.position)] if wishes.position and POSITION in offered else []
        fixed, lacking = list[tuple[str, str]](), []
        for name, word in dict.fromkeys([*wishes.ordered, *placed]):
            own = [one.code for one in offered[name] if code_key(word) in map(code_key, (one.code, *one.also))]
            fixed += [(name, code) for code in own[:1]]
            lacking += [] if own or name == POSITION else [word]
        if not lacking and not options.go_together(options.with_defaults(tuple(fixed))):
            lacking = [f"{' with '.join(code for name, code in fixed if name != POSITION)} as ordered"]
        free = [name for name in offered if name not in dict(fixed) and name != POSITION]

        def ways(names: list[str], start: Codes) -> list[Codes]:
            each = [[(), *(((n, o.code),) for o in offered[n] if o.code != options.entries[n].default)] for n in names]
            every = ((*start, *(pair for own in picked for pair in own)) for picked in product(*each))
            found = (one for _, one in zip(range(MAX_COMBINATIONS), every, strict=False))
            return [one for one in found if one == start or options.go_together(options.with_defaults(one))]

        chosen = tuple(fixed)
        shaping = [name for name in free if name in self._shaping]
        if shaping and any(self._misses(number, chosen)):
            chosen = min(
                ways(shaping, chosen), key=lambda own: (self._misses(number, own), self._cents(unit, own), len(own))
            )
        rated = [name for name in free if name not in dict(chosen) and name in self._rated]
        found = [(codes, " ".join(code for _, code in codes[len(chosen) :])) for codes in ways(rated, chosen)]
        return found, ", ".join(lacking)

    def _cents(self, unit: Unit, codes: Codes) -> float:
        """An option with no price comes after those that have one."""
        offers = [self._prices.option(unit, code) for _, code in codes] if self._prices else []
        return sum(offer.cents if offer else 1e12 for offer in offers)

    def codes(self, unit: int) -> Codes:
        return self.base.options.with_defaults(self.units[unit].options)

    def matching(self, size: str | None, ratio: float | None, version: str | None, stages: float | None) -> list[int]:
        return self.standing_for(self.base.matching(size, ratio, version, stages))

    def standing_for(self, numbers: list[int]) -> list[int]:
        return numbers if self._is_same else np.flatnonzero(np.isin(self.in_base, numbers)).tolist()

    @cached_property
    def _changed(self) -> set[str]:
        used = {code_key(code) for unit in range(len(self.units)) for _, code in self.codes(unit)}
        return {name for code in used for record in self._overlays.get(code, ()) for name in record.figures}

    def has(self, name: str) -> bool:
        return self.base.has(name) or name in self._changed

    def points(self, name: str) -> list[Points]:
        if name not in self._points:
            points = [self.base.points(name)[number] for number in self.in_base]
            for unit, number in enumerate(self.in_base.tolist()) if name in self._changed else ():
                own = list(self._records(number, self.units[unit].options, name))
                if own and self.figures[name].adds:
                    more = sum(one.figures[name] for one in own)
                    points[unit] = {
                        at: one._replace(figures={name: one.figures[name] + more}) for at, one in points[unit].items()
                    }
                elif own:
                    points[unit] = self.base.with_option(name, number, own)
            self._points[name] = points
        return self._points[name]

    def _build(self, name: str) -> Curves:
        return self.base.curves(name) if self._is_same and name not in self._changed else super()._build(name)

    def by_input(self, name: str) -> Floats:
        return self.base.by_input(name) if self._is_same and not self._blanks else super().by_input(name)

    @cached_property
    def _blanks(self) -> dict[int, str]:
        """By unit, the code under which it is ordered with no motor flange."""
        options = self.base.options
        return {
            number: code
            for number, unit in enumerate(self.units)
            for name, code in unit.options
            if options.entries[name].replaces_flange
        }

    @cached_property
    def _fitting(self) -> list[tuple[list[int], tuple[Input, ...]]]:
        fitting = []
        for unit, number in enumerate(self.in_base.tolist()):
            own = [one for one, takes in zip(self.base.inputs, self.base.offered[number], strict=True) if one and takes]
            blank = [Input(self._blanks[unit], one.bore, is_blank=True) for one in own if unit in self._blanks]
            fitting.append(([unit], tuple(dict.fromkeys(blank or own))))
        return fitting

    @cached_property
    def inputs(self) -> list[Input | None]:
        blanks = (one for _, own in self._fitting for one in own if one.is_blank) if self._blanks else ()
        return [*self.base.inputs, *dict.fromkeys(blanks)]

    def _offered(self) -> NDArray[np.bool_]:
        return super()._offered() if self._blanks else self.base.offered[self.in_base]


@lru_cache(maxsize=256)
def _configured(series: Series, wishes: Wishes, prices: PriceList | None) -> Series:
    return Configured(series, wishes, prices)


def configured(series: Series, wishes: Wishes, prices: PriceList | None = None) -> Series:
    if not series.options.entries:
        return series
    wishes = wishes._replace(position=wishes.position if POSITION in series.options.entries else None)
    return _configured(series, wishes, prices if wishes.output or wishes.diameter else None)
