"""The page's plots, and the report as it prints."""

import html
import math
import re
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pypdfium2
import pytest

import gearpick
from gearpick.base.unit_systems import for_people
from gearpick.render.html.environment import style
from gearpick.render.html.report import report_html
from gearpick.render.plots.limits import gearbox_chart, motor_chart
from gearpick.web.drive.plots import plots_view
from gearpick.web.server.jobs import Job

EXAMPLES = Path(__file__).parents[3] / "scenarios"
STEADY = {"load": {"torque": 25, "speed": 47}, "choose": {"series": ["CL"]}}
SERVO = {"speed": 3000, "max_speed": 5000, "rated_torque": 3, "peak_torque": 9, "inertia": "2 kg cm2"}
MOVE = {
    "cycle": [
        {"time": 0.2, "speed": 0, "end_speed": 400, "torque": 30},
        {"time": 1, "speed": 400, "torque": 10},
        {"time": 0.2, "speed": 400, "end_speed": 0, "torque": -20},
        {"time": 2.6, "speed": 0, "torque": 0},
    ],
    "motor": SERVO,
    "pin": "MTA 22 10",
}


def view(data, **files):
    return for_people()(plots_view)(Job(data, files, {}))["html"]


def labels(page):
    return [html.unescape(one) for one in re.findall(r'role="img" aria-label="([^"]*)"', page)]


def limits(chart):
    return {limit.check.rule: limit for limit in chart.limits}


def recording(top, rows=1000, spike=None):
    """Ten seconds: from 1 s on, a move of 1 s every 3 s."""
    time = np.arange(rows) * 10 / rows
    speed = top * np.interp((time + 2) % 3, [0, 0.2, 0.8, 1], [0, 1, 1, 0])
    torque = 8.0 * (speed > 0)
    if spike:
        torque[int(rows * 0.4537)] = spike
    lines = (f"{t:.6f},{n:.2f},{m:g}" for t, n, m in zip(time.tolist(), speed.tolist(), torque.tolist(), strict=True))
    return "\n".join(["time [s],speed [rpm],torque [Nm]", *lines]).encode()


def traced(content, **keys):
    return view({"trace": {"file": "log", **keys}, "choose": {"series": ["MTA"]}}, log=content)


def test_a_steady_load_has_no_motion_and_a_bare_gearbox_no_motor():
    (label,) = labels(view(STEADY | {"duty": {"service_factor": 1.5}, "motor": {"speed": 1400}}))
    assert f"rated torque {25 * 1.5} of 48 Nm" in label


def test_a_motor_on_the_mains_has_no_curve():
    best = gearpick.select(STEADY | {"motor": {"from": "iec"}}, "scan").best
    power = limits(chart := motor_chart(best))["motor-power"]
    assert [limit.curve for limit in chart.limits] == [None] * len(chart.limits)
    assert power.allowed == pytest.approx(best.motor_power * 9550 / (best.output_speed * best.ratio), rel=1e-3)


def test_a_servo_s_curves_and_points():
    unit = gearpick.select(MOVE, "scan").pinned
    peak, rms = (limits(motor_chart(unit))[f"motor-{name}-torque"] for name in ("peak", "rms"))
    assert np.interp([0, 3000, 4000, 5000], *peak.curve) == pytest.approx([9, 9, 9 * 0.75, 9 * 0.5])
    assert np.interp([0, 3000, 5000], *rms.curve) == pytest.approx([3, 3, 3 * 0.6])
    inertia = 2e-4 + next(step.value for step in unit.steps if step.name == "unit.inertia")
    ramp = 30 / (10 * unit.efficiency) + inertia * (4000 * math.pi / 30) / 0.2
    assert (peak.speed, peak.demand, peak.allowed) == pytest.approx((4000, ramp, 9 * 0.75))
    assert rms.speed == pytest.approx(4000 * (0.1 + 1 + 0.1) / 4)
    speeds, torques = motor_chart(unit).load
    assert (*speeds[:2], *torques[:3]) == pytest.approx((0, 4000, ramp, ramp, 10 / (10 * unit.efficiency)))


@pytest.mark.parametrize(("forced", "shares"), [(False, [0.5, 0.65, 0.8, 1]), (True, [1, 1, 1, 1])])
def test_an_inverter_s_curve_follows_the_motor_s_cooling(forced, shares):
    motor = {"power": 0.37, "speed": 1400, "supply": "inverter", "forced_cooling": forced}
    best = gearpick.select(STEADY | {"load": {"torque": 15, "speed": 60, "min_speed": 20}, "motor": motor}, "scan").best
    power = limits(motor_chart(best))["motor-power"]
    expected = np.array(shares) * 0.37 * 9550 / 1400
    assert np.interp([140, 280, 700, 1400], *power.curve) == pytest.approx(expected, rel=0.01)
    assert power.speed == pytest.approx(20 * best.ratio)


@pytest.mark.parametrize("path", sorted(EXAMPLES.glob("*.yaml")), ids=lambda path: path.stem)
def test_every_mark_stands_to_its_line_as_the_check_says(path):
    result = gearpick.select(path, "scan")
    unit = result.leading or (*result.nearest, *result.unconfirmed)[0].candidate
    for limit in (limit for chart in (motor_chart(unit), gearbox_chart(unit)) if chart for limit in chart.limits):
        line = np.interp(limit.speed, *limit.curve) if limit.curve else limit.allowed
        assert limit.demand / line == pytest.approx(limit.check.utilisation)
        if limit.check.rule == "motor-rms-torque":
            assert line == pytest.approx(limit.check.limit)


def test_imperial_units():
    page = view(MOVE | {"units": "imperial"})
    assert f"{30 / (4.448222 * 0.0254):.0f} lb-in" in labels(page)[0]
    assert "torque [lb-in]" in page and "Nm" not in page.replace("Motor: 3 Nm", "")


def test_a_unit_that_does_not_pass_is_named_as_such():
    assert "the nearest miss, does not pass" in view(STEADY | {"load": {"torque": 900, "speed": 47}})
    assert "CL 030 i=30, which you chose, does not pass: rated torque" in view(STEADY | {"pin": "CL 030 30"})


def test_a_recording_s_cycles_are_marked_on_its_own_clock():
    page = traced(recording(100))
    bands = re.findall(r'<rect class="band \w+" x="([\d.]+)%" width="([\d.]+)%"', page)
    assert np.array(bands[:3], float) == pytest.approx(np.array([[10, 30], [40, 30], [70, 30]]), abs=0.3)
    assert "3 cycles of 3 s" in labels(page)[0]


def test_a_million_rows_stay_light_and_keep_a_spike():
    page = traced(recording(100, 1_000_000, spike=40))
    assert len(page) < 150_000
    heights = np.array(re.search(r'class="torque" d="M([^"]*)"', page)[1].split()[1::2], float)
    rest, running, top = sorted(set(heights), reverse=True)
    assert (rest - top) / (rest - running) == pytest.approx(40 / 8, rel=0.01)


@pytest.mark.parametrize(("top", "keys", "asks"), [(3000, {}, True), (3000, {"ratio": 10}, False), (300, {}, False)])
def test_a_motor_s_speeds_bring_up_the_ratio(top, keys, asks):
    page = traced(recording(top), **keys)
    assert ('data-focus="trace.ratio">Ratio, if at the motor</button>' in page) == asks
    assert "trace." not in re.sub(r"<[^>]*>", "", page)


def test_threads_keep_their_own_units():
    jobs = [MOVE, MOVE | {"units": "imperial"}]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(view, jobs * 6)) == [view(one) for one in jobs] * 6


@pytest.mark.parametrize(("width", "rows"), [(360, 3), (1280, 1)])
def test_the_plots_fit_and_can_be_read(browser, width, rows):
    with browser.new_page(viewport={"width": width, "height": 800}) as page:
        page.set_content(f"<style>{style('sheet.css')} html {{ font-size: 14px }}</style>{view(MOVE)}")
        boxes = "all => all.map(one => one.getBoundingClientRect().toJSON())"
        assert len({box["top"] for box in page.locator("figure").evaluate_all(boxes)}) == rows
        letters = page.locator("text").evaluate_all(boxes)
        assert all(box["height"] >= 11 and box["left"] >= 0 and box["right"] <= width for box in letters)


def printed(browser, source):
    with browser.new_page() as page:
        page.set_content(report_html(source, "1", short=True))
        pdf = pypdfium2.PdfDocument(page.pdf(prefer_css_page_size=True))
    return [" ".join(one.get_textpage().get_text_range().split()) for one in pdf]


def test_the_short_report_prints_one_page_an_axis(browser):
    path = EXAMPLES / "packaging-line/machine.yaml"
    names = re.findall(r"- \{?name: ([\w ]+)", path.read_text("utf-8"))
    first, *others = printed(browser, path)
    assert "Bill of materials" in first and "Checked, date" in first
    assert [re.search(r"([a-z][a-z ]*) ×", text)[1] for text in others] == names


def test_a_scenario_s_short_report_is_one_page(browser):
    assert len(printed(browser, EXAMPLES / "infeed-conveyor.yaml")) == 1


def test_a_winders_load_is_drawn_at_a_constant_power():
    job = {"load": {"torque": 100, "speed": 200, "min_speed": 40, "law": "constant-power"}}
    choice = gearpick.select(job, "scan").choice
    speeds, torques = gearbox_chart(choice).load
    assert (speeds[0], speeds[-1]) == pytest.approx((40, 200))
    assert speeds * torques == pytest.approx(100 * 200)
    speeds, torques = motor_chart(choice).load
    assert speeds * torques == pytest.approx(100 * 200 / choice.efficiency, rel=0.01)
