"""The unit that each of the page's fields is typed in, and figures in that unit."""

import re
from typing import Any

from ...base.unit_systems import SYSTEMS, for_people, shown_unit
from ...base.units import KINDS
from ...inputs.schema import Efficiency, Marker, Measure
from ...scenario.facts import defaults
from ...scenario.mechanism.kinds import OWN_KEYS, TURNING
from ...scenario.sweep_values import marker_of, read_unbounded

Entry = dict[str, Any]
"""A field as form.yaml has it."""
LISTS = re.compile(r"^(cycle|motor\.curve|mechanism\.shapes)\.(?!\d)")
_TYPED_UNITS = {"inertia": "kg cm2"}
"""Where the unit that is computed in would make for awkward numbers."""


def field_marker(key: str, turns: bool = False) -> Marker:
    return marker_of(LISTS.sub(r"\1.0.", key), turns)[1]


def in_field_unit(value: float, marker: Measure, unit: str) -> float:
    zero, one = (read_unbounded(marker, f"{number} {unit}") for number in (0, 1))
    return float(f"{(value - zero) / (one - zero):.9g}")


def _unit(marker: Measure, entry: Entry, system: str) -> str:
    own = KINDS[marker.kind].unit
    with for_people(system):
        if shown_unit(own) != own:
            return str(entry.get("imperial", shown_unit(own)))
    return str(entry.get("unit", _TYPED_UNITS.get(marker.kind, own)))


def look_of(marker: Marker, entry: Entry, default: float | None = None) -> dict[str, Any]:
    """A number's label, the unit that a scenario gives it if it is `bare`, and its unit and bounds in each system."""
    assert isinstance(marker, Measure)
    kind = KINDS[marker.kind]
    look = {
        "label": entry["label"],
        "bare": "" if kind.needs_unit else kind.unit or entry.get("unit", ""),
        "isWhole": marker.whole,
        "takesFractions": isinstance(marker, Efficiency),
    }
    for system in SYSTEMS:
        unit = _unit(marker, entry, system)
        figures = {"least": marker.least, "most": marker.most}
        look[system] = {
            "unit": unit,
            "hint": entry.get("hint", "" if default is None else f"{in_field_unit(default, marker, unit):.4g}"),
            **{name: in_field_unit(figure, marker, unit) for name, figure in figures.items() if figure is not None},
        }
    return look


def looks_of(key: str, entry: Entry) -> dict[str, Any]:
    """The usual one, and that for each kind of mechanism which has another."""
    default, by_kind = defaults().get(key, (None,))[0], entry.get("kinds", {})
    usual = look_of(field_marker(key), entry, default)
    own = {
        kind: look_of(field_marker(key, kind in TURNING), entry | by_kind.get(kind, {}), default)
        for kind in (OWN_KEYS if key.startswith("move.") else by_kind)
    }
    return {"usual": usual} | {kind: look for kind, look in own.items() if look != usual}
