"""Phrases that every view of a candidate shares."""

import re
from typing import Protocol

from ...answers.answer import Answer
from ...answers.winner import Winner
from ...base.quantities import show
from ...base.sentences import quantity, worded
from ...base.unit_systems import is_imperial
from ...base.units import KINDS
from ...base.words import lower_first, upper_first
from ...explain.candidate import Candidate, depends_on_motor, is_direct
from ...explain.explained_unit import ExplainedUnit
from ...rules.checks import Check, Step, finding_of
from ...rules.working import digits_to_tell
from .amounts import money

CONFIRM = "Confirm the choice with the maker before you order."


def headline(answer: Answer) -> str:
    return f"{answer.name}: {answer.summary}" if answer.name else upper_first(answer.summary)


class Coded(Protocol):
    @property
    def designation(self) -> str: ...
    @property
    def code_mark(self) -> str | None: ...


def marked(choice: Coded) -> str:
    """An order code wherever people read it: `CL 040 U 15 71 B14 (inferred)`."""
    return f"{choice.designation} ({choice.code_mark})" if choice.code_mark else choice.designation


def is_same_drive(one: Candidate, other: Candidate | None) -> bool:
    return other is not None and (one.designation, one.motor) == (other.designation, other.motor)


def motor_details(choice: Candidate | Winner, with_brake: bool = True) -> str:
    """` (63B14, brake 2.5 Nm)`: what its name does not say."""
    poles = f"{choice.motor_poles}-pole" if choice.motor_poles else None
    parts = [part for part in (poles, choice.motor_frame) if part and part not in (choice.motor or "")]
    rating = re.match(r"(\d+(?:\.\d+)?) (k?W|Nm)\b", choice.motor or "")
    parts = [worded(quantity(rating[1], rating[2])), *parts] if rating and is_imperial() else parts
    parts += [f"brake {show(choice.brake_torque, 'torque')}"] if choice.brake_torque and with_brake else []
    return f" ({', '.join(parts)})" if parts else ""


def motor_words(choice: Candidate | Winner) -> str:
    """The motor in a table's cell."""
    supply = " on an inverter" if choice.supply == "inverter" else ""
    return f"{choice.motor or ''}{motor_details(choice)}{supply}".strip()


def with_motor(candidate: Candidate) -> str:
    name = candidate.motor
    if name is None or name == "as described":
        return ("with the given motor" if name else "without a motor") + motor_details(candidate)
    return (f"with a {name} motor" if name[0].isdigit() else f"with motor {name}") + motor_details(candidate)


def part_words(choice: Candidate | Winner) -> str:
    """The codes of its other parts, in a table's cell."""
    return "; ".join(one.code for one in choice.parts)


def extra_words(choice: Winner) -> str:
    return ", ".join(f"with {one.replace('-', ' ')}" for one in choice.extras)


def caveat_words(choice: Candidate | Winner) -> str:
    """`heat is estimated`, to stand beside the unit."""
    return "; ".join([*(["ask the maker"] if choice.conditions else []), *choice.caveats])


def origin_words(choice: Candidate | Winner) -> str:
    """`Transtecno worm`. A typical unit's designation says what it is."""
    return "" if choice.typical else " ".join(filter(None, (choice.maker, choice.kind)))


def summary_words(candidate: Candidate) -> str:
    """The particulars of a unit that has only one line."""
    supply = "on an inverter" if candidate.supply == "inverter" else ""
    return "; ".join(filter(None, (particulars(candidate), supply, caveat_words(candidate))))


def particulars(candidate: Candidate) -> str:
    """`Transtecno worm with a 0.18 kW 4-pole motor, 46.7 rpm, 2.1 kg`"""
    origin = "no gearbox," if is_direct(candidate) else origin_words(candidate)
    parts = [f"{origin} {with_motor(candidate)}".strip()]
    parts += [show(candidate.output_speed, "speed")] if candidate.output_speed is not None else []
    parts += [show(candidate.mass, "mass")] if candidate.mass else []
    parts += [f"price {money(price, candidate.currency)}"] if (price := candidate.total_price) is not None else []
    parts += (
        [f"with energy {money(candidate.lifetime_cost, candidate.currency)}"]
        if candidate.lifetime_cost is not None
        else []
    )
    return ", ".join(parts)


def sides(check: Check) -> tuple[str, str]:
    """The demand, and the limit with its unit."""
    in_percent = check.unit is None and check.substituted.endswith("%")
    kind = next((name for name, one in KINDS.items() if one.unit == check.unit), "percent" if in_percent else "number")
    demand, limit = (float("nan") if side is None else side for side in (check.demand, check.limit))
    digits = digits_to_tell(demand, limit, kind)
    return show(demand, kind, digits, unit=False), show(limit, kind, digits)


def compared(check: Check) -> str:
    """`25 ≤ 48 Nm`, or `needs 1, has 1.86`."""
    return check.comparison or f" {'≤' if check.status == 'pass' else '>'} ".join(sides(check))


def comparative(minimise: str) -> str:
    return {"size": "smaller", "mass": "lighter"}.get(minimise, "cheaper")


def equation(step: Step) -> str:
    """`n2 = n1 / i = 1400 rpm / 30 = 46.7 rpm`"""
    return " = ".join(dict.fromkeys(filter(None, (step.symbol, step.formula, step.substituted, step.text))))


def reason(check: Check) -> str:
    """`rated torque: 25 Nm × 1.5 = 37.5 Nm > 22 Nm`"""
    status = "" if check.status == "fail" else f" ({check.status})"
    return f"{lower_first(check.title)}{status}: {finding_of(check)}"


def deciding_reason(candidate: Candidate, motor_in_mind: str | None = None) -> str:
    """It names the motor where another could change it, unless the reader has that one in mind."""
    check = candidate.objections[0]
    named = candidate.motor not in (None, motor_in_mind) and depends_on_motor(candidate, check.rule)
    return f"{with_motor(candidate)}, {reason(check)}" if named else reason(check)


def rejection(entry: ExplainedUnit, motor_in_mind: str | None = None) -> str:
    """The deciding reason, and why a stronger motor is no way out."""
    stronger = entry.stronger
    return deciding_reason(entry.candidate, None if stronger else motor_in_mind) + (
        f"; {deciding_reason(stronger)}" if stronger else ""
    )
