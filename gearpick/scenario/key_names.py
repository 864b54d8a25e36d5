"""Other names for a scenario's keys: as headings of a table of drives, and as hints for a key that is not known."""

from functools import cache
from typing import Any

from ..base.packaged import data_beside
from ..inputs.document import key_name
from .schema import scenario_keys


def headings() -> dict[str, Any]:
    return data_beside(__file__, "key_names.yaml")


def job_keys() -> list[str]:
    """Those whose last word is theirs before any of an installed drive's."""
    return [key for key in scenario_keys() if not key.startswith(("installed.", "measured."))]


@cache
def key_homes() -> dict[str, str]:
    """The dotted key that a last word, or a trade name, most likely stands for."""
    others = {key_name(name): key for key, names in headings()["keys"].items() for name in names if "." in key}
    return others | {key.rpartition(".")[2]: key for key in reversed(job_keys()) if "." in key}
