"""A reading as the dialog shows it: a page or a run of rows at a time, with what there is to look at."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import groupby
from typing import Any

from ...answers.supplier.makers import laid_over, laid_over_remark
from ...base.sentences import worded
from ...base.words import upper_first
from ...catalogue.built_in import index
from ...importing.meaning.column_checks import key_of
from ...importing.meaning.columns import Column
from ...importing.options import Options
from ...inputs.files import File
from ...inputs.tables.table import Place, Table
from ...render.html.review import picture_address, placed
from ...render.view.importing import remarks, short_heading
from ...rules.book import RuleBook, built_in_names
from .as_kept import Fixed, Shown
from .labels import in_full, label, meanings, measure, where
from .reading import Found

ROWS_AT_A_TIME, MOST_FINDINGS = 150, 200
_picture = lru_cache(maxsize=4)(picture_address)


@dataclass
class Sheet:
    name: str
    keys: list[list[str]] = field(default_factory=list)
    """For each table, what a mapping calls its columns."""
    tables: list[tuple[list[Column], list[tuple[int, list[Shown]]]]] = field(default_factory=list)
    fixed: list[Fixed] = field(default_factory=list)

    @property
    def cells(self) -> Iterator[Shown]:
        every = [*(rows for _, rows in self.tables), *(one.rows for one in self.fixed)]
        return (cell for rows in every for _, cells in rows for cell in cells)

    @property
    def doubts(self) -> int:
        return len({cell.key for cell in self.cells if cell.status == "doubted"})


def _key(place: Place, printed: Place | None) -> str:
    """An empty cell of a page has no place of its own, and is on the page of the others."""
    place = place._replace(file=printed.file, page=printed.page) if printed else place
    return f"{place.file}:{place.id}"


def _printed(table: Table) -> Place | None:
    return next((place for place in table.places.values() if place.box), None)


def _fixed_sheets(name: str, tables: Sequence[Fixed]) -> Iterator[Sheet]:
    rows = [(number, row) for number, table in enumerate(tables) for row in table.rows]
    for start in range(0, len(rows), ROWS_AT_A_TIME):
        own = rows[start : start + ROWS_AT_A_TIME]
        parts = [tables[n]._replace(rows=[row for _, row in part]) for n, part in groupby(own, lambda one: one[0])]
        yield Sheet(name + f", rows {own[0][1][0]} to {own[-1][1][0]}" * (len(rows) > len(own)), fixed=parts)


def sheets_of(found: Found) -> list[Sheet]:
    if found.file:
        return list(_fixed_sheets(found.file.name, found.fixed))
    marks = {cell.place[:4]: (cell.status, cell.says) for cell in found.imported.cells} if found.imported else {}
    sheets: dict[str, Sheet] = {}
    for table, columns in found.tables:
        printed, rows = _printed(table), []
        for line, texts in table.rows:
            cells = []
            for column in columns:
                place, text = table.place(line, column.index), "".join(texts[column.index : column.index + 1])
                status, says = marks.get(place[:4], ("passed" if text and marks else "unread", ""))
                cells.append(Shown(_key(place, printed), text, status, says, place))
            rows.append((line, cells))
        step = max(1, len(rows)) if printed else ROWS_AT_A_TIME
        for start in range(0, len(rows), step):
            own = rows[start : start + step]
            name = table.name + f", rows {own[0][0]} to {own[-1][0]}" * (len(rows) > step)
            sheets.setdefault(name, Sheet(name)).tables.append((columns, own))
            sheets[name].keys.append([key_of(one, table) for one in columns])
    return list(sheets.values())


def _findings(found: Found, sheets: Sequence[Sheet], names_files: bool) -> list[dict[str, Any]]:
    doubted = {
        (cell.says, cell.place.row, sheet.name.partition(", rows ")[0]): (number, cell.key)
        for number, sheet in enumerate(sheets)
        for cell in sheet.cells
        if cell.status == "doubted"
    }
    return [
        {
            "severity": one.severity,
            "where": where(one.file if names_files else None, one.line, one.subject),
            "words": one.message,
            "at": doubted.get((one.message, one.line or 0, one.file)),
        }
        for one in sorted(found.findings, key=lambda one: one.severity != "error")[:MOST_FINDINGS]
    ]


def method_title(book: RuleBook, name: str) -> str:
    return (book.method(name).title if name in book.names else None) or name


def methods(book: RuleBook) -> dict[str, str]:
    """Those that suit any maker's table, and the user's own."""
    general = [index()["default_method"], *(one["method"] for one in reversed(index()["methods_by_figures"]))]
    own = [name for name in book.names if name not in built_in_names()]
    return {name: method_title(book, name) for name in (*general, *own)}


def context(
    found: Found, files: Sequence[File], options: Options, book: RuleBook, number: int | None
) -> dict[str, Any]:
    """With no `number`, the first sheet that has questions or doubts is shown."""
    sheets, section = sheets_of(found), found.section
    asked = [n for own in found.questions[:1] for n, one in enumerate(sheets) if one.name.startswith(own.table.name)]
    number = next(iter(asked or (n for n, one in enumerate(sheets) if one.doubts)), 0) if number is None else number
    number = max(0, min(number, len(sheets) - 1))
    sheet = sheets[number] if sheets else None
    boxed = list({cell.key: cell for cell in sheet.cells if cell.place.box}.values()) if sheet else []
    file = next((one for one in files if boxed and one.name == boxed[0].place.file), None)
    error = found.error

    def says(cell: Shown) -> str:
        if cell.status == "taken":
            return f"Taken as {worded(cell.says)}."
        if cell.status == "doubted":
            return f"Doubted: {worded(cell.says)}."
        if cell.was is not None:
            return f"Your correction; the source has {f'“{cell.was}”' if cell.was else 'none'}."
        return "Passed over: nothing was taken from it." if cell.status == "passed" else ""

    return {
        "found": found,
        "error": error and (where(error.file, error.line, error.key), in_full(error.sentence)),
        "methods": [(code, method_title(book, name)) for code, name in found.methods.items()],
        "remarks": list(remarks(found.imported) if found.imported else map(worded, found.remarks)),
        "notices": [
            *(f"{name} is left out. {in_full(one.sentence)}" for name, one in found.unusable.items()),
            *(worded(laid_over_remark(one)) for one in laid_over(found.headings)),
        ],
        "findings": _findings(found, sheets, len(sheets) > 1),
        "counts": Counter({cell.key: cell.status for one in sheets for cell in one.cells}.values()),
        "sheets": sheets,
        "number": number,
        "sheet": sheet,
        "picture": file and _picture(file, boxed[0].place.page, boxed[0].place.turn),
        "boxed": boxed,
        "corrected": options.cells,
        "meanings": meanings(section),
        "label": lambda name: label(name, section),
        "measure": lambda column: measure(column, section),
        "questions": [
            (one, upper_first(worded(one.text)), [worded(own.label) for own in one.choices]) for one in found.questions
        ],
        "asked": {one.column for one in found.questions if sheet and sheet.name.startswith(one.table.name)},
        "short_heading": short_heading,
        "placed": placed,
        "says": says,
    }
