"""What a heading says: a name in one spelling, and perhaps a unit."""

import re
import unicodedata
from collections.abc import Iterator

from ...base.units import kind_of, looks_like_a_unit

_HEADING_FOOTNOTE = re.compile(r"(?<=[\d\])])(?<![×x ]10)⁽?[¹²³⁴⁵]+[⁾)]?|(?<![^\W\d_])\([1-9*]\)")


def heading_name(text: str) -> str:
    """One spelling for a heading: `Mn₂`, `Mn 2` and `MN2` are all `mn2`."""
    text = unicodedata.normalize("NFKD", text.casefold()).replace("ı", "i")
    return re.sub(r"[\W_]", "", "".join(sign for sign in text if not unicodedata.combining(sign)))


def heading_readings(heading: str) -> Iterator[tuple[str, str]]:
    """Each way to read a heading as a name and a unit, the likeliest first. GD² and WK² are kinds of inertia."""
    for name, unit in _readings(heading):
        flywheel = re.fullmatch("(.*?)(?:inertia)?(gd24|gd2|w[kr]2)", name)
        if flywheel and flywheel[2] != "gd24":  # GD²/4 is the inertia itself
            unit = f"{unit} {flywheel[2].upper()}".strip()
        yield f"{flywheel[1]}inertia" if flywheel else name, unit


def _readings(heading: str) -> Iterator[tuple[str, str]]:
    heading = _HEADING_FOOTNOTE.sub("", heading[:200]).strip().rstrip("*†‡:").strip()
    if bracket := re.fullmatch(
        r"(.*?)[\[({]\s*(?:in\s+(?!lbf?s?\s*[\])}]|oz))?([^\])}]*)[\])}](.*)", heading, re.DOTALL
    ):
        unit = bracket[2].strip()
        yield heading_name(bracket[1] + bracket[3]), "" if re.fullmatch(r"[-–\d*]*", unit) else unit
        return
    if heading.endswith("%") or heading.startswith("%"):
        yield heading_name(heading), "%"
        return
    yield heading_name(heading), ""
    for gap in re.finditer(r"\s+in\s+|[\s_/,]+", heading):
        unit = heading[gap.end() :]
        if unit and (looks_like_a_unit(unit) or kind_of(unit := unit.replace("_", "/"))):
            yield heading_name(heading[: gap.start()]), unit


def find_column(heading: str, names: dict[str, str]) -> tuple[str, str] | None:
    """What a heading stands for among `names`, which are keyed by `heading_name`, and its unit."""
    if heading.startswith("#") and heading_name(heading):  # the user's mark for a column to pass over
        return None
    return next(((names[name], unit) for name, unit in heading_readings(heading) if name in names), None)
