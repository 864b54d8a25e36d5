"""A recording asks for the same as the motion that it records, in whatever shape the file comes."""

import re

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import gearpick
from asking import candidate, check
from gearpick.inputs.files import File
from gearpick.scenario.trace.reduction import derive_trace
from gearpick.scenario.trace.schema import Trace

# Time, speed, end speed, torque.
MOVE = [(0.2, 0, 300, 40), (0.6, 300, 300, 12), (0.2, 300, 0, -25), (1.0, 0, 0, 3)]
OUT_AND_BACK = [*MOVE, (0.3, 0, -200, -20), (1.2, -200, -200, -8), (0.3, -200, 0, 15), (0.7, 0, 0, 3)]
HEADING = "Time [s],Speed [rpm],Torque [Nm]"


def wanted(segments):
    time, first, last, torque = np.array(segments, float).T
    travel, size = abs(first + last) / 2 * time, abs(torque)
    return {
        "time": time.sum(),
        "running_time": time[travel > 0].sum(),
        "mean_speed": travel.sum() / time.sum(),
        "peak_torque": size.max(),
        "mean_torque": np.cbrt(travel @ size**3 / travel.sum()),
        "rms_torque": np.sqrt(time @ size**2 / time.sum()),
        "steady_torque": size[(first == last) & (travel > 0)].max(),
    }


def sampled(segments=MOVE, start=-0.1, end=5.9, step=0.002, uneven=0.0, noise=0.0):
    chance = np.random.default_rng(1)
    time = np.arange(start + step / 2, end, step)
    time += chance.uniform(-uneven, uneven, len(time)) * step
    lasts, first, last, torque = np.array(segments, float).T
    edges, phase = np.append(0, lasts.cumsum()), time % lasts.sum()
    speed = np.interp(phase, edges, [*first, last[-1]]) + chance.normal(0, noise, len(time))
    return time - start, speed, torque[np.searchsorted(edges[1:-1], phase)]


def table(*columns, heading=HEADING):
    return "\n".join([heading, *(",".join(f"{x:.5f}" for x in row) for row in zip(*columns, strict=True))]) + "\n"


def derived(content, **keys):
    file = File("axis.csv", content if isinstance(content, bytes) else content.encode())
    return derive_trace(file, Trace.model_validate({"file": file.name, **keys}))


def agrees(content, segments=MOVE, **keys):
    figures = derived(content, **keys).cycle.figures
    assert {name: figures[name] for name in wanted(segments)} == pytest.approx(wanted(segments), rel=0.02)


def semicolons(text):
    return text.replace(",", ";").replace(".", ",")


SHAPES = {
    "plain": lambda text: text,
    "decimal commas": semicolons,
    "negatives in brackets": lambda text: re.sub(r"-([\d.]+)", r"(\1)", text),
    "a minus behind": lambda text: semicolons(re.sub(r"-([\d.]+)", r"\1-", text)),
    "in a fence": lambda text: f"```csv\n{text}```\n",
    "tabs": lambda text: text.replace(",", "\t"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "windows": lambda text: ("Prüfung\n\n" + semicolons(text)).replace("\n", "\r\n").encode("cp1252"),
    "row of units": lambda text: text.replace(HEADING, "Zeit,Drehzahl,Drehmoment\ns,1/min,Nm"),
    "quoted": lambda text: "\n".join('"' + line.replace(",", '","') + '"' for line in text.splitlines()),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_tables_as_people_save_them(shape):
    agrees(SHAPES[shape](table(*sampled())))


def test_a_workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in [HEADING.split(","), *np.column_stack(sampled(step=0.004)).tolist()]:
        book.active.append(row)
    book.save(tmp_path / "axis.xlsx")
    agrees((tmp_path / "axis.xlsx").read_bytes())


def test_a_siemens_trace():
    time, speed, torque = sampled()
    heading = "Sample,X(ms) [03.02.2025 10:15:00 123],Axis.ActualSpeed[1/min],Axis.ActualTorque[Nm]"
    agrees(table(range(len(time)), time * 1000, speed, torque, heading=heading))


def scope_export():
    (fast, _, torque), (slow, speed, _) = sampled(step=0.001), sampled(step=0.004)
    rows = [f"{1000 * time:.1f}\t{value}" for time, value in zip(fast, torque, strict=True)]
    for row, (time, value) in enumerate(zip(slow, speed, strict=True)):
        rows[row] += f"\t{1000 * time:.1f}\t{6 * value:.2f}"
    head = "Name\tScope\n\nName\tActTorque\tName\tActVelo\nData-Type\tREAL64\tData-Type\tREAL64\n"
    return head + "Unit\t(None)\tUnit\t(None)\n\n" + "\n".join(rows).replace(".", ",") + "\nEOF\n"


def test_a_scope_export_with_two_clocks():
    agrees(scope_export(), speed="ActVelo [deg/s]", torque="ActTorque [Nm]")


@pytest.mark.parametrize("segments", [MOVE, OUT_AND_BACK], ids=["one way", "out and back"])
@pytest.mark.parametrize(("start", "cycles"), [(0, 1), (-0.3, 1), (0, 4), (0.5, 3), (-0.5, 2.5), (0.1, 3.3)])
@pytest.mark.parametrize("noise", [0, 1.5])
def test_wherever_the_recording_starts_and_ends(segments, start, cycles, noise):
    end = start + cycles * wanted(segments)["time"]
    agrees(table(*sampled(segments, start, end, uneven=0.3, noise=noise)), segments)


@pytest.mark.parametrize(("start", "end"), [(-0.9, 2.1), (0.9, 3.9)])
def test_one_move_between_two_pauses_and_a_cut_move(start, end):
    agrees(table(*sampled(start=start, end=end)))


def test_a_long_run_that_is_cut_off_still_counts():
    segments = [*MOVE, *MOVE, MOVE[0], (20, 300, 300, 30)]
    figures = derived(table(*sampled(segments, 0, 24, 0.01))).cycle.figures
    assert figures["rms_torque"] == pytest.approx(wanted(segments)["rms_torque"], rel=0.02)


@pytest.mark.parametrize(("resolution", "wraps", "uneven"), [(1e-4, False, 0.3), (1e-4, True, 0), (0.09, False, 0)])
def test_position_in_place_of_speed(resolution, wraps, uneven):
    time, speed, torque = sampled(step=0.001, uneven=uneven)
    angle = np.append(0, np.cumsum(3 * (speed[1:] + speed[:-1]) * np.diff(time))) // resolution * resolution
    agrees(table(time, angle % 360 if wraps else angle, torque, heading="t [s],Position [deg],Torque [Nm]"))


def test_at_the_motor_in_percent():
    time, speed, torque = sampled()
    motor = torque / 10 / 0.9 ** np.sign(torque * speed)
    text = table(time, speed * 10, motor / 2.5 * 100, heading="Time [s],Speed [rpm],Torque [%]")
    agrees(text, ratio=10, efficiency="90 %", rated_torque="2.5 Nm")


def test_the_torque_for_the_rotor_is_taken_off():
    time, speed, torque = sampled()
    rotor = 5e-4 * 10 * np.gradient(speed * np.pi / 30, time)  # 0.79 Nm on the ramps: 7.9 Nm at the output
    text = table(time, speed * 10, torque / 10 + rotor)
    assert derived(text, ratio=10).cycle.figures["peak_torque"] == pytest.approx(47.85, rel=0.01)
    figures = derived(text, ratio=10, motor_inertia="5 kg cm2").cycle.figures
    assert figures["rms_torque"] == pytest.approx(wanted(MOVE)["rms_torque"], rel=0.02)
    assert 40 <= figures["peak_torque"] <= 44


def test_a_linear_speed_turns_the_output_by_the_lead():
    time, speed, torque = sampled()
    agrees(table(time, speed / 60 * 20, torque, heading="Time [s],Speed [mm/s],Torque [Nm]"), lead="20 mm")


def test_the_slow_foot_of_an_s_curve_is_motion():
    time, speed, torque = sampled()
    figures = derived(table(time, 150 * (1 - np.cos(np.pi * speed / 300)), torque)).cycle.figures
    assert figures["running_time"] == pytest.approx(1, rel=0.01)


def test_ripple_does_not_hide_the_steady_torque():
    segments = [MOVE[0], (0.3, 300, 300, 12), (0.1, 300, 300, 35), (0.2, 300, 300, 12), *MOVE[2:]]
    time, speed, torque = sampled(segments)
    agrees(table(time, speed * (1 + 0.01 * np.sin(150 * time)), torque), segments)


def test_creeping_is_pointed_out():
    time, speed, torque = sampled()
    assert any("drift" in line for line in derived(table(time, np.maximum(speed, 2), torque)).assumptions)


def test_more_samples_than_are_worked_on_at_once():
    agrees(table(*sampled(end=39.9)))


@pytest.mark.parametrize("noise", [0, 1.5])
def test_the_motor_checks_agree_with_the_written_cycle(noise, tmp_path):
    (path := tmp_path / "axis.csv").write_text(table(*sampled(OUT_AND_BACK, end=13, uneven=0.3, noise=noise)))
    motor = {"speed": 3000, "rated_torque": 5, "peak_torque": 15, "inertia": "10 kg cm2"}
    cycle = [dict(zip(("time", "speed", "end_speed", "torque"), row, strict=True)) for row in OUT_AND_BACK]
    written, recorded = (
        candidate("MTA 22 10", load, motor=motor) for load in ({"cycle": cycle}, {"trace": {"file": str(path)}})
    )
    for rule in ("motor-peak-torque", "motor-rms-torque"):
        assert 0.98 < check(recorded, rule)["demand"] / check(written, rule)["demand"] < 1.03, rule


PLAIN = table(*sampled())
REFUSED = {
    "time in ms or s": (table(sampled()[0] * 1000, *sampled()[1:], heading="Time,Speed,Torque"), {}, "no unit"),
    "scope without units": (scope_export(), {}, "no unit"),
    "lead without a unit": (PLAIN.replace(" [rpm]", ""), {"lead": "10 mm"}, "no unit"),
    "percent of what": (PLAIN.replace("[Nm]", "[%]"), {}, "100 %"),
    "late decimal comma": (PLAIN + "7,0,3,5\n", {}, "4 cells"),
    "text": (PLAIN + "7,0,overload\n", {}, "overload"),
    "backwards": (PLAIN + "1,0,0\n", {}, "backwards"),
    "standing": (table(range(9), [0] * 9, [1] * 9), {}, "nothing moves"),
}


@pytest.mark.parametrize("fault", REFUSED)
def test_what_cannot_be_known_is_refused(fault, tmp_path):
    text, keys, message = REFUSED[fault]
    (path := tmp_path / "axis.csv").write_text(text)
    with pytest.raises(gearpick.InputError, match=message):
        gearpick.select({"trace": {"file": str(path), **keys}})


@given(
    times=st.tuples(*[st.floats(0.3, 1)] * 4),
    torques=st.tuples(*[st.integers(5, 50)] * 3),
    top=st.sampled_from([-900, -20, 5, 300]),
    start=st.floats(0, 4),
    cycles=st.floats(3, 4),
)
def test_any_trapezoid_asks_for_the_same_when_recorded(times, torques, top, start, cycles):
    segments = list(zip(times, (0, top, top, 0), (top, top, 0, 0), (*torques, 0), strict=True))
    end = start + cycles * sum(times)
    agrees(table(*sampled(segments, start, end, 0.003, uneven=0.3, noise=abs(top) / 500)), segments)


@pytest.mark.parametrize(
    "heading, role", [("Clock,Speed [rpm],Torque [Nm]", "time"), ("Time [s],Speed [rpm],Torque (digits)", "torque")]
)
def test_the_example_in_an_error_about_a_unit_works_as_it_stands(heading, role):
    time, *rest = sampled(step=0.002)
    content, keys = (
        table(time * (1000 if role == "time" else 1), *rest, heading=heading),
        {"time": heading.split(",")[0]},
    )
    with pytest.raises(ValueError, match="name the column as") as refusal:
        derived(content, **keys)
    example = re.search(r"name the column as '(.*?)'", str(refusal.value))[1]
    assert derived(content, **keys | {role: example}).cycle.figures["peak_torque"] == 40


def test_a_scenario_cannot_overrule_the_recordings_own_unit_or_take_one_column_twice():
    content = table(*sampled())
    with pytest.raises(ValueError, match="in Nm, not in %"):
        derived(content, torque="Torque [%]", rated_torque=3.2)
    with pytest.raises(ValueError, match="cannot be both the speed and the torque"):
        derived(content, torque="Speed")
    unused = derived(content, rated_torque=3.2)
    assert unused.cycle.figures["peak_torque"] == 40 and "100 %" in unused.warnings[0]
