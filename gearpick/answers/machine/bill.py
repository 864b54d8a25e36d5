"""A plan's bill of materials."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import asdict, dataclass
from typing import Any

from ...catalogue.prices import Offer
from ...explain.candidate import Candidate, basis
from ...explain.parts import phrases
from ...solver.plan.instance import Variant
from ...solver.plan.ledger import Ledger

TO_BE_PROPOSED = "to be proposed"


@dataclass(frozen=True)
class Part:
    """One line to order. `unit_price` is that of each one bought, with its flange and any discount."""

    kind: str
    designation: str
    maker: str | None
    quantity: int
    from_stock: int
    unit_price: float | None
    total: float | None
    lead_time: float | None
    axes: tuple[str, ...]
    code_mark: str | None = None
    surcharge: float = 0
    """The share that its price includes for a faster delivery, which the maker must agree to."""
    details: str | None = None
    """What its designation does not say, or says only in a maker's code."""
    supply: str | None = None
    typical: bool = False

    def to_dict(self) -> dict[str, Any]:
        return asdict(self) | {"axes": list(self.axes)}


def users_of(ledger: Ledger) -> dict[Variant, list[int]]:
    users = defaultdict(list)
    for axis, option in enumerate(ledger.chosen):
        for variant in option.kit.variants:
            users[variant].append(axis)
    return users


def bill_of(ledger: Ledger, names: Sequence[str]) -> tuple[list[Part], list[int]]:
    """Gearboxes, then motors; and each axis's share of their totals, in cents.

    Where one price row covers several variants, its stock goes to the first.
    """
    shelf, needs = Counter({offer: offer.stock for offer in ledger.offers}), ledger.instance.needs
    parts, shares = [], [0] * len(names)
    for variant, axes in sorted(users_of(ledger).items(), key=lambda entry: entry[0].kind):
        needed: Counter[Offer] = Counter()
        stocked: Counter[Offer] = Counter()
        rows = [ledger.chosen[axis].kit.offers_for(variant) for axis in axes]
        prices = {offer: offer.price_at(ledger.offers[offer] - offer.stock) for own in rows for offer in own}
        for axis, offer in ((axis, offer) for axis, own in zip(axes, rows, strict=True) for offer in own):
            taken = min(shelf[offer], needs[axis].quantity)
            shelf[offer] -= taken
            stocked[offer] += taken
            needed[offer] += needs[axis].quantity
            shares[axis] += prices[offer] * (needs[axis].quantity - taken)
        bought, quantity, is_priced = needed - stocked, ledger.variants[variant], all(rows)
        leads = [offer.lead_days for offer in bought]
        each = round(sum(prices[offer] * count for offer, count in needed.items()) / quantity)
        parts.append(
            Part(
                kind=variant.kind,
                designation=variant.code,
                maker=variant.maker,
                quantity=quantity,
                from_stock=sum(stocked[offer] for offer in {own[0] for own in rows if own}),
                unit_price=each / 100 if is_priced else None,
                total=sum(prices[offer] * count for offer, count in bought.items()) / 100 if is_priced else None,
                lead_time=None if None in leads or not is_priced else max((days or 0 for days in leads), default=0),
                axes=tuple(names[axis] for axis in axes),
                code_mark=variant.code_mark,
                surcharge=max((offer.surcharge for offer in bought), default=0),
                details=", ".join(variant.details) or None,
                supply=variant.supply,
                typical=variant.is_typical,
            )
        )
    return parts, shares


def other_parts_of(drives: Sequence[tuple[str, int, Candidate]], is_priced: bool) -> list[Part]:
    """The inverters, brakes and other parts of these axes, each with its quantity and its choice, kind by kind."""
    users = defaultdict[tuple[int, str, str, str, int | None, bool], list[tuple[str, int]]](list)
    for name, quantity, choice in drives:
        _, _, working, equipment = basis(choice)
        for kind, row, *_, is_included in equipment.parts:
            place, words = list(working.method.parts).index(kind.name), kind.shows if row else kind.asks
            cents = row.cents if row and is_priced else None
            details = phrases(working, words) + f", part of the offer of {choice.series}" * is_included
            key = row.code if row else TO_BE_PROPOSED, details, cents, bool(row and row.is_typical)
            users[place, kind.name, *key].append((name, quantity))
    parts = []
    for (_, name, code, details, cents, is_typical), own in sorted(users.items(), key=lambda entry: entry[0][0]):
        quantity, axes = sum(count for _, count in own), tuple(axis for axis, _ in own)
        each, total = (None, None) if cents is None else (cents / 100, cents * quantity / 100)
        parts.append(Part(name, code, None, quantity, 0, each, total, None, axes, None, 0, details, typical=is_typical))
    return parts
