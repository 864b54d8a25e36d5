"""The tables for ordering and fitting, against their second reading."""

import csv
from pathlib import Path

import pytest

from gearpick.catalogue.built_in import built_in
from gearpick.catalogue.ordering.as_ordered import configured
from gearpick.catalogue.ordering.options import Wishes
from gearpick.rules.book import rule_book
from gearpick.scenario.word_codes import word_code

ROWS = [
    row
    for name in ("ordering.csv", "build.csv")
    for row in csv.DictReader(
        (Path(__file__).with_name("second_reading") / name).read_text(encoding="utf-8").splitlines()
    )
]
WITH = {"HTA": ("output_shaft", "HW"), "Z": ("output_shaft", "shrink-disc")}
CODES = {"SZ": "SZDX", "BR": "BRDX"}


def rows(*names):
    found = [row for row in ROWS if row["name"] in names]
    assert found
    return found


def ordered(row, *options, position=None):
    """The series with these options, and the row's units in it; none where gearpick has no such size."""
    series = configured(built_in()[row["series"].lower()], Wishes(options, position))
    ratio = float(row["key"]) if row["name"] in ("worm_starts", "helix_angle") else None
    return series, series.matching(row["size"], ratio, None, float(row["stages"]) if row["stages"] else None)


def figures(row, name, *options, position=None):
    series, units = ordered(row, *options, position=position)
    return {round(float(series.curves(name).values[unit, 0]), 9) for unit in units}


def test_plain_figures():
    own = rows("least_oil", "most_oil", "supplied_dry", "cast_iron", "worm_starts", "helix_angle")
    compared = [(row, found) for row in own if (found := figures(row, row["name"]))]
    assert len(compared) > 0.9 * len(own)
    assert [row for row, found in compared if list(found) != [pytest.approx(float(row["value"]), abs=0.01)]] == []


def test_oil_by_position():
    for row in rows("oil_quantity"):
        assert figures(row, "oil_quantity", position=row["key"]) == {float(row["value"])}, row


def test_outputs():
    for row in rows("hollow_diameter", "disc_screw_torque", "disc_inertia", "shaft_diameter", "arm_length"):
        name, value = row["name"], float(row["value"])
        if row["series"] == "CL":
            option = {"arm_length": ("torque_arm", "BRDX"), "shaft_diameter": ("output_shaft", "SZDX")}.get(name)
            option = ("hollow", f"D{value:g}") if row["size"] == "026" and value != 12 else option
        else:
            option = ("output_shaft", "solid") if name == "shaft_diameter" else WITH[row["series"]]
        own = {"hollow_diameter": "shaft_diameter", "disc_inertia": "output_inertia"}.get(name, name)
        found = figures(row, own, *filter(None, [option]))
        assert found == {round(value / 1e4, 9) if name == "disc_inertia" else value} or row["size"].endswith("A"), row
    for row in rows("disc_mass"):
        more = min(figures(row, "mass", WITH["HTA"])) - min(figures(row, "mass"))
        assert more == pytest.approx(float(row["value"]))


def test_which_sizes_take_which_code():
    for row in rows("version", "takes", "no_flange"):
        series, units = ordered(row)
        code, unit = CODES.get(row["value"], row["value"]), units[0]
        stages = series.curves("stages").values[unit, 0]
        offered = {
            one.code
            for name in series.options.entries
            for one in series.options.offered(name, series.units[unit], stages)
        }
        assert code in offered, row
        assert row["name"] != "no_flange" or sum(one.startswith("NF") for one in offered) == 1


def test_clamp_screws():
    tables = rule_book().method("tramec-servo").tables
    for row in rows("clamp_screw", "clamp_screws", "clamp_torque"):
        column = {"clamp_screw": "screw", "clamp_screws": "count"}.get(row["name"])
        bore = float(row["key"])
        found = (
            tables["fitting.clamp"].read(bore, word_code(column))
            if column
            else tables["fitting.clamp_torque"].read(bore)
        )
        assert found == float(row["value"]), row
