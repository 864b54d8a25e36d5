"""The values that a key takes in a sweep."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

import numpy as np

from ..inputs.errors import InputError, quoted, suggestion
from ..inputs.quantities import read_flag, read_quantity, split_quantity, typed
from ..inputs.schema import Measure, Switch, Words
from ..inputs.units import KINDS, convert
from .loading import key_path
from .schema import Marker, Segment, keys_of, scenario_keys

MAX_POINTS = 5_000_000


@dataclass(frozen=True)
class Variation:
    """`values` are numbers in the key's own unit, flags or words."""

    key: str
    marker: Marker
    values: Sequence[Any]

    def setting(self, index: int) -> Any:
        """One value, as it would be written in a scenario."""
        value = self.values[index]
        return typed(float(value), self.marker.kind) if isinstance(self.marker, Measure) else value


def marker_of(key: str) -> tuple[str, Marker]:
    """A dotted key in its usual spelling, and what it holds."""
    path = key_path(key)
    name = ".".join(map(str, path))
    if len(path) == 3 and path[0] == "cycle" and isinstance(path[1], int) and path[2] in keys_of(Segment):
        return name, keys_of(Segment)[str(path[2])]
    known = {**scenario_keys(), "choose.series": Words("The series to search")}
    if name not in known:
        near = [full for full in known if full.endswith(f".{name}")]
        hint = f"did you mean '{near[0]}'?" if near else suggestion(name, known, most=12)
        raise InputError(f"unknown key; {hint}", key=name[:120])
    return name, known[name]


def _too_many(count: float) -> ValueError:
    return ValueError(f"{count:,.0f} points are more than the limit of {MAX_POINTS:,}")


def _range(text: str, marker: Measure) -> Any:
    parts = [split_quantity(part) for part in text.split(":")]
    if len(parts) != 3 or None in parts:
        raise ValueError(f"{quoted(text)} is not a range. Allowed: START:STOP:STEP, or values separated by commas")
    units = {unit for _, unit in filter(None, parts) if unit}
    shared = units.pop() if len(units) == 1 else ""
    written = [f"{digits} {unit or shared}" for digits, unit in filter(None, parts)]
    start, stop, step = marker.read(written[0]), marker.read(written[1]), read_quantity(written[2], marker.kind)
    step -= convert(0, (parts[2] or ("", ""))[1] or shared or KINDS[marker.kind].unit, marker.kind) or 0  # °F
    if step == 0 or (stop - start) * step < 0:
        raise ValueError(f"a step of {quoted(written[2].strip())} does not lead from the start to the stop")
    count = math.floor((stop - start) / step * (1 + 1e-12) + 1e-9) + 1
    if count > MAX_POINTS:
        raise _too_many(count)
    decimals = max(-int(Decimal(repr(number)).as_tuple().exponent) for number in (start, step))
    values = np.round(start + step * np.arange(count), min(decimals, 20))
    if math.isclose(values[-1], stop, rel_tol=1e-9, abs_tol=abs(step) * 1e-6):
        values[-1] = stop
    return values


def _listed(found: Any, marker: Marker) -> Sequence[Any]:
    entries = re.split(";" if ";" in found else ",", found) if isinstance(found, str) else found
    if not hasattr(entries, "__len__") or isinstance(entries, dict | set):
        entries = [entries]
    if len(entries) > MAX_POINTS:
        raise _too_many(len(entries))
    if not len(entries):
        raise ValueError("there are no values")
    if isinstance(marker, Measure):
        last = split_quantity(entries[-1]) if isinstance(found, str) else None
        if last and last[1] and all(re.fullmatch(r"[-+\d.,\s]+", entry) for entry in entries[:-1]):
            entries = [f"{entry} {last[1]}" for entry in entries[:-1]] + entries[-1:]  # 100,200,300 lbf-in
        return [marker.read(entry) for entry in entries]
    return [read_flag(entry) if isinstance(marker, Switch) else marker.read(entry) for entry in entries]


def read_variations(vary: Any) -> list[Variation]:
    """From a mapping of keys to ranges or lists, or from texts of the form KEY=START:STOP:STEP."""
    texts = [vary] if isinstance(vary, str) else vary
    if isinstance(texts, list | tuple) and all(isinstance(text, str) and "=" in text for text in texts):
        pairs = [text.split("=", 1) for text in texts]
    else:
        pairs = list(vary.items()) if hasattr(vary, "items") else []
    if not pairs:
        raise InputError("name a key to vary, as in load.torque=10:50:5 or duty.load_class=A,B,C", key="vary")
    variations: dict[str, Variation] = {}
    for key, found in pairs:
        name, marker = marker_of(key)
        try:
            if name in variations:
                raise ValueError("this key is varied twice")
            ranged = isinstance(marker, Measure) and isinstance(found, str) and ":" in found
            values = _range(found, marker) if ranged and isinstance(marker, Measure) else _listed(found, marker)
            variations[name] = Variation(name, marker, values)
            if (count := math.prod(len(one.values) for one in variations.values())) > MAX_POINTS:
                raise _too_many(count)
        except ValueError as error:
            raise InputError(str(error), key=name) from None
    return list(variations.values())
