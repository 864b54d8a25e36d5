"""The units that gearpick reads, by kind of quantity. Each kind's first unit is the one it computes in."""

import math
import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from .packaged import data_beside

GRAVITY = 9.80665
RPM_NM_PER_KW = 9550
"""Torque × speed / power, rounded as the makers round it."""
POUND = 0.45359237
LBF = POUND * GRAVITY
INCH, FOOT = 0.0254, 0.3048

Dimension = tuple[float, float, float, float, float]
"""Powers of mass, length, time, temperature and angle."""
NUMBER: Dimension = (0, 0, 0, 0, 0)


@dataclass(frozen=True)
class Kind:
    """A kind of quantity. `spellings` maps normalised units to their size in `unit`."""

    noun: str
    unit: str
    dimension: Dimension
    spellings: dict[str, float]
    allowed: str
    needs_unit: bool = False


def _sizes(sizes: dict[str, float]) -> dict[str, float]:
    return {spelling: size for spellings, size in sizes.items() for spelling in spellings.split()}


_SECONDS = _sizes(
    {
        "s sec secs second seconds": 1,
        "ms msec": 1e-3,
        "us μs": 1e-6,
        "ns": 1e-9,
        "min mins minute minutes": 60,
        "h hr hrs hour hours std": 3600,
    }
)
_DEGREES = _sizes(
    {"deg degree degrees °": 1, "arcmin ' ′ ’": 1 / 60, "arcsec": 1 / 3600, "rad": 180 / math.pi, "rev turn turns": 360}
)

KINDS: dict[str, Kind] = {
    "torque": Kind(
        "a torque",
        "Nm",
        (1, 2, -2, 0, 0),
        _sizes(
            {
                "nm": 1,
                "danm": 10,
                "knm": 1000,
                "ncm cnm": 0.01,
                "nmm mnm": 0.001,
                "gfcm": GRAVITY / 1e5,
                "kgfm kgm kpm": GRAVITY,
                "kgfcm kgcm": GRAVITY / 100,
                "lbfin lbin inlb inlbf inlbs lbsin": LBF * INCH,
                "lbfft lbft ftlb ftlbf ftlbs lbsft": LBF * FOOT,
                "ozin ozfin inoz inozf": LBF * INCH / 16,
            }
        ),
        "Nm, daNm, kNm, Ncm, mNm, kgf·m, lbf·in, lb-ft, oz-in",
    ),
    "speed": Kind(
        "a speed of rotation",
        "rpm",
        (0, 0, -1, 0, 0),
        _sizes(
            {
                "rpm 1/min /min min1 r/min rev/min u/min upm giri/min tr/min": 1,
                "rps rev/s 1/s s1": 60,
                "rad/s": 30 / math.pi,
                "deg/s °/s": 1 / 6,
            }
        ),
        "rpm, 1/min, min-1, rad/s, deg/s",
    ),
    "travel_speed": Kind(
        "a speed of travel",
        "mm/s",
        (0, 1, -1, 0, 0),
        _sizes(
            {
                "mm/s": 1,
                "cm/s": 10,
                "m/s": 1000,
                "m/min": 1000 / 60,
                "mm/min": 1 / 60,
                "km/h": 1000 / 3.6,
                "in/s ips": 25.4,
                "in/min ipm": 25.4 / 60,
                "ft/s": 304.8,
                "ft/min fpm": 304.8 / 60,
                "mph": 447.04,
            }
        ),
        "mm/s, m/s, m/min, in/s, ft/min",
    ),
    "power": Kind(
        "a power",
        "kW",
        (1, 2, -3, 0, 0),
        _sizes({"kw kilowatt": 1, "w watt watts": 1e-3, "hp": 0.74569987, "ps cv": 0.73549875}),
        "kW, W, hp",
    ),
    "force": Kind(
        "a force",
        "N",
        (1, 1, -2, 0, 0),
        _sizes({"n": 1, "dan": 10, "kn": 1000, "kgf kp": GRAVITY, "lbf lb lbs": LBF, "ozf oz": LBF / 16}),
        "N, daN, kN, kgf, lbf",
    ),
    "length": Kind(
        "a length",
        "mm",
        (0, 1, 0, 0, 0),
        _sizes({"mm": 1, "cm": 10, "m": 1000, 'in inch inches "': 25.4, "ft": 304.8}),
        "mm, cm, m, in, ft",
    ),
    "height": Kind("a height", "m", (0, 1, 0, 0, 0), _sizes({"m": 1, "km": 1000, "ft feet": FOOT}), "m, km, ft"),
    "time": Kind("a time", "s", (0, 0, 1, 0, 0), _SECONDS, "s, ms, min, h"),
    "hours": Kind(
        "a time",
        "h",
        (0, 0, 1, 0, 0),
        {name: size / 3600 for name, size in _SECONDS.items()} | _sizes({"h/d h/day hr/day hrs/day hours/day": 1}),
        "h, min",
    ),
    "minutes": Kind("a time", "min", (0, 0, 1, 0, 0), {name: size / 60 for name, size in _SECONDS.items()}, "min"),
    "days": Kind(
        "a time",
        "d",
        (0, 0, 1, 0, 0),
        _sizes({"d day days tag tage giorni": 1, "wk week weeks wochen settimane": 7}),
        "days, weeks",
    ),
    "rate": Kind("a number an hour", "/h", (0, 0, -1, 0, 0), _sizes({"/h 1/h": 1}), "a plain number"),
    "frequency": Kind("a frequency", "Hz", (0, 0, -1, 0, 0), _sizes({"hz": 1}), "Hz"),
    "voltage": Kind("a voltage", "V", (1, 2, -3, 0, 0), _sizes({"v vac vdc volt volts": 1}), "V"),
    "current": Kind("a current", "A", NUMBER, _sizes({"a amp amps": 1}), "A"),
    "resistance": Kind("a resistance", "Ω", (1, 2, -3, 0, 0), _sizes({"ω ohm ohms": 1, "kω kohm": 1000}), "Ω, ohm"),
    "temperature": Kind("a temperature", "°C", (0, 0, 0, 1, 0), _sizes({"°c c degc": 1, "°f f degf": 5 / 9}), "°C, °F"),
    "backlash": Kind(
        "an angle", "arcmin", (0, 0, 0, 0, 1), {name: size * 60 for name, size in _DEGREES.items()}, "arcmin, deg"
    ),
    "angle": Kind("an angle", "deg", (0, 0, 0, 0, 1), _DEGREES, "deg, rad, rev"),
    "mass": Kind(
        "a mass",
        "kg",
        (1, 0, 0, 0, 0),
        _sizes({"kg": 1, "g": 1e-3, "t": 1000, "lb lbs": POUND, "oz": POUND / 16}),
        "kg, g, t, lb, oz",
    ),
    "inertia": Kind(
        "an inertia",
        "kg·m²",
        (1, 2, 0, 0, 0),
        _sizes(
            {
                "kgm2": 1,
                "kgcm2": 1e-4,
                "kgmm2": 1e-6,
                "gcm2": 1e-7,
                "lbin2": POUND * INCH**2,
                "lbft2": POUND * FOOT**2,
                "ozin2": POUND * INCH**2 / 16,
                "lbins2 lbfins2 inlbs2": LBF * INCH,
                "ozins2 ozfins2 inozs2": LBF * INCH / 16,
                "lbfts2 lbffts2 ftlbs2 slugft2": LBF * FOOT,
                "nms2": 1,
                "kgfms2": GRAVITY,
                "kgfcms2": GRAVITY / 100,
            }
        ),
        "kg m2, kg cm2, ×10⁻⁴ kg·m², lb in2, lb ft2, lb-in-s², kgf·m² GD², lb-ft² WK²",
        needs_unit=True,
    ),
    "density": Kind(
        "a density",
        "kg/m³",
        (1, -3, 0, 0, 0),
        _sizes({"kg/m3": 1, "g/cm3 kg/dm3": 1000, "t/m3": 1000, "lb/in3": POUND / INCH**3, "lb/ft3": POUND / FOOT**3}),
        "kg/m3, g/cm3, lb/in3, lb/ft3",
    ),
    "energy": Kind("an energy", "kJ", (1, 2, -2, 0, 0), _sizes({"kj": 1, "j": 1e-3}), "kJ, J"),
    "acceleration": Kind(
        "an acceleration",
        "m/s²",
        (0, 1, -2, 0, 0),
        _sizes({"m/s2": 1, "mm/s2": 1e-3, "in/s2": INCH, "ft/s2": FOOT}),
        "m/s2, mm/s2, ft/s2, in/s2",
    ),
    "mass_flow": Kind(
        "a flow of mass",
        "t/h",
        (1, 0, -1, 0, 0),
        _sizes({"t/h mtph": 1, "kg/h": 1e-3, "kg/s": 3.6, "lb/h": POUND / 1000, "stph": 2 * POUND}),
        "t/h, kg/h, kg/s, lb/h, stph (short tons an hour)",
    ),
    "line_mass": Kind(
        "a mass by length", "kg/m", (1, -1, 0, 0, 0), _sizes({"kg/m": 1, "lb/ft": POUND / FOOT}), "kg/m, lb/ft"
    ),
    "volume": Kind(
        "a volume", "ml", (0, 3, 0, 0, 0), _sizes({"ml cm3 cc": 1, "l dm3": 1000, "floz": 29.5735}), "ml, l, fl oz"
    ),
    "stiffness": Kind(
        "a stiffness",
        "Nm/arcmin",
        (1, 2, -2, 0, -1),
        _sizes(
            {
                "nm/arcmin": 1,
                "lbin/arcmin lbfin/arcmin inlb/arcmin": LBF * INCH,
                "nm/rad": math.pi / 10800,
                "knm/rad": math.pi / 10.8,
                "nm/deg": 1 / 60,
            }
        ),
        "Nm/arcmin, Nm/rad, lb-in/arcmin",
    ),
    "angular_acceleration": Kind(
        "an angular acceleration",
        "rad/s²",
        (0, 0, -2, 0, 0),
        _sizes({"rad/s2": 1, "deg/s2 °/s2": math.pi / 180, "rpm/s": math.pi / 30}),
        "rad/s2, deg/s2, rpm/s",
    ),
    "percent": Kind("a percentage", "%", NUMBER, _sizes({"% pct percent": 0.01}), "%", needs_unit=True),
    "number": Kind("a number", "", NUMBER, _sizes({"% pct percent": 0.01}), "a plain number"),
    "money": Kind(
        "an amount of money", "", NUMBER, _sizes({"€ $ £ eur usd gbp chf": 1}), "a number, in the price list's currency"
    ),
}


_IMPERIAL = re.compile(r".*(?:lb|oz|ft|slug|wk2|wr2).*|hp|in|inch(?:es)?|in/.*|ip[sm]|fpm|mph|stph|°f|degf|\"")
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺−–", "0123456789-+--")
_SCALE = re.compile(r"[×x*·]?\s*(?:10\s*(?:\^\s*\(?([-+]?\d{1,2})\)?|(-\d{1,2}))|1e([-+]?\d{1,2}))(?!\d)")
_OF_A_FLYWHEEL = {
    "": 1 / 4,
    "kgm2": 1 / 4,
    "kgfm2": 1 / 4,
    "kgcm2": 1e-4 / 4,
    "kgfcm2": 1e-4 / 4,
    "nm2": 1 / (4 * GRAVITY),
}
"""GD² is a weight times the square of a diameter, and so four times the inertia."""


@cache
def _other_spellings() -> dict[str, str]:
    written = data_beside(__file__, "spellings.yaml")
    return {other: usual for usual, others in written.items() for other in others}


_LOOK_ALIKES = str.maketrans("º˚ą˛ł", "°°¹²³")
"""The last three are what Windows-1250 makes of a Western file's powers."""


@lru_cache(maxsize=1024)
def normalise(unit: str) -> str:
    """One spelling for N·m, N m, N-m and NM, for m/sec and m/s, and for Н·м."""
    text = unicodedata.normalize("NFKC", unit.translate(_LOOK_ALIKES))
    if re.match(r"\s*M[Nn]\W?[Mm]\s*$", text):
        return "meganm"  # never to be taken for mNm
    text = re.sub(r"[\s·⋅•∙・*×.^_−–-]", "", re.sub(r"\s+per\s+", "/", text.casefold()))
    text = re.sub(r"(?<=/)sec(?:onds?|s)?|sec(?=2$)", "s", re.sub(r"(?<=/)minute$", "min", text))
    text = re.sub(r"(?<=/)(?:hr|hour)$", "h", text)
    return text if text in _usual_spellings() else _other_spellings().get(text, text)


@cache
def _usual_spellings() -> frozenset[str]:
    return frozenset(spelling for kind in KINDS.values() for spelling in (*kind.spellings, ""))


@lru_cache(maxsize=4096)
def _size(unit: str, kind: str) -> float | None:
    spellings = KINDS[kind].spellings
    if (size := spellings.get(normalise(unit))) is not None:
        return size
    text = re.sub(r"(?<=10)([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)", r"^\1", unit[:60]).translate(_SUPERSCRIPTS)
    if (scale := _SCALE.search(text)) and kind != "temperature":
        rest = spellings.get(normalise((text[: scale.start()] + text[scale.end() :]).strip("() ")))
        return rest and rest * 10.0 ** int(scale[1] or scale[2] or scale[3])
    marked = re.fullmatch(r"(.*)(gd2|w[kr]2)(.*)", re.sub(r"[()]", "", normalise(unit))) if kind == "inertia" else None
    if marked and marked[2] == "gd2":
        return _OF_A_FLYWHEEL.get(marked[1] + marked[3])
    return spellings.get(marked[1] + marked[3] or "lbft2") if marked else None


def convert(number: float, unit: str, kind: str) -> float | None:
    """A number in `unit`, as one in the kind's own unit; None if the kind has no such unit."""
    size = _size(unit, kind)
    if size is None:
        return None
    if size == 1:
        return number
    if kind == "temperature":
        number -= 32
    return float(f"{number * size:.14g}")  # so that 86 °F is 30 °C exactly, and reads the 30 °C row


@lru_cache(maxsize=4096)
def kind_of(unit: str) -> str | None:
    """The first kind that has this unit."""
    return next((name for name, kind in KINDS.items() if unit == kind.unit or _size(unit, name) is not None), None)


def looks_like_a_unit(text: str) -> bool:
    """A known unit, or one with a prefix that is not: such a text must never be passed over as part of a name."""
    return bool(kind_of(text) or re.fullmatch(r"[^\W\d_]{1,2}(?:N\W?m|N|W)|[^\W\d_]{1,2}f\W?(?:[cm]?m|in|ft)", text))


def is_imperial_unit(unit: str) -> bool:
    return bool(unit and kind_of(unit) and _IMPERIAL.fullmatch(normalise(unit)))


def torque_of(power: Any, speed: Any, times: float = 1) -> Any:
    """A motor's rated torque in Nm, from kW and rpm; or so many `times` that."""
    return times * RPM_NM_PER_KW * power / speed
