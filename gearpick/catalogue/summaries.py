"""Figures that no catalogue prints, but that follow from all of a unit's, a size's or a series' rows."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np

from ..scenario.schema import LAYOUTS
from .built_in import index
from .curves import Floats
from .series import Series


def _speed_of(name: str, end: int) -> Callable[[Series], Floats]:
    return lambda series: np.where(series.curves(name).by_input, series.curves(name).at[:, end], np.nan)


def _efficiency_at(share: float) -> Callable[[Series], Floats]:
    """The median over the quarter of the ratios that begins at `share`, so that one misprint does not count."""

    def median(series: Series) -> Floats:
        own = np.fmax.reduce(series.curves("efficiency").values, axis=1)[np.argsort(series.ratios)]
        own = own[~np.isnan(own)]
        quarter = own[int(len(own) * share) :][: max(1, len(own) // 4)]
        return np.full(len(series.units), np.median(quarter) if len(own) else np.nan)

    return median


def layouts_of(series: Series) -> tuple[str, ...]:
    """As declared, or as its kind implies; none if it is not known."""
    kind = (series.heading.kind or "").casefold() or ("worm" if series.curves("worm").shared == 1 else "")
    return series.heading.layout or layout_of_kind(kind)


def layout_of_kind(kind: str) -> tuple[str, ...]:
    return tuple(layout for layout, words in index()["layouts"].items() if any(word in kind for word in words))[:1]


def _has_layout(layout: str) -> Callable[[Series], Floats]:
    return lambda series: np.full(len(series.units), float(layout in own) if (own := layouts_of(series)) else np.nan)


SUMMARIES: dict[str, tuple[str, str, Callable[[Series], Floats]]] = {
    "frame_torque": ("torque", "Highest rated torque of the size", lambda series: series.frame_torques),
    "least_thermal_power": (
        "power",
        "Lowest thermal limit at any speed",
        lambda series: np.fmin.reduce(series.curves("thermal_power").values, axis=1),
    ),
    "efficiency_from_speed": ("speed", "Lowest input speed with an efficiency", _speed_of("efficiency", 0)),
    "radial_load_to_speed": ("speed", "Highest input speed with a radial load", _speed_of("radial_load", -1)),
    "efficiency_at_low_ratios": ("number", "Median efficiency of the series' lowest ratios", _efficiency_at(0)),
    "efficiency_at_high_ratios": ("number", "The same of its highest", _efficiency_at(0.75)),
    "efficiency_is_disputed": (
        "flag",
        "Undecided editions give it different efficiencies",
        lambda series: (series.is_disputed("efficiency") | series.is_disputed("static_efficiency")).astype(float),
    ),
    **{f"is_{one.replace('-', '_')}": ("flag", f"It can be had {one}", _has_layout(one)) for one in LAYOUTS},
}
"""Each with its kind of quantity and what it is. A rule reads it as unit.NAME."""


@lru_cache(maxsize=256)
def summary(series: Series, name: str) -> Floats:
    return SUMMARIES[name][2](series)
