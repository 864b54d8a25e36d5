"""Fixes, headroom, conflicts and assumptions, on the terminal."""

from collections.abc import Sequence

from ...answers.answer import Answer
from ...explain.conflict import Clause, sentence
from ...explain.explained_unit import ExplainedUnit
from ..view.advice import amount, fix_words, good_for_words, motor_change, now_words, stop_words
from .layout import Lines, bullets, columns, paragraph, section


def fix_lines(entry: ExplainedUnit) -> Lines:
    if entry.candidate.verdict == "pass":
        return
    fixes = entry.fixes or entry.combined_fix
    rows = [(f"--set {fix.setting} ", fix_words(fix) + motor_change(fix.motor, entry)) for fix in fixes]
    title = "Any one of these makes it pass" if entry.fixes else "No single change is enough; these do it together"
    if fixes:
        yield from section(title, columns(rows))
    else:
        yield from ("", "No change of load, duty or surroundings was found that makes it pass.")
    if words := good_for_words(entry):
        yield f"As it stands, it is {words}."


def headroom_lines(entry: ExplainedUnit) -> Lines:
    rows = [
        (
            room.words,
            now_words(room),
            "up to",
            amount(room.value, room.unit),
            stop_words(room, entry),
        )
        for room in entry.headroom
    ]
    return section("Headroom, one figure at a time", columns(rows, "<><>"))


def conflict_lines(conflict: Sequence[Clause]) -> Lines:
    if conflict:
        yield from paragraph(f"{sentence(conflict)} ({', '.join(clause.rule for clause in conflict)})", "  ")


def closing(answer: Answer) -> Lines:
    yield from section("The load", bullets(answer.load_notes))
    yield from section("Rules changed", bullets(answer.rule_changes))
    yield from section("From your library", bullets(answer.library))
    if answer.assumptions:
        yield ""
        yield from paragraph(f"Assumed: {', '.join(answer.assumptions)}.", rest="  ")
