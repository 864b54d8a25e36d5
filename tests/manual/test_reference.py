"""The generated reference says what the product does, and leaves nothing out."""

import json
import re
from pathlib import Path

import pytest
import yaml

from tools.reference import FOLDER, PAGES, text_of

ROOT = Path(__file__).parents[2]


def committed(name):
    return (FOLDER / name).read_text(encoding="utf-8")


@pytest.mark.parametrize("name", PAGES)
def test_the_committed_page_is_what_the_generator_writes(name):
    is_current = committed(name) == text_of(name)
    assert is_current, f"docs/reference/generated/{name} is out of date: run `python tasks.py reference`"


def test_the_folder_holds_nothing_else():
    assert {path.name for path in FOLDER.iterdir()} == set(PAGES)


def dotted_keys(schema, blocks, prefix=""):
    """By the JSON Schema, which the generator does not read."""
    if "$ref" in schema:
        schema = blocks[schema["$ref"].rpartition("/")[2]]
    for inner in (*schema.get("anyOf", ()), schema.get("items"), schema.get("additionalProperties")):
        yield from dotted_keys(inner, blocks, prefix) if isinstance(inner, dict) else ()
    for key, own in schema.get("properties", {}).items():
        yield prefix + key
        yield from dotted_keys(own, blocks, f"{prefix}{key}.")


def meanings(name):
    """Each key of a page's tables of keys, without the steps for an entry, and what it is said to mean."""
    tables = re.findall(r"^\| Key \| Meaning \|.*\n((?:\|.*\n)+)", committed(name), re.M)
    rows = re.findall(r"^\| `(.+?)` \| (.*?) \|", "".join(tables), re.M)
    return [(re.sub(r"\.(N|NAME)\b", "", key), meaning) for key, meaning in rows]


@pytest.mark.parametrize(
    ("kind", "name"), [("scenario", "scenario-keys.md"), ("catalogue", "file-keys.md"), ("rules", "file-keys.md")]
)
def test_every_key_is_listed(run, kind, name):
    schema = json.loads(run("schema", kind).out)
    wanted = set(dotted_keys(schema, schema["$defs"])) - {"parts.from", "parts.pin"}  # of a user's own kind
    assert len(wanted) > 50 and wanted - dict(meanings(name)).keys() == set()


@pytest.mark.parametrize("name", ["scenario-keys.md", "file-keys.md"])
def test_no_key_lacks_a_meaning(name):
    assert meanings(name) and [key for key, meaning in meanings(name) if len(meaning) < 5] == []


def test_an_editor_is_told_what_the_reference_says(run):
    load = json.loads(run("schema", "scenario").out)["$defs"]["Load"]["properties"]
    assert load["radial_offset"]["description"].endswith("in mm. By default the load acts at mid-shaft.")


def test_every_wording_of_every_rule_is_listed_once():
    files = (ROOT / "gearpick" / "rules" / "methods").rglob("*.yaml")
    written = [rule["id"] for path in files for rule in yaml.safe_load(path.read_bytes()).get("rules", ())]
    assert sorted(re.findall(r"^### .* \(`(.+)`\)$", committed("rules.md"), re.M)) == sorted(written)


def test_rules_show_has_a_rules_words_too(run):
    words = "The ratio is within 2 % of the required one"
    assert words in committed("rules.md") and words in run("rules", "show", "ratio").out
