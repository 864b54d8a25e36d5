"""`catalogue import` and `catalogue lint`, on the terminal."""

from collections.abc import Sequence

from ...answers.supplier.importing import Import
from ...base.words import counted, upper_first
from ...catalogue.finding import Finding
from ...importing.questions import Question
from ...inputs.tables.table import Table
from ..view.importing import amount, conclusions, read_as, short_heading
from .layout import Heading, Lines, columns, paragraph, width

MOST_FINDINGS = 200
MOST_ROWS, MOST_SIGNS = 6, 22


def finding_lines(findings: Sequence[Finding]) -> Lines:
    yield from (f"{finding.severity}: {finding}" for finding in findings[:MOST_FINDINGS])
    if findings[MOST_FINDINGS:]:
        yield f"... and {len(findings) - MOST_FINDINGS:,} more; --json lists them all."
    errors = sum(finding.severity == "error" for finding in findings)
    yield f"Lint: {counted(errors, 'error')}, {counted(len(findings) - errors, 'warning')}."


def reading_lines(result: Import) -> Lines:
    last = None
    for table, own in result.columns.items():
        rows = [(short_heading(one), "→", read_as(one)) for one in own if one.heading or one.name]
        if [row[2] for row in rows] != last:
            yield Heading(f"Columns of {table}")
            yield from columns(list(dict.fromkeys(rows)))
            yield ""
        last = [row[2] for row in rows]
    for sentence in conclusions(result):
        yield from paragraph(sentence)
    yield from finding_lines(result.findings)


def _grid_lines(table: Table) -> Lines:
    """As it was found, with its columns numbered."""
    heads = [f"{n} {one}"[:MOST_SIGNS] for n, one in enumerate(table.headings, 1)]
    rows = [[one[:MOST_SIGNS] for one in cells[: len(heads)]] for _, cells in table.rows[:MOST_ROWS]]
    step = max(1, width() // (2 + max(len(one) for row in (heads, *rows) for one in row)))
    for start in range(0, len(heads), step):
        yield from columns([row[start : start + step] for row in (heads, *rows)])
        yield ""


def question_lines(questions: Sequence[Question]) -> Lines:
    """Each beside its table, with the flag for each answer."""
    last = None
    for number, one in enumerate(questions, 1):
        if last != (last := (one.table.name, one.table.line)):
            yield Heading(f"Found in {one.table.name}")
            yield from _grid_lines(one.table)
        about = "" if one.column is None else f"Column {one.column + 1}: "
        yield from paragraph(upper_first(about + one.text), f"Question {number}. ", "  ")
        for place, choice in enumerate(one.choices, 1):
            yield f"  {place}  {choice.label}:  {choice.typed}"
        yield from [f"     {one.other.label}:  {one.other.typed}"] if one.other else []
        yield ""


def import_lines(result: Import, target: str | None) -> Lines:
    yield from reading_lines(result)
    use = "as `motor.from`" if result.motors else "under `catalogues`"
    use = "under `prices`" if result.kind == "prices" else use
    use = f"as `parts.{result.parts.form.name}.from`" if result.parts else use
    yield from paragraph(
        f"Wrote {target}: {amount(result)}. Name it {use} in a scenario, or keep it with `catalogue add`."
        if target
        else f"Read {amount(result)}; -o FILE writes them."
    )
