"""A library folder that `catalogue add` of 79c4d3f filled keeps opening, whole."""

import csv
import json
import shutil
import sys

import pytest
from running import GIVEN, STORED, command

import gearpick

KEPT = {("halvern", "catalogue"), ("orrin", "motors"), ("trade", "prices"), ("house", "rules")}


@pytest.fixture(autouse=True)
def filled(library):
    shutil.copytree(STORED / "library", library)


def rows(name):
    return list(csv.DictReader((GIVEN / name).read_text(encoding="utf-8").splitlines()))


def listed():
    return {(one["name"], one["kind"]) for one in json.loads(command("catalogue", "list", "--json").out)["library"]}


def test_each_file_is_listed_and_can_be_removed():
    assert listed() == KEPT
    assert [command("catalogue", "remove", name).code for name in ("trade", "house", "orrin", "HW")] == [0] * 4
    assert listed() == set()


@pytest.mark.skipif(sys.platform != "linux", reason="only here does a variable say where a user's data are")
def test_it_is_found_in_the_users_data_without_gearpick_home(library, tmp_path, monkeypatch):
    library.rename(tmp_path / "gearpick")
    monkeypatch.delenv("GEARPICK_HOME")
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    assert listed() == KEPT


def test_the_catalogue_has_every_figure_of_its_table():
    columns = {"rated_torque": "M2 [Nm]", "radial_load": "Fr2 [N]", "mass": "mass [kg]"}
    percentages = {"efficiency": "Rd [%]", "static_efficiency": "Rs [%]"}
    units = json.loads(command("catalogue", "show", "HW", "--json").out)["units"]
    for unit, row in zip(units, rows("halvern.csv"), strict=True):
        wanted = {name: float(row[heading]) for name, heading in columns.items()}
        wanted |= {name: float(row[heading]) / 100 for name, heading in percentages.items()}
        figures = {one["name"]: one["value"] for one in unit["figures"] if one["name"] in wanted}
        assert (unit["size"], unit["ratio"], figures) == (row["size"], float(row["ratio"]), pytest.approx(wanted))


def test_a_scenario_takes_its_motors_prices_and_rules():
    # 12 Nm at 46.7 rpm takes 12 × 46.7 / (9550 × 0.72) = 0.08 kW, so every motor will do.
    result = gearpick.select(GIVEN / "kept-mixer.yaml", "scan", top="all", changes={"load.torque": 12})
    prices = {row["size"] or row["motor"]: float(row["price [EUR]"]) for row in rows("trade.csv")}
    found = {(one.size, one.motor): one for one in (result.best, *result.alternatives)}
    assert (result.best.label, result.best.price, result.best.currency) == ("HW 40 i=30", 100 + 40, "EUR")
    for motor in rows("orrin.csv"):
        unit, power = found["50", motor["name"]], float(motor["power [kW]"])
        checks = {one.rule: (one.demand, one.limit) for one in unit.checks}
        assert (unit.motor_power, unit.motor_frame) == (power, motor["frame"])
        assert unit.price == prices["50"] + prices[motor["name"]]
        assert checks["house-margin"] == (12 * 1.5, 85)
        assert checks["starting-torque"][1] == pytest.approx(2.5 * 9550 * power / 1400 * 30 * 0.52, rel=1e-3)
