"""Numbers and quantities: reading them as people type them, and writing them for people."""

import math
import re
from dataclasses import dataclass
from numbers import Real

from .errors import hinted, quoted
from .notation import read_number, split_fraction, split_quantity, unambiguous
from .sentences import Part, Reader, Sentence
from .unit_systems import for_people, shown, shown_unit
from .units import KINDS, convert, kind_of

LARGEST = 1e12
SMALLEST = 1e-12

# Any ambiguous figure gets a warning. These are refused outright, since the point almost surely marks thousands: nobody
# gives a force, speed, torque or life to three decimals ending in zero. Motors' rated speeds also end in five.
_POINT_FOR_THOUSANDS = {
    "force": re.compile(r"[1-9]\d?\.\d\d0"),
    "speed": re.compile(r"[1-9]\.\d\d0|(?:1\.[347]|2\.[789])\d5"),
    "torque": re.compile(r"[1-9]\.\d\d0"),
    "money": re.compile(r"[1-9]\d{0,2}\.\d{3}"),
    "hours": re.compile(r"[1-9]\d{0,2}\.\d00"),
}


def in_unit(number: float, unit: str, kind: str, found: object) -> float:
    """A number that came with `unit` (or none), in the kind's own unit."""
    wanted = KINDS[kind]
    if not unit and wanted.needs_unit:
        raise ValueError(hinted(f"{quoted(found)} needs its unit. ", f"Allowed: {wanted.allowed}"))
    value = convert(number, unit, kind) if unit else number
    if value is None:
        other = kind_of(unit)
        what = f"is {KINDS[other].noun}" if other else "has a unit that is not known"
        raise ValueError(hinted(f"{quoted(found)} {what}; expected {wanted.noun}. ", f"Allowed: {wanted.allowed}"))
    if not (value == 0 or SMALLEST <= abs(value) <= LARGEST):
        raise ValueError(f"{quoted(found)} is out of range; expected a finite number from 1e-12 to 1e12 in size")
    return float(value)


def read_quantity(found: object, kind: str) -> float:
    """A value of a YAML file or of the command line, in the kind's own unit. Raises ValueError."""
    if isinstance(found, Real) and not isinstance(found, bool):
        too_large = isinstance(found, int) and found.bit_length() > 1000
        return in_unit(math.inf if too_large else float(found), "", kind, "inf" if too_large else found)
    if kind == "percent" and isinstance(found, str):
        found = re.sub(r"^\s*(?:±|\+/?-)", "", found)
    if isinstance(found, str) and not found.isdigit() and (fraction := split_fraction(found)):
        return in_unit(*fraction, kind, found)
    parts = split_quantity(found) if isinstance(found, str) else None
    if parts is None:
        what = "is empty" if found == "" else f"{quoted(found)} is not a number"
        raise ValueError(hinted(f"{what}; expected {KINDS[kind].noun}. ", f"Allowed: {KINDS[kind].allowed}"))
    digits, unit = parts
    is_suspect = bool(
        kind in _POINT_FOR_THOUSANDS
        and _POINT_FOR_THOUSANDS[kind].fullmatch(digits)
        and (not unit or (convert(1, unit, kind) or 0) <= 1)
    )
    assert isinstance(found, str)
    return in_unit(read_number(found, digits, is_suspect), unit, kind, found)


def read_flag(found: object) -> bool:
    word = str(found).strip().casefold()
    if word in ("true", "yes", "on", "y", "1", "ja", "wahr", "si", "sì", "vero"):
        return True
    if word in ("false", "no", "off", "n", "0", "nein", "falsch", "falso"):
        return False
    raise ValueError(f"{quoted(found)} is neither true nor false")


def plain(number: float) -> str:
    """A number as it would be typed: 30, 7.5, 63.22."""
    return f"{number:.12g}"


def with_unit(number: float, kind: str) -> str:
    """A quantity as a file holds it, whatever that file's units."""
    return f"{unambiguous(plain(number))} {KINDS[kind].unit}".strip()


def rounded(number: float, digits: int = 3) -> str:
    """A number to `digits` significant figures, or to a whole one where that is finer."""
    if math.isnan(number):
        return "?"
    if number == 0:
        return "0"
    if not 1e-4 <= abs(number) < 1e9:
        return f"{number:.{digits}g}"
    text = f"{number:.{max(0, digits - 1 - math.floor(math.log10(abs(number))))}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


def show(number: float, kind: str, digits: int = 3, unit: bool = True) -> str:
    """A quantity for people. One that is short as it stands, such as a ratio of 63.22, keeps its figures."""
    if kind == "percent":
        number *= 100
    number, name = shown(number, KINDS[kind].unit), shown_unit(KINDS[kind].unit)
    exact = f"{number:.10g}"
    text = exact if len(exact.replace(".", "").lstrip("-0")) <= 4 and "n" not in exact else rounded(number, digits)
    if not unit or not name or text == "?":
        return text
    return f"{text}{'' if kind == 'rate' else ' '}{name}"


def show_least(number: float, kind: str) -> str:
    """A minimum is rounded up, so that what just meets the printed figure meets the real one."""
    if not (size := shown(number, KINDS[kind].unit)) > 0:
        return show(number, kind)
    step = min(1.0, 10.0 ** (math.floor(math.log10(size)) - 2))
    return show(number * math.ceil(size / step - 1e-9) * step / size, kind)


@dataclass(frozen=True)
class _Measured(Part):
    number: float
    kind: str
    digits: int

    def wording(self, reader: Reader) -> str:
        return show(self.number, self.kind, self.digits)


def measured(number: float, kind: str, digits: int = 3) -> Sentence:
    """As `show`, for a sentence that is kept and may have another reader."""
    with for_people("metric"):
        return Sentence(_Measured(show(number, kind, digits), number, kind, digits))


def label(number: float, kind: str) -> str:
    """A quantity that is part of a name, and so the same in whatever units an answer is shown."""
    with for_people("metric"):
        return show(number, kind)


def typed(number: float, kind: str) -> float | str:
    """The value that reads back as `number`: itself, or text for the kinds that need their unit."""
    if kind == "percent":
        return f"{unambiguous(plain(number * 100))} %"
    return f"{unambiguous(plain(number))} kg m2" if kind == "inertia" else number


def is_round(number: float, unit: str) -> bool:
    """In the unit shown."""
    return math.isclose(float(f"{shown(number, unit):.5g}"), shown(number, unit), rel_tol=1e-11, abs_tol=1e-11)


def as_typed(number: float, unit: str) -> str:
    """A quantity with its unit, in full: in the unit shown if it is round in that, and else as it is."""
    figure, unit = (float(f"{shown(number, unit):.5g}"), shown_unit(unit)) if is_round(number, unit) else (number, unit)
    return f"{plain(figure)}{'' if unit in ('', '/h') else ' '}{unit}"
