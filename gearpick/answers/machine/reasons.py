"""Why an axis does not have the drive that it would take alone, and why a machine has no plan."""

from collections.abc import Sequence

from ...base.quantities import plain, show
from ...base.sentences import by_place, quantity, worded
from ...base.words import counted, lower_first
from ...explain.conflict import find_conflict, sentence_with_rules
from ...explain.nearest import shown_for
from ...rules.model import Status
from ...scenario.machine import Machine
from ...solver.plan.conflict import Element
from ...solver.plan.instance import Kit, Variant
from ...solver.plan.ledger import Ledger
from ...solver.plan.windows import steps_of
from ...solver.problem import Problem
from ...solver.scan_many import Choice
from .instance import Planning

LIMIT_LABELS = {
    "max_variants": "most variants",
    "max_makers": "most makers",
    "budget": "budget",
    "max_mass": "most mass",
    "deadline": "delivery within",
    "same": "the same unit",
}
_LIMIT_UNITS = {"deadline": "days", "max_mass": "kg"}


def money_text(cents: int) -> str:
    return f"{cents // 100:,}" if cents % 100 == 0 else f"{cents / 100:,.2f}"


def limit_name(key: str) -> str:
    return worded(by_place(key, page=LIMIT_LABELS[key]))


def limit_in_a_sentence(key: str) -> str:
    """A key that is a word already stays."""
    return limit_name(key) if "_" in key else key


def _named(choice: Choice, problem: Problem) -> str:
    offer, unit, _, motor = choice
    gearbox = "no gearbox" if offer.series.is_direct else offer.series.units[unit].label
    return gearbox + (f" with {offer.motor_name(problem, unit, motor)}" if offer.searches_motors else "")


def oversize_of(own: Choice, taken: Choice) -> int | None:
    """In sizes; None if it is of another series."""
    return steps_of(taken)[0] - steps_of(own)[0] if own[0].series.base is taken[0].series.base else None


def _cost_in_size(own: Choice, taken: Kit, problem: Problem) -> str:
    sizes, motors = oversize_of(own, taken.choice), steps_of(taken.choice)[1] - steps_of(own)[1]
    if sizes is None:
        return f"in place of its own {_named(own, problem)}"
    more = [f"a gearbox {counted(sizes, 'size')} larger"] * (sizes > 0)
    heavier = (taken.grams or float("nan")) / 1000 - own[0].series.curves("mass").values[own[1], 0]
    more = [f"{more[0]} ({show(heavier, 'mass')} more)"] if more and heavier > 0 else more
    more += [f"a motor {counted(motors, 'size')} larger"] * (motors > 0)
    return f"{' and '.join(more) or 'no larger'} than its own {_named(own, problem)}"


class Reasons:
    """`numbers` has the machine's axis for each of the ledger's."""

    def __init__(self, ledger: Ledger, planning: Planning, numbers: Sequence[int], names: Sequence[str]):
        self.ledger, self.planning, self.numbers, self.names = ledger, planning, numbers, names
        self.users: dict[Variant, list[int]] = {}
        for axis, option in enumerate(ledger.chosen):
            for variant in option.kit.variants:
                self.users.setdefault(variant, []).append(axis)

    def _what(self, axis: int, taken: Kit, first: Kit) -> str:
        variant = next((one for one in taken.variants if one not in first.variants), None)
        if variant is None:
            return "takes no gearbox"
        named = variant.code if variant.label == first.label else variant.label
        if any(offer.stock for offer in variant.offers):
            return f"takes {named}, which is in stock"
        partner = next((other for other in self.users[variant] if other != axis), None)
        return f"takes {named}" if partner is None else f"shares {named} with {self.names[partner]}"

    def _alone(self, axis: int) -> str | None:
        """It has what it would take alone in this plan, which need not be its own choice."""
        taken, number = self.ledger.chosen[axis], self.numbers[axis]
        own, problem = self.planning.own_choices[number], self.planning.sources[number].own
        offer, unit, inlet, _ = taken.kit.choice
        if own is None:
            return None if taken.source < 2 else "takes an offer, since no catalogue has a unit for it"
        if (mine := _named(own.choice, problem)) == _named(taken.kit.choice, problem) and own.choice[2] == inlet:
            return None
        if own.choice[0].series.units[own.choice[1]] == offer.series.units[unit] and offer.market.motors is None:
            return "is bought without a motor, since its job names none"
        what = "the cheapest offer" if taken.source > 1 else "the cheapest unit that has a price"
        return f"takes {what}, in place of its own choice, {mine}"

    def of(self, axis: int) -> str | None:
        """What would happen if this axis alone went back to its first option."""
        ledger = self.ledger
        need, taken = ledger.instance.needs[axis], ledger.chosen[axis]
        first = need.options[0]
        if taken.kit.variants == first.kit.variants:
            return self._alone(axis)
        what = self._what(axis, taken.kit, first.kit)
        if not taken.is_priced:
            own = self.planning.own_choices[self.numbers[axis]]
            assert own
            return f"{what}: {_cost_in_size(own.choice, taken.kit, self.planning.sources[self.numbers[axis]].own)}"
        total, more = ledger.total, need.quantity * (taken.cents - first.cents)
        ledger.change(axis, first)
        saved, broken = ledger.total - total + more, ledger.broken()
        ledger.change(axis, taken)
        limits = " and ".join(LIMIT_LABELS[name] if name == "same" else limit_in_a_sentence(name) for name in broken)
        gain = f"to keep {limits}" if broken else f"{money_text(max(saved, 0))} saved"
        return f"{what}: {money_text(more)} more, {gain}"


def why_none(problem: Problem, in_full: bool) -> str:
    """Why nothing can drive an axis."""
    pin = problem.scenario.file.pin
    if in_full and pin and (pin.offer or len(problem.market.units or ()) == 1):
        candidate = shown_for(problem)
        check = candidate.objections[0]
        name = worded(by_place(check.rule, page=lower_first(check.title)))
        drive = candidate.label + f" with {candidate.motor}" * bool(pin.motor and candidate.motor)
        why = check.note or check.comparison or check.substituted
        return f"it is pinned to {drive}, which does not pass {name}: {why}"
    why = f". {sentence_with_rules(find_conflict(problem, Status.CONDITION))}" if in_full else ""
    return f"{f'pinned to {pin}: ' if pin else ''}no candidate passes{why}"


def element_text(element: Element, machine: Machine, planning: Planning) -> str:
    kind, key = element
    if kind == "limit":
        return f"{limit_name(key)}: {worded(quantity(plain(getattr(machine.file, key)), _LIMIT_UNITS.get(key, '')))}"
    if kind == "same":
        return f"{limit_name('same')}: {', '.join(machine.axes[axis].name for axis in machine.same[key])}"
    pin, options = planning.sources[key].own.scenario.file.pin, planning.instance.needs[key].options
    is_unpriced = planning.instance.needs_prices and options and not options[0].is_priced
    return (
        f"axis {machine.axes[key].name}" + f", pinned to {pin}" * bool(pin) + ", which has no price" * bool(is_unpriced)
    )
