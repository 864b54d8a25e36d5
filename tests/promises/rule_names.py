"""What a user's rule file could name in each release, kept in rule_names/RELEASE.yaml.

With the release's tree on PYTHONPATH: python tests/promises/rule_names.py RELEASE
"""

import json
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import yaml
from running import HERE, command, library_at

FOLDER = HERE / "rule_names"
RELEASES = sorted(path.stem for path in FOLDER.glob("*.yaml"))
PARTS = ("values", "tables", "rules")
_HEADING = """\
# Written by rule_names.py, with release {release}. A method has what is under `every_method`, and its own besides.
# Facts and values are given with their units, tables with their axes, and rules with the units of their checks.
"""


def released_names(release):
    """`functions`, `facts`, and `methods`, each of which has all its `values`, `tables` and `rules`."""
    kept = yaml.safe_load((FOLDER / f"{release}.yaml").read_text(encoding="utf-8"))
    shared = kept.pop("every_method")
    methods = {name: {part: shared[part] | own[part] for part in PARTS} for name, own in kept["methods"].items()}
    return kept | {"methods": methods}


def _shown(*name):
    return json.loads(command("rules", "show", *name, "--json").out)


def facts():
    return {one["name"]: one["unit"] for one in _shown()["names"]}


def method(name):
    shown = _shown(name)
    return {
        "values": {one["name"]: one["unit"] for one in shown["values"]},
        "tables": {one["name"]: [axis["name"] for axis in one["axes"]] for one in shown["tables"]},
        "rules": {one["id"]: one["unit"] for one in shown["rules"]},
    }


def _method_names(scratch):
    """No command lists the methods that no series uses, but a refusal does."""
    (path := Path(scratch, "rules.yaml")).write_text("{method: own, extends: qqq}", encoding="utf-8")
    names = command("rules", "list", "--rules", path).err.partition("Allowed: ")[2].strip().split(", ")
    assert names.pop() == "own"
    return names


def _listing(scratch):
    methods = {name: method(name) for name in _method_names(scratch)}
    shared = {
        part: dict(entry for entry in own.items() if all(entry in one[part].items() for one in methods.values()))
        for part, own in methods["common"].items()
    }
    rest = {
        name: {part: {key: one for key, one in own[part].items() if key not in shared[part]} for part in PARTS}
        for name, own in methods.items()
    }
    return {"functions": list(_shown()["functions"]), "facts": facts(), "every_method": shared, "methods": rest}


if __name__ == "__main__":
    with TemporaryDirectory() as empty, library_at(empty):
        text = yaml.safe_dump(_listing(empty), default_flow_style=None, allow_unicode=True, sort_keys=False, width=100)
    with open(FOLDER / f"{sys.argv[1]}.yaml", "x", encoding="utf-8") as stream:
        stream.write(_HEADING.format(release=sys.argv[1]) + text)
