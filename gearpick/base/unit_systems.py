"""The units that people read. All computing, the JSON and the Python API are metric, whatever is shown."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from .units import FOOT, INCH, KINDS, LBF, POUND

SYSTEMS = ("metric", "imperial")
OTHER_NAMES = (("si", "metric"), ("us", "imperial"), ("inch", "imperial"))
_HP = KINDS["power"].spellings["hp"]
_IMPERIAL = {
    "Nm": ("lb-in", LBF * INCH),
    "kW": ("hp", _HP),
    "W": ("hp", _HP * 1000),
    "N": ("lbf", LBF),
    "mm": ("in", INCH * 1000),
    "m": ("ft", FOOT),
    "°C": ("°F", 5 / 9),
    "kg": ("lb", POUND),
    "kg·m²": ("lb-ft²", POUND * FOOT**2),
    "mm/s": ("ft/min", FOOT * 1000 / 60),
    "m/s": ("ft/s", FOOT),
    "m/s²": ("ft/s²", FOOT),
    "kg/m": ("lb/ft", POUND / FOOT),
    "kg/m²": ("lb/ft²", POUND / FOOT**2),
    "kg/m³": ("lb/ft³", POUND / FOOT**3),
    "kW/m²": ("hp/ft²", _HP / FOOT**2),
    "m³/m": ("ft³/ft", FOOT**2),
    "t/h": ("stph", 2 * POUND),
    "Nm/arcmin": ("lb-in/arcmin", LBF * INCH),
    "ml": ("fl oz", 29.5735),
}
"""For each metric unit, the one that stands for it and that one's size."""
METRIC_UNITS = tuple(_IMPERIAL)
_chosen: ContextVar[list[str] | None] = ContextVar("units", default=None)


@contextmanager
def for_people(system: str | None = None) -> Iterator[None]:
    """Within this, text is in `system`; or with none, in that of the first file that states its `units`."""
    token = _chosen.set([system] if system else [])
    try:
        yield
    finally:
        _chosen.reset(token)


def adopt(system: str | None) -> None:
    if system and (chosen := _chosen.get()) == []:
        chosen.append(system)


def is_imperial() -> bool:
    return _chosen.get() == ["imperial"]


def shown_unit(unit: str) -> str:
    return _IMPERIAL[unit][0] if unit in _IMPERIAL and is_imperial() else unit


def shown(number: Any, unit: str) -> Any:
    """A number or an array in a metric unit, as one in `shown_unit`."""
    return number if shown_unit(unit) == unit else number / _IMPERIAL[unit][1] + 32 * (unit == "°C")


def from_shown(number: Any, unit: str) -> Any:
    return number if shown_unit(unit) == unit else (number - 32 * (unit == "°C")) * _IMPERIAL[unit][1]
