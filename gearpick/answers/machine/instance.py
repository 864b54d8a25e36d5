"""From a machine to what its plan is chosen from."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ...base.deadline import counting
from ...base.errors import missing
from ...base.words import joined
from ...catalogue.currencies import currency_code
from ...catalogue.prices import PriceList, to_cents
from ...inputs.library_folder import EVERY_PRICE_LIST
from ...library.price_lists import open_prices
from ...scenario.loading import Draft
from ...scenario.machine import Machine
from ...solver.opening import priced_by
from ...solver.plan.instance import Instance, Need
from ...solver.plan.options import Sources, gather
from ...solver.plan.variants import Store
from ...solver.plan.windows import Own
from ...solver.problem import Market, Problem
from ..offers.gathering import Tendered, offers_for
from ..released import to_order
from .axes import axis_problem, drives_of


@dataclass(frozen=True)
class Planning:
    """Each sequence has an entry for each axis."""

    instance: Instance
    sources: Sequence[Sources]
    own_choices: Sequence[Own | None]
    currency: str | None
    warnings: tuple[str, ...]


def _named_list(machine: Machine, warnings: list[str]) -> tuple[Draft, str] | None:
    """The machine's price list; or else the one that its axes name, if they agree; or else the library's."""
    named = machine.file.prices
    owners = [] if named and named != EVERY_PRICE_LIST else [axis.written for axis in machine.axes if axis.written]
    own = {(one.folder.path, str(name)): one for one in owners if (name := one.written("prices"))}
    lists = {
        one.read(name, "prices").content: (one, name) for (_, name), one in own.items() if name != EVERY_PRICE_LIST
    }
    if len(lists) > 1:
        names = joined([name for _, name in lists.values()])
        warnings.append(f"the axes name different price lists ({names}), which are left out; name one for the machine")
    return next(iter(lists.values())) if len(lists) == 1 else (machine.draft, named) if named else None


def _prices(machine: Machine, problems: Sequence[Problem], warnings: list[str]) -> PriceList | None:
    if (named := _named_list(machine, warnings)) is None:
        return None
    catalogues = tuple(dict.fromkeys(file for problem in problems for file in problem.catalogues))
    asked = {code for problem in problems for code in problem.scenario.file.choose.series or ()}
    prices, left_out = open_prices(*named, catalogues, asked, is_needed=False)
    warnings += left_out
    return prices


def _currency(prices: PriceList | None, offered: Sequence[Problem], warnings: list[str]) -> str | None:
    """The price list's; or else that of most offers. Currencies are never summed or ranked together."""
    offers = [pin.offer for one in offered if (pin := one.scenario.file.pin) and pin.offer and pin.offer.price]
    counts = Counter(currency_code(one.currency) for one in offers if one.currency)
    currency = (prices and prices.currency) or max(sorted(counts), key=counts.__getitem__, default=None)
    if others := sorted(
        {f"{one.name} ({own})" for one in offers if (own := currency_code(one.currency or "")) and own != currency}
    ):
        warnings.append(f"the plan is in {currency}, so it leaves out the prices of {joined(others)}")
    unnamed = [
        *sorted({one.name for one in offers if not one.currency}),
        *([prices.name] if prices and not prices.currency else ()),
    ]
    if currency and unnamed:
        warnings.append(f"the prices of {joined(unnamed)} name no currency, and are taken to be in {currency}")
    return currency or None


def _refuse_overflow(machine: Machine, needs: Sequence[Need]) -> None:
    """CP-SAT adds up every option of every axis within 64 bits, and gives its total as a float."""
    sizes = [[need.quantity * max(one.cents, one.kit.grams or 0) for one in need.options] for need in needs]
    if sum(map(sum, sizes)) > 2**60 or sum(max(own, default=0) for own in sizes) > 2**53:
        message = "these quantities, prices and masses add up to more than the solver can count: plan fewer at a time"
        raise machine.draft.document.error(("axes",), message)


def _sources(
    machine: Machine, problems: Sequence[Problem], prices: PriceList | None, offers: Sequence[Sequence[Problem]]
) -> list[Sources]:
    markets: dict[tuple[Market, str], Market] = {}

    def priced(problem: Problem, minimise: str) -> Problem:
        if minimise == "lifetime-cost" and (absent := problem.scenario.file.energy.missing):
            raise machine.draft.document.error(("energy", absent), missing("a lifetime cost needs it"))
        if (key := (problem.market, minimise)) not in markets:
            markets[key] = priced_by(problem, prices, minimise).market
        return problem.with_market(markets[key])

    by_cost, sources = machine.file.minimise, []
    for axis, problem, own in zip(machine.axes, problems, offers, strict=True):
        is_offer = bool(problem.scenario.value("pin.offer"))
        ranked = priced(problem, by_cost if is_offer or (prices and axis.ranks_by_cost) else problem.market.minimise)
        ordered = to_order(priced(problem, by_cost)) if prices and not is_offer else None
        sources.append(Sources(ranked, ordered, tuple(priced(one, by_cost) for one in own)))
    return sources


def _superseded(machine: Machine, problems: Sequence[Problem], offered: Sequence[Sequence[Tendered]]) -> Iterator[str]:
    for axis, problem, each in zip(machine.axes, problems, offered, strict=True):
        taken = problem.scenario.value("pin.offer")
        if taken and any(one.offer.name == taken.name and one.offer.wherever != taken.wherever for one in each):
            yield f"{axis.name}: {taken.name} is also offered with other figures than those pinned"


def planning_of(machine: Machine) -> Planning:
    problems = [axis_problem(machine, axis) for axis in counting("Reading the axes", machine.axes)]
    file, warnings = machine.file, list[str]()
    prices, offered = _prices(machine, problems, warnings), offers_for(machine, problems, (), warnings)
    free = zip(problems, offered, strict=True)
    offers = [[] if own.scenario.file.pin else [one.problem for one in each if one.problem] for own, each in free]
    warnings += _superseded(machine, problems, offered)
    currency = _currency(prices, [*problems, *(one for own in offers for one in own)], warnings)
    is_timed = any(offer.lead_days is not None for offer in prices.offers.values()) if prices else True
    if prices and file.deadline is not None and not is_timed and not any(offers):
        raise machine.draft.document.error(("deadline",), f"{prices.name} has no column lead_time to hold against it")
    sources = _sources(machine, problems, prices, offers)
    options, own_choices = gather(sources, Store(currency, file.deadline), machine.same, int(file.max_oversize))
    instance = Instance(
        needs=tuple(map(Need, map(drives_of, machine.axes, problems), options)),
        variant_cost=to_cents(file.variant_cost),
        supplier_cost=to_cents(file.supplier_cost),
        same=machine.same,
        max_variants=None if file.max_variants is None else int(file.max_variants),
        max_makers=None if file.max_makers is None else int(file.max_makers),
        budget=None if file.budget is None else to_cents(file.budget),
        max_mass=None if file.max_mass is None else math.floor(file.max_mass * 1000 + 1e-6),
        deadline=file.deadline,
    )
    _refuse_overflow(machine, instance.needs)
    return Planning(instance, sources, own_choices, currency, tuple(warnings))
