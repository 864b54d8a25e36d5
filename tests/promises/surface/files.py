"""The keys that each kind of file accepts, by `gearpick schema`."""

import json

from running import command

KINDS = ("scenario", "machine", "catalogue", "rules")
_SCENARIOS = ("machine.axes[].scenario", "machine.base")


def _keys(schema, path, blocks):
    if "$ref" in schema:
        schema = blocks[schema["$ref"].rpartition("/")[2]] | {key: schema[key] for key in schema.keys() - {"$ref"}}
    for form in schema.get("anyOf", ()):
        yield from _keys(form, path, blocks)
    types = {schema["type"]} if isinstance(schema.get("type"), str) else set(schema.get("type", ()))
    if types - {"null", "array", "object"}:
        yield f"accepts {path} in {schema['x-unit']}" if schema.get("x-unit") else f"accepts {path}"
    yield from (f"accepts {path} as {word}" for word in schema.get("enum", ()))
    if schema.get("default") not in (None, "", [], {}):
        yield f"accepts {path} by default {json.dumps(schema['default'])}"
    if path in _SCENARIOS and "properties" in schema:
        yield from [f"accepts {path} as a scenario"] if "load" in schema["properties"] else []
        return
    yield from (f"required {path}.{key}" for key in schema.get("required", ()))
    inner = {f".{key}": own for key, own in schema.get("properties", {}).items()}
    for step, own in (inner | {"[]": schema.get("items"), ".*": schema.get("additionalProperties")}).items():
        if own is True or own == {}:
            yield f"accepts {path}{step}"
        elif own:
            yield from _keys(own, path + step, blocks)


def accepted():
    for kind in KINDS:
        schema = json.loads(command("schema", kind).out)
        yield from _keys(schema, kind, schema["$defs"])
    yield from (f"accepts {one['title']} under no KIND" for one in json.loads(command("schema").out)["anyOf"])
