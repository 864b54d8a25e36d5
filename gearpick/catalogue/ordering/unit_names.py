"""Finding the unit or the size that a user names."""

import re

from ...base.errors import hinted, quoted, suggestion
from ...base.quantities import plain
from ..built_in import Library
from ..model import code_key, size_key
from ..series import Series


def _prefixes(series: Series) -> list[str]:
    """The series' code, the word that its order codes begin with, and all that they have before the size."""
    templates = (series.heading.bare_designation, series.heading.designation)
    words = [found[0] for template in templates if (found := re.match(r"[A-Za-z]+", template or ""))]
    words += [template.partition("{")[0].replace(",", "") for template in templates if template and template[0] != "{"]
    return sorted({code_key(word) for word in (series.code, *series.other_names, *words)}, key=len, reverse=True)


def size_named(series: Series, words: str) -> str | None:
    sizes = [words[len(prefix) :].lstrip("-_") for prefix in _prefixes(series) if words.startswith(prefix)]
    sizes += [words] if words[:1].isalpha() else []
    return next((key for size in sizes if (key := size_key(size, series.code)) in series.sizes), None)


def _narrowed(series: Series, units: list[int], words: list[str]) -> list[int]:
    if len(words) > 2 and words[0].isdigit() and words[1].isalpha():  # an order code's stage count
        words = words[1:]
    wanted = next((float(found[1]) for word in words if (found := re.fullmatch(r"(\d+\.?\d*)(?::1|kw)?", word))), None)
    named = [series.units[unit] for unit in units]
    found_units = [
        index
        for index, unit in zip(units, named, strict=True)
        if wanted is not None and (unit.ratio == wanted or (unit.version or "").split()[:1] == [plain(wanted)])
    ]
    if not found_units:
        allowed = ", ".join(unit.version or plain(unit.ratio or 0) for unit in named)
        raise ValueError(hinted(f"{named[0].frame} has no ratio {quoted(' '.join(words))}. ", f"Allowed: {allowed}"))
    return found_units


def tidied(text: str) -> str:
    """In lower case, with a ratio as a bare number however it was introduced."""
    tidy = re.sub(
        r"(?<=\d)[\s,/_-]*(?:ir?|ratio)\s*[=:]?\s*(?=\d)|\s(?:ir?|ratio)\s*[=:]\s*", " ", text[:200].casefold()
    )
    tidy = re.sub(r"(?<=\d),(?=\d)", ".", tidy).replace(",", " ")
    return re.sub(r"(?<=\d )1[:/](?=[\d.]+\s*$)", "", tidy)


def find_units(known: Library, text: str) -> tuple[Series, list[int]]:
    """The units of `CL 030 30`, `cl030 i=30`, `MTA22` or an order code. Raises ValueError."""
    tidy = tidied(text)
    if (only := known.get(code_key(text))) and only.is_direct:
        return only, [0]
    for words in (tidy.split(), re.sub(r"[-/_]", " ", tidy).split()):
        for count in range(1, len(words) + 1):
            for series in known.values():
                if (size := size_named(series, "".join(words[:count]))) is not None:
                    units = series.sizes[size]
                    return series, _narrowed(series, units, words[count:]) if words[count:] else units
    letters = code_key(re.split(r"[\s\d]", text.strip())[0])
    begun = [series for series in known.values() if code_key(text).startswith(code_key(series.code)) and series.units]
    begun = [series for series in known.values() if letters in map(code_key, series.other_names)] or begun
    if begun:
        series = max(begun, key=lambda one: len(one.code))
        sizes = [series.units[units[0]].size for units in series.sizes.values()]
        raise ValueError(
            hinted(f"{quoted(text)} names no size of {series.code}. ", f"Allowed: {', '.join(sizes[:40])}")
        )
    code = re.split(r"[\s\d]", text.strip())[0]
    hint = suggestion(code, [series.code for series in known.values()])
    raise ValueError(hinted(f"{quoted(text)} is not a unit such as 'CL 030 30': its series is not known; ", hint))
