"""No output replaces an input, prices stay private, and no mishap ends in a traceback or in exit code 1."""

import errno
import json
import os
import signal
import subprocess
import sys
import time

import pytest

import gearpick

COMMAND = [sys.executable, "-m", "gearpick"]
FILES = {
    "prices.csv": "series,size,price,note\nCL,040,380,margin 41 %\nCL,030,410,\nMTA,,98765,\n",
    "motors.csv": "name,power,speed,frame\nM1,0.09,1400,56\nM2,0.18,1400,63\n",
    "own.csv": "series,size,ratio,n1,M2,Rd\nX,1,30,1400,5,0.7\n",
    "job.yaml": "load: {torque: 9, speed: 47}\nprices: prices.csv\ncatalogues: own.csv\nmotor: {from: motors.csv}\n"
    "choose: {minimise: cost}",
    "machine.yaml": "prices: prices.csv\naxes: [{name: a, scenario: job.yaml}]",
    "drives.csv": "name,torque\na,8\n",
}
posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX signals and devices")


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize("target", ["prices.csv", "motors.csv", "own.csv", "link.csv"])
@pytest.mark.parametrize(
    "command",
    ["sweep job.yaml --vary load.torque=8,9 --csv", "batch drives.csv --base job.yaml -o", "plan machine.yaml -o"],
)
def test_no_output_is_a_file_that_the_run_read(command, target, run, folder):
    os.link("motors.csv", "link.csv")
    done = run(*command.split(), target)
    assert done.code == 2 and "input file" in done.err
    assert {name: (folder / name).read_text() for name in FILES} == FILES


def test_with_no_motor_priced_the_cheapest_gearbox_wins_and_it_says_so(folder):
    result = gearpick.select("job.yaml", "scan")
    assert (result.best.size, result.best.price) == ("040", 380) and "prices no motor" in result.warnings[0]
    assert gearpick.plan("machine.yaml").total_cost == 380


def test_a_list_of_order_codes(run, folder):
    rows = [
        "CL 030 U 30 56 B14,worm,410",
        "CL040U30-63B14,worm,380",
        "CL 040 U 30 80 B14,no such,1",
        "M2,motor,50",
        "M1,,45",
    ]
    (folder / "prices.csv").write_text("\n".join(["Part number,Description,List price (EUR)", *rows]))
    done = run("select", "job.yaml")
    assert "CL 040 U 30 63 B14" in done.out and "Price    430.00 EUR" in done.out and "line 4" in done.err


@pytest.mark.parametrize("source", ["job.yaml", "machine.yaml"])
def test_a_report_holds_only_the_prices_shown(source, run, folder):
    def verify():
        return json.loads(run("report", "--verify", "r.html", "--json").out)

    assert run("report", source, "-o", "r.html").code == 0
    page = (folder / "r.html").read_text(encoding="utf-8")
    record = json.loads(page.partition('data-seal="')[2].partition(">")[2].partition("</script>")[0])
    assert record["files"]["prices.csv"]["packed"] is None and "98765" not in page.replace(",", "")
    assert "380.00" in page and "Only the prices of the parts shown" in page
    unchanged = {"schema": 1, "unchanged": True, "changes": [], "remarks": [], "answer_stands": True}
    assert verify().items() >= unchanged.items()
    (folder / "prices.csv").write_text(FILES["prices.csv"].replace("380", "390"))
    assert "Its price was 380.00, and is now 390.00." in " ".join(verify()["changes"])
    (folder / "prices.csv").unlink()
    assert verify()["unchanged"] and "prices.csv was not found" in verify()["remarks"][0]
    (folder / "motors.csv").write_text(FILES["motors.csv"].replace("0.09", "0.01"))
    assert not verify()["answer_stands"]


def test_sums_beyond_the_solver_are_refused():
    energy = {"hours_per_year": 8000, "years": 100, "price_per_kwh": 10_000}
    axes = [
        {"name": str(n), "quantity": 10_000, "scenario": {"load": {"torque": 20, "speed": 47}, "motor": {"count": 100}}}
        for n in range(40)
    ]
    machine = {"prices": "p", "minimise": "lifetime-cost", "energy": energy, "axes": axes}
    with pytest.raises(gearpick.InputError, match="more than the solver can count"):
        gearpick.plan(machine, files={"p": b"series,price\nCL,9999999"})


def test_a_limit_speaks_in_our_words():
    curve = [{"speed": n, "peak_torque": 1} for n in range(9)]
    with pytest.raises(gearpick.InputError, match="more than the limit of 8 entries"):
        gearpick.select({"load": {"torque": 1, "speed": 1}, "motor": {"curve": curve}})


@pytest.mark.parametrize(("number", "code"), [(errno.EPIPE, 141), (errno.EINVAL, 141), (errno.ENOSPC, 2)])
def test_an_output_that_fails(number, code, run, monkeypatch):
    def fail(lines):
        raise OSError(number, os.strerror(number))

    monkeypatch.setattr("gearpick.cli.listings.print_lines", fail)
    assert run("catalogue", "list").code == code


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
@pytest.mark.parametrize("arguments", [["--help"], ["catalogue", "list"]])
def test_a_full_disk(arguments):
    with open("/dev/full", "w") as full:
        done = subprocess.run([*COMMAND, *arguments], stdout=full, stderr=subprocess.PIPE, text=True)
    assert done.returncode == 2 and done.stderr.startswith("error:") and "Traceback" not in done.stderr


@posix
def test_a_hang_up_leaves_no_part_file(folder):
    vary = ["--vary", "load.torque=1:40:0.001", "--vary", "load.speed=20:100:1"]
    with subprocess.Popen(
        [*COMMAND, "sweep", "job.yaml", *vary, "--csv", "out.csv"], stderr=subprocess.DEVNULL
    ) as process:
        while process.poll() is None and not list(folder.glob(".*.part")):
            time.sleep(0.02)
        process.send_signal(signal.SIGHUP)
    assert process.returncode == 129 and sorted(path.name for path in folder.iterdir()) == sorted(FILES)


def test_a_plot_warns_of_letters_that_no_font_has(run, folder, monkeypatch):
    monkeypatch.setattr("gearpick.render.plots.style._wide_fonts", list)
    done = run("sweep", "job.yaml", "--set", "name=输送机", "--vary", "load.torque=8,9", "--plot", "p.png")
    assert done.code == 0 and "no installed font" in done.err


@posix
def test_a_closed_stream_is_no_mishap(folder):
    def without(stream, *arguments):
        command = ["sh", "-c", f'exec "$@" {stream}>&-', "sh", *COMMAND, *arguments]
        return subprocess.run(command, capture_output=True, text=True)

    done = without(1, "batch", "drives.csv", "--base", "job.yaml", "-o", "out.csv")
    assert done.returncode == 0 and "fault" not in done.stderr and "CL 040" in (folder / "out.csv").read_text()
    assert "prices no motor" in json.loads(without(2, "select", "job.yaml", "--json").stdout)["warnings"][0]
    done = without(2, "select", "gone.yaml", "--json")
    assert (done.returncode, done.stdout) == (2, "")


@pytest.mark.skipif(sys.platform != "linux", reason="needs file names that are not Unicode")
def test_a_file_name_in_latin_1_is_read_and_written(run, folder):
    name = os.fsdecode("Rührwerk".encode("latin-1"))
    (folder / name).mkdir()
    (folder / name / f"{name}.yaml").write_text("load: {torque: 9, speed: 47}\nchoose: {series: CL}")
    assert run("report", f"{name}/{name}.yaml", "-o", f"{name}.html").code == 0
    assert run("report", "--verify", f"{name}.html").code == 0
    assert run("batch", "drives.csv", "--base", f"{name}/{name}.yaml", "-o", f"{name}.xlsx").code == 0
    assert {b"R\xfchrwerk.html", b"R\xfchrwerk.xlsx"} <= set(os.listdir(b"."))
