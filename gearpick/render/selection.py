"""The answer of `select`, on the terminal."""

from collections.abc import Sequence

from ..explain.candidate import Candidate
from ..explain.entry import Entry
from ..explain.selection import Selection
from ..rules.checks import Check
from .advice import conflict_lines, fix_summary
from .text import Heading, Lines, bar, bullets, columns, counted, joined, paragraph, percent, section
from .wording import CONFIRM, closing, comparative, headline, limit_words, lower, particulars, reason, rejection, sides

TIGHTEST = 4


def choice(candidate: Candidate) -> str:
    return Heading(f"  {candidate.designation}   {particulars(candidate)}")


def tightest_checks(candidate: Candidate) -> list[Check]:
    checks = [check for check in candidate.checks if check.utilisation is not None and check.part != "match"]
    checks.sort(key=lambda check: -(check.utilisation or 0))
    return [check for check in checks[:TIGHTEST] if check is checks[0] or (check.utilisation or 0) >= 0.1]


def tightest(candidate: Candidate) -> Lines:
    rows = [
        (check.title, f"{sides(check)[0]}", "≤", sides(check)[1], percent(check.utilisation), bar(check.utilisation))
        for check in tightest_checks(candidate)
    ]
    return columns(
        [(title + " ", demand, f"{sign} {limit} ", *rest) for title, demand, sign, limit, *rest in rows],
        "<><>",
        gap=" ",
    )


def remarks(candidate: Candidate, sheet: str = "`gearpick audit` with this unit") -> list[str]:
    """The notes, with the skipped rules gathered into one."""
    skipped = {check.note: check for check in candidate.unchecked if check.part != "match"}
    notes = [note for note in candidate.notes if note not in skipped]
    titles = [lower(check.title) for check in skipped.values()]
    return notes + ([f"Not checked: {joined(titles)}. {sheet} says why."] if titles else [])


def _passing(result: Selection, best: Candidate) -> Lines:
    yield from ("", choice(best), "")
    yield from tightest(best)
    yield from paragraph(limit_words(best), "  ")
    rejected = [(entry.candidate.label + " ", rejection(entry)) for entry in result.smaller]
    yield from section(f"Why nothing {comparative(result.minimise)}", columns(rejected))
    others = [(one.designation + " ", particulars(one)) for one in result.alternatives]
    yield from section("Next best" if result.runners_up else "Best of each other series", columns(others))
    yield from section("Notes", bullets(remarks(best)))


def _nothing(result: Selection) -> Lines:
    yield from ("", Heading("  No unit passes every rule."))
    yield from conflict_lines(result.conflict)
    rows = []
    for entry in result.nearest:
        failed = [check for check in entry.candidate.objections if check.status == "fail"]
        texts = filter(None, (rejection(entry), *map(reason, failed[1:2]), fix_summary(entry)))
        rows += [(entry.candidate.label + " " if number == 0 else "", text) for number, text in enumerate(texts)]
    yield from section("Nearest misses", columns(rows))
    yield from section("Not ruled out, but not confirmed: ask the maker", columns(open_cases(result.unconfirmed)))


def open_cases(entries: Sequence[Entry]) -> list[tuple[str, str]]:
    """Each series' first such unit with its open questions, and the other sizes that have the same first one."""
    alike: dict[tuple[str, str], list[Candidate]] = {}
    for one in (entry.candidate for entry in entries):
        alike.setdefault((one.series, one.objections[0].rule), []).append(one)
    rows = []
    for first, *others in alike.values():
        unrated = first.objections[0].rule == "rated-torque"  # most other checks then lack the same table
        reasons = [reason(check) for check in first.objections[: 1 if unrated else 3]]
        if others:
            reasons[-1] += f" Likewise size {', '.join(one.size for one in others)}."
        reasons += filter(None, (fix_summary(entry) for entry in entries if entry.candidate is first))
        rows += [(first.label + " " if number == 0 else "", text) for number, text in enumerate(reasons)]
    return rows


def selection_lines(result: Selection) -> Lines:
    yield from paragraph(headline(result))
    yield from _passing(result, result.best) if result.best else _nothing(result)
    yield from closing(result)
    searched = f"Searched {counted(result.searched, 'candidate')} with {result.engine}."
    yield f"{searched} {CONFIRM}" if result.best else searched
