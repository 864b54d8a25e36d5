"""What came of reading some tables, whatever their kind."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from ...base.errors import InputError
from ...catalogue.model import Listing
from ...inputs.tables.table import Table
from ..doubts import Doubts
from ..meaning.column_checks import without_twins
from ..meaning.columns import Column, limiting_notes
from ..meaning.vocabulary import UNUSED
from ..physics.understanding import Understood
from ..questions import Question, unclear


@dataclass
class Reading:
    listings: list[Listing]
    columns: dict[str, list[Column]] = field(default_factory=dict)
    """By table: a workbook has one for each sheet, and a PDF one for each that is headed anew."""
    warnings: list[str] = field(default_factory=list)
    doubts: Doubts = field(default_factory=Doubts)
    """Its questions are of the tables that wait for their answers."""
    remarks: list[str] = field(default_factory=list)
    """What was concluded that the table does not say."""
    tables: list[tuple[Table, list[Column]]] = field(default_factory=list)
    prices: list[dict[str, str]] = field(default_factory=list)
    """Those printed beside the figures, as rows of a price list."""
    _quoted: set[str] = field(default_factory=set)
    """A catalogue repeats its footnotes on every page."""

    def note(self, one: Understood, table: Table, columns: list[Column]) -> None:
        if not one.headed.goes_on:
            name = table.name + one.suffix
            self.columns[name + f", row {table.line}" * (name in self.columns)] = columns
        self.tables.append((table, columns))
        self.remarks += one.remarks
        for text, line in limiting_notes(one.table).items() if one.kind.name != "prices" else ():
            if text not in self._quoted:
                self._quoted.add(text)
                message = f"it may limit the ratings, and is not applied: '{text}'"
                self.doubts.add(InputError(message, table.name, line, "note"), "note", "warning")
        for line, law in one.broken.items():
            self.doubts.lose(table.error(line, None, f"in the other rows {law}, but not in this one"), "row")

    def wait(self, one: Understood, questions: Sequence[Question]) -> None:
        self.doubts.questions += questions
        self.tables.append((one.table, one.columns))

    def each(self, tables: Sequence[Understood], read: Callable[[Understood], None]) -> None:
        """A bad sheet or page is named and left out, if another is good."""
        errors = []
        for one in tables:
            try:
                read(one)
            except InputError as error:
                errors.append(error)
                if error.code == "too-large" or (error.key or "").startswith("--") or len(errors) == len(tables):
                    raise errors[0] from None
                self.doubts.lose(error, "table")

    def refuse_if_asking(self, lacks: Sequence[Sequence[Question]]) -> None:
        """Where nothing was read. Tables that lack what their kind needs are asked about only if no other is."""
        for questions in filter(None, (self.doubts.questions, *lacks)):
            raise unclear(questions)


def tidy_tables(tables: Sequence[Understood], reading: Reading) -> Iterator[Table]:
    """Those of motors, parts or prices that leave no question, each under its list's own headings."""
    for one in (one for one in tables if one.is_sound):
        columns = without_twins(one.table, one.columns, doubts := Doubts(), always_asks=True)
        if questions := [*one.questions, *doubts.questions]:
            reading.wait(one, questions)
            continue
        reading.note(one, one.table, columns)
        headings = [
            f"{own.name}{f' [{own.unit}]' * bool(own.unit)}" if own.name not in (None, UNUSED) else ""
            for own in columns
        ]
        rows = [
            (line, [cell.partition("\n")[0] if "\n" in cell else cell for cell in cells])
            for line, cells in one.table.rows
            if line not in one.broken
        ]
        yield replace(one.table, headings=headings, rows=rows)


def lacks_of(tables: Sequence[Understood]) -> list[list[Question]]:
    """The likeliest table's first."""
    return [[*one.questions, *one.lacks] for one in sorted(tables, key=lambda one: -one.score) if one.is_likely]
