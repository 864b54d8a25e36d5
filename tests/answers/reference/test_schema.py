"""The JSON Schemas take every file that ships, and catch a misspelt key."""

import json
from functools import cache
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator
from jsonschema.exceptions import best_match

from gearpick.answers.reference.schemas import json_schema

ROOT = Path(__file__).parents[3]
PATTERNS = {
    "scenario": ["scenarios/*.yaml", "scenarios/packaging-line/[!m]*.yaml"],
    "machine": ["scenarios/*/machine.yaml"],
    "catalogue": ["gearpick/catalogue/data/*.yaml"],
    "rules": ["gearpick/rules/methods/**/*.yaml", "scenarios/own-maker/*.yaml"],
}
SHIPPED = [
    (kind, path)
    for kind, own in PATTERNS.items()
    for pattern in own
    for path in sorted(ROOT.glob(pattern))
    if path.stem != "index" and path.parts[-2:] != ("data", "typical.yaml")
]
LOAD = {"torque": "25 Nm", "speed": 47}


@cache
def validator(kind):
    return Draft202012Validator(json_schema(kind))


@pytest.mark.parametrize("kind", [*PATTERNS, None])
def test_the_command_prints_a_valid_schema(run, kind):
    done = run("schema", *filter(None, [kind]))
    assert done.code == 0
    Draft202012Validator.check_schema(json.loads(done.out))


def test_an_unknown_kind_is_refused(run):
    done = run("schema", "scenaro")
    assert done.code == 2 and "scenario" in done.err


@pytest.mark.parametrize("kind", PATTERNS)
def test_every_key_has_a_description(kind):
    schema = json_schema(kind)
    blocks = {kind: schema, **schema["$defs"]}
    keys = [(name, key, own) for name, block in blocks.items() for key, own in block["properties"].items()]
    assert [(name, key) for name, key, own in keys if not own.get("description")] == []


def test_a_quantity_states_its_units():
    load = json_schema("scenario")["$defs"]["Load"]["properties"]
    assert "Nm" in load["torque"]["description"] and "rpm" in load["speed"]["description"]


@pytest.mark.parametrize(("kind", "path"), SHIPPED, ids=[path.name for _, path in SHIPPED])
def test_a_shipped_file_is_valid(kind, path):
    data = yaml.safe_load(path.read_text(encoding="utf-8"))
    assert best_match(validator(kind).iter_errors(data)) is None
    assert validator(None).is_valid(data)


@pytest.mark.parametrize(
    ("kind", "data", "key"),
    [
        ("scenario", {"load": LOAD}, "load"),
        ("scenario", {"load": LOAD}, "torque"),
        ("scenario", {"load": LOAD, "duty": {"load_class": "B"}}, "load_class"),
        ("machine", {"prices": "p.csv", "axes": [{"name": "a", "quantity": 2, "scenario": "a.yaml"}]}, "quantity"),
        ("machine", {"prices": "p.csv", "axes": [{"name": "a", "scenario": {"load": LOAD}}]}, "torque"),
        ("machine", {"prices": "p.csv", "axes": "a.csv", "base": {"load": LOAD}}, "torque"),
        ("rules", {"rules": [{"id": "a", "check": "true", "title": "A"}]}, "title"),
        ("rules", {"values": {"a": {"formula": "1", "title": "A"}, "b": 2}}, "title"),
        ("catalogue", yaml.safe_load((ROOT / "gearpick/catalogue/data/tramec-z.yaml").read_bytes()), "maker"),
    ],
)
def test_a_misspelt_key_is_not_valid(kind, data, key):
    misspelt = json.loads(json.dumps(data).replace(f'"{key}":', f'"{key}x":'))
    for schema in (validator(kind), validator(None)):
        assert schema.is_valid(data)
        assert not schema.is_valid(misspelt)
