"""A method's tables of factors, and how they are read."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...base.quantities import show
from .operators import TOLERANCE


@dataclass(frozen=True)
class Axis:
    """`read` is exact (for words), step (to the next harsher entry) or linear.

    Past the mild end a table holds its end value. Past the harsh end it is unknown, unless it `holds` there too.
    """

    name: str
    kind: str
    at: NDArray[np.float64]
    read: str
    harsh_low: bool
    holds: bool
    words: tuple[str, ...] = ()

    def corners(self, value: Any) -> list[tuple[Any, Any]]:
        """The entries that a value reads, each as an index and a weight; the weight is NaN where it reads none."""
        last = len(self.at) - 1
        if self.read == "exact":
            order = np.argsort(self.at)
            index = order[np.minimum(np.searchsorted(self.at[order], value), last)]
            return [(index, np.where(self.at[index] == value, 1.0, np.nan))]
        slack = TOLERANCE * np.abs(value)
        within = value + slack >= self.at[0] if self.harsh_low else value - slack <= self.at[-1]
        known = np.where(~np.isnan(value) if self.holds else within, 1.0, np.nan)
        if self.read == "linear":
            place = np.nan_to_num(np.interp(value, self.at, np.arange(last + 1)))
            below, above = np.floor(place).astype(int), np.ceil(place).astype(int)
            return [(below, (1 - (place - below)) * known), (above, (place - below) * known)]
        if self.harsh_low:
            return [(np.clip(np.searchsorted(self.at, value + slack, side="right") - 1, 0, last), known)]
        return [(np.minimum(np.searchsorted(self.at, value - slack), last), known)]

    def entry(self, index: int) -> str:
        return self.words[index] if self.kind == "text" else show(self.at[index], self.kind)


@dataclass(frozen=True)
class FactorTable:
    name: str
    title: str
    kind: str
    axes: tuple[Axis, ...]
    values: NDArray[np.float64]
    source: str
    file: str | None
    line: int | None

    @cached_property
    def _read_one(self) -> Callable[..., Any]:
        return lru_cache(maxsize=256)(self._read)

    def read(self, *keys: Any) -> Any:
        return (self._read if any(type(key) is np.ndarray for key in keys) else self._read_one)(*keys)

    def _read(self, *keys: Any) -> Any:
        if (
            len(keys) == 1
            and (axis := self.axes[0]).read == "linear"
            and axis.holds
            and not np.isnan(self.values).any()
        ):
            return np.interp(keys[0], axis.at, self.values)
        total: Any = 0.0
        for corner in product(*(axis.corners(key) for axis, key in zip(self.axes, keys, strict=True))):
            total = total + self.values[tuple(index for index, _ in corner)] * math.prod(share for _, share in corner)
        return total

    def cell(self, *keys: float) -> str:
        """The row and column that these keys read."""
        parts = []
        for axis, key in zip(self.axes, keys, strict=True):
            entries = list(dict.fromkeys(axis.entry(int(at)) for at, share in axis.corners(key) if share > 0))
            where = f"{'between ' * (len(entries) > 1)}{' and '.join(entries)}" if entries else "no entry"
            parts.append(f"{axis.name.replace('_', ' ')}: {where}")
        return ", ".join(parts)
