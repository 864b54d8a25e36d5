"""The page's form: its layout from form.yaml, and each field's unit, choices and help from the scenario's schema."""

from functools import cache
from pathlib import Path
from typing import Any

from ..inputs.document import read_document
from ..inputs.files import packaged
from ..inputs.schema import Measure, Switch
from ..inputs.units import KINDS
from ..scenario.facts import defaults, word_of
from ..scenario.mechanism.schema import OWN_KEYS
from ..scenario.variation import marker_of

_TYPED_UNITS = {"inertia": "kg cm2", "percent": "%"}
"""The page adds these to a bare number, since a scenario must state them."""


@cache
def _written(name: str) -> Any:
    return read_document(packaged(Path(__file__).with_name(name))).data


def _unit(marker: Any) -> str:
    return _TYPED_UNITS.get(marker.kind, KINDS[marker.kind].unit) if isinstance(marker, Measure) else ""


def _field(key: str, entry: Any) -> dict[str, Any]:
    entry = entry if isinstance(entry, dict) else {"label": entry}
    marker, default = marker_of(key)[1], defaults().get(key, (None,))[0]
    choices = getattr(marker, "choices", ()) or tuple(entry.get("choices", ()))
    if default is not None and isinstance(marker, Measure):
        entry = {"hint": f"{default * 100 if marker.kind == 'percent' else default:g}"} | entry
    return {
        "key": key,
        "label": entry["label"],
        "hint": entry.get("hint", ""),
        "most": entry.get("sweep_to", ""),
        "about": marker.about,
        "type": "choice" if choices else "switch" if isinstance(marker, Switch) else "text",
        "unset": entry.get("unset", "none"),
        "choices": {choice: entry.get("choices", {}).get(choice, choice) for choice in choices},
        "default": word_of(default) if choices and default is not None else entry.get("default", ""),
        "unit": _unit(marker),
        "turning_unit": _unit(marker_of(key, turns=True)[1]),
        "adds_unit": isinstance(marker, Measure) and KINDS[marker.kind].needs_unit,
        "is_number": isinstance(marker, Measure),
        "kinds": [kind for kind, own in OWN_KEYS.items() if key.removeprefix("mechanism.") in own],
    }


def form_groups() -> dict[str, list[dict[str, Any]]]:
    return {
        name: [_field(key, entry) for key, entry in fields.items()] for name, fields in _written("form.yaml").items()
    }


def examples() -> dict[str, Any]:
    return dict(_written("examples.yaml"))
