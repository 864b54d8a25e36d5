"""The factors and defaults of figures.yaml."""

from typing import Any

import numpy as np

from ...base.packaged import data_beside
from ...base.quantities import plain
from ...base.sentences import quantity, said
from ..derivation import Derivation


def usual() -> dict[str, Any]:
    return data_beside(__file__, "figures.yaml")


def entry(key: str) -> dict[str, Any]:
    """`key` is dotted: the kind, then the figure."""
    kind, name = key.split(".")
    return dict(usual()[kind][name])


def figure(key: str, sheet: Derivation | None = None, given: float | None = None) -> float:
    """The figure that is `given`; or else the usual one, which the sheet then lists as assumed."""
    if given is not None:
        return given
    found = entry(key)
    if sheet and "says" in found:
        value = quantity(plain(float(found["value"])), found.get("unit", ""))
        sheet.assumptions.append(said(found["says"], lambda _: value))
    return float(found["value"])


def table(key: str) -> tuple[list[float], list[float]]:
    rows = entry(key)["table"]
    return [float(at) for at in rows], [float(value) for value in rows.values()]


def interpolated(key: str, at: float) -> float:
    """Beyond its ends, a table keeps their values."""
    return float(np.interp(at, *table(key)))
