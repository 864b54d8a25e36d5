"""A plan's bill of materials, and why an axis does not have its own cheapest unit."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from ...base.sentences import by_place, worded
from ...catalogue.prices import Offer
from ...solver.plan.instance import Variant
from ...solver.plan.ledger import Ledger

LIMIT_LABELS = {
    "max_variants": "most variants",
    "max_makers": "most makers",
    "budget": "budget",
    "max_mass": "most mass",
    "deadline": "delivery within",
    "same": "the same unit",
}


@dataclass(frozen=True)
class Part:
    """One variant. `unit_price` is that of each one bought, with its flange and any discount."""

    kind: str
    designation: str
    maker: str | None
    quantity: int
    from_stock: int
    unit_price: float
    total: float
    lead_time: float | None
    axes: tuple[str, ...]
    code_mark: str | None = None
    surcharge: float = 0
    """The share that its price includes for a faster delivery, which the maker must agree to."""

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"axes": list(self.axes)}


def money_text(cents: int) -> str:
    return f"{cents // 100:,}" if cents % 100 == 0 else f"{cents / 100:,.2f}"


def users_of(ledger: Ledger) -> dict[Variant, list[int]]:
    users = defaultdict(list)
    for axis, option in enumerate(ledger.chosen):
        for variant in option.kit.variants:
            users[variant].append(axis)
    return users


def bill_of(ledger: Ledger, names: Sequence[str]) -> list[Part]:
    """Gearboxes, then motors. Where one price row covers several variants, its stock goes to the first."""
    shelf = Counter({offer: offer.stock for offer in ledger.offers})
    parts = []
    for variant, axes in sorted(users_of(ledger).items(), key=lambda entry: entry[0].kind):
        needed: Counter[Offer] = Counter()
        for axis in axes:
            kit = ledger.chosen[axis].kit
            own = variant.offers if variant.kind == "gearbox" else kit.offers[-1:]
            needed.update(dict.fromkeys(own, ledger.instance.needs[axis].quantity))
        stocked = needed & shelf
        shelf -= stocked
        prices = {offer: offer.price_at(ledger.offers[offer] - offer.stock) for offer in needed}
        bought, quantity = needed - stocked, ledger.variants[variant]
        leads = [offer.lead_days for offer in bought]
        parts.append(
            Part(
                kind=variant.kind,
                designation=variant.code,
                maker=variant.maker,
                quantity=quantity,
                from_stock=stocked[variant.offers[0]] if variant.kind == "gearbox" else stocked.total(),
                unit_price=round(sum(prices[offer] * count for offer, count in needed.items()) / quantity) / 100,
                total=sum(prices[offer] * count for offer, count in bought.items()) / 100,
                lead_time=None if None in leads else max((days or 0 for days in leads), default=0),
                axes=tuple(names[axis] for axis in axes),
                code_mark=variant.code_mark,
                surcharge=max((offer.surcharge for offer in bought), default=0),
            )
        )
    return parts


def limit_name(key: str) -> str:
    return worded(by_place(key, page=LIMIT_LABELS[key]))


def limit_in_a_sentence(key: str) -> str:
    """A key that is a word already stays."""
    return limit_name(key) if "_" in key else key


def reason_for(ledger: Ledger, axis: int, names: Sequence[str], users: dict[Variant, list[int]]) -> str | None:
    """What would happen if this axis alone went back to its own cheapest option."""
    need, taken = ledger.instance.needs[axis], ledger.chosen[axis]
    own = need.options[0]
    if taken.kit.variants == own.kit.variants:
        return None
    total, more = ledger.total, need.quantity * (taken.cents - own.cents)
    ledger.change(axis, own)
    saved, broken = ledger.total - total + more, ledger.broken()
    ledger.change(axis, taken)
    variant = next(one for one in taken.kit.variants if one not in own.kit.variants)
    named = variant.code if variant.label == own.kit.gearbox.label else variant.label
    partner = next((other for other in users[variant] if other != axis), None)
    if any(offer.stock for offer in variant.offers):
        what = f"takes {named}, which is in stock"
    else:
        what = f"takes {named}" if partner is None else f"shares {named} with {names[partner]}"
    limits = " and ".join(LIMIT_LABELS[name] if name == "same" else limit_in_a_sentence(name) for name in broken)
    return f"{what}: {money_text(more)} more, " + (
        f"to keep {limits}" if broken else f"{money_text(max(saved, 0))} saved"
    )
