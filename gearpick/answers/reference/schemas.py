"""The JSON Schema of each kind of file, for completion in editors."""

import re
from typing import Any

from pydantic import BaseModel
from pydantic.json_schema import models_json_schema

from ...base.errors import InputError, hinted, quoted, suggestion
from ...catalogue.file.schema import CatalogueFile
from ...rules.loading.schema import RuleFile
from ...scenario.machine import MachineFile
from ...scenario.schema import LAYOUTS, ScenarioFile

FILES: dict[str, type[BaseModel]] = {
    "scenario": ScenarioFile,
    "machine": MachineFile,
    "catalogue": CatalogueFile,
    "rules": RuleFile,
}
DIALECT = "https://json-schema.org/draft/2020-12/schema"


def _description(schema: dict[str, Any], blocks: dict[str, Any]) -> str:
    """A key's own words, or else those of what it holds. An editor shows only the outermost."""
    if "$ref" in schema and "description" not in schema:
        schema = blocks[re.split("[/.]", schema["$ref"])[-1]]
    inner = [*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")]
    words = (_description(one, blocks) for one in inner if isinstance(one, dict))
    return schema.get("description") or next(filter(None, words), "")


def definitions(kind: str, template: str = "#/$defs/{model}") -> dict[str, Any]:
    """Every block of one kind of file, by name, with the short forms that the readers also take."""
    models: list[type[BaseModel]] = [FILES[kind], *([ScenarioFile] if kind == "machine" else [])]
    _, schema = models_json_schema([(model, "validation") for model in models], ref_template=template)
    found: dict[str, Any] = schema["$defs"]
    for block in found.values():
        for own in block.get("properties", {}).values():
            own.setdefault("description", _description(own, found))

    def also(block: str, key: str, *forms: dict[str, Any]) -> None:
        if block in found:
            own = found[block]["properties"][key]
            found[block]["properties"][key] = {"anyOf": [own, *forms], "description": own.get("description", "")}

    scenario = {"$ref": template.format(model="ScenarioFile")}
    also("ScenarioFile", "cases", {"type": "array", "items": {"type": "object", "required": ["name"]}})
    also("MachineFile", "axes", {"type": "string", "description": "A table of axes."})
    formula = {"anyOf": [{"type": ["string", "number", "boolean"]}, {"$ref": template.format(model="ValueEntry")}]}
    also("CaseEntry", "formula", {"type": "boolean"})
    also("RuleFile", "values", {"type": "object", "additionalProperties": formula})
    also("UnlessEntry", "if", {"type": "boolean"})
    also("RuleEntry", "estimate", {"$ref": template.format(model="EstimateEntry")})
    also("RuleEntry", "condition", {"$ref": template.format(model="ConditionEntry")})
    also("RuleEntry", "check", {"type": "boolean"})
    also("FlangeEntry", "bores", {"type": ["number", "string"]})
    also("FitEntry", "bores", {"type": ["number", "string"]})
    also("SeriesEntry", "layout", {"enum": list(LAYOUTS)})

    def or_text(block: str) -> dict[str, Any]:
        return {"anyOf": [{"type": ["string", "number"]}, {"$ref": template.format(model=block)}]}

    also("OptionEntry", "choices", {"type": "array", "items": or_text("ChoiceEntry")})
    for block in ("CatalogueFile", "RuleFile"):
        also(block, "figures", {"type": "object", "additionalProperties": or_text("FigureEntry")})
    also("PartEntry", "figures", {"type": "object", "additionalProperties": or_text("PartFigureEntry")})
    if kind == "machine":
        for block, key in (("AxisEntry", "scenario"), ("MachineFile", "base")):
            found[block]["properties"][key]["anyOf"] = [{"type": "string"}, scenario]
    return found


def json_schema(kind: str | None) -> dict[str, Any]:
    """One kind's schema; with no kind, one that takes a file of any kind."""
    if kind is None:
        # Kinds have blocks of the same name, such as a machine's axis and a factor table's.
        any_kind = [{"title": name, "$ref": f"#/$defs/{name}.{model.__name__}"} for name, model in FILES.items()]
        every = {
            f"{name}.{title}": block
            for name in FILES
            for title, block in definitions(name, f"#/$defs/{name}.{{model}}").items()
        }
        return {"$schema": DIALECT, "title": "A gearpick file", "anyOf": any_kind, "$defs": every}
    kind = {"plan": "machine", "rule": "rules"}.get(kind.lower(), kind.lower())
    if kind not in FILES:
        raise InputError(hinted(f"{quoted(kind)} is not a kind of YAML file; ", suggestion(kind, FILES)))
    blocks = definitions(kind)
    return {"$schema": DIALECT, **blocks.pop(FILES[kind].__name__), "title": f"A gearpick {kind} file", "$defs": blocks}
