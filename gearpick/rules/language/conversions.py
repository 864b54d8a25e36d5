"""The named factors between units, such as 9550."""

from functools import cache
from typing import NamedTuple

from ...base.packaged import data_beside


class Conversion(NamedTuple):
    name: str
    value: float
    imperial: float | None
    about: str


@cache
def conversions() -> dict[str, Conversion]:
    """By their names in lower case."""
    return {
        name.lower(): Conversion(
            name, float(one["value"]), one.get("imperial") and float(one["imperial"]), one["about"]
        )
        for name, one in data_beside(__file__, "conversions.yaml").items()
    }
