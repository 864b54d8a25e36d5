"""The load that an installed drive gives: by its current, by its electrical power, or else its motor's full power."""

import math
from dataclasses import replace
from typing import NamedTuple

from ...base.errors import hinted, missing
from ...base.quantities import plain, show
from ...base.sentences import said, scenario_key
from ...base.units import RPM_NM_PER_KW, torque_of
from ...catalogue.built_in import Library
from ...inputs.schema import Invalid
from ...rules.book import RuleBook
from ...scenario.derivation import Derivation
from ...scenario.installed import Installed, Measured
from ...scenario.loading import Scenario
from ...scenario.motor import ON_THE_MAINS
from ...scenario.pinning.offer_words import is_turned, position_in
from ...scenario.schema import ScenarioFile
from ...scenario.word_codes import word_code
from .nameplate import Plate, from_table, plate_of, terms


class AsInstalled(NamedTuple):
    """`load` says whence the load is: measured, stated or nameplate. `derivation` is None for a cycle."""

    plate: Plate
    load: str
    derivation: Derivation | None


def with_its_interface(scenario: Scenario, installed: AsInstalled | None) -> Scenario:
    """What takes its place has the installed drive's output, position and right angle, unless the job states others."""
    layout = "right-angle" if installed and installed.plate.is_right_angle else None
    if not (own := scenario.file.installed) or not (own.output or own.shaft or own.position or layout):
        return scenario
    file, position = scenario.file, own.position and position_in(own.position)
    position = None if position == "any" else own.position if position and is_turned(position) else position
    require = {
        "output": file.require.output or own.output,
        "output_diameter": file.require.output_diameter or own.shaft,
        "layout": file.require.layout or layout,
    }
    mounting = {"position": file.mounting.position or position}
    blocks = {"require": file.require.model_copy(update=require), "mounting": file.mounting.model_copy(update=mounting)}
    return replace(scenario, file=file.model_copy(update=blocks))


def _by_current(own: Measured, rated: float, book: RuleBook, work: Derivation) -> float:
    current = work.let("Measured current", "I", own.current or 0, "A")
    full = work.let("Rated current", "In", own.rated_current or 0, "A")
    idle = work.let(
        "Idle current", "I0", own.idle_current or full * from_table(book, "installed.idle_share", rated), "A"
    )
    work.assumptions += [] if own.idle_current else [f"an idle current of {show(idle, 'current')}, low for this size"]
    squares = rated * math.sqrt(max(current**2 - idle**2, 0) / (full**2 - idle**2))
    squares = work.let("Power, by the squares", "Pa", squares, "kW", "Pn × √((I² − I0²) / (In² − I0²))")
    line = rated * max(current - idle, 0) / (full - idle)
    line = work.let("Power, by a straight line", "Pb", line, "kW", "Pn × (I − I0) / (In − I0)")
    least = float(terms()["least_told"])
    shares = (
        f"{show(squares / rated, 'percent')} of the motor's power by the squares, and {show(line / rated, 'percent')}"
    )
    work.notes.append(f"The current gives {shares} by a straight line. The higher is taken.")
    if (power := max(squares, line)) < least * rated:
        words = f"below {show(least, 'percent')} of its power, a motor's current tells little"
        work.warnings.append(f"{words}{'' if own.idle_current else ', so that share is taken'}; measure the power")
        if not own.idle_current:
            return work.let("Power at the motor's shaft", "P1", least * rated, "kW", f"{plain(least)} × Pn")
    return work.let("Power at the motor's shaft", "P1", power, "kW", "max(Pa, Pb)")


def _by_power(drawn: float, plate: Plate, book: RuleBook, work: Derivation) -> float:
    """The motor's loss has a fixed part, and one that goes with the square of its load."""
    rated, grade = plate.power if plate.power > 0 else drawn, plate.efficiency_class or terms()["best_class"]
    work.assumptions += (
        [] if plate.efficiency_class else [f"an {grade} motor for the measured power, which gives most of it"]
    )
    work.let("Measured electrical power", "Pe", drawn, "kW")
    loss, fixed = (
        1 / from_table(book, "drive.class_efficiency", word_code(grade), rated) - 1,
        float(terms()["fixed_loss"]),
    )
    if (rest := drawn / rated - fixed * loss) <= 0:
        raise Invalid(hinted("this is less than the motor takes with no load; ", "check its unit"), "power")
    power = rated * 2 * rest / (1 + math.sqrt(1 + 4 * (1 - fixed) * loss * rest))
    work.let("The motor's loss at this load", "Pv", drawn - power, "kW")
    return work.let("Power at the motor's shaft", "P1", power, "kW", "Pe − Pv")


def _measured(file: ScenarioFile, plate: Plate, book: RuleBook, work: Derivation) -> float:
    own = file.measured
    if own.rated_current and own.rated_current > float(terms()["most_current"]) * max(plate.power, 0.1):
        why = f"no motor of {show(plate.power, 'power')} is rated for this; "
        raise Invalid(hinted(why, "give both currents in A, not in %"), "rated_current")
    if own.power:
        work.notes += ["The measured power is taken, and not the current, since it tells more."] * bool(own.current)
        if own.current and own.rated_current and own.current > own.rated_current:
            work.warnings.append("the current is above the motor's rated current, whatever the power shows")
        return _by_power(own.power, plate, book, work)
    if file.motor.supply not in (None, *ON_THE_MAINS):
        raise Invalid(hinted("a current gives the load only on the mains; ", said("give {@measured.power}")), "current")
    if not plate.power > 0:
        raise Invalid(missing("a current needs the motor's rated power"), "rated_power")
    work.let("Rated power", "Pn", plate.power, "kW")
    return _by_current(own, plate.power, book, work)


def _measured_at(file: ScenarioFile, plate: Plate, work: Derivation) -> float:
    """Behind an inverter, the same power is a higher torque at a lower speed."""
    if not file.measured.power or file.motor.supply in ON_THE_MAINS:
        return plate.speed
    if file.motor.supply and not file.load.speed:
        work.warnings.append(said("the power is taken as measured at full speed; if it was not, give {@load.speed}"))
    return min(plate.speed, file.load.speed or math.inf)


def as_installed(scenario: Scenario, known: Library, book: RuleBook) -> AsInstalled | None:
    file, work = scenario.file, Derivation()
    measured, own = file.measured, file.installed or Installed()
    if not (file.installed or measured.has_reading):
        return None
    if own.power and measured.rated_power not in (None, own.power):
        raise scenario.document.error(
            ("measured", "rated_power"), "this contradicts " + scenario_key("installed.power")
        )
    is_steady = not (file.cycle or file.mechanism or file.trace)
    is_stated = not is_steady or any(getattr(file.load, key) is not None for key in ("torque", "power", "input_power"))
    own = own if own.power else own.model_copy(update={"power": measured.rated_power})
    with scenario.blaming("installed"):
        plate = plate_of(own, known, book, file.load.speed, measured.gear_efficiency, is_stated)
    work.assumptions += plate.assumptions if file.installed else plate.assumptions[1:]
    work.stated |= {} if file.load.speed else {"load.speed": plate.speed}
    if file.installed and file.duty.hoist and not file.motor.braking_torque and file.motor.brake is not False:
        work.warnings.append(said("the installed brake is not checked; give {@motor.braking_torque}"))
    if is_stated:
        return AsInstalled(plate, "stated", work if is_steady else None)
    if file.load.stage_ratio or file.parts.stage:
        raise scenario.document.error(("load",), "the installed drive gives the load at the gearbox, so state no stage")
    if measured.has_reading:
        with scenario.blaming("measured"):
            power = _measured(file, plate, book, work)
    elif plate.power > 0:
        power = work.let("The installed motor's full power", "P1", plate.power, "kW")
        work.assumptions.append("the installed motor's full power as the load, since none is measured")
        work.stated |= {"installed.least_rating": plate.rating} if plate.rating > 0 else {}
    else:
        raise scenario.document.error(
            ("installed", "power"), missing("with no load stated, the motor's power gives it")
        )
    work.let("Efficiency of the installed gearbox", "η", plate.efficiency)
    speed = work.let("Its output speed", "n2", _measured_at(file, plate, work), "rpm")
    torque, formula = torque_of(power * plate.efficiency, speed), f"{RPM_NM_PER_KW:g} × P1 × η / n2"
    work.stated["load.torque"] = work.let("Torque at the output", "T2", torque, "Nm", formula)
    return AsInstalled(plate, "measured" if measured.has_reading else "nameplate", work)
