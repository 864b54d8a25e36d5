"""Suppliers' offers, each checked by the rules of a catalogue's unit."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...base.sentences import worded
from ...base.words import joined, lower_first, upper_first
from ...catalogue.currencies import currency_code
from ...explain.candidate import Candidate, basis, can_be_chosen
from ...explain.nearest import shown_for
from ...explain.pin import pin_of
from ...explain.tightest import margin_of
from ...inputs.files import File
from ...inputs.schema import FORMAT
from ...rules.checks import Check
from ...rules.model import as_unit_figure
from ...scenario.machine import Machine
from ..answer import input_warnings
from ..machine.axes import axis_problem
from .columns import column_giving
from .gathering import Tendered, offers_for
from .reading import Entry

UNREAD_RULE = "offer-readable"
OFFERED = ("gearbox", "motor")
"""The parts that an offer is for. The others are sized by gearpick, the same for every offer."""
_TAKEN_AS_ASKED = ("The motor", "The efficiency")
"""If one of these is unread, a check may fail only for what stands in for it."""


@dataclass(frozen=True)
class CheckedOffer:
    """One offer for one drive. `margin` is the share of a limit that its gearbox or its motor has left, at least."""

    file: str | None
    row: int | None
    drive: str
    supplier: str
    code: str
    verdict: str
    margin: float | None
    price: float | None
    currency: str | None
    lead_time: float | None
    lifetime_cost: float | None
    is_taken: bool
    questions: tuple[str, ...]
    """To send back to the supplier."""
    notes: tuple[str, ...]
    checks: tuple[Check, ...]
    candidate: Candidate = field(repr=False, compare=False)
    _tendered: Tendered = field(repr=False, compare=False)

    @property
    def can_be_taken(self) -> bool:
        return self.verdict in ("pass", "refer") and can_be_chosen(self.candidate)

    def to_dict(self) -> dict[str, Any]:
        own = {name: value for name, value in vars(self).items() if name not in ("candidate", "_tendered")}
        own |= {
            name: getattr(self.candidate, name) for name in ("kind", "ratio", "motor", "efficiency", "output_speed")
        }
        lists = {"questions": list(self.questions), "notes": list(self.notes)}
        pin = pin_of(self.candidate) if self.can_be_taken else None
        return own | lists | {"pin": pin, "checks": [check.to_dict() for check in self.checks]}


def entry_of(offer: CheckedOffer) -> Entry:
    """As a scenario's `offers` has it."""
    return offer._tendered.entry


def place_of(offer: CheckedOffer) -> int:
    """Among those of its axis, as they were given."""
    return offer._tendered.place


@dataclass(frozen=True)
class Offers:
    """The answer of `offers`. `drives` are all that the job has, with an offer or not."""

    name: str | None
    drives: tuple[str, ...]
    offers: tuple[CheckedOffer, ...]
    warnings: tuple[str, ...]

    @property
    def unanswered(self) -> list[str]:
        """The drives with no offer that passes."""
        passing = {one.drive for one in self.offers if one.verdict == "pass"}
        return [name for name in self.drives if name not in passing]

    def to_dict(self) -> dict[str, Any]:
        head = {"schema": FORMAT, "name": self.name, "warnings": list(self.warnings), "unanswered": self.unanswered}
        return head | {"offers": [one.to_dict() for one in self.offers]}


def _lacking(candidate: Candidate, check: Check) -> list[str]:
    """The titles of the columns for want of which a check is unknown."""
    working = basis(candidate).working
    rule, seen = working.method.rules[check.rule], set[str]()
    nodes = [node for part in rule.conditions for node in working.deciding(rule).missing(part, seen)]
    bounded = [node for node in working.reads(rule.check, set()) if working.is_estimated(node.text)]
    names = (as_unit_figure(node.text).partition(".") for node in nodes or bounded)
    return [lower_first(one.title) for owner, _, name in names if owner == "unit" and (one := column_giving(name))]


def _questions(candidate: Candidate, one: Tendered) -> Iterator[str]:
    yield from (f"{text}. Please state it again, as one figure with its unit." for text in one.offer.unread)
    wanted = dict[str, None]()
    for check in (check for check in candidate.objections if check.status == "unknown"):
        wanted |= dict.fromkeys(titles := _lacking(candidate, check))
        yield from [] if titles else [f"Please confirm this in writing. {check.title}: {check.note or check.formula}"]
    wanted |= {} if one.offer.efficiency else {"efficiency": None}
    asked = [title for title in wanted if not any(f"The {title} cannot" in text for text in one.offer.unread)]
    yield from [f"Please state the {joined(asked)}."] if asked else []
    yield from () if wanted.keys() - {"efficiency"} else candidate.conditions
    if not can_be_chosen(candidate):
        yield from (one.note for one in candidate.objections if one.status == "refer" and one.note)


def _notes(candidate: Candidate, one: Tendered) -> Iterator[str]:
    offer = one.offer
    yield from [f"It is taken to be of the kind asked for, {offer.kind}."] if offer.kind_is_assumed else []
    if offer.motor is None and candidate.motor:
        yield f"It names no motor. It is checked with the enquiry's, {candidate.motor}, taken to be in its price."
    yield from candidate.watch
    yield from (f"{upper_first(words)}." for words in candidate.caveats)


def checked(one: Tendered, drive: str) -> CheckedOffer:
    offer, candidate = one.offer, shown_for(one.tried)
    unread = [Check(UNREAD_RULE, "unknown", title="Readable figures", note=f"{text}.") for text in offer.unread]
    is_guessed = any(text.startswith(_TAKEN_AS_ASKED) for text in offer.unread)
    verdict = "unknown" if is_guessed or (unread and candidate.verdict != "fail") else candidate.verdict
    return CheckedOffer(
        file=offer.file,
        row=int(offer.row) if offer.row else None,
        drive=drive,
        supplier=offer.supplier,
        code=offer.name,
        verdict=verdict,
        margin=None if verdict == "unknown" else margin_of(candidate, *OFFERED),
        price=offer.price,
        currency=currency_code(offer.currency) if offer.currency else None,
        lead_time=offer.lead_time,
        lifetime_cost=candidate.lifetime_cost,
        is_taken=one.is_taken,
        questions=tuple(dict.fromkeys(_questions(candidate, one))),
        notes=tuple(_notes(candidate, one)),
        checks=(*unread, *candidate.checks),
        candidate=candidate,
        _tendered=one,
    )


def offers(machine: Machine, files: Sequence[File]) -> Offers:
    problems, warnings = [axis_problem(machine, axis) for axis in machine.axes], list(map(worded, machine.warnings))
    each = zip(machine.axes, offers_for(machine, problems, files, warnings), strict=True)
    found = [checked(one, axis.name) for axis, own in each for one in own]
    counts = Counter(one.currency for one in found if one.currency and one.price)
    if len(counts) > 1:  # the price of energy is in only one of them
        usual = max(sorted(counts), key=counts.__getitem__)
        found = [one if one.currency in (None, usual) else replace(one, lifetime_cost=None) for one in found]
    warnings += (text for problem in problems for text in input_warnings(problem))
    names = tuple(axis.name for axis in machine.axes)
    return Offers(machine.file.name, names, tuple(found), tuple(dict.fromkeys(warnings)))
