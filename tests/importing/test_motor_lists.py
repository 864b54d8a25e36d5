"""A user's list of motors: its headings, units and faults."""

import pytest

import gearpick
from asking import expect
from gearpick.importing.readers.motor_file import read_motors
from gearpick.inputs.files import Folder

LIST = """name,power [kW],speed [rpm],frame,Ts/Tn
Small,0.12,1400,63B14,2
Middle,0.18,1400,63B14,2
Large,0.25,1400,71B14,2
"""
JOB = {"load": {"torque": 25, "speed": 47}, "motor": {"from": "motors.csv"}, "choose": {"series": ["CL"]}}


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "motors.csv").write_text(text, encoding=encoding)
        return read_motors(Folder().read(str(tmp_path / "motors.csv"))).motors

    return read


def best(text):
    return gearpick.select(JOB, "scan", files={"motors.csv": text.encode()}).to_dict()["best"]


def test_the_smallest_motor_that_suffices_is_chosen():
    found = best(LIST)
    assert (found["size"], found["motor"], found["flange"]) == ("040", "Middle", "63B14")
    expect(found, "motor-power", "pass", limit=0.18)


def test_a_motor_too_weak_to_start_is_passed_over():
    assert best(LIST.replace("0.18,1400,63B14,2", "0.18,1400,63B14,0.5"))["motor"] == "Large"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "name,power,speed,frame,inertia [kg m2]\nM1,0.18,1400,63B14,0.0003",
        "Motoren 2024\n\nTyp;Leistung [W];Drehzahl [1/min];Baugröße;J [kg cm²]\n\nM1;180;1400;63 B14;3,0",
        "TIPO\tPOTENZA\tVELOCITÀ\tGRANDEZZA\tINERZIA\n\tkW\trpm\t\tkg m2\nM1\t0,18\t1400\t63b14\t0,0003",
        "model,Pn,nn,IEC,J,colour\nFour poles\nM1,180 W,1400*,63B14,3 kg cm2,blue",
    ],
    ids=["plain", "German", "Italian", "units in cells"],
)
def test_headings_and_units(read, text, encoding):
    (motor,) = read(text, encoding)
    assert (motor.name, motor.frame) == ("M1", "63B14")
    assert motor.figures == pytest.approx({"motor.power": 0.18, "motor.speed": 1400, "motor.inertia": 0.0003})


@pytest.mark.parametrize(
    ("text", "starting", "peak"),
    [
        ("power,speed,Ts/Tn,Tmax/Tn\n1,955,2,3", 20, 30),
        ("power,speed,Mn,Ma/Mn,Ms/Mn,Mk/Mn\n1,955,9,2,1.5,3", 18, 27),
        ("power,speed,starting torque,Ts/Tn,Tmax/Tn\n1,955,15,2,-", 15, None),
    ],
)
def test_torque_ratios_multiply_the_rated_torque(read, text, starting, peak):
    figures = read(text)[0].figures
    assert (figures["motor.starting_torque"], figures.get("motor.peak_torque")) == (starting, peak)


def test_a_row_of_sums_is_no_motor_and_names_have_plain_spaces(read):
    motors = read(LIST.replace("Large", "Very\u00a0large") + "Total,0.55,4200,,6\n")
    assert [motor.name for motor in motors] == ["Small", "Middle", "Very large"]


def test_motors_of_one_name_stay_apart(read):
    assert [motor.name for motor in read(LIST.replace("Large", "Small"))] == ["Small", "Middle", "Small (row 4)"]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("0.18", "lots", 3, "not a number"),
        ("0.18", "-0.18", 3, "more than 0"),
        ("0.18", "-", 3, "its power or its rated torque"),
        ("0.18,1400", "0.18,", 3, "rated speed"),
        ("0.18", "0,18", 3, "decimal comma"),
        ("71B14", "72B14", 4, "72"),
        ("[kW]", "[Nm]", 1, "not that of"),
        ("Ts/Tn", "Pn", 1, "both give power"),
        ("Ts/Tn", "inertai", 1, "did you mean 'inertia'"),
        ("Ts/Tn", "Ms/Mn", 1, "starting_ratio"),
        ("Ts/Tn", "J", 2, "unit"),
        (LIST.partition("\n")[2], "", 1, "no motors"),
        ("Small,0.12,1400,63B14,2\n", "Small,0.12,1400,63B14,2\n" * 2001, None, "2,000 rows"),
    ],
    ids=lambda value: str(value)[:10],
)
def test_a_fault_is_refused_with_its_line(old, new, line, words):
    with pytest.raises(gearpick.InputError, match=words) as refusal:
        best(LIST.replace(old, new))
    assert (refusal.value.file, refusal.value.line) == ("motors.csv", line)


def test_a_column_that_is_not_understood_gets_a_warning():
    files = {"m.csv": b"maker,name,power,speed,derating\nAcme,A,0.18,1400,0.8"}
    result = gearpick.select({"load": {"torque": 25, "speed": 47}, "motor": {"from": "m.csv"}}, "scan", files=files)
    assert result.warnings == ("m.csv: not understood, and not used: column 'derating'",)
