"""Installed drives: whether each is overloaded, and what a better one would save."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from ...base.deadline import counting
from ...catalogue.model import Heading, Listing, Origin, Record
from ...catalogue.motors import curve_figures, motor_facts, with_usual_inertias
from ...catalogue.series import Series
from ...rules.checks import json_number
from ...rules.parts.picking import DriveJudgement
from ...scenario.facts import Facts, as_fact, taking
from ...solver.opening import unpinned
from ...solver.opening.measured import AsInstalled
from ...solver.opening.nameplate import Plate, terms
from ...solver.problem import Market, Problem
from ...solver.scenario_groups import Group, merged
from ...solver.space import ranges
from ...solver.standings import Standings
from ..winner import Winner, winner_of
from .usage import Usage, usages, usages_of, yearly_energy

_AS_IT_IS = dict.fromkeys(("require.output", "require.output_diameter", "require.layout")) | {
    "mounting.position": "horizontal"
}
"""It has its own output, layout and position."""


@dataclass(frozen=True)
class Better:
    """What would take less energy: the `drive`, or with none the same gearbox with a motor of `efficiency_class`."""

    drive: Winner | None
    efficiency_class: str | None
    yearly_energy: float
    yearly_cost: float | None
    saved_energy: float
    saved_cost: float | None
    price: float | None
    payback: float | None
    """In years."""

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"drive": self.drive and self.drive.to_dict()}


@dataclass(frozen=True)
class InstalledDrive(Usage):
    """`load` is measured, stated or, with neither, nameplate. A `typical` one has the ratings of a typical class."""

    name: str
    load: str
    typical: bool = False
    is_worm: bool = False
    better: Better | None = None

    def to_dict(self) -> dict[str, Any]:
        return vars(self) | {"better": self.better and self.better.to_dict()}


class _Nameplate(Series):
    noun = "nameplate"


def series_of(name: str, ratio: float, figures: dict[str, float]) -> Series:
    """One unit, whose ratings hold at any speed."""
    heading = Heading("installed", designation=name.replace("{", "(").replace("}", ")"), method=terms()["method"])
    record = Record(name, ratio, None, None, None, 0, figures, Origin("", "the nameplate", built_in=False), None)
    return _Nameplate([Listing(heading, [record])])


@cache
def _any_nameplate() -> Series:
    """Its figures are laid over the facts, so that all nameplates are judged at once."""
    return series_of("nameplate", 1, {})


def _judged(series: Series, plates: Sequence[Plate], facts: Facts, market: Market) -> DriveJudgement:
    def each(name: str) -> Any:
        return np.array([getattr(one, name) for one in plates], dtype=float)

    motor = {"motor.power": each("power"), "motor.speed": each("motor_speed")} | curve_figures([])
    own = with_usual_inertias(motor_facts(motor | {"motor.frequency": facts["motor.frequency"]}, None, searched=False))
    own |= {"motor.looks_induction": 1.0, "motor.is_outgrown": 0.0, "motor.is_unasked": 0.0}
    own |= {key: as_fact(value) for key, value in _AS_IT_IS.items()} | {"printed.efficiency": each("efficiency")}
    own["motor.efficiency_class"] = np.array([as_fact(one.efficiency_class) for one in plates])
    if series is _any_nameplate():
        own |= dict.fromkeys(("printed.rated_torque", "unit.frame_torque"), each("rating"))
        own |= {"unit.ratio": each("ratio"), "unit.worm": np.nan_to_num(each("worm"))}
        own |= dict.fromkeys(("printed.lowest_rated_speed", "unit.lowest_rated_speed"), each("motor_speed"))
        own |= dict.fromkeys(("printed.highest_rated_speed", "unit.highest_rated_speed"), each("motor_speed"))
    units = np.array([one.known.unit if one.known else 0 for one in plates])
    indices = units, np.zeros_like(units), np.zeros_like(units)
    return DriveJudgement(market.book.method_for(series), series, facts | own, {}, indices)


def _better(old: Usage, energy: float, drive: Winner | None, grade: str | None, price: float | None) -> Better | None:
    if old.yearly_energy is None or not (saved := old.yearly_energy - energy) > 0.5:
        return None
    rate = np.nan if old.yearly_cost is None else old.yearly_cost / old.yearly_energy
    payback = json_number(price / (saved * rate)) if price and rate else None
    return Better(drive, grade, energy, json_number(energy * rate), saved, json_number(saved * rate), price, payback)


def _without_worms(
    group: Group, problems: Mapping[int, Problem], olds: Mapping[int, InstalledDrive]
) -> dict[int, Better]:
    """By row. A unit that has a price comes first."""
    market, found, rows = group.market, dict[int, Better](), group.rows.tolist()
    is_generic = market.motors is not None and np.all(market.motors.facts["motor.is_generic"])
    grade = terms()["best_class"] if is_generic else None
    for among in ([one for one in ranges(market) if one.has_prices], ranges(market)):
        if not (places := [n for n, row in enumerate(rows) if row in olds and row not in found]) or not among:
            continue
        facts = taking(group.facts, np.array(places)) | ({"motor.efficiency_class": as_fact(grade)} if grade else {})
        narrowed = replace(market, series=tuple(one.series for one in among))
        outfitted, numbers = Standings(narrowed, facts, len(places)).choice.outfitted()
        chosen = {n: outfitted[number] for n, number in enumerate(numbers.tolist()) if number >= 0}
        winners: dict[int, Winner] = {}
        for n, usage in usages_of({n: own[0] for n, own in chosen.items()}, facts).items():
            problem = problems[row := rows[places[n]]]
            drive = winners.get(numbers[n]) or winners.setdefault(numbers[n], winner_of(problem, *chosen[n]))
            price = drive.total_price or problem.scenario.value("installed.price")
            if usage.yearly_energy and (better := _better(olds[row], usage.yearly_energy, drive, grade, price)):
                found[row] = better
    return found


def _as_they_are(group: Group, problems: Mapping[int, Problem]) -> dict[int, InstalledDrive]:
    """By row, each with what a better motor alone would save."""
    alike: dict[Series, dict[int, AsInstalled]] = defaultdict(dict)
    for place, row in enumerate(rows := group.rows.tolist()):
        if own := problems[row].installed:
            alike[own.plate.known.series if own.plate.known else _any_nameplate()][place] = own
    found, grade = dict[int, InstalledDrive](), terms()["best_class"]
    for series, drives in alike.items():
        facts, plates = taking(group.facts, np.array(list(drives))), [one.plate for one in drives.values()]
        has_load = np.array([one.load != "nameplate" for one in drives.values()])
        judged = usages(_judged(series, plates, facts, group.market), True, has_load, is_worded=True)
        upgraded = _judged(series, [replace(one, efficiency_class=grade) for one in plates], facts, group.market)
        with np.errstate(all="ignore"):
            energies = np.broadcast_to(yearly_energy(upgraded), len(plates)).tolist()
        for (place, own), usage, energy in zip(drives.items(), judged, energies, strict=True):
            better = None if usage.verdict == "fail" else _better(usage, energy, None, grade, None)
            about: dict[str, Any] = {"typical": series.is_typical, "is_worm": own.plate.worm == 1, "better": better}
            found[rows[place]] = InstalledDrive(**vars(usage) | about, name=own.plate.name, load=own.load)
    return found


def _among_efficient(group: Group) -> Group:
    """With only the industrial series that have no worm."""
    offers = (one for one in ranges(group.market) if one.can_pass and one.method.family == "industrial")
    series = [one.series for one in offers if not np.any(one.series.curves("worm").values == 1)]
    return replace(group, problem=group.problem.among(series))


def installed_in(groups: Sequence[Group], problems: Mapping[int, Problem]) -> dict[int, InstalledDrive]:
    """By row."""
    found: dict[int, InstalledDrive] = {}
    having = [_among_efficient(one) for one in groups if any(problems[row].installed for row in one.rows.tolist())]
    for group in counting("Checking the installed drives", merged(having)):
        found |= (own := _as_they_are(group, problems))
        olds = {row: one for row, one in own.items() if one.is_worm or one.verdict == "fail"}
        for row, better in _without_worms(group, problems, olds).items():
            if better.saved_energy > getattr(own[row].better, "saved_energy", 0):
                found[row] = replace(own[row], better=better)
    return found


def installed_of(problem: Problem) -> InstalledDrive | None:
    if problem.installed is None:
        return None
    problem = unpinned(problem)
    return installed_in([Group(problem, np.arange(1), problem.facts)], {0: problem})[0]
