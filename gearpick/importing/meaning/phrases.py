"""What a long heading says, in however many lines and languages, by the known phrases that it holds."""

import re
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache

from ...base.units import KINDS, convert, kind_of, looks_like_a_unit
from ...inputs.tables.headings import heading_name
from ...inputs.tables.table import is_gap
from .vocabulary import (
    OF_A_MOTOR_IN_WORDS,
    UNUSED,
    Meaning,
    Section,
    kind_for,
    listed,
    speed_label,
    speed_within,
    vocabulary,
    words_of,
)

_WORD = re.compile(r"[\u3400-\u9fff]|[^\W_\u3400-\u9fff]+")
_IDEOGRAM = re.compile(r"[\u3400-\u9fff]")
_BRACKET = re.compile(r"[\[(]([^\[\]()]*)[\])]")
_POWER_OF_TEN = re.compile(r"(?<=10)(?=[²³⁴⁵⁶⁷])|(?<=10\^)(?=\d)")
_FOOTNOTE = re.compile(r"⁽[¹²³⁴-⁹]⁾|\((?:Note )?\d\)|(?<!\S)[a-h]\)")
_LONGEST = 12
_TOLD_IN_WORDS = ("torque", "power", "force")
_PLAIN = frozenset(["rated_torque", "input_speed", "speed"])


@cache
def _qualifiers() -> dict[str, dict[str, list[str]]]:
    found: dict[str, dict[str, list[str]]] = {}
    for group in vocabulary()["qualifiers"]:
        for word in group["words"]:
            found.setdefault(heading_name(word), {}).update(group["makes"])
    return found


def is_qualifier(text: str) -> bool:
    return heading_name(text) in _qualifiers() and not listed(text, "fillers") and not text.isdigit()


def _as_unit(text: str) -> str:
    """A column headed J·10⁴ and one headed 10⁻⁴ both hold ten-thousandths."""
    for one in (text := text.strip(), text.replace("_", "/"), text.replace("′", "'").replace("'", "arcmin")):
        if kind_of(one) == "inertia":
            return _POWER_OF_TEN.sub("⁻", one)
        if one and kind_of(one):
            return one
    return ""


def _without_units(part: str) -> tuple[str, list[str]]:
    units: list[str] = []

    def taken(found: re.Match[str]) -> str:
        if unit := _as_unit(found[1]) or (found[1] if looks_like_a_unit(found[1]) else ""):
            units.append(unit)
        return " " if unit else found[0]

    rest = _BRACKET.sub(taken, part).strip()
    bare, *remark = _BRACKET.sub(" ", rest).strip().partition("(")
    remark += _BRACKET.findall(rest)
    for start in [] if units else [0, *(gap.end() for gap in re.finditer(r"[\s_/,]+|(?=%)", bare))]:
        tail = bare[start:].strip()
        is_word = heading_name(tail) in ("in", "t", "h", "s", "d", "min") and "_" not in bare
        if not is_word and (unit := _as_unit(tail) or (tail if start and looks_like_a_unit(tail) else "")):
            if not (start and bare[start - 1] == "/" and (len(tail) == 1 or kind_of(bare[:start].strip("/ ")))):
                return " ".join([bare[:start], *remark]), [unit]
    return rest, units


def _phrases(words: list[str], alone: list[bool], section: Section) -> Iterator[tuple[str, frozenset[str] | None]]:
    """Each longest known phrase with what it stands for, and each other word with None."""
    known, start = words_of(section), 0
    while start < len(words):
        for end in range(min(len(words), start + _LONGEST), start, -1):
            whole = "".join(words[start:end])
            forms = [whole, *([re.sub("(?:en|s|e|n)$", "", whole)] if len(whole) > 5 else [])]
            key = next((one for one in forms if one in known), None)
            is_stray = len(whole) < 3 and whole.isascii() and whole.isalpha() and not all(alone[start:end])
            if key and not is_stray and not (whole in _qualifiers() and listed(whole, "fillers")):
                yield key, known[key]
                break
            if end == start + 1 or whole in _qualifiers():
                yield whole, None
                break
        start = end


def fits(name: str, unit: str, section: Section) -> bool:
    kind = name if section == "motors" and name in OF_A_MOTOR_IN_WORDS else kind_for(name, section)
    return (kind in KINDS and convert(1, unit, str(kind)) is not None) or (kind == "number" and unit in ("%", "pct"))


def unit_among(text: str, names: Iterable[str], section: Section) -> str:
    """The smallest unit of these figures that stands as a word in a text, as in `Input HP` or `Torque in lb-in`."""
    kinds = {kind for name in names if (kind := kind_for(name, section)) in _TOLD_IN_WORDS}
    words = (one.rstrip(".") for one in re.findall(r"(?<![^\s(\[])(?<!\d\s)[^\s\d,;:()\[\]]{2,}", text))
    sizes = {word: size for word in words for kind in kinds if (size := convert(1, word, str(kind)))}
    return min(sizes, key=sizes.__getitem__, default="")


@lru_cache(maxsize=8192)
def meaning_in(parts: Sequence[str], section: Section = "gearboxes") -> Meaning | None:
    """From the lines of one heading. `strangers` counts the words in it that are not known."""
    speed, units, words, alone = None, list[str](), list[str](), list[bool]()
    for part in (_FOOTNOTE.sub(" ", one[:200]) for one in parts if not is_gap(one)):
        if section == "gearboxes":
            part, own = ("", label) if (label := speed_label(part, bare=True)) else speed_within(part)
            speed = own or speed
        is_word = heading_name(part) in words_of(section) and "%" not in part and not _as_unit(part.strip("[]()"))
        part, own_units = (part, []) if is_word else _without_units(part)
        found = [key for word in _WORD.findall(part) if (key := heading_name(word))]
        units, words = units + own_units, words + found
        is_short = sum(not _IDEOGRAM.match(word) for word in found) <= 2
        alone += [
            is_short or (n in (0, len(found) - 1) and len(word) > 1) or "/" in part for n, word in enumerate(found)
        ]
    phrases = list(_phrases(words, alone, section))
    others = [key for key, names in phrases if names is None]
    strangers = sum(key not in _qualifiers() and not listed(key, "fillers") for key in others)
    votes: dict[bool, list[frozenset[str]]] = {True: [], False: []}
    for key, names in phrases:
        if names and speed and (names == {"input_speed"} or "input_speed" in names):
            names = names - {"input_speed"}
        if names and units and names != {UNUSED}:
            names = frozenset(one for one in names if any(fits(one, unit, section) for unit in units))
        if names:
            for makes in (_qualifiers()[word] for word in others if word in _qualifiers()):
                names = frozenset(new for name in names for new in makes.get(name, makes.get("*", [name])))
            names = frozenset(
                one for one in names if one == UNUSED or one in words_of(section).get(heading_name(one), ())
            )
            votes[listed(key, "vague")] += [names] if names else []
    cast = votes[False] or ([] if strangers else votes[True])
    if not cast:
        return Meaning(unit=units[0] if units else "", speed=speed, strangers=strangers) if units or speed else None
    names = frozenset([UNUSED]) if {UNUSED} in cast else frozenset.intersection(*cast) or frozenset().union(*cast)
    if not frozenset.intersection(*cast) and len(names) == 2 and names & _PLAIN:
        if len({kind_for(name, section) for name in names}) == 1:
            names -= _PLAIN  # "emergency stop output torque" is no rating
    unit = next((one for one in reversed(units) if any(fits(name, one, section) for name in names)), "")
    return Meaning(names, unit, speed, strangers + 1)
