"""Gaps and unlikely figures in a list of parts."""

from collections.abc import Iterator

from ...base.quantities import show
from ...base.words import lower_first
from ..finding import Finding
from ..parts.model import PartList, PartRow


def _of_row(listed: PartList, row: PartRow) -> Iterator[Finding]:
    for name, figure in listed.form.figures.items():
        value, title = row.figures.get(name), lower_first(figure.title)
        if value is None and figure.needed and not row.is_typical:
            message = f"no {title}; expected one, since the checks that need it are unknown"
            yield Finding("warning", "gap", row.file, row.line, row.code, message, figure=name)
        elif isinstance(value, float) and figure.usual and not figure.usual[0] <= value <= figure.usual[1]:
            least, most = (show(end, figure.kind) for end in figure.usual)
            message = f"its {title} is {show(value, figure.kind)}; expected {least} to {most}, so check the unit"
            yield Finding("error", "range", row.file, row.line, row.code, message, value, figure=name)


def _out_of_order(listed: PartList, row: PartRow) -> Iterator[Finding]:
    for name, figure in listed.form.figures.items():
        value, other = row.figures.get(name), row.figures.get(figure.at_least or "")
        if isinstance(value, float) and isinstance(other, float) and value < other:
            below = lower_first(listed.form.figures[figure.at_least or ""].title)
            message = f"its {lower_first(figure.title)}, {show(value, figure.kind)}, is below its {below}"
            yield Finding("error", "order", row.file, row.line, row.code, message, value, other, figure=name)


def lint_parts(listed: PartList) -> list[Finding]:
    return [finding for row in listed.rows for finding in (*_of_row(listed, row), *_out_of_order(listed, row))]
