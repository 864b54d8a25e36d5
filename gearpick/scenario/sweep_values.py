"""The values that a key takes in a sweep."""

import math
import re
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass, replace
from decimal import Decimal
from typing import Any

import numpy as np

from ..base.errors import InputError, coded, hinted, quoted, sentence_of, suggestion
from ..base.notation import Notation, reading_in, split_quantity
from ..base.quantities import read_flag, read_quantity, typed
from ..base.sentences import by_place, present_reader
from ..base.units import convert, normalise
from ..inputs.schema import Marker, Measure, Switch, Words, keys_of
from .loading import key_path
from .mechanism.schema import Move, Shape, Turn
from .motor import CurvePoint
from .parts import WANTED, PartChoice, Parts
from .schema import Segment, scenario_keys

MAX_POINTS = 5_000_000


@dataclass(frozen=True)
class Variation:
    """`values` are numbers in the key's own unit, flags or words.

    The page shows a range as its fields have it: as `figures` in `unit`. Elsewhere there is no such `unit`.
    """

    key: str
    marker: Marker
    values: Sequence[Any]
    _: KW_ONLY
    figures: Sequence[float] = ()
    unit: str = ""

    def setting(self, index: int) -> Any:
        """One value, as it would be written in a scenario."""
        value = self.values[index]
        return typed(float(value), self.marker.kind) if isinstance(self.marker, Measure) else value


def marker_of(key: str, turns: bool = False) -> tuple[str, Marker]:
    """A dotted key in its usual spelling, and what it holds. A move that `turns` is in angles."""
    path = key_path(key)
    name = ".".join(map(str, path))
    entries = {"cycle": keys_of(Segment), "move": keys_of(Turn if turns else Move)}.get(str(path[0]), {})
    if path[-1] in entries and (isinstance(path[1], int) if len(path) == 3 else path[:-1] == ("move",)):
        return name, entries[str(path[-1])]
    inner = (
        keys_of(Shape)
        if name.startswith("mechanism.shapes.")
        else keys_of(CurvePoint)
        if name.startswith("motor.curve.")
        else {}
    )
    if len(path) == 4 and isinstance(path[2], int) and path[3] in inner:
        return name, inner[str(path[3])]
    known = {**scenario_keys(), "choose.series": Words("The series to search")}
    if path[0] == "parts" and path[1:] and path[1] not in Parts.model_fields:  # a kind of a rule file's own
        known |= {f"parts.{path[1]}": WANTED} | keys_of(PartChoice, f"parts.{path[1]}.")
    if name not in known:
        near = [full for full in known if full.endswith(f".{name}")]
        hint = f"did you mean '{near[0]}'?" if near else suggestion(name, known, most=12)
        raise InputError(coded("unknown-key", hinted("unknown key; ", hint)), key=name[:120])
    return name, known[name]


def _too_many(count: float) -> ValueError:
    shown = f"{count:,.0f}" if count < 1e15 else f"{count:.0e}"
    return ValueError(
        coded("too-large", f"{shown} points are more than the limit of {MAX_POINTS:,}; take a larger step")
    )


@dataclass(frozen=True)
class _Range:
    """Evenly spaced numbers in `unit`, which can be counted before they are made."""

    start: float
    stop: float
    step: float
    count: int
    unit: str
    marker: Measure

    def __len__(self) -> int:
        return self.count

    def figures(self) -> Any:
        decimals = max(-int(Decimal(repr(number)).as_tuple().exponent) for number in (self.start, self.step))
        values = np.round(self.start + self.step * np.arange(self.count), min(decimals, 20)) + 0.0  # no -0
        if self.count > 1 and abs(values[-1] - self.stop) <= abs(self.step) * 1e-6:
            values[-1] = self.stop
        return values

    def values(self) -> Any:
        values = self.figures()
        if not self.unit or (size := convert(1, self.unit, kind := self.marker.kind)) == 1:
            return values
        if size is None:  # a unit that only this key knows
            return np.array([read_unbounded(self.marker, f"{number:.14e} {self.unit}") for number in values.tolist()])
        # Each is converted as if it were typed, so that 104 °F is 40 °C and not just beyond that row of a table.
        return np.fromiter((convert(number, self.unit, kind) for number in values.tolist()), float, self.count)


def read_unbounded(marker: Measure, text: str) -> float:
    return replace(marker, above=None, least=None, most=None, whole=False).read(text)


def _range(text: str, marker: Measure) -> _Range:
    pieces = [split_quantity(piece) for piece in text.split(":")]
    parts = [piece for piece in pieces if piece]
    if len(pieces) != 3 or len(parts) != 3:
        written_so = hinted(
            f"{quoted(text)} is not a range. ", "Allowed: START:STOP:STEP, or values separated by commas"
        )
        raise ValueError(by_place(written_so, page="From, To and Step each take one number"))
    units = {normalise(unit): unit for _, unit in parts if unit}
    if len(units) > 1 and not all(unit for _, unit in parts):
        raise ValueError(f"{quoted(text)} mixes units: give each of the three numbers its own")
    shared = next(iter(units.values())) if len(units) == 1 else ""
    written = [f"{digits} {unit or shared}".strip() for digits, unit in parts]
    start, stop = marker.read(written[0]), marker.read(written[1])
    step = read_unbounded(marker, written[2]) if units else read_quantity(written[2], marker.kind)
    if shared:
        start, stop, step = (read_quantity(digits, "number") for digits, _ in parts)
    elif units:
        step -= convert(0, parts[2][1], marker.kind) or 0  # a step in °F is a difference
    if step == 0 or (stop - start) * step < 0:
        raise ValueError(f"a step of {quoted(written[2])} does not lead from the start to the stop")
    count = math.floor((stop - start) / step + 1e-6) + 1
    if count > MAX_POINTS:
        raise _too_many(count)
    return _Range(start, stop, step, count, shared, marker)


def _listed(found: Any, marker: Marker) -> Sequence[Any]:
    entries = re.split(";" if ";" in found else ",", found) if isinstance(found, str) else found
    if not hasattr(entries, "__len__") or isinstance(entries, dict | set):
        entries = [entries]
    if len(entries) > MAX_POINTS:
        raise _too_many(len(entries))
    if not len(entries):
        raise ValueError("there are no values")
    if isinstance(marker, Measure):
        if isinstance(found, str) and re.fullmatch(r"[\d.]+\s*(-|–|\.\.|to)\s*\d[^,;]*", found.strip()):
            raise ValueError(hinted(f"{quoted(found)} is not a range. ", "Allowed: START:STOP:STEP, as in 10:50:5"))
        last = split_quantity(entries[-1]) if isinstance(found, str) else None
        if last and last[1] and all(re.fullmatch(r"[-+\d.,\s]+", entry) for entry in entries[:-1]):
            entries = [f"{entry} {last[1]}" for entry in entries[:-1]] + entries[-1:]  # 100,200,300 lbf-in
        return [marker.read(entry) for entry in entries]
    return [read_flag(entry) if isinstance(marker, Switch) else marker.read(entry) for entry in entries]


def read_variations(vary: Any, turns: bool) -> tuple[list[Variation], list[str]]:
    """From a mapping of keys to ranges or lists, or from texts of the form KEY=START:STOP:STEP. With any warnings."""
    with reading_in(Notation(lambda: re.split("[=:;,'\"]", str(vary)[:10_000]))) as notation:
        return _variations(vary, turns), [f"vary: {words}" for words in list(notation.doubts.values())[:5]]


def _variations(vary: Any, turns: bool) -> list[Variation]:
    texts = [vary] if isinstance(vary, str) else vary
    if isinstance(texts, list | tuple) and all(isinstance(text, str) and "=" in text for text in texts):
        pairs = [text.split("=", 1) for text in texts]
    else:
        pairs = list(vary.items()) if hasattr(vary, "items") else []
    if not pairs:
        raise InputError("name a key to vary, as in load.torque=10:50:5 or duty.load_class=A,B,C", key="vary")
    read: dict[str, tuple[Marker, _Range | Sequence[Any]]] = {}
    for key, found in pairs:
        name, marker = marker_of(key, turns)
        try:
            if name in read:
                raise ValueError("this key is varied twice")
            if isinstance(marker, Measure) and isinstance(found, str) and ":" in found:
                read[name] = marker, _range(found, marker)
            else:
                read[name] = marker, _listed(found, marker)
            if (count := math.prod(len(values) for _, values in read.values())) > MAX_POINTS:
                raise _too_many(count)
        except ValueError as error:
            raise InputError(sentence_of(error), key=name) from None
    return [_variation(name, marker, values) for name, (marker, values) in read.items()]


def _variation(key: str, marker: Marker, values: _Range | Sequence[Any]) -> Variation:
    if not isinstance(values, _Range):
        return Variation(key, marker, values)
    unit = values.unit if present_reader().place == "page" else ""
    return Variation(key, marker, values.values(), figures=values.figures() if unit else (), unit=unit)
