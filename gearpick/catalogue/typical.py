"""Typical classes: series that are nobody's product, whose figures follow from the laws in data/typical.yaml."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from .curves import Curves, Floats, Points, through
from .figures import figures
from .model import Heading, Listing, Origin, Record, Unit, size_key
from .ordering.options import OUTPUT_FLAGS
from .series import Series

_FROM_ONE = ("efficiency", "static_efficiency")
"""The laws of these give what is lost."""
_RATIO_ENDS = {"lowest_ratio": "0", "highest_ratio": "inf"}
INDUSTRIAL = "typical"
"""The method of the industrial classes, and the word for all of them in `choose.series`."""
DIRECT = "DIRECT"
"""The class that stands for no gearbox."""


def _law(terms: Mapping[str, Any] | str, at: Mapping[str, Any]) -> Any:
    """A number, or the product of curves that are straight on logarithmic scales between their points."""
    if isinstance(terms, str):
        return float(terms)
    product: Any = 1.0
    for variable, points in terms.items():
        xs, ys = (np.log(np.array(list(own), dtype=float)) for own in (points, points.values()))
        product = product * np.exp(np.interp(np.log(np.asarray(at[variable], dtype=float)), xs, ys))
    return product


def _three_figures(values: Floats) -> Floats:
    safe = np.where(values == 0, 1, np.abs(values))
    scale = 10.0 ** (2 - np.floor(np.log10(safe)))
    return np.asarray(np.round(values * scale) / scale)


class TypicalClass(Series):
    is_typical = True

    def __init__(self, entry: Mapping[str, Any], source: str):
        own = {key: entry[key] for key in ("code", "title", "kind", "designation")}
        method = entry.get("method", INDUSTRIAL)
        super().__init__([Listing(Heading(**own, layout=tuple(entry["layout"]), method=method, coverage="typical"))])
        self.is_industrial_class, self.is_direct = method == INDUSTRIAL, self.code == DIRECT
        self.is_precision_class = entry.get("for") == "servos"
        self.listings = ()
        self.other_names = tuple(entry.get("nameplates", ()))
        self.merit: str = entry["merit"]
        self.origin = Origin(entry.get("source", source), "typical.yaml", built_in=True)
        flags = {flag: str(int(output in entry["outputs"])) for output, flag in OUTPUT_FLAGS.items()}
        self._laws, self._speeds = flags | entry["laws"], np.array(entry.get("input_speeds", ()), dtype=float)
        ratios = np.array(entry["ratios"], dtype=float)
        for size in entry["sizes"]:
            lowest, highest = (_law(entry.get(end, usual), {"size": size}) for end, usual in _RATIO_ENDS.items())
            own, key = ratios[(ratios >= lowest * 0.999) & (ratios <= highest * 1.001)].tolist(), size_key(size, "")
            self.sizes[key] = list(range(len(self.units), len(self.units) + len(own)))
            self._index.update(zip([(key, ratio, None) for ratio in own], self.sizes[key], strict=True))
            self.units += [Unit(self.code, size, ratio) for ratio in own]

    def has(self, name: str) -> bool:
        return name in self._laws

    @cached_property
    def _variables(self) -> dict[str, Any]:
        sizes = np.array([unit.size for unit in self.units])
        return {"size": sizes[:, None], "ratio": self.ratios[:, None], "input_speed": self._speeds}

    def _build(self, name: str) -> Curves:
        law, count = self._laws.get(name), len(self.units)
        by_speed = law is not None and figures()[name].by_speed and len(self._speeds) > 0
        at = np.broadcast_to(self._speeds if by_speed else 0.0, (count, len(self._speeds) if by_speed else 1))
        values = np.broadcast_to(np.nan if law is None else _law(law, self._variables), at.shape)
        values = np.round(1 - values, 3) if name in _FROM_ONE else _three_figures(values)
        if name == "shaft_diameter":
            values = np.where(values < 50, np.round(values), np.round(values / 5) * 5)
        return through(at, values, np.full(count, by_speed), np.zeros(count, dtype=bool))

    def points_of(self, name: str, unit: int) -> Points:
        curves, named = self.curves(name), self.units[unit]
        axis = "input_speed" if curves.by_input[unit] else None
        return {
            at: Record(named.size, named.ratio, None, None, axis, at, {name: value}, self.origin, None)
            for at, value in zip(curves.at[unit].tolist(), curves.values[unit].tolist(), strict=True)
            if self.has(name)
        }
