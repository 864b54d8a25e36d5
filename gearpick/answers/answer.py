"""What every answer says about its question: the demand, the assumptions and the rules that were changed."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from typing import Any

from ..base import rule_names
from ..base.quantities import show
from ..base.sentences import by_place, worded
from ..base.units import torque_of
from ..explain.candidate import Candidate, basis, can_be_chosen
from ..inputs.schema import FORMAT
from ..library.overlay import catalogue_warnings
from ..rules.checks import Step, json_number
from ..rules.loading.slips import rule_file_warnings
from ..scenario.as_written import bare_metric_warning
from ..scenario.schema import LOAD_CLASSES
from ..scenario.word_codes import word_of
from ..solver.problem import Problem


@dataclass(frozen=True)
class Demand:
    """The load at the gearbox output. Torques are None where they depend on a unit that was not found."""

    speed: float | None
    mean_speed: float | None
    peak_torque: float | None
    mean_torque: float | None
    rms_torque: float | None
    inertia: float | None


@dataclass(frozen=True)
class Answer:
    """The part that `select` and `audit` share."""

    name: str | None
    summary: str
    demand: Demand
    assumptions: tuple[str, ...]
    derivation: tuple[Step, ...]
    load_notes: tuple[str, ...]
    rule_changes: tuple[str, ...]
    warnings: tuple[str, ...]
    library: tuple[str, ...]
    """The files of the user's library that were used."""

    def to_dict(self) -> dict[str, Any]:
        return {
            "schema": FORMAT,
            "warnings": list(self.warnings),
            "name": self.name,
            "summary": self.summary,
            "demand": asdict(self.demand),
            "assumptions": list(self.assumptions),
            "derivation": [step.to_dict() for step in self.derivation],
            "load_notes": list(self.load_notes),
            "rule_changes": list(self.rule_changes),
            "library": list(self.library),
        }


def _demand(problem: Problem, shown: Candidate | None) -> Demand:
    facts = problem.facts
    speed, power, stated_peak = (json_number(facts[f"load.{key}"]) for key in ("speed", "power", "peak_torque"))
    if problem.demand.cycle is not None:
        mean_speed, peak, mean, rms = (
            facts[f"cycle.{name}"] for name in ("mean_speed", "peak_torque", "mean_torque", "rms_torque")
        )
    else:
        at_unit = shown and json_number(basis(shown).working.number(rule_names.LOAD_TORQUE))
        mean_speed = speed
        stated = json_number(facts["stated.torque"])
        peak = mean = rms = torque_of(power, speed) if power else at_unit if stated is None else stated
    peak = max(peak or 0, stated_peak) if stated_peak else peak
    return Demand(*map(json_number, (speed, mean_speed, peak, mean, rms, facts["load.inertia"])))


def summary_of(problem: Problem, shown: Candidate | None = None) -> str:
    facts, load, duty = problem.facts, problem.scenario.file.load, problem.scenario.file.duty
    speed = show(facts["load.speed"], "speed")
    if problem.demand.cycle is not None:
        time, peak, mean = facts["cycle.time"], facts["cycle.peak_torque"], facts["cycle.mean_torque"]
        parts = [
            f"a cycle of {show(time, 'time')} up to {speed}, peak {show(peak, 'torque')}, mean {show(mean, 'torque')}"
        ]
    elif json_number(facts["stated.torque"]) is not None:
        parts = [f"{show(facts['stated.torque'], 'torque')} at {speed}"]
    else:
        power = facts["load.power" if load.power else "load.input_power"]
        parts = [f"{show(power, 'power')} {'out' if load.power else 'in'} at {speed}"]
    count = problem.scenario.file.motor.count or 1
    parts[0] += f" on each of {count:g} drives" if count > 1 else ""
    parts += [f"{show(facts['stated.radial'], 'force')} radial"] if facts["stated.radial"] else []
    parts += [f"{show(facts['load.axial'], 'force')} axial"] if facts["load.axial"] else []
    parts += [duty.application] if duty.application else []
    parts += (
        [f"class {word_of(facts['duty.load_class'], LOAD_CLASSES)}"]
        if duty.load_class or problem.demand.application
        else []
    )
    parts += [f"{show(duty.hours_per_day, 'hours')} a day"] if duty.hours_per_day else []
    parts += [f"{show(facts['duty.starts_per_hour'], 'number')} starts an hour"] if duty.starts_per_hour else []
    factor = shown and json_number(basis(shown).working.number(rule_names.DUTY_FACTOR))
    factor = (
        None if factor == 1 and shown and basis(shown).working.number(rule_names.BY_SERVICE_FACTOR) == 0 else factor
    )
    return ", ".join(parts) + (f" → service factor {show(factor, 'number')}" if factor else "")


def describe(problem: Problem, shown: Candidate | None, relied_on: Iterable[Candidate]) -> dict[str, Any]:
    """The fields of `Answer`. `shown` lends the figures that depend on a unit."""
    derived = problem.demand.derivation
    return {
        "name": problem.scenario.file.name,
        "summary": summary_of(problem, shown),
        "demand": _demand(problem, shown),
        "assumptions": (
            *map(worded, derived.assumptions),
            *dict.fromkeys(words for one in relied_on for words in one.assumptions),
        ),
        "derivation": tuple(
            Step(line.symbol, line.title, line.symbol, line.value, line.unit or None, line.text, line.formula, filled)
            for line, filled in zip(derived.lines, derived.substituted(), strict=True)
        ),
        "load_notes": tuple(map(worded, derived.notes)),
        "rule_changes": tuple(map(str, problem.market.book.changes)),
        "warnings": (
            *warnings_of(problem, shown),
            *unchecked_cases(problem),
            *(shown.doubts if shown and can_be_chosen(shown) else ()),
        ),
        "library": tuple(problem.from_library),
    }


def unchecked_cases(problem: Problem) -> list[str]:
    cases = problem.scenario.file.cases
    checked = worded(by_place("`gearpick whatif` checks them", page="they are checked under “The named cases”"))
    return [f"this answer leaves out the cases {', '.join(cases)}; {checked}"] if cases else []


def input_warnings(problem: Problem) -> list[str]:
    """Of the scenario's own figures."""
    scenario = problem.scenario
    return [*map(worded, scenario.warnings), *bare_metric_warning(scenario), *problem.demand.derivation.warnings]


def file_warnings(problem: Problem, shown: Candidate | None = None) -> list[str]:
    """Of its catalogues, rules, motors and prices; not yet worded."""
    market = problem.market
    asked = (basis(shown).pick.range.series,) if shown and can_be_chosen(shown) else market.series
    prices = market.prices.remarks(problem.library, market.motors, market.lists_part) if market.prices else ()
    files = (
        *problem.library_warnings,
        *catalogue_warnings(problem.catalogues),
        *market.book.warnings,
        *map(str, rule_file_warnings(market.book, tuple(problem.library.values()), asked)),
        *(market.motors.warnings if market.motors else ()),
    )
    return [*files, *prices]


def warnings_of(problem: Problem, shown: Candidate | None = None) -> list[str]:
    files, first = list(map(worded, file_warnings(problem, shown))), len(problem.library_warnings)
    return [*files[:first], *input_warnings(problem), *files[first:]]


def pin_warnings(problem: Problem) -> list[str]:
    """For an answer that has no heading to say it in."""
    if not (pin := problem.scenario.file.pin):
        return []
    free = "; the pin does not hold its motor" * (pin.motor is None and problem.market.motors is not None)
    return [f"only the pinned unit, {pin}, is searched{free}"]
