"""An order code is read as it is written, and every code that is printed reads back as itself."""

import numpy as np
import pytest

import gearpick
from gearpick.catalogue.built_in import built_in
from gearpick.catalogue.ordering.order_codes import read_order_code

JOB = {"load": {"torque": 10, "speed": 47}}


@pytest.mark.parametrize("code", [series.code for series in built_in().values()])
def test_every_name_and_code_reads_back(code):
    series = built_in()[code.casefold()]
    # A typical class has up to 930 units of one pattern, and a planetary unit up to 60 flanges.
    for number in range(0, len(series.units), 23 if series.is_typical else 1):
        inlets = np.flatnonzero(series.offered[number]).tolist()
        printed = {series.designation(number, inlet, {}): inlet for inlet in (*inlets[:2], *inlets[-1:])}
        for text, inlet in {series.units[number].label: None, **printed}.items():
            found = read_order_code(built_in(), text)
            assert (found.series, found.rest) == (series, ""), text
            unit = series.units[found.units[0]]
            assert (unit.size, unit.ratio) == (series.units[number].size, series.units[number].ratio), text
            assert inlet is not None or found.units == [number], text
            assert found.input is None or series.designation(number, series.inputs.index(found.input), {}) == text


@pytest.mark.parametrize(
    ("text", "label"),
    [
        ("CLIS 030 U 50", "CL 030 i=50"),
        ("CLIS030U50", "CL 030 i=50"),
        ("CLIS 030 U 100", "CL 030 i=100"),
        ("CL030U1063B14", "CL 030 i=10"),
        ("UI 40 28.0", "UI 40 i=28"),
        ("UI 40 28,0", "UI 40 i=28"),
        ("CL 040 U 30 71 B14 (inferred)", "CL 040 i=30"),
        ("Typical helical-bevel, size 200, i=31.5", "TYP-BEVEL 200 i=31.5"),
    ],
)
def test_a_number_is_read_whole(text, label):
    assert gearpick.audit(JOB, text).shown.candidate.label == label


def test_replace_offers_no_unit_ten_times_too_fast(run):
    assert "i=5 " not in (text := run("replace", "CLIS 030 U 50").out) and "CLIS 030 U 50" in text
    assert run("replace", "CLIS 030 U 590").code == 2


@pytest.mark.parametrize(
    ("text", "field"),
    [
        ("CL 030 FB 30 63 B14 SZDX", "FB"),
        ("CL 030 FB 30", "FB"),
        ("MTA 16 2 C 10 PC AU16 FLQ AE14 Q107 V1", "2"),
        ("CL 030 X 30", "X"),
        ("CL 030 30 special", "special"),
        ("CL 030 U 30 80 B14", "80"),
    ],
)
def test_a_field_that_does_not_fit_is_named(text, field):
    for ask in (lambda: gearpick.audit(JOB, text), lambda: gearpick.select(JOB | {"pin": text}, "scan")):
        with pytest.raises(gearpick.InputError, match=f"stops fitting at '{field}'"):
            ask()
