"""The calculation sheet of one unit."""

from collections.abc import Sequence

from ...answers.answer import Answer
from ...answers.audit import Audit
from ...base.words import upper_first
from ...explain.candidate import Candidate, can_be_chosen
from ...explain.explained_unit import ExplainedUnit
from ...rules.checks import Check, Step
from .advice import good_for_words, headroom_section, remedies, rule_words
from .candidate import equation, headline, rejection
from .drive import drive_sections, plain_notes, verdict_words
from .rows import Lead, Row, Section, listed, present

_NO_FIX = "No change of load, duty or drive was found that makes it pass."


def _objection(entry: ExplainedUnit) -> Section:
    if can_be_chosen(entry.candidate):
        return Section("objection", "")
    found = remedies(entry)
    details = (*(() if found or not entry.named else (_NO_FIX,)), *good_for_words(entry))
    return Section("objection", "", (Row("Why not", upper_first(rejection(entry)), details=details, remedies=found),))


def _ratio_taken(answer: Answer, unit: Candidate) -> str:
    count = len(answer.units) if isinstance(answer, Audit) else 1
    which = "the best" if can_be_chosen(unit) else "the nearest to passing"
    return f"No ratio was named, so this is {which} of its {count} ratios." if count > 1 else ""


def sheet_lead(answer: Answer, entry: ExplainedUnit) -> Lead:
    unit = entry.candidate
    taken = Section("taken", "", before=_ratio_taken(answer, unit))
    sections = [*drive_sections(unit), *present(_objection(entry), taken)]
    return Lead(headline(answer), unit.verdict, verdict_words(unit), unit, sections)


def _in_order(unit: Candidate) -> list[Check]:
    return [*unit.objections, *(check for check in unit.checks if check.status == "pass")]


def checks_section(unit: Candidate) -> Section:
    rows = tuple(
        Row(
            rule_words(check.rule, check.title),
            check.formula,
            utilisation=check.utilisation,
            status=check.status,
            details=tuple(filter(None, (check.substituted, check.note))),
            source=check.source,
            formula_of=(unit, check.rule),
        )
        for check in _in_order(unit)
    )
    skipped = ", ".join(rule_words(one.rule, one.title) for one in unit.checks if one.status == "skipped")
    return Section("checks", "Checks", rows, after=skipped and f"Skipped: {skipped}.")


def brief_checks_section(unit: Candidate) -> Section:
    """Each check in one line, with no formula and no source."""

    def words(check: Check) -> str:
        has_figures = (check.demand is not None and check.limit is not None) or check.status != "pass"
        return ". ".join(filter(None, (check.comparison or check.substituted if has_figures else "", check.note)))

    rows = (Row(one.title, words(one), utilisation=one.utilisation, status=one.status) for one in _in_order(unit))
    return Section("brief", "Checks", tuple(rows))


def _steps(key: str, title: str, steps: Sequence[Step]) -> Section:
    rows = []
    for step in steps:
        label, _, remark = step.title.partition(" (")
        rows.append(Row(label, equation(step), source="; ".join(filter(None, (step.sources, remark.rstrip(")"))))))
    return Section(key, title, tuple(rows))


def derivation_section(answer: Answer) -> Section:
    return _steps("derivation", "From the mechanism to the gearbox", answer.derivation)


def working_sections(answer: Answer, unit: Candidate) -> list[Section]:
    return present(derivation_section(answer), _steps("steps", "Figures and where they come from", unit.steps))


def note_sections(unit: Candidate) -> list[Section]:
    return present(listed("notes", "Notes", plain_notes(unit)), listed("fitting", "Fitting", unit.fitting))


def sheet_sections(answer: Answer, entry: ExplainedUnit) -> list[Section]:
    """What follows its lead."""
    unit = entry.candidate
    return [
        *present(headroom_section(entry), checks_section(unit)),
        *working_sections(answer, unit),
        *note_sections(unit),
    ]
