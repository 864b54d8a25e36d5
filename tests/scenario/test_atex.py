"""An ATEX zone, however it is written."""

import pytest

from gearpick.scenario.atex import read_atex


@pytest.mark.parametrize(
    ("text", "category", "gas", "dust", "temperature"),
    [
        ("21", 2, False, True, None),
        ("0", 1, True, False, None),
        ("2/22", 3, True, True, None),
        ("22 T135 °C", 3, False, True, 135),
        ("2G 200 °C", 2, True, False, 200),
    ],
)
def test_a_number_that_can_only_be_a_zone_is_one(text, category, gas, dust, temperature):
    found = read_atex(text)
    assert (found["atex.category"], found["atex.gas"], found["atex.dust"]) == (category, gas, dust)
    assert found.get("atex.temperature") == temperature


@pytest.mark.parametrize("text", ["1", "2"])
def test_a_number_that_could_be_a_category_is_asked_about(text):
    with pytest.raises(ValueError, match=f"write zone {text}, or II {text}G"):
        read_atex(text)
