"""An ATEX marking, such as II 2G T4, as the figures that rules read."""

import re
from typing import Any

from ..base.errors import hinted
from ..base.packaged import data_beside

TERMS = {
    "atex.category": ("number", "The equipment category that require.atex names; 0 for mines"),
    "atex.gas": ("flag", "It is for gas"),
    "atex.dust": ("flag", "It is for dust"),
    "atex.temperature": ("temperature", "The highest surface temperature that it allows, if it says"),
    "atex.gas_group": ("text", "IIA, IIB or IIC, if it says"),
}
_PART = re.compile(
    r"(?P<zones>ZONES? ?\d+(?: ?[/,+] ?\d+)?)|(?P<category>[123]) ?(?P<where>G/?D|G|D)\b|(?P<mine>M[12])\b"
    r"|(?P<degrees>T? ?\d{2,3}) ?°?C?|(?P<class>T[1-6])\b|(?P<group>II[ABC])\b|\b(?P<level>[GD][ABC])\b"
    r"|III[ABC]\b|II?(?![A-Z])|EX ?[HCBK]?\b|ATEX|CAT(?:EGORY)?\.?|[HCKX]\b|[\s,;/-]"
)
_ONLY_A_ZONE = re.compile(r"(?:0|2[012]|[12] ?[/,+] ?2[012])(?![\w.]| ?°)")
"""A lone 1 or 2 is none: it could as well be a category, and category 2 asks more than zone 2."""


def read_atex(text: str) -> dict[str, Any]:
    """Raises ValueError."""
    figures = data_beside(__file__, "figures.yaml")["atex"]
    found: dict[str, list[Any]] = {name: [] for name in TERMS}
    rest = text.upper().strip()
    if rest in ("1", "2"):
        raise ValueError(hinted(f"{rest} could be a zone or a category: ", f"write zone {rest}, or II {rest}G"))
    if _ONLY_A_ZONE.match(rest):
        rest = f"ZONE {rest}"
    while rest and (part := _PART.match(rest)):
        rest, places = rest[part.end() :], list[str]()
        places += [figures["zones"].get(zone, "?") for zone in re.findall(r"\d+", part["zones"] or "")]
        places += [part["category"] + part["where"]] if part["category"] else ["0G"] if part["mine"] else []
        places += [f"{'ABC'.index(part['level'][1]) + 1}{part['level'][0]}"] if part["level"] else []
        for place in places:
            found["atex.category"].append(int(place[0]) if place != "?" else None)
            found["atex.gas"].append("G" in place)
            found["atex.dust"].append("D" in place)
        degrees = part["degrees"] or figures["temperature_classes"].get(part["class"])
        found["atex.temperature"] += [float(degrees.strip("T "))] if degrees else []
        found["atex.gas_group"] += [part["group"]] if part["group"] else []
    if rest or not found["atex.category"] or None in found["atex.category"]:
        raise ValueError("this is no ATEX marking. Allowed: such as II 2G T4, II 3D 135 °C, II 2G IIB T3 or zone 21")
    harshest = {"atex.category": min, "atex.temperature": min}
    return {name: harshest.get(name, max)(own) for name, own in found.items() if own}
