"""The page's examples, and what each way of giving the load starts from, in either system of units."""

from collections.abc import Mapping
from typing import Any

from ...base.packaged import data_beside
from ...base.quantities import rounded
from ...inputs.schema import Measure
from ...scenario.mechanism.kinds import TURNING
from .field_units import field_marker, in_field_unit


def _in_imperial(data: Any, looks: Mapping[str, Any], kind: str | None, key: str = "") -> Any:
    """With each figure to three digits in its field's unit."""
    if isinstance(data, dict):
        return {name: _in_imperial(one, looks, kind, f"{key}.{name}".lstrip(".")) for name, one in data.items()}
    if isinstance(data, list):
        return [_in_imperial(one, looks, kind, key) for one in data]
    look = key in looks and looks[key].get(kind, looks[key]["usual"])
    if not look or (unit := look["imperial"]["unit"]) == look["metric"]["unit"]:
        return data
    marker = field_marker(key, kind in TURNING)
    assert isinstance(marker, Measure)
    return f"{rounded(float(f'{in_field_unit(marker.read(data), marker, unit):.3g}'))} {unit}"


def starts(system: str, looks: Mapping[str, Any]) -> dict[str, Any]:
    """`looks` are those of the form's numbers, by key."""

    def in_system(scenario: dict[str, Any]) -> Any:
        kind = scenario.get("mechanism", {}).get("kind")
        return _in_imperial(scenario, looks, kind) if system == "imperial" else scenario

    written = data_beside(__file__, "examples.yaml")
    examples = {title: in_system(one) for title, one in written["page"].items()}
    kinds = {
        kind: in_system(own | {"mechanism": {"kind": kind} | own["mechanism"]})
        for kind, own in written["mechanisms"].items()
    }
    cycle = next(one for one in examples.values() if "cycle" in one)
    modes = {"steady": in_system(written["opening"]), "cycle": cycle, "mechanism": kinds["rack"]}
    return {"examples": examples, "kinds": kinds, "modes": modes}


def offered() -> dict[str, str | None]:
    """Each example's title, and the words about it."""
    written = data_beside(__file__, "examples.yaml")
    return {title: written["about"].get(title) for title in written["page"]}
