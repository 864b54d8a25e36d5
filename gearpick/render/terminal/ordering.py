"""The answers of `offers` and `compare`, on the terminal."""

from collections.abc import Sequence

from ...answers.offers.checking import CheckedOffer, Offers
from ...answers.revisions.comparing import Comparison
from ...base.words import counted, joined
from ..view.offers import by_drive, figures, reason_words, verdict_words
from ..view.revisions import comparison_section, title_words
from .layout import Lines, columns, paragraph, section
from .sections import section_lines

_IN_A_ROW = ("Margin", "Price", "Lead time", "Lifetime cost")


def _of_a_drive(offers: Sequence[CheckedOffer]) -> Lines:
    own = {heading: cells for heading, cells in figures(offers).items() if heading in _IN_A_ROW}
    rows = [
        (str(n + 1), one.code, verdict_words(one), *(cells[n] for cells in own.values()))
        for n, one in enumerate(offers)
    ]
    yield from columns([("", "Offer", "Verdict", *own), *rows], "><<>>>>")
    for number, one in enumerate(offers, 1):
        yield from paragraph(" ".join((reason_words(one), *one.notes)).strip(), f"  {number}  ")
        yield from paragraph(" ".join(one.questions), f"  {number}  Ask: ")


def offers_lines(result: Offers) -> Lines:
    yield from paragraph(
        f"{result.name or 'Offers'}: {counted(len(result.offers), 'offer')} for {counted(len(result.drives), 'drive')}"
    )
    for drive, offers in by_drive(result).items():
        yield from section(drive, _of_a_drive(offers) if offers else ["  No offer."])
    unanswered = (
        f"No offer passes for {joined(result.unanswered)}."
        if result.unanswered
        else "Each drive has an offer that passes."
    )
    yield from ("", *paragraph(unanswered))


def comparison_lines(result: Comparison) -> Lines:
    yield from paragraph(title_words(result))
    yield from section_lines([comparison_section(result)])
