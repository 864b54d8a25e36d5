"""Something wrong or doubtful in a file of figures, as the importer or lint finds it."""

from dataclasses import dataclass, field
from typing import Any

from ..base.sentences import Sentence, worded
from ..inputs.tables.table import Place


@dataclass(frozen=True)
class Finding:
    """`severity` is error (it cannot be right, or a figure was lost) or warning (look at it).

    `found` and `expected` are in Nm, rpm, etc. `place` is the cell, where a table was imported. `figure` names the one
    that is doubted, and `cause` is the message without what was lost by it.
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
    figure: str | None = None
    cause: str | None = field(default=None, compare=False)

    @property
    def sentence(self) -> Sentence:
        return Sentence(f"{self.file}{f', line {self.line}' if self.line else ''}: {self.subject}: ", self.message)

    def to_dict(self) -> dict[str, Any]:
        own = {key: value for key, value in vars(self).items() if key not in ("place", "figure", "cause")}
        return own | {"message": worded(self.message)}

    def __str__(self) -> str:
        return worded(self.sentence)
