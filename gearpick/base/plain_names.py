"""A dotted or underscored name in plain words, for a reader who never types it."""

import re

_SILENT = ("duty", "environment", "unit", "printed", "stated", "method", "drive", "gearbox", "build", "fit", "typical")
"""First parts that only say where a name is kept."""
_SPELT = {"atex": "ATEX", "kwh": "kWh", "rms": "RMS", "iib": "IIB", "require": "required"}


def says_whose(name: str) -> bool:
    """Whether its first part is needed to tell it from others, as that of `motor.speed` is."""
    return "." in name and name.partition(".")[0] not in _SILENT


def in_words(name: str) -> str:
    """`motor torque limit`, `hours per day`, `cycle 2 time`. The entries of a list count from 1."""
    parts = name.split(".")
    parts = parts if says_whose(name) or len(parts) == 1 else parts[1:]
    numbered = " ".join(str(int(part) + 1) if re.fullmatch(r"\d{1,6}", part) else part for part in parts)
    return " ".join(_SPELT.get(word, word) for word in numbered.replace("_", " ").split())
