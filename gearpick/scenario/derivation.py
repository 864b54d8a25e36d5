"""How a mechanism or a recording became a load at the gearbox output."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from ..base.quantities import plain, rounded
from ..base.unit_systems import is_imperial, shown, shown_unit
from .cycle.segments import Cycle

_SYMBOL = r"[^\W\d²³⁴⁵][^\W²³⁴⁵]*"


class Line(NamedTuple):
    """A figure that was given, or with a `formula` one that was worked out from the symbols above it."""

    title: str
    symbol: str
    value: float
    unit: str
    formula: str | None

    @property
    def text(self) -> str:
        is_short = self.unit == "m" and abs(self.value) < 2 and is_imperial()  # then in inches, not feet
        value, unit = (self.value * 1000, "mm") if is_short else (self.value, self.unit)
        exact = plain(shown(value, unit) + 0.0)
        return f"{exact if len(exact) < 8 else rounded(shown(value, unit), 4)} {shown_unit(unit)}".strip()


@dataclass
class Derivation:
    """`stated` are scenario keys that it settles; a radial or axial load among them adds to the scenario's own."""

    cycle: Cycle | None = None
    stated: dict[str, float] = field(default_factory=dict)
    lines: list[Line] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    application: str | None = None
    """What the makers call this machine, from which its load class follows."""
    other_cycles: tuple[Cycle, ...] = ()
    """The same motion under other loads. `cycle` is then the one that heats a motor most."""

    @property
    def cycles(self) -> tuple[Cycle, ...]:
        return () if self.cycle is None else (self.cycle, *self.other_cycles)

    def let(self, title: str, symbol: str, value: float, unit: str = "", formula: str | None = None) -> float:
        self.lines.append(Line(title, symbol, float(value), unit, formula))
        return value

    def substituted(self) -> list[str | None]:
        """Each line's formula, with the latest figure for each symbol in it."""
        known: dict[str, str] = {}
        texts = []
        raised = {symbol for line in self.lines for symbol in re.findall(f"({_SYMBOL})[²³⁴⁵]", line.formula or "")}
        for line in self.lines:
            filled = line.formula and re.sub(_SYMBOL, lambda found: known.get(found[0], found[0]), line.formula)
            texts.append(filled if filled != line.formula else None)
            known[line.symbol] = f"({line.text})" if line.value < 0 or line.symbol in raised else line.text
        return texts
