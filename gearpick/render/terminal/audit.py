"""The answer of `audit`, on the terminal: a screen for all units, or a sheet for one."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from ...answers.audit import Audit
from ...base import rule_names
from ...base.quantities import plain
from ...base.words import counted
from ...explain.candidate import Candidate, basis
from ...explain.explained_unit import ExplainedUnit
from ...rules.checks import Check, Step
from ..view.amounts import percent
from ..view.candidate import (
    deciding_reason,
    equation,
    headline,
    limit_words,
    marked,
    passing_words,
    rejection,
    summary_words,
)
from .advice import closing, conflict_lines, fix_lines, headroom_lines
from .layout import Heading, Lines, bullets, columns, paragraph, section
from .selection import choice

SIZES_LISTED = 6
"""A series with more sizes than this is summed up in one line, unless it is the only one."""


def _outcome(candidate: Candidate) -> str:
    if not candidate.objections:
        return "pass"
    check = candidate.objections[0]
    return check.rule if check.status == "fail" else f"{check.rule} ({check.status})"


def _ratio(candidate: Candidate) -> str:
    return candidate.label.split(candidate.size, 1)[-1].strip().removeprefix("i=")


def _by_outcome(units: Sequence[Candidate]) -> str:
    """`pass 30; rated-torque 25, 60; output-speed 5–20`: neighbouring ratios that fare alike are one span."""
    spans: dict[str, list[str]] = {}
    for outcome, group in groupby(units, _outcome):
        first, *rest = map(_ratio, group)
        spans.setdefault(outcome, []).append(f"{first}–{rest[-1]}" if len(rest) > 1 else ", ".join([first, *rest]))
    order = sorted(spans, key=lambda outcome: (outcome != "pass", outcome == rule_names.OUTPUT_SPEED_RULE))
    return "; ".join(
        f"{outcome.upper() if outcome == 'pass' else outcome} {', '.join(spans[outcome])}" for outcome in order
    )


def _grouped(candidates: Sequence[Candidate], attribute: str) -> dict[str, list[Candidate]]:
    groups: dict[str, list[Candidate]] = {}
    for candidate in candidates:
        groups.setdefault(getattr(candidate, attribute), []).append(candidate)
    return groups


def _overview(result: Audit) -> Lines:
    counts = (result.eliminated, result.referred, result.unknown)
    rules = dict.fromkeys(rule for count in counts for rule in count)
    rows = [(rule, *(f"{count[rule]:,}" if rule in count else "" for count in counts)) for rule in rules]
    title = f"Of {counted(result.candidates, 'candidate')}, {result.passing:,} pass; one can break several rules"
    yield from section(title, columns([("", "fail", "refer", "unknown"), *rows], "<>>>"))
    by_series = _grouped([entry.candidate for entry in result.units], "series")
    lines, summed = [], False
    for series, units in by_series.items():
        sizes = _grouped(units, "size")
        if len(sizes) <= SIZES_LISTED or len(by_series) == 1:
            lines += [
                (own[0].label.split(" i=")[0] if own[0].ratio else f"{series} {size}", _by_outcome(own))
                for size, own in sizes.items()
            ]
        else:
            outcomes = Counter(map(_outcome, units)).most_common()
            lines.append(
                (series, f"{len(units)} units: " + ", ".join(f"{count} {outcome}" for outcome, count in outcomes))
            )
            summed = True
    yield from section("Each unit's deciding rule, by ratio", columns(lines))
    if summed:
        yield "  Add --set choose.series=CODE to see a summed-up series size by size."


def _step_lines(steps: Sequence[Step]) -> Lines:
    rows = []
    for step in steps:
        rows.append((step.title.split(" (")[0], equation(step)))
        remark = step.title.partition(" (")[2].rstrip(")")
        rows += [("", f"  {'; '.join(filter(None, (step.sources, remark)))}")] if step.sources or remark else []
    return columns(rows)


def _check_lines(checks: Sequence[Check]) -> Lines:
    rows = []
    for check in checks:
        status = check.status if check.status == "pass" else check.status.upper()
        rows.append((status, check.rule, percent(check.utilisation), check.formula))
        rows += [("", "", "", text) for text in (check.substituted, check.note, f"  {check.source}") if text]
    return columns(rows, "<<>")


def _sheet(entry: ExplainedUnit, derivation: Sequence[Step]) -> Lines:
    candidate = entry.candidate
    verdict = rejection(entry) if candidate.objections else "it meets every rule"
    yield from ("", choice(candidate))
    yield from paragraph(f"{candidate.verdict.upper()}: {verdict}", "  ", "    ")
    yield from paragraph(passing_words(candidate), "  ") if not candidate.objections else ()
    yield from paragraph(limit_words(candidate), "  ")
    yield from fix_lines(entry)
    yield from headroom_lines(entry)
    yield from section("From the mechanism to the gearbox", _step_lines(derivation))
    yield from section("Figures", _step_lines(candidate.steps))
    yield from section("Checks", _check_lines([check for check in candidate.checks if check.status != "skipped"]))
    if skipped := [check.rule for check in candidate.checks if check.status == "skipped"]:
        yield from paragraph(", ".join(skipped), "  skipped: ")
    yield from section("Fitting", bullets(candidate.fitting))
    yield from section("Notes", bullets(candidate.notes))


def _size(entries: Sequence[ExplainedUnit], derivation: Sequence[Step]) -> Lines:
    rows = [
        (one.label, one.verdict, deciding_reason(one) if one.objections else f"{marked(one)} {summary_words(one)}")
        for one in (entry.candidate for entry in entries)
    ]
    yield ""
    yield from columns(rows)
    yield from ("", Heading("The sheet of the best of them, or the nearest to passing; name a ratio for another"))
    yield from _sheet(min(entries, key=lambda entry: (entry.distance, basis(entry.candidate).pick.rank)), derivation)


def audit_lines(result: Audit) -> Lines:
    yield from paragraph(headline(result))
    if not result.units[0].named:
        yield from _overview(result)
    else:
        yield from (
            _sheet(result.units[0], result.derivation)
            if len(result.units) == 1
            else _size(result.units, result.derivation)
        )
    yield from section("No unit passes", conflict_lines(result.conflict))
    yield from closing(result)


def combination_lines(result: Audit) -> Lines:
    for one in result.combinations():
        inlet = " ".join(filter(None, (one["flange"], one["bore"] and f"ø{plain(one['bore'])}")))
        candidate = f"{one['label']:<18} {inlet or '-':<10} {one['motor'] or '-':<16}"
        yield f"{candidate} {one['verdict']:<8}{', '.join(one['rules'])}".rstrip()
