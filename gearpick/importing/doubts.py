"""What the importer could not use, or used with a reservation."""

from dataclasses import dataclass, field

from ..base.errors import InputError
from ..catalogue.finding import Finding
from ..inputs.tables.table import MOST_WARNINGS, Place


@dataclass
class Doubts:
    found: dict[Finding, None] = field(default_factory=dict)

    def add(self, error: InputError, check: str, severity: str = "error", place: Place | None = None) -> None:
        message = error.message + (f" (--cell {place.id}=… corrects it)" if place and place.box else "")
        where = error.file or "", error.line, error.key or "row"
        self.found[Finding(severity, check, *where, message, place=place)] = None

    def lose(self, error: InputError, what: str, place: Place | None = None) -> None:
        """`what` is the cell, the row or the table that the error costs."""
        self.add(
            InputError(f"{error.message}; the {what} is not used", error.file, error.line, error.key), what, place=place
        )

    def in_brief(self) -> list[str]:
        each = [str(one) for one in self.found]
        more = f"and {len(each) - MOST_WARNINGS:,} more like it; `catalogue lint` lists them"
        return each[:MOST_WARNINGS] + [more] * (len(each) > MOST_WARNINGS)
