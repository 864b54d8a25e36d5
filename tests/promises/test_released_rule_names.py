"""A user's rule file can still name whatever a release let it name, in each method."""

import json

import pytest
import rule_names
import yaml
from rule_names import PARTS, RELEASES, released_names
from running import command

CALLS = {
    **{name: f"{name}(1, 2)" for name in ("min", "max", "first_given")},
    **{name: f"{name}(1)" for name in ("abs", "sqrt", "cbrt", "round", "floor")},
    **{name: f"{name}(unit.efficiency)" for name in ("given", "is_estimated", "low_end")},
    **{name: f"{name}(input_speed)" for name in ("peak_curve", "rated_curve")},
    "highest": "highest(segment.torque)",
    "mean": "mean(segment.torque, 3)",
}
ALIASES = ("servo", "tramec")
AT_ONCE = 40
"""So that a value stays within the limits of an expression."""


def _values_that_read(expressions):
    """A value, unlike a check, may name the figures of a segment outside highest()."""
    parts = [f"given({one})" for one in expressions]
    return {f"read_{start}": " or ".join(parts[start : start + AT_ONCE]) for start in range(0, len(parts), AT_ONCE)}


def _load(folder, methods):
    """Each is a method of its own, since a file that only amends may also name what another method has."""
    arguments = []
    for number, (parent, own) in enumerate(methods):
        (path := folder / f"{number}-{parent}.yaml").write_text(
            yaml.safe_dump({"method": f"mine-{number}", "extends": parent, **own}), encoding="utf-8"
        )
        arguments += ["--rules", path]
    return command("rules", "show", *arguments, "--json")


@pytest.mark.parametrize("release", RELEASES)
def test_a_rule_file_extends_each_method_and_reads_its_names(release, tmp_path):
    kept, files = released_names(release), []
    shared = [*kept["facts"], *(CALLS[name] for name in kept["functions"])]
    for name, own in kept["methods"].items():
        tables = [f"{table}({', '.join(['unknown'] * len(axes))})" for table, axes in own["tables"].items()]
        values = _values_that_read([*shared, *own["values"], *tables])
        files.append((name, {"values": values, "disable": [*own["rules"]]}))
    done = _load(tmp_path, files + [(alias, {}) for alias in ALIASES])
    assert done.code == 0, done.err
    read_in = {name for one in json.loads(done.out)["values"] if one["name"] == "read_0" for name in one["methods"]}
    assert read_in == {f"mine-{number}" for number in range(len(files))}


@pytest.mark.parametrize("name", ["no_such_name", "offered_factor"])
def test_a_name_that_the_method_lacks_is_refused(name, tmp_path):
    """Or the test above could not fail."""
    done = _load(tmp_path, [("common", {"values": _values_that_read([name])})])
    assert done.code == 2 and name in done.err


@pytest.mark.parametrize("release", RELEASES)
def test_each_name_keeps_its_unit_and_each_table_its_number_of_axes(release):
    def described(own):
        axes = {name: len(axes) for name, axes in own["tables"].items()}
        return {(part, *entry) for part in PARTS for entry in (axes if part == "tables" else own[part]).items()}

    kept = released_names(release)
    assert kept["facts"].items() - rule_names.facts().items() == set()
    lost = {name: described(own) - described(rule_names.method(name)) for name, own in kept["methods"].items()}
    assert lost == {name: set() for name in kept["methods"]}
