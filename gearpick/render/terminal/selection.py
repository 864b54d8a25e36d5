"""The answer of `select`, on the terminal."""

from collections.abc import Sequence

from ...answers.selection import Selection
from ...base.words import counted
from ...explain.candidate import Candidate
from ...explain.explained_unit import ExplainedUnit
from ..view.advice import fix_summary
from ..view.amounts import percent
from ..view.candidate import (
    CONFIRM,
    comparative,
    compared,
    headline,
    limit_words,
    marked,
    particulars,
    passing_words,
    reason,
    rejection,
    summary_words,
)
from ..view.estimates import HEADLINE, PRECISION, estimate_table, next_step, recommendation
from ..view.selection import UNCONFIRMED, open_cases, pin_words, tightest_checks
from .advice import closing, conflict_lines
from .layout import Heading, Lines, bar, bullets, columns, paragraph, section


def choice(candidate: Candidate) -> str:
    return Heading(f"  {marked(candidate)}   {particulars(candidate)}")


def tightest(candidate: Candidate) -> Lines:
    rows = [
        (check.title, compared(check), percent(check.utilisation), bar(check.utilisation))
        for check in tightest_checks(candidate)
    ]
    return columns(rows, "<>>")


def _passing(result: Selection, best: Candidate) -> Lines:
    yield from ("", choice(best))
    yield from paragraph(f"{passing_words(best)} {pin_words(result)}".strip(), "  ")
    yield ""
    yield from tightest(best)
    yield from paragraph(limit_words(best), "  ")
    rejected = [(entry.candidate.label + " ", rejection(entry)) for entry in result.smaller]
    yield from section(f"Why nothing {comparative(result.minimise)}", columns(rejected))
    others = [(marked(one) + " ", summary_words(one)) for one in result.alternatives]
    yield from section("Next best" if result.runners_up else "Best of each other series", columns(others))
    yield from section("Notes", bullets(best.notes))


def _misses(title: str, entries: Sequence[ExplainedUnit]) -> Lines:
    rows = []
    for entry in entries:
        failed = [check for check in entry.candidate.objections if check.status == "fail"]
        texts = filter(None, (rejection(entry), *map(reason, failed[1:2]), fix_summary(entry)))
        rows += [(entry.candidate.label + " " if number == 0 else "", text) for number, text in enumerate(texts)]
    return section(title, columns(rows))


def _nothing(result: Selection) -> Lines:
    if result.pinned:
        yield from ("", Heading(f"  {marked(result.pinned)}"), *paragraph(pin_words(result), "  "))
    else:
        yield from ("", Heading("  No unit passes every rule."), *conflict_lines(result.conflict))
    yield from _misses("Nearest misses", result.nearest)
    yield from section(UNCONFIRMED, columns(open_cases(result.unconfirmed)))


def _estimates(result: Selection) -> Lines:
    headings, rows = estimate_table(result)
    align = "".join("<" if title in ("Typical unit", "Motor", "Note") else ">" for title in headings)
    yield from ("", *map(Heading, paragraph(HEADLINE, "  ")), "")
    yield from columns([headings, *(cells for _, cells in rows)], align)
    yield from ("", *paragraph(recommendation(result), "  "))
    first = result.estimates[0]
    yield from ("", choice(first), *paragraph(passing_words(first), "  "), "")
    yield from tightest(first)
    yield from section("To order one", paragraph(next_step(), "  "))
    passing = [result.best, *result.alternatives] if result.best else []
    yield from section(PRECISION, columns([(marked(one) + " ", summary_words(one)) for one in passing]))
    failed = [entry for entry in result.near_misses if entry.candidate.verdict == "fail"]
    yield from _misses("Near misses in the catalogues", failed)
    yield from section(UNCONFIRMED, columns(open_cases([one for one in result.near_misses if one not in failed])))
    yield from section("Notes", bullets(first.notes))


def selection_lines(result: Selection) -> Lines:
    yield from paragraph(headline(result))
    if result.estimates_lead:
        yield from _estimates(result)
    else:
        yield from _passing(result, result.best) if result.best else _nothing(result)
    yield from closing(result)
    searched = f"Searched {counted(result.searched, 'candidate')} with {result.engine}."
    yield f"{searched} {CONFIRM}" if result.best else searched
