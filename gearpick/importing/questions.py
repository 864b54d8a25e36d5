"""What only the user can say of a table. Each answer is an option, so a terminal, a script and the page ask alike."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..base.errors import InputError, coded, hinted
from ..base.sentences import worded
from ..inputs.tables.table import Table
from .options import Options

FLAGS = {"mapping": "--map", "sizes": "--size", "input_speed": "--input-speed", "method": "--method"}
FLAGS |= {"read_as": "--as", "part": "--part"}


class Choice(NamedTuple):
    """`option` is one of FLAGS, and `key` what it is for, if that option takes several."""

    label: str
    option: str
    value: str
    key: str = ""

    @property
    def flags(self) -> list[str]:
        return [FLAGS[self.option], f"{self.key}={self.value}" if self.key else self.value]

    @property
    def typed(self) -> str:
        flag, value = self.flags
        return f"{flag} {value}" if value.isalnum() else f'{flag} "{value}"'

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"label": worded(self.label), "flags": self.flags}


@dataclass(frozen=True, eq=False)
class Question:
    """The likeliest of its `choices` is the first. Any text may take the place of the value of `other`."""

    table: Table
    column: int | None
    text: str
    choices: Sequence[Choice]
    other: Choice | None = None

    @property
    def first(self) -> Choice:
        return next(one for one in (*self.choices, self.other) if one)

    @property
    def error(self) -> InputError:
        message = hinted(self.text + " ", f"Answer with a flag such as {self.first.typed}", "Answer it below")
        if self.first.option == "input_speed":
            return InputError(message, self.table.name, self.table.line, "input_speed")
        return self.table.error(self.table.line, self.column, coded("unclear-column", message))

    def to_dict(self) -> dict[str, Any]:
        own = {"table": self.table.name, "line": self.table.line, "question": worded(self.text)}
        own |= {"column": None if self.column is None else self.column + 1}
        return own | {"choices": [one.to_dict() for one in self.choices], "other": self.other and self.other.to_dict()}


class Unclear(InputError):
    """Nothing could be read. If it has `questions`, the message is the first. `tables` are as far as it got."""

    questions: Sequence[Question] = ()
    tables: Sequence[tuple[Table, list[Any]]] = ()
    kind = "catalogue"
    section: Any = "gearboxes"


def distinct(questions: Iterable[Question]) -> list[Question]:
    """Pages that are headed alike are asked about once."""
    found: dict[object, Question] = {}
    for one in questions:
        found.setdefault(frozenset(choice[1:] for choice in (*one.choices, one.other) if choice), one)
    return list(found.values())


def unclear(questions: Iterable[Question]) -> Unclear:
    first = (own := distinct(questions))[0].error
    error = Unclear(first.sentence, first.file, first.line, first.key)
    error.questions = own
    return error


def answered(options: Options, choices: Iterable[Choice]) -> Options:
    for one in choices:
        value: Any = float(one.value) if one.option == "input_speed" else one.value
        value = {**getattr(options, one.option), one.key: value} if one.option in ("mapping", "sizes") else value
        options = replace(options, **{one.option: value})
    return options
