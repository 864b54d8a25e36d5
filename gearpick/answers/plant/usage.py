"""How hard each of many drives works, and what energy it takes. All of one series are worked out together."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...base import rule_names
from ...base.words import lower_first
from ...rules.checks import finding_of, json_number, make_check
from ...rules.model import Status
from ...rules.parts.picking import DriveJudgement
from ...rules.working import Recording, Working
from ...scenario.facts import Facts, taking
from ...solver.opening.nameplate import terms
from ...solver.scan_many import Choice
from ...solver.space import Range


@dataclass(frozen=True)
class Usage:
    """`utilisation` is that of its tightest check of a load, and `service_factor` its rated torque over the load's."""

    verdict: str
    utilisation: float | None
    limiting_rule: str | None
    reason: str | None
    """The check that does not pass, or else the tightest, in words."""
    service_factor: float | None
    efficiency: float | None
    yearly_energy: float | None
    """In kWh, from the mains."""
    yearly_cost: float | None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


def _reason(working: Working, key: str, status: Status) -> str:
    check = make_check(working, working.method.rules[key], status)
    return f"{lower_first(check.title)}: {finding_of(check)}"


def yearly_energy(judgement: DriveJudgement) -> Any:
    stated, daily = map(judgement.name, ("energy.hours_per_year", "duty.hours_per_day"))
    hours = np.where(np.isnan(stated), daily * float(terms()["days_a_year"]), stated)
    return hours * (judgement.name(rule_names.USEFUL_POWER) + judgement.name(rule_names.POWER_LOSS))


@np.errstate(all="ignore")
def usages(
    judgement: DriveJudgement, is_installed: bool = False, has_motor: Any = True, is_worded: bool = False
) -> list[Usage]:
    """Of the gearbox and, where it `has_motor` to judge, of the motor. Other parts do not count."""
    shape, every = judgement.unit.shape, judgement.method.rules.values()
    left_out, judged_if = (terms()["left_out"], terms()["judged_if"]) if is_installed else ((), {})
    rules = [rule for rule in every if rule.part not in judgement.method.parts and rule.id not in left_out]
    statuses, shares = np.zeros((2, len(rules), *shape))
    for place, rule in enumerate(rules):
        status = judgement.status(rule) * (has_motor if rule.part == "motor" and rule.rating else 1)
        statuses[place] = status = status * (judgement.name(judged_if[rule.id]) == 1 if rule.id in judged_if else 1)
        if rule.part in ("gearbox", "motor") and np.any(
            counts := np.isin(status, (Status.PASS, Status.REFER, Status.FAIL))
        ):
            share = np.nan_to_num(judgement.utilisation(rule), nan=0, posinf=0)
            is_excused = (status == Status.PASS) & bool(rule.unless) & (share > 1)
            shares[place] = np.where(
                counts & ~is_excused & (judgement.is_load(rule) | (status > Status.PASS)), share, 0
            )
    deciding = (statuses + np.arctan(shares) / 2).argmax(axis=0)
    energy = yearly_energy(judgement)
    factor = judgement.name("unit.rated_torque") / judgement.name(rule_names.LOAD_TORQUE)
    figures = (factor, judgement.name(rule_names.EFFICIENCY), energy, energy * judgement.name("energy.price_per_kwh"))
    columns = [np.broadcast_to(one, shape).tolist() for one in (shares.max(axis=0), *figures)]
    recording, found = Recording(judgement, judgement), []
    for row, (place, share, *rest) in enumerate(zip(deciding.tolist(), *columns, strict=True)):
        status, key = Status(max(int(statuses[place, row]), Status.PASS)), rules[place].id
        is_named = share > 0 or status > Status.PASS
        reason = _reason(Working(recording, row), key, status) if is_worded and is_named else None
        found.append(Usage(status.word, share or None, key if is_named else None, reason, *map(json_number, rest)))
    return found


def usages_of(chosen: Mapping[int, Choice], facts: Facts, is_worded: bool = False) -> dict[int, Usage]:
    """By each scenario's place among the `facts`."""
    alike: dict[Range, list[int]] = defaultdict(list)
    for place, choice in chosen.items():
        alike[choice[0]].append(place)
    found: dict[int, Usage] = {}
    for offer, places in alike.items():
        units, inputs, motors = np.array([chosen[place][1:] for place in places]).T
        judgement = offer.evaluation(taking(facts, np.array(places)), (units, inputs, motors))
        found |= zip(places, usages(judgement, is_worded=is_worded), strict=True)
    return found
