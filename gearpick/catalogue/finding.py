"""Something wrong or doubtful in a file of figures, as the importer or lint finds it."""

from dataclasses import dataclass
from typing import Any

from ..inputs.tables.table import Place


@dataclass(frozen=True)
class Finding:
    """`severity` is error (it cannot be right, or a figure was lost) or warning (look at it).

    `found` and `expected` are in Nm, rpm, etc. `place` is the cell, where a table was imported.
    """

    severity: str
    check: str
    file: str
    line: int | None
    subject: str
    message: str
    found: float | None = None
    expected: float | None = None
    place: Place | None = None

    def to_dict(self) -> dict[str, Any]:
        return {key: value for key, value in vars(self).items() if key != "place"}

    def __str__(self) -> str:
        return f"{self.file}{f', line {self.line}' if self.line else ''}: {self.subject}: {self.message}"
