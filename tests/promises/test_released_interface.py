"""Every line of released.txt still holds. Its lines are never removed."""

import inspect
import json
from collections import defaultdict
from functools import cache

import pytest
from record_surface import released
from running import FIRST, GIVEN, command
from surface import commands, files, first_release, python, routes

import gearpick

SOURCES = {
    "flag": commands.flags,
    "exit": commands.answers,
    "key": commands.answers,
    "column": commands.answers,
    "choice": commands.answers,
    "route": routes.routes,
    "status": routes.answers,
    "http-key": routes.answers,
    "name": python.signatures,
    "argument": lambda: {*python.signatures(), *python.members()},
    "member": python.members,
    "attribute": first_release.attributes,
    "accepts": files.accepted,
}


@pytest.mark.parametrize("kind", SOURCES)
def test_what_was_offered_is_still_there(kind):
    assert released(f"{kind} ") and released(f"{kind} ") - set(SOURCES[kind]()) == set()


def test_every_kind_of_line_is_tested():
    assert {line.split()[0] for line in released("")} == {*SOURCES, "required", "json", "rule", "term", "function"}


def _types(lines):
    found = defaultdict(set)
    for path, _, kind in (line.rpartition(" is ") for line in lines):
        found[path].add(kind)
    return found


@pytest.mark.parametrize("kind", ["key", "http-key"])
def test_no_json_key_has_gained_a_type(kind):
    before, now = _types(released(f"{kind} ")), _types(SOURCES[kind]())
    assert {path: now[path] - own for path, own in before.items() if path and now[path] - own} == {}


def test_no_released_function_has_gained_a_required_argument():
    old = {line.split()[1] for line in released("argument ")}
    required = {line for line in python.signatures() if line.endswith("required") and line.split()[1] in old}
    assert required and required <= released("argument ")


def test_no_released_command_has_gained_a_required_argument():
    def command_of(line):
        return line.partition(" ")[2].partition(" -")[0].partition(" argument")[0]

    old = set(map(command_of, released("flag ")))
    required = {line for line in commands.flags() if line.startswith("required ") and command_of(line) in old}
    assert required and required <= released("required ")


def test_no_released_block_of_a_file_has_gained_a_required_key():
    required = {line for line in files.accepted() if line.startswith("required ")}
    gained = required - released("required ")
    assert required and [line for line in gained if released(f"accepts {line.split()[1].rpartition('.')[0]}.")] == []


@pytest.mark.parametrize("name", [name for name in gearpick.__all__ if name[0].isupper()])
def test_result_classes_can_annotate(name):
    assert inspect.isclass(getattr(gearpick, name)) and getattr(gearpick, name).__name__ == name


def test_to_dict_is_the_commands_json():
    printed = json.loads(command("select", GIVEN / "mixer.yaml", "--json").out)
    assert json.loads(json.dumps(gearpick.select(GIVEN / "mixer.yaml").to_dict())) == printed


def _end(line):
    return line.rpartition(".")[2]


@cache
def _filled():
    """The keys and types of a unit that has a price, notes and fixes, for answers in which today's unit has none."""
    changes = [
        {"load.torque": 8, "load.radial": 2000, "load.speed": 55},
        {"load.torque": 30, "environment.ambient": 45},
    ]
    answers = (gearpick.audit(FIRST / "scenario.yaml", "CL 030 30", changes=one) for one in changes)
    return {_end(line) for answer in answers for line in first_release.json_lines("audit", answer.to_dict())}


@pytest.mark.parametrize("name", first_release.COMMANDS)
def test_the_first_releases_json_keeps_its_keys_and_their_types(name):
    wanted = released(f"json {name}.", *{"rules-list": ["rule "], "rules-names": ["term ", "function "]}.get(name, ()))
    answer = json.loads(command(*first_release.COMMANDS[name], "--json", folder=FIRST).out)
    empty = tuple(f"{path}{then}" for path in first_release.hollow(answer, name) for then in (" is ", ".", "[]"))
    unseen = wanted - set(first_release.json_lines(name, answer))
    assert wanted and {line for line in unseen if not (line.startswith(empty) and _end(line) in _filled())} == set()
