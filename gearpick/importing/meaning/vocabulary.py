"""What one heading of a maker's table says: a figure, its unit, and perhaps the input speed that it is for."""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from ...base.packaged import data_beside
from ...base.units import kind_of
from ...catalogue.figures import built_in_figures, figures
from ...catalogue.parts.model import PartForm
from ...inputs.tables.headings import heading_name, heading_readings
from ...scenario.facts import scenario_terms

UNUSED = "-"
OF_A_MOTOR_IN_WORDS = ("name", "frame", "voltage", "frequency", "efficiency_class")
Section = str | PartForm
"""Whose headings are meant: those of gearboxes, motors or prices, or of a kind of part."""
_LOWERED = str.maketrans("₀₁₂₃₄₅₆₇₈₉ₑₐ", "0123456789ea")
_RPM = r"(?:\[?(?:rpm|min\^?\s*[-−⁻]?\s*[1¹]|1/min|u/min|giri/min|r/min|tr/min|d/d|об/мин)\]?)"
_NUMBER = r"(\d{1,2}[.,' ]\d{3}|[1-9]\d{2,4})"
_SPEED_ALONE = re.compile(
    rf"(?:(?:at|bei|a|@)\s*)?(?:(n[ _]?[1e]|input speed|antriebsdrehzahl)\s*{_RPM}?\s*[=:]?\s*)?"
    rf"(\d{{1,2}}[.,' ]\d{{3}}|[1-9]\d{{0,4}})\s*({_RPM})?"
)
_SPEED_WITHIN = re.compile(
    rf"(?:[\s_,]*[(\[]|[\s_,@]+)(?:(?:at|bei|a|@)[\s_]*)?(?:n1[\s_]*[=:]?[\s_]*)?{_NUMBER}(?!\d)(?:[\s_]*{_RPM})?[)\]]?"
)
_SPEED_IN_TITLE = re.compile(
    rf"(?:\bn[ _]?[^\W2a]?|input speed|antriebsdrehzahl)\s*[=:]\s*{_NUMBER}(?!\d)(?:\s*{_RPM})?", re.I
)
_SPEED_WITH_UNIT = re.compile(rf"(?<![\d.,]){_NUMBER}[\s_]*{_RPM}", re.I)


@dataclass(frozen=True)
class Meaning:
    """`names` are what the heading could stand for: none for a bare unit or speed, several if it is ambiguous."""

    names: frozenset[str] = frozenset()
    unit: str = ""
    speed: float | None = None
    strangers: int = 0


def vocabulary() -> dict[str, Any]:
    return data_beside(__file__, "headings.yaml")


def _headings(section: Section) -> dict[str, list[str]]:
    if isinstance(section, str):
        return dict(vocabulary()[section])
    own = {name: [one.title, *one.headings] for name, one in section.figures.items()}
    return {**vocabulary()["parts"], "price": vocabulary()["prices"]["price"], **own}


@lru_cache(maxsize=64)
def words_of(section: Section = "gearboxes") -> dict[str, frozenset[str]]:
    known, own = _headings(section), built_in_figures() if section == "gearboxes" else ()
    words = {heading_name(name): frozenset([name]) for name in (*known, *own) if name != UNUSED}
    words |= {heading_name(word): frozenset([name]) for name, own in known.items() for word in own}
    words |= {} if isinstance(section, str) else {heading_name(name): frozenset([name]) for name in section.figures}
    questions = vocabulary()["questions"] if section == "gearboxes" else ()
    return words | {heading_name(word): frozenset(one["could_be"]) for one in questions for word in one["headings"]}


def targets(section: Section = "gearboxes") -> list[str]:
    """What a column can be mapped to."""
    return list(dict.fromkeys([*_headings(section), *(figures() if section == "gearboxes" else ())]))


def kind_for(name: str, section: Section = "gearboxes") -> str | None:
    """The kind of quantity in a column, if it holds one."""
    if not isinstance(section, str):
        return section.figures[name].kind if name in section.figures and not section.figures[name].choices else None
    if section == "prices":
        return None
    if section == "gearboxes":
        lengths = dict.fromkeys(("bore", "pilot", "bolt_circle", "max_shaft_length"), "length")
        return figures()[name].kind if name in figures() else (lengths | {"input_speed": "speed"}).get(name)
    name = (
        name.removesuffix("_at_max_speed")
        .removeprefix("corner_")
        .replace("standstill", "rated")
        .replace("pole_pairs", "poles")
    )
    term = scenario_terms().get(f"motor.{name}")
    return None if name in (*OF_A_MOTOR_IN_WORDS, UNUSED) else term.kind if term and name != "efficiency" else "number"


@lru_cache(maxsize=4096)
def _named(name: str) -> frozenset[str]:
    """What a name stands for, if it is a known word or several that agree."""
    if name in words_of() or len(name) > 80:
        return words_of().get(name, frozenset())
    for cut in range(len(name) - 1, 0, -1):
        # One letter joined to another, as in "ii" or "nn", is no heading.
        if len(name) > 3 and name[:cut] in words_of() and (agreed := words_of()[name[:cut]] & _named(name[cut:])):
            return agreed
    return frozenset()


def _speed(digits: str) -> float:
    return float(re.sub(r"\D", "", digits))


def _tidy(text: str) -> str:
    return unicodedata.normalize("NFKC", text[:200]).casefold().strip()


def speed_label(text: str, bare: bool = False) -> float | None:
    """The speed of a cell such as `n1 = 1400 min-1`; with `bare`, also of `1400`."""
    found = _SPEED_ALONE.fullmatch(_tidy(text))
    return _speed(found[2]) if found and ((bare and len(found[2]) > 2) or found[1] or found[3]) else None


def mentions_speed(text: str) -> bool:
    return bool(speeds_in_title(text) or re.search(rf"\d\s*{_RPM}", _tidy(text)))


def split_speed(text: str) -> tuple[str, float | None]:
    """A heading without the input speed that it names, and that speed."""
    tidy = _tidy(text)
    within = _SPEED_WITHIN.search(tidy)
    return (tidy[: within.start()] + tidy[within.end() :], _speed(within[1])) if within else (text, None)


@cache
def _list(kind: str) -> frozenset[str]:
    return frozenset(map(heading_name, vocabulary()[kind]))


def listed(text: str, kind: str) -> bool:
    """Whether a text is one of the `fillers`, or of another plain list."""
    return heading_name(text) in _list(kind)


@cache
def _spellings() -> re.Pattern[str]:
    words = sorted(vocabulary()["spellings"], key=len, reverse=True)
    return re.compile(rf"(?<!\w)(?:{'|'.join(map(re.escape, words))})(?!\w)")


def respelt(text: str) -> str:
    return _spellings().sub(lambda found: vocabulary()["spellings"][found[0]], text)


def speed_within(text: str) -> tuple[str, float | None]:
    """A long text without the input speed that it names as `n1 = 1400` or `1400 rpm`, and that speed."""
    plain = text.translate(_LOWERED)
    found = _SPEED_IN_TITLE.search(plain) or _SPEED_WITH_UNIT.search(plain)
    if found and re.search(r"n[ _]?[2a]\s*=\s*$", plain[: found.start()]):
        found = None
    return (f"{text[: found.start()]} {text[found.end() :]}", _speed(found[1])) if found else (text, None)


def speeds_in_title(text: str) -> set[float]:
    return set(map(_speed, _SPEED_IN_TITLE.findall(_tidy(text))))


def _name_and_unit(text: str, joined: bool) -> Meaning | None:
    readings = list(heading_readings(text))
    if symbol := re.fullmatch(r"(.+?)\((\w{1,6})\)(.*)", text, re.DOTALL):  # Rated torque (T2N) [Nm]
        readings = [*(heading_readings(" ".join(symbol.groups())) if not kind_of(symbol[2]) else ()), *readings]
    readings.sort(key=lambda reading: reading[0] not in words_of())  # Mn2_Nm is Mn2 in Nm, not two words joined
    return next(
        (Meaning(names, unit) for name, unit in readings if (names := _named(name)) and (joined or name in words_of())),
        None,
    )


@lru_cache(maxsize=4096)
def meaning_of(text: str, joined: bool = True) -> Meaning | None:
    """None if the text is not understood."""
    if not text or len(text) > 200 or (text[0].isdigit() and not speed_label(text, bare=True) and not kind_of(text)):
        return None
    if speed := speed_label(text, bare=True):
        return Meaning(speed=speed)
    words, speed = split_speed(text)
    if speed and (rest := _name_and_unit(words, joined)):
        return Meaning(rest.names, rest.unit, speed)
    if named := _name_and_unit(text, joined):
        return named
    return Meaning(unit=unit) if kind_of(unit := text.strip("[]() ")) else None


def is_usual_speed(speed: float) -> bool:
    return f"{speed:g}" in vocabulary()["usual_speeds"]
