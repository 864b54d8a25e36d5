"""Sentences are worded from their parts, and errors carry a code and a hint."""

import copy
import json
import pickle
import re
from pathlib import Path
from typing import get_args

import pytest
import yaml

import gearpick
from gearpick.base.errors import Code, InputError, coded, hinted, sentence_of
from gearpick.base.quantities import measured
from gearpick.base.sentences import Reader, by_place, joined_by, read_by, said, worded
from gearpick.base.unit_systems import for_people

PAGE = Reader("page", {"load.torque": "Torque", "motor.brake": "Brake"}.get, {"rated_torque": "rating"}.get)
STEADY = {"load": {"torque": 25, "speed": 47}, "motor": {"speed": 1400}, "choose": {"series": ["CL"]}}
LB_IN = 4.448222 * 0.0254


def imperial_page(text):
    with for_people("imperial"), read_by(PAGE):
        return worded(text)


@pytest.mark.parametrize(
    ("template", "usual", "other"),
    [
        ("above {40 °C}", "above 40 °C", f"above {40 * 1.8 + 32:g} °F"),
        ("{−10 to 40 °C}", "−10 to 40 °C", f"{-10 * 1.8 + 32:g} to {40 * 1.8 + 32:g} °F"),
        ("{25,000 Nm}", "25,000 Nm", f"{round(25000 / LB_IN, -3):g} lb-in"),
        ("{1400 rpm}", "1400 rpm", "1400 rpm"),
        ("see {@load.torque}.", "see load.torque.", "see “Torque”."),
        ("{@motor.brake: true}", "motor.brake: true", "“Brake: yes”"),
        ("{`motor.brake: false`}", "`motor.brake: false`", "“Brake: no”"),
        ("{`no.field`}", "`no.field`", "`no.field`"),
        ("no {#rated_torque}", "no rated_torque", "no rating"),
    ],
)
def test_marks(template, usual, other):
    assert said(template) == worded(said(template)) == usual
    assert imperial_page(said(template)) == other


def test_what_is_not_marked_stays():
    text = "40 °C, `load.torque`, rated_torque, {5 pieces}, {name}, {} and {"
    assert imperial_page(said(text)) == imperial_page(text) == text


def test_what_fills_a_name_is_not_searched_for_marks():
    own = "Lift {500 kg} {@load.torque}"
    assert imperial_page(said("{axis} at {0 °C}", lambda name: own)) == f"{own} at 32 °F"


def test_a_sentence_is_the_same_whoever_it_was_made_for():
    with for_people("imperial"), read_by(PAGE):
        made = said("{@load.torque} is ") + measured(100, "torque")
    assert made == worded(made) == "load.torque is 100 Nm"
    assert imperial_page(made) == f"“Torque” is {100 / LB_IN:.0f} lb-in"


def test_parts_last_through_nesting_and_copying():
    inner = ValueError(coded("too-large", hinted("too much; ", by_place("use --less", page=said("{@load.torque}")))))
    error = InputError(joined_by(["axis 1", sentence_of(inner) + said(" at {0 °C}")], ": "), "a.yaml", 3, "load.torque")
    for one in (error, pickle.loads(pickle.dumps(error)), copy.deepcopy(error)):
        assert str(one) == "a.yaml, line 3: load.torque: axis 1: too much; use --less at 0 °C"
        assert (one.code, one.hint) == ("too-large", "use --less")
        assert imperial_page(sentence_of(one)) == "a.yaml, line 3: “Torque”: axis 1: too much; “Torque” at 32 °F"
        with read_by(PAGE):
            assert one.hint == "“Torque”"


@pytest.mark.parametrize(
    ("changes", "code", "hint"),
    [
        ({"load.torque": -1}, "bad-value", "Allowed: at least 0 Nm"),
        ({"load.speed": None}, "missing", "a steady load needs its output speed"),
        ({"load.torqe": 1}, "unknown-key", "did you mean"),
        ({"choose.minimise": "cost"}, "needs-prices", "add `prices: FILE`"),
        ({"catalogues": "absent.csv"}, "no-file", None),
        ({"catalogues": "words.csv"}, "no-headings", "expected columns such as"),
        ({"rules": "broken.yaml"}, "bad-file", None),
        ({"name": "x" * 2001}, "too-large", None),
    ],
)
def test_codes_and_hints(changes, code, hint):
    with pytest.raises(gearpick.InputError) as raised:
        gearpick.select(STEADY, "scan", changes=changes, files={"words.csv": b"a,b\nc,d\n", "broken.yaml": b"rules: ["})
    error = raised.value
    assert error.code == code
    assert error.hint.startswith(hint) if hint else error.hint is None
    assert {type(text) for text in (error.message, str(error), error.args[0], error.hint or "")} == {str}


def test_programs_get_plain_text(examples):
    for name in ("tank-agitator.yaml", "recorded-axis.yaml"):
        result = gearpick.select(examples / name, "scan")
        assert {type(text) for text in (*result.assumptions, *result.load_notes, *result.warnings)} == {str}
        assert yaml.safe_load(yaml.safe_dump(result.assumptions)) == json.loads(json.dumps(result.assumptions))


def test_every_code_is_documented():
    docs = (Path(__file__).parents[2] / "docs" / "reference" / "scripting.md").read_text(encoding="utf-8")
    table = docs.partition("## Error codes")[2].partition("\n## ")[0]
    assert re.findall(r"^\| `([a-z-]+)` \|", table, re.M) == list(get_args(Code))
