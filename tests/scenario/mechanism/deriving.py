"""Deriving a load from a mechanism, and reading its sheet."""

import math
import re
from unittest import mock

from pytest import approx

import gearpick
from gearpick.scenario import derivation
from gearpick.scenario.mechanism.kinds import moves_in_angles
from gearpick.scenario.mechanism.output_load import derive_mechanism
from gearpick.scenario.mechanism.schema import Mechanism, Move, Turn

G = 9.80665
HP = 0.74569987
_TO_SI = {"kW/m²": 1000, "kW": 1000, "t/h": 1 / 3.6}
_UNITS = "kW/m²|kW|t/h|kg·m²|kg/m³|kg/m²|kg/m|m/s²|rad/s²|m/s|rad/s|1/s|Pa·s|rad|Nm|N|kg|m|s"


def near(value):
    return approx(value, rel=1e-3, abs=1e-9)


def derive(mechanism, move):
    read = (Turn if moves_in_angles(mechanism["kind"]) else Move).model_validate
    moves = [read(one) for one in move] if isinstance(move, list) else read(move)
    return derive_mechanism(Mechanism.model_validate(mechanism), moves)


def on_sheet(result, *symbols):
    """The last figure of each symbol."""
    figures = {line.symbol: line.value for line in result.lines}
    return [figures[symbol] for symbol in symbols]


def shaft_power(result):
    """In kW, from what the gearbox is asked for."""
    return result.stated["load.torque"] * result.stated["load.speed"] * math.pi / 30_000


def scenario(mechanism, move, series="MTA"):
    return {"mechanism": mechanism, "move": move, "choose": {"series": [series]}}


def select(mechanism, move, series="MTA"):
    return gearpick.select(scenario(mechanism, move, series), engine="scan").to_dict()


def _evaluate(text):
    figure = rf"(\d[\d.]*(?:e[-+]\d+)?) ({_UNITS})(?!\w)"
    text = re.sub(figure, lambda found: repr(float(found[1]) * _TO_SI.get(found[2], 1)), text)
    text = re.sub(r"(sin|cos|tan) (\(.*? deg\)|[\d.e-]+(?: deg|°))", r"\1(radians(\2))", text)
    text = re.sub(r"\|([^|]+)\|", r"abs(\1)", re.sub(" deg|°", "", text))
    signs = {"×": "*", "−": "-", "^": "**", "√": "sqrt", "π": "pi", "²": "**2", "³": "**3", "⁴": "**4", "⁵": "**5"}
    return eval(text.translate(str.maketrans(signs)), vars(math) | {"ln": math.log})


def _largest_figure(text):
    """Terms that nearly cancel leave the error of the largest."""
    return max(map(float, re.findall(r"\d+(?:\.\d+)?(?:e[-+]\d+)?", text))) if re.search("[-+−]", text) else 0


def assert_the_sheet_adds_up(result):
    with mock.patch.object(derivation, "rounded", lambda number, _: repr(number)):
        texts = result.substituted()
    for line, text in zip(result.lines, texts, strict=True):
        assert (text is None) == (line.formula is None), line
        if text:
            value = math.radians(line.value) if line.unit == "deg" else line.value * _TO_SI.get(line.unit, 1)
            assert _evaluate(text) == approx(value, rel=1e-4, abs=1e-6 + 1e-5 * _largest_figure(text)), line
