"""What has no price is chosen by its number of variants, and then by how near each axis stays to its own choice."""

from dataclasses import replace

from .instance import Instance, Need, Option, Variant
from .ledger import Ledger
from .search import Clock, Outcome, alone, solve
from .ties import break_ties


def _priced_part(option: Option) -> tuple[Variant, ...]:
    return tuple(one for one in option.kit.variants if option.kit.offers_for(one))


def _by_variants(ledger: Ledger) -> tuple[Instance, list[dict[Option, Option]]]:
    """All that has a price stays as it is. A variant then costs more than all distances together, which stand where
    the energy does. With each new option's old one."""
    needs, originals = [], []
    for need, chosen in zip(ledger.instance.needs, ledger.chosen, strict=True):
        kept = _priced_part(chosen), chosen.kit.offers
        free = [one for one in need.options if not one.is_priced and (_priced_part(one), one.kit.offers) == kept]
        originals.append({Option(one.kit, 0 if one.is_priced else one.distance): one for one in free or [chosen]})
        needs.append(Need(need.quantity, tuple(originals[-1])))
    farthest = sum(need.quantity * max(one.energy for one in need.options) for need in needs)
    return replace(ledger.instance, needs=tuple(needs), variant_cost=farthest + 1, supplier_cost=0), originals


def best_plan(instance: Instance, clock: Clock) -> Outcome:
    """The least cost of what has prices; then, with that as it is, the fewest variants of the rest."""
    has_prices = any(one.kit.offers for need in instance.needs for one in need.options)
    first = solve(instance, clock) if has_prices or instance.needs_prices else Outcome("optimal", alone(instance))
    if first.ledger is None:
        return first
    break_ties(first.ledger)
    if first.ledger.is_priced:
        return first
    shared, originals = _by_variants(first.ledger)
    second = solve(shared, clock)
    if second.ledger is None:
        return Outcome("feasible", first.ledger) if has_prices else Outcome(second.status)
    chosen = [own[option] for own, option in zip(originals, second.ledger.chosen, strict=True)]
    return Outcome("optimal" if first.status == second.status == "optimal" else "feasible", Ledger(instance, chosen))
