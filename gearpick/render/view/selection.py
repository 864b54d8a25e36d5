"""A selection: its choice, the reasons for it, and what it rests on."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...answers.answer import Answer
from ...answers.revisions.altering import altered
from ...answers.selection import Selection, problem_of
from ...base import rule_names
from ...base.sentences import by_place, worded
from ...base.words import upper_first
from ...explain.assumptions import weighty_assumptions
from ...explain.candidate import Candidate
from ...explain.conflict import sentence_with_rules
from ...explain.explained_unit import ExplainedUnit
from ...explain.tightest import tightest_checks
from .advice import good_for_words, remedies
from .candidate import comparative, compared, deciding_reason, headline, marked, reason, rejection, with_motor
from .drive import drive_sections, verdict_words
from .other_choices import other_choices_section, runners_up_section, to_order_section
from .plant import installed_section
from .rows import Lead, Row, Section, listed, present

MOST_REMEDIES = 4
SMALLER_OF_A_SERIES = 2
NO_UNIT = "No unit passes every rule"


def pin_words(result: Selection) -> str:
    """That the unit is the user's choice, why it does not pass if so, and what a free search would give."""
    if (pinned := result.pinned) is None:
        return ""
    if result.choice or result.best:
        own = "This unit is pinned." + ("" if result.choice else " It passes bare, but with none of the usual motors.")
    else:
        own = f"The pinned unit does not pass: {deciding_reason(pinned)}"
        if found := altered(result):
            how = worded(by_place(" Remove `pin.built` to accept that.", page=""))
            own = f"{own.rstrip('.')}. It passes if it is altered ({'; '.join(found[1])}).{how}"
    if (free := result.without_pin) is None:
        return f"{own.rstrip('.')}. No other unit passes."
    is_same = free.designation == pinned.designation
    return f"{own.rstrip('.')}. Without the pin, the choice is {'the same' if is_same else marked(free)}."


def why_no_choice(result: Selection) -> str:
    return pin_words(result) if result.pinned else sentence_with_rules(result.reasons.conflict)


def selection_lead(result: Selection) -> Lead:
    today = present(installed_section(result.installed))
    if unit := result.choice or result.pinned:
        sections = [*drive_sections(unit), *present(Section("pinned", "", before=pin_words(result))), *today]
        return Lead(headline(result), unit.verdict, verdict_words(unit), unit, sections)
    why = Section("conflict", "", before=why_no_choice(result))
    return Lead(headline(result), "fail", NO_UNIT, None, [*present(why), *today])


def _rival(entry: ExplainedUnit, choice: Candidate | None) -> Row:
    unit = entry.candidate
    first, *rest = unit.objections
    is_unrated = first.rule == rule_names.RATED_TORQUE_RULE and first.status == "unknown"  # the others then lack it too
    more = [check for check in rest if entry.named and check.status == first.status and not is_unrated][:1]
    details = [*map(reason, more), *good_for_words(entry)]
    if other := entry.passed_over:
        details.append(f"{other.label} would do {with_motor(other)}, which is a less usual motor.")
    found = remedies(entry)[:MOST_REMEDIES]
    return Row(
        unit.label,
        rejection(entry, choice.motor if choice else None),
        details=tuple(details),
        remedies=found,
        unit=unit.label,
    )


def _next_smaller(entries: Sequence[ExplainedUnit]) -> Iterator[ExplainedUnit]:
    """Below the first few of a series, a size says nothing new, unless it was passed over."""
    seen = Counter[str]()
    for entry in entries:
        seen[entry.candidate.series] += 1
        if seen[entry.candidate.series] <= SMALLER_OF_A_SERIES or entry.passed_over:
            yield entry


def reason_sections(result: Selection, is_whole: bool = False) -> list[Section]:
    reasons, choice = result.reasons, result.choice
    smaller = tuple(_rival(one, choice) for one in (reasons.smaller if is_whole else _next_smaller(reasons.smaller)))
    is_unpriced = choice and choice.price is None and "cost" in result.minimise
    title = "Near misses in the catalogues" if choice else "Nearest misses"
    return present(
        Section("smaller", f"Why nothing {comparative('size' if is_unpriced else result.minimise)}", smaller),
        Section("nearest", title, tuple(_rival(one, choice) for one in reasons.nearest)),
    )


def rival_sections(result: Selection, is_whole: bool = False) -> list[Section]:
    """Why nothing else is the choice, and what else there is."""
    others = (other_choices_section(result), to_order_section(result), runners_up_section(result))
    return [*reason_sections(result, is_whole), *present(*others)]


def tightest_section(unit: Candidate) -> Section:
    rows = (Row(check.title, "", compared(check), check.utilisation) for check in tightest_checks(unit))
    return Section("tightest", "Tightest checks", tuple(rows))


def _weighty(result: Selection) -> list[str]:
    """A mechanism's assumptions make the load, so each could change the choice."""
    if not result.choice:
        return list(result.assumptions)
    smaller = next((entry.candidate for entry in result.reasons.smaller), None)
    of_load = map(worded, problem_of(result).demand.derivation.assumptions)
    return list(dict.fromkeys([*of_load, *weighty_assumptions(result.choice, smaller)]))


def assumed_section(answer: Answer, is_whole: bool = True) -> Section:
    """Unless it `is_whole`, a selection shows only what could change its choice."""
    shown = _weighty(answer) if isinstance(answer, Selection) and not is_whole else list(answer.assumptions)
    if is_whole:
        return listed("assumed", "Assumed", shown)
    count = len(answer.assumptions)
    rest = worded(by_place(f"--verbose lists all {count} assumptions.", page="")) if count > len(shown) else ""
    words = f"{upper_first('; '.join(shown))}." if shown else ""
    return Section("assumed", "Assumed", before=" ".join(filter(None, (words, rest))))


def ground_sections(answer: Answer) -> list[Section]:
    """What any answer rests on, but for its assumptions."""
    files = (worded(by_place(name, page=name.replace("library:", ""))) for name in answer.library)
    return present(
        listed("load", "The load", answer.load_notes),
        listed("rules", "Rules changed", answer.rule_changes),
        listed("library", "From your library", files),
    )
