"""A scenario's figures as they were written, and warnings about those that may not mean what was read."""

from collections.abc import Iterator
from contextlib import suppress
from typing import Any, NamedTuple

from ..base.errors import InputError
from ..base.notation import split_quantity
from ..base.quantities import plain
from ..base.sentences import scenario_key, worded
from ..base.unit_systems import for_people, is_imperial, shown_unit
from ..base.units import KINDS
from ..base.words import joined
from ..inputs.document import key_name
from ..inputs.schema import Measure
from .loading import Scenario
from .sweep_values import marker_of

MOST_NAMED = 6


class Written(NamedTuple):
    """`kind` is None for what is no quantity. `implied_unit` is the unit of a bare number."""

    key: str
    value: Any
    kind: str | None
    implied_unit: str

    @property
    def text(self) -> str:
        return f"{plain(self.value) if isinstance(self.value, float) else self.value} {self.implied_unit}".strip()


def flattened(data: Any, above: str = "") -> Iterator[tuple[str, Any]]:
    """Each value by its dotted key. A list of plain values is one value."""
    if isinstance(data, list) and not any(isinstance(one, dict | list) for one in data):
        yield above, ", ".join(map(str, data))
    elif isinstance(data, dict | list):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from flattened(value, f"{above}.{key_name(key)}".lstrip("."))
    elif data not in (None, ""):
        yield above, data


def as_written(scenario: Scenario) -> Iterator[Written]:
    turns = scenario.turns
    for key, value in flattened(scenario.document.data):
        kind = None
        with suppress(InputError):
            kind = marker.kind if isinstance(marker := marker_of(key, turns)[1], Measure) else None
        is_bare = kind and not KINDS[kind].needs_unit and (parts := split_quantity(str(value))) and not parts[1]
        yield Written(key, value, kind, KINDS[kind].unit if kind and is_bare else "")


def bare_metric_warning(scenario: Scenario) -> list[str]:
    """Someone who reads in imperial units may well write in them."""
    if not (is_imperial() or scenario.file.units == "imperial"):
        return []
    with for_people("imperial"):
        bare = [
            f"{worded(scenario_key(one.key))} is {one.text}"
            for one in as_written(scenario)
            if isinstance(one.value, str) and shown_unit(one.implied_unit) != one.implied_unit and one.value != "0"
        ]
    listed = joined([*bare[:MOST_NAMED], *(["more"] if bare[MOST_NAMED:] else [])])
    return [f"a bare number is metric in any units, so {listed}; for another unit, write it"] if bare else []
