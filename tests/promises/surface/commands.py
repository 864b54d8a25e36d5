"""What the commands offer: flags, exit codes, JSON and the columns of tables."""

import csv
import json
import shlex
import shutil
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory

import openpyxl
import typer
from running import FIRST, GIVEN, command, library_at

from gearpick.cli import app
from surface.answers_as_lines import key_lines

CALLS = """
select scenario.yaml
select scenario.yaml --engine csp --all --units imperial
select mechanism.yaml --engine scan --top 2
select recorded.yaml --engine scan
select indexer.yaml --engine scan
select mixer.yaml --engine scan --set 'pin=HW 40 30'
select mixer.yaml --engine scan --set 'pin=HW 50 30' --set motor.brake=true --set motor.supply=inverter
select --torque 3000 --speed 47 --engine scan
select scenario.yaml --engine scan --set order.CL.output_shaft=SZDX --set load.torque=12.500
select mixer.yaml --engine scan --set load.peak_torque=200
audit scenario.yaml
audit mixer.yaml HW 50 30 --all
audit scenario.yaml CL 030 30 --set load.torque=30 --set environment.ambient=45
audit scenario.yaml CL 030 30 --set load.torque=20 --set load.radial=2000
audit recorded.yaml
audit mixer.yaml --set load.torque=500
whatif scenario.yaml --set load.torque=8
whatif mixer.yaml --set load.torque=12
whatif mixer.yaml --set load.torque=500
sweep scenario.yaml --vary load.torque=10:90:40 --vary duty.load_class=A,B
batch drives.csv --base mixer.yaml
batch odd-drives.csv
plan machine.yaml --tradeoff --time-limit 20
plan bakery.yaml --set minimise=lifetime-cost --set 'energy={hours_per_year: 2000, years: 5, price_per_kwh: 0.2}'
plan bakery.yaml --set budget=1
enquiry mechanism.yaml
enquiry mixer.yaml --set motor.brake=true --set load.peak_torque=40 --set require.layout=right-angle
enquiry bakery.yaml
replace CL 030 U 10 63 B14 SZDX
replace HW 40 30 --catalogue halvern.csv --input-speed 1400 --tolerance 5%
replace MTA 55 100
report mixer.yaml --short --all-prices -o mixer.html
report --verify mixer.html
report --verify report.html
catalogue import pasted.txt --series PX --map 'Md=rated_torque [daNm]' --method stm
catalogue import pasted.txt --series PX --map 'Md=rated_torque [daNm]' --cell r5c3=4.2 --review review.html -o px.yaml
catalogue import orrin.csv --motors
catalogue lint table.csv
catalogue lint halvern.csv orrin.csv house.yaml
catalogue show CL
catalogue show MTA 22 16
catalogue show TV --catalogue tarvis.yaml
catalogue show iec
catalogue show nema
catalogue show servo
rules list
rules show
rules show stm
rules show house-margin --rules house.yaml
catalogue add halvern.csv --name worms
catalogue add halvern.csv --name worms --replace
catalogue add orrin.csv
catalogue list
select --torque 30 --speed 47 --engine scan --set choose.series=HW
batch odd-drives.csv --set choose.series=HW
plan machine.yaml
select --torque 30 --speed 47 --set choose.series=HW --no-library
catalogue remove worms
catalogue remove orrin
catalogue remove orrin
select --torque -25 --speed 47
select missing.yaml
select --no-such-flag
report --verify scenario.yaml
""".strip().splitlines()
"""Each is run with --json, in this order, among copies of the stored inputs. A released call is never edited."""
TABLES = {
    "sweep.csv": "sweep mixer.yaml --vary load.torque=10,20 --csv",
    "batch.csv": "batch drives.csv --base mixer.yaml --csv",
    "batch.xlsx": "batch drives.csv --base mixer.yaml --xlsx",
    "plan.csv": "plan bakery.yaml --csv",
    "plan.xlsx": "plan bakery.yaml --xlsx",
    "enquiry.xlsx": "enquiry bakery.yaml -o",
    "motors-out.csv": "catalogue import orrin.csv -o",
}


def _commands(one=None, path="gearpick"):
    one = one or typer.main.get_command(app)
    yield path, one
    for name, inner in getattr(one, "commands", {}).items():
        yield from _commands(inner, f"{path} {name}")


def flags():
    for path, own in _commands():
        for place, one in enumerate(own.params):
            if one.param_type_name == "argument":
                names = [f"argument {place}"]
                yield f"flag {path} argument {place}"
            else:
                names = one.opts
                yield from (f"flag {path} {name}{'' if one.is_flag else ' VALUE'}" for name in names)
            for name in names:
                if one.required:
                    yield f"required {path} {name}"
                if one.multiple or one.nargs == -1:
                    yield f"flag {path} {name} repeats"
                if one.default not in (None, False):
                    yield f"flag {path} {name} = {one.default}"


def commands_without_a_call():
    """The schemas and the server have modules of their own."""
    names = {path.removeprefix("gearpick ") for path, one in _commands() if not hasattr(one, "commands")}
    return names - {_name(call) for call in CALLS} - {"schema", "serve"}


def _name(call):
    words = call.split()
    return " ".join(words[: 2 if words[0] in ("catalogue", "rules") else 1])


def _form(call, answer):
    """Some commands have several forms of answer."""
    forms = {"report": "unchanged", "catalogue show": "motors", "rules show": "names"}
    name = _name(call)
    return name.replace(" ", "-") + (f"-{forms[name]}" if forms.get(name) in answer else "")


def _headings(path):
    if path.suffix == ".csv":
        return {"": next(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))}
    return {f"[{n} {sheet.title}]": next(sheet.values) for n, sheet in enumerate(openpyxl.load_workbook(path))}


def _columns(folder):
    for name, call in TABLES.items():
        done = command(*call.split(), name, folder=folder)
        assert done.code == 0, done.err
        for sheet, headings in _headings(folder / name).items():
            yield from (f"column {name}{sheet} {place:02} {heading}" for place, heading in enumerate(headings))


def _choices(call, answer):
    """What a scenario may name."""
    if call == "catalogue list":
        yield from (f"choice series {one['code']}" for one in answer["series"] if one["coverage"] != "user")
        yield from (f"choice motors {one}" for one in answer["motor_lists"])
        for code in (one["code"] for one in answer["series"] if one["coverage"] in ("complete", "partial")):
            for name, option in json.loads(command("catalogue", "show", code, "--json").out)["options"].items():
                yield from (f"choice order.{code}.{name} {one['code']}" for one in option["choices"])


@cache
def answers():
    lines, found = set(), []
    with TemporaryDirectory() as scratch, library_at(Path(scratch, "library")):
        for source in (FIRST, GIVEN):
            shutil.copytree(source, scratch, dirs_exist_ok=True, copy_function=shutil.copyfile)
        for call in CALLS:
            done = command(*shlex.split(call), "--json", folder=scratch)
            lines.add(f"exit {done.code} {'with' if done.out else 'without'} JSON: {call}")
            if done.out:
                answer = json.loads(done.out)
                found.append((_form(call, answer), answer))
                lines |= set(_choices(call, answer))
        return lines | key_lines(found) | set(_columns(Path(scratch)))
