"""Quantities that only mechanisms have, and that no one kind of unit covers."""

import math

from ...base.errors import hinted, quoted
from ...base.notation import read_number, split_fraction, split_quantity
from ...base.quantities import read_quantity
from ...base.units import convert, normalise
from ...inputs.schema import Measure

_VISCOSITIES = {"": 1, "pas": 1, "mpas": 1e-3, "cp": 1e-3, "cps": 1e-3}


def _unit(found: object) -> str:
    parts = (split_fraction(found) or split_quantity(found)) if isinstance(found, str) else None
    return parts[1] if parts else ""


class Span(Measure):
    """A length in any unit, of which a bare number is in metres."""

    def read(self, found: object) -> float:
        if convert(1, _unit(found), "length"):
            return self.bounded(read_quantity(found, "length") / 1000, found)
        return super().read(found)


class Slope(Measure):
    """An angle, or in per cent the rise over the level distance."""

    def read(self, found: object) -> float:
        if _unit(found) == "%":
            return self.bounded(math.degrees(math.atan(read_quantity(found, "percent"))), found)
        return super().read(found)


class Viscosity(Measure):
    """In Pa·s, unless it says mPa·s or cP."""

    def read(self, found: object) -> float:
        unit = _unit(found)
        if normalise(unit) not in _VISCOSITIES:
            raise ValueError(hinted(f"{quoted(found)} is not a dynamic viscosity. ", "Allowed: Pa s, mPa s, cP"))
        number = (
            read_number(found, parts[0])
            if isinstance(found, str) and (parts := split_quantity(found))
            else read_quantity(found, "number")
        )
        return self.bounded(number * _VISCOSITIES[normalise(unit)], found)
