"""The rows of one kind of part that a job may take, in the order in which they are tried."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...catalogue.built_in import index
from ...catalogue.model import code_key
from ...catalogue.parts.model import PartForm, PartList, PartRow
from ...catalogue.prices import PriceList
from ...scenario.facts import as_fact

FLAGS = {
    "is_asked": "The scenario asks for this part, pins one or names a list",
    "is_required": "The scenario asks for this part, or pins one",
    "is_pinned": "The scenario pins this part",
    "is_held": "The pinned drive has this part",
    "is_off": "The scenario leaves this part out",
    "has_list": "It may come from a supplier's list",
}
"""What rules can read of a stock, as KIND.FLAG."""
OF_THE_ROW = {"is_typical": "The part is typical, and nobody's product", "is_found": "A row of the list passes"}


def _harsher(form: PartForm, one: PartRow, other: PartRow) -> PartRow:
    figures = {**one.figures, **other.figures}
    for name in one.figures.keys() & other.figures.keys():
        figures[name] = (max if form.figures[name].high_is_harsh else min)(one.figures[name], other.figures[name])
    return replace(one, figures=figures, cents=max((own.cents for own in (one, other) if own.cents), default=None))


@dataclass(frozen=True, eq=False)
class Stock:
    """`lists` are suppliers'. The typical list is read only when a row is wanted; a named list stands in its place."""

    form: PartForm
    typical: Callable[[], PartList] | None
    lists: tuple[PartList, ...] = ()
    is_asked: bool = False
    is_required: bool = False
    is_held: bool = False
    is_off: bool = False
    pin: str | None = None
    prices: PriceList | None = None
    by_price: bool = False

    @property
    def is_pinned(self) -> bool:
        return self.pin is not None

    @property
    def has_list(self) -> bool:
        return bool(self.lists)

    @property
    def is_included(self) -> bool:
        """In an offer's price. A part from a supplier's list is bought apart."""
        return self.prices is not None and self.prices.includes(self.form.name) and not self.lists

    def _in_currency(self, listed: PartList) -> bool:
        return len({listed.currency, self.prices and self.prices.currency} - {None}) < 2

    def _priced(self, listed: PartList) -> Iterator[PartRow]:
        for row in listed.rows:
            offer = self.prices and self.prices.other_part(row.code)
            cents = offer.cents if offer else row.cents if self._in_currency(listed) else None
            cents = 0 if self.is_included else cents
            yield row if cents == row.cents else replace(row, cents=cents)

    @cached_property
    def by_code(self) -> dict[str, PartRow]:
        found: dict[str, PartRow] = {}
        for row in (row for listed in self.lists for row in self._priced(listed)):
            first = found.setdefault(code_key(row.code), row)
            found[code_key(row.code)] = row if first is row else _harsher(self.form, first, row)
        typical = self._priced(self.typical()) if self.typical else ()
        return {code_key(row.code): row for row in typical} | found

    @property
    def warnings(self) -> Iterable[str]:
        seen: dict[str, PartRow] = {}
        for listed in self.lists:
            yield from listed.warnings
            if not self._in_currency(listed):
                yield f"the prices of {listed.rows[0].file} are in {listed.currency}, and are left out"
            twins = [
                (first, row) for row in listed.rows if (first := seen.setdefault(code_key(row.code), row)) is not row
            ]
            for first, row in [pair for pair in twins if pair[0].figures != pair[1].figures][:1]:
                yield f"{first.file} and {row.file} both rate {row.code}. The harsher figures hold until you remove one"

    def size(self, row: PartRow) -> tuple[float, ...]:
        """A row that lacks a figure comes last. A supplier's comes before a typical one, unless it is far larger."""
        keys = []
        for place, name in enumerate(self.form.order_by):
            value = row.figures.get(name.lstrip("-"))
            scale = float(index()["typical_part_counts"]) if row.is_typical and not place else 1
            keys.append(value * (-1 / scale if name[0] == "-" else scale) if isinstance(value, float) else math.inf)
        return tuple(keys)

    @cached_property
    def rows(self) -> tuple[PartRow, ...]:
        if self.pin is not None:
            return (self.by_code[code_key(self.pin)],)

        def rank(row: PartRow) -> tuple[float, ...]:
            return (row.cents if self.by_price and row.cents is not None else math.inf), *self.size(row), row.is_typical

        return tuple(sorted(self.by_code.values(), key=rank))

    @cached_property
    def is_priced(self) -> bool:
        return any(row.cents is not None for row in self.by_code.values())

    @cached_property
    def columns(self) -> dict[str, Any]:
        """What rules read of each row, by name."""
        own = {name: [as_fact(row.figures.get(name)) for row in self.rows] for name in self.form.figures}
        own["is_typical"] = [float(row.is_typical) for row in self.rows]
        return {f"{self.form.name}.{name}": np.array(values) for name, values in own.items()}

    @cached_property
    def cents(self) -> Any:
        return np.array([row.cents for row in self.rows], dtype=float)
