"""What the importer could not use, or used with a reservation, and what the user can do about it."""

from dataclasses import dataclass, field

from ..base.errors import InputError, hinted
from ..base.sentences import by_place
from ..catalogue.finding import Finding
from ..inputs.tables.table import MOST_WARNINGS, Place
from .questions import Question


def _where(error: InputError) -> tuple[str, int | None, str]:
    return error.file or "", error.line, error.key or "row"


def _with_cell(message: str, place: Place | None) -> str:
    if place is None or not place.box:
        return message
    return message + by_place(hinted(" (", f"--cell {place.id}=… corrects it") + ")", dialog="")


@dataclass
class Doubts:
    found: dict[Finding, None] = field(default_factory=dict)
    questions: list[Question] = field(default_factory=list)

    def add(self, error: InputError, check: str, severity: str = "error", place: Place | None = None) -> None:
        self.found[Finding(severity, check, *_where(error), _with_cell(error.sentence, place), place=place)] = None

    def lose(self, error: InputError, what: str, place: Place | None = None) -> None:
        """`what` is the cell, the row or the table that the error costs."""
        message = _with_cell(error.sentence + f"; the {what} is not used", place)
        self.found[Finding("error", what, *_where(error), message, place=place, cause=error.sentence)] = None

    def in_brief(self) -> list[str]:
        each: list[str] = [f"{one.error}; the table is not used" for one in self.questions]
        each += [one.sentence for one in self.found]
        more = f"and {len(each) - MOST_WARNINGS:,} more like it; `catalogue lint` lists them"
        return each[:MOST_WARNINGS] + [more] * (len(each) > MOST_WARNINGS)
