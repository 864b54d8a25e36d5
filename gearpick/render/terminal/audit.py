"""The answer of `audit`, on the terminal: a screen for all units, or a sheet for one."""

from collections import Counter
from collections.abc import Sequence
from itertools import groupby

from ...answers.audit import Audit, selection_of, typical_units
from ...base import rule_names
from ...base.quantities import plain
from ...base.words import counted
from ...explain.candidate import Candidate, can_be_chosen
from ..view.candidate import deciding_reason, headline, marked, summary_words
from ..view.rows import Section
from ..view.selection import assumed_section, ground_sections, why_no_choice
from ..view.sheet import sheet_lead, sheet_sections
from .layout import Lines, columns, paragraph, section
from .sections import section_lines, verdict_lines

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
    title = (
        f"Of {counted(result.candidates, 'candidate')} to order, {result.passing:,} pass; one can break several rules"
    )
    yield from section(title, columns([("", "fail", "refer", "unknown"), *rows], "<>>>"))
    by_series = _grouped([*(entry.candidate for entry in result.units), *typical_units(result)], "series")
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
        yield from paragraph("Add --set choose.series=CODE to see a summed-up series size by size.", "  ")


def _ratios(result: Audit) -> Lines:
    rows = [
        (one.label, one.verdict, deciding_reason(one) if one.objections else f"{marked(one)} {summary_words(one)}")
        for one in (entry.candidate for entry in result.units)
    ]
    yield ""
    yield from columns(rows)


def _choice(result: Audit) -> Section:
    if choice := result.choice:
        return Section("choice", "The choice", before=f"{marked(choice)}, {summary_words(choice)}.")
    return Section("choice", "No unit passes", before=why_no_choice(selection_of(result)))


def audit_lines(result: Audit, verbose: bool = False) -> Lines:
    yield from paragraph(headline(result))
    if not result.units[0].named:
        yield from section_lines([_choice(result)])
        yield from _overview(result)
    else:
        yield from _ratios(result) if len(result.units) > 1 else ()
        yield from verdict_lines(sheet_lead(result, result.shown))
        yield from section_lines(sheet_sections(result, result.shown))
        is_wanted = not any(can_be_chosen(entry.candidate) for entry in result.units)
        yield from section_lines([_choice(result)] if is_wanted else [])
    is_whole = verbose or result.units[0].named
    assumed = assumed_section(result if result.units[0].named else selection_of(result), is_whole)
    yield from section_lines([*ground_sections(result), assumed])


def combination_lines(result: Audit) -> Lines:
    for one in result.combinations():
        inlet = " ".join(filter(None, (one["flange"], one["bore"] and f"ø{plain(one['bore'])}")))
        candidate = f"{one['label']:<18} {inlet or '-':<10} {one['motor'] or '-':<16}"
        yield f"{candidate} {one['verdict']:<8}{', '.join(one['rules'])}".rstrip()
