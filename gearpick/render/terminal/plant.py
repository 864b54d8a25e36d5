"""Installed drives and their spares, on the terminal."""

from typing import TYPE_CHECKING

from ...answers.batch import Batch
from ..view.candidate import CONFIRM
from ..view.plant import plant_sections, spares_headline, spares_section, summary_words
from .layout import Lines, bullets, paragraph, section
from .sections import section_lines

if TYPE_CHECKING:
    from ...answers.plant.spares import Spares

_ORDERS = {"utilisation": ", the most loaded first", "saving": ", the greatest saving first"}


def plant_lines(result: Batch) -> Lines:
    rows = result.ranked_by(rank := result.rank or "utilisation")
    yield from paragraph(f"{'Installed' if result.is_installed else 'Pinned'} drives{_ORDERS.get(rank, '')}")
    yield from section_lines(filter(None, plant_sections(rows)))
    yield from section("Rules changed", bullets(result.rule_changes))
    yield from section("From your library", bullets(result.library))
    yield from ("", *paragraph(summary_words(rows)), CONFIRM)


def spares_lines(result: "Spares") -> Lines:
    yield from paragraph(spares_headline(result))
    yield from section_lines([spares_section(result)])
    yield from ("", *paragraph("`--why SPARE DRIVE` says why one does not cover another."))
