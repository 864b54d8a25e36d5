"""Each axis's offers, as drives that can be pinned."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import PureWindowsPath
from typing import Any

from ...base import rule_names
from ...base.deadline import counting
from ...base.errors import InputError, coded
from ...base.quantities import with_unit
from ...catalogue.motors import Motor
from ...catalogue.offers.series import figures_of, kind_as_asked
from ...explain.candidate import Candidate, basis
from ...inputs.document import key_name
from ...inputs.files import File
from ...scenario.machine import Machine
from ...scenario.pinning.offer import MAX_OFFERS, OfferEntry
from ...scenario.pinning.offer_words import braking_torque_in, says_no_motor
from ...solver.opening import open_problem, unpinned
from ...solver.problem import Problem
from ...solver.space import ranges
from ..selection import select
from .cells import MotorText, motor_in
from .reading import Entry, read_offers

SAME_POWER, SAME_SPEED = 0.03, 0.05
SLIP = 0.04


@dataclass(frozen=True)
class Tendered:
    """An offer with the blanks that the enquiry fills. `tried` is the job with it pinned, as read or as taken."""

    entry: Entry
    offer: OfferEntry
    tried: Problem
    place: int
    is_taken: bool = False

    @property
    def problem(self) -> Problem | None:
        return None if self.offer.unread else self.tried


def _with_asked(entry: Entry, choice: Candidate | None) -> Entry:
    """What an enquiry for the axis's own choice would have said."""
    if choice is None:
        return entry
    working, asked, entry = basis(choice).working, Entry(), entry | kind_as_asked(entry.get("kind"), choice.kind)
    if math.isfinite(speed := working.number("input_speed")):
        asked["input_speed"] = with_unit(round(speed, 1), "speed")
    if choice.motor_power and math.isfinite(speed := working.number(rule_names.MOTOR_SPEED)):
        asked["asked_motor"] = f"{with_unit(choice.motor_power, 'power')}, {speed:.0f} rpm"
    return asked | entry


def _is_near(one: float | None, other: float | None, share: float) -> bool:
    return one is None or (other is not None and math.isclose(one, other, rel_tol=share))


def _is_other_capacitor(motor: Motor, stated: str | None) -> bool:
    """A single-phase motor is taken to have a start capacitor, which is then a condition, unless the job says not."""
    return motor.figures.get("motor.has_start_capacitor") == (stated == "run")


def _motor(offer: OfferEntry, problem: Problem) -> str | dict[str, str] | None:
    """As a pin has it: the listed motor that stands for the offered one, or else that one's ratings."""
    own, asked = motor_in(None if says_no_motor(offer.motor) else offer.motor), motor_in(offer.asked_motor)
    listed, stated = ranges(problem.market)[0].market.motors, problem.scenario.file.motor
    wanted = MotorText(own.power or asked.power, own.speed or (None if own.poles else asked.speed), own.poles)
    if not wanted.power:
        return None
    if not listed and stated.described:
        is_same = (
            _is_near(own.power, problem.scenario.file.motor.power or problem.facts["motor.power"], SAME_POWER)
            and not own.poles
        )
        if not own.power or (is_same and _is_near(own.speed, stated.speed, SAME_SPEED)):
            return None
    for motor in sorted(listed.motors, key=lambda one: _is_other_capacitor(one, stated.capacitor)) if listed else ():
        power, speed, poles = (motor.figures.get(f"motor.{key}") for key in ("power", "speed", "poles"))
        if _is_near(wanted.power, power, SAME_POWER) and _is_near(wanted.speed, speed, SAME_SPEED):
            if wanted.poles in (None, poles):
                return motor.name
    by_poles = wanted.poles and 120 * (stated.frequency or 50) / wanted.poles * (1 - SLIP)
    speed = wanted.speed or by_poles or stated.speed or offer.input_speed
    return {"power": with_unit(wanted.power, "power"), "speed": with_unit(speed, "speed")} if speed else None


def _tendered(place: int, entry: Entry, free: Problem, choice: Callable[[], Candidate | None]) -> Tendered:
    """`free` is the axis without its pin, and `choice()` its own choice."""
    is_whole = entry.keys() >= {"kind", "input_speed"} and (
        "asked_motor" in entry or motor_in(entry.get("motor")).speed
    )
    entry = entry if is_whole else _with_asked(entry, choice())
    pin: dict[str, Any] = {"offer": {key: value for key, value in entry.items() if key != "unread"}}
    pin["offer"] |= {"file": PureWindowsPath(entry["file"]).name} if isinstance(entry.get("file"), str) else {}
    if "input_speed" not in entry:
        entry = entry | {"unread": [*entry.get("unread", ()), "The input speed of its ratings is not known"]}
        pin["offer"].pop("rated_torque", None)
    problem = open_problem(free.scenario.having("pin", pin).checked())
    offer = OfferEntry.model_validate(entry)
    pin |= {"motor": motor} if (motor := _motor(offer, problem)) else {}
    if torque := braking_torque_in(offer):
        stated = free.scenario.file.motor
        if (
            stated.brake is False
            or free.scenario.file.parts.brake is False
            or stated.braking_torque not in (None, torque)
        ):
            offer = offer.model_copy(
                update={"unread": (*offer.unread, "The motor's brake is not as the job states it")}
            )
        else:
            pin["braking_torque"] = with_unit(torque, "torque")
    if pin.keys() - {"offer"}:
        problem = open_problem(free.scenario.having("pin", pin).checked())
    return Tendered(entry, offer, problem, place)


def _typed(problem: Problem) -> list[Entry]:
    """Those of its scenario, with the one that is pinned."""
    scenario = problem.scenario
    for number, offer in enumerate(scenario.file.offers):
        with scenario.blaming("offers", number):
            figures_of(offer)
    written = [*(scenario.written("offers") or ()), *filter(None, [scenario.written("pin", "offer")])]
    return [{key_name(key): own for key, own in one.items() if own not in (None, "")} for one in written]


def offers_for(
    machine: Machine, problems: Sequence[Problem], files: Sequence[File], warnings: list[str]
) -> list[list[Tendered]]:
    """For each axis: its scenario's, and then those in the machine's workbooks and in these."""
    entries, names = list(map(_typed, problems)), [axis.name for axis in machine.axes]
    named = [machine.draft.read(name, "offers", number) for number, name in enumerate(machine.file.offers)]
    for file in {one.content: one for one in (*named, *files)}.values():
        for drive, entry in read_offers(file, names, warnings):
            entries[drive].append(entry)
    found: list[list[Tendered]] = [[] for _ in problems]
    for axis in counting("Checking the offers", [number for number, own in enumerate(entries) if own]):
        if len(entries[axis]) > MAX_OFFERS + 1:
            raise InputError(coded("too-large", f"{names[axis]} has more than the limit of {MAX_OFFERS} offers"))
        free, taken = unpinned(problems[axis]), problems[axis].scenario.value("pin.offer")
        choice = cache(lambda free=free: select(free, "scan", None).choice)
        each: dict[OfferEntry, Tendered] = {}
        for one in (_tendered(place, entry, free, choice) for place, entry in enumerate(entries[axis])):
            if taken and taken.wherever == one.offer.wherever:
                one = replace(one, tried=problems[axis], is_taken=True)
            each.setdefault(one.offer.wherever, one)
        found[axis] = list(each.values())
    return found
