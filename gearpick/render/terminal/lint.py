"""`catalogue import` and `catalogue lint`, on the terminal."""

from collections.abc import Sequence

from ...answers.supplier.importing import Import
from ...base.words import counted
from ...catalogue.finding import Finding
from ..view.importing import amount, conclusions, read_as, short_heading
from .layout import Heading, Lines, columns, paragraph

MOST_FINDINGS = 200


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


def import_lines(result: Import, target: str | None) -> Lines:
    yield from reading_lines(result)
    use = "as `motor.from`" if result.motors else "under `catalogues`"
    use = f"as `parts.{result.parts.form.name}.from`" if result.parts else use
    yield from paragraph(
        f"Wrote {target}: {amount(result)}. Name it {use} in a scenario, or keep it with `catalogue add`."
        if target
        else f"Read {amount(result)}; -o FILE writes them."
    )
