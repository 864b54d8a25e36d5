"""The built-in catalogues against a second reading of the makers' tables, and against physics."""

import csv
from pathlib import Path

import pytest

from gearpick.catalogue.built_in import built_in

SERIES = {series.code: series for series in built_in().values()}
STM = ["UI", "RI", "WI", "CR"]
TRAMEC = ["MTA", "HTA"]
GEARMOTORS = ["ECM", "ECMP", "CMG", "CM", "CMV", "VM"]


def rows(name):
    with (Path(__file__).parent / "second_reading" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def held(codes, figure):
    """A figure by series, size, ratio (a variator's motor power) and the speed or bore that it is printed for."""
    return {
        (code, unit.size, unit.ratio or float(unit.version.split()[0]), at): record.figures[figure]
        for code in codes
        for unit, points in zip(SERIES[code].units, SERIES[code].points(figure), strict=True)
        for at, record in points.items()
    }


def unit_of(row, code=None):
    return row.get("series", code), row.get("size", "40"), float(row["ratio"] or row["motor_power"])


def read(name, columns, code=None, scale=1):
    """The second reading, keyed as `held` is. `columns` gives each column's speed or bore."""
    return {
        (*unit_of(row, code), at): float(row[column]) * scale
        for row in rows(name)
        for column, at in columns.items()
        if row[column]
    }


def same(ours, theirs):
    assert ours.keys() == theirs.keys()
    assert ours == pytest.approx(theirs, rel=1e-9)


def figure_columns(name):
    return [column for column in rows(name)[0] if column not in ("series", "size", "ratio")]


def test_unit_counts():
    assert {code: len(series.units) for code, series in SERIES.items() if not series.is_typical} == {
        **{"CL": 9 + 12 + 12, "MTA": 5 * 15, "HTA": 5 * 15, "Z": 98},
        **{"UI": 69, "RI": 135, "WI": 107, "CR": 154, "CRI": 0, "STM-Z": 0},
        **{"ECM": 9, "ECMP": 7, "CMG": 3, "CM": 8, "CMV": 7, "VM": 3},
    }


@pytest.mark.parametrize(
    ("name", "codes"), [("cl", ["CL"]), ("stm", STM), ("tramec", TRAMEC), ("z", ["Z"]), ("gearmotors", GEARMOTORS)]
)
def test_both_readings_have_the_same_units(name, codes):
    ours = [(code, u.size, u.ratio or float(u.version.split()[0])) for code in codes for u in SERIES[code].units]
    assert sorted(ours) == sorted(unit_of(row, codes[0]) for row in rows(name))


@pytest.mark.parametrize(
    ("name", "codes", "figure", "columns"),
    [
        *(("cl", ["CL"], figure, {figure: 1400}) for figure in ("rated_torque", "rated_power")),
        *(("cl", ["CL"], figure, {figure: 0}) for figure in ("static_efficiency", "mass")),
        ("cl", ["CL"], "efficiency", {f"efficiency_{n1}": n1 for n1 in (2800, 1400, 900)}),
        ("stm", STM, "backlash", {"backlash": 0}),
        ("stm", STM, "thermal_power", {f"thermal_{n1}": n1 for n1 in (2800, 1400, 900, 500)}),
        *(("tramec", TRAMEC, figure, {figure: 0}) for figure in figure_columns("tramec")),
        *(("z", ["Z"], figure, {figure: 0}) for figure in figure_columns("z")),
        *(
            ("gearmotors", GEARMOTORS, column.replace("output_speed", "printed_speed"), {column: 0})
            for column in figure_columns("gearmotors")
        ),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_figures_agree(name, codes, figure, columns):
    same(held(codes, figure), read(name, columns, codes[0]))


def test_stm_static_efficiencies_agree():
    # The row of WI 25 has slipped. The catalogue keeps these two as printed; the second reading leaves them out.
    printed = {("WI", "25", 30, 0): 0.41, ("WI", "25", 40, 0): 0.36}
    same(held(STM, "static_efficiency"), read("stm", {"static_efficiency": 0}) | printed)


@pytest.mark.parametrize("figure", ["rated_torque", "rated_power", "efficiency"])
def test_stm_ratings_agree(figure):
    theirs = {(*unit_of(row, "UI"), float(row["input_speed"])): float(row[figure]) for row in rows("stm_ui40")}
    same(held(STM, figure), theirs)


def test_cl_radial_loads_agree():
    theirs = {
        (*unit_of(unit, "CL"), float(row["output_speed"])): float(row["radial_load"])
        for unit in rows("cl")
        for row in rows("cl_radial")
        if row["size"] == unit["size"]
    }
    same(held(["CL"], "radial_load"), theirs)


def test_tramec_inertias_agree():
    bores = {bore: float(bore) for bore in figure_columns("tramec_inertia")}
    same(held(TRAMEC, "inertia"), read("tramec_inertia", bores, scale=1e-4))


@pytest.mark.parametrize("code", TRAMEC)
def test_tramec_inputs_agree(code):
    series, flanges = SERIES[code], rows("tramec_inputs")
    ours = {
        (unit.size, unit.ratio, one.flange, one.bore, one.bolt_circle, one.pilot, one.max_shaft_length)
        for unit, offered in zip(series.units, series.offered, strict=True)
        for one, taken in zip(series.inputs, offered, strict=True)
        if one and taken
    }
    theirs = {
        (
            unit["size"],
            float(unit["ratio"]),
            row["flange"],
            float(bore),
            *tuple(float(row[name]) for name in ("bolt_circle", "pilot", "max_shaft_length")),
        )
        for unit in rows("tramec")
        for row in flanges
        if unit["series"] == code and all(row[key] == unit[key] for key in ("series", "size", "stages"))
        for bore in row["bores"].split()
    }
    assert ours == theirs


def tramec_inputs():
    return {one for code in TRAMEC for one in SERIES[code].inputs if one}


def tramec_flanges():
    return {(row["flange"], float(bore)): row for row in rows("tramec_flanges") for bore in row["bores"].split()}


def test_tramec_threads_and_gaps_agree():
    ours = {(one.flange, one.bore, one.thread, one.gap) for one in tramec_inputs()}
    assert ours == {(*key, row["thread"], float(row["gap"])) for key, row in tramec_flanges().items()}


def test_the_longest_shaft_crosses_the_gap_and_fills_the_sleeve():
    depths = {key: float(row["sleeve_depth"]) for key, row in tramec_flanges().items()}
    odd = {(i.flange, i.bore) for i in tramec_inputs() if i.max_shaft_length - i.gap != depths[i.flange, i.bore]}
    # Printed as 85 with 7.5 and as 92 with 14.5. The catalogue takes the harsher figure of each pair.
    assert odd == {("Q504", 32)}


def test_mid_shaft_follows_from_the_tilting_moment():
    moment, load, offset = (held(TRAMEC, name) for name in ("tilting_moment", "radial_load", "bearing_offset"))
    distances = held(TRAMEC, "mid_shaft")
    assert distances.keys() == moment.keys()
    for (code, size, *rest), distance in distances.items():
        # MTA 32, 40 and 55 print M2R = FR2·b, and borrow HTA's distance.
        key = (code if size in ("16", "22") else "HTA", size, *rest)
        assert distance == round(1000 * moment[key] / load[key] - offset[key]), key


@pytest.mark.parametrize("code", ["CL", "UI"])
def test_rated_power_follows_from_torque_speed_and_efficiency(code):
    torques, efficiencies = held([code], "rated_torque"), held([code], "efficiency")
    for key, power in held([code], "rated_power").items():
        *_, ratio, n1 = key
        # Printed to 1 Nm, 1 % and 0.01 kW.
        low, high = ((torques[key] + e / 2) * n1 / ratio / (9550 * (efficiencies[key] - e / 200)) for e in (-1, 1))
        assert low - 0.005 <= power <= high + 0.005, key


@pytest.mark.parametrize("code", ["CL", "UI", "ECM", "ECMP", "CMG", "CM"])
def test_printed_speed_is_input_speed_over_ratio(code):
    motors = held([code], "motor_speed")
    for key, n2 in held([code], "printed_speed").items():
        *_, ratio, n1 = key
        assert n2 == pytest.approx((n1 or motors[key]) / ratio, abs=0.5), key


@pytest.mark.parametrize(
    ("codes", "lower", "higher"),
    [
        (TRAMEC, "rated_torque", "peak_torque"),
        (TRAMEC, "peak_torque", "emergency_torque"),
        (TRAMEC, "nominal_input_speed", "max_input_speed"),
        (["MTA"], "short_life_rated_torque", "short_life_peak_torque"),
        (["MTA"], "short_life_peak_torque", "short_life_emergency_torque"),
        *((["MTA"], f"{kind}_torque", f"short_life_{kind}_torque") for kind in ("rated", "peak", "emergency")),
        ([*STM, "Z"], "min_backlash", "backlash"),
    ],
)
def test_figures_are_in_order(codes, lower, higher):
    highs = held(codes, higher)
    assert highs
    assert [key for key, low in held(codes, lower).items() if low > highs[key]] == []


def test_a_worm_is_least_efficient_at_rest():
    running = held(["CL"], "efficiency")
    for (*unit, _), static in held(["CL"], "static_efficiency").items():
        assert 0 < static < running[(*unit, 900)] < running[(*unit, 1400)] < running[(*unit, 2800)] < 1, unit
