"""A sweep's range takes every unit that its key takes."""

import pytest

from gearpick.scenario.sweep_values import read_variations


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("mechanism.length=400 mm:600 mm:100 mm", [0.4, 0.5, 0.6]),
        ("mechanism.length=400 mm:0.6 m:100 mm", [0.4, 0.5, 0.6]),
        ("mechanism.viscosity=1:3:1 Pa s", [1, 2, 3]),
        ("mechanism.viscosity=100:300:100 cP", [0.1, 0.2, 0.3]),
        ("mechanism.efficiency=80 %:90 %:5 %", [0.8, 0.85, 0.9]),
        ("move.speed=6 m/min:12 m/min:3 m/min", [100, 150, 200]),
    ],
)
def test_a_range_with_a_unit(text, values):
    (variation,), warnings = read_variations(text, turns=False)
    assert (list(variation.values), warnings) == (pytest.approx(values), [])
