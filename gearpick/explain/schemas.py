"""The JSON Schema of each kind of file, for completion in editors."""

from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from ..catalogue.schema import CatalogueFile
from ..inputs.errors import InputError, quoted, suggestion
from ..rules.schema import RuleFile
from ..scenario.machine import MachineFile
from ..scenario.schema import ScenarioFile

FILES: dict[str, type[BaseModel]] = {
    "scenario": ScenarioFile,
    "machine": MachineFile,
    "catalogue": CatalogueFile,
    "rules": RuleFile,
}
DIALECT = "https://json-schema.org/draft/2020-12/schema"


def definitions(template: str = "#/$defs/{model}", kinds: tuple[str, ...] = tuple(FILES)) -> dict[str, Any]:
    """Every block of these kinds of file, by name, with the short forms that the readers also take."""
    wanted = dict.fromkeys([*kinds, *(["scenario"] if "machine" in kinds else [])])
    found: dict[str, Any] = models_json_schema([(FILES[kind], "validation") for kind in wanted], ref_template=template)[
        1
    ]["$defs"]

    def also(block: str, key: str, *forms: dict[str, Any]) -> None:
        if block in found:
            own = found[block]["properties"][key]
            found[block]["properties"][key] = {"anyOf": [own, *forms], "description": own.get("description", "")}

    scenario = {"$ref": template.format(model="ScenarioFile")}
    also("ScenarioFile", "cases", {"type": "array", "items": {"type": "object", "required": ["name"]}})
    also("MachineFile", "axes", {"type": "string", "description": "A table of axes."})
    also("RuleFile", "values", {"type": "object", "additionalProperties": {"type": ["string", "number", "object"]}})
    also("FlangeEntry", "bores", {"type": ["number", "string"]})
    also("FitEntry", "bores", {"type": ["number", "string"]})
    for block, key in (("AxisEntry", "scenario"), ("MachineFile", "base")):
        if block in found:
            found[block]["properties"][key]["anyOf"] = [{"type": "string"}, scenario]
    return found


def json_schema(kind: str | None) -> dict[str, Any]:
    """One kind's schema; with no kind, one that takes a file of any kind."""
    if kind is None:
        any_kind = [{"title": name, "$ref": f"#/$defs/{model.__name__}"} for name, model in FILES.items()]
        return {"$schema": DIALECT, "title": "A gearpick file", "anyOf": any_kind, "$defs": definitions()}
    kind = {"plan": "machine", "rule": "rules"}.get(kind.lower(), kind.lower())
    if kind not in FILES:
        raise InputError(f"{quoted(kind)} is not a kind of YAML file; {suggestion(kind, FILES)}")
    blocks = definitions(kinds=(kind,))
    return {"$schema": DIALECT, **blocks.pop(FILES[kind].__name__), "title": f"A gearpick {kind} file", "$defs": blocks}
